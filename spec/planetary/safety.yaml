title: Safety of the stage
document: ISO 6336-1:2019
evidence: secondary
about: A planet has one value from each mesh, and the lower one counts.

quantities:
  S_Hmin:
    title: Required safety factor, pitting
    unit: "1"
    range: [0.1, 10]
    input: true
    clause: unconfirmed
    value_of: S_Hmin
    part: sun_planet
  S_H_inner:
    title: Safety factor, pitting, in the sun mesh
    unit: "1"
    range: [above 0, 1e6]
    per: gear
    applies: gear <= 2
    clause: unconfirmed
    value_of: S_H
    part: sun_planet
  S_H_outer:
    title: Safety factor, pitting, in the ring mesh
    unit: "1"
    range: [above 0, 1e6]
    per: gear
    applies: gear >= 2
    clause: unconfirmed
    value_of: S_H
    part: planet_ring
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
    part: sun_planet
  S_F_inner:
    title: Safety factor, breakage, in the sun mesh
    unit: "1"
    range: [above 0, 1e6]
    per: gear
    applies: gear <= 2
    clause: unconfirmed
    value_of: S_F
    part: sun_planet
  S_F_outer:
    title: Safety factor, breakage, in the ring mesh
    unit: "1"
    range: [above 0, 1e6]
    per: gear
    applies: gear >= 2
    clause: unconfirmed
    value_of: S_F
    part: planet_ring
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
