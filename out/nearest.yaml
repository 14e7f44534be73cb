# Not a proposal: `gearspec size` found none, and this came nearest.
# The oil is thinner than the lubricant factor covers. Limit: nu_40 >= 10; here nu_40 = 5 mm²/s. [ISO 6336-2:2019, 12.3.2.1.1]
title: Nearest
standard: "ISO 6336:2019"

inputs:
  # The design
  z: [26, 82]
  m_n: 2.5
  alpha_n: 20
  beta: 15
  a: 140
  b: 46
  x: [0.2645, -0.1688]
  k_tip: [-0.0006, -0.0006]
  # Assumed by the search: check these
  Ra_flank: 0.8
  tolerance_class: 6
  bearing_span: 114
  Ra_root: 3.2
  d_sh: 50.5
  # As given
  T_1: 300
  n_1: 1450
  L_h: 20000
  K_A: 1.25
  material: "18CrNiMo7-6"
  S_Fmin: 1.4
  nu_40: 5
