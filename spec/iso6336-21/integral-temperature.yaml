title: Scuffing by the integral temperature
document: ISO/TS 6336-21:2022
evidence: secondary
about: A weighted mean of the flank temperature along the path of contact, against that of the oil's test.
applies: integral_in_scope

inputs:
  scuffing_test:
    title: FZG scuffing test of the oil
    words: [A/8.3/90, L-42]
    default: A/8.3/90
    help: With L-42, enter the failure torque T_1T.
  S_intSmin:
    title: Required safety against scuffing, integral temperature
    unit: "1"
    range: [above 0, 100]
    help: There is no default. Below 1 the risk is commonly read as high, and above 2 as low.

tables:
  scuffing_torques:
    title: Pinion torque of the load stages in the FZG test A/8.3/90
    clause: unconfirmed
    note: The document marks stages 3 to 12. Its fit, Formula (50), gives 730 N m at stage 14 and is not used.
    keys: [scuffing_stage]
    interpolate: linear
    columns: {torque: N*m}
    rows:
      - [1, 3.3]
      - [2, 13.7]
      - [3, 35.3]
      - [4, 60.8]
      - [5, 94.1]
      - [6, 135.3]
      - [7, 183.4]
      - [8, 239.3]
      - [9, 302.0]
      - [10, 372.6]
      - [11, 450.1]
      - [12, 534.5]
      - [13, 626.9]
      - [14, 714.2]

functions:
  beyond_one_pitch:
    title: Contact ratio term, with one addendum contact ratio of 1 or more
    unit: "1"
    clause: unconfirmed
    formula: 40 to 45
    of: [longer, shorter]
    is: 0.18*longer**2 + 0.70*shorter**2 + 0.82*longer - 0.52*shorter - 0.30*longer*shorter
  beyond_two_pairs:
    title: Contact ratio term, with a transverse contact ratio of 2 or more
    unit: "1"
    clause: unconfirmed
    formula: 40 to 45
    of: [longer, shorter]
    is: 0.44*longer**2 + 0.59*shorter**2 + 0.30*longer - 0.30*shorter - 0.15*longer*shorter

