# A stage's own values. Its meshes have the tables of the standard that rates them.
report:
  first_page: [planets, fixed]
  tables:
    Kinematics and safety: [planets, fixed, i_0, n_rel, N_M, K_gamma, F_t, K_v_stage, c_planets, evenly_spaced,
                            S_Hmin, S_H, S_Fmin, S_F]
    Safety at the peak torque: [T_peak_sun, T_peak_carrier, S_H_peak, S_F_peak]
  if_used: [K_v_stage]
