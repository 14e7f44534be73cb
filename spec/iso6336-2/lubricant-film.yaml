title: Lubricant film
document: ISO 6336-2:2019
evidence: text
about: >-
  The factors at the reference stress, for mineral oil. They follow the softer material and serve both
  gears. At the static stress all three are 1.

inputs:
  nu_50:
    title: Oil viscosity at 50 °C
    unit: mm^2/s
    range: [1, 5000]
  Ra_flank:
    title: Arithmetic mean roughness of the flank
    also_called: [roughness, flank roughness, Ra]
    unlabelled: all
    unit: um
    per: gear
    range: [0.005, 25]

tables:
  viscosity_grades:
    title: Viscosity at 40 °C by that at 50 °C
    clause: "12.3.2.1.3"
    table: "6"
    note: The last row is the pair of limits in 12.3.2.1.1.
    keys: [nu_50]
    interpolate: log-log
    outside: hold
    columns: {grade: mm^2/s}
    rows:
      - [7.5, 10]
      - [10.6, 15]
      - [15, 22]
      - [21, 32]
      - [30, 46]
      - [43, 68]
      - [61, 100]
      - [89, 150]
      - [125, 220]
      - [180, 320]
      - [300, 500]

functions:
  peak_to_valley:
    title: Mean peak-to-valley roughness, from the arithmetic mean
    unit: um
    clause: "12.3.2.3.1"
    of: [mean]
    is: 6*mean

