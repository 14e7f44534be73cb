standard: ISO 6336:1996
title: The first edition, with the root by method B or by the tip-load method C
extends: ISO 6336:2006

drawings: [drawing/teeth.yaml, drawing/mesh.yaml, drawing/root.yaml, drawing/root-iso6336.yaml,
           drawing/root-iso6336-2006.yaml, drawing/root-iso6336-1996.yaml]

include:
  - iso6336-1996/load-factors.yaml
  - pair/no-annex-e.yaml
  - iso6336-1/in-place-of-annex-e.yaml
  - iso6336-1996/pitting.yaml
  - iso6336-1996/root.yaml
  - iso6336-1996/tip-load.yaml
  - iso6336-1996/root-strength.yaml
  - iso6336-1996/checks.yaml
  - report/iso6336-1996.yaml

remove: [iso6336-1/annex-e, iso6336-ts, iso6336-4, iso6336-20, iso6336-21, iso6336-22,
         iso6336-5/case-depth, iso6336-1/helix-modifications, cast_steel_work_hardens,
         Z_beta_corrigendum, root_thinning, Rz_H, A_W, rho_fPv, Y_B, Y_DT, Y_M_method, reverse_load_ratio, shot_peened,
         mean_stress_ratios, mean_stress_factor, R_M, M_ref, M_static]

# The text was not seen. What is inherited is recalled to be the same, and none of its numbers is known.
citations:
  ISO 6336-1:2006: {document: "ISO 6336-1:1996", evidence: recalled}
  ISO 6336-2:2006: {document: "ISO 6336-2:1996", evidence: recalled}
  ISO 6336-3:2006: {document: "ISO 6336-3:1996", evidence: recalled}

equivalents:
  application: [K_A]
  dynamic: [K_v]
  load distribution: [K_Hbeta, K_Halpha, K_Fbeta, K_Falpha]
  geometry: [Z_H, Z_epsilon, Z_beta, Z_B, Z_D, Y_form, Y_beta]
  elasticity: [Z_E]
  life: [Z_NT, Y_NT]
  lubrication: [Z_L, Z_v, Z_R]
  size: [Z_X, Y_X]
  hardness: [Z_W]
  reliability: [S_Hmin, S_Fmin]
