title: Guide values of the mesh load factor
document: IEC 61400-4:2012 and AGMA 6123
evidence: recalled

tables:
  mesh_load_factors:
    title: Mesh load factor by number of planets
    clause: unconfirmed
    note: The wind turbine row (Table 3 of IEC 61400-4), and level 3 up to five planets, were seen in public sources.
    keys: [K_gamma_method, planets]
    columns: {factor: "1"}
    rows:
      - [wind_turbine, 3, 1.10]
      - [wind_turbine, 4, 1.25]
      - [wind_turbine, 5, 1.35]
      - [wind_turbine, 6, 1.44]
      - [wind_turbine, 7, 1.47]
      - [agma_level_1, 3, 1.23]
      - [agma_level_1, 4, 1.32]
      - [agma_level_1, 5, 1.35]
      - [agma_level_1, 6, 1.38]
      - [agma_level_1, 7, 1.47]
      - [agma_level_3, 3, 1.00]
      - [agma_level_3, 4, 1.15]
      - [agma_level_3, 5, 1.19]
      - [agma_level_3, 6, 1.23]
      - [agma_level_3, 7, 1.27]
      - [agma_level_4, 3, 1.00]
      - [agma_level_4, 4, 1.08]
      - [agma_level_4, 5, 1.12]
      - [agma_level_4, 6, 1.16]
      - [agma_level_4, 7, 1.20]
