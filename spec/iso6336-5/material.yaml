title: Material
document: ISO 6336-5:2016
evidence: secondary

inputs:
  material_quality:
    title: Material quality grade
    also_called: [material quality]
    unlabelled: all
    per: gear
    words: [ML, MQ, ME]
    default: MQ
    ordinary: [ML]
    announce: true
  nu:
    title: Poisson's ratio
    unlabelled: all
    unit: "1"
    per: gear
    range: [0, 0.5]
    default: 0.3

tables:
  material_classes:
    title: The material designations that Parts 1 to 3 tell apart
    document: ISO 6336-2:2019
    clause: "11.3"
    table: "5"
    note: Table 5 names no cast steel; those rows follow the designations of Part 5.
    keys: [material]
    columns: {designation: word}
    rows:
      - [[St, St(cast)], St]
      - [[V, V(carbon), V(cast), V(cast carbon)], V]
      - [GTS, GTS]
      - [[GGG(perl), GGG(bai)], GGG]
      - [GGG(ferr), GGG(ferr)]
      - [GG, GG]
      - [Eh, Eh]
      - [IF, IF]
      - [NT, NT]
      - [NV(nitr), NV(nitr)]
      - [NV(nitrocar), NV(nitrocar)]
  moduli:
    title: Modulus of elasticity
    document: ISO 6336-2:2019
    clause: "7"
    table: "4"
    evidence: text
    note: The values for GG and for cast V are choices; see E.
    keys: [material]
    columns: {modulus: N/mm^2}
    rows:
      - [[St, V, V(carbon), Eh, IF, NT, NV(nitr), NV(nitrocar)], 206000]
      - [[St(cast), V(cast), V(cast carbon)], 202000]
      - [[GTS, GGG(perl), GGG(bai), GGG(ferr)], 173000]
      - [GG, 118000]
  rockwell_to_vickers:
    title: Hardness conversion
    document: ISO 18265
    clause: unconfirmed
    note: Seen in a public source up to 47 HRC. Above that it agrees with the table of ASTM E140 within 0.3 %.
    keys: [HRC]
    interpolate: linear
    outside: hold
    columns: {vickers: "1"}
    rows:
      - [20.3, 240]
      - [24.0, 260]
      - [29.8, 300]
      - [35.5, 350]
      - [40.8, 400]
      - [45.3, 450]
      - [49.1, 500]
      - [52.3, 550]
      - [55.2, 600]
      - [57.8, 650]
      - [60.1, 700]
      - [62.5, 760]
      - [64.0, 800]
      - [67.0, 900]

functions:
  brinell:
    title: Brinell hardness of steel, from Vickers hardness
    unit: "1"
    document: ISO 18265
    clause: unconfirmed
    of: [vickers]
    is: 0.95*vickers

