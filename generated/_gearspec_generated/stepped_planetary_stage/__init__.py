CHECKSUM = 681001956
EXTENDS = "planetary_stage"
