title: Safety with stepped planets
document: ISO 6336-1:2019
evidence: secondary
about: Each of the four gears has one mesh.

quantities:
  S_H_outer: {applies: gear >= 3, clause: unconfirmed, value_of: S_H, part: planet_ring}
  S_H:
    clause: unconfirmed
    cases:
      - {when: gear <= 2, is: S_H_inner}
      - {when: gear >= 3, is: S_H_outer}
  S_F_outer: {applies: gear >= 3, clause: unconfirmed, value_of: S_F, part: planet_ring}
  S_F:
    clause: unconfirmed
    cases:
      - {when: gear <= 2, is: S_F_inner}
      - {when: gear >= 3, is: S_F_outer}
  S_H_peak_outer: {applies: gear >= 3, clause: "4.2.4", value_of: S_H_peak, part: planet_ring}
  S_H_peak:
    clause: "4.2.4"
    cases:
      - {when: gear <= 2, is: S_H_peak_inner}
      - {when: gear >= 3, is: S_H_peak_outer}
  S_F_peak_outer: {applies: gear >= 3, clause: "4.2.4", value_of: S_F_peak, part: planet_ring}
  S_F_peak:
    clause: "4.2.4"
    cases:
      - {when: gear <= 2, is: S_F_peak_inner}
      - {when: gear >= 3, is: S_F_peak_outer}
