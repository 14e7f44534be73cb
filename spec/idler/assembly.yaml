title: One idler in two meshes
document: Idler kinematics
evidence: recalled
about: The first mesh settles the idler's profile shift. Each mesh has its own centre distance.

quantities:
  x_idler:
    title: Profile shift coefficient of the idler
    unit: "1"
    per: gear
    range: [-5, 5]
    applies: gear == 2
    clause: unconfirmed
    value_of: x
    part: first
  d_b_first:
    title: Base diameter of the idler, towards the driver
    unit: mm
    range: [-1e5, 1e5]
    clause: unconfirmed
    value_of: d_b_2
    part: first
  d_b_second:
    title: Base diameter of the idler, towards the driven gear
    unit: mm
    range: [-1e5, 1e5]
    clause: unconfirmed
    value_of: d_b_2
    part: second

checks:
  one_idler_for_both_meshes:
    quantity: z
    require: Abs(d_b_second/d_b_first - 1) < 1e-9
    otherwise: refuse
    message: Both meshes share the idler, so m_n, alpha_n and beta have one value each.
    clause: unconfirmed
