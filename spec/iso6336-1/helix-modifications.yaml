title: Recommended crowning and end relief
document: ISO 6336-1:2019
evidence: secondary
about: >-
  Guide values for one of the two modifications, not for both together. They change no result;
  helix_modification says what the gears have. A much greater amount calls for a rating with a reduced facewidth.

inputs:
  accurate_high_speed:
    title: Accurate gears at high speed
    default: false
    help: It affects only the recommended crowning and end relief.

quantities:
  f_Hbeta_max:
    title: Helix slope deviation of the pair
    unit: um
    range: [0, 5000]
    clause: Annex B
    evidence: interpretation
    note: The annex names one helix slope deviation; the larger of the pair is taken.
    is: Max(f_Hbeta_1, f_Hbeta_2)
  C_beta_est:
    title: Crowning, before its limits
    unit: um
    range: [0, 20000]
    clause: Annex B
    applies: K_Hbeta_method == 'c'
    alternatives:
      - when: helix_modification in ['correction', 'correction_and_crowning']
        formula: B.3
        is: f_Hbeta_max
      - {when: otherwise, formula: "B.1, B.2", is: 0.5*(f_sh + 1.5*f_Hbeta_max)}
  C_beta_rec:
    title: Recommended crowning
    unit: um
    range: [10, 40]
    help: Allow 5 to 10 µm more for manufacture.
    clause: Annex B
    cases:
      - when: not accurate_high_speed
        is: clamp(C_beta_est, 10, 40)
        valid:
          - require: C_beta_est <= 40
            otherwise: note
            message: The misalignment calls for more crowning than the annex recommends.
      - when: accurate_high_speed
        evidence: interpretation
        note: Accurate gears at high speed take 60 to 70 % of the amount; the middle is taken.
        is: clamp(0.65*C_beta_est, 10, 25)
        valid:
          - require: 0.65*C_beta_est <= 25
            otherwise: note
            message: The misalignment calls for more crowning than the annex recommends.
    valid:
      - require: t_beta <= 1 or helix_modification != 'none'
        otherwise: note
        message: The rule assumes that the teeth would bear over the whole face without crowning, and these do not.
  C_I_rec:
    title: Recommended end relief
    unit: um
    range: [0, 20000]
    clause: Annex B
    applies: K_Hbeta_method == 'c'
    cases:
      - {when: not surface_hardened_1 and not surface_hardened_2, formula: B.4, is: f_sh + 1.5*f_Hbeta_max}
      - {when: surface_hardened_1 and surface_hardened_2, formula: B.5, is: 0.5*(f_sh + 1.5*f_Hbeta_max)}
      - when: (surface_hardened_1 or surface_hardened_2) and not (surface_hardened_1 and surface_hardened_2)
        formula: B.4
        evidence: interpretation
        note: A pair with one surface hardened gear takes the rule of the softer one.
        is: f_sh + 1.5*f_Hbeta_max
  L_I_rec:
    title: Length of the end relief
    unit: mm
    range: [0, 200]
    clause: Annex B
    note: >-
      For steady load and high speed. Under varying load at low or medium speed, Formula (B.6) leaves 50 to 70 %
      of the face unrelieved.
    is: Min(0.1*b_B, m_n)
  delta_bth:
    title: Mean deflection of the teeth
    unit: um
    range: [0, 1e5]
    clause: Annex B
    formula: B.7
    is: F_m/(b_eff*c_gamma_beta)
  C_I_low:
    title: Least end relief by the deflection of the teeth
    unit: um
    range: [0, 1e6]
    help: The unrelieved part is then 80 to 90 % of the face for accurate gears at high speed, else 70 to 80 %.
    clause: Annex B
    cases:
      - {when: accurate_high_speed, formula: B.8, is: 2*delta_bth}
      - {when: not accurate_high_speed, formula: B.10, is: 3*delta_bth}
  C_I_high:
    title: Greatest end relief by the deflection of the teeth
    unit: um
    range: [0, 1e6]
    clause: Annex B
    cases:
      - {when: accurate_high_speed, formula: B.8, is: 3*delta_bth}
      - {when: not accurate_high_speed, formula: B.10, is: 4*delta_bth}
