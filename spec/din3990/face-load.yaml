title: Face load factors, DIN
document: DIN 3990-11:1989
evidence: secondary
about: >-
  The misalignment follows Part 11 under both sets of methods, since the methods of Part 1 were not obtained.
  Enter K_Hbeta or F_betax where they are known.

tables:
  helix_constants:
    title: Constants for helix modifications
    clause: "3.4"
    table: "3.2"
    note: A helix correction has no constants of its own, and gets no credit.
    keys: [helix_modification]
    columns: {deflection: um*mm/N, manufacture: "1"}
    rows:
      - [[none, correction], 0.023, 1.0]
      - [end_relief, 0.016, 0.7]
      - [[crowning_fma, crowning_fma_fsh, correction_and_crowning], 0.012, 0.5]

quantities:
  A_sh:
    title: Deflection of the pinion per unit load
    symbol: A
    unit: um*mm/N
    range: [0, 0.1]
    clause: "3.4"
    table: "3.2"
    is: helix_constants.deflection(helix_modification)
    valid:
      - require: helix_modification not in ['correction', 'correction_and_crowning']
        otherwise: note
        message: A helix correction gets no credit here; enter f_sh to take it into account.
  f_sh:
    clause: "3.4"
    alternatives:
      - when: not given(bearing_span) and not given(d_sh) and not given(X_sh)
        needs: [K_Hbeta, f_sh, bearing_span]
      - when: not double_helical
        formula: "3.14"
        is: F_m/b_eff*A_sh*(Abs(B_star + X_sh - 0.3) + 0.3)*(b_eff/d_1)**2
      - when: double_helical
        formula: "3.15"
        is: F_m/b_eff*2*A_sh*(Abs(B_star + X_sh - 0.3) + 0.3)*(b_B/d_1)**2
  f_ma:
    clause: "3.4.2.4"
    is: helix_constants.manufacture(helix_modification)*Max(f_Hbeta_1, f_Hbeta_2)
  F_betax:
    clause: "3.4"
    formula: "3.09"
    note: A favourable contact pattern is one that was checked, and shows f_ma to oppose the deflection.
    cases:
      - {when: contact_pattern == 'favourable', is: Abs(1.33*f_sh - f_ma)}
      - when: contact_pattern != 'favourable'
        is: 1.33*f_sh + f_ma
        valid:
          - require: contact_pattern != 'ideal'
            otherwise: note
            message: An ideal contact pattern gets no credit here; enter F_betax to take it into account.
    valid:
      - require: w >= 100
        otherwise: warn
        message: The teeth are too lightly loaded for this estimate of K_Hbeta.
        clause: "3.4.1"
  c_gamma_beta:
    clause: "3.4.3.1"
    cases:
      - {when: din_method == 'b', document: "DIN 3990-1:1987", is: c_gamma_alpha}
      - {when: din_method == 'part_11', is: 20}
