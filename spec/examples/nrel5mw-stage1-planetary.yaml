title: "NREL 5 MW reference gearbox, stage 1: three planets, fixed ring"
source:
  document: "KISSsoft Release 03/2017 A report, NREL 5 MW reference gearbox"
  transcribed_from: "gfsReboucas/Drivetrain @NREL_5MW/stage_01.rtf (commit 4a88df3)"
standard: ISO 6336:2006
kind: planetary
inputs:  # [sun, planet, ring]; K_v as [sun and planet, planet and ring]
  z: [19, 17, -56]
  planets: 3
  fixed: ring
  m_n: 45.0
  b: 491.0
  a: 863.0
  x: [0.617, null, null]
  d_a: [978.808, 905.47, 2475.118]
  rho_fP_star: [0.38, 0.38, 0.3]
  z_0: [null, null, 36]
  d_i: [482.33, 408.99, 2994.24]
  b_s: 122.75
  tolerance_class: 6
  Rz_flank: [4.8, 4.8, 8.0]
  Rz_root: 20.0
  material: [Eh, Eh, V]
  HRC: [61, 61, null]
  HB: [null, null, 240]
  sigma_Hlim: [1500.0, 1500.0, 700.0]
  sigma_Flim: [430.0, 430.0, 290.0]
  yield_strength: [null, null, 1000.0]
  P: 5000.0
  n_carrier: 12.1
  L_h: 175200.0
  K_A: 1.25
  K_gamma: 1.1
  K_v: [1.005363387, 1.05]
  K_Hbeta: 1.15
  nu_40: 220.0
  S_Hmin: 1.25
  S_Fmin: 1.56
expected:
  n_sun: 47.8
  n_rel: [null, 39.9, null]
  T_sun: 999650.9
  T_ring: 2946339.4
  T_carrier: 3945990.316
  F_t: 779454.877
  v: 1.6
  evenly_spaced: true
  x: [null, 0.8021, -0.5013]
  N_L: [1124700000.0, 419000000.0, 381600000.0]
  Z_NT: [0.909, 0.937, 0.94]
  Y_NT: [0.888, 0.906, 0.907]
  Y_X: [0.8, 0.8, 0.85]
  Y_deltarelT: [1.003, 1.005, 1.003]
  Y_RrelT: [0.957, 0.957, 0.957]
  sigma_FG: [586.11, 419.35, 429.14]
  alpha_wt: [28.118, 17.161]
  epsilon_alpha: [1.115, 1.278]
  c_prime: [12.362, 13.289]
  c_gamma_alpha: [13.426, 16.063]
  m_red: [0.6606, 2.4597]
  N: [0.016, 0.028]
  planet_ring.n_E1: 1435
  K_Fbeta: [1.12, 1.12]
  K_Halpha: [1.0, 1.0]
  Z_H: [2.06, 2.71]
  Z_epsilon: [0.981, 0.952]
  Z_B: [1.05, 1.0]
  Z_D: [1.04, 1.0]
  sigma_H0: [759.92, 588.62]
  sigma_Hw: [958.15, 758.46]
  Z_L_ref: [1.02, 1.038]
  Z_v_ref: [0.961, 0.916]
  Z_R_ref: [1.024, 1.025]
  sun_planet.Z_W: [1.0, 1.0]
  sun_planet.sigma_H: [996.13, 1002.73]
  sun_planet.sigma_HG: [1368.61, 1410.69]
  sun_planet.S_H: [1.37, 1.41]
  sun_planet.Y_F: [1.56, 1.44]
  sun_planet.Y_S: [2.06, 2.14]
  sun_planet.sigma_F0: [113.46, 108.94]
  sun_planet.sigma_F: [175.9, 168.9]
  sun_planet.S_F: [3.33, 2.48]
  planet_ring.Z_W: [1.0, 1.135]
  planet_ring.sigma_H: [758.46, 758.46]
  planet_ring.sigma_HG: [1368.95, 727.36]
  planet_ring.S_H: [1.8, 0.96]
  planet_ring.Y_F: [1.14, 1.27]
  planet_ring.Y_S: [2.38, 2.13]
  planet_ring.sigma_F0: [95.7, 95.32]
  planet_ring.sigma_F: [154.5, 153.89]
  planet_ring.S_F: [2.71, 2.79]
  S_H: [1.37, 1.41, 0.96]
  S_F: [3.33, 2.48, 2.79]
notes:
  - "K_v and K_Hbeta are inputs of the source. The report prints K_v 1.01 for the sun mesh; the full figure is from its model file."
  - "The planet has fewer teeth than the sun, so it is the pinion of that mesh: Z_B is the planet's and Z_D the sun's. For the same reason the report's resonance speed of the sun is compared through N."
  - "The ring of 240 HB was a choice of that run, and misses the required S_H."
