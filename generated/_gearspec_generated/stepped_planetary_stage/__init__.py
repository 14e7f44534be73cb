CHECKSUM = 3515760157
EXTENDS = "planetary_stage"
