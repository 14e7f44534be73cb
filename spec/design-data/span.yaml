title: Span
document: DIN 21773:2014
evidence: secondary
about: >-
  The standard was seen for external spur gears; the helical and internal forms are derived. The span of a ring
  is negative, and is taken over k_span tooth spaces. A helical ring has none.

quantities:
  W_k_upper:
    title: Span, thickest tooth
    symbol: W_{k,\mathrm{upper}}
    unit: mm
    per: gear
    range: [-20000, 20000]
    applies: z > 0 or beta == 0
    clause: "7"
    is: span(x_E_upper)
  W_k_lower:
    title: Span, thinnest tooth
    symbol: W_{k,\mathrm{lower}}
    unit: mm
    per: gear
    range: [-20000, 20000]
    applies: z > 0 or beta == 0
    clause: "7"
    is: span(x_E)
  d_MW:
    title: Diameter at which the anvils touch
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    applies: z > 0 or beta == 0
    clause: "7"
    is: sign(z)*sqrt(d_b**2 + ((W_k_upper + W_k_lower)/2*cos(beta_b))**2)
    valid:
      - require: d_Ff < d_MW < d_Fa
        otherwise: warn
        message: The span cannot be measured, since the anvils touch off the involute; change k_span.
  b_span:
    title: Least facewidth of one helix for the span
    unit: mm
    per: gear
    range: [0, 20000]
    applies: z > 0 or beta == 0
    evidence: recalled
    clause: unconfirmed
    is: Abs(W_k_nominal)*sin(beta_b) + (1.2 + 0.018*Abs(W_k_nominal))*cos(beta_b)
    valid:
      - require: b/helices > b_span
        otherwise: warn
        message: The span cannot be measured, since the face is too narrow; measure over balls.
  span_measurable:
    title: The span can be measured
    per: gear
    type: flag
    clause: unconfirmed
    cases:
      - {when: z > 0 or beta == 0, is: d_Ff < d_MW < d_Fa and b/helices > b_span}
      - {when: z <= 0 and beta != 0, is: false, evidence: recalled}
