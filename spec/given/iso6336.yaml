title: Given values under ISO 6336 and its relatives

tables:
  highest_limits:
    title: The highest stress numbers of each material
    document: ISO 6336-5:2016
    clause: unconfirmed
    evidence: interpretation
    note: Rounded from the best quality at the greatest hardness. They only serve to question an entered limit.
    keys: [material]
    columns: {contact: N/mm^2, bending: N/mm^2}
    rows:
      - [[St, St(cast)], 570, 230]
      - [GG, 525, 110]
      - [[GTS, GGG(perl), GGG(bai), GGG(ferr)], 700, 250]
      - [[V(carbon), V(cast carbon)], 610, 260]
      - [V(cast), 840, 310]
      - [V, 1120, 370]
      - [Eh, 1650, 525]
      - [IF, 1320, 400]
      - [NT, 1450, 470]
      - [NV(nitr), 1220, 430]
      - [NV(nitrocar), 950, 390]

if_given:
  # Each test counts as far as the inputs allow: against any material, this material, and this hardness.
  contact_limit:
    names: [sigma_Hlim]
    require: entered <= 1850 and entered <= 1.15*highest_limits.contact(material) and entered <= 1.3*own
    otherwise: warn
    message: &tested That is far above what the standard gives for such a material, so it needs tests behind it.
  bending_limit:
    names: [sigma_Flim]
    require: entered <= 700 and entered <= 1.35*highest_limits.bending(material) and entered <= 1.42*own
    otherwise: warn
    message: >-
      That is far above what the standard gives for such a material, so it needs tests behind it. A data sheet
      may quote sigma_FE, which is twice sigma_Flim.
  unnotched_bending_limit:
    names: [sigma_FE]
    when: not given(sigma_Flim)
    require: entered <= 1400 and entered <= 2.7*highest_limits.bending(material) and entered <= 1.42*own
    otherwise: warn
    message: *tested
  stress_number_far_lower:
    names: [sigma_Hlim, sigma_Flim]
    require: entered >= 0.4*own
    otherwise: warn
    message: That is on the safe side, but so far that it may be a slip.
  both_bending_limits:
    names: [sigma_FE]
    when: given(sigma_Flim)
    require: Abs(entered - own) <= 0.01*own
    otherwise: warn
    message: It contradicts sigma_Flim = {sigma_Flim}; enter one of them.

  root_roughness:
    names: [Rz_root]
    when: given(Ra_root)
    require: 3.75*Ra_root <= entered <= 10.5*Ra_root
    otherwise: warn
    message: It contradicts Ra_root = {Ra_root}; Rz is about 4 to 10 times Ra.
  # The table is for mineral oil; a synthetic one thins less with temperature.
  viscosities_agree:
    names: [nu_40]
    when: given(nu_50) and 7.5 <= nu_50 <= 300
    require: 0.75*own <= entered <= 1.15*own
    otherwise: warn
    message: It contradicts nu_50 = {nu_50}, and the rating takes nu_40.
  bearing_misalignment:
    names: [f_be]
    when: given(delta_be1_1) or given(delta_be2_1) or given(delta_be1_2) or given(delta_be2_2)
    require: Abs(entered - own) <= 0.05*Abs(own) + 0.5
    otherwise: warn
    message: It contradicts the displacements of the bearings, and the rating takes f_be.
  beyond_failure:
    names: [U_lim, A_FF_limit]
    require: entered <= 1
    otherwise: warn
    message: A limit above one passes gears that are expected to fail.
  # These hold whether the factor is given or not, so giving it must not hide them.
  hides_resonance:
    names: [K_v]
    require: speed_range != 'resonance'
    otherwise: warn
    message: The pair runs in its main resonance range (N = {N}); avoid this speed.
  hides_wide_pinion:
    names: [K_Hbeta]
    require: b_eff/d_1 <= 2 or entered >= 1.5
    otherwise: warn
    message: That is little for a face of {b_eff} on a pinion of {d_1}; it needs a detailed analysis.
  hides_thin_rim:
    names: [Y_B]
    when: given(s_R) or (given(rack) and given(H_rack))
    require: ((given(rack) or z > 0) and s_R > 0.5*h) or (not given(rack) and z < 0 and s_R > 1.75*m_n)
    otherwise: outside
    message: The rim, {s_R}, is thinner than the standard covers.
  hides_soft_flank:
    names: [sigma_Hlim]
    when: has_hardness and material in ['Eh', 'IF', 'NT', 'NV(nitr)']
    require: HV >= 440
    otherwise: warn
    message: The flank, at {HV} HV, is too soft for a surface hardened gear.
  viscosity_fits_oil:
    names: [nu_40]
    when: given(oil)
    require: Abs(entered - own) <= 0.11*own
    otherwise: warn
    message: It lies outside the oil's grade, and the rating takes nu_40.
  class_fits_accuracy:
    names: [tolerance_class, din_quality]
    when: given(accuracy)
    require: Abs(entered - own) <= 1
    otherwise: warn
    message: It contradicts the accuracy, {accuracy}, and the rating takes the entered class.
