title: Tooth root stress
document: ISO 6336-3:2019
evidence: secondary
about: Cracks through the rim are not rated.

quantities:
  beta_F:
    title: Helix angle for the root
    unit: deg
    range: [0, 30]
    clause: "8.3"
    is: Min(beta, 30*deg)
  Y_beta:
    title: Helix angle factor, root stress
    unit: "1"
    range: [0.5, 2]
    clause: "8.3"
    formula: 66, 67
    is: (1 - Min(epsilon_beta, 1)*beta_F/(120*deg))/cos(beta_F)**3
    valid:
      - require: beta <= 25*deg
        otherwise: warn
        message: At this helix angle Y_beta should be confirmed by experience.
    bounds: Y_beta >= 0.75
    falls_with: [epsilon_beta]
  Y_B:
    title: Rim thickness factor
    unit: "1"
    per: gear
    range: [0.9, 5]
    bounds: Y_B > 0.996
    clause: "9.3"
    formula: 68 to 71
    cases:
      - {when: not has_rim, is: 1}
      - {when: has_rim and (given(rack) or z > 0) and s_R/h >= 1.2, is: 1}
      - when: has_rim and (given(rack) or z > 0) and s_R/h < 1.2
        is: 1.6*log(2.242*h/s_R)
        valid:
          - require: s_R > 0.5*h
            otherwise: refuse
            quantity: s_R
            message: The rim is below the least rim thickness that the method covers.
      - {when: has_rim and not given(rack) and z < 0 and s_R/m_n >= 3.5, is: 1}
      - when: has_rim and not given(rack) and z < 0 and s_R/m_n < 3.5
        is: 1.15*log(8.324*m_n/s_R)
        valid:
          - require: s_R > 1.75*m_n
            otherwise: refuse
            quantity: s_R
            message: The rim is below the least rim thickness that the method covers.
    jumps:
      - at: s_R/h == 1.2
        note: The rounded constants do not quite meet.
      - at: s_R/m_n == 3.5
        note: The curve ends just below 1.
  Y_DT:
    title: Deep tooth factor
    unit: "1"
    range: [0.5, 1.1]
    bounds: 0.7 <= Y_DT < 1.001
    clause: "10"
    formula: 72 to 74
    alternatives:
      - {when: not profile_compensates_deflection or epsilon_alphan <= 2.05 or A_pair > 4, is: 1}
      - {when: epsilon_alphan <= 2.5, is: 2.366 - 0.666*epsilon_alphan}
      - {when: epsilon_alphan > 2.5, is: 0.7}
    jumps:
      - at: A_pair == 4
        note: Only class 4 and finer earn the factor.
      - at: epsilon_alphan == 2.05 or epsilon_alphan == 2.5
        note: The rounded constants do not quite meet.
  b_F:
    title: Facewidth for the root stress
    unit: mm
    per: gear
    range: [0.2, 5000]
    clause: "5.3.3"
    note: The wider gear counts one module beyond its mate at each end of each helix.
    is: Min(b, b_eff + 2*m_n*helices)
  sigma_F0:
    title: Nominal tooth root stress
    unit: N/mm^2
    per: gear
    range: [above 0, 20000]
    clause: "5.3.3"
    formula: 3, 4
    is: F_t/(b_F*m_n)*Y_F*Y_S*Y_beta*Y_B*Y_DT
    rises_with: [F_t]
  sigma_F:
    title: Tooth root stress
    unit: N/mm^2
    per: gear
    range: [above 0, 50000]
    clause: "5.3.3"
    formula: 3, 4
    is: sigma_F0*K_A*K_gamma*K_v*K_Fbeta*K_Falpha
