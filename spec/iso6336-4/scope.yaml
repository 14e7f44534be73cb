title: Scope of the flank fracture method
document: ISO/TS 6336-4:2019
evidence: secondary
applies: flank_fracture

inputs:
  A_FF_limit:
    title: Permitted material exposure
    unit: "1"
    range: [above 0, 10]
    help: The document sets none. In tests, fractures have occurred from 0.8.
  R_m_core:
    title: Tensile strength of the core
    symbol: R_{\mathrm{m}}
    unit: N/mm^2
    per: gear
    range: [300, 3000]

quantities:
  fracture_in_scope:
    title: Method B for flank fracture covers this gear
    type: flag
    per: gear
    clause: "1"
    is: z_2 > 0 and epsilon_alpha <= 2 and material == 'Eh' and R_m_core >= 800
    valid:
      - require: z_2 > 0
        otherwise: warn
        message: Flank fracture is not rated, as the method covers external pairs only.
      - require: epsilon_alpha <= 2
        otherwise: warn
        message: Flank fracture is not rated at this contact ratio.
        clause: unconfirmed
      - require: material == 'Eh'
        otherwise: warn
        message: Flank fracture is not rated, as the method covers case hardened gears only.
      - require: R_m_core >= 800
        otherwise: warn
        message: Flank fracture is not rated, as the material factor has no formula for this core.
        clause: unconfirmed
        formula: 73, 74
