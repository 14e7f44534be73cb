title: Transverse load factors
document: ISO 6336-1:2019
evidence: secondary
about: Method B. The two upper limits differ, so the factor for the root can exceed that for the flank.

inputs:
  profile_compensates_deflection:
    title: The profile modification matches the deflection at this load
    default: false
    help: It halves the deviation in K_Halpha, and admits Y_DT.
    valid:
      - when: profile_compensates_deflection and given(C_a_1) and given(C_a_2) and C_a_1 + C_a_2 == 0
        require: C_a_1 + C_a_2 + C_f_1 + C_f_2 > 0
        otherwise: warn
        message: profile_compensates_deflection is true, but the entered relief is zero.
        document: ISO/TR 6336-30:2022
        clause: "4.2.2"

quantities:
  F_tH:
    title: Determinant tangential load
    unit: N
    range: [above 0, 1e11]
    clause: "8.3"
    is: F_t*K_A*K_gamma*K_v*K_Hbeta
  k_relief:
    title: Share of the deviation that counts
    unit: "1"
    range: [0.5, 1]
    document: ISO/TR 6336-30:2022
    clause: "4.2.2"
    evidence: text
    cases:
      - {when: profile_compensates_deflection, is: 0.5}
      - {when: not profile_compensates_deflection, is: 1}
  f_alpha:
    title: Deviation for the transverse load factors
    unit: um
    range: [0, 5000]
    document: ISO/TR 6336-30:2022
    clause: "4.2.2"
    evidence: text
    is: k_relief*Max(f_pb, f_falpha_max)
  y_alpha:
    title: Running-in allowance for the transverse load factors
    unit: um
    range: [0, 5000]
    document: ISO/TR 6336-30:2022
    clause: "4.2.2"
    evidence: text
    cases:
      - {when: f_pb >= f_falpha_max, is: k_relief*y_p}
      - {when: f_pb < f_falpha_max, is: k_relief*y_f}
  K_alpha:
    title: Transverse load factor, before its limits
    unit: "1"
    range: [0, 10000]
    clause: "8.3.2"
    cases:
      - when: epsilon_gamma <= 2
        formula: "73"
        is: epsilon_gamma/2*(0.9 + 0.4*c_gamma_alpha*(f_alpha - y_alpha)/(F_tH/b_eff))
      - when: epsilon_gamma > 2
        formula: "74"
        is: 0.9 + 0.4*sqrt(2*(epsilon_gamma - 1)/epsilon_gamma)*c_gamma_alpha*(f_alpha - y_alpha)/(F_tH/b_eff)
  K_Halpha:
    title: Transverse load factor, flank
    unit: "1"
    range: [1, 100]
    clause: "8.3.4"
    formula: "75"
    is: clamp(K_alpha, 1, epsilon_gamma/(epsilon_alpha*Z_epsilon**2))
    bounds: K_Halpha >= 1
  K_Falpha:
    title: Transverse load factor, root
    unit: "1"
    range: [1, 100]
    clause: "8.3.5"
    alternatives:
      - when: given(K_Halpha)
        evidence: interpretation
        note: Both factors come from one formula, so a given one for the flank also serves for the root.
        is: K_Halpha
      - when: otherwise
        formula: "76"
        is: clamp(K_alpha, 1, epsilon_gamma/(0.25*epsilon_alpha + 0.75))
    bounds: K_Falpha >= 1
