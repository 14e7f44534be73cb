title: Damage sum, root
document: ISO 6336-6:2019
evidence: secondary
about: >-
  The safety factor multiplies the stress of every bin until the damage sum reaches its limit. The load
  factors stay those of the real load. The S-N curve is read from the formulas of Part 3.

quantities:
  t_F_start:
    title: Position of the S-N curve at the start of limited life, root
    unit: "1"
    range: [-1e6, 1e6]
    per: gear
    clause: Annex B
    value_of: t_F
    at: {N_L: N_F_static*(1 + 1e-9)}
  Y_NT_end:
    title: Life factor at the end of the curve, root
    unit: "1"
    range: [0.3, 3]
    per: gear
    clause: Annex B
    value_of: Y_NT
    at: {N_L: N_end}
  R_F:
    title: Static over reference limit, root
    unit: "1"
    range: [0, 1e300]
    per: gear
    clause: Annex B
    cases:
      - when: spectrum_curve == 'own_limits'
        evidence: interpretation
        note: The curve is that of the single-load rating, so that one bin gives the same result.
        is: sigma_FG_static/sigma_FG_ref
      - {when: spectrum_curve == 'test_gear', clause: Annex C, is: Y_NT_static}
  S_F_bins:
    title: Least static safety factor of any bin, root
    unit: "1"
    range: [above 0, 1e9]
    per: gear
    clause: "5.4"
    valid:
      - require: S_F_bins >= S_Fmin
        otherwise: outside
        quantity: S_F_peak
        message: The highest bin fails the static check, which puts it outside the scope of the damage sum.
    least: S_F_static
    along: bin
  S_F_idle:
    title: Static safety factor of idle bins, root
    unit: "1"
    range: [above 0, 1e9]
    per: gear
    clause: "5.4"
    evidence: interpretation
    note: A load that acts at rest, or for no time, does no fatigue damage but counts in the static check.
    applies: given(idle_bins)
    value_of: S_F_bins
    part: idle
  S_F_Tpeak_min:
    title: Least static safety factor at the peak torque, root
    unit: "1"
    range: [above 0, 1e9]
    per: gear
    clause: C.3
    evidence: interpretation
    note: The peak torque may come at the speed of any bin.
    least: S_F_Tpeak
    along: bin
  S_F_peak:
    clause: "5.4"
    alternatives:
      - {when: given(T_peak) and given(idle_bins), clause: C.3, is: "Min(S_F_bins, S_F_idle, S_F_Tpeak_min)"}
      - {when: given(T_peak), clause: C.3, is: "Min(S_F_bins, S_F_Tpeak_min)"}
      - {when: given(idle_bins), is: "Min(S_F_bins, S_F_idle)"}
      - {when: otherwise, is: S_F_bins}
  S_F_sum:
    title: Factor on stress at which the damage sum reaches its limit, root
    unit: "1"
    range: [above 0, 1e12]
    per: gear
    clause: "5.4"
    raises: U_F_S
    to: U_lim
    between: [S_F_bins/1000, 100*S_F_bins]
  r_F:
    title: Raised stress over the reference limit, root
    unit: "1"
    range: [0, 1e300]
    per: gear
    clause: "5.4"
    is: S_F_sum*sigma_F/sigma_FG_ref
  r_F_max:
    title: Its greatest value, root
    unit: "1"
    range: [0, 1e300]
    per: gear
    clause: "5.4"
    greatest: r_F
    along: bin
  t_F_i:
    title: Position of the raised stress on the S-N curve, root
    unit: "1"
    range: [-1e300, 1e300]
    per: gear
    clause: Annex B
    is: position_on_curve(r_F, R_F)
  N_F_i:
    title: Cycles to failure at the raised stress, root
    unit: "1"
    range: [0, 1e300]
    per: gear
    clause: Annex B
    applies: does_damage(r_F, Y_NT_end) == 1
    alternatives:
      - {when: r_F > 1, is: "on_segment(t_F_i, t_F_start, N_F_static, 0, N_F_knee)"}
      - {when: otherwise, is: "on_segment(log(r_F), 0, N_F_knee, log(Y_NT_end), N_end)"}
  U_F_i:
    title: Damage of the bin, root
    unit: "1"
    range: [0, 1e300]
    per: gear
    clause: "5.1"
    cases:
      - {when: "does_damage(r_F, Y_NT_end) == 1", formula: "2", is: N_L/N_F_i}
      - {when: "does_damage(r_F, Y_NT_end) != 1", is: 0}
  U_F_all:
    title: Damage sum of all bins, root
    unit: "1"
    range: [0, 1e300]
    per: gear
    clause: "5.1"
    formula: "3"
    sum: U_F_i
    along: bin
  U_F_S:
    title: Damage sum at the raised stress, root
    unit: "1"
    range: [0, 1e300]
    per: gear
    clause: "5.1"
    alternatives:
      - when: below_curve_end == 'counted' and r_F_max <= Y_NT_end
        evidence: interpretation
        note: With no bin above the end of the curve there is no damage, as in the single-load rating.
        is: 0
      - {when: otherwise, formula: "3", is: "U_F_all"}
  S_F:
    clause: "5.4"
    cases:
      - when: above_static == 'fails'
        evidence: interpretation
        note: The raised stress of no bin may pass the static limit.
        is: Min(S_F_sum, S_F_bins)
      - {when: above_static == 'continued', is: S_F_sum}
  U_F:
    title: Damage sum, root
    unit: "1"
    range: [0, 1e300]
    per: gear
    clause: "5.1"
    formula: "3"
    value_of: U_F_S
    at: {S_F_sum: 1}
  U_F_req:
    title: Damage sum at the required safety, root
    unit: "1"
    range: [0, 1e300]
    per: gear
    clause: "5.1"
    formula: "3"
    value_of: U_F_S
    at: {S_F_sum: S_Fmin}
  L_F:
    title: Life at the required safety, root
    unit: h
    range: [0, 1e300]
    per: gear
    clause: unconfirmed
    evidence: recalled
    help: It has no value where there is no damage, so that the life is unlimited.
    applies: U_F_req > 0
    alternatives:
      - {when: above_static == 'fails' and S_F_bins < S_Fmin, is: 0}
      - {when: otherwise, is: duration*U_lim/U_F_req}

plots:
  root_sn_curves:
    title: The spectrum against the S-N curves, root
    about: Each stair is a gear's stress over the load cycles at that torque or a higher one.
    of_case: true
    quantity: [sigma_FG, sigma_FP]
    over: N_L
    span: ["Min(1e2, N_L/3)", "Max(N_end, 3*N_sum)"]
    logarithmic: both
    hold: [root_loading]
    point: sigma_F
    stairs: N_cum
