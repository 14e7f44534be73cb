title: Load, speed and life
document: ISO 6336-1:2019
evidence: secondary

inputs:
  L_h:
    title: Required life
    also_called: [life, lifetime, service life, design life, hours, operating hours, running hours]
    unit: h
    range: [above 0, 1e10]
    help: Or enter the load cycles N_L.
  N_M:
    title: Loaded contacts of one flank per turn
    unit: "1"
    per: gear
    range: [above 0, 100]
    default: 1
  K_gamma:
    title: Mesh load factor
    unit: "1"
    range: [1, 5]
    default: 1.0
    help: 1 for a single load path.
  driving_machine:
    title: Running of the driving machine
    words: [uniform, light_shocks, moderate_shocks, heavy_shocks]
    help: With driven_machine, it gives the guide value of K_A.
  driven_machine:
    title: Running of the driven machine
    words: [uniform, light_shocks, moderate_shocks, heavy_shocks]
    help: With driving_machine, it gives the guide value of K_A.

tables:
  application_factors:
    title: Guide values of the application factor
    clause: "5.3.2"
    table: "4"
    keys: [driving_machine, driven_machine]
    columns: {factor: "1"}
    rows:
      - [uniform, uniform, 1.00]
      - [uniform, light_shocks, 1.25]
      - [uniform, moderate_shocks, 1.50]
      - [uniform, heavy_shocks, 1.75]
      - [light_shocks, uniform, 1.10]
      - [light_shocks, light_shocks, 1.35]
      - [light_shocks, moderate_shocks, 1.60]
      - [light_shocks, heavy_shocks, 1.85]
      - [moderate_shocks, uniform, 1.25]
      - [moderate_shocks, light_shocks, 1.50]
      - [moderate_shocks, moderate_shocks, 1.75]
      - [moderate_shocks, heavy_shocks, 2.00]
      - [heavy_shocks, uniform, 1.50]
      - [heavy_shocks, light_shocks, 1.75]
      - [heavy_shocks, moderate_shocks, 2.00]
      - [heavy_shocks, heavy_shocks, 2.25]

functions:
  torque_from_power:
    title: Pinion torque at a power
    unit: N*m
    clause: "4.2"
    of: [power]
    empirical: true
    is: 30000*power/(pi*n_1)
  torque_from_force:
    title: Pinion torque at a tangential load
    unit: N*m
    clause: "4.2"
    of: [force]
    is: force*d_1/2000
  circumferential_speed:
    title: Speed of a circle on the pinion
    unit: m/s
    clause: "4.2"
    of: [diameter]
    is: pi*diameter*n_1/60000

