title: Path of contact and contact ratios
document: ISO 21771:2007
evidence: secondary
about: >-
  Written with signed radii of curvature, whose sum over both gears is the same at every point of the
  path. This gives the value of Formulae (32) to (39) of ISO 6336-2:2019, and also holds for undercut
  teeth and for rings.

functions:
  curvature_at:
    title: Radius of curvature of the involute at a diameter
    unit: mm
    clause: "4.3.8"
    formula: "17"
    of: [diameter, base]
    is: sign(diameter)*sqrt(diameter**2 - base**2)/2
  diameter_at:
    title: Diameter of the involute at a radius of curvature
    unit: mm
    clause: "4.3.8"
    formula: "17"
    of: [curvature, base]
    is: 2*sign(base)*sqrt(curvature**2 + (base/2)**2)

quantities:
  d_Ff:
    title: Root form diameter, as generated
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    read_as: Min(d_Ff, sign(z)*d_Ff)
    clause: "7.6"
    alternatives:
      - when: shaper_cut and z > 0 and rho_shaper < 0
        evidence: interpretation
        note: Undercut by a shaper cutter is not traced.
        is: d_b
      - {when: shaper_cut, evidence: recalled, is: "diameter_at(rho_shaper, d_b)"}
      - when: s_pr > 1e-6*m_n
        evidence: recalled
        note: The path of a protuberance can cross the involute more than once; the highest crossing counts.
        is: Max(d_b, 2*cut_radius(tau_rounding, x_E), 2*cut_radius(tau_flank, x_E))
      - when: rho_rack < undercut_limit
        evidence: recalled
        is: Max(d_b, 2*cut_radius(tau_Ff, x_E))
      - {when: otherwise, formula: "128", is: "diameter_at(rho_rack, d_b)"}
    jumps:
      - at: s_pr == 1e-6*m_n
        note: A smaller residual undercut is taken as none.
  d_Ff_nominal:
    title: Root form diameter, nominal
    symbol: d_{\mathrm{Ff,nom}}
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    clause: "7.6"
    alternatives:
      - when: shaper_cut
        evidence: recalled
        is: diameter_at(cutting_distance(alpha_w0_nominal)*sin(alpha_w0_nominal) - rho_0, d_b)
      - when: s_pr > 1e-6*m_n
        evidence: recalled
        is: Max(d_b, 2*cut_radius(tau_rounding_nominal, x), 2*cut_radius(tau_flank_nominal, x))
      - when: rho_rack_nominal < undercut_limit
        evidence: recalled
        is: Max(d_b, 2*cut_radius(tau_Ff_nominal, x))
      - {when: otherwise, formula: "128", is: "diameter_at(rho_rack_nominal, d_b)"}
    jumps:
      - at: s_pr == 1e-6*m_n
        note: A smaller residual undercut is taken as none.
  g_T:
    title: Length of the line of action between the base circles
    unit: mm
    range: [-1e5, 1e5]
    clause: "5.4.5.3"
    formula: "87"
    is: a*sin(alpha_wt)
  rho_Fa:
    title: Radius of curvature at the tip form circle
    unit: mm
    per: gear
    range: [-50000, 50000]
    clause: "4.3.8"
    formula: "17"
    is: curvature_at(d_Fa, d_b)
  rho_Ff:
    title: Radius of curvature at the root form circle
    unit: mm
    per: gear
    range: [-50000, 50000]
    clause: "4.3.8"
    formula: "17"
    is: sign(z)*sqrt(Max(0, d_Ff**2 - d_b**2))/2
  rho_Nf:
    title: Radius of curvature at the start of the active profile
    unit: mm
    per: gear
    range: [-50000, 50000]
    clause: "5.4.1"
    formula: 64 to 67
    alternatives:
      - when: gear == 1 and given(rack_2) and not given(d_Nf)
        evidence: interpretation
        note: >-
          The limit for a wheel of endless radius. The condition lets a thousandth of a module pass, since the root
          radius of a basic rack is rounded up.
        is: Max(rack_contact(h_Fa_rack), rho_Ff)
        valid:
          - require: rack_contact(h_Fa_rack - 0.001*m_n) >= rho_Ff
            limit: none
            otherwise: outside
            message: >-
              The rack's tip reaches below the form circle, which shortens the path of contact. Without undercut the
              tip strikes the fillet (interference); with it, the formulas for Z_B and Z_D are not valid.
            document: ISO 6336-2:2019
            clause: "6.3"
      - when: given(d_Nf)
        is: curvature_at(d_Nf, d_b)
        valid:
          - require: d_Nf/d_b >= 1
            otherwise: refuse
            message: The active root diameter lies inside the base circle.
      - when: otherwise
        is: Max(g_T - mate(rho_Fa), rho_Ff)
        valid:
          - require: g_T - mate(rho_Fa) >= rho_Ff
            otherwise: outside
            message: >-
              The mate's tip reaches below the form circle, which shortens the path of contact. Without
              undercut the tip strikes the fillet (interference); with it, Formulae (17) and (18) for Z_B
              and Z_D are not valid.
            document: ISO 6336-2:2019
            clause: "6.3"
  rho_Na:
    title: Radius of curvature at the end of the active profile
    unit: mm
    per: gear
    range: [-50000, 50000]
    clause: "5.4.1"
    formula: 68, 69
    alternatives:
      - when: gear == 1 and given(rack_2) and not given(d_Na)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: Min(rho_Fa, rack_contact(h_Ff_rack))
        valid:
          - require: rho_Fa <= rack_contact(h_Ff_rack - 0.001*m_n)
            limit: none
            otherwise: outside
            message: >-
              Its tip reaches below the rack's straight flank and strikes the fillet (interference), which shortens
              the path of contact.
            document: ISO 6336-2:2019
            clause: "6.3"
      - when: given(d_Na)
        is: curvature_at(d_Na, d_b)
        valid:
          - require: d_Na/d_b >= 1
            otherwise: refuse
            message: The active tip diameter lies inside the base circle.
      - {when: otherwise, is: g_T - mate(rho_Nf)}
  d_Nf:
    title: Active root diameter
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    read_as: Min(d_Nf, sign(z)*d_Nf)
    clause: "5.4.1"
    formula: 64 to 67
    is: diameter_at(rho_Nf, d_b)
  d_Na:
    title: Active tip diameter
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    read_as: Min(d_Na, sign(z)*d_Na)
    clause: "5.4.1"
    formula: 68, 69
    is: diameter_at(rho_Na, d_b)
  g_alpha:
    title: Length of the path of contact
    unit: mm
    range: [above 0, 5000]
    clause: "5.4.5.2"
    formula: "77"
    alternatives:
      - when: given(rack_2)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: rho_Na_1 - rho_Nf_1
      - when: otherwise
        is: rho_Na_1 + rho_Na_2 - g_T
  epsilon_alpha:
    title: Transverse contact ratio
    unit: "1"
    range: [0.1, 3.5]
    clause: "5.4.7.1"
    formula: "90"
    is: g_alpha/p_bt
    valid:
      - require: epsilon_alpha > 1
        otherwise: refuse
        message: The transverse contact ratio is outside the scope of the rating, whatever the overlap.
        document: ISO 6336-2:2019
        clause: "5.1"
        evidence: text
  epsilon_beta:
    title: Overlap ratio, of one helix
    unit: "1"
    range: [0, 100]
    document: ISO 6336-2:2019
    clause: "8.3.2"
    formula: "40"
    evidence: text
    is: b_B*sin(beta)/(pi*m_n)
  epsilon_gamma:
    title: Total contact ratio
    unit: "1"
    range: [1, 100]
    clause: "5.4.7.5"
    formula: "97"
    is: epsilon_alpha + epsilon_beta
  phi_tip:
    title: Angle by which the pinion's tip clears the ring's tip as they part
    unit: deg
    range: [-180, 180]
    applies: z_2 < 0
    clause: unconfirmed
    note: The condition for trochoid interference, as a calculator after KHK's gear reference has it.
    is: >-
      (acos(clamp((d_a_2**2 - d_a_1**2 - 4*a**2)/(-4*a*d_a_1), -1, 1)) + inv(alpha_at_1) - inv(alpha_wt))/Abs(u)
      + inv(alpha_wt) - inv(alpha_at_2) - acos(clamp((4*a**2 + d_a_2**2 - d_a_1**2)/(4*a*d_a_2), -1, 1))

checks:
  ring_tips_clear:
    quantity: phi_tip
    when: z_2 < 0
    require: phi_tip >= 0
    otherwise: fail
    message: The tips of pinion and ring collide. This tip interference lies outside the path of contact.
    clause: unconfirmed
