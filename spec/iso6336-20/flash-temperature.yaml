title: Scuffing by the flash temperature
document: ISO/TS 6336-20:2022
evidence: secondary
about: The highest contact temperature along the path of contact, against the oil's scuffing temperature.
applies: flash_in_scope

inputs:
  S_Bmin:
    title: Required safety against scuffing, flash temperature
    unit: "1"
    range: [above 0, 100]
    help: There is no default.

quantities:
  Gamma_A:
    title: Parameter of the line of action at the pinion's root
    unit: "1"
    range: [-1, 100]
    clause: "7"
    formula: 27 to 33
    is: rho_Nf_1/rho_C_1 - 1
  Gamma_E:
    title: Parameter of the line of action at the pinion's tip
    unit: "1"
    range: [-1, 100]
    clause: "7"
    formula: 27 to 33
    is: rho_Na_1/rho_C_1 - 1
  X_L_fl:
    title: Lubricant factor, with the viscosity
    unit: "1"
    range: [0.1, 3]
    clause: "6.4"
    formula: "25"
    empirical: true
    is: X_L*eta_oil**-0.05
  X_R_fl:
    title: Roughness factor
    unit: "1"
    range: [0.1, 3]
    clause: "6.4"
    formula: "26"
    empirical: true
    cases:
      - {when: not run_in, is: Ra**0.25}
      - {when: run_in, evidence: recalled, note: Running-in leaves 0.6 of the roughness., is: (0.6*Ra)**0.25}
  v_gSigmaC:
    title: Sum of the tangential speeds at the pitch point, for the friction
    unit: m/s
    range: [above 0, 100]
    clause: "6.4"
    formula: "24"
    is: 2*Min(v_w, 50)*sin(alpha_wt)
  mu_m_fl:
    title: Mean coefficient of friction, method C
    unit: "1"
    range: [0.001, 1]
    clause: "6.4"
    formula: "23"
    empirical: true
    is: 0.060*(w_Bt/(v_gSigmaC*rho_red))**0.2*X_L_fl*X_R_fl
  C_eff_fl:
    title: Optimal tip relief
    unit: um
    range: [above 0, 5000]
    clause: Annex B
    formula: B.1
    is: w/(cos(alpha_t)*c_gamma_alpha)
  g_but_fl:
    title: Reach of the buttressing
    unit: mm
    range: [0, 1e4]
    clause: unconfirmed
    is: g_but
  g_fl:
    title: Place on the path
    unit: mm
    range: [0, 5000]
    help: Measured from A, the end at the pinion's root.
    clause: "5.1"
    formula: "2"
    maximises: theta_fl
    between: [0, g_alpha]
    through: [g_but_fl, g_B/2, g_B, g_C, g_D, g_D + g_B/2, g_alpha - g_but_fl]
    valid:
      - {require: g_fl <= g_alpha, otherwise: refuse, message: This place is beyond the path of contact.}
  Gamma_y:
    title: Parameter of the line of action at this place
    unit: "1"
    range: [-1, 100]
    clause: "5.2"
    formula: 6 to 8
    is: Gamma_A + g_fl/rho_C_1
  rho_rely:
    title: Radius of relative curvature at this place
    unit: mm
    range: [0.001, 1e5]
    clause: "5.2"
    formula: 6 to 8
    is: relative_curvature(g_fl)
  X_J:
    title: Approach factor
    unit: "1"
    range: [1, 100]
    bounds: X_J >= 1
    clause: "8"
    formula: 34 to 37
    empirical: true
    alternatives:
      - when: driving == 'pinion' and Gamma_y < 0
        is: Max(1, 1 + (C_eff_fl - C_a_2)/50*(-Gamma_y/(Gamma_E - Gamma_A))**3)
      - when: driving == 'wheel' and Gamma_y > 0
        is: Max(1, 1 + (C_eff_fl - C_a_1)/50*(Gamma_y/(Gamma_E - Gamma_A))**3)
      - {when: otherwise, is: 1}
  X_Gamma:
    title: Load sharing factor
    unit: "1"
    range: [0, 2]
    bounds: X_Gamma >= 0
    clause: "9"
    note: >-
      This part's clauses for helical and relieved teeth were not seen. The forms are those of Part 4 and of
      ISO 6336-1:2019, 10.5.2, which reproduce reports of KISSsoft 2026.
    is: load_share(g_fl, X_end)
  theta_fl:
    title: Flash temperature
    unit: K
    range: [0, 1e5]
    clause: "5.2"
    formula: "5"
    empirical: true
    is: >-
      2.52*mu_m_fl*X_M/50*X_J*(X_Gamma*w_Bt)**0.75*sqrt(n_1/60)
      *Abs(sqrt(pinion_curvature(g_fl)) - sqrt(wheel_curvature(g_fl)/u))/rho_rely**0.25
  theta_flm:
    title: Mean flash temperature along the path
    unit: K
    range: [0, 1e5]
    clause: "5.5"
    formula: "22"
    mean: theta_fl
    along: g_fl
  theta_M_fl:
    title: Bulk temperature
    unit: degC
    range: [0, 1e5]
    clause: "5.5"
    formula: "20"
    is: theta_oil + 0.47*X_S*X_mp*theta_flm
    valid:
      - require: 1 <= v <= 80
        otherwise: warn
        message: The pitch line velocity is outside the range of the estimates of friction and bulk temperature.
        evidence: interpretation
        note: No range was seen in the standard, so this one is this project's.
  theta_B:
    title: Contact temperature
    unit: degC
    range: [0, 1e5]
    clause: "5.1"
    formula: "2"
    is: theta_M_fl + theta_fl
  theta_S:
    title: Scuffing temperature
    unit: degC
    range: [0, 5000]
    input: true
    help: Enter it if it is known from another test, or to credit a short contact time.
    clause: "10.4"
    formula: "77"
    is: 80 + (0.85 + 1.4*X_W_pair)*X_L_fl*scuffing_stage**2
    empirical: true
    valid:
      - require: 3 <= scuffing_stage <= 12
        otherwise: warn
        quantity: scuffing_stage
        message: The load stage is outside the range of the limit theta_S; its formula is extended.
        evidence: interpretation
        note: No range was seen in this part, so that of Part 21 is taken.
  S_B:
    title: Safety factor, flash method
    unit: "1"
    range: [-1e6, 1e6]
    clause: "10.5"
    formula: "78"
    is: (theta_S - theta_oil)/(theta_B - theta_oil)
    valid:
      - require: beta == 0 and not adequate_relief_1 and not adequate_relief_2
        otherwise: warn
        message: >-
          S_B is not validated for helical or relieved teeth; one published spur pair confirms it. KISSsoft
          differs by a few per cent, as its peaks follow Formula (5) with the curvature of the pitch point.

plots:
  contact_temperature_along_path:
    title: Contact temperature along the path of contact
    about: From the pinion's root to its tip, by the flash temperature method.
    of_case: true
    when: flash_in_scope
    quantity: [theta_B, theta_M_fl]
    over: g_fl
    span: [0, g_alpha]
    point: theta_B
