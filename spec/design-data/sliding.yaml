title: Sliding
document: ISO 21771:2007
evidence: secondary

quantities:
  g_a:
    title: Path from the pitch point to the tip
    unit: mm
    per: gear
    range: [-5000, 5000]
    clause: "5.6"
    alternatives:
      - when: given(rack)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: d_b_1/2*tan(alpha_wt) - rho_Nf_1
      - when: otherwise
        is: rho_Na - d_b/2*tan(alpha_wt)
  K_ga:
    title: Sliding factor at the tip
    unit: "1"
    per: gear
    range: [-10, 10]
    clause: "5.6"
    formula: 112 to 115
    alternatives:
      - when: given(rack_2)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: 2*g_a/d_w_1
      - when: otherwise
        is: 2*g_a*(1 + 1/u)/d_w_1
  v_ga:
    title: Sliding speed at the tip
    unit: m/s
    per: gear
    range: [-1000, 1000]
    clause: "5.6"
    is: K_ga*v_w
  zeta_a:
    title: Specific sliding at the tip
    unit: "1"
    per: gear
    range: [-1000, 1]
    clause: "5.6"
    formula: 112 to 115
    alternatives:
      - when: given(rack)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: 1 - 2*rho_Nf_1/(d_1*sin(alpha_t))
      - when: given(rack_2)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: 1 - d_1*sin(alpha_t)/(2*rho_Na)
      - when: otherwise
        is: 1 - mate(rho_Nf)*z/(mate(z)*rho_Na)
  zeta_f:
    title: Specific sliding at the root
    unit: "1"
    per: gear
    range: [-1e12, 1]
    applies: given(rack) or rho_Nf/z > 0
    clause: "5.6"
    formula: 112 to 115
    note: It has no bound where contact reaches the base circle.
    alternatives:
      - when: given(rack)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: 1 - 2*rho_Na_1/(d_1*sin(alpha_t))
      - when: given(rack_2)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: 1 - d_1*sin(alpha_t)/(2*rho_Nf)
      - when: otherwise
        is: 1 - mate(rho_Na)*z/(mate(z)*rho_Nf)
    valid:
      - require: zeta_f >= -3
        otherwise: warn
        message: So much sliding at the root is best avoided; raise this gear's profile shift.
        document: Gear design practice
        clause: unconfirmed
        evidence: recalled
  zeta_m:
    title: Mean specific sliding
    unit: "1"
    range: [-1000, 1000]
    clause: unconfirmed
    evidence: interpretation
    note: The specific sliding at the two tips, weighted by their parts of the path of contact.
    is: (zeta_a_1*g_a_1 + zeta_a_2*g_a_2)/g_alpha
