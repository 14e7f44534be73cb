title: Stiffness and load factors, 1996
document: ISO 6336-1:1996
evidence: recalled

quantities:
  C_B_gear:
    clause: unconfirmed
    evidence: interpretation
    note: >-
      The dedendum is measured to the generated root circle, as two STplus listings show. Without a tooth
      thickness allowance it is that of the basic rack.
    alternatives:
      - when: given(rack)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: (1 + 0.5*(1.2 - h_f_rack/m_n))*(1 - 0.02*(20 - alpha_n/deg))
      - when: otherwise
        is: (1 + 0.5*(1.2 - ((d - d_f)/(2*m_n) + x)))*(1 - 0.02*(20 - alpha_n/deg))
  d_m:
    clause: unconfirmed
    evidence: interpretation
    note: The root circle is the generated one here too, as the resonance ratio of an STplus listing shows.
    is: (d_a + d_f)/2
  c_gamma_beta:
    clause: unconfirmed
    evidence: secondary
    note: One mesh stiffness serves all load factors.
    is: c_gamma_alpha
  K_Falpha:
    clause: unconfirmed
    alternatives:
      - when: given(K_Halpha)
        evidence: interpretation
        note: Both factors come from one formula, so a given one for the flank also serves for the root.
        is: K_Halpha
      - {when: otherwise, is: "clamp(K_alpha, 1, epsilon_gamma/(epsilon_alpha*Y_epsilon))"}
    bounds: K_Falpha >= 1

checks:
  light_load_rule_unknown:
    quantity: C_w
    when: not given(c_prime) and not (given(K_v) and given(K_Hbeta) and given(K_Halpha))
    require: w >= 100
    otherwise: warn
    message: How this edition lowers the stiffness at light load is not known; the rule of 2006 is used.
    clause: unconfirmed
  method_c_unknown:
    quantity: K_v
    when: not given(K_v)
    require: K_v_method == 'b'
    otherwise: warn
    message: This edition's method C for K_v is not known; that of 2006 is used.
    clause: unconfirmed
  charts_unknown:
    quantity: sigma_Hlim
    require: >-
      given(sigma_Hlim_1) and (given(sigma_Flim_1) or given(sigma_FE_1))
      and given(sigma_Hlim_2) and (given(sigma_Flim_2) or given(sigma_FE_2))
    otherwise: remark
    message: >-
      A stress limit is taken from the table of ISO 6336-5:2003. To keep to 1996, read sigma_Hlim and
      sigma_Flim from the charts of its Part 5 and enter them.
    document: ISO 6336-5:1996
    clause: unconfirmed
