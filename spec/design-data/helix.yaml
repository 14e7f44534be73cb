title: Helix and lines of contact
document: Involute geometry
evidence: recalled

quantities:
  beta_w:
    title: Working helix angle
    unit: deg
    range: [0, 80]
    clause: unconfirmed
    is: atan(tan(beta)*d_w_1/d_1)
  p_z:
    title: Lead
    unit: mm
    per: gear
    range: [0.1, 1e12]
    applies: beta > 0
    clause: unconfirmed
    is: pi*Abs(d)/tan(beta)
  p_x:
    title: Axial pitch
    unit: mm
    range: [0.1, 1e9]
    applies: beta > 0
    clause: unconfirmed
    is: p_n/sin(beta)
  L_min:
    title: Least total length of the lines of contact
    symbol: L_{\mathrm{min}}
    unit: mm
    range: [0, 50000]
    clause: unconfirmed
    cases:
      - {when: beta <= 0, is: b_eff*floor(epsilon_alpha)}
      - when: beta > 0
        is: >-
          helices*(epsilon_alpha*b_B - p_x*Min(Mod(epsilon_alpha, 1)*Mod(epsilon_beta, 1),
          (1 - Mod(epsilon_alpha, 1))*(1 - Mod(epsilon_beta, 1))))/cos(beta_b)
    jumps:
      - {in: floor, note: A spur gear has a whole number of pairs of teeth in contact.}
