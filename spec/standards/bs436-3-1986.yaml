standard: BS 436-3:1986
title: An estimate in the form of the withdrawn standard, with chart values as inputs
aliases: [BS 436:1986]
extends: ISO 6336:2006
notice: >-
  This is an estimate in the form of BS 436-3, not a rating to it: the load and geometry factors are
  stand-ins from ISO 6336:2006, and no published example checks it.

include:
  - pair/no-rack.yaml
  - bs436/part-3.yaml
  - pair/oil-and-finish.yaml
  - pair/no-annex-e.yaml
  - iso6336-1/in-place-of-annex-e.yaml
  - given/bs436.yaml
  - report/bs436-3.yaml

# ISO's factors that the standard lacks, and the whole of ISO's strength side.
remove: [iso6336-1/annex-e, iso6336-ts, iso6336-4, iso6336-20, iso6336-21, iso6336-22,
         iso6336-1/peak-torque, further_terms_at_peak, iso6336-1/helix-modifications, iso6336-5/case-depth,
         iso6336-5/shot-peening, cast_steel_work_hardens,
         Z_beta, Z_beta_corrigendum, Z_B_method, rho_C, M_1, M_2, pitch_point_in_path, M_tip, Z_B, Z_D,
         stress_ratio, sigma_Hw, Y_DT, high_hardenability, HRC_core, H_Flim, sigma_Flim, sigma_FE, bending_rows,
         yield_strength, tensile_strength, grade_is_tempered,
         nu_50, nu_40, viscosity_grades, Ra_flank, Rz_flank, peak_to_valley, sigma_Hlim_soft, C_ZL, Z_L_ref,
         C_Zv, Z_v_ref, Rz_mean, rho_red, Rz_10, C_ZR, Z_R_ref,
         Z_W_pairing, Rz_H, HB_W, A_W, Z_W_ref, Z_W_static, Z_X_ref,
         limited_pitting, Z_NT_1e10, Z_NT_curve, N_H_static, N_H_knee, pitting_regime, Z_NT, Z_NT_static, exp_H,
         Z_N, long_life, pitting_curves, pitting_ranges,
         Z_L_gear, Z_v_gear, Z_R_gear, sigma_HG_ref, sigma_HG_static, sigma_HG, sigma_HP_ref, sigma_HP_static,
         sigma_HP, S_H_static, t_H, Z_L, Z_v, Z_R, Z_W, Z_X, at_life,
         Ra_root, Rz_root, rho_prime, chi_star, Y_deltarelT_ref, Y_deltarelT_static, Y_RrelT_ref, Y_X_ref,
         static_sensitivity, slip_layers, size_constants,
         root_loading, Y_M_method, reverse_load_ratio, shot_peened, R_M, M_ref, M_static, Y_M_ref, Y_M_static,
         mean_stress_factor, mean_stress_ratios,
         Y_NT_1e10, N_F_static, N_F_knee, root_regime, Y_NT, Y_NT_static, exp_F, Y_N, root_curves,
         Y_ST, sigma_FG_ref, sigma_FG_static, sigma_FG, sigma_FP_ref, sigma_FP_static, sigma_FP, S_F_static,
         t_F, Y_deltarelT, Y_RrelT, Y_X, Y_M]

results:
  - {quantity: S_H, minimum: S_Hmin, mode: pitting, load_exponent: 2}
  - {quantity: S_F, minimum: S_Fmin, mode: tooth breakage}

summary:
  Pair: [z, x, a, epsilon_alpha, epsilon_beta, T, n]
  Load factors: [K_A, K_v, K_Hbeta, K_Halpha]
  Pitting: [sigma_H, sigma_HP_BS, S_H]
  Tooth root: [sigma_F, sigma_FP_BS, S_F]

equivalents:
  application: [K_A]
  dynamic: [K_v]
  load distribution: [K_Hbeta, K_Halpha, K_Fbeta, K_Falpha]
  geometry: [Z_H, Z_epsilon, Y_F, Y_S, Y_beta]
  elasticity: [Z_E]
  life: [Z_N_BS]
  lubrication: [Z_Lv, Z_R_BS]
  size: [Z_X_BS]
  hardness: [Z_W_BS]
  reliability: [Z_M, S_Hmin, S_Fmin]
