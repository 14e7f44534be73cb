title: Transverse load factors of Part 11
document: DIN 3990-11:1989
evidence: secondary

tables:
  transverse_factors:
    title: Transverse load factors of the finer qualities
    clause: unconfirmed
    table: "3.3"
    keys: [flank_kind, A_pair]
    interpolate: up-to
    columns: {spur: "1", helical: "1"}
    rows:
      - [hardened, 6, 1.0, 1.0]
      - [hardened, 7, 1.0, 1.1]
      - [hardened, 8, 1.1, 1.2]
      - [hardened, 9, 1.2, 1.4]
      - [other, 7, 1.0, 1.0]
      - [other, 8, 1.0, 1.1]
      - [other, 9, 1.1, 1.2]
      - [other, 10, 1.2, 1.4]

functions:
  simplified_transverse:
    title: Transverse load factor of Part 11
    symbol: K_{\alpha,11}
    unit: "1"
    clause: unconfirmed
    table: "3.3"
    of: [contact_ratio_factor]
    cases:
      - {when: pairs_share_load and beta == 0, is: "transverse_factors.spur(flank_kind, A_pair)"}
      - {when: pairs_share_load and beta > 0, is: "transverse_factors.helical(flank_kind, A_pair)"}
      - {when: not pairs_share_load and beta == 0, is: "Max(1/contact_ratio_factor**2, 1.2)"}
      - {when: not pairs_share_load and beta > 0, is: "Max(epsilon_alphan, 1.4)"}
    jumps:
      - {in: transverse_factors, note: Each quality has its own factor.}
      - {at: A_pair == 9 or A_pair == 10, note: Coarser teeth are taken not to share the load.}
      - {at: w == 100, warn_above: 0.01, note: "Lightly loaded teeth are taken not to share the load, whatever their quality."}
      - {at: beta == 0, note: Any helix angle takes the factors of helical gears.}

quantities:
  flank_kind:
    title: Kind of flanks, for the transverse load factors
    words: [hardened, other]
    applies: din_method == 'part_11'
    clause: unconfirmed
    table: "3.3"
    evidence: interpretation
    note: A pair with one surface hardened gear takes the higher factors.
    alternatives:
      - {when: surface_hardened_1 or surface_hardened_2, is: "'hardened'"}
      - {when: otherwise, is: "'other'"}
  pairs_share_load:
    title: Load and quality let the tooth pairs share the load
    type: flag
    applies: din_method == 'part_11'
    clause: unconfirmed
    table: "3.3"
    is: w > 100 and (A_pair <= 9 or (A_pair <= 10 and flank_kind == 'other'))
  K_Halpha:
    clause: unconfirmed
    cases:
      - when: din_method == 'b'
        document: DIN 3990-1:1987
        is: clamp(K_alpha, 1, epsilon_gamma/(epsilon_alpha*Z_epsilon**2))
      - {when: din_method == 'part_11', table: "3.3", is: simplified_transverse(Z_epsilon)}
    bounds: K_Halpha >= 1
  K_Falpha:
    clause: unconfirmed
    alternatives:
      - when: given(K_Halpha)
        evidence: interpretation
        note: Both factors come from one rule, so a given one for the flank also serves for the root.
        is: K_Halpha
      - when: din_method == 'b'
        document: DIN 3990-1:1987
        evidence: recalled
        is: clamp(K_alpha, 1, epsilon_gamma/(epsilon_alpha*Y_epsilon))
      - when: din_method == 'part_11'
        table: "3.3"
        note: The limit of Part 1 suggests Y_epsilon without the square; the square is the safer reading.
        is: simplified_transverse(Y_epsilon)
    bounds: K_Falpha >= 1
