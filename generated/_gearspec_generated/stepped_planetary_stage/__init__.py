CHECKSUM = 2540115290
EXTENDS = "planetary_stage"
