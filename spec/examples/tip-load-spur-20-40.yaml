title: "A vendor's simplified tip-load rating: spur pair 20/40, 10 kW"
source:
  document: MechanixCalc, "How to Calculate Gear Contact and Tooth-Root Bending Stress (ISO 6336)", worked example
standard: DIN 3990:1987
inputs:
  z: [20, 40]
  m_n: 4
  b: 40
  din_quality: 8
  material: V
  sigma_Hlim: 1200
  sigma_Flim: 320
  P: 10
  n_1: 1500
  K_A: 1.25
  # The calculator's simplifications.
  root_method: c
  Y_epsilon: 1
  K_v_method: c
  K_Hbeta: 1.18
  K_Fbeta: 1.18
  K_Halpha: 1.1
  Z_NT: 1
  Y_NT: 1
  Z_LvR: 1
  Y_deltarelT: 1
  Y_RrelT: 1
agreement: {absolute: 0, relative: 0.01}
expected:
  d: [80, 160]
  a: 120
  T: [63.7, null]
  F_t: 1592
  v: 6.28
  K_v: 1.30
  epsilon_alpha: 1.64
  Y_Fa: [2.78, null]
  Y_Sa: [1.55, null]
  sigma_F: [91, null]
  S_F: [7.0, null]
  Z_H: 2.495
  Z_E: 189.8
  Z_epsilon: 0.888
  sigma_Hw: 527.6
  Z_B: 1.06
  sigma_H: [560, null]
  S_H: [2.1, null]
notes:
  - >-
    The article presents this as ISO 6336:2019, method B. It is a mix of ISO, DIN 3990 and AGMA, and shows
    only that the mix can be entered; it validates no rating to a standard.
  - The article marks its figures as approximate, hence the band of 1 %. It does not state the basic rack.
  - Its K_v follows from DIN quality 8, though it is labelled ISO grade 8. Its K_Hbeta is AGMA's.
