title: "STplus: Lewis parabola of the spur pair 51/52, loaded at the highest point of single contact"
source:
  document: FVA STplus listing kst_e (11.0F)
  transcribed_from: tkuhn39/semesterthesis, data/stplus/*/report.sta.txt
standard: AGMA 2101-D04
inputs:
  z: [51, 52]
  m_n: 1
  a: 52
  x: [0.2, null]
  x_E: [-0.203, 0.0117]
  d_a: [52.894, 53.788]
  h_fP_star: [1.1, 1.25]
  rho_fP_star: [0.2, 0.2]
  load_sharing: true
  b: 15
  T_1: 10
  n_1: 1000
  L_h: 10000
  A_v: 7
  enclosure: commercial
  material: Eh
  agma_grade: 2
agreement: {absolute: 0.0015, relative: 0}
expected:
  phi_nL: [23.222, 22.702]
  s_F_star: [1.974, 2.124]
  h_F_star: [1.649, 1.534]
notes:
  - d_a is the listing's active tip diameter. x and the inputs from b on are placeholders that affect no expected value.
