title: Steel and iron grades
document: ISO 6336-5:2016
evidence: recalled
about: >-
  The standard gives its limits by class, quality and hardness. A grade only suggests a class, a hardness and a
  strength for a first rating. Grades of different countries are near equivalents, not substitutes.

tables:
  material_grades:
    title: Class, lowest usual hardness and strength of each grade
    document: Steel and iron data sheets
    clause: unconfirmed
    note: >-
      Most strengths are those of DIN 743-3, Annex A, or the least values of EN 10025, 10083, 10293, 1561 and 1563,
      and most hardnesses those of machine design handbooks, all from public transcriptions. The rest and the classes
      are recalled. Strengths hold for thin bars, and for the core of a surface hardened part. Grey iron has no
      yield point.
    keys: [material_grade]
    columns: {designation: word, scale: word, hardness: "1", tensile: N/mm^2, proof: N/mm^2}
    rows:
      - [16MnCr5 case hardened, Eh, HRC, 58, 1000, 695]
      - [20MnCr5 case hardened, Eh, HRC, 58, 1200, 850]
      - [18CrNiMo7-6 case hardened, Eh, HRC, 58, 1200, 850]
      - [17CrNi6-6 case hardened, Eh, HRC, 58, 1200, 850]
      - [20NiCrMo2-2 case hardened, Eh, HRC, 58, 980, 785]
      - [18CrMo4 case hardened, Eh, HRC, 58, 1100, 775]
      - [17Cr3 case hardened, Eh, HRC, 56, 800, 545]
      - [20CrMnTi case hardened, Eh, HRC, 56, 1080, 850]
      - [14NiCrMo13-4 case hardened, Eh, HRC, 58, 1200, 950]
      - [C45E QT, V(carbon), HB, 217, 700, 490]
      - [41Cr4 QT, V, HB, 241, 1000, 800]
      - [34CrMo4 QT, V, HB, 270, 1000, 800]
      - [42CrMo4 QT, V, HB, 255, 1100, 900]
      - [34CrNiMo6 QT, V, HB, 240, 1200, 1000]
      - [30CrNiMo8 QT, V, HB, 320, 1030, 850]
      - [C45E normalized, V(carbon), HB, 190, 620, 340]
      - [S355J2 normalized, St, HB, 140, 470, 355]
      - [E295 normalized, St, HB, 160, 470, 295]
      - [E335 normalized, St, HB, 190, 570, 335]
      - [C45E induction hardened, IF, HRC, 50, 700, 490]
      - [42CrMo4 induction hardened, IF, HRC, 50, 1100, 900]
      - [31CrMoV9 nitrided, NT, HV, 700, 1000, 800]
      - [41CrAlMo7-10 nitrided, NT, HV, 850, 850, 650]
      - [42CrMo4 nitrided, NV(nitr), HRC, 48, 1100, 900]
      - [C45E nitrocarburized, NV(nitrocar), HRC, 30, 620, 340]
      - [GE240 normalized, St(cast), HB, 140, 450, 240]
      - [GE300 normalized, St(cast), HB, 156, 520, 300]
      - [G42CrMo4 QT, V(cast), HB, 240, 800, 600]
      - [EN-GJL-250, GG, HB, 170, 250, 0]
      - [EN-GJL-300, GG, HB, 187, 300, 0]
      - [EN-GJS-400-15, GGG(ferr), HB, 135, 400, 250]
      - [EN-GJS-500-7, GGG(ferr), HB, 170, 500, 320]
      - [EN-GJS-600-3, GGG(perl), HB, 190, 600, 370]
      - [EN-GJS-700-2, GGG(perl), HB, 225, 700, 420]

