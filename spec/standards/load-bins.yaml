# Applied to the rows of a spectrum as they are written, before any is rated.
standard: Load bins
base: true
kind: bins
title: The rows of a load spectrum
document: ISO 6336-6:2019
evidence: secondary
about: Says which rows do damage, and in which direction. The load and the speed may be written with a sign.

rows: {axis: row}

inputs:
  rows: {title: Number of rows, unit: "1", type: integer, range: [1, 1e6]}
  load: {title: "Load of the row, as a torque, a force or a power", unit: "1", range: [-1e300, 1e300]}
  speed: {title: Speed of the row, unit: 1/min, range: [-1e300, 1e300], default: 1}
  hours: {title: Hours of the row, unit: h, range: [0, 1e300]}
  is_power: {title: The load is a power, default: false}
  least_speed: {title: Speed at which a row at rest is rated, unit: 1/min, range: [above 0, 1], default: 0.001}
  least_hours: {title: Hours for which a row without any is rated, unit: h, range: [above 0, 1], default: 0.001}

quantities:
  row:
    title: Row with the most hours
    unit: "1"
    type: integer
    range: [1, 1e6]
    clause: "4.1"
    maximises: hours
    between: [1, rows]
  counts:
    title: Whether the row is rated, 1, or not, 0
    unit: "1"
    range: [0, 1]
    clause: "4.1"
    cases:
      - {when: load != 0 and speed != 0 and hours != 0, is: 1}
      - {when: load == 0 or speed == 0 or hours == 0, is: 0}
  direction:
    title: Direction of the torque, 1 or -1
    unit: "1"
    range: [-1, 1]
    clause: "5.3"
    cases:
      - {when: not is_power or speed == 0, is: sign(load)}
      - {when: is_power and speed != 0, is: sign(load)*sign(speed)}
  idle:
    title: Whether the row counts in the static check alone, 1, or not, 0
    unit: "1"
    range: [0, 1]
    clause: "5.4"
    evidence: interpretation
    note: A load that acts at rest, or for no time, does no fatigue damage but can break a tooth.
    alternatives:
      - {when: load == 0 or (is_power and speed == 0), is: 0}
      - {when: otherwise, is: 1 - counts}
  idle_bins:
    title: Number of bins that count in the static check alone
    unit: "1"
    range: [0, 1e6]
    clause: "5.4"
    sum: idle
    along: row
  without_torque:
    title: Whether the row has a power but no speed, 1, or not, 0
    unit: "1"
    range: [0, 1]
    clause: "5.4"
    is: Abs(sign(load)) - counts - idle
  rows_without_torque:
    title: Number of rows with a power but no speed
    unit: "1"
    range: [0, 1e6]
    clause: "5.4"
    sum: without_torque
    along: row
  bins:
    title: Number of bins that do damage
    unit: "1"
    range: [0, 1e6]
    clause: "4.1"
    sum: counts
    along: row
  duration:
    title: Hours of the whole spectrum, idle ones too
    unit: h
    range: [0, 1e300]
    clause: "4.1"
    sum: hours
    along: row

checks:
  torque_is_known:
    quantity: load
    when: is_power and rows_without_torque > 0
    require: false
    otherwise: warn
    message: >-
      A power at no speed gives no torque, so {rows_without_torque} of the bins could not be counted in the
      static check. Give the bins their torque.
    clause: "5.4"
