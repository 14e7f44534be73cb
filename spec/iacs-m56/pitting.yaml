title: Pitting of marine gears
document: IACS UR M56
evidence: text
about: >-
  The rule writes the contact ratio with the tip diameters. Here it keeps the active diameters of ISO 21771, which differ
  only for a chamfered tip or an undercut root.

functions:
  marine_contact_factor:
    title: Contact factor below full overlap
    unit: "1"
    clause: "2.3"
    of: [ratio]
    is: Max(1, ratio - epsilon_beta*(ratio - 1))

plots:
  velocity_factor:
    title: Velocity factor
    quantity: Z_v_ref
    over: v
    span: [0.5, 60]
    logarithmic: x
    curves: [{sigma_Hlim: 850}, {sigma_Hlim: 1000}, {sigma_Hlim: 1200}]

quantities:
  Z_B:
    clause: "2.3"
    cases:
      - {when: epsilon_beta >= 1, is: 1}
      - {when: epsilon_beta < 1, is: marine_contact_factor(M_1)}
    valid:
      - when: epsilon_beta < 1
        require: epsilon_alpha <= 2
        otherwise: warn
        message: >-
          The rule has no formula for Z_B and Z_D at this contact ratio, and its readings differ by over 30 %. The one
          chosen by Z_B_method is {Z_B_method}.
      - when: epsilon_beta < 1
        require: pitch_point_in_path
        otherwise: warn
        message: The pitch point lies outside the path of contact, for which ISO 6336-2 can give a higher Z_B or Z_D.
        document: ISO 6336-2:2019
        clause: "6.3"
    bounds: Z_B >= 1
  Z_D:
    clause: "2.3"
    cases:
      - {when: z_2 < 0 or epsilon_beta >= 1, is: 1}
      - {when: z_2 > 0 and epsilon_beta < 1, is: marine_contact_factor(M_2)}
    bounds: Z_D >= 1
  Z_v_ref:
    clause: "2.10"
    empirical: true
    is: C_Zv + 2*(1.0 - C_Zv)/sqrt(0.8 + 32/v)
    valid:
      - require: 0.5 <= v <= 60
        otherwise: warn
        quantity: Z_v
        message: The pitch line velocity is outside the figure of the velocity factor Z_v; its formula is extended.
        document: ISO 6336-2:2019
        clause: "12.3.2.2.3"
        evidence: recalled
        note: The ends of the figure are recalled.
    bounds: 0.849 < Z_v_ref < 1.19
    rises_with: [v]
  Rz_H:
    clause: "2.11"
    applies: Z_W_pairing == 'hard_mate'
    empirical: true
    is: >-
      clamp(mate(Rz_flank)*(10/rho_red)**0.33*(mate(Rz_flank)/Rz_flank)**0.66/(v*nu_40/1500)**0.33, 3, 16)
  Z_W_ref:
    clause: "2.11"
    note: The rule has no formula for a ductile iron wheel.
    empirical: true
    alternatives:
      - {when: given(Z_W), is: Z_W}
      - {when: Z_W_pairing == 'hard_mate', is: "Max(1, (1.2 - (HB_W - 130)/1700)*(3/Rz_H)**0.15)"}
      - {when: Z_W_pairing == 'both_through_hardened', is: "1 + A_W*(Min(Abs(u), 20) - 1)"}
      - {when: otherwise, is: 1}
    bounds: Z_W_ref >= 1
  Z_W_static:
    clause: "2.11"
    note: The rule credits work hardening to the endurance limit only.
    is: 1
