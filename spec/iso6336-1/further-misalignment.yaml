title: Misalignment from the wheel's shaft, the housing and the bearings
document: ISO 6336-1:2019
evidence: secondary
about: >-
  Each term is the gap that it opens across the facewidth, at the rated load. It is positive if it adds to the
  deflection of the pinion, or if its sign is not known.

inputs:
  f_sh2:
    title: Misalignment from deflection of the wheel and its shaft
    unit: um
    range: [-10000, 10000]
    default: 0
    help: Negative only if it is known to oppose the deflection of the pinion.
  f_ca:
    title: Misalignment from deformation of the housing
    unit: um
    range: [-10000, 10000]
    default: 0
    help: Negative only if it is known to oppose the deflection of the pinion.
  delta_be1:
    title: Displacement of the shaft's first bearing
    unit: um
    per: gear
    range: [0, 10000]
    help: Its size in the plane of action, from clearance and deflection. Needs delta_be2.
  delta_be2:
    title: Displacement of the shaft's second bearing
    unit: um
    per: gear
    range: [0, 10000]
    help: Its size in the plane of action, from clearance and deflection. Needs delta_be1.

quantities:
  has_further_terms:
    title: A further term of the misalignment is entered
    type: flag
    clause: "7.5"
    is: >-
      given(f_sh2) or given(f_ca) or given(f_be) or given(f_be_gear_1) or given(f_be_gear_2)
      or given(delta_be1_1) or given(delta_be2_1) or given(delta_be1_2) or given(delta_be2_2)
  l_be:
    title: Span of the displaced bearings
    unit: mm
    per: gear
    range: [1, 20000]
    input: true
    help: The pinion's is bearing_span by default.
    clause: "7.5.6"
    alternatives:
      - {when: gear == 1 and given(bearing_span), is: bearing_span}
      - {when: otherwise, needs: [l_be]}
  outside_bearings:
    title: The gear is overhung
    type: flag
    per: gear
    input: true
    announce: true
    help: The pinion's follows shaft_arrangement by default.
    clause: "7.5.6"
    is: gear == 1 and shaft_arrangement == 'c'
  f_be_gear:
    title: Misalignment from the bearings of this gear's shaft
    unit: um
    per: gear
    range: [0, 1e8]
    clause: "7.5.6"
    note: The factor b/l was only partly legible in the source; it is the one that the geometry demands.
    alternatives:
      - {when: not given(delta_be1) and not given(delta_be2), is: 0}
      - {when: not outside_bearings, formula: "69", is: b_eff/l_be*Abs(delta_be1 - delta_be2)}
      - {when: outside_bearings, formula: "70", is: b_eff/l_be*(delta_be1 + delta_be2)}
    valid:
      - when: given(delta_be1) and given(delta_be2)
        require: l_be >= b
        otherwise: warn
        quantity: l_be
        message: The bearing span is less than the facewidth.
        clause: unconfirmed
        evidence: interpretation
        note: Plain geometry; the standard has no such check.
      - when: >-
          gear == 1 and given(delta_be1) and given(outside_bearings) and not given(f_sh) and not given(X_sh) and not
          given(K_prime)
        require: (outside_bearings and shaft_arrangement == 'c') or (not outside_bearings and shaft_arrangement != 'c')
        otherwise: warn
        quantity: outside_bearings
        message: outside_bearings contradicts shaft_arrangement, in which an overhung pinion is c.
  f_be:
    title: Misalignment from the bearings
    unit: um
    range: [-10000, 10000]
    input: true
    help: Enter it where the two shafts are known to tilt the same way, or against the deflection of the pinion.
    clause: "7.5.6"
    formula: "68"
    is: f_be_gear_1 + f_be_gear_2

checks:
  further_terms_at_peak:
    quantity: K_Hbeta_peak
    when: given(T_peak) and not (given(K_Hbeta) or given(K_Hbeta_peak)) and K_Hbeta_method == 'c'
    require: not has_further_terms
    otherwise: warn
    message: >-
      The misalignment from the wheel's shaft, the housing and the bearings is kept at the peak torque, though a
      deflection grows with the load; enter K_Hbeta_peak.
    clause: "7.5"
