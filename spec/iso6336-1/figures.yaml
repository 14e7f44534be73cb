title: Figures of Part 1

plots:
  dynamic_factor_over_speed:
    title: Dynamic factor over speed
    about: The tangential load is that of the rating at every speed.
    of_case: true
    when: not given(K_v)
    quantity: K_v
    over: n_1
    span: ["Min(n_1, n_E1/100)", "Max(1.2*n_1, 2*n_E1)"]
    hold: [F_t]
    point: K_v
    bands: speed_range
