title: Resonance of the train
document: ISO 6336-1:2019
evidence: secondary
about: >-
  The three gears together have two resonance speeds. Both meshes take the one that the speed is nearer to.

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
  n_E_near:
    title: Resonance speed that governs, at the driver
    unit: 1/min
    range: [1, 1e7]
    clause: "6.5.8.5"
    evidence: interpretation
    note: The standard takes the less favourable of the two. Up to the lower one that is the lower; above, the nearer is taken.
    alternatives:
      - {when: n_1**2 <= n_E_train*n_E_upper, is: n_E_train}
      - {when: otherwise, is: n_E_upper}
    valid:
      - require: n_1 <= n_E_train
        otherwise: warn
        message: >-
          The train runs above the lower of its two resonance speeds. The nearer one is used, though the other may give
          a higher dynamic factor. Enter K_v from a dynamic analysis of the train.
  n_E_first: &at_pinion
    title: Resonance speed at the first mesh's pinion
    unit: 1/min
    range: [1, 1e7]
    clause: "6.5.8.5"
    is: n_E_near*Abs(z_1)/Min(Abs(z_1), z_2)
  n_E_second:
    <<: *at_pinion
    title: Resonance speed at the second mesh's pinion
    is: n_E_near*Abs(z_1)/Min(z_2, Abs(z_3))
