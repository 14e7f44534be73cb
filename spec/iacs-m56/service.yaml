title: Marine service and required safety
document: IACS UR M56
evidence: text
about: The rule was read in a complete transcription, not in the official print.

inputs:
  marine_service:
    title: Service on board
    words: [main, auxiliary]
    default: main
    announce: true
    help: main for main propulsion, auxiliary for an essential auxiliary.

tables:
  marine_safeties:
    title: Guide ranges of the required safety factors
    clause: "2.13, 3.14"
    keys: [marine_service]
    columns: {pitting_low: "1", pitting_high: "1", root_low: "1", root_high: "1"}
    rows:
      - [main, 1.20, 1.40, 1.55, 2.00]
      - [auxiliary, 1.15, 1.20, 1.40, 1.45]

quantities:
  S_Hmin_low:
    title: Lower end of the guide range, pitting
    unit: "1"
    range: [0.1, 10]
    clause: "2.13"
    is: marine_safeties.pitting_low(marine_service)
  S_Fmin_low:
    title: Lower end of the guide range, breakage
    unit: "1"
    range: [0.1, 10]
    clause: "3.14"
    is: marine_safeties.root_low(marine_service)
  S_Hmin:
    input: true
    ordinary: []
    help: Your society's value. Without it, the upper end of the rule's guide range.
    clause: "2.13"
    alternatives:
      - {when: otherwise, announce: true, is: marine_safeties.pitting_high(marine_service)}
    valid:
      - require: S_Hmin >= S_Hmin_low
        otherwise: warn
        message: The required safety against pitting is below the rule's guide range, so the society must agree to it.
  S_Fmin:
    input: true
    ordinary: []
    help: Your society's value. Without it, the upper end of the rule's guide range.
    clause: "3.14"
    alternatives:
      - {when: otherwise, announce: true, is: marine_safeties.root_high(marine_service)}
    valid:
      - require: S_Fmin >= S_Fmin_low
        otherwise: warn
        message: The required safety against breakage is below the rule's guide range, so the society must agree to it.

checks:
  usual_quality:
    quantity: material_quality
    when: given(material_quality) and not (given(sigma_Hlim) and given(sigma_Flim))
    require: material_quality != 'ME'
    limit: none
    otherwise: note
    message: The rule normally takes the endurance limits of quality MQ; agree those of ME with the society.
    clause: "2.8, 3.8"
  main_power_in_scope:
    quantity: P
    when: marine_service == 'main' and not given(planets_sharing)
    require: P >= 220
    otherwise: note
    message: The rule covers main propulsion gears this small only if the society extends it to them.
    clause: "1.2"
  auxiliary_power_in_scope:
    quantity: P
    when: marine_service == 'auxiliary' and not given(planets_sharing)
    require: P >= 110
    otherwise: note
    message: The rule covers auxiliary gears this small only if the society extends it to them.
    clause: "1.2"
