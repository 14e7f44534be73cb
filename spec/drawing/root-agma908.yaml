# The virtual spur gear of AGMA 908-B89, for which every tool is a shaper cutter. It has no section for a ring.

substitutions:
  rated:
    z: n_virtual
    beta: 0
    m_t: m_n
    alpha_t: alpha_n
    d: n_virtual*m_n
    d_b: 2*r_nb*m_n
    d_a: n_virtual*m_n + d_a - d
    s_pr: delta_tool*m_n
    shaper_cut: true
    z_0: n_tool
    x_0: x_tool
    alpha_w0: phi_g
    r_a0: (r_S + rho_tool)*m_n
    rho_a0: rho_tool*m_n

values:
  has_section: z > 0 and not (given(J) or given(s_F_star) or given(h_F_star))
  is_substitute: false
  chord_name: "'s_F'"
  chord: s_F_star*m_n
  arm_name: "'h_F'"
  arm: h_F_star*m_n
  section_height: fillet_height(A_F)*m_n
  load_direction: phi_nL
