# In 2006 a rack stands in for a shaper cutter.

substitutions:
  rated: {shaper_cut: false, h_fP: h_fP0, rho_fP: rho_fPv}

values:
  is_substitute: shaper_cut
