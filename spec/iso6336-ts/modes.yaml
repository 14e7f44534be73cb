title: Further failure modes
document: ISO/TS 6336-4, -20, -21 and -22
about: These parts are Technical Specifications. A case asks for each by name.

inputs:
  scuffing_integral:
    title: Rate scuffing by the integral temperature
    default: false
    help: To ISO/TS 6336-21.
  scuffing_flash:
    title: Rate scuffing by the flash temperature
    default: false
    help: To ISO/TS 6336-20.
  micropitting:
    title: Rate micropitting
    default: false
    help: To ISO/TS 6336-22, method B.
  flank_fracture:
    title: Rate tooth flank fracture
    default: false
    help: To ISO/TS 6336-4, method B.

checks:
  modes_need_a_wheel:
    quantity: z
    when: given(rack_2)
    require: not (scuffing_integral or scuffing_flash or micropitting or flank_fracture)
    limit: none
    otherwise: refuse
    message: Scuffing, micropitting and flank fracture are not rated for a rack; ask for none of them.
    clause: unconfirmed
    evidence: interpretation
    note: Their formulas have not been taken to their limit for a rack.
