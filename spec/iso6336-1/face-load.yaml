title: Face load factors
document: ISO 6336-1:2019
evidence: secondary
about: Method C, unless K_Hbeta_method asks for another.

inputs:
  K_Hbeta_method:
    title: Method for the face load factor
    words: [c, annex_e]
    spellings: {c: [method C], annex_e: [annex E]}
    default: c
    help: annex_e works out the load along the face from both shafts and the helix modifications.
  helix_modification:
    title: Helix modification
    words: [none, crowning_fma, crowning_fma_fsh, correction, correction_and_crowning, end_relief]
    default: none
  contact_pattern:
    title: Contact pattern
    words: [unverified, favourable, ideal]
    default: unverified
    help: favourable needs a checked pattern which shows, by Figure 12, that f_ma opposes the deflection.
  bearing_span:
    title: Bearing span of the pinion shaft
    also_called: [bearing span, bearing distance]
    symbol: l
    unit: mm
    range: [1, 20000]
  d_sh:
    title: Diameter of the pinion shaft for bending
    also_called: [shaft diameter]
    unit: mm
    range: [0.5, 5000]
    help: In method C, a hollow shaft counts as solid while its bore is under half of this.
  pinion_offset:
    title: Distance from mid-span to the middle of the pinion
    symbol: s
    unit: mm
    range: [-10000, 10000]
    default: 0
    ordinary: [bearing_span/4]
    help: Positive towards the right bearing. Method C takes its size.
  pinion_stiffens_shaft:
    title: The pinion body stiffens the shaft
    default: true
    ordinary: {one_of: [false], when: pinion_offset != 0}
    help: False for a keyed or shrunk-on pinion.
  power_share:
    title: Fraction of the shaft's torque that leaves through this mesh
    symbol: k
    unit: "1"
    range: [0.01, 1]
    default: 1.0

tables:
  helix_constants:
    title: Constants for helix modifications
    clause: "7.5.3.4"
    table: "12"
    keys: [helix_modification]
    columns: {deflection: "1", manufacture: "1"}
    rows:
      - [none, 1, 1]
      - [crowning_fma, 1, 0.5]
      - [crowning_fma_fsh, 0.5, 0.5]
      - [correction, 0.1, 1]
      - [correction_and_crowning, 0.1, 0.5]
      - [end_relief, 0.7, 0.7]
  arrangement_constants:
    title: Constant K' of Figure 13
    clause: "7.5.3.5.2"
    keys: [shaft_arrangement]
    columns: {stiffened: "1", plain: "1"}
    rows:
      - [a, 0.48, 0.8]
      - [b, -0.48, -0.8]
      - [c, 1.33, 1.33]
      - [d, -0.36, -0.6]
      - [e, -0.6, -1.0]

functions:
  shaft_torsion:
    title: Shear stress of a solid shaft at the nominal torque
    unit: N/mm^2
    clause: unconfirmed
    evidence: interpretation
    note: Plain mechanics, to find a shaft diameter that was entered wrongly.
    of: [diameter]
    scaled: true
    is: 16000*T_1/(pi*diameter**3)

