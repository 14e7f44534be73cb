"""The formulas of Gear pair.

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

from math import acos, asin, atan, cos, exp, fabs, log, log10, pi, sin, sqrt, tan, tanh

from gearspec._model.builtins import ceiling, clamp, deg, floor, given_or_computed, igcd, mod, round_to, sign
from gearspec._model.numerics import lookup_table as _lookup_table
from gearspec._model.numerics import no_case, solve


# DIN 3967, clause unconfirmed. Evidence: secondary.
series_letters = _lookup_table(
    "The allowance series of each code",
    keys=("thickness_series",),
    columns=("series",),
    rows=[
        # thickness_series                                                                  series
        ( ("a21", "a22", "a23", "a24", "a25", "a26", "a27", "a28", "a29", "a30"),           "a"),
        ( ("ab21", "ab22", "ab23", "ab24", "ab25", "ab26", "ab27", "ab28", "ab29", "ab30"), "ab"),
        ( ("b21", "b22", "b23", "b24", "b25", "b26", "b27", "b28", "b29", "b30"),           "b"),
        ( ("bc21", "bc22", "bc23", "bc24", "bc25", "bc26", "bc27", "bc28", "bc29", "bc30"), "bc"),
        ( ("c21", "c22", "c23", "c24", "c25", "c26", "c27", "c28", "c29", "c30"),           "c"),
        ( ("cd21", "cd22", "cd23", "cd24", "cd25", "cd26", "cd27", "cd28", "cd29", "cd30"), "cd"),
        ( ("d21", "d22", "d23", "d24", "d25", "d26", "d27", "d28", "d29", "d30"),           "d"),
        ( ("e21", "e22", "e23", "e24", "e25", "e26", "e27", "e28", "e29", "e30"),           "e"),
        ( ("f21", "f22", "f23", "f24", "f25", "f26", "f27", "f28", "f29", "f30"),           "f"),
        ( ("g21", "g22", "g23", "g24", "g25", "g26", "g27", "g28", "g29", "g30"),           "g"),
        ( ("h21", "h22", "h23", "h24", "h25", "h26", "h27", "h28", "h29", "h30"),           "h"),
    ],
)


# DIN 3967, clause unconfirmed. Evidence: secondary.
series_numbers = _lookup_table(
    "The tolerance series of each code",
    keys=("thickness_series",),
    columns=("series",),
    rows=[
        # thickness_series                                                                  series
        ( ("a21", "ab21", "b21", "bc21", "c21", "cd21", "d21", "e21", "f21", "g21", "h21"), 21.0),
        ( ("a22", "ab22", "b22", "bc22", "c22", "cd22", "d22", "e22", "f22", "g22", "h22"), 22.0),
        ( ("a23", "ab23", "b23", "bc23", "c23", "cd23", "d23", "e23", "f23", "g23", "h23"), 23.0),
        ( ("a24", "ab24", "b24", "bc24", "c24", "cd24", "d24", "e24", "f24", "g24", "h24"), 24.0),
        ( ("a25", "ab25", "b25", "bc25", "c25", "cd25", "d25", "e25", "f25", "g25", "h25"), 25.0),
        ( ("a26", "ab26", "b26", "bc26", "c26", "cd26", "d26", "e26", "f26", "g26", "h26"), 26.0),
        ( ("a27", "ab27", "b27", "bc27", "c27", "cd27", "d27", "e27", "f27", "g27", "h27"), 27.0),
        ( ("a28", "ab28", "b28", "bc28", "c28", "cd28", "d28", "e28", "f28", "g28", "h28"), 28.0),
        ( ("a29", "ab29", "b29", "bc29", "c29", "cd29", "d29", "e29", "f29", "g29", "h29"), 29.0),
        ( ("a30", "ab30", "b30", "bc30", "c30", "cd30", "d30", "e30", "f30", "g30", "h30"), 30.0),
    ],
)


# DIN 3967, clause unconfirmed. Evidence: secondary.
series_allowances = _lookup_table(
    "Size of the upper tooth thickness allowance",
    keys=("series", "d"),
    columns=("allowance",),
    interpolate="up-to",
    outside="refuse",
    rows=[
        # series d        allowance [um]
        ( "a",   10.0,    100.0),
        ( "a",   50.0,    135.0),
        ( "a",   125.0,   180.0),
        ( "a",   280.0,   250.0),
        ( "a",   560.0,   330.0),
        ( "a",   1000.0,  450.0),
        ( "a",   1600.0,  600.0),
        ( "a",   2500.0,  820.0),
        ( "a",   4000.0,  1100.0),
        ( "a",   6300.0,  1500.0),
        ( "a",   10000.0, 2000.0),
        ( "ab",  10.0,    85.0),
        ( "ab",  50.0,    110.0),
        ( "ab",  125.0,   150.0),
        ( "ab",  280.0,   200.0),
        ( "ab",  560.0,   280.0),
        ( "ab",  1000.0,  370.0),
        ( "ab",  1600.0,  500.0),
        ( "ab",  2500.0,  680.0),
        ( "ab",  4000.0,  920.0),
        ( "ab",  6300.0,  1250.0),
        ( "ab",  10000.0, 1650.0),
        ( "b",   10.0,    70.0),
        ( "b",   50.0,    95.0),
        ( "b",   125.0,   125.0),
        ( "b",   280.0,   170.0),
        ( "b",   560.0,   230.0),
        ( "b",   1000.0,  310.0),
        ( "b",   1600.0,  420.0),
        ( "b",   2500.0,  560.0),
        ( "b",   4000.0,  760.0),
        ( "b",   6300.0,  1020.0),
        ( "b",   10000.0, 1350.0),
        ( "bc",  10.0,    58.0),
        ( "bc",  50.0,    75.0),
        ( "bc",  125.0,   105.0),
        ( "bc",  280.0,   140.0),
        ( "bc",  560.0,   190.0),
        ( "bc",  1000.0,  260.0),
        ( "bc",  1600.0,  340.0),
        ( "bc",  2500.0,  460.0),
        ( "bc",  4000.0,  620.0),
        ( "bc",  6300.0,  840.0),
        ( "bc",  10000.0, 1150.0),
        ( "c",   10.0,    48.0),
        ( "c",   50.0,    65.0),
        ( "c",   125.0,   85.0),
        ( "c",   280.0,   115.0),
        ( "c",   560.0,   155.0),
        ( "c",   1000.0,  210.0),
        ( "c",   1600.0,  290.0),
        ( "c",   2500.0,  390.0),
        ( "c",   4000.0,  520.0),
        ( "c",   6300.0,  700.0),
        ( "c",   10000.0, 940.0),
        ( "cd",  10.0,    40.0),
        ( "cd",  50.0,    54.0),
        ( "cd",  125.0,   70.0),
        ( "cd",  280.0,   95.0),
        ( "cd",  560.0,   130.0),
        ( "cd",  1000.0,  175.0),
        ( "cd",  1600.0,  240.0),
        ( "cd",  2500.0,  320.0),
        ( "cd",  4000.0,  430.0),
        ( "cd",  6300.0,  580.0),
        ( "cd",  10000.0, 780.0),
        ( "d",   10.0,    33.0),
        ( "d",   50.0,    44.0),
        ( "d",   125.0,   60.0),
        ( "d",   280.0,   80.0),
        ( "d",   560.0,   110.0),
        ( "d",   1000.0,  145.0),
        ( "d",   1600.0,  200.0),
        ( "d",   2500.0,  270.0),
        ( "d",   4000.0,  360.0),
        ( "d",   6300.0,  480.0),
        ( "d",   10000.0, 640.0),
        ( "e",   10.0,    22.0),
        ( "e",   50.0,    30.0),
        ( "e",   125.0,   40.0),
        ( "e",   280.0,   56.0),
        ( "e",   560.0,   75.0),
        ( "e",   1000.0,  100.0),
        ( "e",   1600.0,  135.0),
        ( "e",   2500.0,  180.0),
        ( "e",   4000.0,  250.0),
        ( "e",   6300.0,  330.0),
        ( "e",   10000.0, 450.0),
        ( "f",   10.0,    10.0),
        ( "f",   50.0,    14.0),
        ( "f",   125.0,   19.0),
        ( "f",   280.0,   26.0),
        ( "f",   560.0,   35.0),
        ( "f",   1000.0,  48.0),
        ( "f",   1600.0,  64.0),
        ( "f",   2500.0,  85.0),
        ( "f",   4000.0,  115.0),
        ( "f",   6300.0,  155.0),
        ( "f",   10000.0, 210.0),
        ( "g",   10.0,    5.0),
        ( "g",   50.0,    7.0),
        ( "g",   125.0,   9.0),
        ( "g",   280.0,   12.0),
        ( "g",   560.0,   17.0),
        ( "g",   1000.0,  22.0),
        ( "g",   1600.0,  30.0),
        ( "g",   2500.0,  41.0),
        ( "g",   4000.0,  56.0),
        ( "g",   6300.0,  75.0),
        ( "g",   10000.0, 100.0),
        ( "h",   10000.0, 0.0),
    ],
)


# DIN 3967, clause unconfirmed. Evidence: secondary.
series_tolerances = _lookup_table(
    "Tooth thickness tolerance",
    keys=("series", "d"),
    columns=("tolerance",),
    interpolate="up-to",
    outside="refuse",
    rows=[
        # series d        tolerance [um]
        ( 21.0,  10.0,    3.0),
        ( 21.0,  50.0,    5.0),
        ( 21.0,  125.0,   6.0),
        ( 21.0,  280.0,   8.0),
        ( 21.0,  560.0,   10.0),
        ( 21.0,  1000.0,  12.0),
        ( 21.0,  1600.0,  16.0),
        ( 21.0,  2500.0,  20.0),
        ( 21.0,  4000.0,  25.0),
        ( 21.0,  6300.0,  30.0),
        ( 21.0,  10000.0, 40.0),
        ( 22.0,  10.0,    5.0),
        ( 22.0,  50.0,    8.0),
        ( 22.0,  125.0,   10.0),
        ( 22.0,  280.0,   12.0),
        ( 22.0,  560.0,   16.0),
        ( 22.0,  1000.0,  20.0),
        ( 22.0,  1600.0,  25.0),
        ( 22.0,  2500.0,  30.0),
        ( 22.0,  4000.0,  40.0),
        ( 22.0,  6300.0,  50.0),
        ( 22.0,  10000.0, 60.0),
        ( 23.0,  10.0,    8.0),
        ( 23.0,  50.0,    12.0),
        ( 23.0,  125.0,   16.0),
        ( 23.0,  280.0,   20.0),
        ( 23.0,  560.0,   25.0),
        ( 23.0,  1000.0,  30.0),
        ( 23.0,  1600.0,  40.0),
        ( 23.0,  2500.0,  50.0),
        ( 23.0,  4000.0,  60.0),
        ( 23.0,  6300.0,  80.0),
        ( 23.0,  10000.0, 100.0),
        ( 24.0,  10.0,    12.0),
        ( 24.0,  50.0,    20.0),
        ( 24.0,  125.0,   25.0),
        ( 24.0,  280.0,   30.0),
        ( 24.0,  560.0,   40.0),
        ( 24.0,  1000.0,  50.0),
        ( 24.0,  1600.0,  60.0),
        ( 24.0,  2500.0,  80.0),
        ( 24.0,  4000.0,  100.0),
        ( 24.0,  6300.0,  130.0),
        ( 24.0,  10000.0, 160.0),
        ( 25.0,  10.0,    20.0),
        ( 25.0,  50.0,    30.0),
        ( 25.0,  125.0,   40.0),
        ( 25.0,  280.0,   50.0),
        ( 25.0,  560.0,   60.0),
        ( 25.0,  1000.0,  80.0),
        ( 25.0,  1600.0,  100.0),
        ( 25.0,  2500.0,  130.0),
        ( 25.0,  4000.0,  160.0),
        ( 25.0,  6300.0,  200.0),
        ( 25.0,  10000.0, 250.0),
        ( 26.0,  10.0,    30.0),
        ( 26.0,  50.0,    50.0),
        ( 26.0,  125.0,   60.0),
        ( 26.0,  280.0,   80.0),
        ( 26.0,  560.0,   100.0),
        ( 26.0,  1000.0,  130.0),
        ( 26.0,  1600.0,  160.0),
        ( 26.0,  2500.0,  200.0),
        ( 26.0,  4000.0,  250.0),
        ( 26.0,  6300.0,  300.0),
        ( 26.0,  10000.0, 400.0),
        ( 27.0,  10.0,    50.0),
        ( 27.0,  50.0,    80.0),
        ( 27.0,  125.0,   100.0),
        ( 27.0,  280.0,   130.0),
        ( 27.0,  560.0,   160.0),
        ( 27.0,  1000.0,  200.0),
        ( 27.0,  1600.0,  250.0),
        ( 27.0,  2500.0,  300.0),
        ( 27.0,  4000.0,  400.0),
        ( 27.0,  6300.0,  500.0),
        ( 27.0,  10000.0, 600.0),
        ( 28.0,  10.0,    80.0),
        ( 28.0,  50.0,    130.0),
        ( 28.0,  125.0,   160.0),
        ( 28.0,  280.0,   200.0),
        ( 28.0,  560.0,   250.0),
        ( 28.0,  1000.0,  300.0),
        ( 28.0,  1600.0,  400.0),
        ( 28.0,  2500.0,  500.0),
        ( 28.0,  4000.0,  600.0),
        ( 28.0,  6300.0,  800.0),
        ( 28.0,  10000.0, 1000.0),
        ( 29.0,  10.0,    130.0),
        ( 29.0,  50.0,    200.0),
        ( 29.0,  125.0,   250.0),
        ( 29.0,  280.0,   300.0),
        ( 29.0,  560.0,   400.0),
        ( 29.0,  1000.0,  500.0),
        ( 29.0,  1600.0,  600.0),
        ( 29.0,  2500.0,  800.0),
        ( 29.0,  4000.0,  1000.0),
        ( 29.0,  6300.0,  1300.0),
        ( 29.0,  10000.0, 1600.0),
        ( 30.0,  10.0,    200.0),
        ( 30.0,  50.0,    300.0),
        ( 30.0,  125.0,   400.0),
        ( 30.0,  280.0,   500.0),
        ( 30.0,  560.0,   600.0),
        ( 30.0,  1000.0,  800.0),
        ( 30.0,  1600.0,  1000.0),
        ( 30.0,  2500.0,  1300.0),
        ( 30.0,  4000.0,  1600.0),
        ( 30.0,  6300.0,  2000.0),
        ( 30.0,  10000.0, 2400.0),
    ],
)


# Steel and iron data sheets, clause unconfirmed. Evidence: recalled.
# Most strengths are those of DIN 743-3, Annex A, or the least values of EN 10025, 10083,
# 10293, 1561 and 1563, and most hardnesses those of machine design handbooks, all from public
# transcriptions. The rest and the classes are recalled. Strengths hold for thin bars, and for
# the core of a surface hardened part. Grey iron has no yield point.
material_grades = _lookup_table(
    "Class, lowest usual hardness and strength of each grade",
    keys=("material_grade",),
    columns=("designation", "scale", "hardness", "tensile", "proof"),
    rows=[
        # material_grade                designation     scale  hardness tensile [N/mm^2] proof [N/mm^2]
        ( "16MnCr5 case hardened",      "Eh",           "HRC", 58.0,    1000.0,          695.0),
        ( "20MnCr5 case hardened",      "Eh",           "HRC", 58.0,    1200.0,          850.0),
        ( "18CrNiMo7-6 case hardened",  "Eh",           "HRC", 58.0,    1200.0,          850.0),
        ( "17CrNi6-6 case hardened",    "Eh",           "HRC", 58.0,    1200.0,          850.0),
        ( "20NiCrMo2-2 case hardened",  "Eh",           "HRC", 58.0,    980.0,           785.0),
        ( "18CrMo4 case hardened",      "Eh",           "HRC", 58.0,    1100.0,          775.0),
        ( "17Cr3 case hardened",        "Eh",           "HRC", 56.0,    800.0,           545.0),
        ( "20CrMnTi case hardened",     "Eh",           "HRC", 56.0,    1080.0,          850.0),
        ( "14NiCrMo13-4 case hardened", "Eh",           "HRC", 58.0,    1200.0,          950.0),
        ( "C45E QT",                    "V(carbon)",    "HB",  217.0,   700.0,           490.0),
        ( "41Cr4 QT",                   "V",            "HB",  241.0,   1000.0,          800.0),
        ( "34CrMo4 QT",                 "V",            "HB",  270.0,   1000.0,          800.0),
        ( "42CrMo4 QT",                 "V",            "HB",  255.0,   1100.0,          900.0),
        ( "34CrNiMo6 QT",               "V",            "HB",  240.0,   1200.0,          1000.0),
        ( "30CrNiMo8 QT",               "V",            "HB",  320.0,   1030.0,          850.0),
        ( "C45E normalized",            "V(carbon)",    "HB",  190.0,   620.0,           340.0),
        ( "S355J2 normalized",          "St",           "HB",  140.0,   470.0,           355.0),
        ( "E295 normalized",            "St",           "HB",  160.0,   470.0,           295.0),
        ( "E335 normalized",            "St",           "HB",  190.0,   570.0,           335.0),
        ( "C45E induction hardened",    "IF",           "HRC", 50.0,    700.0,           490.0),
        ( "42CrMo4 induction hardened", "IF",           "HRC", 50.0,    1100.0,          900.0),
        ( "31CrMoV9 nitrided",          "NT",           "HV",  700.0,   1000.0,          800.0),
        ( "41CrAlMo7-10 nitrided",      "NT",           "HV",  850.0,   850.0,           650.0),
        ( "42CrMo4 nitrided",           "NV(nitr)",     "HRC", 48.0,    1100.0,          900.0),
        ( "C45E nitrocarburized",       "NV(nitrocar)", "HRC", 30.0,    620.0,           340.0),
        ( "GE240 normalized",           "St(cast)",     "HB",  140.0,   450.0,           240.0),
        ( "GE300 normalized",           "St(cast)",     "HB",  156.0,   520.0,           300.0),
        ( "G42CrMo4 QT",                "V(cast)",      "HB",  240.0,   800.0,           600.0),
        ( "EN-GJL-250",                 "GG",           "HB",  170.0,   250.0,           0.0),
        ( "EN-GJL-300",                 "GG",           "HB",  187.0,   300.0,           0.0),
        ( "EN-GJS-400-15",              "GGG(ferr)",    "HB",  135.0,   400.0,           250.0),
        ( "EN-GJS-500-7",               "GGG(ferr)",    "HB",  170.0,   500.0,           320.0),
        ( "EN-GJS-600-3",               "GGG(perl)",    "HB",  190.0,   600.0,           370.0),
        ( "EN-GJS-700-2",               "GGG(perl)",    "HB",  225.0,   700.0,           420.0),
    ],
)


# ISO 6336-2:2019, 11.3, Table 5. Evidence: secondary.
# Table 5 names no cast steel; those rows follow the designations of Part 5.
material_classes = _lookup_table(
    "The material designations that Parts 1 to 3 tell apart",
    keys=("material",),
    columns=("designation",),
    rows=[
        # material                                         designation
        ( ("St", "St(cast)"),                              "St"),
        ( ("V", "V(carbon)", "V(cast)", "V(cast carbon)"), "V"),
        ( "GTS",                                           "GTS"),
        ( ("GGG(perl)", "GGG(bai)"),                       "GGG"),
        ( "GGG(ferr)",                                     "GGG(ferr)"),
        ( "GG",                                            "GG"),
        ( "Eh",                                            "Eh"),
        ( "IF",                                            "IF"),
        ( "NT",                                            "NT"),
        ( "NV(nitr)",                                      "NV(nitr)"),
        ( "NV(nitrocar)",                                  "NV(nitrocar)"),
    ],
)


# ISO 6336-2:2019, 7, Table 4. Evidence: text.
# The values for GG and for cast V are choices; see E.
moduli = _lookup_table(
    "Modulus of elasticity",
    keys=("material",),
    columns=("modulus",),
    rows=[
        # material                                                                modulus [N/mm^2]
        ( ("St", "V", "V(carbon)", "Eh", "IF", "NT", "NV(nitr)", "NV(nitrocar)"), 206000.0),
        ( ("St(cast)", "V(cast)", "V(cast carbon)"),                              202000.0),
        ( ("GTS", "GGG(perl)", "GGG(bai)", "GGG(ferr)"),                          173000.0),
        ( "GG",                                                                   118000.0),
    ],
)


# ISO 18265, clause unconfirmed. Evidence: secondary.
# Seen in a public source up to 47 HRC. Above that it agrees with the table of ASTM E140
# within 0.3 %.
rockwell_to_vickers = _lookup_table(
    "Hardness conversion",
    keys=("HRC",),
    columns=("vickers",),
    interpolate="linear",
    outside="hold",
    rows=[
        # HRC   vickers
        ( 20.3, 240.0),
        ( 24.0, 260.0),
        ( 29.8, 300.0),
        ( 35.5, 350.0),
        ( 40.8, 400.0),
        ( 45.3, 450.0),
        ( 49.1, 500.0),
        ( 52.3, 550.0),
        ( 55.2, 600.0),
        ( 57.8, 650.0),
        ( 60.1, 700.0),
        ( 62.5, 760.0),
        ( 64.0, 800.0),
        ( 67.0, 900.0),
    ],
)


# ISO 6336-1:2019, 5.3.2, Table 4. Evidence: secondary.
application_factors = _lookup_table(
    "Guide values of the application factor",
    keys=("driving_machine", "driven_machine"),
    columns=("factor",),
    rows=[
        # driving_machine    driven_machine     factor
        ( "uniform",         "uniform",         1.0),
        ( "uniform",         "light_shocks",    1.25),
        ( "uniform",         "moderate_shocks", 1.5),
        ( "uniform",         "heavy_shocks",    1.75),
        ( "light_shocks",    "uniform",         1.1),
        ( "light_shocks",    "light_shocks",    1.35),
        ( "light_shocks",    "moderate_shocks", 1.6),
        ( "light_shocks",    "heavy_shocks",    1.85),
        ( "moderate_shocks", "uniform",         1.25),
        ( "moderate_shocks", "light_shocks",    1.5),
        ( "moderate_shocks", "moderate_shocks", 1.75),
        ( "moderate_shocks", "heavy_shocks",    2.0),
        ( "heavy_shocks",    "uniform",         1.5),
        ( "heavy_shocks",    "light_shocks",    1.75),
        ( "heavy_shocks",    "moderate_shocks", 2.0),
        ( "heavy_shocks",    "heavy_shocks",    2.25),
    ],
)


# ISO 3448, clause unconfirmed. Evidence: recalled.
# The grade is the viscosity at 40 °C, within 10 %. Most viscosities at 100 °C follow from the
# viscosity lines of the public program GEARpie; those of VG 1000, and of PAG VG 100 and 320,
# are recalled from data sheets. A synthetic oil of no named base has the values of PAO, which
# count only once oil_type says so.
oil_grades = _lookup_table(
    "Base and usual viscosities of each oil grade",
    keys=("oil",),
    columns=("base", "at_40", "at_100"),
    rows=[
        # oil                      base         at_40 [mm^2/s] at_100 [mm^2/s]
        ( "ISO VG 32",             "unstated",  32.0,          5.4),
        ( "ISO VG 46",             "unstated",  46.0,          6.5),
        ( "ISO VG 68",             "unstated",  68.0,          8.5),
        ( "ISO VG 100",            "unstated",  100.0,         11.0),
        ( "ISO VG 150",            "unstated",  150.0,         14.5),
        ( "ISO VG 220",            "unstated",  220.0,         18.9),
        ( "ISO VG 320",            "unstated",  320.0,         22.2),
        ( "ISO VG 460",            "unstated",  460.0,         29.9),
        ( "ISO VG 680",            "unstated",  680.0,         39.8),
        ( "ISO VG 1000",           "unstated",  1000.0,        50.0),
        ( "ISO VG 32 mineral",     "mineral",   32.0,          5.4),
        ( "ISO VG 46 mineral",     "mineral",   46.0,          6.5),
        ( "ISO VG 68 mineral",     "mineral",   68.0,          8.5),
        ( "ISO VG 100 mineral",    "mineral",   100.0,         11.0),
        ( "ISO VG 150 mineral",    "mineral",   150.0,         14.5),
        ( "ISO VG 220 mineral",    "mineral",   220.0,         18.9),
        ( "ISO VG 320 mineral",    "mineral",   320.0,         22.2),
        ( "ISO VG 460 mineral",    "mineral",   460.0,         29.9),
        ( "ISO VG 680 mineral",    "mineral",   680.0,         39.8),
        ( "ISO VG 1000 mineral",   "mineral",   1000.0,        50.0),
        ( "ISO VG 32 synthetic",   "synthetic", 32.0,          7.0),
        ( "ISO VG 46 synthetic",   "synthetic", 46.0,          9.0),
        ( "ISO VG 68 synthetic",   "synthetic", 68.0,          11.0),
        ( "ISO VG 100 synthetic",  "synthetic", 100.0,         14.5),
        ( "ISO VG 150 synthetic",  "synthetic", 150.0,         19.3),
        ( "ISO VG 220 synthetic",  "synthetic", 220.0,         25.6),
        ( "ISO VG 320 synthetic",  "synthetic", 320.0,         33.2),
        ( "ISO VG 460 synthetic",  "synthetic", 460.0,         47.0),
        ( "ISO VG 680 synthetic",  "synthetic", 680.0,         54.8),
        ( "ISO VG 1000 synthetic", "synthetic", 1000.0,        85.0),
        ( "ISO VG 32 PAO",         "PAO",       32.0,          7.0),
        ( "ISO VG 46 PAO",         "PAO",       46.0,          9.0),
        ( "ISO VG 68 PAO",         "PAO",       68.0,          11.0),
        ( "ISO VG 100 PAO",        "PAO",       100.0,         14.5),
        ( "ISO VG 150 PAO",        "PAO",       150.0,         19.3),
        ( "ISO VG 220 PAO",        "PAO",       220.0,         25.6),
        ( "ISO VG 320 PAO",        "PAO",       320.0,         33.2),
        ( "ISO VG 460 PAO",        "PAO",       460.0,         47.0),
        ( "ISO VG 680 PAO",        "PAO",       680.0,         54.8),
        ( "ISO VG 1000 PAO",       "PAO",       1000.0,        85.0),
        ( "ISO VG 32 PAG",         "PAG",       32.0,          9.0),
        ( "ISO VG 46 PAG",         "PAG",       46.0,          10.0),
        ( "ISO VG 68 PAG",         "PAG",       68.0,          14.0),
        ( "ISO VG 100 PAG",        "PAG",       100.0,         19.0),
        ( "ISO VG 150 PAG",        "PAG",       150.0,         24.9),
        ( "ISO VG 220 PAG",        "PAG",       220.0,         31.9),
        ( "ISO VG 320 PAG",        "PAG",       320.0,         52.0),
        ( "ISO VG 460 PAG",        "PAG",       460.0,         66.8),
        ( "ISO VG 680 PAG",        "PAG",       680.0,         79.7),
        ( "ISO VG 1000 PAG",       "PAG",       1000.0,        150.0),
    ],
)


# ISO/TS 6336-20:2022, 6.4, Formula (25). Evidence: secondary.
oil_factors = _lookup_table(
    "Lubricant factor, by base oil",
    keys=("oil_type",),
    columns=("factor",),
    rows=[
        # oil_type             factor
        ( "mineral",           1.0),
        ( "PAO",               0.8),
        ( "PAG",               0.7),
        ( "PAG_water_soluble", 0.6),
        ( "phosphate_ester",   1.3),
        ( "traction_fluid",    1.5),
    ],
)


def module_at(pitch):
    """Module of a diametral pitch [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    """
    return 25.4 / pitch


def inv(angle):
    """Involute function [1].

    ISO 21771:2007, 4.3.9, Formula (18). Evidence: secondary.
    """
    return tan(angle) - angle


def span(shift, m_n, alpha_n, z, k_span, alpha_t):
    """Span over k teeth at a profile shift [mm].

    ISO/TR 6336-30:2022, A.6. Evidence: secondary.
    m_n [mm], alpha_n [rad], alpha_t [rad]
    """
    return m_n * cos(alpha_n) * (sign(z) * pi * (k_span - 0.5) + z * inv(alpha_t)) + 2.0 * shift * m_n * sin(alpha_n)


def shift_with_allowance(allowance, x, m_n, alpha_n):
    """Profile shift of a tooth with a thickness allowance [1].

    ISO 21771:2007, 7.4, Formula (123), (124). Evidence: secondary.
    m_n [mm], alpha_n [rad]
    """
    return x + allowance / (2.0 * m_n * tan(alpha_n))


def teeth_spanned(diameter, z, d_b, beta_b, x, alpha_n, alpha_t):
    """Teeth to span, so that the anvils touch near a diameter [1].

    DIN 21773:2014, 7. Evidence: secondary.
    d_b [mm], beta_b [rad], alpha_n [rad], alpha_t [rad]
    """
    return max(1.0, round_to(fabs(z) / pi * (tan(acos(d_b / diameter)) / cos(beta_b)**2.0 - 2.0 * x * tan(alpha_n) / z - inv(alpha_t)) + 0.5, 1.0))


def root_diameter(shift, d, m_n, h_fP_star):
    """Root diameter at a profile shift [mm].

    ISO 21771:2007, 7.5, Formula (125). Evidence: secondary.
    d [mm], m_n [mm]
    """
    return d - 2.0 * m_n * (h_fP_star - shift)


def rack_height(curvature, sum_x, m_n, d_1, alpha_t):
    """Height on the rack that meets a radius of curvature of the pinion [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    m_n [mm], d_1 [mm], alpha_t [rad]
    """
    return sum_x * m_n + (d_1 / 2.0 * sin(alpha_t) - curvature) * sin(alpha_t)


def rack_contact(height, d_1, alpha_t, sum_x, m_n):
    """Radius of curvature of the pinion that meets a height on the rack [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    d_1 [mm], alpha_t [rad], m_n [mm]
    """
    return d_1 / 2.0 * sin(alpha_t) - (height - sum_x * m_n) / sin(alpha_t)


def rack_thickness(height, shift, m_n, alpha_n):
    """Normal tooth thickness of the rack at a height [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    m_n [mm], alpha_n [rad]
    """
    return pi * m_n / 2.0 + 2.0 * (shift * m_n - height) * tan(alpha_n)


def tip_land(undercut, radius, m_n, h_fP, alpha_n):
    """Half the flat on the tool tip, at a residual undercut [mm].

    ISO 6336-3:2019, 6.2.3, Formula (26) to (32). Evidence: secondary.
    m_n [mm], h_fP [mm], alpha_n [rad]
    """
    return pi * m_n / 4.0 - h_fP * tan(alpha_n) + undercut / cos(alpha_n) - (1.0 - sin(alpha_n)) * radius / cos(alpha_n)


def rack_curvature(shift, d, alpha_t, h_fP, m_n, rho_fP, alpha_n):
    """Radius of curvature where the straight flank of the tool ends [mm].

    ISO 21771:2007, 7.6, Formula (128). Evidence: secondary.
    d [mm], alpha_t [rad], h_fP [mm], m_n [mm], rho_fP [mm], alpha_n [rad]
    """
    return d / 2.0 * sin(alpha_t) - (h_fP - shift * m_n - rho_fP * (1.0 - sin(alpha_n))) / sin(alpha_t)


def tool_normal(tau, alpha_pr):
    """Angle of the normal on the tool tip [rad].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    alpha_pr [rad]
    """
    return max(tau, alpha_pr)


def tool_flank(tau, m_n, alpha_pr):
    """Length along the protuberance flank [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    m_n [mm], alpha_pr [rad]
    """
    return m_n * max(alpha_pr - tau, 0.0)


def tool_side(tau, E_tool, rho_fP, alpha_pr, m_n, beta):
    """Distance of the tool point from the middle of the tooth space [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    E_tool [mm], rho_fP [mm], alpha_pr [rad], m_n [mm], beta [rad]
    """
    return (E_tool + rho_fP * cos(tool_normal(tau, alpha_pr)) + tool_flank(tau, m_n, alpha_pr) * sin(alpha_pr)) / cos(beta)


def tool_depth(tau, shift, h_fP, rho_fP, m_n, alpha_pr):
    """Depth of the tool point below the rolling line [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    h_fP [mm], rho_fP [mm], m_n [mm], alpha_pr [rad]
    """
    return h_fP - rho_fP - shift * m_n + rho_fP * sin(tool_normal(tau, alpha_pr)) - tool_flank(tau, m_n, alpha_pr) * cos(alpha_pr)


def tool_offset(tau, shift, h_fP, rho_fP, m_n, alpha_pr, beta):
    """Distance of the cutting point from the pitch point [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    h_fP [mm], rho_fP [mm], m_n [mm], alpha_pr [rad], beta [rad]
    """
    return tool_depth(tau, shift, h_fP, rho_fP, m_n, alpha_pr) * cos(beta) / tan(tool_normal(tau, alpha_pr))


def cut_radius(tau, shift, h_fP, rho_fP, m_n, alpha_pr, beta, d):
    """Radius of the point that the tool cuts [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    h_fP [mm], rho_fP [mm], m_n [mm], alpha_pr [rad], beta [rad], d [mm]
    """
    return sqrt(tool_offset(tau, shift, h_fP, rho_fP, m_n, alpha_pr, beta)**2.0 + (d / 2.0 - tool_depth(tau, shift, h_fP, rho_fP, m_n, alpha_pr))**2.0)


def cut_angle(tau, shift, h_fP, rho_fP, m_n, alpha_pr, beta, d, E_tool):
    """Half angle of the space that the tool tip cuts [rad].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    h_fP [mm], rho_fP [mm], m_n [mm], alpha_pr [rad], beta [rad], d [mm], E_tool [mm]
    """
    return atan(tool_offset(tau, shift, h_fP, rho_fP, m_n, alpha_pr, beta) / (d / 2.0 - tool_depth(tau, shift, h_fP, rho_fP, m_n, alpha_pr))) + (tool_side(tau, E_tool, rho_fP, alpha_pr, m_n, beta) - tool_offset(tau, shift, h_fP, rho_fP, m_n, alpha_pr, beta)) / (d / 2.0)


def involute_angle(radius, shift, alpha_n, z, alpha_t, d_b):
    """Half angle of the space between the involutes [rad].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    alpha_n [rad], alpha_t [rad], d_b [mm]
    """
    return (pi / 2.0 - 2.0 * shift * tan(alpha_n)) / z - inv(alpha_t) + inv(acos(min(1.0, d_b / (2.0 * radius))))


def overcut(
    tau,
    shift,
    h_fP,
    rho_fP,
    m_n,
    alpha_pr,
    beta,
    d,
    E_tool,
    alpha_n,
    z,
    alpha_t,
    d_b,
):
    """Positive where the tool tip leaves no involute [1].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    h_fP [mm], rho_fP [mm], m_n [mm], alpha_pr [rad], beta [rad], d [mm], E_tool [mm], alpha_n
    [rad], alpha_t [rad], d_b [mm]
    """
    return max(cut_angle(tau, shift, h_fP, rho_fP, m_n, alpha_pr, beta, d, E_tool) - involute_angle(cut_radius(tau, shift, h_fP, rho_fP, m_n, alpha_pr, beta, d), shift, alpha_n, z, alpha_t, d_b), 1.0 - 2.0 * cut_radius(tau, shift, h_fP, rho_fP, m_n, alpha_pr, beta, d) / d_b)


def search_start(curvature, alpha_n):
    """A tool point that leaves no involute [rad].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    alpha_n [rad]
    """
    if curvature < 0.0:
        return pi / 2.0
    if curvature >= 0.0:
        return alpha_n
    return no_case()


def cutting_involute(shift, alpha_t, alpha_n, x_0, z, z_0):
    """Involute of the pressure angle between cutter and gear [1].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    alpha_t [rad], alpha_n [rad]
    """
    return inv(alpha_t) + 2.0 * tan(alpha_n) * (shift + x_0) / (z + z_0)


def cutting_distance(angle, z, z_0, m_t, alpha_t):
    """Centre distance between cutter and gear [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    m_t [mm], alpha_t [rad]
    """
    return (z + z_0) * m_t * cos(alpha_t) / (2.0 * cos(angle))


def curvature_at(diameter, base):
    """Radius of curvature of the involute at a diameter [mm].

    ISO 21771:2007, 4.3.8, Formula (17). Evidence: secondary.
    """
    return sign(diameter) * sqrt(diameter**2.0 - base**2.0) / 2.0


def diameter_at(curvature, base):
    """Diameter of the involute at a radius of curvature [mm].

    ISO 21771:2007, 4.3.8, Formula (17). Evidence: secondary.
    """
    return 2.0 * sign(base) * sqrt(curvature**2.0 + (base / 2.0)**2.0)


def backlash_of(shifts, m_t, alpha_n, sum_x, a, a_d):
    """Circumferential backlash at a sum of generating profile shifts [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    m_t [mm], alpha_n [rad], a [mm], a_d [mm]
    """
    return 2.0 * m_t * tan(alpha_n) * (sum_x - shifts) * a / a_d


def rack_backlash(shifts, m_t, alpha_n, sum_x):
    """Backlash of a rack along its travel, at a sum of generating profile shifts [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    m_t [mm], alpha_n [rad]
    """
    return 2.0 * m_t * tan(alpha_n) * (sum_x - shifts)


def brinell(vickers):
    """Brinell hardness of steel, from Vickers hardness [1].

    ISO 18265, clause unconfirmed. Evidence: secondary.
    """
    return 0.95 * vickers


def torque_from_power(power, n_1):
    """Pinion torque at a power [N*m].

    ISO 6336-1:2019, 4.2. Evidence: secondary.
    n_1 [1/min]
    """
    return 30000.0 * power / (pi * n_1)


def torque_from_force(force, d_1):
    """Pinion torque at a tangential load [N*m].

    ISO 6336-1:2019, 4.2. Evidence: secondary.
    d_1 [mm]
    """
    return force * d_1 / 2000.0


def circumferential_speed(diameter, n_1):
    """Speed of a circle on the pinion [m/s].

    ISO 6336-1:2019, 4.2. Evidence: secondary.
    n_1 [1/min]
    """
    return pi * diameter * n_1 / 60000.0


def peak_to_valley(mean):
    """Mean peak-to-valley roughness, from the arithmetic mean [um].

    ISO 6336-2 (2019), 12.3.2.3.1. Evidence: secondary.
    """
    return 6.0 * mean


def viscosity_number(viscosity):
    """Double logarithm of a kinematic viscosity [1].

    ISO 6336-1 (2019), 11.2, Formula (151) to (153). Evidence: secondary.
    """
    return log10(log10(viscosity + 0.7))


def kinematic_viscosity(temperature, A_nu, B_nu):
    """Kinematic viscosity at a temperature [mm^2/s].

    ISO 6336-1 (2019), 11.2, Formula (151) to (153). Evidence: secondary.
    """
    return 10.0**10.0**(A_nu * log10(temperature + 273.0) + B_nu) - 0.7


def oil_density(temperature, rho_15):
    """Density of the oil at a temperature [kg/m^3].

    ISO 6336-1 (2019), 11.3, Formula (154). Evidence: secondary.
    A restatement of ISO/TS 6336-22 has 288 K in place of 289 K, which gives 0.08 % less.
    rho_15 [kg/m^3]
    """
    return rho_15 - 0.7 * (temperature + 273.0 - 289.0)


def dynamic_viscosity(temperature, A_nu, B_nu, rho_15):
    """Dynamic viscosity at a temperature [Pa*s].

    ISO 6336-1 (2019), 11.1, Formula (150). Evidence: secondary.
    rho_15 [kg/m^3]
    """
    return 1e-6 * kinematic_viscosity(temperature, A_nu, B_nu) * oil_density(temperature, rho_15)


def arc_thickness(shift, m_n, alpha_n):
    """Normal tooth thickness on the reference cylinder [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    m_n [mm], alpha_n [rad]
    """
    return m_n * (pi / 2.0 + 2.0 * shift * tan(alpha_n))


def thickness_at(diameter, shift, m_n, alpha_n, z, alpha_t, d_b, beta, d):
    """Normal tooth thickness at a diameter [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    m_n [mm], alpha_n [rad], alpha_t [rad], d_b [mm], beta [rad], d [mm]
    """
    return diameter * (arc_thickness(shift, m_n, alpha_n) / (z * m_n) + inv(alpha_t) - inv(acos(d_b / diameter))) * cos(atan(tan(beta) * diameter / d))


def chord_of(shift, d_chord, m_n, alpha_n):
    """Chord on the reference cylinder [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    d_chord [mm], m_n [mm], alpha_n [rad]
    """
    return d_chord * sin(arc_thickness(shift, m_n, alpha_n) / d_chord)


def ball_involute(shift, alpha_t, D_M, z, m_n, alpha_n):
    """Involute of the pressure angle at the ball centres [1].

    DIN 21773:2014, 8, Formula (30), (31). Evidence: secondary.
    alpha_t [rad], D_M [mm], m_n [mm], alpha_n [rad]
    """
    return inv(alpha_t) + D_M / (z * m_n * cos(alpha_n)) - (pi / 2.0 - 2.0 * shift * tan(alpha_n)) / z


def over_balls(centres, z, D_M):
    """Size over two balls [mm].

    DIN 21773:2014, 10, Formula (35), (36). Evidence: secondary.
    D_M [mm]
    """
    if mod(z, 2.0) == 0.0:
        return centres + D_M
    if mod(z, 2.0) != 0.0:
        return centres * cos(pi / (2.0 * z)) + D_M
    return no_case()


def over_pins(centres, beta, z, D_M):
    """Size over pins [mm].

    DIN 21773:2014, clause unconfirmed. Evidence: secondary.
    A helical gear with an odd number of teeth takes three pins.
    beta [rad], D_M [mm]
    """
    if beta == 0.0:
        return over_balls(centres, z, D_M)
    if beta != 0.0:
        return centres + D_M
    return no_case()


def over_three_pins(centres, z, D_M):
    """Size of a spur gear over three pins [mm].

    DIN 21773:2014, clause unconfirmed. Evidence: secondary.
    D_M [mm]
    """
    return centres * (1.0 + cos(pi / z)) / 2.0 + D_M


def pin_centre(shift, D_M_2, alpha_n, m_n):
    """Height of the pin's centre above the reference line [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    D_M_2 [mm], alpha_n [rad], m_n [mm]
    """
    return D_M_2 / (2.0 * sin(alpha_n)) - pi * m_n / (4.0 * tan(alpha_n)) + shift * m_n


def tight_involute(shifts, alpha_t, alpha_n, z_1, z_2):
    """Involute of the pressure angle with both flanks in contact [1].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    alpha_t [rad], alpha_n [rad]
    """
    return inv(alpha_t) + 2.0 * tan(alpha_n) * shifts / (z_1 + z_2)


def action_length(distance, a, a_d, alpha_t):
    """Length of the line of action at a centre distance [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    a [mm], a_d [mm], alpha_t [rad]
    """
    return sign(a) * sqrt(distance**2.0 - (a_d * cos(alpha_t))**2.0)


def friction_load(factor, F_bt, b_eff):
    """Line load of the friction law, at a load factor [N/mm].

    Niemann and Winter, Maschinenelemente II, clause unconfirmed. Evidence: interpretation.
    The load and its floor are inferred from KISSsoft reports, the floor from one case only.
    F_bt [N], b_eff [mm]
    """
    return factor * max(F_bt / b_eff, 150.0)


@given_or_computed
def m_n(g):
    """Normal module [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    P_nd [1/in], P_d [1/in], beta [rad], m_t [mm]
    """
    if g.given("P_nd"):
        g.case(1)
        P_nd = g["P_nd"]
        return module_at(P_nd)
    if g.given("P_d"):
        g.case(2)
        P_d, beta = g.read("P_d", "beta")
        return module_at(P_d) * cos(beta)
    if g.given("m_t"):
        g.case(3)  # ISO 21771:2007, 4.2.7, Formula (2)
        m_t, beta = g.read("m_t", "beta")
        return m_t * cos(beta)
    g.case(4)
    return g.must_be_given("m_n")


@given_or_computed
def P_nd(g):
    """Normal diametral pitch [1/in].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    m_n [mm]
    """
    m_n = g["m_n"]
    return 25.4 / m_n


@given_or_computed
def P_d(g):
    """Transverse diametral pitch [1/in].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    m_t [mm]
    """
    m_t = g["m_t"]
    return 25.4 / m_t


@given_or_computed
def rack(g):
    """The gear is a rack."""
    return g.must_be_given("rack")


def z(g):
    """Number of teeth [1]."""
    if g.is_given:
        z = g.entered()
    else:
        if not (not g.given("rack")):
            return g.does_not_apply()
        return g.must_be_given("z")
    with g.checking(z):
        g.require(
            lambda: g["z"] >= 4.0 or g.member == 2.0 and g["z"] <= -4.0,
            otherwise="error",
            quantity="z",
            message="A gear needs at least four teeth, and only the wheel can be internal (negative).",
            clause="ISO 21771:2007, clause unconfirmed",
            limit="z >= 4 or (the gear is the wheel and z <= -4)",
            reads=("z",),
            jump=("", 0.0, "", ""),
        )
    return z


@given_or_computed
def alpha_n(g):
    """Normal pressure angle [rad]."""
    return g.default(0.3490658503988659)


def beta(g):
    """Helix angle [rad]."""
    if g.is_given:
        beta = g.entered()
        return fabs(beta)
    return g.default(0.0)


@given_or_computed
def b(g):
    """Facewidth [mm]."""
    return g.must_be_given("b")


@given_or_computed
def double_helical(g):
    """Double helical."""
    return g.default(False)


@given_or_computed
def h_aP_star(g):
    """Addendum of the basic rack, in modules [1]."""
    return g.default(1.0)


@given_or_computed
def h_fP_star(g):
    """Dedendum of the basic rack, in modules [1]."""
    return g.default(1.25)


@given_or_computed
def rho_fP_star(g):
    """Root radius of the basic rack, in modules [1]."""
    return g.default(0.38)


@given_or_computed
def b_eff(g):
    """Facewidth in contact [mm].

    ISO 6336-2:2019, 5.3. Evidence: text.
    b_1 [mm], b_2 [mm], b_B [mm]
    """
    if g.given("b_B") and g["double_helical"]:
        g.case(1)
        b_1, b_2, b_B = g.read("b_1", "b_2", "b_B")
        return min(b_1, b_2, 2.0 * b_B)
    g.case(2)
    b_1, b_2 = g.read("b_1", "b_2")
    return min(b_1, b_2)


@given_or_computed
def helices(g):
    """Number of helices [1].

    ISO/TR 6336-30:2022, 4.2.8. Evidence: text.
    """
    if g["double_helical"]:
        g.case(1)
        with g.checking():
            g.require(
                lambda: g["beta"] > 0.0,
                otherwise="error",
                quantity="helices",
                message="double_helical is true, so the helix angle cannot be zero.",
                clause="ISO/TR 6336-30:2022, 4.2.8",
                limit="beta > 0",
                reads=("beta",),
                jump=("", 0.0, "", ""),
            )
        return 2.0
    if not g["double_helical"]:
        g.case(2)
        return 1.0
    return no_case()


@given_or_computed
def b_B(g):
    """Facewidth in contact of one helix [mm].

    ISO/TR 6336-30:2022, 4.2.8. Evidence: text.
    b_eff [mm]
    """
    b_eff, helices = g.read("b_eff", "helices")
    return b_eff / helices


@given_or_computed
def m_t(g):
    """Transverse module [mm].

    ISO 21771:2007, 4.2.7, Formula (2). Evidence: secondary.
    m_n [mm], beta [rad]
    """
    m_n, beta = g.read("m_n", "beta")
    return m_n / cos(beta)


@given_or_computed
def alpha_t(g):
    """Transverse pressure angle [rad].

    ISO 21771:2007, 4.3.6, Formula (14). Evidence: secondary.
    alpha_n [rad], beta [rad]
    """
    alpha_n, beta = g.read("alpha_n", "beta")
    return atan(tan(alpha_n) / cos(beta))


@given_or_computed
def beta_b(g):
    """Base helix angle [rad].

    ISO 21771:2007, 4.3.3, Formula (6). Evidence: secondary.
    beta [rad], alpha_n [rad]
    """
    beta, alpha_n = g.read("beta", "alpha_n")
    return asin(sin(beta) * cos(alpha_n))


def d(g):
    """Reference diameter [mm].

    ISO 21771:2007, 4.2.4, Formula (1). Evidence: secondary.
    m_t [mm]
    """
    if g.is_given:
        d = g.entered()
        return min(d, sign(g["z"]) * d)
    z, m_t = g.read("z", "m_t")
    return z * m_t


def d_b(g):
    """Base diameter [mm].

    ISO 21771:2007, 4.3.10, Formula (19). Evidence: secondary.
    d [mm], alpha_t [rad]
    """
    if g.is_given:
        d_b = g.entered()
        return min(d_b, sign(g["z"]) * d_b)
    d, alpha_t = g.read("d", "alpha_t")
    return d * cos(alpha_t)


@given_or_computed
def p_n(g):
    """Normal pitch [mm].

    ISO 21771:2007, 4.4.2.2, Formula (24). Evidence: secondary.
    m_n [mm]
    """
    m_n = g["m_n"]
    return pi * m_n


@given_or_computed
def p_t(g):
    """Transverse pitch [mm].

    ISO 21771:2007, 4.4.2.1, Formula (23). Evidence: secondary.
    m_t [mm]
    """
    m_t = g["m_t"]
    return pi * m_t


@given_or_computed
def p_bt(g):
    """Transverse base pitch [mm].

    ISO 21771:2007, 4.4.5, Formula (28). Evidence: secondary.
    p_t [mm], alpha_t [rad]
    """
    p_t, alpha_t = g.read("p_t", "alpha_t")
    return p_t * cos(alpha_t)


@given_or_computed
def h_fP(g):
    """Dedendum of the basic rack [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: secondary.
    m_n [mm]
    """
    h_fP_star, m_n = g.read("h_fP_star", "m_n")
    return h_fP_star * m_n


@given_or_computed
def rho_fP(g):
    """Root radius of the basic rack [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: secondary.
    m_n [mm]
    """
    rho_fP_star, m_n = g.read("rho_fP_star", "m_n")
    return rho_fP_star * m_n


def u(g):
    """Gear ratio [1].

    ISO 21771:2007, 5.2.1, Formula (52). Evidence: secondary.
    """
    if g.is_given:
        u = g.entered()
    else:
        z_2, z_1 = g.read("z_2", "z_1")
        u = z_2 / z_1
    with g.checking(u):
        g.require(
            lambda: g["u"] >= 1.0 or g["u"] < -1.0,
            otherwise="error",
            quantity="u",
            message="The pinion is the gear with fewer teeth: put it first in z and in every other list, and enter its torque and speed. A ring needs more teeth than its pinion.",
            clause="ISO 6336-2:2019, 5.3",
            limit="u >= 1 or u < -1",
            reads=("u",),
            jump=("", 0.0, "", ""),
        )
    return u


@given_or_computed
def a_d(g):
    """Reference centre distance [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: secondary.
    d_1 [mm]
    """
    d_1, u = g.read("d_1", "u")
    return d_1 * (1.0 + u) / 2.0


@given_or_computed
def x(g):
    """Profile shift coefficient [1].

    ISO 21771:2007, clause unconfirmed. Evidence: secondary.
    """
    if g.given("a") and g.given("mate(x)") and not g.given("rack_2"):
        g.case(1)
        sum_x, mate_x = g.read("sum_x", "mate(x)")
        return sum_x - mate_x
    if g.given("a") and g.member == 1.0 and not g.given("rack_2"):
        g.case(2)
        with g.checking():
            g.require(
                lambda: fabs(g["sum_x"]) <= 0.01,
                otherwise="warning",
                quantity="x",
                message="The centre distance needs a profile shift, but no x is entered. The pinion is assumed to take all of it; enter x for one gear.",
                clause="ISO 21771:2007, clause unconfirmed",
                limit="|sum_x| <= 0.01",
                reads=("sum_x",),
                jump=("", 0.0, "", ""),
            )
        sum_x = g["sum_x"]
        return sum_x
    g.case(3)
    return g.default(0.0)


def inv_alpha_wt(g):
    """Involute of the working pressure angle, without backlash [1].

    ISO 21771:2007, 5.2.4, Formula (54), (55). Evidence: secondary.
    alpha_t [rad], alpha_n [rad]
    """
    if g.is_given:
        inv_alpha_wt = g.entered()
    else:
        alpha_t, alpha_n, x_1, x_2, z_1, z_2 = g.read(
            "alpha_t", "alpha_n", "x_1", "x_2", "z_1", "z_2"
        )
        inv_alpha_wt = inv(alpha_t) + 2.0 * tan(alpha_n) * (x_1 + x_2) / (z_1 + z_2)
    with g.checking(inv_alpha_wt):
        g.require(
            lambda: g["inv_alpha_wt"] > 0.0,
            otherwise="error",
            quantity="inv_alpha_wt",
            message="No gear pair exists with the profile shifts x = {x_1} and {x_2}.",
            clause="ISO 21771:2007, 5.2.4, Formula (54), (55)",
            limit="inv_alpha_wt > 0",
            reads=("inv_alpha_wt",),
            jump=("", 0.0, "", ""),
        )
    return inv_alpha_wt


@given_or_computed
def alpha_wt(g):
    """Working transverse pressure angle [rad].

    ISO 21771:2007, 5.2.4, Formula (54), (55). Evidence: secondary.
    alpha_t [rad], a_d [mm], a [mm]
    """
    if g.given("rack_2"):
        g.case(1)
        alpha_t = g["alpha_t"]
        return alpha_t
    if g.given("a"):
        g.case(2)  # Formula (54)
        with g.checking():
            g.require(
                lambda: g["a"] / g["a_d"] > cos(g["alpha_t"]),
                otherwise="error",
                quantity="alpha_wt",
                message="No gear pair exists at the centre distance a; the base circles would overlap.",
                clause="ISO 21771:2007, 5.2.4, Formula (54)",
                limit="a/a_d > cos(alpha_t)",
                reads=("a", "a_d", "alpha_t"),
                jump=("", 0.0, "", ""),
            )
        a_d, alpha_t, a = g.read("a_d", "alpha_t", "a")
        return acos(a_d * cos(alpha_t) / a)
    g.case(3)
    inv_alpha_wt, alpha_t = g.read("inv_alpha_wt", "alpha_t")
    return solve(
        lambda alpha_wt: inv(alpha_wt) - inv_alpha_wt,
        between=(0.0, 89.0 * deg),
        slope=lambda alpha_wt: tan(alpha_wt)**2.0,
        start=alpha_t,
    )


@given_or_computed
def alpha_wn(g):
    """Working normal pressure angle [rad].

    ISO 21771:2007, clause unconfirmed. Evidence: secondary.
    beta_b [rad], alpha_wt [rad]
    """
    beta_b, alpha_wt = g.read("beta_b", "alpha_wt")
    return asin(cos(beta_b) * sin(alpha_wt))


def a(g):
    """Centre distance [mm].

    ISO 21771:2007, 5.2.4, Formula (54), (55). Evidence: secondary.
    a_d [mm], alpha_t [rad], alpha_wt [rad]
    """
    if g.is_given:
        a = g.entered()
        return min(a, sign(g["z_2"]) * a)
    a_d, alpha_t, alpha_wt = g.read("a_d", "alpha_t", "alpha_wt")
    return a_d * cos(alpha_t) / cos(alpha_wt)


@given_or_computed
def sum_x(g):
    """Sum of profile shifts that the centre distance admits [1].

    ISO 21771:2007, 5.3, Formula (62). Evidence: secondary.
    a_rack [mm], H_rack [mm], d_1 [mm], m_n [mm], alpha_wt [rad], alpha_t [rad], alpha_n [rad]
    """
    if g.given("rack_2") and g.given("a_rack"):
        g.case(1)
        a_rack, H_rack, d_1, m_n = g.read("a_rack", "H_rack", "d_1", "m_n")
        return (a_rack - H_rack - d_1 / 2.0) / m_n
    if g.given("rack_2"):
        g.case(2)
        x_1 = g["x_1"]
        return x_1
    g.case(3)
    z_1, z_2, alpha_wt, alpha_t, alpha_n = g.read(
        "z_1", "z_2", "alpha_wt", "alpha_t", "alpha_n"
    )
    return (z_1 + z_2) * (inv(alpha_wt) - inv(alpha_t)) / (2.0 * tan(alpha_n))


@given_or_computed
def d_w(g):
    """Working pitch diameter [mm].

    ISO 21771:2007, 5.2.5, Formula (56), (57). Evidence: secondary.
    d_b [mm], alpha_wt [rad]
    """
    d_b, alpha_wt = g.read("d_b", "alpha_wt")
    return d_b / cos(alpha_wt)


@given_or_computed
def thickness_series(g):
    """Tooth thickness series to DIN 3967."""
    return g.must_be_given("thickness_series")


@given_or_computed
def backlash(g):
    """Circumferential backlash on the pitch circle [mm]."""
    return g.must_be_given("backlash")


@given_or_computed
def W_k(g):
    """Finished span [mm]."""
    return g.must_be_given("W_k")


def M_dK(g):
    """Finished dimension over or between two balls [mm]."""
    if g.is_given:
        M_dK = g.entered()
        return min(M_dK, sign(g["z"]) * M_dK)
    return g.must_be_given("M_dK")


@given_or_computed
def D_M(g):
    """Ball diameter [mm]."""
    return g.must_be_given("D_M")


@given_or_computed
def pr(g):
    """Protuberance of the cutting tool [mm]."""
    return g.default(0.0)


@given_or_computed
def q(g):
    """Finishing stock per flank [mm]."""
    return g.default(0.0)


@given_or_computed
def backlash_allowance(g):
    """Sum of the thickness allowances that gives the backlash [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: interpretation.
    From the geometry. The last term is the play that the profile shifts already leave at the
    centre distance.
    backlash [mm], beta [rad], d_1 [mm], d_w_1 [mm], m_n [mm], alpha_n [rad]
    """
    backlash, beta, d_1, d_w_1, m_n, alpha_n, sum_x, x_1, x_2 = g.read(
        "backlash", "beta", "d_1", "d_w_1", "m_n", "alpha_n", "sum_x", "x_1", "x_2"
    )
    return -backlash * cos(beta) * d_1 / d_w_1 + 2.0 * m_n * tan(alpha_n) * (sum_x - x_1 - x_2)


@given_or_computed
def A_sn_upper(g):
    """Upper normal tooth thickness allowance [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: secondary.
    d_1 [mm], d [mm], backlash_allowance [mm], A_sn_upper [mm]
    """
    if g.given("thickness_series") and g.given("rack"):
        g.case(1)  # DIN 3967, clause unconfirmed
        thickness_series, d_1 = g.read("thickness_series", "d_1")
        return 0.0 - series_allowances["allowance"](series_letters["series"](thickness_series), d_1) / 1000.0
    if g.given("thickness_series"):
        g.case(2)  # DIN 3967, clause unconfirmed
        thickness_series, d = g.read("thickness_series", "d")
        return 0.0 - series_allowances["allowance"](series_letters["series"](thickness_series), fabs(d)) / 1000.0
    if g.given("backlash") and (g.given("mate(A_sn_upper)") or g.given("mate(thickness_series)")):
        g.case(3)
        backlash_allowance, mate_A_sn_upper = g.read("backlash_allowance", "mate(A_sn_upper)")
        return backlash_allowance - mate_A_sn_upper
    if g.given("backlash"):
        g.case(4)
        backlash_allowance = g["backlash_allowance"]
        return backlash_allowance / 2.0
    g.case(5)
    return g.must_be_given("A_sn_upper")


@given_or_computed
def A_sn_lower(g):
    """Lower normal tooth thickness allowance [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: secondary.
    A_sn_upper [mm], d_1 [mm], d [mm]
    """
    if g.given("thickness_series") and g.given("rack"):
        g.case(1)  # DIN 3967, clause unconfirmed
        A_sn_upper, thickness_series, d_1 = g.read("A_sn_upper", "thickness_series", "d_1")
        return A_sn_upper - series_tolerances["tolerance"](series_numbers["series"](thickness_series), d_1) / 1000.0
    if g.given("thickness_series"):
        g.case(2)  # DIN 3967, clause unconfirmed
        A_sn_upper, thickness_series, d = g.read("A_sn_upper", "thickness_series", "d")
        return A_sn_upper - series_tolerances["tolerance"](series_numbers["series"](thickness_series), fabs(d)) / 1000.0
    g.case(3)
    return g.must_be_given("A_sn_lower")


@given_or_computed
def k_span(g):
    """Number of teeth spanned [1].

    DIN 21773:2014, 7. Evidence: secondary.
    d [mm], m_n [mm], d_b [mm], beta_b [rad], alpha_n [rad], alpha_t [rad], d_Ff [mm], d_Fa [mm]
    """
    if g.given("W_k"):
        g.case(1)
        return g.must_be_given("k_span")
    if (g["d"] + 2.0 * g["x"] * g["m_n"]) / g["d_b"] > 1.0:
        g.case(2)
        z, d_b, beta_b, x, alpha_n, alpha_t, d, m_n = g.read(
            "z", "d_b", "beta_b", "x", "alpha_n", "alpha_t", "d", "m_n"
        )
        return teeth_spanned(d + 2.0 * x * m_n, z, d_b, beta_b, x, alpha_n, alpha_t)
    g.case(3)
    z, d_b, beta_b, x, alpha_n, alpha_t, d_Ff, d_Fa = g.read(
        "z", "d_b", "beta_b", "x", "alpha_n", "alpha_t", "d_Ff", "d_Fa"
    )
    return teeth_spanned((d_Ff + d_Fa) / 2.0, z, d_b, beta_b, x, alpha_n, alpha_t)


@given_or_computed
def W_k_nominal(g):
    """Span without allowance [mm].

    ISO/TR 6336-30:2022, A.6. Evidence: secondary.
    m_n [mm], alpha_n [rad], alpha_t [rad]
    """
    if not (g["z"] > 0.0 or g["beta"] == 0.0):
        return g.does_not_apply()
    m_n, alpha_n, z, k_span, alpha_t, x = g.read(
        "m_n", "alpha_n", "z", "k_span", "alpha_t", "x"
    )
    return span(x, m_n, alpha_n, z, k_span, alpha_t)


@given_or_computed
def d_K(g):
    """Diameter through the ball centres [mm].

    DIN 21773:2014, 10, Formula (35), (36). Evidence: secondary.
    Confirmed for external gears. It holds for balls, not for rollers in a helical gear with an
    odd number of teeth.
    M_dK [mm], D_M [mm]
    """
    if mod(g["z"], 2.0) == 0.0:
        g.case(1)
        M_dK, D_M = g.read("M_dK", "D_M")
        return M_dK - D_M
    if mod(g["z"], 2.0) != 0.0:
        g.case(2)
        M_dK, D_M, z = g.read("M_dK", "D_M", "z")
        return (M_dK - D_M) / cos(pi / (2.0 * z))
    return no_case()


@given_or_computed
def alpha_Kt(g):
    """Transverse pressure angle at the ball centres [rad].

    DIN 21773:2014, 8, Formula (30), (31). Evidence: secondary.
    d_b [mm], d_K [mm]
    """
    with g.checking():
        g.require(
            lambda: g["d_K"] / g["d_b"] > 1.0,
            otherwise="error",
            quantity="alpha_Kt",
            message="M_dK and D_M put the ball centres inside the base circle.",
            clause="DIN 21773:2014, 8, Formula (30), (31)",
            limit="d_K/d_b > 1",
            reads=("d_K", "d_b"),
            jump=("", 0.0, "", ""),
        )
    d_b, d_K = g.read("d_b", "d_K")
    return acos(d_b / d_K)


@given_or_computed
def x_E(g):
    """Generating profile shift coefficient [1].

    ISO 21771:2007, 7.4, Formula (123), (124). Evidence: secondary.
    W_k [mm], W_k_nominal [mm], m_n [mm], alpha_n [rad], alpha_Kt [rad], alpha_t [rad], D_M
    [mm], A_sn_lower [mm], A_sn_upper [mm]
    """
    if g.given("W_k"):
        g.case(1)  # ISO/TR 6336-30:2022, A.6
        with g.checking():
            g.require(
                lambda: g["z"] > 0.0,
                otherwise="error",
                quantity="x_E",
                message="An internal gear has no span W_k; enter M_dK, or null for this gear.",
                clause="ISO/TR 6336-30:2022, A.6",
                limit="z > 0",
                reads=("z",),
                jump=("", 0.0, "", ""),
            )
        x, W_k, W_k_nominal, m_n, alpha_n = g.read("x", "W_k", "W_k_nominal", "m_n", "alpha_n")
        return x + (W_k - W_k_nominal) / (2.0 * m_n * sin(alpha_n))
    if g.given("M_dK"):
        g.case(2)  # DIN 21773:2014, 8, Formula (30), (31)
        z, alpha_Kt, alpha_t, D_M, m_n, alpha_n = g.read(
            "z", "alpha_Kt", "alpha_t", "D_M", "m_n", "alpha_n"
        )
        return (z * (inv(alpha_Kt) - inv(alpha_t)) - D_M / (m_n * cos(alpha_n)) + pi / 2.0) / (2.0 * tan(alpha_n))
    if g.given("A_sn_lower") or g.given("thickness_series"):
        g.case(3)
        x, m_n, alpha_n, A_sn_lower = g.read("x", "m_n", "alpha_n", "A_sn_lower")
        return shift_with_allowance(A_sn_lower, x, m_n, alpha_n)
    if g.given("A_sn_upper") or g.given("backlash"):
        g.case(4)
        x, m_n, alpha_n, A_sn_upper = g.read("x", "m_n", "alpha_n", "A_sn_upper")
        return shift_with_allowance(A_sn_upper, x, m_n, alpha_n)
    g.case(5)
    x = g["x"]
    return x


@given_or_computed
def x_E_upper(g):
    """Generating profile shift coefficient of the thickest finished tooth [1].

    ISO 21771:2007, clause unconfirmed. Evidence: secondary.
    m_n [mm], alpha_n [rad], A_sn_upper [mm]
    """
    if g.given("A_sn_upper") or g.given("thickness_series") or g.given("backlash"):
        g.case(1)
        x_E, x, m_n, alpha_n, A_sn_upper = g.read("x_E", "x", "m_n", "alpha_n", "A_sn_upper")
        return max(x_E, shift_with_allowance(A_sn_upper, x, m_n, alpha_n))
    g.case(2)
    x_E = g["x_E"]
    return x_E


@given_or_computed
def x_EV(g):
    """Generating profile shift coefficient of the roughed gear [1].

    ISO 21771-1:2024, 9.5, Formula (249), (250). Evidence: secondary.
    q [mm], m_n [mm], alpha_n [rad]
    """
    x_E_upper, q, m_n, alpha_n = g.read("x_E_upper", "q", "m_n", "alpha_n")
    return x_E_upper + q / (m_n * sin(alpha_n))


@given_or_computed
def q_max(g):
    """Finishing stock on the thinnest tooth [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: secondary.
    m_n [mm], alpha_n [rad]
    """
    x_EV, x_E, m_n, alpha_n = g.read("x_EV", "x_E", "m_n", "alpha_n")
    return (x_EV - x_E) * m_n * sin(alpha_n)


@given_or_computed
def s_pr(g):
    """Residual undercut of the fillet [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: secondary.
    pr [mm], q_max [mm]
    """
    pr, q_max = g.read("pr", "q_max")
    return max(0.0, pr - q_max)


@given_or_computed
def k_tip(g):
    """Tip alteration coefficient [1]."""
    return g.default(0.0)


@given_or_computed
def h_K(g):
    """Radial height of the tip chamfer [mm]."""
    return g.default(0.0)


def d_i(g):
    """Inner diameter of the rim [mm]."""
    if g.is_given:
        d_i = g.entered()
        d_i = min(d_i, sign(g["z"]) * d_i)
    else:
        return g.must_be_given("d_i")
    with g.checking(d_i):
        g.require(
            lambda: g["d_i"] * sign(g["z"]) >= 0.0,
            otherwise="error",
            quantity="d_i",
            message="d_i of an external gear cannot be negative.",
            clause="ISO 21771:2007, clause unconfirmed",
            limit="d_i*sign(z) >= 0",
            reads=("d_i", "z"),
            jump=("", 0.0, "", ""),
        )
    return d_i


def d_a(g):
    """Tip diameter [mm].

    ISO 21771:2007, 4.5.3, Formula (33). Evidence: secondary.
    d [mm], m_n [mm]
    """
    if g.is_given:
        d_a = g.entered()
        d_a = min(d_a, sign(g["z"]) * d_a)
    else:
        d, m_n, h_aP_star, x, k_tip = g.read("d", "m_n", "h_aP_star", "x", "k_tip")
        d_a = d + 2.0 * m_n * (h_aP_star + x + k_tip)
    with g.checking(d_a):
        g.require(
            lambda: g["d_a"] / g["d_b"] > 1.0,
            otherwise="error",
            quantity="d_a",
            message="The tip circle lies inside the base circle, where there is no involute: tip interference. Check d_a, x and z.",
            clause="ISO 21771:2007, 4.5.3, Formula (33)",
            limit="d_a/d_b > 1",
            reads=("d_a", "d_b"),
            jump=("", 0.0, "", ""),
        )
    return d_a


def d_Fa(g):
    """Tip form diameter [mm].

    ISO 21771:2007, 7.6, Formula (127). Evidence: secondary.
    d_a [mm], h_K [mm]
    """
    if g.is_given:
        d_Fa = g.entered()
        d_Fa = min(d_Fa, sign(g["z"]) * d_Fa)
    else:
        d_a, h_K = g.read("d_a", "h_K")
        d_Fa = d_a - 2.0 * h_K
    with g.checking(d_Fa):
        g.require(
            lambda: g["d_Fa"] / g["d_b"] > 1.0,
            otherwise="error",
            quantity="d_Fa",
            message="The tip chamfer h_K reaches the base circle.",
            clause="ISO 21771:2007, 7.6, Formula (127)",
            limit="d_Fa/d_b > 1",
            reads=("d_Fa", "d_b"),
            jump=("", 0.0, "", ""),
        )
    return d_Fa


def d_f(g):
    """Root diameter, as generated [mm].

    ISO/TR 6336-30:2022, 4.2.12. Evidence: secondary.
    The report's own text prescribes the generating profile shift here.
    d [mm], m_n [mm]
    """
    if g.is_given:
        d_f = g.entered()
        return min(d_f, sign(g["z"]) * d_f)
    d, m_n, h_fP_star, x_E = g.read("d", "m_n", "h_fP_star", "x_E")
    return root_diameter(x_E, d, m_n, h_fP_star)


def d_f_nominal(g):
    """Root diameter, nominal [mm].

    ISO 21771:2007, 7.5, Formula (125). Evidence: secondary.
    d [mm], m_n [mm]
    """
    if g.is_given:
        d_f_nominal = g.entered()
        return min(d_f_nominal, sign(g["z"]) * d_f_nominal)
    d, m_n, h_fP_star, x = g.read("d", "m_n", "h_fP_star", "x")
    return root_diameter(x, d, m_n, h_fP_star)


def h(g):
    """Tooth depth [mm].

    ISO 21771:2007, 4.6.1, Formula (35). Evidence: secondary.
    h_a_rack [mm], h_fP [mm], d_a [mm], d_f_nominal [mm]
    """
    if g.is_given:
        h = g.entered()
    elif g.given("rack"):
        g.case(1)
        h_a_rack, h_fP = g.read("h_a_rack", "h_fP")
        h = h_a_rack + h_fP
    else:
        g.case(2)
        d_a, d_f_nominal = g.read("d_a", "d_f_nominal")
        h = (d_a - d_f_nominal) / 2.0
    with g.checking(h):
        g.require(
            lambda: g["h"] > 0.0,
            otherwise="error",
            quantity="h",
            message="The tip diameter d_a lies below the root.",
            clause="ISO 21771:2007, 4.6.1, Formula (35)",
            limit="h > 0",
            reads=("h",),
            jump=("", 0.0, "", ""),
        )
    return h


@given_or_computed
def alpha_at(g):
    """Transverse pressure angle at the tip [rad].

    ISO 21771:2007, 4.3.5, Formula (12). Evidence: secondary.
    d_b [mm], d_a [mm]
    """
    d_b, d_a = g.read("d_b", "d_a")
    return acos(d_b / d_a)


@given_or_computed
def beta_a(g):
    """Helix angle at the tip [rad].

    ISO 21771:2007, clause unconfirmed, Formula (8). Evidence: secondary.
    beta [rad], d_a [mm], d [mm]
    """
    beta, d_a, d = g.read("beta", "d_a", "d")
    return atan(tan(beta) * d_a / d)


@given_or_computed
def s_an(g):
    """Normal tooth thickness at the tip [mm].

    ISO 21771:2007, 4.7, Formula (38), (40), (48). Evidence: secondary.
    m_n [mm], alpha_n [rad], h_a_rack [mm], d_a [mm], alpha_t [rad], alpha_at [rad], beta_a
    [rad]
    """
    if g.given("rack"):
        g.case(1)
        m_n, alpha_n, h_a_rack = g.read("m_n", "alpha_n", "h_a_rack")
        return rack_thickness(h_a_rack, 0.0, m_n, alpha_n)
    g.case(2)
    d_a, x, alpha_n, z, alpha_t, alpha_at, beta_a = g.read(
        "d_a", "x", "alpha_n", "z", "alpha_t", "alpha_at", "beta_a"
    )
    return d_a * ((pi / 2.0 + 2.0 * x * tan(alpha_n)) / z + inv(alpha_t) - inv(alpha_at)) * cos(beta_a)


@given_or_computed
def c_tip(g):
    """Clearance between the tip and the mate's root [mm].

    ISO 21771:2007, 5.2.7, Formula (60). Evidence: secondary.
    m_n [mm], h_a_rack [mm], d_1 [mm], d_f_1 [mm], h_f_rack [mm], d_a [mm], d [mm], a [mm], d_f
    [mm]
    """
    if g.given("rack"):
        g.case(1)
        sum_x, m_n, h_a_rack, d_1, d_f_1 = g.read("sum_x", "m_n", "h_a_rack", "d_1", "d_f_1")
        return sum_x * m_n - h_a_rack + (d_1 - d_f_1) / 2.0
    if g.given("rack_2"):
        g.case(2)
        sum_x, m_n, h_f_rack, d_a, d = g.read("sum_x", "m_n", "h_f_rack", "d_a", "d")
        return sum_x * m_n + h_f_rack - (d_a - d) / 2.0
    g.case(3)
    a, d_a, mate_d_f = g.read("a", "d_a", "mate(d_f)")
    return a - (d_a + mate_d_f) / 2.0


@given_or_computed
def has_rim(g):
    """The rim thickness is known.

    ISO 21771:2007, clause unconfirmed. Evidence: interpretation.
    A gear with neither d_i nor s_R is taken as solid.
    """
    return g.given("d_i") or g.given("s_R") or g.given("rack") and g.given("H_rack")


@given_or_computed
def s_R(g):
    """Rim thickness under the root circle [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    H_rack [mm], h_f_rack [mm], d_f [mm], d_i [mm]
    """
    if g.given("rack") and g.given("H_rack"):
        g.case(1)
        with g.checking():
            g.require(
                lambda: g["H_rack"] > g["h_f_rack"],
                otherwise="error",
                quantity="s_R",
                message="The rack's teeth reach through its back; check H_rack.",
                clause="ISO 21771:2007, clause unconfirmed",
                limit="H_rack > h_f_rack",
                reads=("H_rack", "h_f_rack"),
                jump=("", 0.0, "", ""),
            )
        H_rack, h_f_rack = g.read("H_rack", "h_f_rack")
        return H_rack - h_f_rack
    if g.given("d_i"):
        g.case(2)
        d_f, d_i = g.read("d_f", "d_i")
        return (d_f - d_i) / 2.0
    g.case(3)
    return g.must_be_given("d_i", "s_R")


@given_or_computed
def H_rack(g):
    """Height of the rack from its back to its reference line [mm]."""
    if not g.given("rack_2"):
        return g.does_not_apply()
    return g.must_be_given("H_rack")


@given_or_computed
def a_rack(g):
    """Mounting distance, axis to rack's back [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    d_1 [mm], m_n [mm], H_rack [mm]
    """
    if not g.given("rack_2"):
        return g.does_not_apply()
    d_1, sum_x, m_n, H_rack = g.read("d_1", "sum_x", "m_n", "H_rack")
    return d_1 / 2.0 + sum_x * m_n + H_rack


@given_or_computed
def travel_per_turn(g):
    """Travel of the rack for one turn of the pinion [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    d_1 [mm]
    """
    if not g.given("rack_2"):
        return g.does_not_apply()
    d_1 = g["d_1"]
    return pi * d_1


@given_or_computed
def h_a_rack(g):
    """Addendum of the rack [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    m_n [mm]
    """
    if not g.given("rack_2"):
        return g.does_not_apply()
    m_n, h_aP_star_2, k_tip_2 = g.read("m_n", "h_aP_star_2", "k_tip_2")
    return m_n * (h_aP_star_2 + k_tip_2)


@given_or_computed
def h_f_rack(g):
    """Dedendum of the rack, as cut [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    h_fP_2 [mm], m_n [mm]
    """
    if not g.given("rack_2"):
        return g.does_not_apply()
    h_fP_2, x_E_2, m_n = g.read("h_fP_2", "x_E_2", "m_n")
    return h_fP_2 - x_E_2 * m_n


@given_or_computed
def h_Fa_rack(g):
    """Height at which the rack's flank ends, at the tip [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    h_a_rack [mm], h_K_2 [mm]
    """
    if not g.given("rack_2"):
        return g.does_not_apply()
    h_a_rack, h_K_2 = g.read("h_a_rack", "h_K_2")
    return h_a_rack - h_K_2


@given_or_computed
def h_Ff_rack(g):
    """Height at which the rack's flank ends, at the fillet [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    rho_fP_2 [mm], alpha_n [rad], h_f_rack [mm]
    """
    if not g.given("rack_2"):
        return g.does_not_apply()
    rho_fP_2, alpha_n, h_f_rack = g.read("rho_fP_2", "alpha_n", "h_f_rack")
    return rho_fP_2 * (1.0 - sin(alpha_n)) - h_f_rack


def alpha_pr(g):
    """Angle of the protuberance flank [rad].

    ISO 21771:2007, clause unconfirmed. Evidence: interpretation.
    Half the pressure angle is assumed where the tool is not known.
    alpha_n [rad]
    """
    if g.is_given:
        alpha_pr = g.entered()
    else:
        alpha_n = g["alpha_n"]
        alpha_pr = alpha_n / 2.0
    with g.checking(alpha_pr):
        g.require(
            lambda: g["alpha_pr"] < g["alpha_n"],
            otherwise="error",
            quantity="alpha_pr",
            message="The protuberance flank must be steeper than the main flank.",
            clause="ISO 21771:2007, clause unconfirmed",
            limit="alpha_pr < alpha_n",
            reads=("alpha_pr", "alpha_n"),
            jump=("", 0.0, "", ""),
        )
    return alpha_pr


@given_or_computed
def E_tool(g):
    """Half the flat on the tool tip [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    m_n [mm], h_fP [mm], alpha_n [rad], s_pr [mm], rho_fP [mm]
    """
    if not (not g["shaper_cut"]):
        return g.does_not_apply()
    m_n, h_fP, alpha_n, s_pr, rho_fP = g.read("m_n", "h_fP", "alpha_n", "s_pr", "rho_fP")
    return tip_land(s_pr, rho_fP, m_n, h_fP, alpha_n)


@given_or_computed
def rho_rack(g):
    """Radius of curvature at the end of the tool's straight flank [mm].

    ISO 21771:2007, 7.6, Formula (128). Evidence: secondary.
    d [mm], alpha_t [rad], h_fP [mm], m_n [mm], rho_fP [mm], alpha_n [rad]
    """
    if not (not g["shaper_cut"]):
        return g.does_not_apply()
    d, alpha_t, h_fP, m_n, rho_fP, alpha_n, x_E = g.read(
        "d", "alpha_t", "h_fP", "m_n", "rho_fP", "alpha_n", "x_E"
    )
    return rack_curvature(x_E, d, alpha_t, h_fP, m_n, rho_fP, alpha_n)


@given_or_computed
def rho_rack_nominal(g):
    """Radius of curvature at the end of the tool's straight flank, nominal [mm].

    ISO 21771:2007, 7.6, Formula (128). Evidence: secondary.
    d [mm], alpha_t [rad], h_fP [mm], m_n [mm], rho_fP [mm], alpha_n [rad]
    """
    if not (not g["shaper_cut"]):
        return g.does_not_apply()
    d, alpha_t, h_fP, m_n, rho_fP, alpha_n, x = g.read(
        "d", "alpha_t", "h_fP", "m_n", "rho_fP", "alpha_n", "x"
    )
    return rack_curvature(x, d, alpha_t, h_fP, m_n, rho_fP, alpha_n)


@given_or_computed
def x_E_min(g):
    """Least generating profile shift coefficient without undercut [1].

    ISO 21771:2007, 7.7, Formula (135). Evidence: secondary.
    rho_rack [mm], alpha_t [rad], m_n [mm]
    """
    if not (not g["shaper_cut"]):
        return g.does_not_apply()
    x_E, rho_rack, alpha_t, m_n = g.read("x_E", "rho_rack", "alpha_t", "m_n")
    return x_E - rho_rack * sin(alpha_t) / m_n


@given_or_computed
def undercut_limit(g):
    """Radius of curvature below which the flank counts as undercut [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: interpretation.
    A slighter undercut moves the form circle by under a millionth of a module, and is
    neglected.
    m_n [mm]
    """
    m_n = g["m_n"]
    return -0.001 * m_n


@given_or_computed
def tau_end(g):
    """A tool point that no longer cuts the involute [rad].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    s_pr [mm], m_n [mm], alpha_n [rad], alpha_pr [rad], h_fP [mm]
    """
    if not (not g["shaper_cut"]):
        return g.does_not_apply()
    if g["s_pr"] <= 1e-6 * g["m_n"]:
        g.case(1)
        alpha_n = g["alpha_n"]
        return alpha_n
    if g["s_pr"] > 1e-6 * g["m_n"]:
        g.case(2)
        alpha_pr, s_pr, alpha_n, h_fP, m_n = g.read("alpha_pr", "s_pr", "alpha_n", "h_fP", "m_n")
        return alpha_pr - (s_pr / sin(alpha_n - alpha_pr) + h_fP) / m_n
    return no_case()


@given_or_computed
def tau_Ff(g):
    """Tool point that cuts the start of the involute [rad].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    h_fP [mm], rho_fP [mm], m_n [mm], alpha_pr [rad], beta [rad], d [mm], E_tool [mm], alpha_n
    [rad], alpha_t [rad], d_b [mm], tau_end [rad], rho_rack [mm]
    """
    if not (not g["shaper_cut"] and g["rho_rack"] < g["undercut_limit"] and g["s_pr"] <= 1e-6 * g["m_n"]):
        return g.does_not_apply()
    h_fP, rho_fP, m_n, alpha_pr, beta, d, E_tool, alpha_n, z, alpha_t, d_b, x_E, tau_end, rho_rack = g.read(
        "h_fP", "rho_fP", "m_n", "alpha_pr", "beta", "d", "E_tool", "alpha_n", "z", "alpha_t",
        "d_b", "x_E", "tau_end", "rho_rack"
    )
    return solve(
        lambda tau_Ff: overcut(tau_Ff, x_E, h_fP, rho_fP, m_n, alpha_pr, beta, d, E_tool, alpha_n, z, alpha_t, d_b) - 0.0,
        between=(tau_end, search_start(rho_rack, alpha_n)),
    )


@given_or_computed
def tau_rounding(g):
    """First crossing of the involute from the side of the tip rounding [rad].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    h_fP [mm], rho_fP [mm], m_n [mm], alpha_pr [rad], beta [rad], d [mm], E_tool [mm], alpha_n
    [rad], alpha_t [rad], d_b [mm], rho_rack [mm], tau_end [rad]
    """
    if not (not g["shaper_cut"] and g["s_pr"] > 1e-6 * g["m_n"]):
        return g.does_not_apply()
    h_fP, rho_fP, m_n, alpha_pr, beta, d, E_tool, alpha_n, z, alpha_t, d_b, x_E, rho_rack, tau_end = g.read(
        "h_fP", "rho_fP", "m_n", "alpha_pr", "beta", "d", "E_tool", "alpha_n", "z", "alpha_t",
        "d_b", "x_E", "rho_rack", "tau_end"
    )
    return solve(
        lambda tau_rounding: overcut(tau_rounding, x_E, h_fP, rho_fP, m_n, alpha_pr, beta, d, E_tool, alpha_n, z, alpha_t, d_b) - 0.0,
        between=(search_start(rho_rack, alpha_n), tau_end),
        scan=100,
    )


@given_or_computed
def tau_flank(g):
    """First crossing of the involute from the side of the protuberance flank [rad].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    h_fP [mm], rho_fP [mm], m_n [mm], alpha_pr [rad], beta [rad], d [mm], E_tool [mm], alpha_n
    [rad], alpha_t [rad], d_b [mm], tau_end [rad], rho_rack [mm]
    """
    if not (not g["shaper_cut"] and g["s_pr"] > 1e-6 * g["m_n"]):
        return g.does_not_apply()
    h_fP, rho_fP, m_n, alpha_pr, beta, d, E_tool, alpha_n, z, alpha_t, d_b, x_E, tau_end, rho_rack = g.read(
        "h_fP", "rho_fP", "m_n", "alpha_pr", "beta", "d", "E_tool", "alpha_n", "z", "alpha_t",
        "d_b", "x_E", "tau_end", "rho_rack"
    )
    return solve(
        lambda tau_flank: overcut(tau_flank, x_E, h_fP, rho_fP, m_n, alpha_pr, beta, d, E_tool, alpha_n, z, alpha_t, d_b) - 0.0,
        between=(tau_end, search_start(rho_rack, alpha_n)),
        scan=100,
    )


@given_or_computed
def tau_Ff_nominal(g):
    """Tool point that cuts the start of the involute, nominal [rad].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    h_fP [mm], rho_fP [mm], m_n [mm], alpha_pr [rad], beta [rad], d [mm], E_tool [mm], alpha_n
    [rad], alpha_t [rad], d_b [mm], tau_end [rad], rho_rack_nominal [mm]
    """
    if not (not g["shaper_cut"] and g["rho_rack_nominal"] < g["undercut_limit"] and g["s_pr"] <= 1e-6 * g["m_n"]):
        return g.does_not_apply()
    h_fP, rho_fP, m_n, alpha_pr, beta, d, E_tool, alpha_n, z, alpha_t, d_b, x, tau_end, rho_rack_nominal = g.read(
        "h_fP", "rho_fP", "m_n", "alpha_pr", "beta", "d", "E_tool", "alpha_n", "z", "alpha_t",
        "d_b", "x", "tau_end", "rho_rack_nominal"
    )
    return solve(
        lambda tau_Ff_nominal: overcut(tau_Ff_nominal, x, h_fP, rho_fP, m_n, alpha_pr, beta, d, E_tool, alpha_n, z, alpha_t, d_b) - 0.0,
        between=(tau_end, search_start(rho_rack_nominal, alpha_n)),
    )


@given_or_computed
def tau_rounding_nominal(g):
    """First crossing of the involute from the side of the tip rounding, nominal [rad].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    h_fP [mm], rho_fP [mm], m_n [mm], alpha_pr [rad], beta [rad], d [mm], E_tool [mm], alpha_n
    [rad], alpha_t [rad], d_b [mm], rho_rack_nominal [mm], tau_end [rad]
    """
    if not (not g["shaper_cut"] and g["s_pr"] > 1e-6 * g["m_n"]):
        return g.does_not_apply()
    h_fP, rho_fP, m_n, alpha_pr, beta, d, E_tool, alpha_n, z, alpha_t, d_b, x, rho_rack_nominal, tau_end = g.read(
        "h_fP", "rho_fP", "m_n", "alpha_pr", "beta", "d", "E_tool", "alpha_n", "z", "alpha_t",
        "d_b", "x", "rho_rack_nominal", "tau_end"
    )
    return solve(
        lambda tau_rounding_nominal: overcut(tau_rounding_nominal, x, h_fP, rho_fP, m_n, alpha_pr, beta, d, E_tool, alpha_n, z, alpha_t, d_b) - 0.0,
        between=(search_start(rho_rack_nominal, alpha_n), tau_end),
        scan=100,
    )


@given_or_computed
def tau_flank_nominal(g):
    """First crossing of the involute from the side of the protuberance flank, nominal [rad].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    h_fP [mm], rho_fP [mm], m_n [mm], alpha_pr [rad], beta [rad], d [mm], E_tool [mm], alpha_n
    [rad], alpha_t [rad], d_b [mm], tau_end [rad], rho_rack_nominal [mm]
    """
    if not (not g["shaper_cut"] and g["s_pr"] > 1e-6 * g["m_n"]):
        return g.does_not_apply()
    h_fP, rho_fP, m_n, alpha_pr, beta, d, E_tool, alpha_n, z, alpha_t, d_b, x, tau_end, rho_rack_nominal = g.read(
        "h_fP", "rho_fP", "m_n", "alpha_pr", "beta", "d", "E_tool", "alpha_n", "z", "alpha_t",
        "d_b", "x", "tau_end", "rho_rack_nominal"
    )
    return solve(
        lambda tau_flank_nominal: overcut(tau_flank_nominal, x, h_fP, rho_fP, m_n, alpha_pr, beta, d, E_tool, alpha_n, z, alpha_t, d_b) - 0.0,
        between=(tau_end, search_start(rho_rack_nominal, alpha_n)),
        scan=100,
    )


def z_0(g):
    """Number of teeth of the shaper cutter [1]."""
    if g.is_given:
        z_0 = g.entered()
    else:
        return g.must_be_given("z_0")
    with g.checking(z_0):
        g.require(
            lambda: g["z_0"] < fabs(g["z"]),
            when=lambda: g["z"] < 0.0,
            otherwise="error",
            quantity="z_0",
            message="The shaper cutter must have fewer teeth than the ring.",
            clause="ISO 21771:2007, clause unconfirmed",
            limit="z_0 < |z|",
            reads=("z_0", "z"),
            jump=("", 0.0, "", ""),
        )
    return z_0


@given_or_computed
def x_0(g):
    """Profile shift coefficient of the shaper cutter [1]."""
    return g.default(0.0)


@given_or_computed
def shaper_cut(g):
    """The gear is cut by a shaper cutter.

    ISO 6336-3:2019, 6.2.5. Evidence: secondary.
    """
    return not g.given("rack") and (g.given("z_0") or g.member == 2.0 and g["z"] < 0.0)


@given_or_computed
def alpha_w0(g):
    """Transverse pressure angle between cutter and gear [rad].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    alpha_t [rad], alpha_n [rad]
    """
    if not g["shaper_cut"]:
        return g.does_not_apply()
    with g.checking():
        g.require(
            lambda: cutting_involute(g["x_E"], g["alpha_t"], g["alpha_n"], g["x_0"], g["z"], g["z_0"]) > 0.0,
            otherwise="error",
            quantity="alpha_w0",
            message="This shaper cutter cannot generate the gear; check z_0, x_0 and the profile shift.",
            clause="ISO 21771:2007, clause unconfirmed",
            limit="the pressure angle in cutting is above 0",
            reads=("alpha_t", "alpha_n", "x_0", "z", "z_0", "x_E"),
            jump=("", 0.0, "", ""),
        )
    alpha_t, alpha_n, x_0, z, z_0, x_E = g.read("alpha_t", "alpha_n", "x_0", "z", "z_0", "x_E")
    return solve(
        lambda alpha_w0: inv(alpha_w0) - cutting_involute(x_E, alpha_t, alpha_n, x_0, z, z_0),
        between=(0.0, 89.0 * deg),
        slope=lambda alpha_w0: tan(alpha_w0)**2.0,
        start=alpha_t,
    )


@given_or_computed
def alpha_w0_nominal(g):
    """Transverse pressure angle between cutter and gear, nominal [rad].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    alpha_t [rad], alpha_n [rad]
    """
    if not g["shaper_cut"]:
        return g.does_not_apply()
    with g.checking():
        g.require(
            lambda: cutting_involute(g["x"], g["alpha_t"], g["alpha_n"], g["x_0"], g["z"], g["z_0"]) > 0.0,
            otherwise="error",
            quantity="alpha_w0_nominal",
            message="This shaper cutter cannot generate the gear; check z_0, x_0 and the profile shift.",
            clause="ISO 21771:2007, clause unconfirmed",
            limit="the pressure angle in cutting is above 0",
            reads=("alpha_t", "alpha_n", "x_0", "z", "z_0", "x"),
            jump=("", 0.0, "", ""),
        )
    alpha_t, alpha_n, x_0, z, z_0, x = g.read("alpha_t", "alpha_n", "x_0", "z", "z_0", "x")
    return solve(
        lambda alpha_w0_nominal: inv(alpha_w0_nominal) - cutting_involute(x, alpha_t, alpha_n, x_0, z, z_0),
        between=(0.0, 89.0 * deg),
        slope=lambda alpha_w0_nominal: tan(alpha_w0_nominal)**2.0,
        start=alpha_t,
    )


@given_or_computed
def h_aP0_star(g):
    """Addendum of the shaper cutter, in modules [1].

    ISO 21771:2007, clause unconfirmed. Evidence: interpretation.
    Where the cutter is not known, its addendum is the one that cuts the nominal root circle.
    m_t [mm], alpha_t [rad], alpha_w0_nominal [rad], d_f_nominal [mm], m_n [mm]
    """
    if not g["shaper_cut"]:
        return g.does_not_apply()
    z, z_0, m_t, alpha_t, alpha_w0_nominal, d_f_nominal, m_n, x_0 = g.read(
        "z", "z_0", "m_t", "alpha_t", "alpha_w0_nominal", "d_f_nominal", "m_n", "x_0"
    )
    return (cutting_distance(alpha_w0_nominal, z, z_0, m_t, alpha_t) - d_f_nominal / 2.0 - z_0 * m_t / 2.0) / m_n - x_0


@given_or_computed
def rho_aP0_star(g):
    """Tip radius of the shaper cutter, in modules [1].

    ISO 21771:2007, clause unconfirmed. Evidence: interpretation.
    Where the cutter is not known, its tip radius is the root radius of the basic rack.
    """
    if not g["shaper_cut"]:
        return g.does_not_apply()
    rho_fP_star = g["rho_fP_star"]
    return rho_fP_star


@given_or_computed
def rho_a0(g):
    """Tip radius of the shaper cutter [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    m_n [mm]
    """
    if not g["shaper_cut"]:
        return g.does_not_apply()
    rho_aP0_star, m_n = g.read("rho_aP0_star", "m_n")
    return rho_aP0_star * m_n


@given_or_computed
def r_a0(g):
    """Outside radius of the shaper cutter [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    m_t [mm], m_n [mm]
    """
    if not g["shaper_cut"]:
        return g.does_not_apply()
    z_0, m_t, x_0, h_aP0_star, m_n = g.read("z_0", "m_t", "x_0", "h_aP0_star", "m_n")
    return z_0 * m_t / 2.0 + (x_0 + h_aP0_star) * m_n


@given_or_computed
def rho_0(g):
    """Radius of curvature at the end of the cutter's involute [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    r_a0 [mm], rho_a0 [mm], m_t [mm], alpha_t [rad]
    """
    if not g["shaper_cut"]:
        return g.does_not_apply()
    with g.checking():
        g.require(
            lambda: g["r_a0"] - g["rho_a0"] >= g["z_0"] * g["m_t"] * cos(g["alpha_t"]) / 2.0,
            otherwise="error",
            quantity="rho_0",
            message="The shaper cutter's tip rounding lies inside its base circle; check z_0 and x_0.",
            clause="ISO 21771:2007, clause unconfirmed",
            limit="r_a0 - rho_a0 >= z_0*m_t*cos(alpha_t)/2",
            reads=("r_a0", "rho_a0", "z_0", "m_t", "alpha_t"),
            jump=("", 0.0, "", ""),
        )
    r_a0, rho_a0, z_0, m_t, alpha_t = g.read("r_a0", "rho_a0", "z_0", "m_t", "alpha_t")
    return sqrt((r_a0 - rho_a0)**2.0 - (z_0 * m_t * cos(alpha_t) / 2.0)**2.0) + rho_a0


def rho_shaper(g):
    """Radius of curvature that the end of the cutter's involute generates [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    m_t [mm], alpha_t [rad], alpha_w0 [rad], rho_0 [mm]
    """
    if g.is_given:
        rho_shaper = g.entered()
    else:
        if not g["shaper_cut"]:
            return g.does_not_apply()
        z, z_0, m_t, alpha_t, alpha_w0, rho_0 = g.read(
            "z", "z_0", "m_t", "alpha_t", "alpha_w0", "rho_0"
        )
        rho_shaper = cutting_distance(alpha_w0, z, z_0, m_t, alpha_t) * sin(alpha_w0) - rho_0
    with g.checking(rho_shaper):
        g.require(
            lambda: g["rho_shaper"] >= 0.0,
            when=lambda: g["z"] > 0.0,
            otherwise="warning",
            quantity="rho_shaper",
            message="The shaper cutter undercuts the tooth. That is not covered: the involute is taken to reach the base circle, so the contact ratio may be too high.",
            clause="ISO 21771:2007, clause unconfirmed",
            limit="rho_shaper >= 0",
            reads=("rho_shaper",),
            kind="outside",
            jump=("", 0.0, "", ""),
        )
    return rho_shaper


def d_Ff(g):
    """Root form diameter, as generated [mm].

    ISO 21771:2007, 7.6. Evidence: secondary.
    rho_shaper [mm], d_b [mm], s_pr [mm], m_n [mm], h_fP [mm], rho_fP [mm], alpha_pr [rad], beta
    [rad], d [mm], tau_rounding [rad], tau_flank [rad], rho_rack [mm], undercut_limit [mm],
    tau_Ff [rad]
    """
    if g.is_given:
        d_Ff = g.entered()
        return min(d_Ff, sign(g["z"]) * d_Ff)
    if g["shaper_cut"] and g["z"] > 0.0 and g["rho_shaper"] < 0.0:
        g.case(1)
        d_b = g["d_b"]
        return d_b
    if g["shaper_cut"]:
        g.case(2)
        rho_shaper, d_b = g.read("rho_shaper", "d_b")
        return diameter_at(rho_shaper, d_b)
    if g["s_pr"] > 1e-6 * g["m_n"]:
        g.case(3)
        d_b, h_fP, rho_fP, m_n, alpha_pr, beta, d, tau_rounding, x_E, tau_flank = g.read(
            "d_b", "h_fP", "rho_fP", "m_n", "alpha_pr", "beta", "d", "tau_rounding", "x_E", "tau_flank"
        )
        return max(d_b, 2.0 * cut_radius(tau_rounding, x_E, h_fP, rho_fP, m_n, alpha_pr, beta, d), 2.0 * cut_radius(tau_flank, x_E, h_fP, rho_fP, m_n, alpha_pr, beta, d))
    if g["rho_rack"] < g["undercut_limit"]:
        g.case(4)
        d_b, h_fP, rho_fP, m_n, alpha_pr, beta, d, tau_Ff, x_E = g.read(
            "d_b", "h_fP", "rho_fP", "m_n", "alpha_pr", "beta", "d", "tau_Ff", "x_E"
        )
        return max(d_b, 2.0 * cut_radius(tau_Ff, x_E, h_fP, rho_fP, m_n, alpha_pr, beta, d))
    g.case(5)  # Formula (128)
    rho_rack, d_b = g.read("rho_rack", "d_b")
    return diameter_at(rho_rack, d_b)


@given_or_computed
def d_Ff_nominal(g):
    """Root form diameter, nominal [mm].

    ISO 21771:2007, 7.6. Evidence: secondary.
    m_t [mm], alpha_t [rad], alpha_w0_nominal [rad], rho_0 [mm], d_b [mm], s_pr [mm], m_n [mm],
    h_fP [mm], rho_fP [mm], alpha_pr [rad], beta [rad], d [mm], tau_rounding_nominal [rad],
    tau_flank_nominal [rad], rho_rack_nominal [mm], undercut_limit [mm], tau_Ff_nominal [rad]
    """
    if g["shaper_cut"]:
        g.case(1)
        z, z_0, m_t, alpha_t, alpha_w0_nominal, rho_0, d_b = g.read(
            "z", "z_0", "m_t", "alpha_t", "alpha_w0_nominal", "rho_0", "d_b"
        )
        return diameter_at(cutting_distance(alpha_w0_nominal, z, z_0, m_t, alpha_t) * sin(alpha_w0_nominal) - rho_0, d_b)
    if g["s_pr"] > 1e-6 * g["m_n"]:
        g.case(2)
        d_b, h_fP, rho_fP, m_n, alpha_pr, beta, d, tau_rounding_nominal, x, tau_flank_nominal = g.read(
            "d_b", "h_fP", "rho_fP", "m_n", "alpha_pr", "beta", "d", "tau_rounding_nominal", "x",
            "tau_flank_nominal"
        )
        return max(d_b, 2.0 * cut_radius(tau_rounding_nominal, x, h_fP, rho_fP, m_n, alpha_pr, beta, d), 2.0 * cut_radius(tau_flank_nominal, x, h_fP, rho_fP, m_n, alpha_pr, beta, d))
    if g["rho_rack_nominal"] < g["undercut_limit"]:
        g.case(3)
        d_b, h_fP, rho_fP, m_n, alpha_pr, beta, d, tau_Ff_nominal, x = g.read(
            "d_b", "h_fP", "rho_fP", "m_n", "alpha_pr", "beta", "d", "tau_Ff_nominal", "x"
        )
        return max(d_b, 2.0 * cut_radius(tau_Ff_nominal, x, h_fP, rho_fP, m_n, alpha_pr, beta, d))
    g.case(4)  # Formula (128)
    rho_rack_nominal, d_b = g.read("rho_rack_nominal", "d_b")
    return diameter_at(rho_rack_nominal, d_b)


@given_or_computed
def g_T(g):
    """Length of the line of action between the base circles [mm].

    ISO 21771:2007, 5.4.5.3, Formula (87). Evidence: secondary.
    a [mm], alpha_wt [rad]
    """
    a, alpha_wt = g.read("a", "alpha_wt")
    return a * sin(alpha_wt)


@given_or_computed
def rho_Fa(g):
    """Radius of curvature at the tip form circle [mm].

    ISO 21771:2007, 4.3.8, Formula (17). Evidence: secondary.
    d_Fa [mm], d_b [mm]
    """
    d_Fa, d_b = g.read("d_Fa", "d_b")
    return curvature_at(d_Fa, d_b)


@given_or_computed
def rho_Ff(g):
    """Radius of curvature at the root form circle [mm].

    ISO 21771:2007, 4.3.8, Formula (17). Evidence: secondary.
    d_Ff [mm], d_b [mm]
    """
    z, d_Ff, d_b = g.read("z", "d_Ff", "d_b")
    return sign(z) * sqrt(max(0.0, d_Ff**2.0 - d_b**2.0)) / 2.0


@given_or_computed
def rho_Nf(g):
    """Radius of curvature at the start of the active profile [mm].

    ISO 21771:2007, 5.4.1, Formula (64) to (67). Evidence: secondary.
    d_1 [mm], alpha_t [rad], m_n [mm], h_Fa_rack [mm], rho_Ff [mm], d_Nf [mm], d_b [mm], g_T
    [mm], rho_Fa [mm]
    """
    if g.member == 1.0 and g.given("rack_2") and not g.given("d_Nf"):
        g.case(1)
        with g.checking():
            g.require(
                lambda: rack_contact(g["h_Fa_rack"] - 0.001 * g["m_n"], g["d_1"], g["alpha_t"], g["sum_x"], g["m_n"]) >= g["rho_Ff"],
                otherwise="warning",
                quantity="rho_Nf",
                message="The rack's tip reaches below the form circle, which shortens the path of contact. Without undercut the tip strikes the fillet (interference); with it, the formulas for Z_B and Z_D are not valid.",
                clause="ISO 6336-2:2019, 6.3",
                limit="",
                reads=("d_1", "alpha_t", "sum_x", "m_n", "h_Fa_rack", "rho_Ff"),
                kind="outside",
                jump=("", 0.0, "", ""),
            )
        d_1, alpha_t, sum_x, m_n, h_Fa_rack, rho_Ff = g.read(
            "d_1", "alpha_t", "sum_x", "m_n", "h_Fa_rack", "rho_Ff"
        )
        return max(rack_contact(h_Fa_rack, d_1, alpha_t, sum_x, m_n), rho_Ff)
    if g.given("d_Nf"):
        g.case(2)
        with g.checking():
            g.require(
                lambda: g["d_Nf"] / g["d_b"] >= 1.0,
                otherwise="error",
                quantity="rho_Nf",
                message="The active root diameter lies inside the base circle.",
                clause="ISO 21771:2007, 5.4.1, Formula (64) to (67)",
                limit="d_Nf/d_b >= 1",
                reads=("d_Nf", "d_b"),
                jump=("", 0.0, "", ""),
            )
        d_Nf, d_b = g.read("d_Nf", "d_b")
        return curvature_at(d_Nf, d_b)
    g.case(3)
    with g.checking():
        g.require(
            lambda: g["g_T"] - g["mate(rho_Fa)"] >= g["rho_Ff"],
            otherwise="warning",
            quantity="rho_Nf",
            message="The mate's tip reaches below the form circle, which shortens the path of contact. Without undercut the tip strikes the fillet (interference); with it, Formulae (17) and (18) for Z_B and Z_D are not valid.",
            clause="ISO 6336-2:2019, 6.3",
            limit="{g_T} - {mate(rho_Fa)} >= {rho_Ff}",
            reads=("g_T", "mate(rho_Fa)", "rho_Ff"),
            kind="outside",
            jump=("", 0.0, "", ""),
        )
    g_T, mate_rho_Fa, rho_Ff = g.read("g_T", "mate(rho_Fa)", "rho_Ff")
    return max(g_T - mate_rho_Fa, rho_Ff)


@given_or_computed
def rho_Na(g):
    """Radius of curvature at the end of the active profile [mm].

    ISO 21771:2007, 5.4.1, Formula (68), (69). Evidence: secondary.
    rho_Fa [mm], d_1 [mm], alpha_t [rad], m_n [mm], h_Ff_rack [mm], d_Na [mm], d_b [mm], g_T
    [mm], rho_Nf [mm]
    """
    if g.member == 1.0 and g.given("rack_2") and not g.given("d_Na"):
        g.case(1)
        with g.checking():
            g.require(
                lambda: g["rho_Fa"] <= rack_contact(g["h_Ff_rack"] - 0.001 * g["m_n"], g["d_1"], g["alpha_t"], g["sum_x"], g["m_n"]),
                otherwise="warning",
                quantity="rho_Na",
                message="Its tip reaches below the rack's straight flank and strikes the fillet (interference), which shortens the path of contact.",
                clause="ISO 6336-2:2019, 6.3",
                limit="",
                reads=("rho_Fa", "d_1", "alpha_t", "sum_x", "m_n", "h_Ff_rack"),
                kind="outside",
                jump=("", 0.0, "", ""),
            )
        rho_Fa, d_1, alpha_t, sum_x, m_n, h_Ff_rack = g.read(
            "rho_Fa", "d_1", "alpha_t", "sum_x", "m_n", "h_Ff_rack"
        )
        return min(rho_Fa, rack_contact(h_Ff_rack, d_1, alpha_t, sum_x, m_n))
    if g.given("d_Na"):
        g.case(2)
        with g.checking():
            g.require(
                lambda: g["d_Na"] / g["d_b"] >= 1.0,
                otherwise="error",
                quantity="rho_Na",
                message="The active tip diameter lies inside the base circle.",
                clause="ISO 21771:2007, 5.4.1, Formula (68), (69)",
                limit="d_Na/d_b >= 1",
                reads=("d_Na", "d_b"),
                jump=("", 0.0, "", ""),
            )
        d_Na, d_b = g.read("d_Na", "d_b")
        return curvature_at(d_Na, d_b)
    g.case(3)
    g_T, mate_rho_Nf = g.read("g_T", "mate(rho_Nf)")
    return g_T - mate_rho_Nf


def d_Nf(g):
    """Active root diameter [mm].

    ISO 21771:2007, 5.4.1, Formula (64) to (67). Evidence: secondary.
    rho_Nf [mm], d_b [mm]
    """
    if g.is_given:
        d_Nf = g.entered()
        return min(d_Nf, sign(g["z"]) * d_Nf)
    rho_Nf, d_b = g.read("rho_Nf", "d_b")
    return diameter_at(rho_Nf, d_b)


def d_Na(g):
    """Active tip diameter [mm].

    ISO 21771:2007, 5.4.1, Formula (68), (69). Evidence: secondary.
    rho_Na [mm], d_b [mm]
    """
    if g.is_given:
        d_Na = g.entered()
        return min(d_Na, sign(g["z"]) * d_Na)
    rho_Na, d_b = g.read("rho_Na", "d_b")
    return diameter_at(rho_Na, d_b)


@given_or_computed
def g_alpha(g):
    """Length of the path of contact [mm].

    ISO 21771:2007, 5.4.5.2, Formula (77). Evidence: secondary.
    rho_Na_1 [mm], rho_Nf_1 [mm], rho_Na_2 [mm], g_T [mm]
    """
    if g.given("rack_2"):
        g.case(1)
        rho_Na_1, rho_Nf_1 = g.read("rho_Na_1", "rho_Nf_1")
        return rho_Na_1 - rho_Nf_1
    g.case(2)
    rho_Na_1, rho_Na_2, g_T = g.read("rho_Na_1", "rho_Na_2", "g_T")
    return rho_Na_1 + rho_Na_2 - g_T


def epsilon_alpha(g):
    """Transverse contact ratio [1].

    ISO 21771:2007, 5.4.7.1, Formula (90). Evidence: secondary.
    g_alpha [mm], p_bt [mm]
    """
    if g.is_given:
        epsilon_alpha = g.entered()
    else:
        g_alpha, p_bt = g.read("g_alpha", "p_bt")
        epsilon_alpha = g_alpha / p_bt
    with g.checking(epsilon_alpha):
        g.require(
            lambda: g["epsilon_alpha"] > 1.0,
            otherwise="error",
            quantity="epsilon_alpha",
            message="The transverse contact ratio is outside the scope of the rating, whatever the overlap.",
            clause="ISO 6336-2:2019, 5.1",
            limit="epsilon_alpha > 1",
            reads=("epsilon_alpha",),
            jump=("", 0.0, "", ""),
        )
    return epsilon_alpha


@given_or_computed
def epsilon_beta(g):
    """Overlap ratio, of one helix [1].

    ISO 6336-2:2019, 8.3.2, Formula (40). Evidence: text.
    b_B [mm], beta [rad], m_n [mm]
    """
    b_B, beta, m_n = g.read("b_B", "beta", "m_n")
    return b_B * sin(beta) / (pi * m_n)


@given_or_computed
def epsilon_gamma(g):
    """Total contact ratio [1].

    ISO 21771:2007, 5.4.7.5, Formula (97). Evidence: secondary.
    """
    epsilon_alpha, epsilon_beta = g.read("epsilon_alpha", "epsilon_beta")
    return epsilon_alpha + epsilon_beta


@given_or_computed
def phi_tip(g):
    """Angle by which the pinion's tip clears the ring's tip as they part [rad].

    ISO 21771:2007, clause unconfirmed. Evidence: secondary.
    The condition for trochoid interference, as a calculator after KHK's gear reference has it.
    d_a_2 [mm], d_a_1 [mm], a [mm], alpha_at_1 [rad], alpha_wt [rad], alpha_at_2 [rad]
    """
    if not (g["z_2"] < 0.0):
        return g.does_not_apply()
    d_a_2, d_a_1, a, alpha_at_1, alpha_wt, u, alpha_at_2 = g.read(
        "d_a_2", "d_a_1", "a", "alpha_at_1", "alpha_wt", "u", "alpha_at_2"
    )
    return (acos(clamp((d_a_2**2.0 - d_a_1**2.0 - 4.0 * a**2.0) / (-4.0 * a * d_a_1), -1.0, 1.0)) + inv(alpha_at_1) - inv(alpha_wt)) / fabs(u) + inv(alpha_wt) - inv(alpha_at_2) - acos(clamp((4.0 * a**2.0 + d_a_2**2.0 - d_a_1**2.0) / (4.0 * a * d_a_2), -1.0, 1.0))


@given_or_computed
def j_wt_min(g):
    """Least circumferential backlash [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: interpretation.
    The tooth thickness that the centre distance admits, less that of the thickest teeth, on the
    pitch circle.
    m_t [mm], alpha_n [rad], A_a [mm], alpha_wt [rad], a [mm], a_d [mm]
    """
    if g.given("rack_2"):
        g.case(1)
        m_t, alpha_n, sum_x, x_E_upper_1, x_E_upper_2, A_a, alpha_wt = g.read(
            "m_t", "alpha_n", "sum_x", "x_E_upper_1", "x_E_upper_2", "A_a", "alpha_wt"
        )
        return rack_backlash(x_E_upper_1 + x_E_upper_2, m_t, alpha_n, sum_x) - 2.0 * A_a * tan(alpha_wt)
    if g.given("A_a"):
        g.case(2)
        m_t, alpha_n, sum_x, a, a_d, x_E_upper_1, x_E_upper_2, A_a, alpha_wt = g.read(
            "m_t", "alpha_n", "sum_x", "a", "a_d", "x_E_upper_1", "x_E_upper_2", "A_a", "alpha_wt"
        )
        return backlash_of(x_E_upper_1 + x_E_upper_2, m_t, alpha_n, sum_x, a, a_d) - 2.0 * A_a * tan(alpha_wt)
    g.case(3)
    m_t, alpha_n, sum_x, a, a_d, x_E_upper_1, x_E_upper_2 = g.read(
        "m_t", "alpha_n", "sum_x", "a", "a_d", "x_E_upper_1", "x_E_upper_2"
    )
    return backlash_of(x_E_upper_1 + x_E_upper_2, m_t, alpha_n, sum_x, a, a_d)


@given_or_computed
def c_min(g):
    """Least clearance between the tip and the mate's root [mm].

    ISO 21771:2007, 5.2.7. Evidence: interpretation.
    The mate's thickest tooth has the shallowest root.
    c_tip [mm], m_n [mm], A_a [mm]
    """
    if g.given("A_a"):
        g.case(1)
        c_tip, mate_x_E_upper, mate_x_E, m_n, A_a = g.read(
            "c_tip", "mate(x_E_upper)", "mate(x_E)", "m_n", "A_a"
        )
        return c_tip - (mate_x_E_upper - mate_x_E) * m_n - A_a
    g.case(2)
    c_tip, mate_x_E_upper, mate_x_E, m_n = g.read(
        "c_tip", "mate(x_E_upper)", "mate(x_E)", "m_n"
    )
    return c_tip - (mate_x_E_upper - mate_x_E) * m_n


@given_or_computed
def rho_reach(g):
    """Radius of curvature that the mate's tip reaches [mm].

    ISO 21771:2007, 5.4.1. Evidence: recalled.
    d_1 [mm], alpha_t [rad], m_n [mm], h_Fa_rack [mm], rho_Nf [mm], g_T [mm], rho_Na [mm],
    rho_Fa [mm]
    """
    if g.member == 1.0 and g.given("rack_2") and not g.given("d_Nf"):
        g.case(1)
        d_1, alpha_t, sum_x, m_n, h_Fa_rack = g.read("d_1", "alpha_t", "sum_x", "m_n", "h_Fa_rack")
        return rack_contact(h_Fa_rack, d_1, alpha_t, sum_x, m_n)
    if g.given("d_Nf"):
        g.case(2)
        rho_Nf = g["rho_Nf"]
        return rho_Nf
    if g.given("mate(d_Na)"):
        g.case(3)
        g_T, mate_rho_Na = g.read("g_T", "mate(rho_Na)")
        return g_T - mate_rho_Na
    g.case(4)
    g_T, mate_rho_Fa = g.read("g_T", "mate(rho_Fa)")
    return g_T - mate_rho_Fa


@given_or_computed
def fillet_overrun(g):
    """Depth that the tool's flank lacks to clear the mate's tip, in modules [1].

    ISO 21771:2007, clause unconfirmed. Evidence: interpretation.
    The depth for a rack tool and the thickest tooth. For a shaper cutter it is an estimate.
    h_Ff_rack [mm], m_n [mm], d_1 [mm], alpha_t [rad], rho_Na_1 [mm], rho_Fa_1 [mm], rho_shaper
    [mm], rho_reach [mm], rho_rack [mm]
    """
    if g.given("rack") and g.given("d_Na_1"):
        g.case(1)
        h_Ff_rack, sum_x, m_n, d_1, alpha_t, rho_Na_1, x_E_upper, x_E = g.read(
            "h_Ff_rack", "sum_x", "m_n", "d_1", "alpha_t", "rho_Na_1", "x_E_upper", "x_E"
        )
        return (h_Ff_rack - rack_height(rho_Na_1, sum_x, m_n, d_1, alpha_t)) / m_n + x_E_upper - x_E
    if g.given("rack"):
        g.case(2)
        h_Ff_rack, sum_x, m_n, d_1, alpha_t, rho_Fa_1, x_E_upper, x_E = g.read(
            "h_Ff_rack", "sum_x", "m_n", "d_1", "alpha_t", "rho_Fa_1", "x_E_upper", "x_E"
        )
        return (h_Ff_rack - rack_height(rho_Fa_1, sum_x, m_n, d_1, alpha_t)) / m_n + x_E_upper - x_E
    if g["shaper_cut"]:
        g.case(3)
        rho_shaper, rho_reach, alpha_t, m_n, x_E_upper, x_E = g.read(
            "rho_shaper", "rho_reach", "alpha_t", "m_n", "x_E_upper", "x_E"
        )
        return (rho_shaper - rho_reach) * sin(alpha_t) / m_n + x_E_upper - x_E
    if not g["shaper_cut"]:
        g.case(4)
        rho_rack, rho_reach, alpha_t, m_n, x_E_upper, x_E = g.read(
            "rho_rack", "rho_reach", "alpha_t", "m_n", "x_E_upper", "x_E"
        )
        return (rho_rack - rho_reach) * sin(alpha_t) / m_n + x_E_upper - x_E
    return no_case()


@given_or_computed
def material_grade(g):
    """Steel or iron, with its treatment."""
    return g.must_be_given("material_grade")


@given_or_computed
def HRC_stated(g):
    """Rockwell C hardness that the material's text states [1]."""
    return g.must_be_given("HRC_stated")


@given_or_computed
def HV_stated(g):
    """Vickers hardness that the material's text states [1]."""
    return g.must_be_given("HV_stated")


@given_or_computed
def HB_stated(g):
    """Brinell hardness that the material's text states [1]."""
    return g.must_be_given("HB_stated")


@given_or_computed
def grade_scale(g):
    """Scale of the hardness that the grade supplies.

    ISO 6336-5:2016, clause unconfirmed. Evidence: interpretation.
    A grade supplies a hardness only where the case has none.
    """
    if g.given("material_grade") and (g.given("HRC") or g.given("HV") or g.given("HB") or g.given("HRC_stated") or g.given("HV_stated") or g.given("HB_stated")):
        g.case(1)
        return "none"
    g.case(2)
    material_grade = g["material_grade"]
    return material_grades["scale"](material_grade)


@given_or_computed
def grade_is_tempered(g):
    """The grade is quenched and tempered, with no hard surface.

    ISO 6336-5:2016, clause unconfirmed. Evidence: recalled.
    """
    return g["material_grade"] != "C45E normalized" and g["material"] in {"V", "V(carbon)", "V(cast)"}


@given_or_computed
def material_quality(g):
    """Material quality grade."""
    return g.default("MQ")


@given_or_computed
def nu(g):
    """Poisson's ratio [1]."""
    return g.default(0.3)


def material(g):
    """Material.

    ISO 6336-5:2016, clause unconfirmed. Evidence: secondary.
    """
    if g.is_given:
        material = g.entered()
    elif g.given("material_grade"):
        g.case(1)  # Steel and iron data sheets, clause unconfirmed
        material_grade = g["material_grade"]
        material = material_grades["designation"](material_grade)
    else:
        g.case(2)
        return g.must_be_given("material")
    with g.checking(material):
        g.require(
            lambda: g["material"] == material_grades["designation"](g["material_grade"]),
            when=lambda: g.given("material_grade"),
            otherwise="error",
            quantity="material",
            message="The class {material} contradicts the grade {material_grade}; enter one of them.",
            clause="ISO 6336-5:2016, clause unconfirmed",
            limit="material = material grades designation(material_grade)",
            reads=("material", "material_grade"),
            jump=("", 0.0, "", ""),
        )
    return material


@given_or_computed
def HRC(g):
    """Surface hardness, Rockwell C [1].

    ISO 6336-5:2016, clause unconfirmed. Evidence: secondary.
    """
    if g.given("HRC_stated") and not g.given("HV") and not g.given("HB"):
        g.case(1)
        HRC_stated = g["HRC_stated"]
        return HRC_stated
    if g.given("material_grade") and g["grade_scale"] == "HRC":
        g.case(2)  # Steel and iron data sheets, clause unconfirmed
        material_grade = g["material_grade"]
        return material_grades["hardness"](material_grade)
    g.case(3)
    return g.must_be_given("HRC")


@given_or_computed
def yield_strength(g):
    """Yield point or 0.2 % proof stress [N/mm^2].

    ISO 6336-5:2016, clause unconfirmed. Evidence: secondary.
    tensile_strength [N/mm^2]
    """
    if g.given("material_grade") and g["grade_is_tempered"]:
        g.case(1)
        material_grade, tensile_strength = g.read("material_grade", "tensile_strength")
        return min(material_grades["proof"](material_grade), 0.75 * tensile_strength)
    if g.given("material_grade") and g["material"] != "GG":
        g.case(2)  # Steel and iron data sheets, clause unconfirmed
        material_grade = g["material_grade"]
        return material_grades["proof"](material_grade)
    g.case(3)
    return g.must_be_given("yield_strength")


@given_or_computed
def tensile_strength(g):
    """Tensile strength [N/mm^2].

    ISO 6336-5:2016, clause unconfirmed. Evidence: secondary.
    """
    if g.given("material_grade") and g["grade_is_tempered"]:
        g.case(1)
        HB = g["HB"]
        return 3.38 * HB
    if g.given("material_grade"):
        g.case(2)  # Steel and iron data sheets, clause unconfirmed
        material_grade = g["material_grade"]
        return material_grades["tensile"](material_grade)
    g.case(3)
    return g.default(150.0)


@given_or_computed
def material_class(g):
    """Material designation.

    ISO 6336-2:2019, 11.3, Table 5. Evidence: text.
    """
    if g["material"] in {"St(cast)", "V(cast)", "V(cast carbon)"}:
        g.case(1)
        material = g["material"]
        return material_classes["designation"](material)
    g.case(2)
    material = g["material"]
    return material_classes["designation"](material)


@given_or_computed
def surface_hardened(g):
    """The flanks are surface hardened.

    ISO 6336-2:2019, 13.3. Evidence: interpretation.
    Case hardened, flame or induction hardened and all nitrided gears count as surface hardened.
    """
    return g["material_class"] in {"Eh", "IF", "NT", "NV(nitr)", "NV(nitrocar)"}


@given_or_computed
def E(g):
    """Modulus of elasticity [N/mm^2].

    ISO 6336-2:2019, 7, Table 4. Evidence: text.
    """
    if g["material"] == "GG":
        g.case(1)
        material = g["material"]
        return moduli["modulus"](material)
    if g["material"] in {"V(cast)", "V(cast carbon)"}:
        g.case(2)
        material = g["material"]
        return moduli["modulus"](material)
    g.case(3)
    material = g["material"]
    return moduli["modulus"](material)


@given_or_computed
def density(g):
    """Density [kg/m^3].

    ISO 6336-1:2019, clause unconfirmed. Evidence: secondary.
    """
    if g["material_class"] == "GTS":
        g.case(1)
        return 7300.0
    if g["material_class"] in {"GGG", "GGG(ferr)", "GG"}:
        g.case(2)
        return 7200.0
    g.case(3)
    return g.default(7830.0)


@given_or_computed
def has_hardness(g):
    """The surface hardness is known.

    ISO 6336-5:2016, 5.5. Evidence: secondary.
    """
    return g.given("HV") or g.given("HB") or g.given("HRC") or g.given("material_grade") or g.given("HV_stated") or g.given("HB_stated") or g.given("HRC_stated")


@given_or_computed
def HV(g):
    """Surface hardness, Vickers [1].

    ISO 18265, clause unconfirmed. Evidence: secondary.
    """
    if g.given("HB"):
        g.case(1)
        HB = g["HB"]
        return HB / brinell(1.0)
    if g.given("HRC") or g.given("HRC_stated") or g.given("material_grade") and g["grade_scale"] == "HRC":
        g.case(2)
        with g.checking():
            g.require(
                lambda: 20.3 <= g["HRC"] <= 67.0,
                otherwise="warning",
                quantity="HV",
                message="The hardness is outside the conversion table; its nearest end is used.",
                clause="ISO 18265, clause unconfirmed",
                limit="20.3 <= HRC <= 67",
                reads=("HRC",),
                jump=("", 0.0, "", ""),
            )
        HRC = g["HRC"]
        return rockwell_to_vickers["vickers"](HRC)
    if g.given("HV_stated"):
        g.case(3)
        HV_stated = g["HV_stated"]
        return HV_stated
    if g.given("HB_stated"):
        g.case(4)
        HB_stated = g["HB_stated"]
        return HB_stated / brinell(1.0)
    if g.given("material_grade") and g["grade_scale"] == "HB":
        g.case(5)  # Steel and iron data sheets, clause unconfirmed
        material_grade = g["material_grade"]
        return material_grades["hardness"](material_grade) / brinell(1.0)
    if g.given("material_grade"):
        g.case(6)  # Steel and iron data sheets, clause unconfirmed
        material_grade = g["material_grade"]
        return material_grades["hardness"](material_grade)
    g.case(7)
    return g.must_be_given("HV", "HB", "HRC")


@given_or_computed
def HB(g):
    """Surface hardness, Brinell [1].

    ISO 18265, clause unconfirmed. Evidence: secondary.
    """
    if g.given("material_grade") and g["grade_scale"] == "HB":
        g.case(1)  # Steel and iron data sheets, clause unconfirmed
        material_grade = g["material_grade"]
        return material_grades["hardness"](material_grade)
    g.case(2)
    HV = g["HV"]
    return brinell(HV)


@given_or_computed
def L_h(g):
    """Required life [h]."""
    return g.must_be_given("L_h")


@given_or_computed
def N_M(g):
    """Loaded contacts of one flank per turn [1]."""
    return g.default(1.0)


@given_or_computed
def K_gamma(g):
    """Mesh load factor [1]."""
    return g.default(1.0)


@given_or_computed
def driving_machine(g):
    """Running of the driving machine."""
    return g.must_be_given("driving_machine")


@given_or_computed
def driven_machine(g):
    """Running of the driven machine."""
    return g.must_be_given("driven_machine")


@given_or_computed
def n(g):
    """Rotational speed [1/min].

    ISO 6336-1:2019, 4.2. Evidence: secondary.
    n_1 [1/min], n_2 [1/min], v_rack [m/s], travel_per_turn [mm]
    """
    if g.member == 2.0:
        g.case(1)
        n_1, u = g.read("n_1", "u")
        return n_1 / fabs(u)
    if g.given("n_2"):
        g.case(2)
        n_2, u = g.read("n_2", "u")
        return n_2 * fabs(u)
    if g.given("rack_2") and g.given("v_rack"):
        g.case(3)
        v_rack, travel_per_turn = g.read("v_rack", "travel_per_turn")
        return 60000.0 * v_rack / travel_per_turn
    if g.given("rack_2"):
        g.case(4)
        return g.must_be_given("n_1", "v_rack")
    g.case(5)
    return g.must_be_given("n_1")


@given_or_computed
def T(g):
    """Nominal torque [N*m].

    ISO 6336-1:2019, 4.2. Evidence: secondary.
    T_1 [N*m], n_1 [1/min], P [kW], d_1 [mm], F_t [N], T_2 [N*m]
    """
    if g.member == 2.0:
        g.case(1)
        T_1, u = g.read("T_1", "u")
        return T_1 * fabs(u)
    if g.given("P"):
        g.case(2)
        n_1, P = g.read("n_1", "P")
        return torque_from_power(P, n_1)
    if g.given("F_t"):
        g.case(3)
        d_1, F_t = g.read("d_1", "F_t")
        return torque_from_force(F_t, d_1)
    if g.given("T_2"):
        g.case(4)
        T_2, u = g.read("T_2", "u")
        return T_2 / fabs(u)
    g.case(5)
    return g.must_be_given("T_1", "P", "F_t")


@given_or_computed
def P(g):
    """Nominal power [kW].

    ISO 6336-1:2019, 4.2. Evidence: secondary.
    n_1 [1/min], T_1 [N*m]
    """
    n_1, T_1 = g.read("n_1", "T_1")
    return pi * n_1 * T_1 / 30000.0


@given_or_computed
def F_t(g):
    """Nominal tangential load at the reference circle [N].

    ISO 6336-1:2019, 4.2. Evidence: secondary.
    T_1 [N*m], d_1 [mm]
    """
    T_1, d_1 = g.read("T_1", "d_1")
    return 2000.0 * T_1 / d_1


@given_or_computed
def v(g):
    """Speed at the reference circle [m/s].

    ISO 6336-1:2019, 4.2. Evidence: secondary.
    n_1 [1/min], d_1 [mm]
    """
    n_1, d_1 = g.read("n_1", "d_1")
    return circumferential_speed(d_1, n_1)


@given_or_computed
def v_w(g):
    """Speed at the pitch circle [m/s].

    ISO 6336-1:2019, 4.2. Evidence: secondary.
    n_1 [1/min], d_w_1 [mm]
    """
    n_1, d_w_1 = g.read("n_1", "d_w_1")
    return circumferential_speed(d_w_1, n_1)


@given_or_computed
def N_L(g):
    """Number of load cycles [1].

    ISO 6336-2:2019, 11.1. Evidence: secondary.
    stroke [mm], travel_per_turn [mm], n [1/min], L_h [h]
    """
    if g.given("rack"):
        g.case(1)
        passes, N_M = g.read("passes", "N_M")
        return passes * N_M
    if g.given("rack_2"):
        g.case(2)
        passes, stroke, travel_per_turn, N_M = g.read("passes", "stroke", "travel_per_turn", "N_M")
        return passes * max(stroke / travel_per_turn, 1.0) * N_M
    g.case(3)
    n, L_h, N_M = g.read("n", "L_h", "N_M")
    return 60.0 * n * L_h * N_M


def K_A(g):
    """Application factor [1].

    ISO 6336-1:2019, 5.3.2. Evidence: secondary.
    """
    if g.is_given:
        K_A = g.entered()
    elif g.given("driving_machine") or g.given("driven_machine"):
        g.case(1)
        with g.checking():
            g.require(
                lambda: g["driving_machine"] != "heavy_shocks" or g["driven_machine"] != "heavy_shocks",
                otherwise="warning",
                quantity="K_A",
                message="With heavy shocks on both sides the guide value is only a lower limit.",
                clause="ISO 6336-1:2019, 5.3.2, Table 4",
                limit="driving_machine is not heavy_shocks or driven_machine is not heavy_shocks",
                reads=("driving_machine", "driven_machine"),
                jump=("", 0.0, "", ""),
            )
        driving_machine, driven_machine = g.read("driving_machine", "driven_machine")
        K_A = application_factors["factor"](driving_machine, driven_machine)
    else:
        g.case(2)
        K_A = g.default(1.0)
    with g.checking(K_A):
        g.require(
            lambda: g["K_A"] >= 1.0,
            otherwise="warning",
            quantity="K_A",
            message="An application factor below one rates the pair for less than its nominal load.",
            clause="ISO 6336-1:2019, 5.3.2",
            limit="K_A >= 1",
            reads=("K_A",),
            jump=("", 0.0, "", ""),
        )
    return K_A


def bounds__K_A(g):
    return g["K_A"] >= 1.0


@given_or_computed
def w(g):
    """Specific load [N/mm].

    ISO 6336-1:2019, 6.5.3. Evidence: secondary.
    F_t [N], b_eff [mm]
    """
    F_t, K_A, K_gamma, b_eff = g.read("F_t", "K_A", "K_gamma", "b_eff")
    return F_t * K_A * K_gamma / b_eff


@given_or_computed
def v_rack(g):
    """Speed of the rack [m/s].

    Gear mechanics, clause unconfirmed. Evidence: interpretation.
    The rack rolls on the pinion's reference circle.
    n_1 [1/min], d_1 [mm]
    """
    if not g.given("rack_2"):
        return g.does_not_apply()
    n_1, d_1 = g.read("n_1", "d_1")
    return circumferential_speed(d_1, n_1)


@given_or_computed
def stroke(g):
    """Travel of the rack in one pass [mm].

    Gear mechanics, clause unconfirmed. Evidence: interpretation.
    One turn gives the rack as many cycles as the pinion, which is on the safe side for any
    longer stroke.
    travel_per_turn [mm]
    """
    if not g.given("rack_2"):
        return g.does_not_apply()
    if g.given("passes"):
        g.case(1)
        return g.must_be_given("stroke")
    g.case(2)
    with g.checking():
        g.require(
            lambda: False,
            otherwise="note",
            quantity="stroke",
            message="No stroke is entered, so the rack's teeth see as many load cycles as the pinion's. That is on the safe side unless the stroke is shorter than one turn, {travel_per_turn}.",
            clause="Gear mechanics, clause unconfirmed",
            limit="false",
            reads=(),
            jump=("", 0.0, "", ""),
        )
    travel_per_turn = g["travel_per_turn"]
    return travel_per_turn


@given_or_computed
def passes(g):
    """Number of passes in the required life [1].

    Gear mechanics, clause unconfirmed. Evidence: interpretation.
    The rack moves under load for the whole of L_h.
    n_1 [1/min], L_h [h], travel_per_turn [mm], stroke [mm]
    """
    if not g.given("rack_2"):
        return g.does_not_apply()
    n_1, L_h, travel_per_turn, stroke = g.read("n_1", "L_h", "travel_per_turn", "stroke")
    return 60.0 * n_1 * L_h * travel_per_turn / stroke


@given_or_computed
def oil(g):
    """Oil, by its viscosity grade and base."""
    return g.must_be_given("oil")


@given_or_computed
def Ra_flank(g):
    """Arithmetic mean roughness of the flank [um]."""
    return g.must_be_given("Ra_flank")


@given_or_computed
def Rz_flank(g):
    """Mean peak-to-valley roughness of the flank [um]."""
    return g.must_be_given("Rz_flank")


@given_or_computed
def nu_40(g):
    """Oil viscosity at 40 °C [mm^2/s].

    ISO 3448, clause unconfirmed. Evidence: secondary.
    """
    if g.given("oil"):
        g.case(1)
        oil = g["oil"]
        return oil_grades["at_40"](oil)
    g.case(2)
    return g.must_be_given("nu_40")


@given_or_computed
def theta_oil(g):
    """Oil temperature [degC]."""
    return g.must_be_given("theta_oil")


@given_or_computed
def oil_type(g):
    """Base oil.

    ISO/TS 6336-22:2018, clause unconfirmed. Evidence: secondary.
    """
    if g.given("oil") and oil_grades["base"](g["oil"]) == "mineral":
        g.case(1)
        return "mineral"
    if g.given("oil") and oil_grades["base"](g["oil"]) == "PAO":
        g.case(2)
        return "PAO"
    if g.given("oil") and oil_grades["base"](g["oil"]) == "PAG":
        g.case(3)
        return "PAG"
    if g.given("oil") and oil_grades["base"](g["oil"]) == "synthetic":
        g.case(4)
        return g.must_be_given("oil_type")
    g.case(5)
    return g.default("mineral")


def nu_100(g):
    """Oil viscosity at 100 °C [mm^2/s].

    ISO/TS 6336-22:2018, clause unconfirmed. Evidence: secondary.
    nu_40 [mm^2/s]
    """
    if g.is_given:
        nu_100 = g.entered()
    elif g.given("oil") and g["nu_40"] == oil_grades["at_40"](g["oil"]) and (g["oil_type"] == oil_grades["base"](g["oil"]) or g["oil_type"] == "mineral" and oil_grades["base"](g["oil"]) == "unstated" or g["oil_type"] == "PAO" and oil_grades["base"](g["oil"]) == "synthetic"):
        g.case(1)  # Oil data sheets, clause unconfirmed
        oil = g["oil"]
        nu_100 = oil_grades["at_100"](oil)
    else:
        g.case(2)
        return g.must_be_given("nu_100")
    with g.checking(nu_100):
        g.require(
            lambda: g["nu_100"] < g["nu_40"],
            otherwise="error",
            quantity="nu_100",
            message="An oil is thinner at 100 °C than at 40 °C.",
            clause="ISO/TS 6336-22:2018, clause unconfirmed, Formula (17) to (19)",
            limit="nu_100 < nu_40",
            reads=("nu_100", "nu_40"),
            jump=("", 0.0, "", ""),
        )
    return nu_100


@given_or_computed
def rho_15(g):
    """Oil density at 15 °C [kg/m^3].

    ISO 6336-1 (2019), 11.3. Evidence: secondary.
    nu_40 [mm^2/s]
    """
    if g["oil_type"] == "mineral":
        g.case(1)  # Formula (155)
        nu_40 = g["nu_40"]
        return 43.37 * log10(nu_40) + 805.5
    if g.given("oil") and g["oil_type"] == "PAO":
        g.case(2)  # Oil data sheets, clause unconfirmed
        return 859.0
    if g.given("oil") and g["oil_type"] == "PAG":
        g.case(3)  # Oil data sheets, clause unconfirmed
        return 1059.0
    g.case(4)
    return g.must_be_given("rho_15")


@given_or_computed
def A_nu(g):
    """Slope of the viscosity line [1].

    ISO 6336-1 (2019), 11.2, Formula (151) to (153). Evidence: secondary.
    nu_40 [mm^2/s], nu_100 [mm^2/s]
    """
    nu_40, nu_100 = g.read("nu_40", "nu_100")
    return (viscosity_number(nu_40) - viscosity_number(nu_100)) / log10(313.0 / 373.0)


@given_or_computed
def B_nu(g):
    """Intercept of the viscosity line [1].

    ISO 6336-1 (2019), 11.2, Formula (151) to (153). Evidence: secondary.
    nu_40 [mm^2/s]
    """
    nu_40, A_nu = g.read("nu_40", "A_nu")
    return viscosity_number(nu_40) - A_nu * log10(313.0)


@given_or_computed
def eta_oil(g):
    """Dynamic viscosity at the oil temperature [mPa*s].

    ISO 6336-1 (2019), 11.1, Formula (150). Evidence: secondary.
    rho_15 [kg/m^3], theta_oil [degC]
    """
    with g.checking():
        g.require(
            lambda: g["theta_oil"] <= 140.0,
            otherwise="warning",
            quantity="eta_oil",
            message="The viscosity is extrapolated, and should be confirmed by measurement.",
            clause="ISO/TS 6336-22:2018, clause unconfirmed",
            limit="theta_oil <= 140",
            reads=("theta_oil",),
            jump=("", 0.0, "", ""),
        )
    A_nu, B_nu, rho_15, theta_oil = g.read("A_nu", "B_nu", "rho_15", "theta_oil")
    return 1000.0 * dynamic_viscosity(theta_oil, A_nu, B_nu, rho_15)


@given_or_computed
def X_L(g):
    """Lubricant factor [1].

    ISO/TS 6336-21:2022, clause unconfirmed. Evidence: secondary.
    """
    oil_type = g["oil_type"]
    return oil_factors["factor"](oil_type)


def bounds__X_L(g):
    return g["X_L"] > 0.0


@given_or_computed
def Ra_gear(g):
    """Arithmetic mean roughness of the flank, as made [um].

    ISO 6336-2 (2019), 12.3.2.3.1. Evidence: secondary.
    Ra_flank [um], Rz_flank [um]
    """
    if g.given("Ra_flank"):
        g.case(1)
        Ra_flank = g["Ra_flank"]
        return Ra_flank
    g.case(2)
    Rz_flank = g["Rz_flank"]
    return Rz_flank / peak_to_valley(1.0)


def Ra(g):
    """Mean roughness of both flanks [um].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (3). Evidence: secondary.
    Ra_gear_1 [um], Ra_gear_2 [um]
    """
    if g.is_given:
        Ra = g.entered()
    else:
        Ra_gear_1, Ra_gear_2 = g.read("Ra_gear_1", "Ra_gear_2")
        Ra = (Ra_gear_1 + Ra_gear_2) / 2.0
    with g.checking(Ra):
        g.require(
            lambda: 0.05 <= g["Ra"] <= 3.2,
            otherwise="warning",
            quantity="Ra",
            message="The roughness is outside the range of the friction formulas, which are extended.",
            clause="ISO/TS 6336-22:2018, clause unconfirmed, Formula (3)",
            limit="0.05 <= Ra <= 3.2",
            reads=("Ra",),
            jump=("", 0.0, "", ""),
        )
    return Ra


@given_or_computed
def rho_redC(g):
    """Normal radius of relative curvature at the pitch point [mm].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (3). Evidence: secondary.
    d_1 [mm], alpha_wt [rad], beta_b [rad], a [mm]
    """
    if g.given("rack_2"):
        g.case(1)
        d_1, alpha_wt, beta_b = g.read("d_1", "alpha_wt", "beta_b")
        return d_1 / 2.0 * sin(alpha_wt) / cos(beta_b)
    g.case(2)
    u, a, alpha_wt, beta_b = g.read("u", "a", "alpha_wt", "beta_b")
    return u / (1.0 + u)**2.0 * a * sin(alpha_wt) / cos(beta_b)


@given_or_computed
def X_R(g):
    """Roughness factor [1].

    ISO/TS 6336-21:2022, clause unconfirmed. Evidence: secondary.
    Ra [um], rho_redC [mm]
    """
    Ra, rho_redC = g.read("Ra", "rho_redC")
    return 2.2 * (Ra / rho_redC)**0.25


def bounds__X_R(g):
    return g["X_R"] > 0.0


@given_or_computed
def F_bt(g):
    """Force along the transverse line of action [N].

    Gear mechanics, clause unconfirmed. Evidence: recalled.
    F_t [N], alpha_t [rad]
    """
    F_t, alpha_t = g.read("F_t", "alpha_t")
    return F_t / cos(alpha_t)


@given_or_computed
def F_bn(g):
    """Force normal to the flank [N].

    Gear mechanics, clause unconfirmed. Evidence: recalled.
    F_bt [N], beta_b [rad]
    """
    F_bt, beta_b = g.read("F_bt", "beta_b")
    return F_bt / cos(beta_b)


@given_or_computed
def F_rad(g):
    """Radial force at the reference circle [N].

    Gear mechanics, clause unconfirmed. Evidence: recalled.
    F_t [N], alpha_t [rad]
    """
    F_t, alpha_t = g.read("F_t", "alpha_t")
    return F_t * tan(alpha_t)


@given_or_computed
def F_tw(g):
    """Tangential force on the shaft [N].

    Gear mechanics, clause unconfirmed. Evidence: recalled.
    F_bt [N], alpha_wt [rad]
    """
    F_bt, alpha_wt = g.read("F_bt", "alpha_wt")
    return F_bt * cos(alpha_wt)


@given_or_computed
def F_radw(g):
    """Radial force on the shaft [N].

    Gear mechanics, clause unconfirmed. Evidence: recalled.
    F_bt [N], alpha_wt [rad]
    """
    F_bt, alpha_wt = g.read("F_bt", "alpha_wt")
    return F_bt * sin(alpha_wt)


@given_or_computed
def F_ax(g):
    """Axial force on the shaft [N].

    Gear mechanics, clause unconfirmed. Evidence: recalled.
    F_t [N], beta [rad]
    """
    if not g["double_helical"]:
        g.case(1)
        F_t, beta = g.read("F_t", "beta")
        return F_t * tan(beta)
    if g["double_helical"]:
        g.case(2)
        return 0.0
    return no_case()


@given_or_computed
def M_ax(g):
    """Tilting moment of the axial force [N*m].

    Gear mechanics, clause unconfirmed. Evidence: recalled.
    F_ax [N], d_w [mm]
    """
    F_ax, d_w = g.read("F_ax", "d_w")
    return F_ax * fabs(d_w) / 2000.0


@given_or_computed
def beta_w(g):
    """Working helix angle [rad].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    beta [rad], d_w_1 [mm], d_1 [mm]
    """
    beta, d_w_1, d_1 = g.read("beta", "d_w_1", "d_1")
    return atan(tan(beta) * d_w_1 / d_1)


@given_or_computed
def p_z(g):
    """Lead [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    d [mm], beta [rad]
    """
    if not (g["beta"] > 0.0):
        return g.does_not_apply()
    d, beta = g.read("d", "beta")
    return pi * fabs(d) / tan(beta)


@given_or_computed
def p_x(g):
    """Axial pitch [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    p_n [mm], beta [rad]
    """
    if not (g["beta"] > 0.0):
        return g.does_not_apply()
    p_n, beta = g.read("p_n", "beta")
    return p_n / sin(beta)


@given_or_computed
def L_min(g):
    """Least total length of the lines of contact [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    beta [rad], b_eff [mm], b_B [mm], p_x [mm], beta_b [rad]
    """
    if g["beta"] <= 0.0:
        g.case(1)
        b_eff, epsilon_alpha = g.read("b_eff", "epsilon_alpha")
        return b_eff * floor(epsilon_alpha)
    if g["beta"] > 0.0:
        g.case(2)
        helices, epsilon_alpha, b_B, p_x, epsilon_beta, beta_b = g.read(
            "helices", "epsilon_alpha", "b_B", "p_x", "epsilon_beta", "beta_b"
        )
        return helices * (epsilon_alpha * b_B - p_x * min(mod(epsilon_alpha, 1.0) * mod(epsilon_beta, 1.0), (1.0 - mod(epsilon_alpha, 1.0)) * (1.0 - mod(epsilon_beta, 1.0)))) / cos(beta_b)
    return no_case()


@given_or_computed
def g_a(g):
    """Path from the pitch point to the tip [mm].

    ISO 21771:2007, 5.6. Evidence: secondary.
    d_b_1 [mm], alpha_wt [rad], rho_Nf_1 [mm], rho_Na [mm], d_b [mm]
    """
    if g.given("rack"):
        g.case(1)
        d_b_1, alpha_wt, rho_Nf_1 = g.read("d_b_1", "alpha_wt", "rho_Nf_1")
        return d_b_1 / 2.0 * tan(alpha_wt) - rho_Nf_1
    g.case(2)
    rho_Na, d_b, alpha_wt = g.read("rho_Na", "d_b", "alpha_wt")
    return rho_Na - d_b / 2.0 * tan(alpha_wt)


@given_or_computed
def K_ga(g):
    """Sliding factor at the tip [1].

    ISO 21771:2007, 5.6, Formula (112) to (115). Evidence: secondary.
    g_a [mm], d_w_1 [mm]
    """
    if g.given("rack_2"):
        g.case(1)
        g_a, d_w_1 = g.read("g_a", "d_w_1")
        return 2.0 * g_a / d_w_1
    g.case(2)
    g_a, u, d_w_1 = g.read("g_a", "u", "d_w_1")
    return 2.0 * g_a * (1.0 + 1.0 / u) / d_w_1


@given_or_computed
def v_ga(g):
    """Sliding speed at the tip [m/s].

    ISO 21771:2007, 5.6. Evidence: secondary.
    v_w [m/s]
    """
    K_ga, v_w = g.read("K_ga", "v_w")
    return K_ga * v_w


@given_or_computed
def zeta_a(g):
    """Specific sliding at the tip [1].

    ISO 21771:2007, 5.6, Formula (112) to (115). Evidence: secondary.
    rho_Nf_1 [mm], d_1 [mm], alpha_t [rad], rho_Na [mm], rho_Nf [mm]
    """
    if g.given("rack"):
        g.case(1)
        rho_Nf_1, d_1, alpha_t = g.read("rho_Nf_1", "d_1", "alpha_t")
        return 1.0 - 2.0 * rho_Nf_1 / (d_1 * sin(alpha_t))
    if g.given("rack_2"):
        g.case(2)
        d_1, alpha_t, rho_Na = g.read("d_1", "alpha_t", "rho_Na")
        return 1.0 - d_1 * sin(alpha_t) / (2.0 * rho_Na)
    g.case(3)
    mate_rho_Nf, z, mate_z, rho_Na = g.read("mate(rho_Nf)", "z", "mate(z)", "rho_Na")
    return 1.0 - mate_rho_Nf * z / (mate_z * rho_Na)


def zeta_f(g):
    """Specific sliding at the root [1].

    ISO 21771:2007, 5.6, Formula (112) to (115). Evidence: secondary.
    It has no bound where contact reaches the base circle.
    rho_Na_1 [mm], d_1 [mm], alpha_t [rad], rho_Nf [mm], rho_Na [mm]
    """
    if g.is_given:
        zeta_f = g.entered()
    else:
        if not (g.given("rack") or g["rho_Nf"] / g["z"] > 0.0):
            return g.does_not_apply()
        if g.given("rack"):
            g.case(1)
            rho_Na_1, d_1, alpha_t = g.read("rho_Na_1", "d_1", "alpha_t")
            zeta_f = 1.0 - 2.0 * rho_Na_1 / (d_1 * sin(alpha_t))
        elif g.given("rack_2"):
            g.case(2)
            d_1, alpha_t, rho_Nf = g.read("d_1", "alpha_t", "rho_Nf")
            zeta_f = 1.0 - d_1 * sin(alpha_t) / (2.0 * rho_Nf)
        else:
            g.case(3)
            mate_rho_Na, z, mate_z, rho_Nf = g.read("mate(rho_Na)", "z", "mate(z)", "rho_Nf")
            zeta_f = 1.0 - mate_rho_Na * z / (mate_z * rho_Nf)
    with g.checking(zeta_f):
        g.require(
            lambda: g["zeta_f"] >= -3.0,
            otherwise="warning",
            quantity="zeta_f",
            message="So much sliding at the root is best avoided; raise this gear's profile shift.",
            clause="Gear design practice, clause unconfirmed",
            limit="zeta_f >= -3",
            reads=("zeta_f",),
            jump=("", 0.0, "", ""),
        )
    return zeta_f


@given_or_computed
def zeta_m(g):
    """Mean specific sliding [1].

    ISO 21771:2007, clause unconfirmed. Evidence: interpretation.
    The specific sliding at the two tips, weighted by their parts of the path of contact.
    g_a_1 [mm], g_a_2 [mm], g_alpha [mm]
    """
    zeta_a_1, g_a_1, zeta_a_2, g_a_2, g_alpha = g.read(
        "zeta_a_1", "g_a_1", "zeta_a_2", "g_a_2", "g_alpha"
    )
    return (zeta_a_1 * g_a_1 + zeta_a_2 * g_a_2) / g_alpha


@given_or_computed
def s_n(g):
    """Normal tooth thickness, nominal [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    m_n [mm], alpha_n [rad]
    """
    m_n, alpha_n, x = g.read("m_n", "alpha_n", "x")
    return arc_thickness(x, m_n, alpha_n)


@given_or_computed
def s_n_upper(g):
    """Normal tooth thickness, thickest tooth [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    m_n [mm], alpha_n [rad]
    """
    m_n, alpha_n, x_E_upper = g.read("m_n", "alpha_n", "x_E_upper")
    return arc_thickness(x_E_upper, m_n, alpha_n)


@given_or_computed
def s_n_lower(g):
    """Normal tooth thickness, thinnest tooth [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    m_n [mm], alpha_n [rad]
    """
    m_n, alpha_n, x_E = g.read("m_n", "alpha_n", "x_E")
    return arc_thickness(x_E, m_n, alpha_n)


@given_or_computed
def s_an_upper(g):
    """Greatest tooth thickness at the tip [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    m_n [mm], alpha_n [rad], h_a_rack [mm], alpha_t [rad], d_b [mm], beta [rad], d [mm], d_a
    [mm], A_da [mm]
    """
    with g.checking():
        g.require(
            lambda: (g["d_a"] + g["A_da"]) / g["d_b"] > 1.0,
            otherwise="error",
            quantity="s_an_upper",
            message="The allowance A_da takes the tip inside the base circle.",
            clause="Involute geometry, clause unconfirmed",
            limit="(d_a + A_da)/d_b > 1",
            reads=("d_a", "A_da", "d_b"),
            jump=("", 0.0, "", ""),
        )
    if g.given("rack"):
        g.case(1)
        m_n, alpha_n, h_a_rack, x_E_upper = g.read("m_n", "alpha_n", "h_a_rack", "x_E_upper")
        return rack_thickness(h_a_rack, x_E_upper, m_n, alpha_n)
    g.case(2)
    m_n, alpha_n, z, alpha_t, d_b, beta, d, d_a, A_da, x_E_upper = g.read(
        "m_n", "alpha_n", "z", "alpha_t", "d_b", "beta", "d", "d_a", "A_da", "x_E_upper"
    )
    return thickness_at(d_a + A_da, x_E_upper, m_n, alpha_n, z, alpha_t, d_b, beta, d)


@given_or_computed
def s_an_lower(g):
    """Least tooth thickness at the tip [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    m_n [mm], alpha_n [rad], h_a_rack [mm], alpha_t [rad], d_b [mm], beta [rad], d [mm], d_a
    [mm]
    """
    if g.given("rack"):
        g.case(1)
        m_n, alpha_n, h_a_rack, x_E = g.read("m_n", "alpha_n", "h_a_rack", "x_E")
        return rack_thickness(h_a_rack, x_E, m_n, alpha_n)
    g.case(2)
    m_n, alpha_n, z, alpha_t, d_b, beta, d, d_a, x_E = g.read(
        "m_n", "alpha_n", "z", "alpha_t", "d_b", "beta", "d", "d_a", "x_E"
    )
    return thickness_at(d_a, x_E, m_n, alpha_n, z, alpha_t, d_b, beta, d)


@given_or_computed
def d_chord(g):
    """Diameter of curvature of the normal section [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    d [mm], beta [rad]
    """
    d, beta = g.read("d", "beta")
    return d / cos(beta)**2.0


@given_or_computed
def chord_measurable(g):
    """The chord can be measured.

    Involute geometry, clause unconfirmed. Evidence: recalled.
    h_Ff_rack [mm], h_Fa_rack [mm], d_Ff [mm], d [mm], d_Fa [mm]
    """
    if g.given("rack"):
        g.case(1)
        return g["h_Ff_rack"] < 0.0 < g["h_Fa_rack"]
    g.case(2)
    return g["d_Ff"] < g["d"] < g["d_Fa"]


@given_or_computed
def s_chord(g):
    """Chord, nominal [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    s_n [mm], d_chord [mm], m_n [mm], alpha_n [rad]
    """
    with g.checking():
        g.require(
            lambda: g["d_Ff"] < g["d"] < g["d_Fa"],
            otherwise="warning",
            quantity="s_chord",
            message="The chord cannot be measured, since the reference circle lies off the involute.",
            clause="Involute geometry, clause unconfirmed",
            limit="d_Ff < d < d_Fa",
            reads=("d_Ff", "d", "d_Fa"),
            jump=("", 0.0, "", ""),
        )
    if g.given("rack"):
        g.case(1)
        s_n = g["s_n"]
        return s_n
    g.case(2)
    d_chord, m_n, alpha_n, x = g.read("d_chord", "m_n", "alpha_n", "x")
    return chord_of(x, d_chord, m_n, alpha_n)


@given_or_computed
def s_chord_upper(g):
    """Chord, thickest tooth [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    s_n_upper [mm], d_chord [mm], m_n [mm], alpha_n [rad]
    """
    if g.given("rack"):
        g.case(1)
        s_n_upper = g["s_n_upper"]
        return s_n_upper
    g.case(2)
    d_chord, m_n, alpha_n, x_E_upper = g.read("d_chord", "m_n", "alpha_n", "x_E_upper")
    return chord_of(x_E_upper, d_chord, m_n, alpha_n)


@given_or_computed
def s_chord_lower(g):
    """Chord, thinnest tooth [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    s_n_lower [mm], d_chord [mm], m_n [mm], alpha_n [rad]
    """
    if g.given("rack"):
        g.case(1)
        s_n_lower = g["s_n_lower"]
        return s_n_lower
    g.case(2)
    d_chord, m_n, alpha_n, x_E = g.read("d_chord", "m_n", "alpha_n", "x_E")
    return chord_of(x_E, d_chord, m_n, alpha_n)


@given_or_computed
def h_chord(g):
    """Depth of the chord below the mean tip [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    h_a_rack [mm], d_a [mm], A_da [mm], d [mm], d_chord [mm], s_n [mm]
    """
    if g.given("rack"):
        g.case(1)
        h_a_rack = g["h_a_rack"]
        return h_a_rack
    g.case(2)
    d_a, A_da, d, d_chord, s_n = g.read("d_a", "A_da", "d", "d_chord", "s_n")
    return (d_a + A_da / 2.0 - d) / 2.0 + d_chord / 2.0 * (1.0 - cos(s_n / d_chord))


@given_or_computed
def W_k_upper(g):
    """Span, thickest tooth [mm].

    DIN 21773:2014, 7. Evidence: secondary.
    m_n [mm], alpha_n [rad], alpha_t [rad]
    """
    if not (g["z"] > 0.0 or g["beta"] == 0.0):
        return g.does_not_apply()
    m_n, alpha_n, z, k_span, alpha_t, x_E_upper = g.read(
        "m_n", "alpha_n", "z", "k_span", "alpha_t", "x_E_upper"
    )
    return span(x_E_upper, m_n, alpha_n, z, k_span, alpha_t)


@given_or_computed
def W_k_lower(g):
    """Span, thinnest tooth [mm].

    DIN 21773:2014, 7. Evidence: secondary.
    m_n [mm], alpha_n [rad], alpha_t [rad]
    """
    if not (g["z"] > 0.0 or g["beta"] == 0.0):
        return g.does_not_apply()
    m_n, alpha_n, z, k_span, alpha_t, x_E = g.read(
        "m_n", "alpha_n", "z", "k_span", "alpha_t", "x_E"
    )
    return span(x_E, m_n, alpha_n, z, k_span, alpha_t)


def d_MW(g):
    """Diameter at which the anvils touch [mm].

    DIN 21773:2014, 7. Evidence: secondary.
    d_b [mm], W_k_upper [mm], W_k_lower [mm], beta_b [rad]
    """
    if g.is_given:
        d_MW = g.entered()
    else:
        if not (g["z"] > 0.0 or g["beta"] == 0.0):
            return g.does_not_apply()
        z, d_b, W_k_upper, W_k_lower, beta_b = g.read(
            "z", "d_b", "W_k_upper", "W_k_lower", "beta_b"
        )
        d_MW = sign(z) * sqrt(d_b**2.0 + ((W_k_upper + W_k_lower) / 2.0 * cos(beta_b))**2.0)
    with g.checking(d_MW):
        g.require(
            lambda: g["d_Ff"] < g["d_MW"] < g["d_Fa"],
            otherwise="warning",
            quantity="d_MW",
            message="The span cannot be measured, since the anvils touch off the involute; change k_span.",
            clause="DIN 21773:2014, 7",
            limit="d_Ff < d_MW < d_Fa",
            reads=("d_Ff", "d_MW", "d_Fa"),
            jump=("", 0.0, "", ""),
        )
    return d_MW


def b_span(g):
    """Least facewidth of one helix for the span [mm].

    DIN 21773:2014, clause unconfirmed. Evidence: recalled.
    W_k_nominal [mm], beta_b [rad]
    """
    if g.is_given:
        b_span = g.entered()
    else:
        if not (g["z"] > 0.0 or g["beta"] == 0.0):
            return g.does_not_apply()
        W_k_nominal, beta_b = g.read("W_k_nominal", "beta_b")
        b_span = fabs(W_k_nominal) * sin(beta_b) + (1.2 + 0.018 * fabs(W_k_nominal)) * cos(beta_b)
    with g.checking(b_span):
        g.require(
            lambda: g["b"] / g["helices"] > g["b_span"],
            otherwise="warning",
            quantity="b_span",
            message="The span cannot be measured, since the face is too narrow; measure over balls.",
            clause="DIN 21773:2014, clause unconfirmed",
            limit="b/helices > b_span",
            reads=("b", "helices", "b_span"),
            jump=("", 0.0, "", ""),
        )
    return b_span


@given_or_computed
def span_measurable(g):
    """The span can be measured.

    DIN 21773:2014, clause unconfirmed. Evidence: secondary.
    beta [rad], d_Ff [mm], d_MW [mm], d_Fa [mm], b [mm], b_span [mm]
    """
    if g["z"] > 0.0 or g["beta"] == 0.0:
        g.case(1)
        return g["d_Ff"] < g["d_MW"] < g["d_Fa"] and g["b"] / g["helices"] > g["b_span"]
    if g["z"] <= 0.0 and g["beta"] != 0.0:
        g.case(2)
        return False
    return no_case()


@given_or_computed
def z_ball(g):
    """Virtual number of teeth, for the choice of ball [1].

    DIN 3960, clause unconfirmed. Evidence: recalled.
    beta [rad]
    """
    z, beta = g.read("z", "beta")
    return z / cos(beta)**3.3


@given_or_computed
def alpha_ball(g):
    """Pressure angle at which the ideal ball touches [rad].

    DIN 3960, clause unconfirmed. Evidence: recalled.
    alpha_n [rad]
    """
    if not (1.0 + 2.0 * g["x"] / g["z_ball"] > cos(g["alpha_n"])):
        return g.does_not_apply()
    z_ball, alpha_n, x = g.read("z_ball", "alpha_n", "x")
    return acos(z_ball * cos(alpha_n) / (z_ball + 2.0 * x))


def D_M_ideal(g):
    """Ideal ball diameter [mm].

    DIN 3960, clause unconfirmed. Evidence: recalled.
    m_n [mm], alpha_n [rad], alpha_ball [rad]
    """
    if g.is_given:
        D_M_ideal = g.entered()
    elif g.given("rack"):
        g.case(1)
        m_n, alpha_n = g.read("m_n", "alpha_n")
        D_M_ideal = pi * m_n / (2.0 * cos(alpha_n))
    else:
        g.case(2)
        z_ball, m_n, alpha_n, alpha_ball, x = g.read("z_ball", "m_n", "alpha_n", "alpha_ball", "x")
        D_M_ideal = z_ball * m_n * cos(alpha_n) * (tan(tan(alpha_ball) - inv(alpha_n) + (pi / 2.0 - 2.0 * x * tan(alpha_n)) / z_ball) - tan(alpha_ball))
    with g.checking(D_M_ideal):
        g.require(
            lambda: g["D_M_ideal"] > 0.0,
            otherwise="error",
            quantity="D_M_ideal",
            message="No ball touches this gear at mid-height.",
            clause="DIN 3960, clause unconfirmed",
            limit="D_M_ideal > 0",
            reads=("D_M_ideal",),
            jump=("", 0.0, "", ""),
        )
    return D_M_ideal


@given_or_computed
def alpha_Kt_nominal(g):
    """Pressure angle at the ball centres, nominal [rad].

    DIN 21773:2014, 8, Formula (30), (31). Evidence: secondary.
    alpha_t [rad], D_M [mm], m_n [mm], alpha_n [rad]
    """
    with g.checking():
        g.require(
            lambda: 0.0 < ball_involute(g["x"], g["alpha_t"], g["D_M"], g["z"], g["m_n"], g["alpha_n"]) < inv(89.0 * deg),
            otherwise="error",
            quantity="alpha_Kt_nominal",
            message="A ball of the diameter D_M does not rest on the flanks.",
            clause="DIN 21773:2014, 8, Formula (30), (31)",
            limit="0 < ball involute(x) < inv(89°)",
            reads=("alpha_t", "D_M", "z", "m_n", "alpha_n", "x"),
            jump=("", 0.0, "", ""),
        )
    alpha_t, D_M, z, m_n, alpha_n, x = g.read("alpha_t", "D_M", "z", "m_n", "alpha_n", "x")
    return solve(
        lambda alpha_Kt_nominal: inv(alpha_Kt_nominal) - ball_involute(x, alpha_t, D_M, z, m_n, alpha_n),
        between=(0.0, 89.0 * deg),
        slope=lambda alpha_Kt_nominal: tan(alpha_Kt_nominal)**2.0,
        start=alpha_t,
    )


@given_or_computed
def d_K_nominal(g):
    """Diameter through the ball centres, nominal [mm].

    DIN 21773:2014, clause unconfirmed. Evidence: secondary.
    d_b [mm], alpha_Kt_nominal [rad]
    """
    d_b, alpha_Kt_nominal = g.read("d_b", "alpha_Kt_nominal")
    return d_b / cos(alpha_Kt_nominal)


@given_or_computed
def alpha_Kt_upper(g):
    """Pressure angle at the ball centres, thickest tooth [rad].

    DIN 21773:2014, 8, Formula (30), (31). Evidence: secondary.
    alpha_t [rad], D_M [mm], m_n [mm], alpha_n [rad]
    """
    with g.checking():
        g.require(
            lambda: 0.0 < ball_involute(g["x_E_upper"], g["alpha_t"], g["D_M"], g["z"], g["m_n"], g["alpha_n"]) < inv(89.0 * deg),
            otherwise="error",
            quantity="alpha_Kt_upper",
            message="A ball of the diameter D_M does not rest on the flanks.",
            clause="DIN 21773:2014, 8, Formula (30), (31)",
            limit="0 < ball involute(x_E_upper) < inv(89°)",
            reads=("alpha_t", "D_M", "z", "m_n", "alpha_n", "x_E_upper"),
            jump=("", 0.0, "", ""),
        )
    alpha_t, D_M, z, m_n, alpha_n, x_E_upper = g.read(
        "alpha_t", "D_M", "z", "m_n", "alpha_n", "x_E_upper"
    )
    return solve(
        lambda alpha_Kt_upper: inv(alpha_Kt_upper) - ball_involute(x_E_upper, alpha_t, D_M, z, m_n, alpha_n),
        between=(0.0, 89.0 * deg),
        slope=lambda alpha_Kt_upper: tan(alpha_Kt_upper)**2.0,
        start=alpha_t,
    )


@given_or_computed
def d_K_upper(g):
    """Diameter through the ball centres, thickest tooth [mm].

    DIN 21773:2014, clause unconfirmed. Evidence: secondary.
    d_b [mm], alpha_Kt_upper [rad]
    """
    d_b, alpha_Kt_upper = g.read("d_b", "alpha_Kt_upper")
    return d_b / cos(alpha_Kt_upper)


@given_or_computed
def alpha_Kt_lower(g):
    """Pressure angle at the ball centres, thinnest tooth [rad].

    DIN 21773:2014, 8, Formula (30), (31). Evidence: secondary.
    alpha_t [rad], D_M [mm], m_n [mm], alpha_n [rad]
    """
    with g.checking():
        g.require(
            lambda: 0.0 < ball_involute(g["x_E"], g["alpha_t"], g["D_M"], g["z"], g["m_n"], g["alpha_n"]) < inv(89.0 * deg),
            otherwise="error",
            quantity="alpha_Kt_lower",
            message="A ball of the diameter D_M does not rest on the flanks.",
            clause="DIN 21773:2014, 8, Formula (30), (31)",
            limit="0 < ball involute(x_E) < inv(89°)",
            reads=("alpha_t", "D_M", "z", "m_n", "alpha_n", "x_E"),
            jump=("", 0.0, "", ""),
        )
    alpha_t, D_M, z, m_n, alpha_n, x_E = g.read("alpha_t", "D_M", "z", "m_n", "alpha_n", "x_E")
    return solve(
        lambda alpha_Kt_lower: inv(alpha_Kt_lower) - ball_involute(x_E, alpha_t, D_M, z, m_n, alpha_n),
        between=(0.0, 89.0 * deg),
        slope=lambda alpha_Kt_lower: tan(alpha_Kt_lower)**2.0,
        start=alpha_t,
    )


@given_or_computed
def d_K_lower(g):
    """Diameter through the ball centres, thinnest tooth [mm].

    DIN 21773:2014, clause unconfirmed. Evidence: secondary.
    d_b [mm], alpha_Kt_lower [rad]
    """
    d_b, alpha_Kt_lower = g.read("d_b", "alpha_Kt_lower")
    return d_b / cos(alpha_Kt_lower)


def M_rK_nominal(g):
    """Size from the axis over one ball, nominal [mm].

    DIN 21773:2014, clause unconfirmed. Evidence: secondary.
    d_K_nominal [mm], D_M [mm]
    """
    if g.is_given:
        M_rK_nominal = g.entered()
    else:
        with g.checking():
            g.require(
                lambda: g["d_K_lower"] - g["D_M"] > g["d_f_nominal"],
                otherwise="warning",
                quantity="M_rK_nominal",
                message="The ball rests on the root; change D_M.",
                clause="DIN 21773:2014, clause unconfirmed",
                limit="d_K_lower - D_M > d_f_nominal",
                reads=("d_K_lower", "D_M", "d_f_nominal"),
                jump=("", 0.0, "", ""),
            )
        d_K_nominal, D_M = g.read("d_K_nominal", "D_M")
        M_rK_nominal = (d_K_nominal + D_M) / 2.0
    with g.checking(M_rK_nominal):
        g.require(
            lambda: 2.0 * g["M_rK_nominal"] > g["d_a"],
            otherwise="warning",
            quantity="M_rK_nominal",
            message="The ball does not stand clear of the tips; change D_M.",
            clause="DIN 21773:2014, clause unconfirmed",
            limit="2*M_rK_nominal > d_a",
            reads=("M_rK_nominal", "d_a"),
            jump=("", 0.0, "", ""),
        )
    return M_rK_nominal


@given_or_computed
def M_dK_nominal(g):
    """Size over two balls, nominal [mm].

    DIN 21773:2014, clause unconfirmed. Evidence: secondary.
    D_M [mm], d_K_nominal [mm]
    """
    z, D_M, d_K_nominal = g.read("z", "D_M", "d_K_nominal")
    return over_balls(d_K_nominal, z, D_M)


@given_or_computed
def M_dK_upper(g):
    """Size over two balls, thickest tooth [mm].

    DIN 21773:2014, clause unconfirmed. Evidence: secondary.
    D_M [mm], d_K_upper [mm]
    """
    z, D_M, d_K_upper = g.read("z", "D_M", "d_K_upper")
    return over_balls(d_K_upper, z, D_M)


@given_or_computed
def M_dK_lower(g):
    """Size over two balls, thinnest tooth [mm].

    DIN 21773:2014, clause unconfirmed. Evidence: secondary.
    D_M [mm], d_K_lower [mm]
    """
    z, D_M, d_K_lower = g.read("z", "D_M", "d_K_lower")
    return over_balls(d_K_lower, z, D_M)


@given_or_computed
def M_dR_nominal(g):
    """Size over pins, nominal [mm].

    DIN 21773:2014, clause unconfirmed. Evidence: secondary.
    beta [rad], D_M [mm], d_K_nominal [mm]
    """
    if not (g["z"] > 0.0 or g["beta"] == 0.0):
        return g.does_not_apply()
    beta, z, D_M, d_K_nominal = g.read("beta", "z", "D_M", "d_K_nominal")
    return over_pins(d_K_nominal, beta, z, D_M)


@given_or_computed
def M_dR_upper(g):
    """Size over pins, thickest tooth [mm].

    DIN 21773:2014, clause unconfirmed. Evidence: secondary.
    beta [rad], D_M [mm], d_K_upper [mm]
    """
    if not (g["z"] > 0.0 or g["beta"] == 0.0):
        return g.does_not_apply()
    beta, z, D_M, d_K_upper = g.read("beta", "z", "D_M", "d_K_upper")
    return over_pins(d_K_upper, beta, z, D_M)


@given_or_computed
def M_dR_lower(g):
    """Size over pins, thinnest tooth [mm].

    DIN 21773:2014, clause unconfirmed. Evidence: secondary.
    beta [rad], D_M [mm], d_K_lower [mm]
    """
    if not (g["z"] > 0.0 or g["beta"] == 0.0):
        return g.does_not_apply()
    beta, z, D_M, d_K_lower = g.read("beta", "z", "D_M", "d_K_lower")
    return over_pins(d_K_lower, beta, z, D_M)


@given_or_computed
def M_d3R_nominal(g):
    """Size over three pins, nominal [mm].

    DIN 21773:2014, clause unconfirmed. Evidence: secondary.
    D_M [mm], d_K_nominal [mm]
    """
    if not (g["z"] > 0.0 and g["beta"] == 0.0 and mod(g["z"], 2.0) != 0.0):
        return g.does_not_apply()
    z, D_M, d_K_nominal = g.read("z", "D_M", "d_K_nominal")
    return over_three_pins(d_K_nominal, z, D_M)


@given_or_computed
def M_d3R_upper(g):
    """Size over three pins, thickest tooth [mm].

    DIN 21773:2014, clause unconfirmed. Evidence: secondary.
    D_M [mm], d_K_upper [mm]
    """
    if not (g["z"] > 0.0 and g["beta"] == 0.0 and mod(g["z"], 2.0) != 0.0):
        return g.does_not_apply()
    z, D_M, d_K_upper = g.read("z", "D_M", "d_K_upper")
    return over_three_pins(d_K_upper, z, D_M)


@given_or_computed
def M_d3R_lower(g):
    """Size over three pins, thinnest tooth [mm].

    DIN 21773:2014, clause unconfirmed. Evidence: secondary.
    D_M [mm], d_K_lower [mm]
    """
    if not (g["z"] > 0.0 and g["beta"] == 0.0 and mod(g["z"], 2.0) != 0.0):
        return g.does_not_apply()
    z, D_M, d_K_lower = g.read("z", "D_M", "d_K_lower")
    return over_three_pins(d_K_lower, z, D_M)


def d_MK(g):
    """Diameter at which the ball touches [mm].

    DIN 21773:2014, clause unconfirmed. Evidence: secondary.
    For the mean of the two limits.
    d_b [mm], alpha_Kt_upper [rad], alpha_Kt_lower [rad], D_M [mm], beta_b [rad]
    """
    if g.is_given:
        d_MK = g.entered()
    else:
        with g.checking():
            g.require(
                lambda: tan((g["alpha_Kt_upper"] + g["alpha_Kt_lower"]) / 2.0) > g["D_M"] * cos(g["beta_b"]) / g["d_b"],
                otherwise="error",
                quantity="d_MK",
                message="A ball of the diameter D_M does not rest on the flanks.",
                clause="DIN 21773:2014, clause unconfirmed",
                limit="tan((alpha_Kt_upper + alpha_Kt_lower)/2) > D_M*cos(beta_b)/d_b",
                reads=("alpha_Kt_upper", "alpha_Kt_lower", "D_M", "beta_b", "d_b"),
                jump=("", 0.0, "", ""),
            )
        d_b, alpha_Kt_upper, alpha_Kt_lower, D_M, beta_b = g.read(
            "d_b", "alpha_Kt_upper", "alpha_Kt_lower", "D_M", "beta_b"
        )
        d_MK = d_b / cos(atan(tan((alpha_Kt_upper + alpha_Kt_lower) / 2.0) - D_M * cos(beta_b) / d_b))
    with g.checking(d_MK):
        g.require(
            lambda: g["d_Ff"] < g["d_MK"] < g["d_Fa"],
            otherwise="warning",
            quantity="d_MK",
            message="The ball touches off the involute; change D_M.",
            clause="DIN 21773:2014, clause unconfirmed",
            limit="d_Ff < d_MK < d_Fa",
            reads=("d_Ff", "d_MK", "d_Fa"),
            jump=("", 0.0, "", ""),
        )
    return d_MK


@given_or_computed
def balls_measurable(g):
    """The size over balls can be measured.

    DIN 21773:2014, clause unconfirmed. Evidence: secondary.
    d_Ff [mm], d_MK [mm], d_Fa [mm], M_rK_nominal [mm], d_a [mm], d_K_lower [mm], D_M [mm],
    d_f_nominal [mm]
    """
    return g["d_Ff"] < g["d_MK"] < g["d_Fa"] and 2.0 * g["M_rK_nominal"] > g["d_a"] and g["d_K_lower"] - g["D_M"] > g["d_f_nominal"]


@given_or_computed
def M_rack(g):
    """Size of the rack over one pin, nominal [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    H_rack [mm], D_M_2 [mm], alpha_n [rad], m_n [mm]
    """
    if not g.given("rack_2"):
        return g.does_not_apply()
    with g.checking():
        g.require(
            lambda: pin_centre(g["x_E_2"], g["D_M_2"], g["alpha_n"], g["m_n"]) + g["D_M_2"] / 2.0 > g["h_a_rack"],
            otherwise="warning",
            quantity="M_rack",
            message="The pin does not stand clear of the rack's tips; change D_M.",
            clause="Involute geometry, clause unconfirmed",
            limit="",
            reads=("D_M_2", "alpha_n", "m_n", "x_E_2", "h_a_rack"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["h_Ff_rack"] < pin_centre(g["x_E_2"], g["D_M_2"], g["alpha_n"], g["m_n"]) - g["D_M_2"] / 2.0 * sin(g["alpha_n"]) < g["h_Fa_rack"],
            otherwise="warning",
            quantity="M_rack",
            message="The pin touches off the rack's straight flank; change D_M.",
            clause="Involute geometry, clause unconfirmed",
            limit="",
            reads=("h_Ff_rack", "D_M_2", "alpha_n", "m_n", "x_E_2", "h_Fa_rack"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: pin_centre(g["x_E_2"], g["D_M_2"], g["alpha_n"], g["m_n"]) - g["D_M_2"] / 2.0 > -g["h_f_rack"],
            otherwise="warning",
            quantity="M_rack",
            message="The pin rests on the rack's root; change D_M.",
            clause="Involute geometry, clause unconfirmed",
            limit="",
            reads=("D_M_2", "alpha_n", "m_n", "x_E_2", "h_f_rack"),
            jump=("", 0.0, "", ""),
        )
    H_rack, D_M_2, alpha_n, m_n = g.read("H_rack", "D_M_2", "alpha_n", "m_n")
    return H_rack + pin_centre(0.0, D_M_2, alpha_n, m_n) + D_M_2 / 2.0


@given_or_computed
def M_rack_upper(g):
    """Size of the rack over one pin, thickest tooth [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    M_rack [mm], m_n [mm]
    """
    if not g.given("rack_2"):
        return g.does_not_apply()
    M_rack, x_E_upper_2, m_n = g.read("M_rack", "x_E_upper_2", "m_n")
    return M_rack + x_E_upper_2 * m_n


@given_or_computed
def M_rack_lower(g):
    """Size of the rack over one pin, thinnest tooth [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    M_rack [mm], m_n [mm]
    """
    if not g.given("rack_2"):
        return g.does_not_apply()
    M_rack, x_E_2, m_n = g.read("M_rack", "x_E_2", "m_n")
    return M_rack + x_E_2 * m_n


@given_or_computed
def A_a(g):
    """Centre distance allowance, plus or minus [mm]."""
    return g.default(0.0)


@given_or_computed
def A_da(g):
    """Tip diameter allowance [mm]."""
    return g.default(0.0)


@given_or_computed
def j_wt_max(g):
    """Greatest circumferential backlash [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    m_t [mm], alpha_n [rad], A_a [mm], alpha_wt [rad], a [mm], a_d [mm]
    """
    if g.given("rack_2"):
        g.case(1)
        m_t, alpha_n, sum_x, x_E_1, x_E_2, A_a, alpha_wt = g.read(
            "m_t", "alpha_n", "sum_x", "x_E_1", "x_E_2", "A_a", "alpha_wt"
        )
        return rack_backlash(x_E_1 + x_E_2, m_t, alpha_n, sum_x) + 2.0 * A_a * tan(alpha_wt)
    g.case(2)
    m_t, alpha_n, sum_x, a, a_d, x_E_1, x_E_2, A_a, alpha_wt = g.read(
        "m_t", "alpha_n", "sum_x", "a", "a_d", "x_E_1", "x_E_2", "A_a", "alpha_wt"
    )
    return backlash_of(x_E_1 + x_E_2, m_t, alpha_n, sum_x, a, a_d) + 2.0 * A_a * tan(alpha_wt)


@given_or_computed
def j_bn_min(g):
    """Least normal backlash, by feeler gauge [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    j_wt_min [mm], alpha_wt [rad], beta_b [rad]
    """
    j_wt_min, alpha_wt, beta_b = g.read("j_wt_min", "alpha_wt", "beta_b")
    return j_wt_min * cos(alpha_wt) * cos(beta_b)


@given_or_computed
def j_bn_max(g):
    """Greatest normal backlash, by feeler gauge [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    j_wt_max [mm], alpha_wt [rad], beta_b [rad]
    """
    j_wt_max, alpha_wt, beta_b = g.read("j_wt_max", "alpha_wt", "beta_b")
    return j_wt_max * cos(alpha_wt) * cos(beta_b)


@given_or_computed
def phi_j_min(g):
    """Least free turn, with the mate held [rad].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    j_wt_min [mm], d_w [mm]
    """
    j_wt_min, d_w = g.read("j_wt_min", "d_w")
    return 2.0 * j_wt_min / fabs(d_w)


@given_or_computed
def phi_j_max(g):
    """Greatest free turn, with the mate held [rad].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    j_wt_max [mm], d_w [mm]
    """
    j_wt_max, d_w = g.read("j_wt_max", "d_w")
    return 2.0 * j_wt_max / fabs(d_w)


@given_or_computed
def alpha_tight_upper(g):
    """Pressure angle without backlash, thickest teeth [rad].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    alpha_t [rad], alpha_n [rad]
    """
    if not (tight_involute(g["x_E_upper_1"] + g["x_E_upper_2"], g["alpha_t"], g["alpha_n"], g["z_1"], g["z_2"]) > 0.0):
        return g.does_not_apply()
    alpha_t, alpha_n, z_1, z_2, x_E_upper_1, x_E_upper_2 = g.read(
        "alpha_t", "alpha_n", "z_1", "z_2", "x_E_upper_1", "x_E_upper_2"
    )
    return solve(
        lambda alpha_tight_upper: inv(alpha_tight_upper) - tight_involute(x_E_upper_1 + x_E_upper_2, alpha_t, alpha_n, z_1, z_2),
        between=(0.0, 89.0 * deg),
        slope=lambda alpha_tight_upper: tan(alpha_tight_upper)**2.0,
        start=alpha_t,
    )


@given_or_computed
def a_tight_upper(g):
    """Centre distance without backlash, thickest teeth [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    a_d [mm], alpha_t [rad], alpha_tight_upper [rad]
    """
    a_d, alpha_t, alpha_tight_upper = g.read("a_d", "alpha_t", "alpha_tight_upper")
    return a_d * cos(alpha_t) / cos(alpha_tight_upper)


@given_or_computed
def alpha_tight_lower(g):
    """Pressure angle without backlash, thinnest teeth [rad].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    alpha_t [rad], alpha_n [rad]
    """
    if not (tight_involute(g["x_E_1"] + g["x_E_2"], g["alpha_t"], g["alpha_n"], g["z_1"], g["z_2"]) > 0.0):
        return g.does_not_apply()
    alpha_t, alpha_n, z_1, z_2, x_E_1, x_E_2 = g.read(
        "alpha_t", "alpha_n", "z_1", "z_2", "x_E_1", "x_E_2"
    )
    return solve(
        lambda alpha_tight_lower: inv(alpha_tight_lower) - tight_involute(x_E_1 + x_E_2, alpha_t, alpha_n, z_1, z_2),
        between=(0.0, 89.0 * deg),
        slope=lambda alpha_tight_lower: tan(alpha_tight_lower)**2.0,
        start=alpha_t,
    )


@given_or_computed
def a_tight_lower(g):
    """Centre distance without backlash, thinnest teeth [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    a_d [mm], alpha_t [rad], alpha_tight_lower [rad]
    """
    a_d, alpha_t, alpha_tight_lower = g.read("a_d", "alpha_t", "alpha_tight_lower")
    return a_d * cos(alpha_t) / cos(alpha_tight_lower)


@given_or_computed
def j_r_min(g):
    """Least radial play [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    j_wt_min [mm], alpha_wt [rad], a [mm], A_a [mm], a_tight_upper [mm]
    """
    if g.given("rack_2"):
        g.case(1)
        j_wt_min, alpha_wt = g.read("j_wt_min", "alpha_wt")
        return j_wt_min / (2.0 * tan(alpha_wt))
    g.case(2)
    a, A_a, a_tight_upper = g.read("a", "A_a", "a_tight_upper")
    return a - A_a - a_tight_upper


@given_or_computed
def j_r_max(g):
    """Greatest radial play [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    j_wt_max [mm], alpha_wt [rad], a [mm], A_a [mm], a_tight_lower [mm]
    """
    if g.given("rack_2"):
        g.case(1)
        j_wt_max, alpha_wt = g.read("j_wt_max", "alpha_wt")
        return j_wt_max / (2.0 * tan(alpha_wt))
    g.case(2)
    a, A_a, a_tight_lower = g.read("a", "A_a", "a_tight_lower")
    return a + A_a - a_tight_lower


@given_or_computed
def c_nominal(g):
    """Tip clearance, nominal [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    c_tip [mm], m_n [mm], a [mm], d_a [mm], d_f_nominal [mm]
    """
    if g.given("rack_2"):
        g.case(1)
        c_tip, mate_x, mate_x_E, m_n = g.read("c_tip", "mate(x)", "mate(x_E)", "m_n")
        return c_tip - (mate_x - mate_x_E) * m_n
    g.case(2)
    a, d_a, mate_d_f_nominal = g.read("a", "d_a", "mate(d_f_nominal)")
    return a - (d_a + mate_d_f_nominal) / 2.0


@given_or_computed
def c_max(g):
    """Greatest tip clearance [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    c_tip [mm], A_a [mm], A_da [mm]
    """
    c_tip, A_a, A_da = g.read("c_tip", "A_a", "A_da")
    return c_tip + A_a - A_da / 2.0


@given_or_computed
def d_Ff_upper(g):
    """Root form diameter, thickest tooth [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    """
    x_E_upper = g["x_E_upper"]
    return g.value_of("d_Ff", at={"x_E": x_E_upper})


@given_or_computed
def d_Ff_lower(g):
    """Root form diameter, thinnest tooth [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    d_Ff [mm]
    """
    d_Ff = g["d_Ff"]
    return d_Ff


@given_or_computed
def rho_Fa_lower(g):
    """Radius of curvature at the shortest tip [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    d_Fa [mm], A_da [mm], d_b [mm]
    """
    with g.checking():
        g.require(
            lambda: (g["d_Fa"] + g["A_da"]) / g["d_b"] > 1.0,
            otherwise="error",
            quantity="rho_Fa_lower",
            message="The allowance A_da takes the tip inside the base circle.",
            clause="Involute geometry, clause unconfirmed",
            limit="(d_Fa + A_da)/d_b > 1",
            reads=("d_Fa", "A_da", "d_b"),
            jump=("", 0.0, "", ""),
        )
    d_Fa, A_da, d_b = g.read("d_Fa", "A_da", "d_b")
    return curvature_at(d_Fa + A_da, d_b)


@given_or_computed
def rho_reach_lower(g):
    """Radius of curvature that the mate's tip reaches at the closest [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    rho_reach [mm], A_a [mm], alpha_wt [rad], a [mm], a_d [mm], alpha_t [rad], g_T [mm]
    """
    with g.checking():
        g.require(
            lambda: fabs(g["a"]) - g["A_a"] > fabs(g["a_d"]) * cos(g["alpha_t"]),
            otherwise="error",
            quantity="rho_reach_lower",
            message="Within the allowance A_a the base circles would overlap.",
            clause="Involute geometry, clause unconfirmed",
            limit="|a| - A_a > |a_d|*cos(alpha_t)",
            reads=("a", "A_a", "a_d", "alpha_t"),
            jump=("", 0.0, "", ""),
        )
    if g.given("rack_2"):
        g.case(1)
        rho_reach, A_a, alpha_wt = g.read("rho_reach", "A_a", "alpha_wt")
        return rho_reach - A_a / sin(alpha_wt)
    g.case(2)
    rho_reach, a, a_d, alpha_t, A_a, g_T = g.read(
        "rho_reach", "a", "a_d", "alpha_t", "A_a", "g_T"
    )
    return rho_reach + action_length(a - A_a, a, a_d, alpha_t) - g_T


@given_or_computed
def rho_reach_upper(g):
    """Radius of curvature that the mate's shortest tip reaches at the widest [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    rho_reach [mm], A_a [mm], alpha_wt [rad], a [mm], a_d [mm], alpha_t [rad], g_T [mm], rho_Fa
    [mm], rho_Fa_lower [mm]
    """
    with g.checking():
        g.require(
            lambda: fabs(g["a"]) - g["A_a"] > fabs(g["a_d"]) * cos(g["alpha_t"]),
            otherwise="error",
            quantity="rho_reach_upper",
            message="Within the allowance A_a the base circles would overlap.",
            clause="Involute geometry, clause unconfirmed",
            limit="|a| - A_a > |a_d|*cos(alpha_t)",
            reads=("a", "A_a", "a_d", "alpha_t"),
            jump=("", 0.0, "", ""),
        )
    if g.given("rack_2"):
        g.case(1)
        rho_reach, A_a, alpha_wt = g.read("rho_reach", "A_a", "alpha_wt")
        return rho_reach + A_a / sin(alpha_wt)
    g.case(2)
    rho_reach, a, a_d, alpha_t, A_a, g_T, mate_rho_Fa, mate_rho_Fa_lower = g.read(
        "rho_reach", "a", "a_d", "alpha_t", "A_a", "g_T", "mate(rho_Fa)", "mate(rho_Fa_lower)"
    )
    return rho_reach + action_length(a + A_a, a, a_d, alpha_t) - g_T + mate_rho_Fa - mate_rho_Fa_lower


@given_or_computed
def d_Nf_upper(g):
    """Active root diameter, shallowest contact [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    rho_reach_upper [mm], rho_Ff [mm], d_b [mm]
    """
    rho_reach_upper, rho_Ff, d_b = g.read("rho_reach_upper", "rho_Ff", "d_b")
    return diameter_at(max(rho_reach_upper, rho_Ff), d_b)


@given_or_computed
def d_Nf_lower(g):
    """Active root diameter, deepest contact [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    rho_reach_lower [mm], rho_Ff [mm], d_b [mm]
    """
    rho_reach_lower, rho_Ff, d_b = g.read("rho_reach_lower", "rho_Ff", "d_b")
    return diameter_at(max(rho_reach_lower, rho_Ff), d_b)


def c_F_min(g):
    """Least involute left below the deepest contact [mm].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    It is taken where the mate's tip reaches, even if the involute ends before that.
    m_n [mm], A_a [mm], rho_reach_lower [mm], d_b [mm], d_Ff_upper [mm]
    """
    if g.is_given:
        c_F_min = g.entered()
    elif g.given("rack"):
        g.case(1)
        fillet_overrun, m_n, A_a = g.read("fillet_overrun", "m_n", "A_a")
        c_F_min = -fillet_overrun * m_n - A_a
    elif g["z"] > 0.0:
        g.case(2)
        rho_reach_lower, d_b, d_Ff_upper = g.read("rho_reach_lower", "d_b", "d_Ff_upper")
        c_F_min = (diameter_at(max(rho_reach_lower, 0.0), d_b) - d_Ff_upper) / 2.0
    elif g["z"] <= 0.0:
        g.case(3)
        rho_reach_lower, d_b, d_Ff_upper = g.read("rho_reach_lower", "d_b", "d_Ff_upper")
        c_F_min = (diameter_at(rho_reach_lower, d_b) - d_Ff_upper) / 2.0
    else:
        return no_case()
    with g.checking(c_F_min):
        g.require(
            lambda: g["c_F_min"] >= 0.0,
            when=lambda: not g.given("rack_2") or g["c_F_min"] < -0.001 * g["m_n"],
            otherwise="warning",
            quantity="c_F_min",
            message="Within the allowances the mate's tip can reach below the form circle.",
            clause="Involute geometry, clause unconfirmed",
            limit="c_F_min >= 0",
            reads=("c_F_min",),
            jump=("", 0.0, "", ""),
        )
    return c_F_min


@given_or_computed
def epsilon_alpha_max(g):
    """Greatest transverse contact ratio [1].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    rho_Na_1 [mm], d_1 [mm], alpha_t [rad], m_n [mm], h_Ff_rack [mm], A_a [mm],
    rho_reach_lower_1 [mm], rho_Ff_1 [mm], p_bt [mm], rho_Fa_1 [mm], a [mm], a_d [mm],
    rho_reach_lower_2 [mm], rho_Ff_2 [mm]
    """
    if g.given("rack_2") and g.given("d_Na_1"):
        g.case(1)
        rho_Na_1, d_1, alpha_t, sum_x, m_n, h_Ff_rack, A_a, rho_reach_lower_1, rho_Ff_1, p_bt = g.read(
            "rho_Na_1", "d_1", "alpha_t", "sum_x", "m_n", "h_Ff_rack", "A_a", "rho_reach_lower_1",
            "rho_Ff_1", "p_bt"
        )
        return (min(rho_Na_1, rack_contact(h_Ff_rack + A_a, d_1, alpha_t, sum_x, m_n)) - max(rho_reach_lower_1, rho_Ff_1)) / p_bt
    if g.given("rack_2"):
        g.case(2)
        rho_Fa_1, d_1, alpha_t, sum_x, m_n, h_Ff_rack, A_a, rho_reach_lower_1, rho_Ff_1, p_bt = g.read(
            "rho_Fa_1", "d_1", "alpha_t", "sum_x", "m_n", "h_Ff_rack", "A_a", "rho_reach_lower_1",
            "rho_Ff_1", "p_bt"
        )
        return (min(rho_Fa_1, rack_contact(h_Ff_rack + A_a, d_1, alpha_t, sum_x, m_n)) - max(rho_reach_lower_1, rho_Ff_1)) / p_bt
    g.case(3)
    a, a_d, alpha_t, A_a, rho_reach_lower_1, rho_Ff_1, rho_reach_lower_2, rho_Ff_2, p_bt = g.read(
        "a", "a_d", "alpha_t", "A_a", "rho_reach_lower_1", "rho_Ff_1", "rho_reach_lower_2",
        "rho_Ff_2", "p_bt"
    )
    return (action_length(a - A_a, a, a_d, alpha_t) - max(rho_reach_lower_1, rho_Ff_1) - max(rho_reach_lower_2, rho_Ff_2)) / p_bt


def epsilon_alpha_min(g):
    """Least transverse contact ratio [1].

    Involute geometry, clause unconfirmed. Evidence: recalled.
    rho_Na_1 [mm], rho_Fa_lower_1 [mm], rho_Fa_1 [mm], d_1 [mm], alpha_t [rad], m_n [mm],
    h_Ff_rack [mm], A_a [mm], rho_reach_upper_1 [mm], rho_Ff_1 [mm], p_bt [mm], a [mm], a_d
    [mm], rho_reach_upper_2 [mm], rho_Ff_2 [mm]
    """
    if g.is_given:
        epsilon_alpha_min = g.entered()
    elif g.given("rack_2") and g.given("d_Na_1"):
        g.case(1)
        rho_Na_1, rho_Fa_lower_1, rho_Fa_1, d_1, alpha_t, sum_x, m_n, h_Ff_rack, A_a, rho_reach_upper_1, rho_Ff_1, p_bt = g.read(
            "rho_Na_1", "rho_Fa_lower_1", "rho_Fa_1", "d_1", "alpha_t", "sum_x", "m_n", "h_Ff_rack",
            "A_a", "rho_reach_upper_1", "rho_Ff_1", "p_bt"
        )
        epsilon_alpha_min = (min(rho_Na_1 + rho_Fa_lower_1 - rho_Fa_1, rack_contact(h_Ff_rack - A_a, d_1, alpha_t, sum_x, m_n)) - max(rho_reach_upper_1, rho_Ff_1)) / p_bt
    elif g.given("rack_2"):
        g.case(2)
        rho_Fa_lower_1, d_1, alpha_t, sum_x, m_n, h_Ff_rack, A_a, rho_reach_upper_1, rho_Ff_1, p_bt = g.read(
            "rho_Fa_lower_1", "d_1", "alpha_t", "sum_x", "m_n", "h_Ff_rack", "A_a", "rho_reach_upper_1",
            "rho_Ff_1", "p_bt"
        )
        epsilon_alpha_min = (min(rho_Fa_lower_1, rack_contact(h_Ff_rack - A_a, d_1, alpha_t, sum_x, m_n)) - max(rho_reach_upper_1, rho_Ff_1)) / p_bt
    else:
        g.case(3)
        a, a_d, alpha_t, A_a, rho_reach_upper_1, rho_Ff_1, rho_reach_upper_2, rho_Ff_2, p_bt = g.read(
            "a", "a_d", "alpha_t", "A_a", "rho_reach_upper_1", "rho_Ff_1", "rho_reach_upper_2",
            "rho_Ff_2", "p_bt"
        )
        epsilon_alpha_min = (action_length(a + A_a, a, a_d, alpha_t) - max(rho_reach_upper_1, rho_Ff_1) - max(rho_reach_upper_2, rho_Ff_2)) / p_bt
    with g.checking(epsilon_alpha_min):
        g.require(
            lambda: g["epsilon_alpha_min"] > 1.0,
            otherwise="warning",
            quantity="epsilon_alpha_min",
            message="Within the allowances the transverse contact ratio falls to one or less.",
            clause="Involute geometry, clause unconfirmed",
            limit="epsilon_alpha_min > 1",
            reads=("epsilon_alpha_min",),
            jump=("", 0.0, "", ""),
        )
    return epsilon_alpha_min


@given_or_computed
def d_body(g):
    """Diameter halfway up the teeth [mm].

    Gear mechanics, clause unconfirmed. Evidence: recalled.
    d_a [mm], d_f_nominal [mm]
    """
    d_a, d_f_nominal = g.read("d_a", "d_f_nominal")
    return (d_a + d_f_nominal) / 2.0


def d_bore(g):
    """Diameter of the rim, away from the teeth [mm].

    Gear mechanics, clause unconfirmed. Evidence: recalled.
    d_i [mm], d_f [mm], s_R [mm]
    """
    if g.is_given:
        d_bore = g.entered()
    elif g.given("d_i"):
        g.case(1)
        d_i = g["d_i"]
        d_bore = d_i
    elif g.given("s_R") and g["z"] > 0.0:
        g.case(2)
        d_f, s_R = g.read("d_f", "s_R")
        d_bore = max(d_f - 2.0 * s_R, 0.0)
    elif g.given("s_R"):
        g.case(3)
        d_f, s_R = g.read("d_f", "s_R")
        d_bore = d_f - 2.0 * s_R
    elif g["z"] > 0.0:
        g.case(4)
        d_bore = 0.0
    else:
        g.case(5)
        return g.must_be_given("d_i", "s_R")
    with g.checking(d_bore):
        g.require(
            lambda: g["d_bore"] < g["d_f"],
            otherwise="error",
            quantity="d_bore",
            message="The rim has no thickness; check d_i.",
            clause="Gear mechanics, clause unconfirmed",
            limit="d_bore < d_f",
            reads=("d_bore", "d_f"),
            jump=("", 0.0, "", ""),
        )
    return d_bore


@given_or_computed
def mass(g):
    """Mass [kg].

    Gear mechanics, clause unconfirmed. Evidence: recalled.
    density [kg/m^3], b [mm], d_body [mm], d_bore [mm]
    """
    density, b, d_body, d_bore = g.read("density", "b", "d_body", "d_bore")
    return 1e-9 * density * pi / 4.0 * b * fabs(d_body**2.0 - d_bore**2.0)


@given_or_computed
def J_gear(g):
    """Moment of inertia [kg*m^2].

    Gear mechanics, clause unconfirmed. Evidence: recalled.
    mass [kg], d_body [mm], d_bore [mm]
    """
    mass, d_body, d_bore = g.read("mass", "d_body", "d_bore")
    return 1e-6 * mass * (d_body**2.0 + d_bore**2.0) / 8.0


@given_or_computed
def J_red(g):
    """Moment of inertia of both gears, at the pinion [kg*m^2].

    Gear mechanics, clause unconfirmed. Evidence: recalled.
    J_gear_1 [kg*m^2], J_gear_2 [kg*m^2]
    """
    J_gear_1, J_gear_2, u = g.read("J_gear_1", "J_gear_2", "u")
    return J_gear_1 + J_gear_2 / u**2.0


@given_or_computed
def X_R_form(g):
    """Form of the roughness factor in the tooth losses."""
    return g.default("curvature")


@given_or_computed
def H_V(g):
    """Tooth loss factor [1].

    Ohlendorf's loss factor, clause unconfirmed. Evidence: secondary.
    beta_b [rad], g_a_1 [mm], p_bt [mm], g_a_2 [mm]
    """
    with g.checking():
        g.require(
            lambda: g["epsilon_alpha"] >= 1.0,
            otherwise="warning",
            quantity="H_V",
            message="The loss factor presumes a transverse contact ratio of at least one.",
            clause="Ohlendorf's loss factor, clause unconfirmed",
            limit="epsilon_alpha >= 1",
            reads=("epsilon_alpha",),
            jump=("", 0.0, "", ""),
        )
    if g.given("rack_2") and g["epsilon_alpha"] < 2.0:
        g.case(1)
        z_1, beta_b, epsilon_alpha, g_a_1, p_bt, g_a_2 = g.read(
            "z_1", "beta_b", "epsilon_alpha", "g_a_1", "p_bt", "g_a_2"
        )
        return pi / z_1 / cos(beta_b) * (1.0 - epsilon_alpha + clamp(g_a_1 / p_bt, 0.0, epsilon_alpha)**2.0 + clamp(g_a_2 / p_bt, 0.0, epsilon_alpha)**2.0)
    if g.given("rack_2"):
        g.case(2)
        z_1, beta_b, epsilon_alpha = g.read("z_1", "beta_b", "epsilon_alpha")
        return pi / z_1 / cos(beta_b) * epsilon_alpha / 2.0
    if g["epsilon_alpha"] < 2.0:
        g.case(3)
        z_1, z_2, beta_b, epsilon_alpha, g_a_1, p_bt, g_a_2 = g.read(
            "z_1", "z_2", "beta_b", "epsilon_alpha", "g_a_1", "p_bt", "g_a_2"
        )
        return pi * (1.0 / z_1 + 1.0 / z_2) / cos(beta_b) * (1.0 - epsilon_alpha + clamp(g_a_1 / p_bt, 0.0, epsilon_alpha)**2.0 + clamp(g_a_2 / p_bt, 0.0, epsilon_alpha)**2.0)
    if g["epsilon_alpha"] >= 2.0:
        g.case(4)
        z_1, z_2, beta_b, epsilon_alpha = g.read("z_1", "z_2", "beta_b", "epsilon_alpha")
        return pi * (1.0 / z_1 + 1.0 / z_2) / cos(beta_b) * epsilon_alpha / 2.0
    return no_case()


@given_or_computed
def X_R_loss(g):
    """Roughness factor of the tooth losses [1].

    Niemann and Winter, Maschinenelemente II, clause unconfirmed. Evidence: recalled.
    Ra [um], d_1 [mm]
    """
    if g["X_R_form"] == "curvature":
        g.case(1)
        X_R = g["X_R"]
        return X_R
    if g["X_R_form"] == "diameter":
        g.case(2)
        Ra, d_1 = g.read("Ra", "d_1")
        return 3.8 * (Ra / d_1)**0.25
    return no_case()


@given_or_computed
def w_loss(g):
    """Line load of the friction law [N/mm].

    Niemann and Winter, Maschinenelemente II, clause unconfirmed. Evidence: recalled.
    F_bt [N], b_eff [mm]
    """
    F_bt, b_eff, K_A, K_gamma = g.read("F_bt", "b_eff", "K_A", "K_gamma")
    return friction_load(K_A * K_gamma, F_bt, b_eff)


@given_or_computed
def mu_mz(g):
    """Mean coefficient of tooth friction [1].

    Niemann and Winter, Maschinenelemente II, clause unconfirmed. Evidence: interpretation.
    The law is recalled. Its speed is inferred from KISSsoft reports, and is held at 50 m/s.
    w_loss [N/mm], v [m/s], alpha_wt [rad], rho_redC [mm], eta_oil [mPa*s]
    """
    with g.checking():
        g.require(
            lambda: g["v"] >= 1.0,
            otherwise="warning",
            quantity="mu_mz",
            message="At so low a speed the law of friction is extrapolated, and has no bound.",
            clause="Niemann and Winter, Maschinenelemente II, clause unconfirmed",
            limit="v >= 1",
            reads=("v",),
            jump=("", 0.0, "", ""),
        )
    w_loss, v, alpha_wt, rho_redC, eta_oil, X_R_loss, X_L = g.read(
        "w_loss", "v", "alpha_wt", "rho_redC", "eta_oil", "X_R_loss", "X_L"
    )
    return 0.045 * (w_loss / (2.0 * min(v, 50.0) * sin(alpha_wt) * rho_redC))**0.2 * eta_oil**-0.05 * X_R_loss * X_L


@given_or_computed
def P_VZ(g):
    """Tooth loss [kW].

    Niemann and Winter, Maschinenelemente II, clause unconfirmed. Evidence: recalled.
    P [kW]
    """
    P, mu_mz, H_V = g.read("P", "mu_mz", "H_V")
    return P * mu_mz * H_V


@given_or_computed
def eta_z(g):
    """Efficiency of the teeth [%].

    Niemann and Winter, Maschinenelemente II, clause unconfirmed. Evidence: recalled.
    P_VZ [kW], P [kW]
    """
    P_VZ, P = g.read("P_VZ", "P")
    return 100.0 * (1.0 - P_VZ / P)


@given_or_computed
def f_mesh(g):
    """Mesh frequency [Hz].

    Gear mechanics, clause unconfirmed. Evidence: recalled.
    n_1 [1/min]
    """
    z_1, n_1 = g.read("z_1", "n_1")
    return z_1 * n_1 / 60.0


@given_or_computed
def z_common(g):
    """Greatest common factor of the numbers of teeth [1].

    Gear mechanics, clause unconfirmed. Evidence: recalled.
    """
    if not (not g.given("rack_2")):
        return g.does_not_apply()
    z_1 = g["z_1"]
    return g.reduce("maximises", "z_divisor", along="z_common", between=[1.0, z_1], steps=40)


@given_or_computed
def z_divisor(g):
    """The factor, if it divides both numbers of teeth [1].

    Gear mechanics, clause unconfirmed. Evidence: recalled.
    """
    if mod(g["z_1"], g["z_common"]) == 0.0 and mod(g["z_2"], g["z_common"]) == 0.0:
        g.case(1)
        z_common = g["z_common"]
        return z_common
    g.case(2)
    return 0.0


@given_or_computed
def hunting_tooth(g):
    """Each tooth meets every tooth of the mate.

    Gear mechanics, clause unconfirmed. Evidence: recalled.
    """
    return g["z_common"] == 1.0


@given_or_computed
def f_repeat(g):
    """Frequency at which the same two teeth meet [Hz].

    Gear mechanics, clause unconfirmed. Evidence: recalled.
    f_mesh [Hz]
    """
    f_mesh, z_common, z_1, z_2 = g.read("f_mesh", "z_common", "z_1", "z_2")
    return f_mesh * z_common / (z_1 * fabs(z_2))


@given_or_computed
def f_phase(g):
    """Assembly phase frequency [Hz].

    Gear mechanics, clause unconfirmed. Evidence: recalled.
    f_mesh [Hz]
    """
    f_mesh, z_common = g.read("f_mesh", "z_common")
    return f_mesh / z_common


@given_or_computed
def t_g(g):
    """Depth of a grinding notch [mm]."""
    return g.must_be_given("t_g")


def check__contact_within_face(g):
    with g.checking():
        g.require(
            lambda: g["b_eff"] <= min(g["b_1"], g["b_2"]),
            when=lambda: g.given("b_eff"),
            otherwise="error",
            quantity="b_eff",
            message="The facewidth in contact cannot exceed that of the narrower gear.",
            clause="ISO 6336-2:2019, 5.3",
            limit="b_eff <= min(b_1, b_2)",
            reads=("b_eff", "b_1", "b_2"),
            jump=("", 0.0, "", ""),
        )


def check__helices_fill_face(g):
    with g.checking():
        g.require(
            lambda: 2.0 * g["b_B"] >= 0.995 * min(g["b_1"], g["b_2"]),
            when=lambda: g.given("b_B") and g["double_helical"] and not g.given("b_eff"),
            otherwise="warning",
            quantity="b_B",
            message="The two helices are narrower than the facewidth b, so only {b_eff} is taken to be in contact. Enter b without the gap, since the root stress still counts some of it.",
            clause="ISO 6336-2:2019, 5.3",
            limit="2*b_B >= min(b_1, b_2)",
            reads=("b_B", "b_1", "b_2"),
            jump=("", 0.0, "", ""),
        )


def check__sign_convention(g):
    with g.checking():
        g.require(
            lambda: False,
            when=lambda: g["z_2"] < 0.0,
            otherwise="note",
            quantity="z",
            message="Sign convention for an internal pair: z_2, u, a and the ring's diameters are negative, and a positive x thickens the ring's tooth.",
            clause="ISO/TR 6336-30:2022, 4.2.13",
            limit="false",
            reads=(),
            kind="remark",
            jump=("", 0.0, "", ""),
        )


def check__shifts_fit_centre_distance(g):
    with g.checking():
        g.require(
            lambda: g["x_1"] + g["x_2"] <= g["sum_x"] + 0.01,
            when=lambda: g.given("a") and g.given("x_1") and g.given("x_2") and g["x_E_upper_1"] + g["x_E_upper_2"] <= g["sum_x"] + 0.01,
            otherwise="warning",
            quantity="x",
            message="The profile shifts are too large for the centre distance; the teeth fit only because they are thinned.",
            clause="ISO 21771:2007, clause unconfirmed",
            limit="x_1 + x_2 <= sum_x + 0.01",
            reads=("x_1", "x_2", "sum_x"),
            jump=("", 0.0, "", ""),
        )


def check__thickness_is_possible(g):
    with g.checking():
        g.require(
            lambda: fabs(g["x_E"] - g["x"]) < 2.0,
            otherwise="error",
            quantity="x_E",
            message="The tooth thickness does not belong to this gear. Check x_E, W_k with k_span, M_dK with D_M, and the allowances against z, m_n, beta and x.",
            clause="ISO 21771:2007, clause unconfirmed",
            limit="|x_E - x| < 2",
            reads=("x_E", "x"),
            jump=("", 0.0, "", ""),
        )


def check__thickness_is_usual(g):
    with g.checking():
        g.require(
            lambda: -0.5 <= g["x_E"] - g["x"] <= 0.05,
            otherwise="warning",
            quantity="x_E",
            message="The finished tooth is thicker than nominal, or much thinner. Check x_E, W_k, M_dK and the allowances.",
            clause="ISO 21771:2007, clause unconfirmed",
            limit="-0.5 <= x_E - x <= 0.05",
            reads=("x_E", "x"),
            jump=("", 0.0, "", ""),
        )


def check__allowances_in_order(g):
    with g.checking():
        g.require(
            lambda: g["A_sn_lower"] <= g["A_sn_upper"],
            when=lambda: g.given("A_sn_lower") and (g.given("A_sn_upper") or g.given("thickness_series") or g.given("backlash")),
            otherwise="error",
            quantity="A_sn_lower",
            message="A_sn_lower lies above A_sn_upper; both are negative for a thinner tooth.",
            clause="ISO 21771:2007, clause unconfirmed",
            limit="A_sn_lower <= A_sn_upper",
            reads=("A_sn_lower", "A_sn_upper"),
            jump=("", 0.0, "", ""),
        )


def check__stock_within_protuberance(g):
    with g.checking():
        g.require(
            lambda: g["q"] <= g["pr"],
            when=lambda: not g.given("t_g"),
            otherwise="warning",
            quantity="q",
            message="Finishing removes more than the protuberance and leaves a step in the fillet, which is not rated unless t_g and rho_g describe it.",
            clause="ISO 6336-3:2019, 7.3",
            limit="q <= pr",
            reads=("q", "pr"),
            jump=("", 0.0, "", ""),
        )


def check__tooth_not_pointed(g):
    with g.checking():
        g.require(
            lambda: g["s_an"] > 0.0,
            otherwise="error",
            quantity="s_an",
            message="The tooth is pointed; lower the profile shift x or the tip diameter d_a.",
            clause="ISO 21771:2007, clause unconfirmed",
            limit="s_an > 0",
            reads=("s_an",),
            jump=("", 0.0, "", ""),
        )


def check__rack_is_the_wheel(g):
    with g.checking():
        g.require(
            lambda: g.member == 2.0 and not g.given("z"),
            when=lambda: g.given("rack") and g["rack"] == "rack",
            otherwise="error",
            quantity="z",
            message="The pinion comes first, and the word rack stands in place of the wheel's teeth, as in z: [20, rack].",
            clause="Involute geometry, clause unconfirmed",
            limit="the gear is the wheel and z is not given",
            reads=(),
            jump=("", 0.0, "", ""),
        )


def check__rack_has_no_shift(g):
    with g.checking():
        g.require(
            lambda: g["x_2"] == 0.0,
            when=lambda: g.given("rack_2"),
            otherwise="error",
            quantity="x",
            message="A rack has no profile shift; enter the pinion's alone, as x_1.",
            clause="Involute geometry, clause unconfirmed",
            limit="x_2 = 0",
            reads=("x_2",),
            jump=("", 0.0, "", ""),
        )


def check__rack_has_no_centre(g):
    with g.checking():
        g.require(
            lambda: not (g.given("a") or g.given("a_d") or g.given("u") or g.given("alpha_wt") or g.given("g_T")),
            when=lambda: g.given("rack_2"),
            otherwise="error",
            quantity="a",
            message="With a rack there is no centre distance a or ratio u, and alpha_wt is alpha_t. Take them away; the mounting distance is a_rack, with H_rack.",
            clause="Involute geometry, clause unconfirmed",
            limit="not (a is given or a_d is given or u is given or alpha_wt is given or g_T is given)",
            reads=(),
            jump=("", 0.0, "", ""),
        )


def check__rack_has_no_diameter(g):
    with g.checking():
        g.require(
            lambda: not (g.given("d_2") or g.given("d_b_2") or g.given("d_w_2") or g.given("d_a_2") or g.given("d_Fa_2") or g.given("d_Na_2") or g.given("d_Nf_2") or g.given("d_Ff_2") or g.given("d_f_2") or g.given("d_i_2") or g.given("W_k_2") or g.given("M_dK_2")) and g["A_da_2"] == 0.0,
            when=lambda: g.given("rack_2"),
            otherwise="error",
            quantity="d_a",
            message="A rack has no diameter, span or size over balls; enter null for it in d_a, d_f, d_i, A_da, W_k, M_dK and the like. Its teeth follow from h_aP_star, h_fP_star, k_tip and the thickness allowances, and its body from H_rack.",
            clause="Involute geometry, clause unconfirmed",
            limit="",
            reads=("A_da_2",),
            jump=("", 0.0, "", ""),
        )


def check__rack_has_plain_fillet(g):
    with g.checking():
        g.require(
            lambda: not g.given("z_0_2") and g["s_pr_2"] <= 1e-6 * g["m_n"],
            when=lambda: g.given("rack_2"),
            otherwise="error",
            quantity="rho_fP_star",
            message="A rack is rated with the fillet of its basic rack alone; enter null for it in z_0 and pr.",
            clause="Involute geometry, clause unconfirmed",
            limit="",
            reads=("s_pr_2",),
            jump=("", 0.0, "", ""),
        )


def check__rack_does_not_jam(g):
    with g.checking():
        g.require(
            lambda: g["j_wt_min"] >= 0.0,
            when=lambda: g.given("rack_2") and (g["x_E_upper_1"] + g["x_E_upper_2"] - g["sum_x"] - 0.001) * g["m_n"] > 0.005,
            otherwise="warning",
            quantity="x",
            message="The teeth jam. They are too thick for the mounting distance; check a_rack against H_rack and x, and the tooth thickness. An allowance that thins the tooth is negative.",
            clause="Involute geometry, clause unconfirmed",
            limit="j_wt_min >= 0",
            reads=("j_wt_min",),
            kind="fail",
            jump=("", 0.0, "", ""),
        )


def check__shift_fills_mounting_distance(g):
    with g.checking():
        g.require(
            lambda: g["x_1"] >= g["sum_x"] - 0.1,
            when=lambda: g.given("rack_2") and (g["sum_x"] - g["x_1"]) * g["m_n"] > 0.2,
            otherwise="warning",
            quantity="a_rack",
            message="The profile shift does not fit the mounting distance and leaves much backlash, {j_wt_min}; check a_rack and x.",
            clause="Involute geometry, clause unconfirmed",
            limit="x_1 >= sum_x - 0.1",
            reads=("x_1", "sum_x"),
            jump=("", 0.0, "", ""),
        )


def check__thinnest_rack_tooth_not_pointed(g):
    with g.checking():
        g.require(
            lambda: rack_thickness(g["h_a_rack"], g["x_E_2"], g["m_n"], g["alpha_n"]) > 0.0,
            when=lambda: g.given("rack_2") and g["s_an_2"] > 0.0,
            otherwise="warning",
            quantity="s_an",
            message="The rack's thinnest tooth is pointed; shorten it with k_tip.",
            clause="Involute geometry, clause unconfirmed",
            limit="",
            reads=("m_n", "alpha_n", "h_a_rack", "x_E_2"),
            kind="outside",
            jump=("", 0.0, "", ""),
        )


def check__no_undercut(g):
    with g.checking():
        g.require(
            lambda: g["x_E"] >= g["x_E_min"],
            when=lambda: not g["shaper_cut"],
            otherwise="warning",
            quantity="x_E",
            message="The tooth has undercut. The least generating profile shift that avoids it is {x_E_min}.",
            clause="ISO 21771:2007, 7.6, Formula (128)",
            limit="x_E >= x_E_min",
            reads=("x_E", "x_E_min"),
            jump=("", 0.0, "", ""),
        )


def check__rounding_fits_tool(g):
    with g.checking():
        g.require(
            lambda: g["E_tool"] >= 0.0,
            when=lambda: not g["shaper_cut"],
            otherwise="warning",
            quantity="rho_fP_star",
            message="The root radius rho_fP_star does not fit on the tip of the rack tool, so no such tool exists.",
            clause="ISO 21771:2007, clause unconfirmed",
            limit="E_tool >= 0",
            reads=("E_tool",),
            jump=("", 0.0, "", ""),
        )


def check__ring_tips_clear(g):
    with g.checking():
        g.require(
            lambda: g["phi_tip"] >= 0.0,
            when=lambda: g["z_2"] < 0.0,
            otherwise="warning",
            quantity="phi_tip",
            message="The tips of pinion and ring collide. This tip interference lies outside the path of contact.",
            clause="ISO 21771:2007, clause unconfirmed",
            limit="phi_tip >= 0",
            reads=("phi_tip",),
            kind="fail",
            jump=("", 0.0, "", ""),
        )


def check__teeth_do_not_jam(g):
    with g.checking():
        g.require(
            lambda: g["j_wt_min"] >= 0.0,
            when=lambda: not g.given("rack_2") and (g["x_E_upper_1"] + g["x_E_upper_2"] - g["sum_x"] - 0.001) * g["m_n"] > 0.005 and not (g.given("a") and g.given("x_1") and g.given("x_2") and g["x_E_upper_1"] + g["x_E_upper_2"] - g["sum_x"] <= 0.01 and fabs(g["x_1"] - round_to(g["x_1"], 0.01)) + fabs(g["x_2"] - round_to(g["x_2"], 0.01)) < 1e-9),
            otherwise="warning",
            quantity="x",
            message="The teeth jam. They are too thick for the centre distance {a}; check it against x, and the tooth thickness. An allowance that thins the tooth is negative.",
            clause="ISO 21771:2007, clause unconfirmed",
            limit="j_wt_min >= 0",
            reads=("j_wt_min",),
            kind="fail",
            jump=("", 0.0, "", ""),
        )


def check__shifts_fill_centre_distance(g):
    with g.checking():
        g.require(
            lambda: g["x_1"] + g["x_2"] >= g["sum_x"] - 0.1,
            when=lambda: g.given("a") and g.given("x_1") and g.given("x_2") and (g["sum_x"] - g["x_1"] - g["x_2"]) * g["m_n"] > 0.2,
            otherwise="warning",
            quantity="a",
            message="The profile shifts do not fit the centre distance {a} and leave much backlash, {j_wt_min}; check it, or enter null for one x.",
            clause="ISO 21771:2007, clause unconfirmed",
            limit="x_1 + x_2 >= sum_x - 0.1",
            reads=("x_1", "x_2", "sum_x"),
            jump=("", 0.0, "", ""),
        )


def check__backlash_is_usual(g):
    with g.checking():
        g.require(
            lambda: g["j_wt_min"] <= 0.25 * g["m_n"] + 0.3,
            when=lambda: g["x_1"] + g["x_2"] >= g["sum_x"] - 0.1,
            otherwise="warning",
            quantity="j_wt_min",
            message="The teeth are so thin that they leave far more backlash than is usual; check the tooth thickness.",
            clause="ISO 21771:2007, clause unconfirmed",
            limit="j_wt_min <= 0.25*m_n + 0.3",
            reads=("j_wt_min", "m_n"),
            jump=("", 0.0, "", ""),
        )


def check__tip_clears_root(g):
    with g.checking():
        g.require(
            lambda: g["c_min"] >= 0.001,
            otherwise="warning",
            quantity="c_tip",
            message="The tip runs into the mate's root. Shorten it with k_tip or d_a.",
            clause="ISO 21771:2007, 5.2.7",
            limit="c_min >= 0.001",
            reads=("c_min",),
            kind="fail",
            jump=("", 0.0, "", ""),
        )


def check__clearance_is_usual(g):
    with g.checking():
        g.require(
            lambda: g["c_min"] >= 0.05 * g["m_n"],
            when=lambda: g["c_min"] >= 0.001,
            otherwise="warning",
            quantity="c_tip",
            message="The tip barely clears the mate's root; about a quarter of a module is usual.",
            clause="ISO 21771:2007, clause unconfirmed",
            limit="c_min >= 0.05*m_n",
            reads=("c_min", "m_n"),
            jump=("", 0.0, "", ""),
        )


def check__clearance_needs_no_thinning(g):
    with g.checking():
        g.require(
            lambda: g["c_min"] > (g["mate(x)"] - g["mate(x_E)"]) * g["m_n"],
            when=lambda: g.given("mate(A_sn_lower)") and not (g.given("mate(A_sn_upper)") or g.given("mate(thickness_series)") or g.given("backlash")) and g["c_min"] >= 0.05 * g["m_n"],
            otherwise="warning",
            quantity="c_tip",
            message="The tip clears the mate's root only if the mate is thinned; enter its A_sn_upper.",
            clause="ISO 21771:2007, clause unconfirmed",
            limit="{c_min} > ({mate(x)} - {mate(x_E)})*{m_n}",
            reads=("c_min", "mate(x)", "mate(x_E)", "m_n"),
            jump=("", 0.0, "", ""),
        )


def check__tip_clears_fillet(g):
    with g.checking():
        g.require(
            lambda: g["fillet_overrun"] <= 0.4 and g["mate(c_min)"] >= 0.2 * g["m_n"],
            when=lambda: not g.given("d_Ff") and g["fillet_overrun"] > 0.05 and g["fillet_overrun"] > 10.0 * g["s_pr"] / g["m_n"] and g["mate(c_min)"] >= 0.001,
            otherwise="warning",
            quantity="rho_Nf",
            message="The mate's tip digs into the fillet. Shorten that tip, or cut this gear deeper or with a smaller root radius.",
            clause="ISO 21771:2007, clause unconfirmed",
            limit="{fillet_overrun} <= 0.4 and {mate(c_min)} >= 0.2*{m_n}",
            reads=("fillet_overrun", "mate(c_min)", "m_n"),
            kind="fail",
            jump=("", 0.0, "", ""),
        )


def check__thickest_tooth_has_involute(g):
    with g.checking():
        g.require(
            lambda: g["fillet_overrun"] <= 0.0,
            when=lambda: (g.given("A_sn_upper") or g.given("thickness_series") or g.given("backlash")) and not g.given("d_Ff") and g["fillet_overrun"] > 0.0 and (not g.given("rack_2") or g["fillet_overrun"] > 0.001) and (g.given("rack") and g["fillet_overrun"] <= g["x_E_upper"] - g["x_E"] or not g.given("rack") and g["rho_reach"] >= g["rho_Ff"]),
            otherwise="warning",
            quantity="rho_Nf",
            message="On the thickest tooth that the allowances admit, the mate's tip reaches the fillet.",
            clause="ISO 21771:2007, clause unconfirmed",
            limit="fillet_overrun <= 0",
            reads=("fillet_overrun",),
            kind="outside",
            jump=("", 0.0, "", ""),
        )


def check__thinnest_tooth_not_pointed(g):
    with g.checking():
        g.require(
            lambda: g["s_an"] > 2.0 * (g["x"] - g["x_E"]) * tan(g["alpha_n"]) * cos(g["beta_a"]) * g["d_a"] / g["z"],
            when=lambda: g["x_E"] < g["x"] and g["s_an"] > 0.0,
            otherwise="warning",
            quantity="s_an",
            message="The thinnest tooth is pointed; lower the profile shift x or the tip diameter d_a.",
            clause="ISO 21771:2007, clause unconfirmed",
            limit="s_an > 2*(x - x_E)*tan(alpha_n)*cos(beta_a)*d_a/z",
            reads=("s_an", "x", "x_E", "alpha_n", "beta_a", "d_a", "z"),
            kind="outside",
            jump=("", 0.0, "", ""),
        )


def check__brinell_fits_vickers(g):
    with g.checking():
        g.require(
            lambda: fabs(g["HB"] / brinell(g["HV"]) - 1.0) <= 0.1,
            when=lambda: g.given("HB") and g.given("HV"),
            otherwise="error",
            quantity="HB",
            message="HB and HV contradict each other; enter one of them.",
            clause="ISO 6336-5:2016, clause unconfirmed",
            limit="HB is within 10 % of the hardness that HV gives",
            reads=("HB", "HV"),
            jump=("", 0.0, "", ""),
        )


def check__rockwell_fits_vickers(g):
    with g.checking():
        g.require(
            lambda: fabs(g["HV"] / rockwell_to_vickers["vickers"](g["HRC"]) - 1.0) <= 0.1,
            when=lambda: g.given("HRC") and (g.given("HV") or g.given("HB")),
            otherwise="error",
            quantity="HRC",
            message="HRC contradicts HV or HB; enter one of them.",
            clause="ISO 6336-5:2016, clause unconfirmed",
            limit="HV is within 10 % of the hardness that HRC gives",
            reads=("HV", "HRC"),
            jump=("", 0.0, "", ""),
        )


def check__power_fits_torque(g):
    with g.checking():
        g.require(
            lambda: fabs(g["T_1"] / torque_from_power(g["P"], g["n_1"]) - 1.0) <= 0.005,
            when=lambda: g.given("P") and g.given("T_1"),
            otherwise="error",
            quantity="P",
            message="T_1 and P contradict each other; enter one of them.",
            clause="ISO 6336-1:2019, 4.2",
            limit="T_1 is within 0.5 % of the torque that P gives",
            reads=("T_1", "n_1", "P"),
            jump=("", 0.0, "", ""),
        )


def check__force_fits_torque(g):
    with g.checking():
        g.require(
            lambda: fabs(g["T_1"] / torque_from_force(g["F_t"], g["d_1"]) - 1.0) <= 0.005,
            when=lambda: g.given("F_t") and (g.given("T_1") or g.given("P")),
            otherwise="error",
            quantity="F_t",
            message="F_t contradicts T_1 or P; enter one of them.",
            clause="ISO 6336-1:2019, 4.2",
            limit="T_1 is within 0.5 % of the torque that F_t gives",
            reads=("T_1", "d_1", "F_t"),
            jump=("", 0.0, "", ""),
        )


def check__torques_fit_ratio(g):
    with g.checking():
        g.require(
            lambda: fabs(g["T_2"] / (g["T_1"] * fabs(g["u"])) - 1.0) <= 0.005,
            when=lambda: g.given("T_2"),
            otherwise="error",
            quantity="T",
            message="T_2 contradicts the pinion's load; enter T_1 alone.",
            clause="ISO 6336-1:2019, 4.2",
            limit="T_2 = T_1*|u| within 0.5 %",
            reads=("T_2", "T_1", "u"),
            jump=("", 0.0, "", ""),
        )


def check__speeds_fit_ratio(g):
    with g.checking():
        g.require(
            lambda: fabs(g["n_2"] * fabs(g["u"]) / g["n_1"] - 1.0) <= 0.005,
            when=lambda: g.given("n_2"),
            otherwise="error",
            quantity="n",
            message="n_1 and n_2 contradict the gear ratio; enter n_1 alone.",
            clause="ISO 6336-1:2019, 4.2",
            limit="n_2*|u| = n_1 within 0.5 %",
            reads=("n_2", "u", "n_1"),
            jump=("", 0.0, "", ""),
        )


def check__speed_is_within_experience(g):
    with g.checking():
        g.require(
            lambda: g["v"] <= 150.0,
            when=lambda: g.given("P") or g.given("L_h"),
            otherwise="warning",
            quantity="v",
            message="Few gears run at so high a pitch line velocity, and the rating leaves out its heat and centrifugal stress.",
            clause="ISO 6336-1:2019, clause unconfirmed",
            limit="v <= 150",
            reads=("v",),
            jump=("", 0.0, "", ""),
        )


def check__rack_does_not_turn(g):
    with g.checking():
        g.require(
            lambda: not (g.given("n_2") or g.given("T_2")),
            when=lambda: g.given("rack_2"),
            otherwise="error",
            quantity="n",
            message="A rack has no rotational speed or torque. Enter n_1 or v_rack, and T_1, P or F_t. In a gearbox, power must enter its stage at the pinion.",
            clause="Gear mechanics, clause unconfirmed",
            limit="not (n_2 is given or T_2 is given)",
            reads=(),
            jump=("", 0.0, "", ""),
        )


def check__rack_speed_fits(g):
    with g.checking():
        g.require(
            lambda: fabs(g["v_rack"] / circumferential_speed(g["d_1"], g["n_1"]) - 1.0) <= 0.005,
            when=lambda: g.given("rack_2") and g.given("v_rack") and g.given("n_1"),
            otherwise="error",
            quantity="v_rack",
            message="n_1 and v_rack contradict each other; enter one of them.",
            clause="Gear mechanics, clause unconfirmed",
            limit="v_rack is within 0.5 % of the speed that n_1 gives",
            reads=("v_rack", "n_1", "d_1"),
            jump=("", 0.0, "", ""),
        )


def check__rack_speed_is_usual(g):
    with g.checking():
        g.require(
            lambda: g["v_rack"] <= 15.0,
            when=lambda: g.given("rack_2") and g.given("v_rack"),
            otherwise="warning",
            quantity="v_rack",
            message="That is very fast for a rack. A bare number is in m/s; write m/min after it if that is meant.",
            clause="Gear mechanics, clause unconfirmed",
            limit="v_rack <= 15",
            reads=("v_rack",),
            jump=("", 0.0, "", ""),
        )


def check__stroke_spans_a_pitch(g):
    with g.checking():
        g.require(
            lambda: g["stroke"] >= g["travel_per_turn"] / g["z_1"],
            when=lambda: g.given("rack_2") and g.given("stroke"),
            otherwise="warning",
            quantity="stroke",
            message="The stroke is shorter than one pitch. A bare number is in mm; write m after it if that is meant.",
            clause="Gear mechanics, clause unconfirmed",
            limit="stroke is at least one pitch",
            reads=("stroke", "travel_per_turn", "z_1"),
            jump=("", 0.0, "", ""),
        )


def check__one_life_for_a_rack(g):
    with g.checking():
        g.require(
            lambda: not g.given("L_h"),
            when=lambda: g.given("rack_2") and g.given("passes"),
            otherwise="error",
            quantity="passes",
            message="The hours, of L_h or of a spectrum, give the passes; take one of the two away.",
            clause="Gear mechanics, clause unconfirmed",
            limit="L_h is not given",
            reads=(),
            jump=("", 0.0, "", ""),
        )


def check__backlash_at_closest(g):
    with g.checking():
        g.require(
            lambda: g["j_wt_min"] >= 0.0,
            when=lambda: g.given("A_a") and g["A_a"] > 0.0,
            otherwise="warning",
            quantity="j_wt_min",
            message="The teeth can jam within the allowance of the centre distance; thin them with A_sn_upper.",
            clause="Involute geometry, clause unconfirmed",
            limit="j_wt_min >= 0",
            reads=("j_wt_min",),
            jump=("", 0.0, "", ""),
        )


def if_given__outside_bounds(g):
    with g.checking():
        g.require(
            lambda: g["within_bounds"],
            otherwise="warning",
            quantity="",
            message="The standard can never give such a value.",
            clause="",
            limit="within_bounds",
            reads=("within_bounds",),
            jump=("", 0.0, "", ""),
        )


def if_given__far_from_formula(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["own"]) <= 0.2 * max(fabs(g["entered"]), fabs(g["own"])),
            when=lambda: g["within_bounds"],
            otherwise="warning",
            quantity="",
            message="The two lie more than 20 % apart, and the rating takes the entered one.",
            clause="",
            limit="|entered - own| <= 0.2*max(|entered|, |own|)",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__other_word(g):
    with g.checking():
        g.require(
            lambda: g["entered"] == g["own"],
            otherwise="warning",
            quantity="",
            message="The two contradict each other, and the rating takes the entered one.",
            clause="",
            limit="entered = own",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__replaces_own_rule(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["own"]) <= 0.005 * fabs(g["own"]),
            otherwise="note",
            quantity="",
            message="The entered value takes the place of this standard's own rule, such as a floor or a factor.",
            clause="",
            limit="|entered - own| <= 0.005*|own|",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__geometry_identity(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["own"]) <= 0.005 * fabs(g["own"]) + 1e-6,
            when=lambda: g["within_bounds"],
            otherwise="warning",
            quantity="",
            message="The two contradict each other, and the rating takes the entered one.",
            clause="",
            limit="|entered - own| <= 0.005*|own|",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__circle_identity(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["own"]) <= 0.001 * fabs(g["own"]) + 0.05,
            otherwise="warning",
            quantity="",
            message="The two contradict each other, and the rating takes the entered one.",
            clause="",
            limit="|entered - own| <= 0.001*|own| + 0.05",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__two_decimals(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["own"]) <= 0.005 * fabs(g["own"]) + 0.006,
            otherwise="warning",
            quantity="",
            message="The two contradict each other, and the rating takes the entered one.",
            clause="",
            limit="|entered - own| <= 0.005*|own| + 0.006",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__contact_ratio(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["own"]) <= 0.02 * fabs(g["own"]),
            otherwise="warning",
            quantity="",
            message="The tip circles and the centre distance do not give this contact; enter d_a or h_K instead.",
            clause="",
            limit="|entered - own| <= 0.02*|own|",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__one_helix(g):
    with g.checking():
        g.require(
            lambda: g["entered"] <= 1.005 * g["own"] and (g["double_helical"] or g["entered"] >= 0.995 * g["own"]),
            otherwise="warning",
            quantity="",
            message="The two contradict each other, and the rating takes the entered one.",
            clause="",
            limit="entered <= own and (double_helical is true or entered >= own)",
            reads=("entered", "own", "double_helical"),
            jump=("", 0.0, "", ""),
        )


def if_given__chosen_diameter(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["own"]) <= 1.001 * g["m_n"] + 0.001 * fabs(g["own"]),
            otherwise="warning",
            quantity="",
            message="They differ by more than a module, which is far from usual. Check it against z, m_n, beta, x and the basic rack.",
            clause="",
            limit="|entered - own| <= 1.001*m_n + 0.001*|own|",
            reads=("entered", "own", "m_n"),
            jump=("", 0.0, "", ""),
        )


def if_given__chosen_length(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["own"]) <= 0.15 * g["m_n"],
            otherwise="warning",
            quantity="",
            message="They differ by more than 0.15 modules. Check it against the diameters, the basic rack and the tool.",
            clause="",
            limit="|entered - own| <= 0.15*m_n",
            reads=("entered", "own", "m_n"),
            jump=("", 0.0, "", ""),
        )


def if_given__root_chord(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["own"]) <= 0.1 * g["own"],
            otherwise="warning",
            quantity="",
            message="The two lie more than 10 % apart, and the rating takes the entered one.",
            clause="",
            limit="|entered - own| <= 0.1*own",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__chosen_radius_of_curvature(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["own"]) <= 0.5 * g["m_n"] + 0.001 * fabs(g["own"]),
            otherwise="warning",
            quantity="",
            message="They differ by more than half a module. Check it against the diameters.",
            clause="",
            limit="|entered - own| <= 0.5*m_n + 0.001*|own|",
            reads=("entered", "own", "m_n"),
            jump=("", 0.0, "", ""),
        )


def if_given__chosen_coefficient(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["own"]) <= 0.3,
            otherwise="warning",
            quantity="",
            message="They differ by more than 0.3, which is far from usual.",
            clause="",
            limit="|entered - own| <= 0.3",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__cutter_tip_radius(g):
    with g.checking():
        g.require(
            lambda: g["entered"] <= g["own"] + 0.3,
            otherwise="warning",
            quantity="",
            message="So round a cutter tip is far from usual, and it lowers the root stress.",
            clause="",
            limit="entered <= own + 0.3",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__centre_distance_too_wide(g):
    with g.checking():
        g.require(
            lambda: g["sum_x"] - g["x_1"] - g["x_2"] <= 0.1 + 0.0006 * fabs(g["entered"]) / g["m_n"],
            when=lambda: g.given("x_1") and g.given("x_2"),
            otherwise="warning",
            quantity="",
            message="The profile shifts do not fit this centre distance and leave much backlash; enter null for one of them.",
            clause="",
            limit="sum_x - x_1 - x_2 <= 0.1 + 0.0006*|entered|/m_n",
            reads=("sum_x", "x_1", "x_2", "entered", "m_n"),
            jump=("", 0.0, "", ""),
        )


def if_given__tip_fits_alteration(g):
    with g.checking():
        g.require(
            lambda: fabs(g["d_a"] - g["d"] - 2.0 * g["m_n"] * (g["h_aP_star"] + g["x"] + g["entered"])) <= 0.1 * g["m_n"] + 0.001 * fabs(g["d_a"]),
            when=lambda: g.given("d_a"),
            otherwise="warning",
            quantity="",
            message="It contradicts the tip diameter d_a = {d_a}, which the rating takes.",
            clause="",
            limit="|d_a - d - 2*m_n*(h_aP_star + x + entered)| <= 0.1*m_n + 0.001*|d_a|",
            reads=("d_a", "d", "m_n", "h_aP_star", "x", "entered"),
            jump=("", 0.0, "", ""),
        )


def if_given__rim_fits_bore(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["own"]) <= 0.25 * g["m_n"] + 0.005 * fabs(g["own"]),
            when=lambda: g.given("d_i"),
            otherwise="warning",
            quantity="",
            message="It contradicts d_i = {d_i}.",
            clause="",
            limit="|entered - own| <= 0.25*m_n + 0.005*|own|",
            reads=("entered", "own", "m_n"),
            jump=("", 0.0, "", ""),
        )


def if_given__rim_fits_rack(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["own"]) <= 0.25 * g["m_n"] + 0.005 * fabs(g["own"]),
            when=lambda: g.given("rack") and g.given("H_rack"),
            otherwise="warning",
            quantity="",
            message="It contradicts H_rack = {H_rack}.",
            clause="",
            limit="|entered - own| <= 0.25*m_n + 0.005*|own|",
            reads=("entered", "own", "m_n"),
            jump=("", 0.0, "", ""),
        )


def if_given__shift_fits_size(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["own"]) <= 0.02 + 0.05 / g["m_n"],
            when=lambda: g.given("W_k") or g.given("M_dK"),
            otherwise="warning",
            quantity="",
            message="It contradicts the finished size, W_k or M_dK, and the rating takes x_E.",
            clause="",
            limit="|entered - own| <= 0.02 + 0.05/m_n",
            reads=("entered", "own", "m_n"),
            jump=("", 0.0, "", ""),
        )


def if_given__thickness_fits_lower_allowance(g):
    with g.checking():
        g.require(
            lambda: g["x_E"] >= shift_with_allowance(g["entered"] - 0.04, g["x"], g["m_n"], g["alpha_n"]) - 0.02 and (g.given("A_sn_upper") or g["x_E"] <= shift_with_allowance(g["entered"] + 0.04, g["x"], g["m_n"], g["alpha_n"]) + 0.02),
            when=lambda: g.given("x_E") or g.given("W_k") or g.given("M_dK"),
            otherwise="warning",
            quantity="",
            message="The rating takes another thickness from x_E, W_k or M_dK, with x_E = {x_E}.",
            clause="",
            limit="x_E >= shift with allowance(entered - 0.04) - 0.02 and (A_sn_upper is given or x_E <= shift with allowance(entered + 0.04) + 0.02)",
            reads=("x_E", "x", "m_n", "alpha_n", "entered"),
            jump=("", 0.0, "", ""),
        )


def if_given__thickness_fits_upper_allowance(g):
    with g.checking():
        g.require(
            lambda: g["x_E"] <= shift_with_allowance(g["entered"] + 0.04, g["x"], g["m_n"], g["alpha_n"]) + 0.02,
            when=lambda: g.given("x_E") or g.given("W_k") or g.given("M_dK"),
            otherwise="warning",
            quantity="",
            message="The rating takes another thickness from x_E, W_k or M_dK, with x_E = {x_E}.",
            clause="",
            limit="x_E <= shift with allowance(entered + 0.04) + 0.02",
            reads=("x_E", "x", "m_n", "alpha_n", "entered"),
            jump=("", 0.0, "", ""),
        )


def if_given__module_fits_pitch(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["own"]) <= 0.005 * g["own"],
            when=lambda: g.given("P_nd") or g.given("P_d"),
            otherwise="warning",
            quantity="",
            message="It contradicts the diametral pitch, and the rating takes m_n.",
            clause="",
            limit="|entered - own| <= 0.005*own",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__duty_identity(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["own"]) <= 0.01 * fabs(g["own"]),
            otherwise="warning",
            quantity="",
            message="The two contradict each other, and the rating takes the entered one.",
            clause="",
            limit="|entered - own| <= 0.01*|own|",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__cycles_fit_life(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["own"]) <= 0.05 * g["own"] + 0.5,
            when=lambda: g.given("L_h"),
            otherwise="warning",
            quantity="",
            message="It contradicts the life L_h = {L_h}, and the rating takes N_L.",
            clause="",
            limit="|entered - own| <= 0.05*own + 0.5",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__cycles_fit_ratio(g):
    with g.checking():
        g.require(
            lambda: g["entered"] * fabs(g["u"]) / g["N_M"] >= 0.9 * g["N_L_1"] / g["N_M_1"],
            when=lambda: g.member == 2.0 and g.given("N_L_1") and not g.given("L_h"),
            otherwise="warning",
            quantity="",
            message="That is fewer cycles than the wheel sees while the pinion sees {N_L_1}.",
            clause="",
            limit="entered*|u|/N_M >= 0.9*N_L_1/N_M_1",
            reads=("entered", "u", "N_M", "N_L_1", "N_M_1"),
            jump=("", 0.0, "", ""),
        )


def if_given__application_factor(g):
    with g.checking():
        g.require(
            lambda: 1.3 * g["entered"] >= g["own"],
            when=lambda: (g.given("driving_machine") or g.given("driven_machine")) and g["entered"] >= 1.0,
            otherwise="warning",
            quantity="",
            message="That is far below the guide value for these machines.",
            clause="",
            limit="1.3*entered >= own",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__no_margin(g):
    with g.checking():
        g.require(
            lambda: g["entered"] >= 1.0,
            otherwise="warning",
            quantity="",
            message="A required safety factor below one passes gears that are loaded beyond their limit.",
            clause="",
            limit="entered >= 1",
            reads=("entered",),
            jump=("", 0.0, "", ""),
        )


def if_given__bent_both_ways(g):
    with g.checking():
        g.require(
            lambda: g["entered"] == g["own"] or g["own"] != "alternating",
            otherwise="warning",
            quantity="",
            message="A gear that meshes on both flanks is bent both ways.",
            clause="",
            limit="entered = own or own is not alternating",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__modulus(g):
    with g.checking():
        g.require(
            lambda: 60000.0 <= g["entered"] <= 240000.0 and fabs(g["entered"] - g["own"]) <= 30000.0,
            otherwise="warning",
            quantity="",
            message="That does not fit the material: steel has about 206000 N/mm², iron and bronze about half of that or more. Check the unit.",
            clause="",
            limit="60000 <= entered <= 240000 and |entered - own| <= 30000",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__poisson_ratio(g):
    with g.checking():
        g.require(
            lambda: 0.2 <= g["entered"] <= 0.36,
            otherwise="warning",
            quantity="",
            message="Gear metals lie between 0.2 and 0.36.",
            clause="",
            limit="0.2 <= entered <= 0.36",
            reads=("entered",),
            jump=("", 0.0, "", ""),
        )


def if_given__metal_density(g):
    with g.checking():
        g.require(
            lambda: 6500.0 <= g["entered"] <= 9000.0,
            otherwise="warning",
            quantity="",
            message="Gear metals lie between 6500 and 9000 kg/m³.",
            clause="",
            limit="6500 <= entered <= 9000",
            reads=("entered",),
            jump=("", 0.0, "", ""),
        )


def if_given__elasticity_factor(g):
    with g.checking():
        g.require(
            lambda: 120.0 <= g["entered"] <= 210.0 and g["entered"] >= 0.95 * g["own"],
            when=lambda: g["within_bounds"],
            otherwise="warning",
            quantity="",
            message="That does not fit the materials of the pair, and the contact stress is in proportion to it.",
            clause="",
            limit="120 <= entered <= 210 and entered >= 0.95*own",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__vickers_fits_others(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["own"]) <= 0.075 * g["own"],
            when=lambda: g.given("HB") or g.given("HRC"),
            otherwise="warning",
            quantity="",
            message="The hardness is entered in two scales that disagree; enter one.",
            clause="",
            limit="|entered - own| <= 0.075*own",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__brinell_fits_rockwell(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["own"]) <= 0.075 * g["own"],
            when=lambda: g.given("HRC") and not g.given("HV"),
            otherwise="warning",
            quantity="",
            message="The hardness is entered in two scales that disagree; enter one.",
            clause="",
            limit="|entered - own| <= 0.075*own",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__core_hardness(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["own"]) <= 0.1 * g["own"],
            otherwise="warning",
            quantity="",
            message="The core is described in two ways that disagree; enter one.",
            clause="",
            limit="|entered - own| <= 0.1*own",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__material_identity(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["own"]) <= 0.03 * g["own"],
            otherwise="warning",
            quantity="",
            message="The two contradict each other, and the rating takes the entered one.",
            clause="",
            limit="|entered - own| <= 0.03*own",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__strength_fits_hardness(g):
    with g.checking():
        g.require(
            lambda: g["entered"] <= 3.6 * g["HV"],
            when=lambda: g["has_hardness"],
            otherwise="warning",
            quantity="",
            message="That is more than a material of {HV} HV can have.",
            clause="",
            limit="entered <= 3.6*HV",
            reads=("entered", "HV"),
            jump=("", 0.0, "", ""),
        )


def if_given__yield_below_tensile(g):
    with g.checking():
        g.require(
            lambda: g["entered"] <= g["tensile_strength"],
            when=lambda: g.given("tensile_strength"),
            otherwise="warning",
            quantity="",
            message="That is above the tensile strength, {tensile_strength}.",
            clause="",
            limit="entered <= tensile_strength",
            reads=("entered", "tensile_strength"),
            jump=("", 0.0, "", ""),
        )


def if_given__rockwell_in_the_text(g):
    with g.checking():
        g.require(
            lambda: fabs(rockwell_to_vickers["vickers"](g["entered"]) - g["HV"]) <= 0.15 * g["HV"],
            when=lambda: g.given("HRC") or g.given("HV") or g.given("HB"),
            otherwise="warning",
            quantity="",
            message="That hardness stands in the material's text, but the rating takes the one entered beside it, {HV} HV.",
            clause="",
            limit="|rockwell to vickers vickers(entered) - HV| <= 0.15*HV",
            reads=("entered", "HV"),
            jump=("", 0.0, "", ""),
        )


def if_given__vickers_in_the_text(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["HV"]) <= 0.2 * g["HV"],
            when=lambda: g.given("HRC") or g.given("HV") or g.given("HB"),
            otherwise="warning",
            quantity="",
            message="That hardness stands in the material's text, but the rating takes the one entered beside it, {HV} HV.",
            clause="",
            limit="|entered - HV| <= 0.2*HV",
            reads=("entered", "HV"),
            jump=("", 0.0, "", ""),
        )


def if_given__load_distribution(g):
    with g.checking():
        g.require(
            lambda: g["own"] <= g["entered"] * clamp(1.4 + 4.0 * (g["entered"] - 1.0), 1.4, 2.0),
            when=lambda: g["within_bounds"],
            otherwise="warning",
            quantity="",
            message="That is far more favourable, so it needs an analysis or a measurement behind it.",
            clause="",
            limit="own <= entered*clamp(1.4 + 4*(entered - 1), 1.4, 2)",
            reads=("own", "entered"),
            jump=("", 0.0, "", ""),
        )


def if_given__dynamic_factor(g):
    with g.checking():
        g.require(
            lambda: g["own"] <= 1.4 * max(g["entered"], 1.0),
            when=lambda: g["within_bounds"],
            otherwise="warning",
            quantity="",
            message="That is far more favourable, so it needs an analysis or a measurement behind it.",
            clause="",
            limit="own <= 1.4*max(entered, 1)",
            reads=("own", "entered"),
            jump=("", 0.0, "", ""),
        )


def if_given__pure_geometry_factor(g):
    with g.checking():
        g.require(
            lambda: 0.95 * g["own"] <= g["entered"] <= 2.0 * g["own"],
            when=lambda: g["within_bounds"],
            otherwise="warning",
            quantity="",
            message="The geometry of the pair fixes this factor, and the contact stress is in proportion to it.",
            clause="",
            limit="0.95*own <= entered <= 2*own",
            reads=("own", "entered"),
            jump=("", 0.0, "", ""),
        )


def if_given__lowers_contact_stress(g):
    with g.checking():
        g.require(
            lambda: g["entered"] >= 0.88 * g["own"],
            when=lambda: g["within_bounds"],
            otherwise="warning",
            quantity="",
            message="That is much more favourable, and the rating takes the entered value.",
            clause="",
            limit="entered >= 0.88*own",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__lowers_root_stress(g):
    with g.checking():
        g.require(
            lambda: g["entered"] >= 0.8 * g["own"],
            when=lambda: g["within_bounds"],
            otherwise="warning",
            quantity="",
            message="That is much more favourable, and the rating takes the entered value.",
            clause="",
            limit="entered >= 0.8*own",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__raises_strength(g):
    with g.checking():
        g.require(
            lambda: g["entered"] <= 1.18 * g["own"],
            when=lambda: g["within_bounds"],
            otherwise="warning",
            quantity="",
            message="That is much more favourable, and the rating takes the entered value.",
            clause="",
            limit="entered <= 1.18*own",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__raises_limit(g):
    with g.checking():
        g.require(
            lambda: g["entered"] <= 1.25 * g["own"],
            when=lambda: g["within_bounds"],
            otherwise="warning",
            quantity="",
            message="That is much more favourable, and the rating takes the entered value.",
            clause="",
            limit="entered <= 1.25*own",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__contact_stress_far_higher(g):
    with g.checking():
        g.require(
            lambda: g["entered"] <= 2.5 * g["own"],
            when=lambda: g["within_bounds"],
            otherwise="warning",
            quantity="",
            message="That is on the safe side, but so far that it may be a slip.",
            clause="",
            limit="entered <= 2.5*own",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__root_stress_far_higher(g):
    with g.checking():
        g.require(
            lambda: g["entered"] <= 2.5 * g["own"],
            when=lambda: g["within_bounds"],
            otherwise="warning",
            quantity="",
            message="That is on the safe side, but so far that it may be a slip.",
            clause="",
            limit="entered <= 2.5*own",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__strength_far_lower(g):
    with g.checking():
        g.require(
            lambda: g["entered"] >= 0.4 * g["own"],
            when=lambda: g["within_bounds"],
            otherwise="warning",
            quantity="",
            message="That is on the safe side, but so far that it may be a slip.",
            clause="",
            limit="entered >= 0.4*own",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__limit_far_lower(g):
    with g.checking():
        g.require(
            lambda: g["entered"] >= 0.4 * g["own"],
            when=lambda: g["within_bounds"],
            otherwise="warning",
            quantity="",
            message="That is on the safe side, but so far that it may be a slip.",
            clause="",
            limit="entered >= 0.4*own",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__deviation(g):
    with g.checking():
        g.require(
            lambda: g["entered"] >= 0.35 * g["own"] or g["own"] - g["entered"] <= 2.0,
            when=lambda: g["within_bounds"],
            otherwise="warning",
            quantity="",
            message="That is far more favourable, so it needs an analysis or a measurement behind it.",
            clause="",
            limit="entered >= 0.35*own or own - entered <= 2",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__estimate(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["own"]) <= 0.5 * max(fabs(g["entered"]), fabs(g["own"])),
            when=lambda: g["within_bounds"],
            otherwise="warning",
            quantity="",
            message="One is more than twice the other, and the rating takes the entered one.",
            clause="",
            limit="|entered - own| <= 0.5*max(|entered|, |own|)",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )
