# A train with an idler for `gearspec rate`. It rates as it stands: change the values to your own.
# A list is [driver, idler, driven]; one value means all three. `gearspec explain` lists every input.
title: Idler train
standard: ISO 6336:2019
kind: idler

inputs:
  # Teeth
  z: [21, 35, 63]           # numbers of teeth
  m_n: 4                    # normal module, mm
  alpha_n: 20               # normal pressure angle, degrees
  beta: 0                   # helix angle, degrees
  b: 50                     # facewidth, mm
  x: [0.2, 0, 0]            # profile shifts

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
  P: 30                     # power, kW; or T_1 or T_3 in N m
  n_1: 980                  # speed of the driver, 1/min; or n_3
  L_h: 20000                # life, hours
  K_A: 1.25                 # application factor
  nu_40: 220                # oil viscosity at 40 °C, mm²/s (the ISO VG number)

  # Load distribution
  K_Hbeta: 1.25             # across the face; or [first mesh, second mesh]

  # Required safety factors, for maker and customer to agree
  S_Hmin: 1.0
  S_Fmin: 1.4
