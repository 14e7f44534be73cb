title: Given geometry

if_given:
  # Half a per cent is the rounding to three digits.
  geometry_identity:
    names: [iso21771, pair, iso1328/sizes, F_m, b_over_h, rho_C, rho_red, z_n, d_n, d_bn, beta_F,
            p_N, p_x, alpha_wn, beta_w, n_virtual, d_w_inch, a_inch, K_pitch,
            rho_redC, epsilon_max]
    when: within_bounds
    require: Abs(entered - own) <= 0.005*Abs(own) + 1e-6
    otherwise: warn
    message: &contradiction The two contradict each other, and the rating takes the entered one.
  # The contact follows from small differences between these.
  circle_identity:
    names: [d, d_b, d_w, a_d, d_K, W_k_nominal]
    require: Abs(entered - own) <= 0.001*Abs(own) + 0.05
    otherwise: warn
    message: *contradiction
  two_decimals:
    names: [epsilon_beta, sum_x, x_E_min, n_a]
    require: Abs(entered - own) <= 0.005*Abs(own) + 0.006
    otherwise: warn
    message: *contradiction
  # Programs differ a little in how they count chamfers and tolerances.
  contact_ratio:
    names: [epsilon_alpha, epsilon_gamma, epsilon_alphan, epsilon_a, g_alpha]
    require: Abs(entered - own) <= 0.02*Abs(own)
    otherwise: warn
    message: The tip circles and the centre distance do not give this contact; enter d_a or h_K instead.
  one_helix:
    names: [b_B]
    require: entered <= 1.005*own and (double_helical or entered >= 0.995*own)
    otherwise: warn
    message: *contradiction

  chosen_diameter:
    names: [d_a, d_Fa, d_Na, d_Nf, d_Ff, d_Ff_nominal, d_f, d_f_nominal, d_an, d_en]
    require: Abs(entered - own) <= 1.001*m_n + 0.001*Abs(own)
    otherwise: warn
    message: >-
      They differ by more than a module, which is far from usual. Check it against z, m_n, beta, x and the
      basic rack.
  chosen_length:
    names: [h, h_fP, s_an, c_tip, rho_fP, rho_a0, E_tool, q_max, s_pr, s_prF, h_fP0, rho_fP0]
    require: Abs(entered - own) <= 0.15*m_n
    otherwise: warn
    message: They differ by more than 0.15 modules. Check it against the diameters, the basic rack and the tool.
  # The stress changes with its square.
  root_chord:
    names: [s_Fn, s_Fn_star, s_F_star]
    require: Abs(entered - own) <= 0.1*own
    otherwise: warn
    message: The two lie more than 10 % apart, and the rating takes the entered one.
  chosen_radius_of_curvature:
    names: [rho_Fa, rho_Ff, rho_Nf, rho_Na]
    require: Abs(entered - own) <= 0.5*m_n + 0.001*Abs(own)
    otherwise: warn
    message: They differ by more than half a module. Check it against the diameters.
  chosen_coefficient:
    names: [x_E_upper, x_EV, x_root, x_F, h_aP0_star, x_tool, h_tool, rho_tool, delta_tool]
    require: Abs(entered - own) <= 0.3
    otherwise: warn
    message: They differ by more than 0.3, which is far from usual.
  cutter_tip_radius:
    names: [rho_aP0_star]
    require: entered <= own + 0.3
    otherwise: warn
    message: So round a cutter tip is far from usual, and it lowers the root stress.
  # The check shifts_fit_centre_distance covers one that is too short.
  centre_distance_too_wide:
    names: [a]
    when: given(x_1) and given(x_2)
    require: sum_x - x_1 - x_2 <= 0.1 + 0.0006*Abs(entered)/m_n
    otherwise: warn
    message: >-
      The profile shifts do not fit this centre distance and leave much backlash; enter null for one of them.

  tip_fits_alteration:
    names: [k_tip]
    when: given(d_a)
    require: Abs(d_a - d - 2*m_n*(h_aP_star + x + entered)) <= 0.1*m_n + 0.001*Abs(d_a)
    otherwise: warn
    message: It contradicts the tip diameter d_a = {d_a}, which the rating takes.
  rim_fits_bore:
    names: [s_R]
    when: given(d_i)
    require: Abs(entered - own) <= 0.25*m_n + 0.005*Abs(own)
    otherwise: warn
    message: It contradicts d_i = {d_i}.
  rim_fits_rack:
    names: [s_R]
    when: given(rack) and given(H_rack)
    require: Abs(entered - own) <= 0.25*m_n + 0.005*Abs(own)
    otherwise: warn
    message: It contradicts H_rack = {H_rack}.
  # The margins allow for a size that is rounded to 0.05 mm, or to four digits.
  shift_fits_size:
    names: [x_E]
    when: given(W_k) or given(M_dK)
    require: Abs(entered - own) <= 0.02 + 0.05/m_n
    otherwise: warn
    message: It contradicts the finished size, W_k or M_dK, and the rating takes x_E.
  thickness_fits_lower_allowance:
    names: [A_sn_lower]
    when: given(x_E) or given(W_k) or given(M_dK)
    require: >-
      x_E >= shift_with_allowance(entered - 0.04) - 0.02
      and (given(A_sn_upper) or x_E <= shift_with_allowance(entered + 0.04) + 0.02)
    otherwise: warn
    message: &other_thickness The rating takes another thickness from x_E, W_k or M_dK, with x_E = {x_E}.
  thickness_fits_upper_allowance:
    names: [A_sn_upper]
    when: given(x_E) or given(W_k) or given(M_dK)
    require: x_E <= shift_with_allowance(entered + 0.04) + 0.02
    otherwise: warn
    message: *other_thickness
  module_fits_pitch:
    names: [m_n]
    when: given(P_nd) or given(P_d)
    require: Abs(entered - own) <= 0.005*own
    otherwise: warn
    message: It contradicts the diametral pitch, and the rating takes m_n.
