title: Pitting strength, DIN
document: DIN 3990-11:1989
evidence: secondary
about: Beyond the knee the life factor stays at 1.

inputs:
  flank_finish:
    title: Last operation on the flanks
    per: gear
    words: [cut, finished]
    help: For DIN 3990-11, 4.8. cut is hobbed, shaped or planed; finished is ground, lapped or shaved.

plots:
  roughness_factor:
    title: Roughness factor
    quantity: Z_R_ref
    over: Rz_100
    span: [1, 15]
    curves: [{sigma_Hlim: 850}, {sigma_Hlim: 1000}, {sigma_Hlim: 1200}]

quantities:
  Z_beta:
    clause: unconfirmed
    formula: "4.18"
    is: sqrt(cos(beta))
    bounds: 0 < Z_beta <= 1
    falls_with: [beta]
  Rz_100:
    title: Mean roughness, referred to a centre distance of 100 mm
    unit: um
    range: [0.001, 2000]
    clause: "4.8"
    formula: "4.20"
    empirical: true
    alternatives:
      - when: given(rack_2)
        evidence: interpretation
        note: >-
          The formula has no useful limit for a rack. The centre distance of two such pinions is taken, which is on the
          safe side of any larger wheel.
        is: Rz_mean*(100/d_1)**(1/3)
        valid:
          - require: false
            otherwise: note
            message: A rack has no centre distance, so the roughness is referred to that of two such pinions, {d_1}.
      - when: otherwise
        is: Rz_mean*(100/Abs(a))**(1/3)
  Z_R_ref:
    document: DIN 3990-2:1987
    clause: unconfirmed
    empirical: true
    is: (3/Rz_100)**C_ZR
    valid:
      - require: 1 <= Rz_100 <= 15
        otherwise: warn
        quantity: Z_R
        message: The relative roughness is outside the figure of the roughness factor Z_R; its formula is extended.
        evidence: recalled
        note: The ends of the figure are recalled.
    falls_with: [Rz_100]
  Z_LvR:
    title: Lubricant film factors together, at the reference stress
    unit: "1"
    per: gear
    range: [0.2, 5]
    clause: "4.8"
    alternatives:
      - when: din_method == 'b' or given(Z_L) or given(Z_v) or given(Z_R)
        document: DIN 3990-2:1987
        is: Z_L_gear*Z_v_gear*Z_R_gear
      - {when: flank_finish == 'cut' and mate(flank_finish) == 'cut', is: 0.85}
      - {when: flank_finish == 'cut' or mate(flank_finish) == 'cut', is: 0.92}
      - {when: Rz_100 > 4, is: 0.92}
      - {when: Rz_100 <= 4, is: 1.0}
    jumps:
      - at: Rz_100 == 4
        warn_below: 0.01
        when: >-
          din_method == 'part_11' and not (given(Z_L) or given(Z_v) or given(Z_R))
          and flank_finish != 'cut' and mate(flank_finish) != 'cut'
        note: Part 11 has two values only for finished flanks.
  Z_W_pairing:
    clause: "4.9"
    alternatives:
      - when: not has_hardness
        evidence: interpretation
        note: A gear whose hardness is not entered gets no credit for work hardening.
        is: "'none'"
      - when: material_class in ['St', 'V', 'GGG'] and mate(surface_hardened) and mate(Rz_flank) <= 6
        is: "'hard_mate'"
      - when: material_class in ['GTS', 'GGG(ferr)'] and mate(surface_hardened) and mate(Rz_flank) <= 6
        evidence: interpretation
        note: One public program credits GGG(ferr) and not GTS, where the reverse is recalled. Neither gets the credit.
        is: "'none'"
        valid:
          - require: false
            otherwise: note
            message: The sources differ on whether {material} work hardens, so it gets no credit; enter Z_W for one.
      - {when: otherwise, is: "'none'"}
  Z_X_ref:
    clause: unconfirmed
    table: "4.2"
    empirical: true
    alternatives:
      - {when: given(Z_X), is: Z_X}
      - {when: "material_class in ['Eh', 'IF']", is: "clamp(1.05 - 0.005*m_n, 0.9, 1)"}
      - {when: "material_class in ['NT', 'NV(nitr)', 'NV(nitrocar)']", is: "clamp(1.08 - 0.011*m_n, 0.75, 1)"}
      - {when: otherwise, is: 1}
    falls_with: [m_n]
  Z_NT:
    clause: unconfirmed
    table: "4.3"
    is: pitting_curves(Z_NT_curve, N_L)
    bounds: 1 <= Z_NT <= 1.6
    falls_with: [N_L]
  sigma_HG_ref:
    clause: unconfirmed
    formula: "4.03"
    is: sigma_Hlim*Z_LvR*Z_W_ref*Z_X_ref
