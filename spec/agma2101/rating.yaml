title: Stresses, safety factors and rated power
document: AGMA 2101-D04
evidence: secondary
about: No factor depends on the load, so the rated power follows from the safety factors.

inputs:
  reliability:
    title: Reliability
    symbol: R
    unit: "1"
    range: [0.5, 0.9999]
    default: 0.99
    ordinary: [0.999]
    announce: true
    help: The standard lists 0.5, 0.9, 0.99, 0.999 and 0.9999.
  root_loading:
    title: Loading of the root
    per: gear
    words: [pulsating, alternating]
    default: pulsating
    ordinary: [alternating]
    help: alternating for an idler or a planet.

tables:
  reliability_factors:
    title: Reliability factor
    clause: unconfirmed
    keys: [reliability]
    interpolate: up-to
    columns: {factor: "1", listed: "1"}
    rows:
      - [0.5, 0.70, 0.5]
      - [0.9, 0.85, 0.9]
      - [0.99, 1.00, 0.99]
      - [0.999, 1.25, 0.999]
      - [0.9999, 1.50, 0.9999]

quantities:
  m_B:
    title: Backup ratio
    unit: "1"
    per: gear
    range: [0, 1e6]
    applies: has_rim
    clause: unconfirmed
    is: s_R/h
  K_B:
    title: Rim thickness factor
    unit: "1"
    per: gear
    range: [1, 5]
    clause: unconfirmed
    cases:
      - {when: not has_rim or m_B >= 1.2, is: 1}
      - when: has_rim and m_B < 1.2
        is: 1.6*log(2.242/m_B)
        valid:
          - require: m_B > 0.5
            otherwise: refuse
            quantity: s_R
            message: The rim is thinner than the method covers.
    jumps:
      - at: m_B == 1.2
        note: The rounded constants do not quite meet.
  sigma_H:
    title: Contact stress number
    unit: N/mm^2
    per: gear
    range: [above 0, 50000]
    clause: unconfirmed
    note: It is the same for both gears unless their size factors differ.
    is: Z_E*sqrt(F_wt*K_A*K_v*K_s*K_H*surface_factor/(d_w_1*b_eff*I))
    rises_with: [F_wt]
  sigma_F:
    title: Bending stress number
    unit: N/mm^2
    per: gear
    range: [above 0, 50000]
    clause: unconfirmed
    is: F_wt*K_A*K_v*K_s*K_H*K_B/(b_eff*m_t*J)
    rises_with: [F_wt]
  Y_theta:
    title: Temperature factor
    unit: "1"
    range: [0.5, 3]
    input: true
    help: 1 up to about 120 °C. The standard has no formula for more.
    clause: unconfirmed
    alternatives:
      - {when: given(K_T), is: K_T}
      - {when: otherwise, is: 1}
  Y_Z:
    title: Reliability factor
    unit: "1"
    range: [0.5, 3]
    input: true
    clause: unconfirmed
    alternatives:
      - {when: given(K_R), is: K_R}
      - when: otherwise
        is: reliability_factors.factor(reliability)
        valid:
          - require: reliability == reliability_factors.listed(reliability)
            limit: the reliability is one of those listed
            otherwise: note
            quantity: reliability
            message: The standard does not list this reliability; the factor of the next higher one is used.
            evidence: interpretation
            note: No rule for the values between was seen.
    jumps:
      - in: reliability_factors
        note: The standard lists five values only.
  Y_reversed:
    title: Factor for a fully reversed load
    unit: "1"
    per: gear
    range: [0.1, 1]
    clause: unconfirmed
    cases:
      - {when: root_loading == 'pulsating', is: 1}
      - {when: root_loading == 'alternating', is: 0.7}
  sigma_ac_adj:
    title: Adjusted contact stress number
    unit: N/mm^2
    per: gear
    range: [above 0, 20000]
    clause: unconfirmed
    is: sigma_ac*Z_N*C_H/(Y_theta*Y_Z)
  sigma_at_adj:
    title: Adjusted bending stress number
    unit: N/mm^2
    per: gear
    range: [above 0, 20000]
    clause: unconfirmed
    is: Y_reversed*sigma_at*Y_N/(Y_theta*Y_Z)
  S_H:
    title: Safety factor, pitting
    unit: "1"
    per: gear
    range: [above 0, 10000]
    clause: unconfirmed
    is: sigma_ac_adj/sigma_H
    bounds: S_H > 0
  S_F:
    title: Safety factor, bending
    unit: "1"
    per: gear
    range: [above 0, 1e6]
    clause: unconfirmed
    is: sigma_at_adj/sigma_F
    bounds: S_F > 0
  P_az:
    title: Rated power, pitting
    unit: kW
    per: gear
    range: [above 0, 1e9]
    clause: unconfirmed
    note: The power at which the safety factor is 1.
    is: P*S_H**2
  P_ay:
    title: Rated power, bending
    unit: kW
    per: gear
    range: [above 0, 1e9]
    clause: unconfirmed
    note: The power at which the safety factor is 1.
    is: P*S_F
  P_azu:
    title: Rated power at unity service factor, pitting
    unit: kW
    per: gear
    range: [above 0, 1e9]
    clause: unconfirmed
    is: P_az*K_A*Y_Z**2
  P_ayu:
    title: Rated power at unity service factor, bending
    unit: kW
    per: gear
    range: [above 0, 1e9]
    clause: unconfirmed
    is: P_ay*K_A*Y_Z
  C_SF:
    title: Service factor, pitting
    unit: "1"
    range: [above 0, 1e9]
    clause: unconfirmed
    is: Min(P_azu_1, P_azu_2)/P
  K_SF:
    title: Service factor, bending
    unit: "1"
    range: [above 0, 1e9]
    clause: unconfirmed
    is: Min(P_ayu_1, P_ayu_2)/P
