title: Stress cycle factors
document: AGMA 2101-D04
evidence: secondary
about: Published figures check the two general lines for a long life, and no other.

inputs:
  life_curve:
    title: Curve for a long life
    words: [general, critical]
    default: general
    ordinary: [critical]
    announce: true
    help: general is the upper edge of the standard's band, critical the lower edge for critical service.

tables:
  bending_curves:
    title: Stress cycle factor for bending of through hardened steel, from 1e3 to 3e6 cycles
    clause: unconfirmed
    keys: [HB]
    columns: {factor: "1", exponent: "1"}
    rows:
      - [160, 2.3194, -0.0538]
      - [250, 4.9404, -0.1045]
      - [400, 9.4518, -0.148]

functions:
  bending_curve:
    title: Stress cycle factor for bending at a listed hardness
    unit: "1"
    clause: unconfirmed
    of: [hardness, cycles]
    is: bending_curves.factor(hardness)*cycles**bending_curves.exponent(hardness)
  between_curves:
    title: Stress cycle factor at 1e3 cycles, between two listed hardnesses
    unit: "1"
    clause: unconfirmed
    of: [softer, harder]
    is: >-
      bending_curve(softer, 1e3)
      *(bending_curve(harder, 1e3)/bending_curve(softer, 1e3))**((HB - softer)/(harder - softer))

quantities:
  Z_N:
    title: Stress cycle factor, pitting
    unit: "1"
    per: gear
    range: [0.1, 3]
    clause: unconfirmed
    alternatives:
      - {when: material_group == 'iron_or_bronze', note: As in the next edition., is: 1}
      - {when: N_L > 1e7 and life_curve == 'general', is: 1.4488*N_L**-0.023}
      - {when: N_L > 1e7, is: 2.466*N_L**-0.056}
      - {when: material_group == 'nitrided', is: "1.249*Max(N_L, 1e4)**-0.0138"}
      - {when: otherwise, is: "2.466*Max(N_L, 1e4)**-0.056"}
    valid:
      - require: N_L <= 1e10
        otherwise: warn
        quantity: N_L
        message: The curves of the stress cycle factors are extended past their end.
      - require: N_L >= 100
        otherwise: warn
        quantity: N_L
        message: The curves of the stress cycle factors start after so few cycles; their first value is used.
        evidence: recalled
    bounds: 0 < Z_N < 1.48
    jumps:
      - at: N_L == 1e7
        note: The rounded constants do not quite meet.
  Y_N_1e3:
    title: Stress cycle factor for bending at 1e3 cycles
    symbol: Y_{\mathrm{N},10^3}
    unit: "1"
    per: gear
    range: [1, 4]
    applies: material_group == 'through_hardened' and 160 <= HB <= 400
    clause: unconfirmed
    cases:
      - {when: HB <= 250, is: "between_curves(160, 250)"}
      - {when: HB > 250, is: "between_curves(250, 400)"}
  Y_N:
    title: Stress cycle factor, bending
    unit: "1"
    per: gear
    range: [0.1, 4]
    help: >-
      Up to 3e6 cycles, the standard's figure of this factor has no curve for flame or induction hardened
      teeth, or for steel under 160 HB. Choose from its curves by the hardness of the root.
    clause: unconfirmed
    alternatives:
      - {when: material_group == 'iron_or_bronze', note: As in the next edition., is: 1}
      - {when: N_L > 3e6 and life_curve == 'general', is: 1.3558*N_L**-0.0178}
      - {when: N_L > 3e6, is: 1.6831*N_L**-0.0323}
      - {when: material_group == 'carburized', is: "6.1514*Max(N_L, 1e3)**-0.1192"}
      - {when: material_group == 'nitrided', is: "3.517*Max(N_L, 1e3)**-0.0817"}
      - {when: material_group == 'flame_or_induction' or HB < 160, needs: [Y_N]}
      - when: HB == 160 or HB == 250 or HB >= 400
        note: Harder steel takes the curve of 400 HB.
        is: bending_curve(Min(HB, 400), Max(N_L, 1e3))
      - when: otherwise
        is: Y_N_1e3*(1.04/Y_N_1e3)**(log(Max(N_L, 1e3)/1e3)/log(3e6/1e3))
    valid:
      - require: N_L <= 1e10
        otherwise: warn
        quantity: N_L
        message: The curves of the stress cycle factors are extended past their end.
      - require: N_L >= 100
        otherwise: warn
        quantity: N_L
        message: The curves of the stress cycle factors start after so few cycles; their first value is used.
        evidence: recalled
    bounds: 0 < Y_N < 3.41
    jumps:
      - at: N_L == 3e6
        note: The rounded constants do not quite meet.
      - at: HB == 160 or HB == 250 or HB == 400
        note: The listed curves end just below the 1.04 of the lines between them.

plots:
  pitting_cycle_factor:
    title: Stress cycle factor, pitting
    quantity: Z_N
    over: N_L
    span: [1e2, 1e10]
    logarithmic: both
    curves: [{material: Eh}, {material: Eh, life_curve: critical}, {material: NT}]
  bending_cycle_factor:
    title: Stress cycle factor, bending
    quantity: Y_N
    over: N_L
    span: [1e2, 1e10]
    logarithmic: both
    curves:
      - {material: V, HB: 400}
      - {material: Eh}
      - {material: V, HB: 250}
      - {material: NT}
      - {material: V, HB: 160, life_curve: critical}
