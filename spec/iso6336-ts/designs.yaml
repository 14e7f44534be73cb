title: Random designs for the further failure modes

# Drawn only for a mode that is asked for. The places are drawn too, so that no search has to run.
designs:
  adequate_relief: {when: scuffing_flash or micropitting or flank_fracture, chance: 0.4, is: true}
  theta_oil: {when: &oiled scuffing_integral or scuffing_flash or micropitting, between: [40, 100]}
  nu_100: {when: *oiled, between: [0.5*nu_40**0.66, 0.8*nu_40**0.66]}
  oil_type: {when: *oiled, chance: 0.5, one_of: [PAO, PAG]}
  rho_15: {when: oil_type != 'mineral', between: [840, 1060]}
  lubrication: {when: *oiled, one_of: [spray, dip, submerged]}
  B_M: {when: not steel_pair, between: [11, 14]}

  driving: {when: &scuffing scuffing_integral or scuffing_flash, one_of: [pinion, wheel]}
  run_in: {when: *scuffing, chance: 0.5, is: true}
  scuffing_stage: {when: *scuffing, between: [7, 14]}
  X_W: {when: (scuffing_integral or scuffing_flash) and material != 'Eh', between: [0.85, 1.5]}
  C_a: {when: scuffing_integral, chance: 0.5, between: [0, 40]}
  scuffing_test: {when: scuffing_integral, chance: 0.3, one_of: [L-42]}
  T_1T: {when: scuffing_test == 'L-42', between: [200, 700]}
  S_intSmin: {when: scuffing_integral, is: 1.8}
  g_fl: {when: scuffing_flash, between: [0, g_alpha]}
  theta_flm: {when: scuffing_flash, between: [0.3*theta_fl + 5, theta_fl + 5]}
  S_Bmin: {when: scuffing_flash, is: 2}

  point_Y: {when: micropitting, one_of: [A, AB, B, C, D, DE, E]}
  micropitting_stage: {when: micropitting, between: [5, 10]}
  lambda_GFT: {when: micropitting, between: [0.08, 0.3]}
  W_W: {when: micropitting and material != 'Eh', between: [0.5, 1.5]}
  S_lambdamin: {when: micropitting, is: 1.5}

  R_m_core: {when: flank_fracture, between: [800, 1200]}
  CHD: {when: flank_fracture, between: [0.1*m_n + 0.2, 0.2*m_n + 0.3]}
  HV_core: {when: flank_fracture, between: [300, 450]}
  hardness_profile: {when: flank_fracture, one_of: [Lang, Thomas]}
  y_HVmax: {when: hardness_profile == 'Thomas', between: [0, 0.3*CHD]}
  point_FF: {when: flank_fracture, one_of: [A, AB, B, C, D, DE, E]}
  y_FF: {when: flank_fracture, between: [b_H, b_H + 2*CHD]}
  A_FF_limit: {when: flank_fracture, is: 0.8}
