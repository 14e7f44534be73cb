title: Qualities and deviations
document: DIN 3961
evidence: recalled
about: >-
  The pitch and profile tolerances come from the formulas of DIN 3961. The tables of DIN 3962-1 hold rounded
  values for ranges of size, and differ a little; enter those where they are specified.

tables:
  helix_tolerances:
    title: Helix tolerances
    document: DIN 3962-2
    clause: unconfirmed
    evidence: secondary
    keys: [din_quality, b]
    interpolate: up-to
    outside: hold
    columns: {slope: um, total: um}
    rows:
      - [3, 20, 3, 4.5]
      - [3, 40, 3.5, 5]
      - [3, 100, 4, 6]
      - [3, 160, 4.5, 8]
      - [4, 20, 4, 5.5]
      - [4, 40, 4.5, 6]
      - [4, 100, 5, 8]
      - [4, 160, 6, 10]
      - [5, 20, 6, 7]
      - [5, 40, 6.5, 8]
      - [5, 100, 7, 10]
      - [5, 160, 8, 12]
      - [6, 20, 8, 9]
      - [6, 40, 9, 10]
      - [6, 100, 10, 12]
      - [6, 160, 11, 16]
      - [7, 20, 11, 13]
      - [7, 40, 13, 15]
      - [7, 100, 14, 18]
      - [7, 160, 16, 22]
      - [8, 20, 16, 18]
      - [8, 40, 18, 20]
      - [8, 100, 20, 25]
      - [8, 160, 22, 32]
      - [9, 20, 25, 28]
      - [9, 40, 28, 32]
      - [9, 100, 28, 40]
      - [9, 160, 32, 50]
      - [10, 20, 36, 45]
      - [10, 40, 40, 50]
      - [10, 100, 45, 63]
      - [10, 160, 50, 80]
      - [11, 20, 56, 71]
      - [11, 40, 63, 80]
      - [11, 100, 71, 100]
      - [11, 160, 80, 125]
      - [12, 20, 90, 110]
      - [12, 40, 100, 125]
      - [12, 100, 110, 160]
      - [12, 160, 125, 200]

functions:
  in_quality:
    title: Tolerance in the gear's quality, from that of quality 5
    unit: um
    clause: unconfirmed
    note: The steps were checked for qualities 5 and 7 only.
    of: [base]
    is: base*1.4**(Min(din_quality, 9) - 5)*1.6**Max(din_quality - 9, 0)

quantities:
  din_quality:
    title: Quality to DIN 3961
    also_called: [DIN quality]
    unlabelled: all
    symbol: Q
    unit: "1"
    per: gear
    type: integer
    range: [3, 12]
    help: >-
      Read it from the drawing, or find the quality in the tables of DIN 3962 that holds the gear's
      deviations. An ISO tolerance_class is not a DIN quality, and is not converted; accuracy, such as
      ISO 1328 6, is.
    input: true
    clause: unconfirmed
    alternatives:
      - {when: given(accuracy) and accuracy_systems(accuracy) == 'DIN', is: accuracy_class}
      - when: given(accuracy)
        evidence: interpretation
        note: No standard declares the systems equivalent, so this is the nearest quality.
        announce: true
        is: accuracy_class
      - {when: otherwise, needs: [din_quality]}
    valid:
      - when: given(accuracy)
        require: 3 <= din_quality <= 12
        otherwise: refuse
        message: "{accuracy} lies outside the qualities whose tolerances are known here."
  A_pair:
    title: Quality of the coarser gear
    symbol: Q_{\mathrm{pair}}
    unit: "1"
    type: integer
    range: [3, 12]
    document: DIN 3990-1:1987
    clause: unconfirmed
    is: Max(din_quality_1, din_quality_2)
  b_helix:
    title: Facewidth of one helix of this gear
    unit: mm
    per: gear
    range: [0.1, 5000]
    clause: unconfirmed
    is: b/helices
  f_pt:
    title: Single pitch deviation
    unit: um
    per: gear
    range: [0, 5000]
    input: true
    clause: unconfirmed
    empirical: true
    alternatives:
      - when: given(rack)
        evidence: interpretation
        note: A rack takes the tolerances at its pinion's diameter.
        is: in_quality(4 + 0.315*(m_n + 0.25*sqrt(d_1)))
      - when: otherwise
        is: in_quality(4 + 0.315*(m_n + 0.25*sqrt(Abs(d))))
    valid:
      - require: 1 <= m_n <= 70 and Abs(d) <= 10000
        otherwise: warn
        message: The gear is outside the range of the tolerance formulas, which are applied all the same.
  f_pb_gear:
    title: Base pitch deviation
    symbol: f_{\mathrm{pe}}
    unit: um
    per: gear
    range: [0, 5000]
    input: true
    clause: unconfirmed
    note: The base pitch has the tolerance of the single pitch.
    is: f_pt
  f_falpha:
    title: Profile form deviation
    unit: um
    per: gear
    range: [0, 5000]
    input: true
    clause: unconfirmed
    empirical: true
    is: in_quality(1.5 + 0.25*(m_n + 9*sqrt(m_n)))
  f_Hbeta:
    title: Helix slope deviation
    unit: um
    per: gear
    range: [0, 5000]
    input: true
    document: DIN 3962-2
    clause: unconfirmed
    evidence: secondary
    is: helix_tolerances.slope(din_quality, b_helix)
    valid:
      - require: b_helix <= 160
        otherwise: note
        message: For so wide a gear the last row of the helix tolerances is used.
    jumps:
      - {in: helix_tolerances, note: Each quality and range of the facewidth has its own value.}
  F_beta:
    title: Total helix deviation
    unit: um
    per: gear
    range: [0, 5000]
    document: DIN 3962-2
    clause: unconfirmed
    evidence: secondary
    is: helix_tolerances.total(din_quality, b_helix)
    jumps:
      - {in: helix_tolerances, note: Each quality and range of the facewidth has its own value.}
  f_pb:
    title: Base pitch deviation of the pair
    unit: um
    range: [0, 5000]
    document: DIN 3990-1:1987
    clause: unconfirmed
    is: Max(f_pb_gear_1, f_pb_gear_2)
  f_falpha_max:
    title: Profile form deviation of the pair
    unit: um
    range: [0, 5000]
    document: DIN 3990-1:1987
    clause: unconfirmed
    is: Max(f_falpha_1, f_falpha_2)
