title: What is varied, and how far
document: Gear design practice
evidence: recalled
about: >-
  No standard prescribes a way to size gears. NAME_from and NAME_to hold the ends of what a case states for a
  variable, be it a value, a list or a range.

inputs:
  u:
    title: Gear ratio
    also_called: [ratio]
    unit: "1"
    range: [-100, 100]
    help: Teeth of the wheel over those of the pinion; negative for an internal pair.
  u_tolerance: {title: "Tolerance of the ratio, as a share", unit: "1", range: [0, 0.5], default: 0.02}
  alpha_n: {title: Normal pressure angle, unit: deg, range: [8, 40]}
  alpha_n_from: {title: Least pressure angle, unit: deg, range: [8, 40], default: 15}
  alpha_n_to: {title: Greatest pressure angle, unit: deg, range: [8, 40], default: 25}
  P_nd: {title: Normal diametral pitch, unit: 1/in, range: [0.127, 508]}
  P_nd_from: {title: Least diametral pitch, unit: 1/in, range: [0.127, 508]}
  P_nd_to: {title: Greatest diametral pitch, unit: 1/in, range: [0.127, 508]}
  m_n_from: {title: Least module, unit: mm, range: [0.05, 200]}
  m_n_to: {title: Greatest module, unit: mm, range: [0.05, 200]}
  beta: {title: Helix angle, unit: deg, range: [0, 60]}
  beta_from: {title: Least helix angle, unit: deg, range: [0, 60], default: 0}
  beta_to: {title: Greatest helix angle, unit: deg, range: [0, 60], default: 30}
  z_1: {title: Teeth of the pinion, unit: "1", type: integer, range: [4, 10000]}
  z_1_from: {title: Fewest teeth of the pinion, unit: "1", type: integer, range: [4, 10000]}
  z_1_to: {title: Most teeth of the pinion, unit: "1", type: integer, range: [4, 10000]}
  z_2: {title: Teeth of the wheel, unit: "1", type: integer, range: [-10000, 10000]}
  a_from: {title: Least centre distance, unit: mm, range: [above 0, 1e5]}
  a_to: {title: Greatest centre distance, unit: mm, range: [above 0, 1e5]}
  x_1_from: {title: Least profile shift of the pinion, unit: "1", range: [-5, 5], default: -0.5}
  x_1_to: {title: Greatest profile shift of the pinion, unit: "1", range: [-5, 5], default: 1}
  b: {title: Facewidth, unit: mm, range: [0.2, 5000]}
  b_from: {title: Least facewidth, unit: mm, range: [0.2, 5000]}
  b_to: {title: Greatest facewidth, unit: mm, range: [0.2, 5000]}

functions:
  round_step:
    title: Greatest of 1, 2, 5, 10, 20 ... mm that a length holds
    unit: mm
    clause: unconfirmed
    of: [length]
    empirical: true
    is: Max(10**floor(log10(length)), 2*10**floor(log10(length/2)), 5*10**floor(log10(length/5)))

