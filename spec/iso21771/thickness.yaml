title: Tooth thickness and finishing stock
document: ISO 21771:2007
evidence: secondary
about: >-
  The nominal profile shift places the gears. The generating profile shift describes the tooth that is
  really cut, which is thinner by the backlash allowance.

inputs:
  W_k:
    title: Finished span
    symbol: W_k
    unit: mm
    per: gear
    range: [above 0, 20000]
    help: External gears only; needs k_span.
  M_dK:
    title: Finished dimension over or between two balls
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    read_as: Min(M_dK, sign(z)*M_dK)
    help: Needs D_M. Rollers measure differently in a helical gear with an odd number of teeth.
  D_M:
    title: Ball diameter
    unit: mm
    per: gear
    range: [above 0, 600]
  pr:
    title: Protuberance of the cutting tool
    unit: mm
    per: gear
    range: [0, 20]
    default: 0
  q:
    title: Finishing stock per flank
    unit: mm
    per: gear
    range: [0, 20]
    default: 0

functions:
  span:
    title: Span over k teeth at a profile shift
    unit: mm
    document: ISO/TR 6336-30:2022
    clause: A.6
    of: [shift]
    is: m_n*cos(alpha_n)*(sign(z)*pi*(k_span - 0.5) + z*inv(alpha_t)) + 2*shift*m_n*sin(alpha_n)
  shift_with_allowance:
    title: Profile shift of a tooth with a thickness allowance
    unit: "1"
    clause: "7.4"
    formula: 123, 124
    of: [allowance]
    is: x + allowance/(2*m_n*tan(alpha_n))
  teeth_spanned:
    title: Teeth to span, so that the anvils touch near a diameter
    unit: "1"
    document: DIN 21773:2014
    clause: "7"
    of: [diameter]
    is: >-
      Max(1, round_to(Abs(z)/pi*(tan(acos(d_b/diameter))/cos(beta_b)**2 - 2*x*tan(alpha_n)/z - inv(alpha_t)) + 0.5, 1))
    jumps:
      - {in: round_to, note: One more tooth lengthens the span by a base pitch.}

