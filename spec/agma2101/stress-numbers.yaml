title: Allowable stress numbers
document: AGMA 2101-D04
evidence: recalled
about: >-
  For 1e7 cycles, 99 % reliability and load in one direction. The standard calls them sigma_HP and sigma_FP;
  here they are sigma_ac and sigma_at, since they are neither ISO's permissible stresses nor its limits.
  The values were seen for the next edition, E25. Those marked as recalled were not also seen for D04.

inputs:
  agma_grade:
    title: Metallurgical grade of the steel
    also_called: [material grade, steel grade]
    unlabelled: all
    per: gear
    words: ["1", "2", "3"]
    help: >-
      See the standard's tables of metallurgical factors; an ISO material_quality is not taken for it. Or
      enter sigma_ac and sigma_at.
  HR15N:
    title: Surface hardness of a nitrided gear, Rockwell 15N
    symbol: \mathrm{HR15N}
    unit: "1"
    per: gear
    range: [69, 95]
    help: Without it, the row of the lower hardness is used.
  HRC_core:
    title: Core hardness, Rockwell C
    symbol: \mathrm{HRC}_{\mathrm{core}}
    unit: "1"
    per: gear
    range: [10, 72]

tables:
  hardness_rows:
    title: Least surface hardness of each row, in HRC for flame or induction hardening, else in HR15N
    clause: unconfirmed
    keys: [agma_material]
    columns: {lower: "1", upper: "1"}
    rows:
      - [[flame_or_induction_root, flame_or_induction_flank], 50, 54]
      - [nitrided, 83.5, 84.5]
      - [nitrided_chrome, 87.5, 90]
  contact_numbers:
    title: Allowable contact stress numbers of surface hardened steel
    clause: unconfirmed
    keys: [agma_material, agma_grade]
    columns: {lower: N/mm^2, upper: N/mm^2}
    rows:
      - [[flame_or_induction_root, flame_or_induction_flank], "1", 1170, 1205]
      - [[flame_or_induction_root, flame_or_induction_flank], "2", 1310, 1345]
      - [[carburized, carburized_low_bainite], "1", 1240, 1240]
      - [[carburized, carburized_low_bainite], "2", 1550, 1550]
      - [[carburized, carburized_low_bainite], "3", 1895, 1895]
      - [nitrided, "1", 1035, 1070]
      - [nitrided, "2", 1125, 1160]
      - [nitrided, "3", 1205, 1240]
      - [nitralloy_135M, "1", 1170, 1170]
      - [nitralloy_135M, "2", 1260, 1260]
      - [nitralloy_135M, "3", 1345, 1345]
      - [nitralloy_N, "1", 1185, 1185]
      - [nitralloy_N, "2", 1300, 1300]
      - [nitralloy_N, "3", 1415, 1415]
      - [nitrided_chrome, "1", 1070, 1215]
      - [nitrided_chrome, "2", 1185, 1350]
      - [nitrided_chrome, "3", 1305, 1490]
  bending_numbers:
    title: Allowable bending stress numbers of carburized, flame or induction hardened steel
    clause: unconfirmed
    evidence: secondary
    keys: [agma_material, agma_grade]
    columns: {number: N/mm^2}
    rows:
      - [flame_or_induction_root, "1", 310]
      - [flame_or_induction_root, "2", 380]
      - [flame_or_induction_flank, "1", 150]
      - [flame_or_induction_flank, "2", 150]
      - [[carburized, carburized_low_bainite], "1", 380]
      - [carburized, "2", 450]
      - [carburized_low_bainite, "2", 485]
      - [[carburized, carburized_low_bainite], "3", 515]
  nitrided_lines:
    title: Allowable bending stress numbers of nitrided steel, as lines over the core hardness
    clause: unconfirmed
    evidence: secondary
    keys: [agma_material, agma_grade]
    columns: {slope: N/mm^2, intercept: N/mm^2, softest: "1"}
    rows:
      - [nitrided, "1", 0.568, 83.8, 270]
      - [nitrided, "2", 0.749, 110, 270]
      - [[nitralloy_135M, nitralloy_N], "1", 0.594, 87.76, 270]
      - [[nitralloy_135M, nitralloy_N], "2", 0.7848, 114.81, 270]
      - [nitrided_chrome, "1", 0.7255, 63.98, 300]
      - [nitrided_chrome, "2", 0.7255, 153.63, 300]
      - [nitrided_chrome, "3", 0.7255, 201.91, 300]
  iron_and_bronze_numbers:
    title: Allowable stress numbers of iron and bronze
    clause: unconfirmed
    note: Where the standard gives a range, this is its lower end.
    keys: [agma_material]
    columns: {contact: N/mm^2, bending: N/mm^2}
    rows:
      - [grey_iron_20, 345, 34.5]
      - [grey_iron_30, 450, 59]
      - [grey_iron_40, 520, 90]
      - [[ductile_60_40_18, ductile_80_55_06], 530, 150]
      - [ductile_100_70_03, 635, 185]
      - [ductile_120_90_02, 710, 215]
      - [bronze_sand_cast, 205, 39.5]
      - [bronze_954, 450, 165]

functions:
  through_hardened_contact:
    title: Allowable contact stress number of through hardened steel
    symbol: \sigma_{\mathrm{ac,th}}
    unit: N/mm^2
    clause: unconfirmed
    evidence: secondary
    of: [hardness]
    empirical: true
    cases:
      - {when: agma_grade == '1', is: 2.22*hardness + 200}
      - {when: agma_grade != '1', is: 2.41*hardness + 237}
  through_hardened_bending:
    title: Allowable bending stress number of through hardened steel
    symbol: \sigma_{\mathrm{at,th}}
    unit: N/mm^2
    clause: unconfirmed
    evidence: secondary
    of: [hardness]
    empirical: true
    cases:
      - {when: agma_grade == '1', is: 0.533*hardness + 88.3}
      - {when: agma_grade != '1', is: 0.703*hardness + 113}

