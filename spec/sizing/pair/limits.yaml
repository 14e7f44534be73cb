title: Limits of a sound design
document: Gear design practice
evidence: recalled
about: A candidate must also pass its rating without a warning, so the limits of its standard are not repeated here.

inputs:
  coprime: {title: The numbers of teeth have no common factor, default: false}
  b_over_m_least: {title: Least facewidth in modules, unit: "1", range: [above 0, 1000], default: 6}
  b_over_m_most: {title: Greatest facewidth in modules, unit: "1", range: [above 0, 1000], default: 30}
  epsilon_alpha_least: {title: Least transverse contact ratio, unit: "1", range: [1, 3], default: 1.2}
  zeta_most: {title: Greatest specific sliding, unit: "1", range: [above 0, 1000], default: 3}
  s_an_least: {title: Least tip thickness in modules, unit: "1", range: [0, 2], default: 0.2}
  s_an_least_hardened: {title: "Least tip thickness in modules, if case hardened", unit: "1", range: [0, 2], default: 0.4}
  c_least: {title: Least tip clearance in modules, unit: "1", range: [0, 1], default: 0.1}
  pinion_material:
    title: Material of the pinion
    words: [St, V, GTS, GGG, GGG(ferr), GG, Eh, IF, NT, NV(nitr), NV(nitrocar)]
    default: V
  wheel_material:
    title: Material of the wheel
    words: [St, V, GTS, GGG, GGG(ferr), GG, Eh, IF, NT, NV(nitr), NV(nitrocar)]
    default: V
  pinion_offset: {title: Distance of the pinion from mid-span, unit: mm, range: [-1e5, 1e5], default: 0}
  shaft_arrangement: {title: Shaft arrangement, words: [a, b, c, d, e], default: a}
  s_an_1: {title: Tip thickness of the pinion, unit: mm, range: [-100, 500]}
  s_an_2: {title: Tip thickness of the wheel, unit: mm, range: [-100, 500]}
  epsilon_alpha: {title: Transverse contact ratio, unit: "1", range: [0.1, 3.5]}
  zeta_f: {title: Specific sliding at the worse root, unit: "1", range: [-1e12, 1]}
  c_min: {title: Least tip clearance, unit: mm, range: [-200, 200]}

tables:
  width_limits:
    title: Greatest facewidth over the pinion's diameter
    document: Roloff/Matek, Maschinenelemente
    clause: unconfirmed
    evidence: secondary
    note: The irons are taken as quenched and tempered steel, and flame or induction hardening as case hardening.
    keys: [pinion_material]
    columns: {midway: "1", off_centre: "1", overhung: "1"}
    rows:
      - [St, 1.6, 1.3, 0.8]
      - [[V, GTS, GGG, GGG(ferr), GG], 1.4, 1.1, 0.7]
      - [[Eh, IF], 1.1, 0.9, 0.6]
      - [[NT, NV(nitr), NV(nitrocar)], 0.8, 0.6, 0.4]

functions:
  thinnest_tip:
    title: Least tip thickness of a material
    unit: mm
    clause: unconfirmed
    of: [hardened]
    cases:
      - {when: hardened, is: s_an_least_hardened*m_n}
      - {when: not hardened, is: s_an_least*m_n}

quantities:
  b_over_d_most:
    title: Greatest facewidth over the pinion's diameter
    unit: "1"
    range: [above 0, 10]
    input: true
    clause: unconfirmed
    alternatives:
      - {when: shaft_arrangement == 'c', is: width_limits.overhung(pinion_material)}
      - {when: pinion_offset != 0, is: width_limits.off_centre(pinion_material)}
      - {when: otherwise, is: width_limits.midway(pinion_material)}
  b_over_d_least:
    title: Least facewidth that is tried, over the pinion's diameter
    unit: "1"
    range: [0, 10]
    input: true
    clause: unconfirmed
    note: A narrow pair is a little lighter, but needs a far larger housing. That is no matter once its size is stated.
    cases:
      - {when: distance_is_stated, is: 0}
      - {when: not distance_is_stated, is: b_over_d_most/2}
  b_over_m: {title: Facewidth in modules, unit: "1", range: [above 0, 1e5], clause: unconfirmed, is: b/m_n}
  b_over_d: {title: Facewidth over the pinion's diameter, unit: "1", range: [above 0, 1e5], clause: unconfirmed, is: b/d_small}

checks:
  no_common_factor:
    quantity: z_2
    when: coprime
    require: igcd(z_1, z_2) == 1
    limit: none
    otherwise: fail
    message: The numbers of teeth have a common factor.
    clause: unconfirmed
  no_undercut:
    quantity: x_1
    require: rho_Ff_1 >= 0 and (z_2 < 0 or rho_Ff_2 >= 0)
    limit: none
    otherwise: fail
    message: A gear is undercut.
    clause: unconfirmed
  width_suits_module:
    quantity: b
    when: not (width_is_stated and module_is_stated) or given(b_over_m_least) or given(b_over_m_most)
    require: b_over_m_least - 1e-9 <= b_over_m <= b_over_m_most + 1e-9
    otherwise: fail
    message: The facewidth does not suit the module.
    clause: unconfirmed
  width_suits_pinion:
    quantity: b
    when: not (width_is_stated and module_is_stated and distance_is_stated) or given(b_over_d_most)
    require: b_over_d <= b_over_d_most + 1e-9
    otherwise: fail
    message: The pinion is too wide for its diameter.
    clause: unconfirmed
  pinion_is_wide_enough:
    quantity: b
    when: given(b_over_d_least)
    require: b_over_d >= b_over_d_least - 1e-9
    otherwise: fail
    message: The pinion is too narrow for its diameter.
    clause: unconfirmed
  pinion_tip_is_thick:
    quantity: s_an_1
    require: s_an_1 >= thinnest_tip(pinion_material == 'Eh')
    limit: none
    otherwise: fail
    message: The pinion's tip is too thin, at {s_an_1}.
    clause: unconfirmed
  wheel_tip_is_thick:
    quantity: s_an_2
    require: s_an_2 >= thinnest_tip(wheel_material == 'Eh')
    limit: none
    otherwise: fail
    message: The wheel's tip is too thin, at {s_an_2}.
    clause: unconfirmed
  contact_ratio_is_ample:
    quantity: epsilon_alpha
    require: epsilon_alpha >= epsilon_alpha_least
    otherwise: fail
    message: The transverse contact ratio is too low.
    clause: unconfirmed
  sliding_is_moderate:
    quantity: zeta_f
    require: zeta_f >= -zeta_most
    otherwise: fail
    message: The specific sliding is too high.
    clause: unconfirmed
  tips_have_clearance:
    quantity: c_min
    require: c_min >= c_least*m_n
    otherwise: fail
    message: The tip clearance is too small.
    clause: unconfirmed
