title: Given values of a stage with stepped planets

if_given:
  stepped_identity:
    names: [i_0, n_rel, N_M, d_planet_sun, d_planet_ring, F_t_ring, z_common, b_inner, b_outer]
    require: Abs(entered - own) <= 0.005*Abs(own)
    otherwise: warn
    message: The two contradict each other, and the rating takes the entered one.
