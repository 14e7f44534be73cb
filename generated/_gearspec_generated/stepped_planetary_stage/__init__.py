CHECKSUM = 2790095497
EXTENDS = "planetary_stage"
