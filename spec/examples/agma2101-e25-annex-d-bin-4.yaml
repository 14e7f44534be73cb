title: "AGMA 2101-E25 annex D.2: bin 4 of the load spectrum"
source:
  document: ANSI/AGMA 2101-E25, annex D.2
  transcribed_from: afuentesaz/AGMAStandards, Examples.cs and SelfTest.cs
standard: AGMA 2101-D04
inputs:
  z: [15, 63]
  m_n: 4.5
  beta: 11
  b: 76.2
  a: 182.88
  x: [0.5, null]
  k_tip: -0.1
  n_1: 2136
  T_1: 1000
  L_h: 1500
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
agreement: {absolute: 0, relative: 2.0e-5}
expected:
  K_v: 1.093105
  sigma_H_1: 1033.83224837
  sigma_F_1: 207.797586
notes:
  - The pair of agma2101-e25-annex-b, whose notes apply.
