title: Random peak torques

# Drawn only for the designs that ask for it.
designs:
  T_peak: {when: given(T_peak), between: [K_A*T_1, 5*K_A*T_1]}
