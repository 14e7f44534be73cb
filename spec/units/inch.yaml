title: Inch-pound units, for `--units inch`
document: ISO 80000-4
evidence: recalled
about: >-
  They follow from the inch of 25.4 mm, the pound of 0.45359237 kg and standard gravity, 9.80665 m/s². A horsepower
  is 550 ft lbf/s. A unit without a row, such as that of a viscosity, stays as it is.
notice: Results are in inch-pound units. Formulas, findings, figures and studies keep the standard's own.

# A module is a size in millimetres by its nature.
kept: [m_n, m_t]

# The spec's unit, the one shown, and in the spec's unit its size and its zero.
rows:
  - [mm, in, 25.4, 0]
  - [um, uin, 0.0254, 0]
  - [1/mm, 1/in, 0.0393700787401575, 0]
  - [1/mm^2, 1/in^2, 0.0015500031000062, 0]
  - [m/s, ft/min, 0.00508, 0]
  - [N, lbf, 4.4482216152605, 0]
  - [N*m, lbf*in, 0.112984829027617, 0]
  - [N/mm, lbf/in, 0.175126835246476, 0]
  - [N/mm^2, psi, 0.00689475729316836, 0]
  - [(N/mm^2)^0.5, psi^0.5, 0.0830346752457572, 0]
  - [N/(mm*um), lbf/(in*uin), 6.89475729316836, 0]
  - [mm*um/N, in*uin/lbf, 0.145037737730209, 0]
  - [um*mm/N, in*uin/lbf, 0.145037737730209, 0]
  - [kW, hp, 0.74569987158227, 0]
  - [kg, lb, 0.45359237, 0]
  - [kg/mm, lb/in, 0.0178579673228346, 0]
  - [kg*m^2, lb*in^2, 0.0002926396534292, 0]
  - [kg/m^3, lb/in^3, 27679.9047102031, 0]
  - [degC, degF, 0.555555555555556, -17.7777777777778]
  - [K, degF, 0.555555555555556, 0]
