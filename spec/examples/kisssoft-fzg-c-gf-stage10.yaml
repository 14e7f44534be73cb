title: "KISSsoft FZG C-GF reference film, failure stage 10"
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
  T_GFT: 265.1
  theta_M_GFT: 127.7
  theta_B_GFT: 251.7
  h_GFT: 0.051
  lambda_GFT: 0.102
  lambda_GFP: 0.143
notes:
  - "The published figures follow ISO/TR 15144-1:2014, the forerunner of ISO/TS 6336-22."
  - "They depend on the oil alone. The gears are those of the report in which they are printed."
  - "The report does not print the data of the test pair, which are partly recalled."
