standard: Gear pair
base: true
title: Geometry, duty and material of a pair, without a rating; the base of AGMA and BS 436:1940

members: {name: gear, labels: [pinion, wheel]}

drawings: [drawing/teeth.yaml, drawing/mesh.yaml]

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
  - iso6336-5/grades.yaml
  - iso6336-5/material.yaml
  - iso6336-1/load.yaml
  - iso6336-1/rack-travel.yaml
  - pair/oil-grades.yaml
  - pair/oil-and-finish.yaml
  - pair/oil.yaml
  - pair/roughness.yaml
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
  - given/any-value.yaml
  - given/geometry.yaml
  - given/duty.yaml
  - given/material.yaml
  - given/factors.yaml
  - designs/pair.yaml
  - report/pair.yaml

inputs:
  # The check of the finishing stock asks whether it is given.
  t_g: {title: Depth of a grinding notch, unit: mm, per: gear, range: [0, 20]}

results:
  - {quantity: epsilon_gamma, mode: contact}

form:
  Teeth: [z, m_n, beta, b, x, a]
  Duty: [T, P, n]

summary:
  Pair: [z, x, a, alpha_wt, epsilon_alpha, epsilon_beta, epsilon_gamma]
  Diameters: [d, d_b, d_w, d_a, d_f, d_Ff, d_Nf]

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
  - {name: pinion, torque: T_1, speed: n_1, size: d_1}
  - {name: wheel, torque: T_2, speed: n_2, size: d_2}
load: [T_1, P, F_t]
power: P
loss: P_VZ
travel: travel_per_turn
speeds: [v_rack]
life: L_h

designs:
  t_g: []
  T_1: {between: [0.2*b_eff*d_1**2/2000, 4*b_eff*d_1**2/2000], logarithmic: true}
