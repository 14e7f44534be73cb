title: Dynamic factor
document: ISO 6336-1:2019
evidence: secondary

inputs:
  K_v_method:
    title: Method for the dynamic factor
    words: [b, c]
    default: b
  C_f:
    title: Root relief
    unit: um
    per: gear
    range: [0, 2000]
    default: 0

tables:
  method_c_constants:
    title: Constant K_1 of method C
    clause: "6.6.3"
    table: "11"
    note: Class 12 exists only with ISO 1328-1:1995, and its values are recalled.
    keys: [A_pair]
    interpolate: up-to
    columns: {spur: N/mm, helical: N/mm}
    rows:
      - [3, 2.1, 1.9]
      - [4, 3.9, 3.5]
      - [5, 7.5, 6.7]
      - [6, 14.9, 13.3]
      - [7, 26.8, 23.9]
      - [8, 39.1, 34.8]
      - [9, 52.8, 47.0]
      - [10, 76.6, 68.2]
      - [11, 102.6, 91.4]
      - [12, 146.3, 130.3]

functions:
  outside_resonance:
    title: Limits of the dynamic factor outside resonance
    unit: "1"
    clause: "6.2.6"
    of: [factor]
    is: clamp(factor, 1, 2)
  in_resonance:
    title: Limit of the dynamic factor in and near resonance
    unit: "1"
    clause: "6.3"
    evidence: interpretation
    note: The upper limit of 6.2.6 is applied in neither the main resonance nor the intermediate range.
    of: [factor]
    is: Max(1, factor)
  method_c:
    title: Dynamic factor by method C
    unit: "1"
    clause: "6.6.3"
    formula: "36"
    of: [K_1, K_2]
    empirical: true
    is: 1 + (K_1/Max(w, 100) + K_2)*s_v*K_3

