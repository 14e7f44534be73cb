title: 'STplus 11.1F: spur 36/54, static strength, ISO 6336:1996'
source:
  document: FVA STplus 11.1F, listing kst_b_rerun, sheet 30
  transcribed_from: GitHub tkuhn39/semesterthesis, data/stplus/kst_b_rerun/report.sta.txt (commit edc7165)
standard: ISO 6336:1996
inputs:
  z: [36, 54]
  m_n: 2
  a: 91.5
  b: [22, 20]
  x: [0.2407, 0.554]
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
  n_1: 1000
  L_h: 10000
  K_A: 1
  nu_40: 100
  K_Hbeta: 1.117
  T_1: 8000
expected:
  K_v: 1.03
  sigma_H: [7706.4, 7456.2]
  sigma_H0: 6969.3
  sigma_HP_static: [2336.0, 2336.0]
  S_H_static: [0.303, 0.313]
  sigma_F: [21436, 19919]
  sigma_F0: [19167, 17811]
  Y_deltarelT_static: [0.984, 1.0]
  sigma_FP_static: [2116.3, 2150.3]
  S_F_static: [0.099, 0.108]
notes:
  - The load is far beyond what this pair could carry; the case tests arithmetic only.
