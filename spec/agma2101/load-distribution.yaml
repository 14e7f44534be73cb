title: Load distribution factor
document: AGMA 2101-D04
evidence: secondary
about: >-
  The empirical method, for gears between their bearings with contact over the whole face. The analytical
  method is not covered: enter its result as K_H.

inputs:
  enclosure:
    title: Kind of gear unit
    words: [open, commercial, precision, extra_precision]
    help: It picks curve 1 to 4 of the mesh alignment factor. Or enter K_H.
  adjusted_at_assembly:
    title: The mesh is adjusted at assembly, or lapped
    default: false
  helix_modification:
    title: Helix modification
    words: [none, crowning_fma, crowning_fma_fsh, correction, correction_and_crowning, end_relief]
    default: none
  bearing_span:
    title: Bearing span of the pinion shaft
    symbol: S
    unit: mm
    range: [1, 20000]
  pinion_offset:
    title: Distance from mid-span to the middle of the pinion
    symbol: S_1
    unit: mm
    range: [-10000, 10000]
    read_as: Abs(pinion_offset)
    default: 0
    ordinary: [bearing_span/4]
    announce: true

tables:
  alignment_curves:
    title: Constants of the mesh alignment factor, for a facewidth in mm
    clause: unconfirmed
    note: Textbooks misprint the last constant term as 0.00360.
    keys: [enclosure]
    columns: {constant: "1", linear: 1/mm, square: 1/mm^2}
    rows:
      - [open, 0.247, 0.657e-3, -1.186e-7]
      - [commercial, 0.127, 0.622e-3, -1.69e-7]
      - [precision, 0.0675, 0.504e-3, -1.44e-7]
      - [extra_precision, 0.0380, 0.402e-3, -1.27e-7]

functions:
  alignment_curve:
    title: Mesh alignment factor at a facewidth
    unit: "1"
    clause: unconfirmed
    of: [width]
    empirical: true
    is: >-
      alignment_curves.constant(enclosure) + alignment_curves.linear(enclosure)*width
      + alignment_curves.square(enclosure)*width**2

quantities:
  lead_corrected:
    title: The teeth are crowned or lead corrected
    type: flag
    input: true
    announce: true
    clause: unconfirmed
    evidence: interpretation
    note: End relief alone is not counted as crowning.
    is: helix_modification not in ['none', 'end_relief']
  K_Hmc:
    title: Lead correction factor
    unit: "1"
    range: [0.8, 1]
    clause: unconfirmed
    cases:
      - {when: lead_corrected, is: 0.8}
      - {when: not lead_corrected, is: 1}
  q_pf:
    title: Proportion of the pinion
    unit: "1"
    range: [0.05, 0.2]
    clause: unconfirmed
    is: Max(b_eff/(10*d_w_1), 0.05)
    valid:
      - require: b_eff <= 2*d_w_1
        otherwise: refuse
        quantity: K_H
        message: The pinion is too wide for the empirical load distribution factor; enter K_H from an analysis.
  K_Hpf:
    title: Pinion proportion factor
    unit: "1"
    range: [0, 1]
    clause: unconfirmed
    empirical: true
    cases:
      - {when: b_eff <= 25, is: q_pf - 0.025}
      - {when: 25 < b_eff <= 432, is: q_pf - 0.0375 + 0.000492*b_eff}
      - when: b_eff > 432
        is: q_pf - 0.1109 + 0.000815*b_eff - 3.53e-7*b_eff**2
        valid:
          - require: b_eff <= 1020
            otherwise: refuse
            quantity: K_H
            message: The face is too wide for the empirical load distribution factor; enter K_H from an analysis.
    jumps:
      - at: b_eff == 25 or b_eff == 432
        note: The rounded constants do not quite meet.
  K_Hpm:
    title: Pinion proportion modifier
    unit: "1"
    range: [1, 1.1]
    clause: unconfirmed
    alternatives:
      - {when: pinion_offset == 0 or pinion_offset/bearing_span < 0.175, is: 1}
      - when: otherwise
        is: 1.1
        valid:
          - require: pinion_offset < bearing_span/2
            otherwise: refuse
            quantity: K_H
            message: The empirical load distribution factor excludes an overhung pinion; enter K_H from an analysis.
    valid:
      - when: pinion_offset > 0
        require: bearing_span >= b_1
        otherwise: warn
        quantity: bearing_span
        message: The bearing span is less than the facewidth of the pinion.
        clause: unconfirmed
        evidence: interpretation
        note: Plain geometry; the standard has no such check.
      - when: pinion_offset > 0 and bearing_span >= b_1
        require: Abs(pinion_offset - bearing_span/2) >= b_1/2
        otherwise: warn
        quantity: pinion_offset
        message: At this offset the pinion lies where a bearing is.
        clause: unconfirmed
        evidence: interpretation
        note: Plain geometry; the standard has no such check.
    jumps:
      - at: pinion_offset/bearing_span == 0.175
        note: The modifier has two values only.
  K_Hma:
    title: Mesh alignment factor
    unit: "1"
    range: [0, 1]
    clause: unconfirmed
    is: alignment_curve(b_eff)
  K_He:
    title: Mesh alignment correction factor
    unit: "1"
    range: [0.8, 1]
    clause: unconfirmed
    cases:
      - {when: adjusted_at_assembly, is: 0.8}
      - {when: not adjusted_at_assembly, is: 1}
  K_H:
    title: Load distribution factor
    unit: "1"
    range: [1, 10]
    clause: unconfirmed
    alternatives:
      - {when: given(K_m), is: K_m}
      - when: otherwise
        is: 1 + K_Hmc*(K_Hpf*K_Hpm + K_Hma*K_He)
        valid:
          - require: not double_helical
            otherwise: note
            message: K_H is found for the width of both helices together, which gives the higher value.
            evidence: interpretation
            note: No rule for double helical gears was seen.
    bounds: K_H >= 1

plots:
  mesh_alignment_factor:
    title: Mesh alignment factor
    quantity: K_Hma
    over: b_eff
    span: [5, 1000]
    curves: [{enclosure: open}, {enclosure: commercial}, {enclosure: precision}, {enclosure: extra_precision}]
