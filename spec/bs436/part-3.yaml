title: Stresses and permissible stresses of 1986
document: BS 436-3:1986
evidence: recalled
about: >-
  The standard's list of factors is known, and their arrangement is recalled. Its charts were not obtained, so
  their values are inputs. A name that ends in _BS is apart from ISO's factor of the same symbol.

inputs:
  K_v_method: {default: c}
  sigma_Hlim_BS:
    title: Endurance limit for contact stress
    symbol: \sigma_{\mathrm{Hlim,BS}}
    unit: N/mm^2
    per: gear
    range: [100, 3000]
    help: Read it from BS 436-3, by material and hardness. ISO's sigma_Hlim is not taken for it.
  Z_M:
    title: Material quality factor, contact stress
    unit: "1"
    per: gear
    range: [0.3, 2]
    help: Read it from the clause on material quality in BS 436-3.
  Z_Lv:
    title: Lubricant and speed factor
    symbol: (Z_{\mathrm{L}} Z_{\mathrm{v}})
    unit: "1"
    per: gear
    range: [0.3, 2]
    help: Read the product Z_L Z_v from its chart in BS 436-3.
  Z_R_BS:
    title: Roughness factor
    unit: "1"
    per: gear
    range: [0.3, 2]
    help: Read Z_R from its chart in BS 436-3.
  Z_W_BS:
    title: Work hardening factor
    unit: "1"
    per: gear
    range: [0.5, 2]
    help: Read Z_W from its chart in BS 436-3, by roughness and hardness.
  Z_X_BS:
    title: Size factor, contact stress
    unit: "1"
    per: gear
    range: [0.3, 2]
    default: 1
    help: Normally 1.
  Z_N_BS:
    title: Life factor, contact stress
    unit: "1"
    per: gear
    range: [0.3, 3]
    help: Read Z_N from its chart in BS 436-3, by the number of load cycles.
  sigma_FP_BS:
    title: Permissible root stress
    unit: N/mm^2
    per: gear
    range: [10, 3000]
    help: Work it out by the clause on permissible bending stress in BS 436-3, with S_Fmin included.
  S_Hmin:
    help: See the minimum demanded safety factors in BS 436-3.
  S_Fmin:
    help: See the minimum demanded safety factors in BS 436-3. It is the one that sigma_FP_BS includes.

quantities:
  sigma_H0:
    clause: unconfirmed
    note: There is no helix angle factor.
    is: Z_H*Z_E*Z_epsilon*sqrt(F_t/(d_1*b_eff)*(u + 1)/u)
    valid:
      - require: beta <= 30*deg
        otherwise: outside
        message: At this helix angle the result should be confirmed by experience.
        evidence: interpretation
        note: The limit is that of ISO 6336, whose factors stand in.
    rises_with: [F_t]
  sigma_H:
    clause: unconfirmed
    note: There is no single pair contact factor, so both gears have the same stress.
    is: sigma_H0*sqrt(K_A*K_v*K_Halpha*K_Hbeta)
    valid:
      - require: given(K_Hbeta)
        otherwise: remark
        quantity: K_Hbeta
        message: K_Hbeta rests on ISO's misalignment; the standard has an estimate of its own, which was not obtained.
        evidence: secondary
      - require: K_gamma == 1
        otherwise: warn
        quantity: K_gamma
        message: The stresses of this form have no mesh load factor; enter the load of the most loaded mesh.
  sigma_HP_BS:
    title: Permissible contact stress
    unit: N/mm^2
    per: gear
    range: [above 0, 20000]
    clause: unconfirmed
    is: sigma_Hlim_BS*Z_M*Z_Lv*Z_R_BS*Z_W_BS*Z_X_BS*Z_N_BS/S_Hmin
  S_H:
    clause: unconfirmed
    is: S_Hmin*sigma_HP_BS/sigma_H
    bounds: S_H > 0
  sigma_F0:
    clause: unconfirmed
    note: The standard uses this symbol for a strength; here it is the nominal stress, as under ISO.
    is: F_t/(b_F*m_n)*Y_F*Y_S*Y_beta
    rises_with: [F_t]
    valid:
      - require: Y_B == 1
        otherwise: outside
        quantity: s_R
        message: The rim is thin enough to raise the root stress, for which this form has no factor.
        evidence: interpretation
        note: The limit is that of ISO 6336-3.
  sigma_F:
    clause: unconfirmed
    is: sigma_F0*K_A*K_v*K_Falpha*K_Fbeta
  S_F:
    clause: unconfirmed
    is: S_Fmin*sigma_FP_BS/sigma_F
    bounds: S_F > 0

checks:
  # As a finding it also reaches a row of a table, which has no room for the notice.
  only_an_estimate:
    quantity: S_H
    require: false
    otherwise: warn
    message: The result is an estimate in the form of BS 436-3, not a rating to it.
    clause: unconfirmed
    evidence: interpretation
    note: The load and geometry factors are stand-ins from ISO 6336.

designs:
  # In place of ISO's load, which is drawn from a limit that this standard lacks.
  T_1: {between: [0.3*b_eff*d_1**2/2000, 5*b_eff*d_1**2/2000], logarithmic: true}
  sigma_Hlim_BS: {between: [500, 1600]}
  Z_M: {between: [0.8, 1]}
  Z_Lv: {between: [0.85, 1.1]}
  Z_R_BS: {between: [0.85, 1.1]}
  Z_W_BS: {between: [1, 1.2]}
  Z_N_BS: {between: [0.9, 1.6]}
  sigma_FP_BS: {between: [150, 700]}
  S_Hmin: {between: [1, 1.3]}
  S_Fmin: {between: [1.2, 2]}
