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
    is: sign(load)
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
