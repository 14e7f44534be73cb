title: Racks
document: Gear mechanics

checks:
  rack_is_not_rated:
    quantity: z
    require: not given(rack_2)
    otherwise: refuse
    message: A rack is not rated under this standard. Rate it to ISO 6336 or DIN 3990.
    clause: unconfirmed
    evidence: interpretation
    note: This standard's formulas have not been taken to their limit for a rack.
