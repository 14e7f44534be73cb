title: Resonance speed
document: ISO 6336-1:2019
evidence: secondary
about: The masses follow the form that ISO/TR 6336-30:2022 uses, not the one-line approximation (30).

quantities:
  d_m:
    title: Mean diameter of the teeth
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    clause: "6.5.9"
    formula: "31"
    is: (d_a + d_f_nominal)/2
  m_star:
    title: Mass per facewidth, referred to the line of action
    unit: kg/mm
    per: gear
    range: [above 0, 1e5]
    clause: "6.5.9"
    formula: 30 to 32
    scaled: true
    alternatives:
      - when: given(d_i)
        is: pi/8*density*1e-9*Abs(1 - (d_i/d_m)**4)*d_m**4/d_b**2
      - when: z < 0
        evidence: interpretation
        note: A ring of unknown outside diameter counts as a solid disc, as in example 6 of ISO/TR 6336-30.
        is: pi/8*density*1e-9*d_m**4/d_b**2
      - when: otherwise
        is: pi/8*density*1e-9*d_m**4/d_b**2
    valid:
      - when: given(s_R)
        require: given(d_i)
        otherwise: note
        message: s_R is entered without d_i, so the mass for K_v is that of a solid disc.
  m_red:
    title: Reduced mass of the pair per facewidth
    unit: kg/mm
    range: [above 0, 1e5]
    clause: "6.5.3"
    formula: 7, 8
    alternatives:
      - when: given(rack_2)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: m_star_1
      - when: otherwise
        is: m_star_1*m_star_2/(m_star_1 + m_star_2)
  n_E1:
    title: Resonance speed of the pinion
    unit: 1/min
    range: [1, 1e7]
    clause: "6.5.3"
    formula: "6"
    scaled: true
    is: 30000/(pi*z_1)*sqrt(c_gamma_alpha/m_red)
  N:
    title: Resonance ratio
    unit: "1"
    range: [0, 50]
    clause: "6.5.3"
    formula: "9"
    is: n_1/n_E1
  N_S:
    title: Lower limit of the main resonance range
    unit: "1"
    range: [0.5, 0.85]
    clause: "6.5.3"
    formula: 10 to 12
    empirical: true
    cases:
      - {when: w >= 100, is: 0.85}
      - {when: w < 100, is: 0.5 + 0.35*sqrt(w/100)}
  speed_range:
    title: Speed range
    words: [subcritical, resonance, intermediate, supercritical]
    clause: "6.5.3"
    cases:
      - {when: N <= N_S, clause: "6.5.4", is: "'subcritical'"}
      - {when: N_S < N <= 1.15, clause: "6.5.5", is: "'resonance'"}
      - {when: 1.15 < N < 1.5, clause: "6.5.7", is: "'intermediate'"}
      - {when: N >= 1.5, clause: "6.5.6", is: "'supercritical'"}
