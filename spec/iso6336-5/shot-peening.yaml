title: Shot peening
document: ISO 6336-5:2016
evidence: secondary

inputs:
  peening_credit:
    title: Raise the bending limit for controlled shot peening
    per: gear
    default: false
    help: For case hardened steel. It raises the limit of Table 1; an entered sigma_Flim or sigma_FE stands as it is.

quantities:
  k_peen:
    title: Gain in the bending limit from shot peening
    unit: "1"
    per: gear
    range: [1, 1.5]
    bounds: 1 <= k_peen <= 1.1
    clause: "6.7.2"
    alternatives:
      - {when: not peening_credit, is: 1}
      - {when: material == 'Eh' and material_quality == 'MQ', is: 1.10}
      - {when: material == 'Eh' and material_quality == 'ME', is: 1.05}
      - when: otherwise
        is: 1
        valid:
          - require: false
            otherwise: note
            message: Only case hardened steel of quality MQ or ME gets a credit for shot peening.
