# An idler train. The idler stands at the origin, with a tooth to the left, where it meets the driver. A ring's centre
# distance is negative, which puts its axis on the far side.

values:
  driver_size: Max(Abs(first.tip_height_1), Abs(first.back_height_1))
  driven_size: Max(Abs(second.tip_height_3), Abs(second.back_height_3))
  reach: 1.02*Max(driver_size, first.tip_height_2, driven_size)
  left_end: Min(-first.a - driver_size, second.a - driven_size) - 0.02*reach
  right_end: Max(-first.a + driver_size, second.a + driven_size) + 0.02*reach
  first_distance: Abs(first.a)
  second_distance: Abs(second.a)

views:
  layout:
    whole: true
    window: [left_end, -1.35*reach, right_end, reach]
    caption:
      - Layout to scale, in the transverse section. The case does not say how the axes stand, so they are drawn in line.
      - {when: (z_1 < 0 and not first.has_rim_1) or (z_3 < 0 and not second.has_rim_3),
         text: The ring's outside diameter is not known.}
    shapes:
      - {outline: teeth, of: first.gear_1, at: [-first.a, 0], turn: pi/z_1 - pi/2}
      - {outline: teeth, of: second.gear_3, at: [second.a, 0], turn: pi/2 + pi*(z_2 + 1)/z_3}
      - {outline: teeth, of: first.gear_2, turn: pi/2}
      - {line: [[left_end, 0], [right_end, 0]], style: centre}
      - {point: [-first.a, 0], text: "1"}
      - {point: [0, 0], text: "2"}
      - {point: [second.a, 0], text: "3"}
    notes:
      - "1: driver, z = {z_1};  2: idler, z = {z_2};  3: driven, z = {z_3}"
      - "Centre distances {first_distance mm} and {second_distance mm}"

pictures:
  layout: [layout]
