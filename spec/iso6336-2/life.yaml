title: Life factors for pitting
document: ISO 6336-2:2019
evidence: text
about: >-
  Z_NT is the curve of the test gears. Z_N is that of this gear: in the limited life range it joins the
  gear's own static and reference limits (ISO/TR 6336-30:2022, 4.2.5).

inputs:
  limited_pitting:
    title: Some pitting is accepted
    default: false
  Z_NT_1e10:
    title: Life factor for pitting at 1e10 cycles
    symbol: Z_{\mathrm{NT},10}
    unit: "1"
    per: gear
    range: [0.85, 1.0]
    default: 0.85
    announce: true
    help: The lowest value is for critical service; 1.0 needs the best lubrication, material and manufacture.

tables:
  pitting_curves:
    title: Life factor of the test gears, up to the knee
    clause: "11.3"
    table: "5"
    keys: [Z_NT_curve, N_L]
    interpolate: log-log
    outside: hold
    columns: {factor: "1"}
    rows:
      - [1, 6e5, 1.6]
      - [1, 1e7, 1.3]
      - [1, 1e9, 1.0]
      - [2, 1e5, 1.6]
      - [2, 5e7, 1.0]
      - [3, 1e5, 1.3]
      - [3, 2e6, 1.0]
      - [4, 1e5, 1.1]
      - [4, 2e6, 1.0]
  pitting_ranges:
    title: Ends of the limited life range
    clause: "5.4.4.3"
    keys: [Z_NT_curve]
    columns: {static: "1", knee: "1"}
    rows:
      - [1, 6e5, 1e9]
      - [2, 1e5, 5e7]
      - [[3, 4], 1e5, 2e6]

functions:
  long_life:
    title: Life factor beyond the knee
    unit: "1"
    clause: "11.3"
    table: "5"
    evidence: interpretation
    note: The curve ends at 1e10 cycles. Beyond that its last value is held.
    of: [knee, final]
    is: final**(log10(Min(N_L, 1e10)/knee)/log10(1e10/knee))

quantities:
  Z_NT_curve:
    title: Curve of Figure 6
    symbol: i_{\mathrm{NT}}
    unit: "1"
    type: integer
    per: gear
    range: [1, 4]
    clause: "11.3"
    table: "5"
    cases:
      - {when: "material_class in ['St', 'V', 'GGG', 'GTS', 'Eh', 'IF'] and limited_pitting", is: 1}
      - {when: "material_class in ['St', 'V', 'GGG', 'GTS', 'Eh', 'IF'] and not limited_pitting", is: 2}
      - {when: "material_class in ['GG', 'GGG(ferr)', 'NT', 'NV(nitr)']", is: 3}
      - {when: material_class == 'NV(nitrocar)', is: 4}
  N_H_static:
    title: Load cycles at the end of the static range, pitting
    unit: "1"
    per: gear
    range: [1e3, 1e6]
    clause: "5.4.4.3"
    is: pitting_ranges.static(Z_NT_curve)
  N_H_knee:
    title: Load cycles at the knee, pitting
    unit: "1"
    per: gear
    range: [1e6, 5e9]
    clause: "5.4.4.3"
    is: pitting_ranges.knee(Z_NT_curve)
  pitting_regime:
    title: Life range, pitting
    per: gear
    words: [static, limited, long]
    clause: "5.4.4.3"
    cases:
      - {when: N_L <= N_H_static, is: "'static'"}
      - {when: N_H_static < N_L <= N_H_knee, is: "'limited'"}
      - {when: N_L > N_H_knee, is: "'long'"}
  Z_NT:
    title: Life factor of the test gears, pitting
    unit: "1"
    per: gear
    range: [0.3, 3]
    help: A given value multiplies the reference limit at any life.
    clause: "11.3"
    table: "5"
    cases:
      - {when: pitting_regime != 'long', is: "pitting_curves(Z_NT_curve, N_L)"}
      - {when: pitting_regime == 'long' and N_L <= 1e10, is: "long_life(N_H_knee, Z_NT_1e10)"}
      - when: pitting_regime == 'long' and N_L > 1e10
        evidence: interpretation
        note: The curve ends at 1e10 cycles. Beyond that its last value is held.
        is: Z_NT_1e10
        valid:
          - require: N_L <= 1e10
            otherwise: note
            message: The life curves end before this number of cycles; Z_NT and Y_NT are held at their last value.
    bounds: 0.85 <= Z_NT <= 1.6
    falls_with: [N_L]
  Z_NT_static:
    title: Life factor of the test gears at the static stress, pitting
    unit: "1"
    per: gear
    range: [1, 3]
    bounds: 1 <= Z_NT_static <= 1.6
    clause: "11.3"
    table: "5"
    is: pitting_curves(Z_NT_curve, N_H_static)
  exp_H:
    title: Exponent of the limited life line, pitting
    symbol: e_{\mathrm{H}}
    unit: "1"
    per: gear
    range: [-1, 1]
    applies: pitting_regime == 'limited'
    clause: "5.4.4.3"
    cases:
      - formula: "8"
        when: (Z_NT_curve == 1 and N_L <= 1e7) or Z_NT_curve == 2
        is: 0.3705*log10(sigma_HG_static/sigma_HG_ref)
      - formula: "10"
        when: Z_NT_curve == 1 and N_L > 1e7
        is: 0.2791*log10(sigma_HG_static/sigma_HG_ref)
      - formula: 13, 15
        when: Z_NT_curve >= 3
        is: 0.7686*log10(sigma_HG_static/sigma_HG_ref)
    jumps:
      - at: N_L == 1e7
        note: With limited pitting, the curve has two slopes.
  Z_N:
    title: Life factor of this gear, pitting
    unit: "1"
    per: gear
    range: [0.3, 5]
    bounds: Z_N > 0
    clause: "5.4.4.3"
    alternatives:
      - {when: given(Z_NT) or pitting_regime == 'long', is: Z_NT}
      - {when: pitting_regime == 'static', clause: "5.4.3", is: sigma_HG_static/sigma_HG_ref}
      - {formula: "7", when: Z_NT_curve == 1 and N_L <= 1e7, is: (3e8/N_L)**exp_H}
      - {formula: "9", when: Z_NT_curve == 1, is: (N_H_knee/N_L)**exp_H}
      - {formula: "11", when: Z_NT_curve == 2, is: (N_H_knee/N_L)**exp_H}
      - {formula: "12", when: Z_NT_curve == 3, is: (N_H_knee/N_L)**exp_H}
      - {formula: "14", when: Z_NT_curve == 4, is: (N_H_knee/N_L)**exp_H}
    jumps:
      - at: N_L == 1e7
        note: With limited pitting, the two parts of the curve do not meet.
      - at: N_L == N_H_static
        note: The rounded exponent does not quite reach the static value.
