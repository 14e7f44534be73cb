title: Sizes over balls and pins
document: DIN 21773:2014
evidence: secondary
about: >-
  The standard was seen for external spur gears; the helical and internal forms are derived. A ring is measured
  between the balls, and its sizes are negative. Pins do not fit a helical ring.

functions:
  ball_involute:
    title: Involute of the pressure angle at the ball centres
    unit: "1"
    clause: "8"
    of: [shift]
    is: inv(alpha_t) + D_M/(z*m_n*cos(alpha_n)) - (pi/2 - 2*shift*tan(alpha_n))/z
    formula: 30, 31
  over_balls:
    title: Size over two balls
    unit: mm
    clause: "10"
    of: [centres]
    formula: 35, 36
    cases:
      - {when: "Mod(z, 2) == 0", is: centres + D_M}
      - {when: "Mod(z, 2) != 0", is: centres*cos(pi/(2*z)) + D_M}
  over_pins:
    title: Size over pins
    unit: mm
    clause: unconfirmed
    of: [centres]
    note: A helical gear with an odd number of teeth takes three pins.
    cases:
      - {when: beta == 0, is: over_balls(centres)}
      - {when: beta != 0, is: centres + D_M}
    jumps:
      - {at: beta == 0, note: A helical gear with an odd number of teeth takes a third pin.}
  over_three_pins:
    title: Size of a spur gear over three pins
    unit: mm
    clause: unconfirmed
    of: [centres]
    is: centres*(1 + cos(pi/z))/2 + D_M

