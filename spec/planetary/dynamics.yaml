title: Dynamic factor of the stage
document: ISO 6336-1:2019
evidence: secondary
about: The reduced masses are those for a ring that is fixed to the housing.

inputs:
  planetary_stiffness:
    title: Stiffness for the resonance speed
    words: [mesh, single_pair]
    default: mesh
    ordinary: [single_pair]
    help: >-
      mesh uses c_gamma_alpha, as published reports do. single_pair reads the 2019 wording as asking for
      c_prime, which lowers the resonance speed.

quantities:
  m_star_sun:
    title: Mass of the sun per facewidth
    unit: kg/mm
    range: [above 0, 1e5]
    clause: "6.5.8.4"
    value_of: m_star_1
    part: sun_planet
  m_star_planet:
    title: Mass of a planet per facewidth
    unit: kg/mm
    range: [above 0, 1e5]
    clause: "6.5.8.4"
    value_of: m_star_2
    part: sun_planet
  m_red_sun:
    title: Reduced mass of sun and planet
    unit: kg/mm
    range: [above 0, 1e5]
    clause: "6.5.8.4"
    formula: "23"
    is: m_star_planet*m_star_sun/(planets*m_star_planet + m_star_sun)
    valid:
      - require: fixed == 'ring'
        otherwise: warn
        message: >-
          The reduced masses hold for a fixed ring. A ring that turns needs a dynamic analysis of the
          system; enter K_v from it.
  m_red_ring:
    title: Reduced mass of planet and ring
    unit: kg/mm
    range: [above 0, 1e5]
    clause: "6.5.8.4"
    formula: "24"
    is: m_star_planet
  c_prime_sun:
    title: Single stiffness of the sun mesh
    unit: N/(mm*um)
    range: [0.05, 100]
    clause: "6.5.8.4"
    value_of: c_prime
    part: sun_planet
  n_E_sun:
    title: Resonance speed of the sun mesh with the stiffness of one tooth pair
    unit: 1/min
    range: [1, 1e7]
    applies: planetary_stiffness == 'single_pair'
    clause: "6.5.8.4"
    evidence: interpretation
    note: The stiffness of a single planet's tooth contact is read as the single stiffness.
    value_of: n_E1_own
    part: sun_planet
    at: {c_gamma_alpha: c_prime_sun}
  K_v_sun:
    title: Dynamic factor of the sun mesh on its own
    unit: "1"
    range: [1, 1000]
    clause: "6.5.8.4"
    value_of: K_v_own
    part: sun_planet
  c_prime_ring:
    title: Single stiffness of the ring mesh
    unit: N/(mm*um)
    range: [0.05, 100]
    clause: "6.5.8.4"
    value_of: c_prime
    part: planet_ring
  n_E_ring:
    title: Resonance speed of the ring mesh with the stiffness of one tooth pair
    unit: 1/min
    range: [1, 1e7]
    applies: planetary_stiffness == 'single_pair'
    clause: "6.5.8.4"
    evidence: interpretation
    note: The stiffness of a single planet's tooth contact is read as the single stiffness.
    value_of: n_E1_own
    part: planet_ring
    at: {c_gamma_alpha: c_prime_ring}
  K_v_ring:
    title: Dynamic factor of the ring mesh on its own
    unit: "1"
    range: [1, 1000]
    clause: "6.5.8.4"
    value_of: K_v_own
    part: planet_ring
  K_v_stage:
    title: Dynamic factor of both meshes
    unit: "1"
    range: [1, 1000]
    clause: "6.5.8.4"
    is: Max(K_v_sun, K_v_ring)