quantities:
  n:
    title: Rotational speed
    also_called: [speed, rpm, input speed, nominal speed, rated speed]
    unlabelled: first
    unit: 1/min
    per: gear
    range: [above 0, 500000]
    input: true
    help: Enter n_1, the pinion's; in a planetary stage relative to the carrier.
    clause: "4.2"
    scaled: true
    alternatives:
      - {when: gear == 2, is: n_1/Abs(u)}
      - {when: given(n_2), is: n_2*Abs(u)}
      - when: given(rack_2) and given(v_rack)
        evidence: interpretation
        note: The rack rolls on the pinion's reference circle.
        is: 60000*v_rack/travel_per_turn
      - {when: given(rack_2), needs: [n_1, v_rack]}
      - {when: otherwise, needs: [n_1]}
  T:
    title: Nominal torque
    also_called: [torque, load, input torque, rated torque]
    unlabelled: first
    unit: N*m
    per: gear
    range: [above 0, 1e9]
    input: true
    help: Enter one of T_1, P and F_t, for this mesh.
    clause: "4.2"
    alternatives:
      - {when: gear == 2, is: T_1*Abs(u)}
      - {when: given(P), is: torque_from_power(P)}
      - {when: given(F_t), is: torque_from_force(F_t)}
      - {when: given(T_2), is: T_2/Abs(u)}
      - {when: otherwise, needs: [T_1, P, F_t]}
  P:
    title: Nominal power
    also_called: [power, load, input power, rated power, transmitted power]
    unit: kW
    range: [above 0, 1e7]
    input: true
    clause: "4.2"
    scaled: true
    is: pi*n_1*T_1/30000
  F_t:
    title: Nominal tangential load at the reference circle
    also_called: [load, tangential load, tangential force, transmitted load, feed force, rack force]
    unit: N
    range: [above 0, 1e9]
    input: true
    clause: "4.2"
    scaled: true
    is: 2000*T_1/d_1
  v:
    title: Speed at the reference circle
    unit: m/s
    range: [above 0, 400]
    clause: "4.2"
    is: circumferential_speed(d_1)
  v_w:
    title: Speed at the pitch circle
    unit: m/s
    range: [above 0, 400]
    clause: "4.2"
    is: circumferential_speed(d_w_1)
  N_L:
    title: Number of load cycles
    also_called: [cycles, load cycles, life, lifetime, service life, design life]
    unlabelled: first
    unit: "1"
    per: gear
    range: [1, 1e14]
    input: true
    document: ISO 6336-2:2019
    clause: "11.1"
    scaled: true
    alternatives:
      - when: given(rack)
        evidence: interpretation
        note: Each pass loads a tooth of the rack once for each pinion.
        is: passes*N_M
      - when: given(rack_2)
        evidence: interpretation
        note: A stroke of less than one turn loads the same teeth of the pinion in every pass.
        is: passes*Max(stroke/travel_per_turn, 1)*N_M
      - when: otherwise
        is: 60*n*L_h*N_M
  K_A:
    title: Application factor
    also_called: [application factor]
    unit: "1"
    range: [0.5, 10]
    bounds: K_A >= 1
    input: true
    ordinary: [1.25, 1.5]
    announce: true
    help: Or enter driving_machine and driven_machine for a guide value.
    clause: "5.3.2"
    alternatives:
      - when: given(driving_machine) or given(driven_machine)
        table: "4"
        is: application_factors(driving_machine, driven_machine)
        valid:
          - require: driving_machine != 'heavy_shocks' or driven_machine != 'heavy_shocks'
            otherwise: warn
            message: With heavy shocks on both sides the guide value is only a lower limit.
      - {when: otherwise, is: 1.0}
    valid:
      - require: K_A >= 1
        otherwise: warn
        message: An application factor below one rates the pair for less than its nominal load.
  w:
    title: Specific load
    unit: N/mm
    range: [0.01, 20000]
    clause: "6.5.3"
    is: F_t*K_A*K_gamma/b_eff

checks:
  power_fits_torque:
    quantity: P
    when: given(P) and given(T_1)
    require: Abs(T_1/torque_from_power(P) - 1) <= 0.005
    limit: T_1 is within 0.5 % of the torque that P gives
    otherwise: refuse
    message: T_1 and P contradict each other; enter one of them.
    clause: "4.2"
  force_fits_torque:
    quantity: F_t
    when: given(F_t) and (given(T_1) or given(P))
    require: Abs(T_1/torque_from_force(F_t) - 1) <= 0.005
    limit: T_1 is within 0.5 % of the torque that F_t gives
    otherwise: refuse
    message: F_t contradicts T_1 or P; enter one of them.
    clause: "4.2"
  torques_fit_ratio:
    quantity: T
    when: given(T_2)
    require: Abs(T_2/(T_1*Abs(u)) - 1) <= 0.005
    otherwise: refuse
    message: T_2 contradicts the pinion's load; enter T_1 alone.
    clause: "4.2"
  speeds_fit_ratio:
    quantity: n
    when: given(n_2)
    require: Abs(n_2*Abs(u)/n_1 - 1) <= 0.005
    otherwise: refuse
    message: n_1 and n_2 contradict the gear ratio; enter n_1 alone.
    clause: "4.2"
  speed_is_within_experience:
    quantity: v
    when: given(P) or given(L_h)
    require: v <= 150
    otherwise: warn
    message: Few gears run at so high a pitch line velocity, and the rating leaves out its heat and centrifugal stress.
    clause: unconfirmed
    evidence: interpretation
    note: No limit was seen in the standard, so this one is this project's.
