CHECKSUM = 2010320344
EXTENDS = "planetary_stage"
