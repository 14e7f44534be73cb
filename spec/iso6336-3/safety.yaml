title: Permissible root stress and safety against breakage
document: ISO 6336-3:2019
evidence: secondary
about: >-
  A given Y_deltarelT, Y_RrelT or Y_X is the value at the reference stress. The calculated ones are shown
  interpolated for the gear's life.

inputs:
  S_Fmin:
    title: Required safety factor against tooth breakage
    unit: "1"
    range: [0.1, 10]
    default: 1.0
    ordinary: [1.4]
    announce: true
    help: For maker and customer to agree.

quantities:
  Y_ST:
    title: Stress correction factor of the test gears
    unit: "1"
    range: [1, 3]
    clause: "7.4"
    is: 2
  sigma_FG_ref:
    title: Root stress limit at the reference stress
    unit: N/mm^2
    per: gear
    range: [above 0, 20000]
    clause: "5.4"
    formula: "5"
    is: sigma_Flim*Y_ST*Y_deltarelT_ref*Y_RrelT_ref*Y_X_ref*Y_M_ref
  sigma_FG_static:
    title: Root stress limit at the static stress
    unit: N/mm^2
    per: gear
    range: [above 0, 20000]
    clause: "5.4"
    formula: "5"
    is: sigma_Flim*Y_ST*Y_NT_static*Y_deltarelT_static*Y_M_static
  sigma_FG:
    title: Root stress limit
    unit: N/mm^2
    per: gear
    range: [above 0, 20000]
    clause: "5.4"
    formula: "5"
    is: sigma_FG_ref*Y_N
    valid:
      - when: >-
          not given(sigma_FG) and not given(sigma_FG_ref) and sigma_FG > sigma_Flim*Y_ST*Y_M_ref and sigma_FG >
          1.001*sigma_FG_static
        require: sigma_FG <= sigma_FG_static
        otherwise: warn
        message: >-
          The root stress limit lies above the static one, where the root yields; check Y_NT and the other factors.
        document: ISO 6336-1:2019
        clause: "4.1.9"
        note: The margin allows for the rounded exponents of the life curves.
  sigma_FP_ref:
    title: Permissible root stress, reference
    unit: N/mm^2
    per: gear
    range: [above 0, 20000]
    clause: "5.4"
    formula: "5"
    is: sigma_FG_ref/S_Fmin
  sigma_FP_static:
    title: Permissible root stress, static
    unit: N/mm^2
    per: gear
    range: [above 0, 20000]
    clause: "5.4"
    formula: "5"
    is: sigma_FG_static/S_Fmin
  sigma_FP:
    title: Permissible root stress
    unit: N/mm^2
    per: gear
    range: [above 0, 20000]
    clause: "5.4"
    formula: "5"
    is: sigma_FG/S_Fmin
  S_F:
    title: Safety factor, breakage
    unit: "1"
    per: gear
    range: [above 0, 1e6]
    clause: "5.2"
    formula: 1, 2
    is: sigma_FG/sigma_F
    bounds: S_F > 0
  S_F_static:
    title: Static safety factor of the root, at the entered load
    unit: "1"
    per: gear
    range: [above 0, 1e6]
    bounds: S_F_static > 0
    clause: "5.2"
    formula: 1, 2
    is: sigma_FG_static/sigma_F
  t_F:
    title: Position between the reference and the static stress, root
    unit: "1"
    per: gear
    range: [-1, 2]
    bounds: 0 <= t_F < 1.0001
    clause: "5.4.4.3"
    evidence: interpretation
    note: The factors of the root are shown interpolated in the way that ISO/TR 6336-30 shows those of the flank.
    alternatives:
      - {when: given(Y_NT) or root_regime == 'long' or sigma_FG_static == sigma_FG_ref, is: 0}
      - {when: otherwise, is: log10(Y_N)/log10(sigma_FG_static/sigma_FG_ref)}
    jumps:
      - at: sigma_FG_static == sigma_FG_ref
        note: At this one point the share is 0/0, and is taken as 0. No stress depends on it.
  Y_deltarelT:
    title: Relative notch sensitivity factor
    unit: "1"
    per: gear
    range: [0.3, 5]
    bounds: Y_deltarelT > 0
    clause: "5.4.4.3"
    is: at_life(Y_deltarelT_ref, Y_deltarelT_static, t_F)
  Y_RrelT:
    title: Relative surface factor
    unit: "1"
    per: gear
    range: [0.3, 2]
    bounds: 0 < Y_RrelT <= 1.12
    clause: "5.4.4.3"
    is: at_life(Y_RrelT_ref, 1, t_F)
  Y_X:
    title: Size factor, root
    unit: "1"
    per: gear
    range: [0.3, 2]
    bounds: 0.7 <= Y_X < 1.0001
    clause: "5.4.4.3"
    is: at_life(Y_X_ref, 1, t_F)
  Y_M:
    title: Mean stress factor
    unit: "1"
    per: gear
    range: [0.1, 1.5]
    bounds: 0 < Y_M <= 1
    clause: "5.4.4.3"
    is: at_life(Y_M_ref, Y_M_static, t_F)
