title: Diametral pitch
document: ISO 21771:2007
evidence: recalled
about: The facewidth in inches, and the checks on a pair that is entered by its diametral pitch.

quantities:
  F:
    title: Net facewidth
    unit: in
    range: [0.005, 200]
    clause: unconfirmed
    scaled: true
    is: b_eff/25.4

checks:
  normal_pitch_fits_module:
    quantity: P_nd
    when: given(P_nd)
    require: Abs(module_at(P_nd)/m_n - 1) <= 0.001
    limit: m_n is within 0.1 % of the module that P_nd gives
    otherwise: refuse
    message: P_nd and m_n contradict each other; enter one of them.
    clause: unconfirmed
  transverse_pitch_fits_module:
    quantity: P_d
    when: given(P_d)
    require: Abs(module_at(P_d)/m_t - 1) <= 0.001
    limit: m_t is within 0.1 % of the module that P_d gives
    otherwise: refuse
    message: P_d contradicts m_n or P_nd; enter one of them. P_d is the transverse pitch.
    clause: unconfirmed
  facewidth_is_in_millimetres:
    quantity: b
    when: given(P_nd) or given(P_d)
    require: b_eff >= 2*m_n
    otherwise: warn
    message: The face is very narrow. A bare length is in mm, so write inches with their unit, as in 1.5 in.
    clause: unconfirmed
    evidence: interpretation
    note: A usual facewidth that is typed in inches comes out under one module.
