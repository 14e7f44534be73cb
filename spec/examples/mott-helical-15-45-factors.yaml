title: "Mott example problem 10-3: load and life factors of a helical pair 15/45"
source:
  document: Mott, Machine Elements in Mechanical Design, example problem 10-3
  transcribed_from: the first part of a public design spreadsheet in the book's layout
standard: AGMA 2001-D04
inputs:
  z: [15, 45]
  P_d: 9.66
  beta: 15
  b: 2.427 in
  P: 3.47 hp
  n_1: 400
  L_h: 10000
  Q_v: 7
  enclosure: commercial
  material: V
  agma_grade: 1
  HB: 300
agreement: {absolute: 0, relative: 0}
expected:
  d_w_inch: [1.553, 4.658]
  v_t: 163
  W_t: 704
  B_v: 0.7314
  C_dyn: 65.04
  K_v: 1.14
  K_Hpf: 0.149
  K_Hma: 0.165
  K_m: 1.31
  Y_N: [0.96, 0.98]
  Z_N_1: 0.93
notes:
  - b and Q_v are inferred. b is the printed minimum of two axial pitches, which agrees with the printed b/d of 1.56; Q_v follows from the printed exponent.
  - The material was not seen. It is a placeholder; any steel gives the same expected values.
