title: "STplus: Lewis parabola of the spur pair 16/24, loaded at the highest point of single contact"
source:
  document: FVA STplus listing fzg_c (11.1F)
  transcribed_from: tkuhn39/semesterthesis, data/stplus/*/report.sta.txt
standard: AGMA 2101-D04
inputs:
  z: [16, 24]
  m_n: 4.5
  a: 91.5
  x: [0.18, null]
  x_E: [0.1559, 0.1454]
  d_a: [82.45, 118.35]
  h_fP_star: [1.39, 1.39]
  rho_fP_star: [0.25, 0.25]
  load_sharing: true
  b: 20
  T_1: 100
  n_1: 1000
  L_h: 10000
  A_v: 7
  enclosure: commercial
  material: Eh
  agma_grade: 2
agreement: {absolute: 0.0015, relative: 0}
expected:
  phi_nL: [23.206, 22.975]
  s_F_star: [1.855, 2.018]
  h_F_star: [1.245, 1.310]
notes:
  - d_a is the listing's active tip diameter. x and the inputs from b on are placeholders that affect no expected value.
