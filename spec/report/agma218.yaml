report:
  tables:
    Load factors: {add: [K_A, C_v], drop: [K_o, K_v], before: K_s}
    Pitting: {add: [C_L], before: C_H}
    Tooth root: {add: [K_L], before: Y_reversed}
