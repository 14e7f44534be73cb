"""The shipped standards. Private to gearspec.

Generated from spec/ by `gearspec build`. Do not edit.
"""

DEFAULT: str = 'ISO 6336:2019'

# The standards that a case may name, the default first.
LISTED: list[str] = ['ISO 6336:2019', 'AGMA 2101-D04', 'AGMA 2001-D04', 'AGMA 218.01', 'BS 436:1940', 'ISO 6336:2006', 'BS 436-3:1986', 'ISO 6336:1996', 'DIN 3990:1987', 'IACS UR M56', 'IEC 61400-4:2012', 'ISO/DIS 6336']

# By name and alias: the package that holds the standard.
PACKAGES: dict[str, str] = {
    'Gear pair': "gear_pair",
    'AGMA 2101-D04': "agma_2101_d04",
    'ANSI/AGMA 2101-D04': "agma_2101_d04",
    'AGMA 2101': "agma_2101_d04",
    'AGMA 2001-D04': "agma_2001_d04",
    'ANSI/AGMA 2001-D04': "agma_2001_d04",
    'AGMA 2001': "agma_2001_d04",
    'AGMA 218.01': "agma_218_01",
    'AGMA 218': "agma_218_01",
    'BS 436:1940': "bs_436_1940",
    'ISO 6336:2019': "iso_6336_2019",
    'ISO 6336': "iso_6336_2019",
    'ISO 6336:2006': "iso_6336_2006",
    'BS 436-3:1986': "bs_436_3_1986",
    'BS 436:1986': "bs_436_3_1986",
    'ISO 6336:1996': "iso_6336_1996",
    'DIN 3990:1987': "din_3990_1987",
    'DIN 3990': "din_3990_1987",
    'Gearbox': "gearbox",
    'IACS UR M56': "iacs_ur_m56",
    'UR M56': "iacs_ur_m56",
    'IACS M56': "iacs_ur_m56",
    'Idler train': "idler_train",
    'IEC 61400-4:2012': "iec_61400_4_2012",
    'ISO 6336-6:2019': "iso_6336_6_2019",
    'ISO/DIS 6336': "iso_dis_6336",
    'Load bins': "load_bins",
    'Planetary stage': "planetary_stage",
    'Stepped planetary stage': "stepped_planetary_stage",
}

# By the `kind` of a case: the standard that describes it.
KINDS: dict[str, str] = {'gearbox': 'Gearbox', 'idler': 'Idler train', 'spectrum': 'ISO 6336-6:2019', 'bins': 'Load bins', 'planetary': 'Planetary stage', 'stepped_planetary': 'Stepped planetary stage'}

# The inputs that only one kind of case has.
KIND_INPUTS: dict[str, str] = {
    "planets": "planetary",
    "fixed": "planetary",
    "n_sun": "planetary",
    "n_carrier": "planetary",
    "n_ring": "planetary",
    "T_sun": "planetary",
    "T_ring": "planetary",
    "T_carrier": "planetary",
    "K_gamma_method": "planetary",
    "planetary_stiffness": "planetary",
    "bins": "spectrum",
    "idle_bins": "spectrum",
    "direction": "spectrum",
    "duration": "spectrum",
    "U_lim": "spectrum",
    "spectrum_curve": "spectrum",
    "above_static": "spectrum",
    "below_curve_end": "spectrum",
    "reversed_root": "spectrum",
    "few_cycles": "spectrum",
    "T_n": "spectrum",
}

