title: The stage at its peak torque
document: ISO 6336-1:2019
evidence: secondary
about: The planets share the peak as they share the rated load.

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

checks:
  peak_is_asked_for:
    quantity: T_peak
    when: not given(T_peak)
    require: not (given(T_peak_sun) or given(T_peak_ring) or given(T_peak_carrier) or given(F_t_peak))
    otherwise: warn
    message: A peak load is entered under the name of a result, and is not rated. Enter it as T_peak.
    clause: "4.2.4"
