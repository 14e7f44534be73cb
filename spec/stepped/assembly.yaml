title: Assembly with stepped planets
document: Planetary kinematics
evidence: recalled
about: >-
  Both meshes share one centre distance, but each has its own module. The planets are made alike, with the same angle
  between the teeth of their two gears.

quantities:
  x_planet:
    title: Profile shift coefficient of the planet at the ring
    applies: gear == 3
    clause: unconfirmed
    value_of: x
    part: planet_ring
  x_ring: {clause: unconfirmed, value_of: x_4, part: planet_ring}
  d_b_inner: {title: Base diameter of the planet at the sun, clause: unconfirmed, value_of: d_b_2, part: sun_planet}
  d_b_outer: {title: Base diameter of the planet at the ring, clause: unconfirmed, value_of: d_b_3, part: planet_ring}
  d_a_inner: &tip
    title: Tip diameter of the planet at the sun
    unit: mm
    range: [above 0, 1e5]
    clause: unconfirmed
    value_of: d_a_2
    part: sun_planet
  d_a_outer: {<<: *tip, title: Tip diameter of the planet at the ring, value_of: d_a_3, part: planet_ring}
  d_a_planet:
    title: Tip diameter of the planet's larger gear
    clause: unconfirmed
    is: Max(d_a_inner, d_a_outer)
  z_common:
    title: Greatest common divisor of the planet's numbers of teeth
    unit: "1"
    type: integer
    range: [1, 10000]
    clause: unconfirmed
    is: igcd(z_2, z_3)
  evenly_spaced:
    type: flag
    clause: unconfirmed
    note: A planet that goes in turned by whole teeth at the ring shifts its teeth at the sun; z_common counts that.
    is: Mod(z_1*z_3 + z_2*Abs(z_4), planets*z_common) == 0

checks:
  ring_fits:
    quantity: x_ring
    require: x_planet_3 + x_ring >= sum_x_ring - 0.1
    otherwise: warn
    message: The ring's profile shift does not fit the centre distance and leaves much backlash; enter null for it.
    clause: unconfirmed
    evidence: interpretation
    note: The margin is this project's, set wide of rounding and of usual backlash.
  planets_assemble:
    quantity: planets
    require: Mod(z_1*z_3 + z_2*Abs(z_4), planets*z_common) == 0
    limit: z_1·z_3 + z_2·|z_4| is a multiple of planets·z_common
    otherwise: warn
    message: >-
      The assembly condition fails, so planets that are made alike cannot be spaced evenly, and K_gamma may be too low.
    clause: unconfirmed
