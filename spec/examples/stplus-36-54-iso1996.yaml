title: "STplus listing: spur pair 36/54, ISO 6336:1996"
source:
  document: FVA STplus 9.0F, listing kst_b, sheets 6 to 13 and 25
  transcribed_from: GitHub tkuhn39/semesterthesis, data/stplus/kst_b/report.sta.txt
standard: ISO 6336:1996
inputs:
  z: [36, 54]
  m_n: 2
  a: 91.5
  b: [22, 20]
  x: [0.2407, 0.5540]
  x_E: [0.1823, 0.3037]
  d_a: [76.46, 112.95]
  h_K: [0, 0.287]
  h_fP_star: 1.25
  rho_fP_star: [0.25, 0.394]
  f_pb_gear: 10.679
  f_falpha: 10
  B_k: 1
  material: Eh
  E: 210000
  density: 7850
  sigma_Hlim: 1460
  sigma_FE: 860
  Rz_flank: 5
  Rz_root: 20
  P: 400
  n_1: 1000
  L_h: 10000
  K_A: 1
  nu_40: 100
  K_Hbeta: 1.12
agreement: {absolute: 0.001, relative: 0.005}
expected:
  d_Na: [76.46, 112.376]
  d_f: [67.729, 104.215]
  F_t: 106103.3
  epsilon_alpha: 1.188
  C_B: 0.90
  c_prime: 14.2
  c_gamma_alpha: 16.2
  N: 0.105
  K_v: 1.03
  K_Halpha: 1.00
  Z_H: 2.342
  Z_epsilon: 0.968
  Z_B: 1.034
  Z_D: 1.000
  sigma_H0: 4815.7
  sigma_H: [5327.4, 5154.5]
  Z_L_ref: 0.966
  Z_R_ref: 0.955
  Z_v_ref: 0.976
  Z_NT: [0.927, 0.938]
  sigma_HG: [1218.8, 1234.0]
  S_H: [0.229, 0.239]
  Y_F: [1.932, 1.603]
  Y_S: [1.964, 2.000]
  sigma_F0: [9151.8, 8504.1]
  Y_deltarelT: [1.002, 1.000]
  Y_RrelT: [0.957, 0.957]
  Y_NT: [0.899, 0.907]
  sigma_FG: [741.8, 746.0]
  S_F: [0.072, 0.078]
  Y_Fa: [2.257, 1.893]
  Y_Sa: [1.859, 1.889]
  Y_epsilon: 0.882
disputed:
  K_Fbeta:
    published: 1.09
    computed: 1.096
    why: The listing prints K_Hbeta as 1.12, while its contact stresses show that it works with 1.117.
    reproduced_with: {K_Hbeta: 1.117}
  sigma_F:
    published: [10244, 9519.3]
    computed: [10296, 9568]
    why: It follows K_Fbeta, and is 0.51 % above the printed figure.
    reproduced_with: {K_Hbeta: 1.117}
notes:
  - The load is far beyond what this pair could carry; the case tests arithmetic only.
  - >-
    The listing states DIN quality 7, which is no ISO class, so its base pitch deviation is entered. The
    profile form deviation is that of quality 7, and B_k is 1 for gears this coarse.
  - K_Hbeta is entered as printed, to three figures. The listing finds it by a method D that is not covered.
  - h_K is the chamfer that gives the listing's active tip diameter.
  - Y_Fa, Y_Sa and Y_epsilon come from the listing's sheet for a classification rule with the same formulas.
