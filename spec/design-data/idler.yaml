title: Tooth losses of the train
document: Gear mechanics
evidence: recalled

quantities:
  P_VZ_first:
    title: Tooth loss of the first mesh
    symbol: P_{\mathrm{VZ,first}}
    unit: kW
    range: [0, 1e7]
    clause: unconfirmed
    value_of: P_VZ
    part: first
  P_VZ_second:
    title: Tooth loss of the second mesh
    symbol: P_{\mathrm{VZ,second}}
    unit: kW
    range: [0, 1e7]
    clause: unconfirmed
    value_of: P_VZ
    part: second
  P_VZ:
    title: Tooth loss of all meshes
    unit: kW
    range: [0, 1e7]
    clause: unconfirmed
    is: P_VZ_first + P_VZ_second
  eta_z:
    title: Efficiency of the teeth, of the train
    unit: "%"
    range: [0, 100]
    clause: unconfirmed
    empirical: true
    is: 100*(1 - P_VZ/P)
