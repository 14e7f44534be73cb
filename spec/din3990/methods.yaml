title: Choice of methods
document: DIN 3990-11:1989
evidence: secondary
about: Part 11 simplifies the factors for industrial gears, and rates the root with the load at the tip.

inputs:
  din_method:
    title: Set of methods
    words: [b, part_11]
    default: b
    announce: true
    help: b is method B of Parts 1 to 3; part_11 takes the simplified factors for industrial gears.
    valid:
      - when: din_method == 'part_11'
        require: n_1 <= 3600 and beta <= 30*deg and A_pair >= 6
        otherwise: outside
        message: The pair is outside the scope of Part 11.
        clause: unconfirmed

quantities:
  K_v_method:
    clause: "3.3"
    cases:
      - {when: din_method == 'b', is: "'b'"}
      - {when: din_method == 'part_11', is: "'c'"}
  root_method:
    clause: unconfirmed
    cases:
      - {when: din_method == 'b', is: "'b'"}
      - {when: din_method == 'part_11', is: "'c'"}
