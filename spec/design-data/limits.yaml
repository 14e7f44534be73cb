title: Limits of size
document: Involute geometry
evidence: recalled
about: >-
  The upper limit is that of the thickest tooth, and the lower that of the thinnest. With signed values, a + A_a
  opens the mesh and d_a + A_da shortens the tooth, for a ring too. Runout, pitch and helix deviations and heat
  are not counted, and leave less backlash.

inputs:
  A_a:
    title: Centre distance allowance, plus or minus
    unit: mm
    range: [0, 10]
    default: 0
  A_da:
    title: Tip diameter allowance
    unit: mm
    per: gear
    range: [-10, 0]
    default: 0
    help: Negative shortens the tooth, of a ring too.

functions:
  tight_involute:
    title: Involute of the pressure angle with both flanks in contact
    unit: "1"
    clause: unconfirmed
    of: [shifts]
    is: inv(alpha_t) + 2*tan(alpha_n)*shifts/(z_1 + z_2)
  action_length:
    title: Length of the line of action at a centre distance
    unit: mm
    clause: unconfirmed
    of: [distance]
    is: sign(a)*sqrt(distance**2 - (a_d*cos(alpha_t))**2)

quantities:
  j_wt_max:
    title: Greatest circumferential backlash
    symbol: j_{\mathrm{wt,max}}
    unit: mm
    range: [-2000, 2000]
    clause: unconfirmed
    alternatives:
      - when: given(rack_2)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: rack_backlash(x_E_1 + x_E_2) + 2*A_a*tan(alpha_wt)
      - when: otherwise
        is: backlash_of(x_E_1 + x_E_2) + 2*A_a*tan(alpha_wt)
  j_bn_min:
    title: Least normal backlash, by feeler gauge
    symbol: j_{\mathrm{bn,min}}
    unit: mm
    range: [-2000, 2000]
    clause: unconfirmed
    is: j_wt_min*cos(alpha_wt)*cos(beta_b)
  j_bn_max:
    title: Greatest normal backlash, by feeler gauge
    symbol: j_{\mathrm{bn,max}}
    unit: mm
    range: [-2000, 2000]
    clause: unconfirmed
    is: j_wt_max*cos(alpha_wt)*cos(beta_b)
  phi_j_min:
    title: Least free turn, with the mate held
    symbol: \varphi_{\mathrm{j,min}}
    unit: deg
    per: gear
    range: [-180, 180]
    clause: unconfirmed
    is: 2*j_wt_min/Abs(d_w)
  phi_j_max:
    title: Greatest free turn, with the mate held
    symbol: \varphi_{\mathrm{j,max}}
    unit: deg
    per: gear
    range: [-180, 180]
    clause: unconfirmed
    is: 2*j_wt_max/Abs(d_w)
  alpha_tight_upper:
    title: Pressure angle without backlash, thickest teeth
    symbol: \alpha_{\mathrm{tight,upper}}
    unit: deg
    range: [0, 89]
    applies: tight_involute(x_E_upper_1 + x_E_upper_2) > 0
    clause: unconfirmed
    solve: inv(alpha_tight_upper) == tight_involute(x_E_upper_1 + x_E_upper_2)
    between: [0, 89*deg]
    start: alpha_t
  a_tight_upper:
    title: Centre distance without backlash, thickest teeth
    symbol: a_{\mathrm{tight,upper}}
    unit: mm
    range: [-1e5, 1e5]
    clause: unconfirmed
    is: a_d*cos(alpha_t)/cos(alpha_tight_upper)
  alpha_tight_lower:
    title: Pressure angle without backlash, thinnest teeth
    symbol: \alpha_{\mathrm{tight,lower}}
    unit: deg
    range: [0, 89]
    applies: tight_involute(x_E_1 + x_E_2) > 0
    clause: unconfirmed
    solve: inv(alpha_tight_lower) == tight_involute(x_E_1 + x_E_2)
    between: [0, 89*deg]
    start: alpha_t
  a_tight_lower:
    title: Centre distance without backlash, thinnest teeth
    symbol: a_{\mathrm{tight,lower}}
    unit: mm
    range: [-1e5, 1e5]
    clause: unconfirmed
    is: a_d*cos(alpha_t)/cos(alpha_tight_lower)
  j_r_min:
    title: Least radial play
    symbol: j_{\mathrm{r,min}}
    unit: mm
    range: [-2000, 2000]
    clause: unconfirmed
    alternatives:
      - when: given(rack_2)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: j_wt_min/(2*tan(alpha_wt))
      - when: otherwise
        is: a - A_a - a_tight_upper
  j_r_max:
    title: Greatest radial play
    symbol: j_{\mathrm{r,max}}
    unit: mm
    range: [-2000, 2000]
    clause: unconfirmed
    alternatives:
      - when: given(rack_2)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: j_wt_max/(2*tan(alpha_wt))
      - when: otherwise
        is: a + A_a - a_tight_lower
  c_nominal:
    title: Tip clearance, nominal
    symbol: c_{\mathrm{nom}}
    unit: mm
    per: gear
    range: [-200, 200]
    clause: unconfirmed
    alternatives:
      - when: given(rack_2)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: c_tip - (mate(x) - mate(x_E))*m_n
      - when: otherwise
        is: a - (d_a + mate(d_f_nominal))/2
  c_max:
    title: Greatest tip clearance
    symbol: c_{\mathrm{max}}
    unit: mm
    per: gear
    range: [-200, 200]
    clause: unconfirmed
    is: c_tip + A_a - A_da/2
  d_Ff_upper:
    title: Root form diameter, thickest tooth
    symbol: d_{\mathrm{Ff,upper}}
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    clause: unconfirmed
    value_of: d_Ff
    at: {x_E: x_E_upper}
  d_Ff_lower:
    title: Root form diameter, thinnest tooth
    symbol: d_{\mathrm{Ff,lower}}
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    clause: unconfirmed
    is: d_Ff
  rho_Fa_lower:
    title: Radius of curvature at the shortest tip
    symbol: \rho_{\mathrm{Fa,lower}}
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    clause: unconfirmed
    is: curvature_at(d_Fa + A_da, d_b)
    valid:
      - require: (d_Fa + A_da)/d_b > 1
        otherwise: refuse
        message: The allowance A_da takes the tip inside the base circle.
  rho_reach_lower:
    title: Radius of curvature that the mate's tip reaches at the closest
    symbol: \rho_{\mathrm{reach,lower}}
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    clause: unconfirmed
    alternatives:
      - when: given(rack_2)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: rho_reach - A_a/sin(alpha_wt)
      - when: otherwise
        is: rho_reach + action_length(a - A_a) - g_T
    valid:
      - require: Abs(a) - A_a > Abs(a_d)*cos(alpha_t)
        otherwise: refuse
        message: Within the allowance A_a the base circles would overlap.
  rho_reach_upper:
    title: Radius of curvature that the mate's shortest tip reaches at the widest
    symbol: \rho_{\mathrm{reach,upper}}
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    clause: unconfirmed
    alternatives:
      - when: given(rack_2)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: rho_reach + A_a/sin(alpha_wt)
      - when: otherwise
        is: rho_reach + action_length(a + A_a) - g_T + mate(rho_Fa) - mate(rho_Fa_lower)
    valid:
      - require: Abs(a) - A_a > Abs(a_d)*cos(alpha_t)
        otherwise: refuse
        message: Within the allowance A_a the base circles would overlap.
  d_Nf_upper:
    title: Active root diameter, shallowest contact
    symbol: d_{\mathrm{Nf,upper}}
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    clause: unconfirmed
    is: diameter_at(Max(rho_reach_upper, rho_Ff), d_b)
  d_Nf_lower:
    title: Active root diameter, deepest contact
    symbol: d_{\mathrm{Nf,lower}}
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    clause: unconfirmed
    is: diameter_at(Max(rho_reach_lower, rho_Ff), d_b)
  c_F_min:
    title: Least involute left below the deepest contact
    symbol: c_{\mathrm{F,min}}
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    clause: unconfirmed
    note: It is taken where the mate's tip reaches, even if the involute ends before that.
    alternatives:
      - when: given(rack)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: -fillet_overrun*m_n - A_a
      - {when: z > 0, is: "(diameter_at(Max(rho_reach_lower, 0), d_b) - d_Ff_upper)/2"}
      - {when: z <= 0, is: "(diameter_at(rho_reach_lower, d_b) - d_Ff_upper)/2"}
    valid:
      - when: not given(rack_2) or c_F_min < -0.001*m_n
        require: c_F_min >= 0
        otherwise: warn
        message: Within the allowances the mate's tip can reach below the form circle.
  epsilon_alpha_max:
    title: Greatest transverse contact ratio
    symbol: \varepsilon_{\alpha,\mathrm{max}}
    unit: "1"
    range: [-10, 10]
    clause: unconfirmed
    alternatives:
      - when: given(rack_2) and given(d_Na_1)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: (Min(rho_Na_1, rack_contact(h_Ff_rack + A_a)) - Max(rho_reach_lower_1, rho_Ff_1))/p_bt
      - when: given(rack_2)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: (Min(rho_Fa_1, rack_contact(h_Ff_rack + A_a)) - Max(rho_reach_lower_1, rho_Ff_1))/p_bt
      - when: otherwise
        is: (action_length(a - A_a) - Max(rho_reach_lower_1, rho_Ff_1) - Max(rho_reach_lower_2, rho_Ff_2))/p_bt
  epsilon_alpha_min:
    title: Least transverse contact ratio
    symbol: \varepsilon_{\alpha,\mathrm{min}}
    unit: "1"
    range: [-10, 10]
    clause: unconfirmed
    alternatives:
      - when: given(rack_2) and given(d_Na_1)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: >-
          (Min(rho_Na_1 + rho_Fa_lower_1 - rho_Fa_1, rack_contact(h_Ff_rack - A_a))
          - Max(rho_reach_upper_1, rho_Ff_1))/p_bt
      - when: given(rack_2)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: (Min(rho_Fa_lower_1, rack_contact(h_Ff_rack - A_a)) - Max(rho_reach_upper_1, rho_Ff_1))/p_bt
      - when: otherwise
        is: (action_length(a + A_a) - Max(rho_reach_upper_1, rho_Ff_1) - Max(rho_reach_upper_2, rho_Ff_2))/p_bt
    valid:
      - require: epsilon_alpha_min > 1
        otherwise: warn
        message: Within the allowances the transverse contact ratio falls to one or less.

checks:
  backlash_at_closest:
    quantity: j_wt_min
    when: given(A_a) and A_a > 0
    require: j_wt_min >= 0
    otherwise: warn
    message: The teeth can jam within the allowance of the centre distance; thin them with A_sn_upper.
    clause: unconfirmed
