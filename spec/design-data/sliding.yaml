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
    is: rho_Na - d_b/2*tan(alpha_wt)
  K_ga:
    title: Sliding factor at the tip
    unit: "1"
    per: gear
    range: [-10, 10]
    clause: "5.6"
    formula: 112 to 115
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
    is: 1 - mate(rho_Nf)*z/(mate(z)*rho_Na)
  zeta_f:
    title: Specific sliding at the root
    unit: "1"
    per: gear
    range: [-1e12, 1]
    applies: rho_Nf/z > 0
    clause: "5.6"
    formula: 112 to 115
    note: It has no bound where contact reaches the base circle.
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
