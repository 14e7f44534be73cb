standard: ISO/DIS 6336
title: A stand-in for the draft of the 1980s
extends: ISO 6336:1996
notice: >-
  This is a stand-in: the constants of the draft were not obtained, so every number is that of
  ISO 6336:1996.
