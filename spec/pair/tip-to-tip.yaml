title: Contact from tip to tip
document: ISO 21771:2007
evidence: secondary
about: >-
  The path of contact runs between the two active tip circles, and is not shortened for undercut. Radii of
  curvature are signed, so the same formulas serve a ring.

quantities:
  d_f:
    clause: unconfirmed
    is: root_diameter(x_E)
  rho_Na:
    clause: "5.4.1"
    formula: 68, 69
    alternatives:
      - when: given(d_Na)
        is: curvature_at(d_Na, d_b)
        valid:
          - require: d_Na/d_b >= 1
            otherwise: refuse
            message: The active tip diameter lies inside the base circle.
      - {when: otherwise, is: rho_Fa}
  rho_Nf:
    clause: "5.4.1"
    formula: 64 to 67
    is: g_T - mate(rho_Na)
  epsilon_alpha:
    clause: unconfirmed
    formula: "90"
    is: g_alpha/p_bt

checks:
  no_interference:
    quantity: rho_Nf
    when: z > 0
    require: rho_Nf > 0
    otherwise: refuse
    message: Interference; the mate's tip reaches past the base circle. Raise x, or shorten the mate's tip.
    clause: unconfirmed
  contact_on_involute:
    quantity: d_Nf
    require: rho_Nf >= rho_Ff
    otherwise: outside
    message: >-
      The mate's tip reaches below the form circle. It strikes the fillet, or with undercut the path of
      contact is shorter than the one that is rated.
    clause: unconfirmed
  contact_is_continuous:
    quantity: epsilon_alpha
    require: epsilon_alpha > 0 and epsilon_gamma >= 1
    otherwise: refuse
    message: One pair of teeth leaves contact before the next one meets.
    clause: unconfirmed
  stock_within_protuberance:
    quantity: q
    require: q <= pr
    otherwise: warn
    message: Finishing removes more than the protuberance and leaves a step in the fillet, which is not rated.
    clause: unconfirmed
    evidence: interpretation
    note: The methods assume a fillet as the tool leaves it.
  sign_convention:
    quantity: z
    when: z_2 < 0
    require: false
    otherwise: remark
    message: >-
      Sign convention for an internal pair: z_2, u, a and the ring's diameters are negative, and a
      positive x thickens the ring's tooth.
    clause: unconfirmed
    evidence: interpretation
    note: Signs stand in for the separate formulas of an internal pair.
