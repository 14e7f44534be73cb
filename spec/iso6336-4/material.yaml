title: Hardness and strength below the flank
document: ISO/TS 6336-4:2019
evidence: secondary
applies: fracture_in_scope

inputs:
  hardness_profile:
    title: Course of the hardness over depth
    per: gear
    words: [Lang, Thomas]
    default: Lang
    ordinary: [Thomas]
    announce: true
    help: Methods C1 and C2 of 7.4.
  y_HVmax:
    title: Depth of the greatest hardness
    unit: mm
    per: gear
    range: [0, 10]
    default: 0
    help: For the profile of Thomas.

functions:
  lang_hardness:
    title: Hardness at a depth, after Lang
    unit: "1"
    clause: "7.4"
    formula: 75 to 79
    of: [depth]
    is: HV_core + (HV - HV_core)*10**(-(0.0381 + 0.2662*depth/CHD)*depth/CHD)
  thomas_hardness:
    title: Hardness at a depth, after Thomas
    symbol: \mathrm{HV}
    unit: "1"
    clause: "7.4"
    formula: 80 to 93
    note: The two parabolas are rearranged.
    of: [depth]
    alternatives:
      - {when: depth < CHD, is: HV + k_HV*depth*(depth - 2*y_HVmax)}
      - {when: depth < y_core, is: HV_core + (550 - HV_core)*((y_core - depth)/(y_core - CHD))**2}
      - {when: otherwise, is: HV_core}

quantities:
  HV_core:
    title: Core hardness, Vickers
    also_called: [core hardness]
    unlabelled: all
    symbol: \mathrm{HV}_{\mathrm{core}}
    unit: "1"
    per: gear
    range: [150, 549]
    input: true
    document: ISO 18265
    clause: unconfirmed
    alternatives:
      - {when: given(HRC_core), is: rockwell_to_vickers(HRC_core)}
      - {when: otherwise, needs: [HV_core, HRC_core]}
    valid:
      - require: HV_core < 550 < HV
        otherwise: refuse
        message: The hardening depth is that at 550 HV, so the surface must be harder and the core softer.
        document: ISO/TS 6336-4:2019
        clause: "7.4"
  k_HV:
    title: Curvature of the hardness in the case
    unit: 1/mm^2
    per: gear
    range: [-1e7, 0]
    applies: hardness_profile == 'Thomas'
    clause: "7.4"
    formula: 80 to 93
    is: (550 - HV)/(CHD**2 - 2*y_HVmax*CHD)
    valid:
      - require: y_HVmax < CHD/2
        otherwise: refuse
        message: No profile of this form has its peak so deep.
  y_core:
    title: Depth at which the core hardness is reached
    unit: mm
    per: gear
    range: [0, 1e4]
    clause: "7.4"
    formula: 80 to 93
    is: CHD + (HV_core - 550)/(k_HV*(CHD - y_HVmax))
  HV_peak:
    title: Greatest hardness
    symbol: \mathrm{HV}_{\mathrm{max}}
    unit: "1"
    per: gear
    range: [550, 1e5]
    clause: "7.4"
    cases:
      - when: hardness_profile == 'Lang'
        is: HV
        valid:
          - require: Abs(lang_hardness(CHD)/550 - 1) <= 0.05
            limit: Lang's hardness at CHD is within 5 % of 550 HV
            otherwise: warn
            message: With these hardnesses Lang's profile misses 550 HV at the hardening depth; prefer Thomas.
            evidence: interpretation
            note: Five per cent is about the scatter of a hardness measurement.
      - {when: hardness_profile == 'Thomas', is: thomas_hardness(y_HVmax)}
  sigma_RSmax:
    title: Greatest compressive residual stress
    unit: N/mm^2
    per: gear
    range: [1, 3000]
    clause: unconfirmed
    formula: "70"
    note: Formulae (63) and (64) have their extreme 300 HV above the core.
    empirical: true
    is: 1.25*Min(HV_peak - HV_core, 300)
  d_BD:
    title: Diameter midway between B and D
    unit: mm
    per: gear
    range: [above 0, 1e5]
    clause: unconfirmed
    is: (diameter_at(rho_Nf + g_B, d_b) + diameter_at(rho_Nf + g_D, d_b))/2
  s_tBD:
    title: Transverse chordal thickness there, nominal
    unit: mm
    per: gear
    range: [0, 1000]
    clause: unconfirmed
    is: d_BD*sin((pi/2 + 2*x*tan(alpha_n))/z + inv(alpha_t) - inv(acos(d_b/d_BD)))
  K_800:
    title: Material factor at a tensile strength of 800 N/mm²
    unit: "1"
    per: gear
    range: [0.7, 1]
    clause: unconfirmed
    formula: "73"
    empirical: true
    is: 0.70 + 0.01*(40 - clamp(s_tBD, 10, 40))
  K_900:
    title: Material factor from a tensile strength of 900 N/mm²
    unit: "1"
    per: gear
    range: [0.9, 1.14]
    clause: unconfirmed
    formula: "74"
    empirical: true
    is: 0.90 + 0.0077*(40 - clamp(s_tBD, 10, 40))
  K_material:
    title: Material factor
    unit: "1"
    per: gear
    range: [0.1, 2]
    bounds: K_material > 0
    clause: unconfirmed
    formula: 73, 74
    empirical: true
    cases:
      - {when: R_m_core < 900, is: K_800 + (K_900 - K_800)*(R_m_core - 800)/100}
      - {when: R_m_core >= 900, is: K_900}
    valid:
      - require: material_quality != 'ML'
        otherwise: warn
        message: The strength below the flank is that of quality MQ.
