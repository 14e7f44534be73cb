title: Virtual spur gear and load point
document: ISO 6336-3:2019
evidence: secondary
about: The load acts at the outer point of single pair contact of the virtual spur gear.

inputs:
  root_shift:
    title: Profile shift for the root form
    per: gear
    words: [generating, nominal, roughing]
    default: generating
    help: roughing credits the stock left in the fillet, as some programs do; it is not ISO.

functions:
  rack_crossing:
    title: Height at which a load on the rack's flank crosses the tooth centre line
    unit: mm
    clause: unconfirmed
    evidence: interpretation
    note: The limit for a wheel of endless radius.
    of: [height]
    is: height - rack_thickness(height, x_F_2)/2*tan(alpha_n)

quantities:
  z_n:
    title: Virtual number of teeth
    unit: "1"
    per: gear
    range: [-1e5, 1e5]
    clause: "6.2.2"
    formula: "16"
    is: z/(cos(beta_b)**2*cos(beta))
  epsilon_alphan:
    title: Virtual contact ratio
    unit: "1"
    range: [1, 10]
    clause: "6.2.2"
    formula: 15 to 25
    is: epsilon_alpha/cos(beta_b)**2
    valid:
      - require: epsilon_alphan < 2.5
        otherwise: outside
        message: Teeth with so high a virtual contact ratio are outside the scope of the rating.
        document: ISO 6336-2:2019
        clause: "1"
        evidence: text
  x_root:
    title: Profile shift coefficient that the root form stands for
    unit: "1"
    per: gear
    range: [-5, 5]
    clause: "6.1"
    cases:
      - {when: root_shift == 'generating', is: x_E}
      - {when: root_shift == 'nominal', is: x}
      - {when: root_shift == 'roughing', is: x_EV}
  x_F:
    title: Profile shift coefficient in the form factor
    unit: "1"
    per: gear
    range: [-5, 5]
    clause: "6.1"
    cases:
      - {when: root_shift != 'roughing', is: x_root}
      - when: root_shift == 'roughing'
        evidence: interpretation
        note: The flank is that of the finished tooth; the stock enters through the residual undercut.
        is: x_E
        valid:
          - require: false
            otherwise: warn
            message: root_shift is roughing, which credits stock in the fillet and is not to ISO 6336.
  s_prF:
    title: Residual undercut in the form factor
    unit: mm
    per: gear
    range: [-40, 20]
    clause: "6.2.3"
    cases:
      - {when: root_shift != 'roughing', is: s_pr}
      - when: root_shift == 'roughing'
        evidence: interpretation
        note: Stock beyond the protuberance counts as a negative undercut.
        is: pr - q_max
  d_n:
    title: Virtual reference diameter
    unit: mm
    per: gear
    range: [-1e6, 1e6]
    clause: "6.2.2"
    formula: 15 to 25
    is: m_n*z_n
  d_bn:
    title: Virtual base diameter
    unit: mm
    per: gear
    range: [-1e6, 1e6]
    clause: "6.2.2"
    formula: 15 to 25
    is: d_n*cos(alpha_n)
  d_an:
    title: Virtual tip diameter
    unit: mm
    per: gear
    range: [-1e6, 1e6]
    clause: "6.2.2"
    formula: "21"
    is: d_n + d_Na - d
  rho_en:
    title: Radius of curvature at the load point
    unit: mm
    per: gear
    range: [-5e5, 5e5]
    clause: "6.2.2"
    formula: 15 to 25
    is: curvature_at(d_an, d_bn) - pi*m_n*cos(alpha_n)*(epsilon_alphan - 1)
  d_en:
    title: Diameter through the load point
    unit: mm
    per: gear
    range: [-1e6, 1e6]
    clause: "6.2.2"
    formula: 15 to 25
    is: diameter_at(rho_en, d_bn)
  alpha_en:
    title: Pressure angle at the load point
    unit: deg
    per: gear
    range: [0, 80]
    clause: "6.2.2"
    formula: 15 to 25
    is: acos(d_bn/d_en)
  gamma_e:
    title: Half angle of the tooth at the load point
    unit: deg
    per: gear
    range: [-45, 45]
    clause: "6.2.2"
    formula: 15 to 25
    is: (pi/2 + 2*x_F*tan(alpha_n))/z_n + inv(alpha_n) - inv(alpha_en)
  alpha_Fen:
    title: Direction of the load
    unit: deg
    per: gear
    range: [-45, 80]
    clause: "6.2.2"
    formula: 15 to 25
    alternatives:
      - when: given(rack)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: alpha_n
      - when: otherwise
        is: alpha_en - gamma_e
  y_e:
    title: Radius at which the load crosses the tooth centre line
    unit: mm
    per: gear
    range: [-5e5, 5e5]
    clause: "6.2.2"
    is: d_bn/(2*cos(alpha_Fen))
  h_Na_rack:
    title: Height of the rack's active tip
    unit: mm
    range: [-1000, 1000]
    applies: given(rack_2)
    clause: "6.2.2"
    evidence: interpretation
    note: The limit for a wheel of endless radius.
    is: rack_height(rho_Nf_1)
  h_en_rack:
    title: Height of the rack's load point
    unit: mm
    range: [-2000, 1000]
    applies: given(rack_2)
    clause: "6.2.2"
    evidence: interpretation
    note: The limit for a wheel of endless radius.
    is: h_Na_rack - pi*m_n*cos(alpha_n)*sin(alpha_n)*(epsilon_alphan - 1)
