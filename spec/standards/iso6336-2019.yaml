standard: ISO 6336:2019
title: Load capacity of spur and helical gears, method B
aliases: [ISO 6336]
default: true

members: {name: gear, labels: [pinion, wheel]}

drawings: [drawing/teeth.yaml, drawing/mesh.yaml, drawing/root.yaml, drawing/root-iso6336.yaml]

include:
  - iso21771/module.yaml
  - iso21771/teeth.yaml
  - iso21771/pair.yaml
  - pair/thickness-series.yaml
  - iso21771/thickness.yaml
  - iso21771/diameters.yaml
  - iso21771/rack-and-pinion.yaml
  - iso21771/rack-cutter.yaml
  - iso21771/shaper-cutter.yaml
  - iso21771/contact.yaml
  - iso21771/running.yaml
  - pair/accuracy.yaml
  - iso1328/sizes.yaml
  - iso1328/tolerances.yaml
  - iso6336-5/grades.yaml
  - iso6336-5/material.yaml
  - iso6336-5/shot-peening.yaml
  - iso6336-5/stress-limits.yaml
  - iso6336-1/load.yaml
  - iso6336-1/rack-travel.yaml
  - iso6336-1/scope.yaml
  - iso6336-1/stiffness.yaml
  - iso6336-1/running-in.yaml
  - iso6336-1/resonance.yaml
  - iso6336-1/dynamic-factor.yaml
  - iso6336-1/annex-e/shafts.yaml
  - iso6336-1/annex-e/load-along-face.yaml
  - iso6336-1/further-misalignment.yaml
  - iso6336-1/face-load.yaml
  - iso6336-1/transverse-load.yaml
  - iso6336-2/zone-factor.yaml
  - iso6336-2/contact-factors.yaml
  - iso6336-2/contact-stress.yaml
  - pair/oil-grades.yaml
  - iso6336-2/lubricant-film.yaml
  - iso6336-2/work-hardening.yaml
  - iso6336-2/life.yaml
  - iso6336-2/safety.yaml
  - iso6336-3/virtual-gear.yaml
  - iso6336-3/rack-root.yaml
  - iso6336-3/shaper-root.yaml
  - iso6336-3/form-factor.yaml
  - iso6336-3/root-stress.yaml
  - iso6336-3/relative-factors.yaml
  - iso6336-3/reversed-bending.yaml
  - iso6336-3/life.yaml
  - iso6336-3/safety.yaml
  - iso6336-1/peak-torque.yaml
  - iso6336-5/case-depth.yaml
  - iso6336-1/helix-modifications.yaml
  - iso6336-ts/modes.yaml
  - iso6336-ts/path.yaml
  - pair/oil.yaml
  - pair/roughness.yaml
  - iso6336-ts/friction.yaml
  - iso6336-ts/scuffing.yaml
  - iso6336-21/scope.yaml
  - iso6336-21/integral-temperature.yaml
  - iso6336-20/scope.yaml
  - iso6336-20/flash-temperature.yaml
  - iso6336-22/scope.yaml
  - iso6336-22/film.yaml
  - iso6336-22/safety.yaml
  - iso6336-4/scope.yaml
  - iso6336-4/material.yaml
  - iso6336-4/exposure.yaml
  - design-data/forces.yaml
  - design-data/helix.yaml
  - design-data/sliding.yaml
  - design-data/chord.yaml
  - design-data/span.yaml
  - design-data/balls.yaml
  - design-data/rack.yaml
  - design-data/limits.yaml
  - design-data/inertia.yaml
  - design-data/losses.yaml
  - design-data/frequencies.yaml
  - iso6336-2/figures.yaml
  - iso6336-3/figures.yaml
  - given/any-value.yaml
  - given/geometry.yaml
  - given/duty.yaml
  - given/material.yaml
  - given/roughness.yaml
  - given/factors.yaml
  - given/iso6336.yaml
  - designs/pair.yaml
  - designs/iso6336.yaml
  - designs/peak-torque.yaml
  - iso6336-ts/designs.yaml
  - iso6336-1/figures.yaml
  - report/pair.yaml
  - report/iso6336.yaml