quantities:
  shaft_arrangement:
    title: Shaft arrangement, by the sketches of Figure 13
    words: [a, b, c, d, e]
    allowed: one of a, b, c, d, e; or between bearings (a), away from the input (b), overhung (c)
    spellings:
      a: [between bearings, straddle, straddled, straddle mounted, towards the input, towards input,
          between bearings towards the input]
      b: [away from the input, away from input, between bearings away from the input]
      c: [overhung, overhanging, cantilever, cantilevered]
    ignored: [pinion, offset]
    input: true
    ordinary: {one_of: [b, d, e], when: pinion_offset != 0}
    help: >-
      As recalled: a and b between bearings, offset towards and away from the torque input; c overhung;
      d and e an intermediate shaft that also carries a wheel.
    clause: "7.5.3.5.2"
    evidence: interpretation
    note: Without it, the pinion is overhung if its offset says so, and else takes the worse place between the bearings.
    alternatives:
      - when: given(pinion_offset) and given(bearing_span) and Abs(pinion_offset) > bearing_span/2
        is: "'c'"
        valid:
          - require: Abs(pinion_offset) <= bearing_span/2
            otherwise: warn
            message: The pinion lies outside its bearings, so it is rated as overhung, with shaft_arrangement c.
      - {when: otherwise, is: "'a'"}
  F_m:
    title: Mean tangential load
    unit: N
    range: [above 0, 1e10]
    clause: "7.2.2"
    formula: "39"
    is: F_t*K_A*K_gamma*K_v
  K_prime:
    title: Constant of the shaft arrangement
    unit: "1"
    range: [-2, 2]
    clause: "7.5.3.5.2"
    alternatives:
      - when: d_1/d_sh >= 1.15 and pinion_stiffens_shaft
        is: arrangement_constants.stiffened(shaft_arrangement)
      - when: otherwise
        is: arrangement_constants.plain(shaft_arrangement)
    valid:
      - when: given(shaft_arrangement) and shaft_arrangement != 'c' and given(pinion_offset) and given(bearing_span)
        require: Abs(pinion_offset) <= bearing_span/2
        otherwise: warn
        quantity: shaft_arrangement
        message: >-
          The pinion lies outside its bearings, but shaft_arrangement is {shaft_arrangement}; an overhung pinion is
          c.
      - when: given(shaft_arrangement) and shaft_arrangement == 'c'
        require: Abs(pinion_offset) > bearing_span/2
        otherwise: warn
        quantity: shaft_arrangement
        message: >-
          shaft_arrangement c is an overhung pinion, but pinion_offset puts it between the bearings. The offset
          counts from mid-span.
      - when: given(pinion_stiffens_shaft)
        require: d_1/d_sh >= 1.15
        otherwise: note
        quantity: pinion_stiffens_shaft
        message: The pinion is too small to stiffen its shaft, so pinion_stiffens_shaft makes no difference.
    jumps:
      - at: d_1/d_sh == 1.15
        warn_above: 0.01
        when: pinion_stiffens_shaft and pinion_offset != 0
        note: From this ratio on, the pinion counts as stiffening its shaft.
  X_sh:
    title: Share of shaft bending
    unit: "1"
    range: [-1e4, 1e4]
    clause: "7.5.3.5.2"
    formula: 59, 60
    is: K_prime*bearing_span*Abs(pinion_offset)/d_1**2*(d_1/d_sh)**4
    valid:
      - require: Abs(pinion_offset)/bearing_span < 0.3
        otherwise: warn
        message: >-
          The pinion sits too far off centre for this estimate of shaft deflection. Enter f_sh or K_Hbeta from a
          detailed analysis. For a pair, ISO 6336:2006 and 2019 have one: K_Hbeta_method annex_e.
      - require: bearing_span >= b_1
        otherwise: warn
        quantity: bearing_span
        message: The bearing span is less than the facewidth of the pinion.
        clause: unconfirmed
        evidence: interpretation
        note: Plain geometry; the standard has no such check.
      - when: bearing_span >= b_1
        require: Abs(Abs(pinion_offset) - bearing_span/2) >= b_1/2
        otherwise: warn
        quantity: pinion_offset
        message: At this offset the pinion lies where a bearing is.
        clause: unconfirmed
        evidence: interpretation
        note: Plain geometry; the standard has no such check.
      - require: d_sh <= d_a_1
        otherwise: warn
        quantity: d_sh
        message: The shaft is thicker than the tip circle of its pinion.
        clause: unconfirmed
        evidence: interpretation
        note: Plain geometry; the standard has no such check.
      - require: shaft_torsion(d_sh) <= 600
        otherwise: warn
        quantity: d_sh
        message: The shaft is too thin to carry the torque.
        clause: unconfirmed
        evidence: interpretation
        note: The limit is this project's, near the yield point in shear of a strong steel.
  B_star:
    title: Share of torsion
    unit: "1"
    range: [1, 200]
    clause: "7.5.3.5.2"
    cases:
      - {when: not double_helical, is: 1 + 2*(1 - power_share)/power_share}
      - {when: double_helical, is: 0.5 + (2 - power_share)/power_share}
  f_sh:
    title: Misalignment from deflection of pinion and shaft
    unit: um
    range: [0, 10000]
    input: true
    clause: "7.5.3.5.2"
    empirical: true
    alternatives:
      - when: not given(bearing_span) and not given(d_sh) and not given(X_sh)
        needs: [K_Hbeta, f_sh, bearing_span]
      - when: not double_helical
        formula: "59"
        is: F_m/b_eff*0.023*(Abs(B_star + X_sh - 0.3) + 0.3)*(b_eff/d_1)**2
      - when: double_helical
        formula: "60"
        is: F_m/b_eff*0.046*(Abs(B_star + X_sh - 0.3) + 0.3)*(b_B/d_1)**2
  f_sh0:
    title: Misalignment from deflection, per unit load and helix
    unit: um*mm/N
    range: [0, 100]
    document: ISO/TR 6336-30:2022
    clause: unconfirmed
    is: f_sh/(F_m/b_eff)/helices
  f_ma:
    title: Misalignment from manufacture
    unit: um
    range: [0, 10000]
    input: true
    clause: "7.5.4.4"
    formula: 64 to 66
    is: sqrt(f_Hbeta_1**2 + f_Hbeta_2**2)
  B_1:
    title: Weight of the deflection
    unit: "1"
    range: [0, 1]
    clause: "7.5.3.4"
    table: "12"
    is: helix_constants.deflection(helix_modification)
  B_2:
    title: Weight of the manufacturing misalignment
    unit: "1"
    range: [0, 1]
    clause: "7.5.3.4"
    table: "12"
    is: helix_constants.manufacture(helix_modification)
  F_betax_min:
    title: Least initial misalignment
    unit: um
    range: [0, 10000]
    clause: "7.5.3.4"
    formula: "58"
    note: The helix slope deviation is the larger of the pair.
    empirical: true
    is: Max(0.005*F_m/b_eff, 0.5*Max(f_Hbeta_1, f_Hbeta_2))
  F_betax:
    title: Initial equivalent misalignment
    unit: um
    range: [0, 20000]
    clause: "7.5.3.4"
    cases:
      - when: contact_pattern == 'unverified' and not has_further_terms
        formula: "54"
        is: Max(1.33*B_1*f_sh + B_2*f_ma, F_betax_min)
      - when: contact_pattern == 'unverified' and has_further_terms
        formula: "56"
        evidence: interpretation
        note: >-
          The sign of f_ma is not known, so it adds to the size of the other terms even where their sum is
          negative. The least misalignment of Formula (54) is kept.
        is: Max(Abs(1.33*B_1*f_sh + f_sh2 + f_ca + f_be) + f_ma, F_betax_min)
        valid:
          - require: B_2 == 1
            otherwise: note
            message: With further terms the whole of f_ma counts, whatever the helix modification.
      - when: contact_pattern == 'favourable'
        formula: "55"
        is: Max(Abs(1.33*B_1*f_sh - f_Hbeta5), F_betax_min)
      - when: contact_pattern == 'ideal'
        formula: "57"
        is: F_betax_min
  y_beta_gear:
    title: Running-in allowance for the helix, by this gear's material
    unit: um
    per: gear
    range: [0, 20000]
    clause: "7.5.3.2"
    formula: 46 to 53
    empirical: true
    cases:
      - when: running_in_group == 'soft' and v <= 5
        is: Min(320*F_betax/sigma_Hlim, F_betax)
      - when: running_in_group == 'soft' and 5 < v <= 10
        is: Min(320*F_betax/sigma_Hlim, 25600/sigma_Hlim, F_betax)
      - when: running_in_group == 'soft' and v > 10
        is: Min(320*F_betax/sigma_Hlim, 12800/sigma_Hlim, F_betax)
      - {when: running_in_group == 'iron' and v <= 5, is: 0.55*F_betax}
      - {when: running_in_group == 'iron' and 5 < v <= 10, is: "Min(0.55*F_betax, 45)"}
      - {when: running_in_group == 'iron' and v > 10, is: "Min(0.55*F_betax, 22)"}
      - {when: running_in_group == 'hard', is: "Min(0.15*F_betax, 6)"}
    jumps:
      - at: v == 5
        note: Above 5 m/s the allowance of the softer materials has an upper limit.
      - at: v == 10
        warn_below: 0.01
        when: running_in_group != 'hard'
        note: Above 10 m/s that limit is halved.
  y_beta:
    title: Running-in allowance for the helix
    unit: um
    range: [0, 20000]
    clause: "7.5.3.2"
    is: (y_beta_gear_1 + y_beta_gear_2)/2
  F_betay:
    title: Effective equivalent misalignment
    unit: um
    range: [0, 20000]
    clause: "7.5"
    formula: "45"
    is: F_betax - y_beta
  t_beta:
    title: Misalignment over twice the mean deflection
    unit: "1"
    range: [0, 1e5]
    clause: "7.5.1"
    formula: 41 to 44
    is: F_betay*c_gamma_beta/(2*F_m/b_eff)
  K_Hbeta:
    title: Face load factor, flank
    unit: "1"
    range: [1, 1000]
    help: Enter K_Hbeta, or f_sh, or bearing_span with d_sh.
    clause: "7.5.1"
    formula: 41 to 44
    cases:
      - {when: K_Hbeta_method == 'c' and t_beta < 1, is: 1 + t_beta}
      - when: K_Hbeta_method == 'c' and t_beta >= 1
        is: 2*sqrt(t_beta)
        valid:
          - require: false
            otherwise: note
            message: The misalignment is so large that only part of the face carries load.
      - {when: K_Hbeta_method == 'annex_e', clause: Annex E, is: K_Hbeta_E}
    valid:
      - when: K_Hbeta_method == 'c' and surface_hardened_1
        require: b_eff/d_1 <= 1.2
        otherwise: warn
        message: >-
          So wide a surface hardened pinion calls for a detailed analysis of the load distribution. Enter K_Hbeta
          from it. For a pair, ISO 6336:2006 and 2019 have one: K_Hbeta_method annex_e.
        clause: "7.3.1"
      - when: K_Hbeta_method == 'c' and not surface_hardened_1
        require: b_eff/d_1 <= 1.5
        otherwise: warn
        message: >-
          So wide a pinion calls for a detailed analysis of the load distribution. Enter K_Hbeta from it.
          For a pair, ISO 6336:2006 and 2019 have one: K_Hbeta_method annex_e.
        clause: "7.3.1"
    bounds: K_Hbeta >= 1
    rises_with: [t_beta]
  b_over_h:
    title: Facewidth over tooth depth
    symbol: \lambda_{b/h}
    unit: "1"
    range: [3, 10000]
    clause: "7.6"
    is: Max(3, Min(b_helix_1/h_1, b_helix_2/h_2))
  N_F:
    title: Exponent of the face load factor for the root
    unit: "1"
    range: [0, 1]
    bounds: 0.69 < N_F < 1
    clause: "7.6"
    formula: "72"
    is: b_over_h**2/(1 + b_over_h + b_over_h**2)
  K_Fbeta:
    title: Face load factor, root
    unit: "1"
    range: [1, 1000]
    clause: "7.6"
    formula: "71"
    is: K_Hbeta**N_F
    bounds: 1 <= K_Fbeta <= K_Hbeta
