title: Root form circle cut by a rack tool
document: ISO 21771:2007
evidence: recalled
about: >-
  With undercut or protuberance there is no closed form: the involute begins where it meets the curve
  that the tool tip cuts. The parameter of that curve is the angle of the normal on the tip rounding.
  Below the protuberance angle it goes on along the straight protuberance flank, one module per radian.
  This is an own derivation; it reproduces examples 4 and 8 of ISO/TR 6336-30:2022.

functions:
  tip_land:
    title: Half the flat on the tool tip, at a residual undercut
    unit: mm
    document: ISO 6336-3:2019
    clause: "6.2.3"
    formula: 26 to 32
    evidence: secondary
    of: [undercut, radius]
    is: pi*m_n/4 - h_fP*tan(alpha_n) + undercut/cos(alpha_n) - (1 - sin(alpha_n))*radius/cos(alpha_n)
  rack_curvature:
    title: Radius of curvature where the straight flank of the tool ends
    unit: mm
    clause: "7.6"
    formula: "128"
    evidence: secondary
    of: [shift]
    is: d/2*sin(alpha_t) - (h_fP - shift*m_n - rho_fP*(1 - sin(alpha_n)))/sin(alpha_t)
  tool_normal:
    title: Angle of the normal on the tool tip
    symbol: t
    unit: rad
    clause: unconfirmed
    of: [tau]
    is: Max(tau, alpha_pr)
  tool_flank:
    title: Length along the protuberance flank
    symbol: s
    unit: mm
    clause: unconfirmed
    of: [tau]
    is: m_n*Max(alpha_pr - tau, 0)
  tool_side:
    title: Distance of the tool point from the middle of the tooth space
    symbol: p
    unit: mm
    clause: unconfirmed
    of: [tau]
    is: (E_tool + rho_fP*cos(tool_normal(tau)) + tool_flank(tau)*sin(alpha_pr))/cos(beta)
  tool_depth:
    title: Depth of the tool point below the rolling line
    symbol: w
    unit: mm
    clause: unconfirmed
    of: [tau, shift]
    is: h_fP - rho_fP - shift*m_n + rho_fP*sin(tool_normal(tau)) - tool_flank(tau)*cos(alpha_pr)
  tool_offset:
    title: Distance of the cutting point from the pitch point
    symbol: e
    unit: mm
    clause: unconfirmed
    of: [tau, shift]
    is: tool_depth(tau, shift)*cos(beta)/tan(tool_normal(tau))
  cut_radius:
    title: Radius of the point that the tool cuts
    symbol: r_{\mathrm{t}}
    unit: mm
    clause: unconfirmed
    of: [tau, shift]
    is: sqrt(tool_offset(tau, shift)**2 + (d/2 - tool_depth(tau, shift))**2)
  cut_angle:
    title: Half angle of the space that the tool tip cuts
    symbol: \eta_{\mathrm{cut}}
    unit: rad
    clause: unconfirmed
    of: [tau, shift]
    is: >-
      atan(tool_offset(tau, shift)/(d/2 - tool_depth(tau, shift)))
      + (tool_side(tau) - tool_offset(tau, shift))/(d/2)
  involute_angle:
    title: Half angle of the space between the involutes
    symbol: \eta_{\mathrm{inv}}
    unit: rad
    clause: unconfirmed
    of: [radius, shift]
    is: (pi/2 - 2*shift*tan(alpha_n))/z - inv(alpha_t) + inv(acos(Min(1, d_b/(2*radius))))
  overcut:
    title: Positive where the tool tip leaves no involute
    symbol: \Delta\eta
    unit: "1"
    clause: unconfirmed
    of: [tau, shift]
    is: >-
      Max(cut_angle(tau, shift) - involute_angle(cut_radius(tau, shift), shift),
      1 - 2*cut_radius(tau, shift)/d_b)
  search_start:
    title: A tool point that leaves no involute
    symbol: \tau_0
    unit: rad
    clause: unconfirmed
    of: [curvature]
    cases:
      - {when: curvature < 0, is: pi/2}
      - {when: curvature >= 0, is: alpha_n}

