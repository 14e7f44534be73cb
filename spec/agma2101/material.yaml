title: Material group, elasticity and hardness ratio
document: AGMA 2101-D04
evidence: secondary

inputs:
  Rz_flank:
    title: Mean peak-to-valley roughness of the flank
    unit: um
    per: gear
    range: [0.03, 150]

tables:
  groups_by_material:
    title: The group of each material designation
    clause: unconfirmed
    evidence: interpretation
    note: The designations are ISO's. Normalized and cast steels count as through hardened, by their hardness.
    keys: [material]
    columns: {group: word}
    rows:
      - [[St, St(cast), V, V(carbon), V(cast), V(cast carbon)], through_hardened]
      - [IF, flame_or_induction]
      - [Eh, carburized]
      - [[NT, NV(nitr), NV(nitrocar)], nitrided]
      - [[GTS, GGG(perl), GGG(bai), GGG(ferr), GG], iron_or_bronze]
  groups_by_row:
    title: The group of each material of the standard
    clause: unconfirmed
    keys: [agma_material]
    columns: {group: word}
    rows:
      - [through_hardened, through_hardened]
      - [[flame_or_induction_root, flame_or_induction_flank], flame_or_induction]
      - [[carburized, carburized_low_bainite], carburized]
      - [[nitrided, nitralloy_135M, nitralloy_N, nitrided_chrome], nitrided]
      - - [grey_iron_20, grey_iron_30, grey_iron_40, ductile_60_40_18, ductile_80_55_06, ductile_100_70_03,
           ductile_120_90_02, bronze_sand_cast, bronze_954]
        - iron_or_bronze
  rows_by_grade:
    title: The material of the standard that is nearest to a grade
    clause: unconfirmed
    evidence: interpretation
    note: An iron that lies between two of the standard's counts as the weaker.
    keys: [material_grade]
    columns: {row: word}
    rows:
      - [41CrAlMo7-10 nitrided, nitralloy_135M]
      - [[C45E induction hardened, 42CrMo4 induction hardened], flame_or_induction_root]
      - [EN-GJL-250, grey_iron_30]
      - [EN-GJL-300, grey_iron_40]
      - [[EN-GJS-400-15, EN-GJS-500-7], ductile_60_40_18]
      - [EN-GJS-600-3, ductile_80_55_06]
      - [EN-GJS-700-2, ductile_100_70_03]

