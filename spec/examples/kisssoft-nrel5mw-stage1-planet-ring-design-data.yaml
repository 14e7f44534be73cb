title: "KISSsoft NREL 5 MW stage 1, planet and ring: design data"
source:
  document: "KISSsoft Release 03/2017 A report, NREL 5 MW reference gearbox"
  transcribed_from: "gfsReboucas/Drivetrain @NREL_5MW/stage_01.rtf (commit 2a41bf1)"
standard: ISO 6336:2006
inputs:
  z: [17, -56]
  m_n: 45.0000
  alpha_n: 20.0000
  beta: 0.0000
  b: 491.00
  a: 863.000
  x: [0.8021, null]
  d_a: [905.470, 2475.118]
  h_fP_star: 1.250
  rho_fP_star: [0.380, 0.300]
  A_sn_upper: [-0.175, -0.430]
  A_sn_lower: [-0.255, -0.590]
  z_0: [null, 36]
  d_i: [408.99, 2994.24]
  b_s: [null, 122.75]
  tolerance_standard: 1995
  tolerance_class: 6
  Rz_root: 20.00
  material: [Eh, V]
  material_quality: MQ
  HRC: [61, null]
  HB: [null, 240]
  sigma_Hlim: [1500.00, 700.00]
  sigma_Flim: [430.00, 290.00]
  yield_strength: [850.00, 1000.00]
  F_t: 779454.877
  n_1: 39.859
  L_h: 175200.00
  K_A: 1.25
  K_gamma: 1.10
  K_v: 1.05
  K_Hbeta: 1.15
  nu_40: 220.00
  S_Hmin: 1.25
  S_Fmin: 1.56
  N_M: [1, 3]
  root_loading: [alternating, pulsating]
  A_a: 0.045            # js7
  A_da: -0.010          # signed: the ring's bore grows by 0.010
  D_M: [110.000, 80.000]
  theta_oil: 75.0
  nu_100: 19.00
  rho_15: 890
  X_R_form: diameter
  Ra_flank: [0.60, 1.05]
# The band is that of the tooth loss. The sizes agree far more closely.
agreement: {absolute: 0.002, relative: 0.002}
expected:
  F_ax: 0.0
  F_rad: 283698.506
  F_bn: 829478.6
  F_tw: 792551.164
  F_radw: 244739.454
  zeta_a: [0.416, 0.035]
  zeta_f: [-0.037, -0.711]
  K_ga: [0.304, 0.010]
  s_n: [96.962, 54.264]
  s_an_upper: [26.389, 37.988]
  s_an_lower: [26.286, 37.828]
  s_chord: [96.702, 54.260]
  s_chord_upper: [96.527, 53.830]
  s_chord_lower: [96.447, 53.670]
  h_chord: [73.305, 22.146]
  k_span: [3, 8]
  W_k_nominal: [367.520, -1047.070]
  W_k_upper: [367.356, -1047.474]
  W_k_lower: [367.281, -1047.624]
  d_MW: [807.273, -2589.383]
  D_M_ideal: [106.193, 75.932]
  M_rK_nominal: [506.303, -1222.689]
  M_dK_nominal: [1008.755, -2445.378]
  M_dK_upper: [1008.484, -2446.539]
  M_dK_lower: [1008.360, -2446.970]
  d_MK: [840.376, -2555.762]
  a_tight_upper: -863.958
  a_tight_lower: -864.335
  j_wt_max: 0.859
  j_wt_min: 0.567
  j_r_max: 1.380
  j_r_min: 0.913
  c_nominal: [23.074, 12.213]
  c_max: [23.934, 12.613]
  c_min: [23.620, 12.408]
  d_Nf_upper: [749.265, -2594.237]
  d_Nf_lower: [749.084, -2594.493]
  d_Ff_upper: [748.402, -2663.653]
  d_Ff_lower: [748.224, -2664.013]
  c_F_min: [0.341, 34.580]
  epsilon_alpha_max: 1.279
  epsilon_alpha_min: 1.277
  mass: [1500.937, 7028.746]
  J_gear: [156.02820, 13708.81160]
  mu_mz: 0.045
  H_V: 0.161
  P_VZ: 8.986
disputed:
  v_ga: {published: [0.016, 0.490], why: "The two tip values are exchanged, and 0.490 is 2.6 % above the report's own K_ga times v_w."}
  j_bn_max: {published: 0.807, why: "The 2017 program multiplies j_wt by cos alpha_n cos beta instead of cos alpha_wt cos beta_b."}
  j_bn_min: {published: 0.533, why: "As j_bn_max."}
notes:
  - "The report prints the ring's dimensions and a_tight without a sign. For the ring k_span counts tooth spaces."
