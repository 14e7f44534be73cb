title: Film thickness, for micropitting
document: ISO/TS 6336-22:2018
evidence: secondary
about: Method B. Of seven points on the path of contact, the one with the thinnest film governs.
applies: micropitting_in_scope

functions:
  pressure_viscosity:
    title: Pressure-viscosity coefficient at a temperature
    unit: m^2/N
    clause: unconfirmed
    formula: "8"
    of: [temperature]
    empirical: true
    is: alpha_38*(1 + 516*(1/(temperature + 273) - 1/311))

quantities:
  eta_38:
    title: Dynamic viscosity at 38 °C
    unit: Pa*s
    range: [1e-4, 100]
    clause: unconfirmed
    formula: "16"
    is: dynamic_viscosity(38)
  alpha_38:
    title: Pressure-viscosity coefficient at 38 °C
    unit: m^2/N
    range: [1e-9, 1e-7]
    input: true
    help: Only mineral oil, PAO and PAG have a default.
    clause: unconfirmed
    empirical: true
    alternatives:
      - {when: oil_type == 'mineral', formula: "9", is: 2.657e-8*eta_38**0.1348}
      - {when: oil_type == 'PAO', formula: "10", is: 1.466e-8*eta_38**0.0507}
      - {when: "oil_type in ['PAG', 'PAG_water_soluble']", formula: "11", is: 1.392e-8*eta_38**0.1572}
      - {when: otherwise, needs: [alpha_38]}
  B_M_SI:
    title: Thermal contact coefficient, for the film
    unit: N/(m*s^0.5*K)
    per: gear
    range: [100, 1e5]
    input: true
    clause: unconfirmed
    empirical: true
    alternatives:
      - {when: steel_pair and not given(B_M), evidence: recalled, is: sqrt(7800*440*45)}
      - {when: otherwise, is: 1000*B_M}
  mu_m:
    title: Mean coefficient of friction
    unit: "1"
    range: [0.001, 1]
    document: ISO/TR 15144-1:2014
    clause: unconfirmed
    is: mean_friction(K_A*K_v*K_Halpha*K_Hbeta*F_t/(b_eff*cos(alpha_t)), v_SigmaC)
  H_loss:
    title: Load losses factor
    symbol: H_{\mathrm{v}}
    unit: "1"
    range: [0, 10]
    document: ISO/TR 15144-1:2014
    clause: unconfirmed
    cases:
      - when: epsilon_alpha < 2
        is: (epsilon_a_1**2 + epsilon_a_2**2 + 1 - epsilon_alpha)*(1/z_1 + 1/z_2)*pi/cos(beta_b)
      - when: epsilon_alpha >= 2
        is: epsilon_alpha/2*(1/z_1 + 1/z_2)*pi/cos(beta_b)
    valid:
      - require: Min(epsilon_a_1, epsilon_a_2) >= 0
        otherwise: warn
        message: The losses are uncertain with the pitch point beyond the path of contact.
        evidence: interpretation
        note: The formula sums the sliding on both sides of the pitch point.
    jumps:
      - {at: epsilon_alpha == 2, note: The two forms meet only if approach and recess are equal.}
  X_Ca_film:
    title: Tip relief factor
    unit: "1"
    range: [1, 15]
    bounds: X_Ca_film >= 1
    document: ISO/TR 15144-1:2014
    clause: unconfirmed
    alternatives:
      - when: adequate_relief_1 and adequate_relief_2 and A_pair <= 6
        evidence: recalled
        note: Relief on one gear alone gets no credit here.
        is: relief_factor(1)
      - {when: otherwise, is: 1}
    jumps:
      - {at: A_pair == 6, note: Coarser gears get no credit for tip relief.}
  theta_M:
    title: Bulk temperature
    unit: degC
    range: [0, 1000]
    document: ISO/TR 15144-1:2014
    clause: unconfirmed
    empirical: true
    is: theta_oil + 7400*(P*mu_m*H_loss/(a*b_eff))**0.72*X_S/(1.2*X_Ca_film)
    valid:
      - require: v <= 80
        otherwise: warn
        message: The bulk temperature leaves out churning and windage, which count at this speed.
        evidence: interpretation
        note: No range was seen in the standard, so this one is this project's.
  eta_M:
    title: Dynamic viscosity at the bulk temperature
    unit: Pa*s
    range: [1e-5, 1000]
    clause: unconfirmed
    formula: "16"
    is: dynamic_viscosity(theta_M)
    valid:
      - require: pressure_viscosity(theta_M) > 0
        limit: the pressure-viscosity coefficient at theta_M is above 0
        otherwise: refuse
        message: At a bulk temperature of {theta_M} the oil's formulas give no film.
  alpha_M:
    title: Pressure-viscosity coefficient at the bulk temperature
    unit: m^2/N
    range: [1e-12, 1e-6]
    clause: unconfirmed
    formula: "8"
    is: pressure_viscosity(theta_M)
  G_M:
    title: Material parameter
    unit: "1"
    range: [above 0, 1e6]
    clause: unconfirmed
    formula: "5"
    scaled: true
    is: 1e6*alpha_M*E_r
  point_Y:
    title: Point of the thinnest film
    symbol: Y
    words: [A, AB, B, C, D, DE, E]
    clause: unconfirmed
    formula: "1"
    minimises: lambda_GF
  g_Y:
    title: Place on the path
    unit: mm
    range: [0, 5000]
    help: Measured from A, the end at the pinion's root.
    clause: unconfirmed
    formula: 32 to 38
    is: place_of(point_Y)
    valid:
      - {require: g_Y <= g_alpha, otherwise: refuse, message: This place is beyond the path of contact.}
  rho_Y:
    title: Transverse radius of curvature at this point
    unit: mm
    per: gear
    range: [0, 50000]
    clause: unconfirmed
    formula: 39 to 43
    cases:
      - {when: gear == 1, is: pinion_curvature(g_Y)}
      - {when: gear != 1, is: wheel_curvature(g_Y)}
  d_Y:
    title: Diameter at this point
    unit: mm
    per: gear
    range: [above 0, 1e5]
    clause: unconfirmed
    formula: 39 to 43
    is: diameter_at(rho_Y, d_b)
  rho_nY:
    title: Normal radius of relative curvature at this point
    unit: mm
    range: [0.001, 1e5]
    clause: unconfirmed
    formula: 39 to 43
    is: relative_curvature(g_Y)/cos(beta_b)
  v_r:
    title: Tangential speed of the flank
    unit: m/s
    per: gear
    range: [0, 400]
    document: ISO 6336-1 (2019)
    clause: "10.6"
    formula: 147 to 149
    scaled: true
    is: pi*n*rho_Y/30000
  X_Y:
    title: Load sharing factor
    unit: "1"
    range: [0, 2]
    bounds: X_Y >= 0
    clause: unconfirmed
    alternatives:
      - when: beta == 0 and adequate_relief_1 == adequate_relief_2
        formula: 44 to 49
        is: spur_share(g_Y, (A_share - 2)/15)
      - when: otherwise
        evidence: secondary
        note: >-
          This part's clauses for helical teeth and for relief on one gear were not seen. The forms are those of
          Part 4 and of ISO 6336-1:2019, 10.5.2.3 to 10.5.2.9.
        is: load_share(g_Y, (A_share - 2)/15)
  p_HY:
    title: Nominal Hertzian pressure
    unit: N/mm^2
    range: [0, 1e5]
    clause: unconfirmed
    formula: "25"
    is: nominal_pressure(X_Y, rho_nY)
  p_dynY:
    title: Hertzian pressure with the load factors
    unit: N/mm^2
    range: [0, 1e5]
    clause: unconfirmed
    formula: "24"
    is: dynamic_pressure(p_HY)
  theta_flY:
    title: Flash temperature
    unit: K
    range: [0, 1e5]
    document: ISO/TR 15144-1:2014
    clause: unconfirmed
    empirical: true
    is: >-
      sqrt(pi)/2*mu_m*1e6*p_dynY*Abs(v_r_1 - v_r_2)/(B_M_SI_1*sqrt(v_r_1) + B_M_SI_2*sqrt(v_r_2))
      *sqrt(8*rho_nY*p_dynY/(1000*E_r))
  theta_BY:
    title: Contact temperature
    unit: degC
    range: [0, 1e5]
    document: ISO/TR 15144-1:2014
    clause: unconfirmed
    is: theta_M + theta_flY
  U_Y:
    title: Velocity parameter
    unit: "1"
    range: [0, 1]
    clause: unconfirmed
    formula: "12"
    empirical: true
    is: eta_M*(v_r_1 + v_r_2)/(2000*E_r*rho_nY)
  W_Y:
    title: Load parameter
    unit: "1"
    range: [above 0, 1]
    applies: p_dynY > 0
    clause: unconfirmed
    formula: "22"
    note: A point that carries no load is passed over.
    is: 2*pi*p_dynY**2/E_r**2
  S_GF:
    title: Sliding parameter
    unit: "1"
    range: [0, 1]
    clause: unconfirmed
    formula: "27"
    is: pressure_viscosity(theta_BY)*dynamic_viscosity(theta_BY)/(alpha_M*eta_M)
    valid:
      - require: pressure_viscosity(theta_BY) > 0
        limit: the pressure-viscosity coefficient at theta_BY is above 0
        otherwise: refuse
        message: At a contact temperature of {theta_BY} the oil's formulas give no film.
      - require: theta_BY <= 140
        otherwise: warn
        message: The viscosity in the contact is extrapolated, and should be confirmed by measurement.
  h_Y:
    title: Film thickness
    unit: um
    range: [0, 1000]
    clause: unconfirmed
    formula: "4"
    empirical: true
    is: 1600*rho_nY*G_M**0.6*U_Y**0.7*W_Y**-0.13*S_GF**0.22
  lambda_GF:
    title: Specific film thickness
    unit: "1"
    range: [0, 1e5]
    clause: unconfirmed
    formula: "2"
    is: h_Y/Ra

plots:
  film_along_path:
    title: Film thickness along the path of contact
    about: From the pinion's root to its tip. The rating looks at seven points of this curve.
    of_case: true
    when: micropitting_in_scope
    quantity: h_Y
    over: g_Y
    span: [0, g_alpha]
    point: h_Y
