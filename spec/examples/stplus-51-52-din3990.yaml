title: "STplus listing: spur pair 51/52, steel on polyamide, DIN 3990 method B"
source:
  document: FVA STplus 11.0F, listing kst_e, sheets 6 to 13 and 16
  transcribed_from: GitHub tkuhn39/semesterthesis, data/stplus/kst_e/report.sta.txt
standard: DIN 3990:1987
inputs:
  z: [51, 52]
  m_n: 1
  a: 52
  b: [17, 15]
  x: [0.2034, 0.3143]
  x_E: [-0.2030, 0.0117]
  d_a: [52.894, 54.022]
  h_K: [0, 0.117]
  h_fP_star: [1.1, 1.25]
  rho_fP_star: 0.2
  din_quality: 7
  material: [Eh, GG]
  E: [210000, 2300]
  nu: [0.3, 0.5]
  density: 7850
  sigma_Hlim: [1460, 70]
  sigma_FE: [860, 70]
  Rz_root: 20
  T_2: 10
  n_1: 1000
  N_L: [6.118e+6, 6.0e+6]
  K_A: 1
  K_v: 1.56
  K_Hbeta: 1.19
  K_Halpha: 1
  K_Falpha: 1
  Z_LvR: 1
agreement: {absolute: 0.001, relative: 0.005}
expected:
  d_Na: [52.894, 53.788]
  d_f: [48.394, 49.523]
  F_t: 384.6
  epsilon_alpha: 1.154
  f_pb: 9.570
  C_B: 0.84
  N: 1.258
  K_Fbeta: 1.16
  Z_H: 2.400
  Z_E: 31.038
  Z_epsilon: 0.974
  Z_B: 1.009
  Z_D: 1.008
  sigma_H0: 72.4
  sigma_H: [99.6, 99.5]
  Z_N: [1.172, null]
  sigma_HG: [1711.4, null]
  S_H: [17.184, null]
  s_Fn_star: [2.068, 2.197]
  rho_F_star: [0.404, 0.381]
  h_Fe_star: [1.762, 1.614]
  h_Fa: [1.980, 1.826]
  Y_F: [2.417, 1.970]
  Y_S: [1.819, 1.984]
  q_s: [2.56, 2.88]
  sigma_F0: [99.5, 100.2]
  sigma_F: [180.1, 181.4]
  Y_deltarelT: [1.001, null]
  Y_RrelT: [0.957, null]
  Y_NT: [1.000, null]
  sigma_FG: [823.2, null]
  S_F: [4.571, null]
  Y_Fa: [2.694, 2.211]
  Y_Sa: [1.759, 1.904]
  Y_epsilon: 0.900
notes:
  - >-
    A plastic wheel is outside DIN 3990. GG only fills the place of its material: the wheel's strength and
    safety factors mean nothing here and are not compared.
  - K_v, K_Hbeta and Z_LvR are entered as printed. The listing finds K_Hbeta by a method D that is not covered.
  - The listing has no density for the wheel; N follows with that of steel.
  - h_K is the chamfer that gives the listing's active tip diameter.
  - Y_Fa, Y_Sa and Y_epsilon come from the listing's sheet for a classification rule with the same formulas.
