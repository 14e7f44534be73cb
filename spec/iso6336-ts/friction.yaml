title: Friction and heat, for scuffing and micropitting
document: ISO/TS 6336-21:2022
evidence: secondary
applies: scuffing_integral or scuffing_flash or micropitting

inputs:
  lubrication:
    title: Lubrication
    words: [spray, dip, submerged]

tables:
  lubrication_factors:
    title: Lubrication factor
    document: ISO/TS 6336-20:2022
    clause: "5.5"
    formula: "20"
    keys: [lubrication]
    columns: {factor: "1"}
    rows:
      - [spray, 1.2]
      - [dip, 1.0]
      - [submerged, 0.2]

functions:
  mean_friction:
    title: Mean coefficient of friction
    unit: "1"
    clause: unconfirmed
    formula: "1"
    of: [line_load, speed]
    empirical: true
    is: 0.045*(line_load*K_Bgamma/(speed*rho_redC))**0.2*eta_oil**-0.05*X_R*X_L
  relief_factor:
    title: Tip relief factor, by the share of the effective relief
    unit: "1"
    clause: unconfirmed
    formula: "33"
    of: [share]
    is: 1 + (0.06 + 0.18*share)*epsilon_max + (0.02 + 0.69*share)*epsilon_max**2

quantities:
  steel_pair:
    title: Both gears are of steel
    type: flag
    clause: unconfirmed
    evidence: interpretation
    note: The thermal constants are those of steel, so cast iron needs its own.
    is: >-
      material_class_1 not in ['GTS', 'GGG', 'GGG(ferr)', 'GG']
      and material_class_2 not in ['GTS', 'GGG', 'GGG(ferr)', 'GG']
  B_M:
    title: Thermal contact coefficient
    unit: N/(mm*s^0.5*K)
    range: [0.1, 100]
    input: true
    help: The root of conductivity times specific heat per volume. Only steel has a default.
    clause: unconfirmed
    empirical: true
    alternatives:
      - {when: steel_pair, is: sqrt(50*3.8)}
      - {when: otherwise, needs: [B_M]}
  epsilon_max:
    title: Greater addendum contact ratio
    unit: "1"
    range: [0.1, 4]
    clause: unconfirmed
    formula: "33"
    is: Max(epsilon_a_1, epsilon_a_2)
  K_Bgamma:
    title: Helical load factor
    unit: "1"
    range: [1, 1.3]
    bounds: 1 <= K_Bgamma <= 1.3
    clause: unconfirmed
    formula: "5"
    cases:
      - {when: epsilon_gamma <= 2, is: 1}
      - {when: 2 < epsilon_gamma < 3.5, is: 1 + 0.2*sqrt((epsilon_gamma - 2)*(5 - epsilon_gamma))}
      - {when: epsilon_gamma >= 3.5, is: 1.3}
  v_SigmaC:
    title: Sum of the tangential speeds at the pitch point
    unit: m/s
    range: [above 0, 800]
    clause: unconfirmed
    formula: "2"
    is: 2*v*tan(alpha_wt)*cos(alpha_t)
  X_S:
    title: Lubrication factor
    unit: "1"
    range: [0.1, 3]
    bounds: X_S > 0
    document: ISO/TS 6336-20:2022
    clause: "5.5"
    formula: "20"
    is: lubrication_factors(lubrication)
