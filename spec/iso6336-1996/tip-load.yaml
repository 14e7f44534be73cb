title: Root stress with the load at the tip
document: ISO 6336-3:1996
evidence: secondary
about: >-
  Method C puts the whole load on the tip, and Y_epsilon carries the result back to the outer point of
  single pair contact. Y_Fa and Y_Sa without Y_epsilon are no method of the standard.

inputs:
  root_method:
    title: Method for the root stress
    words: [b, c]
    default: b
    help: b loads the outer point of single pair contact; c loads the tip.

quantities:
  alpha_an:
    title: Pressure angle at the virtual tip
    unit: deg
    per: gear
    range: [0, 80]
    applies: z > 0
    clause: unconfirmed
    is: acos(d_bn/d_an)
  alpha_Fan:
    title: Direction of the load at the tip
    unit: deg
    per: gear
    range: [-45, 80]
    clause: unconfirmed
    alternatives:
      - when: given(rack)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: alpha_n
      - {when: z > 0, is: alpha_an - ((pi/2 + 2*x_F*tan(alpha_n))/z_n + inv(alpha_n) - inv(alpha_an))}
      - {when: z < 0, is: alpha_n}
  h_Fa:
    title: Bending arm of the load at the tip
    unit: mm
    per: gear
    range: [0.0005, 1200]
    clause: unconfirmed
    alternatives:
      - when: given(rack)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: rack_crossing(h_Na_rack) + rho_fP0/2 - G_aux*m_n
      - {when: z > 0, is: m_n*bending_arm(alpha_Fan)}
      - {when: z < 0, is: m_n*rack_arm(h/m_n)}
    valid:
      - require: h_Fa > 0
        otherwise: refuse
        message: The tip lies below the critical section, where the method does not hold.
  Y_Fa:
    title: Form factor for the load at the tip
    unit: "1"
    per: gear
    range: [0.01, 50]
    clause: unconfirmed
    is: 6*(h_Fa/m_n)*cos(alpha_Fan)/((s_Fn/m_n)**2*cos(alpha_n))
    bounds: Y_Fa > 0
  L_a:
    title: Root chord over the bending arm of the load at the tip
    unit: "1"
    per: gear
    range: [0.1, 100]
    clause: unconfirmed
    is: s_Fn/h_Fa
  Y_Sa:
    title: Stress correction factor for the load at the tip
    unit: "1"
    per: gear
    range: [0.5, 30]
    clause: unconfirmed
    alternatives:
      - when: given(t_g) or given(rho_g)
        evidence: interpretation
        note: A grinding notch raises it in the same proportion as it does Y_S.
        is: stress_correction(L_a, q_s)*Y_S/stress_correction(L, q_s)
      - {when: otherwise, is: "stress_correction(L_a, q_s)"}
    valid:
      - require: 1 <= q_s < 8
        otherwise: warn
        quantity: q_s
        message: The notch parameter is outside the range of the stress correction factor.
  Y_epsilon:
    title: Contact ratio factor for the root
    unit: "1"
    range: [0.25, 1]
    clause: unconfirmed
    is: 0.25 + 0.75/epsilon_alphan
    bounds: 0.25 < Y_epsilon <= 1
    falls_with: [epsilon_alphan]
  Y_form:
    title: Product of the tooth form factors, by the method chosen
    unit: "1"
    per: gear
    range: [0.01, 500]
    clause: unconfirmed
    cases:
      - {when: root_method == 'b', is: Y_F*Y_S}
      - when: root_method == 'c'
        is: Y_Fa*Y_Sa*Y_epsilon
        valid:
          - require: epsilon_alphan < 2
            otherwise: warn
            message: Method C does not hold at this virtual contact ratio; use method B.
            evidence: recalled
  sigma_F0:
    clause: unconfirmed
    is: F_t/(b_F*m_n)*Y_form*Y_beta
    rises_with: [F_t]
