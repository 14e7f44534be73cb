title: Tooth stiffness
document: ISO 6336-1:2019
evidence: secondary
about: >-
  Method B, with the nominal profile shift and dedendum and the exact virtual number of teeth
  (ISO/TR 6336-30:2022, 4.2.3). The reduction allowed for spur gears of low contact ratio is not made.

inputs:
  b_s:
    title: Web thickness
    unit: mm
    per: gear
    range: [above 0, 6000]
    help: Needs d_i or s_R. Without it the gear has no web.

functions:
  flexibility:
    title: Series for the flexibility of a tooth pair
    unit: mm*um/N
    clause: "9.3"
    formula: "84"
    table: "13"
    of: [reciprocal]
    empirical: true
    is: >-
      0.04723 + 0.15551/z_n_1 + 0.25791*reciprocal - 0.00635*x_1 - 0.11654*x_1/z_n_1 - 0.00193*x_2
      - 0.24188*x_2*reciprocal + 0.00529*x_1**2 + 0.00182*x_2**2

quantities:
  q_prime:
    title: Least flexibility of a tooth pair
    unit: mm*um/N
    range: [0.01, 0.5]
    clause: "9.3"
    formula: "84"
    table: "13"
    alternatives:
      - when: given(rack_2)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: flexibility(0)
      - {when: z_2 > 0, is: flexibility(1/z_n_2)}
      - {when: z_2 < 0, clause: "9.3.2.6", formula: "84", is: flexibility(0)}
    valid:
      - require: round_to(x_1 - x_2, 0.001) >= 0 and -0.5 <= round_to(x_1 + x_2, 0.001) <= 2
        otherwise: warn
        message: The profile shifts are outside the range of the stiffness series, which is applied all the same.
      - require: beta <= 45*deg
        otherwise: warn
        message: The helix angle is outside the range of the stiffness formulas.
  c_prime_th:
    title: Theoretical single stiffness
    unit: N/(mm*um)
    range: [2, 100]
    clause: "9.3"
    formula: "83"
    is: 1/q_prime
  C_M:
    title: Correction factor
    unit: "1"
    range: [0.1, 2]
    bounds: 0 < C_M <= 1
    clause: "9.3"
    formula: "85"
    is: 0.8
  C_R_web:
    title: Gear blank factor of a gear with a web
    unit: "1"
    per: gear
    range: [0.1, 2]
    bounds: 0.73 < C_R_web < 1.03
    clause: "9.3"
    formula: "87"
    applies: given(b_s)
    is: 1 + log(clamp(b_s/b, 0.2, 1.2))/(5*exp(Max(s_R/m_n, 1)/5))
  C_R:
    title: Gear blank factor
    unit: "1"
    range: [0.1, 2]
    bounds: 0.73 < C_R < 1.03
    clause: "9.3"
    formula: "87"
    alternatives:
      - {when: given(b_s_1) and given(b_s_2), is: "Min(C_R_web_1, C_R_web_2)"}
      - {when: given(b_s_1), is: C_R_web_1}
      - {when: given(b_s_2), is: C_R_web_2}
      - {when: otherwise, formula: "86", is: 1}
  C_B_gear:
    title: Basic rack factor of one gear
    unit: "1"
    per: gear
    range: [0.05, 3]
    clause: "9.3"
    formula: "88"
    is: (1 + 0.5*(1.2 - h_fP/m_n))*(1 - 0.02*(20 - alpha_n/deg))
  C_B:
    title: Basic rack factor
    unit: "1"
    range: [0.05, 3]
    bounds: C_B > 0
    clause: "9.3"
    formula: "89"
    is: (C_B_gear_1 + C_B_gear_2)/2
    valid:
      - require: 0.9 <= h_fP_1/m_n <= 1.8 and 0.9 <= h_fP_2/m_n <= 1.8
        otherwise: warn
        message: The dedendum is outside the range of the basic rack factor of the stiffness; its formula is extended.
        evidence: interpretation
        note: No range was seen in the standard, so this one is this project's.
  C_E:
    title: Ratio of the pair's modulus to that of steel
    unit: "1"
    range: [0.004, 4]
    bounds: C_E > 0
    clause: "9.3"
    formula: 90, 91
    empirical: true
    is: 2*E_1*E_2/(E_1 + E_2)/206000
  C_w:
    title: Loss of stiffness at light load
    unit: "1"
    range: [0.05, 1]
    bounds: 0 < C_w <= 1
    clause: "9.3"
    formula: "92"
    empirical: true
    cases:
      - {when: w >= 100, is: 1}
      - {when: w < 100, is: (w/100)**0.25}
  c_prime:
    title: Single stiffness
    unit: N/(mm*um)
    range: [0.05, 100]
    clause: "9.3"
    formula: "82"
    is: c_prime_th*C_M*C_R*C_B*cos(beta)*C_E*C_w
  c_gamma_alpha:
    title: Mesh stiffness, for the dynamic and transverse load factors
    symbol: c_{\gamma\alpha}
    unit: N/(mm*um)
    range: [0.05, 200]
    clause: "9.3.3"
    formula: "93"
    is: c_prime*(0.75*epsilon_alpha + 0.25)
  c_gamma_beta:
    title: Mesh stiffness, for the face load factors
    symbol: c_{\gamma\beta}
    unit: N/(mm*um)
    range: [0.05, 200]
    clause: "9.3.3"
    formula: "94"
    is: 0.85*c_gamma_alpha
