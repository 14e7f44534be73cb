# The train's own values. Its meshes have the tables of the standard that rates them.
report:
  tables:
    Kinematics and safety: [i_train, n, F_t, idler_loading, S_Hmin, S_H, S_Fmin, S_F]
    Safety at the peak torque: [T_peak_driver, T_peak_driven, S_H_peak, S_F_peak]
