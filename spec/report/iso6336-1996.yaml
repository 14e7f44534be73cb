report:
  tables:
    Tooth root: {add: [h_Fa, Y_Fa, Y_Sa, Y_epsilon], before: Y_beta}
  if_used: [Y_F, Y_S, h_Fa, Y_Fa, Y_Sa, Y_epsilon]
  acts_when:
    Z_W_pairing: not surface_hardened
    Y_M_static: Y_M_static != 1
    C_B_gear: given(rack_2) or x_E != x
    d_m: given(rack_2) or x_E != x
