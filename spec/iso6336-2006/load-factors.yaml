title: Tolerances and load factors, 2006
document: ISO 6336-1:2006
evidence: secondary

inputs:
  tolerance_standard: {default: "1995"}

functions:
  outside_resonance:
    title: Limit of the dynamic factor outside resonance
    unit: "1"
    clause: unconfirmed
    note: This edition has no upper limit.
    of: [factor]
    is: Max(1, factor)
  in_resonance:
    title: Limit of the dynamic factor in and near resonance
    unit: "1"
    clause: unconfirmed
    of: [factor]
    is: Max(1, factor)
