# A rack and pinion for `gearspec rate`. It rates as it stands: change the values to your own.
# A list is [pinion, rack]; one value means both. `gearspec explain` lists every input.
title: Rack and pinion
standard: ISO 6336:2019

inputs:
  # Teeth
  z: [20, rack]             # numbers of teeth
  m_n: 3                    # normal module, mm
  alpha_n: 20               # normal pressure angle, degrees
  beta: 0                   # helix angle, degrees
  b: 30                     # facewidth, mm
  x_1: 0.3                  # profile shift of the pinion; a rack has none
  H_rack: 26                # from the rack's back to its reference line, mm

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
  F_t: 4000                 # force along the rack, N; or T_1 in N m, or P in kW
  v_rack: 1.5               # speed of the rack, m/s; or n_1
  stroke: 2000              # mm
  L_h: 10000                # hours of travel under load; or passes
  K_A: 1.25                 # application factor
  nu_40: 220                # oil viscosity at 40 °C, mm²/s (the ISO VG number)

  # Load distribution
  K_Hbeta: 1.3              # across the face

  # Required safety factors, for maker and customer to agree
  S_Hmin: 1.0
  S_Fmin: 1.4