# By unit: the exponent of each dimension, and the size in base units.
UNITS: dict[str, tuple[tuple[tuple[str, float], ...], float]] = {
    "%": ((), 0.01),
    "(N/mm^2)^0.5": ((('[length]', -0.5), ('[mass]', 0.5), ('[time]', -1.0)), 1000.0),
    "1/in": ((('[length]', -1.0),), 39.37007874015748),
    "1/in^2": ((('[length]', -2.0),), 1550.0031000062002),
    "1/min": ((('[time]', -1.0),), 0.016666666666666666),
    "1/mm": ((('[length]', -1.0),), 1000.0),
    "1/mm^2": ((('[length]', -2.0),), 1000000.0),
    "GPa": ((('[length]', -1.0), ('[mass]', 1.0), ('[time]', -2.0)), 1000000000.0),
    "Hz": ((('[time]', -1.0),), 1.0),
    "K": ((('[temperature]', 1.0),), 1.0),
    "K*mm*s^0.5/(N^0.75*m^0.5)": ((('[length]', -0.25), ('[mass]', -0.75), ('[temperature]', 1.0), ('[time]', 2.0)), 0.001),
    "MPa": ((('[length]', -1.0), ('[mass]', 1.0), ('[time]', -2.0)), 1000000.0),
    "N": ((('[length]', 1.0), ('[mass]', 1.0), ('[time]', -2.0)), 1.0),
    "N*m": ((('[length]', 2.0), ('[mass]', 1.0), ('[time]', -2.0)), 1.0),
    "N/(kg*um)": ((('[time]', -2.0),), 1000000.0),
    "N/(m*s^0.5*K)": ((('[mass]', 1.0), ('[temperature]', -1.0), ('[time]', -2.5)), 1.0),
    "N/(mm*s^0.5*K)": ((('[mass]', 1.0), ('[temperature]', -1.0), ('[time]', -2.5)), 1000.0),
    "N/(mm*um)": ((('[length]', -1.0), ('[mass]', 1.0), ('[time]', -2.0)), 1000000000.0),
    "N/mm": ((('[mass]', 1.0), ('[time]', -2.0)), 1000.0),
    "N/mm^2": ((('[length]', -1.0), ('[mass]', 1.0), ('[time]', -2.0)), 1000000.0),
    "N/um": ((('[mass]', 1.0), ('[time]', -2.0)), 1000000.0),
    "N^2/(kg^2*um^2)": ((('[time]', -4.0),), 1000000000000.0001),
    "Pa*s": ((('[length]', -1.0), ('[mass]', 1.0), ('[time]', -1.0)), 1.0),
    "W": ((('[length]', 2.0), ('[mass]', 1.0), ('[time]', -3.0)), 1.0),
    "deg": ((), 0.017453292519943295),
    "degC": ((('[temperature]', 1.0),), 1.0),
    "ft/min": ((('[length]', 1.0), ('[time]', -1.0)), 0.0050799999999999994),
    "h": ((('[time]', 1.0),), 3600.0),
    "hp": ((('[length]', 2.0), ('[mass]', 1.0), ('[time]', -3.0)), 745.6998715822701),
    "in": ((('[length]', 1.0),), 0.0254),
    "kN": ((('[length]', 1.0), ('[mass]', 1.0), ('[time]', -2.0)), 1000.0),
    "kN*m": ((('[length]', 2.0), ('[mass]', 1.0), ('[time]', -2.0)), 1000.0),
    "kW": ((('[length]', 2.0), ('[mass]', 1.0), ('[time]', -3.0)), 1000.0),
    "kg": ((('[mass]', 1.0),), 1.0),
    "kg*m^2": ((('[length]', 2.0), ('[mass]', 1.0)), 1.0),
    "kg/m^3": ((('[length]', -3.0), ('[mass]', 1.0)), 1.0),
    "kg/mm": ((('[length]', -1.0), ('[mass]', 1.0)), 1000.0),
    "ksi": ((('[length]', -1.0), ('[mass]', 1.0), ('[time]', -2.0)), 6894757.293168363),
    "lbf": ((('[length]', 1.0), ('[mass]', 1.0), ('[time]', -2.0)), 4.4482216152605005),
    "m": ((('[length]', 1.0),), 1.0),
    "m/s": ((('[length]', 1.0), ('[time]', -1.0)), 1.0),
    "mPa*s": ((('[length]', -1.0), ('[mass]', 1.0), ('[time]', -1.0)), 0.001),
    "m^2/N": ((('[length]', 1.0), ('[mass]', -1.0), ('[time]', 2.0)), 1.0),
    "mm": ((('[length]', 1.0),), 0.001),
    "mm*um/N": ((('[length]', 1.0), ('[mass]', -1.0), ('[time]', 2.0)), 1e-09),
    "mm^2": ((('[length]', 2.0),), 1e-06),
    "mm^2/s": ((('[length]', 2.0), ('[time]', -1.0)), 1e-06),
    "mm^3": ((('[length]', 3.0),), 1e-09),
    "psi": ((('[length]', -1.0), ('[mass]', 1.0), ('[time]', -2.0)), 6894.7572931683635),
    "psi^0.5": ((('[length]', -0.5), ('[mass]', 0.5), ('[time]', -1.0)), 83.03467524575717),
    "rad": ((), 1.0),
    "rpm": ((('[time]', -1.0),), 0.10471975511965977),
    "s": ((('[time]', 1.0),), 1.0),
    "um": ((('[length]', 1.0),), 1e-06),
    "um*mm/N": ((('[length]', 1.0), ('[mass]', -1.0), ('[time]', 2.0)), 1e-09),
    "um/(N*mm)": ((('[length]', -1.0), ('[mass]', -1.0), ('[time]', 2.0)), 0.001),
    "um/(N*mm^3)": ((('[length]', -3.0), ('[mass]', -1.0), ('[time]', 2.0)), 999.9999999999999),
    "um/N": ((('[mass]', -1.0), ('[time]', 2.0)), 1e-06),
}

