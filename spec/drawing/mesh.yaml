# The teeth in mesh. The pitch point C is the origin, with the pinion below it. A place on the line of action is its
# distance from C, towards the pinion's tip. Each gear is drawn as if it were the lower one, and the wheel is then
# turned half round.

values:
  upper: 2*gear - 3
  half_turn: (gear - 1)*pi
  centre_y: upper*pitch_height
  pitch_height: [{when: straight, is: sum_x*m_n}, {is: d_w/2}]
  place_A: line_start + rho_Nf_1
  place_B: place_E - p_bt
  place_D: place_A + p_bt
  place_E: place_A + g_alpha
  # One pair of teeth touches where the wheel's tip meets the line of action, so that any interference shows.
  place_touching: line_start + tip_reach_1
  # The radius of curvature at which the mate's tip would meet this gear's involute.
  tip_reach: [{when: mate(straight), is: rack_contact(h_Fa_rack)}, {is: g_T - mate(rho_Fa)}]
  pitch_side:
    - {when: straight, is: half_thickness - pitch_height*tan(alpha_t)}
    - {is: radius*(base_angle - inv(alpha_wt))}
  in_mesh: -upper*place_touching/cos(alpha_t) - pitch_side
  root_depth: pitch_height - root_height
  middle_x: (place_A + place_E)/2*cos(alpha_wt)
  half_width: Max(0.5*g_alpha*cos(alpha_wt) + 0.8*m_n, 3.6*m_n)
  # The line of action ends on the base circles. Beside a ring or a rack it runs on.
  line_start: -d_b_1/2*tan(alpha_wt)
  line_end: [{when: radius_2 > 0, is: d_b_2/2*tan(alpha_wt)}, {is: place_E + p_bt}]
  overrun: [{when: straight, is: rho_Fa_1 - rack_contact(h_Ff_rack)}, {is: rho_Ff - tip_reach}]
  root_differs: not straight and Abs(2*root_height - d_f) > 0.05*m_n

views:
  mesh:
    window: [middle_x - half_width, -root_depth_1 - m_n, middle_x + half_width, root_depth_2 + m_n]
    caption:
      - Teeth in mesh, to scale, in the transverse section; {gear_1} (1) below, {gear_2} (2) above.
      - A to E is the path of contact, and C the pitch point. Working pitch circles are dash-dotted, base circles dashed.
      - {when: straight_2, text: The wheel is a rack.}
      - {per: gear, when: g_alpha > 0 and overrun > 0.01*m_n,
         text: "The mate's tip reaches below the {gear}'s involute, which shortens the path."}
      - {per: gear, when: tool_flat < -0.1*m_n,
         text: "The tip radius does not fit on the {gear}'s tool, so the fillets meet in an edge."}
      - {when: x_E_1 != x_1 or x_E_2 != x_2, text: The teeth have their generated thickness.}
      - {per: gear, when: root_differs, text: "The tool does not cut the {gear}'s rated root circle, which is dotted."}
      - {when: radius_2 < 0, text: Any trimming of the ring's tips by its cutter is not drawn.}
      - {when: h_K_1 > 0 or h_K_2 > 0, text: A tip chamfer is drawn at about 45°.}
      - {when: q_1 > pr_1 or q_2 > pr_2, text: The step that finishing leaves in the fillet is not drawn.}
      - {per: gear, when: shaper_cut and has_protuberance,
         text: "Of the {gear}'s cutter, only the tip rounding shapes the undercut."}
    shapes:
      - {per: gear, outline: teeth, at: [0, centre_y], turn: half_turn, along: in_mesh}
      - {per: gear, circle: [radius, pitch_height], at: [0, centre_y], turn: half_turn, style: centre, text: "d_w{number}",
         when: not straight}
      - {when: straight_2, line: [[-20*m_n, 0], [20*m_n, 0]], style: centre}
      - {per: gear, when: not straight, circle: [radius, d_b/2], at: [0, centre_y], turn: half_turn, style: dashed,
         text: "d_b{number}"}
      - {per: gear, when: root_differs, circle: [radius, d_f/2], at: [0, centre_y], turn: half_turn, style: dotted,
         text: "d_f{number}"}
      - {line: [[line_start, 0], [line_end, 0]], turn: alpha_wt, style: thin}
      - {when: g_alpha > 0, line: [[place_A, 0], [place_E, 0]], turn: alpha_wt, style: bold}
      - {when: g_alpha > 0, point: [place_A, 0], turn: alpha_wt, text: A}
      - {when: g_alpha > 0, point: [place_E, 0], turn: alpha_wt, text: E}
      - {point: [0, 0], text: C}
      - {when: g_alpha >= p_bt, point: [place_B, 0], turn: alpha_wt, text: B}
      - {when: g_alpha >= p_bt, point: [place_D, 0], turn: alpha_wt, text: D}

pictures:
  mesh: [mesh]
