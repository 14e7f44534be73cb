title: Dynamic factor
document: AGMA 2101-D04
evidence: secondary
about: The empirical curves. They know nothing of resonance.

inputs:
  f_pt:
    title: Single pitch deviation
    unit: um
    per: gear
    range: [above 0, 5000]

quantities:
  d_tol:
    title: Tolerance diameter
    symbol: d_{\mathrm{T}}
    unit: mm
    per: gear
    range: [above 0, 1e5]
    clause: unconfirmed
    is: Abs(d_a - 2*m_n)
  f_pt5:
    title: Single pitch tolerance of accuracy number 5
    unit: um
    per: gear
    range: [1, 200]
    clause: unconfirmed
    empirical: true
    cases:
      - when: d_tol <= 400
        is: 0.3*m_n + 0.003*d_tol + 5.2
        valid:
          - require: d_tol > 5
            otherwise: refuse
            message: The gear is too small to find its accuracy number from f_pt; enter A_v.
      - {when: d_tol > 400, is: 0.3*m_n + 0.12*sqrt(d_tol) + 4}
    valid:
      - require: 0.5 <= m_n <= 50 and d_tol <= 10000
        otherwise: warn
        message: The gear is outside the range of the tolerance formulas, which are applied all the same.
        evidence: recalled
  A_v:
    title: Transmission accuracy number
    also_called: [accuracy number]
    unit: "1"
    type: integer
    range: [2, 14]
    input: true
    help: >-
      That of the worse gear, 6 (fine) to 12 (coarse); or enter f_pt, or accuracy, such as ISO 1328 6. An ISO
      tolerance_class is not taken for it.
    clause: unconfirmed
    alternatives:
      - {when: given(Q_v), is: 17 - Q_v}
      - when: given(f_pt_1) or given(f_pt_2)
        is: ceiling(5 + log(Max(f_pt_1/f_pt5_1, f_pt_2/f_pt5_2))/0.3466)
      - when: >-
          given(accuracy_1) and given(accuracy_2) and accuracy_systems(accuracy_1) in ['AGMA_A', 'AGMA_Q']
          and accuracy_systems(accuracy_2) in ['AGMA_A', 'AGMA_Q']
        is: Max(accuracy_class_1, accuracy_class_2)
      - when: given(accuracy_1) or given(accuracy_2)
        evidence: interpretation
        note: No standard declares the systems equivalent, so this is the nearest number.
        announce: true
        is: Max(2, accuracy_class_1, accuracy_class_2)
      - {when: otherwise, needs: [A_v, Q_v]}
    jumps:
      - in: ceiling
        note: The number is rounded up.
  Q_v:
    title: Quality number of earlier editions
    also_called: [quality number, AGMA quality]
    unit: "1"
    type: integer
    range: [3, 15]
    input: true
    clause: unconfirmed
    is: 17 - A_v
  B_v:
    title: Exponent of the dynamic factor
    symbol: B
    unit: "1"
    range: [0.2, 1]
    applies: 6 <= A_v <= 12
    clause: unconfirmed
    is: 0.25*(A_v - 5)**0.667
  C_dyn:
    title: Constant of the dynamic factor
    symbol: C
    unit: "1"
    range: [50, 95]
    applies: 6 <= A_v <= 12
    clause: unconfirmed
    is: 50 + 56*(1 - B_v)
  v_max:
    title: Pitch line speed at which the curve ends
    unit: m/s
    range: [5, 60]
    applies: 6 <= A_v <= 12
    clause: unconfirmed
    empirical: true
    is: (C_dyn + 14 - A_v)**2/196.85
  K_v:
    title: Dynamic factor
    unit: "1"
    range: [1, 1000]
    help: >-
      The curves cover A_v from 6 to 12. For finer gears, the standard's figure of the dynamic factor
      gives 1.02 to 1.11.
    clause: unconfirmed
    empirical: true
    cases:
      - when: 6 <= A_v <= 12
        is: ((C_dyn + sqrt(196.85*v_w))/C_dyn)**B_v
        valid:
          - require: v_w <= v_max
            otherwise: warn
            message: The speed is too high for this accuracy; the curve of K_v is extended past its end.
      - {when: A_v < 6 or A_v > 12, needs: [K_v]}
    bounds: K_v >= 1
    rises_with: [v_w]

checks:
  accuracy_numbers_agree:
    quantity: A_v
    when: given(A_v) and given(Q_v)
    require: A_v + Q_v == 17
    otherwise: refuse
    message: A_v and Q_v contradict each other; enter one of them.
    clause: unconfirmed

plots:
  dynamic_factor:
    title: Dynamic factor
    quantity: K_v
    over: v_w
    span: [0.1, 50]
    curves: [{A_v: 6}, {A_v: 8}, {A_v: 10}, {A_v: 12}]