quantities:
  C_a:
    title: Tip relief
    unit: um
    per: gear
    range: [0, 2000]
    input: true
    help: Without it, the relief that running-in gives.
    clause: "6.5.4"
    table: "8"
    is: (C_ay_1 + C_ay_2)/2
    valid:
      - when: >-
          given(C_a) and C_a > 0 and (given(K_v) or K_v_method != 'b' or A_pair > 5 or speed_range ==
          'supercritical')
        require: false
        otherwise: note
        message: The tip relief counts in K_v only by method B, up to class 5 and not above resonance.
  B_p:
    title: Parameter of the pitch deviation
    unit: "1"
    range: [0, 1000]
    clause: "6.5.4"
    formula: "15"
    is: c_prime*f_pb_eff/w
  B_f:
    title: Parameter of the profile deviation
    unit: "1"
    range: [0, 1000]
    clause: "6.5.4"
    formula: "16"
    is: c_prime*f_falpha_eff/w
  B_k:
    title: Parameter of the tip relief
    unit: "1"
    range: [0, 1000]
    clause: "6.5.4"
    cases:
      - when: A_pair <= 5
        formula: "17"
        is: Abs(1 - c_prime*Min(C_a_1 + C_f_2, C_a_2 + C_f_1)/w)
      - {when: A_pair > 5, is: 1}
    jumps:
      - at: A_pair == 5
        note: Tip relief counts only up to class 5, so the finer class can rate worse.
  C_v1:
    title: Weight of the pitch deviation
    unit: "1"
    range: [0, 2]
    clause: "6.5.4"
    table: "8"
    is: 0.32
  C_v2:
    title: Weight of the profile deviation
    unit: "1"
    range: [0, 2]
    bounds: 0 < C_v2 <= 0.34
    clause: "6.5.4"
    table: "8"
    cases:
      - {when: epsilon_gamma <= 2, is: 0.34}
      - {when: epsilon_gamma > 2, is: 0.57/(epsilon_gamma - 0.3)}
    jumps:
      - at: epsilon_gamma == 2
        note: The formula above 2 does not start from the constant below it.
  C_v3:
    title: Weight of the varying mesh stiffness
    unit: "1"
    range: [0, 2]
    bounds: 0 < C_v3 <= 0.23
    clause: "6.5.4"
    table: "8"
    cases:
      - {when: epsilon_gamma <= 2, is: 0.23}
      - {when: epsilon_gamma > 2, is: 0.096/(epsilon_gamma - 1.56)}
    jumps:
      - at: epsilon_gamma == 2
        note: The formula above 2 does not start from the constant below it.
  C_v4:
    title: Weight of the varying mesh stiffness in resonance
    unit: "1"
    range: [-0.05, 2]
    bounds: -0.05 < C_v4 <= 0.9
    clause: "6.5.4"
    table: "8"
    cases:
      - {when: epsilon_gamma <= 2, is: 0.90}
      - {when: epsilon_gamma > 2, is: (0.57 - 0.05*epsilon_gamma)/(epsilon_gamma - 1.44)}
    valid:
      - require: C_v4 >= 0
        otherwise: warn
        message: The total contact ratio {epsilon_gamma} is beyond the range of the dynamic factor in resonance.
        evidence: interpretation
        note: The standard gives no range, so this project warns where the weight turns negative.
    jumps:
      - at: epsilon_gamma == 2
        note: The formula above 2 does not start from the constant below it.
  C_v5:
    title: Weight of the pitch deviation above resonance
    unit: "1"
    range: [0, 2]
    clause: "6.5.4"
    table: "8"
    is: 0.47
  C_v6:
    title: Weight of the profile deviation above resonance
    unit: "1"
    range: [0, 2]
    bounds: 0 < C_v6 <= 0.47
    clause: "6.5.4"
    table: "8"
    cases:
      - {when: epsilon_gamma <= 2, is: 0.47}
      - {when: epsilon_gamma > 2, is: 0.12/(epsilon_gamma - 1.74)}
    jumps:
      - at: epsilon_gamma == 2
        note: The formula above 2 does not start from the constant below it.
  C_v7:
    title: Share of the load that bends the teeth above resonance
    unit: "1"
    range: [0, 2]
    bounds: 0.75 <= C_v7 <= 1
    clause: "6.5.4"
    table: "8"
    cases:
      - {when: epsilon_gamma <= 1.5, is: 0.75}
      - {when: 1.5 < epsilon_gamma <= 2.5, is: 0.875 + 0.125*sin(pi*(epsilon_gamma - 2))}
      - {when: epsilon_gamma > 2.5, is: 1.0}
  K:
    title: Slope of the dynamic factor below resonance
    unit: "1"
    range: [0, 1000]
    clause: "6.5.4"
    formula: "14"
    is: C_v1*B_p + C_v2*B_f + C_v3*B_k
  K_v_res:
    title: Dynamic factor in the main resonance range
    unit: "1"
    range: [0, 1000]
    clause: "6.5.5"
    formula: "20"
    is: 1 + C_v1*B_p + C_v2*B_f + C_v4*B_k
  K_v_super:
    title: Dynamic factor above resonance, before its limits
    unit: "1"
    range: [0.75, 1000]
    clause: "6.5.6"
    formula: "21"
    is: C_v5*B_p + C_v6*B_f + C_v7
  s_v:
    title: Speed parameter
    unit: m/s
    range: [0, 1000]
    clause: "6.6.3"
    alternatives:
      - when: given(rack_2)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: v*z_1/100
      - when: otherwise
        is: v*z_1/100*sqrt(u**2/(1 + u**2))
  K_3:
    title: Speed factor of method C
    unit: "1"
    range: [-400, 2]
    clause: "6.6.3"
    empirical: true
    cases:
      - {when: s_v <= 0.2, formula: "37", is: 2}
      - {when: s_v > 0.2, formula: "38", is: 2.071 - 0.357*s_v}
    jumps:
      - at: s_v == 0.2
        note: The rounded constants do not quite meet.
  K_v_spur:
    title: Dynamic factor of spur gears by method C
    unit: "1"
    range: [-1e6, 100]
    clause: "6.6.3"
    formula: "36"
    table: "11"
    is: method_c(method_c_constants.spur(A_pair), 0.0193)
    jumps:
      - in: method_c_constants
        note: Each tolerance class has its own constant.
  K_v_helical:
    title: Dynamic factor of helical gears by method C
    unit: "1"
    range: [-1e6, 100]
    clause: "6.6.3"
    formula: "36"
    table: "11"
    is: method_c(method_c_constants.helical(A_pair), 0.0087)
    jumps:
      - in: method_c_constants
        note: Each tolerance class has its own constant.
  K_v_C:
    title: Dynamic factor by method C, before its limits
    unit: "1"
    range: [-1e6, 100]
    clause: "6.6.3"
    cases:
      - {when: epsilon_beta == 0, is: K_v_spur}
      - when: 0 < epsilon_beta < 1
        clause: "6.6"
        formula: "35"
        is: K_v_spur - epsilon_beta*(K_v_spur - K_v_helical)
      - {when: epsilon_beta >= 1, is: K_v_helical}
    valid:
      - require: s_v < 3 or (s_v < 10 and z_1 < 50 and beta <= 30*deg)
        otherwise: warn
        message: The pair is outside the range of method C; use method B.
        clause: "6.6.1"
      - require: speed_range == 'subcritical'
        otherwise: warn
        message: Method C holds only below resonance, and the speed range is {speed_range}; use method B.
        clause: "6.6.1"
      - when: s_v >= 3
        require: >-
          material_class_1 not in ['GTS', 'GGG', 'GGG(ferr)', 'GG'] and not has_rim_1
          and material_class_2 not in ['GTS', 'GGG', 'GGG(ferr)', 'GG'] and not has_rim_2
        otherwise: note
        message: >-
          At this speed method C is meant for steel gears that are solid or have a heavy rim. For a light rim or
          cast iron it errs on the safe side.
        clause: "6.6.1"
      - require: A_pair >= 3
        otherwise: warn
        message: Method C has no constants for so fine a class; those of its finest class are used.
        table: "11"
      - require: s_v <= 3
        otherwise: warn
        message: At this speed method C gives less as the speed rises; prefer method B.
        clause: "6.6.3"
        evidence: interpretation
        note: The product of the speed parameter and K_3 peaks at 2.9 m/s and is zero at 5.8 m/s.
  K_v:
    title: Dynamic factor
    unit: "1"
    range: [1, 1000]
    clause: "6.5"
    cases:
      - when: K_v_method == 'b' and speed_range == 'subcritical'
        clause: "6.5.4"
        formula: "13"
        is: outside_resonance(1 + N*K)
        valid:
          - require: s_v >= 3
            otherwise: remark
            message: Method B for K_v is not recommended at so low a speed, though ISO/TR 6336-30 uses it there.
            clause: "6.4.2"
          - require: 1 + N*K <= 2
            otherwise: warn
            message: Method B gives a dynamic factor above 2, which calls for an analysis of the dynamics.
            clause: "6.2.6"
            evidence: interpretation
            note: The edition of 2019 holds the factor at 2, so the load may be higher than it is rated.
          - require: N <= 0.9*N_S
            otherwise: note
            message: The speed is close below the main resonance range, where K_v jumps.
            clause: "6.5.3"
            evidence: interpretation
            note: The resonance speed is an estimate; a tenth is this project's margin.
      - when: K_v_method == 'b' and speed_range == 'resonance'
        clause: "6.5.5"
        formula: "20"
        is: in_resonance(K_v_res)
        valid:
          - require: false
            otherwise: warn
            message: The pair runs in the main resonance range (N = {N}); avoid this speed.
      - when: K_v_method == 'b' and speed_range == 'intermediate'
        clause: "6.5.7"
        formula: "22"
        is: in_resonance(K_v_super + (K_v_res - K_v_super)*(1.5 - N)/0.35)
        valid:
          - require: false
            otherwise: warn
            message: The pair runs in the intermediate range, near resonance (N = {N}); avoid this speed.
      - when: K_v_method == 'b' and speed_range == 'supercritical'
        clause: "6.5.6"
        formula: "21"
        is: outside_resonance(K_v_super)
      - when: K_v_method == 'c' and speed_range in ['subcritical', 'supercritical']
        clause: "6.6.3"
        is: outside_resonance(K_v_C)
      - when: K_v_method == 'c' and speed_range in ['resonance', 'intermediate']
        clause: "6.6.3"
        is: in_resonance(K_v_C)
    valid:
      - require: w >= 50
        otherwise: warn
        message: The teeth are so lightly loaded that vibration is a real risk.
        clause: "6.2.6"
      - when: w >= 50
        require: w >= 100
        otherwise: note
        message: The teeth are lightly loaded.
        clause: "6.2.6"
    bounds: K_v >= 1
    jumps:
      - at: N == N_S
        warn_below: 0.01
        note: On entering the main resonance range, the factor takes its value at resonance.
      - at: N == 1.5
        warn_above: 0.01
        note: The upper limit of 2 holds again in the supercritical range.