quantities:
  alpha_pr:
    title: Angle of the protuberance flank
    unit: deg
    per: gear
    range: [1, 35]
    input: true
    help: It affects only the root form diameter.
    clause: unconfirmed
    evidence: interpretation
    note: Half the pressure angle is assumed where the tool is not known.
    is: alpha_n/2
    valid:
      - require: alpha_pr < alpha_n
        otherwise: refuse
        message: The protuberance flank must be steeper than the main flank.
  E_tool:
    title: Half the flat on the tool tip
    unit: mm
    per: gear
    range: [-100, 200]
    applies: not shaper_cut
    clause: unconfirmed
    is: tip_land(s_pr, rho_fP)
  rho_rack:
    title: Radius of curvature at the end of the tool's straight flank
    unit: mm
    per: gear
    range: [-2000, 50000]
    applies: not shaper_cut
    clause: "7.6"
    formula: "128"
    evidence: secondary
    is: rack_curvature(x_E)
  rho_rack_nominal:
    title: Radius of curvature at the end of the tool's straight flank, nominal
    symbol: \rho_{\mathrm{rack,nom}}
    unit: mm
    per: gear
    range: [-2000, 50000]
    applies: not shaper_cut
    clause: "7.6"
    formula: "128"
    evidence: secondary
    is: rack_curvature(x)
  x_E_min:
    title: Least generating profile shift coefficient without undercut
    unit: "1"
    per: gear
    range: [-5000, 5]
    applies: not shaper_cut
    clause: "7.7"
    formula: "135"
    evidence: secondary
    is: x_E - rho_rack*sin(alpha_t)/m_n
  undercut_limit:
    title: Radius of curvature below which the flank counts as undercut
    symbol: \rho_{\mathrm{lim}}
    unit: mm
    range: [-1, 0]
    clause: unconfirmed
    evidence: interpretation
    note: >-
      A slighter undercut moves the form circle by under a millionth of a module, and is neglected.
    is: -0.001*m_n
  tau_end:
    title: A tool point that no longer cuts the involute
    unit: rad
    per: gear
    range: [-1000, 1]
    applies: not shaper_cut
    clause: unconfirmed
    cases:
      - {when: s_pr <= 1e-6*m_n, is: alpha_n}
      - {when: s_pr > 1e-6*m_n, is: alpha_pr - (s_pr/sin(alpha_n - alpha_pr) + h_fP)/m_n}
    jumps:
      - at: s_pr == 1e-6*m_n
        note: Only the end of a search, which goes on along the protuberance once there is one.
  tau_Ff:
    title: Tool point that cuts the start of the involute
    unit: rad
    per: gear
    range: [-1000, 1.6]
    applies: not shaper_cut and rho_rack < undercut_limit and s_pr <= 1e-6*m_n
    clause: unconfirmed
    solve: overcut(tau_Ff, x_E) == 0
    between: [tau_end, search_start(rho_rack)]
  tau_rounding:
    title: First crossing of the involute from the side of the tip rounding
    unit: rad
    per: gear
    range: [-1000, 1.6]
    applies: not shaper_cut and s_pr > 1e-6*m_n
    clause: unconfirmed
    solve: overcut(tau_rounding, x_E) == 0
    between: [search_start(rho_rack), tau_end]
    scan: 100
  tau_flank:
    title: First crossing of the involute from the side of the protuberance flank
    unit: rad
    per: gear
    range: [-1000, 1.6]
    applies: not shaper_cut and s_pr > 1e-6*m_n
    clause: unconfirmed
    solve: overcut(tau_flank, x_E) == 0
    between: [tau_end, search_start(rho_rack)]
    scan: 100
  tau_Ff_nominal:
    title: Tool point that cuts the start of the involute, nominal
    symbol: \tau_{\mathrm{Ff,nom}}
    unit: rad
    per: gear
    range: [-1000, 1.6]
    applies: not shaper_cut and rho_rack_nominal < undercut_limit and s_pr <= 1e-6*m_n
    clause: unconfirmed
    solve: overcut(tau_Ff_nominal, x) == 0
    between: [tau_end, search_start(rho_rack_nominal)]
  tau_rounding_nominal:
    title: First crossing of the involute from the side of the tip rounding, nominal
    symbol: \tau_{\mathrm{rounding,nom}}
    unit: rad
    per: gear
    range: [-1000, 1.6]
    applies: not shaper_cut and s_pr > 1e-6*m_n
    clause: unconfirmed
    solve: overcut(tau_rounding_nominal, x) == 0
    between: [search_start(rho_rack_nominal), tau_end]
    scan: 100
  tau_flank_nominal:
    title: First crossing of the involute from the side of the protuberance flank, nominal
    symbol: \tau_{\mathrm{flank,nom}}
    unit: rad
    per: gear
    range: [-1000, 1.6]
    applies: not shaper_cut and s_pr > 1e-6*m_n
    clause: unconfirmed
    solve: overcut(tau_flank_nominal, x) == 0
    between: [tau_end, search_start(rho_rack_nominal)]
    scan: 100

checks:
  no_undercut:
    quantity: x_E
    when: not shaper_cut
    require: x_E >= x_E_min
    otherwise: warn
    message: The tooth has undercut. The least generating profile shift that avoids it is {x_E_min}.
    clause: "7.6"
    formula: "128"
    evidence: secondary
  rounding_fits_tool:
    quantity: rho_fP_star
    when: not shaper_cut
    require: E_tool >= 0
    otherwise: warn
    message: The root radius rho_fP_star does not fit on the tip of the rack tool, so no such tool exists.
    clause: unconfirmed
