title: "DIN 3990-11: case hardened helical pair 17/38, pitting"
source:
  document: A course exercise, it seems; its origin is not stated
  transcribed_from: GitHub hanslhansl/din3990, tests/test_1.py, test_MEL_2023_24
standard: DIN 3990:1987
inputs:
  din_method: part_11
  z: [17, 38]
  m_n: 3
  beta: 15
  x: [0.2, -0.2]
  b: 40
  rho_fP_star: 0.375
  din_quality: 6
  flank_finish: cut
  material: Eh
  sigma_Hlim: 1300
  P: 7.3
  n_1: 1274.117647
  N_L: 1e9
  K_A: 1.1
  K_Hbeta: 1.3
  K_Halpha: 1
  # Not published, and without effect on S_H.
  sigma_FE: 860
  Rz_root: 16
expected:
  S_H: [null, 2.058]
notes:
  - A weak reference, but the only one that tells Z_beta = sqrt(cos beta) from its reciprocal.
  - The pair is rated for endurance; N_L is any number beyond the knees.
