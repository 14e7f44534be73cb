title: Form factor and stress correction factor
document: ISO 6336-3:2019
evidence: secondary

inputs:
  t_g:
    title: Depth of a grinding notch
    unit: mm
    per: gear
    range: [0, 20]
    help: Needs rho_g.
  rho_g:
    title: Radius of a grinding notch
    unit: mm
    per: gear
    range: [above 0, 200]

functions:
  stress_correction:
    title: Stress correction factor of a smooth fillet
    unit: "1"
    clause: "7.2"
    formula: "62"
    of: [arm, notch]
    is: (1.2 + 0.13*arm)*notch**(1/(1.21 + 2.3/arm))

quantities:
  s_Fn_star:
    title: Root chord at the critical section, in modules
    unit: "1"
    per: gear
    range: [0.1, 6]
    clause: "6.2.3"
    alternatives:
      - when: given(rack)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: pi - (2*E_aux + sqrt(3)*rho_fP)/m_n
      - when: not shaper_cut
        formula: 26 to 32
        is: z_n*sin(pi/3 - theta) + sqrt(3)*(G_aux/cos(theta) - rho_fP/m_n)
      - {when: shaper_cut, clause: "6.2.4", formula: 59 to 61, is: 2*X_root/m_n}
  rho_F_star:
    title: Fillet radius at the critical section, in modules
    unit: "1"
    per: gear
    range: [0.001, 5]
    clause: "6.2.3"
    alternatives:
      - when: given(rack)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: rho_fP/m_n
      - when: not shaper_cut
        formula: 26 to 32
        is: rho_fP/m_n + 2*G_aux**2/(cos(theta)*(z_n*cos(theta)**2 - 2*G_aux))
      - when: shaper_cut
        clause: "6.2.4"
        formula: 59 to 61
        is: (rho_a0 + K_M**2/(K_M + r_w*r_w0*sin(psi)/(r_w + r_w0)))/m_n
  h_Fe_star:
    title: Bending arm, in modules
    unit: "1"
    per: gear
    range: [0.01, 6]
    clause: "6.2.3"
    alternatives:
      - when: given(rack)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: (rack_crossing(h_en_rack) + rho_fP/2)/m_n - G_aux
      - when: not shaper_cut
        formula: 26 to 32
        is: y_e/m_n - (z_n*cos(pi/3 - theta) + G_aux/cos(theta) - rho_fP/m_n)/2
      - {when: shaper_cut, clause: "6.2.4", formula: 59 to 61, is: (y_e - Y_root)/m_n}
  s_Fn:
    title: Root chord at the critical section
    unit: mm
    per: gear
    range: [0.005, 1200]
    clause: "6.2"
    is: s_Fn_star*m_n
    valid:
      - require: s_Fn > 0
        otherwise: refuse
        message: The tool leaves no tooth at the critical section; check z, x and the tool.
  rho_F:
    title: Fillet radius at the critical section
    unit: mm
    per: gear
    range: [0.0001, 1000]
    clause: "6.2"
    is: rho_F_star*m_n
    valid:
      - require: rho_F > 0
        otherwise: refuse
        message: The fillet has no radius; check x and the tool's tip radius.
  h_Fe:
    title: Bending arm
    unit: mm
    per: gear
    range: [0.0005, 1200]
    clause: "6.2"
    is: h_Fe_star*m_n
    valid:
      - require: h_Fe > 0
        otherwise: refuse
        message: The load acts below the critical section, where the method does not hold.
  f_epsilon:
    title: Load distribution influence factor
    unit: "1"
    range: [0.2, 1]
    clause: "6.2.1"
    cases:
      - {formula: "10", when: epsilon_beta == 0 and epsilon_alphan < 2, is: 1}
      - {formula: "11", when: epsilon_beta == 0 and epsilon_alphan >= 2, is: 0.7}
      - formula: "12"
        when: 0 < epsilon_beta < 1 and epsilon_alphan < 2
        is: sqrt(1 - epsilon_beta + epsilon_beta/epsilon_alphan)
      - formula: "13"
        when: 0 < epsilon_beta < 1 and epsilon_alphan >= 2
        is: sqrt((1 - epsilon_beta)/2 + epsilon_beta/epsilon_alphan)
      - {formula: "14", when: epsilon_beta >= 1, is: epsilon_alphan**-0.5}
    bounds: 0 < f_epsilon <= 1
    falls_with: [epsilon_alphan]
    jumps:
      - at: epsilon_alphan == 2
        warn_above: 0.01
        when: epsilon_beta < 1
        note: Below full overlap the factor drops by up to 30 %.
      - at: epsilon_beta == 0 and epsilon_alphan >= 2
        note: Formula (11) has 0.7 where (13) tends to 0.707.
  Y_F:
    title: Form factor
    unit: "1"
    per: gear
    range: [0.01, 50]
    clause: "6.2.1"
    formula: "9"
    is: 6*(h_Fe/m_n)*cos(alpha_Fen)/((s_Fn/m_n)**2*cos(alpha_n))*f_epsilon
    bounds: Y_F > 0
  L:
    title: Root chord over bending arm
    unit: "1"
    per: gear
    range: [0.1, 100]
    clause: "7.2"
    formula: 62 to 64
    is: s_Fn/h_Fe
  q_s:
    title: Notch parameter
    unit: "1"
    per: gear
    range: [0.05, 100]
    clause: "7.2"
    formula: 62 to 64
    is: s_Fn/(2*rho_F)
  Y_S:
    title: Stress correction factor
    unit: "1"
    per: gear
    range: [0.5, 30]
    bounds: Y_S > 0
    clause: "7.2"
    alternatives:
      - when: given(t_g) or given(rho_g)
        clause: "7.3"
        formula: "65"
        is: 1.3*stress_correction(L, q_s)/(1.3 - 0.6*sqrt(t_g/rho_g))
        valid:
          - require: sqrt(t_g/rho_g) < 2
            otherwise: refuse
            message: The grinding notch is too sharp for the formula.
      - {when: otherwise, formula: "62", is: "stress_correction(L, q_s)"}
    valid:
      - require: 1 <= q_s < 8
        otherwise: warn
        quantity: q_s
        message: The notch parameter is outside the range of the stress correction factor.
    rises_with: [q_s]
