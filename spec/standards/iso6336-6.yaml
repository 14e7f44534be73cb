# What this adds to ISO 6336:2019 is added to the standard of any case that has a spectrum.
standard: ISO 6336-6:2019
base: true
kind: spectrum
title: Service life under variable load
extends: ISO 6336:2019
notice: Under a spectrum, the loads, factors and stresses shown are those of one bin, by default the highest.

include:
  - iso6336-6/bins.yaml
  - iso6336-6/pitting.yaml
  - iso6336-6/root.yaml
  - iso6336-6/equivalent-torque.yaml
  - report/spectrum.yaml

rows:
  axis: bin
  read_by: Load bins
  takes: [direction, bins, idle_bins, duration]
  apart: idle
  constant: [iso21771, iso6336-5]
  worst_row: no damage sum exists, so the result is that of the worst bin.

parts:
  nominal: {title: The case without its spectrum}
  idle: {title: The bins with a load but no speed or no time}

# Those that the case's standard lacks are added to its own.
results:
  - {quantity: S_H, minimum: S_Hmin, mode: pitting, load_exponent: 2}
  - {quantity: S_F, minimum: S_Fmin, mode: tooth breakage}
  - {quantity: S_H_idle, minimum: S_Hmin_peak, mode: static flank damage, asked_by: idle_bins, load_exponent: 2}
  - {quantity: S_F_idle, minimum: S_Fmin_peak, mode: static breakage, asked_by: idle_bins}

summary:
  Spectrum: [z, bins, duration, N_sum, T_eq, K_A_eq]
  One bin: [bin, T, n, K_v, K_Hbeta, sigma_H, sigma_F]
  Peak torque: [T_peak, sigma_H_peak, sigma_F_peak]
  Pitting: [S_H_peak, U_H, L_H, S_H]
  Tooth root: [S_F_peak, U_F, L_F, S_F]
  Bins with no speed or no time: [idle_bins, S_H_idle, S_F_idle]
