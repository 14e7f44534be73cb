title: Given loads, speeds and lives

# Torques, power, force and speeds that contradict each other are refused: see iso6336-1/load.yaml.
if_given:
  duty_identity:
    names: [iso6336-1/load, T_peak_pinion, T_peak_wheel, F_t_peak, F_wt, P_hp, v_t, W_t, v_SigmaC,
            v_gSigmaC, hours_per_day, F_tH, s_v]
    require: Abs(entered - own) <= 0.01*Abs(own)
    otherwise: warn
    message: The two contradict each other, and the rating takes the entered one.
  # Five per cent is the rounding to two digits.
  cycles_fit_life:
    names: [N_L]
    when: given(L_h)
    require: Abs(entered - own) <= 0.05*own + 0.5
    otherwise: warn
    message: It contradicts the life L_h = {L_h}, and the rating takes N_L.
  cycles_fit_ratio:
    names: [N_L]
    when: gear == 2 and given(N_L_1) and not given(L_h)
    require: entered*Abs(u)/N_M >= 0.9*N_L_1/N_M_1
    otherwise: warn
    message: That is fewer cycles than the wheel sees while the pinion sees {N_L_1}.
  # One step of the table is a matter of judgement.
  application_factor:
    names: [K_A, K_o]
    when: (given(driving_machine) or given(driven_machine)) and entered >= 1
    require: 1.3*entered >= own
    otherwise: warn
    message: That is far below the guide value for these machines.
  no_margin:
    names: [S_Hmin, S_Fmin, S_Hmin_peak, S_Fmin_peak, S_intSmin, S_Bmin]
    require: entered >= 1
    otherwise: warn
    message: A required safety factor below one passes gears that are loaded beyond their limit.
  # Only a stage passes on a value for it.
  bent_both_ways:
    names: [root_loading]
    require: entered == own or own != 'alternating'
    otherwise: warn
    message: A gear that meshes on both flanks is bent both ways.
