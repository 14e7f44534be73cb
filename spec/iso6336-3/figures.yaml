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
