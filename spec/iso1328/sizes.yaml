title: Tolerance class and sizes
document: ISO 1328-1:2013
evidence: secondary
about: >-
  The 2013 edition works from the actual sizes, the 1995 edition from the geometric mean of the range
  that holds each size. The same class number means different values in each, and in DIN 3961.

inputs:
  tolerance_standard:
    title: Edition of ISO 1328-1
    words: ["2013", "1995"]
    default: "2013"
    ordinary: ["2013", "1995"]

tables:
  diameter_ranges:
    title: Ranges of the reference diameter
    document: ISO 1328-1:1995
    clause: unconfirmed
    note: A size on a limit belongs to the lower range.
    keys: [d]
    interpolate: up-to
    columns: {low: mm, high: mm}
    rows:
      - [20, 5, 20]
      - [50, 20, 50]
      - [125, 50, 125]
      - [280, 125, 280]
      - [560, 280, 560]
      - [1000, 560, 1000]
      - [1600, 1000, 1600]
      - [2500, 1600, 2500]
      - [4000, 2500, 4000]
      - [6000, 4000, 6000]
      - [8000, 6000, 8000]
      - [10000, 8000, 10000]
  module_ranges:
    title: Ranges of the module
    document: ISO 1328-1:1995
    clause: unconfirmed
    keys: [m_n]
    interpolate: up-to
    columns: {low: mm, high: mm}
    rows:
      - [2, 0.5, 2]
      - [3.5, 2, 3.5]
      - [6, 3.5, 6]
      - [10, 6, 10]
      - [16, 10, 16]
      - [25, 16, 25]
      - [40, 25, 40]
      - [70, 40, 70]
  facewidth_ranges:
    title: Ranges of the facewidth
    document: ISO 1328-1:1995
    clause: unconfirmed
    keys: [b]
    interpolate: up-to
    columns: {low: mm, high: mm}
    rows:
      - [10, 4, 10]
      - [20, 10, 20]
      - [40, 20, 40]
      - [80, 40, 80]
      - [160, 80, 160]
      - [250, 160, 250]
      - [400, 250, 400]
      - [650, 400, 650]
      - [1000, 650, 1000]

quantities:
  tolerance_class:
    title: Flank tolerance class
    also_called: [tolerance class, accuracy grade, ISO quality]
    unlabelled: all
    symbol: A
    unit: "1"
    per: gear
    type: integer
    range: [0, 12]
    help: To ISO 1328-1; 1 to 11 in the 2013 edition. Or enter accuracy, such as DIN 3962 7.
    input: true
    clause: unconfirmed
    alternatives:
      - when: >-
          given(accuracy) and (accuracy_systems(accuracy) == 'ISO'
          or (accuracy_systems(accuracy) == 'ISO_2013' and tolerance_standard == '2013')
          or (accuracy_systems(accuracy) == 'ISO_1995' and tolerance_standard == '1995'))
        is: accuracy_class
      - when: given(accuracy)
        evidence: interpretation
        note: No standard declares the systems equivalent, so this is the nearest class.
        announce: true
        is: accuracy_class
        valid:
          - require: accuracy_class <= 12
            otherwise: refuse
            message: "{accuracy} is coarser than any class of ISO 1328-1."
          - require: accuracy_systems(accuracy) not in ['ISO_2013', 'ISO_1995']
            otherwise: note
            message: >-
              {accuracy} is rated with the tolerances of the {tolerance_standard} edition; enter tolerance_standard for
              those of its own.
      - {when: otherwise, needs: [tolerance_class]}
    valid:
      - when: tolerance_standard == '2013'
        require: 1 <= tolerance_class <= 11
        otherwise: refuse
        message: This tolerance class does not exist in the 2013 edition.
        clause: unconfirmed
  A_pair:
    title: Tolerance class of the coarser gear
    unit: "1"
    type: integer
    range: [0, 12]
    document: ISO 6336-1:2019
    clause: "6.5.4"
    evidence: interpretation
    note: Where a rule depends on the class of the pair, the coarser gear decides.
    is: Max(tolerance_class_1, tolerance_class_2)
  d_T:
    title: Diameter for the tolerances
    unit: mm
    per: gear
    range: [above 0, 1e5]
    clause: "5.2.1"
    alternatives:
      - when: gear == 2 and given(rack)
        evidence: interpretation
        note: The standard does not cover racks, so a rack takes the tolerances at its pinion's diameter.
        is: d_T_1
      - when: tolerance_standard == '2013'
        is: Abs(d)
        valid:
          - require: 5 <= Abs(d) <= 15000 and 5 <= Abs(z) <= 1000 and beta <= 45*deg
            otherwise: warn
            message: The gear is outside the range of the tolerance formulas, which are applied all the same.
      - when: 5 <= Abs(d) <= 10000
        document: ISO 1328-1:1995
        is: sqrt(diameter_ranges.low(Abs(d))*diameter_ranges.high(Abs(d)))
      - when: otherwise
        document: ISO 1328-1:1995
        evidence: interpretation
        note: Outside the ranges, the actual size is used.
        is: Abs(d)
        valid:
          - require: false
            otherwise: warn
            message: The diameter {d} is outside the ranges of the tolerances; the actual size is used.
    jumps:
      - in: diameter_ranges
        note: The 1995 tolerances use the geometric mean of the size range.
      - at: Abs(d) == 5 or Abs(d) == 10000
        note: Outside the size ranges the diameter itself is used.
  m_T:
    title: Module for the tolerances
    unit: mm
    range: [0.05, 200]
    clause: "5.2.1"
    alternatives:
      - when: tolerance_standard == '1995' and 0.5 <= m_n <= 70
        document: ISO 1328-1:1995
        is: sqrt(module_ranges.low(m_n)*module_ranges.high(m_n))
      - when: otherwise
        is: m_n
        valid:
          - require: 0.5 <= m_n <= 70
            otherwise: warn
            message: The module is outside the range of the tolerance formulas, which are applied all the same.
    jumps:
      - in: module_ranges
        note: The 1995 tolerances use the geometric mean of the size range.
      - at: m_n == 0.5 or m_n == 70
        note: Outside the size ranges the module itself is used.
  b_helix:
    title: Facewidth of one helix of this gear
    unit: mm
    per: gear
    range: [0.1, 5000]
    document: ISO/TR 6336-30:2022
    clause: "4.2.11"
    evidence: text
    is: b/helices
  b_T:
    title: Facewidth for the tolerances
    unit: mm
    per: gear
    range: [0.1, 5000]
    clause: "5.2.1"
    alternatives:
      - when: tolerance_standard == '2013'
        is: b_helix
        valid:
          - require: 4 <= b_helix <= 1200
            otherwise: warn
            message: The facewidth is outside the range of the tolerance formulas, which are applied all the same.
      - when: 4 <= b_helix <= 1000
        document: ISO 1328-1:1995
        is: sqrt(facewidth_ranges.low(b_helix)*facewidth_ranges.high(b_helix))
      - when: otherwise
        document: ISO 1328-1:1995
        evidence: interpretation
        note: Outside the ranges, the actual size is used.
        is: b_helix
        valid:
          - require: false
            otherwise: warn
            message: The facewidth {b_helix} is outside the ranges of the tolerances; the actual size is used.
    jumps:
      - in: facewidth_ranges
        note: The 1995 tolerances use the geometric mean of the size range.
      - at: b_helix == 4 or b_helix == 1000
        note: Outside the size ranges the facewidth itself is used.
