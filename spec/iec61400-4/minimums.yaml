title: Minimums for wind turbine gears
document: IEC 61400-4:2012
evidence: secondary
about: >-
  The standard's text was not read. The figures come from G. Rebouças's research program Drivetrain, which cites it by
  clause, and from published reports on the NREL 5 MW gearbox. That the base is the edition of 2006 is recalled.

inputs:
  S_Hmin:
    default: 1.25
    read_as: Max(S_Hmin, 1.25)
    ordinary: []
    help: A higher value may be entered.
    clause: "7.2"
    valid:
      - when: given(S_Hmin)
        require: S_Hmin > 1.25
        limit: none
        otherwise: note
        message: S_Hmin is taken at the standard's floor of 1.25, which holds for an entered value too.
  S_Fmin:
    default: 1.56
    read_as: Max(S_Fmin, 1.56)
    ordinary: []
    help: A higher value may be entered.
    clause: "7.2"
    valid:
      - when: given(S_Fmin)
        require: S_Fmin > 1.56
        limit: none
        otherwise: note
        message: S_Fmin is taken at the standard's floor of 1.56, which holds for an entered value too.
  planets_sharing:
    title: Number of planets that share the load
    symbol: p
    unit: "1"
    type: integer
    range: [1, 20]
    default: 1
    help: A planetary stage passes it on. It gives K_gamma.

quantities:
  K_gamma_rule:
    title: Mesh load factor for this number of planets
    unit: "1"
    range: [1, 5]
    clause: unconfirmed
    table: "3"
    alternatives:
      - {when: planets_sharing == 1, is: 1}
      - {when: planets_sharing == 2 or planets_sharing > 7, needs: [K_gamma]}
      - {when: otherwise, is: "mesh_load_factors('wind_turbine', planets_sharing)"}
  K_gamma:
    input: true
    help: There are values for three to seven planets.
    clause: unconfirmed
    table: "3"
    is: K_gamma_rule
    valid:
      - when: 3 <= planets_sharing <= 7
        require: K_gamma >= K_gamma_rule
        otherwise: warn
        message: The mesh load factor is below the standard's value for {planets_sharing} planets.
  K_v:
    clause: "7.2.3.2"
    is: Max(inherited(K_v), 1.05)
    read_as: Max(K_v, 1.05)
    bounds: K_v >= 1.05
  K_Hbeta:
    clause: unconfirmed
    evidence: recalled
    note: Public sources give the value. That it is a floor is recalled.
    is: Max(inherited(K_Hbeta), 1.15)
    read_as: Max(K_Hbeta, 1.15)
    valid:
      - when: given(K_Hbeta)
        require: K_Hbeta > 1.15
        limit: none
        otherwise: note
        message: K_Hbeta is taken at the standard's floor of 1.15, which holds for an entered value too.
    bounds: K_Hbeta >= 1.15

checks:
  # Not under K_v, where it would also be tested on the value of a planet's mesh on its own.
  dynamic_factor_at_floor:
    quantity: K_v
    when: given(K_v)
    require: K_v > 1.05
    limit: none
    otherwise: note
    message: K_v is taken at the standard's floor of 1.05, which holds for an entered value too.
    clause: "7.2.3.2"
  flank_is_smooth_enough:
    quantity: Rz_flank
    when: z > 0
    require: (given(Ra_flank) and Ra_flank <= 0.8) or (not given(Ra_flank) and Rz_flank <= peak_to_valley(0.8) + 1e-9)
    limit: Ra_flank <= 0.8 µm, or without it Rz_flank <= 4.8 µm
    otherwise: warn
    message: The flank is rougher than the standard allows for an external gear.
    clause: "7.2.7.2"
