title: Load of one mesh
document: ISO 6336-1:2019
evidence: secondary
about: ISO 6336-1 has no table for the mesh load factor; the values come from the documents named.

inputs:
  K_gamma_method:
    title: Source of the mesh load factor
    words: [wind_turbine, iso_ts_6336_20, agma_level_1, agma_level_3, agma_level_4]
    default: wind_turbine
    ordinary: [iso_ts_6336_20, agma_level_1]
    help: Or enter K_gamma.

quantities:
  K_gamma:
    title: Mesh load factor
    unit: "1"
    range: [1, 5]
    input: true
    help: There are guide values for three to seven planets.
    clause: "4.2.1"
    alternatives:
      - {when: planets == 1, is: 1}
      - {when: planets == 2 or planets > 7, needs: [K_gamma]}
      - when: K_gamma_method == 'iso_ts_6336_20'
        document: ISO/TS 6336-20
        clause: "5.3"
        formula: "14"
        is: 1 + 0.25*sqrt(planets - 3)
      - when: K_gamma_method == 'wind_turbine'
        document: IEC 61400-4:2012
        table: "3"
        is: mesh_load_factors(K_gamma_method, planets)
      - {when: otherwise, document: AGMA 6123, evidence: recalled, is: "mesh_load_factors(K_gamma_method, planets)"}
    valid:
      - when: 3 <= planets <= 7
        require: false
        otherwise: note
        message: K_gamma is not entered; it is the guide value of {K_gamma_method} for {planets} planets.
  d_sun:
    title: Reference diameter of the sun
    unit: mm
    range: [above 0, 1e5]
    document: ISO 21771:2007
    clause: "4.2.4"
    value_of: d_1
    part: sun_planet
  F_t:
    title: Nominal tangential load of one mesh
    unit: N
    range: [above 0, 1e9]
    clause: "4.2"
    scaled: true
    is: 2000*T_sun/(planets*d_sun)
  planet_loading:
    title: Loading of the planet's root
    per: gear
    words: [alternating]
    applies: gear == 2
    document: ISO 6336-5:2016
    clause: "5.3.3"
    is: "'alternating'"
