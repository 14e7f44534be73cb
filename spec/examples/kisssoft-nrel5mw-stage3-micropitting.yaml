title: "KISSsoft NREL 5 MW stage 3: micropitting"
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
  micropitting: true
  Ra_flank: 0.60
  lubrication: dip
  theta_oil: 80.0
  nu_100: 19.0
  rho_15: 890.0
  B_M_SI: 13780
  micropitting_stage: 10
  theta_oil_test: 90.0
  S_lambdamin: 2.0
agreement: {absolute: 0, relative: 0.005}
expected:
  E_r: 226374
  alpha_38: 2.162e-8
  X_R: 0.712
  mu_m: 0.030
  H_loss: 0.106
  X_Ca_film: 1.000
  theta_M: 85.0
  eta_M: 0.0252
  point_Y: A
  d_Y: [330.798, 1395.376]
  rho_nY: 37.122
  X_Y: 0.889
  p_HY: 783.093
  p_dynY: 1014.701
  h_Y: 0.632
  lambda_GF: 1.053
  S_lambda: 7.360
notes:
  - "The published figures follow ISO/TR 15144-1:2014, the forerunner of ISO/TS 6336-22."
  - "B_M_SI is the value in the report's scuffing part. With the default, the film is 3 % thinner."
  - "The report states no required safety; 2 is the upper end of what is usual."
