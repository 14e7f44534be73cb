standard: AGMA 2101-D04
title: Pitting resistance and bending strength of spur and helical gears, metric edition
aliases: [ANSI/AGMA 2101-D04, AGMA 2101]
extends: Gear pair

drawings: [drawing/teeth.yaml, drawing/mesh.yaml, drawing/root.yaml, drawing/root-agma908.yaml]

include:
  - pair/no-rack.yaml
  - pair/inch-pound.yaml
  - pair/diametral-pitch.yaml
  - pair/tip-to-tip.yaml
  - agma908/pitting.yaml
  - agma908/fillet.yaml
  - agma908/bending.yaml
  - agma2101/load.yaml
  - pair/accuracy.yaml
  - agma2101/dynamic-factor.yaml
  - agma2101/load-distribution.yaml
  - pair/no-annex-e.yaml
  - agma2101/material.yaml
  - agma2101/stress-numbers.yaml
  - agma2101/life.yaml
  - pair/required-safety.yaml
  - agma2101/rating.yaml
  - agma2101/inch-names.yaml
  - design-data/under-agma.yaml
  - given/roughness.yaml
  - given/agma.yaml
  - designs/agma.yaml
  - report/agma2101.yaml

remove: [t_g, K_gamma, w, material_quality, yield_strength, tensile_strength, material_classes,
         material_class, surface_hardened, has_hardness, moduli, density, grade_is_tempered,
         # The rating has its own.
         Ra_flank, Rz_flank, beta_w, p_x, L_min]

# What is left of these documents is plain geometry and kinematics, which this standard has too.
citations:
  ISO 6336-1:2019: {document: AGMA 2101-D04, evidence: secondary}
  ISO 6336-2:2019: {document: AGMA 2101-D04, evidence: secondary}
  ISO 6336-3:2019: {document: ISO 21771:2007, evidence: recalled}
  ISO 6336-5:2016: {document: Steel and iron data sheets, evidence: recalled}
  ISO/TR 6336-30:2022: {document: ISO 21771:2007, evidence: recalled}

results:
  - {quantity: S_H, minimum: S_Hmin, mode: pitting, load_exponent: 2}
  - {quantity: S_F, minimum: S_Fmin, mode: tooth breakage}

form:
  Teeth: [z, m_n, beta, b, x, a]
  Material and accuracy: [material, agma_grade, Q_v]
  Duty: [T, P, n, L_h, K_o]
  Required safety: [S_Hmin, S_Fmin]

summary:
  Pair: [z, x, a, epsilon_alpha, epsilon_beta, P, n]
  Load factors: [K_o, K_v, K_H]
  Pitting: [I, sigma_H, sigma_ac, Z_N, P_az, S_H]
  Tooth root: [J, sigma_F, sigma_at, Y_N, P_ay, S_F]

equivalents:
  application: [K_A]
  dynamic: [K_v]
  load distribution: [K_H]
  geometry: [I, J, K_B]
  elasticity: [Z_E]
  life: [Z_N, Y_N]
  lubrication: [surface_factor, Y_theta]
  size: [K_s]
  hardness: [C_H]
  reliability: [Y_Z, S_Hmin, S_Fmin]

# The standard sets no band. One of 0.01 absolute would be a tenth of I.
agreement: {absolute: 0, relative: 0.005}
