# What a REXS model may hold that does not affect a rating. The import passes over these without a `# Check` line.
# The ids are those of the FVA's schemas 1.0 to 2.0.0 and of its sample models. A * stands for any text.

# Component types, with all their attributes. Shafts and their supports reach a rating only through K_Hbeta, which
# the import reads or asks for. A material or lubricant is harmless too if only such parts, or a shaft, refer to it.
types:
  Bearings: ["*_bearing", "*_bearing_*", bearing_ring, rolling_element, rolling_element_contact]
  Shaft details:
    [shaft_section, shaft_shoulder, shaft_shoulder_with_undercut, round_groove, rectangular_groove, transverse_bore,
     "notch_effect_*", fkm_evaluation_point, side_plate, sleeve]
  Joints: [coupling, switchable_coupling, "*_interference_fit", joint_section, feather_key_connection, "involute_spline_*"]
  Grouping and finite elements: [assembly_group, reduction_point, fem_data_set, element_list]

attributes:
  Names and versions:
    [name, part_number, sequence_number, version, revision_number, modification_date, display_color,
     material_designation, description_datum_face]
  Position:
    [support_vector, u_axis_vector, w_axis_vector, u_coordinate_on_shaft, reference_component_for_position,
     rotating_angle_around_neg_u_axis, datum_face_orientation, rotational_meshing_position]
  What bends a shaft, and so counts only through K_Hbeta:
    [force_u_direction, force_v_direction, force_w_direction, torque_around_v_axis, torque_around_w_axis,
     width_of_external_load, account_for_gravity, EIGENGEWICHT, gravitational_acceleration, "direction_vector_gravity_*",
     account_for_shear_deformation, shear_modulus]
  Settings of the program that wrote the model:
    [flag_designation_addendum_modification, number_of_gears, number_of_nodes_in_mesh_width_for_loaddistribution,
     mesh_stiffness_for_load_distribution_along_face_width, number_of_points_in_y_direction_iso_6336_2019,
     custom_bearinx_account_for_centrifugal_forces, custom_bearinx_calculation_of_gear_meshing_stiffness,
     custom_bearinx_gear_meshing_model]
  A rating is at the nominal centre distance, without thermal expansion:
    [center_distance_tolerance_field_din_3964_1980, din_3964_center_distance_tolerance_field, reference_temperature,
     mean_operating_temperature, thermal_expansion_coefficient_minus, thermal_expansion_coefficient_plus]
  Strength of shafts:
    [fatigue_limit_bending, fatigue_limit_torsion, fatigue_limit_compression_tension, fatigue_limit_tension_compression,
     "*_fkm_rfn_2012", "*_din_743_2012", "*_din_6892_2012"]
  Other methods, for plastic gears, wear and AGMA's scuffing:
    ["*_vdi_2736_2014", "*_plewe_1980", "*_agma_925_2003", "*_agma_925_a03"]
  Geometry that follows from the inputs:
    [gear_ratio, reference_diameter_cylindrical_gear, base_diameter, base_circle_diameter, pitch_diameter,
     transverse_module, axial_module, axial_pitch, normal_base_pitch, transverse_base_pitch, normal_circular_pitch,
     transverse_circular_pitch_on_reference_diameter, helix_angle_base_diameter, virtual_number_of_teeth,
     pressure_angle_in_the_transverse_section, operating_pressure_angle_in_the_normal_section,
     operating_pressure_angle_in_the_transverse_section, radial_contact_ratio, overlap_contact_ratio, total_contact_ratio,
     virtual_contact_ratio, partial_contact_ratio, length_of_path_of_contact, length_of_tip_path_of_contact,
     "*_radius_of_curvature_at_point_?", "*_radius_of_relative_curvature_at_point_?", "specific_sliding_at_*",
     sliding_factor_at_tip_diameter, width_to_diameter_ratio, width_to_normal_module_ratio]
  Results of the program that wrote the model:
    ["safety_factor_pitting_*", "safety_factor_tooth_root_*", "contact_stress_iso_6336_*",
     "nominal_contact_stress_iso_6336_*", "tooth_root_stress_iso_6336_*", "nominal_tooth_root_stress_iso_6336_*",
     "permissible_contact_stress_iso_6336_*", "permissible_tooth_root_stress_iso_6336_*",
     maximum_material_exposure_iso_6336_2019, "total_tooth_force_?_direction", "force_acting_on_shaft_?",
     torque_acting_on_shaft_v, torque_acting_on_shaft_w, "tangential_velocity_at_*_diameter"]

# Harmless with this value only.
values:
  chamfer_at_tooth_end: 0
  grinding_allowance: 0
  machining_allowance: 0
  machining_allowance_tolerance: 0
  protuberance_height: 0
  protuberance_height_factor: 0
  is_driving_gear: false
  determination_of_material_category_vdi_2736_2014: steel

# Never harmless, though a line above matches.
except:
  [is_engaged, rotational_stiffness, "application_factor_*_vdi_2736_2014", application_factor_vdi_2736_2014,
   static_overload_factor_vdi_2736_2014, "overload_factor_agma_925_*", determination_of_material_category_vdi_2736_2014]
