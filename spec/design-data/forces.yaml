title: Mesh forces
document: Gear mechanics
evidence: recalled
about: >-
  The nominal forces of one mesh, without friction and without any load factor. Shafts and bearings take those at
  the pitch circle, since only they are parallel and normal to the line of centres.

quantities:
  F_bt:
    title: Force along the transverse line of action
    unit: N
    range: [above 0, 1e10]
    clause: unconfirmed
    is: F_t/cos(alpha_t)
  F_bn:
    title: Force normal to the flank
    unit: N
    range: [above 0, 1e10]
    clause: unconfirmed
    is: F_bt/cos(beta_b)
  F_rad:
    title: Radial force at the reference circle
    unit: N
    range: [above 0, 1e10]
    clause: unconfirmed
    is: F_t*tan(alpha_t)
  F_tw:
    title: Tangential force on the shaft
    unit: N
    range: [above 0, 1e10]
    clause: unconfirmed
    is: F_bt*cos(alpha_wt)
  F_radw:
    title: Radial force on the shaft
    unit: N
    range: [above 0, 1e10]
    clause: unconfirmed
    is: F_bt*sin(alpha_wt)
  F_ax:
    title: Axial force on the shaft
    unit: N
    range: [0, 1e10]
    clause: unconfirmed
    cases:
      - {when: not double_helical, is: F_t*tan(beta)}
      - {when: double_helical, is: 0, note: The thrusts of the two helices cancel.}
  M_ax:
    title: Tilting moment of the axial force
    unit: N*m
    per: gear
    range: [0, 1e12]
    clause: unconfirmed
    scaled: true
    is: F_ax*Abs(d_w)/2000
