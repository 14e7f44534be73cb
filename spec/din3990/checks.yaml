title: Random designs, DIN

designs:
  # The limits are drawn after the load, so it goes by the kind of flanks.
  T_1:
    - when: surface_hardened_1 and surface_hardened_2
      between: [b_eff*d_1**2*u/(u + 1)/2000, 6*b_eff*d_1**2*u/(u + 1)/2000]
      logarithmic: true
    - between: [0.2*b_eff*d_1**2*u/(u + 1)/2000, 1.5*b_eff*d_1**2*u/(u + 1)/2000]
      logarithmic: true
  din_method: {chance: 0.35, one_of: [part_11]}
  din_quality_1: {between: [4, 11]}
  din_quality_2: {is: din_quality_1}
  flank_finish: {one_of: [cut, finished]}
  sigma_Hlim:
    - {when: surface_hardened, between: [900, 1550]}
    - {between: [400, 800]}
  sigma_Flim: {chance: 0.5, between: [0.27*sigma_Hlim, 0.4*sigma_Hlim]}
  sigma_FE: {when: not given(sigma_Flim), between: [0.54*sigma_Hlim, 0.8*sigma_Hlim]}
