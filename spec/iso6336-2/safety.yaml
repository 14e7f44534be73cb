title: Permissible contact stress and safety against pitting
document: ISO 6336-2:2019
evidence: text
about: >-
  A given Z_L, Z_v, Z_R, Z_W or Z_X is the value at the reference stress. The calculated ones are shown
  interpolated for the gear's life, as ISO/TR 6336-30:2022, 4.2.4 does.

inputs:
  S_Hmin:
    title: Required safety factor against pitting
    unit: "1"
    range: [0.1, 10]
    default: 1.0
    ordinary: [1.1]
    announce: true
    help: For maker and customer to agree.

functions:
  at_life:
    title: A factor between its reference and its static value
    unit: "1"
    document: ISO/TR 6336-30:2022
    clause: "4.2.4"
    of: [reference, static, share]
    is: reference**(1 - share)*static**share

quantities:
  Z_L_gear:
    title: Lubricant factor of this gear at the reference stress
    unit: "1"
    per: gear
    range: [0.2, 5]
    bounds: 0.829 < Z_L_gear < 1.15
    clause: "12.3.1"
    alternatives:
      - {when: given(Z_L), is: Z_L}
      - {when: otherwise, is: Z_L_ref}
  Z_v_gear:
    title: Velocity factor of this gear at the reference stress
    unit: "1"
    per: gear
    range: [0.2, 5]
    bounds: 0.849 < Z_v_gear < 1.19
    clause: "12.3.1"
    alternatives:
      - {when: given(Z_v), is: Z_v}
      - {when: otherwise, is: Z_v_ref}
  Z_R_gear:
    title: Roughness factor of this gear at the reference stress
    unit: "1"
    per: gear
    range: [0.2, 5]
    bounds: Z_R_gear > 0
    clause: "12.3.1"
    alternatives:
      - {when: given(Z_R), is: Z_R}
      - {when: otherwise, is: Z_R_ref}
  sigma_HG_ref:
    title: Pitting stress limit at the reference stress
    unit: N/mm^2
    per: gear
    range: [above 0, 20000]
    clause: "5.4.3"
    formula: "6"
    is: sigma_Hlim*Z_L_gear*Z_v_gear*Z_R_gear*Z_W_ref*Z_X_ref
  sigma_HG_static:
    title: Pitting stress limit at the static stress
    unit: N/mm^2
    per: gear
    range: [above 0, 20000]
    clause: "5.4.3"
    formula: "6"
    evidence: secondary
    note: The clauses that make Z_L, Z_v, Z_R and Z_X equal to 1 at the static stress were not read.
    is: sigma_Hlim*Z_NT_static*Z_W_static
  sigma_HG:
    title: Pitting stress limit
    unit: N/mm^2
    per: gear
    range: [above 0, 20000]
    clause: "5.4.3"
    formula: "6"
    is: sigma_HG_ref*Z_N
    valid:
      - when: >-
          not given(sigma_HG) and not given(sigma_HG_ref) and sigma_HG > 1.1*sigma_Hlim and sigma_HG >
          1.001*sigma_HG_static
        require: sigma_HG <= sigma_HG_static
        otherwise: warn
        message: >-
          The pitting stress limit lies above the static one, where the flank yields; check Z_NT and the other
          factors.
        document: ISO 6336-1:2019
        clause: "4.1.9"
        evidence: secondary
        note: No static limit is under 1.1 times sigma_Hlim. The margin allows for the rounded exponents.
  sigma_HP_ref:
    title: Permissible contact stress, reference
    unit: N/mm^2
    per: gear
    range: [above 0, 20000]
    clause: "5.4.3"
    formula: "6"
    is: sigma_HG_ref/S_Hmin
  sigma_HP_static:
    title: Permissible contact stress, static
    unit: N/mm^2
    per: gear
    range: [above 0, 20000]
    clause: "5.4.3"
    formula: "6"
    is: sigma_HG_static/S_Hmin
  sigma_HP:
    title: Permissible contact stress
    unit: N/mm^2
    per: gear
    range: [above 0, 20000]
    clause: "5.4.3"
    formula: "6"
    is: sigma_HG/S_Hmin
  S_H:
    title: Safety factor, pitting
    unit: "1"
    per: gear
    range: [above 0, 10000]
    clause: "5.2"
    formula: 1, 2
    is: sigma_HG/sigma_H
    bounds: S_H > 0
  S_H_static:
    title: Static safety factor of the flank, at the entered load
    unit: "1"
    per: gear
    range: [above 0, 10000]
    bounds: S_H_static > 0
    clause: "5.2"
    formula: 1, 2
    is: sigma_HG_static/sigma_H
  t_H:
    title: Position between the reference and the static stress, pitting
    unit: "1"
    per: gear
    range: [-1, 2]
    bounds: 0 <= t_H <= 1
    document: ISO/TR 6336-30:2022
    clause: "4.2.4"
    evidence: secondary
    alternatives:
      - {when: given(Z_NT) or pitting_regime == 'long' or sigma_HG_static == sigma_HG_ref, is: 0}
      - {when: otherwise, is: log10(Z_N)/log10(sigma_HG_static/sigma_HG_ref)}
    jumps:
      - at: sigma_HG_static == sigma_HG_ref
        note: At this one point the share is 0/0, and is taken as 0. No stress depends on it.
  Z_L:
    title: Lubricant factor
    unit: "1"
    per: gear
    range: [0.3, 2]
    bounds: 0.829 < Z_L < 1.15
    document: ISO/TR 6336-30:2022
    clause: "4.2.4"
    evidence: secondary
    is: at_life(Z_L_gear, 1, t_H)
  Z_v:
    title: Velocity factor
    unit: "1"
    per: gear
    range: [0.3, 2]
    bounds: 0.849 < Z_v < 1.19
    document: ISO/TR 6336-30:2022
    clause: "4.2.4"
    evidence: secondary
    is: at_life(Z_v_gear, 1, t_H)
  Z_R:
    title: Roughness factor
    unit: "1"
    per: gear
    range: [0.3, 2]
    bounds: Z_R > 0
    document: ISO/TR 6336-30:2022
    clause: "4.2.4"
    evidence: secondary
    is: at_life(Z_R_gear, 1, t_H)
  Z_W:
    title: Work hardening factor
    unit: "1"
    per: gear
    range: [0.3, 2]
    bounds: Z_W >= 1
    document: ISO/TR 6336-30:2022
    clause: "4.2.4"
    is: at_life(Z_W_ref, Z_W_static, t_H)
  Z_X:
    title: Size factor, pitting
    unit: "1"
    per: gear
    range: [0.3, 2]
    bounds: 0 < Z_X <= 1
    document: ISO/TR 6336-30:2022
    clause: "4.2.4"
    evidence: secondary
    is: at_life(Z_X_ref, 1, t_H)
