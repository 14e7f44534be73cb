report:
  tables:
    Pitting: {add: [sigma_Hlim_BS, Z_M, Z_Lv, Z_R_BS, Z_W_BS, Z_X_BS, Z_N_BS, sigma_HP_BS], before: S_Hmin}
    Tooth root: {add: [sigma_FP_BS], before: S_Fmin}
  if_used: [sigma_Hlim]
