report:
  tables:
    Stage: {add: [F_t_ring], before: K_v_stage}
