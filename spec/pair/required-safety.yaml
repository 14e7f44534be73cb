title: Required safety

inputs:
  S_Hmin:
    title: Required safety factor against pitting
    unit: "1"
    range: [0.1, 10]
    default: 1.0
    announce: true
    help: For maker and customer to agree.
  S_Fmin:
    title: Required safety factor against tooth breakage
    unit: "1"
    range: [0.1, 10]
    default: 1.0
    announce: true
    help: For maker and customer to agree.
