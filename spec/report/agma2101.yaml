report:
  first_page: [z, m_n, alpha_n, beta, b, a, material_grade, agma_material, HB, P, T, n, L_h, N_L, A_v, K_o]
  tables:
    Material and duty: {add: [agma_material, agma_grade, A_v, reliability], drop: [material], before: HRC}
    Load factors:
      add: [K_o, K_v, K_s, K_Hmc, K_Hpf, K_Hpm, K_Hma, K_He, K_H]
      before: Forces
    Pitting:
      add: [Z_E, m_N, I, surface_factor, sigma_H, sigma_ac, Z_N, C_H, Y_theta, Y_Z, sigma_ac_adj, P_az, S_Hmin, S_H]
      before: Forces
    Tooth root:
      add: [K_f, J, K_B, sigma_F, sigma_at, Y_N, Y_reversed, sigma_at_adj, P_ay, S_Fmin, S_F]
      before: Forces
  if_used: [agma_material, agma_grade, A_v, reliability, K_Hmc, K_Hpf, K_Hpm, K_Hma, K_He, m_N, K_f]
  acts_when:
    lead_corrected: helix_modification == 'end_relief'
    rows_by_grade: material_grade in ['EN-GJL-250', 'EN-GJL-300', 'EN-GJS-400-15', 'EN-GJS-500-7', 'EN-GJS-600-3', 'EN-GJS-700-2']
