title: Endurance limits and modulus
document: DIN 3990-5:1987
evidence: secondary
about: The charts of Part 5 were not obtained, so the limits are inputs.

inputs:
  sigma_Hlim:
    title: Endurance limit for contact stress
    unit: N/mm^2
    per: gear
    range: [50, 3000]
    help: Read it from the charts of DIN 3990-5 for the material and its hardness.

quantities:
  sigma_Flim:
    title: Nominal endurance limit for bending
    unit: N/mm^2
    per: gear
    range: [10, 1500]
    input: true
    help: Read it from the charts of DIN 3990-5; sigma_Flim is half of sigma_FE.
    clause: unconfirmed
    alternatives:
      - {when: given(sigma_FE), is: sigma_FE/Y_ST}
      - {when: otherwise, needs: [sigma_Flim, sigma_FE]}
  sigma_FE:
    title: Endurance limit for bending of an unnotched specimen
    unit: N/mm^2
    per: gear
    range: [20, 3000]
    input: true
    clause: unconfirmed
    is: Y_ST*sigma_Flim
  E:
    document: DIN 3990-11:1989
    clause: unconfirmed
    table: "4.1"
    alternatives:
      - when: material == 'GG' and (gear == 1 or mate(material) != 'GG')
        evidence: interpretation
        note: >-
          One public program has Z_E = 165.4 for grey iron against steel and 146.0 against itself. That needs
          the upper end of the range of GG for one gear, which gives the higher stress.
        is: 126000
        valid:
          - require: false
            otherwise: note
            message: The sources differ on the modulus of grey iron; the higher one is used unless E is entered.
      - {when: otherwise, document: "DIN 3990-2:1987", evidence: recalled, is: moduli(material)}
