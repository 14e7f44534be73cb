standard: BS 436:1940
title: Wear and strength ratings of spur gears, with chart values as inputs
extends: Gear pair
notice: No published example checks this standard. It has no application, dynamic or load distribution factor.

include:
  - pair/no-rack.yaml
  - pair/inch-pound.yaml
  - pair/diametral-pitch.yaml
  - pair/tip-to-tip.yaml
  - pair/required-safety.yaml
  - bs436/speed-factors.yaml
  - bs436/power-ratings.yaml
  - design-data/under-bs436-1940.yaml
  - pair/no-annex-e.yaml
  - given/bs436.yaml
  - report/bs436-1940.yaml

remove: [t_g, K_gamma, w, K_A, driving_machine, driven_machine, application_factors, N_L, N_M,
         material, material_quality, yield_strength, tensile_strength, material_classes, material_class,
         surface_hardened, moduli, E, nu, density, has_hardness, HV, HB, HRC, brinell, rockwell_to_vickers,
         brinell_fits_vickers, rockwell_fits_vickers, iso6336-5/grades]

# What is left of these documents is plain geometry and kinematics.
citations:
  ISO 6336-1:2019: {document: BS 436:1940, evidence: recalled}
  ISO 6336-2:2019: {document: ISO 21771:2007, evidence: recalled}
  ISO 6336-3:2019: {document: ISO 21771:2007, evidence: recalled}
  ISO/TR 6336-30:2022: {document: ISO 21771:2007, evidence: recalled}

results:
  - {quantity: S_H, minimum: S_Hmin, mode: pitting, load_exponent: 2}
  - {quantity: S_F, minimum: S_Fmin, mode: tooth breakage}

form:
  Teeth: [z, m_n, beta, b, x, a]
  Factors from the charts: [S_c, S_b, Z_zone, Y_strength]
  Duty: [T, P, n, hours_per_day]

summary:
  Pair: [z, P_d, F, n, hours_per_day, P]
  Wear: [Z_zone, X_c, S_c, P_wear, S_H]
  Strength: [Y_strength, X_b, S_b, P_strength, S_F]
  Rating: [P_rated, P_rated_hp]

# It has no factor for the other roles.
equivalents:
  geometry: [Z_zone, Y_strength]
  life: [X_c, X_b]
  size: [K_pitch]
  reliability: [S_Hmin, S_Fmin]
