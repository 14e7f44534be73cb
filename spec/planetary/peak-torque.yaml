title: The stage at its peak torque
document: ISO 6336-1:2019
evidence: secondary
about: The planets share the peak as they share the rated load. A planet has the lower safety of its two meshes.

inputs:
  T_peak:
    title: Peak torque
    unit: N*m
    range: [above 0, 1e10]
    help: Of the shaft whose torque is entered. If the load is entered as P, it is the sun's.

quantities:
  T_peak_sun:
    title: Peak torque of the sun
    unit: N*m
    range: [above 0, 1e10]
    clause: "4.2.4"
    alternatives:
      - {when: given(T_carrier) and not given(T_sun), is: T_peak/(1 + i_0)}
      - {when: given(T_ring) and not given(T_sun), is: T_peak/i_0}
      - {when: otherwise, is: T_peak}
  T_peak_ring:
    title: Peak torque of the ring
    unit: N*m
    range: [above 0, 1e14]
    clause: "4.2.4"
    is: T_peak_sun*i_0
  T_peak_carrier:
    title: Peak torque of the carrier
    unit: N*m
    range: [above 0, 1e14]
    clause: "4.2.4"
    is: T_peak_sun*(1 + i_0)
  T_peak_inner:
    title: Peak torque of the smaller gear in one sun mesh
    unit: N*m
    range: [above 0, 1e10]
    applies: given(T_peak)
    clause: "4.2.4"
    is: T_peak_sun/planets*Min(z_1, z_2)/z_1
  T_peak_outer:
    title: Peak torque of the planet in one ring mesh
    unit: N*m
    range: [above 0, 1e14]
    applies: given(T_peak)
    clause: "4.2.4"
    is: T_peak_sun/planets*z_2/z_1
  F_t_peak:
    title: Tangential load of one mesh at the peak torque
    unit: N
    range: [above 0, 1e12]
    clause: "4.2.4"
    scaled: true
    is: 2000*T_peak_sun/(planets*d_sun)
  K_A_peak:
    title: Application factor at the peak torque
    unit: "1"
    range: [1, 10]
    applies: given(T_peak)
    clause: "5.3.2"
    value_of: K_A_peak
    part: sun_planet
  K_v_peak_sun:
    title: Dynamic factor of the sun mesh on its own, at the peak torque
    unit: "1"
    range: [1, 1000]
    clause: "6.5.8.4"
    value_of: K_v_own
    part: sun_planet
    at: &peak {F_t: F_t_peak, K_A: K_A_peak}
  K_v_peak_ring:
    title: Dynamic factor of the ring mesh on its own, at the peak torque
    unit: "1"
    range: [1, 1000]
    clause: "6.5.8.4"
    value_of: K_v_own
    part: planet_ring
    at: *peak
  K_v_peak_stage:
    title: Dynamic factor of both meshes at the peak torque
    unit: "1"
    range: [1, 1000]
    applies: given(T_peak)
    clause: "6.5.8.4"
    is: Max(K_v_peak_sun, K_v_peak_ring)
  S_Hmin_peak:
    title: Required safety factor of the flank at the peak torque
    unit: "1"
    range: [0.1, 10]
    input: true
    clause: "4.2.4"
    value_of: S_Hmin_peak
    part: sun_planet
  S_H_peak_inner:
    title: Least static safety factor, flank, in the sun mesh
    unit: "1"
    range: [above 0, 1e9]
    per: gear
    applies: gear <= 2
    clause: "4.2.4"
    value_of: S_H_peak
    part: sun_planet
  S_H_peak_outer:
    title: Least static safety factor, flank, in the ring mesh
    unit: "1"
    range: [above 0, 1e9]
    per: gear
    applies: gear >= 2
    clause: "4.2.4"
    value_of: S_H_peak
    part: planet_ring
  S_H_peak:
    title: Least static safety factor, flank
    unit: "1"
    per: gear
    range: [above 0, 1e9]
    clause: "4.2.4"
    cases:
      - {when: gear == 1, is: S_H_peak_inner}
      - {when: gear == 2, is: "Min(S_H_peak_inner, S_H_peak_outer)"}
      - {when: gear == 3, is: S_H_peak_outer}
  S_Fmin_peak:
    title: Required safety factor of the root at the peak torque
    unit: "1"
    range: [0.1, 10]
    input: true
    clause: "4.2.4"
    value_of: S_Fmin_peak
    part: sun_planet
  S_F_peak_inner:
    title: Least static safety factor, root, in the sun mesh
    unit: "1"
    range: [above 0, 1e9]
    per: gear
    applies: gear <= 2
    clause: "4.2.4"
    value_of: S_F_peak
    part: sun_planet
  S_F_peak_outer:
    title: Least static safety factor, root, in the ring mesh
    unit: "1"
    range: [above 0, 1e9]
    per: gear
    applies: gear >= 2
    clause: "4.2.4"
    value_of: S_F_peak
    part: planet_ring
  S_F_peak:
    title: Least static safety factor, root
    unit: "1"
    per: gear
    range: [above 0, 1e9]
    clause: "4.2.4"
    cases:
      - {when: gear == 1, is: S_F_peak_inner}
      - {when: gear == 2, is: "Min(S_F_peak_inner, S_F_peak_outer)"}
      - {when: gear == 3, is: S_F_peak_outer}

checks:
  peak_is_asked_for:
    quantity: T_peak
    when: not given(T_peak)
    require: not (given(T_peak_sun) or given(T_peak_ring) or given(T_peak_carrier) or given(F_t_peak))
    otherwise: warn
    message: A peak load is entered under the name of a result, and is not rated. Enter it as T_peak.
    clause: "4.2.4"