quantities:
  material:
    title: Material
    unlabelled: all
    per: gear
    words: [St, St(cast), V, V(carbon), V(cast), V(cast carbon), GTS, GGG(perl), GGG(bai), GGG(ferr), GG,
            Eh, IF, NT, NV(nitr), NV(nitrocar)]
    help: >-
      St is normalized and V through hardened steel (alloy, unless it says carbon); GTS malleable, GGG
      nodular and GG grey iron; Eh case hardened, IF flame or induction hardened, NT and NV nitrided.
    allowed: >-
      a grade such as 18CrNiMo7-6 or 42CrMo4 QT, or a class: St, St(cast) (normalized steel); V, V(carbon), V(cast),
      V(cast carbon) (through hardened); GTS (malleable iron); GGG(perl), GGG(bai), GGG(ferr) (nodular iron); GG (grey
      iron); Eh (case hardened); IF (flame or induction hardened); NT, NV(nitr) (nitrided); NV(nitrocar) (nitrocarburized)
    spellings:
      Eh: [case hardened, carburized, carburised, case carburized, case carburised]
      IF: [induction hardened, flame hardened]
      NV(nitrocar): [nitrocarburized, nitrocarburised]
      GG: [grey iron, gray iron, grey cast iron, gray cast iron]
      GTS: [malleable iron, malleable cast iron]
    ignored: [steel]
    also_takes: [material_grade, HRC_stated, HV_stated, HB_stated]
    input: true
    clause: unconfirmed
    alternatives:
      - when: given(material_grade)
        document: Steel and iron data sheets
        clause: unconfirmed
        evidence: recalled
        announce: true
        is: material_grades.designation(material_grade)
      - {when: otherwise, needs: [material]}
    valid:
      - when: given(material_grade)
        require: material == material_grades.designation(material_grade)
        otherwise: refuse
        message: The class {material} contradicts the grade {material_grade}; enter one of them.
  HRC:
    title: Surface hardness, Rockwell C
    also_called: [hardness, surface hardness]
    unlabelled: all
    symbol: \mathrm{HRC}
    unit: "1"
    per: gear
    range: [10, 72]
    takes_span: true
    input: true
    clause: unconfirmed
    alternatives:
      - {when: given(HRC_stated) and not given(HV) and not given(HB), is: HRC_stated}
      - when: given(material_grade) and grade_scale == 'HRC'
        document: Steel and iron data sheets
        clause: unconfirmed
        evidence: recalled
        announce: true
        is: material_grades.hardness(material_grade)
      - {when: otherwise, needs: [HRC]}
  yield_strength:
    title: Yield point or 0.2 % proof stress
    unlabelled: all
    symbol: \sigma_{\mathrm{S}}
    unit: N/mm^2
    per: gear
    range: [100, 3000]
    help: Required for St, V, GTS, GGG(perl) and GGG(bai).
    input: true
    clause: unconfirmed
    alternatives:
      - when: given(material_grade) and grade_is_tempered
        evidence: interpretation
        note: A gear blank is weaker than the thin bar of the table. The ratio is a usual one, as recalled.
        announce: true
        is: Min(material_grades.proof(material_grade), 0.75*tensile_strength)
      - when: given(material_grade) and material != 'GG'
        document: Steel and iron data sheets
        clause: unconfirmed
        evidence: recalled
        announce: true
        is: material_grades.proof(material_grade)
      - {when: otherwise, needs: [yield_strength]}
  tensile_strength:
    title: Tensile strength
    unlabelled: all
    symbol: \sigma_{\mathrm{B}}
    unit: N/mm^2
    per: gear
    range: [50, 3500]
    help: Used for the slip layer of GG, and for the yield point of a quenched and tempered grade.
    input: true
    clause: unconfirmed
    empirical: true
    alternatives:
      - when: given(material_grade) and grade_is_tempered
        evidence: interpretation
        note: The strength of a thin bar does not go with the hardness of a gear. The ratio is that of ISO 18265.
        announce: true
        is: 3.38*HB
      - when: given(material_grade)
        document: Steel and iron data sheets
        clause: unconfirmed
        evidence: recalled
        announce: true
        is: material_grades.tensile(material_grade)
      - {when: otherwise, evidence: interpretation, note: The weakest grey iron of the slip layers., is: 150}
  material_class:
    title: Material designation
    per: gear
    words: [St, V, GTS, GGG, GGG(ferr), GG, Eh, IF, NT, NV(nitr), NV(nitrocar)]
    document: ISO 6336-2:2019
    clause: "11.3"
    table: "5"
    evidence: text
    alternatives:
      - when: material in ['St(cast)', 'V(cast)', 'V(cast carbon)']
        evidence: interpretation
        note: Table 5 names no cast steel, so it counts as the wrought steel of the same treatment.
        is: material_classes(material)
      - {when: otherwise, is: material_classes(material)}
  surface_hardened:
    title: The flanks are surface hardened
    type: flag
    per: gear
    document: ISO 6336-2:2019
    clause: "13.3"
    evidence: interpretation
    note: Case hardened, flame or induction hardened and all nitrided gears count as surface hardened.
    is: material_class in ['Eh', 'IF', 'NT', 'NV(nitr)', 'NV(nitrocar)']
  E:
    title: Modulus of elasticity
    also_called: [Young's modulus, elastic modulus]
    unlabelled: all
    unit: N/mm^2
    per: gear
    range: [1000, 700000]
    input: true
    document: ISO 6336-2:2019
    clause: "7"
    table: "4"
    evidence: text
    alternatives:
      - when: material == 'GG'
        evidence: interpretation
        note: The table gives grey iron 118000 to 126000. The lower end is taken, which gives up to 3 % less stress.
        is: moduli(material)
      - when: material in ['V(cast)', 'V(cast carbon)']
        evidence: interpretation
        note: The table names no cast V, so it counts as St(cast).
        is: moduli(material)
      - {when: otherwise, is: moduli(material)}
  density:
    title: Density
    symbol: \rho
    unit: kg/m^3
    per: gear
    range: [500, 20000]
    input: true
    document: ISO 6336-1:2019
    clause: unconfirmed
    alternatives:
      - {when: material_class == 'GTS', evidence: recalled, is: 7300}
      - {when: "material_class in ['GGG', 'GGG(ferr)', 'GG']", evidence: recalled, is: 7200}
      - {when: otherwise, table: "2", is: 7830}
  has_hardness:
    title: The surface hardness is known
    type: flag
    per: gear
    clause: "5.5"
    is: >-
      given(HV) or given(HB) or given(HRC)
      or given(material_grade) or given(HV_stated) or given(HB_stated) or given(HRC_stated)
  HV:
    title: Surface hardness, Vickers
    also_called: [hardness, surface hardness]
    unlabelled: all
    symbol: \mathrm{HV}
    unit: "1"
    per: gear
    range: [80, 1300]
    takes_span: true
    input: true
    help: One hardness is required where the stress limits depend on it. It also drives Z_W.
    document: ISO 18265
    clause: unconfirmed
    alternatives:
      - {when: given(HB), is: HB/brinell(1)}
      - when: given(HRC) or given(HRC_stated) or (given(material_grade) and grade_scale == 'HRC')
        is: rockwell_to_vickers(HRC)
        valid:
          - require: 20.3 <= HRC <= 67
            otherwise: warn
            message: The hardness is outside the conversion table; its nearest end is used.
      - {when: given(HV_stated), is: HV_stated}
      - {when: given(HB_stated), is: HB_stated/brinell(1)}
      - when: given(material_grade) and grade_scale == 'HB'
        document: Steel and iron data sheets
        clause: unconfirmed
        evidence: recalled
        announce: true
        is: material_grades.hardness(material_grade)/brinell(1)
      - when: given(material_grade)
        document: Steel and iron data sheets
        clause: unconfirmed
        evidence: recalled
        announce: true
        is: material_grades.hardness(material_grade)
      - {when: otherwise, needs: [HV, HB, HRC]}
  HB:
    title: Surface hardness, Brinell
    also_called: [hardness, surface hardness, BHN]
    unlabelled: all
    symbol: \mathrm{HB}
    unit: "1"
    per: gear
    range: [75, 1250]
    takes_span: true
    input: true
    document: ISO 18265
    clause: unconfirmed
    alternatives:
      - when: given(material_grade) and grade_scale == 'HB'
        document: Steel and iron data sheets
        clause: unconfirmed
        evidence: recalled
        announce: true
        is: material_grades.hardness(material_grade)
      - {when: otherwise, is: brinell(HV)}

checks:
  brinell_fits_vickers:
    quantity: HB
    when: given(HB) and given(HV)
    require: Abs(HB/brinell(HV) - 1) <= 0.1
    limit: HB is within 10 % of the hardness that HV gives
    otherwise: refuse
    message: HB and HV contradict each other; enter one of them.
    clause: unconfirmed
    evidence: interpretation
    note: Ten per cent is wider than the scatter of hardness conversion.
  rockwell_fits_vickers:
    quantity: HRC
    when: given(HRC) and (given(HV) or given(HB))
    require: Abs(HV/rockwell_to_vickers(HRC) - 1) <= 0.1
    limit: HV is within 10 % of the hardness that HRC gives
    otherwise: refuse
    message: HRC contradicts HV or HB; enter one of them.
    clause: unconfirmed
    evidence: interpretation
    note: Ten per cent is wider than the scatter of hardness conversion.
