title: Contact factors
document: ISO 6336-2:2019
evidence: text
about: They carry the contact stress from the pitch point to the point of the flank that governs.

inputs:
  flank_modification:
    title: Flank modification of a helical pair
    words: [none, experience, optimised]
    default: none
    help: >-
      none; experience: by the maker's practice; optimised: from a 3D load distribution analysis, with
      nearly even stress.
  Z_B_method:
    title: Reading of 6.4, for a transverse contact ratio above 2
    words: [two_pair_point, formula_17, pitch_point]
    default: two_pair_point
    help: >-
      The standard gives no formula. two_pair_point puts the whole load on the inner point of two pair
      contact; formula_17 keeps Formulae (17) and (18); pitch_point takes the stress at the pitch point.

tables:
  flank_modification_factors:
    title: Factor for flank modifications
    clause: "6.3"
    table: "3"
    keys: [flank_modification]
    columns: {factor: "1"}
    rows:
      - [optimised, 1.0]
      - [experience, 1.07]
      - [none, 1.2]

functions:
  stress_ratio:
    title: Contact stress at a point of the path over that at the pitch point
    unit: "1"
    clause: "6.3"
    formula: 17, 18
    of: [curvature]
    is: sqrt(rho_C_1*rho_C_2/(curvature*(g_T - curvature)))

