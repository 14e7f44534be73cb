title: Notch sensitivity, surface and size of the root
document: ISO 6336-3:2019
evidence: secondary
about: At the static stress the surface and size factors are 1.

inputs:
  Ra_root:
    title: Arithmetic mean roughness of the fillet
    also_called: [root roughness]
    unlabelled: all
    unit: um
    per: gear
    range: [0.005, 50]

tables:
  slip_layers:
    title: Slip layer thickness
    clause: "13.3.2.1"
    table: "4"
    note: Linear between the points of one material and constant outside, where the standard is silent.
    keys: [material_class, strength]
    interpolate: linear
    outside: hold
    columns: {thickness: mm}
    rows:
      - [GG, 150, 0.3124]
      - [GG, 300, 0.3095]
      - [St, 300, 0.0833]
      - [St, 400, 0.0445]
      - [[V, GTS, GGG], 500, 0.0281]
      - [[V, GTS, GGG], 600, 0.0194]
      - [[V, GTS, GGG], 800, 0.0064]
      - [[V, GTS, GGG], 1000, 0.0014]
  size_constants:
    title: Size factor for the root
    clause: "15.3.3"
    table: "5"
    keys: [material_class]
    columns: {intercept: "1", slope: 1/mm, least: "1"}
    rows:
      - [[St, V, GGG, GTS], 1.03, 0.006, 0.85]
      - [[Eh, IF, NT, NV(nitr), NV(nitrocar)], 1.05, 0.01, 0.80]
      - [[GG, GGG(ferr)], 1.075, 0.015, 0.70]

functions:
  above_tensile:
    title: A stress just above the tensile strength that a Brinell hardness stands for
    unit: N/mm^2
    clause: unconfirmed
    evidence: interpretation
    note: The tensile strength of steel is about 3.4 times its hardness.
    of: [hardness]
    empirical: true
    is: 3.6*hardness
  static_sensitivity:
    title: Static notch sensitivity of a ductile material
    unit: "1"
    clause: "13.3.2.2"
    formula: 78, 79
    of: [support]
    is: (1 + support*(Y_S - 1))/(1 + support)

