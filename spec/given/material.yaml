title: Given material data

if_given:
  # Grey iron scatters that widely; a slip of the unit is far wider.
  modulus:
    names: [E]
    require: 60000 <= entered <= 240000 and Abs(entered - own) <= 30000
    otherwise: warn
    message: >-
      That does not fit the material: steel has about 206000 N/mm², iron and bronze about half of that or
      more. Check the unit.
  poisson_ratio:
    names: [nu]
    require: 0.2 <= entered <= 0.36
    otherwise: warn
    message: Gear metals lie between 0.2 and 0.36.
  metal_density:
    names: [density]
    require: 6500 <= entered <= 9000
    otherwise: warn
    message: Gear metals lie between 6500 and 9000 kg/m³.
  elasticity_factor:
    names: [Z_E]
    when: within_bounds
    require: 120 <= entered <= 210 and entered >= 0.95*own
    otherwise: warn
    message: That does not fit the materials of the pair, and the contact stress is in proportion to it.
  # Scales that differ by more than 10 % are refused: see iso6336-5/material.yaml.
  vickers_fits_others:
    names: [HV]
    when: given(HB) or given(HRC)
    require: Abs(entered - own) <= 0.075*own
    otherwise: warn
    message: &hardness The hardness is entered in two scales that disagree; enter one.
  brinell_fits_rockwell:
    names: [HB]
    when: given(HRC) and not given(HV)
    require: Abs(entered - own) <= 0.075*own
    otherwise: warn
    message: *hardness
  core_hardness:
    names: [HV_core, HB_core]
    require: Abs(entered - own) <= 0.1*own
    otherwise: warn
    message: The core is described in two ways that disagree; enter one.
  material_identity:
    names: [sigma_Hlim_soft, E_r, H_surface, Rz_mean, Rz_10, Rz_100, Ra]
    require: Abs(entered - own) <= 0.03*own
    otherwise: warn
    message: The two contradict each other, and the rating takes the entered one.
  # The tensile strength of steel is about 3.2 times its Vickers hardness.
  strength_fits_hardness:
    names: [tensile_strength]
    when: has_hardness
    require: entered <= 3.6*HV
    otherwise: warn
    message: That is more than a material of {HV} HV can have.
  yield_below_tensile:
    names: [yield_strength]
    when: given(tensile_strength)
    require: entered <= tensile_strength
    otherwise: warn
    message: That is above the tensile strength, {tensile_strength}.
  rockwell_in_the_text:
    names: [HRC_stated]
    when: given(HRC) or given(HV) or given(HB)
    require: Abs(rockwell_to_vickers(entered) - HV) <= 0.15*HV
    otherwise: warn
    message: &in_text That hardness stands in the material's text, but the rating takes the one entered beside it, {HV} HV.
  vickers_in_the_text:
    names: [HV_stated, HB_stated]
    when: given(HRC) or given(HV) or given(HB)
    require: Abs(entered - HV) <= 0.2*HV
    otherwise: warn
    message: *in_text
