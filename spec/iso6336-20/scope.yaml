title: Scope of the flash temperature method
document: ISO/TS 6336-20:2022
evidence: secondary
applies: scuffing_flash

quantities:
  unmodified:
    title: The profile is unmodified
    type: flag
    per: gear
    clause: "9.2"
    evidence: interpretation
    note: A tip relief up to that from running-in, rounded up to a whole µm, counts as none.
    empirical: true
    is: not adequate_relief and C_f == 0 and not (given(C_a) and C_a > ceiling(C_ay))
  flash_in_scope:
    title: The flash temperature method covers this pair
    type: flag
    clause: unconfirmed
    evidence: interpretation
    note: The load sharing of a transverse contact ratio above 2 was not seen.
    is: z_2 > 0 and epsilon_alpha <= 2 and like_materials
    valid:
      - require: z_2 > 0
        otherwise: warn
        message: Scuffing by the flash temperature is not rated, as only its formulas for external pairs are known.
      - require: epsilon_alpha <= 2
        otherwise: warn
        message: Scuffing by the flash temperature is not rated at this contact ratio.
      - require: adequate_relief_1 or adequate_relief_2 or (unmodified_1 and unmodified_2)
        otherwise: note
        message: The entered relief counts in the load sharing only where adequate_relief is true.
      - require: like_materials
        otherwise: warn
        message: Scuffing by the flash temperature is not rated for unlike materials, unless X_M is given.
