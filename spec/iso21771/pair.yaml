title: Centre distance and profile shift
document: ISO 21771:2007
evidence: secondary
about: Either the centre distance or the profile shifts set the working pressure angle.

quantities:
  u:
    title: Gear ratio
    also_called: [ratio]
    unit: "1"
    range: [-2500, 2500]
    clause: "5.2.1"
    formula: "52"
    is: z_2/z_1
    valid:
      - require: u >= 1 or u < -1
        otherwise: refuse
        message: >-
          The pinion is the gear with fewer teeth: put it first in z and in every other list, and enter
          its torque and speed. A ring needs more teeth than its pinion.
        document: ISO 6336-2:2019
        clause: "5.3"
  a_d:
    title: Reference centre distance
    unit: mm
    range: [-1e5, 1e5]
    clause: unconfirmed
    is: d_1*(1 + u)/2
  x:
    title: Profile shift coefficient
    also_called: [profile shift, addendum modification, addendum modification coefficient]
    unit: "1"
    per: gear
    range: [-5, 5]
    input: true
    help: With a centre distance, the one that is null is derived.
    clause: unconfirmed
    alternatives:
      - when: given(a) and given(mate(x)) and not given(rack_2)
        is: sum_x - mate(x)
      - when: given(a) and gear == 1 and not given(rack_2)
        is: sum_x
        evidence: interpretation
        note: With a centre distance and no profile shift, the pinion takes the whole sum.
        valid:
          - require: Abs(sum_x) <= 0.01
            otherwise: warn
            message: >-
              The centre distance needs a profile shift, but no x is entered. The pinion is assumed to
              take all of it; enter x for one gear.
      - {when: otherwise, is: 0}
  inv_alpha_wt:
    title: Involute of the working pressure angle, without backlash
    symbol: I_{\mathrm{wt}}
    unit: "1"
    range: [above 0, 2]
    clause: "5.2.4"
    formula: 54, 55
    is: inv(alpha_t) + 2*tan(alpha_n)*(x_1 + x_2)/(z_1 + z_2)
    valid:
      - require: inv_alpha_wt > 0
        otherwise: refuse
        message: No gear pair exists with the profile shifts x = {x_1} and {x_2}.
  alpha_wt:
    title: Working transverse pressure angle
    unit: deg
    range: [1, 70]
    clause: "5.2.4"
    formula: 54, 55
    alternatives:
      - when: given(rack_2)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: alpha_t
      - when: given(a)
        formula: "54"
        is: acos(a_d*cos(alpha_t)/a)
        valid:
          - require: a/a_d > cos(alpha_t)
            otherwise: refuse
            message: No gear pair exists at the centre distance a; the base circles would overlap.
      - when: otherwise
        solve: inv(alpha_wt) == inv_alpha_wt
        between: [0, 89*deg]
        start: alpha_t
  alpha_wn:
    title: Working normal pressure angle
    unit: deg
    range: [1, 70]
    clause: unconfirmed
    is: asin(cos(beta_b)*sin(alpha_wt))
  a:
    title: Centre distance
    also_called: [centre distance, center distance]
    unit: mm
    range: [-1e5, 1e5]
    input: true
    help: Without it, the profile shifts give the one that leaves no backlash.
    read_as: Min(a, sign(z_2)*a)
    clause: "5.2.4"
    formula: 54, 55
    is: a_d*cos(alpha_t)/cos(alpha_wt)
  sum_x:
    title: Sum of profile shifts that the centre distance admits
    symbol: x_{\Sigma}
    unit: "1"
    range: [-10, 10]
    clause: "5.3"
    formula: "62"
    alternatives:
      - when: given(rack_2) and given(a_rack)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: (a_rack - H_rack - d_1/2)/m_n
      - when: given(rack_2)
        evidence: interpretation
        note: The limit for a wheel of endless radius.
        is: x_1
      - when: otherwise
        is: (z_1 + z_2)*(inv(alpha_wt) - inv(alpha_t))/(2*tan(alpha_n))
  d_w:
    title: Working pitch diameter
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    clause: "5.2.5"
    formula: 56, 57
    is: d_b/cos(alpha_wt)

checks:
  shifts_fit_centre_distance:
    quantity: x
    when: given(a) and given(x_1) and given(x_2) and x_E_upper_1 + x_E_upper_2 <= sum_x + 0.01
    require: x_1 + x_2 <= sum_x + 0.01
    otherwise: warn
    message: The profile shifts are too large for the centre distance; the teeth fit only because they are thinned.
    clause: unconfirmed
    evidence: interpretation
    note: The margin allows for profile shifts that were rounded in print.
