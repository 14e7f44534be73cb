title: Given factors, stresses and safety factors

# Each class has a narrow limit on the favourable side and a wide one on the other.
if_given:
  # The standards' own methods are on the safe side, and a closer analysis often gives far less.
  load_distribution:
    names: [K_Hbeta, K_Fbeta, K_Halpha, K_Falpha, K_alpha, K_H, K_m,
            K_Hbeta_peak, K_Fbeta_peak, K_Halpha_peak, K_Falpha_peak]
    when: within_bounds
    require: own <= entered*clamp(1.4 + 4*(entered - 1), 1.4, 2)
    otherwise: warn
    message: &needs_analysis That is far more favourable, so it needs an analysis or a measurement behind it.
  dynamic_factor:
    names: [K_v, K_v_res, K_v_super, K_v_spur, K_v_helical, K_v_C, K_v_peak, K_A_peak]
    when: within_bounds
    require: own <= 1.4*Max(entered, 1)
    otherwise: warn
    message: *needs_analysis

  pure_geometry_factor:
    names: [Z_H, Z_epsilon]
    when: within_bounds
    require: 0.95*own <= entered <= 2*own
    otherwise: warn
    message: The geometry of the pair fixes this factor, and the contact stress is in proportion to it.
  lowers_contact_stress:
    names: &contact [Z_beta, Z_B, Z_D, M_1, M_2, M_tip, f_ZCa, sigma_H0, sigma_Hw, sigma_H, sigma_H_peak, s_c,
                     p_HY, p_dynY, p_HFF, p_dynFF, tau_eff, A_FF, A_FF_max]
    when: within_bounds
    require: entered >= 0.88*own
    otherwise: warn
    message: &favourable That is much more favourable, and the rating takes the entered value.
  lowers_root_stress:
    names: &root [Y_F, Y_S, Y_Fa, Y_Sa, Y_epsilon, Y_beta, Y_B, Y_DT, f_epsilon, K_f, K_B,
                  sigma_F0, sigma_F, sigma_F_peak, s_t, Y_theta, K_T, Y_Z, K_R]
    when: within_bounds
    require: entered >= 0.8*own
    otherwise: warn
    message: *favourable
  raises_strength:
    names: &strength [Z_L, Z_v, Z_R, Z_W, Z_X, Z_L_ref, Z_v_ref, Z_R_ref, Z_W_ref, Z_W_static, Z_X_ref,
                      Z_L_gear, Z_v_gear, Z_R_gear, Z_LvR, C_H, k_peen,
                      Y_ST, Y_deltarelT, Y_RrelT, Y_X, Y_M, Y_reversed, Y_deltarelT_ref, Y_deltarelT_static,
                      Y_RrelT_ref, Y_X_ref, Y_M_ref, Y_M_static,
                      S_H, S_F, S_H_static, S_F_static, S_H_Tpeak, S_F_Tpeak, S_H_peak, S_F_peak,
                      S_H_sum, S_F_sum, S_H_bins, S_F_bins, S_H_idle, S_F_idle,
                      S_intS, S_Sl, S_B, S_lambda]
    when: within_bounds
    require: entered <= 1.18*own
    otherwise: warn
    message: *favourable
  # A life factor of 1 in place of 0.85 is the standard's own choice for the best conditions.
  raises_limit:
    names: &limit [Z_NT, Z_NT_static, Z_N, Y_NT, Y_NT_static, Y_N, Y_N_1e3, X_c, X_b, I, J, J_full,
                   sigma_HG, sigma_HG_ref, sigma_HG_static, sigma_HP, sigma_HP_ref, sigma_HP_static, sigma_HP_BS,
                   sigma_FG, sigma_FG_ref, sigma_FG_static, sigma_FP, sigma_FP_ref, sigma_FP_static,
                   sigma_ac_adj, sigma_at_adj, P_az, P_ay, P_azu, P_ayu, P_ac, P_at, C_SF, K_SF,
                   P_wear, P_strength, P_rated, P_rated_hp, theta_intS, theta_S, tau_per, W_W]
    when: within_bounds
    require: entered <= 1.25*own
    otherwise: warn
    message: *favourable

  contact_stress_far_higher:
    names: *contact
    when: within_bounds
    require: entered <= 2.5*own
    otherwise: warn
    message: &unfavourable That is on the safe side, but so far that it may be a slip.
  root_stress_far_higher:
    names: *root
    when: within_bounds
    require: entered <= 2.5*own
    otherwise: warn
    message: *unfavourable
  strength_far_lower:
    names: *strength
    when: within_bounds
    require: entered >= 0.4*own
    otherwise: warn
    message: *unfavourable
  limit_far_lower:
    names: *limit
    when: within_bounds
    require: entered >= 0.4*own
    otherwise: warn
    message: *unfavourable

  # A measured deviation, in µm, is often one or two classes better than the tolerance.
  deviation:
    names: [iso1328/tolerances, din3990/qualities, f_pt, f_falpha, f_Hbeta, f_pb_gear, f_pb_eff, f_falpha_eff,
            f_alpha, f_sh, f_ma, F_betax, F_betay, F_betax_min]
    when: within_bounds
    require: entered >= 0.35*own or own - entered <= 2
    otherwise: warn
    message: *needs_analysis
  # The standards only estimate these, and measured values scatter widely.
  estimate:
    names: [iso6336-1/stiffness, iso6336-1/running-in, iso6336-1/resonance, iso6336-1/face-load,
            iso6336-1/helix-modifications, iso6336-5/case-depth, din3990/face-load, agma2101/load-distribution,
            y_alpha, X_W, mu_mC, mu_m, mu_m_fl, C_eff, C_eff_fl, T_1T, lambda_GFP, alpha_38, B_M,
            B_M_SI, rho_15, theta_flm]
    when: within_bounds
    require: Abs(entered - own) <= 0.5*Max(Abs(entered), Abs(own))
    otherwise: warn
    message: One is more than twice the other, and the rating takes the entered one.
