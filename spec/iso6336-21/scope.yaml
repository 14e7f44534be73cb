title: Scope of the integral temperature method
document: ISO/TS 6336-21:2022
evidence: secondary
applies: scuffing_integral

quantities:
  integral_in_scope:
    title: The integral temperature method covers this pair
    type: flag
    clause: unconfirmed
    is: z_2 > 0 and epsilon_alpha <= 2.5 and v >= 1 and Min(epsilon_a_1, epsilon_a_2) > 0 and like_materials
    valid:
      - require: z_2 > 0
        otherwise: warn
        message: Scuffing by the integral temperature is not rated, as only its formulas for external pairs are known.
      - require: epsilon_alpha <= 2.5
        otherwise: warn
        message: Scuffing by the integral temperature is not rated at this contact ratio.
      - require: v >= 1
        otherwise: warn
        message: Scuffing by the integral temperature is not rated at this speed.
      - require: Min(epsilon_a_1, epsilon_a_2) > 0
        otherwise: warn
        message: Scuffing by the integral temperature is not rated with the pitch point beyond the path of contact.
      - require: like_materials
        otherwise: warn
        message: Scuffing by the integral temperature is not rated for unlike materials, unless X_M is given.
