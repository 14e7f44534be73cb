standard: IACS UR M56
title: Marine gears, Rev.4 of 2021 with Corr.3 of 2025
aliases: [UR M56, IACS M56]
extends: ISO 6336:2019
notice: >-
  No worked example checks this rating, as the rule has none. Each society sets its own required safeties.

# The rule refers to the edition of 2019, but the formulas that it writes out are those of 2006.
include:
  - pair/no-rack.yaml
  - iacs-m56/service.yaml
  - iacs-m56/load-factors.yaml
  - iacs-m56/pitting.yaml
  - iacs-m56/root.yaml
  - iacs-m56/designs.yaml

remove: [driving_machine, driven_machine, application_factors, f_ZCa, flank_modification, flank_modification_factors,
         f_epsilon, Y_M_method, reverse_load_ratio, R_M, M_ref, M_static, mean_stress_factor, mean_stress_ratios,
         shot_peened]