quantities:
  nu_40:
    title: Oil viscosity at 40 °C
    also_called: [viscosity, oil viscosity, ISO VG]
    unit: mm^2/s
    range: [1, 10000]
    input: true
    help: The ISO VG number. Or enter oil, such as VG 320 PAO.
    spellings:
      "32": [AGMA 0]
      "46": [AGMA 1]
      "68": [AGMA 2]
      "100": [AGMA 3]
      "150": [AGMA 4]
      "220": [AGMA 5]
      "320": [AGMA 6]
      "460": [AGMA 7]
      "680": [AGMA 8]
      "1000": [AGMA 8A]
      mineral: []
      PAO: [polyalphaolefin, HC]
      PAG: [polyglycol, PG]
    ignored: [ISO, VG, CLP, EP, S, synthetic, Comp, oil]
    clause: "12.3.2.1.3"
    alternatives:
      - when: given(nu_50)
        table: "6"
        evidence: interpretation
        note: Only where a formula has no form for 50 °C, the grade is interpolated in Table 6.
        is: viscosity_grades(nu_50)
        valid:
          - require: 7.5 <= nu_50 <= 300
            otherwise: warn
            message: The viscosity is outside Table 6; enter nu_40.
      - {when: given(oil), document: ISO 3448, clause: unconfirmed, evidence: secondary, is: oil_grades.at_40(oil)}
      - {when: otherwise, needs: [nu_40, nu_50]}
  Rz_flank:
    title: Mean peak-to-valley roughness of the flank
    also_called: [roughness, flank roughness, Rz]
    unlabelled: all
    unit: um
    per: gear
    range: [0.03, 150]
    input: true
    clause: "12.3.2.3.1"
    alternatives:
      - {when: given(Ra_flank), is: peak_to_valley(Ra_flank)}
      - {when: otherwise, needs: [Ra_flank, Rz_flank]}
  sigma_Hlim_soft:
    title: Allowable stress number of the softer material
    unit: N/mm^2
    range: [100, 3000]
    clause: "12.3.1"
    evidence: interpretation
    note: The material with the lower allowable stress number is taken as the softer one.
    is: Min(sigma_Hlim_1, sigma_Hlim_2)
  C_ZL:
    title: Constant of the lubricant factor
    unit: "1"
    range: [0.8, 0.95]
    bounds: 0.829 < C_ZL <= 0.91
    clause: "12.3.2.1.3"
    empirical: true
    cases:
      - {formula: "43", when: 850 <= sigma_Hlim_soft <= 1200, is: sigma_Hlim_soft/4375 + 0.6357}
      - {formula: "44", when: sigma_Hlim_soft < 850, is: 0.83}
      - {formula: "45", when: sigma_Hlim_soft > 1200, is: 0.91}
    jumps:
      - at: sigma_Hlim_soft == 850 or sigma_Hlim_soft == 1200
        note: The rounded constants do not quite meet.
  Z_L_ref:
    title: Lubricant factor at the reference stress
    unit: "1"
    range: [0.5, 2]
    bounds: 0.829 < Z_L_ref < 1.15
    clause: "12.3.2.1.3"
    formula: "42"
    empirical: true
    alternatives:
      - when: given(nu_50) and not given(nu_40)
        is: C_ZL + 4*(1.0 - C_ZL)/(1.2 + 80/Min(nu_50, 300))**2
        valid:
          - require: nu_50 >= 7.5
            otherwise: warn
            message: The oil is thinner than the lubricant factor covers.
            clause: "12.3.2.1.1"
          - when: nu_50 >= 7.5
            require: nu_50 >= 15
            otherwise: note
            message: The lubricant factor of so thin an oil is not backed by tests.
            table: "6"
          - when: nu_50 <= 400
            require: nu_50 <= 300
            otherwise: note
            quantity: Z_L
            message: The oil is thicker than the figure of the lubricant factor covers; Z_L is held at its last value.
            clause: "12.3.2.1.1"
          - require: nu_50 <= 400
            otherwise: warn
            quantity: Z_L
            message: >-
              The oil is far thicker than the figure of the lubricant factor covers; Z_L is held at its last value.
            clause: "12.3.2.1.1"
            evidence: interpretation
            note: >-
              The standard holds the value for any thicker oil. To warn above the next viscosity grade is this
              project's choice.
      - when: otherwise
        is: C_ZL + 4*(1.0 - C_ZL)/(1.2 + 134/Min(nu_40, 500))**2
        valid:
          - require: nu_40 >= 10
            otherwise: warn
            message: The oil is thinner than the lubricant factor covers.
            clause: "12.3.2.1.1"
          - when: nu_40 >= 10
            require: nu_40 >= 22
            otherwise: note
            message: The lubricant factor of so thin an oil is not backed by tests.
            table: "6"
          - when: nu_40 <= 680
            require: nu_40 <= 500
            otherwise: note
            quantity: Z_L
            message: The oil is thicker than the figure of the lubricant factor covers; Z_L is held at its last value.
            clause: "12.3.2.1.1"
          - require: nu_40 <= 680
            otherwise: warn
            quantity: Z_L
            message: >-
              The oil is far thicker than the figure of the lubricant factor covers; Z_L is held at its last value.
            clause: "12.3.2.1.1"
            evidence: interpretation
            note: >-
              The standard holds the value for any thicker oil. To warn above the next viscosity grade is this
              project's choice.
    rises_with: [nu_40]
  C_Zv:
    title: Constant of the velocity factor
    unit: "1"
    range: [0.8, 0.97]
    bounds: 0.849 < C_Zv <= 0.93
    clause: "12.3.2.2.3"
    formula: "48"
    is: C_ZL + 0.02
  Z_v_ref:
    title: Velocity factor at the reference stress
    unit: "1"
    range: [0.5, 2]
    bounds: 0.849 < Z_v_ref < 1.19
    clause: "12.3.2.2.3"
    formula: "47"
    empirical: true
    is: C_Zv + 2*(1.0 - C_Zv)/sqrt(0.8 + 32/v_w)
    valid:
      - require: 0.5 <= v_w <= 60
        otherwise: warn
        quantity: Z_v
        message: The pitch line velocity is outside the figure of the velocity factor Z_v; its formula is extended.
        evidence: recalled
        note: The ends of the figure are recalled.
    rises_with: [v_w]
  Rz_mean:
    title: Mean roughness of the pair
    unit: um
    range: [0.03, 150]
    clause: "12.3.2.3.1"
    formula: "49"
    is: (Rz_flank_1 + Rz_flank_2)/2
  rho_red:
    title: Radius of relative curvature at the pitch point
    unit: mm
    range: [0.01, 1e5]
    clause: "12.3.2.3"
    formula: 51, 52
    evidence: secondary
    alternatives:
      - when: given(rack_2)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: rho_C_1
      - when: otherwise
        is: rho_C_1*rho_C_2/(rho_C_1 + rho_C_2)
  Rz_10:
    title: Mean relative roughness
    unit: um
    range: [0.001, 2000]
    clause: "12.3.2.3"
    formula: "50"
    evidence: secondary
    empirical: true
    is: Rz_mean*(10/rho_red)**(1/3)
  C_ZR:
    title: Exponent of the roughness factor
    unit: "1"
    range: [0.05, 0.2]
    bounds: 0.08 <= C_ZR <= 0.15
    clause: "12.3.2.3"
    formula: 54 to 56
    evidence: secondary
    empirical: true
    cases:
      - {when: 850 <= sigma_Hlim_soft <= 1200, is: 0.32 - 0.0002*sigma_Hlim_soft}
      - {when: sigma_Hlim_soft < 850, is: 0.15}
      - {when: sigma_Hlim_soft > 1200, is: 0.08}
  Z_R_ref:
    title: Roughness factor at the reference stress
    unit: "1"
    range: [0.2, 5]
    bounds: Z_R_ref > 0
    clause: "12.3.2.3"
    formula: "53"
    evidence: secondary
    empirical: true
    is: (3/Rz_10)**C_ZR
    valid:
      - require: 1 <= Rz_10 <= 15
        otherwise: warn
        quantity: Z_R
        message: The relative roughness is outside the figure of the roughness factor Z_R; its formula is extended.
        evidence: recalled
        note: The ends of the figure are recalled.
    falls_with: [Rz_10]
