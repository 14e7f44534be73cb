title: Root strength, 1996
document: ISO 6336-3:1996
evidence: recalled

quantities:
  Y_S_static:
    title: Stress correction factor in the static notch sensitivity
    unit: "1"
    per: gear
    range: [0.5, 30]
    clause: unconfirmed
    evidence: secondary
    note: Seen in a public program for DIN 3990.
    cases:
      - {when: root_method == 'b', is: Y_S}
      - {when: root_method == 'c', is: Y_Sa*(0.6 + 0.4*epsilon_alphan)}
    valid:
      - when: material_class not in ['GG', 'GGG(ferr)']
        require: 1.2 <= Y_S_static <= 4.5
        otherwise: warn
        message: >-
          The stress correction factor is outside the range of the static notch sensitivity; its formula is
          extended.
        evidence: interpretation
        note: No range was seen in the standard, so this one is this project's.
  Y_deltarelT_static:
    clause: unconfirmed
    evidence: secondary
    note: Seen in a public program for DIN 3990.
    empirical: true
    cases:
      - {when: material_class == 'St', is: static_sensitivity(0.93*(200/yield_strength)**0.25)}
      - {when: "material_class in ['V', 'GGG', 'GTS']", is: static_sensitivity(0.82*(300/yield_strength)**0.25)}
      - {when: "material_class in ['Eh', 'IF']", is: 0.44*Y_S_static + 0.12}
      - {when: "material_class in ['NT', 'NV(nitr)', 'NV(nitrocar)']", is: 0.20*Y_S_static + 0.60}
      - {when: "material_class in ['GG', 'GGG(ferr)']", is: 1}
  Y_M_ref:
    clause: unconfirmed
    alternatives:
      - {when: given(Y_M), is: Y_M}
      - {when: root_loading == 'pulsating', is: 1}
      - {when: root_loading == 'alternating', document: "ISO 6336-5:1996", is: 0.7}
  Y_M_static:
    clause: unconfirmed
    evidence: interpretation
    note: The constant for reversed load is applied at the static stress too.
    is: Y_M_ref

functions:
  static_sensitivity:
    title: Static notch sensitivity of a ductile material
    unit: "1"
    clause: unconfirmed
    evidence: secondary
    of: [support]
    is: (1 + support*(Y_S_static - 1))/(1 + support)
