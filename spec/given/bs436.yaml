title: Given chart values under BS 436

# The charts were not obtained, so these limits only catch a slip of the pen or of the unit.
if_given:
  surface_stress_factor:
    names: [S_c]
    require: entered <= 125
    otherwise: warn
    message: &beyond That is more than gear materials reach; check the value and its unit.
  bending_stress_factor:
    names: [S_b]
    require: entered <= 450
    otherwise: warn
    message: *beyond
  endurance_limit:
    names: [sigma_Hlim_BS]
    require: entered <= 2200
    otherwise: warn
    message: *beyond
  permissible_root_stress:
    names: [sigma_FP_BS]
    require: entered <= 1400
    otherwise: warn
    message: *beyond
  chart_factor:
    names: [Y_strength, Z_M, Z_Lv, Z_R_BS, Z_W_BS, Z_X_BS]
    require: entered <= 1.3
    otherwise: warn
    message: &unusual That is far above the usual values of this factor; check the reading of the chart.
  chart_life_factor:
    names: [Z_N_BS]
    require: entered <= 1.7
    otherwise: warn
    message: *unusual
