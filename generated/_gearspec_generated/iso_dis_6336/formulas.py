"""The formulas of ISO/DIS 6336, one function each. Angles are in radians.

Generated from spec/ by `gearspec build`. Do not edit.
`mate_x` is x of the other member, and `given_x` says whether the case gives x.
"""

from _gearspec_generated.iso_6336_1996.formulas import *

from .model import TABLES
from math import acos, asin, atan, cos, exp, fabs, log, log10, pi, sin, sqrt, tan, tanh

from gearspec._model.builtins import ceiling, clamp, deg, floor, mod, round_to, sign
from gearspec._model.numerics import Lookup as _Lookup
from gearspec._model.numerics import no_case, solve

