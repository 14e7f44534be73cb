# A gear pair under a load spectrum (ISO 6336-6). It rates as it stands: change the values to your own.
# A list is [pinion, wheel]; one value means both gears. `gearspec explain` lists every input.
title: Hoist drive
standard: ISO 6336:2019

inputs:
  # Teeth
  z: [21, 67]               # numbers of teeth
  m_n: 3.5                  # normal module, mm
  beta: 15                  # helix angle, degrees
  b: 45                     # facewidth, mm
  x: [0.25, 0]              # profile shifts

  # Accuracy and surface
  tolerance_class: 6        # ISO 1328-1:2013
  Ra_flank: 0.8             # roughness, µm
  Ra_root: 3.0
  nu_40: 220                # oil viscosity at 40 °C, mm²/s (the ISO VG number)

  # Material
  material: Eh              # case hardened; for others: gearspec explain material
  material_quality: MQ      # ML, MQ or ME
  HRC: 60                   # surface hardness
  HRC_core: 30              # core hardness

  # Pinion shaft; or enter K_Hbeta
  bearing_span: 150         # mm
  d_sh: 50                  # shaft diameter, mm
  pinion_offset: 0          # from mid-span to mid-face, mm

  # Required safety factors, for maker and customer to agree
  S_Hmin: 1.0
  S_Fmin: 1.4

# Pinion torque in N m, speed in 1/min, and hours. The bins hold the overloads, so there is no K_A.
# A negative torque loads the other flank. `spectrum: bins.csv` reads the same columns from a table.
spectrum:
  - {T_1: 600, n_1: 700, L_h: 20}
  - {T_1: 400, n_1: 1450, L_h: 2000}
  - {T_1: 250, n_1: 1450, L_h: 8000}
