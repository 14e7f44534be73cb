title: Shafts and bearings, Annex E
document: ISO 6336-1:2019
evidence: secondary
about: >-
  Each shaft is a beam on two bearings, with one diameter under its gear and another elsewhere. Left and right are
  the same for both shafts.
applies: K_Hbeta_method == 'annex_e'

inputs:
  wheel_bearing_span:
    title: Bearing span of the wheel shaft
    symbol: l_{\mathrm{wheel}}
    unit: mm
    range: [1, 20000]
    help: For Annex E. Without it, the wheel's shaft and bearings are rigid.
  wheel_d_sh:
    title: Diameter of the wheel shaft for bending
    symbol: d_{\mathrm{sh,wheel}}
    unit: mm
    range: [0.5, 5000]
    help: For Annex E, with wheel_bearing_span.
  wheel_offset:
    title: Distance from mid-span to the middle of the wheel
    symbol: s_{\mathrm{wheel}}
    unit: mm
    range: [-10000, 10000]
    default: 0
    announce: true
    ordinary: [wheel_bearing_span/4, -wheel_bearing_span/4]
    help: For Annex E. Positive towards the right bearing.
  d_in:
    title: Bore of the shaft
    unit: mm
    per: gear
    range: [0, 5000]
    default: 0
    help: For Annex E.
  bearing_stiffness:
    title: Radial stiffness of each bearing of the shaft
    symbol: k
    unit: N/um
    per: gear
    range: [0.1, 1e12]
    help: For Annex E. Without it, the bearings are rigid.
  right_bearing_stiffness:
    title: Radial stiffness of the right bearing, where it differs
    symbol: k_{\mathrm{R}}
    unit: N/um
    per: gear
    range: [0.1, 1e12]
    help: For Annex E. bearing_stiffness is then that of the left bearing.

functions:
  beam_flexibility:
    title: Flexibility of a round beam
    unit: um/(N*mm^3)
    clause: "E.2"
    of: [diameter]
    scaled: true
    is: 1000*64/(pi*E*(diameter**4 - d_in**4))

