title: "Shigley example 14-4: through hardened spur pair 17/52, 4 hp"
source:
  document: Shigley's Mechanical Engineering Design, example 14-4
  transcribed_from: r3kste/pydome, tests/gears/test_spur.py
standard: AGMA 2001-D04
inputs:
  z: [17, 52]
  P_d: 10
  alpha_n: 20
  b: 1.5 in
  P: 4 hp
  n_1: 1800
  N_L: [1.0e+8, 3.2692e+7]
  Q_v: 6
  K_o: 1
  K_s: [1.043, 1.052]
  enclosure: commercial
  material: V
  agma_grade: 1
  HB: [240, 200]
  reliability: 0.90
  C_p: 2300
  I: 0.121
  J: [0.30, 0.40]
agreement: {absolute: 0, relative: 0.003}
expected:
  d_w_inch: [1.700, 5.200]
  v_t: 801.1
  W_t: 164.8
  K_v: 1.377
  K_m: 1.22
  Y_N: [0.977, 0.996]
  Z_N: [0.948, 0.973]
  K_R: 0.85
  C_H_2: 1.005
  s_at: [31350, 28260]
  s_ac: [106400, 93500]
  s_t: [6417, 4854]
  s_c: [70360, 70660]
notes:
  - The book carries rounded factors forward. Its safety factors were not seen.
  - "Three factors are the book's own and so are given: I at the pitch point (AGMA 908 gives 0.099), J from a chart, and K_s from the book's formula."
  - The book gives the pinion's load cycles; the wheel's follow from the ratio.
