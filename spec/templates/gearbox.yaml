# A gearbox for `gearspec rate`. It rates as it stands: change the values to your own.
# Torque and speed pass from stage to stage. `gearspec explain` lists every input.
title: Two-stage reducer
standard: ISO 6336:2019

# For every stage, unless it has its own
inputs:
  # Duty; the load and the speed are those of the first stage
  P: 45                     # power, kW; or T_1 in N m
  n_1: 1450                 # speed of the first pinion, 1/min
  L_h: 20000                # life, hours
  K_A: 1.25                 # application factor
  nu_40: 220                # oil viscosity at 40 °C, mm²/s (the ISO VG number)

  # Accuracy and surface
  tolerance_class: 6        # ISO 1328-1:2013
  Ra_flank: 0.8             # roughness, µm
  Ra_root: 3.0
  K_Hbeta: 1.25             # face load factor; or bearing_span, d_sh and pinion_offset in each stage

  # Material
  material: Eh              # case hardened; for others: gearspec explain material
  material_quality: MQ      # ML, MQ or ME
  HRC: 60                   # surface hardness
  HRC_core: 30              # core hardness

  # Required safety factors, for maker and customer to agree
  S_Hmin: 1.0
  S_Fmin: 1.4

# A stage is a pair, unless it has a kind: planetary, stepped_planetary or idler
stages:
  - title: high speed
    inputs:
      z: [21, 67]           # numbers of teeth, [pinion, wheel]
      m_n: 3.5              # normal module, mm
      beta: 15              # helix angle, degrees
      b: 45                 # facewidth, mm
      x: [0.25, 0]          # profile shifts
  - title: low speed
    inputs:
      z: [20, 63]
      m_n: 5
      beta: 12
      b: 80
      x: [0.3, 0]
