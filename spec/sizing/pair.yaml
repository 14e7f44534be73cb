# How `gearspec size` searches for a pair. docs/sizing.md explains each key of `search`.
# The names here are the search's own: a centre distance is positive, also that of an internal pair.
standard: Pair sizing
title: The candidates for an external or internal pair, and the limits that they must keep
document: Gear design practice
evidence: recalled

include:
  - pair/ranges.yaml
  - pair/shifts.yaml
  - pair/limits.yaml
  - pair/assumptions.yaml
  - pair/figures.yaml

search:
  serves: pair

  variables:
    alpha_n: {series: [20], from: alpha_n_from, to: alpha_n_to, step: alpha_n_step}
    P_nd: {when: by_pitch, series: [2, 2.25, 2.5, 3, 4, 6, 8, 10, 12, 16, 20, 24, 32, 40, 48, 64]}
    m_n:
      when: by_module
      # DIN 780 below 1 mm; from there ISO 54, first and second choice, without 6.5.
      series: [0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.125, 1.25, 1.375, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.5, 4, 4.5,
               5, 5.5, 6, 7, 8, 9, 10, 11, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50]
    beta: {series: [0, 10, 20], from: beta_from, to: beta_to, step: beta_step}
    z_1:
      from: z_1_least
      to: z_1_most
      message: No pinion with an allowed number of teeth suits the module and the centre distance.
    z_2:
      from: z_2_least
      to: z_2_most
      message: No whole number of teeth gives the ratio u within u_tolerance.
    sum_x: {when: by_shift}
    a:
      when: by_distance
      from: a_least
      to: a_most
      step: a_step
      message: No allowed centre distance suits these teeth and modules within the range of sum_x.
    x_1: {when: by_pinion_shift, from: x_1_from, to: x_1_to, step: x_1_step}
    b:
      from: b_least
      to: b_most
      step: b_step
      message: No facewidth lies within the limits on b/m_n and b/d_1.

  from_case:
    h_aP_star_1: h_aP_star_1
    h_aP_star_2: h_aP_star_2
    h_fP_star_1: h_fP_star_1
    h_fP_star_2: h_fP_star_2
    rho_fP_star_1: rho_fP_star_1
    rho_fP_star_2: rho_fP_star_2
    pinion_material: material_class_1
    wheel_material: material_class_2
    pinion_offset: pinion_offset
    shaft_arrangement: shaft_arrangement

  if_rating_uses:
    pinion_takes_half: q_prime

  design:
    z_1: z_1
    z_2: z_2
    m_n: m_n_drawn
    P_nd: P_nd_drawn
    alpha_n: alpha_n
    beta: beta
    a: a_drawn
    b: b
    x_1: x_1_drawn
    x_2: x_2_drawn
    k_tip_1: k_1
    k_tip_2: k_2

  excludes: [rack, m_t, P_d, d, d_b, d_w, d_a, d_Fa, d_f, d_Ff, d_Nf, d_Na, a_d, alpha_wt, b_eff, b_B, x_E, W_k, M_dK, M_dR,
             s_n, epsilon_alpha, epsilon_beta, mass, sigma_H, sigma_H0, sigma_F, sigma_F0]

  starts_from: {u: ratio, alpha_n: alpha_n}

  assumes:
    tolerance_class: usual_class
    din_quality: usual_class
    A_v: usual_A_v
    enclosure: usual_enclosure
    Ra_flank: usual_Ra_flank
    Ra_root: usual_Ra_root
    nu_40: usual_viscosity
    density: usual_density
    bearing_span: usual_span
    d_sh: usual_shaft
    z_0: usual_cutter
    s_R: usual_rim

  from_rating:
    mass_1: mass_1
    mass_2: mass_2
    eta_z: eta_z
    H_V: H_V
    s_an_1: s_an_1
    s_an_2: s_an_2
    epsilon_alpha: epsilon_alpha
    zeta_f: zeta_f
    c_min: c_min

  least: total_mass
  front: {least: [total_mass, loss], greatest: [reserve], within: 3}
  differ_in: [[m_n, z_1], [m_n, z_1, z_2, alpha_n, beta, a]]
  shows: [z, m_n, P_nd, beta, a, b, x]
  figures: [ratio, total_mass, reserve, loss]
