title: Values that are given in place of a formula

if_given:
  outside_bounds:
    names: [all]
    require: within_bounds
    otherwise: warn
    message: The standard's formula can never give such a value.
  identity:
    names: [m_t, epsilon_beta, N_L]
    require: Abs(entered - own) <= 0.005*Abs(own)
    otherwise: warn
    message: The two contradict each other.
  other_loading:
    names: [root_loading]
    require: entered == own or own != 'alternating'
    otherwise: warn
    message: A gear that meshes on both flanks is bent both ways.
