# A planetary stage for `gearspec rate`. It rates as it stands: change the values to your own.
# A list is [sun, planet, ring]; one value means all three. `gearspec explain` lists every input.
title: Planetary stage
standard: ISO 6336:2019
kind: planetary

inputs:
  # Teeth
  z: [23, 34, -91]          # sun and ring together should be a multiple of the planets
  planets: 3
  fixed: ring               # the member that stands still: ring, carrier or sun
  m_n: 4                    # normal module, mm
  alpha_n: 20               # normal pressure angle, degrees
  beta: 0                   # helix angle, degrees
  b: 60                     # facewidth, mm
  x: [0.2, 0.1, null]       # profile shifts; the ring's follows from the centre distance
  z_0: [null, null, 25]     # teeth of the ring's shaper cutter
  d_a: [null, null, 360]    # tip diameter of the ring, mm, shortened to clear the planet's fillet

  # Accuracy and surface
  tolerance_class: 6        # ISO 1328-1:2013
  Ra_flank: 0.8             # roughness, µm
  Ra_root: 3.0

  # Material
  material: Eh              # case hardened; for others: gearspec explain material
  material_quality: MQ      # ML, MQ or ME
  HRC: 60                   # surface hardness
  HRC_core: 30              # core hardness

  # Duty
  P: 200                    # power, kW; or T_sun, T_carrier or T_ring in N m
  n_sun: 1450               # 1/min; or n_carrier or n_ring
  L_h: 20000                # life, hours
  K_A: 1.25                 # application factor
  nu_40: 220                # oil viscosity at 40 °C, mm²/s (the ISO VG number)

  # Load distribution
  K_gamma: 1.1              # between the planets
  K_Hbeta: [1.2, 1.15]      # across the face: [sun and planet, planet and ring]

  # Required safety factors, for maker and customer to agree
  S_Hmin: 1.0
  S_Fmin: 1.4
