CHECKSUM = 1986872848
EXTENDS = "planetary_stage"
