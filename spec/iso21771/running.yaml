title: Backlash and clearance
document: ISO 21771:2007
evidence: recalled
about: >-
  Whether the gears can run, judged with the thickest teeth that the allowances admit. Gears without allowances
  are nominal and have no backlash. Runout and heat are not counted, and the centre distance may be
  closer only if its allowance A_a is given.

functions:
  backlash_of:
    title: Circumferential backlash at a sum of generating profile shifts
    unit: mm
    clause: unconfirmed
    of: [shifts]
    is: 2*m_t*tan(alpha_n)*(sum_x - shifts)*a/a_d
  rack_backlash:
    title: Backlash of a rack along its travel, at a sum of generating profile shifts
    unit: mm
    clause: unconfirmed
    of: [shifts]
    is: 2*m_t*tan(alpha_n)*(sum_x - shifts)

quantities:
  j_wt_min:
    title: Least circumferential backlash
    symbol: j_{\mathrm{wt,min}}
    unit: mm
    range: [-2000, 2000]
    clause: unconfirmed
    evidence: interpretation
    note: The tooth thickness that the centre distance admits, less that of the thickest teeth, on the pitch circle.
    alternatives:
      - when: given(rack_2)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: rack_backlash(x_E_upper_1 + x_E_upper_2) - 2*A_a*tan(alpha_wt)
      - {when: given(A_a), is: backlash_of(x_E_upper_1 + x_E_upper_2) - 2*A_a*tan(alpha_wt)}
      - {when: otherwise, is: backlash_of(x_E_upper_1 + x_E_upper_2)}
  c_min:
    title: Least clearance between the tip and the mate's root
    symbol: c_{\mathrm{min}}
    unit: mm
    per: gear
    range: [-200, 200]
    clause: "5.2.7"
    evidence: interpretation
    note: The mate's thickest tooth has the shallowest root.
    alternatives:
      - {when: given(A_a), is: c_tip - (mate(x_E_upper) - mate(x_E))*m_n - A_a}
      - {when: otherwise, is: c_tip - (mate(x_E_upper) - mate(x_E))*m_n}
  rho_reach:
    title: Radius of curvature that the mate's tip reaches
    symbol: \rho_{\mathrm{reach}}
    unit: mm
    per: gear
    range: [-50000, 50000]
    clause: "5.4.1"
    alternatives:
      - when: gear == 1 and given(rack_2) and not given(d_Nf)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: rack_contact(h_Fa_rack)
      - {when: given(d_Nf), is: rho_Nf}
      - {when: given(mate(d_Na)), is: g_T - mate(rho_Na)}
      - {when: otherwise, is: g_T - mate(rho_Fa)}
  fillet_overrun:
    title: Depth that the tool's flank lacks to clear the mate's tip, in modules
    symbol: \Delta h_{\mathrm{F}}
    unit: "1"
    per: gear
    range: [-5000, 5000]
    clause: unconfirmed
    evidence: interpretation
    note: The depth for a rack tool and the thickest tooth. For a shaper cutter it is an estimate.
    alternatives:
      - when: given(rack) and given(d_Na_1)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: (h_Ff_rack - rack_height(rho_Na_1))/m_n + x_E_upper - x_E
      - when: given(rack)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: (h_Ff_rack - rack_height(rho_Fa_1))/m_n + x_E_upper - x_E
      - {when: shaper_cut, is: (rho_shaper - rho_reach)*sin(alpha_t)/m_n + x_E_upper - x_E}
      - {when: not shaper_cut, is: (rho_rack - rho_reach)*sin(alpha_t)/m_n + x_E_upper - x_E}

