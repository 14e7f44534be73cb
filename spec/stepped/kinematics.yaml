title: Ratio and loads with stepped planets
document: Planetary kinematics
evidence: recalled
about: Both gears of a planet have the same speed and the same torque.

inputs:
  z:
    title: Number of teeth
    also_called: [teeth, no. of teeth, tooth count, tooth number, teeth number]
    type: integer
    help: "[sun, planet at the sun, planet at the ring, ring]. The ring's may be typed without its minus sign."
    read_as: Min(z, sign(3.5 - gear)*z)

quantities:
  i_0:
    title: Turns of the sun per turn of the ring, with the carrier held
    clause: unconfirmed
    is: z_2*Abs(z_4)/(z_1*z_3)
    valid:
      - require: z_1 > 0 and z_2 > 0 and z_3 > 0 and Abs(z_4) > z_3
        otherwise: refuse
        message: Enter z as [sun, planet at the sun, planet at the ring, ring]; the ring has more teeth than its planet.
      - require: i_0 >= 1
        otherwise: refuse
        message: A stage whose ring turns faster than its sun, seen from the carrier, is not covered. Check the order of z.
  n_rel:
    clause: unconfirmed
    cases:
      - {when: gear == 1, is: n_sc}
      - {when: 1 < gear < 4, is: n_sc*z_1/z_2}
      - {when: gear == 4, is: n_sc/i_0}
  N_M:
    clause: unconfirmed
    cases:
      - {when: gear == 1 or gear == 4, is: planets}
      - {when: 1 < gear < 4, is: 1}
  d_planet_sun: &diameter
    title: Reference diameter of the planet at the sun
    unit: mm
    range: [above 0, 1e5]
    document: ISO 21771:2007
    clause: "4.2.4"
    evidence: secondary
    value_of: d_2
    part: sun_planet
  d_planet_ring: {<<: *diameter, title: Reference diameter of the planet at the ring, value_of: d_3, part: planet_ring}
  F_t:
    title: Nominal tangential load of one sun mesh
    document: ISO 6336-1:2019
    clause: "4.2"
    evidence: secondary
    scaled: true
    is: 2000*T_sun/(planets*d_sun)
  F_t_ring:
    title: Nominal tangential load of one ring mesh
    unit: N
    range: [above 0, 1e9]
    clause: unconfirmed
    is: F_t*d_planet_sun/d_planet_ring
