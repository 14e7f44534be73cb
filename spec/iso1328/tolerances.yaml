title: Flank tolerances
document: ISO 1328-1:2013
evidence: secondary
about: >-
  Each tolerance is its unrounded value for class 5, scaled to the class and then rounded once. ISO 6336
  uses the tolerances as the gear's deviations, unless measured ones are entered.

functions:
  rounded_tolerance:
    title: Rounding of a tolerance
    symbol: \operatorname{rounded}
    unit: um
    clause: "5.2.3"
    note: Ties are not specified; they are rounded up.
    of: [value]
    cases:
      - {when: value > 10, is: "round_to(value, 1)"}
      - {when: 5 <= value <= 10, is: "round_to(value, 0.5)"}
      - {when: value < 5, is: "round_to(value, 0.1)"}
    jumps:
      - in: round_to
        note: Tolerances are rounded to 0.1, 0.5 or 1 µm.
  in_class:
    title: Tolerance in the gear's class
    unit: um
    clause: "5.2.2"
    of: [base]
    is: rounded_tolerance(base*sqrt(2)**(tolerance_class - 5))

quantities:
  f_pt_base:
    title: Single pitch tolerance of class 5, unrounded
    unit: um
    per: gear
    range: [above 0, 1000]
    clause: unconfirmed
    empirical: true
    cases:
      - when: tolerance_standard == '2013'
        formula: "5"
        is: 0.001*d_T + 0.4*m_T + 5
      - when: tolerance_standard == '1995'
        document: ISO 1328-1:1995
        clause: "6.1"
        is: 0.3*(m_T + 0.4*sqrt(d_T)) + 4
  f_pt:
    title: Single pitch deviation
    unit: um
    per: gear
    range: [0, 5000]
    input: true
    clause: "5.2.2"
    is: in_class(f_pt_base)
  F_p_base:
    title: Cumulative pitch tolerance of class 5, unrounded
    unit: um
    per: gear
    range: [above 0, 1000]
    clause: unconfirmed
    empirical: true
    cases:
      - when: tolerance_standard == '2013'
        formula: "6"
        is: 0.002*d_T + 0.55*sqrt(d_T) + 0.7*m_T + 12
      - when: tolerance_standard == '1995'
        document: ISO 1328-1:1995
        clause: "6.3"
        is: 0.3*m_T + 1.25*sqrt(d_T) + 7
  F_p:
    title: Cumulative pitch deviation
    unit: um
    per: gear
    range: [0, 5000]
    clause: "5.2.2"
    is: in_class(F_p_base)
  f_Halpha_base:
    title: Profile slope tolerance of class 5, unrounded
    unit: um
    per: gear
    range: [above 0, 1000]
    clause: unconfirmed
    empirical: true
    cases:
      - when: tolerance_standard == '2013'
        formula: "7"
        is: 0.4*m_T + 0.001*d_T + 4
      - when: tolerance_standard == '1995'
        document: ISO 1328-1:1995
        clause: "B.2.2"
        is: 2*sqrt(m_T) + 0.14*sqrt(d_T) + 0.5
  f_Halpha:
    title: Profile slope deviation
    unit: um
    per: gear
    range: [0, 5000]
    clause: "5.2.2"
    is: in_class(f_Halpha_base)
  f_falpha_base:
    title: Profile form tolerance of class 5, unrounded
    unit: um
    per: gear
    range: [above 0, 1000]
    clause: unconfirmed
    empirical: true
    cases:
      - when: tolerance_standard == '2013'
        formula: "8"
        is: 0.55*m_T + 5
      - when: tolerance_standard == '1995'
        document: ISO 1328-1:1995
        clause: "B.2.1"
        is: 2.5*sqrt(m_T) + 0.17*sqrt(d_T) + 0.5
  f_falpha:
    title: Profile form deviation
    unit: um
    per: gear
    range: [0, 5000]
    input: true
    clause: "5.2.2"
    is: in_class(f_falpha_base)
  F_alpha_base:
    title: Total profile tolerance of class 5, unrounded
    unit: um
    per: gear
    range: [above 0, 1000]
    clause: unconfirmed
    empirical: true
    cases:
      - when: tolerance_standard == '2013'
        formula: "9"
        is: sqrt(f_Halpha_base**2 + f_falpha_base**2)
      - when: tolerance_standard == '1995'
        document: ISO 1328-1:1995
        clause: "6.4"
        is: 3.2*sqrt(m_T) + 0.22*sqrt(d_T) + 0.7
  F_alpha:
    title: Total profile deviation
    unit: um
    per: gear
    range: [0, 5000]
    clause: "5.2.2"
    is: in_class(F_alpha_base)
  f_Hbeta_base:
    title: Helix slope tolerance of class 5, unrounded
    unit: um
    per: gear
    range: [above 0, 1000]
    clause: unconfirmed
    empirical: true
    cases:
      - when: tolerance_standard == '2013'
        formula: "10"
        is: 0.05*sqrt(d_T) + 0.35*sqrt(b_T) + 4
      - when: tolerance_standard == '1995'
        document: ISO 1328-1:1995
        clause: "B.2.3"
        is: 0.07*sqrt(d_T) + 0.45*sqrt(b_T) + 3
  f_Hbeta:
    title: Helix slope deviation
    unit: um
    per: gear
    range: [0, 5000]
    input: true
    clause: "5.2.2"
    is: in_class(f_Hbeta_base)
  f_fbeta_base:
    title: Helix form tolerance of class 5, unrounded
    unit: um
    per: gear
    range: [above 0, 1000]
    clause: unconfirmed
    empirical: true
    cases:
      - when: tolerance_standard == '2013'
        formula: "11"
        is: 0.07*sqrt(d_T) + 0.45*sqrt(b_T) + 4
      - when: tolerance_standard == '1995'
        document: ISO 1328-1:1995
        clause: "B.2.3"
        is: f_Hbeta_base
  f_fbeta:
    title: Helix form deviation
    unit: um
    per: gear
    range: [0, 5000]
    clause: "5.2.2"
    is: in_class(f_fbeta_base)
  F_beta_base:
    title: Total helix tolerance of class 5, unrounded
    unit: um
    per: gear
    range: [above 0, 1000]
    clause: unconfirmed
    empirical: true
    cases:
      - when: tolerance_standard == '2013'
        formula: "12"
        is: sqrt(f_Hbeta_base**2 + f_fbeta_base**2)
      - when: tolerance_standard == '1995'
        document: ISO 1328-1:1995
        clause: "6.5"
        is: 0.1*sqrt(d_T) + 0.63*sqrt(b_T) + 4.2
  F_beta:
    title: Total helix deviation
    unit: um
    per: gear
    range: [0, 5000]
    clause: "5.2.2"
    is: in_class(F_beta_base)
  F_r_base:
    title: Runout tolerance of class 5, unrounded
    unit: um
    per: gear
    range: [above 0, 1000]
    clause: unconfirmed
    empirical: true
    cases:
      - when: tolerance_standard == '2013'
        formula: "E.1"
        is: 0.9*F_p_base
      - when: tolerance_standard == '1995'
        document: ISO 1328-2:1997
        note: It reproduces seven pairs of values in KISSsoft reports.
        is: 0.8*F_p_base
  F_r:
    title: Runout
    unit: um
    per: gear
    range: [0, 5000]
    clause: "5.2.2"
    is: in_class(F_r_base)
  f_pb_gear:
    title: Base pitch deviation
    unit: um
    per: gear
    range: [0, 5000]
    input: true
    document: ISO/TR 6336-30:2022
    clause: "4.2.1"
    formula: "1"
    evidence: text
    is: f_pt*cos(alpha_t)
  f_pb:
    title: Base pitch deviation of the pair
    unit: um
    range: [0, 5000]
    document: ISO 6336-1:2019
    clause: "6.5.4"
    is: Max(f_pb_gear_1, f_pb_gear_2)
  f_falpha_max:
    title: Profile form deviation of the pair
    unit: um
    range: [0, 5000]
    document: ISO 6336-1:2019
    clause: "6.5.4"
    is: Max(f_falpha_1, f_falpha_2)
  f_Hbeta5:
    title: Helix slope tolerance of class 5, the larger of the pair
    unit: um
    range: [0, 1000]
    document: ISO/TR 6336-30:2022
    clause: "4.2.10"
    note: The text does not say whose tolerance counts; the larger one reproduces its examples.
    is: rounded_tolerance(Max(f_Hbeta_base_1, f_Hbeta_base_2))
