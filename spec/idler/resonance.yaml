title: Resonance of the train
document: ISO 6336-1:2019
evidence: secondary
about: >-
  Each mesh has the dynamic factor of a pair on its own. The three gears together have two resonance speeds, and the
  lower one says how far that holds.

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
  n_E_train:
    title: Lower resonance speed of the train, at the driver
    unit: 1/min
    range: [1, 1e7]
    clause: "6.5.8.5"
    formula: "27"
    scaled: true
    is: 30000/(pi*Abs(z_1))*sqrt((B_train - sqrt(B_train**2 - 4*C_train))/2)
  N_S_train:
    title: Lower limit of the main resonance range
    unit: "1"
    range: [0.5, 0.85]
    clause: "6.5.3"
    value_of: N_S
    part: first
  # The meshes read these two only for a K_v that is not given, so only then is there a warning.
  m_red_first: &alone
    title: Reduced mass of the first mesh on its own
    unit: kg/mm
    range: [above 0, 1e5]
    clause: "6.5.3"
    value_of: m_red_own
    part: first
    valid:
      - require: n_1 <= N_S_train*n_E_train
        otherwise: warn
        quantity: n_E_train
        message: >-
          The three gears together resonate at {n_E_train} of the driver, which the dynamic factor of a mesh on its
          own leaves out. Enter K_v from a dynamic analysis of the train.
        clause: "6.5.8.5"
  m_red_second: {<<: *alone, title: Reduced mass of the second mesh on its own, part: second}
