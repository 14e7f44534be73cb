title: Bending geometry factor J
document: AGMA 908-B89
evidence: secondary
about: >-
  The critical section lies where the Lewis parabola touches the fillet. The standard finds it by Newton
  steps, which can go astray at a large profile shift; here the same equation is searched from the root
  upwards. Lengths are in normal modules.

inputs:
  load_sharing:
    title: Spur teeth are accurate enough to share the load
    default: true
    ordinary: {one_of: [false], when: beta == 0}
    announce: true
    help: >-
      true puts the load at the highest point of single tooth contact, false at the tip. The table of
      limiting base pitch variation in AGMA 908-B89 decides.
  buttressed:
    title: The face extends past the mate's at both ends
    per: gear
    default: false
    help: Raises the helical factor of a helical gear by 10 %.
  rounded_notch_constants:
    title: H, L and M of the stress correction factor are rounded to two places
    default: false
    help: Some programs round them, which raises J by about 0.4 %.

functions:
  load_angle:
    title: Load angle, from the tangent of the pressure angle at the load point
    unit: rad
    clause: unconfirmed
    of: [roll]
    is: roll - inv(alpha_n) - (pi/2 + 2*x_E*tan(alpha_n))/n_virtual
  parabola_height:
    title: Height of the parabola's vertex above a fillet point
    unit: "1"
    clause: unconfirmed
    of: [trial, direction]
    is: r_nb/cos(direction) - fillet_height(trial)
  parabola_gap:
    title: Zero where the Lewis parabola touches the fillet
    symbol: y
    unit: "1"
    clause: unconfirmed
    of: [trial, direction]
    is: 2*parabola_height(trial, direction)*tan(fillet_slope(trial)) - fillet_side(trial)
  notch_constant:
    title: A constant of the stress correction factor
    symbol: \operatorname{const}
    unit: "1"
    clause: unconfirmed
    of: [exact]
    cases:
      - {when: rounded_notch_constants, is: "round_to(exact, 0.01)"}
      - {when: not rounded_notch_constants, is: exact}
    jumps:
      - in: round_to
        note: Rounded to two places on request.
  notch_factor:
    title: Stress correction factor of a section
    unit: "1"
    clause: unconfirmed
    of: [chord, arm]
    is: H_notch + (chord/rho_Fmin_star)**L_notch*(chord/arm)**M_notch
  tooth_form:
    title: Tooth form factor of a section, before the helix angle factor
    unit: "1"
    clause: unconfirmed
    of: [chord, arm, direction, helical]
    is: cos(alpha_wn)/(cos(direction)*(6*arm/(chord**2*helical) - tan(direction)/chord))

