report:
  first_page: {add: [v_rack, tolerance_class, K_A], before: L_h}
  tables:
    Rack: {add: [a_rack, travel_per_turn, v_rack, stroke, passes], before: Material and duty}
    Material and duty: {add: [tolerance_class, Rz_flank, Rz_root, oil, nu_40], before: P}
    Load factors:
      add: [K_A, K_gamma, c_gamma_alpha, N, speed_range, K_v, f_sh, f_ma, F_betay, w_max, w_mean,
            K_Hbeta, K_Fbeta, K_Halpha, K_Falpha]
      before: Forces
    Pitting:
      add: [Z_H, Z_E, Z_epsilon, Z_beta, Z_B, Z_D, sigma_H0, sigma_H, sigma_Hlim, Z_NT, Z_L, Z_v, Z_R, Z_W, Z_X,
            sigma_HG, sigma_HP, S_Hmin, S_H]
      before: Forces
    Tooth root:
      add: [s_Fn, rho_F, h_Fe, Y_F, Y_S, Y_beta, Y_B, Y_DT, sigma_F0, sigma_F, sigma_Flim, Y_ST, Y_NT, Y_deltarelT,
            Y_RrelT, Y_X, Y_M, sigma_FG, sigma_FP, S_Fmin, S_F]
      before: Forces
    Peak torque:
      add: [T_peak, K_v_peak, K_Hbeta_peak, sigma_H_peak, S_H_peak, sigma_F_peak, S_F_peak]
      before: Forces
    Scuffing, integral temperature:
      add: [theta_oil, mu_mC, theta_M_int, theta_int, theta_intS, S_intS]
      before: Forces
    Scuffing, flash temperature:
      add: [theta_oil, mu_m_fl, theta_M_fl, theta_B, theta_S, S_B]
      before: Forces
    Micropitting:
      add: [point_Y, theta_M, h_Y, lambda_GF, lambda_GFP, S_lambda]
      before: Forces
    Flank fracture:
      add: [CHD, point_FF, y_FF, tau_eff, tau_per, A_FF_max]
      before: Forces
    Data for the drawing: {add: [CHD_rec, C_beta_rec]}
  if_used: [Rz_flank, Rz_root, nu_40, tolerance_class, c_gamma_alpha, N, speed_range, f_sh, f_ma, F_betay, w_max, w_mean,
            s_Fn, rho_F, h_Fe]
  in_words:
    material:
      St: normalized steel
      St(cast): normalized cast steel
      V: through hardened alloy steel
      V(carbon): through hardened carbon steel
      V(cast): through hardened cast alloy steel
      V(cast carbon): through hardened cast carbon steel
      GTS: black malleable iron
      GGG(perl): pearlitic nodular iron
      GGG(bai): bainitic nodular iron
      GGG(ferr): ferritic nodular iron
      GG: grey iron
      Eh: case hardened steel
      IF: flame or induction hardened steel
      NT: nitrided nitriding steel
      NV(nitr): nitrided through hardening steel
      NV(nitrocar): nitrocarburized steel
  acts_when:
    A_pair: tolerance_class_1 != tolerance_class_2
    H_Hlim: H_Hlim != H_surface and not hardness_accepted
    H_Flim: H_Flim != H_surface and not hardness_accepted
    shaft_arrangement: pinion_offset != 0
    h_bearing: given(bearing_stiffness) or given(right_bearing_stiffness)
    sigma_Hlim_soft: sigma_Hlim_1 != sigma_Hlim_2
    Z_W_pairing: not surface_hardened
    M_tip: M_tip == 1
    long_life: N_L > 1e10
    t_F: t_F > 0
    f_Hbeta_max: f_Hbeta_1 != f_Hbeta_2
    s_prF: pr < q_max
    place_of: not 0 <= g_C <= g_alpha
    adequate_relief: adequate_relief
    steel_pair: not steel_pair
    like_materials: not like_materials
    n_p: n_p != 1
    X_W_pair: X_W_1 != X_W_2
    W_W_pair: W_W_1 != W_W_2
    unmodified: unmodified and given(C_a) and C_a > 0
    flash_in_scope: epsilon_alpha > 2