quantities:
  rho_C:
    title: Radius of curvature at the pitch point
    unit: mm
    per: gear
    range: [-50000, 50000]
    clause: "12.3.2.3"
    formula: 51, 52
    evidence: secondary
    is: d_b/2*tan(alpha_wt)
  f_ZCa:
    title: Factor for flank modifications
    unit: "1"
    range: [1, 2]
    bounds: 1 <= f_ZCa <= 1.2
    announce: true
    clause: "6.3"
    table: "3"
    is: flank_modification_factors(flank_modification)
    valid:
      - when: flank_modification == 'optimised' and given(C_a_1) and given(C_a_2) and C_a_1 + C_a_2 == 0
        require: C_a_1 + C_a_2 + C_f_1 + C_f_2 > 0
        otherwise: warn
        quantity: flank_modification
        message: flank_modification is optimised, which needs a profile modification, but the entered relief is zero.
      - when: >-
          flank_modification == 'optimised' and given(helix_modification) and not given(K_Hbeta) and not
          given(F_betay) and not given(F_betax) and K_Hbeta_method == 'c' and contact_pattern != 'ideal'
        require: helix_modification != 'none'
        otherwise: warn
        quantity: flank_modification
        message: flank_modification is optimised, which needs a helix modification, but helix_modification is none.
      - when: >-
          flank_modification == 'experience' and given(C_a_1) and given(C_a_2) and C_a_1 + C_a_2 == 0 and not
          (given(K_Hbeta_method) and K_Hbeta_method == 'annex_e') and not
          (given(helix_modification) and helix_modification != 'none')
        require: C_a_1 + C_a_2 + C_f_1 + C_f_2 > 0
        otherwise: warn
        quantity: flank_modification
        message: flank_modification is experience, but the entered relief is zero and no helix modification is entered.
      - when: >-
          flank_modification == 'optimised' and not (given(helix_modification) or given(K_Hbeta) or given(F_betay)
          or given(F_betax)) and K_Hbeta_method == 'c'
        require: false
        otherwise: note
        quantity: flank_modification
        message: >-
          flank_modification is optimised, but K_Hbeta is that of unmodified teeth unless helix_modification is
          entered.
      - when: flank_modification == 'optimised' and not given(K_Hbeta) and K_Hbeta_method == 'annex_e'
        require: C_Hbeta != 0 or C_beta > 0 or C_I > 0
        limit: none
        otherwise: warn
        quantity: flank_modification
        message: flank_modification is optimised, which needs a helix modification; enter C_Hbeta, C_beta or C_I.
  M_1:
    title: Stress ratio at the pinion's inner point of single pair contact
    unit: "1"
    range: [0.1, 20]
    clause: "6.3"
    alternatives:
      - when: given(rack_2) and (epsilon_alpha <= 2 or Z_B_method == 'formula_17')
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: sqrt(rho_C_1/(rho_Na_1 - p_bt))
      - when: given(rack_2) and Z_B_method == 'two_pair_point'
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: sqrt(rho_C_1/(rho_Na_1 - 2*p_bt))
      - when: epsilon_alpha <= 2
        formula: "17"
        is: &pinion_ratio >-
          tan(alpha_wt)/sqrt((sqrt(d_Na_1**2/d_b_1**2 - 1) - 2*pi/z_1)
          *(sqrt(d_Na_2**2/d_b_2**2 - 1) - (epsilon_alpha - 1)*2*pi/z_2))
      - when: epsilon_alpha > 2 and Z_B_method == 'formula_17'
        formula: "17"
        evidence: interpretation
        note: The formula for single pair contact is kept beyond its range.
        is: *pinion_ratio
      - when: epsilon_alpha > 2 and Z_B_method == 'two_pair_point'
        clause: "6.4"
        evidence: interpretation
        note: The whole load is put on the inner point of two pair contact; the standard gives no formula.
        is: stress_ratio(rho_Na_1 - 2*p_bt)
      - when: epsilon_alpha > 2 and Z_B_method == 'pitch_point'
        clause: "6.4"
        evidence: interpretation
        note: The stress is taken at the pitch point; the standard gives no formula.
        is: 1
    jumps:
      - at: epsilon_alpha == 2
        warn_below: 0.005
        when: epsilon_beta < 1
        shows_in: [Z_B]
        note: With no single pair contact left, the decisive point moves by one base pitch.
  M_2:
    title: Stress ratio at the wheel's inner point of single pair contact
    unit: "1"
    range: [0.1, 20]
    clause: "6.3"
    alternatives:
      - when: given(rack_2) and (epsilon_alpha <= 2 or Z_B_method == 'formula_17')
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: sqrt(rho_C_1/(rho_Nf_1 + p_bt))
      - when: given(rack_2) and Z_B_method == 'two_pair_point'
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: sqrt(rho_C_1/(rho_Nf_1 + 2*p_bt))
      - when: epsilon_alpha <= 2
        formula: "18"
        is: &wheel_ratio >-
          tan(alpha_wt)/sqrt((sqrt(d_Na_2**2/d_b_2**2 - 1) - 2*pi/z_2)
          *(sqrt(d_Na_1**2/d_b_1**2 - 1) - (epsilon_alpha - 1)*2*pi/z_1))
      - when: epsilon_alpha > 2 and Z_B_method == 'formula_17'
        formula: "18"
        evidence: interpretation
        note: The formula for single pair contact is kept beyond its range.
        is: *wheel_ratio
      - when: epsilon_alpha > 2 and Z_B_method == 'two_pair_point'
        clause: "6.4"
        evidence: interpretation
        note: The wheel is treated like the pinion; the standard gives no formula.
        is: stress_ratio(rho_Na_2 - 2*p_bt)
      - when: epsilon_alpha > 2 and Z_B_method == 'pitch_point'
        clause: "6.4"
        evidence: interpretation
        note: The stress is taken at the pitch point; the standard gives no formula.
        is: 1
    jumps:
      - at: epsilon_alpha == 2
        warn_below: 0.005
        when: epsilon_beta < 1
        shows_in: [Z_D]
        note: With no single pair contact left, the decisive point moves by one base pitch.
  pitch_point_in_path:
    title: The pitch point lies in the path of contact
    type: flag
    clause: "6.3"
    is: rho_Nf_1 <= rho_C_1 <= rho_Na_1
  M_tip:
    title: Stress ratio at the tip circle next to the pitch point
    unit: "1"
    range: [1, 20]
    applies: not pitch_point_in_path
    clause: "6.3"
    evidence: interpretation
    note: The contact factor at the tip is not taken below 1.
    alternatives:
      - when: given(rack_2)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: Max(1, sqrt(rho_C_1/clamp(rho_C_1, rho_Nf_1, rho_Na_1)))
      - when: otherwise
        is: Max(1, stress_ratio(clamp(rho_C_1, rho_Nf_1, rho_Na_1)))
  Z_B:
    title: Contact factor of the pinion
    unit: "1"
    range: [1, 20]
    clause: "6.3"
    cases:
      - {when: epsilon_beta == 0 and M_1 <= 1 and pitch_point_in_path, is: 1}
      - {when: epsilon_beta == 0 and M_1 > 1, is: M_1}
      - {formula: "19", when: epsilon_beta >= 1, is: sqrt(f_ZCa)}
      - formula: "20"
        when: 0 < epsilon_beta < 1 and M_1 <= 1 and pitch_point_in_path
        is: 1 + epsilon_beta*(sqrt(f_ZCa) - 1)
      - formula: "21"
        when: 0 < epsilon_beta < 1 and M_1 > 1
        is: M_1 + epsilon_beta*(sqrt(f_ZCa) - M_1)
      - when: epsilon_beta == 0 and M_1 <= 1 and not pitch_point_in_path
        is: M_tip
      - when: 0 < epsilon_beta < 1 and M_1 <= 1 and not pitch_point_in_path
        is: M_tip + epsilon_beta*(sqrt(f_ZCa) - M_tip)
    valid:
      - when: epsilon_beta < 1
        require: epsilon_alpha <= 2
        otherwise: warn
        message: >-
          The standard has no formula for Z_B and Z_D at this contact ratio, and its readings differ by over
          30 %. The one chosen by Z_B_method is {Z_B_method}.
        clause: "6.4"
      - when: epsilon_beta >= 1
        require: epsilon_alpha <= 2
        otherwise: warn
        message: The standard has no formula for Z_B and Z_D at this contact ratio; the one for full overlap is kept.
        clause: "6.4"
      - require: pitch_point_in_path
        otherwise: note
        message: >-
          The pitch point lies outside the path of contact. Below full overlap, the adjacent tip circle takes
          its place in Z_B and Z_D.
    bounds: Z_B >= 1
  Z_D:
    title: Contact factor of the wheel
    unit: "1"
    range: [1, 20]
    clause: "6.3"
    alternatives:
      - {when: not given(rack_2) and z_2 < 0, is: 1}
      - {when: epsilon_beta == 0 and M_2 <= 1 and pitch_point_in_path, is: 1}
      - {when: epsilon_beta == 0 and M_2 > 1, is: M_2}
      - {formula: "19", when: epsilon_beta >= 1, is: sqrt(f_ZCa)}
      - formula: "22"
        when: 0 < epsilon_beta < 1 and M_2 <= 1 and pitch_point_in_path
        is: 1 + epsilon_beta*(sqrt(f_ZCa) - 1)
      - formula: "23"
        when: 0 < epsilon_beta < 1 and M_2 > 1
        is: M_2 + epsilon_beta*(sqrt(f_ZCa) - M_2)
      - when: epsilon_beta == 0 and M_2 <= 1 and not pitch_point_in_path
        is: M_tip
      - when: 0 < epsilon_beta < 1 and M_2 <= 1 and not pitch_point_in_path
        is: M_tip + epsilon_beta*(sqrt(f_ZCa) - M_tip)
    bounds: Z_D >= 1
