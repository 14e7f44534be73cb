title: Oil
document: ISO/TS 6336-22:2018
evidence: secondary

inputs:
  theta_oil:
    title: Oil temperature
    also_called: [oil temperature, oil temp]
    unit: degC
    range: [above 0, 200]
    help: In the sump, or at the inlet of the spray.

tables:
  oil_factors:
    title: Lubricant factor, by base oil
    document: ISO/TS 6336-20:2022
    clause: "6.4"
    formula: "25"
    keys: [oil_type]
    columns: {factor: "1"}
    rows:
      - [mineral, 1.0]
      - [PAO, 0.8]
      - [PAG, 0.7]
      - [PAG_water_soluble, 0.6]
      - [phosphate_ester, 1.3]
      - [traction_fluid, 1.5]

functions:
  viscosity_number:
    title: Double logarithm of a kinematic viscosity
    unit: "1"
    document: ISO 6336-1 (2019)
    clause: "11.2"
    formula: 151 to 153
    of: [viscosity]
    empirical: true
    is: log10(log10(viscosity + 0.7))
  kinematic_viscosity:
    title: Kinematic viscosity at a temperature
    symbol: \nu
    unit: mm^2/s
    document: ISO 6336-1 (2019)
    clause: "11.2"
    formula: 151 to 153
    of: [temperature]
    empirical: true
    is: 10**(10**(A_nu*log10(temperature + 273) + B_nu)) - 0.7
  oil_density:
    title: Density of the oil at a temperature
    unit: kg/m^3
    document: ISO 6336-1 (2019)
    clause: "11.3"
    formula: "154"
    of: [temperature]
    empirical: true
    note: A restatement of ISO/TS 6336-22 has 288 K in place of 289 K, which gives 0.08 % less.
    is: rho_15 - 0.7*(temperature + 273 - 289)
  dynamic_viscosity:
    title: Dynamic viscosity at a temperature
    unit: Pa*s
    document: ISO 6336-1 (2019)
    clause: "11.1"
    formula: "150"
    of: [temperature]
    empirical: true
    is: 1e-6*kinematic_viscosity(temperature)*oil_density(temperature)

quantities:
  oil_type:
    title: Base oil
    words: [mineral, PAO, PAG, PAG_water_soluble, phosphate_ester, traction_fluid]
    ordinary: [PAO, PAG]
    announce: true
    help: PAO is polyalphaolefin and PAG polyglycol.
    input: true
    clause: unconfirmed
    alternatives:
      - {when: given(oil) and oil_grades.base(oil) == 'mineral', is: "'mineral'"}
      - {when: given(oil) and oil_grades.base(oil) == 'PAO', is: "'PAO'"}
      - {when: given(oil) and oil_grades.base(oil) == 'PAG', is: "'PAG'"}
      - {when: given(oil) and oil_grades.base(oil) == 'synthetic', needs: [oil_type]}
      - {when: otherwise, is: "'mineral'"}
  nu_100:
    title: Oil viscosity at 100 °C
    unit: mm^2/s
    range: [1, 1000]
    help: From the oil's data sheet.
    input: true
    clause: unconfirmed
    alternatives:
      - when: >-
          given(oil) and nu_40 == oil_grades.at_40(oil)
          and (oil_type == oil_grades.base(oil) or (oil_type == 'mineral' and oil_grades.base(oil) == 'unstated')
          or (oil_type == 'PAO' and oil_grades.base(oil) == 'synthetic'))
        document: Oil data sheets
        clause: unconfirmed
        evidence: recalled
        announce: true
        is: oil_grades.at_100(oil)
      - {when: otherwise, needs: [nu_100]}
    valid:
      - require: nu_100 < nu_40
        otherwise: refuse
        message: An oil is thinner at 100 °C than at 40 °C.
        clause: unconfirmed
        formula: 17 to 19
  rho_15:
    title: Oil density at 15 °C
    unit: kg/m^3
    range: [600, 2000]
    input: true
    help: From the oil's data sheet. Only mineral oil has a default, and PAO or PAG that is entered as oil.
    document: ISO 6336-1 (2019)
    clause: "11.3"
    empirical: true
    alternatives:
      - {when: oil_type == 'mineral', formula: "155", is: 43.37*log10(nu_40) + 805.5}
      - when: given(oil) and oil_type == 'PAO'
        document: Oil data sheets
        clause: unconfirmed
        evidence: recalled
        announce: true
        is: 859
      - when: given(oil) and oil_type == 'PAG'
        document: Oil data sheets
        clause: unconfirmed
        evidence: recalled
        announce: true
        is: 1059
      - {when: otherwise, needs: [rho_15]}
  A_nu:
    title: Slope of the viscosity line
    unit: "1"
    range: [-10, 0]
    document: ISO 6336-1 (2019)
    clause: "11.2"
    formula: 151 to 153
    is: (viscosity_number(nu_40) - viscosity_number(nu_100))/log10(313/373)
  B_nu:
    title: Intercept of the viscosity line
    unit: "1"
    range: [-1, 30]
    document: ISO 6336-1 (2019)
    clause: "11.2"
    formula: 151 to 153
    is: viscosity_number(nu_40) - A_nu*log10(313)
  eta_oil:
    title: Dynamic viscosity at the oil temperature
    unit: mPa*s
    range: [0.1, 1e6]
    document: ISO 6336-1 (2019)
    clause: "11.1"
    formula: "150"
    scaled: true
    is: 1000*dynamic_viscosity(theta_oil)
    valid:
      - require: theta_oil <= 140
        otherwise: warn
        message: The viscosity is extrapolated, and should be confirmed by measurement.
        document: ISO/TS 6336-22:2018
  X_L:
    title: Lubricant factor
    unit: "1"
    range: [0.1, 3]
    bounds: X_L > 0
    document: ISO/TS 6336-21:2022
    clause: unconfirmed
    is: oil_factors(oil_type)
