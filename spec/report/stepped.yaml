report:
  tables:
    Kinematics and safety: {add: [F_t_ring], before: K_v_stage}