quantities:
  shaft_bends:
    title: The shaft bends
    type: flag
    per: gear
    clause: "E.2"
    is: gear == 1 or given(wheel_bearing_span) or given(wheel_d_sh) or given(wheel_offset)
  l_shaft:
    title: Bearing span
    symbol: l
    unit: mm
    per: gear
    range: [1, 20000]
    clause: "E.2"
    applies: shaft_bends
    cases:
      - {when: gear == 1, is: bearing_span}
      - {when: gear == 2, is: wheel_bearing_span}
  s_shaft:
    title: Distance from mid-span to the middle of the gear
    symbol: s
    unit: mm
    per: gear
    range: [-10000, 10000]
    clause: "E.2"
    applies: shaft_bends
    cases:
      - {when: gear == 1, is: pinion_offset}
      - {when: gear == 2, is: wheel_offset}
  d_shaft:
    title: Diameter of the shaft beside the gear
    symbol: d_{\mathrm{sh}}
    unit: mm
    per: gear
    range: [0.5, 5000]
    clause: "E.2"
    applies: shaft_bends
    cases:
      - {when: gear == 1, is: d_sh}
      - {when: gear == 2, is: wheel_d_sh}
    valid:
      - require: d_in < d_shaft
        otherwise: refuse
        quantity: d_in
        message: The bore leaves nothing of the shaft.
      - when: z > 0
        require: d_shaft <= d_a
        otherwise: warn
        message: The shaft is thicker than the tip circle of its gear.
        clause: unconfirmed
        evidence: interpretation
        note: Plain geometry; the standard has no such check.
      - when: d_in < d_shaft
        require: 16000*T*d_shaft/(pi*(d_shaft**4 - d_in**4)) <= 600
        limit: its shear stress at the nominal torque is at most 600 N/mm²
        otherwise: warn
        message: The shaft is too thin to carry the torque.
        clause: unconfirmed
        evidence: interpretation
        note: The limit is this project's, near the yield point in shear of a strong steel.
      - require: l_shaft >= 3*d_shaft
        otherwise: note
        message: So short a shaft also deflects in shear, which Annex E leaves out.
  d_beam:
    title: Diameter for bending under the teeth
    unit: mm
    per: gear
    range: [0.5, 1e5]
    input: true
    help: For Annex E. Enter an equivalent diameter for a keyed, shrunk-on or internal gear.
    clause: "E.2"
    applies: shaft_bends
    alternatives:
      - when: gear == 1 and given(pinion_stiffens_shaft) and not pinion_stiffens_shaft
        is: Min(d_shaft, (d_a + d_f)/2)
        evidence: interpretation
        note: A pinion that does not stiffen its shaft leaves the shaft to bend alone.
      - {when: z > 0, is: (d_a + d_f)/2}
      - {when: otherwise, needs: [d_beam]}
    valid:
      - require: d_in < d_beam
        otherwise: refuse
        quantity: d_in
        message: The bore leaves nothing of the gear's body.
      - when: z > 0
        require: d_beam <= d_a
        otherwise: warn
        message: The diameter for bending is larger than the tip circle of its gear.
        clause: unconfirmed
        evidence: interpretation
        note: Plain geometry; the standard has no such check.
  q_shaft:
    title: Flexibility in bending beside the gear
    symbol: q_{\mathrm{sh}}
    unit: um/(N*mm^3)
    per: gear
    range: [0, 1e4]
    clause: "E.2"
    note: The shaft is taken to be of the gear's material.
    applies: shaft_bends
    is: beam_flexibility(d_shaft)
  q_beam:
    title: Flexibility in bending under the teeth
    unit: um/(N*mm^3)
    per: gear
    range: [0, 1e4]
    clause: "E.2"
    applies: shaft_bends
    is: beam_flexibility(d_beam)
  is_overhung:
    title: The gear lies outside its bearings
    symbol: \text{overhung}
    type: flag
    per: gear
    clause: "E.2"
    applies: shaft_bends
    is: Abs(s_shaft) > l_shaft/2
    valid:
      - require: Abs(Abs(s_shaft) - l_shaft/2) + 1e-6 >= b/2
        otherwise: refuse
        quantity: s_shaft
        message: >-
          A bearing lies within the face of the gear. Check the bearing span, and the offset, which counts from
          mid-span to mid-face.
        clause: unconfirmed
        evidence: interpretation
        note: Plain geometry; the standard has no such check.
  l_left:
    title: Distance from the left bearing to the left end of the common face
    symbol: l_{\mathrm{L}}
    unit: mm
    per: gear
    range: [-20000, 20000]
    clause: "E.2"
    applies: shaft_bends
    is: l_shaft/2 + s_shaft - b_eff/2
  l_right:
    title: Distance from the left end of the common face to the right bearing
    symbol: l_{\mathrm{R}}
    unit: mm
    per: gear
    range: [-20000, 25000]
    clause: "E.2"
    applies: shaft_bends
    is: l_shaft - l_left
  a_left:
    title: Length of plain shaft from the left bearing to the gear
    symbol: a_{\mathrm{L}}
    unit: mm
    per: gear
    range: [-20000, 20000]
    clause: "E.2"
    applies: shaft_bends and not is_overhung
    is: l_shaft/2 + s_shaft - b/2
  a_right:
    title: Length of plain shaft from the gear to the right bearing
    symbol: a_{\mathrm{R}}
    unit: mm
    per: gear
    range: [-20000, 20000]
    clause: "E.2"
    applies: shaft_bends and not is_overhung
    is: l_shaft/2 - s_shaft - b/2
  a_overhang:
    title: Length of plain shaft from the nearer bearing to an overhung gear
    symbol: a_{\mathrm{o}}
    unit: mm
    per: gear
    range: [-20000, 20000]
    clause: "E.2"
    applies: shaft_bends and is_overhung
    is: Abs(s_shaft) - l_shaft/2 - b/2
  d_twist:
    title: Diameter for twist
    symbol: d_{\mathrm{t}}
    unit: mm
    per: gear
    range: [0.5, 1e5]
    help: An internal gear has no formula for it; its torque_side may be none.
    clause: "E.3"
    alternatives:
      - {when: z > 0, is: d_f + 0.4*m_n}
      - {when: otherwise, needs: [d_twist]}
    valid:
      - require: d_in < d_twist
        otherwise: refuse
        quantity: d_in
        message: The bore leaves nothing of the gear's body.
  G_shear:
    title: Shear modulus
    symbol: G
    unit: N/mm^2
    per: gear
    range: [100, 400000]
    clause: "E.3"
    is: E/(2*(1 + nu))
  q_twist:
    title: Flexibility in twist of the toothed part
    symbol: q_{\mathrm{t}}
    unit: um/(N*mm)
    per: gear
    range: [0, 1e4]
    clause: "E.3"
    formula: E.22
    note: The lever arm is half of this diameter, as in the annex, and not the base radius.
    scaled: true
    is: 1000*8*d_twist**2/(G_shear*pi*(d_twist**4 - d_in**4))
