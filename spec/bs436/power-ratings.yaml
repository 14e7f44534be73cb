title: Wear and strength ratings of 1940
document: BS 436:1940
evidence: recalled
about: >-
  The formulas are in inches, lbf/in² and hp. They have no application, dynamic, load distribution,
  lubrication or finish factor, and the notch of the root is part of the material factor.

inputs:
  S_c:
    title: Surface stress factor of the material
    also_called: [surface stress factor]
    unlabelled: all
    unit: N/mm^2
    per: gear
    range: [0.5, 200]
    help: Read it from the table of materials in BS 436:1940, and write its unit, psi. It is no Hertz stress.
  S_b:
    title: Bending stress factor of the material
    also_called: [bending stress factor]
    unlabelled: all
    unit: N/mm^2
    per: gear
    range: [5, 1000]
    help: Read it from the table of materials in BS 436:1940, and write its unit, psi.
  Z_zone:
    title: Zone factor
    symbol: Z
    unit: "1"
    range: [0.1, 50]
    help: Read Z from the chart for spur gears in BS 436:1940, by both numbers of teeth.
  Y_strength:
    title: Strength factor
    symbol: Y
    unit: "1"
    per: gear
    range: [0.1, 3]
    help: Read Y from the chart for spur gears in BS 436:1940, by both numbers of teeth. It is not the Lewis factor.

quantities:
  K_pitch:
    title: Pitch factor
    symbol: K
    unit: "1"
    range: [0.1, 150]
    clause: unconfirmed
    empirical: true
    is: P_d**0.8
  P_wear:
    title: Rated power, wear
    unit: kW
    per: gear
    range: [above 0, 1e9]
    clause: unconfirmed
    evidence: secondary
    is: from_hp(X_c*to_psi(S_c)*Z_zone*F*n*Abs(z)/(126000*K_pitch*P_d))
  P_strength:
    title: Rated power, strength
    unit: kW
    per: gear
    range: [above 0, 1e9]
    clause: unconfirmed
    is: from_hp(X_b*to_psi(S_b)*Y_strength*F*n*Abs(z)/(126000*P_d**2))
  P_rated:
    title: Rated power of the pair
    unit: kW
    range: [above 0, 1e9]
    clause: unconfirmed
    is: Min(P_wear_1, P_wear_2, P_strength_1, P_strength_2)
  P_rated_hp:
    title: Rated power of the pair, in hp
    unit: hp
    range: [above 0, 2e9]
    clause: unconfirmed
    is: to_hp(P_rated)
  S_H:
    title: Root of rated over applied power, wear
    unit: "1"
    per: gear
    range: [above 0, 1e6]
    clause: unconfirmed
    evidence: interpretation
    note: The standard has no safety factor. The root makes this one a ratio of stresses, as S_H is elsewhere.
    is: sqrt(P_wear/P)
    bounds: S_H > 0
  S_F:
    title: Rated over applied power, strength
    unit: "1"
    per: gear
    range: [above 0, 1e9]
    clause: unconfirmed
    evidence: interpretation
    note: The standard has no safety factor.
    is: P_strength/P
    bounds: S_F > 0

checks:
  spur_gears_only:
    quantity: beta
    require: beta == 0
    otherwise: refuse
    message: Only spur gears are rated to BS 436:1940; its charts and corrections for helical gears were not obtained.
    clause: unconfirmed
    evidence: interpretation
    note: The standard itself also covers helical gears.

designs:
  beta: {is: 0}
  n_1: {between: [1, 10000], logarithmic: true}
  L_h: {chance: 0.5, between: [2200, 52000]}
  S_c: {between: [5, 70]}
  S_b: {between: [40, 350]}
  Z_zone: {between: [1, 5]}
  Y_strength: {between: [0.6, 0.93]}

properties:
  rated_power:
    title: The rated power does not depend on the load
    change: {T_1: 2*T_1}
    same: [P_rated]
  more_speed:
    title: More speed never lowers the rated power
    when: n_1 < 9000
    change: {n_1: 1.05*n_1}
    never_falls: [P_rated]
