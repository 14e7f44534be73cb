title: Pitting, 1996
document: ISO 6336-2:1996
evidence: recalled

quantities:
  Z_beta:
    clause: unconfirmed
    evidence: secondary
    note: Seen in a public program for DIN 3990.
    is: sqrt(cos(beta))
    bounds: 0 < Z_beta <= 1
    falls_with: [beta]
  Z_W_pairing:
    words: [none, hard_mate]
    clause: unconfirmed
    alternatives:
      - when: not has_hardness
        evidence: interpretation
        note: A gear whose hardness is not entered gets no credit for work hardening.
        is: "'none'"
      - when: material_class in ['St', 'V', 'GGG', 'GTS'] and mate(surface_hardened) and mate(Rz_flank) <= 6
        is: "'hard_mate'"
      - {when: otherwise, is: "'none'"}
  Z_W_ref:
    clause: unconfirmed
    evidence: secondary
    note: Seen in a public program for DIN 3990.
    alternatives:
      - {when: given(Z_W), is: Z_W}
      - {when: Z_W_pairing == 'hard_mate', is: 1.2 - (HB_W - 130)/1700}
      - {when: otherwise, is: 1}
    jumps:
      - at: mate(Rz_flank) == 6
        warn_below: 0.01
        when: not given(Z_W) and Z_W_pairing == 'hard_mate'
        note: A rougher mate earns no credit at all.
  Z_W_static:
    clause: unconfirmed
    note: One value serves at any life.
    is: Z_W_ref
