title: Root form circle cut by a shaper cutter
document: ISO 21771:2007
evidence: recalled
about: >-
  For helical gears the tip rounding is taken as a circle in the transverse plane, which is approximate.
  Undercut by a shaper cutter and tip trimming of a ring are not covered.

inputs:
  z_0:
    title: Number of teeth of the shaper cutter
    unit: "1"
    per: gear
    type: integer
    range: [5, 100000]
    help: Required for an internal gear. An external gear without it is cut by a rack tool.
    valid:
      - when: z < 0
        require: z_0 < Abs(z)
        otherwise: refuse
        message: The shaper cutter must have fewer teeth than the ring.
        clause: unconfirmed
  x_0:
    title: Profile shift coefficient of the shaper cutter
    unit: "1"
    per: gear
    range: [-2, 2]
    default: 0

functions:
  cutting_involute:
    title: Involute of the pressure angle between cutter and gear
    unit: "1"
    clause: unconfirmed
    of: [shift]
    is: inv(alpha_t) + 2*tan(alpha_n)*(shift + x_0)/(z + z_0)
  cutting_distance:
    title: Centre distance between cutter and gear
    unit: mm
    clause: unconfirmed
    of: [angle]
    is: (z + z_0)*m_t*cos(alpha_t)/(2*cos(angle))

quantities:
  shaper_cut:
    title: The gear is cut by a shaper cutter
    type: flag
    per: gear
    document: ISO 6336-3:2019
    clause: "6.2.5"
    evidence: secondary
    is: not given(rack) and (given(z_0) or (gear == 2 and z < 0))
  alpha_w0:
    title: Transverse pressure angle between cutter and gear
    unit: deg
    per: gear
    range: [0, 80]
    applies: shaper_cut
    clause: unconfirmed
    solve: inv(alpha_w0) == cutting_involute(x_E)
    between: [0, 89*deg]
    start: alpha_t
    valid:
      - require: cutting_involute(x_E) > 0
        limit: the pressure angle in cutting is above 0
        otherwise: refuse
        message: This shaper cutter cannot generate the gear; check z_0, x_0 and the profile shift.
  alpha_w0_nominal:
    title: Transverse pressure angle between cutter and gear, nominal
    symbol: \alpha_{\mathrm{w0,nom}}
    unit: deg
    per: gear
    range: [0, 80]
    applies: shaper_cut
    clause: unconfirmed
    solve: inv(alpha_w0_nominal) == cutting_involute(x)
    between: [0, 89*deg]
    start: alpha_t
    valid:
      - require: cutting_involute(x) > 0
        limit: the pressure angle in cutting is above 0
        otherwise: refuse
        message: This shaper cutter cannot generate the gear; check z_0, x_0 and the profile shift.
  h_aP0_star:
    title: Addendum of the shaper cutter, in modules
    unit: "1"
    per: gear
    range: [0.2, 3]
    input: true
    applies: shaper_cut
    clause: unconfirmed
    evidence: interpretation
    note: Where the cutter is not known, its addendum is the one that cuts the nominal root circle.
    is: (cutting_distance(alpha_w0_nominal) - d_f_nominal/2 - z_0*m_t/2)/m_n - x_0
  rho_aP0_star:
    title: Tip radius of the shaper cutter, in modules
    unit: "1"
    per: gear
    range: [0, 1]
    input: true
    ordinary: [0.15]
    announce: true
    applies: shaper_cut
    clause: unconfirmed
    evidence: interpretation
    note: Where the cutter is not known, its tip radius is the root radius of the basic rack.
    is: rho_fP_star
  rho_a0:
    title: Tip radius of the shaper cutter
    unit: mm
    per: gear
    range: [0, 200]
    applies: shaper_cut
    clause: unconfirmed
    is: rho_aP0_star*m_n
  r_a0:
    title: Outside radius of the shaper cutter
    unit: mm
    per: gear
    range: [above 0, 1e7]
    applies: shaper_cut
    clause: unconfirmed
    is: z_0*m_t/2 + (x_0 + h_aP0_star)*m_n
  rho_0:
    title: Radius of curvature at the end of the cutter's involute
    unit: mm
    per: gear
    range: [above 0, 1e7]
    applies: shaper_cut
    clause: unconfirmed
    is: sqrt((r_a0 - rho_a0)**2 - (z_0*m_t*cos(alpha_t)/2)**2) + rho_a0
    valid:
      - require: r_a0 - rho_a0 >= z_0*m_t*cos(alpha_t)/2
        otherwise: refuse
        message: The shaper cutter's tip rounding lies inside its base circle; check z_0 and x_0.
  rho_shaper:
    title: Radius of curvature that the end of the cutter's involute generates
    unit: mm
    per: gear
    range: [-50000, 50000]
    applies: shaper_cut
    clause: unconfirmed
    is: cutting_distance(alpha_w0)*sin(alpha_w0) - rho_0
    valid:
      - when: z > 0
        require: rho_shaper >= 0
        otherwise: outside
        message: >-
          The shaper cutter undercuts the tooth. That is not covered: the involute is taken to reach the
          base circle, so the contact ratio may be too high.
