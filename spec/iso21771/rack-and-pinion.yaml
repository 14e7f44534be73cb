title: Rack and pinion
document: Involute geometry
evidence: recalled
applies: given(rack_2)
about: >-
  ISO 6336 has no procedure for a rack, so each formula of a pair is taken at its limit for a wheel of endless radius.
  A rack has no number of teeth, so it lacks every diameter, and the pair lacks a ratio and a centre distance.
  The rack's heights count from its reference line towards its tips. Its teeth are thinned as a wheel's are, by
  cutting deeper. This is an own derivation; no published rating of a rack was found.

inputs:
  H_rack:
    title: Height of the rack from its back to its reference line
    also_called: [pitch height, pitch line height]
    unit: mm
    range: [above 0, 10000]
    help: It gives the mounting distance and the thickness under the root. Without it the rack counts as solid.

functions:
  rack_height:
    title: Height on the rack that meets a radius of curvature of the pinion
    unit: mm
    clause: unconfirmed
    of: [curvature]
    is: sum_x*m_n + (d_1/2*sin(alpha_t) - curvature)*sin(alpha_t)
  rack_contact:
    title: Radius of curvature of the pinion that meets a height on the rack
    unit: mm
    clause: unconfirmed
    of: [height]
    is: d_1/2*sin(alpha_t) - (height - sum_x*m_n)/sin(alpha_t)
  rack_thickness:
    title: Normal tooth thickness of the rack at a height
    unit: mm
    clause: unconfirmed
    of: [height, shift]
    is: pi*m_n/2 + 2*(shift*m_n - height)*tan(alpha_n)

quantities:
  a_rack:
    title: Mounting distance, axis to rack's back
    also_called: [mounting distance]
    unit: mm
    range: [above 0, 1e5]
    input: true
    help: Needs H_rack. Without it, the one that leaves nominal teeth no backlash.
    clause: unconfirmed
    is: d_1/2 + sum_x*m_n + H_rack
  travel_per_turn:
    title: Travel of the rack for one turn of the pinion
    symbol: l_{\mathrm{turn}}
    unit: mm
    range: [above 0, 1e6]
    clause: unconfirmed
    is: pi*d_1
  h_a_rack:
    title: Addendum of the rack
    unit: mm
    range: [-400, 1000]
    clause: unconfirmed
    is: m_n*(h_aP_star_2 + k_tip_2)
  h_f_rack:
    title: Dedendum of the rack, as cut
    unit: mm
    range: [-1000, 2000]
    clause: unconfirmed
    is: h_fP_2 - x_E_2*m_n
  h_Fa_rack:
    title: Height at which the rack's flank ends, at the tip
    unit: mm
    range: [-1000, 1000]
    clause: unconfirmed
    is: h_a_rack - h_K_2
  h_Ff_rack:
    title: Height at which the rack's flank ends, at the fillet
    unit: mm
    range: [-2000, 1000]
    clause: unconfirmed
    is: rho_fP_2*(1 - sin(alpha_n)) - h_f_rack

checks:
  rack_is_the_wheel:
    quantity: z
    when: given(rack) and rack == 'rack'
    require: gear == 2 and not given(z)
    otherwise: refuse
    message: "The pinion comes first, and the word rack stands in place of the wheel's teeth, as in z: [20, rack]."
    clause: unconfirmed
    evidence: interpretation
    note: This is how a case is written.
  rack_has_no_shift:
    quantity: x
    when: given(rack_2)
    require: x_2 == 0
    otherwise: refuse
    message: "A rack has no profile shift; enter the pinion's alone, as x_1."
    clause: unconfirmed
    evidence: interpretation
    note: A shift would only rename its reference line.
  rack_has_no_centre:
    quantity: a
    when: given(rack_2)
    require: not (given(a) or given(a_d) or given(u) or given(alpha_wt) or given(g_T))
    otherwise: refuse
    message: >-
      With a rack there is no centre distance a or ratio u, and alpha_wt is alpha_t. Take them away; the mounting
      distance is a_rack, with H_rack.
    clause: unconfirmed
  rack_has_no_diameter:
    quantity: d_a
    when: given(rack_2)
    require: >-
      not (given(d_2) or given(d_b_2) or given(d_w_2) or given(d_a_2) or given(d_Fa_2) or given(d_Na_2) or given(d_Nf_2)
      or given(d_Ff_2) or given(d_f_2) or given(d_i_2) or given(W_k_2) or given(M_dK_2)) and A_da_2 == 0
    limit: none
    otherwise: refuse
    message: >-
      A rack has no diameter, span or size over balls; enter null for it in d_a, d_f, d_i, A_da, W_k, M_dK and the like.
      Its teeth follow from h_aP_star, h_fP_star, k_tip and the thickness allowances, and its body from H_rack.
    clause: unconfirmed
  rack_has_plain_fillet:
    quantity: rho_fP_star
    when: given(rack_2)
    require: not given(z_0_2) and s_pr_2 <= 1e-6*m_n
    limit: none
    otherwise: refuse
    message: A rack is rated with the fillet of its basic rack alone; enter null for it in z_0 and pr.
    clause: unconfirmed
    evidence: interpretation
    note: The fillets that a shaper cutter or a protuberance leaves on a rack are not traced.
  rack_does_not_jam:
    quantity: x
    when: given(rack_2) and (x_E_upper_1 + x_E_upper_2 - sum_x - 0.001)*m_n > 0.005
    require: j_wt_min >= 0
    otherwise: fail
    message: >-
      The teeth jam. They are too thick for the mounting distance; check a_rack against H_rack and x, and the tooth
      thickness. An allowance that thins the tooth is negative.
    clause: unconfirmed
    evidence: interpretation
    note: Rounding is let pass, as for a pair.
  shift_fills_mounting_distance:
    quantity: a_rack
    when: given(rack_2) and (sum_x - x_1)*m_n > 0.2
    require: x_1 >= sum_x - 0.1
    otherwise: warn
    message: The profile shift does not fit the mounting distance and leaves much backlash, {j_wt_min}; check a_rack and x.
    clause: unconfirmed
    evidence: interpretation
    note: The margin is this project's, as for a pair.
  thinnest_rack_tooth_not_pointed:
    quantity: s_an
    when: given(rack_2) and s_an_2 > 0
    require: rack_thickness(h_a_rack, x_E_2) > 0
    limit: none
    otherwise: outside
    message: The rack's thinnest tooth is pointed; shorten it with k_tip.
    clause: unconfirmed
    evidence: interpretation
    note: The tip thickness s_an is that of the nominal tooth.
