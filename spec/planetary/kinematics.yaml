title: Speeds and torques of the stage
document: Planetary kinematics
evidence: recalled
about: >-
  Without losses. Speeds and torques are magnitudes. The meshes are rated with the speeds relative to the
  carrier.

inputs:
  z:
    title: Number of teeth
    also_called: [teeth, no. of teeth, tooth count, tooth number, teeth number]
    unit: "1"
    per: gear
    type: integer
    range: [-10000, 10000]
    help: "[sun, planet, ring]. The ring's may be typed without its minus sign."
    read_as: Min(z, sign(2.5 - gear)*z)
  planets:
    title: Number of planets
    also_called: [no. of planets, planet count]
    symbol: p
    unit: "1"
    type: integer
    range: [1, 20]
  fixed:
    title: Member that stands still
    also_called: [fixed member, held member]
    words: [ring, carrier, sun]
    default: ring
    announce: true

functions:
  shaft_torque:
    title: Torque of a shaft that carries the whole power
    unit: N*m
    document: ISO 6336-1:2019
    clause: "4.2"
    evidence: secondary
    of: [speed]
    empirical: true
    is: 30000*P/(pi*speed)

quantities:
  i_0:
    title: Ratio of ring to sun
    unit: "1"
    range: [1, 2500]
    clause: unconfirmed
    is: Abs(z_3)/z_1
    valid:
      - require: z_1 > 0 and z_2 > 0 and Abs(z_3) > Max(z_1, z_2)
        otherwise: refuse
        message: Enter z as [sun, planet, ring]; the ring has the most teeth.
  k_sun:
    title: Turns of the sun per turn of the sun relative to the carrier
    unit: "1"
    range: [0, 2]
    clause: unconfirmed
    cases:
      - {when: fixed == 'ring', is: (1 + i_0)/i_0}
      - {when: fixed == 'carrier', is: 1}
      - {when: fixed == 'sun', is: 0}
  k_carrier:
    title: Turns of the carrier per turn of the sun relative to it
    unit: "1"
    range: [0, 1]
    clause: unconfirmed
    is: Abs(k_sun - 1)
  k_ring:
    title: Turns of the ring per turn of the sun relative to the carrier
    unit: "1"
    range: [0, 2]
    clause: unconfirmed
    cases:
      - {when: fixed == 'ring', is: 0}
      - {when: fixed != 'ring', is: k_carrier + 1/i_0}
  n_sc:
    title: Speed of the sun relative to the carrier
    unit: 1/min
    range: [above 0, 500000]
    clause: unconfirmed
    alternatives:
      - {when: given(n_sun) and fixed != 'sun', is: n_sun/k_sun}
      - {when: given(n_carrier) and fixed != 'carrier', is: n_carrier/k_carrier}
      - {when: given(n_ring) and fixed != 'ring', is: n_ring/k_ring}
      - {when: fixed == 'ring', needs: [n_sun, n_carrier]}
      - {when: fixed == 'carrier', needs: [n_sun, n_ring]}
      - {when: fixed == 'sun', needs: [n_carrier, n_ring]}
    valid:
      - require: n_sc > 0
        otherwise: refuse
        message: The speed that is entered belongs to a member that turns, so it cannot be zero.
  n_sun:
    title: Speed of the sun
    also_called: [sun speed, sun rpm, speed, rpm, input speed]
    unit: 1/min
    range: [0, 500000]
    input: true
    clause: unconfirmed
    is: k_sun*n_sc
  n_carrier:
    title: Speed of the carrier
    also_called: [carrier speed, carrier rpm, speed, rpm, input speed]
    unit: 1/min
    range: [0, 500000]
    input: true
    clause: unconfirmed
    is: k_carrier*n_sc
  n_ring:
    title: Speed of the ring
    also_called: [ring speed, ring rpm, speed, rpm, input speed]
    unit: 1/min
    range: [0, 500000]
    input: true
    clause: unconfirmed
    is: k_ring*n_sc
  n_rel:
    title: Speed relative to the carrier
    unit: 1/min
    per: gear
    range: [above 0, 500000]
    clause: unconfirmed
    is: n_sc*z_1/Abs(z)
  T_sun:
    title: Torque of the sun
    also_called: [sun torque, torque, input torque]
    unit: N*m
    range: [above 0, 1e9]
    input: true
    help: Enter one torque, or P, for the whole stage.
    clause: unconfirmed
    alternatives:
      - {when: given(T_carrier), is: T_carrier/(1 + i_0)}
      - {when: given(T_ring), is: T_ring/i_0}
      - {when: given(P) and fixed != 'sun', is: shaft_torque(n_sun)}
      - {when: given(P), is: shaft_torque(n_ring)/i_0}
      - {when: otherwise, needs: [P, T_sun, T_carrier, T_ring]}
  T_ring:
    title: Torque of the ring
    also_called: [ring torque, torque, input torque]
    unit: N*m
    range: [above 0, 1e10]
    input: true
    clause: unconfirmed
    is: T_sun*i_0
  T_carrier:
    title: Torque of the carrier
    also_called: [carrier torque, torque, input torque]
    unit: N*m
    range: [above 0, 1e10]
    input: true
    clause: unconfirmed
    is: T_sun*(1 + i_0)
  P_shaft:
    title: Power from torque and speed
    unit: kW
    range: [above 0, 1e7]
    document: ISO 6336-1:2019
    clause: "4.2"
    evidence: secondary
    scaled: true
    cases:
      - {when: fixed != 'sun', is: pi*n_sun*T_sun/30000}
      - {when: fixed == 'sun', is: pi*n_ring*T_ring/30000}
  P:
    title: Power of the stage
    also_called: [power, input power, rated power, transmitted power]
    unit: kW
    range: [above 0, 1e7]
    input: true
    clause: unconfirmed
    is: P_shaft
  N_M:
    title: Loaded contacts of one flank per turn relative to the carrier
    unit: "1"
    per: gear
    range: [above 0, 100]
    clause: unconfirmed
    note: Each flank of a planet is loaded once a turn, and its root sees one reversed cycle.
    cases:
      - {when: gear != 2, is: planets}
      - {when: gear == 2, is: 1}

checks:
  speeds_agree:
    quantity: n_sun
    require: Abs(n_sun - k_sun*n_sc) + Abs(n_carrier - k_carrier*n_sc) + Abs(n_ring - k_ring*n_sc) <= 0.005*k_carrier*n_sc + 0.005*k_ring*n_sc
    limit: the speeds suit the numbers of teeth within 0.5 %
    otherwise: refuse
    message: The speeds contradict each other, or the fixed {fixed} turns; enter one speed.
    clause: unconfirmed
  loads_agree:
    quantity: T_sun
    require: Max(Abs(T_carrier/(T_sun*(1 + i_0)) - 1), Abs(T_ring/(T_sun*i_0) - 1), Abs(P/P_shaft - 1)) <= 0.005
    limit: the torques and the power suit each other within 0.5 %
    otherwise: refuse
    message: The torques and the power contradict each other; enter one of them.
    clause: unconfirmed
