report:
  first_page: {add: [bins, duration, bin], drop: [L_h, N_L]}
  tables:
    Spectrum:
      add: [bins, duration, N_sum, T_max, T_eq, K_A_eq, bin, U_H, L_H, S_H_bins, U_F, L_F, S_F_bins]
      before: Load factors
    Bins with no speed or no time: {add: [idle_bins, S_H_idle, S_F_idle], before: Forces}
  acts_when:
    S_H: S_H_bins < S_H_sum
    S_F: S_F_bins < S_F_sum
