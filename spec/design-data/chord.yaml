title: Tooth thickness and chord
document: Involute geometry
evidence: recalled

functions:
  arc_thickness:
    title: Normal tooth thickness on the reference cylinder
    unit: mm
    clause: unconfirmed
    of: [shift]
    is: m_n*(pi/2 + 2*shift*tan(alpha_n))
  thickness_at:
    title: Normal tooth thickness at a diameter
    unit: mm
    clause: unconfirmed
    of: [diameter, shift]
    is: >-
      diameter*(arc_thickness(shift)/(z*m_n) + inv(alpha_t) - inv(acos(d_b/diameter)))
      *cos(atan(tan(beta)*diameter/d))
  chord_of:
    title: Chord on the reference cylinder
    unit: mm
    clause: unconfirmed
    of: [shift]
    is: d_chord*sin(arc_thickness(shift)/d_chord)

quantities:
  s_n:
    title: Normal tooth thickness, nominal
    symbol: s_{\mathrm{n}}
    unit: mm
    per: gear
    range: [-1000, 2000]
    clause: unconfirmed
    is: arc_thickness(x)
  s_n_upper:
    title: Normal tooth thickness, thickest tooth
    symbol: s_{\mathrm{n,upper}}
    unit: mm
    per: gear
    range: [-1000, 2000]
    clause: unconfirmed
    is: arc_thickness(x_E_upper)
  s_n_lower:
    title: Normal tooth thickness, thinnest tooth
    symbol: s_{\mathrm{n,lower}}
    unit: mm
    per: gear
    range: [-1000, 2000]
    clause: unconfirmed
    is: arc_thickness(x_E)
  s_an_upper:
    title: Greatest tooth thickness at the tip
    symbol: s_{\mathrm{an,upper}}
    unit: mm
    per: gear
    range: [-1000, 2000]
    clause: unconfirmed
    alternatives:
      - when: given(rack)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: rack_thickness(h_a_rack, x_E_upper)
      - when: otherwise
        is: thickness_at(d_a + A_da, x_E_upper)
    valid:
      - require: (d_a + A_da)/d_b > 1
        otherwise: refuse
        message: The allowance A_da takes the tip inside the base circle.
  s_an_lower:
    title: Least tooth thickness at the tip
    symbol: s_{\mathrm{an,lower}}
    unit: mm
    per: gear
    range: [-1000, 2000]
    clause: unconfirmed
    alternatives:
      - when: given(rack)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: rack_thickness(h_a_rack, x_E)
      - when: otherwise
        is: thickness_at(d_a, x_E)
  d_chord:
    title: Diameter of curvature of the normal section
    symbol: d_{\mathrm{c}}
    unit: mm
    per: gear
    range: [-1e6, 1e6]
    clause: unconfirmed
    is: d/cos(beta)**2
  chord_measurable:
    title: The chord can be measured
    per: gear
    type: flag
    clause: unconfirmed
    alternatives:
      - when: given(rack)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: h_Ff_rack < 0 < h_Fa_rack
      - when: otherwise
        is: d_Ff < d < d_Fa
  s_chord:
    title: Chord, nominal
    symbol: s_{\mathrm{c}}
    unit: mm
    per: gear
    range: [-1000, 2000]
    clause: unconfirmed
    alternatives:
      - when: given(rack)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: s_n
      - when: otherwise
        is: chord_of(x)
    valid:
      - require: d_Ff < d < d_Fa
        otherwise: warn
        message: The chord cannot be measured, since the reference circle lies off the involute.
  s_chord_upper:
    title: Chord, thickest tooth
    symbol: s_{\mathrm{c,upper}}
    unit: mm
    per: gear
    range: [-1000, 2000]
    clause: unconfirmed
    alternatives:
      - when: given(rack)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: s_n_upper
      - when: otherwise
        is: chord_of(x_E_upper)
  s_chord_lower:
    title: Chord, thinnest tooth
    symbol: s_{\mathrm{c,lower}}
    unit: mm
    per: gear
    range: [-1000, 2000]
    clause: unconfirmed
    alternatives:
      - when: given(rack)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: s_n_lower
      - when: otherwise
        is: chord_of(x_E)
  h_chord:
    title: Depth of the chord below the mean tip
    symbol: h_{\mathrm{c}}
    unit: mm
    per: gear
    range: [-1000, 2000]
    clause: unconfirmed
    alternatives:
      - when: given(rack)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: h_a_rack
      - when: otherwise
        is: (d_a + A_da/2 - d)/2 + d_chord/2*(1 - cos(s_n/d_chord))
