title: Tooth losses
document: Niemann and Winter, Maschinenelemente II
evidence: recalled
about: >-
  Tooth friction alone, without churning, windage, bearings or seals. Published laws of friction differ by some
  tens of per cent, so the loss is an estimate. No torque is reduced by it.

inputs:
  X_R_form:
    title: Form of the roughness factor in the tooth losses
    words: [curvature, diameter]
    default: curvature
    help: By the radius of curvature, as in ISO/TS 6336-21, or by the pinion's diameter, after Niemann and Winter.

functions:
  friction_load:
    title: Line load of the friction law, at a load factor
    unit: N/mm
    clause: unconfirmed
    evidence: interpretation
    note: The load and its floor are inferred from KISSsoft reports, the floor from one case only.
    of: [factor]
    is: factor*Max(F_bt/b_eff, 150)

quantities:
  H_V:
    title: Tooth loss factor
    unit: "1"
    range: [0, 5]
    document: Ohlendorf's loss factor
    clause: unconfirmed
    evidence: secondary
    alternatives:
      - when: given(rack_2) and epsilon_alpha < 2
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: >-
          pi/z_1/cos(beta_b)*(1 - epsilon_alpha
          + clamp(g_a_1/p_bt, 0, epsilon_alpha)**2 + clamp(g_a_2/p_bt, 0, epsilon_alpha)**2)
      - when: given(rack_2)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: pi/z_1/cos(beta_b)*epsilon_alpha/2
      - when: epsilon_alpha < 2
        is: >-
          pi*(1/z_1 + 1/z_2)/cos(beta_b)*(1 - epsilon_alpha
          + clamp(g_a_1/p_bt, 0, epsilon_alpha)**2 + clamp(g_a_2/p_bt, 0, epsilon_alpha)**2)
      - {when: epsilon_alpha >= 2, is: pi*(1/z_1 + 1/z_2)/cos(beta_b)*epsilon_alpha/2}
    valid:
      - require: epsilon_alpha >= 1
        otherwise: warn
        message: The loss factor presumes a transverse contact ratio of at least one.
    jumps:
      - {at: epsilon_alpha == 2, note: The two forms meet only if the pitch point halves the path of contact.}
  X_R_loss:
    title: Roughness factor of the tooth losses
    symbol: X_{\mathrm{R,z}}
    unit: "1"
    range: [0.01, 20]
    clause: unconfirmed
    empirical: true
    cases:
      - {when: X_R_form == 'curvature', is: X_R}
      - {when: X_R_form == 'diameter', is: 3.8*(Ra/d_1)**0.25}
  w_loss:
    title: Line load of the friction law
    symbol: w_{\mathrm{z}}
    unit: N/mm
    range: [1, 1e6]
    clause: unconfirmed
    is: friction_load(K_A*K_gamma)
  mu_mz:
    title: Mean coefficient of tooth friction
    unit: "1"
    range: [above 0, 1]
    clause: unconfirmed
    evidence: interpretation
    note: The law is recalled. Its speed is inferred from KISSsoft reports, and is held at 50 m/s.
    empirical: true
    is: 0.045*(w_loss/(2*Min(v, 50)*sin(alpha_wt)*rho_redC))**0.2*eta_oil**-0.05*X_R_loss*X_L
    valid:
      - require: v >= 1
        otherwise: warn
        message: At so low a speed the law of friction is extrapolated, and has no bound.
  P_VZ:
    title: Tooth loss
    unit: kW
    range: [0, 1e7]
    clause: unconfirmed
    is: P*mu_mz*H_V
  eta_z:
    title: Efficiency of the teeth
    unit: "%"
    range: [0, 100]
    clause: unconfirmed
    empirical: true
    is: 100*(1 - P_VZ/P)
