# A stepped planetary stage for `gearspec rate`. It rates as it stands: change the values to your own.
# A list is [sun, planet at the sun, planet at the ring, ring]. `gearspec explain` lists every input.
title: Stepped planetary stage
standard: ISO 6336:2019
kind: stepped_planetary

inputs:
  # Teeth
  z: [18, 46, 21, -69]      # numbers of teeth
  planets: 3
  fixed: ring               # the member that stands still: ring, carrier or sun
  m_n: [3, 4]               # normal module, mm: [sun and planet, planet and ring]
  alpha_n: 20               # normal pressure angle, degrees
  beta: 0                   # helix angle, degrees
  b: [30, 30, 50, 50]       # facewidth, mm
  x: [0.2, -0.2, 0.3, null] # profile shifts; the ring's follows from the centre distance
  z_0: [null, null, null, 25]   # teeth of the ring's shaper cutter
  d_a: [null, null, null, 273]  # tip diameter of the ring, mm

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
  T_sun: 250                # N m; or T_carrier, T_ring, or P in kW
  n_sun: 1450               # 1/min; or n_carrier or n_ring
  L_h: 20000                # life, hours
  K_A: 1.25                 # application factor
  nu_40: 220                # oil viscosity at 40 °C, mm²/s (the ISO VG number)

  # Load distribution
  K_gamma: 1.1              # between the planets
  K_Hbeta: 1.2              # across the face; or [sun and planet, planet and ring]

  # Required safety factors, for maker and customer to agree
  S_Hmin: 1.0
  S_Fmin: 1.4
