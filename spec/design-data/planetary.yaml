title: Tooth losses of the stage
document: Planetary kinematics
evidence: recalled
about: Each mesh loses its share of the power that rolls through it, relative to the carrier.

quantities:
  P_VZ_sun:
    title: Tooth loss of one mesh with the sun
    symbol: P_{\mathrm{VZ,sun}}
    unit: kW
    range: [0, 1e7]
    clause: unconfirmed
    value_of: P_VZ
    part: sun_planet
  P_VZ_ring:
    title: Tooth loss of one mesh with the ring
    symbol: P_{\mathrm{VZ,ring}}
    unit: kW
    range: [0, 1e7]
    clause: unconfirmed
    value_of: P_VZ
    part: planet_ring
  P_VZ:
    title: Tooth loss of all meshes
    unit: kW
    range: [0, 1e7]
    clause: unconfirmed
    is: planets*(P_VZ_sun + P_VZ_ring)
  eta_z:
    title: Efficiency of the teeth, of the stage
    unit: "%"
    range: [0, 100]
    clause: unconfirmed
    empirical: true
    is: 100*(1 - P_VZ/P)
