title: Equivalent torque
document: ISO 6336-6:2019
evidence: secondary
about: >-
  Annex A, meant for first sizing. It plays no part in the safety factors. Torques are the pinion's, whatever
  their direction.

inputs:
  few_cycles:
    title: Equivalent torque of a spectrum that never reaches the reference cycles
    words: [equal_damage, mean]
    default: equal_damage
    help: equal_damage does the spectrum's damage in the reference cycles; mean is Formula (A.2), in its own cycles.

functions:
  crossing:
    title: Torque at which the equivalent cycles reach the reference cycles within this bin; else 0
    symbol: T_{\mathrm{ref}}
    unit: N*m
    clause: A.3.3
    formula: A.8, A.9
    of: [cycles, before, reference]
    alternatives:
      - {when: cycles < reference or before >= reference, is: 0}
      - {when: before == 0, is: T_1}
      - {when: otherwise, is: T_1*(cycles/reference)**(log(T_before/T_1)/log(cycles/before))}
  equivalent_torque:
    title: Equivalent torque
    symbol: T_{\mathrm{eq}}
    unit: N*m
    clause: A.3.3
    of: [crossed, damage, exponent, reference]
    alternatives:
      - {when: crossed > 0, is: crossed}
      - when: few_cycles == 'equal_damage'
        evidence: interpretation
        note: The annex does not cover a spectrum that never reaches the reference cycles.
        is: T_max*(damage/reference)**(1/exponent)
      - {when: few_cycles == 'mean', clause: Annex A, formula: A.2, is: T_max*(damage/N_sum)**(1/exponent)}

quantities:
  T_n:
    title: Nominal torque of the pinion
    unit: N*m
    range: [above 0, 1e9]
    clause: Annex A
    input: true
    help: By default the load that the case gives beside its spectrum.
    value_of: T_1
    part: nominal
  T_max:
    title: Highest torque
    unit: N*m
    range: [0, 1e10]
    clause: A.3.3
    greatest: T_1
    along: bin
  T_before:
    title: Next higher torque
    unit: N*m
    range: [0, 1e10]
    clause: A.3.3
    previous: T_1
    along: bin
    by: T_1
  T_rel:
    title: Torque over the highest one
    unit: "1"
    range: [0.01, 1]
    clause: A.3.3
    note: A hundredth does no damage worth counting, and keeps the powers within range.
    is: Max(T_1/T_max, 0.01)
  Z_NT_bend:
    title: Life factor at the reference cycles
    unit: "1"
    range: [0.3, 3]
    per: gear
    clause: Annex A
    table: A.1
    value_of: Z_NT
    at: {N_L: N_H_bend}
  p_H_eq:
    title: Exponent of the torque, pitting
    unit: "1"
    range: [1, 100]
    per: gear
    clause: Annex A
    table: A.1
    is: log(N_H_bend/N_H_static)/(2*log(Z_NT_static/Z_NT_bend))
  p_F_eq:
    title: Exponent of the torque, root
    unit: "1"
    range: [1, 100]
    per: gear
    clause: Annex A
    table: A.1
    is: log(N_F_knee/N_F_static)/log(Y_NT_static)
  D_H_i:
    title: Cycles at the highest torque that do the bin's damage, pitting
    unit: "1"
    range: [0, 1e300]
    per: gear
    clause: A.3.3
    is: N_L*T_rel**p_H_eq
  D_H_cum:
    title: Their sum as far as this bin, pitting
    unit: "1"
    range: [0, 1e300]
    per: gear
    clause: A.3.3
    running_sum: D_H_i
    along: bin
    by: T_1
  D_H:
    title: Their whole sum, pitting
    unit: "1"
    range: [0, 1e300]
    per: gear
    clause: A.3.3
    sum: D_H_i
    along: bin
  n_H_eq:
    title: Equivalent cycles at this bin's torque, pitting
    unit: "1"
    range: [0, 1e300]
    per: gear
    clause: A.3.3
    is: D_H_cum/T_rel**p_H_eq
  n_H_before:
    title: Equivalent cycles at the next higher torque, pitting
    unit: "1"
    range: [0, 1e300]
    per: gear
    clause: A.3.3
    previous: n_H_eq
    along: bin
    by: T_1
  T_H_i:
    title: Torque at the reference cycles, if this bin reaches them, pitting
    unit: N*m
    range: [0, 1e10]
    per: gear
    clause: A.3.3
    is: crossing(n_H_eq, n_H_before, N_H_bend)
  T_H_ref:
    title: Torque at the reference cycles, pitting
    unit: N*m
    range: [0, 1e10]
    per: gear
    clause: A.3.3
    greatest: T_H_i
    along: bin
  T_eqH:
    title: Equivalent torque, pitting
    unit: N*m
    range: [0, 1e10]
    per: gear
    clause: A.3.3
    is: equivalent_torque(T_H_ref, D_H, p_H_eq, N_H_bend)
  D_F_i:
    title: Cycles at the highest torque that do the bin's damage, root
    unit: "1"
    range: [0, 1e300]
    per: gear
    clause: A.3.3
    is: N_L*T_rel**p_F_eq
  D_F_cum:
    title: Their sum as far as this bin, root
    unit: "1"
    range: [0, 1e300]
    per: gear
    clause: A.3.3
    running_sum: D_F_i
    along: bin
    by: T_1
  D_F:
    title: Their whole sum, root
    unit: "1"
    range: [0, 1e300]
    per: gear
    clause: A.3.3
    sum: D_F_i
    along: bin
  n_F_eq:
    title: Equivalent cycles at this bin's torque, root
    unit: "1"
    range: [0, 1e300]
    per: gear
    clause: A.3.3
    is: D_F_cum/T_rel**p_F_eq
  n_F_before:
    title: Equivalent cycles at the next higher torque, root
    unit: "1"
    range: [0, 1e300]
    per: gear
    clause: A.3.3
    previous: n_F_eq
    along: bin
    by: T_1
  T_F_i:
    title: Torque at the reference cycles, if this bin reaches them, root
    unit: N*m
    range: [0, 1e10]
    per: gear
    clause: A.3.3
    is: crossing(n_F_eq, n_F_before, N_F_knee)
  T_F_ref:
    title: Torque at the reference cycles, root
    unit: N*m
    range: [0, 1e10]
    per: gear
    clause: A.3.3
    greatest: T_F_i
    along: bin
  T_eqF:
    title: Equivalent torque, root
    unit: N*m
    range: [0, 1e10]
    per: gear
    clause: A.3.3
    is: equivalent_torque(T_F_ref, D_F, p_F_eq, N_F_knee)
  T_eq:
    title: Equivalent torque
    unit: N*m
    range: [0, 1e10]
    clause: Annex A
    is: Max(T_eqH_1, T_eqH_2, T_eqF_1, T_eqF_2)
  K_A_eq:
    title: Application factor of the spectrum
    unit: "1"
    range: [0, 1e6]
    clause: Annex A
    formula: A.1
    is: T_eq/T_n
