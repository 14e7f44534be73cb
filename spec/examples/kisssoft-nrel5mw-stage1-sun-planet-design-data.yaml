title: "KISSsoft NREL 5 MW stage 1, sun and planet: design data"
source:
  document: "KISSsoft Release 03/2017 A report, NREL 5 MW reference gearbox"
  transcribed_from: "gfsReboucas/Drivetrain @NREL_5MW/stage_01.rtf (commit 2a41bf1)"
standard: ISO 6336:2006
inputs:
  z: [17, 19]
  m_n: 45.0000
  alpha_n: 20.0000
  beta: 0.0000
  b: 491.00
  a: 863.000
  x: [null, 0.6170]
  d_a: [905.470, 978.808]
  h_fP_star: 1.250
  rho_fP_star: 0.380
  A_sn_upper: -0.175
  A_sn_lower: -0.255
  d_i: [408.99, 482.33]
  b_s: [122.75, null]
  tolerance_standard: 1995
  tolerance_class: 6
  Rz_root: 20.00
  material: Eh
  material_quality: MQ
  HRC: 61
  sigma_Hlim: 1500.00
  sigma_Flim: 430.00
  F_t: 779454.877
  n_1: 39.859
  L_h: 175200.00
  K_A: 1.25
  K_gamma: 1.10
  K_v: 1.01
  K_Hbeta: 1.15
  nu_40: 220.00
  S_Hmin: 1.25
  S_Fmin: 1.56
  N_M: [1, 3]
  root_loading: [alternating, pulsating]
  A_a: 0.045            # js7
  A_da: -0.010
  D_M: [110.000, 95.000]
  theta_oil: 75.0
  nu_100: 19.00
  rho_15: 890
  X_R_form: diameter
  Ra_flank: 0.60
# The band is that of the tooth loss. The sizes agree far more closely.
agreement: {absolute: 0.002, relative: 0.002}
expected:               # order [planet, sun], as in the case
  F_ax: 0.0
  F_rad: 283698.506
  F_bn: 829478.6
  F_tw: 731585.690
  F_radw: 390918.311
  zeta_a: [0.573, 0.491]
  zeta_f: [-0.967, -1.341]
  K_ga: [0.387, 0.302]
  s_n: [96.962, 90.897]
  s_an_upper: [26.389, 32.405]
  s_an_lower: [26.286, 32.307]
  s_chord: [96.702, 90.726]
  s_chord_upper: [96.527, 90.551]
  s_chord_lower: [96.447, 90.471]
  h_chord: [73.305, 64.317]
  k_span: [3, 3]
  W_k_nominal: [367.520, 363.082]
  W_k_upper: [367.356, 362.917]
  W_k_lower: [367.281, 362.842]
  d_MW: [807.273, 881.586]
  D_M_ideal: [106.193, 94.950]
  M_rK_nominal: [506.303, 526.983]
  M_dK_nominal: [1008.755, 1050.690]
  M_dK_upper: [1008.484, 1050.390]
  M_dK_lower: [1008.360, 1050.253]
  M_dR_upper: [1008.484, 1050.390]
  M_dR_lower: [1008.360, 1050.253]
  M_d3R_upper: [1004.651, 1047.127]
  d_MK: [840.376, 910.266]
  a_tight_upper: 862.651
  a_tight_lower: 862.491
  j_wt_max: 0.591
  j_wt_min: 0.325
  j_r_max: 0.554
  j_r_min: 0.304
  c_nominal: [11.250, 11.250]
  c_max: [11.650, 11.650]
  c_min: [11.445, 11.445]
  d_Nf_upper: [762.611, 845.414]
  d_Nf_lower: [762.478, 845.291]
  d_Ff_upper: [748.402, 825.654]
  d_Ff_lower: [748.224, 825.506]
  c_F_min: [null, 9.818]
  epsilon_alpha_max: 1.115
  epsilon_alpha_min: 1.114
  mass: [1500.937, 1680.788]
  J_gear: [156.02820, 214.70593]
  H_V: 0.181
  mu_mz: 0.041
  P_VZ: 9.272
disputed:
  v_ga: {published: [0.513, 0.658], why: "The report prints the two tip values exchanged: they contradict its own K_ga."}
  j_bn_max: {published: 0.556, why: "The 2017 program multiplies j_wt by cos alpha_n cos beta instead of cos alpha_wt cos beta_b."}
  j_bn_min: {published: 0.305, why: "As j_bn_max."}
notes:
  - "P_VZ is that of one mesh. With the ring mesh and three planets the report gives 54.775 kW and an efficiency of 0.989."