quantities:
  Rz_root:
    title: Mean peak-to-valley roughness of the fillet
    also_called: [root roughness]
    unlabelled: all
    unit: um
    per: gear
    range: [0.03, 300]
    input: true
    document: ISO/TR 6336-30:2022
    clause: "4.2.7"
    evidence: text
    alternatives:
      - {when: given(Ra_root), is: peak_to_valley(Ra_root)}
      - {when: otherwise, needs: [Ra_root, Rz_root]}
  rho_prime:
    title: Slip layer thickness
    unit: mm
    per: gear
    range: [0, 1]
    clause: "13.3.2.1"
    table: "4"
    cases:
      - {when: material_class == 'GG', is: "slip_layers(material_class, tensile_strength)"}
      - {when: material_class == 'GGG(ferr)', is: 0.3095}
      - {when: "material_class in ['NT', 'NV(nitr)', 'NV(nitrocar)']", is: 0.1005}
      - {when: "material_class in ['St', 'V', 'GTS', 'GGG']", is: "slip_layers(material_class, yield_strength)"}
      - {when: "material_class in ['Eh', 'IF']", is: 0.0030}
    valid:
      - when: material_class == 'St'
        require: 200 <= yield_strength <= 550
        otherwise: warn
        message: >-
          The yield strength is far outside the table of the slip layer, which has 300 to 400 N/mm²; its nearest end
          is used.
        evidence: interpretation
        note: The table's nearest value serves a little beyond its ends. How far is this project's choice.
      - when: material_class in ['V', 'GTS', 'GGG']
        require: 250 <= yield_strength <= 1200
        otherwise: warn
        message: >-
          The yield strength is far outside the table of the slip layer, which has 500 to 1000 N/mm²; its nearest
          end is used.
        evidence: interpretation
        note: The table's nearest value serves a little beyond its ends. How far is this project's choice.
      - when: material_class == 'GG'
        require: 100 <= tensile_strength <= 400
        otherwise: warn
        message: >-
          The tensile strength is far outside the table of the slip layer, which has 150 to 300 N/mm²; its nearest
          end is used.
        evidence: interpretation
        note: The table's nearest value serves a little beyond its ends. How far is this project's choice.
      - when: material_class in ['St', 'V', 'GTS', 'GGG'] and has_hardness and not given(sigma_Hlim)
        require: yield_strength <= above_tensile(HB)
        otherwise: warn
        quantity: yield_strength
        message: The yield strength contradicts the hardness; it is above the tensile strength of so soft a material.
        clause: unconfirmed
        evidence: interpretation
        note: The tensile strength of steel in N/mm² is about 3.4 times its Brinell hardness.
  chi_star:
    title: Relative stress gradient
    unit: 1/mm
    per: gear
    range: [0.2, 50]
    clause: "13.3.2.1"
    formula: 75 to 77
    empirical: true
    is: (1 + 2*q_s)/5
    valid:
      - when: given(Y_S)
        require: 1 <= q_s < 8
        otherwise: warn
        quantity: q_s
        message: The notch parameter is outside the range of the notch sensitivity factor.
        evidence: interpretation
        note: The range is that of the stress correction factor, which warns unless it is given.
  Y_deltarelT_ref:
    title: Relative notch sensitivity factor at the reference stress
    unit: "1"
    per: gear
    range: [0.3, 5]
    bounds: Y_deltarelT_ref > 0
    clause: "13.3.2.1"
    formula: 75 to 77
    empirical: true
    alternatives:
      - {when: given(Y_deltarelT), is: Y_deltarelT}
      - {when: otherwise, is: (1 + sqrt(rho_prime*chi_star))/(1 + sqrt(1.2*rho_prime))}
  Y_deltarelT_static:
    title: Relative notch sensitivity factor at the static stress
    unit: "1"
    per: gear
    range: [0.3, 15]
    bounds: Y_deltarelT_static > 0
    clause: "13.3.2.2"
    empirical: true
    cases:
      - formula: "78"
        when: material_class == 'St'
        evidence: interpretation
        note: St and St(cast) are taken to have a marked yield point.
        is: static_sensitivity(0.93*(200/yield_strength)**0.25)
      - formula: "79"
        when: material_class in ['V', 'GGG']
        is: static_sensitivity(0.82*(300/yield_strength)**0.25)
      - {formula: "80", when: "material_class in ['Eh', 'IF']", is: 0.44*Y_S + 0.12}
      - {formula: "81", when: "material_class in ['NT', 'NV(nitr)', 'NV(nitrocar)']", is: 0.20*Y_S + 0.60}
      - {formula: "82", when: material_class == 'GTS', is: 0.075*Y_S + 0.85}
      - {formula: "83", when: "material_class in ['GG', 'GGG(ferr)']", is: 1}
    valid:
      - when: material_class not in ['GG', 'GGG(ferr)']
        require: 1.2 <= Y_S <= 4.5
        otherwise: warn
        message: >-
          The stress correction factor is outside the range of the static notch sensitivity; its formula is
          extended.
        evidence: interpretation
        note: No range was seen in the standard, so this one is this project's.
  Y_RrelT_ref:
    title: Relative surface factor at the reference stress
    unit: "1"
    per: gear
    range: [0.3, 2]
    bounds: 0 < Y_RrelT_ref <= 1.12
    clause: "14.3.2"
    formula: 84 to 90
    empirical: true
    alternatives:
      - {when: given(Y_RrelT), is: Y_RrelT}
      - {when: "material_class in ['V', 'GGG', 'GTS', 'Eh', 'IF'] and Rz_root < 1", is: 1.12}
      - {when: "material_class in ['V', 'GGG', 'GTS', 'Eh', 'IF']", is: 1.674 - 0.529*(Rz_root + 1)**0.1}
      - {when: material_class == 'St' and Rz_root < 1, is: 1.07}
      - {when: material_class == 'St', is: 5.306 - 4.203*(Rz_root + 1)**0.01}
      - {when: Rz_root < 1, is: 1.025}
      - {when: otherwise, is: 4.299 - 3.259*(Rz_root + 1)**0.005}
    valid:
      - when: not given(Y_RrelT)
        require: Rz_root <= 40
        otherwise: warn
        message: The fillet is rougher than the surface factor covers; its formula is extended.
    jumps:
      - at: Rz_root == 1
        shows_in: [Y_RrelT]
        note: The curves do not start from the constants for smoother roots.
  Y_X_ref:
    title: Size factor for the root at the reference stress
    unit: "1"
    per: gear
    range: [0.3, 2]
    bounds: 0.7 <= Y_X_ref < 1.0001
    clause: "15.3.3"
    table: "5"
    alternatives:
      - {when: given(Y_X), is: Y_X}
      - when: otherwise
        is: >-
          clamp(size_constants.intercept(material_class) - size_constants.slope(material_class)*m_n,
          size_constants.least(material_class), 1)
    falls_with: [m_n]