quantities:
  backlash_allowance:
    title: Sum of the thickness allowances that gives the backlash
    symbol: \Sigma A_{\mathrm{sn}}
    unit: mm
    range: [-40, 40]
    clause: unconfirmed
    evidence: interpretation
    note: From the geometry. The last term is the play that the profile shifts already leave at the centre distance.
    is: -backlash*cos(beta)*d_1/d_w_1 + 2*m_n*tan(alpha_n)*(sum_x - x_1 - x_2)
  A_sn_upper:
    title: Upper normal tooth thickness allowance
    unit: mm
    per: gear
    range: [-20, 5]
    help: Negative makes the tooth thinner. Or enter thickness_series or backlash.
    input: true
    clause: unconfirmed
    scaled: true
    alternatives:
      - when: given(thickness_series) and given(rack)
        document: DIN 3967
        evidence: interpretation
        note: A rack takes the series at its pinion's diameter.
        is: 0 - series_allowances(series_letters(thickness_series), d_1)/1000
      - when: given(thickness_series)
        document: DIN 3967
        is: 0 - series_allowances(series_letters(thickness_series), Abs(d))/1000
      - when: given(backlash) and (given(mate(A_sn_upper)) or given(mate(thickness_series)))
        evidence: interpretation
        note: This gear supplies what its mate's allowance leaves of the backlash.
        announce: true
        is: backlash_allowance - mate(A_sn_upper)
      - when: given(backlash)
        evidence: interpretation
        note: The gears share the backlash equally.
        announce: true
        is: backlash_allowance/2
      - {when: otherwise, needs: [A_sn_upper]}
  A_sn_lower:
    title: Lower normal tooth thickness allowance
    unit: mm
    per: gear
    range: [-20, 5]
    help: Negative makes the tooth thinner.
    input: true
    clause: unconfirmed
    scaled: true
    alternatives:
      - when: given(thickness_series) and given(rack)
        document: DIN 3967
        evidence: interpretation
        note: A rack takes the series at its pinion's diameter.
        is: A_sn_upper - series_tolerances(series_numbers(thickness_series), d_1)/1000
      - when: given(thickness_series)
        document: DIN 3967
        is: A_sn_upper - series_tolerances(series_numbers(thickness_series), Abs(d))/1000
      - {when: otherwise, needs: [A_sn_lower]}
  k_span:
    title: Number of teeth spanned
    symbol: k
    unit: "1"
    per: gear
    type: integer
    range: [1, 2000]
    input: true
    help: Needed with W_k. Of a ring, the tooth spaces.
    document: DIN 21773:2014
    clause: "7"
    alternatives:
      - {when: given(W_k), needs: [k_span]}
      - {when: (d + 2*x*m_n)/d_b > 1, is: teeth_spanned(d + 2*x*m_n)}
      - when: otherwise
        evidence: interpretation
        note: Where the usual aim lies inside the base circle, the anvils aim at the middle of the involute.
        is: teeth_spanned((d_Ff + d_Fa)/2)
    jumps:
      - {at: (d + 2*x*m_n)/d_b == 1, note: The aim moves to the middle of the involute.}
  W_k_nominal:
    title: Span without allowance
    symbol: W_{k,\mathrm{nom}}
    unit: mm
    per: gear
    range: [-20000, 20000]
    applies: z > 0 or beta == 0
    document: ISO/TR 6336-30:2022
    clause: A.6
    is: span(x)
  d_K:
    title: Diameter through the ball centres
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    document: DIN 21773:2014
    clause: "10"
    formula: 35, 36
    note: Confirmed for external gears. It holds for balls, not for rollers in a helical gear with an odd number of teeth.
    cases:
      - {when: "Mod(z, 2) == 0", is: M_dK - D_M}
      - {when: "Mod(z, 2) != 0", is: (M_dK - D_M)/cos(pi/(2*z))}
  alpha_Kt:
    title: Transverse pressure angle at the ball centres
    unit: deg
    per: gear
    range: [0, 80]
    document: DIN 21773:2014
    clause: "8"
    formula: 30, 31
    is: acos(d_b/d_K)
    valid:
      - require: d_K/d_b > 1
        otherwise: refuse
        message: M_dK and D_M put the ball centres inside the base circle.
  x_E:
    title: Generating profile shift coefficient
    unit: "1"
    per: gear
    range: [-5, 5]
    input: true
    help: That of the thinnest finished tooth. Else from W_k, M_dK, A_sn_lower or A_sn_upper, in this order.
    clause: "7.4"
    formula: 123, 124
    alternatives:
      - when: given(W_k)
        document: ISO/TR 6336-30:2022
        clause: A.6
        is: x + (W_k - W_k_nominal)/(2*m_n*sin(alpha_n))
        valid:
          - require: z > 0
            otherwise: refuse
            message: An internal gear has no span W_k; enter M_dK, or null for this gear.
      - when: given(M_dK)
        document: DIN 21773:2014
        clause: "8"
        formula: 30, 31
        is: (z*(inv(alpha_Kt) - inv(alpha_t)) - D_M/(m_n*cos(alpha_n)) + pi/2)/(2*tan(alpha_n))
      - {when: given(A_sn_lower) or given(thickness_series), is: shift_with_allowance(A_sn_lower)}
      - {when: given(A_sn_upper) or given(backlash), is: shift_with_allowance(A_sn_upper)}
      - {when: otherwise, is: x}
  x_E_upper:
    title: Generating profile shift coefficient of the thickest finished tooth
    unit: "1"
    per: gear
    range: [-5, 5]
    clause: unconfirmed
    alternatives:
      - when: given(A_sn_upper) or given(thickness_series) or given(backlash)
        is: Max(x_E, shift_with_allowance(A_sn_upper))
      - {when: otherwise, is: x_E}
  x_EV:
    title: Generating profile shift coefficient of the roughed gear
    unit: "1"
    per: gear
    range: [-5, 5]
    document: ISO 21771-1:2024
    clause: "9.5"
    formula: 249, 250
    is: x_E_upper + q/(m_n*sin(alpha_n))
  q_max:
    title: Finishing stock on the thinnest tooth
    unit: mm
    per: gear
    range: [0, 40]
    clause: unconfirmed
    is: (x_EV - x_E)*m_n*sin(alpha_n)
  s_pr:
    title: Residual undercut of the fillet
    unit: mm
    per: gear
    range: [0, 20]
    clause: unconfirmed
    is: Max(0, pr - q_max)

checks:
  thickness_is_possible:
    quantity: x_E
    require: Abs(x_E - x) < 2
    otherwise: refuse
    message: >-
      The tooth thickness does not belong to this gear. Check x_E, W_k with k_span, M_dK with D_M, and
      the allowances against z, m_n, beta and x.
    clause: unconfirmed
    evidence: interpretation
    note: A difference this large is about the whole thickness of a tooth.
  thickness_is_usual:
    quantity: x_E
    require: -0.5 <= x_E - x <= 0.05
    otherwise: warn
    message: >-
      The finished tooth is thicker than nominal, or much thinner. Check x_E, W_k, M_dK and the
      allowances.
    clause: unconfirmed
    evidence: interpretation
    note: The limits are this project's, set wide of usual backlash allowances.
  allowances_in_order:
    quantity: A_sn_lower
    when: given(A_sn_lower) and (given(A_sn_upper) or given(thickness_series) or given(backlash))
    require: A_sn_lower <= A_sn_upper
    otherwise: refuse
    message: A_sn_lower lies above A_sn_upper; both are negative for a thinner tooth.
    clause: unconfirmed
  stock_within_protuberance:
    quantity: q
    when: not given(t_g)
    require: q <= pr
    otherwise: warn
    message: >-
      Finishing removes more than the protuberance and leaves a step in the fillet, which is not rated
      unless t_g and rho_g describe it.
    document: ISO 6336-3:2019
    clause: "7.3"
