CHECKSUM = 1410242698
EXTENDS = "planetary_stage"
