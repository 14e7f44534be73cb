title: Resonance of the train
document: ISO 6336-1:2019
evidence: secondary
about: >-
  The three gears together have two resonance speeds. Each mesh takes the one that gives it the higher dynamic factor.

quantities:
  m_driver: &mass
    title: Mass of the driver per facewidth
    unit: kg/mm
    range: [above 0, 1e5]
    clause: "6.5.8.5"
    value_of: m_star_1
    part: first
  m_idler: {<<: *mass, title: Mass of the idler per facewidth, value_of: m_star_2}
  m_driven: {<<: *mass, title: Mass of the driven gear per facewidth, value_of: m_star_3, part: second}
  c_first: &stiffness
    title: Stiffness of the first mesh
    unit: N/(mm*um)
    range: [0.05, 200]
    clause: "6.5.8.5"
    value_of: c_gamma_alpha
    part: first
  c_second: {<<: *stiffness, title: Stiffness of the second mesh, part: second}
  B_train:
    title: Sum of the squares of both natural frequencies
    symbol: B
    unit: N/(kg*um)
    range: [above 0, 1e12]
    clause: "6.5.8.5"
    formula: "28"
    is: c_first*(1/m_driver + 1/m_idler) + c_second*(1/m_idler + 1/m_driven)
  C_train:
    title: Product of the squares of both natural frequencies
    symbol: C
    unit: N^2/(kg^2*um^2)
    range: [above 0, 1e24]
    clause: "6.5.8.5"
    formula: "29"
    is: c_first*c_second*(m_driver + m_idler + m_driven)/(m_driver*m_idler*m_driven)
  n_E_train: &speed
    title: Lower resonance speed of the train, at the driver
    unit: 1/min
    range: [1, 1e7]
    clause: "6.5.8.5"
    formula: "27"
    scaled: true
    is: 30000/(pi*Abs(z_1))*sqrt((B_train - sqrt(B_train**2 - 4*C_train))/2)
  n_E_upper:
    <<: *speed
    title: Upper resonance speed of the train, at the driver
    is: 30000/(pi*Abs(z_1))*sqrt((B_train + sqrt(B_train**2 - 4*C_train))/2)
  i_first:
    title: Speed of the first mesh's pinion over the driver's
    unit: "1"
    range: [above 0, 2500]
    clause: "6.5.8.5"
    is: Abs(z_1)/Min(Abs(z_1), z_2)
  K_v_first_lower:
    title: Dynamic factor of the first mesh with the lower resonance speed
    unit: "1"
    range: [1, 1000]
    clause: "6.5.8.5"
    value_of: K_v
    part: first
    at: {n_E1: i_first*n_E_train}
  K_v_first_upper:
    title: Dynamic factor of the first mesh with the upper resonance speed
    unit: "1"
    range: [1, 1000]
    clause: "6.5.8.5"
    value_of: K_v
    part: first
    at: {n_E1: i_first*n_E_upper}
  n_E_first:
    title: Less favourable resonance speed, at the first mesh's pinion
    unit: 1/min
    range: [1, 1e7]
    clause: "6.5.8.5"
    alternatives:
      - {when: K_v_first_lower >= K_v_first_upper, is: i_first*n_E_train}
      - {when: otherwise, is: i_first*n_E_upper}
  i_second:
    title: Speed of the second mesh's pinion over the driver's
    unit: "1"
    range: [above 0, 2500]
    clause: "6.5.8.5"
    is: Abs(z_1)/Min(z_2, Abs(z_3))
  K_v_second_lower:
    title: Dynamic factor of the second mesh with the lower resonance speed
    unit: "1"
    range: [1, 1000]
    clause: "6.5.8.5"
    value_of: K_v
    part: second
    at: {n_E1: i_second*n_E_train}
  K_v_second_upper:
    title: Dynamic factor of the second mesh with the upper resonance speed
    unit: "1"
    range: [1, 1000]
    clause: "6.5.8.5"
    value_of: K_v
    part: second
    at: {n_E1: i_second*n_E_upper}
  n_E_second:
    title: Less favourable resonance speed, at the second mesh's pinion
    unit: 1/min
    range: [1, 1e7]
    clause: "6.5.8.5"
    alternatives:
      - {when: K_v_second_lower >= K_v_second_upper, is: i_second*n_E_train}
      - {when: otherwise, is: i_second*n_E_upper}