checks:
  teeth_do_not_jam:
    quantity: x
    when: >-
      not given(rack_2) and (x_E_upper_1 + x_E_upper_2 - sum_x - 0.001)*m_n > 0.005
      and not (given(a) and given(x_1) and given(x_2) and x_E_upper_1 + x_E_upper_2 - sum_x <= 0.01
      and Abs(x_1 - round_to(x_1, 0.01)) + Abs(x_2 - round_to(x_2, 0.01)) < 1e-9)
    require: j_wt_min >= 0
    otherwise: fail
    message: >-
      The teeth jam. They are too thick for the centre distance {a}; check it against x, and the tooth thickness.
      An allowance that thins the tooth is negative.
    clause: unconfirmed
    evidence: interpretation
    note: >-
      Rounding is let pass: that of x to three decimals and of lengths to 0.01 mm, or that of two profile shifts
      which are entered to two decimals beside the centre distance.
  shifts_fill_centre_distance:
    quantity: a
    when: given(a) and given(x_1) and given(x_2) and (sum_x - x_1 - x_2)*m_n > 0.2
    require: x_1 + x_2 >= sum_x - 0.1
    otherwise: warn
    message: >-
      The profile shifts do not fit the centre distance {a} and leave much backlash, {j_wt_min}; check it, or
      enter null for one x.
    clause: unconfirmed
    evidence: interpretation
    note: The margin is this project's, set wide of rounding and of usual backlash.
  backlash_is_usual:
    quantity: j_wt_min
    when: x_1 + x_2 >= sum_x - 0.1
    require: j_wt_min <= 0.25*m_n + 0.3
    otherwise: warn
    message: The teeth are so thin that they leave far more backlash than is usual; check the tooth thickness.
    clause: unconfirmed
    evidence: interpretation
    note: The limit is this project's, set wide of the allowances of DIN 3967.
  tip_clears_root:
    quantity: c_tip
    require: c_min >= 0.001
    otherwise: fail
    message: The tip runs into the mate's root. Shorten it with k_tip or d_a.
    clause: "5.2.7"
    evidence: interpretation
    note: Less than a micrometre is no clearance.
  clearance_is_usual:
    quantity: c_tip
    when: c_min >= 0.001
    require: c_min >= 0.05*m_n
    otherwise: warn
    message: The tip barely clears the mate's root; about a quarter of a module is usual.
    clause: unconfirmed
    evidence: interpretation
    note: The limit is this project's.
  clearance_needs_no_thinning:
    quantity: c_tip
    when: >-
      given(mate(A_sn_lower)) and not (given(mate(A_sn_upper)) or given(mate(thickness_series)) or given(backlash))
      and c_min >= 0.05*m_n
    require: c_min > (mate(x) - mate(x_E))*m_n
    otherwise: warn
    message: The tip clears the mate's root only if the mate is thinned; enter its A_sn_upper.
    clause: unconfirmed
    evidence: interpretation
    note: The lower allowance alone does not say how thick a tooth may be.
  tip_clears_fillet:
    quantity: rho_Nf
    when: not given(d_Ff) and fillet_overrun > 0.05 and fillet_overrun > 10*s_pr/m_n and mate(c_min) >= 0.001
    require: fillet_overrun <= 0.4 and mate(c_min) >= 0.2*m_n
    otherwise: fail
    message: The mate's tip digs into the fillet. Shorten that tip, or cut this gear deeper or with a smaller root radius.
    clause: unconfirmed
    evidence: interpretation
    note: >-
      The fillet leaves the involute at a tangent, so a tip that only just passes the form circle grazes it. That is
      outside the scope, but does not fail. The limits are this project's; within them the tip overlaps a
      rack-cut fillet by up to about 0.03 modules. A protuberance leaves more room.
  thickest_tooth_has_involute:
    quantity: rho_Nf
    when: >-
      (given(A_sn_upper) or given(thickness_series) or given(backlash))
      and not given(d_Ff) and fillet_overrun > 0
      and (not given(rack_2) or fillet_overrun > 0.001)
      and ((given(rack) and fillet_overrun <= x_E_upper - x_E) or (not given(rack) and rho_reach >= rho_Ff))
    require: fillet_overrun <= 0
    otherwise: outside
    message: On the thickest tooth that the allowances admit, the mate's tip reaches the fillet.
    clause: unconfirmed
    evidence: interpretation
    note: The rating is that of the thinnest tooth, whose form circle lies deeper.
  thinnest_tooth_not_pointed:
    quantity: s_an
    when: x_E < x and s_an > 0
    require: s_an > 2*(x - x_E)*tan(alpha_n)*cos(beta_a)*d_a/z
    otherwise: outside
    message: The thinnest tooth is pointed; lower the profile shift x or the tip diameter d_a.
    clause: unconfirmed
    evidence: interpretation
    note: The tip thickness s_an is that of the nominal tooth.
