title: Assembly
document: Planetary kinematics
evidence: recalled
about: >-
  Both meshes share one centre distance and one planet. The ring need not have the teeth of the sun and two
  planets, since the working pressure angles may differ.

quantities:
  a:
    title: Centre distance
    unit: mm
    range: [0.1, 1e5]
    input: true
    help: Without it, the profile shifts of sun and planet give it.
    clause: unconfirmed
    value_of: a
    part: sun_planet
  x_planet:
    title: Profile shift coefficient of the planet
    symbol: x_{\mathrm{p}}
    unit: "1"
    per: gear
    range: [-5, 5]
    applies: gear == 2
    clause: unconfirmed
    value_of: x
    part: sun_planet
  x_ring:
    title: Profile shift coefficient of the ring
    unit: "1"
    range: [-5, 5]
    clause: unconfirmed
    value_of: x_3
    part: planet_ring
  sum_x_ring:
    title: Sum of profile shifts that the centre distance admits for planet and ring
    symbol: x_{\Sigma,\mathrm{ring}}
    unit: "1"
    range: [-10, 10]
    clause: unconfirmed
    value_of: sum_x
    part: planet_ring
  d_a_planet:
    title: Tip diameter of the planet
    unit: mm
    range: [above 0, 1e5]
    clause: unconfirmed
    value_of: d_a_2
    part: sun_planet
  d_b_inner:
    title: Base diameter of the planet, towards the sun
    unit: mm
    range: [above 0, 1e5]
    clause: unconfirmed
    value_of: d_b_2
    part: sun_planet
  d_b_outer:
    title: Base diameter of the planet, towards the ring
    unit: mm
    range: [above 0, 1e5]
    clause: unconfirmed
    value_of: d_b_2
    part: planet_ring
  c_planets:
    title: Gap between the tips of neighbouring planets
    unit: mm
    range: [-1e5, 2e5]
    applies: planets > 1
    clause: unconfirmed
    is: 2*a*sin(pi/planets) - d_a_planet
  evenly_spaced:
    title: The planets can be spaced evenly
    type: flag
    clause: unconfirmed
    is: Mod(z_1 + Abs(z_3), planets) == 0

checks:
  one_planet_for_both_meshes:
    quantity: z
    require: Abs(d_b_outer/d_b_inner - 1) < 1e-9
    otherwise: refuse
    message: Both meshes share the planet, so m_n, alpha_n and beta have one value each.
    clause: unconfirmed
  ring_fits:
    quantity: x_ring
    require: x_planet_2 + x_ring >= sum_x_ring - 0.1
    otherwise: warn
    message: The ring's profile shift does not fit the centre distance and leaves much backlash; enter null for it.
    clause: unconfirmed
    evidence: interpretation
    note: The margin is this project's, set wide of rounding and of usual backlash.
  planets_assemble:
    quantity: planets
    require: Mod(z_1 + Abs(z_3), planets) == 0
    limit: z_1 + |z_3| is a multiple of planets
    otherwise: warn
    message: The assembly condition fails, so the planets cannot be spaced evenly, and K_gamma may be too low.
    clause: unconfirmed
  neighbours_clear:
    quantity: planets
    when: planets > 1
    require: c_planets > 0
    otherwise: refuse
    message: The tips of neighbouring planets collide.
    clause: unconfirmed
  neighbours_have_room:
    quantity: planets
    when: planets > 1 and c_planets > 0
    require: c_planets >= 0.5*d_sun/z_1
    otherwise: warn
    message: The gap between neighbouring planets is under half a module.
    clause: unconfirmed
