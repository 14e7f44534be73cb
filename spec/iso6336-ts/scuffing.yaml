title: Scuffing, for both methods
document: ISO/TS 6336-20:2022
evidence: secondary
applies: scuffing_integral or scuffing_flash

inputs:
  driving:
    title: Driving gear
    words: [pinion, wheel]
    help: In the mesh of sun and planet, the pinion is the one with fewer teeth.
  run_in:
    title: The flanks are fully run in
    default: false
    announce: true
  scuffing_stage:
    title: Failure load stage in the FZG test A/8.3/90
    symbol: S_{\mathrm{FZG}}
    unit: "1"
    type: integer
    range: [1, 14]
    help: From the oil's data sheet.

quantities:
  like_materials:
    title: One thermal flash factor serves both gears
    type: flag
    clause: unconfirmed
    evidence: interpretation
    note: The formula for gears with unlike elastic constants was not seen.
    is: given(X_M) or (E_1 == E_2 and nu_1 == nu_2)
  X_M:
    title: Thermal flash factor
    unit: K*mm*s^0.5/(N^0.75*m^0.5)
    range: [1, 1000]
    bounds: X_M > 0
    applies: like_materials
    clause: unconfirmed
    empirical: true
    is: sqrt(1000)*(E_1/(1 - nu_1**2))**0.25/B_M
  w_Bt:
    title: Specific load for scuffing
    unit: N/mm
    range: [0.01, 1e5]
    clause: "5.3"
    formula: 11 to 13
    note: The mesh load factor stands for the multiple path factor. That Part 21 has it too is recalled.
    is: K_A*K_gamma*K_v*K_Hbeta*K_Halpha*F_t/b_eff
  n_p:
    title: Number of gears that mate with the pinion
    unit: "1"
    range: [1, 100]
    input: true
    announce: true
    clause: "5.5"
    evidence: interpretation
    note: Each loaded contact of the pinion in one turn is taken as one mating gear.
    is: Max(1, N_M_1)
  X_mp:
    title: Multiple mating factor
    unit: "1"
    range: [1, 60]
    bounds: X_mp >= 1
    clause: "5.5"
    formula: 20 to 22
    is: (1 + n_p)/2
  X_W:
    title: Structural factor
    unit: "1"
    per: gear
    range: [0.1, 3]
    bounds: X_W > 0
    input: true
    help: >-
      Phosphated 1.25, copper plated 1.5, austenitic stainless 0.45. Case hardened steel has 1.15, 1 or 0.85
      for under 10, 10 to 20, or 20 to 30 % of retained austenite.
    clause: "10.2"
    table: "3"
    alternatives:
      - {when: "material_class in ['V', 'Eh']", is: 1.00, note: Case hardened steel is taken to retain 10 to 20 % of austenite.}
      - {when: "material_class in ['NT', 'NV(nitr)', 'NV(nitrocar)']", is: 1.50}
      - {when: otherwise, needs: [X_W]}
  X_W_pair:
    title: Structural factor of the pair
    unit: "1"
    range: [0.1, 3]
    clause: unconfirmed
    evidence: interpretation
    note: Of two materials, the one that scuffs first decides.
    is: Min(X_W_1, X_W_2)
