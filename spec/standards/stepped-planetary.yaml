# A planetary stage whose planets each have two gears on one shaft. The files hold only what that changes.
standard: Stepped planetary stage
extends: Planetary stage
base: true
kind: stepped_planetary
title: A sun, stepped planets and a ring, rated as two pairs
members: {name: gear, labels: [sun, sun-side planet, ring-side planet, ring]}

# Each gear of a planet has one mesh, so its root is bent one way.
remove: [planet_loading, one_planet_for_both_meshes]

drawings: [drawing/planetary.yaml, drawing/stepped-planetary.yaml]

include:
  - stepped/kinematics.yaml
  - stepped/assembly.yaml
  - stepped/dynamics.yaml
  - stepped/safety.yaml
  - given/stepped.yaml
  - report/stepped.yaml

parts:
  sun_planet:
    title: Sun and planet
    members: [sun, sun-side planet]
    reversed_when: z_1 > z_2
    given:
      {z: z, n: n_rel, F_t: F_t, N_M: N_M, K_gamma: K_gamma,
       m_red: m_red_sun, n_E1: n_E_sun, K_v: K_v_stage, T_peak: T_peak_inner, K_v_peak: K_v_peak_stage,
       planets_sharing: planets}
    optional: &dynamics [m_red, n_E1, K_v, T_peak, K_v_peak, planets_sharing]
    keeps: &own [n_E1, K_v]
    withholds: &load [T, P, n, F_t, T_peak, F_t_peak, in_train]
    takes: {K_gamma: K_gamma_rule}
  planet_ring:
    title: Planet and ring
    members: [ring-side planet, ring]
    given:
      {z: z, n: n_rel, F_t: F_t_ring, N_M: N_M, K_gamma: K_gamma, a: a,
       m_red: m_red_ring, n_E1: n_E_ring, K_v: K_v_stage, T_peak: T_peak_outer, K_v_peak: K_v_peak_stage,
       planets_sharing: planets}
    optional: *dynamics
    keeps: *own
    withholds: *load
