title: Constants of the inch edition
document: AGMA 2001-D04
evidence: secondary
about: These fits are not exact conversions of the metric ones, so the two editions differ slightly.

tables:
  alignment_curves:
    title: Constants of the mesh alignment factor, for a facewidth in inches
    clause: unconfirmed
    note: Textbooks misprint the last constant term as 0.00360.
    keys: [enclosure]
    columns: {constant: "1", linear: 1/in, square: 1/in^2}
    rows:
      - [open, 0.247, 0.0167, -0.765e-4]
      - [commercial, 0.127, 0.0158, -0.930e-4]
      - [precision, 0.0675, 0.0128, -0.926e-4]
      - [extra_precision, 0.0380, 0.0102, -0.822e-4]

functions:
  through_hardened_contact:
    title: Allowable contact stress number of through hardened steel
    symbol: \sigma_{\mathrm{ac,th}}
    unit: N/mm^2
    clause: unconfirmed
    of: [hardness]
    cases:
      - {when: agma_grade == '1', is: from_psi(322*hardness + 29100)}
      - {when: agma_grade != '1', is: from_psi(349*hardness + 34300)}
  through_hardened_bending:
    title: Allowable bending stress number of through hardened steel
    symbol: \sigma_{\mathrm{at,th}}
    unit: N/mm^2
    clause: unconfirmed
    of: [hardness]
    cases:
      - {when: agma_grade == '1', is: from_psi(77.3*hardness + 12800)}
      - {when: agma_grade != '1', is: from_psi(102*hardness + 16400)}

quantities:
  K_Hpf:
    symbol: C_{\mathrm{pf}}
    clause: unconfirmed
    empirical: true
    cases:
      - {when: F <= 1, is: q_pf - 0.025}
      - {when: 1 < F <= 17, is: q_pf - 0.0375 + 0.0125*F}
      - when: F > 17
        is: q_pf - 0.1109 + 0.0207*F - 0.000228*F**2
        valid:
          - require: F <= 40
            otherwise: refuse
            quantity: K_H
            message: The face is too wide for the empirical load distribution factor; enter K_m from an analysis.
    jumps:
      - at: F == 17
        note: The rounded constants do not quite meet.
  K_Hma:
    symbol: C_{\mathrm{ma}}
    clause: unconfirmed
    is: alignment_curve(F)
