# The idler train includes this too, so the parts go by their numbers.
title: Safety of the stage
document: ISO 6336-1:2019
evidence: secondary
about: A gear in two meshes has one value from each, and the lower one counts.

quantities:
  S_Hmin:
    title: Required safety factor, pitting
    unit: "1"
    range: [0.1, 10]
    input: true
    clause: unconfirmed
    value_of: S_Hmin
    part: 1
  S_H_inner:
    title: Safety factor, pitting, in the first mesh
    unit: "1"
    range: [above 0, 1e6]
    per: gear
    applies: gear <= 2
    clause: unconfirmed
    value_of: S_H
    part: 1
  S_H_outer:
    title: Safety factor, pitting, in the second mesh
    unit: "1"
    range: [above 0, 1e6]
    per: gear
    applies: gear >= 2
    clause: unconfirmed
    value_of: S_H
    part: 2
  S_H:
    title: Safety factor, pitting
    unit: "1"
    per: gear
    range: [above 0, 1e6]
    clause: unconfirmed
    cases:
      - {when: gear == 1, is: S_H_inner}
      - {when: gear == 2, is: "Min(S_H_inner, S_H_outer)"}
      - {when: gear == 3, is: S_H_outer}
  S_Fmin:
    title: Required safety factor, breakage
    unit: "1"
    range: [0.1, 10]
    input: true
    clause: unconfirmed
    value_of: S_Fmin
    part: 1
  S_F_inner:
    title: Safety factor, breakage, in the first mesh
    unit: "1"
    range: [above 0, 1e6]
    per: gear
    applies: gear <= 2
    clause: unconfirmed
    value_of: S_F
    part: 1
  S_F_outer:
    title: Safety factor, breakage, in the second mesh
    unit: "1"
    range: [above 0, 1e6]
    per: gear
    applies: gear >= 2
    clause: unconfirmed
    value_of: S_F
    part: 2
  S_F:
    title: Safety factor, breakage
    unit: "1"
    per: gear
    range: [above 0, 1e6]
    clause: unconfirmed
    cases:
      - {when: gear == 1, is: S_F_inner}
      - {when: gear == 2, is: "Min(S_F_inner, S_F_outer)"}
      - {when: gear == 3, is: S_F_outer}
