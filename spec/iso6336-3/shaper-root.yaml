title: Fillet cut by a shaper cutter
document: ISO 6336-3:2019
evidence: secondary
about: >-
  Internal gears always take this route (6.2.5), with the tangent at 60°. The cutter's values are positive;
  the ring's are negative. The steps of the standard are condensed.

quantities:
  theta_T:
    title: Angle of the tangent at the critical section
    unit: deg
    per: gear
    range: [30, 60]
    applies: shaper_cut
    clause: "6.2.4"
    cases:
      - {when: z > 0, is: pi/6}
      - {when: z < 0, clause: "6.2.5", is: pi/3}
  z_0v:
    title: Virtual number of teeth of the cutter
    unit: "1"
    per: gear
    range: [5, 1e6]
    applies: shaper_cut
    clause: "6.2.4"
    formula: 33 to 61
    is: z_0/(cos(beta_b)**2*cos(beta))
  alpha_w0n:
    title: Pressure angle between the virtual cutter and gear
    unit: deg
    per: gear
    range: [0, 80]
    applies: shaper_cut
    clause: "6.2.4"
    formula: 34 to 36
    solve: inv(alpha_w0n) == inv(alpha_n) + 2*(x_0 + x_F)*tan(alpha_n)/(z_0v + z_n)
    between: [0, 89*deg]
    start: alpha_n
    valid:
      - require: inv(alpha_n) + 2*(x_0 + x_F)*tan(alpha_n)/(z_0v + z_n) > 0
        otherwise: refuse
        message: This shaper cutter cannot generate the gear; check z_0, x_0 and the profile shift.
  r_w:
    title: Generating pitch radius of the gear
    unit: mm
    per: gear
    range: [-1e7, 1e7]
    applies: shaper_cut
    clause: "6.2.4"
    formula: 37 to 39
    is: m_n*z_n*cos(alpha_n)/(2*cos(alpha_w0n))
  r_w0:
    title: Generating pitch radius of the cutter
    unit: mm
    per: gear
    range: [above 0, 1e7]
    applies: shaper_cut
    clause: "6.2.4"
    formula: 37 to 39
    is: r_w*z_0v/z_n
  r_b0:
    title: Base radius of the virtual cutter
    unit: mm
    per: gear
    range: [above 0, 1e7]
    applies: shaper_cut
    clause: "6.2.4"
    formula: "40"
    is: m_n*z_0v*cos(alpha_n)/2
  r_M:
    title: Radius of the centre of the cutter's tip rounding
    unit: mm
    per: gear
    range: [above 0, 1e7]
    applies: shaper_cut
    clause: "6.2.4"
    formula: 41, 42
    is: m_n*z_0v/2 + (h_aP0_star + x_0)*m_n - rho_a0
  Delta_M:
    title: Angle of that centre from the middle of the cutter tooth
    unit: rad
    per: gear
    range: [-1, 1]
    applies: shaper_cut
    clause: "6.2.4"
    formula: 43, 44
    note: The term for the residual undercut is an own derivation, which no published example uses.
    is: (pi/2 + 2*x_0*tan(alpha_n))/z_0v - (rho_a0 - s_prF)/r_b0 + inv(alpha_n) - inv(acos(r_b0/r_M))
    valid:
      - require: r_M >= r_b0
        otherwise: refuse
        message: The shaper cutter's tip rounding lies inside its base circle; check z_0 and x_0.
  psi_0:
    title: First estimate of the angle of the normal
    unit: rad
    per: gear
    range: [0, 2]
    applies: shaper_cut
    clause: "6.2.4"
    formula: "46"
    is: pi/z_n + theta_T
  psi:
    title: Angle of the normal at the critical section
    unit: rad
    per: gear
    range: [0, 1.6]
    applies: shaper_cut
    clause: "6.2.4"
    formula: 47 to 51
    solve: psi - acos(r_w0/r_M*cos(psi)) + Delta_M + (psi - psi_0)*z_n/z_0v == 0
    between: ["acos(Min(1, r_M/r_w0)) + 1e-6", pi/2]
    start: psi_0
  K_M:
    title: Distance from the pitch point to the centre of the tip rounding
    unit: mm
    per: gear
    range: [-1000, 2000]
    applies: shaper_cut
    clause: "6.2.4"
    formula: 52 to 56
    is: sqrt(r_M**2 - r_w0**2*cos(psi)**2) - r_w0*sin(psi)
  X_root:
    title: Half the chord of the critical section
    unit: mm
    per: gear
    range: [above 0, 1000]
    applies: shaper_cut
    clause: "6.2.4"
    formula: "57"
    is: r_w*sin(psi - theta_T) - (K_M + rho_a0)*cos(theta_T)
  Y_root:
    title: Distance of the critical section from the axis
    unit: mm
    per: gear
    range: [-1e7, 1e7]
    applies: shaper_cut
    clause: "6.2.4"
    formula: "58"
    is: r_w*cos(psi - theta_T) - (K_M + rho_a0)*sin(theta_T)
