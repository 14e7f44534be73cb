title: Pitting geometry factor I
document: AGMA 908-B89
evidence: secondary
about: >-
  The standard's distances along the line of action are C1 = rho_Nf_1, C5 = rho_Na_1 and C6 = g_T. Its Z
  is g_alpha, m_p is epsilon_alpha and m_F is epsilon_beta. A ring's radius of curvature is negative.
  No published figure checks a low overlap or an internal pair.

quantities:
  overlap:
    title: Kind of mesh
    words: [spur, low, full]
    clause: unconfirmed
    cases:
      - {when: epsilon_beta == 0, is: "'spur'"}
      - {when: 0 < epsilon_beta <= 1, is: "'low'"}
      - {when: epsilon_beta > 1, is: "'full'"}
  p_N:
    title: Normal base pitch
    unit: mm
    range: [0.1, 1000]
    clause: unconfirmed
    is: p_n*cos(alpha_n)
  p_x:
    title: Axial pitch
    unit: mm
    range: [0.1, 1e9]
    applies: beta > 0
    clause: unconfirmed
    is: p_n/sin(beta)
  n_r:
    title: Fractional part of the transverse contact ratio
    unit: "1"
    range: [0, 1]
    clause: unconfirmed
    is: Mod(epsilon_alpha, 1)
    jumps:
      - in: Mod
        note: A fractional part starts again at each whole number. L_min stays continuous.
  n_a:
    title: Fractional part of the overlap ratio
    unit: "1"
    range: [0, 1]
    clause: unconfirmed
    is: Mod(epsilon_beta, 1)
    jumps:
      - in: Mod
        note: A fractional part starts again at each whole number. L_min stays continuous.
  L_min:
    title: Least total length of the lines of contact, of one helix
    unit: mm
    range: [above 0, 50000]
    applies: overlap == 'full'
    clause: unconfirmed
    cases:
      - {when: n_a <= 1 - n_r, is: (epsilon_alpha*b_B - n_a*n_r*p_x)/cos(beta_b)}
      - {when: n_a > 1 - n_r, is: (epsilon_alpha*b_B - (1 - n_a)*(1 - n_r)*p_x)/cos(beta_b)}
  m_N:
    title: Load sharing ratio
    unit: "1"
    range: [0.1, 10]
    clause: unconfirmed
    cases:
      - {when: overlap == 'full', is: b_B/L_min}
      - {when: overlap != 'full', is: 1}
    jumps:
      - at: epsilon_beta == 1
        warn_above: 0.01
        note: Above full overlap the lines of contact share the load.
  R_m:
    title: Mean radius of the pinion's active profile
    unit: mm
    range: [above 0, 50000]
    clause: unconfirmed
    is: (d_Na_1/2 + a - d_Na_2/2)/2
  rho_m:
    title: Radius of curvature at the mean radius
    unit: mm
    per: gear
    range: [-50000, 50000]
    clause: unconfirmed
    cases:
      - when: gear == 1
        is: curvature_at(2*R_m, d_b)
        valid:
          - require: 2*R_m > d_b
            otherwise: refuse
            message: The mean radius lies inside the base circle; the wheel's tip reaches too deep.
      - {when: gear == 2, is: g_T - rho_m_1}
  rho_I:
    title: Radius of curvature at the rated point
    symbol: \rho
    unit: mm
    per: gear
    range: [-50000, 50000]
    clause: unconfirmed
    cases:
      - {when: gear == 1 and overlap == 'full', is: rho_m}
      - when: gear == 1 and overlap != 'full'
        note: The pinion's lowest point of single tooth contact, C2.
        is: rho_Na - p_bt
        valid:
          - require: rho_Na > p_bt
            otherwise: refuse
            message: The lowest point of single tooth contact lies inside the base circle.
      - {when: gear == 2, is: g_T - rho_I_1}
    jumps:
      - at: epsilon_beta == 1
        note: The rated point moves to the mean radius.
  C_psi:
    title: Helical overlap factor
    unit: "1"
    range: [0.3, 10]
    clause: unconfirmed
    cases:
      - when: overlap == 'low'
        is: sqrt(1 - epsilon_beta*(1 - rho_m_1*rho_m_2*g_alpha/(rho_I_1*rho_I_2*p_N)))
        valid:
          - require: 1 <= epsilon_alpha <= 2
            otherwise: warn
            message: The method for a low overlap rests on single tooth contact, which this pair does not have.
            evidence: interpretation
            note: The standard sets these limits for spur gears, from which it derives this case.
      - {when: overlap != 'low', is: 1}
    jumps:
      - at: epsilon_beta == 1
        note: It gives way to m_N and the mean radius, so that I stays continuous.
  I:
    title: Geometry factor, pitting
    unit: "1"
    range: [0.001, 50]
    help: Z_I in the metric edition.
    clause: unconfirmed
    is: cos(alpha_wt)*C_psi**2/((1/rho_I_1 + 1/rho_I_2)*d_w_1*m_N)
    bounds: I > 0
