CHECKSUM = 2944141581
EXTENDS = "planetary_stage"
