title: "KISSsoft NREL 5 MW stage 3: design data"
source:
  document: "KISSsoft Release 03/2017 A report, NREL 5 MW reference gearbox"
  transcribed_from: "gfsReboucas/Drivetrain @NREL_5MW/stage_03.rtf (commit 2a41bf1)"
standard: ISO 6336:2006
inputs:
  z: [24, 95]
  m_n: 14.0000
  alpha_n: 20.0000
  beta: 10.0000
  b: 360.00
  a: 861.000
  x: [0.4800, null]
  d_a: [380.747, 1395.376]
  h_fP_star: 1.250
  rho_fP_star: 0.380
  A_sn_upper: [-0.130, -0.240]
  A_sn_lower: [-0.190, -0.340]
  d_i: [179.10, 1193.32]
  b_s: [null, 90.0]
  tolerance_standard: 1995
  tolerance_class: 6
  Rz_root: 20.00
  material: Eh
  material_quality: MQ
  HRC: 61
  sigma_Hlim: 1500.00
  sigma_Flim: 430.00
  P: 5000.000
  n_1: 1165.9
  L_h: 175200.00
  K_A: 1.25
  K_Hbeta: 1.150
  nu_40: 220.00
  S_Hmin: 1.25
  S_Fmin: 1.56
  A_a: 0.028            # js6
  A_da: -0.100
  D_M: [28.000, 25.000]
  theta_oil: 80.0
  nu_100: 19.00
  rho_15: 890
  X_R_form: diameter
  Ra_flank: 0.60
# The band is that of the tooth loss. The sizes agree far more closely.
agreement: {absolute: 0.002, relative: 0.002}
expected:
  F_ax: 42329.8
  F_rad: 88724.2
  F_bn: 259412.2
  F_tw: 235840.3
  F_radw: 99409.4
  alpha_wn: 22.533
  beta_w: 10.175
  p_z: [6078.812, 24061.965]
  p_x: 253.284
  L_min: 483.685
  v_ga: [5.459, 3.912]
  zeta_a: [0.433, 0.434]
  zeta_f: [-0.765, -0.765]
  zeta_m: 0.434
  K_ga: [0.257, 0.185]
  s_n: [26.883, 28.810]
  s_an_upper: [8.716, 10.830]
  s_an_lower: [8.589, 10.683]
  s_chord: [26.857, 28.808]
  s_chord_upper: [26.727, 28.568]
  s_chord_lower: [26.667, 28.468]
  h_chord: [20.271, 22.553]
  k_span: [4, 13]
  W_k_nominal: [154.167, 542.490]
  W_k_upper: [154.045, 542.264]
  W_k_lower: [153.989, 542.171]
  d_MW: [354.269, 1375.092]
  D_M_ideal: [26.773, 24.554]
  M_rK_nominal: [198.642, 702.381]
  M_dK_nominal: [397.284, 1404.574]
  M_dK_upper: [397.035, 1403.997]
  M_dK_lower: [396.921, 1403.756]
  M_dR_nominal: [397.284, 1404.763]
  M_dR_upper: [397.035, 1404.185]
  M_dR_lower: [396.921, 1403.944]
  d_MK: [356.035, 1369.503]
  a_tight_upper: 860.546
  a_tight_lower: 860.349
  j_wt_max: 0.571
  j_wt_min: 0.359
  j_r_max: 0.679
  j_r_min: 0.426
  phi_j_max: [0.1885, null]
  phi_j_min: [0.1184, null]
  c_nominal: [3.500, 3.500]
  c_max: [4.045, 3.839]
  c_min: [3.802, 3.651]
  d_Nf_upper: [330.895, 1348.696]
  d_Nf_lower: [330.762, 1348.534]
  d_Ff_upper: [328.754, 1340.862]
  d_Ff_lower: [328.645, 1340.603]
  c_F_min: [1.004, 3.836]
  epsilon_alpha_max: 1.464
  epsilon_alpha_min: 1.456
  mass: [200.473, 971.249]
  J_gear: [3.87681, 399.02862]
  H_V: 0.106
  mu_mz: 0.030
  P_VZ: 15.635
  eta_z: 99.687
disputed:
  j_bn_max: {published: 0.529, why: "The 2017 program multiplies j_wt by cos alpha_n cos beta instead of cos alpha_wt cos beta_b."}
  j_bn_min: {published: 0.332, why: "As j_bn_max."}
  J_red: {published: 10.04885, why: "Not J_1 + J_2/u^2 of the report's own J; cause not found."}
