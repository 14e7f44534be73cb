# Which attributes of a REXS model give which input. The ids are those of the FVA's schemas 1.0 to 2.0.0.
# An attribute that is neither read by this file nor listed in harmless.yaml is named in a `# Check` line.

# The component types that the import understands.
types:
  [gear_unit, gear_casing, shaft, external_load, planetary_stage, planet_carrier, cylindrical_stage,
   cylindrical_gear, ring_gear, cylindrical_gear_flank, flank_geometry, cylindrical_stage_gear_data, stage_gear_data,
   cylindrical_gear_manufacturing_settings, rack_shaped_tool, cutter_wheel_tool, tip_relief, root_relief, material,
   lubricant]

# These switches decide where the power flows, so they count as read wherever they stand.
switches: [defines_speed, defines_torque, transmits_torque, gear_shift_index]

# What gives the train and its loads. `as` is an entry with the right unit.
train:
  teeth: {ids: [number_of_teeth], as: z}
  speed: {ids: [rotational_speed], as: n}
  torque: {ids: [torque_around_u_axis], as: T}
  power: {ids: [power], as: P}
  mesh_torque: {ids: [torque], as: T}
  hours: {ids: [operating_time, load_duration], as: L_h}
  share: {ids: [operating_time_fraction, load_duration_fraction], as: stated_number, unit: "%"}
# A speed, torque or power that differs from the imported one by more than this share is reported.
load_tolerance: 0.005

