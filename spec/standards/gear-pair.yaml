standard: Gear pair
base: true
title: Geometry, duty and material of a pair, without a rating; the base of AGMA and BS 436:1940

members: {name: gear, labels: [pinion, wheel]}

include:
  - iso21771/module.yaml
  - iso21771/teeth.yaml
  - iso21771/pair.yaml
  - pair/thickness-series.yaml
  - iso21771/thickness.yaml
  - iso21771/diameters.yaml
  - iso21771/rack-cutter.yaml
  - iso21771/shaper-cutter.yaml
  - iso21771/contact.yaml
  - iso21771/running.yaml
  - iso6336-5/grades.yaml
  - iso6336-5/material.yaml
  - iso6336-1/load.yaml
  - given/any-value.yaml
  - given/geometry.yaml
  - given/duty.yaml
  - given/material.yaml
  - given/factors.yaml
  - designs/pair.yaml

inputs:
  # The check of the finishing stock asks whether it is given.
  t_g: {title: Depth of a grinding notch, unit: mm, per: gear, range: [0, 20]}

results:
  - {quantity: epsilon_gamma, mode: contact}

summary:
  Pair: [z, x, a, alpha_wt, epsilon_alpha, epsilon_beta, epsilon_gamma]
  Diameters: [d, d_b, d_w, d_a, d_f, d_Ff, d_Nf]

shafts:
  - {name: pinion, torque: T_1, speed: n_1, size: d_1}
  - {name: wheel, torque: T_2, speed: n_2, size: d_2}
load: [T_1, P, F_t]
power: P
life: L_h

designs:
  t_g: []
  T_1: {between: [0.2*b_eff*d_1**2/2000, 4*b_eff*d_1**2/2000], logarithmic: true}