quantities:
  mu_mC:
    title: Mean coefficient of friction
    unit: "1"
    range: [0.001, 1]
    clause: unconfirmed
    formula: "1"
    note: Here alone, the load counts with at least 150 N/mm and the speed with at most 50 m/s.
    empirical: true
    is: mean_friction(Max(w_Bt, 150), v_SigmaC*Min(v, 50)/v)
  phi_E:
    title: Degree of running-in
    unit: "1"
    range: [0, 1]
    input: true
    clause: unconfirmed
    formula: "9"
    cases:
      - {when: run_in, is: 1}
      - {when: not run_in, is: 0}
  X_E_int:
    title: Running-in factor
    symbol: X_{\mathrm{E}}
    unit: "1"
    range: [1, 100]
    bounds: X_E_int >= 1
    clause: unconfirmed
    formula: "9"
    empirical: true
    is: 1 + (1 - phi_E)*30*Ra/rho_redC
  X_alphabeta:
    title: Pressure angle factor
    unit: "1"
    range: [0.5, 2]
    bounds: X_alphabeta > 0
    clause: unconfirmed
    formula: "14"
    is: 1.22*(sin(alpha_wt)*cos(alpha_n)*cos(beta))**0.25/sqrt(cos(alpha_wt)*cos(alpha_t))
  X_BE:
    title: Geometry factor at the pinion's tip
    unit: "1"
    range: [0, 10]
    clause: unconfirmed
    formula: 23 to 25
    is: 0.51*sqrt(u + 1)*(sqrt(rho_Na_1) - sqrt(rho_Nf_2/u))/(rho_Na_1*rho_Nf_2)**0.25
  r_approach:
    title: Approach over recess
    unit: "1"
    range: [above 0, 1000]
    clause: unconfirmed
    formula: 26 to 30
    cases:
      - {when: driving == 'pinion', is: epsilon_a_2/epsilon_a_1}
      - {when: driving == 'wheel', is: epsilon_a_1/epsilon_a_2}
  X_Q:
    title: Approach factor
    unit: "1"
    range: [0.6, 1]
    bounds: 0.6 <= X_Q <= 1
    clause: unconfirmed
    formula: 26 to 30
    cases:
      - {when: r_approach <= 1.5, is: 1}
      - {when: 1.5 < r_approach < 3, is: 1.4 - 4*r_approach/15}
      - {when: r_approach >= 3, is: 0.6}
  C_eff:
    title: Effective tip relief
    unit: um
    range: [above 0, 5000]
    clause: unconfirmed
    formula: 38, 39
    note: The specific load holds the mesh load factor.
    cases:
      - {when: beta == 0, is: w/c_prime}
      - {when: beta != 0, is: w/c_gamma_alpha}
    jumps:
      - {at: beta == 0, note: Spur gears take the single stiffness and helical ones the mesh stiffness.}
  C_a_int:
    title: Tip relief that counts
    unit: um
    range: [0, 2000]
    clause: unconfirmed
    formula: 34 to 37
    alternatives:
      - {when: driving == 'pinion' and epsilon_a_1 > 1.5*epsilon_a_2, is: "Min(C_a_1, C_eff)"}
      - {when: driving == 'wheel' and epsilon_a_1 > epsilon_a_2/1.5, is: "Min(C_a_1, C_eff)"}
      - {when: otherwise, is: "Min(C_a_2, C_eff)"}
    jumps:
      - at: epsilon_a_1 == 1.5*epsilon_a_2 or epsilon_a_1 == epsilon_a_2/1.5
        note: The relief of the other gear takes over.
  X_Ca:
    title: Tip relief factor
    unit: "1"
    range: [1, 15]
    bounds: X_Ca >= 1
    clause: unconfirmed
    formula: "33"
    cases:
      - {when: A_pair <= 6, is: relief_factor(C_a_int/C_eff)}
      - {when: A_pair > 6, is: 1}
    jumps:
      - {at: A_pair == 6, note: Coarser gears get no credit for tip relief.}
  Q_epsilon:
    title: Contact ratio term
    unit: "1"
    range: [0, 10]
    clause: unconfirmed
    formula: 40 to 45
    alternatives:
      - {when: epsilon_alpha >= 2 and epsilon_a_1 >= epsilon_a_2, is: "beyond_two_pairs(epsilon_a_1, epsilon_a_2)"}
      - {when: epsilon_alpha >= 2, is: "beyond_two_pairs(epsilon_a_2, epsilon_a_1)"}
      - {when: epsilon_a_1 >= 1, is: "beyond_one_pitch(epsilon_a_1, epsilon_a_2)"}
      - {when: epsilon_a_2 >= 1, is: "beyond_one_pitch(epsilon_a_2, epsilon_a_1)"}
      - when: otherwise
        is: 0.70*(epsilon_a_1**2 + epsilon_a_2**2) - 0.22*epsilon_alpha + 0.52 - 0.60*epsilon_a_1*epsilon_a_2
    jumps:
      - {at: epsilon_alpha == 2, note: The fits on the two sides do not meet.}
  X_epsilon:
    title: Contact ratio factor
    unit: "1"
    range: [0.01, 1000]
    bounds: X_epsilon > 0
    clause: unconfirmed
    formula: 40 to 45
    is: Q_epsilon/(2*epsilon_alpha*epsilon_a_1)
  theta_flaE:
    title: Flash temperature at the pinion's tip, without load sharing
    unit: K
    range: [0, 1e4]
    clause: unconfirmed
    formula: 19, 20
    empirical: true
    is: mu_mC*X_M*X_BE*X_alphabeta*(K_Bgamma*w_Bt)**0.75*v**0.5/a**0.25*X_E_int/(X_Q*X_Ca)
  theta_flaint:
    title: Mean flash temperature
    unit: K
    range: [0, 1e4]
    clause: unconfirmed
    formula: 19, 20
    is: theta_flaE*X_epsilon
  theta_M_int:
    title: Bulk temperature
    unit: degC
    range: [above 0, 1e4]
    clause: unconfirmed
    formula: "21"
    is: theta_oil + 0.7*X_mp*X_S*theta_flaint
    valid:
      - require: v <= 80
        otherwise: warn
        message: The bulk temperature leaves out churning and windage, which count at this speed.
        evidence: interpretation
        note: No range was seen in the standard, so this one is this project's.
  theta_int:
    title: Integral temperature
    unit: degC
    range: [above 0, 1e4]
    clause: unconfirmed
    formula: "18"
    is: theta_M_int + 1.5*theta_flaint
  T_1T:
    title: Failure torque in the scuffing test
    unit: N*m
    range: [1, 2000]
    input: true
    clause: unconfirmed
    cases:
      - {when: scuffing_test == 'A/8.3/90', is: scuffing_torques(scuffing_stage)}
      - {when: scuffing_test == 'L-42', needs: [T_1T]}
    valid:
      - when: scuffing_test == 'A/8.3/90'
        require: 3 <= scuffing_stage <= 12
        otherwise: warn
        quantity: scuffing_stage
        message: The load stage is outside the figure of the limit theta_intS; its line is extended.
  theta_MT:
    title: Bulk temperature in the test
    unit: degC
    range: [0, 2000]
    clause: unconfirmed
    empirical: true
    cases:
      - {when: scuffing_test == 'A/8.3/90', formula: "48", is: 80 + 0.23*T_1T*X_L}
      - {when: scuffing_test == 'L-42', formula: "52", is: 110 + 0.02*T_1T*X_L}
  theta_flaintT:
    title: Mean flash temperature in the test
    unit: K
    range: [0, 4000]
    clause: unconfirmed
    empirical: true
    cases:
      - {when: scuffing_test == 'A/8.3/90', formula: "49", is: 0.2*T_1T*(100/nu_40)**0.02*X_L}
      - {when: scuffing_test == 'L-42', formula: "53", is: 0.48*T_1T*(100/nu_40)**0.02*X_L}
  theta_intS:
    title: Scuffing integral temperature
    unit: degC
    range: [0, 2e4]
    clause: unconfirmed
    formula: "47"
    is: theta_MT + 1.5*X_W_pair*theta_flaintT
  S_intS:
    title: Safety factor, integral method
    unit: "1"
    range: [0, 1e4]
    bounds: S_intS > 0
    clause: unconfirmed
    formula: "15"
    note: A ratio of temperatures in °C.
    is: theta_intS/theta_int
  S_Sl:
    title: Safety factor on load
    unit: "1"
    range: [-1e6, 1e6]
    clause: unconfirmed
    formula: "16"
    is: (theta_intS - theta_oil)/(theta_int - theta_oil)
