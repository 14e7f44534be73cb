title: Along the path of contact
document: ISO/TS 6336-22:2018
evidence: secondary
about: >-
  A place is its distance from A, the end of the path at the pinion's root; E is the end at the pinion's tip.
  Each failure mode has its own governing place, so what they share is written as functions of the place.
applies: scuffing_integral or scuffing_flash or micropitting or flank_fracture

# Clauses 10 and 11 of Part 1 are new in 2019. Under this spelling of its name, an older edition keeps the citation.
functions:
  place_of:
    title: Place of one of the seven points
    symbol: g
    unit: mm
    document: ISO 6336-1 (2019)
    clause: "10.5.1"
    formula: 104 to 112
    of: [point]
    cases:
      - {when: point == 'A', is: 0}
      - {when: point == 'AB', is: g_B/2}
      - {when: point == 'B', is: g_B}
      - when: point == 'C'
        evidence: interpretation
        note: A pitch point beyond the path carries no load, so the nearer end stands for it.
        is: clamp(g_C, 0, g_alpha)
      - {when: point == 'D', is: g_D}
      - {when: point == 'DE', is: g_D + g_B/2}
      - {when: point == 'E', is: g_alpha}
  pinion_curvature:
    title: Transverse radius of curvature of the pinion
    unit: mm
    clause: unconfirmed
    formula: 39 to 43
    of: [place]
    is: rho_Nf_1 + place
  wheel_curvature:
    title: Transverse radius of curvature of the wheel
    unit: mm
    clause: unconfirmed
    formula: 39 to 43
    of: [place]
    is: rho_Na_2 - place
  relative_curvature:
    title: Transverse radius of relative curvature
    symbol: \rho_{\mathrm{t}}
    unit: mm
    document: ISO 6336-1 (2019)
    clause: "10.1"
    formula: 95 to 97
    of: [place]
    is: pinion_curvature(place)*wheel_curvature(place)/g_T
  from_end:
    title: Distance from the nearer end of the path
    unit: mm
    clause: unconfirmed
    of: [place]
    is: Min(place, g_alpha - place)
  buttressing_at:
    title: Buttressing factor at an overlap ratio
    symbol: X_{\mathrm{but}}
    unit: "1"
    document: ISO 6336-1 (2019)
    clause: "10.5.2.4"
    formula: 129 to 135
    of: [place, reach, overlap]
    alternatives:
      - when: reach > 0
        is: 1 + 0.3*Min(overlap, 1)*Max(0, 1 - from_end(place)/reach)
      - {when: otherwise, is: 1}
    jumps:
      - {at: reach == 0}
  buttressing:
    title: Buttressing factor of helical teeth
    unit: "1"
    document: ISO 6336-1 (2019)
    clause: "10.5.2.4"
    formula: 129 to 135
    of: [place, reach]
    is: buttressing_at(place, reach, epsilon_beta)
  plain_share:
    title: Load sharing factor of unmodified spur teeth
    symbol: X_{\mathrm{plain}}
    unit: "1"
    document: ISO/TS 6336-4:2019
    clause: unconfirmed
    formula: 27 to 29
    of: [place, first]
    alternatives:
      - {when: g_B <= place <= g_D, is: 1}
      - {when: otherwise, is: first + from_end(place)/(3*g_B)}
    jumps:
      - {at: place == g_B, note: The second pair of teeth lets go of its load at once.}
      - {at: place == g_D, note: The second pair of teeth takes up its load at once.}
  spur_share:
    title: Load sharing factor of spur teeth
    symbol: X_{\mathrm{spur}}
    unit: "1"
    document: ISO/TS 6336-4:2019
    clause: unconfirmed
    of: [place, first]
    alternatives:
      - when: not adequate_relief_1 and not adequate_relief_2
        formula: 27 to 29
        is: plain_share(place, first)
      - {when: g_B <= place <= g_D, formula: 30 to 42, is: 1}
      - {when: adequate_relief_1 and adequate_relief_2, formula: 30 to 32, is: from_end(place)/g_B}
      - when: (place < g_B and adequate_relief_2) or (place > g_D and adequate_relief_1)
        formula: 33 to 42
        is: Min(from_end(place)/g_B, (1 + from_end(place)/g_B)/3)
      - when: otherwise
        formula: 33 to 42
        is: Max(from_end(place)/g_B, (1 + from_end(place)/g_B)/3)
    jumps:
      - {at: place == g_B, note: "With one tip relieved, the share steps from 2/3 to 1 on that side."}
      - {at: place == g_D, note: "With one tip relieved, the share steps from 2/3 to 1 on that side."}
  wide_share:
    title: Load sharing factor of wide helical teeth
    symbol: X_{\mathrm{wide}}
    unit: "1"
    document: ISO/TS 6336-4:2019
    clause: unconfirmed
    note: The same forms are in ISO 6336-1:2019, 10.5.2.7 and 10.5.2.8, Formulae (136) to (145).
    of: [place]
    alternatives:
      - when: not adequate_relief_1 and not adequate_relief_2
        formula: "50"
        is: buttressing_at(place, g_but, 1.2)/epsilon_alpha
      - when: adequate_relief_1 and adequate_relief_2
        formula: 51 to 53
        is: (1/epsilon_alpha + X_relief)*Min(1, 2*from_end(place)/g_B)
      - when: (place < g_B and adequate_relief_2) or (place > g_D and adequate_relief_1)
        formula: 54 to 59
        is: (1/epsilon_alpha + X_relief/2)*Min(1, 2*from_end(place)/g_B)
      - when: otherwise
        formula: 54 to 59
        is: (1/epsilon_alpha + X_relief/2)*buttressing_at(place, g_but, 1.2)
  load_share:
    title: Load sharing factor
    symbol: X
    unit: "1"
    document: ISO/TS 6336-4:2019
    clause: unconfirmed
    of: [place, first]
    cases:
      - when: epsilon_beta <= 0.8
        is: spur_share(place, first)*buttressing(place, g_but)
      - when: 0.8 < epsilon_beta < 1.2
        document: ISO 6336-1 (2019)
        clause: "10.5.2.9"
        formula: "146"
        note: Each of the two shares is worked out at its own end of the range.
        is: >-
          spur_share(place, first)*buttressing_at(place, g_but, 0.8)*(1.2 - epsilon_beta)/0.4
          + wide_share(place)*(epsilon_beta - 0.8)/0.4
      - when: epsilon_beta >= 1.2
        is: wide_share(place)
  nominal_pressure:
    title: Nominal Hertzian pressure
    unit: N/mm^2
    document: ISO 6336-1 (2019)
    clause: "10.3.2.2"
    formula: "102"
    of: [share, radius]
    is: sqrt(E_r/(2*pi))*sqrt(F_t*share/(b_eff*radius*cos(alpha_t)))
  dynamic_pressure:
    title: Hertzian pressure with the load factors
    unit: N/mm^2
    document: ISO 6336-1 (2019)
    clause: "10.3.2.1"
    formula: "101"
    of: [pressure]
    is: pressure*sqrt(K_A*K_gamma*K_v*K_Halpha*K_Hbeta)

