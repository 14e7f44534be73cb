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
  next: {title: The next stage, given: {T_in: T_out, n_in: n_out, T_peak_in: T_peak_out, slowed_before: slows}}

inputs:
  T_in: {title: Torque from the stage before, unit: N*m, range: [above 0, 1e10]}
  n_in: {title: Speed from the stage before, unit: 1/min, range: [0, 500000]}
  T_peak_in: {title: Peak torque from the stage before, unit: N*m, range: [above 0, 1e14]}
  slowed_before: {title: The stage before reduces the speed, type: flag}

quantities:
  slows:
    title: Power enters at the fast shaft
    type: flag
    clause: unconfirmed
    note: Unless the case names a shaft, a stage goes on as the one before it does.
    alternatives:
      - {when: stage.input == 'fast' or stage.output == 'slow', is: true}
      - {when: stage.input == 'slow' or stage.output == 'fast', is: false}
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
    applies: stage.has_peak or (given(T_peak_in) and not stage.has_load)
    cases:
      - {when: slows, is: slow.peak}
      - {when: not slows, is: fast.peak}
