title: Roughness, for the laws of friction
document: ISO/TS 6336-21:2022
evidence: secondary

quantities:
  Ra_gear:
    title: Arithmetic mean roughness of the flank, as made
    unit: um
    per: gear
    range: [0.005, 25]
    document: ISO 6336-2 (2019)
    clause: "12.3.2.3.1"
    empirical: true
    alternatives:
      - {when: given(Ra_flank), is: Ra_flank}
      - {when: otherwise, is: Rz_flank/peak_to_valley(1)}
  Ra:
    title: Mean roughness of both flanks
    unit: um
    range: [0.005, 25]
    document: ISO/TS 6336-22:2018
    clause: unconfirmed
    formula: "3"
    is: (Ra_gear_1 + Ra_gear_2)/2
    valid:
      - require: 0.05 <= Ra <= 3.2
        otherwise: warn
        message: The roughness is outside the range of the friction formulas, which are extended.
        evidence: interpretation
        note: No range was seen in the standard, so this one is this project's.
  rho_redC:
    title: Normal radius of relative curvature at the pitch point
    unit: mm
    range: [0.01, 1e5]
    clause: unconfirmed
    formula: "3"
    alternatives:
      - when: given(rack_2)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: d_1/2*sin(alpha_wt)/cos(beta_b)
      - when: otherwise
        is: u/(1 + u)**2*a*sin(alpha_wt)/cos(beta_b)
  X_R:
    title: Roughness factor
    unit: "1"
    range: [0.01, 20]
    bounds: X_R > 0
    clause: unconfirmed
    empirical: true
    is: 2.2*(Ra/rho_redC)**0.25
