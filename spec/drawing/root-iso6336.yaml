# The virtual spur gear of ISO 6336-3:2019.

substitutions:
  rated:
    z: z_n
    beta: 0
    m_t: m_n
    alpha_t: alpha_n
    d: d_n
    d_b: d_bn
    d_a: d_n + d_a - d
    x_E: x_F
    s_pr: s_prF
    E_tool: E_aux
    z_0: z_0v
    alpha_w0: alpha_w0n
    r_a0: r_M + rho_a0

values:
  # A value given in place of these formulas belongs to no point of the tooth.
  has_section: not (given(s_Fn) or given(s_Fn_star) or given(h_Fe) or given(h_Fe_star))
  is_substitute: false
  chord_name: "'s_Fn'"
  chord: s_Fn
  arm_name: "'h_Fe'"
  arm: h_Fe
  section_height: [{when: straight, is: root_height + rho_fP/2}, {is: y_e - h_Fe}]
  load_direction: alpha_Fen