quantities:
  z_ball:
    title: Virtual number of teeth, for the choice of ball
    symbol: z_{\mathrm{M}}
    unit: "1"
    per: gear
    range: [-1e6, 1e6]
    document: DIN 3960
    evidence: recalled
    clause: unconfirmed
    is: z/cos(beta)**3.3
  alpha_ball:
    title: Pressure angle at which the ideal ball touches
    symbol: \alpha_{\mathrm{v}}
    unit: deg
    per: gear
    range: [0, 89]
    applies: 1 + 2*x/z_ball > cos(alpha_n)
    document: DIN 3960
    evidence: recalled
    clause: unconfirmed
    is: acos(z_ball*cos(alpha_n)/(z_ball + 2*x))
  D_M_ideal:
    title: Ideal ball diameter
    symbol: D_{\mathrm{M,ideal}}
    unit: mm
    per: gear
    range: [above 0, 1e4]
    help: Enter the next stock size up as D_M.
    document: DIN 3960
    evidence: recalled
    clause: unconfirmed
    alternatives:
      - when: given(rack)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: pi*m_n/(2*cos(alpha_n))
      - when: otherwise
        is: >-
          z_ball*m_n*cos(alpha_n)
          *(tan(tan(alpha_ball) - inv(alpha_n) + (pi/2 - 2*x*tan(alpha_n))/z_ball) - tan(alpha_ball))
    valid:
      - require: D_M_ideal > 0
        otherwise: refuse
        message: No ball touches this gear at mid-height.
  alpha_Kt_nominal:
    title: Pressure angle at the ball centres, nominal
    symbol: \alpha_{\mathrm{Kt,nom}}
    unit: deg
    per: gear
    range: [0, 89]
    clause: "8"
    formula: 30, 31
    solve: inv(alpha_Kt_nominal) == ball_involute(x)
    between: [0, 89*deg]
    start: alpha_t
    valid:
      - require: 0 < ball_involute(x) < inv(89*deg)
        otherwise: refuse
        message: A ball of the diameter D_M does not rest on the flanks.
  d_K_nominal:
    title: Diameter through the ball centres, nominal
    symbol: d_{\mathrm{K,nom}}
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    clause: unconfirmed
    is: d_b/cos(alpha_Kt_nominal)
  alpha_Kt_upper:
    title: Pressure angle at the ball centres, thickest tooth
    symbol: \alpha_{\mathrm{Kt,upper}}
    unit: deg
    per: gear
    range: [0, 89]
    clause: "8"
    formula: 30, 31
    solve: inv(alpha_Kt_upper) == ball_involute(x_E_upper)
    between: [0, 89*deg]
    start: alpha_t
    valid:
      - require: 0 < ball_involute(x_E_upper) < inv(89*deg)
        otherwise: refuse
        message: A ball of the diameter D_M does not rest on the flanks.
  d_K_upper:
    title: Diameter through the ball centres, thickest tooth
    symbol: d_{\mathrm{K,upper}}
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    clause: unconfirmed
    is: d_b/cos(alpha_Kt_upper)
  alpha_Kt_lower:
    title: Pressure angle at the ball centres, thinnest tooth
    symbol: \alpha_{\mathrm{Kt,lower}}
    unit: deg
    per: gear
    range: [0, 89]
    clause: "8"
    formula: 30, 31
    solve: inv(alpha_Kt_lower) == ball_involute(x_E)
    between: [0, 89*deg]
    start: alpha_t
    valid:
      - require: 0 < ball_involute(x_E) < inv(89*deg)
        otherwise: refuse
        message: A ball of the diameter D_M does not rest on the flanks.
  d_K_lower:
    title: Diameter through the ball centres, thinnest tooth
    symbol: d_{\mathrm{K,lower}}
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    clause: unconfirmed
    is: d_b/cos(alpha_Kt_lower)
  M_rK_nominal:
    title: Size from the axis over one ball, nominal
    symbol: M_{\mathrm{rK,nom}}
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    clause: unconfirmed
    is: (d_K_nominal + D_M)/2
    valid:
      - require: 2*M_rK_nominal > d_a
        otherwise: warn
        message: The ball does not stand clear of the tips; change D_M.
      - require: d_K_lower - D_M > d_f_nominal
        otherwise: warn
        message: The ball rests on the root; change D_M.
  M_dK_nominal:
    title: Size over two balls, nominal
    symbol: M_{\mathrm{dK,nom}}
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    clause: unconfirmed
    is: over_balls(d_K_nominal)
  M_dK_upper:
    title: Size over two balls, thickest tooth
    symbol: M_{\mathrm{dK,upper}}
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    clause: unconfirmed
    is: over_balls(d_K_upper)
  M_dK_lower:
    title: Size over two balls, thinnest tooth
    symbol: M_{\mathrm{dK,lower}}
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    clause: unconfirmed
    is: over_balls(d_K_lower)
  M_dR_nominal:
    title: Size over pins, nominal
    symbol: M_{\mathrm{dR,nom}}
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    applies: z > 0 or beta == 0
    clause: unconfirmed
    is: over_pins(d_K_nominal)
  M_dR_upper:
    title: Size over pins, thickest tooth
    symbol: M_{\mathrm{dR,upper}}
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    applies: z > 0 or beta == 0
    clause: unconfirmed
    is: over_pins(d_K_upper)
  M_dR_lower:
    title: Size over pins, thinnest tooth
    symbol: M_{\mathrm{dR,lower}}
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    applies: z > 0 or beta == 0
    clause: unconfirmed
    is: over_pins(d_K_lower)
  M_d3R_nominal:
    title: Size over three pins, nominal
    symbol: M_{\mathrm{d3R,nom}}
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    applies: z > 0 and beta == 0 and Mod(z, 2) != 0
    clause: unconfirmed
    is: over_three_pins(d_K_nominal)
  M_d3R_upper:
    title: Size over three pins, thickest tooth
    symbol: M_{\mathrm{d3R,upper}}
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    applies: z > 0 and beta == 0 and Mod(z, 2) != 0
    clause: unconfirmed
    is: over_three_pins(d_K_upper)
  M_d3R_lower:
    title: Size over three pins, thinnest tooth
    symbol: M_{\mathrm{d3R,lower}}
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    applies: z > 0 and beta == 0 and Mod(z, 2) != 0
    clause: unconfirmed
    is: over_three_pins(d_K_lower)
  d_MK:
    title: Diameter at which the ball touches
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    clause: unconfirmed
    note: For the mean of the two limits.
    is: d_b/cos(atan(tan((alpha_Kt_upper + alpha_Kt_lower)/2) - D_M*cos(beta_b)/d_b))
    valid:
      - require: tan((alpha_Kt_upper + alpha_Kt_lower)/2) > D_M*cos(beta_b)/d_b
        otherwise: refuse
        message: A ball of the diameter D_M does not rest on the flanks.
      - require: d_Ff < d_MK < d_Fa
        otherwise: warn
        message: The ball touches off the involute; change D_M.
  balls_measurable:
    title: The size over balls can be measured
    per: gear
    type: flag
    clause: unconfirmed
    is: d_Ff < d_MK < d_Fa and 2*M_rK_nominal > d_a and d_K_lower - D_M > d_f_nominal
