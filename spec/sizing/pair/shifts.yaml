title: Profile shifts and tips
document: ISO 21771:2007
evidence: secondary
about: >-
  The centre distance fixes the sum of the profile shifts, and an aim splits it. The tips are shortened to keep the
  clearance of the basic rack. All is rounded as on a drawing before it is rated.

inputs:
  split:
    title: Aim by which the sum of profile shifts is split
    words: [specific_sliding, sliding_speed, din_3992, iso_tr_4467]
    default: specific_sliding
  pinion_takes_half:
    title: The smaller gear takes at least half of the sum, whatever the aim
    default: false
    help: The tooth stiffness of ISO 6336-1 and DIN 3990 holds only so far, and a rating beyond it warns.
  h_aP_star_1: {title: Addendum of the pinion's basic rack, unit: "1", range: [0.1, 2.5]}
  h_aP_star_2: {title: Addendum of the wheel's basic rack, unit: "1", range: [0.1, 2.5]}
  h_fP_star_1: {title: Dedendum of the pinion's basic rack, unit: "1", range: [0.2, 3]}
  h_fP_star_2: {title: Dedendum of the wheel's basic rack, unit: "1", range: [0.2, 3]}
  rho_fP_star_1: {title: Root radius of the pinion's basic rack, unit: "1", range: [0, 1]}
  rho_fP_star_2: {title: Root radius of the wheel's basic rack, unit: "1", range: [0, 1]}

functions:
  inv: {title: Involute function, unit: "1", clause: "4.3.9", of: [angle], is: tan(angle) - angle}
  working_involute:
    title: Involute of the working pressure angle at a sum of profile shifts, held above zero
    unit: "1"
    clause: "5.2.4"
    of: [shifts]
    is: Max(inv(alpha_t) + 2*tan(alpha_n)*shifts/(z_1 + z_2), 1e-4)
  distance_at:
    title: Centre distance at a working pressure angle
    unit: mm
    clause: "5.2.4"
    of: [angle]
    is: Abs(z_1 + z_2)*m_t/2*cos(alpha_t)/cos(angle)
  working_angle:
    title: Working pressure angle of a sum of teeth, at the centre distance
    unit: deg
    clause: "5.2.4"
    of: [teeth]
    is: acos(Min(Abs(teeth)*m_t/2*cos(alpha_t)/a_drawn, 1))
  shift_sum:
    title: Sum of profile shifts of a sum of teeth, at the centre distance
    unit: "1"
    clause: "5.3"
    of: [teeth]
    is: teeth*(inv(working_angle(teeth)) - inv(alpha_t))/(2*tan(alpha_n))
  tip_curvature:
    title: Radius of curvature at a tip that lies some modules above the reference circle
    unit: mm
    clause: "4.3.8"
    of: [teeth, height]
    is: sign(teeth)*sqrt(Max((teeth*m_t/2 + height*m_n)**2 - (teeth*m_t/2*cos(alpha_t))**2, 0))
  form_curvature:
    title: Radius of curvature at the root form circle of a rack-cut gear
    unit: mm
    clause: "7.6"
    of: [teeth, shift, dedendum, radius]
    is: teeth*m_t/2*sin(alpha_t) - (dedendum - radius*(1 - sin(alpha_n)) - shift)*m_n/sin(alpha_t)
  ring_tip_height:
    title: Greatest height of a ring's tip, in modules, that stays clear of its mate's fillet
    unit: "1"
    clause: unconfirmed
    evidence: interpretation
    note: Contact begins a tenth of a module along the line of action from the mate's form circle.
    of: [teeth, angle, form]
    is: (-teeth*m_t/2 - sqrt((a_drawn*sin(angle) + form + 0.1*m_n)**2 + (teeth*m_t/2*cos(alpha_t))**2))/m_n
  tip_1: {title: Radius of curvature at the pinion's tip, unit: mm, clause: "4.3.8", of: [shift], is: "tip_curvature(z_1, h_aP_star_1 + k + shift)"}
  tip_2: {title: Radius of curvature at the wheel's tip, unit: mm, clause: "4.3.8", of: [shift], is: "tip_curvature(z_2, h_aP_star_2 + k + sum_x - shift)"}

quantities:
  m_t: {title: Transverse module, unit: mm, range: [0.05, 400], clause: "4.2.7", is: m_n/cos(beta)}
  alpha_t: {title: Transverse pressure angle, unit: deg, range: [8, 60], clause: "4.3.6", is: atan(tan(alpha_n)/cos(beta))}
  d_1: {title: Reference diameter of the pinion, unit: mm, range: [above 0, 1e5], clause: "4.2.4", is: z_1*m_t}
  d_small: {title: Reference diameter of the smaller gear, unit: mm, range: [above 0, 1e5], clause: "4.2.4", is: d_1}
  alpha_wt_shifted:
    title: Working pressure angle at a listed sum of profile shifts
    unit: deg
    range: [0, 89]
    clause: "5.2.4"
    solve: inv(alpha_wt_shifted) == working_involute(sum_x)
    between: [0, 89*deg]
    start: alpha_t
  a:
    title: Centre distance
    unit: mm
    range: [above 0, 1e5]
    clause: "5.2.4"
    alternatives:
      - {when: given(sum_x), is: "round_to(distance_at(alpha_wt_shifted), 0.001)"}
      - {when: otherwise, needs: [a]}
  a_drawn: {title: Centre distance on the drawing, unit: mm, range: [above 0, 1e5], clause: "5.2.4", is: a}
  sum_x: {title: Sum of profile shifts, unit: "1", range: [-10, 10], clause: "5.3", is: shift_sum(z_1 + z_2)}
  alpha_wt: {title: Working transverse pressure angle, unit: deg, range: [0, 89], clause: "5.2.4", is: working_angle(z_1 + z_2)}
  g_T: {title: Line of action between the base circles, unit: mm, range: [-1e5, 1e5], clause: "5.4.5.3", is: sign(z_2)*a_drawn*sin(alpha_wt)}
  k:
    title: Tip alteration that keeps the clearance
    unit: "1"
    range: [-5, 0]
    clause: unconfirmed
    note: An internal pair gains clearance, and its tips are not lengthened.
    is: Min((sign(z_2)*a_drawn - (z_1 + z_2)*m_t/2)/m_n - sum_x, 0)
  x_1_lowest:
    title: Profile shift that puts the pinion's tip on its pitch circle
    unit: "1"
    range: [-100, 100]
    clause: unconfirmed
    is: d_1/2*(cos(alpha_t)/cos(alpha_wt) - 1)/m_n - h_aP_star_1 - k
  x_1_highest:
    title: Profile shift of the pinion that puts the wheel's tip on its pitch circle
    unit: "1"
    range: [-100, 100]
    clause: unconfirmed
    is: sum_x + h_aP_star_2 + k - z_2*m_t/2*(cos(alpha_t)/cos(alpha_wt) - 1)/m_n
  x_1:
    title: Profile shift coefficient of the pinion
    unit: "1"
    range: [-5, 5]
    document: Gear design practice
    clause: unconfirmed
    evidence: recalled
    cases:
      - when: split == 'specific_sliding'
        note: Equal specific sliding at both roots, multiplied out.
        solve: z_2**2*tip_1(x_1)*(g_T - tip_2(x_1)) == z_1**2*tip_2(x_1)*(g_T - tip_1(x_1))
        between: [x_1_lowest, x_1_highest]
      - when: split == 'sliding_speed'
        note: Equal paths from the pitch point to both tips.
        solve: tip_1(x_1) - tip_2(x_1) == g_T*(z_1 - z_2)/(z_1 + z_2)
        between: [x_1_lowest, x_1_highest]
      - when: split == 'din_3992'
        document: DIN 3992
        note: For a reducing drive, as a formula in place of the chart.
        is: sum_x/2 + (0.5 - sum_x/2)*log10(z_2/z_1)/log10(z_1*z_2*virtual_share**2/100)
      - when: split == 'iso_tr_4467'
        document: ISO/TR 4467
        note: For a reducing drive.
        is: (0.5*(z_2 - z_1) + sum_x*z_1)/(z_1 + z_2)
  virtual_share:
    title: Virtual over real number of teeth
    unit: "1"
    range: [1, 10]
    clause: unconfirmed
    is: 1/((1 - (sin(beta)*cos(alpha_n))**2)*cos(beta))
  x_1_drawn:
    title: Profile shift of the pinion on the drawing
    unit: "1"
    range: [-5, 5]
    clause: unconfirmed
    note: Where half of the sum is rounded, the smaller gear gets the last digit.
    alternatives:
      - {when: by_pinion_shift or not pinion_takes_half, is: "round_to(x_1, 0.0001)"}
      - {when: z_1 <= Abs(z_2), is: "round_to(Max(x_1, sum_x/2 + 4e-5), 0.0001)"}
      - {when: otherwise, is: "round_to(Min(x_1, sum_x/2 - 4e-5), 0.0001)"}
  x_2_drawn: {title: Profile shift of the wheel on the drawing, unit: "1", range: [-5, 5], clause: unconfirmed, is: "round_to(sum_x - x_1_drawn, 0.0001)"}
  rho_Ff_1:
    title: Radius of curvature at the pinion's form circle
    unit: mm
    range: [-1e4, 1e5]
    clause: "7.6"
    is: form_curvature(z_1, x_1_drawn, h_fP_star_1, rho_fP_star_1)
  rho_Ff_2:
    title: Radius of curvature at an external wheel's form circle
    unit: mm
    range: [-1e4, 1e5]
    clause: "7.6"
    is: form_curvature(z_2, x_2_drawn, h_fP_star_2, rho_fP_star_2)
  k_1: {title: Tip alteration of the pinion, unit: "1", range: [-2, 0], clause: unconfirmed, is: "round_to(k, 0.0001)"}
  k_2:
    title: Tip alteration of the wheel
    unit: "1"
    range: [-2, 0]
    clause: unconfirmed
    cases:
      - {when: is_external, is: k_1}
      - {when: not is_external, is: "round_to(Min(k, ring_tip_height(z_2, alpha_wt, rho_Ff_1) - h_aP_star_2 - x_2_drawn), 0.0001)"}

checks:
  formula_splits_external_pair:
    quantity: split
    when: split in ['din_3992', 'iso_tr_4467']
    require: is_external
    limit: none
    otherwise: refuse
    message: That split is for external pairs; take specific_sliding or sliding_speed.
    document: Gear design practice
    clause: unconfirmed
    evidence: recalled
  split_is_used:
    quantity: split
    require: not (given(split) and by_pinion_shift)
    otherwise: note
    message: split is unused, since x_1 is stated.
    document: Gear design practice
    clause: unconfirmed
    evidence: recalled
  split_may_be_even:
    quantity: split
    when: not by_pinion_shift
    require: not pinion_takes_half
    limit: none
    otherwise: note
    message: >-
      Where the split ({split}) would give the smaller gear under half of sum_x, it gets half, since the tooth stiffness
      holds only so far.
    document: Gear design practice
    clause: unconfirmed
    evidence: recalled
