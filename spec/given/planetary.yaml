title: Given values of a planetary stage

# A value of a mesh is held against the rules of the case's standard.
if_given:
  stage_identity:
    names: [planetary/kinematics, d_sun, d_b_inner, d_b_outer, T_peak_sun, T_peak_ring, T_peak_carrier,
            T_peak_inner, T_peak_outer, F_t_peak]
    require: Abs(entered - own) <= 0.005*Abs(own)
    otherwise: warn
    message: The two contradict each other, and the rating takes the entered one.
  stage_shift:
    names: [x_planet, x_ring, sum_x_ring]
    require: Abs(entered - own) <= 0.01
    otherwise: warn
    message: The two contradict each other; enter the profile shifts as x.
  force_fits_load:
    names: [F_t]
    require: Abs(entered - own) <= 0.005*own
    otherwise: warn
    message: It contradicts the stage's load of {P}, or {T_sun} at the sun, and the rating takes F_t.
  # The sources differ by up to a quarter.
  mesh_load_factor:
    names: [K_gamma]
    require: 1.25*entered >= own
    otherwise: warn
    message: That is far below the guide value for {planets} planets, so it needs a measurement behind it.
  stage_dynamic_factor:
    names: [K_v_sun, K_v_ring, K_v_stage, K_v_peak_sun, K_v_peak_ring, K_v_peak_stage, K_A_peak]
    require: own <= 1.4*entered
    otherwise: warn
    message: That is far more favourable, so it needs an analysis or a measurement behind it.
  stage_estimate:
    names: [planetary/dynamics]
    require: 0.5*own <= entered <= 2*own
    otherwise: warn
    message: One is more than twice the other, and the rating takes the entered one.
