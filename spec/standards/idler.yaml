standard: Idler train
base: true
kind: idler
title: A driver, an idler and a driven gear, rated as two pairs
members: {name: gear, labels: [driver, idler, driven]}

drawings: [drawing/idler.yaml]

include:
  - idler/kinematics.yaml
  - idler/assembly.yaml
  - idler/resonance.yaml
  - planetary/safety.yaml
  - idler/peak-torque.yaml
  - planetary/peak-safety.yaml
  - design-data/idler.yaml
  - given/any-value.yaml
  - given/stage-safety.yaml
  - given/idler.yaml
  - report/idler.yaml

# `given` is {name in the pair: name here}.
parts:
  first:
    title: Driver and idler
    members: [driver, idler]
    reversed_when: Abs(z_1) > z_2
    given:
      {z: z, n: n, F_t: F_t, root_loading: idler_loading, n_E1: n_E_first, T_peak: T_peak_first}
    optional: [n_E1, T_peak]
    withholds: &load [T, P, n, T_peak, F_t_peak, in_train]
  second:
    title: Idler and driven gear
    members: [idler, driven]
    reversed_when: z_2 > Abs(z_3)
    given:
      {z: z, n: n, F_t: F_t, root_loading: idler_loading, n_E1: n_E_second, T_peak: T_peak_second, x: x_idler}
    optional: [n_E1, T_peak]
    withholds: *load

shafts:
  - {name: driver, torque: T_1, speed: n_1, peak: T_peak_driver, size: d_driver, drives: true}
  - {name: driven, torque: T_3, speed: n_3, peak: T_peak_driven, size: d_driven}

results:
  - {quantity: S_H, minimum: S_Hmin, mode: pitting, load_exponent: 2}
  - {quantity: S_F, minimum: S_Fmin, mode: tooth breakage}
  - {quantity: S_H_peak, minimum: S_Hmin_peak, mode: flank damage at the peak torque, asked_by: T_peak, load_exponent: 2}
  - {quantity: S_F_peak, minimum: S_Fmin_peak, mode: breakage at the peak torque, asked_by: T_peak}

summary:
  Train: [z, n, T_1, T_3, F_t]
  Driver and idler: [first.a, first.K_v, first.K_Hbeta, first.sigma_H, first.sigma_F]
  Idler and driven gear: [second.a, second.K_v, second.K_Hbeta, second.sigma_H, second.sigma_F]
  Safety: [S_H, S_F]
  Peak torque: [T_peak_driver, T_peak_driven, S_H_peak, S_F_peak]

design_data:
  Tooth losses: [P_VZ, eta_z]

load: [T_1, P, F_t, T_3]
power: P
loss: P_VZ
peak: T_peak
