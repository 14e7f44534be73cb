title: Figures of Part 2

plots:
  zone_factor:
    title: Zone factor
    figure: "2"
    quantity: Z_H
    over: beta
    span: [0, 45]
    with: {z: 50, alpha_n: 20}
    curves: [{x: -0.5}, {x: 0}, {x: 0.5}, {x: 1}, {x: 2}]
  contact_ratio_factor:
    title: Contact ratio factor
    figure: "4"
    quantity: Z_epsilon
    over: epsilon_alpha
    span: [1.001, 2.5]
    curves: [{epsilon_beta: 0}, {epsilon_beta: 0.25}, {epsilon_beta: 0.5}, {epsilon_beta: 0.75}, {epsilon_beta: 1}]
  flank_helix_factor:
    title: Helix angle factor for the flank
    figure: "5"
    quantity: Z_beta
    over: beta
    span: [0, 45]
  pitting_life_factor:
    title: Life factor for pitting
    figure: "6"
    quantity: Z_NT
    over: N_L
    span: [1e4, 1e10]
    logarithmic: both
    curves:
      - {material: Eh, limited_pitting: true}
      - {material: Eh}
      - {material: NT}
      - {material: NV(nitrocar)}
  lubricant_factor:
    title: Lubricant factor
    figure: "7"
    quantity: Z_L_ref
    over: nu_40
    span: [10, 500]
    curves: [{sigma_Hlim: 850}, {sigma_Hlim: 1000}, {sigma_Hlim: 1200}]
  velocity_factor:
    title: Velocity factor
    figure: "8"
    quantity: Z_v_ref
    over: v_w
    span: [0.5, 60]
    logarithmic: x
    curves: [{sigma_Hlim: 850}, {sigma_Hlim: 1000}, {sigma_Hlim: 1200}]
  roughness_factor:
    title: Roughness factor
    figure: "9"
    quantity: Z_R_ref
    over: Rz_10
    span: [1, 15]
    curves: [{sigma_Hlim: 850}, {sigma_Hlim: 1000}, {sigma_Hlim: 1200}]
  pitting_sn_curves:
    title: S-N curves for pitting
    about: Each point is a gear's contact stress at its number of load cycles.
    of_case: true
    quantity: [sigma_HG, sigma_HP]
    over: N_L
    span: ["Min(1e4, N_L/3)", "Max(1e10, 3*N_L)"]
    logarithmic: both
    point: sigma_H
