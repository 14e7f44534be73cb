title: Reversed bending
document: ISO 6336-3:2019
evidence: secondary
about: Occasional reversal of case hardened gears (B.3) is not covered; enter Y_M for it.

inputs:
  root_loading:
    title: Loading of the root
    per: gear
    words: [pulsating, alternating]
    default: pulsating
    ordinary: [alternating]
    help: alternating for an idler or a planet.
  Y_M_method:
    title: Method for the mean stress factor
    words: [constant, annex_b]
    default: constant
  reverse_load_ratio:
    title: Lower over higher flank load
    symbol: r_{\mathrm{rev}}
    unit: "1"
    per: gear
    range: [0, 1]
    default: 1.0
    help: Used by annex_b only.
  shot_peened:
    title: The root is shot peened
    per: gear
    default: false
    help: Used by annex_b only. To raise the bending limit, set peening_credit, which implies this.

tables:
  mean_stress_ratios:
    title: Mean stress ratio of gears that are not case hardened
    clause: Annex B
    table: B.1
    keys: [material]
    columns: {reference: "1", static: "1"}
    rows:
      - [[NT, NV(nitr), NV(nitrocar)], 0.3, 0.3]
      - [IF, 0.4, 0.6]
      - [[St, V, V(carbon)], 0.3, 0.5]
      - [[St(cast), V(cast), V(cast carbon)], 0.4, 0.6]

functions:
  mean_stress_factor:
    title: Mean stress factor by Annex B
    unit: "1"
    clause: Annex B
    formula: B.1
    of: [ratio]
    is: 1/(1 - R_M*(1 - ratio)/(1 + ratio))

quantities:
  R_M:
    title: Stress ratio
    symbol: R
    unit: "1"
    per: gear
    range: [-1.2, 0]
    applies: root_loading == 'alternating' and Y_M_method == 'annex_b'
    clause: Annex B
    formula: B.2
    is: -1.2*reverse_load_ratio
    valid:
      - require: material_class not in ['GTS', 'GGG', 'GGG(ferr)', 'GG']
        otherwise: refuse
        message: Annex B has no mean stress ratio for cast iron; set Y_M_method to constant, or enter Y_M.
  M_ref:
    title: Mean stress ratio at the reference stress
    unit: "1"
    per: gear
    range: [-0.9, 1]
    applies: root_loading == 'alternating' and Y_M_method == 'annex_b'
    clause: Annex B
    table: B.1
    cases:
      - {when: material == 'Eh' and not (shot_peened or peening_credit), is: 0.8 - 0.15*Y_S}
      - {when: material == 'Eh' and (shot_peened or peening_credit), is: 0.4}
      - {when: material != 'Eh', is: mean_stress_ratios.reference(material)}
  M_static:
    title: Mean stress ratio at the static stress
    unit: "1"
    per: gear
    range: [0, 1]
    applies: root_loading == 'alternating' and Y_M_method == 'annex_b'
    clause: Annex B
    table: B.1
    cases:
      - {when: material == 'Eh' and not (shot_peened or peening_credit), is: 0.7}
      - {when: material == 'Eh' and (shot_peened or peening_credit), is: 0.6}
      - {when: material != 'Eh', is: mean_stress_ratios.static(material)}
  Y_M_ref:
    title: Mean stress factor at the reference stress
    unit: "1"
    per: gear
    range: [0.1, 1.5]
    bounds: 0 < Y_M_ref <= 1
    clause: Annex B
    alternatives:
      - {when: given(Y_M), is: Y_M}
      - {when: root_loading == 'pulsating', is: 1}
      - {when: Y_M_method == 'constant', document: "ISO 6336-5:2016", clause: "5.3.3", is: 0.7}
      - {when: Y_M_method == 'annex_b', formula: B.1, is: mean_stress_factor(M_ref)}
  Y_M_static:
    title: Mean stress factor at the static stress
    unit: "1"
    per: gear
    range: [0.1, 1.5]
    bounds: 0 < Y_M_static <= 1
    clause: Annex B
    alternatives:
      - {when: given(Y_M) or root_loading == 'pulsating', is: Y_M_ref}
      - when: Y_M_method == 'constant'
        document: ISO 6336-5:2016
        clause: "5.3.3"
        evidence: interpretation
        note: The constant for reversed load is applied at the static stress too.
        is: Y_M_ref
      - {when: Y_M_method == 'annex_b', formula: B.1, is: mean_stress_factor(M_static)}