# In the order of the case file. A conversion may use the inputs above it.
#
#   per          gear (the default), mesh or stage
#   sources      The first that the model has gives the value. The others are compared with it.
#     of         The role of the component: gear, external_gear, flank, tool (the first), shaper_cutter, roughing and
#                finishing (manufacturing settings), tip_relief, root_relief, material, mesh, lubricant or casing
#     ids        Its attributes
#     unit       The unit of REXS, for a file that states none, if it is not the input's
#     as, through   The attribute is that input of rules.yaml, and the value is this quantity of it
#     words      The input's word for each word of REXS; `digits` takes the number in the word
#   several      If one source has several values: first (the default), largest, or refuse, which leaves a gap
#   tolerance    How far two values may differ, as a share or, below 1, as an amount
#   alternative  Not written if one of `to` is; then the two are compared by the quantity `by`
#   missing      The gap that it leaves: needed, or default. `unless` lists the inputs that close it as well
#   missing_for, read_for   Only for these materials (unknown: the model names none), gears or stages
#   quote        Attributes to show beside a gap; `note` is a remark beside it
#   flags
#     magnitude        The sign is dropped
#     zero_is_none     A zero means that the gear has no such feature
#     shared           Written once for a gearbox, if all stages agree
#     varies           May differ between load cases. Only for the roles mesh, lubricant and casing
#     load_factor      Multiplies the load, and so helps to pick the highest load case
#     default_in_bins  A load case without it takes the standard's default
#     carried          A planet's second mesh takes it from the first
#     check_only       Never written
inputs:
  m_n:
    per: stage
    sources: [{of: gear, ids: [normal_module]}, {of: tool, ids: [normal_module]}]
    several: refuse
    missing: needed
    flags: [magnitude]
  alpha_n:
    per: stage
    sources: [{of: flank, ids: [normal_pressure_angle]}, {of: tool, ids: [normal_pressure_angle]}]
    several: refuse
    missing: default
    flags: [magnitude]
  beta:
    per: stage
    sources: [{of: gear, ids: [helix_angle_reference_diameter]}]
    several: refuse
    missing: default
    flags: [magnitude]
  stated_helix:
    sources: [{of: gear, ids: [helix_angle_reference_diameter], as: stated_helix, through: checked_helix}]
    flags: [check_only]
  a:
    per: stage
    sources: [{of: mesh, ids: [center_distance], as: stated_distance, through: checked_distance}]
    several: refuse
    missing: default
    flags: [carried]
  b_eff:
    per: mesh
    sources: [{of: mesh, ids: [common_face_width]}]
  b:
    sources: [{of: gear, ids: [face_width]}]
    missing: needed
  x:
    sources:
      - {of: flank, ids: [addendum_modification_coefficient]}
      - {of: flank, ids: [addendum_modification], as: stated_length, through: stated_in_modules}
      - {of: mesh, ids: [sum_of_addendum_modification_coefficients], as: stated_number, through: shift_from_sum}
    tolerance: 0.0002
    missing: default
    # With this input, and a value for one gear, the rating derives the others.
    follows_from: a
    flags: [carried]
  x_E:
    sources: [{of: finishing, ids: [generated_addendum_modification_coefficient]}]
  A_sn_lower:
    missing: default
    unless: [x_E]
    quote:
      of: gear
      ids: [tooth_thickness_deviation_tolerance_series_din_3967_1978, din_3967_deviation_tolerance_series]
      as: DIN 3967 {}
    flags: [shared]
  d_a:
    sources: [{of: gear, ids: [tip_diameter], as: stated_length, through: checked_tip}]
    missing: default
    unless: [h_aP_star]
  h_aP_star:
    sources: [{of: flank, ids: [addendum_coefficient_basic_profile]}]
  h_K:
    sources: [{of: flank, ids: [tooth_tip_chamfer]}]
    several: largest
  d_i:
    sources: [{of: external_gear, ids: [inner_diameter], as: stated_length, through: checked_bore}]
    flags: [zero_is_none]
  q:
    sources: [{of: roughing, ids: [machining_allowance]}]
  h_fP_star:
    sources:
      - {of: tool, ids: [addendum_coefficient_reference_profile], as: stated_number, through: checked_tool_addendum}
      - {of: tool, ids: [addendum_reference_profile], as: stated_length, through: checked_tool_addendum}
      - {of: gear, ids: [root_diameter], as: stated_length, through: dedendum_from_root}
      - {of: roughing, ids: [target_tooth_root_diameter], as: stated_length, through: dedendum_from_root}
    tolerance: 0.002
    missing: default
    flags: [shared]
  rho_fP_star:
    sources:
      - of: tool
        ids: [tip_corner_radius_factor_reference_profile, tip_radius_factor]
        as: stated_number
        through: checked_tool_radius
      - {of: tool, ids: [tip_corner_radius_reference_profile, tip_radius], as: stated_length, through: checked_tool_radius}
    tolerance: 0.002
    missing: default
    flags: [shared]
  checked_tool_dedendum:
    sources:
      - {of: tool, ids: [dedendum_coefficient_reference_profile], as: stated_number, through: checked_tool_dedendum}
      - {of: tool, ids: [dedendum_reference_profile], as: stated_length, through: checked_tool_dedendum}
      - {of: tool, ids: [utilized_dedendum_coefficient_reference_profile], as: stated_number, through: checked_tool_dedendum}
      - {of: tool, ids: [utilized_dedendum_reference_profile], as: stated_length, through: checked_tool_dedendum}
    flags: [check_only]
  pr:
    sources:
      - {of: tool, ids: [protuberance_amount]}
      - {of: tool, ids: [protuberance_amount_factor], as: stated_number, through: length_from_modules}
      - {of: flank, ids: [remaining_protuberance], as: stated_length, through: protuberance_from_undercut}
    tolerance: 0.002
    flags: [zero_is_none]
  alpha_pr:
    sources: [{of: tool, ids: [protuberance_angle]}]
    flags: [zero_is_none]
  z_0:
    sources: [{of: shaper_cutter, ids: [number_of_teeth]}]
    missing: needed
    missing_for: {gear: [internal]}
  x_0:
    sources:
      - {of: shaper_cutter, ids: [addendum_modification_coefficient]}
      - {of: shaper_cutter, ids: [addendum_modification], as: stated_length, through: stated_in_modules}
    tolerance: 0.0002
  h_aP0_star:
    sources:
      - {of: shaper_cutter, ids: [addendum_coefficient_reference_profile]}
      - {of: shaper_cutter, ids: [addendum_reference_profile], as: stated_length, through: stated_in_modules}
    tolerance: 0.002
  rho_aP0_star:
    sources: [{of: shaper_cutter, ids: [tip_corner_radius_cutter], as: stated_length, through: stated_in_modules}]
  C_a:
    sources: [{of: tip_relief, ids: [tip_relief_depth], unit: mm}]
  C_f:
    sources: [{of: root_relief, ids: [root_relief_depth], unit: mm}]
  adequate_relief:
    sources: [{of: gear, ids: [is_adequate_profile_modfication_iso_6336_2019]}]  # as REXS spells it
  tolerance_class:
    sources:
      - {of: gear, ids: [global_tolerance_class_iso_1328_2013, tolerance_class_according_to_iso_1328_2013], words: digits}
    several: largest
    missing: needed
    flags: [shared]
  Rz_flank:
    sources: [{of: gear, ids: [mean_peak_to_valley_roughness_flank_iso_4287_1997, averaged_peak_to_valley_height_flank]}]
    several: largest
  Ra_flank:
    sources: [{of: gear, ids: [arithmetic_mean_roughness_flank_iso_4287_1997, arithmetic_average_roughness_flank]}]
    several: largest
    alternative: {to: [Rz_flank], by: Rz_flank, tolerance: 0.1}
    missing: needed
    unless: [Rz_flank]
    flags: [shared]
  Rz_root:
    sources: [{of: gear, ids: [mean_peak_to_valley_roughness_root_iso_4287_1997, averaged_peak_to_valley_height_root]}]
    several: largest
  Ra_root:
    sources: [{of: gear, ids: [arithmetic_mean_roughness_root_iso_4287_1997, arithmetic_average_roughness_root]}]
    several: largest
    alternative: {to: [Rz_root], by: Rz_root, tolerance: 0.1}
    missing: needed
    unless: [Rz_root]
    flags: [shared]

  material:
    sources:
      - of: material
        ids: [heat_treated_material_type_iso_6336_2019, heat_treated_material_type_iso_6336_2006]
        # REXS has one word for GGG(perl) and GGG(bai), so that choice is left to the user.
        words:
          case_hardened_wrought_steel: Eh
          flame_or_induction_hardened_steel: IF
          nitrided_steel: NT
          nitrided_through_hardened_steel: NV(nitr)
          nitrocaburized_wrought_steel: NV(nitrocar)  # as REXS spells it
          through_hardened_wrought_steel: V
          through_hardened_cast_steel: V(cast)
          normalized_wrought_low_carbon_steel: St
          normalized_cast_steel: St(cast)
          black_malleable_cast_iron: GTS
          grey_cast_iron: GG
          nodular_cast_iron_ferritic_structure: GGG(ferr)
    missing: needed
    quote:
      of: material
      ids: [heat_treated_material_type_iso_6336_2019, heat_treated_material_type_iso_6336_2006, material_designation]
    flags: [shared]
  material_quality:
    missing: default
    flags: [shared]
  HV:
    sources: [{of: material, ids: [surface_hardness_vickers]}, {of: gear, ids: [surface_hardness_vickers]}]
    missing: needed
    unless: [HRC, HB, sigma_Hlim]
    flags: [shared]
  HRC:
    sources: [{of: material, ids: [surface_hardness_rockwell]}, {of: gear, ids: [surface_hardness_rockwell]}]
    alternative: {to: [HV], by: HV, tolerance: 0.1}
  HB:
    sources: [{of: material, ids: [surface_hardness_brinell]}, {of: gear, ids: [surface_hardness_brinell]}]
    alternative: {to: [HV, HRC], by: HV, tolerance: 0.1}
  HRC_core:
    sources:
      - {of: material, ids: [core_hardness_rockwell]}
      - {of: gear, ids: [core_hardness_rockwell]}
      - {of: material, ids: [core_hardness_vickers], as: stated_number, through: core_rockwell}
      - {of: material, ids: [core_hardness_brinell], as: stated_brinell, through: core_rockwell}
    tolerance: 0.1
    read_for: {material: [Eh, unknown]}
    missing: default
    unless: [sigma_Flim, sigma_FE]
    missing_for: {material: [Eh, unknown]}
    flags: [shared]
  CHD:
    sources: [{of: gear, ids: [depth_of_case_hardening_at_550_hv]}]
    flags: [zero_is_none]
  hardness_profile:
    sources:
      - {of: gear, ids: [determination_of_hardness_depth_profile_iso_6336_2019], words: {method_c1: Lang, method_c2: Thomas}}
  y_HVmax:
    sources: [{of: gear, ids: [y_coordinate_of_maximum_hardness_iso_6336_2019]}]
  # Up to REXS 1.2 the strengths stand on the gear, and some programs still put them there.
  sigma_Hlim:
    sources:
      - {of: material, ids: [allowable_stress_number_contact_iso_6336_2016]}
      - {of: material, ids: [allowable_stress_number_contact_iso_6336_2003, endurance_limit_flank]}
      - {of: gear, ids: [endurance_limit_flank]}
  sigma_Flim:
    sources:
      - {of: material, ids: [nominal_stress_number_tooth_root_iso_6336_2016]}
      - {of: material, ids: [nominal_stress_number_tooth_root_iso_6336_2003, endurance_limit_root]}
      - {of: gear, ids: [endurance_limit_root]}
  sigma_FE:
    sources:
      - {of: material, ids: [allowable_stress_number_tooth_root_iso_6336_2016]}
      - {of: material, ids: [allowable_stress_number_tooth_root_iso_6336_2003, basic_strength_root]}
      - {of: gear, ids: [basic_strength_root]}
    alternative: {to: [sigma_Flim], by: sigma_FE, tolerance: 0.005}
  yield_strength:
    sources: [{of: material, ids: [yield_strength]}, {of: material, ids: [offset_yield_point]}]
    missing: needed
    missing_for: {material: [St, St(cast), V, V(cast), GTS]}
  tensile_strength:
    sources: [{of: material, ids: [tensile_strength]}]
    read_for: {material: [GG, unknown]}
  E:
    sources: [{of: material, ids: [elastic_modulus]}]
    flags: [shared]
  nu:
    sources: [{of: material, ids: [poisson_ratio]}]
    flags: [shared]
  density:
    sources: [{of: material, ids: [density], unit: kg/dm^3}]
    flags: [shared]
  root_loading:
    # For a gear that passes all the power from one mate to another.
    of_idler: alternating

  nu_40:
    per: stage
    sources: [{of: lubricant, ids: [viscosity_at_40_degree_celsius]}]
    missing: needed
    flags: [shared]
  nu_100:
    per: stage
    sources: [{of: lubricant, ids: [viscosity_at_100_degree_celsius]}]
    flags: [shared]
  rho_15:
    per: stage
    sources: [{of: lubricant, ids: [density_at_15_degree_celsius], unit: kg/dm^3}]
    flags: [shared]
  oil_type:
    per: stage
    sources:
      - of: lubricant
        ids: [lubricant_type_iso_6336_2019, lubricant_type_iso_6336_2006]
        words:
          mineral_oil: mineral
          polyalfaolefin: PAO
          non_water_soluble_polyglycol: PAG
          water_soluble_polyglycol: PAG_water_soluble
          phosphate_ester: phosphate_ester
          traction_fluid: traction_fluid
    flags: [shared]
  theta_oil:
    per: stage
    sources: [{of: mesh, ids: [temperature_lubricant]}, {of: casing, ids: [temperature_lubricant]}]
    several: largest
    flags: [shared, varies]
  A_FF_limit:
    per: stage
    sources: [{of: mesh, ids: [maximum_permissible_material_exposure_iso_6336_2019]}]
    flags: [shared]

  # A case has one K_A for flank and root, so it takes the larger.
  K_A:
    per: stage
    sources:
      - {of: mesh, ids: [application_factor_iso_6336_2019, application_factor_tooth_root_iso_6336_2019]}
      - {of: mesh, ids: [application_factor_iso_6336_2006, application_factor_tooth_root_iso_6336_2006]}
      - {of: mesh, ids: [application_factor_din_3990_1987]}
    several: largest
    missing: default
    flags: [shared, varies, load_factor, default_in_bins]
  K_gamma:
    per: stage
    sources: [{of: mesh, ids: [mesh_load_factor_iso_6336_2019]}, {of: mesh, ids: [mesh_load_factor_iso_6336_2006]}]
    several: largest
    missing: default
    missing_for: {stage: [planetary]}
    # The pair's default does not hold for a planetary stage.
    note: default by the number of planets
    flags: [varies, load_factor]
  K_v:
    per: mesh
    sources: [{of: mesh, ids: [dynamic_factor_iso_6336_2019]}, {of: mesh, ids: [dynamic_factor_iso_6336_2006]}]
    several: largest
    flags: [varies, load_factor]
  K_Hbeta:
    per: mesh
    sources:
      - {of: mesh, ids: [face_load_factor_contact_stress_iso_6336_2019]}
      - {of: mesh, ids: [face_load_factor_contact_stress_iso_6336_2006, face_load_factor_flank_iso_6336_2006]}
      - {of: mesh, ids: [face_load_factor_contact_stress, face_load_factor_flank]}
    several: largest
    missing: needed
    note: or f_sh, or bearing_span with d_sh
    flags: [varies, load_factor]
  K_Fbeta:
    per: mesh
    sources:
      - {of: mesh, ids: [face_load_factor_root_stress_iso_6336_2019]}
      - {of: mesh, ids: [face_load_factor_root_stress_iso_6336_2006]}
      - {of: mesh, ids: [face_load_factor_root_stress, face_load_factor_root]}
    several: largest
    flags: [varies]
  K_Halpha:
    per: mesh
    sources:
      - {of: mesh, ids: [transverse_load_factor_contact_stress_iso_6336_2019]}
      - {of: mesh, ids: [transverse_load_factor_contact_stress_iso_6336_2006, transverse_load_factor_iso_6336_2006]}
    several: largest
    flags: [varies, load_factor]
  K_Falpha:
    per: mesh
    sources:
      - {of: mesh, ids: [transverse_load_factor_root_stress_iso_6336_2019]}
      - {of: mesh, ids: [transverse_load_factor_root_stress_iso_6336_2006]}
    several: largest
    flags: [varies]
