# A duty for `gearspec size`, which proposes gears for it. It runs as it stands: change the values to your own.
# Under `inputs`, a list is [pinion, wheel]; one value means both gears. `gearspec explain` lists every input.
title: Conveyor drive
standard: ISO 6336:2019
# kind: planetary           # with n_sun in place of n_1

sizing:
  u: 3.2                    # ratio; negative for an internal pair
  u_tolerance: 0.02         # as a share
  # Each of these takes a value, a list of values to try, or {from, to} with an optional step.
  beta: 15                  # helix angle, degrees; 0 for spur gears
  m_n: {from: 1.5, to: 6}   # normal module, mm, from the standard series
  # a: [100, 112, 125]      # centre distance, mm
  # b: {from: 30, to: 60}   # facewidth, mm
  # z_1: {from: 19, to: 30} # teeth of the pinion
  # sum_x: {from: 0, to: 1} # sum of the profile shifts
  coprime: true             # no common factor in the numbers of teeth
  least: mass               # what to rank by; or a, loss, -reserve, or an expression

inputs:
  # Duty
  T_1: 300                  # pinion torque, N m; or P in kW
  n_1: 1450                 # pinion speed, 1/min
  L_h: 20000                # life, hours
  K_A: 1.25                 # application factor; or driving_machine with driven_machine
  nu_40: 220                # oil viscosity at 40 °C, mm²/s (the ISO VG number)

  # Material
  material: Eh              # Eh case hardened, V through hardened, NT nitrided, ...: gearspec explain material
  material_quality: MQ      # ML, MQ or ME
  HRC: 60                   # surface hardness; or HV or HB
  HRC_core: 30              # core hardness

  # Accuracy and surface
  tolerance_class: 6        # ISO 1328-1:2013
  Ra_flank: 0.8             # roughness, µm
  Ra_root: 3.0

  # Required safety factors, for maker and customer to agree
  S_Hmin: 1.0
  S_Fmin: 1.4
