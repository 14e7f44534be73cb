# A gearbox has one copy of these quantities for each stage.
standard: Gearbox
base: true
kind: gearbox
title: Power flow from stage to stage
document: Gearbox kinematics
evidence: recalled
about: >-
  Torque and speed pass from each stage to the next without losses, unless the next one has its own.
  Of a stage's shafts two turn, a fast one and a slow one.

# `stage` says what the case enters for it: `input` and `output` are fast, slow or unnamed.
parts:
  stage: {title: The stage, given: {peak: T_peak_into}}
  fast: {title: The fast shaft, given: {torque: T_into_fast, speed: n_into_fast}}
  slow: {title: The slow shaft, given: {torque: T_into_slow, speed: n_into_slow}}
  next:
    title: The next stage
    given:
      {T_in: T_out, n_in: n_out, T_peak_in: T_peak_out, d_in: d_out, slowed_before: next_slows,
       i_before: i_total, P_VZ_before: P_VZ_total, eta_z_before: eta_z_total}

# Those of the last stage's copy are the gearbox's own.
summary:
  Gearbox: [i_total, travel_total, v_out, F_out, P_VZ_total, eta_z_total]

# These stand in the column of each stage.
report:
  first_page: [n_driving, T_driving, n_out, T_out, u_stage]

inputs:
  T_in: {title: Torque from the stage before, unit: N*m, range: [above 0, 1e10]}
  n_in: {title: Speed from the stage before, unit: 1/min, range: [0, 500000]}
  T_peak_in: {title: Peak torque from the stage before, unit: N*m, range: [above 0, 1e14]}
  d_in: {title: Diameter of the driven gear of the stage before, unit: mm, range: [-1e6, 1e6]}
  slowed_before: {title: The stage before reduces the speed, type: flag}
  i_before: {title: Ratio of the stages before, unit: "1", range: [above 0, 1e30], default: 1}
  P_VZ_before: {title: Tooth loss of the stages before, unit: kW, range: [0, 1e8], default: 0}
  eta_z_before: {title: Efficiency of the teeth of the stages before, unit: "%", range: [0, 100], default: 100}

