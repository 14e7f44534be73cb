title: Tooth flank fracture
document: ISO/TS 6336-4:2019
evidence: secondary
about: >-
  Method B: the shear stress over the shear strength, at the worst depth below the worst of seven points. The
  document does not offer it as a basis for approval or certification.
applies: fracture_in_scope

quantities:
  point_FF:
    title: Point of the greatest exposure
    symbol: \mathrm{CP}
    per: gear
    words: [A, AB, B, C, D, DE, E]
    clause: unconfirmed
    formula: 1, 2
    maximises: A_FF
  g_FF:
    title: Place of this point
    unit: mm
    per: gear
    range: [0, 5000]
    clause: unconfirmed
    is: place_of(point_FF)
    valid:
      - {require: g_FF <= g_alpha, otherwise: refuse, message: This place is beyond the path of contact.}
  rho_FF:
    title: Normal radius of relative curvature at this point
    unit: mm
    per: gear
    range: [0.001, 1e5]
    clause: unconfirmed
    is: relative_curvature(g_FF)/cos(beta_b)
    valid:
      - require: 5 <= rho_FF <= 150
        otherwise: outside
        message: The curvature is outside the range for which the method was validated.
        clause: "1"
  X_CP:
    title: Load sharing factor
    unit: "1"
    per: gear
    range: [0, 2]
    clause: unconfirmed
    formula: 27 to 60
    is: load_share(g_FF, X_end)
  p_HFF:
    title: Nominal Hertzian pressure
    unit: N/mm^2
    per: gear
    range: [0, 1e5]
    clause: unconfirmed
    is: nominal_pressure(X_CP, rho_FF)
    valid:
      - require: 500 <= p_HFF <= 3000
        otherwise: outside
        message: The pressure is outside the range for which the method was validated.
        clause: "1"
  p_dynFF:
    title: Hertzian pressure with the load factors
    unit: N/mm^2
    per: gear
    range: [0, 1e5]
    clause: unconfirmed
    is: dynamic_pressure(p_HFF)
  b_H:
    title: Half width of the contact
    unit: mm
    per: gear
    range: [above 0, 1e4]
    applies: p_dynFF > 0
    document: ISO 6336-1 (2019)
    clause: "10.4"
    formula: "103"
    note: A point that carries no load is passed over.
    is: 4*rho_FF*p_dynFF/E_r
  y_end:
    title: Depth to which the search goes
    unit: mm
    per: gear
    range: [above 0, 1e5]
    clause: unconfirmed
    evidence: interpretation
    note: The search ends at the middle of the tooth, since the term of Formula (67) grows with depth without limit.
    is: Max(2*b_H, s_tBD/2)
  y_FF:
    title: Depth below the flank
    symbol: y
    unit: mm
    per: gear
    range: [above 0, 1e4]
    clause: unconfirmed
    formula: 1, 2
    maximises: A_FF
    between: [b_H, y_end]
    scan: 24
    through: [CHD/2, CHD, 1.5*CHD, 2*CHD, 2.5*CHD, 3*CHD, 4*CHD]
    valid:
      - when: not given(y_FF)
        require: y_FF < y_end
        otherwise: warn
        message: >-
          The exposure is greatest where the search ends. It rises there by the term of Formula (67), which no
          published case checks.
      - when: not given(y_FF)
        require: y_FF > 1.001*b_H
        otherwise: note
        message: >-
          The exposure is greatest at the depth b_H, where the search starts. It may be higher nearer the
          surface, which the method leaves out and some programs include.
  HV_y:
    title: Hardness at this depth
    symbol: \mathrm{HV}_{y}
    unit: "1"
    per: gear
    range: [100, 1e5]
    clause: "7.4"
    cases:
      - {when: hardness_profile == 'Lang', formula: 75 to 79, is: lang_hardness(y_FF)}
      - {when: hardness_profile == 'Thomas', formula: 80 to 93, is: thomas_hardness(y_FF)}
  sigma_RS:
    title: Residual stress at this depth
    unit: N/mm^2
    per: gear
    range: [-3000, 3000]
    clause: "6.3"
    note: Tension in the core and shot peening are left out.
    empirical: true
    cases:
      - {when: HV_y - HV_core <= 300, formula: "63", is: -1.25*(HV_y - HV_core)}
      - {when: HV_y - HV_core > 300, formula: "64", is: 0.2857*(HV_y - HV_core) - 460}
    jumps:
      - {at: HV_y - HV_core == 300, note: The two lines miss each other by 0.7 N/mm².}
  tau_L:
    title: Equivalent shear stress from the load
    unit: N/mm^2
    per: gear
    range: [0, 1e5]
    clause: unconfirmed
    formula: 7, A.1
    is: p_dynFF*(0.149 + y_FF/b_H*(1 - y_FF/b_H/sqrt(1 + (y_FF/b_H)**2)))/(0.4*y_FF/b_H + 1.54)
  tau_RS:
    title: Equivalent shear stress from the residual stress
    unit: N/mm^2
    per: gear
    range: [0, 3000]
    clause: unconfirmed
    formula: "61"
    is: sqrt(2/15)*Abs(sigma_RS)
  K_p:
    title: Pressure factor
    unit: "1"
    per: gear
    range: [-1, 1]
    clause: unconfirmed
    formula: "68"
    is: 1.98*tanh(0.07*(p_dynFF/sigma_RSmax)**2.385) - 0.98
  K_CHD:
    title: Hardening depth factor
    unit: "1"
    per: gear
    range: [0, 12]
    clause: unconfirmed
    formula: "69"
    empirical: true
    is: 11.25*exp(-5.151*CHD) + 0.115*exp(-1.834*CHD)
    valid:
      - require: 0.3 <= CHD <= 4.5
        otherwise: outside
        quantity: CHD
        message: The hardening depth is outside the range for which the method was validated.
        clause: "1"
  K_1FF:
    title: First adjustment factor
    symbol: K_{1}
    unit: "1"
    per: gear
    range: [-1, 1]
    clause: unconfirmed
    formula: "66"
    empirical: true
    is: K_p + (1 - K_p)*tanh(K_CHD*y_FF**4.58)
  K_2FF:
    title: Second adjustment term
    symbol: K_{2}
    unit: N/mm^2
    per: gear
    range: [0, 1e5]
    clause: unconfirmed
    formula: "67"
    note: It is next to nothing in the published case, which therefore does not check it. It matters below a radius of 20 mm.
    empirical: true
    is: (1 - tanh(0.1*(rho_FF - 10)))*CHD**2/16*y_FF*sigma_RSmax/10*(1 + tanh(4 - p_dynFF/5000))
  Delta_tau:
    title: Influence of the residual stress on the equivalent stress
    symbol: \Delta\tau
    unit: N/mm^2
    per: gear
    range: [-1e5, 1e4]
    clause: unconfirmed
    formula: "65"
    empirical: true
    is: 0.32*K_1FF*Abs(sigma_RS)*tanh(9*y_FF**1.1) - K_2FF
  tau_eff:
    title: Equivalent shear stress
    unit: N/mm^2
    per: gear
    range: [0, 1e5]
    clause: unconfirmed
    formula: "6"
    is: Max(0, tau_L - Delta_tau - tau_RS)
  tau_per:
    title: Shear strength at this depth
    unit: N/mm^2
    per: gear
    range: [1, 1e5]
    clause: unconfirmed
    formula: 71, 72
    empirical: true
    is: 0.4*K_material*HV_y
  A_FF:
    title: Material exposure
    unit: "1"
    per: gear
    range: [0, 1e4]
    clause: unconfirmed
    formula: "4"
    is: tau_eff/tau_per + 0.04
  A_FF_max:
    title: Greatest material exposure
    unit: "1"
    per: gear
    range: [0, 1e4]
    clause: unconfirmed
    formula: 1, 2
    is: A_FF

plots:
  exposure_over_depth:
    title: Material exposure over depth
    about: Below the governing point of each gear, from the half width of the contact down.
    of_case: true
    when: flank_fracture and fracture_in_scope
    quantity: A_FF
    over: y_FF
    span: [b_H, "Min(y_end, Max(6*CHD, 2*y_FF))"]
    hold: [g_FF]
    point: A_FF
