title: "AGMA 2101-E25 annex B: carburized helical pair 15/63, with given geometry factors"
source:
  document: ANSI/AGMA 2101-E25, annex B
  transcribed_from: afuentesaz/AGMAStandards, Examples.cs and SelfTest.cs
standard: AGMA 2101-D04
inputs:
  z: [15, 63]
  m_n: 4.5
  alpha_n: 20
  beta: 11
  b: 76.2
  a: 182.88
  x: [0.5, null]
  k_tip: -0.1
  n_1: 1450
  T_1: 1494
  L_h: 10000
  A_v: 6
  K_o: 1
  lead_corrected: true
  enclosure: precision
  bearing_span: 331.72
  pinion_offset: 67.56
  I: 0.231
  J: [0.505, 0.521]
  Z_E: 190
  material: Eh
  agma_grade: 2
  reliability: 0.99
  life_curve: general
agreement: {absolute: 0, relative: 2.0e-5}
expected:
  d: [68.763374, 288.806171]
  d_w_1: 70.338462
  v_w: 5.340224
  F_wt: 42480.314682
  P: 226.854406
  K_v: 1.078395
  K_Hpf: 0.108324
  K_Hpm: 1.100000
  K_Hma: 0.105069
  K_H: 1.17938
  sigma_ac: [1550, 1550]
  sigma_at: [450, 450]
  Z_N: [0.902401, 0.932688]
  Y_N: [0.93988, 0.964201]
  sigma_H_1: 1255.114556
  S_H: [1.114417, 1.15182]
  sigma_F: [306.271849, 296.866188]
  S_F: [1.38095, 1.461569]
  P_azu: [281.736437, 300.965462]
  P_ayu: [313.274509, 331.563391]
  C_SF: 1.241926
  K_SF: 1.38095
notes:
  - The example is of the next edition. Every factor that it uses has the same formula in D04.
  - The transcription has no profile shift or tool, so x and k_tip are placeholders that affect no expected value. I and J are given, so this case does not test AGMA 908.
  - The band is the error of the rounded factors that the annex carries forward.
