CHECKSUM = 790222207
EXTENDS = "planetary_stage"
