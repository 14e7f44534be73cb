title: Load along the face, Annex E
document: ISO 6336-1:2019
evidence: secondary
about: >-
  The common face is cut into equal slices, each a spring of its own. Gaps and deflections lie along the transverse
  line of action, and open the mesh where they are positive. The values shown are those of the slice with the highest
  load.
applies: K_Hbeta_method == 'annex_e'

inputs:
  in_train:
    symbol: \text{in a train}
    title: A gear of the pair has another mesh
    default: false
    help: It rules out Annex E, and is true in every part of a kind, such as a planetary stage.
  face_slices:
    title: Number of slices of the face
    symbol: n_{\mathrm{s}}
    unit: "1"
    type: integer
    range: [10, 2000]
    default: 100
    help: For Annex E. The time grows with its square.
  C_Hbeta:
    title: Helix slope modification of the pair
    unit: um
    range: [-2000, 2000]
    default: 0
    help: For Annex E. The gap at the right end of the face, less that at the left.
  C_beta:
    title: Crowning of the pair
    unit: um
    range: [0, 1000]
    default: 0
    help: For Annex E. The gap at each end of the face, from both gears together.
  C_I:
    title: End relief of the pair
    unit: um
    range: [0, 1000]
    default: 0
    help: For Annex E, with L_I. The gap at each end of the face, from both gears together.
  L_I:
    title: Length of the end relief
    unit: mm
    range: [above 0, 2500]
    help: For Annex E, with C_I.

functions:
  overhang:
    title: Distance of a place on the face from the nearer bearing
    symbol: p
    unit: mm
    clause: "E.2"
    of: [place]
    is: Abs(s_shaft + place - b_eff/2) - l_shaft/2
  straddled:
    title: Bending of a uniform beam between its bearings
    unit: mm^3
    clause: "E.2"
    evidence: interpretation
    note: Plain beam theory.
    of: [from_left, from_right]
    is: from_left*from_right*(l_shaft**2 - from_left**2 - from_right**2)/(6*l_shaft)
  cantilevered:
    title: Bending of a uniform beam outside its bearings
    unit: mm^3
    clause: "E.2"
    evidence: interpretation
    note: Plain beam theory.
    of: [first_reach, second_reach]
    is: >-
      first_reach*second_reach*l_shaft/3
      + (first_reach*second_reach/2 - Min(first_reach, second_reach)**2/6)*Min(first_reach, second_reach)

