# A gear pair in inch-pound units, rated to AGMA. It rates as it stands: change the values to your own.
# A list is [pinion, wheel]; one value means both gears. Write the unit: a bare length is in mm.
# `gearspec explain --standard "AGMA 2001-D04"` lists every input.
title: Conveyor drive, in inches
standard: AGMA 2001-D04

inputs:
  # Teeth
  z: [21, 67]               # numbers of teeth
  P_nd: 8                   # normal diametral pitch, 1/in
  alpha_n: 20               # normal pressure angle, degrees
  beta: 15                  # helix angle, degrees; 0 for spur gears
  b: 2 in                   # facewidth
  x: [0.25, 0]              # profile shifts

  # Accuracy and mounting
  Q_v: 10                   # transmission accuracy number
  enclosure: commercial     # open, commercial, precision or extra_precision

  # Material
  material: Eh              # Eh carburised, V through hardened, NT nitrided
  agma_grade: 2             # 1, 2 or 3
  # HB: 300                 # hardness, for through hardened steel

  # Duty
  P: 40 hp                  # power; or a pinion torque, such as T_1: 1400 lbf*in
  n_1: 1750                 # pinion speed, rpm
  L_h: 20000                # life, hours
  K_o: 1.25                 # overload factor
  reliability: 0.99

  # Required safety factors, for maker and customer to agree
  S_Hmin: 1.0
  S_Fmin: 1.4