quantities:
  beta_w:
    title: Working helix angle
    unit: deg
    range: [0, 80]
    clause: unconfirmed
    is: atan(tan(beta_b)/cos(alpha_wt))
  phi_tipload:
    title: Load angle at the tip
    symbol: \phi_{\mathrm{nL,tip}}
    unit: deg
    per: gear
    range: [-45, 80]
    applies: z > 0
    clause: unconfirmed
    is: load_angle(sqrt((r_na/r_nb)**2 - 1))
  t_W:
    title: Tangent of the pressure angle at the highest point of single tooth contact
    unit: "1"
    per: gear
    range: [0, 5]
    applies: z > 0
    clause: unconfirmed
    note: For the pinion of an internal pair, the ring's radii enter with their signs.
    is: >-
      ((r_nb + mate(r_nb))*tan(alpha_wn) - sign(mate(z))*sqrt(mate(r_na)**2 - mate(r_nb)**2) + p_N/m_n)/r_nb
  phi_nL:
    title: Load angle
    unit: deg
    per: gear
    range: [-45, 80]
    applies: z > 0
    clause: unconfirmed
    cases:
      - {when: overlap == 'full' or (overlap == 'spur' and not load_sharing), is: phi_tipload}
      - {when: overlap == 'low' or (overlap == 'spur' and load_sharing), is: load_angle(t_W)}
    jumps:
      - at: epsilon_beta == 0 and not load_sharing
        note: Only a spur gear can be loaded at the tip for want of accuracy.
      - at: epsilon_beta == 1
        note: Above full overlap the load moves to the tip.
  A_F:
    title: Fillet point of the critical section
    unit: deg
    per: gear
    range: [0, 90]
    applies: z > 0
    clause: unconfirmed
    solve: parabola_gap(A_F, phi_nL) == 0
    between: [89.99*deg, A_end]
    scan: 30
  s_F_star:
    title: Tooth thickness at the critical section
    unit: "1"
    per: gear
    range: [0.1, 5]
    applies: z > 0
    clause: unconfirmed
    is: 2*fillet_side(A_F)
  h_F_star:
    title: Height of the Lewis parabola
    unit: "1"
    per: gear
    range: [0.01, 6]
    applies: z > 0
    clause: unconfirmed
    is: parabola_height(A_F, phi_nL)
  H_notch:
    title: Constant of the stress correction factor
    symbol: H
    unit: "1"
    range: [0, 0.4]
    clause: unconfirmed
    is: notch_constant(0.331 - 0.436*alpha_n)
  L_notch:
    title: Exponent of the fillet radius
    symbol: L
    unit: "1"
    range: [-0.1, 0.4]
    clause: unconfirmed
    is: notch_constant(0.324 - 0.492*alpha_n)
  M_notch:
    title: Exponent of the parabola's height
    symbol: M
    unit: "1"
    range: [0.2, 0.7]
    clause: unconfirmed
    is: notch_constant(0.261 + 0.545*alpha_n)
  K_f:
    title: Stress correction factor
    unit: "1"
    per: gear
    range: [0.5, 20]
    applies: z > 0
    clause: unconfirmed
    is: notch_factor(s_F_star, h_F_star)
    valid:
      - when: not 14.49*deg < alpha_n < 25.01*deg
        require: 14.5*deg <= alpha_n <= 25*deg
        otherwise: warn
        message: The pressure angle is outside the range of the stress correction factor; its formula is extended.
        evidence: interpretation
        note: No range was seen in the standard. This project takes that of its tables.
  omega_c:
    title: Inclination of the lines of contact, in hundreds of degrees
    symbol: w
    unit: "1"
    range: [0, 0.6]
    clause: unconfirmed
    is: atan(tan(beta)*sin(alpha_n))/(100*deg)
  C_helical:
    title: Helical factor at full overlap
    symbol: C_{\mathrm{h}}
    unit: "1"
    per: gear
    range: [1, 2.5]
    applies: z > 0 and overlap != 'spur'
    clause: unconfirmed
    cases:
      - {when: not buttressed, is: 1/(1 - sqrt(omega_c*(1 - omega_c)))}
      - when: buttressed
        is: 1.1/(1 - sqrt(omega_c*(1 - omega_c)))
        valid:
          - require: b > mate(b)
            otherwise: refuse
            quantity: buttressed
            message: Only the wider gear can be buttressed.
            evidence: recalled
  K_psi:
    title: Helix angle factor at full overlap
    unit: "1"
    range: [0.05, 1]
    applies: overlap != 'spur'
    clause: unconfirmed
    is: cos(beta_w)*cos(beta)
  Y_form:
    title: Tooth form factor
    symbol: Y
    unit: "1"
    per: gear
    range: [0.01, 20]
    applies: z > 0
    clause: unconfirmed
    cases:
      - {when: overlap == 'full', is: "K_psi*tooth_form(s_F_star, h_F_star, phi_nL, C_helical)"}
      - {when: overlap != 'full', is: "tooth_form(s_F_star, h_F_star, phi_nL, 1)"}
    valid:
      - require: Y_form > 0
        otherwise: refuse
        message: The radial load outweighs the bending of so short a tooth, so the method has no J; enter J.
    jumps:
      - at: epsilon_beta == 1
        shows_in: [J]
        note: The helical factors apply only above full overlap.
  A_full:
    title: Fillet point of the critical section, as if at full overlap
    unit: deg
    per: gear
    range: [0, 90]
    applies: z > 0 and overlap == 'low'
    clause: unconfirmed
    solve: parabola_gap(A_full, phi_tipload) == 0
    between: [89.99*deg, A_end]
    scan: 30
  s_full_star:
    title: Tooth thickness at the critical section, as if at full overlap
    unit: "1"
    per: gear
    range: [0.1, 5]
    applies: z > 0 and overlap == 'low'
    clause: unconfirmed
    is: 2*fillet_side(A_full)
  h_full_star:
    title: Height of the Lewis parabola, as if at full overlap
    unit: "1"
    per: gear
    range: [0.01, 6]
    applies: z > 0 and overlap == 'low'
    clause: unconfirmed
    is: parabola_height(A_full, phi_tipload)
  J_full:
    title: Geometry factor of a face just wider than the axial pitch
    unit: "1"
    per: gear
    range: [0.01, 10]
    applies: z > 0 and overlap == 'low'
    clause: unconfirmed
    note: At that width the load sharing ratio is cos(beta_b)/epsilon_alpha.
    is: >-
      K_psi*tooth_form(s_full_star, h_full_star, phi_tipload, C_helical)
      /(notch_factor(s_full_star, h_full_star)*cos(beta_b)/epsilon_alpha)
  J:
    title: Geometry factor, bending
    unit: "1"
    per: gear
    range: [0.01, 10]
    help: AGMA 908-B89 has no J for an internal gear; take it from a layout of the tooth or from the maker.
    clause: unconfirmed
    cases:
      - {when: z > 0 and overlap != 'low', is: Y_form*C_psi/(K_f*m_N)}
      - {when: z > 0 and overlap == 'low', is: "Min(Y_form*C_psi/(K_f*m_N), J_full)"}
      - {when: z < 0, needs: [J]}
    bounds: J > 0
