standard: DIN 3990:1987
title: Parts 1 to 3, with the simplified factors of Part 11 (1989) and the qualities of DIN 3961 and 3962
aliases: [DIN 3990]
extends: ISO 6336:1996

include:
  - din3990/methods.yaml
  - din3990/qualities.yaml
  - din3990/material.yaml
  - din3990/dynamic-factor.yaml
  - din3990/face-load.yaml
  - din3990/transverse-load.yaml
  - din3990/pitting.yaml
  - din3990/root-strength.yaml
  - din3990/checks.yaml
  - report/din3990.yaml

remove: [
  # ISO 1328. Those that the load factors read are defined anew.
  tolerance_class, tolerance_standard, diameter_ranges, module_ranges, facewidth_ranges, A_pair, d_T, m_T,
  b_helix, b_T, rounded_tolerance, in_class, f_pt_base, f_pt, F_p_base, F_p, f_Halpha_base, f_Halpha,
  f_falpha_base, f_falpha, F_alpha_base, F_alpha, f_Hbeta_base, f_Hbeta, f_fbeta_base, f_fbeta, F_beta_base,
  F_beta, F_r_base, F_r, f_pb_gear, f_pb, f_falpha_max, f_Hbeta5,
  # The stress limits of ISO 6336-5.
  HRC_core, high_hardenability, contact_rows, bending_rows, H_surface, hardness_accepted, H_Hlim, H_Flim,
  sigma_Hlim, sigma_Flim, sigma_FE,
  iso6336-5/shot-peening, iso6336-1/further-misalignment,
  K_3, B_1, B_2, F_betax_min, rho_red, Rz_10, Z_NT_1e10, Y_NT_1e10, long_life,
  light_load_rule_unknown, method_c_unknown, charts_unknown,
]

# The text was not seen. The numbers of Part 11 come from a public program that cites them.
citations:
  ISO 6336-1:1996: {document: "DIN 3990-1:1987", evidence: secondary}
  ISO 6336-2:1996: {document: "DIN 3990-2:1987", evidence: secondary}
  ISO 6336-3:1996: {document: "DIN 3990-3:1987", evidence: secondary}
  ISO 6336-5:2003: {document: "DIN 3990-5:1987", evidence: recalled}
  ISO 6336-5:1996: {document: "DIN 3990-5:1987", evidence: recalled}

form:
  Teeth: [z, m_n, beta, b, x, a]
  Material and accuracy: [material, sigma_Hlim, sigma_Flim, din_quality]
  Duty: [T, P, n, L_h, K_A]
  Required safety: [S_Hmin, S_Fmin]

equivalents:
  application: [K_A]
  dynamic: [K_v]
  load distribution: [K_Hbeta, K_Halpha, K_Fbeta, K_Falpha]
  geometry: [Z_H, Z_epsilon, Z_beta, Z_B, Z_D, Y_form, Y_beta]
  elasticity: [Z_E]
  life: [Z_NT, Y_NT]
  lubrication: [Z_LvR]
  size: [Z_X, Y_X]
  hardness: [Z_W]
  reliability: [S_Hmin, S_Fmin]
