title: Contact stress
document: ISO 6336-2:2019
evidence: text

quantities:
  sigma_H0:
    title: Nominal contact stress at the pitch point
    unit: N/mm^2
    range: [above 0, 20000]
    clause: "5.3"
    formula: "3"
    alternatives:
      - when: given(rack_2)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: Z_H*Z_E*Z_epsilon*Z_beta*sqrt(F_t/(d_1*b_eff))
      - when: otherwise
        is: Z_H*Z_E*Z_epsilon*Z_beta*sqrt(F_t/(d_1*b_eff)*(u + 1)/u)
    rises_with: [F_t]
    valid:
      - require: beta <= 30*deg and alpha_n <= 25*deg
        otherwise: outside
        message: At this helix or pressure angle the result should be confirmed by experience.
        clause: Introduction
  sigma_Hw:
    title: Contact stress at the pitch point
    unit: N/mm^2
    range: [above 0, 50000]
    clause: "5.3"
    formula: 4, 5
    is: sigma_H0*sqrt(K_A*K_gamma*K_v*K_Hbeta*K_Halpha)
  sigma_H:
    title: Contact stress
    unit: N/mm^2
    per: gear
    range: [above 0, 50000]
    clause: "5.3"
    cases:
      - {formula: "4", when: gear == 1, is: Z_B*sigma_Hw}
      - {formula: "5", when: gear == 2, is: Z_D*sigma_Hw}
