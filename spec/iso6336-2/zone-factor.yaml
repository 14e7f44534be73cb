title: Zone, elasticity, contact ratio and helix angle factors
document: ISO 6336-2:2019
evidence: text

quantities:
  Z_H:
    title: Zone factor
    unit: "1"
    range: [0.5, 12]
    clause: "6.2.3"
    formula: "16"
    is: sqrt(2*cos(beta_b)*cos(alpha_wt)/(cos(alpha_t)**2*sin(alpha_wt)))
    bounds: Z_H > 0
    falls_with: [alpha_wt, beta_b]
  Z_E:
    title: Elasticity factor
    unit: (N/mm^2)^0.5
    range: [10, 400]
    bounds: Z_E > 0
    clause: "7"
    formula: "24"
    is: sqrt(1/(pi*((1 - nu_1**2)/E_1 + (1 - nu_2**2)/E_2)))
    rises_with: [E_1, E_2]
  Z_epsilon:
    title: Contact ratio factor
    unit: "1"
    range: [0.3, 1.2]
    clause: "8.2.2"
    cases:
      - {formula: "29", when: epsilon_beta == 0, is: sqrt((4 - epsilon_alpha)/3)}
      - formula: "30"
        when: 0 < epsilon_beta < 1
        is: sqrt((4 - epsilon_alpha)/3*(1 - epsilon_beta) + epsilon_beta/epsilon_alpha)
      - {formula: "31", when: epsilon_beta >= 1, is: sqrt(1/epsilon_alpha)}
    bounds: 0 < Z_epsilon <= 1
    falls_with: [epsilon_alpha]
  Z_beta:
    title: Helix angle factor, contact stress
    unit: "1"
    range: [0.5, 2]
    clause: "9"
    formula: "41"
    is: sqrt(1/cos(beta))
    bounds: Z_beta >= 1
    rises_with: [beta]
