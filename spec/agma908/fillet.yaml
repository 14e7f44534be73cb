title: Virtual spur gear and its fillet
document: AGMA 908-B89
evidence: secondary
about: >-
  Lengths are in normal modules. A hob or rack counts as a shaper cutter of 10000 teeth. The standard's
  generating shift x_g is x_E. A point of the fillet is named by the pressure angle at which the tool tip
  cuts it. No published figure checks a shaper cutter or protuberance.

functions:
  tool_roll:
    title: Angle through which the tool has turned
    symbol: \mu
    unit: rad
    clause: unconfirmed
    of: [trial]
    is: acos(r_g0*cos(trial)/r_S) - trial
  fillet_distance:
    title: Distance from the generating pitch point to the fillet point
    symbol: K_{\mathrm{F}}
    unit: "1"
    clause: unconfirmed
    of: [trial]
    is: r_g0*sin(trial) - r_S*sin(trial + tool_roll(trial)) - rho_tool
  gear_roll:
    title: Angle through which the gear has turned
    symbol: \theta
    unit: rad
    clause: unconfirmed
    of: [trial]
    is: n_tool/n_virtual*(tool_roll(trial) - lambda_tool + pi/n_tool)
  fillet_slope:
    title: Angle between the fillet and the tooth centre line
    symbol: \beta_{\mathrm{n}}
    unit: rad
    clause: unconfirmed
    of: [trial]
    is: trial - gear_roll(trial)
  fillet_side:
    title: Distance of the fillet point from the tooth centre line
    symbol: \xi
    unit: "1"
    clause: unconfirmed
    of: [trial]
    is: r_g*sin(gear_roll(trial)) + fillet_distance(trial)*cos(fillet_slope(trial))
  fillet_height:
    title: Height of the fillet point above the gear's centre
    symbol: \eta
    unit: "1"
    clause: unconfirmed
    of: [trial]
    is: r_g*cos(gear_roll(trial)) + fillet_distance(trial)*sin(fillet_slope(trial))

quantities:
  n_virtual:
    title: Virtual number of teeth
    symbol: n
    unit: "1"
    per: gear
    range: [-1e5, 1e5]
    clause: unconfirmed
    is: z/cos(beta)**3
  r_nb:
    title: Virtual base radius
    unit: "1"
    per: gear
    range: [-1e5, 1e5]
    clause: unconfirmed
    is: n_virtual/2*cos(alpha_n)
  r_na:
    title: Virtual active tip radius
    unit: "1"
    per: gear
    range: [-1e5, 1e5]
    clause: unconfirmed
    is: n_virtual/2 + (d_Na - d)/(2*m_n)
  n_tool:
    title: Virtual number of teeth of the tool
    symbol: n_0
    unit: "1"
    per: gear
    range: [5, 1e6]
    applies: z > 0
    clause: unconfirmed
    cases:
      - {when: shaper_cut, is: z_0/cos(beta)**3}
      - {when: not shaper_cut, is: 10000/cos(beta)**3}
  x_tool:
    title: Profile shift coefficient of the tool
    symbol: x_{0,\mathrm{J}}
    unit: "1"
    per: gear
    range: [-2, 2]
    applies: z > 0
    clause: unconfirmed
    cases:
      - {when: shaper_cut and q == 0, is: x_0}
      - {when: not shaper_cut or q > 0, is: 0}
    jumps:
      - at: q == 0
        note: With grinding stock the tool is taken without profile shift.
  h_tool:
    title: Addendum of the tool
    symbol: h_{\mathrm{a0}}
    unit: "1"
    per: gear
    range: [0.2, 3]
    applies: z > 0
    clause: unconfirmed
    cases:
      - {when: shaper_cut, is: h_aP0_star}
      - {when: not shaper_cut, is: h_fP_star}
  rho_tool:
    title: Tip radius of the tool
    symbol: \rho^{*}_{\mathrm{a0}}
    unit: "1"
    per: gear
    range: [0, 1]
    applies: z > 0
    clause: unconfirmed
    cases:
      - {when: shaper_cut, is: rho_aP0_star}
      - {when: not shaper_cut, is: rho_fP_star}
  delta_tool:
    title: Protuberance that is left after finishing
    symbol: \delta_{\mathrm{a0}}
    unit: "1"
    per: gear
    range: [-1, 1]
    applies: z > 0
    clause: unconfirmed
    is: (pr - q*cos(alpha_n))/m_n
  r_nb0:
    title: Virtual base radius of the tool
    unit: "1"
    per: gear
    range: [1, 1e6]
    applies: z > 0
    clause: unconfirmed
    is: n_tool/2*cos(alpha_n)
  r_S:
    title: Radius to the centre of the tool's tip rounding
    unit: "1"
    per: gear
    range: [1, 1e6]
    applies: z > 0
    clause: unconfirmed
    is: n_tool/2 + h_tool + x_tool - rho_tool
  lambda_tool:
    title: Angle from the middle of the tool's tooth to the centre of its tip rounding
    symbol: \lambda
    unit: rad
    per: gear
    range: [-1, 1]
    applies: z > 0
    clause: unconfirmed
    is: >-
      inv(alpha_n) + (pi/2 + 2*x_tool*tan(alpha_n))/n_tool - inv(acos(r_nb0/r_S))
      + (delta_tool - rho_tool)/r_nb0
  phi_g:
    title: Generating pressure angle
    unit: deg
    per: gear
    range: [0, 80]
    applies: z > 0
    clause: unconfirmed
    solve: inv(phi_g) == inv(alpha_n) + 2*(x_E + x_tool)*tan(alpha_n)/(n_virtual + n_tool)
    between: [0, 89*deg]
    start: alpha_n
  r_g:
    title: Generating pitch radius of the gear
    unit: "1"
    per: gear
    range: [1, 1e5]
    applies: z > 0
    clause: unconfirmed
    is: r_nb/cos(phi_g)
  r_g0:
    title: Generating pitch radius of the tool
    unit: "1"
    per: gear
    range: [1, 1e6]
    applies: z > 0
    clause: unconfirmed
    is: r_nb0/cos(phi_g)
  A_end:
    title: Least angle at which the tool tip cuts
    unit: deg
    per: gear
    range: [0, 90]
    applies: z > 0
    clause: unconfirmed
    evidence: interpretation
    note: The search stops just short of the limit, where rounding would leave no real value.
    is: acos(Min(1, r_S/r_g0)) + 1e-6
  rho_Fmin_star:
    title: Least radius of curvature of the fillet
    symbol: \rho^{*}_{\mathrm{F}}
    unit: "1"
    per: gear
    range: [0, 10]
    applies: z > 0
    clause: unconfirmed
    is: rho_tool + (r_g0 - r_S)**2/(r_g*r_g0/(r_g + r_g0) - (r_g0 - r_S))
  x_E_min:
    applies: not shaper_cut
    clause: unconfirmed
    is: h_tool - rho_tool*(1 - sin(alpha_n)) - n_virtual/2*sin(alpha_n)**2

checks:
  no_undercut:
    quantity: x_E
    when: not shaper_cut
    require: x_E >= x_E_min
    otherwise: warn
    message: The tooth has undercut. The least generating profile shift that avoids it is {x_E_min}.
    clause: unconfirmed
