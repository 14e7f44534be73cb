title: Given safety factors of a stage with two meshes

if_given:
  stage_safety:
    names: [S_H, S_F, S_H_inner, S_H_outer, S_F_inner, S_F_outer,
            S_H_peak, S_F_peak, S_H_peak_inner, S_H_peak_outer, S_F_peak_inner, S_F_peak_outer]
    require: entered <= 1.18*own
    otherwise: warn
    message: That is much more favourable, and the rating takes the entered value.
