# How a sensitivity study steps the sizes of a gear. All of it is this project's choice; no standard has it.
# A rule holds for the shipped quantities of these names, in any standard and at any stage.

# A step is a share of the value, except for these. Only their last millimetres are open to choice, so a step is
# that share of `times` the quantity `of`.
scaled:
  # The depth of the tooth, on both sides of the gear.
  - {names: [d_a, d_Fa, d_Na, d_f, d_Ff, d_Nf], times: 2, of: m_n}
  # The thickness of the rim.
  - {names: [d_i], times: 2, of: s_R}
  # The profile shift.
  - {names: [a, a_rack, H_rack], times: 1, of: m_n}
  # The tooth thickness. 5 % of these is about a usual tolerance.
  - {names: [W_k], times: 0.2, of: m_n}
  - {names: [M_dK], times: 0.5, of: m_n}

# A step is not taken if it brings a finding that fails the case, or a new warning on one of these: a tool that
# cannot exist, a tip in the mate's fillet, planets that cannot be spaced.
geometry:
  topics: [iso21771]
  names: [planets]
  # Nor if it takes one of these below zero, or further below. A rating lets a little pass, as rounding.
  not_negative:
    j_wt_min: The teeth would have less than no backlash.

# These take no step. With `beside`, that holds only if the case gives one of those for the same stage.
held:
  - names: [k_span, D_M]
    because: It only says how the tooth thickness is measured.
  - names: [d, d_b, d_w, a_d, p_n, p_t, p_bt]
    because: It follows from the teeth, and cannot change alone.
  - names: [z, m_n, m_t, P_nd, P_d, beta]
    beside: [W_k, M_dK, d_a, d_Fa, d_Na, d_f, d_Ff, d_Nf]
    because: The case gives {beside}, which would not fit other teeth.
  - names: [alpha_n]
    beside: [W_k, M_dK]
    because: The case gives {beside}, which would not fit other teeth.
