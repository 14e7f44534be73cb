title: Case depth of carburized gears
document: ISO 6336-5:2016
evidence: secondary
about: A recommendation. It changes no stress limit, but the limits of Table 1 assume enough case depth.
applies: material == 'Eh'

inputs:
  CHD:
    title: Case hardening depth
    also_called: [case depth]
    unlabelled: all
    symbol: \mathrm{CHD}
    unit: mm
    per: gear
    range: [0.01, 20]
    help: To 550 HV, on the finished flank. Enter the least that the drawing allows.

quantities:
  CHD_Hopt:
    title: Best case depth for the flank
    symbol: \mathrm{CHD}_{\mathrm{H,opt}}
    unit: mm
    per: gear
    range: [0, 50]
    clause: "5.6.2"
    note: The two lines of Figure 17, which meet at a module of 10 mm.
    cases:
      - {when: m_n <= 10, is: 0.15*m_n}
      - {when: m_n > 10, is: 0.083*m_n + 0.67}
    rises_with: [m_n]
  CHD_Fopt:
    title: Least of the best case depths for the root
    symbol: \mathrm{CHD}_{\mathrm{F,opt}}
    unit: mm
    per: gear
    range: [0, 50]
    clause: "5.6.2"
    formula: "3"
    note: The range reaches to twice this depth.
    is: 0.1*m_n
  U_CHD:
    title: Constant of the hardening process
    symbol: U_{\mathrm{H}}
    unit: N/mm^2
    per: gear
    range: [1e4, 1e5]
    clause: "5.6.2"
    formula: "4"
    cases:
      - {when: material_quality != 'ML', is: 66000}
      - {when: material_quality == 'ML', is: 44000}
  CHD_c:
    title: Least case depth against case crushing
    symbol: \mathrm{CHD}_{\mathrm{c}}
    unit: mm
    per: gear
    range: [0, 1e4]
    clause: "5.6.2"
    formula: "4"
    alternatives:
      - when: given(rack_2)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: sigma_H*d_w_1*sin(alpha_wt)/(U_CHD*cos(beta_b))
      - when: otherwise
        is: sigma_H*d_w_1*sin(alpha_wt)/(U_CHD*cos(beta_b))*z_2/(z_1 + z_2)
    valid:
      - require: sigma_H <= 1400
        otherwise: note
        message: The depth against case crushing is not validated at so high a contact stress.
  CHD_max:
    title: Greatest case depth
    symbol: \mathrm{CHD}_{\mathrm{max}}
    unit: mm
    per: gear
    range: [0, 6]
    clause: "5.6.2"
    is: Min(0.4*m_n, 6)
  CHD_rec:
    title: Recommended case depth
    symbol: \mathrm{CHD}_{\mathrm{rec}}
    unit: mm
    per: gear
    range: [0, 1e4]
    clause: "5.6.2"
    evidence: interpretation
    note: >-
      The clause has one depth for each kind of damage, and at least 0.3 mm. The greatest of them is taken.
      Only that against case crushing may pass the upper limit.
    is: Max(Min(Max(CHD_Hopt, CHD_Fopt, 0.3), CHD_max), CHD_c)

checks:
  case_is_deep_enough:
    quantity: CHD
    when: given(CHD) and material == 'Eh'
    require: CHD >= 0.995*CHD_rec
    otherwise: warn
    message: The case is thinner than recommended, so the stress limits may not be reached.
    clause: "5.6.2"
    note: The margin allows for a depth that was rounded.
  case_is_not_too_deep:
    quantity: CHD
    when: given(CHD) and material == 'Eh'
    require: CHD <= CHD_max
    otherwise: warn
    message: The case is deeper than recommended for this module.
    clause: "5.6.2"
