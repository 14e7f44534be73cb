title: Figures of Part 3

plots:
  load_distribution_factor:
    title: Load distribution influence factor
    quantity: f_epsilon
    over: epsilon_alphan
    span: [1, 2.49]
    curves: [{epsilon_beta: 0}, {epsilon_beta: 0.25}, {epsilon_beta: 0.5}, {epsilon_beta: 0.75}, {epsilon_beta: 1}]
  root_helix_factor:
    title: Helix angle factor for the root
    quantity: Y_beta
    over: beta
    span: [0, 40]
    curves: [{epsilon_beta: 0.1}, {epsilon_beta: 0.4}, {epsilon_beta: 0.7}, {epsilon_beta: 1}]
  root_life_factor:
    title: Life factor for the root
    quantity: Y_NT
    over: N_L
    span: [1e2, 1e10]
    logarithmic: both
    curves: [{material: V}, {material: Eh}, {material: NT}, {material: NV(nitrocar)}]
  root_sn_curves:
    title: S-N curves for the tooth root
    about: Each point is a gear's root stress at its number of load cycles.
    of_case: true
    quantity: [sigma_FG, sigma_FP]
    over: N_L
    span: ["Min(1e2, N_L/3)", "Max(1e10, 3*N_L)"]
    logarithmic: both
    point: sigma_F
