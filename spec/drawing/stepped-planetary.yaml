# The two planes of a stage with stepped planets, on top of planetary.yaml.

values:
  planet_angle: copy*2*pi/planets
  outer_turn: planet_angle*(1 - Abs(z_4)/z_3) + pi/z_3
  ring_outside: Abs(planet_ring.back_height_4)
  ring_middle: (ring_outside + Abs(planet_ring.root_height_4))/2

views:
  layout:
    whole: true
    window: [-reach, -reach, 2.1*reach, reach]
    caption:
      - Layout to scale, in the transverse sections through the sun and through the ring.
      - The dash-dotted circle holds the planets' axes. The angle between a planet's two gears is not to be read from it.
      - {when: not evenly_spaced, text: Planets that are made alike cannot be spaced evenly as drawn.}
      - {when: not planet_ring.has_rim_4, text: The ring's outside diameter is not known.}
    shapes:
      - {outline: teeth, of: sun_planet.gear_1}
      - {outline: teeth, of: sun_planet.gear_2, repeat: planets, at: [planet_x, planet_y], turn: planet_turn}
      - &carrier {circle: [a, a], style: centre}
      - &axes {point: [planet_x, planet_y], repeat: planets}
      - {point: [0, 0]}
      - {line: [[0, a], [1.05*reach, a]], text: "planet, z = {z_2}"}
      - {line: [[0, 0], [1.05*reach, 0]], text: "sun, z = {z_1}"}
  ring_plane:
    window: [-reach, -reach, 2.1*reach, reach]
    shapes:
      - {outline: teeth, of: planet_ring.gear_4, turn: pi}
      - {outline: teeth, of: planet_ring.gear_3, repeat: planets, at: [planet_x, planet_y], turn: outer_turn}
      - *carrier
      - *axes
      - {line: [[0, a], [1.05*reach, a]], text: "planet, z = {z_3}"}
      - {line: [[a, 0], [1.05*reach, 0]], text: "a = {a mm}"}
      - {line: [[0.5*ring_middle, -0.866*ring_middle], [1.05*reach, -0.866*ring_middle]], text: "ring, z = {z_4}"}

pictures:
  layout: [layout, ring_plane]
