title: Tooth root of marine gears
document: IACS UR M56
evidence: text

inputs:
  occasional_reversal:
    title: A part load is reversed now and then
    per: gear
    default: false
    ordinary: {one_of: [true], when: marine_service == 'main' and gear == 2}
    help: true for the main wheel of a reversing gearbox.

quantities:
  Y_F:
    clause: "3.3"
    is: 6*(h_Fe/m_n)*cos(alpha_Fen)/((s_Fn/m_n)**2*cos(alpha_n))
    valid:
      - require: alpha_n <= 25*deg and beta <= 30*deg
        otherwise: outside
        message: At these angles the rule wants the root's rating confirmed by experience, as by method A.
        clause: "3.1"
      - when: has_rim
        require: s_R > 3.5*m_n
        otherwise: outside
        quantity: s_R
        message: The rim is thinner than the rule's root rating presumes, though its Y_B is applied.
        clause: "3.1"
    bounds: Y_F > 0
  Y_beta:
    clause: "3.5"
    is: 1 - Min(epsilon_beta, 1)*beta_F/(120*deg)
    bounds: 0.75 <= Y_beta <= 1
    falls_with: [epsilon_beta, beta_F]
  Y_DT:
    clause: "3.7"
    alternatives:
      - {when: epsilon_alphan <= 2.05 or A_pair > 4, is: 1}
      - {when: epsilon_alphan <= 2.5, is: 2.366 - 0.666*epsilon_alphan}
      - {when: epsilon_alphan > 2.5, is: 0.7}
    bounds: 0.7 <= Y_DT < 1.001
    jumps:
      - at: A_pair == 4
        note: Only class 4 and finer earn the factor.
      - at: epsilon_alphan == 2.05 or epsilon_alphan == 2.5
        note: The rounded constants do not quite meet.
  Y_d:
    title: Design factor
    unit: "1"
    per: gear
    range: [0.1, 1.5]
    clause: "3.9"
    note: The rule gives no value for the stress of a shrink fit, which this factor should cover too.
    alternatives:
      - {when: root_loading == 'alternating', is: 0.7}
      - {when: occasional_reversal, is: 0.9}
      - {when: otherwise, is: 1.0}
    bounds: 0.7 <= Y_d <= 1
  Y_M_ref:
    clause: "3.2.2"
    note: The design factor takes the place of ISO's mean stress factor.
    alternatives:
      - {when: given(Y_M), is: Y_M}
      - {when: otherwise, is: Y_d}
    bounds: 0 < Y_M_ref <= 1
  Y_M_static:
    clause: "3.2.2"
    is: Y_M_ref
    bounds: 0 < Y_M_static <= 1
  Y_RrelT_ref:
    clause: "3.12"
    empirical: true
    alternatives:
      - when: not given(Y_RrelT) and material_class in ['NT', 'NV(nitr)', 'NV(nitrocar)'] and Rz_root >= 1
        note: ISO 6336-3 has the exponent 0.005. Check this one against the official print.
        is: 4.299 - 3.259*(Rz_root + 1)**0.0058
        valid:
          - require: Rz_root <= 40
            otherwise: warn
            message: The fillet is rougher than the surface factor covers; its formula is extended.
      - {when: otherwise, is: inherited(Y_RrelT_ref)}
    valid:
      - require: material_class not in ['GTS', 'GGG', 'GGG(ferr)', 'GG']
        limit: none
        otherwise: outside
        quantity: material
        message: The rule has no root factors for cast iron; those of ISO 6336-3 are used.
      - require: material_class != 'St'
        limit: none
        otherwise: note
        quantity: material
        message: The rule has no notch sensitivity for normalized steel; that of ISO 6336-3 is used.
        clause: "3.11"
    bounds: 0 < Y_RrelT_ref <= 1.12
    jumps:
      - at: Rz_root == 1
        shows_in: [Y_RrelT]
        note: The curve does not start from the constant for smoother roots.
