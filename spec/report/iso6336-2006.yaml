report:
  acts_when:
    rho_fP0: rho_fP0 != rho_fP
    h_fP0: h_fP0 != h_fP
