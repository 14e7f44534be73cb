title: Frequencies and hunting tooth
document: Gear mechanics
evidence: recalled

quantities:
  f_mesh:
    title: Mesh frequency
    unit: Hz
    range: [above 0, 1e8]
    clause: unconfirmed
    scaled: true
    is: z_1*n_1/60
  z_common:
    title: Greatest common factor of the numbers of teeth
    unit: "1"
    type: integer
    range: [1, 10000]
    applies: not given(rack_2)
    clause: unconfirmed
    maximises: z_divisor
    between: [1, z_1]
  z_divisor:
    title: The factor, if it divides both numbers of teeth
    unit: "1"
    type: integer
    range: [0, 10000]
    clause: unconfirmed
    alternatives:
      - {when: "Mod(z_1, z_common) == 0 and Mod(z_2, z_common) == 0", is: z_common}
      - {when: otherwise, is: 0}
  hunting_tooth:
    title: Each tooth meets every tooth of the mate
    type: flag
    clause: unconfirmed
    is: z_common == 1
  f_repeat:
    title: Frequency at which the same two teeth meet
    unit: Hz
    range: [above 0, 1e8]
    clause: unconfirmed
    is: f_mesh*z_common/(z_1*Abs(z_2))
  f_phase:
    title: Assembly phase frequency
    unit: Hz
    range: [above 0, 1e8]
    clause: unconfirmed
    is: f_mesh/z_common
