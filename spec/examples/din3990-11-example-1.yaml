title: "DIN 3990-11 example 1: industrial helical stage 23/113, 1500 kW"
source:
  document: DIN 3990-11:1989, worked example 1
  transcribed_from: GitHub hanslhansl/din3990, tests/test_1.py
standard: DIN 3990:1987
inputs:
  din_method: part_11
  z: [23, 113]
  m_n: 16
  beta: 7
  x: [0.313, -0.071]
  b: 480
  h_fP_star: [1.4, 1.25]
  rho_fP_star: [0.4, 0.25]
  pr: [0.32, 0]
  d_Na: [null, 1851.306]
  din_quality: 6
  Rz_flank: [6, 12]
  Rz_root: [6, 12]
  flank_finish: [finished, cut]
  material: [Eh, V]
  HB: [null, 266]
  sigma_Hlim: [1500, 740]
  sigma_FE: [860, 590]
  P: 1500
  n_1: 275.2
  N_L: 1e9
  K_A: 1.25
  f_ma: 10
  contact_pattern: favourable
  shaft_arrangement: e
  pinion_stiffens_shaft: false
  bearing_span: 1125
  pinion_offset: 169.875
  d_sh: 370
expected:
  S_H: [2.1, 1.2]
  S_F: [4.8, 3.3]
notes:
  - Only these four results were transcribed, to two figures.
  - >-
    The source counts contact up to the wheel's tip, so d_Na is entered as its tip diameter. It gives no
    angle for the protuberance flank; with the default one, the pinion's undercut would shorten the path of
    contact and lower S_H by 4 %.
  - The example is rated for endurance; N_L is any number beyond the knees.
  - The transcription gives one roughness for each gear, which is used for flank and root.
