title: Static strength at the peak torque
document: ISO 6336-1:2019
evidence: secondary
about: >-
  The greatest momentary torque is rated on its own, against the static limits. It acts at the rated speed, and
  the load factors are worked out again for it.

inputs:
  T_peak:
    title: Peak torque
    unit: N*m
    range: [above 0, 1e10]
    help: >-
      The pinion's, or the wheel's if the load is entered as T_2. A short circuit or a rolling mill can reach six
      times the rated torque, and the start of a synchronous motor five times.
  S_Hmin_peak:
    title: Required safety factor of the flank at the peak torque
    unit: "1"
    range: [0.1, 10]
    default: 1.0
    announce: true
    help: For maker and customer to agree.
  S_Fmin_peak:
    title: Required safety factor of the root at the peak torque
    unit: "1"
    range: [0.1, 10]
    default: 1.0
    announce: true
    help: For maker and customer to agree.

quantities:
  T_peak_pinion:
    title: Peak torque of the pinion
    unit: N*m
    range: [above 0, 1e10]
    clause: "4.2.4"
    alternatives:
      - {when: given(T_2) and not given(T_1), is: T_peak/Abs(u)}
      - {when: otherwise, is: T_peak}
    valid:
      - require: T_peak_pinion >= 0.995*K_A*T_1
        otherwise: warn
        quantity: T_peak
        message: The peak torque is below the load that is rated for fatigue; check T_peak and K_A.
        evidence: interpretation
        note: The margin allows for torques that were rounded.
  T_peak_wheel:
    title: Peak torque of the wheel
    unit: N*m
    range: [above 0, 1e14]
    clause: "4.2.4"
    is: T_peak_pinion*Abs(u)
  F_t_peak:
    title: Tangential load at the peak torque
    unit: N
    range: [above 0, 1e12]
    clause: "4.2.4"
    scaled: true
    is: 2000*T_peak_pinion/d_1
    valid:
      - require: >-
          not (given(w) or given(F_m) or given(F_tH) or given(sigma_H0) or given(sigma_Hw) or given(sigma_H_1)
          or given(sigma_H_2) or given(sigma_F0_1) or given(sigma_F0_2) or given(sigma_F_1) or given(sigma_F_2))
        otherwise: refuse
        quantity: T_peak
        message: A given stress, w, F_m or F_tH would not rise with the torque; take it away, or T_peak.
        evidence: interpretation
        note: A given value holds at any load.
  K_A_peak:
    title: Application factor at the peak torque
    unit: "1"
    range: [1, 10]
    bounds: K_A_peak >= 1
    clause: "5.3.2"
    evidence: interpretation
    note: The peak torque holds the whole overload, so it takes no application factor.
    is: 1
  K_v_peak:
    title: Dynamic factor at the peak torque
    unit: "1"
    range: [1, 1000]
    bounds: K_v_peak >= 1
    clause: "4.2.4"
    value_of: K_v
    at: &peak {F_t: F_t_peak, K_A: K_A_peak}
    valid:
      - require: not given(K_v)
        otherwise: note
        message: The given K_v also serves at the peak torque; enter K_v_peak for another value.
  K_Hbeta_peak:
    title: Face load factor at the peak torque, flank
    unit: "1"
    range: [1, 1000]
    bounds: K_Hbeta_peak >= 1
    clause: "4.2.4"
    value_of: K_Hbeta
    at: {<<: *peak, K_v: K_v_peak}
    valid:
      - require: not given(K_Hbeta)
        otherwise: note
        message: The given K_Hbeta also serves at the peak torque; enter K_Hbeta_peak for another value.
      - require: given(K_Hbeta) or not (given(f_sh) or given(F_betax) or given(F_betay))
        when: not given(K_Hbeta) and K_Hbeta_method == 'c'
        otherwise: warn
        message: >-
          The entered misalignment is kept at the peak torque, though a deflection grows with the load; enter
          K_Hbeta_peak.
  K_Fbeta_peak:
    title: Face load factor at the peak torque, root
    unit: "1"
    range: [1, 1000]
    bounds: K_Fbeta_peak >= 1
    clause: "4.2.4"
    value_of: K_Fbeta
    at: &face {<<: *peak, K_v: K_v_peak, K_Hbeta: K_Hbeta_peak}
  K_Halpha_peak:
    title: Transverse load factor at the peak torque, flank
    unit: "1"
    range: [1, 100]
    bounds: K_Halpha_peak >= 1
    clause: "4.2.4"
    value_of: K_Halpha
    at: *face
  K_Falpha_peak:
    title: Transverse load factor at the peak torque, root
    unit: "1"
    range: [1, 100]
    bounds: K_Falpha_peak >= 1
    clause: "4.2.4"
    value_of: K_Falpha
    at: *face
  sigma_H_peak:
    title: Contact stress at the peak torque
    unit: N/mm^2
    per: gear
    range: [above 0, 1e6]
    document: ISO 6336-2:2019
    clause: "5.3"
    formula: 4, 5
    value_of: sigma_H
    at: {<<: *face, K_Halpha: K_Halpha_peak}
  sigma_F_peak:
    title: Root stress at the peak torque
    unit: N/mm^2
    per: gear
    range: [above 0, 1e7]
    clause: "4.2.4"
    value_of: sigma_F
    at: {<<: *peak, K_v: K_v_peak, K_Fbeta: K_Fbeta_peak, K_Falpha: K_Falpha_peak}
  S_H_Tpeak:
    title: Static safety factor of the flank at the peak torque
    unit: "1"
    per: gear
    range: [above 0, 1e9]
    bounds: S_H_Tpeak > 0
    document: ISO 6336-6:2019
    clause: C.3
    is: sigma_HG_static/sigma_H_peak
  S_F_Tpeak:
    title: Static safety factor of the root at the peak torque
    unit: "1"
    per: gear
    range: [above 0, 1e9]
    bounds: S_F_Tpeak > 0
    document: ISO 6336-6:2019
    clause: C.3
    is: sigma_FG_static/sigma_F_peak
  # A spectrum replaces these two, to take in its bins.
  S_H_peak:
    title: Least static safety factor, flank
    unit: "1"
    per: gear
    range: [above 0, 1e9]
    bounds: S_H_peak > 0
    clause: "4.2.4"
    is: S_H_Tpeak
  S_F_peak:
    title: Least static safety factor, root
    unit: "1"
    per: gear
    range: [above 0, 1e9]
    bounds: S_F_peak > 0
    clause: "4.2.4"
    is: S_F_Tpeak

checks:
  peak_is_asked_for:
    quantity: T_peak
    when: not given(T_peak)
    require: not (given(T_peak_pinion) or given(T_peak_wheel) or given(F_t_peak))
    otherwise: warn
    message: A peak load is entered under the name of a result, and is not rated. Enter it as T_peak.
    clause: "4.2.4"
