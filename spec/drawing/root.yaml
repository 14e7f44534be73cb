# One tooth of each gear as the root rating sees it, with its critical section and its load. Each standard's own file
# adds the substitution `rated`, which turns the gear into that tooth, and the values that are marked.

values:
  load_height: section_height + arm
  # From the tooth's centre line to its flank, along the load.
  load_reach:
    - {when: straight, is: (half_thickness - load_height*tan(alpha_t))*cos(alpha_t)}
    - {is: d_b/2*(load_direction + base_angle - tan(load_direction))}
  foot: [{when: straight, is: root_height}, {is: "Min(root_height, root_height*cos(pi/z))"}]
  half_span: [{when: straight, is: 1.62*m_n}, {is: "Max(1.62*m_n, root_height*sin(pi/z))"}]
  section_kind: [{when: beta > 0, is: "'normal section of the virtual spur gear'"}, {is: "'same section'"}]

views:
  root:
    per: gear
    when: has_section
    with: rated
    window: [-half_span, foot - 1.7*m_n, half_span, tip_height + 0.8*m_n]
    title: "{gear}"
    shapes:
      - {outline: teeth, single: foot - 0.3*m_n}
      - {line: [[0, foot - 0.3*m_n], [0, tip_height + 0.3*m_n]], style: centre}
      - {line: [[0, 0], [load_reach, 0]], at: [0, load_height], turn: load_direction, style: thin}
      - {line: [[load_reach + 0.8*m_n, 0], [load_reach, 0]], at: [0, load_height], turn: load_direction, style: arrow}
      - {line: [[0, section_height], [0, load_height]], style: accent}
      - {line: [[-chord/2, section_height], [chord/2, section_height]], style: bold}
    notes: ["{chord_name} = {chord mm}", "{arm_name} = {arm mm}"]
    caption:
      - "Right: the critical root section, the load and its bending arm, in the {section_kind}."
      - {when: is_substitute, text: "The standard rates the {gear} by the substitute tooth shown there."}

pictures:
  mesh: [mesh, root]
