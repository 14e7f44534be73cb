title: Allowable stress numbers
document: ISO 6336-5:2016
evidence: secondary
about: >-
  The limits hold for a 1 % probability of damage. Surface hardened gears need enough case depth, and the
  bending limits of IF assume a hardened fillet. Nitriding steels alloyed with aluminium have lower
  bending limits (at most 250 for ML and 340 for MQ), which must be entered unless the grade is named.

inputs:
  HRC_core:
    title: Core hardness, Rockwell C
    also_called: [core hardness]
    unlabelled: all
    symbol: \mathrm{HRC}_{\mathrm{core}}
    unit: "1"
    per: gear
    range: [10, 60]
    default: 25
    announce: true
    help: It picks the bending limit of Eh MQ.
    valid:
      - when: given(HRC_core)
        require: HRC_core <= 50
        otherwise: warn
        message: The core is as hard as a hardened case; check that HRC_core is not the surface hardness.
        clause: unconfirmed
        evidence: interpretation
        note: The limit is this project's.
  high_hardenability:
    title: At least 28 HRC at a Jominy distance of 12 mm
    per: gear
    default: false

tables:
  contact_rows:
    title: Constants of the allowable contact stress number
    clause: "5.5"
    table: "1"
    keys: [material, material_quality, hardness]
    interpolate: up-to
    outside: hold
    columns: {least: "1", most: "1", A: N/mm^2, B: N/mm^2}
    rows:
      - [St, [ML, MQ], 210, 110, 210, 1.000, 190]
      - [St, ME, 210, 110, 210, 1.520, 250]
      - [St(cast), [ML, MQ], 210, 140, 210, 0.986, 131]
      - [St(cast), ME, 210, 140, 210, 1.143, 237]
      - [GTS, [ML, MQ], 250, 135, 250, 1.371, 143]
      - [GTS, ME, 250, 175, 250, 1.333, 267]
      - [[GGG(perl), GGG(bai), GGG(ferr)], [ML, MQ], 300, 175, 300, 1.434, 211]
      - [[GGG(perl), GGG(bai), GGG(ferr)], ME, 300, 200, 300, 1.500, 250]
      - [GG, [ML, MQ], 240, 150, 240, 1.033, 132]
      - [GG, ME, 275, 175, 275, 1.465, 122]
      - [V(carbon), ML, 210, 135, 210, 0.963, 283]
      - [V(carbon), MQ, 210, 135, 210, 0.925, 360]
      - [V(carbon), ME, 210, 135, 210, 0.838, 432]
      - [V, ML, 360, 200, 360, 1.313, 188]
      - [V, MQ, 360, 200, 360, 1.313, 373]
      - [V, ME, 390, 200, 390, 2.213, 260]
      - [V(cast carbon), [ML, MQ], 215, 130, 215, 0.831, 300]
      - [V(cast carbon), ME, 215, 130, 215, 0.951, 345]
      - [V(cast), [ML, MQ], 360, 200, 360, 1.276, 298]
      - [V(cast), ME, 360, 200, 360, 1.350, 356]
      - [Eh, ML, 800, 600, 800, 0, 1300]
      - [Eh, MQ, 800, 660, 800, 0, 1500]
      - [Eh, ME, 800, 660, 800, 0, 1650]
      - [IF, ML, 615, 485, 615, 0.740, 602]
      - [IF, MQ, 615, 500, 615, 0.541, 882]
      - [IF, ME, 615, 500, 615, 0.505, 1013]
      - [NT, ML, 900, 650, 900, 0, 1125]
      - [NT, MQ, 900, 650, 900, 0, 1250]
      - [NT, ME, 900, 650, 900, 0, 1450]
      - [NV(nitr), ML, 650, 450, 650, 0, 788]
      - [NV(nitr), MQ, 650, 450, 650, 0, 998]
      - [NV(nitr), ME, 650, 450, 650, 0, 1217]
      - [NV(nitrocar), ML, 650, 300, 650, 0, 650]
      - [NV(nitrocar), [MQ, ME], 450, 300, 450, 1.167, 425]
      - [NV(nitrocar), [MQ, ME], 650, 450, 650, 0, 950]
  bending_rows:
    title: Constants of the nominal bending stress number
    clause: "5.5"
    table: "1"
    note: Eh MQ has two higher rows for a harder core; they stand under sigma_Flim.
    keys: [material, material_quality, hardness]
    interpolate: up-to
    outside: hold
    columns: {least: "1", most: "1", A: N/mm^2, B: N/mm^2}
    rows:
      - [St, [ML, MQ], 210, 110, 210, 0.455, 69]
      - [St, ME, 210, 110, 210, 0.386, 147]
      - [St(cast), [ML, MQ], 210, 140, 210, 0.313, 62]
      - [St(cast), ME, 210, 140, 210, 0.254, 137]
      - [GTS, [ML, MQ], 250, 135, 250, 0.345, 77]
      - [GTS, ME, 250, 175, 250, 0.403, 128]
      - [[GGG(perl), GGG(bai), GGG(ferr)], [ML, MQ], 300, 175, 300, 0.350, 119]
      - [[GGG(perl), GGG(bai), GGG(ferr)], ME, 300, 200, 300, 0.380, 134]
      - [GG, [ML, MQ], 240, 150, 240, 0.256, 8]
      - [GG, ME, 275, 175, 275, 0.200, 53]
      - [V(carbon), ML, 215, 115, 215, 0.250, 108]
      - [V(carbon), MQ, 215, 115, 215, 0.240, 163]
      - [V(carbon), ME, 215, 115, 215, 0.283, 202]
      - [V, ML, 360, 200, 360, 0.423, 104]
      - [V, MQ, 360, 200, 360, 0.425, 187]
      - [V, ME, 390, 200, 390, 0.358, 231]
      - [V(cast carbon), [ML, MQ], 215, 130, 215, 0.224, 117]
      - [V(cast carbon), ME, 215, 130, 215, 0.286, 167]
      - [V(cast), [ML, MQ], 360, 200, 360, 0.364, 161]
      - [V(cast), ME, 360, 200, 360, 0.356, 186]
      - [Eh, ML, 800, 600, 800, 0, 312]
      - [Eh, MQ, 800, 660, 800, 0, 425]
      - [Eh, ME, 800, 660, 800, 0, 525]
      - [IF, ML, 615, 485, 615, 0.305, 76]
      - [IF, MQ, 570, 500, 570, 0.138, 290]
      - [IF, MQ, 615, 570, 615, 0, 369]
      - [IF, ME, 615, 500, 615, 0.271, 237]
      - [NT, ML, 900, 650, 900, 0, 270]
      - [NT, MQ, 900, 650, 900, 0, 420]
      - [NT, ME, 900, 650, 900, 0, 468]
      - [NV(nitr), ML, 650, 450, 650, 0, 258]
      - [NV(nitr), MQ, 650, 450, 650, 0, 363]
      - [NV(nitr), ME, 650, 450, 650, 0, 432]
      - [NV(nitrocar), ML, 650, 300, 650, 0, 224]
      - [NV(nitrocar), [MQ, ME], 450, 300, 450, 0.653, 94]
      - [NV(nitrocar), [MQ, ME], 650, 450, 650, 0, 388]

