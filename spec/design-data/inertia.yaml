title: Mass and inertia
document: Gear mechanics
evidence: recalled
about: The toothed rim alone, as a ring that ends halfway up the teeth. A web, a hub and a shaft are not counted.

quantities:
  d_body:
    title: Diameter halfway up the teeth
    symbol: d_{\mathrm{m}}
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    clause: unconfirmed
    is: (d_a + d_f_nominal)/2
  d_bore:
    title: Diameter of the rim, away from the teeth
    unit: mm
    per: gear
    range: [-1e5, 1e5]
    clause: unconfirmed
    alternatives:
      - {when: given(d_i), is: d_i}
      - {when: given(s_R) and z > 0, is: "Max(d_f - 2*s_R, 0)"}
      - {when: given(s_R), is: d_f - 2*s_R}
      - {when: z > 0, is: 0}
      - {when: otherwise, needs: [d_i, s_R]}
    valid:
      - require: d_bore < d_f
        otherwise: refuse
        message: The rim has no thickness; check d_i.
  mass:
    title: Mass
    symbol: m
    unit: kg
    per: gear
    range: [above 0, 1e9]
    clause: unconfirmed
    scaled: true
    is: 1e-9*density*pi/4*b*Abs(d_body**2 - d_bore**2)
  J_gear:
    title: Moment of inertia
    unit: kg*m^2
    per: gear
    range: [above 0, 1e12]
    clause: unconfirmed
    scaled: true
    is: 1e-6*mass*(d_body**2 + d_bore**2)/8
  J_red:
    title: Moment of inertia of both gears, at the pinion
    unit: kg*m^2
    range: [above 0, 1e12]
    clause: unconfirmed
    is: J_gear_1 + J_gear_2/u**2
