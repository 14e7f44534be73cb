title: 'STplus 11.1F: spur 36/54, 32 bins, ISO 6336-6:2006'
source:
  document: FVA STplus 11.1F, listing kst_b_rerun, sheets 2, 3, 31 and 32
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
  P: 400
  n_1: 1000
  K_A: 1
  nu_40: 100
  K_Hbeta: 1.117
expected:
  S_H: [0.19, 0.2]
  S_F: [0.05, 0.05]
  S_H_peak: [0.34, 0.35]
  S_F_peak: [0.12, 0.13]
spectrum:
  - {T_1: 6400.3, L_h: 36}
  - {T_1: 6380.8, L_h: 21}
  - {T_1: 6361.4, L_h: 16}
  - {T_1: 6341.9, L_h: 21}
  - {T_1: 6322.4, L_h: 42}
  - {T_1: 6301.0, L_h: 8}
  - {T_1: 6277.3, L_h: 31}
  - {T_1: 6252.1, L_h: 29}
  - {T_1: 6225.0, L_h: 44}
  - {T_1: 6195.6, L_h: 49}
  - {T_1: 6162.4, L_h: 36}
  - {T_1: 6125.3, L_h: 36}
  - {T_1: 6084.4, L_h: 29}
  - {T_1: 6039.4, L_h: 39}
  - {T_1: 5974.4, L_h: 81}
  - {T_1: 5936.2, L_h: 73}
  - {T_1: 5875.5, L_h: 94}
  - {T_1: 5809.4, L_h: 135}
  - {T_1: 5736.8, L_h: 99}
  - {T_1: 5658.9, L_h: 250}
  - {T_1: 5573.0, L_h: 276}
  - {T_1: 5479.4, L_h: 128}
  - {T_1: 5378.2, L_h: 305}
  - {T_1: 5268.5, L_h: 323}
  - {T_1: 5151.7, L_h: 159}
  - {T_1: 5024.8, L_h: 365}
  - {T_1: 4888.1, L_h: 388}
  - {T_1: 4741.8, L_h: 305}
  - {T_1: 4585.6, L_h: 315}
  - {T_1: 4419.8, L_h: 456}
  - {T_1: 4242.2, L_h: 482}
  - {T_1: 4053.1, L_h: 510}
notes:
  - The load is far beyond what this pair could carry; the case tests arithmetic only.
