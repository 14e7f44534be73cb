"""The formulas of ISO/DIS 6336.

Generated from spec/ by `gearspec build`. Do not edit.
`gearspec export` writes the same functions as one module that needs no engine.

Each quantity has one function. Angles are in radians. `g` is the case, as one gear sees it:

    g["z"], g["mate(z)"], g["z_1"]    this gear's value, the other gear's, and the first gear's
    g.read("a", "b")                  several values, so that all that is missing is named at once
    g.given("x"), g.member            whether the case gives x; the number of this gear
    g.case(2)                         notes which of the standard's cases applies
    g.require(...)                    a validity condition: a warning, a note or a refusal
    g.reduce(...), g.value_of(...)    a search or a sum along an axis; a value with others changed
    g.distribute(...), g.term(...)    a load shared along an axis; one of its gaps or influences
"""

from _gearspec_generated.iso_6336_1996.formulas import *
from math import acos, asin, atan, cos, exp, fabs, log, log10, pi, sin, sqrt, tan, tanh

from gearspec._model.builtins import ceiling, clamp, deg, floor, given_or_computed, igcd, mod, round_to, sign
from gearspec._model.numerics import lookup_table as _lookup_table
from gearspec._model.numerics import no_case, solve