# The safety on torque is the square of S_H (ISO 6336-2:2019, 5.2).
results:
  - {quantity: S_H, minimum: S_Hmin, mode: pitting, load_exponent: 2}
  - {quantity: S_F, minimum: S_Fmin, mode: tooth breakage}
  - {quantity: S_H_peak, minimum: S_Hmin_peak, mode: flank damage at the peak torque, asked_by: T_peak, load_exponent: 2}
  - {quantity: S_F_peak, minimum: S_Fmin_peak, mode: breakage at the peak torque, asked_by: T_peak}
  - {quantity: S_intS, minimum: S_intSmin, mode: scuffing (integral temperature), asked_by: scuffing_integral}
  - {quantity: S_B, minimum: S_Bmin, mode: scuffing (flash temperature), asked_by: scuffing_flash}
  - {quantity: S_lambda, minimum: S_lambdamin, mode: micropitting, asked_by: micropitting}
  - {quantity: A_FF_max, maximum: A_FF_limit, mode: flank fracture, asked_by: flank_fracture, load_exponent: 2}

form:
  Teeth: [z, m_n, beta, b, x, a]
  Material and accuracy: [material, HRC, tolerance_class]
  Duty: [T, P, n, L_h, K_A]
  Required safety: [S_Hmin, S_Fmin]

summary:
  Pair: [z, x, a, epsilon_alpha, epsilon_beta, T, n]
  Rack: [a_rack, travel_per_turn, v_rack, stroke, passes]
  Load factors: [K_A, K_v, speed_range, K_Hbeta, K_Halpha]
  Pitting: [sigma_H, sigma_HP, S_H]
  Tooth root: [sigma_F, sigma_FP, S_F]
  Peak torque: [T_peak, sigma_H_peak, S_H_peak, sigma_F_peak, S_F_peak]
  Scuffing, integral temperature: [theta_int, theta_intS, S_intS]
  Scuffing, flash temperature: [theta_B, theta_S, S_B]
  Micropitting: [point_Y, h_Y, lambda_GF, lambda_GFP, S_lambda]
  Flank fracture: [point_FF, y_FF, A_FF_max]
  Recommended: [CHD_rec, C_beta_rec, C_I_rec]

equivalents:
  application: [K_A]
  dynamic: [K_v]
  load distribution: [K_Hbeta, K_Halpha, K_Fbeta, K_Falpha]
  geometry: [Z_H, Z_epsilon, Z_beta, Z_B, Z_D, Y_F, Y_S, Y_beta]
  elasticity: [Z_E]
  life: [Z_NT, Y_NT]
  lubrication: [Z_L, Z_v, Z_R]
  size: [Z_X, Y_X]
  hardness: [Z_W]
  reliability: [S_Hmin, S_Fmin]

design_data:
  Forces: [F_tw, F_radw, F_ax, M_ax, F_bn]
  Helix: [beta_w, alpha_wn, p_z, p_x, L_min]
  Sliding: [zeta_a, zeta_f, K_ga, v_ga]
  Tooth thickness: [s_n, s_an_upper, s_an_lower, chord_measurable, s_chord, s_chord_upper, s_chord_lower, h_chord]
  Span: [span_measurable, k_span, W_k_nominal, W_k_upper, W_k_lower, d_MW, b_span]
  Balls and pins: [D_M_ideal, D_M, balls_measurable, M_rK_nominal, M_dK_nominal, M_dK_upper, M_dK_lower,
                   M_dR_upper, M_dR_lower, d_MK]
  Rack: [a_rack, travel_per_turn, M_rack, M_rack_upper, M_rack_lower]
  Backlash: [j_wt_min, j_wt_max, j_bn_min, j_bn_max, j_r_min, j_r_max, phi_j_min, phi_j_max]
  Clearances: [c_nominal, c_min, c_max, c_F_min, epsilon_alpha_min, epsilon_alpha_max]
  Mass and inertia: [mass, J_gear, J_red]
  Tooth losses: [H_V, mu_mz, P_VZ, eta_z]
  Frequencies: [f_mesh, hunting_tooth, z_common, f_repeat, f_phase]

shafts:
  - {name: pinion, torque: T_1, speed: n_1, peak: T_peak_pinion, size: d_1}
  - {name: wheel, torque: T_2, speed: n_2, peak: T_peak_wheel, size: d_2}
load: [T_1, P, F_t]
power: P
loss: P_VZ
travel: travel_per_turn
speeds: [v_rack]
life: L_h
peak: T_peak
part_flag: in_train

# ISO/TR 6336-30:2022, 4.2.15.
agreement: {absolute: 0.01, relative: 0.005}

template: templates/pair.yaml
