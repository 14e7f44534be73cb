title: "ISO 6336-6:2019 Annex C: crane boom hoist, 42 bins"
source:
  document: "ISO 6336-6:2019, Annex C"
  transcribed_from: "an unofficial transcription; Tables 4 and C.2 as typed up in gfsReboucas/Drivetrain (commit 4a88df3)"
standard: ISO 6336:2019
inputs:
  z: [17, 60]
  m_n: 8.467
  alpha_n: 25.0
  beta: 15.5
  a: 339.727
  b: 152.4
  d_a: [169.212, 544.132]
  x: [0.172, null]
  h_fP_star: 1.35
  rho_fP_star: 0.24
  tolerance_class: 6
  material: Eh
  flank_modification: optimised
  n_1: 35.2
  K_A: 1.0
  K_v: 1.0
  K_Halpha: 1.0
  sigma_Hlim: 1500.0
  Z_L: 1.02
  Z_v: 0.943
  Z_R: 1.01
  sigma_Flim: 461.0
  Y_deltarelT: 1.0
  Y_RrelT: 1.054
  Y_X: 0.967
  spectrum_curve: test_gear
  above_static: continued
spectrum:
  - {T_1: 25423, L_h: 1.0435, sigma_H_1: 1842.4, K_Hbeta: 1.31}
  - {T_1: 25346, L_h: 0.60873, sigma_H_1: 1838.4, K_Hbeta: 1.31}
  - {T_1: 25268, L_h: 0.39132, sigma_H_1: 1838.4, K_Hbeta: 1.31}
  - {T_1: 25191, L_h: 0.60873, sigma_H_1: 1835.3, K_Hbeta: 1.31}
  - {T_1: 25113, L_h: 1.2175, sigma_H_1: 1831.4, K_Hbeta: 1.31}
  - {T_1: 25028, L_h: 0.60873, sigma_H_1: 1827.5, K_Hbeta: 1.31}
  - {T_1: 24935, L_h: 0.39132, sigma_H_1: 1824.3, K_Hbeta: 1.31}
  - {T_1: 24834, L_h: 0.82613, sigma_H_1: 1820.4, K_Hbeta: 1.31}
  - {T_1: 24726, L_h: 1.2175, sigma_H_1: 1816.5, K_Hbeta: 1.31}
  - {T_1: 24609, L_h: 1.4349, sigma_H_1: 1813.3, K_Hbeta: 1.31}
  - {T_1: 24478, L_h: 1.0435, sigma_H_1: 1809.4, K_Hbeta: 1.31}
  - {T_1: 24330, L_h: 1.0435, sigma_H_1: 1801.6, K_Hbeta: 1.31}
  - {T_1: 24168, L_h: 0.82613, sigma_H_1: 1798.4, K_Hbeta: 1.31}
  - {T_1: 23989, L_h: 1.1305, sigma_H_1: 1790.6, K_Hbeta: 1.31}
  - {T_1: 23796, L_h: 2.261, sigma_H_1: 1783.5, K_Hbeta: 1.31}
  - {T_1: 23579, L_h: 2.0436, sigma_H_1: 1775.7, K_Hbeta: 1.31}
  - {T_1: 23338, L_h: 2.6958, sigma_H_1: 1764.7, K_Hbeta: 1.31}
  - {T_1: 23075, L_h: 3.8263, sigma_H_1: 1756.9, K_Hbeta: 1.31}
  - {T_1: 22788, L_h: 2.8697, sigma_H_1: 1745.1, K_Hbeta: 1.31}
  - {T_1: 22478, L_h: 7.0873, sigma_H_1: 1734.1, K_Hbeta: 1.31}
  - {T_1: 22137, L_h: 7.8265, sigma_H_1: 1718.4, K_Hbeta: 1.31}
  - {T_1: 21765, L_h: 3.6089, sigma_H_1: 1706.7, K_Hbeta: 1.31}
  - {T_1: 21362, L_h: 8.6961, sigma_H_1: 1691.0, K_Hbeta: 1.31}
  - {T_1: 20928, L_h: 9.2179, sigma_H_1: 1671.4, K_Hbeta: 1.31}
  - {T_1: 20463, L_h: 4.522, sigma_H_1: 1654.9, K_Hbeta: 1.31}
  - {T_1: 19959, L_h: 10.348, sigma_H_1: 1634.5, K_Hbeta: 1.31}
  - {T_1: 19416, L_h: 11.001, sigma_H_1: 1610.2, K_Hbeta: 1.31}
  - {T_1: 18835, L_h: 8.6961, sigma_H_1: 1585.1, K_Hbeta: 1.31}
  - {T_1: 18215, L_h: 8.957, sigma_H_1: 1559.2, K_Hbeta: 1.31}
  - {T_1: 17556, L_h: 12.914, sigma_H_1: 1533.3, K_Hbeta: 1.31}
  - {T_1: 16851, L_h: 13.74, sigma_H_1: 1502.7, K_Hbeta: 1.31}
  - {T_1: 16099, L_h: 14.523, sigma_H_1: 1466.7, K_Hbeta: 1.31}
  - {T_1: 15301, L_h: 15.305, sigma_H_1: 1429.8, K_Hbeta: 1.31}
  - {T_1: 14456, L_h: 11.914, sigma_H_1: 1400.0, K_Hbeta: 1.32}
  - {T_1: 13564, L_h: 12.435, sigma_H_1: 1366.3, K_Hbeta: 1.34}
  - {T_1: 12619, L_h: 17.566, sigma_H_1: 1327.8, K_Hbeta: 1.37}
  - {T_1: 11619, L_h: 18.653, sigma_H_1: 1288.6, K_Hbeta: 1.4}
  - {T_1: 10565, L_h: 19.523, sigma_H_1: 1249.4, K_Hbeta: 1.44}
  - {T_1: 9456, L_h: 20.349, sigma_H_1: 1203.1, K_Hbeta: 1.49}
  - {T_1: 8294, L_h: 13.175, sigma_H_1: 1150.6, K_Hbeta: 1.56}
  - {T_1: 7069, L_h: 7.6526, sigma_H_1: 1096.5, K_Hbeta: 1.66}
  - {T_1: 5782, L_h: 0.52177, sigma_H_1: 1033.7, K_Hbeta: 1.8}
expected:
  sigma_HP_ref: 1457
  sigma_FP_ref: 940
  S_H: [1.275, null]
notes:
  - "Only the pinion's damage sum for pitting is published. Its stresses are given here as those of Table C.2 divided by 1.275; worked out from the geometry they are 0.85 % lower, and the example prints neither K_v nor K_Halpha."
  - "The hours are the measured seconds times 156.53, the ratio of 30 years to 70 days. Bins without load cycles are left out."
  - "The source has a cutter with a full tip radius; rho_fP_star, flank_modification, K_v and K_Halpha are assumed, and affect no expected value."
  - "Printed, but contradictory or unconfirmed: S_H 1.428 and S_F 1.324 in the text, and S_F 1.662 above Table C.3."