quantities:
  slows:
    title: Power enters at the fast shaft
    type: flag
    clause: unconfirmed
    note: Unless the case names a shaft, a stage goes on as the one before it does.
    alternatives:
      - {when: stage.input == 'fast' or stage.output == 'slow', is: true}
      - {when: stage.input == 'slow' or stage.output == 'fast', is: false}
      - {when: stage.has_driver, is: fast.drives}
      - {when: given(slowed_before), is: slowed_before}
      - {when: otherwise, is: fast.has_speed or not slow.has_speed}
  T_into_fast:
    title: Torque that drives the fast shaft
    unit: N*m
    range: [above 0, 1e10]
    clause: unconfirmed
    applies: given(T_in) and slows and not stage.has_load
    is: T_in
  T_into_slow:
    title: Torque that drives the slow shaft
    unit: N*m
    range: [above 0, 1e10]
    clause: unconfirmed
    applies: given(T_in) and not slows and not stage.has_load
    is: T_in
  n_into_fast:
    title: Speed at which the fast shaft is driven
    unit: 1/min
    range: [0, 500000]
    clause: unconfirmed
    applies: given(n_in) and slows and not stage.has_speed
    is: n_in
  n_into_slow:
    title: Speed at which the slow shaft is driven
    unit: 1/min
    range: [0, 500000]
    clause: unconfirmed
    applies: given(n_in) and not slows and not stage.has_speed
    is: n_in
  T_out:
    title: Torque that leaves the stage
    unit: N*m
    range: [above 0, 1e10]
    clause: unconfirmed
    cases:
      - {when: slows, is: slow.torque}
      - {when: not slows, is: fast.torque}
  n_out:
    title: Speed that leaves the stage
    unit: 1/min
    range: [0, 500000]
    clause: unconfirmed
    cases:
      - {when: slows, is: slow.speed}
      - {when: not slows, is: fast.speed}
  T_peak_into:
    title: Peak torque that drives the stage
    unit: N*m
    range: [above 0, 1e14]
    clause: unconfirmed
    note: A stage with a load of its own needs a peak torque of its own.
    applies: given(T_peak_in) and not stage.has_load
    is: T_peak_in
  T_peak_out:
    title: Peak torque that leaves the stage
    unit: N*m
    range: [above 0, 1e14]
    clause: unconfirmed
    applies: stage.passes_peak and (stage.has_peak or (given(T_peak_in) and not stage.has_load))
    cases:
      - {when: slows, is: slow.peak}
      - {when: not slows, is: fast.peak}
  d_out:
    title: Diameter of the driven gear
    unit: mm
    range: [-1e6, 1e6]
    clause: unconfirmed
    cases:
      - {when: slows, is: slow.size}
      - {when: not slows, is: fast.size}
  d_driving:
    title: Diameter of the driving gear
    unit: mm
    range: [-1e6, 1e6]
    clause: unconfirmed
    cases:
      - {when: slows, is: fast.size}
      - {when: not slows, is: slow.size}
  next_slows:
    title: The next stage goes on reducing the speed
    type: flag
    clause: unconfirmed
    note: The driver of an idler train may be its slower gear, so there the sizes decide.
    alternatives:
      - {when: not (stage.has_driver and stage.has_sizes), is: slows}
      - {when: Abs(d_out) != Abs(d_driving), is: Abs(d_out) > Abs(d_driving)}
      - {when: given(slowed_before), is: slowed_before}
      - {when: otherwise, is: true}
  n_driving:
    title: Speed of the driving shaft
    unit: 1/min
    range: [0, 500000]
    clause: unconfirmed
    cases:
      - {when: slows, is: fast.speed}
      - {when: not slows, is: slow.speed}
  T_driving:
    title: Torque on the driving shaft
    unit: N*m
    range: [above 0, 1e10]
    clause: unconfirmed
    cases:
      - {when: slows, is: fast.torque}
      - {when: not slows, is: slow.torque}
  u_stage:
    title: Speed ratio of the stage
    symbol: u
    unit: "1"
    range: [above 0, 1e30]
    clause: unconfirmed
    is: Max(n_driving, n_out)/Min(n_driving, n_out)
  i_total:
    title: Overall ratio, input over output speed
    unit: "1"
    range: [above 0, 1e30]
    clause: unconfirmed
    is: i_before*n_driving/n_out
  travel_total:
    title: Travel of the rack for one input turn
    symbol: l_{\mathrm{total}}
    unit: mm
    range: [above 0, 1e30]
    clause: unconfirmed
    is: stage.travel/i_before
  v_out:
    title: Speed of the rack
    unit: m/s
    range: [0, 1e7]
    clause: unconfirmed
    scaled: true
    is: stage.travel*n_driving/60000
  F_out:
    title: Force on the rack, without losses
    unit: N
    range: [above 0, 1e14]
    clause: unconfirmed
    scaled: true
    is: 2000*pi*T_driving/stage.travel
  P_VZ_total:
    title: Tooth loss of all stages, estimated
    unit: kW
    range: [0, 1e8]
    clause: unconfirmed
    is: P_VZ_before + stage.loss
  eta_z_total:
    title: Efficiency of the teeth, estimated
    unit: "%"
    range: [0, 100]
    clause: unconfirmed
    note: Each stage's loss is taken as a share of the power at which it is rated.
    empirical: true
    is: eta_z_before - 100*stage.loss/stage.power

checks:
  may_be_an_idler:
    quantity: d_driving
    when: given(d_in) and Abs(d_driving - d_in) < 1e-9*Abs(d_in)
    require: false
    otherwise: note
    message: >-
      Its driving gear has the same diameter, {d_driving}, as the driven gear of the stage before. If they are
      one gear, an idler, its teeth are bent both ways, which this rating leaves out. Write the two stages as
      one, with `kind: idler`.
    document: ISO 6336-3:2019
    clause: Annex B
  own_speed_follows:
    quantity: n_driving
    when: given(n_in) and stage.has_speed and Abs(n_driving - n_in) > 0.01*n_in
    require: false
    otherwise: warn
    message: Its own speed is {n_driving}, but the stage before drives it at {n_in}.
    clause: unconfirmed
  own_load_follows:
    quantity: T_driving
    when: given(T_in) and stage.has_load and Abs(T_driving - T_in) > 0.1*T_in
    require: false
    otherwise: warn
    message: It is rated at its own torque, {T_driving}, but the stage before passes on {T_in}.
    clause: unconfirmed
  peak_passes:
    quantity: T_peak_out
    when: not stage.passes_peak and (stage.has_peak or given(T_peak_in))
    require: false
    otherwise: warn
    message: >-
      Its kind names no peak for its shafts, so the peak torque passes neither into it nor on from it. This
      stage and the later ones are checked at a peak only if you give each its own T_peak.
    clause: unconfirmed
