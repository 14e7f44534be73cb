report:
  first_page: {add: [din_quality], before: K_A}
  tables:
    Material and duty: {add: [din_quality], before: Rz_flank}
    Pitting: {add: [Z_LvR], before: Z_W}
  if_used: [Z_L, Z_v, Z_R]
  acts_when:
    Z_W_pairing: not surface_hardened
    flank_kind: surface_hardened_1 and not surface_hardened_2 or surface_hardened_2 and not surface_hardened_1
