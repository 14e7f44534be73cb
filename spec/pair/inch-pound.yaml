title: Inch-pound units
document: ISO 80000-4
evidence: recalled
about: They follow from the inch of 25.4 mm and the pound of 0.45359237 kg. A horsepower is 550 ft lbf/s.

functions:
  from_psi:
    title: A stress in N/mm², from psi
    unit: N/mm^2
    clause: unconfirmed
    of: [stress]
    is: 0.006894757293*stress
  to_psi:
    title: A stress in psi, from N/mm²
    unit: psi
    clause: unconfirmed
    of: [stress]
    empirical: true
    is: stress/from_psi(1)
  from_hp:
    title: A power in kW, from hp
    unit: kW
    clause: unconfirmed
    of: [power]
    is: 0.745699872*power
  to_hp:
    title: A power in hp, from kW
    unit: hp
    clause: unconfirmed
    of: [power]
    empirical: true
    is: power/from_hp(1)
