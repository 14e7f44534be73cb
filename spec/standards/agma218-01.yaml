standard: AGMA 218.01
title: Pitting resistance and bending strength of spur and helical gears, 1982
aliases: [AGMA 218]
extends: AGMA 2001-D04
notice: >-
  No published example checks this standard. J and the load distribution and hardness ratio factors are
  those of its successors, and S_H and S_F are allowable over working stress.

include:
  - agma218/rating.yaml
  - report/agma218.yaml

remove: [K_B, reliability_factors,
         Z_N, Y_N, Y_N_1e3, life_curve, bending_curves, bending_curve, between_curves,
         agma_grade, HR15N, HR15N_upper, HRC_core, HB_core, HB_through, upper_hardness_row, hardness_rows, contact_numbers,
         bending_numbers, nitrided_lines, iron_and_bronze_numbers, through_hardened_contact,
         through_hardened_bending]

citations:
  AGMA 2001-D04: {document: AGMA 218.01, evidence: recalled}

form:
  Teeth: [z, P_nd, beta, b, x, a]
  Material and accuracy: [s_ac, s_at, C_L, K_L, Q_v]
  Duty: [T, P, n, K_A]
  Required safety: [S_Hmin, S_Fmin]

summary:
  Pair: [z, P_nd, x, a_inch, F, epsilon_alpha, epsilon_beta, P_hp, n, v_t, W_t]
  Load factors: [K_A, C_v, K_m]
  Pitting: [I, s_c, s_ac, C_L, P_ac, S_H]
  Tooth root: [J, s_t, s_at, K_L, P_at, S_F]

equivalents:
  application: [K_A]
  dynamic: [K_v]
  load distribution: [K_H]
  geometry: [I, J]
  elasticity: [Z_E]
  life: [C_L, K_L]
  lubrication: [surface_factor, Y_theta]
  size: [K_s]
  hardness: [C_H]
  reliability: [Y_Z, S_Hmin, S_Fmin]
