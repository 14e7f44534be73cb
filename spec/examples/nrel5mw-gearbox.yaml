title: NREL 5 MW reference gearbox
source:
  document: "Nejad, Guo, Gao and Moan, 2016, as rated in the KISSsoft 03/2017 reports of gfsReboucas/Drivetrain"
standard: ISO 6336:2006
kind: gearbox

inputs:  # for every stage; power and speed for the first
  P: 5000
  n_carrier: 12.1
  L_h: 175200
  K_A: 1.25
  K_Hbeta: 1.15
  tolerance_standard: 1995
  tolerance_class: 6
  Rz_root: 20
  nu_40: 220
  S_Hmin: 1.25
  S_Fmin: 1.56

stages:
  - title: low speed
    kind: planetary
    inputs:
      z: [19, 17, -56]
      planets: 3
      m_n: 45
      b: 491
      a: 863
      x: [0.617, null, null]
      d_a: [978.808, 905.47, 2475.118]
      rho_fP_star: [0.38, 0.38, 0.3]
      z_0: [null, null, 36]
      d_i: [482.33, 408.99, 2994.24]
      b_s: 122.75
      Rz_flank: [4.8, 4.8, 8.0]
      material: [Eh, Eh, V]
      HB: [null, null, 240]
      sigma_Hlim: [1500, 1500, 700]
      sigma_Flim: [430, 430, 290]
      yield_strength: [null, null, 1000]
      K_gamma: 1.1
      K_v: [1.005363387, 1.05]
  - title: intermediate
    kind: planetary
    inputs:
      z: [18, 36, -93]
      planets: 3
      m_n: 21
      b: 550
      a: 584
      x: [0.389, null, null]
      # Assumed: all from here on, and this stage's K_Hbeta, class, fillet roughness and oil.
      rho_fP_star: [0.38, 0.38, 0.3]
      z_0: [null, null, 36]
      Rz_flank: [4.8, 4.8, 8.0]
      material: [Eh, Eh, V]
      HB: [null, null, 240]
      sigma_Hlim: [1500, 1500, 700]
      sigma_Flim: [430, 430, 290]
      yield_strength: [null, null, 1000]
      K_gamma: 1.1
  - title: high speed
    inputs:
      z: [24, 95]
      m_n: 14
      beta: 10
      b: 360
      a: 861
      x: [0.48, null]
      d_a: [380.747, 1395.376]
      d_i: [179.10, 1193.32]
      b_s: [null, 90]
      Rz_flank: 4.8
      material: Eh
      sigma_Hlim: 1500
      sigma_Flim: 430

expected:
  stage_1.S_H: [1.37, 1.41, 0.96]
  stage_1.S_F: [3.33, 2.48, 2.79]
  stage_3.n_1: 1165.9
  stage_3.S_H: [1.81, 1.88]
  stage_3.S_F: [3.26, 3.09]
notes:
  - "Of stage 2 only the teeth, module, facewidth, centre distance and profile shifts are published. The rest is assumed, as in stage 1, so no published figure of it is expected."
  - "The ring of stage 1, of 240 HB, was a choice of the published run, and misses the required S_H."
