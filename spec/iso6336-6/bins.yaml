title: Load spectrum
document: ISO 6336-6:2019
evidence: secondary
about: >-
  Every bin is rated at its own torque and speed, with all load factors worked out again. The calculation
  is shown for the bin with the highest torque; give bin to see another.

inputs:
  bins:
    title: Number of bins that do damage
    symbol: k
    unit: "1"
    type: integer
    range: [1, 1e6]
    help: The spectrum gives it.
  idle_bins:
    title: Number of idle bins with a load
    symbol: k_0
    unit: "1"
    type: integer
    range: [0, 1e6]
    default: 0
    help: The spectrum gives it. They have a load, but no speed or no time.
  direction:
    title: Direction of the torque, 1 or -1
    symbol: s_i
    unit: "1"
    range: [-1, 1]
    default: 1
    help: The spectrum gives it, from the sign of each bin's load.
  duration:
    title: Hours of the whole spectrum
    symbol: L_{\Sigma}
    unit: h
    range: [above 0, 1e16]
    help: The spectrum gives it.
  U_lim:
    title: Permissible damage sum
    unit: "1"
    range: [0.01, 10]
    default: 1
    help: Another value than 1 needs agreement.
  spectrum_curve:
    title: Scaling of the S-N curve
    words: [own_limits, test_gear]
    default: own_limits
    help: >-
      own_limits joins the gear's static and reference limits, as Parts 2 and 3 do, so that one bin gives the
      single-load rating. test_gear scales the whole curve of the test gears, as Annex C does.
  above_static:
    title: A stress above the static limit
    words: [fails, continued]
    default: fails
    help: fails caps the safety factor at the static one. continued extends the limited life line, as Annex C does.
  below_curve_end:
    title: A stress below the end of the S-N curve
    words: [counted, ignored, always_counted]
    default: counted
    help: >-
      counted extends the curve, as Annex B does, once any bin lies above its end. always_counted does so even
      if none does, and ignored never.
  reversed_root:
    title: Root under torque in both directions
    words: [alternating, pulsating]
    default: alternating
    help: alternating applies Y_M to every bin, which is on the safe side if reversals are rare.

functions:
  on_segment:
    title: Cycles at a position on a straight piece of the S-N curve
    unit: "1"
    clause: Annex B
    of: [position, first, first_cycles, last, last_cycles]
    is: first_cycles*(last_cycles/first_cycles)**clamp((position - first)/(last - first), -30, 30)
  position_on_curve:
    title: Position of a stress between the reference limit, 0, and the static one, 1
    unit: "1"
    clause: Annex B
    of: [stress, static]
    is: log(stress)/log(Max(static, 1.000001))
  does_damage:
    title: Whether a stress counts, 1, or not, 0
    symbol: \delta
    unit: "1"
    clause: B.3
    of: [stress, final]
    cases:
      - {when: stress > final or (final < 1 and below_curve_end != 'ignored'), is: 1}
      - {when: stress <= final and (final >= 1 or below_curve_end == 'ignored'), is: 0}

quantities:
  bin:
    title: Bin that is shown
    symbol: i
    unit: "1"
    range: [1, 1e6]
    clause: "4.1"
    type: integer
    help: Bins that do no damage are not counted.
    maximises: T_1
    between: [1, bins]
  direction_max:
    title: Greatest direction
    symbol: s_{\max}
    unit: "1"
    range: [-1, 1]
    clause: "5.3"
    greatest: direction
    along: bin
  direction_min:
    title: Least direction
    symbol: s_{\min}
    unit: "1"
    range: [-1, 1]
    clause: "5.3"
    least: direction
    along: bin
  root_loading:
    clause: "5.3"
    cases:
      - {when: direction_max > direction_min and reversed_root == 'alternating', is: "'alternating'"}
      - {when: direction_max <= direction_min or reversed_root == 'pulsating', is: "'pulsating'"}
  N_sum:
    title: Load cycles of the whole spectrum
    symbol: N_{\Sigma}
    unit: "1"
    range: [0, 1e300]
    per: gear
    clause: "4.1"
    sum: N_L
    along: bin
  N_cum:
    title: Load cycles at this torque or a higher one
    unit: "1"
    range: [0, 1e300]
    per: gear
    clause: "4.1"
    running_sum: N_L
    along: bin
    by: T_1
  N_end:
    title: Load cycles at the end of the S-N curves
    unit: "1"
    range: [0, 1e300]
    clause: Annex B
    table: B.1
    is: 1e10

checks:
  spectrum_holds_the_overloads:
    quantity: K_A
    require: K_A == 1
    otherwise: warn
    message: A spectrum holds the overloads, so it is rated with an application factor of 1; this one multiplies every bin.
    clause: "5.2"
  cycles_come_from_the_bins:
    quantity: N_L
    require: not given(N_L)
    otherwise: refuse
    message: Each bin's hours and speed give its load cycles; take N_L away.
    clause: "4.1"
  curves_are_known:
    quantity: Z_NT
    require: not (given(Z_NT) or given(Y_NT) or given(Z_N) or given(Y_N))
    otherwise: refuse
    message: A given life factor leaves no S-N curve for the damage sums; take it away.
    clause: "5.1"
