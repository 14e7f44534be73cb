title: Figures by which designs are compared
document: Gear design practice
evidence: recalled

inputs:
  mass_1: {title: Mass of the pinion, unit: kg, range: [above 0, 1e9]}
  mass_2: {title: Mass of the wheel, unit: kg, range: [above 0, 1e9]}
  eta_z: {title: Efficiency of the teeth, unit: "%", range: [0, 100]}
  H_V: {title: Tooth loss factor, unit: "1", range: [0, 5]}
  reserve:
    title: Reserve on load
    unit: "1"
    range: [0, 1e12]
    help: The least over all results, such as (S_H/S_Hmin)^2 and S_F/S_Fmin. The search supplies it.

quantities:
  ratio: {title: Ratio, unit: "1", range: [-1000, 1000], clause: unconfirmed, is: z_2/z_1}
  ratio_error: {title: Error of the ratio, unit: "%", range: [0, 100], clause: unconfirmed, empirical: true, is: 100*Abs(Abs(ratio/u) - 1)}
  total_mass: {title: Mass, also_called: [mass], unit: kg, range: [above 0, 1e10], clause: unconfirmed, is: mass_1 + mass_2}
  usual_friction: {title: Coefficient of tooth friction where the oil is not known, unit: "1", range: [0, 1], clause: unconfirmed, is: 0.05}
  loss_factor: {title: Loss factor of the whole, unit: "1", range: [0, 10], clause: unconfirmed, is: H_V}
  loss:
    title: Tooth loss
    unit: "%"
    range: [0, 100]
    clause: unconfirmed
    empirical: true
    alternatives:
      - {when: given(eta_z), is: 100 - eta_z}
      - {when: otherwise, is: 100*usual_friction*loss_factor}

checks:
  loss_is_rough:
    quantity: loss
    when: loss >= 0
    require: given(eta_z)
    otherwise: note
    message: >-
      The loss takes a coefficient of friction of {usual_friction}. For one that follows load and speed, enter
      theta_oil, and nu_100 or the oil's grade.
    clause: unconfirmed
