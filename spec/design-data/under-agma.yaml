title: Density and line load, for the design data
document: Gear mechanics
evidence: recalled

quantities:
  density:
    title: Density
    symbol: \rho
    unit: kg/m^3
    per: gear
    range: [500, 20000]
    input: true
    help: For mass and inertia. Only steel has a default.
    clause: unconfirmed
    alternatives:
      - {when: material_group != 'iron_or_bronze', is: 7830}
      - {when: otherwise, needs: [density]}
  w_loss:
    clause: unconfirmed
    is: friction_load(K_A)
