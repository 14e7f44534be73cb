standard: Draft 2030
title: A worked example of a user's own standard
extends: ISO 6336:2019

inputs:
  k_site: {title: Site factor, unit: "1", range: [0.5, 2], default: 1}

quantities:
  Z_beta:
    title: Helix angle factor
    clause: "9"
    formula: "41"
    is: k_site / sqrt(cos(beta))
    rises_with: [k_site, beta]
  Y_beta:
    title: Helix angle factor for the root
    clause: "8.3"
    cases:
      - {when: beta <= 30*deg, is: 1 - Min(epsilon_beta, 1)*beta/(120*deg)}
      - {when: beta > 30*deg, is: 1 - Min(epsilon_beta, 1)/4}
    bounds: Y_beta >= 0.75
