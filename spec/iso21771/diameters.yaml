title: Tip, root and rim
document: ISO 21771:2007
evidence: secondary

inputs:
  k_tip:
    title: Tip alteration coefficient
    unit: "1"
    per: gear
    range: [-2, 2]
    default: 0
    help: Negative shortens the tooth.
  h_K:
    title: Radial height of the tip chamfer
    unit: mm
    per: gear
    range: [0, 100]
    default: 0
  d_i:
    title: Inner diameter of the rim
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    read_as: Min(d_i, sign(z)*d_i)
    help: For a ring its outside diameter. Without it the gear is solid.
    valid:
      - require: d_i*sign(z) >= 0
        otherwise: refuse
        message: d_i of an external gear cannot be negative.
        clause: unconfirmed

functions:
  root_diameter:
    title: Root diameter at a profile shift
    unit: mm
    clause: "7.5"
    formula: "125"
    of: [shift]
    is: d - 2*m_n*(h_fP_star - shift)

quantities:
  d_a:
    title: Tip diameter
    also_called: [outside diameter]
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    input: true
    read_as: Min(d_a, sign(z)*d_a)
    clause: "4.5.3"
    formula: "33"
    is: d + 2*m_n*(h_aP_star + x + k_tip)
    valid:
      - require: d_a/d_b > 1
        otherwise: refuse
        message: >-
          The tip circle lies inside the base circle, where there is no involute: tip interference.
          Check d_a, x and z.
  d_Fa:
    title: Tip form diameter
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    read_as: Min(d_Fa, sign(z)*d_Fa)
    clause: "7.6"
    formula: "127"
    is: d_a - 2*h_K
    valid:
      - require: d_Fa/d_b > 1
        otherwise: refuse
        message: The tip chamfer h_K reaches the base circle.
  d_f:
    title: Root diameter, as generated
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    read_as: Min(d_f, sign(z)*d_f)
    document: ISO/TR 6336-30:2022
    clause: "4.2.12"
    note: The report's own text prescribes the generating profile shift here.
    is: root_diameter(x_E)
  d_f_nominal:
    title: Root diameter, nominal
    symbol: d_{\mathrm{f,nom}}
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    read_as: Min(d_f_nominal, sign(z)*d_f_nominal)
    clause: "7.5"
    formula: "125"
    is: root_diameter(x)
  h:
    title: Tooth depth
    unit: mm
    per: gear
    range: [0.01, 1000]
    clause: "4.6.1"
    formula: "35"
    alternatives:
      - when: given(rack)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: h_a_rack + h_fP
      - when: otherwise
        is: (d_a - d_f_nominal)/2
    valid:
      - require: h > 0
        otherwise: refuse
        message: The tip diameter d_a lies below the root.
  alpha_at:
    title: Transverse pressure angle at the tip
    unit: deg
    per: gear
    range: [0, 85]
    clause: "4.3.5"
    formula: "12"
    is: acos(d_b/d_a)
  beta_a:
    title: Helix angle at the tip
    unit: deg
    per: gear
    range: [0, 80]
    clause: unconfirmed
    formula: "8"
    is: atan(tan(beta)*d_a/d)
  s_an:
    title: Normal tooth thickness at the tip
    unit: mm
    per: gear
    range: [-100, 500]
    clause: "4.7"
    formula: 38, 40, 48
    alternatives:
      - when: given(rack)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: rack_thickness(h_a_rack, 0)
      - when: otherwise
        is: d_a*((pi/2 + 2*x*tan(alpha_n))/z + inv(alpha_t) - inv(alpha_at))*cos(beta_a)
  c_tip:
    title: Clearance between the tip and the mate's root
    symbol: c
    unit: mm
    per: gear
    range: [-200, 200]
    clause: "5.2.7"
    formula: "60"
    alternatives:
      - when: given(rack)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: sum_x*m_n - h_a_rack + (d_1 - d_f_1)/2
      - when: given(rack_2)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: sum_x*m_n + h_f_rack - (d_a - d)/2
      - when: otherwise
        is: a - (d_a + mate(d_f))/2
  has_rim:
    title: The rim thickness is known
    type: flag
    per: gear
    clause: unconfirmed
    evidence: interpretation
    note: A gear with neither d_i nor s_R is taken as solid.
    is: given(d_i) or given(s_R) or (given(rack) and given(H_rack))
  s_R:
    title: Rim thickness under the root circle
    unit: mm
    per: gear
    range: [0, 50000]
    input: true
    clause: unconfirmed
    evidence: recalled
    alternatives:
      - when: given(rack) and given(H_rack)
        evidence: interpretation
        note: The height under a rack's root stands in for the rim thickness.
        is: H_rack - h_f_rack
        valid:
          - require: H_rack > h_f_rack
            otherwise: refuse
            message: The rack's teeth reach through its back; check H_rack.
      - {when: given(d_i), is: (d_f - d_i)/2}
      - {when: otherwise, needs: [d_i, s_R]}

checks:
  tooth_not_pointed:
    quantity: s_an
    require: s_an > 0
    otherwise: refuse
    message: The tooth is pointed; lower the profile shift x or the tip diameter d_a.
    clause: unconfirmed
    evidence: recalled
