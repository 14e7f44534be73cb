title: Factors and stresses of 1982
document: AGMA 218.01
evidence: secondary
about: >-
  The factors keep the names of the later editions where theirs are taken: C_a and K_a are K_A, C_m is K_m,
  C_s is K_s, C_f is surface_factor, C_R is K_R and C_T is K_T. The standard finds J from a layout or charts;
  AGMA 908-B89 stands in for that.

inputs:
  C_L:
    title: Life factor, pitting
    unit: "1"
    per: gear
    range: [0.1, 3]
    help: Read it from the chart of the pitting life factor in AGMA 218.01; it is 1 near 1e7 cycles.
  K_L:
    title: Life factor, bending
    unit: "1"
    per: gear
    range: [0.1, 4]
    help: Read it from the chart of the bending life factor in AGMA 218.01; it is 1 near 1e7 cycles.

quantities:
  B_v:
    applies: 6 <= Q_v <= 11
    clause: unconfirmed
    is: 0.25*(12 - Q_v)**(2/3)
  C_v:
    title: Dynamic factor, which divides the load
    unit: "1"
    range: [0.001, 1]
    help: The curves end at Q_v = 11. For finer gears, read it from the chart of the dynamic factor in AGMA 218.01.
    clause: unconfirmed
    empirical: true
    alternatives:
      - {when: given(K_v), is: 1/K_v}
      - when: Q_v <= 5
        is: 50/(50 + sqrt(200*v_w))
        valid:
          - require: v_w <= 13
            otherwise: warn
            message: The speed is too high for this accuracy; the later editions end the curve before it.
            evidence: interpretation
            note: The limit of this edition was not seen; that of its successor is recalled.
      - when: Q_v <= 11
        is: (C_dyn/(C_dyn + sqrt(200*v_w)))**B_v
        valid:
          - require: v_w <= v_max
            otherwise: warn
            message: The speed is too high for this accuracy; the later editions end the curve before it.
            evidence: interpretation
            note: The limit of this edition was not seen.
      - {when: otherwise, needs: [C_v]}
    bounds: 0 < C_v <= 1
  K_v:
    title: Dynamic factor, as a multiplier
    clause: unconfirmed
    is: 1/C_v
  C_c:
    title: Curvature factor at the pitch line
    unit: "1"
    range: [0.001, 50]
    clause: unconfirmed
    evidence: recalled
    is: sin(alpha_wt)*cos(alpha_wt)/2*u/(u + 1)
  C_x:
    title: Contact height factor
    unit: "1"
    range: [0.001, 50]
    clause: unconfirmed
    evidence: recalled
    note: The standard may take 1 at full overlap; enter C_x for that reading.
    is: rho_I_1*rho_I_2/(u*(d_w_1*sin(alpha_wt)/2)**2)
  I:
    clause: unconfirmed
    evidence: recalled
    is: C_c*C_x*C_psi**2/m_N
    bounds: I > 0
  sigma_F:
    clause: unconfirmed
    note: There is no rim thickness factor.
    is: F_wt*K_A*K_v*K_s*K_H/(b_eff*m_t*J)
    rises_with: [F_wt]
    valid:
      - when: has_rim
        require: m_B >= 1.2
        otherwise: outside
        quantity: s_R
        message: The rim is thin enough to raise the root stress, for which this edition has no factor.
        evidence: interpretation
        note: The limit is that of the later editions.
  sigma_ac:
    help: Read it from the table of allowable contact stress numbers in AGMA 218.01; s_ac is in psi.
    clause: unconfirmed
    alternatives:
      - {when: given(s_ac), is: from_psi(s_ac)}
      - {when: otherwise, needs: [sigma_ac, s_ac]}
  sigma_at:
    help: Read it from the table of allowable bending stress numbers in AGMA 218.01; s_at is in psi.
    clause: unconfirmed
    alternatives:
      - {when: given(s_at), is: from_psi(s_at)}
      - {when: otherwise, needs: [sigma_at, s_at]}
  Y_Z:
    help: For a reliability other than 0.99, read it from the table of reliability factors in AGMA 218.01.
    clause: unconfirmed
    evidence: recalled
    alternatives:
      - {when: given(K_R), is: K_R}
      - {when: reliability == 0.99, is: 1}
      - {when: otherwise, needs: [Y_Z, K_R]}
  sigma_ac_adj:
    clause: unconfirmed
    evidence: recalled
    is: sigma_ac*C_L*C_H/(Y_theta*Y_Z)
  sigma_at_adj:
    clause: unconfirmed
    is: Y_reversed*sigma_at*K_L/(Y_theta*Y_Z)

designs:
  A_v: {when: not given(f_pt_1), between: [6, 14]}
  s_ac: {between: [85000, 225000]}
  s_at: {between: [25000, 70000]}
  C_L: {between: [0.8, 1.4]}
  K_L: {between: [0.8, 2]}
  K_R: {when: given(reliability), between: [0.85, 1.5]}
