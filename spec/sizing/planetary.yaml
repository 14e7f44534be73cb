# How `gearspec size` searches for a planetary stage. Sun and planet are the pair of pair.yaml, as gears 1 and 2.
standard: Planetary sizing
title: The candidates for a planetary stage, with its assembly conditions
extends: Pair sizing
document: Planetary kinematics
evidence: recalled

remove: [pinion_comes_first]

search:
  serves: planetary
  variables:
    planets: {before: z_1, series: [3], from: planets_from, to: planets_to, step: planets_step}
    beta: {series: [0], from: beta_from, to: beta_to, step: beta_step}
    z_ring:
      before: z_2
      from: z_ring_least
      to: z_ring_most
      message: No whole number of ring teeth gives the ratio u within u_tolerance.
    z_2:
      from: z_2_least
      to: z_2_most
      message: No planet with an allowed number of teeth fits between sun and ring.
  if_rating_uses: {pinion_takes_half: sun_planet.q_prime}
  from_case: {fixed: fixed, h_aP_star_3: h_aP_star_3}
  design: {z_3: z_3, x_3: x_3_drawn, k_tip_3: k_3, planets: planets}
  starts_from: {planets: planets}
  assumes: {K_Hbeta: usual_K_Hbeta, bearing_span: null, d_sh: null}
  from_rating:
    mass_2: sun_planet.mass_2
    mass_3: mass_3
    H_V: sun_planet.H_V
    H_V_ring: planet_ring.H_V
    s_an_2: sun_planet.s_an_2
    epsilon_alpha: [sun_planet.epsilon_alpha, planet_ring.epsilon_alpha]
    zeta_f: [sun_planet.zeta_f, planet_ring.zeta_f]
    c_min: [sun_planet.c_min, planet_ring.c_min]
  differ_in: [[m_n, z_1, planets], [m_n, z_1, z_2, z_ring, planets, alpha_n, beta, a]]
  shows: [z, planets, m_n, P_nd, beta, a, b, x]