quantities:
  HB_through:
    title: Hardness for the lines of through hardened steel
    symbol: \mathrm{HB}_{\mathrm{th}}
    unit: "1"
    per: gear
    range: [75, 1250]
    applies: material_group == 'through_hardened'
    clause: unconfirmed
    evidence: secondary
    is: HB
    valid:
      - require: agma_grade != '3'
        otherwise: refuse
        quantity: agma_grade
        message: Through hardened steel has grades 1 and 2 only.
      - require: 180 <= HB <= 400
        otherwise: outside
        quantity: HB
        message: The lines of the allowable stress numbers are extended past their ends.
  HB_core:
    title: Core hardness, Brinell
    also_called: [core hardness]
    unlabelled: all
    symbol: \mathrm{HB}_{\mathrm{core}}
    unit: "1"
    per: gear
    range: [100, 900]
    input: true
    help: It sets the bending strength of a nitrided gear.
    document: DIN 50150
    clause: unconfirmed
    alternatives:
      - {when: given(HRC_core), is: brinell(rockwell_to_vickers(HRC_core))}
      - {when: otherwise, needs: [HB_core, HRC_core]}
  HR15N_upper:
    title: Least surface hardness of the upper row, Rockwell 15N
    symbol: HR15N_{\text{upper}}
    unit: "1"
    per: gear
    range: [69, 95]
    clause: unconfirmed
    applies: agma_material in ['nitrided', 'nitrided_chrome']
    is: hardness_rows.upper(agma_material)
  upper_hardness_row:
    title: The surface reaches the hardness of the upper row
    type: flag
    per: gear
    clause: unconfirmed
    is: >-
      (material_group == 'flame_or_induction' and HV >= rockwell_to_vickers(hardness_rows.upper(agma_material)))
      or (agma_material in ['nitrided', 'nitrided_chrome'] and given(HR15N)
      and HR15N >= HR15N_upper)
    valid:
      - when: material_group == 'flame_or_induction'
        require: HV >= rockwell_to_vickers(hardness_rows.lower(agma_material))
        limit: HV reaches the least hardness listed for the material
        otherwise: refuse
        quantity: sigma_ac
        message: The standard has no allowable stress number for a surface under 50 HRC; enter sigma_ac.
      - when: agma_material in ['nitrided', 'nitrided_chrome'] and given(HR15N)
        require: HR15N >= hardness_rows.lower(agma_material)
        limit: HR15N reaches the least hardness listed for the material
        otherwise: refuse
        quantity: sigma_ac
        message: The standard has no allowable stress number for so soft a surface; enter sigma_ac.
      - when: material_group == 'flame_or_induction'
        require: agma_grade != '3'
        otherwise: refuse
        quantity: agma_grade
        message: Flame or induction hardened steel has grades 1 and 2 only.
  sigma_ac:
    title: Allowable contact stress number
    also_called: [allowable contact stress]
    unlabelled: all
    unit: N/mm^2
    per: gear
    range: [20, 3000]
    input: true
    clause: unconfirmed
    alternatives:
      - {when: given(s_ac), evidence: secondary, is: from_psi(s_ac)}
      - when: material_group == 'through_hardened'
        evidence: secondary
        is: through_hardened_contact(HB_through)
      - {when: material_group == 'iron_or_bronze', is: iron_and_bronze_numbers.contact(agma_material)}
      - {when: upper_hardness_row, is: "contact_numbers.upper(agma_material, agma_grade)"}
      - {when: otherwise, is: "contact_numbers.lower(agma_material, agma_grade)"}
    jumps:
      - at: HR15N == HR15N_upper
        warn_above: 0.005
        when: agma_material == 'nitrided_chrome' and given(HR15N) and not given(s_ac)
        note: The table has two rows of hardness.
      - at: HV == rockwell_to_vickers(hardness_rows.upper(agma_material))
        note: The table has two rows of hardness.
  sigma_at:
    title: Allowable bending stress number
    also_called: [allowable bending stress]
    unlabelled: all
    unit: N/mm^2
    per: gear
    range: [5, 1500]
    input: true
    clause: unconfirmed
    evidence: secondary
    alternatives:
      - {when: given(s_at), is: from_psi(s_at)}
      - {when: material_group == 'through_hardened', is: through_hardened_bending(HB_through)}
      - when: material_group == 'iron_or_bronze'
        evidence: recalled
        is: iron_and_bronze_numbers.bending(agma_material)
      - when: material_group == 'nitrided'
        is: >-
          nitrided_lines.slope(agma_material, agma_grade)*HB_core
          + nitrided_lines.intercept(agma_material, agma_grade)
        valid:
          - require: agma_grade != '3' or agma_material == 'nitrided_chrome'
            otherwise: refuse
            message: This steel has no allowable bending stress number of grade 3; enter sigma_at.
          - when: agma_grade != '3' or agma_material == 'nitrided_chrome'
            require: nitrided_lines.softest(agma_material, agma_grade) <= HB_core <= 340
            limit: HB_core lies between the start of the grade's line and 340
            otherwise: outside
            quantity: HB_core
            message: The line of the allowable bending stress number is extended past its ends.
      - {when: otherwise, is: "bending_numbers(agma_material, agma_grade)"}
