title: Speed and passes of a rack
document: Gear mechanics
evidence: recalled
applies: given(rack_2)
about: >-
  A pass is one run over the stroke under load. It loads each tooth of the rack once. Every pass is counted on the same
  flank. A drive that pushes both ways also bends the teeth both ways, which root_loading must say.

quantities:
  v_rack:
    title: Speed of the rack
    also_called: [rack speed, travel speed, linear speed, feed speed, feed rate]
    unit: m/s
    range: [above 0, 400]
    input: true
    help: Or enter n_1.
    clause: unconfirmed
    evidence: interpretation
    note: The rack rolls on the pinion's reference circle.
    is: circumferential_speed(d_1)
  stroke:
    title: Travel of the rack in one pass
    symbol: l_{\mathrm{pass}}
    unit: mm
    range: [above 0, 1e9]
    input: true
    announce: true
    help: It sets the rack's load cycles. Without it, one turn of the pinion.
    clause: unconfirmed
    evidence: interpretation
    note: One turn gives the rack as many cycles as the pinion, which is on the safe side for any longer stroke.
    alternatives:
      - {when: given(passes), needs: [stroke]}
      - when: otherwise
        announce: true
        is: travel_per_turn
        valid:
          - require: false
            otherwise: note
            message: >-
              No stroke is entered, so the rack's teeth see as many load cycles as the pinion's. That is on the safe
              side unless the stroke is shorter than one turn, {travel_per_turn}.
  passes:
    title: Number of passes in the required life
    symbol: N_{\mathrm{pass}}
    unit: "1"
    range: [1, 1e14]
    input: true
    help: With stroke, in place of L_h.
    clause: unconfirmed
    evidence: interpretation
    note: The rack moves under load for the whole of L_h.
    scaled: true
    is: 60*n_1*L_h*travel_per_turn/stroke

checks:
  rack_does_not_turn:
    quantity: n
    when: given(rack_2)
    require: not (given(n_2) or given(T_2))
    otherwise: refuse
    message: >-
      A rack has no rotational speed or torque. Enter n_1 or v_rack, and T_1, P or F_t. In a gearbox, power must enter
      its stage at the pinion.
    clause: unconfirmed
    evidence: interpretation
    note: A rack does not turn.
  rack_speed_fits:
    quantity: v_rack
    when: given(rack_2) and given(v_rack) and given(n_1)
    require: Abs(v_rack/circumferential_speed(d_1) - 1) <= 0.005
    limit: v_rack is within 0.5 % of the speed that n_1 gives
    otherwise: refuse
    message: n_1 and v_rack contradict each other; enter one of them.
    clause: unconfirmed
    evidence: interpretation
    note: The margin allows for speeds that were rounded.
  rack_speed_is_usual:
    quantity: v_rack
    when: given(rack_2) and given(v_rack)
    require: v_rack <= 15
    otherwise: warn
    message: That is very fast for a rack. A bare number is in m/s; write m/min after it if that is meant.
    clause: unconfirmed
    evidence: interpretation
    note: The limit is this project's. Catalogues state the speed in m/min.
  stroke_spans_a_pitch:
    quantity: stroke
    when: given(rack_2) and given(stroke)
    require: stroke >= travel_per_turn/z_1
    limit: stroke is at least one pitch
    otherwise: warn
    message: The stroke is shorter than one pitch. A bare number is in mm; write m after it if that is meant.
    clause: unconfirmed
    evidence: interpretation
    note: The rating presumes teeth that roll through their whole mesh.
  one_life_for_a_rack:
    quantity: passes
    when: given(rack_2) and given(passes)
    require: not given(L_h)
    otherwise: refuse
    message: The hours, of L_h or of a spectrum, give the passes; take one of the two away.
    clause: unconfirmed
    evidence: interpretation
    note: Each states the required life.