# Every name that some shipped standard knows, without those of the kinds.
NAMES: frozenset[str] = frozenset("""
A_F A_FF A_FF_1 A_FF_2 A_FF_limit A_FF_max A_FF_max_1 A_FF_max_2 A_F_1 A_F_2 A_H A_W A_a A_da A_da_1
A_da_2 A_end A_end_1 A_end_2 A_full A_full_1 A_full_2 A_nu A_pair A_sh A_share A_sn_lower
A_sn_lower_1 A_sn_lower_2 A_sn_upper A_sn_upper_1 A_sn_upper_2 A_v B_1 B_2 B_M B_M_SI B_M_SI_1
B_M_SI_2 B_f B_k B_nu B_p B_star B_v CHD CHD_1 CHD_2 CHD_Fopt CHD_Fopt_1 CHD_Fopt_2 CHD_Hopt
CHD_Hopt_1 CHD_Hopt_2 CHD_c CHD_c_1 CHD_c_2 CHD_max CHD_max_1 CHD_max_2 CHD_rec CHD_rec_1 CHD_rec_2
C_B C_B_gear C_B_gear_1 C_B_gear_2 C_E C_H C_H_1 C_H_2 C_Hbeta C_I C_I_high C_I_low C_I_rec C_L
C_L_1 C_L_2 C_M C_R C_R_web C_R_web_1 C_R_web_2 C_SF C_ZL C_ZR C_Zv C_a C_a_1 C_a_2 C_a_int C_ay
C_ay_1 C_ay_2 C_beta C_beta_est C_beta_rec C_c C_dyn C_eff C_eff_fl C_f C_f_1 C_f_2 C_helical
C_helical_1 C_helical_2 C_p C_psi C_v C_v1 C_v2 C_v3 C_v4 C_v5 C_v6 C_v7 C_w C_x D_M D_M_1 D_M_2
D_M_ideal D_M_ideal_1 D_M_ideal_2 Delta_M Delta_M_1 Delta_M_2 Delta_tau Delta_tau_1 Delta_tau_2 E
E_1 E_2 E_aux E_aux_1 E_aux_2 E_r E_tool E_tool_1 E_tool_2 F F_alpha F_alpha_1 F_alpha_2
F_alpha_base F_alpha_base_1 F_alpha_base_2 F_ax F_beta F_beta_1 F_beta_2 F_beta_base F_beta_base_1
F_beta_base_2 F_betax F_betax_min F_betay F_bn F_bt F_face F_m F_p F_p_1 F_p_2 F_p_base F_p_base_1
F_p_base_2 F_r F_r_1 F_r_2 F_r_base F_r_base_1 F_r_base_2 F_rad F_radw F_t F_tH F_t_peak F_tw F_wt
G_M G_aux G_aux_1 G_aux_2 G_shear G_shear_1 G_shear_2 Gamma_A Gamma_E Gamma_y HB HB_1 HB_2 HB_W
HB_W_1 HB_W_2 HB_core HB_core_1 HB_core_2 HB_stated HB_stated_1 HB_stated_2 HB_through HB_through_1
HB_through_2 HR15N HR15N_1 HR15N_2 HR15N_upper HR15N_upper_1 HR15N_upper_2 HRC HRC_1 HRC_2 HRC_core
HRC_core_1 HRC_core_2 HRC_stated HRC_stated_1 HRC_stated_2 HV HV_1 HV_2 HV_core HV_core_1 HV_core_2
HV_hard_pinion HV_peak HV_peak_1 HV_peak_2 HV_stated HV_stated_1 HV_stated_2 HV_y HV_y_1 HV_y_2
H_Flim H_Flim_1 H_Flim_2 H_Hlim H_Hlim_1 H_Hlim_2 H_V H_aux H_aux_1 H_aux_2 H_loss H_notch H_rack
H_surface H_surface_1 H_surface_2 I J J_1 J_2 J_full J_full_1 J_full_2 J_gear J_gear_1 J_gear_2
J_red K K_1FF K_1FF_1 K_1FF_2 K_2FF K_2FF_1 K_2FF_2 K_3 K_800 K_800_1 K_800_2 K_900 K_900_1 K_900_2
K_A K_A_peak K_B K_B_1 K_B_2 K_Bgamma K_CHD K_CHD_1 K_CHD_2 K_Falpha K_Falpha_peak K_Fbeta
K_Fbeta_peak K_H K_Halpha K_Halpha_peak K_Hbeta K_Hbeta_E K_Hbeta_inherited K_Hbeta_method
K_Hbeta_peak K_He K_Hma K_Hmc K_Hpf K_Hpm K_L K_L_1 K_L_2 K_M K_M_1 K_M_2 K_R K_SF K_T K_alpha K_f
K_f_1 K_f_2 K_ga K_ga_1 K_ga_2 K_gamma K_gamma_rule K_m K_material K_material_1 K_material_2 K_o K_p
K_p_1 K_p_2 K_pitch K_prime K_psi K_s K_s_1 K_s_2 K_v K_v_C K_v_GFT K_v_helical K_v_inherited
K_v_method K_v_peak K_v_res K_v_spur K_v_super L L_1 L_2 L_I L_I_rec L_a L_a_1 L_a_2 L_h L_min
L_notch M_1 M_2 M_ax M_ax_1 M_ax_2 M_d3R_lower M_d3R_lower_1 M_d3R_lower_2 M_d3R_nominal
M_d3R_nominal_1 M_d3R_nominal_2 M_d3R_upper M_d3R_upper_1 M_d3R_upper_2 M_dK M_dK_1 M_dK_2
M_dK_lower M_dK_lower_1 M_dK_lower_2 M_dK_nominal M_dK_nominal_1 M_dK_nominal_2 M_dK_upper
M_dK_upper_1 M_dK_upper_2 M_dR_lower M_dR_lower_1 M_dR_lower_2 M_dR_nominal M_dR_nominal_1
M_dR_nominal_2 M_dR_upper M_dR_upper_1 M_dR_upper_2 M_notch M_rK_nominal M_rK_nominal_1
M_rK_nominal_2 M_rack M_rack_lower M_rack_upper M_ref M_ref_1 M_ref_2 M_static M_static_1 M_static_2
M_tip N N_F N_F_knee N_F_static N_F_static_1 N_F_static_2 N_H_knee N_H_knee_1 N_H_knee_2 N_H_static
N_H_static_1 N_H_static_2 N_L N_L_1 N_L_2 N_M N_M_1 N_M_2 N_S P P_VZ P_ac P_ac_1 P_ac_2 P_at P_at_1
P_at_2 P_ay P_ay_1 P_ay_2 P_ayu P_ayu_1 P_ayu_2 P_az P_az_1 P_az_2 P_azu P_azu_1 P_azu_2 P_d P_hp
P_nd P_rated P_rated_hp P_strength P_strength_1 P_strength_2 P_wear P_wear_1 P_wear_2 Q_epsilon Q_v
R_M R_M_1 R_M_2 R_m R_m_core R_m_core_1 R_m_core_2 Ra Ra_flank Ra_flank_1 Ra_flank_2 Ra_gear
Ra_gear_1 Ra_gear_2 Ra_root Ra_root_1 Ra_root_2 Rz_10 Rz_100 Rz_H Rz_H_1 Rz_H_2 Rz_flank Rz_flank_1
Rz_flank_2 Rz_mean Rz_root Rz_root_1 Rz_root_2 S_B S_Bmin S_F S_F_1 S_F_2 S_F_Tpeak S_F_Tpeak_1
S_F_Tpeak_2 S_F_peak S_F_peak_1 S_F_peak_2 S_F_static S_F_static_1 S_F_static_2 S_Fmin S_Fmin_low
S_Fmin_peak S_GF S_H S_H_1 S_H_2 S_H_Tpeak S_H_Tpeak_1 S_H_Tpeak_2 S_H_peak S_H_peak_1 S_H_peak_2
S_H_static S_H_static_1 S_H_static_2 S_Hmin S_Hmin_low S_Hmin_peak S_Sl S_b S_b_1 S_b_2 S_c S_c_1
S_c_2 S_intS S_intSmin S_lambda S_lambdamin T T_1 T_1T T_2 T_GFT T_peak T_peak_pinion T_peak_wheel
U_CHD U_CHD_1 U_CHD_2 U_Y W_W W_W_1 W_W_2 W_W_pair W_Y W_k W_k_1 W_k_2 W_k_lower W_k_lower_1
W_k_lower_2 W_k_nominal W_k_nominal_1 W_k_nominal_2 W_k_upper W_k_upper_1 W_k_upper_2 W_t X_BE X_CP
X_CP_1 X_CP_2 X_Ca X_Ca_film X_E_int X_Gamma X_J X_L X_L_fl X_M X_Q X_R X_R_fl X_R_form X_R_loss X_S
X_W X_W_1 X_W_2 X_W_pair X_Y X_alphabeta X_b X_b_1 X_b_2 X_c X_c_1 X_c_2 X_end X_epsilon X_mp
X_relief X_root X_root_1 X_root_2 X_sh Y_B Y_B_1 Y_B_2 Y_DT Y_F Y_F_1 Y_F_2 Y_Fa Y_Fa_1 Y_Fa_2 Y_M
Y_M_1 Y_M_2 Y_M_method Y_M_ref Y_M_ref_1 Y_M_ref_2 Y_M_static Y_M_static_1 Y_M_static_2 Y_N Y_NT
Y_NT_1 Y_NT_1e10 Y_NT_1e10_1 Y_NT_1e10_2 Y_NT_2 Y_NT_static Y_NT_static_1 Y_NT_static_2 Y_N_1
Y_N_1e3 Y_N_1e3_1 Y_N_1e3_2 Y_N_2 Y_RrelT Y_RrelT_1 Y_RrelT_2 Y_RrelT_ref Y_RrelT_ref_1
Y_RrelT_ref_2 Y_RrelT_ref_inherited Y_RrelT_ref_inherited_1 Y_RrelT_ref_inherited_2 Y_S Y_ST Y_S_1
Y_S_2 Y_S_static Y_S_static_1 Y_S_static_2 Y_Sa Y_Sa_1 Y_Sa_2 Y_X Y_X_1 Y_X_2 Y_X_ref Y_X_ref_1
Y_X_ref_2 Y_Z Y_beta Y_d Y_d_1 Y_d_2 Y_deltarelT Y_deltarelT_1 Y_deltarelT_2 Y_deltarelT_ref
Y_deltarelT_ref_1 Y_deltarelT_ref_2 Y_deltarelT_static Y_deltarelT_static_1 Y_deltarelT_static_2
Y_epsilon Y_form Y_form_1 Y_form_2 Y_reversed Y_reversed_1 Y_reversed_2 Y_root Y_root_1 Y_root_2
Y_strength Y_strength_1 Y_strength_2 Y_theta Z_B Z_B_method Z_D Z_E Z_H Z_L Z_L_1 Z_L_2 Z_L_gear
Z_L_gear_1 Z_L_gear_2 Z_L_ref Z_Lv Z_LvR Z_LvR_1 Z_LvR_2 Z_Lv_1 Z_Lv_2 Z_M Z_M_1 Z_M_2 Z_N Z_NT
Z_NT_1 Z_NT_1e10 Z_NT_1e10_1 Z_NT_1e10_2 Z_NT_2 Z_NT_curve Z_NT_curve_1 Z_NT_curve_2 Z_NT_static
Z_NT_static_1 Z_NT_static_2 Z_N_1 Z_N_2 Z_N_BS Z_N_BS_1 Z_N_BS_2 Z_R Z_R_1 Z_R_2 Z_R_BS Z_R_BS_1
Z_R_BS_2 Z_R_gear Z_R_gear_1 Z_R_gear_2 Z_R_ref Z_W Z_W_1 Z_W_2 Z_W_BS Z_W_BS_1 Z_W_BS_2 Z_W_pairing
Z_W_pairing_1 Z_W_pairing_2 Z_W_ref Z_W_ref_1 Z_W_ref_2 Z_W_static Z_W_static_1 Z_W_static_2 Z_X
Z_X_1 Z_X_2 Z_X_BS Z_X_BS_1 Z_X_BS_2 Z_X_ref Z_X_ref_1 Z_X_ref_2 Z_beta Z_beta_corrigendum Z_epsilon
Z_v Z_v_1 Z_v_2 Z_v_gear Z_v_gear_1 Z_v_gear_2 Z_v_ref Z_zone a a_d a_inch a_left a_left_1 a_left_2
a_overhang a_overhang_1 a_overhang_2 a_rack a_right a_right_1 a_right_2 a_tight_lower a_tight_upper
accuracy accuracy_1 accuracy_2 accuracy_class accuracy_class_1 accuracy_class_2 accurate_high_speed
adequate_relief adequate_relief_1 adequate_relief_2 adjusted_at_assembly agma_grade agma_grade_1
agma_grade_2 agma_material agma_material_1 agma_material_2 alpha_38 alpha_Fan alpha_Fan_1
alpha_Fan_2 alpha_Fen alpha_Fen_1 alpha_Fen_2 alpha_Kt alpha_Kt_1 alpha_Kt_2 alpha_Kt_lower
alpha_Kt_lower_1 alpha_Kt_lower_2 alpha_Kt_nominal alpha_Kt_nominal_1 alpha_Kt_nominal_2
alpha_Kt_upper alpha_Kt_upper_1 alpha_Kt_upper_2 alpha_M alpha_an alpha_an_1 alpha_an_2 alpha_at
alpha_at_1 alpha_at_2 alpha_ball alpha_ball_1 alpha_ball_2 alpha_en alpha_en_1 alpha_en_2 alpha_n
alpha_pr alpha_pr_1 alpha_pr_2 alpha_t alpha_tight_lower alpha_tight_upper alpha_w0 alpha_w0_1
alpha_w0_2 alpha_w0_nominal alpha_w0_nominal_1 alpha_w0_nominal_2 alpha_w0n alpha_w0n_1 alpha_w0n_2
alpha_wn alpha_wt b b_1 b_2 b_B b_F b_F_1 b_F_2 b_H b_H_1 b_H_2 b_T b_T_1 b_T_2 b_eff b_helix
b_helix_1 b_helix_2 b_over_h b_s b_s_1 b_s_2 b_span b_span_1 b_span_2 backlash backlash_allowance
balls_measurable balls_measurable_1 balls_measurable_2 bearing_span bearing_stiffness
bearing_stiffness_1 bearing_stiffness_2 beta beta_F beta_a beta_a_1 beta_a_2 beta_b beta_w
buttressed buttressed_1 buttressed_2 c_F_min c_F_min_1 c_F_min_2 c_gamma_alpha c_gamma_beta c_max
c_max_1 c_max_2 c_min c_min_1 c_min_2 c_nominal c_nominal_1 c_nominal_2 c_prime c_prime_th c_tip
c_tip_1 c_tip_2 cast_steel_work_hardens chi_star chi_star_1 chi_star_2 chord_measurable
chord_measurable_1 chord_measurable_2 contact_pattern d d_1 d_2 d_BD d_BD_1 d_BD_2 d_Fa d_Fa_1
d_Fa_2 d_Ff d_Ff_1 d_Ff_2 d_Ff_lower d_Ff_lower_1 d_Ff_lower_2 d_Ff_nominal d_Ff_nominal_1
d_Ff_nominal_2 d_Ff_upper d_Ff_upper_1 d_Ff_upper_2 d_K d_K_1 d_K_2 d_K_lower d_K_lower_1
d_K_lower_2 d_K_nominal d_K_nominal_1 d_K_nominal_2 d_K_upper d_K_upper_1 d_K_upper_2 d_MK d_MK_1
d_MK_2 d_MW d_MW_1 d_MW_2 d_Na d_Na_1 d_Na_2 d_Nf d_Nf_1 d_Nf_2 d_Nf_lower d_Nf_lower_1 d_Nf_lower_2
d_Nf_upper d_Nf_upper_1 d_Nf_upper_2 d_T d_T_1 d_T_2 d_Y d_Y_1 d_Y_2 d_a d_a_1 d_a_2 d_an d_an_1
d_an_2 d_b d_b_1 d_b_2 d_beam d_beam_1 d_beam_2 d_bn d_bn_1 d_bn_2 d_body d_body_1 d_body_2 d_bore
d_bore_1 d_bore_2 d_chord d_chord_1 d_chord_2 d_en d_en_1 d_en_2 d_f d_f_1 d_f_2 d_f_nominal
d_f_nominal_1 d_f_nominal_2 d_i d_i_1 d_i_2 d_in d_in_1 d_in_2 d_m d_m_1 d_m_2 d_n d_n_1 d_n_2 d_sh
d_shaft d_shaft_1 d_shaft_2 d_tol d_tol_1 d_tol_2 d_twist d_twist_1 d_twist_2 d_w d_w_1 d_w_2
d_w_inch d_w_inch_1 d_w_inch_2 delta_be1 delta_be1_1 delta_be1_2 delta_be2 delta_be2_1 delta_be2_2
delta_bth delta_tool delta_tool_1 delta_tool_2 density density_1 density_2 din_method din_quality
din_quality_1 din_quality_2 double_helical driven_machine driving driving_machine enclosure
ends_relieved epsilon_a epsilon_a_1 epsilon_a_2 epsilon_alpha epsilon_alpha_max epsilon_alpha_min
epsilon_alphan epsilon_beta epsilon_gamma epsilon_max eta_38 eta_M eta_oil eta_z exp_F exp_F_1
exp_F_2 exp_H exp_H_1 exp_H_2 f_Halpha f_Halpha_1 f_Halpha_2 f_Halpha_base f_Halpha_base_1
f_Halpha_base_2 f_Hbeta f_Hbeta5 f_Hbeta_1 f_Hbeta_2 f_Hbeta_base f_Hbeta_base_1 f_Hbeta_base_2
f_Hbeta_max f_ZCa f_alpha f_be f_be_gear f_be_gear_1 f_be_gear_2 f_ca f_epsilon f_falpha f_falpha_1
f_falpha_2 f_falpha_base f_falpha_base_1 f_falpha_base_2 f_falpha_eff f_falpha_max f_fbeta f_fbeta_1
f_fbeta_2 f_fbeta_base f_fbeta_base_1 f_fbeta_base_2 f_ma f_ma_sign f_mesh f_pb f_pb_eff f_pb_gear
f_pb_gear_1 f_pb_gear_2 f_phase f_pt f_pt5 f_pt5_1 f_pt5_2 f_pt_1 f_pt_2 f_pt_base f_pt_base_1
f_pt_base_2 f_repeat f_sh f_sh0 f_sh2 face_slices fillet_overrun fillet_overrun_1 fillet_overrun_2
flank_finish flank_finish_1 flank_finish_2 flank_fracture flank_kind flank_modification
flash_in_scope fracture_in_scope fracture_in_scope_1 fracture_in_scope_2 g_B g_C g_D g_FF g_FF_1
g_FF_2 g_T g_Y g_a g_a_1 g_a_2 g_alpha g_but g_but_fl g_fl gamma_e gamma_e_1 gamma_e_2 gap_allowance
gap_crowning gap_relief gap_slope grade_is_tempered grade_is_tempered_1 grade_is_tempered_2
grade_scale grade_scale_1 grade_scale_2 h h_1 h_2 h_F_star h_F_star_1 h_F_star_2 h_Fa h_Fa_1 h_Fa_2
h_Fa_rack h_Fe h_Fe_1 h_Fe_2 h_Fe_star h_Fe_star_1 h_Fe_star_2 h_Ff_rack h_GFT h_K h_K_1 h_K_2
h_Na_rack h_Y h_aP0_star h_aP0_star_1 h_aP0_star_2 h_aP_star h_aP_star_1 h_aP_star_2 h_a_rack
h_bearing h_bearing_1 h_bearing_2 h_bend h_bend_1 h_bend_2 h_chord h_chord_1 h_chord_2 h_en_rack
h_fP h_fP0 h_fP0_1 h_fP0_2 h_fP_1 h_fP_2 h_fP_star h_fP_star_1 h_fP_star_2 h_f_rack h_full_star
h_full_star_1 h_full_star_2 h_step h_step_1 h_step_2 h_tool h_tool_1 h_tool_2 h_twist h_twist_1
h_twist_2 hardness_accepted hardness_accepted_1 hardness_accepted_2 hardness_pairing
hardness_profile hardness_profile_1 hardness_profile_2 has_further_terms has_hardness has_hardness_1
has_hardness_2 has_rim has_rim_1 has_rim_2 helices helix_modification high_hardenability
high_hardenability_1 high_hardenability_2 hours_per_day hunting_tooth in_train integral_in_scope
inv_alpha_wt is_overhung is_overhung_1 is_overhung_2 j_bn_max j_bn_min j_r_max j_r_min j_wt_max
j_wt_min k_HV k_HV_1 k_HV_2 k_peen k_peen_1 k_peen_2 k_relief k_span k_span_1 k_span_2 k_tip k_tip_1
k_tip_2 l_be l_be_1 l_be_2 l_left l_left_1 l_left_2 l_right l_right_1 l_right_2 l_shaft l_shaft_1
l_shaft_2 lambda_GF lambda_GFP lambda_GFT lambda_tool lambda_tool_1 lambda_tool_2 lead_corrected
life_curve like_materials limited_pitting load_sharing lubrication m_B m_B_1 m_B_2 m_N m_T m_n m_red
m_star m_star_1 m_star_2 m_t marine_drive marine_service mass mass_1 mass_2 material material_1
material_2 material_class material_class_1 material_class_2 material_grade material_grade_1
material_grade_2 material_group material_group_1 material_group_2 material_quality
material_quality_1 material_quality_2 micropitting micropitting_in_scope micropitting_stage mu_m
mu_mC mu_m_fl mu_mz n n_1 n_2 n_E1 n_a n_p n_r n_tool n_tool_1 n_tool_2 n_virtual n_virtual_1
n_virtual_2 nu nu_1 nu_100 nu_2 nu_40 nu_50 occasional_reversal occasional_reversal_1
occasional_reversal_2 oil oil_type omega_c outside_bearings outside_bearings_1 outside_bearings_2
overlap p_GFT p_HFF p_HFF_1 p_HFF_2 p_HY p_N p_bt p_dynFF p_dynFF_1 p_dynFF_2 p_dynY p_n p_t p_x p_z
p_z_1 p_z_2 pairs_share_load passes peening_credit peening_credit_1 peening_credit_2 phi_E phi_g
phi_g_1 phi_g_2 phi_j_max phi_j_max_1 phi_j_max_2 phi_j_min phi_j_min_1 phi_j_min_2 phi_nL phi_nL_1
phi_nL_2 phi_tip phi_tipload phi_tipload_1 phi_tipload_2 pinion_offset pinion_stiffens_shaft
pitch_point_in_path pitting_regime pitting_regime_1 pitting_regime_2 planets_sharing point_FF
point_FF_1 point_FF_2 point_Y power_share pr pr_1 pr_2 profile_compensates_deflection psi psi_0
psi_0_1 psi_0_2 psi_1 psi_2 q q_1 q_2 q_beam q_beam_1 q_beam_2 q_max q_max_1 q_max_2 q_pf q_prime
q_s q_s_1 q_s_2 q_shaft q_shaft_1 q_shaft_2 q_twist q_twist_1 q_twist_2 r_M r_M_1 r_M_2 r_S r_S_1
r_S_2 r_a0 r_a0_1 r_a0_2 r_approach r_b0 r_b0_1 r_b0_2 r_g r_g0 r_g0_1 r_g0_2 r_g_1 r_g_2 r_na
r_na_1 r_na_2 r_nb r_nb0 r_nb0_1 r_nb0_2 r_nb_1 r_nb_2 r_w r_w0 r_w0_1 r_w0_2 r_w_1 r_w_2 rack
rack_1 rack_2 reliability reverse_load_ratio reverse_load_ratio_1 reverse_load_ratio_2 rho_0 rho_0_1
rho_0_2 rho_15 rho_C rho_C_1 rho_C_2 rho_F rho_FF rho_FF_1 rho_FF_2 rho_F_1 rho_F_2 rho_F_star
rho_F_star_1 rho_F_star_2 rho_Fa rho_Fa_1 rho_Fa_2 rho_Fa_lower rho_Fa_lower_1 rho_Fa_lower_2 rho_Ff
rho_Ff_1 rho_Ff_2 rho_Fmin_star rho_Fmin_star_1 rho_Fmin_star_2 rho_I rho_I_1 rho_I_2 rho_Na
rho_Na_1 rho_Na_2 rho_Nf rho_Nf_1 rho_Nf_2 rho_Y rho_Y_1 rho_Y_2 rho_a0 rho_a0_1 rho_a0_2
rho_aP0_star rho_aP0_star_1 rho_aP0_star_2 rho_en rho_en_1 rho_en_2 rho_fP rho_fP0 rho_fP0_1
rho_fP0_2 rho_fP_1 rho_fP_2 rho_fP_star rho_fP_star_1 rho_fP_star_2 rho_fPv rho_fPv_1 rho_fPv_2
rho_g rho_g_1 rho_g_2 rho_m rho_m_1 rho_m_2 rho_nY rho_prime rho_prime_1 rho_prime_2 rho_rack
rho_rack_1 rho_rack_2 rho_rack_nominal rho_rack_nominal_1 rho_rack_nominal_2 rho_reach rho_reach_1
rho_reach_2 rho_reach_lower rho_reach_lower_1 rho_reach_lower_2 rho_reach_upper rho_reach_upper_1
rho_reach_upper_2 rho_red rho_redC rho_rely rho_shaper rho_shaper_1 rho_shaper_2 rho_tool rho_tool_1
rho_tool_2 right_bearing_stiffness right_bearing_stiffness_1 right_bearing_stiffness_2 root_loading
root_loading_1 root_loading_2 root_method root_regime root_regime_1 root_regime_2 root_shift
root_shift_1 root_shift_2 root_thinning root_thinning_1 root_thinning_2 rounded_notch_constants
run_in running_in_group running_in_group_1 running_in_group_2 s_F_star s_F_star_1 s_F_star_2 s_Fn
s_Fn_1 s_Fn_2 s_Fn_star s_Fn_star_1 s_Fn_star_2 s_R s_R_1 s_R_2 s_ac s_ac_1 s_ac_2 s_an s_an_1
s_an_2 s_an_lower s_an_lower_1 s_an_lower_2 s_an_upper s_an_upper_1 s_an_upper_2 s_at s_at_1 s_at_2
s_c s_c_1 s_c_2 s_chord s_chord_1 s_chord_2 s_chord_lower s_chord_lower_1 s_chord_lower_2
s_chord_upper s_chord_upper_1 s_chord_upper_2 s_full_star s_full_star_1 s_full_star_2 s_n s_n_1
s_n_2 s_n_lower s_n_lower_1 s_n_lower_2 s_n_upper s_n_upper_1 s_n_upper_2 s_pr s_prF s_prF_1 s_prF_2
s_pr_1 s_pr_2 s_shaft s_shaft_1 s_shaft_2 s_t s_tBD s_tBD_1 s_tBD_2 s_t_1 s_t_2 s_v scuffing_flash
scuffing_integral scuffing_stage scuffing_test shaft_arrangement shaft_bends shaft_bends_1
shaft_bends_2 shaper_cut shaper_cut_1 shaper_cut_2 shot_peened shot_peened_1 shot_peened_2 sigma_F
sigma_F0 sigma_F0_1 sigma_F0_2 sigma_FE sigma_FE_1 sigma_FE_2 sigma_FG sigma_FG_1 sigma_FG_2
sigma_FG_ref sigma_FG_ref_1 sigma_FG_ref_2 sigma_FG_static sigma_FG_static_1 sigma_FG_static_2
sigma_FP sigma_FP_1 sigma_FP_2 sigma_FP_BS sigma_FP_BS_1 sigma_FP_BS_2 sigma_FP_ref sigma_FP_ref_1
sigma_FP_ref_2 sigma_FP_static sigma_FP_static_1 sigma_FP_static_2 sigma_F_1 sigma_F_2 sigma_F_peak
sigma_F_peak_1 sigma_F_peak_2 sigma_Flim sigma_Flim_1 sigma_Flim_2 sigma_H sigma_H0 sigma_HG
sigma_HG_1 sigma_HG_2 sigma_HG_ref sigma_HG_ref_1 sigma_HG_ref_2 sigma_HG_static sigma_HG_static_1
sigma_HG_static_2 sigma_HP sigma_HP_1 sigma_HP_2 sigma_HP_BS sigma_HP_BS_1 sigma_HP_BS_2
sigma_HP_ref sigma_HP_ref_1 sigma_HP_ref_2 sigma_HP_static sigma_HP_static_1 sigma_HP_static_2
sigma_H_1 sigma_H_2 sigma_H_peak sigma_H_peak_1 sigma_H_peak_2 sigma_Hlim sigma_Hlim_1 sigma_Hlim_2
sigma_Hlim_BS sigma_Hlim_BS_1 sigma_Hlim_BS_2 sigma_Hlim_soft sigma_Hw sigma_RS sigma_RS_1
sigma_RS_2 sigma_RSmax sigma_RSmax_1 sigma_RSmax_2 sigma_ac sigma_ac_1 sigma_ac_2 sigma_ac_adj
sigma_ac_adj_1 sigma_ac_adj_2 sigma_at sigma_at_1 sigma_at_2 sigma_at_adj sigma_at_adj_1
sigma_at_adj_2 span_measurable span_measurable_1 span_measurable_2 speed_range steel_pair stroke
sum_x surface_factor surface_hardened surface_hardened_1 surface_hardened_2 t_F t_F_1 t_F_2 t_H
t_H_1 t_H_2 t_W t_W_1 t_W_2 t_beta t_g t_g_1 t_g_2 tau_Ff tau_Ff_1 tau_Ff_2 tau_Ff_nominal
tau_Ff_nominal_1 tau_Ff_nominal_2 tau_L tau_L_1 tau_L_2 tau_RS tau_RS_1 tau_RS_2 tau_eff tau_eff_1
tau_eff_2 tau_end tau_end_1 tau_end_2 tau_flank tau_flank_1 tau_flank_2 tau_flank_nominal
tau_flank_nominal_1 tau_flank_nominal_2 tau_per tau_per_1 tau_per_2 tau_rounding tau_rounding_1
tau_rounding_2 tau_rounding_nominal tau_rounding_nominal_1 tau_rounding_nominal_2 tensile_strength
tensile_strength_1 tensile_strength_2 theta theta_1 theta_2 theta_B theta_BY theta_B_GFT theta_M
theta_MT theta_M_GFT theta_M_fl theta_M_int theta_S theta_T theta_T_1 theta_T_2 theta_fl theta_flY
theta_flaE theta_flaint theta_flaintT theta_flm theta_int theta_intS theta_oil theta_oil_test
thickness_series thickness_series_1 thickness_series_2 tolerance_class tolerance_class_1
tolerance_class_2 tolerance_standard torque_side torque_side_1 torque_side_2 travel_per_turn u
undercut_limit unmodified unmodified_1 unmodified_2 upper_hardness_row upper_hardness_row_1
upper_hardness_row_2 v v_SigmaC v_gSigmaC v_ga v_ga_1 v_ga_2 v_max v_r v_r_1 v_r_2 v_rack v_t v_w w
w_Bt w_aligned w_face w_loss w_max w_mean w_min w_worst wheel_bearing_span wheel_d_sh wheel_offset
worse_side x x_0 x_0_1 x_0_2 x_1 x_2 x_E x_EV x_EV_1 x_EV_2 x_E_1 x_E_2 x_E_min x_E_min_1 x_E_min_2
x_E_upper x_E_upper_1 x_E_upper_2 x_F x_F_1 x_F_2 x_root x_root_1 x_root_2 x_tool x_tool_1 x_tool_2
y_FF y_FF_1 y_FF_2 y_HVmax y_HVmax_1 y_HVmax_2 y_alpha y_beta y_beta_gear y_beta_gear_1
y_beta_gear_2 y_core y_core_1 y_core_2 y_e y_e_1 y_e_2 y_end y_end_1 y_end_2 y_f y_f_gear y_f_gear_1
y_f_gear_2 y_face y_load y_p y_p_gear y_p_gear_1 y_p_gear_2 yield_strength yield_strength_1
yield_strength_2 z z_0 z_0_1 z_0_2 z_0v z_0v_1 z_0v_2 z_1 z_2 z_ball z_ball_1 z_ball_2 z_common
z_divisor z_n z_n_1 z_n_2 zeta_a zeta_a_1 zeta_a_2 zeta_f zeta_f_1 zeta_f_2 zeta_m
""".split())
