# What the report of any pair shows. A standard adds its own tables.
report:
  first_page: [z, m_n, alpha_n, beta, b, a, material_grade, material, material_quality, P, T, n, L_h, N_L]
  tables:
    Geometry: [z, m_n, alpha_n, beta, b, double_helical, a, u, x, x_E, h_fP_star, rho_fP_star, z_0, alpha_wt,
               d, d_b, d_w, d_a, d_f, d_Ff, epsilon_alpha, epsilon_beta, epsilon_gamma]
    Material and duty: [material_grade, material, material_quality, HRC, HV, HB, E, P, T, n, v, L_h, N_L]
    Forces: [F_t, F_radw, F_ax, F_bn]
    Data for the drawing: [h, s_n, A_sn_upper, A_sn_lower, k_span, W_k_upper, W_k_lower, span_measurable,
                           D_M, M_dK_upper, M_dK_lower, balls_measurable, j_bn_min, j_bn_max]
  if_used: [z_0, HRC, HV, HB, E, N_L, material_quality]
  acts_when:
    has_rim: not has_rim
    undercut_limit: not shaper_cut_1 and undercut_limit <= rho_rack_1 < 0
      or not given(rack_2) and not shaper_cut_2 and undercut_limit <= rho_rack_2 < 0
    grade_scale: given(material_grade) and grade_scale == 'none'
    surface_hardened: surface_hardened and material != 'Eh'
    alpha_pr: pr > 0
