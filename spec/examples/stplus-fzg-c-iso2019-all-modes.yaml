title: 'STplus 11.1F: FZG C 16/24, ISO 6336:2019, flank fracture, scuffing of new flanks'
source:
  document: FVA STplus 11.1F, listing fzg_c, sheets 5 to 14
  transcribed_from: GitHub tkuhn39/semesterthesis, data/stplus/fzg_c/report.sta.txt (commit edc7165)
standard: ISO 6336:2019
inputs:
  z: [16, 24]
  m_n: 4.5
  a: 91.5
  b: 14
  x: [0.1818, null]
  x_E: [0.1559, 0.1454]
  d_a: [82.45, 118.35]
  h_fP_star: 1.39
  rho_fP_star: 0.25
  tolerance_standard: 1995
  tolerance_class: 5
  f_pb_gear: 6.7
  f_falpha: 8
  material: Eh
  HV: 750
  E: 210000
  density: 7850
  sigma_Hlim: 1510
  sigma_Flim: 475
  Ra_flank: 0.3
  Rz_flank: 1.8
  Rz_root: 20
  T_1: 130
  n_1: 1500
  L_h: 20000
  Z_NT_1e10: 1
  Y_NT_1e10: 1
  nu_40: 90.02
  scuffing_integral: true
  scuffing_flash: true
  flank_fracture: true
  lubrication: dip
  theta_oil: 60
  nu_100: 10.41
  rho_15: 884.1
  B_M: 13.756
  driving: pinion
  run_in: false
  scuffing_stage: 6
  S_intSmin: 1
  S_Bmin: 1
  C_a: 0
  CHD: 0.675
  HV_core: 380
  R_m_core: 1350
  A_FF_limit: 0.8
  K_Hbeta: 1.319
expected:
  epsilon_alpha: 1.436
  d_Nf: [68.249, 104.001]
  d_Ff: [67.685, 101.847]
  d_f: [60.893, 96.799]
  F_t: 3611.1
  K_v: 1.03
  N: 0.071
  K_Fbeta: 1.21
  K_Halpha: 1.0
  sigma_H: [1270.3, 1181.6]
  sigma_H0: 1013.8
  Z_B: 1.075
  Z_D: 1.0
  Z_H: 2.342
  Z_E: 191.6
  Z_epsilon: 0.924
  Z_L: [0.96, 0.96]
  Z_R: [1.037, 1.037]
  Z_v: [0.985, 0.985]
  sigma_HG: [1480.9, 1480.9]
  S_H: [1.166, 1.253]
  sigma_F: [262.2, 247.5]
  sigma_F0: [210.3, 198.5]
  Y_F: [2.087, 1.866]
  Y_S: [1.758, 1.856]
  h_Fe_star: [1.329, 1.385]
  s_Fn_star: [1.933, 2.089]
  Y_deltarelT: [0.994, 0.997]
  sigma_FG: [903.7, 906.1]
  S_F: [3.446, 3.661]
  point_FF: [B, B]
  p_dynFF: [1374.113, 1374.113]
  b_H: [0.173, 0.173]
  rho_FF: [7.253, 7.253]
  K_material: [1.131, 1.131]
  X_E_int: 2.07
  X_R: 0.96
  X_BE: 0.419
  X_M: 50.4
  X_epsilon: 0.297
  X_Ca: 1.05
  mu_mC: 0.057
  eta_oil: 30.93
  theta_int: 158.1
  theta_flaE: 150
  theta_M_int: 91.2
  theta_intS: 151.8
  S_intS: 0.96
  w_Bt: 350.4
  S_Sl: 0.94
  X_L_fl: 0.84
  theta_fl: 47
  theta_M_fl: 72.1
  mu_m_fl: 0.059
  Gamma_y: -0.68
  theta_B: 119.1
  theta_S: 148.2
  S_B: 1.49
disputed:
  C_B:
    published: 0.89
    computed: 0.905
    why: >-
      STplus takes the dedendum of the thinned tooth, which gives 0.892. ISO/TR 6336-30:2022, 4.2.3 takes the
      nominal one.
  c_prime: {published: 11.5, computed: 11.64, why: It follows C_B., reproduced_with: {C_B: 0.892}}
  c_gamma_alpha: {published: 15.2, computed: 15.45, why: It follows C_B., reproduced_with: {C_B: 0.892}}
  c_gamma_beta: {published: 12.9, computed: 13.13, why: It follows C_B., reproduced_with: {C_B: 0.892}}
  C_eff: {published: 22.5, computed: 22.15, why: It follows C_B., reproduced_with: {C_B: 0.892}}
  C_eff_fl: {published: 18.0, computed: 17.76, why: It follows C_B., reproduced_with: {C_B: 0.892}}
  y_FF:
    published: [0.079, 0.079]
    computed: [0.1728, 0.1728]
    why: STplus searches nearer the surface than the half width of the contact, where the method starts.
  A_FF_max:
    published: [0.498, 0.498]
    computed: [0.3415, 0.3415]
    why: It follows y_FF.
    reproduced_with: {y_FF: 0.079}
  theta_flaint:
    published: 45
    computed: 44.39
    why: The listing rounds it to a whole kelvin. Its bulk temperature shows that it works with 44.6.
notes:
  - K_Hbeta is derived from the printed w_Bt, and f_pb_gear from the printed 7 µm; the listing rounds both.
