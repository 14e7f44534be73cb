title: Damage sum, pitting
document: ISO 6336-6:2019
evidence: secondary
about: >-
  The safety factor multiplies the stress of every bin until the damage sum reaches its limit. The load
  factors stay those of the real load. The S-N curve is read from the formulas of Part 2.

quantities:
  t_H_start:
    title: Position of the S-N curve at the start of limited life, pitting
    unit: "1"
    range: [-1e6, 1e6]
    per: gear
    clause: Annex B
    value_of: t_H
    at: {N_L: N_H_static*(1 + 1e-9)}
  N_H_bend:
    title: Load cycles at the end of the first piece of limited life, pitting
    unit: "1"
    range: [0, 1e300]
    per: gear
    clause: Annex A
    table: A.1
    cases:
      - {when: Z_NT_curve == 1, is: 1e7}
      - {when: Z_NT_curve != 1, is: N_H_knee}
  t_H_bend:
    title: Position of the S-N curve there
    unit: "1"
    range: [-1e6, 1e6]
    per: gear
    clause: Annex B
    value_of: t_H
    at: {N_L: N_H_bend}
  t_H_after:
    title: Position of the S-N curve just after it
    unit: "1"
    range: [-1e6, 1e6]
    per: gear
    clause: Annex B
    value_of: t_H
    at: {N_L: N_H_bend*(1 + 1e-9)}
  Z_NT_end:
    title: Life factor at the end of the curve, pitting
    unit: "1"
    range: [0.3, 3]
    per: gear
    clause: Annex B
    value_of: Z_NT
    at: {N_L: N_end}
  R_H:
    title: Static over reference limit, pitting
    unit: "1"
    range: [0, 1e300]
    per: gear
    clause: Annex B
    cases:
      - when: spectrum_curve == 'own_limits'
        evidence: interpretation
        note: The curve is that of the single-load rating, so that one bin gives the same result.
        is: sigma_HG_static/sigma_HG_ref
      - {when: spectrum_curve == 'test_gear', clause: Annex C, is: Z_NT_static}
  S_H_bins:
    title: Least static safety factor of any bin, pitting
    unit: "1"
    range: [above 0, 1e9]
    per: gear
    clause: "5.4"
    valid:
      - require: S_H_bins >= S_Hmin
        otherwise: outside
        quantity: S_H_peak
        message: The highest bin fails the static check, which puts it outside the scope of the damage sum.
    least: S_H_static
    along: bin
  S_H_idle:
    title: Static safety factor of idle bins, flank
    unit: "1"
    range: [above 0, 1e9]
    per: gear
    clause: "5.4"
    evidence: interpretation
    note: A load that acts at rest, or for no time, does no fatigue damage but counts in the static check.
    applies: given(idle_bins)
    value_of: S_H_bins
    part: idle
  S_H_Tpeak_min:
    title: Least static safety factor at the peak torque, pitting
    unit: "1"
    range: [above 0, 1e9]
    per: gear
    clause: C.3
    evidence: interpretation
    note: The peak torque may come at the speed of any bin.
    least: S_H_Tpeak
    along: bin
  S_H_peak:
    clause: "5.4"
    alternatives:
      - {when: given(T_peak) and given(idle_bins), clause: C.3, is: "Min(S_H_bins, S_H_idle, S_H_Tpeak_min)"}
      - {when: given(T_peak), clause: C.3, is: "Min(S_H_bins, S_H_Tpeak_min)"}
      - {when: given(idle_bins), is: "Min(S_H_bins, S_H_idle)"}
      - {when: otherwise, is: S_H_bins}
  S_H_sum:
    title: Factor on stress at which the damage sum reaches its limit, pitting
    unit: "1"
    range: [above 0, 1e12]
    per: gear
    clause: "5.4"
    raises: U_H_S
    to: U_lim
    between: [S_H_bins/1000, 100*S_H_bins]
  r_H:
    title: Raised stress over the reference limit, pitting
    unit: "1"
    range: [0, 1e300]
    per: gear
    clause: "5.4"
    is: S_H_sum*sigma_H/sigma_HG_ref
  r_H_max:
    title: Its greatest value, pitting
    unit: "1"
    range: [0, 1e300]
    per: gear
    clause: "5.4"
    greatest: r_H
    along: bin
  t_H_i:
    title: Position of the raised stress on the S-N curve, pitting
    unit: "1"
    range: [-1e300, 1e300]
    per: gear
    clause: Annex B
    is: position_on_curve(r_H, R_H)
  N_H_i:
    title: Cycles to failure at the raised stress, pitting
    unit: "1"
    range: [0, 1e300]
    per: gear
    clause: Annex B
    applies: does_damage(r_H, Z_NT_end) == 1
    alternatives:
      - when: r_H > 1 and (t_H_i > t_H_bend or Z_NT_curve != 1)
        is: on_segment(t_H_i, t_H_start, N_H_static, t_H_bend, N_H_bend)
      - {when: r_H > 1, is: "on_segment(t_H_i, t_H_after, N_H_bend, 0, N_H_knee)"}
      - {when: otherwise, is: "on_segment(log(r_H), 0, N_H_knee, log(Z_NT_end), N_end)"}
  U_H_i:
    title: Damage of the bin, pitting
    unit: "1"
    range: [0, 1e300]
    per: gear
    clause: "5.1"
    cases:
      - {when: "does_damage(r_H, Z_NT_end) == 1", formula: "2", is: N_L/N_H_i}
      - {when: "does_damage(r_H, Z_NT_end) != 1", is: 0}
  U_H_i_fwd:
    title: Damage of the bin on the forward flank
    unit: "1"
    range: [0, 1e300]
    per: gear
    clause: "5.3"
    is: U_H_i*Max(0, direction)
  U_H_fwd:
    title: Damage sum of the forward flank
    unit: "1"
    range: [0, 1e300]
    per: gear
    clause: "5.1"
    formula: "3"
    sum: U_H_i_fwd
    along: bin
  U_H_i_rev:
    title: Damage of the bin on the reverse flank
    unit: "1"
    range: [0, 1e300]
    per: gear
    clause: "5.3"
    is: U_H_i*Max(0, -direction)
  U_H_rev:
    title: Damage sum of the reverse flank
    unit: "1"
    range: [0, 1e300]
    per: gear
    clause: "5.1"
    formula: "3"
    sum: U_H_i_rev
    along: bin
  U_H_S:
    title: Damage sum at the raised stress, pitting
    unit: "1"
    range: [0, 1e300]
    per: gear
    clause: "5.1"
    alternatives:
      - when: below_curve_end == 'counted' and r_H_max <= Z_NT_end
        evidence: interpretation
        note: With no bin above the end of the curve there is no damage, as in the single-load rating.
        is: 0
      - {when: otherwise, formula: "3", is: "Max(U_H_fwd, U_H_rev)"}
  S_H:
    clause: "5.4"
    cases:
      - when: above_static == 'fails'
        evidence: interpretation
        note: The raised stress of no bin may pass the static limit.
        is: Min(S_H_sum, S_H_bins)
      - {when: above_static == 'continued', is: S_H_sum}
  U_H:
    title: Damage sum, pitting
    unit: "1"
    range: [0, 1e300]
    per: gear
    clause: "5.1"
    formula: "3"
    value_of: U_H_S
    at: {S_H_sum: 1}
  U_H_req:
    title: Damage sum at the required safety, pitting
    unit: "1"
    range: [0, 1e300]
    per: gear
    clause: "5.1"
    formula: "3"
    value_of: U_H_S
    at: {S_H_sum: S_Hmin}
  L_H:
    title: Life at the required safety, pitting
    unit: h
    range: [0, 1e300]
    per: gear
    clause: unconfirmed
    evidence: recalled
    help: It has no value where there is no damage, so that the life is unlimited.
    applies: U_H_req > 0
    alternatives:
      - {when: above_static == 'fails' and S_H_bins < S_Hmin, is: 0}
      - {when: otherwise, is: duration*U_lim/U_H_req}

plots:
  pitting_sn_curves:
    title: The spectrum against the S-N curves, pitting
    about: Each stair is a gear's stress over the load cycles at that torque or a higher one.
    of_case: true
    quantity: [sigma_HG, sigma_HP]
    over: N_L
    span: ["Min(1e4, N_L/3)", "Max(N_end, 3*N_sum)"]
    logarithmic: both
    hold: [root_loading]
    point: sigma_H
    stairs: N_cum
