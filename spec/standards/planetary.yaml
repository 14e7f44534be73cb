standard: Planetary stage
base: true
kind: planetary
title: A sun, planets and a ring, rated as two pairs
members: {name: gear, labels: [sun, planet, ring]}

drawings: [drawing/planetary.yaml]

include:
  - planetary/kinematics.yaml
  - planetary/mesh-load-factors.yaml
  - planetary/load-sharing.yaml
  - planetary/assembly.yaml
  - planetary/dynamics.yaml
  - planetary/safety.yaml
  - planetary/peak-torque.yaml
  - planetary/peak-safety.yaml
  - design-data/planetary.yaml
  - given/any-value.yaml
  - given/planetary.yaml
  - given/stage-safety.yaml
  - report/planetary.yaml

# Each mesh is rated as a pair, seen from the carrier. `given` is {name in the pair: name here}.
parts:
  sun_planet:
    title: Sun and planet
    members: [sun, planet]
    reversed_when: z_1 > z_2
    given:
      {z: z, n: n_rel, F_t: F_t, N_M: N_M, K_gamma: K_gamma, root_loading: planet_loading,
       m_red: m_red_sun, n_E1: n_E_sun, K_v: K_v_stage, T_peak: T_peak_inner, K_v_peak: K_v_peak_stage,
       planets_sharing: planets}
    optional: &dynamics [m_red, n_E1, K_v, T_peak, K_v_peak, planets_sharing]
    keeps: &own [n_E1, K_v]
    withholds: &load [T, P, n, T_peak, F_t_peak, in_train]
    takes: {K_gamma: K_gamma_rule}
  planet_ring:
    title: Planet and ring
    members: [planet, ring]
    given:
      {z: z, n: n_rel, F_t: F_t, N_M: N_M, K_gamma: K_gamma, root_loading: planet_loading,
       m_red: m_red_ring, n_E1: n_E_ring, K_v: K_v_stage, a: a, x: x_planet,
       T_peak: T_peak_outer, K_v_peak: K_v_peak_stage,
       planets_sharing: planets}
    optional: *dynamics
    keeps: *own
    withholds: *load

shafts:
  - {name: sun, torque: T_sun, speed: n_sun, held_by: fixed, peak: T_peak_sun}
  - {name: ring, torque: T_ring, speed: n_ring, held_by: fixed, peak: T_peak_ring}
  - {name: carrier, torque: T_carrier, speed: n_carrier, held_by: fixed, peak: T_peak_carrier}

results:
  - {quantity: S_H, minimum: S_Hmin, mode: pitting, load_exponent: 2}
  - {quantity: S_F, minimum: S_Fmin, mode: tooth breakage}
  - {quantity: S_H_peak, minimum: S_Hmin_peak, mode: flank damage at the peak torque, asked_by: T_peak, load_exponent: 2}
  - {quantity: S_F_peak, minimum: S_Fmin_peak, mode: breakage at the peak torque, asked_by: T_peak}

form:
  Teeth: [z, planets, fixed]
  Duty: [P, T_sun, n_sun, K_gamma]

summary:
  Stage: [z, planets, n_sun, n_carrier, n_ring, T_sun, T_carrier, K_gamma]
  Sun and planet: [sun_planet.K_v, sun_planet.K_Hbeta, sun_planet.sigma_H, sun_planet.sigma_F]
  Planet and ring: [planet_ring.K_v, planet_ring.K_Hbeta, planet_ring.sigma_H, planet_ring.sigma_F]
  Safety: [S_H, S_F]
  Peak torque: [T_peak_sun, T_peak_carrier, S_H_peak, S_F_peak]

design_data:
  Tooth losses: [P_VZ, eta_z]

load: [T_sun, T_carrier, T_ring, P]
power: P
loss: P_VZ
peak: T_peak
