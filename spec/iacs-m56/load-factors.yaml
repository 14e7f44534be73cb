title: Load factors of marine gears
document: IACS UR M56
evidence: text

inputs:
  marine_drive:
    title: Prime mover and coupling
    words: [electric, diesel_slip, diesel_elastic, diesel_other]
    help: >-
      It gives the guide value of K_A. diesel_slip has a hydraulic or electromagnetic slip coupling, diesel_elastic a
      highly elastic one, diesel_other any other; electric is for auxiliaries. For a turbine, an ice class or electric
      main propulsion, enter K_A.
  helix_modification: {default: none, announce: true}
  planets_sharing:
    title: Number of planets that share the load
    symbol: p
    unit: "1"
    type: integer
    range: [1, 20]
    default: 1
    help: A planetary stage passes it on. It gives the guide value of K_gamma.

tables:
  marine_application_factors:
    title: Guide values of the application factor
    clause: "1.6.1"
    keys: [marine_service, marine_drive]
    columns: {factor: "1"}
    rows:
      - [main, diesel_slip, 1.00]
      - [main, diesel_elastic, 1.30]
      - [main, diesel_other, 1.50]
      - [auxiliary, [electric, diesel_slip], 1.00]
      - [auxiliary, diesel_elastic, 1.20]
      - [auxiliary, diesel_other, 1.40]
  marine_load_sharing:
    title: Guide values of the load sharing factor
    clause: "1.6.2"
    keys: [planets_sharing]
    interpolate: up-to
    outside: hold
    columns: {factor: "1"}
    rows:
      - [3, 1.00]
      - [4, 1.20]
      - [5, 1.30]
      - [6, 1.40]

functions:
  method_c:
    title: Dynamic factor by the rule's formula
    unit: "1"
    clause: "1.6.3"
    of: [K_1, K_2]
    empirical: true
    is: 1 + (K_1/Max(K_A*F_t/b_eff, 100) + K_2)*s_v*K_3

quantities:
  K_A:
    input: true
    announce: true
    ordinary: []
    help: From measurement or a system analysis. marine_drive gives a guide value, but none for electric main propulsion.
    clause: "1.6.1"
    alternatives:
      - {when: not given(marine_drive), needs: [marine_drive, K_A]}
      - {when: marine_service == 'main' and marine_drive == 'electric', needs: [K_A]}
      - {when: otherwise, is: "marine_application_factors(marine_service, marine_drive)"}
    valid:
      - require: K_A >= 1
        otherwise: warn
        message: An application factor below one rates the pair for less than its nominal load.
    bounds: K_A >= 1
  K_gamma_rule:
    title: Guide value of the load sharing factor
    unit: "1"
    range: [1, 5]
    clause: "1.6.2"
    is: marine_load_sharing(planets_sharing)
    valid:
      - require: planets_sharing == 1
        limit: none
        otherwise: note
        quantity: K_gamma
        message: K_gamma is not entered; it is the rule's guide value for {planets_sharing} planets.
    bounds: 1 <= K_gamma_rule <= 1.4
    jumps:
      - in: marine_load_sharing
        note: Planets come in whole numbers.
  K_gamma:
    input: true
    help: From measurement or analysis. The rule gives no value for a dual tandem or a double helical drive.
    clause: "1.6.2"
    is: K_gamma_rule
  K_v_method:
    input: true
    help: c is the rule's own formula, and b method B of ISO 6336-1. Without it, c is used where it holds.
    clause: "1.6.3"
    cases:
      - {when: s_v < 3 and 3 <= A_pair <= 8, is: "'c'"}
      - when: not (s_v < 3 and 3 <= A_pair <= 8)
        evidence: interpretation
        note: >-
          The rule allows its formula for some gears up to 10 m/s, but from 2.9 m/s it falls as the speed rises. So
          method B is used from 3 m/s, and for the classes that the rule's table lacks.
        is: "'b'"
    jumps:
      - at: s_v == 3
        warn_below: 0.01
        note: Method B takes over from the rule's formula.
      - at: A_pair == 3 or A_pair == 8
        note: Method B takes over from the rule's formula.
  K_v:
    clause: "1.6.3"
    cases:
      - when: K_v_method == 'c'
        is: Max(1, K_v_C)
        valid:
          - require: A_pair <= 8
            otherwise: warn
            message: The rule has no constants for so coarse a class; those of ISO 6336-1 are used.
            table: "1.1"
      - {when: K_v_method == 'b', is: inherited(K_v)}
    bounds: K_v >= 1
  ends_relieved:
    title: The teeth have crowning or end relief
    type: flag
    clause: "1.6.4"
    alternatives:
      - {when: not given(K_Hbeta) and K_Hbeta_method == 'annex_e', is: C_beta > 0 or C_I > 0}
      - {when: otherwise, is: "helix_modification not in ['none', 'correction']"}
  K_Fbeta:
    clause: "1.6.4"
    cases:
      - {when: not ends_relieved, is: K_Hbeta**N_F}
      - {when: ends_relieved, is: K_Hbeta}
    bounds: 1 <= K_Fbeta <= K_Hbeta
    jumps:
      - at: C_beta == 0 or C_I == 0
        note: Any crowning or end relief takes the peak load away from the ends.
