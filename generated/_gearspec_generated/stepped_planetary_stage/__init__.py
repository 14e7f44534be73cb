CHECKSUM = 3354495818
EXTENDS = "planetary_stage"
