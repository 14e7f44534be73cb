title: Tooth root, 2006
document: ISO 6336-3:2006
evidence: secondary
about: >-
  An external gear is rated as if a rack had cut it. For a ring, the shaper cutter is replaced by a rack with
  a larger tip radius, as in the corrected version 2007-04. That radius comes out too large, which is on the
  unsafe side.

functions:
  tool_land:
    title: Half the flat on the tip of the rack that stands for the tool
    unit: mm
    clause: unconfirmed
    formula: 10 to 19
    of: [radius]
    is: pi*m_n/4 - h_fP0*tan(alpha_n) + s_prF/cos(alpha_n) - (1 - sin(alpha_n))*radius/cos(alpha_n)

quantities:
  root_thinning:
    title: Thinning of the tooth, in modules
    unit: "1"
    per: gear
    range: [-5, 5]
    clause: unconfirmed
    is: 2*(x - x_E)*tan(alpha_n)
  root_shift:
    clause: unconfirmed
    cases:
      - {when: root_thinning <= 0.05, is: "'nominal'"}
      - {when: root_thinning > 0.05, is: "'generating'"}
  h_fP0:
    title: Addendum of the tool that cuts the fillet
    unit: mm
    per: gear
    range: [0.01, 600]
    clause: unconfirmed
    alternatives:
      - when: given(h_aP0_star) and shaper_cut
        evidence: interpretation
        note: The formulas name the basic rack. An entered shaper cutter takes its place, since it cuts the fillet.
        is: h_aP0_star*m_n
      - {when: otherwise, is: h_fP}
  rho_fP0:
    title: Tip radius of the tool that cuts the fillet
    unit: mm
    per: gear
    range: [0, 200]
    clause: unconfirmed
    cases:
      - when: shaper_cut
        evidence: interpretation
        note: The formulas name the basic rack. An entered shaper cutter takes its place, since it cuts the fillet.
        is: rho_a0
      - {when: not shaper_cut, is: rho_fP}
  rho_fPv:
    title: Tip radius of the substitute rack
    unit: mm
    per: gear
    range: [0, 500]
    clause: unconfirmed
    alternatives:
      - when: given(rack)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: rho_fP0
      - {when: z > 0, is: rho_fP0}
      - when: z < 0
        formula: "11"
        is: rho_fP0 + m_n*(x_0 + h_fP0/m_n - rho_fP0/m_n)**1.95/(3.156*1.036**z_0)
        valid:
          - require: x_0 + h_fP0/m_n - rho_fP0/m_n >= 0
            otherwise: refuse
            message: The centre of the cutter's tip rounding lies inside its reference circle; check x_0.
  E_aux:
    clause: unconfirmed
    formula: 10 to 19
    note: That a ring takes the substitute radius here was inferred from published reports.
    is: tool_land(rho_fPv)
  G_aux:
    clause: unconfirmed
    formula: 10 to 19
    is: rho_fPv/m_n - h_fP0/m_n + x_F
  H_aux:
    clause: unconfirmed
    formula: 10 to 19
    cases:
      - {when: z > 0, is: 2/z_n*(pi/2 - E_aux/m_n) - pi/3}
      - {when: z < 0, is: 2/z_n*(pi/2 - E_aux/m_n) - pi/6}
  theta:
    clause: unconfirmed
    formula: 10 to 19
    solve: theta == 2*G_aux/z_n*tan(theta) - H_aux
    between: [0, "acos(sqrt(Max(0, 2*G_aux/z_n)))"]
    start: -H_aux
  s_Fn_star:
    clause: unconfirmed
    formula: 10 to 19
    alternatives:
      - when: given(rack)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: pi - (2*E_aux + sqrt(3)*rho_fPv)/m_n
      - {when: z > 0, is: z_n*sin(pi/3 - theta) + sqrt(3)*(G_aux/cos(theta) - rho_fPv/m_n)}
      - {when: z < 0, is: z_n*sin(pi/6 - theta) + G_aux/cos(theta) - rho_fPv/m_n}
  rho_F_star:
    clause: unconfirmed
    formula: 10 to 19
    note: The unsigned number of teeth was inferred from published reports.
    alternatives:
      - when: given(rack)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: rho_fPv/m_n
      - when: otherwise
        is: rho_fPv/m_n + 2*G_aux**2/(cos(theta)*(Abs(z_n)*cos(theta)**2 - 2*G_aux))
  h_Fe_star:
    clause: unconfirmed
    formula: 10 to 19
    alternatives:
      - when: given(rack)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: (rack_crossing(h_en_rack) + rho_fPv/2)/m_n - G_aux
      - {when: z > 0, is: y_e/m_n - (z_n*cos(pi/3 - theta) + G_aux/cos(theta) - rho_fPv/m_n)/2}
      - {when: z < 0, is: y_e/m_n - (z_n*cos(pi/6 - theta) + sqrt(3)*(G_aux/cos(theta) - rho_fPv/m_n))/2}
  Y_F:
    clause: unconfirmed
    formula: "9"
    is: 6*(h_Fe/m_n)*cos(alpha_Fen)/((s_Fn/m_n)**2*cos(alpha_n))
    bounds: Y_F > 0
  Y_beta:
    clause: unconfirmed
    formula: "40"
    is: 1 - Min(epsilon_beta, 1)*beta_F/(120*deg)
    bounds: 0.75 <= Y_beta <= 1
    falls_with: [epsilon_beta, beta_F]

jumps:
  x_root:
    - at: root_thinning == 0.05
      warn_below: 0.02
      when: not given(root_shift)
      note: A tooth that is thinned by more than 0.05 modules is rated with its generating shift.
