standard: AGMA 2001-D04
title: Pitting resistance and bending strength of spur and helical gears, inch edition
aliases: [ANSI/AGMA 2001-D04, AGMA 2001]
extends: AGMA 2101-D04

include:
  - agma2001/constants.yaml
  - agma2001/results.yaml
  - report/agma2001.yaml

citations:
  AGMA 2101-D04: {document: AGMA 2001-D04, evidence: secondary}

form:
  Teeth: [z, P_nd, beta, b, x, a]
  Material and accuracy: [material, agma_grade, Q_v]
  Duty: [T, P, n, L_h, K_o]
  Required safety: [S_Hmin, S_Fmin]

summary:
  Pair: [z, P_nd, x, a_inch, F, epsilon_alpha, epsilon_beta, P_hp, n, v_t, W_t]
  Load factors: [K_o, K_v, K_m]
  Pitting: [I, s_c, s_ac, Z_N, P_ac, S_H]
  Tooth root: [J, s_t, s_at, Y_N, P_at, S_F]
