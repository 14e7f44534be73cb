title: Oil grades
document: ISO 3448
evidence: recalled

inputs:
  oil:
    title: Oil, by its viscosity grade and base
    words_of: oil_grades
    allowed: ISO VG 32 to 1000 or AGMA 0 to 8A, alone or with mineral, synthetic, PAO or PAG, as in VG 320 PAO
    help: It supplies nu_40, and for the tooth losses and the further failure modes oil_type, nu_100 and rho_15.
    spellings:
      "32": [AGMA 0]
      "46": [AGMA 1]
      "68": [AGMA 2]
      "100": [AGMA 3]
      "150": [AGMA 4]
      "220": [AGMA 5]
      "320": [AGMA 6]
      "460": [AGMA 7]
      "680": [AGMA 8]
      "1000": [AGMA 8A]
      mineral: []
      synthetic: [S]
      PAO: [polyalphaolefin, HC, synthetic PAO, PAO synthetic, S PAO]
      PAG: [polyglycol, PG, synthetic PAG, PAG synthetic, S PAG]
    ignored: [ISO, VG, CLP, EP, Comp, oil]

tables:
  oil_grades:
    title: Base and usual viscosities of each oil grade
    document: ISO 3448
    clause: unconfirmed
    evidence: recalled
    note: >-
      The grade is the viscosity at 40 °C, within 10 %. Most viscosities at 100 °C follow from the viscosity lines of
      the public program GEARpie; those of VG 1000, and of PAG VG 100 and 320, are recalled from data sheets.
      A synthetic oil of no named base has the values of PAO, which count only once oil_type says so.
    keys: [oil]
    columns: {base: word, at_40: mm^2/s, at_100: mm^2/s}
    rows:
      - [ISO VG 32, unstated, 32, 5.4]
      - [ISO VG 46, unstated, 46, 6.5]
      - [ISO VG 68, unstated, 68, 8.5]
      - [ISO VG 100, unstated, 100, 11.0]
      - [ISO VG 150, unstated, 150, 14.5]
      - [ISO VG 220, unstated, 220, 18.9]
      - [ISO VG 320, unstated, 320, 22.2]
      - [ISO VG 460, unstated, 460, 29.9]
      - [ISO VG 680, unstated, 680, 39.8]
      - [ISO VG 1000, unstated, 1000, 50]
      - [ISO VG 32 mineral, mineral, 32, 5.4]
      - [ISO VG 46 mineral, mineral, 46, 6.5]
      - [ISO VG 68 mineral, mineral, 68, 8.5]
      - [ISO VG 100 mineral, mineral, 100, 11.0]
      - [ISO VG 150 mineral, mineral, 150, 14.5]
      - [ISO VG 220 mineral, mineral, 220, 18.9]
      - [ISO VG 320 mineral, mineral, 320, 22.2]
      - [ISO VG 460 mineral, mineral, 460, 29.9]
      - [ISO VG 680 mineral, mineral, 680, 39.8]
      - [ISO VG 1000 mineral, mineral, 1000, 50]
      - [ISO VG 32 synthetic, synthetic, 32, 7.0]
      - [ISO VG 46 synthetic, synthetic, 46, 9.0]
      - [ISO VG 68 synthetic, synthetic, 68, 11.0]
      - [ISO VG 100 synthetic, synthetic, 100, 14.5]
      - [ISO VG 150 synthetic, synthetic, 150, 19.3]
      - [ISO VG 220 synthetic, synthetic, 220, 25.6]
      - [ISO VG 320 synthetic, synthetic, 320, 33.2]
      - [ISO VG 460 synthetic, synthetic, 460, 47.0]
      - [ISO VG 680 synthetic, synthetic, 680, 54.8]
      - [ISO VG 1000 synthetic, synthetic, 1000, 85]
      - [ISO VG 32 PAO, PAO, 32, 7.0]
      - [ISO VG 46 PAO, PAO, 46, 9.0]
      - [ISO VG 68 PAO, PAO, 68, 11.0]
      - [ISO VG 100 PAO, PAO, 100, 14.5]
      - [ISO VG 150 PAO, PAO, 150, 19.3]
      - [ISO VG 220 PAO, PAO, 220, 25.6]
      - [ISO VG 320 PAO, PAO, 320, 33.2]
      - [ISO VG 460 PAO, PAO, 460, 47.0]
      - [ISO VG 680 PAO, PAO, 680, 54.8]
      - [ISO VG 1000 PAO, PAO, 1000, 85]
      - [ISO VG 32 PAG, PAG, 32, 9.0]
      - [ISO VG 46 PAG, PAG, 46, 10.0]
      - [ISO VG 68 PAG, PAG, 68, 14.0]
      - [ISO VG 100 PAG, PAG, 100, 19]
      - [ISO VG 150 PAG, PAG, 150, 24.9]
      - [ISO VG 220 PAG, PAG, 220, 31.9]
      - [ISO VG 320 PAG, PAG, 320, 52]
      - [ISO VG 460 PAG, PAG, 460, 66.8]
      - [ISO VG 680 PAG, PAG, 680, 79.7]
      - [ISO VG 1000 PAG, PAG, 1000, 150]