inputs:
  u:
    title: Ratio of the stage
    unit: "1"
    range: [-100, 100]
    help: The speed of the faster shaft over that of the slower.
  fixed: {title: Member that stands still, words: [ring, carrier, sun], default: ring}
  planets: {title: Number of planets, unit: "1", type: integer, range: [1, 20]}
  planets_from: {title: Fewest planets, unit: "1", type: integer, range: [1, 20], default: 3}
  planets_to: {title: Most planets, unit: "1", type: integer, range: [1, 20], default: 7}
  z_ring: {title: Teeth of the ring, unit: "1", type: integer, range: [12, 10000]}
  h_aP_star_3: {title: Addendum of the ring's basic rack, unit: "1", range: [0.1, 2.5]}
  mass_3: {title: Mass of the ring, unit: kg, range: [above 0, 1e9]}
  H_V_ring: {title: Tooth loss factor of planet and ring, unit: "1", range: [0, 5]}
  sum_x_ring_least: {title: Least sum of profile shifts of planet and ring, unit: "1", range: [-10, 10], default: -1.2}
  sum_x_ring_most: {title: Greatest sum of profile shifts of planet and ring, unit: "1", range: [-10, 10], default: 0.3}

functions:
  ring_over_sun:
    title: Teeth of the ring over those of the sun, at a ratio of the stage
    unit: "1"
    clause: unconfirmed
    of: [stage]
    cases:
      - {when: fixed == 'ring', is: stage - 1}
      - {when: fixed == 'carrier', is: stage}
      - {when: fixed == 'sun', is: "1/Max(stage - 1, 0.02)"}

quantities:
  planets_step:
    title: Step in a stated range of planets
    unit: "1"
    range: [1, 20]
    applies: given(planets_from) or given(planets_to)
    clause: unconfirmed
    is: 1
  mesh_ratio: {clause: unconfirmed, is: (ring_over_sun(Abs(u)) - 1)/2}
  z_1_most:
    clause: unconfirmed
    note: Where the sun is the larger gear, the planet gets as many teeth as a pinion would.
    alternatives:
      - {when: given(z_1_to), is: z_1_to}
      - {when: given(a_to) and module_is_stated, is: "Max(z_1_least, Min(3*a_to/(m_t*(1 + mesh_ratio)), 400))"}
      - {when: otherwise, is: "Max(z_1_least + 20, 40/clamp(mesh_ratio, 0.1, 1))"}
  z_ring_least:
    title: Fewest teeth of the ring
    unit: "1"
    range: [0, 10000]
    clause: unconfirmed
    is: z_1*Min(ring_over_sun(Abs(u)*(1 - u_tolerance)), ring_over_sun(Abs(u)*(1 + u_tolerance)))
  z_ring_most:
    title: Most teeth of the ring
    unit: "1"
    range: [0, 10000]
    clause: unconfirmed
    is: z_1*Max(ring_over_sun(Abs(u)*(1 - u_tolerance)), ring_over_sun(Abs(u)*(1 + u_tolerance)))
  z_2_least:
    clause: unconfirmed
    note: A planet with a tooth less than would fill the gap gives the sun's mesh the higher pressure angle.
    is: Max((z_ring - z_1)/2 - 1.5, Min(z_1_least, 17))
  z_2_most: {clause: unconfirmed, is: (z_ring - z_1)/2}
  z_3: {title: Teeth of the ring with their sign, unit: "1", type: integer, range: [-10000, -12], clause: unconfirmed, is: -z_ring}
  ring_teeth: {clause: unconfirmed, is: z_ring}
  is_external: {clause: unconfirmed, is: true}
  sum_x_ring:
    title: Sum of profile shifts of planet and ring
    unit: "1"
    range: [-10, 10]
    document: ISO 21771:2007
    clause: "5.3"
    is: shift_sum(z_2 + z_3)
  x_3_drawn:
    title: Profile shift of the ring on the drawing
    unit: "1"
    range: [-5, 5]
    clause: unconfirmed
    is: round_to(sum_x_ring - x_2_drawn, 0.0001)
  k_3:
    title: Tip alteration of the ring
    unit: "1"
    range: [-2, 0]
    clause: unconfirmed
    is: round_to(Min(0, ring_tip_height(z_3, working_angle(z_2 + z_3), rho_Ff_2) - h_aP_star_3 - x_3_drawn), 0.0001)
  d_small: {clause: unconfirmed, is: "Min(z_1, z_2)*m_t"}
  usual_K_Hbeta:
    title: Face load factor
    unit: "1"
    range: [1, 5]
    clause: unconfirmed
    evidence: interpretation
    note: This project's choice, for flanks that are modified to suit the twist of the sun and the carrier.
    is: 1.25
  ratio:
    clause: unconfirmed
    cases:
      - {when: fixed == 'ring', is: 1 + Abs(z_3)/z_1}
      - {when: fixed == 'carrier', is: Abs(z_3)/z_1}
      - {when: fixed == 'sun', is: 1 + z_1/Abs(z_3)}
  loss_factor:
    clause: unconfirmed
    note: Only the power that rolls through the meshes is lost in them.
    cases:
      - {when: fixed == 'carrier', is: H_V + H_V_ring}
      - {when: fixed != 'carrier', is: (H_V + H_V_ring)*(1 - 1/ratio)}
  total_mass: {also_called: [mass], clause: unconfirmed, is: mass_1 + planets*mass_2 + mass_3}

checks:
  ratio_is_possible:
    quantity: u
    require: (fixed == 'ring' and u > 2) or (fixed == 'carrier' and Abs(u) > 1) or (fixed == 'sun' and 1 < u < 2)
    limit: none
    otherwise: refuse
    message: >-
      No stage with a fixed {fixed} has the ratio {u}. u is the speed of the faster shaft over that of the slower:
      above 2 with a fixed ring, above 1 with a fixed carrier, and between 1 and 2 with a fixed sun.
    clause: unconfirmed
  planets_assemble:
    quantity: planets
    require: Mod(z_1 + z_ring, planets) == 0
    limit: none
    otherwise: fail
    message: The planets cannot be spaced evenly, since the teeth of sun and ring together are no multiple of their number.
    clause: unconfirmed
  no_common_factor:
    quantity: z_2
    when: coprime
    require: igcd(z_1, z_2) == 1 and igcd(z_2, z_ring) == 1
    limit: none
    otherwise: fail
    message: The numbers of teeth of a mesh have a common factor.
    clause: unconfirmed
  ring_shift_is_usual:
    quantity: sum_x_ring
    require: sum_x_ring_least <= sum_x_ring <= sum_x_ring_most
    otherwise: fail
    message: The ring needs an unusual profile shift.
    clause: unconfirmed
