title: Random gear pairs, without their load

# Industrial pairs at 1 to 40 m/s, with a share of each special feature.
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
  d_i:
    - {when: z < 0, between: [d_f - 4*m_n, d_f - 14*m_n]}
    - {when: z > 40, chance: 0.25, between: [0.5*d_f, d_f - 4*m_n]}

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
  yield_strength: {when: not surface_hardened, between: [1.8*HV, 2.6*HV]}

  n_1: {between: [60000/(pi*d_1), 40*60000/(pi*d_1)], logarithmic: true}
  L_h:
    - {chance: 0.3, between: [1, 1000], logarithmic: true}
    - {between: [1000, 100000], logarithmic: true}
  K_A: {chance: 0.85, between: [1, 1.75]}
  driving_machine: {when: not given(K_A), one_of: [uniform, light_shocks, moderate_shocks]}
  driven_machine: {when: not given(K_A), one_of: [uniform, light_shocks, moderate_shocks]}
