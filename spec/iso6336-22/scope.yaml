title: Scope of the micropitting method
document: ISO/TS 6336-22:2018
evidence: secondary
applies: micropitting

quantities:
  micropitting_in_scope:
    title: Method B for micropitting covers this pair
    type: flag
    clause: unconfirmed
    is: z_2 > 0 and epsilon_alpha <= 2
    valid:
      - require: z_2 > 0
        otherwise: warn
        message: Micropitting is not rated, as the method covers external pairs only.
      - require: epsilon_alpha <= 2
        otherwise: warn
        message: Micropitting is not rated at this contact ratio.
      - when: z_2 > 0 and epsilon_alpha <= 2
        require: v > 2
        otherwise: outside
        message: The micropitting method is not confirmed at so low a pitch line velocity.
        clause: "1"
      - when: z_2 > 0 and epsilon_alpha <= 2
        require: beta <= 25*deg
        otherwise: outside
        message: The micropitting method is not confirmed at this helix angle.
        clause: "1"
      - when: z_2 > 0 and epsilon_alpha <= 2
        require: 3 <= m_n <= 11 and 8 <= v <= 60
        otherwise: note
        message: >-
          The micropitting method was developed on gears of other modules or speeds, and needs reference data that
          suit this pair.
        clause: "1"