inputs:
  material_grade:
    title: Steel or iron, with its treatment
    per: gear
    words_of: material_grades
    help: It is usually written under material.
    allowed: a grade with its treatment, such as 18CrNiMo7-6 or 42CrMo4 QT
    # The material number; AISI, SAE or ASTM; GB; JIS; older names. A spreadsheet drops a number's last zeros.
    spellings:
      16MnCr5: [1.7131, 5115, 16CrMnH]
      20MnCr5: [1.7147, 5120, 20CrMn, SMnC420]
      18CrNiMo7-6: [1.6587, 4320, 17Cr2Ni2Mo, 17CrNiMo6]
      17CrNi6-6: [1.5918, 15CrNi6]
      20NiCrMo2-2: [1.6523, 8620, 20CrNiMo, SNCM220]
      18CrMo4: [1.7243, 4118, 20CrMo, SCM420, 18CrMoS4]
      17Cr3: [1.7016, 5117, 20Cr, SCr420]
      20CrMnTi: []
      14NiCrMo13-4: [1.6657, 9310]
      C45E: [1.1191, 1045, 45, S45C, Ck45, C45]
      41Cr4: [1.7035, 5140, 40Cr, SCr440]
      34CrMo4: [1.7220, 1.722, 4135, 35CrMo, SCM435]
      42CrMo4: [1.7225, 4140, 42CrMo, SCM440]
      34CrNiMo6: [1.6582, 4340, 34Cr2Ni2Mo, SNCM439]
      30CrNiMo8: [1.6580, 1.658, 30Cr2Ni2Mo, SNCM431]
      S355J2: [1.0577, A572 Gr. 50, A572 grade 50, A572-50, Q355, SM490, St 52-3, S355]
      E295: [1.0050, 1.005, Q275, SS490, St 50-2]
      E335: [1.0060, 1.006, St 60-2]
      31CrMoV9: [1.8519]
      41CrAlMo7-10: [1.8509, Nitralloy 135M, 38CrMoAl, SACM645]
      GE240: [1.0446, A27 65-35, ZG230-450, SC450, GS-45]
      GE300: [1.0558, A148 80-40, ZG310-570, SCC3, GS-60]
      G42CrMo4: [1.7231, 4140 cast, ZG42CrMo, SCCrM3]
      EN-GJL-250: [5.1301, A48 class 35, HT250, FC250, GG-25, GJL-250]
      EN-GJL-300: [5.1302, A48 class 45, HT300, FC300, GG-30, GJL-300]
      EN-GJS-400-15: [5.3106, A536 60-40-18, QT400-15, FCD400, GGG-40, GJS-400-15]
      EN-GJS-500-7: [5.3200, 5.32, A536 65-45-12, QT500-7, FCD500, GGG-50, GJS-500-7]
      EN-GJS-600-3: [5.3201, A536 80-55-06, QT600-3, FCD600, GGG-60, GJS-600-3]
      EN-GJS-700-2: [5.3300, 5.33, A536 100-70-03, QT700-2, FCD700, GGG-70, GJS-700-2]
      case hardened: [carburized, carburised, case carburized, case carburised, carburized and hardened,
                      carburised and hardened, Eh]
      QT: [quenched and tempered, quenched & tempered, quenched tempered, Q&T, hardened and tempered,
           through hardened, tempered, V]
      normalized: [normalised, as rolled, N]
      induction hardened: [flame hardened, induction or flame hardened, flame or induction hardened, IF]
      nitrided: [gas nitrided]
      nitrocarburized: [nitrocarburised]
    ignored: [AISI, SAE, ASTM, EN, DIN, GB, JIS, steel]
  HRC_stated:
    title: Rockwell C hardness that the material's text states
    symbol: \mathrm{HRC}_{\mathrm{stated}}
    unit: "1"
    per: gear
    range: [10, 72]
    takes_span: true
  HV_stated:
    title: Vickers hardness that the material's text states
    symbol: \mathrm{HV}_{\mathrm{stated}}
    unit: "1"
    per: gear
    range: [80, 1300]
    takes_span: true
  HB_stated:
    title: Brinell hardness that the material's text states
    symbol: \mathrm{HB}_{\mathrm{stated}}
    unit: "1"
    per: gear
    range: [75, 1250]
    takes_span: true

quantities:
  grade_scale:
    title: Scale of the hardness that the grade supplies
    per: gear
    words: [HRC, HV, HB, none]
    clause: unconfirmed
    evidence: interpretation
    note: A grade supplies a hardness only where the case has none.
    alternatives:
      - when: >-
          given(material_grade) and (given(HRC) or given(HV) or given(HB)
          or given(HRC_stated) or given(HV_stated) or given(HB_stated))
        is: "'none'"
      - {when: otherwise, is: material_grades.scale(material_grade)}
  grade_is_tempered:
    title: The grade is quenched and tempered, with no hard surface
    type: flag
    per: gear
    clause: unconfirmed
    is: material_grade != 'C45E normalized' and material in ['V', 'V(carbon)', 'V(cast)']
