# A planetary stage seen along its axis. Angles run anticlockwise from the top, where the first planet stands. A gear
# that is not turned has a tooth at the top, and a ring has one at the bottom.

values:
  # Planets fit only at multiples of this angle.
  assembly_step: 2*pi/(z_1 + Abs(z_3))
  planet_angle: assembly_step*round_to(copy*2*pi/(planets*assembly_step), 1)
  planet_x: -a*sin(planet_angle)
  planet_y: a*cos(planet_angle)
  planet_turn: planet_angle*(1 + z_1/z_2) + pi + pi/z_2
  ring_outside: Abs(planet_ring.back_height_3)
  ring_middle: (ring_outside + Abs(planet_ring.root_height_3))/2
  reach: 1.02*Max(ring_outside, a + d_a_planet/2)

views:
  layout:
    whole: true
    window: [-reach, -reach, 1.9*reach, reach]
    caption:
      - Layout to scale, in the transverse section. The dash-dotted circle holds the planets' axes.
      - {when: not evenly_spaced, text: "The planets cannot be spaced evenly, and stand at the nearest places where they fit."}
      - {when: not planet_ring.has_rim_3, text: The ring's outside diameter is not known.}
    shapes:
      - {outline: teeth, of: planet_ring.gear_3, turn: pi*z_2/Abs(z_3) + pi}
      - {outline: teeth, of: sun_planet.gear_1}
      - {outline: teeth, of: sun_planet.gear_2, repeat: planets, at: [planet_x, planet_y], turn: planet_turn}
      - {circle: [a, a], style: centre}
      - {point: [planet_x, planet_y], repeat: planets}
      - {point: [0, 0]}
      - {line: [[0, a], [1.1*reach, a]], text: "{planets} × planet, z = {z_2}"}
      - {line: [[0, 0], [1.1*reach, 0]], text: "sun, z = {z_1}"}
      - {line: [[0.8*a, -0.6*a], [1.1*reach, -0.6*a]], text: "a = {a mm}"}
      - {line: [[0.5*ring_middle, -0.866*ring_middle], [1.1*reach, -0.866*ring_middle]], text: "ring, z = {z_3}"}

pictures:
  layout: [layout]
