title: "AGMA 908-B89 tables: helical pair 17/55, 30 degrees, 25 % long addendum pinion"
source:
  document: AGMA 908-B89, section 7
  transcribed_from: afuentesaz/AGMAStandards, SelfTest908.cs; efirvida/python-gearbox, tests/test_agma908_tables.py
standard: AGMA 2101-D04
inputs:
  z: [17, 55]
  m_n: 1
  beta: 30
  x: [0.25, -0.25]
  A_sn_lower: -0.024
  h_fP_star: 1.25
  rho_fP_star: 0.25
  b: 12.566
  T_1: 5
  n_1: 1000
  L_h: 10000
  A_v: 7
  enclosure: commercial
  material: Eh
  agma_grade: 2
agreement: {absolute: 0, relative: 0}
expected:
  I: 0.224
  J: [0.48, 0.46]
notes:
  - One of the 39 points that the tests run. The tables hold for any module; b gives their overlap ratio of 2.
  - The inputs from T_1 on are placeholders that affect no expected value.
