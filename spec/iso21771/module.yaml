title: Module
document: ISO 21771:2007
evidence: recalled
about: The size of the teeth is entered as a module, or as teeth per inch of reference diameter.

functions:
  module_at:
    title: Module of a diametral pitch
    unit: mm
    clause: unconfirmed
    of: [pitch]
    is: 25.4/pitch

quantities:
  m_n:
    title: Normal module
    also_called: [module]
    unit: mm
    range: [0.05, 200]
    input: true
    help: Or enter the transverse module m_t, or a diametral pitch, P_nd or P_d.
    clause: unconfirmed
    alternatives:
      - {when: given(P_nd), is: module_at(P_nd)}
      - {when: given(P_d), is: module_at(P_d)*cos(beta)}
      - {when: given(m_t), clause: "4.2.7", formula: "2", evidence: secondary, is: m_t*cos(beta)}
      - {when: otherwise, needs: [m_n]}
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
