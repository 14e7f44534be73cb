title: Running-in of pitch and profile
document: ISO 6336-1:2019
evidence: secondary
about: With two materials, the allowance is the mean of the one that each would give.

tables:
  running_in_groups:
    title: Material groups for running-in
    clause: "8.3.6.2"
    keys: [material_class]
    columns: {group: word}
    rows:
      - [[St, V, GGG, GTS], soft]
      - [[GG, GGG(ferr)], iron]
      - [[Eh, IF, NT, NV(nitr), NV(nitrocar)], hard]

functions:
  running_in:
    title: Running-in allowance for a pitch or profile deviation
    symbol: y_{\alpha}
    unit: um
    clause: "8.3.6.2"
    formula: 77 to 80
    of: [f]
    empirical: true
    cases:
      - {when: running_in_group == 'soft' and v <= 5, is: 160*f/sigma_Hlim}
      - {when: running_in_group == 'soft' and 5 < v <= 10, is: "Min(160*f/sigma_Hlim, 12800/sigma_Hlim)"}
      - {when: running_in_group == 'soft' and v > 10, is: "Min(160*f/sigma_Hlim, 6400/sigma_Hlim)"}
      - {when: running_in_group == 'iron' and v <= 5, is: 0.275*f}
      - {when: running_in_group == 'iron' and 5 < v <= 10, is: "Min(0.275*f, 22)"}
      - {when: running_in_group == 'iron' and v > 10, is: "Min(0.275*f, 11)"}
      - {when: running_in_group == 'hard', is: "Min(0.075*f, 3)"}
    jumps:
      - at: v == 5
        warn_below: 0.01
        when: running_in_group != 'hard'
        note: Above 5 m/s the allowance of the softer materials has an upper limit.
      - at: v == 10
        warn_below: 0.01
        when: running_in_group != 'hard'
        note: Above 10 m/s that limit is halved.

quantities:
  running_in_group:
    title: Material group for running-in
    per: gear
    words: [soft, iron, hard]
    clause: "8.3.6.2"
    is: running_in_groups(material_class)
  y_p_gear:
    title: Running-in allowance for the base pitch, by this gear's material
    unit: um
    per: gear
    range: [0, 5000]
    clause: "8.3.6.2"
    formula: 77 to 80
    note: It is never taken above the deviation, as the standard says of the helix allowance.
    is: Min(running_in(f_pb), f_pb)
  y_f_gear:
    title: Running-in allowance for the profile form, by this gear's material
    unit: um
    per: gear
    range: [0, 5000]
    clause: "8.3.6.2"
    formula: 77 to 80
    is: Min(running_in(f_falpha_max), f_falpha_max)
  y_p:
    title: Running-in allowance for the base pitch
    unit: um
    range: [0, 5000]
    clause: "8.3.6.2"
    is: (y_p_gear_1 + y_p_gear_2)/2
  y_f:
    title: Running-in allowance for the profile form
    unit: um
    range: [0, 5000]
    clause: "8.3.6.2"
    is: (y_f_gear_1 + y_f_gear_2)/2
  f_pb_eff:
    title: Effective base pitch deviation
    unit: um
    range: [0, 5000]
    clause: "6.5.4"
    formula: "18"
    is: f_pb - y_p
  f_falpha_eff:
    title: Effective profile form deviation
    unit: um
    range: [0, 5000]
    clause: "6.5.4"
    formula: "19"
    is: f_falpha_max - y_f
  C_ay:
    title: Tip relief from running-in
    unit: um
    per: gear
    range: [0, 100]
    clause: "6.5.4"
    table: "8"
    empirical: true
    is: (sigma_Hlim/97 - 18.45)**2/18 + 1.5
