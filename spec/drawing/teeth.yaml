# The outline of a gear in its transverse section, as its tool generates it. An own derivation from the geometry in
# iso21771/. A point of half a tooth has a `height`, its signed radius, and a `side`: its angle from the middle of the
# tooth, as an arc of the reference circle. Heights rise from root to tip, also on a ring. A rack has
# the radius 0, and its heights count from its reference line.

outlines:
  teeth:
    radius: radius
    pitch: pi*m_t
    top: tip_height
    back: back_height
    edged: has_rim
    # At each height, the curve that leaves the least counts. That trims undercut and protuberance.
    curves:
      - {when: not straight, over: {curvature: [flank_start, flank_end]}, steps: 16,
         side: flank_side, height: flank_height}
      - {when: straight, over: {level: [straight_start, tip_height]}, steps: 1,
         side: half_thickness - level*tan(alpha_t), height: level}
      - {when: not shaper_cut, over: {tau: [pi/2, rounding_end]}, steps: 20, side: hobbed_side, height: hobbed_height}
      - {when: not shaper_cut and has_protuberance, over: {tau: [alpha_pr, protuberance_end]}, steps: 12,
         side: hobbed_side, height: hobbed_height}
      - {when: shaper_cut, over: {normal: [pi/2, shaper_end]}, steps: 24, side: shaped_side, height: shaped_height}
      - {when: h_K > 0, over: {level: [0, h_K]}, steps: 1, side: chamfer_side - level, height: tip_height - h_K + level}

values:
  straight: given(rack)
  radius: [{when: straight, is: 0}, {is: d/2}]
  half_thickness: (pi/4 + x_E*tan(alpha_n))*m_t
  tip_height: [{when: straight, is: h_a_rack}, {is: d_a/2}]
  root_height: [{when: shaper_cut, is: cutting_distance(alpha_w0) - r_a0}, {is: radius - h_fP + x_E*m_n}]
  # Where the body ends. A ring or a rack without a known rim is shaded to some depth, and gets no edge there.
  back_height:
    - {when: has_rim and straight, is: root_height - s_R}
    - {when: has_rim, is: d_f/2 - s_R}
    - {when: radius > 0, is: 0}
    - {is: root_height - 4*m_n}
  # Half the flat between the tool's tip roundings.
  tool_flat: [{when: shaper_cut, is: centre_angle*centre_radius}, {is: E_tool}]

  # The involute, by its signed radius of curvature. It starts where the tool's flank ends, or on the base circle.
  base_angle: half_thickness/radius + inv(alpha_t)
  tool_flank_end:
    - {when: shaper_cut, is: cutting_distance(alpha_w0)*sin(alpha_w0) - sqrt(centre_radius**2 - cutter_base**2) - rho_a0}
    - {is: rack_curvature(x_E)}
  flank_start: [{when: radius > 0, is: "Max(0, tool_flank_end)"}, {is: tool_flank_end}]
  flank_end: sign(radius)*sqrt(Max(0, tip_height**2 - d_b**2/4))
  flank_height: diameter_at(curvature, d_b)/2
  flank_side: radius*(base_angle - inv(atan(2*curvature/d_b)))
  straight_start: root_height + rho_fP*(1 - sin(alpha_n))
  chamfer_side:
    - {when: straight, is: half_thickness - (tip_height - h_K)*tan(alpha_t)}
    - {is: "radius*(base_angle - inv(acos(Min(1, d_b/(2*(tip_height - h_K))))))"}

  # The fillet of a rack tool, by the angle tau of the normal on its tip.
  has_protuberance: s_pr > 1e-6*m_n
  rounding_end: [{when: has_protuberance, is: alpha_pr}, {is: alpha_n}]
  protuberance_end: alpha_pr - (s_pr/sin(alpha_n - alpha_pr) + h_fP)/m_n
  hobbed_height: [{when: straight, is: "-tool_depth(tau, x_E)"}, {is: "sign(radius)*cut_radius(tau, x_E)"}]
  hobbed_side: [{when: straight, is: pi*m_t/2 - tool_side(tau)}, {is: "pi*m_t/2 - radius*cut_angle(tau, x_E)"}]

  # The fillet of a shaper cutter, by the angle between its normal and the tangent of the rolling circles.
  cutter_base: z_0*m_t*cos(alpha_t)/2
  cutter_rolling: cutter_base/cos(alpha_w0)
  gear_rolling: d_b/(2*cos(alpha_w0))
  centre_radius: r_a0 - rho_a0
  centre_angle: >-
    (pi/2 + 2*x_0*tan(alpha_n))/z_0 - (rho_a0 - s_pr)/cutter_base + inv(alpha_t) - inv(acos(cutter_base/centre_radius))
  shaper_end: [{when: has_protuberance, is: "acos(Min(1, centre_radius/cutter_rolling)) + 1e-6"}, {is: alpha_w0}]
  cutter_turn: acos(cutter_rolling/centre_radius*cos(normal)) - normal
  cut_distance: centre_radius*sin(normal + cutter_turn) - cutter_rolling*sin(normal) + rho_a0
  cut_across: cut_distance*cos(normal)
  cut_along: gear_rolling - cut_distance*sin(normal)
  shaped_height: sign(radius)*sqrt(cut_across**2 + cut_along**2)
  shaped_side: radius*((z_0*(cutter_turn - centre_angle) + pi)/z - atan(cut_across/cut_along))
