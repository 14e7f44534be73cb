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
