title: Safety against micropitting
document: ISO/TS 6336-22:2018
evidence: secondary
about: The permissible film is that of the FZG C-GF test pair, in this oil, at the load stage where it fails.
applies: micropitting_in_scope

inputs:
  micropitting_stage:
    title: Failure load stage in the FZG micropitting test
    symbol: \mathrm{SKS}
    unit: "1"
    type: integer
    range: [5, 10]
    help: From the oil's data sheet. Or enter lambda_GFP.
  theta_oil_test:
    title: Oil temperature of the micropitting test
    unit: degC
    range: [40, 140]
    help: Usually 60 or 90 °C.
  S_lambdamin:
    title: Required safety against micropitting
    unit: "1"
    range: [above 0, 100]
    help: The document sets none. About 1.5 to 2 is usual.

tables:
  micropitting_loads:
    title: Load stages of the FZG micropitting test
    clause: Annex A
    evidence: recalled
    note: >-
      The torques are from a public restatement. Of the pressures at A, only that of stage 10 is confirmed;
      the others follow from it by the root of the torque, within 0.7 %.
    keys: [micropitting_stage]
    interpolate: linear
    columns: {torque: N*m, pressure: N/mm^2}
    rows:
      - [5, 70.0, 764]
      - [6, 98.9, 906]
      - [7, 132.5, 1048]
      - [8, 171.6, 1191]
      - [9, 215.6, 1333]
      - [10, 265.1, 1476]

quantities:
  T_GFT:
    title: Pinion torque in the test
    unit: N*m
    range: [10, 1000]
    clause: Annex A
    is: micropitting_loads.torque(micropitting_stage)
  K_v_GFT:
    title: Dynamic factor in the test
    unit: "1"
    range: [1, 2]
    clause: Annex A
    evidence: recalled
    is: 1.05
  p_GFT:
    title: Hertzian pressure at A in the test
    unit: N/mm^2
    range: [100, 3000]
    clause: Annex A
    evidence: recalled
    is: micropitting_loads.pressure(micropitting_stage)*sqrt(K_v_GFT)
  lambda_GFT:
    title: Specific film thickness in the test
    unit: "1"
    range: [above 0, 100]
    <<: &test_pair
      clause: Annex A
      evidence: recalled
      alone: true
      at:
        micropitting: true
        z_1: 16
        z_2: 24
        m_n: 4.5
        x_1: 0.1817
        x_2: 0.1715
        a: 91.5
        b: 14
        d_a_1: 82.45
        d_a_2: 118.35
        material: "'Eh'"
        Ra: 0.5
        n_1: 2250
        T_1: T_GFT
        K_v: K_v_GFT
        K_Hbeta: 1.10
        K_Halpha: 1
        lubrication: "'spray'"
        theta_oil: theta_oil_test
        nu_40: nu_40
        nu_100: nu_100
        rho_15: rho_15
        alpha_38: alpha_38
        X_L: X_L
        point_Y: "'A'"
        p_dynY: p_GFT
    value_of: lambda_GF
  theta_M_GFT: {<<: *test_pair, title: Bulk temperature in the test, unit: degC, range: [0, 1000], value_of: theta_M}
  theta_B_GFT: {<<: *test_pair, title: Contact temperature in the test, unit: degC, range: [0, 1000], value_of: theta_BY}
  h_GFT: {<<: *test_pair, title: Film thickness in the test, unit: um, range: [0, 100], value_of: h_Y}
  W_W:
    title: Material factor
    unit: "1"
    per: gear
    range: [0.1, 3]
    bounds: W_W > 0
    input: true
    help: Case hardened steel with over 25 % of retained austenite has 0.95.
    clause: Annex A
    alternatives:
      - {when: material_class == 'Eh', is: 1.0}
      - when: material_class in ['NT', 'NV(nitr)'] and not has_hardness
        evidence: interpretation
        note: Without a hardness, nitrided flanks take the factor that gives the lower safety.
        is: 1.5
        valid:
          - require: false
            otherwise: warn
            message: The factor of nitrided flanks holds above 850 HV; enter their hardness, or W_W.
      - {when: "material_class in ['NT', 'NV(nitr)'] and HV > 850", is: 1.5}
      - when: material_class in ['NT', 'NV(nitr)']
        evidence: interpretation
        note: Softer nitrided flanks have no row. They take that of case hardened steel, as in KISSsoft.
        is: 1.0
        valid:
          - require: HV > 850
            otherwise: warn
            message: There is no material factor for so soft a nitrided flank; that of case hardened steel is used.
      - {when: material_class == 'IF', is: 0.65}
      - {when: material_class == 'V', is: 0.5}
      - {when: otherwise, needs: [W_W]}
    jumps:
      - at: HV == 850
        warn_above: 0.01
        when: material_class in ['NT', 'NV(nitr)'] and has_hardness
        note: The row of nitrided flanks starts above this hardness.
  W_W_pair:
    title: Material factor of the pair
    unit: "1"
    range: [0.1, 3]
    clause: Annex A
    evidence: interpretation
    note: Of two materials, the one that needs the thicker film decides.
    is: Max(W_W_1, W_W_2)
  lambda_GFP:
    title: Permissible specific film thickness
    unit: "1"
    range: [above 0, 100]
    input: true
    clause: Annex A
    formula: A.1
    is: 1.4*W_W_pair*lambda_GFT
  S_lambda:
    title: Safety factor, micropitting
    unit: "1"
    range: [0, 1e6]
    bounds: S_lambda >= 0
    clause: unconfirmed
    formula: "1"
    is: lambda_GF/lambda_GFP
