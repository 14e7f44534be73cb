# The inch edition shows its own names and units.
report:
  first_page: [z, P_nd, alpha_n, beta, F, a_inch, material_grade, agma_material, HB, P_hp, n, L_h, N_L, A_v, K_o]
  tables:
    Geometry: {add: [P_nd], before: m_n}
    Load factors: {add: [K_m], drop: [K_H]}
    Pitting: [C_p, m_N, I, surface_factor, s_c, s_ac, Z_N, C_H, K_T, K_R, P_ac, S_Hmin, S_H]
    Tooth root: [K_f, J, K_B, s_t, s_at, Y_N, Y_reversed, P_at, S_Fmin, S_F]
    Forces: {add: [W_t], before: F_t}
