title: Speeds and torques of the train
document: Idler kinematics
evidence: recalled
about: >-
  Without losses. Speeds and torques are magnitudes. The idler carries no torque, so both meshes have the same
  tangential load.

inputs:
  z:
    title: Number of teeth
    also_called: [teeth, no. of teeth, tooth count, tooth number, teeth number]
    unit: "1"
    per: gear
    type: integer
    range: [-10000, 10000]
    help: "[driver, idler, driven]. Negative for an internal gear."

functions:
  power_torque: &torque
    title: Torque of the driver at a power
    unit: N*m
    document: ISO 6336-1:2019
    clause: "4.2"
    evidence: secondary
    of: [power]
    empirical: true
    is: 30000*power/(pi*n_1)
  force_torque: {<<: *torque, title: Torque of the driver at a tangential load, of: [force], is: force*Abs(d_driver)/2000}

quantities:
  i_train:
    title: Ratio of the train, the driver's speed over the driven gear's
    symbol: i
    unit: "1"
    range: [above 0, 2500]
    clause: unconfirmed
    is: Abs(z_3/z_1)
  n:
    title: Rotational speed
    also_called: [speed, rpm, input speed, nominal speed, rated speed]
    unlabelled: first
    unit: 1/min
    per: gear
    range: [above 0, 500000]
    input: true
    help: Enter n_1, the driver's.
    clause: unconfirmed
    alternatives:
      - {when: gear != 1, is: n_1*Abs(z_1/z)}
      - {when: given(n_3), is: n_3*i_train}
      - {when: given(n_2), is: n_2*Abs(z_2/z_1)}
      - {when: otherwise, needs: [n_1]}
  d_driver:
    title: Reference diameter of the driver
    unit: mm
    range: [-1e5, 1e5]
    document: ISO 21771:2007
    clause: "4.2.4"
    value_of: d_1
    part: first
  d_driven:
    title: Reference diameter of the driven gear
    unit: mm
    range: [-1e5, 1e5]
    document: ISO 21771:2007
    clause: "4.2.4"
    value_of: d_3
    part: second
  T:
    title: Nominal torque
    also_called: [torque, load, input torque, rated torque]
    unlabelled: first
    unit: N*m
    per: gear
    range: [above 0, 1e9]
    input: true
    applies: gear != 2
    help: Enter one of T_1, T_3, P and F_t.
    document: ISO 6336-1:2019
    clause: "4.2"
    evidence: secondary
    alternatives:
      - {when: gear != 1, is: T_1*i_train}
      - {when: given(P), is: power_torque(P)}
      - {when: given(F_t), is: force_torque(F_t)}
      - {when: given(T_3), is: T_3/i_train}
      - {when: otherwise, needs: [T_1, P, F_t]}
  P:
    title: Nominal power
    also_called: [power, load, input power, rated power, transmitted power]
    unit: kW
    range: [above 0, 1e7]
    input: true
    document: ISO 6336-1:2019
    clause: "4.2"
    evidence: secondary
    scaled: true
    is: pi*n_1*T_1/30000
  F_t:
    title: Nominal tangential load of both meshes
    also_called: [load, tangential load, tangential force, transmitted load]
    unit: N
    range: [above 0, 1e9]
    input: true
    document: ISO 6336-1:2019
    clause: "4.2"
    evidence: secondary
    scaled: true
    is: 2000*T_1/Abs(d_driver)
  idler_loading:
    title: Loading of the idler's root
    per: gear
    words: [alternating]
    applies: gear == 2
    document: ISO 6336-5:2016
    clause: "5.3.3"
    evidence: secondary
    note: Each flank is loaded once a turn, and the root sees one reversed cycle.
    is: "'alternating'"

checks:
  teeth_make_a_train:
    quantity: z
    require: z_2 > 0 and (z_1 > 0 or z_3 > 0)
    otherwise: refuse
    message: Enter z as [driver, idler, driven]; only the driver or the driven gear may be internal.
    clause: unconfirmed
  speeds_agree:
    quantity: n
    require: Max(Abs(Abs(n_2*z_2/(n_1*z_1)) - 1), Abs(n_3*i_train/n_1 - 1)) <= 0.005
    limit: the speeds suit the numbers of teeth within 0.5 %
    otherwise: refuse
    message: The speeds contradict the numbers of teeth; enter one speed, such as n_1.
    clause: unconfirmed
  loads_agree:
    quantity: T
    require: Max(Abs(T_3/(T_1*i_train) - 1), Abs(force_torque(F_t)/T_1 - 1), Abs(power_torque(P)/T_1 - 1)) <= 0.005
    limit: the torques, the force and the power suit each other within 0.5 %
    otherwise: refuse
    message: The torques, the force and the power contradict each other; enter one of them, such as T_1.
    clause: unconfirmed
  idler_has_no_torque:
    quantity: T
    require: not given(T_2)
    otherwise: refuse
    message: An idler carries no torque. Enter T_1 for the driver, or T_3 for the driven gear.
    clause: unconfirmed
