title: "KISSsoft NREL 5 MW stage 3: tooth flank fracture"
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
  flank_fracture: true
  CHD: 0.50
  HV_core: 342
  R_m_core: 1200
  hardness_profile: Lang
  A_FF_limit: 0.8
agreement: {absolute: 0, relative: 0.005}
expected:
  point_FF: [A, A]
  rho_FF: [37.122, 37.122]
  X_CP: [0.889, 0.889]
  p_HFF: [783.093, 783.093]
  p_dynFF: [1014.701, 1014.701]
  y_FF: [1.1, 1.1]
  K_material: [1.026, 1.042]
  tau_per: [146.951, 149.164]
  tau_eff: [165.518, 165.518]
  A_FF_max: [1.166, 1.150]
notes:
  - "The published figures follow ISO/DTR 19042-1:2016, the draft of ISO/TS 6336-4."
  - "The report states no limit. Against 0.8, from which fractures have occurred in tests, this thin case fails."
