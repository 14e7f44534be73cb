title: Pitting, 2006
document: ISO 6336-2:2006
evidence: secondary

inputs:
  Z_beta_corrigendum:
    title: Z_beta as corrected by Cor.1:2008
    default: true
    help: False only to match a report made before the corrigendum.

plots:
  velocity_factor:
    title: Velocity factor
    quantity: Z_v_ref
    over: v
    span: [0.5, 60]
    logarithmic: x
    curves: [{sigma_Hlim: 850}, {sigma_Hlim: 1000}, {sigma_Hlim: 1200}]

quantities:
  Z_beta:
    clause: unconfirmed
    formula: "36"
    cases:
      - {when: Z_beta_corrigendum, document: "ISO 6336-2:2006/Cor.1:2008", formula: "36", is: sqrt(1/cos(beta))}
      - when: not Z_beta_corrigendum
        evidence: recalled
        is: sqrt(cos(beta))
        valid:
          - when: beta > 0
            require: false
            otherwise: warn
            message: Z_beta is taken as first printed, which Cor.1:2008 replaced; it gives too low a stress.
    bounds: Z_beta > 0
  Z_B:
    clause: "6.2"
    cases:
      - {when: epsilon_beta >= 1, is: 1}
      - {when: epsilon_beta < 1 and M_1 > 1, is: M_1 - epsilon_beta*(M_1 - 1)}
      - {when: epsilon_beta < 1 and M_1 <= 1 and pitch_point_in_path, is: 1}
      - {when: epsilon_beta < 1 and M_1 <= 1 and not pitch_point_in_path, is: M_tip - epsilon_beta*(M_tip - 1)}
    valid:
      - when: epsilon_beta < 1
        require: epsilon_alpha <= 2
        otherwise: warn
        message: >-
          The standard has no formula for Z_B and Z_D at this contact ratio, and its readings differ by over
          30 %. The one chosen by Z_B_method is {Z_B_method}.
        clause: unconfirmed
    bounds: Z_B >= 1
  Z_D:
    clause: "6.2"
    alternatives:
      - {when: (not given(rack_2) and z_2 < 0) or epsilon_beta >= 1, is: 1}
      - {when: epsilon_beta < 1 and M_2 > 1, is: M_2 - epsilon_beta*(M_2 - 1)}
      - {when: epsilon_beta < 1 and M_2 <= 1 and pitch_point_in_path, is: 1}
      - when: epsilon_beta < 1 and M_2 <= 1 and not pitch_point_in_path
        is: M_tip - epsilon_beta*(M_tip - 1)
    bounds: Z_D >= 1
  Z_v_ref:
    clause: unconfirmed
    formula: "42"
    empirical: true
    is: C_Zv + 2*(1.0 - C_Zv)/sqrt(0.8 + 32/v)
    valid:
      - require: 0.5 <= v <= 60
        otherwise: warn
        quantity: Z_v
        message: The pitch line velocity is outside the figure of the velocity factor Z_v; its formula is extended.
        evidence: recalled
        note: The ends of the figure are recalled.
    rises_with: [v]
  Rz_H:
    clause: unconfirmed
    formula: unconfirmed
    applies: Z_W_pairing == 'hard_mate'
    empirical: true
    is: >-
      clamp(mate(Rz_flank)*(10/rho_red)**0.33*(mate(Rz_flank)/Rz_flank)**0.66/(nu_40*v/1500)**0.33, 3, 16)
  Z_W_ref:
    clause: unconfirmed
    formula: unconfirmed
    note: This edition has no formula for a ductile iron wheel.
    empirical: true
    alternatives:
      - {when: given(Z_W), is: Z_W}
      - {when: Z_W_pairing == 'hard_mate', is: "Max(1, (1.2 - (HB_W - 130)/1700)*(3/Rz_H)**0.15)"}
      - when: Z_W_pairing == 'both_through_hardened' and given(rack_2)
        evidence: interpretation
        note: A rack counts with the greatest ratio that the formula takes.
        is: 1 + A_W*(20 - 1)
      - {when: Z_W_pairing == 'both_through_hardened', is: "1 + A_W*(Min(Abs(u), 20) - 1)"}
      - {when: otherwise, is: 1}
