title: Given values under AGMA

if_given:
  # The tables end at 275000 psi for contact and at 75000 psi for bending.
  contact_number:
    names: [sigma_ac]
    require: entered <= 2000 and entered <= 1.3*own
    otherwise: warn
    message: &tested That is far above what the standard lists for this material and grade; check the grade and the unit.
  contact_number_in_psi:
    names: [s_ac]
    when: not given(sigma_ac)
    require: from_psi(entered) <= 2000 and entered <= 1.3*own
    otherwise: warn
    message: *tested
  bending_number:
    names: [sigma_at]
    require: entered <= 620 and entered <= 1.42*own
    otherwise: warn
    message: *tested
  bending_number_in_psi:
    names: [s_at]
    when: not given(sigma_at)
    require: from_psi(entered) <= 620 and entered <= 1.42*own
    otherwise: warn
    message: *tested
  elastic_coefficient:
    names: [C_p]
    when: not given(Z_E)
    require: 1450 <= entered <= 2530 and entered >= 0.95*own
    otherwise: warn
    message: That does not fit the materials of the pair, and the contact stress is in proportion to it.
  accuracy_number:
    names: [A_v]
    when: not given(Q_v)
    require: entered >= own - 1
    otherwise: warn
    message: &finer That is more accurate than the pitch deviations allow.
  quality_number:
    names: [Q_v]
    when: not given(A_v)
    require: entered <= own + 1
    otherwise: warn
    message: *finer
  dividing_dynamic_factor:
    names: [C_v]
    when: within_bounds and not given(K_v)
    require: entered <= 1.4*own
    otherwise: warn
    message: That is far more favourable, so it needs an analysis or a measurement behind it.
  life_factor_from_chart:
    names: [C_L, K_L]
    require: entered <= 1.15 or N_L < 1e7
    otherwise: warn
    message: At {N_L} cycles the chart gives about 1, or less.

  # One quantity under two names.
  both_contact_numbers:
    names: [s_ac]
    when: given(sigma_ac)
    require: &agree Abs(entered - own) <= 0.01*own
    otherwise: warn
    message: &twice The two names of this quantity contradict each other; enter one.
  both_bending_numbers:
    names: [s_at]
    when: given(sigma_at)
    require: *agree
    otherwise: warn
    message: *twice
  both_elastic_coefficients:
    names: [C_p]
    when: given(Z_E)
    require: *agree
    otherwise: warn
    message: *twice
  both_load_distribution_factors:
    names: [K_m]
    when: given(K_H)
    require: *agree
    otherwise: warn
    message: *twice
  both_temperature_factors:
    names: [K_T]
    when: given(Y_theta)
    require: *agree
    otherwise: warn
    message: *twice
  both_reliability_factors:
    names: [K_R]
    when: given(Y_Z)
    require: *agree
    otherwise: warn
    message: *twice
  both_accuracy_numbers:
    names: [Q_v]
    when: given(A_v)
    require: *agree
    otherwise: warn
    message: *twice
  both_dynamic_factors:
    names: [C_v]
    when: given(K_v)
    require: *agree
    otherwise: warn
    message: *twice
  hides_thin_rim:
    names: [K_B]
    when: given(s_R)
    require: m_B > 0.5
    otherwise: outside
    message: The rim, {s_R}, is thinner than the standard covers.
  soft_flank:
    names: [HRC, HV, HB]
    when: material in ['Eh', 'NT']
    require: HV >= 440
    otherwise: warn
    message: That is too soft for a carburized or nitrided flank.
