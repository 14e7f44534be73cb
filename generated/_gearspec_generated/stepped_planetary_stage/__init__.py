CHECKSUM = 4226743905
EXTENDS = "planetary_stage"
