title: Random designs, and the properties of a whole rating

# Besides the pair's own, a share of each feature, so that every formula is reached.
designs:
  L_h: {between: [0.01, 50000], logarithmic: true}
  J_2: {when: z_2 < 0, between: [0.4, 0.7]}
  load_sharing: {chance: 0.3, is: false}
  buttressed_1: {when: b_1 > b_2, chance: 0.2, is: true}
  rounded_notch_constants: {chance: 0.15, is: true}

  driven_machine: {when: not given(K_A), one_of: [uniform, moderate_shocks, heavy_shocks]}
  f_pt_1: {chance: 0.25, between: [1.2*f_pt5_1, 6*f_pt5_1], logarithmic: true}
  f_pt_2: {when: given(f_pt_1), is: f_pt_1}
  A_v: {when: not given(f_pt_1), between: [6, 12]}
  enclosure: {one_of: [open, commercial, precision, extra_precision]}
  helix_modification: {chance: 0.4, one_of: [crowning_fma, correction, end_relief]}
  adjusted_at_assembly: {chance: 0.3, is: true}
  bearing_span: {between: [2*b_1, 4*b_1]}
  pinion_offset: {chance: 0.5, between: [0, 0.3*bearing_span]}

  material: {one_of: [V, V, V, St, Eh, IF, NT, NV(nitr), GG]}
  HRC: {when: "material in ['Eh', 'IF', 'NT', 'NV(nitr)']", between: [50, 62]}
  agma_material:
    - {when: material == 'IF', one_of: [flame_or_induction_root, flame_or_induction_flank]}
    - {when: material == 'Eh', chance: 0.2, one_of: [carburized_low_bainite]}
    - {when: material == 'NT', one_of: [nitralloy_135M, nitralloy_N, nitrided_chrome]}
    - {when: material_group == 'iron_or_bronze', one_of: [grey_iron_30, ductile_100_70_03, bronze_954]}
  agma_grade: {one_of: ["1", "2"]}
  E: {when: material_group == 'iron_or_bronze', between: [100000, 170000]}
  HB: {when: material_group == 'through_hardened', between: [180, 400]}
  HB_core: {when: material_group == 'nitrided', between: [270, 340]}
  HR15N:
    - {when: agma_material == 'nitrided', between: [83.5, 85.5]}
    - {when: agma_material == 'nitrided_chrome', between: [87.5, 92]}
  Y_N: {when: material_group == 'flame_or_induction' and N_L <= 3e6, between: [1, 2]}
  Ra_flank: {between: [0.2, 2.5]}
  life_curve: {chance: 0.3, one_of: [critical]}
  reliability: {chance: 0.4, one_of: [0.5, 0.9, 0.999, 0.9999]}
  root_loading: {chance: 0.1, one_of: [alternating]}

properties:
  hand_of_helix:
    title: The hand of the helix changes nothing
    when: beta > 0
    change: {beta: -beta}
    same: [S_H, S_F]
  rated_power:
    title: The rated power does not depend on the load
    change: {T_1: 2*T_1}
    same: [P_az, P_ay]
  more_speed:
    title: More speed at the same torque never lowers a stress
    change: {n_1: 1.05*n_1}
    never_falls: [sigma_H, sigma_F]
  spur_limit:
    title: A spur gear that shares the load is the limit of a helical one
    when: beta == 0 and load_sharing
    change: {beta: 1e-6*deg}
    same: [I]
    within: 1e-5
