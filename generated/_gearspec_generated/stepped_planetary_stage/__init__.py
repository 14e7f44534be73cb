CHECKSUM = 2275978883
EXTENDS = "planetary_stage"
