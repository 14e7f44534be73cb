# The idler train includes this too, so the parts go by their numbers.
title: Safety of the stage at its peak torque
document: ISO 6336-1:2019
evidence: secondary
about: A gear in two meshes has one value from each, and the lower one counts.

quantities:
  S_Hmin_peak:
    title: Required safety factor of the flank at the peak torque
    unit: "1"
    range: [0.1, 10]
    input: true
    clause: "4.2.4"
    value_of: S_Hmin_peak
    part: 1
  S_H_peak_inner:
    title: Least static safety factor, flank, in the first mesh
    unit: "1"
    range: [above 0, 1e9]
    per: gear
    applies: gear <= 2
    clause: "4.2.4"
    value_of: S_H_peak
    part: 1
  S_H_peak_outer:
    title: Least static safety factor, flank, in the second mesh
    unit: "1"
    range: [above 0, 1e9]
    per: gear
    applies: gear >= 2
    clause: "4.2.4"
    value_of: S_H_peak
    part: 2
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
    part: 1
  S_F_peak_inner:
    title: Least static safety factor, root, in the first mesh
    unit: "1"
    range: [above 0, 1e9]
    per: gear
    applies: gear <= 2
    clause: "4.2.4"
    value_of: S_F_peak
    part: 1
  S_F_peak_outer:
    title: Least static safety factor, root, in the second mesh
    unit: "1"
    range: [above 0, 1e9]
    per: gear
    applies: gear >= 2
    clause: "4.2.4"
    value_of: S_F_peak
    part: 2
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
