title: Teeth and reference circles
document: ISO 21771:2007
evidence: secondary
about: >-
  An internal gear is always the wheel. Its number of teeth and its diameters are negative, as are the
  gear ratio and the centre distance of its pair (ISO 6336-2:2019, Table 2), so the same formulas serve
  both kinds. ISO 21771 itself keeps diameters positive.

inputs:
  rack:
    title: The gear is a rack
    per: gear
    words: [rack]
    help: "Write it in place of the wheel's number of teeth: z: [20, rack]."
  z:
    title: Number of teeth
    also_called: [teeth, no. of teeth, tooth count, tooth number, teeth number]
    unit: "1"
    per: gear
    type: integer
    range: [-10000, 10000]
    help: The pinion comes first. Negative for an internal wheel.
    also_takes: [rack]
    valid:
      - require: z >= 4 or (gear == 2 and z <= -4)
        otherwise: refuse
        message: A gear needs at least four teeth, and only the wheel can be internal (negative).
        clause: unconfirmed
        evidence: interpretation
        note: With fewer teeth the root formulas have no solution.
  alpha_n:
    title: Normal pressure angle
    also_called: [pressure angle]
    unit: deg
    range: [8, 40]
    default: 20
  beta:
    title: Helix angle
    also_called: [helix, helix angle]
    unit: deg
    range: [-60, 60]
    default: 0
    read_as: Abs(beta)
    help: At the reference circle. The hand does not matter.
  b:
    title: Facewidth
    also_called: [face width, width, tooth width]
    unlabelled: all
    unit: mm
    per: gear
    range: [0.2, 5000]
    help: For double helical gears both helices, without the gap.
  double_helical:
    title: Double helical
    default: false
  h_aP_star:
    title: Addendum of the basic rack, in modules
    unit: "1"
    per: gear
    range: [0.1, 2.5]
    default: 1.0
  h_fP_star:
    title: Dedendum of the basic rack, in modules
    unit: "1"
    per: gear
    range: [0.2, 3]
    default: 1.25
    ordinary: [1.4]
    help: That of the finished gear.
  rho_fP_star:
    title: Root radius of the basic rack, in modules
    unit: "1"
    per: gear
    range: [0, 1]
    default: 0.38
    ordinary: [0.25]

functions:
  inv:
    title: Involute function
    symbol: \operatorname{inv}
    unit: "1"
    clause: "4.3.9"
    formula: "18"
    of: [angle]
    is: tan(angle) - angle

quantities:
  b_eff:
    title: Facewidth in contact
    unit: mm
    range: [0.2, 5000]
    input: true
    document: ISO 6336-2:2019
    clause: "5.3"
    evidence: text
    alternatives:
      - {when: given(b_B) and double_helical, is: "Min(b_1, b_2, 2*b_B)"}
      - {when: otherwise, is: "Min(b_1, b_2)"}
  helices:
    title: Number of helices
    symbol: n_{\mathrm{B}}
    unit: "1"
    type: integer
    range: [1, 2]
    document: ISO/TR 6336-30:2022
    clause: "4.2.8"
    evidence: text
    cases:
      - when: double_helical
        is: 2
        valid:
          - require: beta > 0
            otherwise: refuse
            message: double_helical is true, so the helix angle cannot be zero.
      - {when: not double_helical, is: 1}
  b_B:
    title: Facewidth in contact of one helix
    unit: mm
    range: [0.1, 5000]
    document: ISO/TR 6336-30:2022
    clause: "4.2.8"
    evidence: text
    is: b_eff/helices
  m_t:
    title: Transverse module
    unit: mm
    range: [0.05, 400]
    clause: "4.2.7"
    formula: "2"
    is: m_n/cos(beta)
  alpha_t:
    title: Transverse pressure angle
    unit: deg
    range: [8, 60]
    clause: "4.3.6"
    formula: "14"
    is: atan(tan(alpha_n)/cos(beta))
  beta_b:
    title: Base helix angle
    unit: deg
    range: [0, 60]
    clause: "4.3.3"
    formula: "6"
    is: asin(sin(beta)*cos(alpha_n))
  d:
    title: Reference diameter
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    clause: "4.2.4"
    formula: "1"
    read_as: Min(d, sign(z)*d)
    is: z*m_t
  d_b:
    title: Base diameter
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    clause: "4.3.10"
    formula: "19"
    read_as: Min(d_b, sign(z)*d_b)
    is: d*cos(alpha_t)
  p_n:
    title: Normal pitch
    unit: mm
    range: [0.1, 1000]
    clause: "4.4.2.2"
    formula: "24"
    is: pi*m_n
  p_t:
    title: Transverse pitch
    unit: mm
    range: [0.1, 2000]
    clause: "4.4.2.1"
    formula: "23"
    is: pi*m_t
  p_bt:
    title: Transverse base pitch
    unit: mm
    range: [0.1, 2000]
    clause: "4.4.5"
    formula: "28"
    is: p_t*cos(alpha_t)
  h_fP:
    title: Dedendum of the basic rack
    unit: mm
    per: gear
    range: [0.01, 600]
    clause: unconfirmed
    is: h_fP_star*m_n
  rho_fP:
    title: Root radius of the basic rack
    unit: mm
    per: gear
    range: [0, 200]
    clause: unconfirmed
    is: rho_fP_star*m_n

checks:
  contact_within_face:
    quantity: b_eff
    when: given(b_eff)
    require: b_eff <= Min(b_1, b_2)
    otherwise: refuse
    message: The facewidth in contact cannot exceed that of the narrower gear.
    document: ISO 6336-2:2019
    clause: "5.3"
    evidence: text
  helices_fill_face:
    quantity: b_B
    when: given(b_B) and double_helical and not given(b_eff)
    require: 2*b_B >= 0.995*Min(b_1, b_2)
    otherwise: warn
    message: >-
      The two helices are narrower than the facewidth b, so only {b_eff} is taken to be in contact. Enter b without
      the gap, since the root stress still counts some of it.
    document: ISO 6336-2:2019
    clause: "5.3"
    evidence: text
  sign_convention:
    quantity: z
    when: z_2 < 0
    require: false
    otherwise: remark
    message: >-
      Sign convention for an internal pair: z_2, u, a and the ring's diameters are negative, and a
      positive x thickens the ring's tooth.
    document: ISO/TR 6336-30:2022
    clause: "4.2.13"
