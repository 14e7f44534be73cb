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
