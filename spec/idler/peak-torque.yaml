title: The train at its peak torque
document: ISO 6336-1:2019
evidence: secondary

inputs:
  T_peak:
    title: Peak torque
    unit: N*m
    range: [above 0, 1e10]
    help: The driver's, or the driven gear's if the load is entered as T_3.

quantities:
  T_peak_driver:
    title: Peak torque of the driver
    unit: N*m
    range: [above 0, 1e10]
    clause: "4.2.4"
    alternatives:
      - {when: given(T_3) and not given(T_1), is: T_peak/i_train}
      - {when: otherwise, is: T_peak}
  T_peak_driven:
    title: Peak torque of the driven gear
    unit: N*m
    range: [above 0, 1e14]
    clause: "4.2.4"
    is: T_peak_driver*i_train
  T_peak_first:
    title: Peak torque of the smaller gear in the first mesh
    unit: N*m
    range: [above 0, 1e10]
    applies: given(T_peak)
    clause: "4.2.4"
    is: T_peak_driver*Min(Abs(z_1), z_2)/Abs(z_1)
  T_peak_second:
    title: Peak torque of the smaller gear in the second mesh
    unit: N*m
    range: [above 0, 1e14]
    applies: given(T_peak)
    clause: "4.2.4"
    is: T_peak_driver*Min(z_2, Abs(z_3))/Abs(z_1)

checks:
  peak_is_asked_for:
    quantity: T_peak
    when: not given(T_peak)
    require: not (given(T_peak_driver) or given(T_peak_driven))
    otherwise: warn
    message: A peak load is entered under the name of a result, and is not rated. Enter it as T_peak.
    clause: "4.2.4"
