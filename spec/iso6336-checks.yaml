title: Random designs, and the properties of a whole rating

# Industrial gear pairs, with a share of each special feature so that every formula is reached.
designs:
  z_1: {between: [14, 60], logarithmic: true}
  z_2:
    - {chance: 0.15, between: [-2*z_1 - 20, -5*z_1], logarithmic: true}
    - {between: [z_1, 6*z_1], logarithmic: true}
  m_n: {between: [1, 20], logarithmic: true}
  alpha_n:
    - {chance: 0.4, between: [16*deg, 25*deg]}
    - {is: 20*deg}
  beta:
    - {chance: 0.7, between: [2*deg, 30*deg]}
    - {is: 0}
  double_helical: {when: beta > 20*deg, chance: 0.2, is: true}
  b_1: {between: [0.3*d_1, 1.2*d_1]}
  b_2: {between: [0.9*b_1, b_1]}
  x_1: {between: [0, 0.5]}
  x_2: {between: [-0.3, 0.3]}
  h_aP_star_1: {chance: 0.15, between: [1, 1.3]}
  h_aP_star_2: {is: h_aP_star_1}
  h_fP_star: {is: h_aP_star + 0.25}
  rho_fP_star: {between: [0.2, 0.38]}
  z_0:
    - {when: z < 0, between: [18, -z/2]}
    - {chance: 0.08, between: [20, 50]}
  q: {when: not given(z_0), chance: 0.15, between: [0.01*m_n, 0.03*m_n]}
  pr: {when: given(q), between: [q, 2*q]}
  A_sn_upper: {chance: 0.2, between: [-0.01*m_n, 0]}
  A_sn_lower: {chance: 0.4, between: [-0.08*m_n, -0.01*m_n]}
  k_span: {when: z > 0, chance: 0.05, is: z/9 + 1}
  W_k: {when: given(k_span), between: [W_k_nominal - 0.06*m_n, W_k_nominal - 0.01*m_n]}
  D_M: {when: z > 0 and not given(W_k), chance: 0.04, is: 1.75*m_n}
  M_dK: {when: given(D_M), is: d + (1.7*x + 2.4)*m_n}
  t_g: {when: given(q), chance: 0.25, between: [0.005*m_n, 0.02*m_n]}
  rho_g: {when: given(t_g), between: [0.1*m_n, 0.3*m_n]}
  d_i:
    - {when: z < 0, between: [d_f - 4*m_n, d_f - 14*m_n]}
    - {when: z > 40, chance: 0.25, between: [0.5*d_f, d_f - 4*m_n]}
  b_s: {when: z > 0 and given(d_i), chance: 0.5, between: [0.2*b, 0.6*b]}

  tolerance_standard: {chance: 0.15, one_of: ["1995", "2013"]}
  tolerance_class_1: {between: [3, 9]}
  tolerance_class_2: {is: tolerance_class_1}
  Ra_flank: {between: [0.2, 2], logarithmic: true}
  Ra_root: {between: [0.8, 6], logarithmic: true}
  flank_modification: {one_of: [none, experience, optimised]}
  helix_modification: {chance: 0.4, one_of: [crowning_fma, crowning_fma_fsh, correction, correction_and_crowning, end_relief]}
  contact_pattern: {chance: 0.25, one_of: [favourable, ideal]}
  profile_compensates_deflection: {chance: 0.2, is: true}

  material:
    - {when: gear == 2, chance: 0.5, is: mate(material)}
    - {chance: 0.3, one_of: [Eh]}
    - {chance: 0.2, one_of: [V]}
    - one_of: [St, St(cast), V(carbon), V(cast), V(cast carbon), GTS, GGG(perl), GGG(bai), GGG(ferr), GG,
               IF, NT, NV(nitr), NV(nitrocar)]
  material_quality: {chance: 0.3, one_of: [ML, ME]}
  HV:
    - {when: material == 'Eh', chance: 0.5, between: [660, 800]}
    - {when: material == 'NT', between: [650, 900]}
    - {when: material != 'Eh' and surface_hardened, between: [450, 615]}
    - {when: "material in ['V', 'V(cast)']", between: [200, 360]}
    - {when: not surface_hardened, between: [150, 240]}
  HRC: {when: not given(HV), between: [58, 63]}
  HRC_core: {when: material == 'Eh', between: [25, 40]}
  high_hardenability: {when: material == 'Eh', chance: 0.4, is: true}
  yield_strength: {when: not surface_hardened, between: [1.8*HV, 2.6*HV]}

  # A contact stress of the order of the material's limit, at 1 to 40 m/s.
  T_1:
    between:
      - 0.15*b_eff*d_1**2*u/(u + 1)*(sigma_Hlim_soft/500)**2/2000
      - 0.9*b_eff*d_1**2*u/(u + 1)*(sigma_Hlim_soft/500)**2/2000
    logarithmic: true
  n_1: {between: [60000/(pi*d_1), 40*60000/(pi*d_1)], logarithmic: true}
  L_h:
    - {chance: 0.3, between: [1, 1000], logarithmic: true}
    - {between: [1000, 100000], logarithmic: true}
  K_A: {chance: 0.85, between: [1, 1.75]}
  driving_machine: {when: not given(K_A), one_of: [uniform, light_shocks, moderate_shocks]}
  driven_machine: {when: not given(K_A), one_of: [uniform, light_shocks, moderate_shocks]}
  nu_40: {chance: 0.9, one_of: [68, 100, 150, 220, 320, 460]}
  nu_50: {when: not given(nu_40), between: [40, 250]}
  limited_pitting: {chance: 0.25, is: true}
  root_loading: {chance: 0.1, one_of: [alternating]}
  Y_M_method: {chance: 0.4, one_of: [annex_b]}
  K_v_method: {chance: 0.12, one_of: [c]}

  bearing_span: {between: [1.8*b_1, 4*b_1]}
  d_sh: {between: [0.6*d_1, 0.9*d_1]}
  pinion_offset: {chance: 0.4, between: [0, 0.2*bearing_span]}
  shaft_arrangement: {one_of: [a, b, c, d, e]}

properties:
  hand_of_helix:
    title: The hand of the helix changes nothing
    when: beta > 0
    change: {beta: -beta}
    same: [S_H, S_F]
  more_torque:
    title: More torque never raises safety
    change: {T_1: 1.05*T_1}
    never_rises: [S_H, S_F]
  spur_limit:
    title: Spur is the limit of helical
    when: beta == 0
    change: {beta: 1e-6*deg}
    same: [S_H, S_F]
    within: 1e-5