quantities:
  is_external: {title: The wheel is external, type: flag, clause: unconfirmed, is: u > 0}
  by_pitch: {title: Diametral pitches are listed, type: flag, clause: unconfirmed, is: given(P_nd_from) or given(P_nd_to)}
  by_module: {title: Modules are listed, type: flag, clause: unconfirmed, is: not by_pitch}
  module_is_stated:
    title: The case limits the module
    type: flag
    clause: unconfirmed
    is: by_pitch or given(m_n_from) or given(m_n_to)
  distance_is_stated: {title: The case limits the centre distance, type: flag, clause: unconfirmed, is: given(a_from) or given(a_to)}
  width_is_stated: {title: The case limits the facewidth, type: flag, clause: unconfirmed, is: given(b_from) or given(b_to)}
  by_shift:
    title: Sums of profile shifts are listed, and the centre distance follows
    type: flag
    clause: unconfirmed
    is: given(sum_x) and not distance_is_stated
  by_distance:
    title: Centre distances are listed, and the sum of profile shifts follows
    type: flag
    clause: unconfirmed
    is: not by_shift
  by_pinion_shift:
    title: The pinion's profile shifts are listed, in place of a split
    type: flag
    clause: unconfirmed
    is: given(x_1_from) or given(x_1_to)

  m_n: {title: Normal module, unit: mm, range: [0.05, 200], clause: unconfirmed, scaled: true, is: 25.4/P_nd}
  m_n_drawn: {title: Module on the drawing, unit: mm, range: [0.05, 200], applies: by_module, clause: unconfirmed, is: m_n}
  P_nd_drawn: {title: Pitch on the drawing, unit: 1/in, range: [0.127, 508], applies: by_pitch, clause: unconfirmed, is: P_nd}
  alpha_n_step:
    title: Step in a stated range of pressure angles
    unit: deg
    range: [above 0, 40]
    applies: given(alpha_n_from) or given(alpha_n_to)
    clause: unconfirmed
    is: 2.5*deg
  beta_step:
    title: Step in a stated range of helix angles
    unit: deg
    range: [above 0, 60]
    applies: given(beta_from) or given(beta_to)
    clause: unconfirmed
    is: 1*deg
  x_1_step: {title: Step of the pinion's profile shift, unit: "1", range: [above 0, 5], clause: unconfirmed, is: 0.05}

  mesh_ratio: {title: Nominal ratio of the mesh, unit: "1", range: [-100, 100], clause: unconfirmed, is: u}
  z_1_least:
    title: Fewest teeth of the pinion that are tried
    unit: "1"
    range: [4, 10000]
    clause: unconfirmed
    alternatives:
      - {when: given(z_1_from), is: z_1_from}
      - {when: given(z_1_to), is: "clamp(z_1_to - 3, 4, 17)"}
      - {when: otherwise, is: 17}
  z_1_most:
    title: Most teeth of the pinion that are tried
    unit: "1"
    range: [4, 10000]
    clause: unconfirmed
    note: A centre distance and a module decide the teeth, so there the limit only ends the list.
    alternatives:
      - {when: given(z_1_to), is: z_1_to}
      - when: given(a_to) and module_is_stated
        is: Max(z_1_least, Min(3*a_to/(m_t*Abs(1 + mesh_ratio)), 400))
      - {when: distance_is_stated, is: "Max(z_1_least + 20, 60)"}
      - {when: otherwise, is: "Max(z_1_least + 20, 40)"}
  z_2_least:
    title: Least number of teeth of the wheel
    unit: "1"
    range: [-10000, 10000]
    clause: unconfirmed
    cases:
      - {when: is_external, is: "Max(z_1, z_1*u*(1 - u_tolerance))"}
      - {when: not is_external, is: z_1*u*(1 + u_tolerance)}
  z_2_most:
    title: Greatest number of teeth of the wheel
    unit: "1"
    range: [-10000, 10000]
    clause: unconfirmed
    cases:
      - {when: is_external, is: z_1*u*(1 + u_tolerance)}
      - {when: not is_external, is: "Min(-z_1 - 1, z_1*u*(1 - u_tolerance))"}

  sum_x_usual_least:
    title: Least usual sum of profile shifts
    unit: "1"
    range: [-10, 10]
    clause: unconfirmed
    note: A stated centre distance needs more room. Signs are those of ISO 21771, so an internal pair's are reversed.
    cases:
      - {when: is_external and distance_is_stated, is: -0.3}
      - {when: is_external and not distance_is_stated, is: 0}
      - {when: not is_external and distance_is_stated, is: -1.2}
      - {when: not is_external and not distance_is_stated, is: -1}
  sum_x_usual_most:
    title: Greatest usual sum of profile shifts
    unit: "1"
    range: [-10, 10]
    clause: unconfirmed
    cases:
      - {when: distance_is_stated, is: sum_x_usual_least + 1.5}
      - {when: not distance_is_stated, is: sum_x_usual_least + 1}
  sum_x_from:
    title: Least sum of profile shifts
    unit: "1"
    range: [-10, 10]
    clause: unconfirmed
    alternatives:
      - {when: given(sum_x_to), is: "Min(sum_x_usual_least, sum_x_to - 0.5)"}
      - {when: otherwise, is: sum_x_usual_least}
  sum_x_to:
    title: Greatest sum of profile shifts
    unit: "1"
    range: [-10, 10]
    clause: unconfirmed
    alternatives:
      - {when: given(sum_x_from), is: "Max(sum_x_usual_most, sum_x_from + 0.5)"}
      - {when: otherwise, is: sum_x_usual_most}
  sum_x_slack:
    title: How far the sum of profile shifts may pass its ends
    unit: "1"
    range: [0, 1]
    clause: unconfirmed
    note: A rounded centre distance never meets a single value exactly.
    cases:
      - {when: sum_x_from == sum_x_to, is: 0.0005}
      - {when: sum_x_from != sum_x_to, is: 1e-9}
  alpha_wt_from:
    title: Working pressure angle at the least sum
    unit: deg
    range: [0, 89]
    clause: unconfirmed
    solve: inv(alpha_wt_from) == working_involute(sum_x_from - sum_x_slack)
    between: [0, 89*deg]
    start: alpha_t
  alpha_wt_to:
    title: Working pressure angle at the greatest sum
    unit: deg
    range: [0, 89]
    clause: unconfirmed
    solve: inv(alpha_wt_to) == working_involute(sum_x_to + sum_x_slack)
    between: [0, 89*deg]
    start: alpha_t
  a_least:
    title: Least centre distance of these teeth
    unit: mm
    range: [above 0, 1e5]
    clause: unconfirmed
    is: Min(distance_at(alpha_wt_from), distance_at(alpha_wt_to))
  a_most:
    title: Greatest centre distance of these teeth
    unit: mm
    range: [above 0, 1e5]
    clause: unconfirmed
    is: Max(distance_at(alpha_wt_from), distance_at(alpha_wt_to))
  a_step:
    title: Step of the centre distance
    unit: mm
    range: [above 0, 1000]
    clause: unconfirmed
    alternatives:
      - {when: given(a_from) and given(a_to) and a_to > a_from, is: "round_step(Min(0.7*m_n, Max(a_most - a_least, 0.001), a_to - a_from))"}
      - {when: otherwise, is: "round_step(Min(0.7*m_n, Max(a_most - a_least, 0.001)))"}

  b_least:
    title: Least facewidth that is tried
    unit: mm
    range: [0.2, 5000]
    clause: unconfirmed
    alternatives:
      - {when: given(b_from), is: b_from}
      - {when: given(b_to), is: "Min(b_over_m_least*m_n, b_to)"}
      - {when: otherwise, is: "Max(b_over_m_least*m_n, b_over_d_least*d_small)"}
  b_most:
    title: Greatest facewidth that is tried
    unit: mm
    range: [0.2, 5000]
    clause: unconfirmed
    alternatives:
      - {when: given(b_to), is: b_to}
      - {when: otherwise, is: "Min(b_over_m_most*m_n, b_over_d_most*d_small)"}
  b_step:
    title: Step of the facewidth
    unit: mm
    range: [above 0, 1000]
    clause: unconfirmed
    alternatives:
      - {when: given(b_from) and given(b_to) and b_to > b_from, is: "round_step(Min(d_small/14, (b_to - b_from)/2))"}
      - {when: otherwise, is: round_step(d_small/14)}

checks:
  pinion_comes_first:
    quantity: u
    require: u >= 1 or u < -1
    otherwise: refuse
    message: >-
      u counts the wheel's teeth over the pinion's, whichever drives. For a drive that raises the speed, enter the
      inverse ratio, with the torque and the speed of the fast shaft. A negative u asks for an internal pair.
    clause: unconfirmed
  one_measure_of_teeth:
    quantity: m_n
    require: not (by_pitch and (given(m_n_from) or given(m_n_to)))
    otherwise: refuse
    message: State m_n or P_nd, not both.
    clause: unconfirmed
