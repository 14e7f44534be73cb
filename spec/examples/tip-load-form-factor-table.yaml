title: "Tip-load form factors of unshifted teeth: the rows for 25 and 100 teeth"
source:
  document: Table 10-5 of a Chinese machine design textbook
  transcribed_from: a public gear design script, which names neither the book nor the basic rack
standard: DIN 3990:1987
inputs:
  z: [25, 100]
  h_fP_star: 1.25
  rho_fP_star: 0.38
  # The rest makes it a whole rating, and has no effect on the form factors.
  din_method: part_11
  m_n: 4
  b: 50
  din_quality: 7
  flank_finish: cut
  Rz_root: 16
  material: V
  sigma_Hlim: 740
  sigma_FE: 590
  T_1: 250
  n_1: 1000
  N_L: 1e9
  K_Hbeta: 1.2
agreement: {absolute: 0, relative: 0.01}
expected:
  Y_Fa: [2.62, 2.18]
  Y_Sa: [1.59, 1.79]
notes:
  - The basic rack is assumed. The figures look like chart readings, hence the band of 1 %.
  - The tests hold all 15 rows of the table.
