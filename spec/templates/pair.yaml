# A gear pair for `gearspec rate`. It rates as it stands: change the values to your own.
# A list is [pinion, wheel]; one value means both gears. A number may carry a unit: b: 2 in.
# Any computed quantity may be given in place of its formula, such as K_Hbeta: 1.25.
title: Conveyor drive
standard: ISO 6336:2019

inputs:
  # Teeth
  z: [21, 67]               # numbers of teeth; negative for an internal wheel, which also needs z_0
  m_n: 3.5                  # normal module, mm
  alpha_n: 20               # normal pressure angle, degrees
  beta: 15                  # helix angle, degrees; 0 for spur gears
  b: 45                     # facewidth, mm
  x: [0.25, 0]              # profile shifts; or enter a, and null for the one to derive
  # a: 160                  # centre distance, mm
  h_fP_star: 1.25           # dedendum of the basic rack, in modules
  rho_fP_star: 0.38         # root radius of the basic rack, in modules
  # A_sn_lower: -0.1        # tooth thickness allowance, mm; or W_k with k_span, or M_dK with D_M

  # Accuracy and surface
  tolerance_class: 6        # ISO 1328-1:2013
  Ra_flank: 0.8             # roughness, µm; or Rz_flank
  Ra_root: 3.0              # roughness, µm; or Rz_root
  flank_modification: none  # none, experience or optimised

  # Material
  material: Eh              # Eh case hardened, V through hardened, NT nitrided, ...: gearspec explain material
  material_quality: MQ      # ML, MQ or ME
  HRC: 60                   # surface hardness; or HV or HB
  HRC_core: 30              # core hardness
  # yield_strength: 800     # N/mm², for materials that are not surface hardened

  # Duty
  T_1: 300                  # pinion torque, N m; or P in kW, or F_t in N
  n_1: 1450                 # pinion speed, 1/min
  L_h: 20000                # life, hours
  K_A: 1.25                 # application factor; or driving_machine with driven_machine
  nu_40: 220                # oil viscosity at 40 °C, mm²/s (the ISO VG number)

  # Pinion shaft; or enter K_Hbeta or f_sh
  bearing_span: 150         # mm
  d_sh: 50                  # shaft diameter, mm
  pinion_offset: 0          # from mid-span to mid-face, mm

  # Required safety factors, for maker and customer to agree
  S_Hmin: 1.0
  S_Fmin: 1.4
