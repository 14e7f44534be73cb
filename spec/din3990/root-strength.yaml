title: Root strength, DIN
document: DIN 3990-3:1987
evidence: secondary

quantities:
  Y_NT:
    clause: unconfirmed
    note: Beyond the knee it stays at 1.
    is: root_curves(material_class, N_L)
    bounds: 1 <= Y_NT <= 2.5
    falls_with: [N_L]
  Y_deltarelT_ref:
    clause: unconfirmed
    empirical: true
    alternatives:
      - {when: given(Y_deltarelT), is: Y_deltarelT}
      - {when: din_method == 'b', is: (1 + sqrt(rho_prime*chi_star))/(1 + sqrt(1.2*rho_prime))}
      - {when: q_s >= 1.5, document: "DIN 3990-11:1989", clause: "5.6", is: 1}
      - {when: q_s < 1.5, document: "DIN 3990-11:1989", clause: "5.6", is: 0.95}
    jumps:
      - at: q_s == 1.5
        warn_above: 0.01
        when: din_method == 'part_11' and not given(Y_deltarelT)
        note: Part 11 has two values only.
  Y_deltarelT_static:
    clause: unconfirmed
    empirical: true
    cases:
      - {when: material == 'St', is: static_sensitivity(0.93*(200/yield_strength)**0.25)}
      - {when: "material_class in ['V', 'GGG']", is: static_sensitivity(0.82*(300/yield_strength)**0.25)}
      - {when: "material_class in ['Eh', 'IF']", is: 0.44*Y_S_static + 0.12}
      - {when: "material_class in ['NT', 'NV(nitr)', 'NV(nitrocar)']", is: 0.20*Y_S_static + 0.60}
      - {when: "material_class in ['GG', 'GGG(ferr)']", is: 1}
      - when: material == 'St(cast)'
        <<: &sixth_line
          evidence: interpretation
          note: >-
            One public program has a sixth line, for cast steel. It may be meant for GTS, so both take the lower
            of that line and their usual form.
          valid:
            - require: false
              otherwise: note
              message: The sources differ on the static notch sensitivity of {material}; the lower value is used.
        is: Min(static_sensitivity(0.93*(200/yield_strength)**0.25), 0.07*Y_S_static + 0.86)
      - when: material == 'GTS'
        <<: *sixth_line
        is: Min(static_sensitivity(0.82*(300/yield_strength)**0.25), 0.07*Y_S_static + 0.86)
  Y_RrelT_ref:
    clause: unconfirmed
    note: GTS is treated like V.
    empirical: true
    alternatives:
      - {when: given(Y_RrelT), is: Y_RrelT}
      - {when: din_method == 'part_11' and Rz_root <= 16, document: "DIN 3990-11:1989", is: 1}
      - {when: din_method == 'part_11', document: "DIN 3990-11:1989", is: 0.9}
      - {when: "material_class in ['V', 'GGG', 'GTS', 'Eh', 'IF'] and Rz_root < 1", is: 1.12}
      - {when: "material_class in ['V', 'GGG', 'GTS', 'Eh', 'IF']", is: 1.674 - 0.529*(Rz_root + 1)**0.1}
      - {when: material_class == 'St' and Rz_root < 1, is: 1.07}
      - {when: material_class == 'St', is: 5.306 - 4.203*(Rz_root + 1)**0.01}
      - {when: Rz_root < 1, is: 1.025}
      - {when: otherwise, is: 4.299 - 3.259*(Rz_root + 1)**0.005}
    valid:
      - when: not given(Y_RrelT) and din_method == 'b'
        require: Rz_root <= 40
        otherwise: warn
        message: The fillet is rougher than the surface factor covers; its formula is extended.
      - when: not given(Y_RrelT) and din_method == 'part_11'
        require: Rz_root <= 40
        otherwise: warn
        message: The fillet is rougher than the surface factor covers.
        evidence: interpretation
        note: The limit is that of method B.
    jumps:
      - {at: Rz_root == 1, note: The curves do not start from the constants for smoother roots.}
      - at: Rz_root == 16
        warn_below: 0.01
        when: din_method == 'part_11' and not given(Y_RrelT)
        note: Part 11 has two values only.
