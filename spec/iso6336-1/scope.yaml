title: Scope of the methods
document: ISO 6336-1:2019
evidence: secondary
about: >-
  The other limits of Clause 1 stand with their quantities: the helix angle under sigma_H0, the contact ratio under
  epsilon_alpha and epsilon_alphan, and interference under rho_Nf. They were read in the edition of 2019, and are
  kept for the standards that are built on it.

checks:
  working_pressure_angle_in_scope:
    quantity: alpha_wn
    when: not 14.99*deg < alpha_wn < 25.01*deg
    require: 15*deg <= alpha_wn <= 25*deg
    otherwise: outside
    message: The methods are not validated at this working pressure angle; confirm the result by experience.
    clause: "1"
  wear_is_not_rated:
    quantity: v
    when: not (given(K_v) and given(N_L_1))
    require: v >= 1
    otherwise: note
    message: At so low a pitch line velocity, wear often limits the load, which the standard leaves out.
    clause: "1"
