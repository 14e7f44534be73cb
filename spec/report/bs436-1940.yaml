report:
  first_page: {add: [hours_per_day]}
  tables:
    Wear: {add: [Z_zone, K_pitch, X_c, S_c, P_wear, S_Hmin, S_H], before: Forces}
    Strength: {add: [Y_strength, X_b, S_b, P_strength, S_Fmin, S_F, P_rated], before: Forces}