quantities:
  adequate_relief:
    title: The tip relief is adequate for this load
    type: flag
    per: gear
    input: true
    announce: true
    help: Relief at the mate's root counts as well. A relief that is not adequate counts as none.
    clause: unconfirmed
    evidence: interpretation
    note: A profile modification that matches the deflection is taken as adequate relief on both gears.
    is: profile_compensates_deflection
    valid:
      - when: given(adequate_relief) and adequate_relief and given(C_a)
        require: C_a + mate(C_f) > 0
        otherwise: warn
        message: adequate_relief is true, but the entered relief is zero.
  epsilon_a:
    title: Addendum contact ratio
    unit: "1"
    per: gear
    range: [-3, 4]
    document: ISO/TS 6336-21:2022
    clause: unconfirmed
    formula: 31, 32
    is: (rho_Na - rho_C)/p_bt
  g_B:
    title: Place where single pair contact begins
    unit: mm
    range: [above 0, 5000]
    document: ISO 6336-1 (2019)
    clause: "10.5.1"
    formula: 104 to 112
    is: g_alpha - p_bt
  g_C:
    title: Place of the pitch point
    unit: mm
    range: [-5000, 5000]
    document: ISO 6336-1 (2019)
    clause: "10.5.1"
    formula: 104 to 112
    is: epsilon_a_2*p_bt
  g_D:
    title: Place where single pair contact ends
    unit: mm
    range: [above 0, 5000]
    document: ISO 6336-1 (2019)
    clause: "10.5.1"
    formula: 104 to 112
    is: p_bt
  g_but:
    title: Reach of the buttressing
    unit: mm
    range: [0, 10]
    document: ISO 6336-1 (2019)
    clause: "10.5.2.4"
    formula: 129 to 135
    empirical: true
    is: 0.2*sin(beta_b)
  A_share:
    title: Tolerance class for the load sharing
    unit: "1"
    type: integer
    range: [7, 11]
    clause: unconfirmed
    formula: 44 to 46
    is: clamp(A_pair, 7, 11)
  X_end:
    title: Share of unmodified spur teeth at the ends of the path
    unit: "1"
    range: [0, 1]
    document: ISO/TS 6336-4:2019
    clause: unconfirmed
    formula: 27 to 29
    is: (A_share - 3)/12
  X_relief:
    title: Share that relief moves to the middle of the path
    unit: "1"
    range: [0, 1]
    document: ISO/TS 6336-4:2019
    clause: unconfirmed
    formula: 51 to 53
    is: (epsilon_alpha - 1)/(epsilon_alpha*(epsilon_alpha + 1))
  E_r:
    title: Reduced modulus of elasticity
    unit: N/mm^2
    range: [1000, 1e6]
    document: ISO 6336-1 (2019)
    clause: "10.2"
    formula: "98"
    is: 2/((1 - nu_1**2)/E_1 + (1 - nu_2**2)/E_2)
