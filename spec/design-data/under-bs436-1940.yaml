title: Density and line load, for the design data
document: Gear mechanics
evidence: recalled

inputs:
  density:
    title: Density
    symbol: \rho
    unit: kg/m^3
    per: gear
    range: [500, 20000]
    default: 7830
    help: For mass and inertia. The default is that of steel.

quantities:
  w_loss:
    clause: unconfirmed
    note: The standard has no application factor.
    is: friction_load(1)
