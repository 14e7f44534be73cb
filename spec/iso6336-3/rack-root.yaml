title: Fillet cut by a rack tool
document: ISO 6336-3:2019
evidence: secondary
about: The critical section lies where the fillet's tangent makes 30° with the tooth centre line.

quantities:
  E_aux:
    title: Auxiliary length E
    symbol: E_{\mathrm{F}}
    unit: mm
    per: gear
    range: [-100, 200]
    applies: not shaper_cut
    clause: "6.2.3"
    formula: 26 to 32
    is: tip_land(s_prF, rho_fP)
  G_aux:
    title: Auxiliary value G
    symbol: G
    unit: "1"
    per: gear
    range: [-8, 6]
    applies: not shaper_cut
    clause: "6.2.3"
    formula: 26 to 32
    is: rho_fP/m_n - h_fP/m_n + x_F
  H_aux:
    title: Auxiliary value H
    symbol: H
    unit: "1"
    per: gear
    range: [-2, 0]
    applies: not shaper_cut
    clause: "6.2.3"
    formula: 26 to 32
    is: 2/z_n*(pi/2 - E_aux/m_n) - pi/3
  theta:
    title: Auxiliary angle of the critical section
    unit: rad
    per: gear
    range: [0, 1.57]
    applies: not shaper_cut
    clause: "6.2.3"
    formula: "29"
    note: The bracket ends where a second root, which is not on the fillet, could begin.
    solve: theta == 2*G_aux/z_n*tan(theta) - H_aux
    between: [0, "acos(sqrt(Max(0, 2*G_aux/z_n)))"]
    start: -H_aux