quantities:
  F_face:
    title: Load in the plane of action
    symbol: F_{\mathrm{g}}
    unit: N
    range: [above 0, 1e11]
    clause: Annex E
    formula: E.2
    evidence: interpretation
    note: The copy that was read divides by the sine of the working pressure angle, which gives no force in that plane.
    is: F_t*K_A*K_gamma*K_v/cos(alpha_t)
  worse_side:
    title: Side of the torque that gives the higher load
    words: [left, right]
    clause: "E.3"
    evidence: interpretation
    note: The twists of two gears add up where both take their torque on one side, so only that is tried.
    maximises: w_max
  torque_side:
    title: End of the face at which the torque enters or leaves the gear
    per: gear
    words: [left, right, none]
    input: true
    help: For Annex E. With none, the gear does not twist.
    clause: "E.3"
    evidence: interpretation
    note: Without it, the worse side is taken. The rim of an internal gear is taken to be rigid.
    cases:
      - {when: z > 0, is: worse_side, announce: true}
      - {when: z <= 0, is: "'none'"}
  f_ma_sign:
    title: Direction of the manufacturing allowance that gives the highest load
    symbol: \sigma_{\mathrm{ma}}
    unit: "1"
    type: integer
    range: [-1, 1]
    help: Enter 1 if f_ma is known to open the right end of the face, and -1 if the left.
    clause: "E.3.4.6"
    maximises: w_worst
    between: [-1, 1]
  y_face:
    title: Place on the face, from its left end
    symbol: "y"
    unit: mm
    range: [0, 5000]
    clause: "E.4"
    maximises: w_face
    between: [0, b_eff]
    slices: face_slices
  y_load:
    title: Place of a load on the face
    symbol: \eta
    unit: mm
    range: [0, 5000]
    clause: "E.4"
    note: It runs over all slices. The influences are shown for a load on the slice itself.
    is: y_face
  gap_slope:
    title: Gap from the helix slope modification
    symbol: g_{\mathrm{H}\beta}
    unit: um
    range: [-2000, 2000]
    clause: "E.3.4.4"
    evidence: recalled
    is: C_Hbeta*y_face/b_eff
  gap_crowning:
    title: Gap from crowning
    symbol: g_{\beta}
    unit: um
    range: [0, 1000]
    clause: "E.3.4.4"
    evidence: recalled
    is: C_beta*(2*y_face/b_eff - 1)**2
  gap_relief:
    title: Gap from end relief
    symbol: g_{\mathrm{I}}
    unit: um
    range: [0, 1000]
    clause: "E.3.4.4"
    evidence: recalled
    cases:
      - {when: C_I == 0, is: 0}
      - when: C_I != 0
        is: C_I*Max(1 - Min(y_face, b_eff - y_face)/L_I, 0)
        valid:
          - require: L_I <= b_eff/2
            otherwise: refuse
            quantity: L_I
            message: The reliefs of the two ends overlap.
          - require: L_I >= 2*b_eff/face_slices
            otherwise: warn
            quantity: L_I
            message: The end relief is shorter than two slices, which is too coarse for it; raise face_slices.
            evidence: interpretation
            note: The limit is this project's.
  gap_allowance:
    title: Gap from the manufacturing allowance
    symbol: g_{\mathrm{ma}}
    unit: um
    range: [-10000, 10000]
    clause: E.3.4.5, E.3.4.6
    evidence: interpretation
    note: One slope stands for the helix deviations and the misalignment of the shafts, since f_ma holds both.
    is: f_ma_sign*f_ma*y_face/b_eff
  h_bend:
    title: Influence of bending, for a shaft as thick as under the teeth
    symbol: h_{\mathrm{b}}
    unit: um/N
    per: gear
    range: [0, 1e12]
    clause: "E.2"
    evidence: interpretation
    note: The annex integrates the beam's equation by the trapezium rule. This is its exact integral.
    cases:
      - {when: not shaft_bends, is: 0}
      - when: shaft_bends and not is_overhung
        is: q_beam*straddled(l_left + Min(y_face, y_load), l_right - Max(y_face, y_load))
      - when: shaft_bends and is_overhung
        is: q_beam*cantilevered(overhang(y_face), overhang(y_load))
  h_step:
    title: Influence of the further bending of the shaft beside the gear
    symbol: h_{\mathrm{sh}}
    unit: um/N
    per: gear
    range: [-1e12, 1e12]
    clause: "E.2"
    evidence: interpretation
    note: The annex integrates the beam's equation by the trapezium rule. This is its exact integral.
    cases:
      - {when: not shaft_bends, is: 0}
      - when: shaft_bends and not is_overhung
        is: >-
          (q_shaft - q_beam)*(a_left**3*(l_right - y_face)*(l_right - y_load)
          + a_right**3*(l_left + y_face)*(l_left + y_load))/(3*l_shaft**2)
      - when: shaft_bends and is_overhung
        is: >-
          (q_shaft - q_beam)*(overhang(y_face)*overhang(y_load)*(l_shaft/3 + a_overhang)
          - (overhang(y_face) + overhang(y_load))*a_overhang**2/2 + a_overhang**3/3)
  h_bearing:
    title: Influence of the bearings
    symbol: h_{\mathrm{be}}
    unit: um/N
    per: gear
    range: [0, 1e12]
    clause: Annex E
    evidence: interpretation
    note: The annex only allows for the bearings. Here they are linear springs without clearance.
    alternatives:
      - {when: not shaft_bends or not (given(bearing_stiffness) or given(right_bearing_stiffness)), is: 0}
      - when: given(right_bearing_stiffness)
        is: >-
          ((l_right - y_face)*(l_right - y_load)/bearing_stiffness
          + (l_left + y_face)*(l_left + y_load)/right_bearing_stiffness)/l_shaft**2
      - when: otherwise
        is: >-
          ((l_right - y_face)*(l_right - y_load) + (l_left + y_face)*(l_left + y_load))/(bearing_stiffness*l_shaft**2)
  h_twist:
    title: Influence of twist
    symbol: h_{\mathrm{t}}
    unit: um/N
    per: gear
    range: [0, 1e12]
    clause: "E.3"
    formula: E.22
    note: The annex's double sum, written for one load. The two differ by the same amount in every slice.
    cases:
      - {when: torque_side == 'left', is: "q_twist*Min(y_face, y_load)"}
      - {when: torque_side == 'right', is: "q_twist*(b_eff - Max(y_face, y_load))"}
      - {when: torque_side == 'none', is: 0}
  w_face:
    title: Load per unit facewidth
    symbol: w_{\mathrm{y}}
    unit: N/mm
    range: [0, 1e9]
    clause: "E.4"
    formula: E.23 to E.27
    note: The annex repeats gap and load in turn, which fails for wide gears. The same equations are solved directly.
    distributes: F_face
    along: y_face
    stiffness: c_gamma_beta
    gaps: [gap_slope, gap_crowning, gap_relief, gap_allowance]
    influences: [h_bend_1, h_step_1, h_bearing_1, h_twist_1, h_bend_2, h_step_2, h_bearing_2, h_twist_2]
    from: y_load
  w_max:
    title: Highest load per unit facewidth
    unit: N/mm
    range: [0, 1e9]
    clause: "E.4"
    greatest: w_face
    along: y_face
  w_min:
    title: Lowest load per unit facewidth
    unit: N/mm
    range: [0, 1e9]
    clause: "E.4"
    least: w_face
    along: y_face
  w_worst:
    title: Highest load per unit facewidth, for either side of the torque
    unit: N/mm
    range: [0, 1e9]
    clause: "E.4"
    greatest: w_max
    along: worse_side
  w_aligned:
    title: Load per unit facewidth without the manufacturing allowance
    symbol: w_{\mathrm{y,0}}
    unit: N/mm
    range: [0, 1e9]
    clause: "E.4"
    value_of: w_face
    at: {f_ma_sign: 0, worse_side: worse_side, y_face: y_face}
  w_mean:
    title: Mean load per unit facewidth
    unit: N/mm
    range: [above 0, 1e9]
    clause: "E.4"
    is: F_face/b_eff
  K_Hbeta_E:
    title: Face load factor by Annex E
    symbol: K_{\mathrm{H}\beta,\mathrm{E}}
    unit: "1"
    range: [1, 2000]
    clause: Annex E
    formula: E.35, E.36
    alternatives:
      - when: otherwise
        is: Max(w_face/w_mean, 1)
        valid:
          - require: false
            otherwise: note
            quantity: K_Hbeta
            message: >-
              No published example checks K_Hbeta by Annex E; it is tested against closed forms and a second
              implementation. It has {face_slices} slices, and leaves out other loads on the shafts, a helical gear's
              thrust, bearing clearance, running-in and the give of gear bodies and housing.
          - require: shaft_bends_2
            limit: none
            otherwise: note
            quantity: wheel_bearing_span
            message: The wheel's shaft and bearings count as rigid; enter wheel_bearing_span and wheel_d_sh to bend it.
          - require: w_min > 0
            limit: none
            otherwise: note
            quantity: K_Hbeta
            message: Only part of the face carries load.
          - require: C_Hbeta == 0
            limit: none
            otherwise: note
            quantity: C_Hbeta
            message: >-
              C_Hbeta is taken for whichever flank carries the load. If the torque reverses, a changed helix angle has
              the opposite slope on the other flank.
          - require: face_slices >= 40
            otherwise: warn
            quantity: face_slices
            message: So few slices understate a peak at the end of the face.
            evidence: interpretation
            note: The annex allows ten. The limit is this project's.
          - when: given(f_ma_sign)
            require: f_ma_sign != 0
            limit: none
            otherwise: warn
            quantity: f_ma_sign
            message: f_ma_sign 0 leaves out the manufacturing allowance. Without f_ma_sign, both directions are tried.
          - when: given(y_face)
            require: w_face >= w_max
            otherwise: warn
            quantity: y_face
            message: K_Hbeta is that of the given y_face, which is not the place of the highest load.
          - require: not (given(worse_side) or given(w_max) or given(w_worst))
            limit: none
            otherwise: refuse
            quantity: K_Hbeta
            message: worse_side, w_max and w_worst steer a search; enter torque_side or K_Hbeta in their place.
    valid:
      - require: not double_helical
        limit: none
        otherwise: refuse
        quantity: K_Hbeta_method
        message: >-
          K_Hbeta_method annex_e serves spur and single helical pairs, not double helical gears. Take
          method C, or enter K_Hbeta.
      - require: not given(rack_2)
        limit: none
        otherwise: refuse
        quantity: K_Hbeta_method
        message: >-
          K_Hbeta_method annex_e serves spur and single helical pairs, not a rack. Take method C, or enter K_Hbeta.
      - require: not in_train
        limit: none
        otherwise: refuse
        quantity: K_Hbeta_method
        message: >-
          K_Hbeta_method annex_e serves spur and single helical pairs, not a planetary stage, an idler train or
          another kind with several meshes. Take method C, or enter K_Hbeta.

