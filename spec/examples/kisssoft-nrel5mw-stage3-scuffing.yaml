title: "KISSsoft NREL 5 MW stage 3: scuffing"
source:
  document: "KISSsoft Release 03/2017 A report, NREL 5 MW reference gearbox"
  transcribed_from: "gfsReboucas/Drivetrain @NREL_5MW/stage_03.rtf (commit 2a41bf1)"
standard: ISO 6336:2006
inputs:
  z: [24, 95]
  m_n: 14.0000
  alpha_n: 20.0000
  beta: 10.0000
  b: 360.00
  a: 861.000
  x: [0.4800, null]
  d_a: [380.747, 1395.376]
  h_fP_star: 1.250
  rho_fP_star: 0.380
  A_sn_upper: [-0.130, -0.240]
  A_sn_lower: [-0.190, -0.340]
  d_i: [179.10, 1193.32]
  b_s: [null, 90.0]
  tolerance_standard: 1995
  tolerance_class: 6
  Rz_flank: 4.80
  Rz_root: 20.00
  material: Eh
  material_quality: MQ
  HRC: 61
  sigma_Hlim: 1500.00
  sigma_Flim: 430.00
  P: 5000.000
  n_1: 1165.9
  L_h: 175200.00
  K_A: 1.25
  K_v: 1.092
  K_Hbeta: 1.150
  K_Halpha: 1.069
  nu_40: 220.00
  S_Hmin: 1.25
  S_Fmin: 1.56
  scuffing_integral: true
  scuffing_flash: true
  Ra_flank: 0.60
  lubrication: dip
  theta_oil: 80.0
  nu_100: 19.0
  rho_15: 890.0
  B_M: 13.78
  driving: pinion
  run_in: true
  scuffing_stage: 14
  S_intSmin: 1.8
  S_Bmin: 2.0
agreement: {absolute: 0, relative: 0.005}
expected:
  w_Bt: 1119.632
  K_Bgamma: 1.274
  epsilon_a: [0.852, 0.611]
  X_M: 50.058
  eta_oil: 30.09
  C_eff: 44.74
  X_alphabeta: 1.016
  mu_mC: 0.030
  X_BE: 0.230
  X_Q: 1.000
  X_Ca: 1.095
  X_E_int: 1.000
  X_epsilon: 0.263
  theta_flaint: 16.25
  theta_M_int: 91.37
  theta_int: 115.75
  theta_intS: 455.17
  S_intS: 3.932
  S_Sl: 10.495
  X_L_fl: 0.843
  mu_m_fl: 0.041
  Gamma_A: -0.379
  Gamma_E: 0.529
  X_Gamma: 0.889
  theta_S: 451.98
disputed:
  Gamma_y:
    published: 0.529
    computed: -0.379
    why: "KISSsoft's peaks follow Formula (5) with the relative curvature of the pitch point in place of the local one. That moves the peak from A to E, with 75.0 K against the report's 75.3 K."
    reproduced_with: {rho_rely: 53.84}
  theta_flm:
    published: 30.20
    computed: 28.99
    why: "The report follows the forerunner, whose buttressing reaches further along the path and whose formula has the angle factor X_alphabeta."
  theta_B:
    published: 169.50
    computed: 168.20
    why: "It follows the peak and the mean of the flash temperature."
    reproduced_with: {rho_rely: 53.84, theta_flm: 30.20}
  S_B:
    published: 4.156
    computed: 4.217
    why: "It follows theta_B."
    reproduced_with: {rho_rely: 53.84, theta_flm: 30.20}
notes:
  - "The published figures follow ISO/TR 13989-1 and -2:2000, the forerunners of ISO/TS 6336-20 and -21."
  - "The report prints X_Gamma for E; it is the same at A."
