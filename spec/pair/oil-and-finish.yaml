title: Oil grade and flank finish, for the tooth losses
document: ISO 6336-2 (2019)
evidence: secondary
about: For the standards whose rating does not ask for them.

inputs:
  Ra_flank: {title: Arithmetic mean roughness of the flank, unit: um, per: gear, range: [0.005, 25]}
  Rz_flank: {title: Mean peak-to-valley roughness of the flank, unit: um, per: gear, range: [0.03, 150]}

functions:
  peak_to_valley:
    title: Mean peak-to-valley roughness, from the arithmetic mean
    unit: um
    clause: "12.3.2.3.1"
    of: [mean]
    is: 6*mean

quantities:
  nu_40:
    title: Oil viscosity at 40 °C
    unit: mm^2/s
    range: [1, 10000]
    input: true
    help: The ISO VG number. Or enter oil, such as VG 320 PAO.
    document: ISO 3448
    clause: unconfirmed
    alternatives:
      - {when: given(oil), is: oil_grades.at_40(oil)}
      - {when: otherwise, needs: [nu_40]}
