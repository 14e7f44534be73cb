title: What is assumed where the rating lacks an input
document: Gear design practice
evidence: recalled
about: >-
  This project's choice of ordinary values for ground industrial gears. Each one that is used is reported, and
  written into the designs.

quantities:
  usual_class: {title: Tolerance class or DIN quality, unit: "1", range: [1, 12], clause: unconfirmed, is: 6}
  usual_A_v: {title: Transmission accuracy number, unit: "1", range: [2, 12], clause: unconfirmed, is: 7}
  usual_enclosure: {title: Kind of gearing, words: [commercial], clause: unconfirmed, is: "'commercial'"}
  usual_Ra_flank: {title: Roughness of the flank, unit: um, range: [0.01, 50], clause: unconfirmed, is: 0.8}
  usual_Ra_root: {title: Roughness of the root, unit: um, range: [0.01, 50], clause: unconfirmed, is: 3.2}
  usual_viscosity: {title: Viscosity at 40 °C, unit: mm^2/s, range: [1, 5000], clause: unconfirmed, is: 220}
  usual_density:
    title: Density
    unit: kg/m^3
    range: [500, 20000]
    clause: unconfirmed
    note: That of steel, since it only ranks the candidates.
    is: 7830
  usual_span:
    title: Bearing span
    unit: mm
    range: [1, 20000]
    clause: unconfirmed
    note: >-
      Room for a bearing on each side, and an offset within the range of method C. With the pinion midway, its value
      does not change that method's rating. The bearings of an overhung pinion cannot be guessed.
    applies: shaft_arrangement != 'c'
    is: Min(ceiling(Max(b + d_1 + 2*Abs(pinion_offset), 3.5*Abs(pinion_offset))), 20000)
  usual_shaft:
    title: Shaft diameter
    unit: mm
    range: [0.5, 5000]
    clause: unconfirmed
    note: A little under the pinion's root circle.
    is: clamp(round_to(0.75*d_1, 0.5), 0.5, 5000)
  ring_teeth: {title: Teeth of the ring, unit: "1", range: [4, 10000], clause: unconfirmed, note: Without their sign., is: Abs(z_2)}
  usual_cutter:
    title: Teeth of the ring's shaper cutter
    unit: "1"
    range: [5, 100]
    clause: unconfirmed
    is: clamp(floor(ring_teeth/2), 5, 40)
  usual_rim:
    title: Rim thickness of the ring
    unit: mm
    range: [0.1, 1000]
    clause: unconfirmed
    note: A little over the 3.5 modules from which ISO 6336-3 sees no weakening.
    is: round_to(4*m_n, 0.1)
