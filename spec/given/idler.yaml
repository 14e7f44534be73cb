title: Given values of an idler train

if_given:
  train_identity:
    names: [i_train, d_driver, d_driven, x_idler, d_b_first, d_b_second, idler/peak-torque]
    require: Abs(entered - own) <= 0.005*Abs(own)
    otherwise: warn
    message: The two contradict each other, and the rating takes the entered one.