quantities:
  agma_material:
    title: Material as the standard lists it
    per: gear
    words: [through_hardened, flame_or_induction_root, flame_or_induction_flank, carburized,
            carburized_low_bainite, nitrided, nitralloy_135M, nitralloy_N, nitrided_chrome, grey_iron_20,
            grey_iron_30, grey_iron_40, ductile_60_40_18, ductile_80_55_06, ductile_100_70_03,
            ductile_120_90_02, bronze_sand_cast, bronze_954]
    input: true
    help: For a material that is not listed, enter the allowable stress numbers sigma_ac and sigma_at.
    clause: unconfirmed
    evidence: interpretation
    note: It follows from material only where that leaves no choice.
    alternatives:
      - {when: groups_by_material(material) == 'through_hardened', is: "'through_hardened'"}
      - {when: material == 'Eh', is: "'carburized'"}
      - {when: material == 'NV(nitr)', is: "'nitrided'"}
      - when: given(material_grade) and material_grade not in ['31CrMoV9 nitrided', 'C45E nitrocarburized']
        announce: true
        is: rows_by_grade(material_grade)
      - {when: otherwise, needs: [agma_material]}
  material_group:
    title: Material group
    per: gear
    words: [through_hardened, flame_or_induction, carburized, nitrided, iron_or_bronze]
    clause: unconfirmed
    alternatives:
      - when: given(agma_material)
        is: groups_by_row(agma_material)
        valid:
          - when: given(material) or given(material_grade)
            require: groups_by_row(agma_material) == groups_by_material(material)
            otherwise: refuse
            quantity: agma_material
            message: agma_material is {agma_material}, which contradicts the material {material}.
      - {when: otherwise, is: groups_by_material(material)}
  E:
    help: Only steel has a default.
    clause: unconfirmed
    cases:
      - when: material_group != 'iron_or_bronze'
        evidence: interpretation
        note: The modulus that steel has under the other standards. It gives this one's Z_E of 190.
        is: 206000
      - {when: material_group == 'iron_or_bronze', needs: [E]}
  Z_E:
    title: Elastic coefficient
    unit: (N/mm^2)^0.5
    range: [10, 400]
    clause: unconfirmed
    empirical: true
    alternatives:
      - {when: given(C_p), is: C_p*sqrt(from_psi(1))}
      - {when: otherwise, is: sqrt(1/(pi*((1 - nu_1**2)/E_1 + (1 - nu_2**2)/E_2)))}
  Ra_flank:
    title: Arithmetic mean roughness of the flank
    unit: um
    per: gear
    range: [0.005, 25]
    input: true
    help: The pinion's, where it is surface hardened and the wheel is not.
    clause: unconfirmed
    alternatives:
      - when: given(Rz_flank)
        evidence: interpretation
        note: The ratio that a case has under the other standards.
        is: Rz_flank/6
      - {when: otherwise, needs: [Ra_flank, Rz_flank]}
  HV_hard_pinion:
    title: Least hardness of a pinion that counts as surface hardened
    symbol: HV_{\text{hard}}
    unit: "1"
    range: [100, 1000]
    clause: unconfirmed
    is: rockwell_to_vickers(48)
  hardness_pairing:
    title: Pairing for the hardness ratio factor
    words: [both_through_hardened, hard_pinion, other]
    clause: unconfirmed
    alternatives:
      - when: material_group_2 != 'through_hardened' or material_group_1 == 'iron_or_bronze'
        is: "'other'"
      - {when: material_group_1 == 'through_hardened', is: "'both_through_hardened'"}
      - {when: HV_1 >= HV_hard_pinion, is: "'hard_pinion'"}
      - {when: otherwise, is: "'other'"}
  A_H:
    title: Constant of the hardness ratio factor
    unit: "1"
    range: [0, 0.01]
    applies: hardness_pairing == 'both_through_hardened'
    clause: unconfirmed
    cases:
      - {when: HB_1/HB_2 < 1.2, is: 0}
      - {when: 1.2 <= HB_1/HB_2 <= 1.7, is: 0.00898*HB_1/HB_2 - 0.00829}
      - {when: HB_1/HB_2 > 1.7, is: 0.00698}
    jumps:
      - at: HB_1/HB_2 == 1.2
        note: The line does not start from zero.
      - at: HB_1/HB_2 == 1.7
        note: The rounded constants do not quite meet.
  C_H:
    title: Hardness ratio factor
    unit: "1"
    per: gear
    range: [0.5, 20]
    help: Z_W in the metric edition. It is not the work hardening factor of ISO.
    clause: unconfirmed
    empirical: true
    alternatives:
      - {when: gear == 1 or hardness_pairing == 'other', is: 1}
      - {when: hardness_pairing == 'both_through_hardened', is: 1 + A_H*(Abs(u) - 1)}
      - {when: Ra_flank_1 <= 1.6, is: 1 + 0.00075*exp(-0.448*Ra_flank_1)*(450 - HB_2)}
      - {when: otherwise, is: 1}
    valid:
      - when: gear == 2 and hardness_pairing == 'both_through_hardened' and A_H > 0
        require: Abs(u) <= 20
        otherwise: warn
        message: The gear ratio is outside the figure of the hardness ratio factor; its line is extended.
        evidence: recalled
      - when: gear == 2 and hardness_pairing == 'hard_pinion' and Ra_flank_1 <= 1.6
        require: 180 <= HB_2 <= 400
        otherwise: warn
        message: The hardness of the wheel is outside the figure of the hardness ratio factor; its line is extended.
        evidence: recalled
    jumps:
      - at: Ra_flank_1 == 1.6
        warn_below: 0.01
        when: gear == 2 and hardness_pairing == 'hard_pinion'
        note: A rougher pinion earns no credit.
      - at: HV_1 == HV_hard_pinion
        warn_above: 0.01
        when: gear == 2 and hardness_pairing == 'hard_pinion'
        note: A softer pinion earns no credit.