# The annex does not read shaft_arrangement, so these find a case that says one thing and is rated as another.
if_given:
  arrangement_against_offset:
    names: [shaft_arrangement]
    when: K_Hbeta_method == 'annex_e' and not given(K_Hbeta) and entered in ['a', 'b', 'c']
    require: (entered == 'c' and is_overhung_1) or (entered != 'c' and not is_overhung_1)
    otherwise: warn
    message: >-
      Annex E goes by pinion_offset alone, which counts from mid-span. It rates the pinion as overhung only if that is
      more than half of bearing_span.
  arrangement_with_second_gear:
    names: [shaft_arrangement]
    when: K_Hbeta_method == 'annex_e' and not given(K_Hbeta)
    require: entered in ['a', 'b', 'c']
    otherwise: warn
    message: >-
      That shaft carries another gear, whose load is left out of Annex E here. Add the slope that it causes to C_Hbeta,
      and leave out shaft_arrangement.

plots:
  load_along_face:
    title: Load along the face
    about: >-
      w_face has the manufacturing allowance in its worse direction, and w_aligned has none. The highest load over the
      mean, w_mean, is K_Hbeta_E.
    of_case: true
    short: true
    when: K_Hbeta_method == 'annex_e' and not (given(K_Hbeta) or given(K_Hbeta_E))
    quantity: [w_face, w_aligned, w_mean]
    over: y_face
    span: [0, b_eff]
    point: w_face
