# What the REXS import works out and checks. attributes.yaml says which attribute goes through which quantity.
# A refusal leaves the attribute out; a warning keeps it. Either becomes a `# Check` line of the case.
standard: REXS import
extends: ISO 6336:2019
title: Conversions and plausibility checks for REXS models

inputs:
  stated_length: {title: A length in the model, unit: mm, per: gear, range: [-1e5, 1e5]}
  stated_number: {title: A pure number in the model, unit: "1", per: gear, range: [-1e4, 1e4]}
  stated_brinell: {title: A Brinell hardness in the model, unit: "1", per: gear, range: [0, 1e4]}
  stated_distance: {title: Centre distance in the model, unit: mm, range: [-1e5, 1e5]}
  stated_helix: {title: Helix angle with its sign, unit: deg, per: gear, range: [-90, 90]}

quantities:
  stated_in_modules:
    title: A size in modules, whether it is stated so or as a length
    unit: "1"
    per: gear
    clause: unconfirmed
    alternatives:
      - {when: given(stated_length), is: stated_length/m_n}
      - {when: otherwise, is: stated_number}
  length_from_modules:
    title: A length that is stated in modules
    unit: mm
    per: gear
    clause: unconfirmed
    is: stated_number*m_n
  shift_from_sum:
    title: Profile shift coefficient, from the sum of both
    unit: "1"
    per: gear
    clause: unconfirmed
    alternatives:
      - {when: given(mate(x)), is: stated_number - mate(x)}
      - {when: otherwise, needs: [x]}
  dedendum_from_root:
    title: Dedendum of the basic rack that generates the stated root diameter
    unit: "1"
    per: gear
    clause: unconfirmed
    is: h_fP_star + (d_f - sign(z)*Abs(stated_length))/(2*m_n)
  protuberance_from_undercut:
    title: Protuberance that leaves the stated undercut after finishing
    unit: mm
    per: gear
    clause: unconfirmed
    is: stated_length + q_max
  core_vickers:
    title: Core hardness, Vickers
    unit: "1"
    per: gear
    clause: unconfirmed
    alternatives:
      - {when: given(stated_brinell), is: stated_brinell/brinell(1)}
      - {when: otherwise, is: stated_number}
  core_rockwell:
    title: Core hardness, Rockwell C
    unit: "1"
    per: gear
    clause: unconfirmed
    cases:
      - when: core_vickers > rockwell_to_vickers(20.3)
        solve: rockwell_to_vickers(core_rockwell) == core_vickers
        between: [20.3, 67]
      - when: core_vickers <= rockwell_to_vickers(20.3)
        is: 20
        valid:
          - require: core_vickers >= rockwell_to_vickers(20.3)
            limit: the core has at least 20.3 HRC
            otherwise: warn
            message: The core is softer than the conversion table reaches; 20 HRC is taken.

  checked_helix:
    title: Helix angle with its sign
    unit: deg
    per: gear
    clause: unconfirmed
    is: stated_helix
    valid:
      - require: stated_helix*mate(stated_helix) <= 0
        otherwise: warn
        message: The helix angles of mating gears should differ in sign.
  checked_distance:
    title: Centre distance
    unit: mm
    clause: unconfirmed
    is: Abs(stated_distance)
    valid:
      - require: Abs(Abs(stated_distance) - Abs(a_d)) <= 3*m_n
        otherwise: warn
        message: It is far from the {a_d} that the reference circles give.
  checked_tip:
    title: Tip diameter
    unit: mm
    per: gear
    clause: unconfirmed
    is: Abs(stated_length)
    valid:
      - require: Abs(Abs(stated_length) - Abs(d)) <= 8*m_n
        otherwise: refuse
        message: The reference diameter is {d}.
  checked_bore:
    title: Inner diameter of the rim
    unit: mm
    per: gear
    clause: unconfirmed
    is: Abs(stated_length)
    valid:
      - require: Abs(stated_length) < d
        otherwise: refuse
        message: It leaves no rim.
  checked_tool_radius:
    title: Tip radius of the tool, in modules
    unit: "1"
    per: gear
    clause: unconfirmed
    is: stated_in_modules
    valid:
      - require: checked_tool_radius > 0
        otherwise: warn
        message: The tool's tip is a sharp corner, which weakens the root.
  checked_tool_addendum:
    title: Addendum of the tool, in modules
    unit: "1"
    per: gear
    clause: unconfirmed
    is: stated_in_modules
    valid:
      - require: q == 0
        otherwise: warn
        message: It is taken as h_fP_star; with stock left, the root is shallower.
  checked_tool_dedendum:
    title: Dedendum of the tool, in modules
    unit: "1"
    per: gear
    clause: unconfirmed
    is: stated_in_modules
    valid:
      - require: stated_in_modules + 0.001 >= (d_a - d)/(2*m_n) - x_E
        otherwise: warn
        message: The tool reaches the tip, and may top or chamfer it. Check d_a and h_K.
