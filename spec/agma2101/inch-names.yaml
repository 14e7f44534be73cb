title: Names of the inch edition
document: AGMA 2101-D04
evidence: secondary
about: Each may be entered in place of its metric twin, under either edition.

quantities:
  s_ac:
    title: Allowable contact stress number
    unit: psi
    per: gear
    range: [3000, 435000]
    clause: unconfirmed
    input: true
    is: to_psi(sigma_ac)
  s_at:
    title: Allowable bending stress number
    unit: psi
    per: gear
    range: [750, 217000]
    clause: unconfirmed
    input: true
    is: to_psi(sigma_at)
  C_p:
    title: Elastic coefficient
    unit: psi^0.5
    range: [120, 4800]
    clause: unconfirmed
    empirical: true
    is: Z_E*sqrt(to_psi(1))
  K_m:
    title: Load distribution factor
    unit: "1"
    range: [1, 10]
    clause: unconfirmed
    is: K_H
  K_T:
    title: Temperature factor
    unit: "1"
    range: [0.5, 3]
    clause: unconfirmed
    input: true
    is: Y_theta
  K_R:
    title: Reliability factor
    unit: "1"
    range: [0.5, 3]
    clause: unconfirmed
    input: true
    is: Y_Z
