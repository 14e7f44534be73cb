standard: ISO 6336:2006
title: The 2006 edition, with Part 2 as corrected in 2008 and Part 3 as corrected in 2007
extends: ISO 6336:2019

drawings: [drawing/teeth.yaml, drawing/mesh.yaml, drawing/root.yaml, drawing/root-iso6336.yaml,
           drawing/root-iso6336-2006.yaml]

include:
  - iso6336-2006/load-factors.yaml
  - iso6336-2006/pitting.yaml
  - iso6336-2006/root.yaml
  - report/iso6336-2006.yaml

remove: [f_ZCa, flank_modification, flank_modification_factors, f_epsilon,
         theta_T, z_0v, alpha_w0n, r_w, r_w0, r_b0, r_M, Delta_M, psi_0, psi, K_M, X_root, Y_root]

# The 2006 text was seen only in excerpts, so small differences may be missing.
citations:
  ISO 6336-1:2019:
    document: ISO 6336-1:2006
    evidence: secondary
    clauses: {"6.5.3": "6.4.2", "6.5.4": "6.4.3", "6.5.9": "6.4.8", "6.6.3": "6.5.2", "7.5.3.4": "7.5.2.3",
              "8.3.6.2": "8.3.5.1", "Annex E": "Annex E"}
    tables: {"8": "4", "11": "7", "12": "8", "13": "9"}
    formulas:
      "6": "6"
      "9": "9"
      10 to 12: 11, 12
      "13": 13 to 19
      "14": 13 to 19
      "15": 13 to 19
      "16": 13 to 19
      "17": 13 to 19
      "18": 13 to 19
      "19": 13 to 19
      "20": 20 to 22
      "21": 20 to 22
      "22": 20 to 22
      "31": 30 to 32
      30 to 32: 30 to 32
      41 to 44: 39 to 42
      "45": "43"
      46 to 53: 44 to 48
      "54": "52"
      "55": "53"
      "58": 55, 56
      "59": "57"
      "60": "58"
      59, 60: 57, 58
      "71": "69"
      "72": "70"
      "73": 71 to 74
      "74": 71 to 74
      "75": 71 to 74
      "76": 71 to 74
      77 to 80: 75 to 77
      "82": 80 to 86
      "83": 80 to 86
      "84": 80 to 86
      "85": 80 to 86
      "86": 80 to 86
      "87": 80 to 86
      "88": "86"
      90, 91: 88 to 92
      "92": 88 to 92
      "93": 88 to 92
      "94": 88 to 92
  ISO 6336-2:2019:
    document: ISO 6336-2:2006
    evidence: secondary
    clauses: {"6.3": "6.2"}
    tables: {"5": "2", "6": "3"}
    formulas:
      "17": "17"
      "18": "18"
      17, 18: 17, 18
      "24": "19"
      "42": "37"
      "43": 37 to 40
      "44": 37 to 40
      "45": 37 to 40
      "48": "43"
      "49": 44 to 51
      "50": 44 to 51
      51, 52: 44 to 51
      "53": 44 to 51
      54 to 56: 44 to 51
      62 to 64: "57"
  ISO 6336-3:2019:
    document: ISO 6336-3:2006
    evidence: secondary
    formulas:
      26 to 32: 10 to 19
      15 to 25: 20 to 31
      "16": 20 to 31
      "21": 20 to 31
      "62": 36 to 38
      62 to 64: 36 to 38
      75 to 77: "49"
      "78": 50 to 54
      "79": 50 to 54
      78, 79: 50 to 54
      "80": 50 to 54
      "81": 50 to 54
      "83": 50 to 54
  ISO 6336-5:2016:
    document: ISO 6336-5:2003
    evidence: recalled
