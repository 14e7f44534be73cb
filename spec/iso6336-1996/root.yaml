title: Tooth root, 1996
document: ISO 6336-3:1996
evidence: recalled
about: >-
  The critical section lies at the 30° tangent, also for a ring, which is rated as a rack. There are no
  factors for a thin rim or for deep teeth.

inputs:
  root_shift:
    default: generating
    help: Published listings use the generating shift. nominal leaves the thickness allowance out.

functions:
  bending_arm:
    title: Bending arm of an external tooth, in modules
    unit: "1"
    clause: unconfirmed
    evidence: secondary
    of: [direction]
    is: (z_n*(cos(alpha_n)/cos(direction) - cos(pi/3 - theta)) + rho_fP0/m_n - G_aux/cos(theta))/2
  rack_arm:
    title: Bending arm of a ring's tooth, in modules
    unit: "1"
    clause: unconfirmed
    evidence: secondary
    of: [height]
    note: The height is measured from the nominal root circle, so a cutter that reaches deeper lengthens the arm.
    is: height + (h_fP0 - h_fP)/m_n - (pi/4 + (h_fP/m_n - height)*tan(alpha_n))*tan(alpha_n) - rho_fP0/m_n/2

quantities:
  x_root:
    clause: unconfirmed
    note: Unlike in 2006, the choice does not depend on how far the tooth is thinned.
    cases:
      - {when: root_shift == 'generating', is: x_E}
      - {when: root_shift == 'nominal', is: x}
      - {when: root_shift == 'roughing', is: x_EV}
  E_aux:
    clause: unconfirmed
    evidence: secondary
    applies: given(rack) or z > 0
    is: tool_land(rho_fP0)
  G_aux:
    clause: unconfirmed
    evidence: secondary
    applies: given(rack) or z > 0
    is: rho_fP0/m_n - h_fP0/m_n + x_F
  H_aux:
    clause: unconfirmed
    evidence: secondary
    applies: z > 0
    is: 2/z_n*(pi/2 - E_aux/m_n) - pi/3
  s_Fn_star:
    clause: unconfirmed
    evidence: secondary
    alternatives:
      - when: given(rack)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: pi - (2*E_aux + sqrt(3)*rho_fP0)/m_n
      - {when: z > 0, is: z_n*sin(pi/3 - theta) + sqrt(3)*(G_aux/cos(theta) - rho_fP0/m_n)}
      - when: z < 0
        is: >-
          2*(pi/4 + (h_fP0 - rho_fP0)/m_n*tan(alpha_n) + (rho_fP0 - s_prF)/(m_n*cos(alpha_n))
          - rho_fP0/m_n*cos(pi/6))
  rho_F_star:
    clause: unconfirmed
    evidence: secondary
    alternatives:
      - when: given(rack)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: rho_fP0/m_n
      - {when: z > 0, is: rho_fP0/m_n + 2*G_aux**2/(cos(theta)*(z_n*cos(theta)**2 - 2*G_aux))}
      - {when: z < 0, is: rho_fP0/m_n/2}
  alpha_Fen:
    clause: unconfirmed
    evidence: secondary
    alternatives:
      - when: given(rack)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: alpha_n
      - {when: z > 0, is: alpha_en - gamma_e}
      - {when: z < 0, is: alpha_n}
  h_Fe_star:
    clause: unconfirmed
    alternatives:
      - when: given(rack)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: (rack_crossing(h_en_rack) + rho_fP0/2)/m_n - G_aux
      - {when: z > 0, evidence: secondary, is: bending_arm(alpha_Fen)}
      - {when: z < 0, is: rack_arm((h - (d_a - d_Na + d_an - d_en)/2)/m_n)}

checks:
  rim_is_thick:
    quantity: s_R
    when: has_rim
    require: s_R >= 3.5*m_n
    otherwise: outside
    message: This standard has no factor for a thin rim, so the root stress comes out too low.
    clause: unconfirmed
