CHECKSUM = 2852241583
EXTENDS = "planetary_stage"
