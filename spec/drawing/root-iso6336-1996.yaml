# In 1996 a ring is rated as a rack without profile shift, and Method C puts the load on the tip.

substitutions:
  rated:
    straight: straight or z < 0
    rho_fP: rho_fP0
    E_tool: tool_land(rho_fP0)
    x_E: [{when: not straight and z < 0, is: 0}, {is: x_F}]
    tip_height: [{when: straight, is: h_a_rack}, {when: z < 0, is: h - h_fP}, {is: (d_n + d_a - d)/2}]

values:
  arm_name: [{when: root_method == 'c', is: "'h_Fa'"}, {is: "'h_Fe'"}]
  arm: [{when: root_method == 'c', is: h_Fa}, {is: h_Fe}]
  section_height: [{when: straight, is: root_height + rho_fP/2}, {is: d_bn/(2*cos(alpha_Fen)) - h_Fe}]
  load_direction: [{when: root_method == 'c', is: alpha_Fan}, {is: alpha_Fen}]
