title: Results in inch-pound units
document: AGMA 2001-D04
evidence: secondary
about: The formulas are those of the metric edition. These are its results, converted.

quantities:
  d_w_inch:
    title: Working pitch diameter
    unit: in
    per: gear
    range: [-4000, 4000]
    clause: unconfirmed
    scaled: true
    is: d_w/25.4
  a_inch:
    title: Centre distance
    symbol: C
    unit: in
    range: [-4000, 4000]
    clause: unconfirmed
    scaled: true
    is: a/25.4
  P_hp:
    title: Nominal power
    unit: hp
    range: [above 0, 2e7]
    clause: unconfirmed
    is: to_hp(P)
  v_t:
    title: Pitch line speed
    unit: ft/min
    range: [above 0, 80000]
    clause: unconfirmed
    scaled: true
    is: v_w*60/0.3048
  W_t:
    title: Transmitted load
    unit: lbf
    range: [above 0, 3e8]
    clause: unconfirmed
    scaled: true
    is: F_wt/4.448221615
  s_c:
    title: Contact stress number
    unit: psi
    per: gear
    range: [above 0, 1e7]
    clause: unconfirmed
    is: to_psi(sigma_H)
  s_t:
    title: Bending stress number
    unit: psi
    per: gear
    range: [above 0, 1e7]
    clause: unconfirmed
    is: to_psi(sigma_F)
  P_ac:
    title: Rated power, pitting
    unit: hp
    per: gear
    range: [above 0, 2e9]
    clause: unconfirmed
    is: to_hp(P_az)
  P_at:
    title: Rated power, bending
    unit: hp
    per: gear
    range: [above 0, 2e9]
    clause: unconfirmed
    is: to_hp(P_ay)
