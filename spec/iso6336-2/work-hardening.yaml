title: Work hardening and size
document: ISO 6336-2:2019
evidence: secondary
about: >-
  Work hardening raises the strength of the softer gear only. A rough hard pinion can also wear the
  wheel, which is not rated.

inputs:
  cast_steel_work_hardens:
    title: Credit cast steel for work hardening
    default: false
    help: true rates St(cast), V(cast) and V(cast carbon) like wrought steel.

quantities:
  Z_W_pairing:
    title: Kind of work hardening
    per: gear
    words: [none, hard_mate, both_through_hardened, ductile_iron]
    clause: "13.3"
    alternatives:
      - when: not has_hardness
        evidence: interpretation
        note: A gear whose hardness is not entered gets no credit for work hardening.
        is: "'none'"
      - when: material in ['St(cast)', 'V(cast)', 'V(cast carbon)'] and not cast_steel_work_hardens
        document: ISO/TR 6336-30:2022
        clause: "4.2.6"
        evidence: interpretation
        note: >-
          The report gives the cast wheel of its example 5 no credit. It calls that wheel cast iron, but rates it
          as St(cast), so cast steel gets none either.
        is: "'none'"
        valid:
          - require: not mate(surface_hardened)
            otherwise: note
            message: Cast steel gets no credit for work hardening, unless cast_steel_work_hardens is true.
      - when: gear == 2 and material_class in ['St', 'V'] and mate(surface_hardened)
        clause: "13.3.1"
        is: "'hard_mate'"
      - when: material_class in ['St', 'V'] and mate(surface_hardened)
        clause: "13.3.1"
        evidence: interpretation
        note: The formulas for a hard pinion are also used where the wheel is the hard gear.
        is: "'hard_mate'"
      - when: >-
          gear == 2 and material_class in ['St', 'V'] and mate(material_class) in ['St', 'V']
          and mate(has_hardness)
        clause: "13.3.2"
        is: "'both_through_hardened'"
      - when: gear == 2 and material_class in ['GGG', 'GGG(ferr)'] and mate(surface_hardened)
        clause: "13.3.3"
        is: "'ductile_iron'"
      - {when: otherwise, is: "'none'"}
  Rz_H:
    title: Equivalent roughness
    unit: um
    per: gear
    range: [3, 16]
    applies: Z_W_pairing == 'hard_mate'
    clause: "13.3.1"
    formula: "58"
    empirical: true
    is: >-
      clamp(mate(Rz_flank)*(10/rho_red)**0.33*(mate(Rz_flank)/Rz_flank)**0.66/(nu_40*v_w/1500)**0.33, 3, 16)
    valid:
      - require: Rz_H < 16
        otherwise: note
        message: The hard mate is so rough that it may wear this gear, which the standard leaves out.
        evidence: interpretation
        note: The equivalent roughness is at the upper end of its range.
  HB_W:
    title: Hardness for work hardening
    symbol: \mathrm{HB}_{\mathrm{W}}
    unit: "1"
    per: gear
    range: [130, 470]
    applies: Z_W_pairing == 'hard_mate'
    clause: "13.3.1"
    formula: 59 to 64
    is: clamp(HB, 130, 470)
  A_W:
    title: Gain per unit of gear ratio
    unit: "1"
    range: [0, 0.01]
    applies: Z_W_pairing_2 == 'both_through_hardened'
    clause: "13.3.2"
    formula: 65 to 68
    cases:
      - {when: HB_1/HB_2 < 1.2, is: 0}
      - {when: 1.2 <= HB_1/HB_2 <= 1.7, is: 0.00898*HB_1/HB_2 - 0.00829}
      - {when: HB_1/HB_2 > 1.7, is: 0.00698}
    jumps:
      - at: HB_1/HB_2 == 1.2
        shows_in: [Z_W]
        note: The line does not start from zero.
      - at: HB_1/HB_2 == 1.7
        note: The rounded constants do not quite meet.
  Z_W_ref:
    title: Work hardening factor at the reference stress
    unit: "1"
    per: gear
    range: [0.5, 2]
    bounds: Z_W_ref >= 1
    clause: "13.3"
    empirical: true
    alternatives:
      - {when: given(Z_W), is: Z_W}
      - when: Z_W_pairing == 'hard_mate'
        clause: "13.3.1"
        formula: 59 to 61
        is: Max(1, (1.2 - (HB_W - 130)/1700)*(3/Rz_H)**0.15)
      - when: Z_W_pairing == 'both_through_hardened' and given(rack_2)
        clause: "13.3.2"
        evidence: interpretation
        note: A rack counts with the greatest ratio that the formula takes.
        is: 1 + A_W*(20 - 1)
      - when: Z_W_pairing == 'both_through_hardened'
        clause: "13.3.2"
        formula: 65 to 68
        is: 1 + A_W*(Min(Abs(u), 20) - 1)
      - when: Z_W_pairing == 'ductile_iron' and HB < 162
        clause: "13.3.3"
        formula: 69 to 71
        is: 1.2
      - when: Z_W_pairing == 'ductile_iron' and HB <= 344
        clause: "13.3.3"
        formula: 69 to 71
        is: 1.2 - (1.87*HB - 303.6)/1700
      - {when: otherwise, is: 1}
    jumps:
      - at: HB == 162 or HB == 344
        note: The rounded constants do not quite meet.
  Z_W_static:
    title: Work hardening factor at the static stress
    unit: "1"
    per: gear
    range: [0.5, 2]
    bounds: Z_W_static >= 1
    clause: "13.3"
    alternatives:
      - when: not given(Z_W) and Z_W_pairing == 'hard_mate'
        clause: "13.3.1"
        formula: 62 to 64
        is: 1.05 - (HB_W - 130)/6800
      - {when: otherwise, is: 1}
  Z_X_ref:
    title: Size factor at the reference stress
    unit: "1"
    per: gear
    range: [0.3, 2]
    bounds: 0 < Z_X_ref <= 1
    clause: "14"
    alternatives:
      - {when: given(Z_X), is: Z_X}
      - {when: otherwise, is: 1}
