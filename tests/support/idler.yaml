standard: Idler train
kind: idler
members: {name: gear, labels: [driver, idler, driven]}

parts:
  first:
    title: First mesh
    members: [driver, idler]
    reversed_when: z_1 > z_2
    given: {z: z, T_1: T_in, n_1: n_in, root_loading: idler_loading}
  second:
    title: Second mesh
    members: [idler, driven]
    reversed_when: z_2 > z_3
    given: {z: z, F_t: first.F_t, n_2: first.n_2, root_loading: idler_loading}

inputs:
  z: {title: Number of teeth, per: gear, type: integer, range: [5, 1000]}
  T_in: {title: Torque of the driver, unit: N*m, range: [above 0, 1e9]}
  n_in: {title: Speed of the driver, unit: 1/min, range: [above 0, 1e5]}

quantities:
  idler_loading:
    {title: Loading of the idler's root, clause: "1", per: gear, words: [alternating], applies: gear == 2, is: "'alternating'"}
  T_out: {title: Torque of the driven gear, clause: "2", unit: N*m, is: second.T_3}
  n_out: {title: Speed of the driven gear, clause: "2", unit: 1/min, is: second.n_3}
  S_H_idler: {title: Pitting safety of the idler, clause: "3", is: "Min(first.S_H_2, second.S_H_2)"}
  S_H_doubled: {title: The same at twice the torque, clause: "3", value_of: S_H_idler, at: {T_in: 2*T_in}}

load: [T_in]
shafts:
  - {name: driver, torque: T_in, speed: n_in}
  - {name: driven, torque: T_out, speed: n_out}
summary:
  Train: [z, T_in, n_in, T_out, n_out, S_H_idler]
