title: Random designs for ISO 6336, and the properties of a whole rating

designs:
  t_g: {when: given(q), chance: 0.25, between: [0.005*m_n, 0.02*m_n]}
  rho_g: {when: given(t_g), between: [0.1*m_n, 0.3*m_n]}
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
  HRC_core: {when: material == 'Eh', between: [25, 40]}
  high_hardenability: {when: material == 'Eh', chance: 0.4, is: true}

  # A contact stress of the order of the material's limit.
  T_1:
    between:
      - 0.15*b_eff*d_1**2*u/(u + 1)*(sigma_Hlim_soft/500)**2/2000
      - 0.9*b_eff*d_1**2*u/(u + 1)*(sigma_Hlim_soft/500)**2/2000
    logarithmic: true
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
    except:
      - when: contact_pattern == 'favourable' and 1.33*B_1*f_sh < f_Hbeta5
        note: With a favourable contact pattern, deflection first cancels the helix deviation.
        example: {z: [20, 60], m_n: 4, b: 96, tolerance_class: 3, Ra_flank: 0.8, Ra_root: 3, material: Eh,
                  HRC: 60, T_1: 30, n_1: 300, L_h: 20000, nu_40: 220, bearing_span: 400, d_sh: 50,
                  pinion_offset: 80, shaft_arrangement: b, contact_pattern: favourable}
  spur_limit:
    title: Spur is the limit of helical
    when: beta == 0
    change: {beta: 1e-6*deg}
    same: [S_H, S_F]
    within: 1e-5
