CHECKSUM = 3739849231
EXTENDS = "planetary_stage"
