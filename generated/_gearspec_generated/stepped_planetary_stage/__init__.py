CHECKSUM = 801456703
EXTENDS = "planetary_stage"
