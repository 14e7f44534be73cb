title: Diametral pitch
document: ISO 21771:2007
evidence: recalled
about: The size of the teeth is entered as a module, or as teeth per inch of reference diameter.

quantities:
  m_n:
    input: true
    help: Or enter a diametral pitch, P_nd or P_d.
    clause: unconfirmed
    alternatives:
      - {when: given(P_nd), is: module_at(P_nd)}
      - {when: given(P_d), is: module_at(P_d)*cos(beta)}
      - {when: otherwise, needs: [m_n, P_nd, P_d]}
  P_nd:
    title: Normal diametral pitch
    also_called: [diametral pitch, DP]
    unit: 1/in
    range: [0.127, 508]
    input: true
    clause: unconfirmed
    scaled: true
    is: 25.4/m_n
  P_d:
    title: Transverse diametral pitch
    also_called: [diametral pitch, DP]
    unit: 1/in
    range: [0.06, 508]
    input: true
    clause: unconfirmed
    scaled: true
    is: 25.4/m_t
  F:
    title: Net facewidth
    unit: in
    range: [0.005, 200]
    clause: unconfirmed
    scaled: true
    is: b_eff/25.4

functions:
  module_at:
    title: Module of a diametral pitch
    unit: mm
    clause: unconfirmed
    of: [pitch]
    is: 25.4/pitch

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
