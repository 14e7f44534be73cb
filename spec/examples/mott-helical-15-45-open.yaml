title: "Mott example problem 10-3: mesh alignment factor, open gearing"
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
  enclosure: open
  material: V
  agma_grade: 1
  HB: 300
agreement: {absolute: 0, relative: 0}
expected:
  K_Hma: 0.287
notes:
  - The pair of mott-helical-15-45-factors, whose notes apply.
