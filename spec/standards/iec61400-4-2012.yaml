standard: IEC 61400-4:2012
title: The minimums and floors for wind turbine gearboxes, on ISO 6336:2006
extends: ISO 6336:2006
notice: >-
  This checks the required safeties, the floors of the load factors and the flank roughness of IEC 61400-4:2012, as
  public sources give them. It is no proof of conformity.

include:
  - planetary/mesh-load-factors.yaml
  - iec61400-4/minimums.yaml
