title: "Shigley example 14-5, first half: helical pair 17/52, 30 degrees, 4 hp"
source:
  document: Shigley's Mechanical Engineering Design, example 14-5
  transcribed_from: a public restatement of the opening of the solution
standard: AGMA 2001-D04
inputs:
  z: [17, 52]
  P_nd: 10
  alpha_n: 20
  beta: 30
  b: 1.5 in
  P: 4 hp
  n_1: 1800
  Q_v: 6
  N_L: [1.0e+8, 3.2692e+7]
  enclosure: commercial
  material: V
  agma_grade: 1
  HB: [240, 200]
agreement: {absolute: 0, relative: 0.001}
expected:
  P_d: 8.660
  d_w_inch: [1.963, 6.005]
  v_t: 925
  W_t: 142.7
  B_v: 0.8255
  C_dyn: 59.77
  K_v: 1.404
  alpha_t: 22.80
notes:
  - The rest of the solution was not seen. The inputs from N_L on are those of example 14-4, and affect no expected value.
