title: Life factors for the root
document: ISO 6336-3:2019
evidence: secondary
about: Y_NT is the curve of the test gears; Y_N joins this gear's own static and reference limits.

inputs:
  Y_NT_1e10:
    title: Life factor for the root at 1e10 cycles
    symbol: Y_{\mathrm{NT},10}
    unit: "1"
    per: gear
    range: [0.85, 1.0]
    default: 0.85
    announce: true
    help: The lowest value is for critical service; 1.0 needs the best conditions.

tables:
  root_curves:
    title: Life factor of the test gears, up to the knee
    clause: "12.3.3"
    table: "3"
    keys: [material_class, N_L]
    interpolate: log-log
    outside: hold
    columns: {factor: "1"}
    rows:
      - [[St, V, GGG, GTS], 1e4, 2.5]
      - [[Eh, IF], 1e3, 2.5]
      - [[GG, GGG(ferr), NT, NV(nitr)], 1e3, 1.6]
      - [NV(nitrocar), 1e3, 1.1]
      - [[St, V, GGG, GTS, Eh, IF, GG, GGG(ferr), NT, NV(nitr), NV(nitrocar)], 3e6, 1.0]

quantities:
  N_F_static:
    title: Load cycles at the end of the static range, root
    unit: "1"
    per: gear
    range: [1e2, 1e5]
    clause: "5.4.4.3"
    alternatives:
      - {when: "material_class in ['St', 'V', 'GGG', 'GTS']", is: 1e4}
      - {when: otherwise, is: 1e3}
  N_F_knee:
    title: Load cycles at the knee, root
    unit: "1"
    range: [1e6, 1e8]
    clause: "5.4.4.3"
    is: 3e6
  root_regime:
    title: Life range, root
    per: gear
    words: [static, limited, long]
    clause: "5.4.4.3"
    cases:
      - {when: N_L <= N_F_static, is: "'static'"}
      - {when: N_F_static < N_L <= N_F_knee, is: "'limited'"}
      - {when: N_L > N_F_knee, is: "'long'"}
  Y_NT:
    title: Life factor of the test gears, root
    unit: "1"
    per: gear
    range: [0.3, 4]
    help: A given value multiplies the reference limit at any life.
    clause: "12.3.3"
    table: "3"
    cases:
      - {when: root_regime != 'long', is: "root_curves(material_class, N_L)"}
      - {when: root_regime == 'long' and N_L <= 1e10, is: "long_life(N_F_knee, Y_NT_1e10)"}
      - when: root_regime == 'long' and N_L > 1e10
        evidence: interpretation
        note: The curve ends at 1e10 cycles. Beyond that its last value is held.
        is: Y_NT_1e10
    bounds: 0.85 <= Y_NT <= 2.5
    falls_with: [N_L]
  Y_NT_static:
    title: Life factor of the test gears at the static stress, root
    unit: "1"
    per: gear
    range: [1, 4]
    bounds: 1 <= Y_NT_static <= 2.5
    clause: "12.3.3"
    table: "3"
    is: root_curves(material_class, N_F_static)
  exp_F:
    title: Exponent of the limited life line, root
    symbol: e_{\mathrm{F}}
    unit: "1"
    per: gear
    range: [-1, 1]
    applies: root_regime == 'limited'
    clause: "5.4.4.3"
    alternatives:
      - formula: "7"
        when: material_class in ['St', 'V', 'GGG', 'GTS']
        is: 0.4037*log10(sigma_FG_static/sigma_FG_ref)
      - {formula: "8", when: otherwise, is: 0.2876*log10(sigma_FG_static/sigma_FG_ref)}
  Y_N:
    title: Life factor of this gear, root
    unit: "1"
    per: gear
    range: [0.3, 20]
    bounds: Y_N > 0
    clause: "5.4.4.3"
    alternatives:
      - {when: given(Y_NT) or root_regime == 'long', is: Y_NT}
      - {when: root_regime == 'static', is: sigma_FG_static/sigma_FG_ref}
      - {formula: "6", when: root_regime == 'limited', is: (N_F_knee/N_L)**exp_F}
    jumps:
      - at: N_L == N_F_static
        note: The rounded exponent does not quite reach the static value.