quantities:
  H_surface:
    title: Surface hardness on the scale of Table 1
    unit: "1"
    per: gear
    range: [75, 1300]
    clause: "5.5"
    table: "1"
    alternatives:
      - {when: "material_class in ['St', 'GTS', 'GGG', 'GGG(ferr)', 'GG']", is: HB}
      - {when: otherwise, is: HV}
  hardness_accepted:
    title: The Rockwell hardness is accepted for case hardened steel
    type: flag
    per: gear
    clause: unconfirmed
    is: >-
      material == 'Eh' and (given(HRC) or (given(HRC_stated) and not given(HV) and not given(HB))
      or (given(material_grade) and grade_scale == 'HRC')) and 58 <= HRC <= 64
  H_Hlim:
    title: Hardness for the contact limit
    unit: "1"
    per: gear
    range: [75, 1300]
    clause: "5.4"
    evidence: interpretation
    note: Outside the range of Table 1, which needs agreement, the nearest limit is used.
    is: >-
      clamp(H_surface, contact_rows.least(material, material_quality, H_surface),
      contact_rows.most(material, material_quality, H_surface))
    valid:
      - when: not hardness_accepted
        require: H_Hlim == H_surface
        otherwise: outside
        message: >-
          The hardness is outside the range of Table 1 for contact, which needs agreement; the nearest
          limit, {H_Hlim}, is used.
  H_Flim:
    title: Hardness for the bending limit
    unit: "1"
    per: gear
    range: [75, 1300]
    clause: "5.4"
    evidence: interpretation
    note: Outside the range of Table 1, which needs agreement, the nearest limit is used.
    is: >-
      clamp(H_surface, bending_rows.least(material, material_quality, H_surface),
      bending_rows.most(material, material_quality, H_surface))
    valid:
      - when: not hardness_accepted
        require: H_Flim == H_surface
        otherwise: outside
        message: >-
          The hardness is outside the range of Table 1 for bending, which needs agreement; the nearest
          limit, {H_Flim}, is used.
  sigma_Hlim:
    title: Allowable stress number, contact
    unit: N/mm^2
    per: gear
    range: [100, 3000]
    input: true
    clause: "5.5"
    formula: "2"
    table: "1"
    alternatives:
      - when: not has_hardness and contact_rows.A(material, material_quality, 0) == 0
        is: contact_rows.B(material, material_quality, 0)
      - when: otherwise
        is: >-
          contact_rows.A(material, material_quality, H_Hlim)*H_Hlim
          + contact_rows.B(material, material_quality, H_Hlim)
    jumps:
      - in: contact_rows
        note: The two lines of one material do not quite meet.
  sigma_Flim:
    title: Nominal stress number, bending
    unit: N/mm^2
    per: gear
    range: [10, 1500]
    input: true
    help: Half of sigma_FE; data sheets quote either.
    clause: "5.5"
    formula: "2"
    table: "1"
    empirical: true
    alternatives:
      - {when: given(sigma_FE), clause: "5.3.2", formula: "1", is: sigma_FE/Y_ST}
      - when: given(material_grade) and material_grade == '41CrAlMo7-10 nitrided' and material_quality == 'ML'
        note: The limit for a nitriding steel with aluminium.
        is: 250
      - when: given(material_grade) and material_grade == '41CrAlMo7-10 nitrided'
        evidence: interpretation
        note: The limit of MQ for a nitriding steel with aluminium. None is known for ME, which gets the same.
        is: 340
      - {when: material == 'Eh' and material_quality == 'MQ' and HRC_core >= 30, is: 500*k_peen}
      - when: material == 'Eh' and material_quality == 'MQ' and HRC_core >= 25 and high_hardenability
        is: 461*k_peen
      - when: not has_hardness and bending_rows.A(material, material_quality, 0) == 0
        is: bending_rows.B(material, material_quality, 0)*k_peen
      - when: otherwise
        is: >-
          (bending_rows.A(material, material_quality, H_Flim)*H_Flim
          + bending_rows.B(material, material_quality, H_Flim))*k_peen
    valid:
      - when: not given(sigma_FE) and material == 'Eh' and material_quality == 'MQ'
        require: HRC_core >= 25
        otherwise: warn
        message: The core is too soft for grade MQ; its lowest row is used all the same.
    jumps:
      - at: HRC_core == 25
        warn_above: 0.005
        when: >-
          not given(sigma_FE) and material == 'Eh' and material_quality == 'MQ'
          and 25 <= HRC_core < 30 and high_hardenability
        note: Case hardened steel of quality MQ has three levels, chosen by its core.
      - at: HRC_core == 30
        warn_above: 0.005
        when: not given(sigma_FE) and material == 'Eh' and material_quality == 'MQ'
        note: Case hardened steel of quality MQ has its highest level from this core hardness on.
      - in: bending_rows
        note: The two lines of one material do not quite meet.
  sigma_FE:
    title: Allowable stress number, bending
    unit: N/mm^2
    per: gear
    range: [20, 3000]
    clause: "5.3.2"
    formula: "1"
    is: Y_ST*sigma_Flim
