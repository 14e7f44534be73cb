title: Transmitted load and the factors left to the designer
document: AGMA 2101-D04
evidence: secondary
about: >-
  The standard takes the load and the speed at the working pitch circle: its F_t is F_wt here, and its v_t
  is v_w. F_t and v stay those of the reference circle, as under every other standard.

inputs:
  K_s:
    title: Size factor
    unit: "1"
    per: gear
    range: [1, 3]
    default: 1
    help: The standard has no formula for it.
  surface_factor:
    title: Surface condition factor
    symbol: Z_{\mathrm{R}}
    unit: "1"
    range: [1, 3]
    default: 1
    help: Z_R, or C_f in the inch edition. Above 1 for a harmful finish; it is not the roughness factor of ISO.

tables:
  application_factors:
    title: Guide values of the overload factor
    document: Shigley's Mechanical Engineering Design
    clause: "14"
    note: The standard gives no values. The book's medium shock is moderate_shocks here.
    keys: [driving_machine, driven_machine]
    columns: {factor: "1"}
    rows:
      - [uniform, uniform, 1.00]
      - [uniform, moderate_shocks, 1.25]
      - [uniform, heavy_shocks, 1.75]
      - [light_shocks, uniform, 1.25]
      - [light_shocks, moderate_shocks, 1.50]
      - [light_shocks, heavy_shocks, 2.00]
      - [moderate_shocks, uniform, 1.50]
      - [moderate_shocks, moderate_shocks, 1.75]
      - [moderate_shocks, heavy_shocks, 2.25]

quantities:
  F_wt:
    title: Transmitted load at the working pitch circle
    unit: N
    range: [above 0, 1e9]
    clause: unconfirmed
    scaled: true
    is: 2000*T_1/d_w_1
  K_A:
    title: Overload factor
    help: >-
      K_o is the same. The guide values by machine cover no heavy_shocks of the driving machine and no
      light_shocks of the driven one.
    clause: unconfirmed
    alternatives:
      - {when: given(K_o), is: K_o}
      - {when: not given(driving_machine) and not given(driven_machine), is: 1.0}
      - {when: driving_machine == 'heavy_shocks' or driven_machine == 'light_shocks', needs: [K_A]}
      - when: otherwise
        document: Shigley's Mechanical Engineering Design
        clause: "14"
        is: application_factors(driving_machine, driven_machine)
    valid:
      - require: K_A >= 1
        otherwise: warn
        message: An overload factor below one rates the pair for less than its nominal load.
  K_o:
    title: Overload factor
    also_called: [overload factor]
    unit: "1"
    range: [0.5, 10]
    input: true
    clause: unconfirmed
    is: K_A

checks:
  overload_factors_agree:
    quantity: K_o
    when: given(K_o) and given(K_A)
    require: K_o == K_A
    otherwise: refuse
    message: K_o and K_A are the same factor; enter one of them.
    clause: unconfirmed
  helix_angle_in_scope:
    quantity: beta
    require: beta <= 50*deg
    otherwise: refuse
    message: The helix angle is outside the scope of the standard.
    clause: unconfirmed
  spur_contact_ratio_in_scope:
    quantity: epsilon_alpha
    when: beta == 0
    require: 1 <= epsilon_alpha <= 2
    otherwise: refuse
    message: The contact ratio of these spur gears is outside the scope of the standard.
    clause: unconfirmed
    evidence: recalled
  backlash_in_scope:
    quantity: x_E
    when: not given(J_1) and x_E_1 + x_E_2 > sum_x - 1e-4
    require: false
    otherwise: remark
    message: >-
      The teeth as entered leave no backlash, but the standard presumes some. Thinning lowers J; enter
      A_sn_lower, W_k or x_E.
    clause: unconfirmed
    evidence: recalled
