"""The formulas of ISO 6336:2019.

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


# ISO 1328-1:2013, clause unconfirmed. Evidence: recalled.
accuracy_systems = _lookup_table(
    "The system of each accuracy grade",
    keys=("accuracy",),
    columns=("system",),
    rows=[
        # accuracy                                                                                                                                                                                                                                                    system
        ( ("ISO 1328 0", "ISO 1328 1", "ISO 1328 2", "ISO 1328 3", "ISO 1328 4", "ISO 1328 5", "ISO 1328 6", "ISO 1328 7", "ISO 1328 8", "ISO 1328 9", "ISO 1328 10", "ISO 1328 11", "ISO 1328 12"),                                                                  "ISO"),
        ( ("ISO 1328:2013 1", "ISO 1328:2013 2", "ISO 1328:2013 3", "ISO 1328:2013 4", "ISO 1328:2013 5", "ISO 1328:2013 6", "ISO 1328:2013 7", "ISO 1328:2013 8", "ISO 1328:2013 9", "ISO 1328:2013 10", "ISO 1328:2013 11"),                                        "ISO_2013"),
        ( ("ISO 1328:1995 0", "ISO 1328:1995 1", "ISO 1328:1995 2", "ISO 1328:1995 3", "ISO 1328:1995 4", "ISO 1328:1995 5", "ISO 1328:1995 6", "ISO 1328:1995 7", "ISO 1328:1995 8", "ISO 1328:1995 9", "ISO 1328:1995 10", "ISO 1328:1995 11", "ISO 1328:1995 12"), "ISO_1995"),
        ( ("DIN 3962 1", "DIN 3962 2", "DIN 3962 3", "DIN 3962 4", "DIN 3962 5", "DIN 3962 6", "DIN 3962 7", "DIN 3962 8", "DIN 3962 9", "DIN 3962 10", "DIN 3962 11", "DIN 3962 12"),                                                                                "DIN"),
        ( ("AGMA A2", "AGMA A3", "AGMA A4", "AGMA A5", "AGMA A6", "AGMA A7", "AGMA A8", "AGMA A9", "AGMA A10", "AGMA A11"),                                                                                                                                           "AGMA_A"),
        ( ("AGMA Q3", "AGMA Q4", "AGMA Q5", "AGMA Q6", "AGMA Q7", "AGMA Q8", "AGMA Q9", "AGMA Q10", "AGMA Q11", "AGMA Q12", "AGMA Q13", "AGMA Q14", "AGMA Q15"),                                                                                                      "AGMA_Q"),
    ],
)


# ISO 1328-1:2013, clause unconfirmed. Evidence: recalled.
accuracy_numbers = _lookup_table(
    "The number of each accuracy grade",
    keys=("accuracy",),
    columns=("number",),
    rows=[
        # accuracy                                                                                        number
        ( ("ISO 1328 0", "ISO 1328:1995 0"),                                                              0.0),
        ( ("ISO 1328 1", "ISO 1328:2013 1", "ISO 1328:1995 1", "DIN 3962 1"),                             1.0),
        ( ("ISO 1328 2", "ISO 1328:2013 2", "ISO 1328:1995 2", "DIN 3962 2", "AGMA A2"),                  2.0),
        ( ("ISO 1328 3", "ISO 1328:2013 3", "ISO 1328:1995 3", "DIN 3962 3", "AGMA A3", "AGMA Q3"),       3.0),
        ( ("ISO 1328 4", "ISO 1328:2013 4", "ISO 1328:1995 4", "DIN 3962 4", "AGMA A4", "AGMA Q4"),       4.0),
        ( ("ISO 1328 5", "ISO 1328:2013 5", "ISO 1328:1995 5", "DIN 3962 5", "AGMA A5", "AGMA Q5"),       5.0),
        ( ("ISO 1328 6", "ISO 1328:2013 6", "ISO 1328:1995 6", "DIN 3962 6", "AGMA A6", "AGMA Q6"),       6.0),
        ( ("ISO 1328 7", "ISO 1328:2013 7", "ISO 1328:1995 7", "DIN 3962 7", "AGMA A7", "AGMA Q7"),       7.0),
        ( ("ISO 1328 8", "ISO 1328:2013 8", "ISO 1328:1995 8", "DIN 3962 8", "AGMA A8", "AGMA Q8"),       8.0),
        ( ("ISO 1328 9", "ISO 1328:2013 9", "ISO 1328:1995 9", "DIN 3962 9", "AGMA A9", "AGMA Q9"),       9.0),
        ( ("ISO 1328 10", "ISO 1328:2013 10", "ISO 1328:1995 10", "DIN 3962 10", "AGMA A10", "AGMA Q10"), 10.0),
        ( ("ISO 1328 11", "ISO 1328:2013 11", "ISO 1328:1995 11", "DIN 3962 11", "AGMA A11", "AGMA Q11"), 11.0),
        ( ("ISO 1328 12", "ISO 1328:1995 12", "DIN 3962 12", "AGMA Q12"),                                 12.0),
        ( ("AGMA Q13",),                                                                                  13.0),
        ( ("AGMA Q14",),                                                                                  14.0),
        ( ("AGMA Q15",),                                                                                  15.0),
    ],
)


# ISO 1328-1:1995, clause unconfirmed. Evidence: secondary.
# A size on a limit belongs to the lower range.
diameter_ranges = _lookup_table(
    "Ranges of the reference diameter",
    keys=("d",),
    columns=("low", "high"),
    interpolate="up-to",
    outside="refuse",
    rows=[
        # d        low [mm] high [mm]
        ( 20.0,    5.0,     20.0),
        ( 50.0,    20.0,    50.0),
        ( 125.0,   50.0,    125.0),
        ( 280.0,   125.0,   280.0),
        ( 560.0,   280.0,   560.0),
        ( 1000.0,  560.0,   1000.0),
        ( 1600.0,  1000.0,  1600.0),
        ( 2500.0,  1600.0,  2500.0),
        ( 4000.0,  2500.0,  4000.0),
        ( 6000.0,  4000.0,  6000.0),
        ( 8000.0,  6000.0,  8000.0),
        ( 10000.0, 8000.0,  10000.0),
    ],
)


# ISO 1328-1:1995, clause unconfirmed. Evidence: secondary.
module_ranges = _lookup_table(
    "Ranges of the module",
    keys=("m_n",),
    columns=("low", "high"),
    interpolate="up-to",
    outside="refuse",
    rows=[
        # m_n   low [mm] high [mm]
        ( 2.0,  0.5,     2.0),
        ( 3.5,  2.0,     3.5),
        ( 6.0,  3.5,     6.0),
        ( 10.0, 6.0,     10.0),
        ( 16.0, 10.0,    16.0),
        ( 25.0, 16.0,    25.0),
        ( 40.0, 25.0,    40.0),
        ( 70.0, 40.0,    70.0),
    ],
)


# ISO 1328-1:1995, clause unconfirmed. Evidence: secondary.
facewidth_ranges = _lookup_table(
    "Ranges of the facewidth",
    keys=("b",),
    columns=("low", "high"),
    interpolate="up-to",
    outside="refuse",
    rows=[
        # b       low [mm] high [mm]
        ( 10.0,   4.0,     10.0),
        ( 20.0,   10.0,    20.0),
        ( 40.0,   20.0,    40.0),
        ( 80.0,   40.0,    80.0),
        ( 160.0,  80.0,    160.0),
        ( 250.0,  160.0,   250.0),
        ( 400.0,  250.0,   400.0),
        ( 650.0,  400.0,   650.0),
        ( 1000.0, 650.0,   1000.0),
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


# ISO 6336-5:2016, 5.5, Table 1. Evidence: secondary.
contact_rows = _lookup_table(
    "Constants of the allowable contact stress number",
    keys=("material", "material_quality", "hardness"),
    columns=("least", "most", "A", "B"),
    interpolate="up-to",
    outside="hold",
    rows=[
        # material                                material_quality hardness least  most   A [N/mm^2] B [N/mm^2]
        ( "St",                                   ("ML", "MQ"),    210.0,   110.0, 210.0, 1.0,       190.0),
        ( "St",                                   "ME",            210.0,   110.0, 210.0, 1.52,      250.0),
        ( "St(cast)",                             ("ML", "MQ"),    210.0,   140.0, 210.0, 0.986,     131.0),
        ( "St(cast)",                             "ME",            210.0,   140.0, 210.0, 1.143,     237.0),
        ( "GTS",                                  ("ML", "MQ"),    250.0,   135.0, 250.0, 1.371,     143.0),
        ( "GTS",                                  "ME",            250.0,   175.0, 250.0, 1.333,     267.0),
        ( ("GGG(perl)", "GGG(bai)", "GGG(ferr)"), ("ML", "MQ"),    300.0,   175.0, 300.0, 1.434,     211.0),
        ( ("GGG(perl)", "GGG(bai)", "GGG(ferr)"), "ME",            300.0,   200.0, 300.0, 1.5,       250.0),
        ( "GG",                                   ("ML", "MQ"),    240.0,   150.0, 240.0, 1.033,     132.0),
        ( "GG",                                   "ME",            275.0,   175.0, 275.0, 1.465,     122.0),
        ( "V(carbon)",                            "ML",            210.0,   135.0, 210.0, 0.963,     283.0),
        ( "V(carbon)",                            "MQ",            210.0,   135.0, 210.0, 0.925,     360.0),
        ( "V(carbon)",                            "ME",            210.0,   135.0, 210.0, 0.838,     432.0),
        ( "V",                                    "ML",            360.0,   200.0, 360.0, 1.313,     188.0),
        ( "V",                                    "MQ",            360.0,   200.0, 360.0, 1.313,     373.0),
        ( "V",                                    "ME",            390.0,   200.0, 390.0, 2.213,     260.0),
        ( "V(cast carbon)",                       ("ML", "MQ"),    215.0,   130.0, 215.0, 0.831,     300.0),
        ( "V(cast carbon)",                       "ME",            215.0,   130.0, 215.0, 0.951,     345.0),
        ( "V(cast)",                              ("ML", "MQ"),    360.0,   200.0, 360.0, 1.276,     298.0),
        ( "V(cast)",                              "ME",            360.0,   200.0, 360.0, 1.35,      356.0),
        ( "Eh",                                   "ML",            800.0,   600.0, 800.0, 0.0,       1300.0),
        ( "Eh",                                   "MQ",            800.0,   660.0, 800.0, 0.0,       1500.0),
        ( "Eh",                                   "ME",            800.0,   660.0, 800.0, 0.0,       1650.0),
        ( "IF",                                   "ML",            615.0,   485.0, 615.0, 0.74,      602.0),
        ( "IF",                                   "MQ",            615.0,   500.0, 615.0, 0.541,     882.0),
        ( "IF",                                   "ME",            615.0,   500.0, 615.0, 0.505,     1013.0),
        ( "NT",                                   "ML",            900.0,   650.0, 900.0, 0.0,       1125.0),
        ( "NT",                                   "MQ",            900.0,   650.0, 900.0, 0.0,       1250.0),
        ( "NT",                                   "ME",            900.0,   650.0, 900.0, 0.0,       1450.0),
        ( "NV(nitr)",                             "ML",            650.0,   450.0, 650.0, 0.0,       788.0),
        ( "NV(nitr)",                             "MQ",            650.0,   450.0, 650.0, 0.0,       998.0),
        ( "NV(nitr)",                             "ME",            650.0,   450.0, 650.0, 0.0,       1217.0),
        ( "NV(nitrocar)",                         "ML",            650.0,   300.0, 650.0, 0.0,       650.0),
        ( "NV(nitrocar)",                         ("MQ", "ME"),    450.0,   300.0, 450.0, 1.167,     425.0),
        ( "NV(nitrocar)",                         ("MQ", "ME"),    650.0,   450.0, 650.0, 0.0,       950.0),
    ],
)


# ISO 6336-5:2016, 5.5, Table 1. Evidence: secondary.
# Eh MQ has two higher rows for a harder core; they stand under sigma_Flim.
bending_rows = _lookup_table(
    "Constants of the nominal bending stress number",
    keys=("material", "material_quality", "hardness"),
    columns=("least", "most", "A", "B"),
    interpolate="up-to",
    outside="hold",
    rows=[
        # material                                material_quality hardness least  most   A [N/mm^2] B [N/mm^2]
        ( "St",                                   ("ML", "MQ"),    210.0,   110.0, 210.0, 0.455,     69.0),
        ( "St",                                   "ME",            210.0,   110.0, 210.0, 0.386,     147.0),
        ( "St(cast)",                             ("ML", "MQ"),    210.0,   140.0, 210.0, 0.313,     62.0),
        ( "St(cast)",                             "ME",            210.0,   140.0, 210.0, 0.254,     137.0),
        ( "GTS",                                  ("ML", "MQ"),    250.0,   135.0, 250.0, 0.345,     77.0),
        ( "GTS",                                  "ME",            250.0,   175.0, 250.0, 0.403,     128.0),
        ( ("GGG(perl)", "GGG(bai)", "GGG(ferr)"), ("ML", "MQ"),    300.0,   175.0, 300.0, 0.35,      119.0),
        ( ("GGG(perl)", "GGG(bai)", "GGG(ferr)"), "ME",            300.0,   200.0, 300.0, 0.38,      134.0),
        ( "GG",                                   ("ML", "MQ"),    240.0,   150.0, 240.0, 0.256,     8.0),
        ( "GG",                                   "ME",            275.0,   175.0, 275.0, 0.2,       53.0),
        ( "V(carbon)",                            "ML",            215.0,   115.0, 215.0, 0.25,      108.0),
        ( "V(carbon)",                            "MQ",            215.0,   115.0, 215.0, 0.24,      163.0),
        ( "V(carbon)",                            "ME",            215.0,   115.0, 215.0, 0.283,     202.0),
        ( "V",                                    "ML",            360.0,   200.0, 360.0, 0.423,     104.0),
        ( "V",                                    "MQ",            360.0,   200.0, 360.0, 0.425,     187.0),
        ( "V",                                    "ME",            390.0,   200.0, 390.0, 0.358,     231.0),
        ( "V(cast carbon)",                       ("ML", "MQ"),    215.0,   130.0, 215.0, 0.224,     117.0),
        ( "V(cast carbon)",                       "ME",            215.0,   130.0, 215.0, 0.286,     167.0),
        ( "V(cast)",                              ("ML", "MQ"),    360.0,   200.0, 360.0, 0.364,     161.0),
        ( "V(cast)",                              "ME",            360.0,   200.0, 360.0, 0.356,     186.0),
        ( "Eh",                                   "ML",            800.0,   600.0, 800.0, 0.0,       312.0),
        ( "Eh",                                   "MQ",            800.0,   660.0, 800.0, 0.0,       425.0),
        ( "Eh",                                   "ME",            800.0,   660.0, 800.0, 0.0,       525.0),
        ( "IF",                                   "ML",            615.0,   485.0, 615.0, 0.305,     76.0),
        ( "IF",                                   "MQ",            570.0,   500.0, 570.0, 0.138,     290.0),
        ( "IF",                                   "MQ",            615.0,   570.0, 615.0, 0.0,       369.0),
        ( "IF",                                   "ME",            615.0,   500.0, 615.0, 0.271,     237.0),
        ( "NT",                                   "ML",            900.0,   650.0, 900.0, 0.0,       270.0),
        ( "NT",                                   "MQ",            900.0,   650.0, 900.0, 0.0,       420.0),
        ( "NT",                                   "ME",            900.0,   650.0, 900.0, 0.0,       468.0),
        ( "NV(nitr)",                             "ML",            650.0,   450.0, 650.0, 0.0,       258.0),
        ( "NV(nitr)",                             "MQ",            650.0,   450.0, 650.0, 0.0,       363.0),
        ( "NV(nitr)",                             "ME",            650.0,   450.0, 650.0, 0.0,       432.0),
        ( "NV(nitrocar)",                         "ML",            650.0,   300.0, 650.0, 0.0,       224.0),
        ( "NV(nitrocar)",                         ("MQ", "ME"),    450.0,   300.0, 450.0, 0.653,     94.0),
        ( "NV(nitrocar)",                         ("MQ", "ME"),    650.0,   450.0, 650.0, 0.0,       388.0),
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


# ISO 6336-1:2019, 8.3.6.2. Evidence: secondary.
running_in_groups = _lookup_table(
    "Material groups for running-in",
    keys=("material_class",),
    columns=("group",),
    rows=[
        # material_class                                  group
        ( ("St", "V", "GGG", "GTS"),                      "soft"),
        ( ("GG", "GGG(ferr)"),                            "iron"),
        ( ("Eh", "IF", "NT", "NV(nitr)", "NV(nitrocar)"), "hard"),
    ],
)


# ISO 6336-1:2019, 6.6.3, Table 11. Evidence: secondary.
# Class 12 exists only with ISO 1328-1:1995, and its values are recalled.
method_c_constants = _lookup_table(
    "Constant K_1 of method C",
    keys=("A_pair",),
    columns=("spur", "helical"),
    interpolate="up-to",
    outside="refuse",
    rows=[
        # A_pair spur [N/mm] helical [N/mm]
        ( 3.0,   2.1,        1.9),
        ( 4.0,   3.9,        3.5),
        ( 5.0,   7.5,        6.7),
        ( 6.0,   14.9,       13.3),
        ( 7.0,   26.8,       23.9),
        ( 8.0,   39.1,       34.8),
        ( 9.0,   52.8,       47.0),
        ( 10.0,  76.6,       68.2),
        ( 11.0,  102.6,      91.4),
        ( 12.0,  146.3,      130.3),
    ],
)


# ISO 6336-1:2019, 7.5.3.4, Table 12. Evidence: secondary.
helix_constants = _lookup_table(
    "Constants for helix modifications",
    keys=("helix_modification",),
    columns=("deflection", "manufacture"),
    rows=[
        # helix_modification         deflection manufacture
        ( "none",                    1.0,       1.0),
        ( "crowning_fma",            1.0,       0.5),
        ( "crowning_fma_fsh",        0.5,       0.5),
        ( "correction",              0.1,       1.0),
        ( "correction_and_crowning", 0.1,       0.5),
        ( "end_relief",              0.7,       0.7),
    ],
)


# ISO 6336-1:2019, 7.5.3.5.2. Evidence: secondary.
arrangement_constants = _lookup_table(
    "Constant K' of Figure 13",
    keys=("shaft_arrangement",),
    columns=("stiffened", "plain"),
    rows=[
        # shaft_arrangement stiffened plain
        ( "a",              0.48,     0.8),
        ( "b",              -0.48,    -0.8),
        ( "c",              1.33,     1.33),
        ( "d",              -0.36,    -0.6),
        ( "e",              -0.6,     -1.0),
    ],
)


# ISO 6336-2:2019, 6.3, Table 3. Evidence: text.
flank_modification_factors = _lookup_table(
    "Factor for flank modifications",
    keys=("flank_modification",),
    columns=("factor",),
    rows=[
        # flank_modification factor
        ( "optimised",       1.0),
        ( "experience",      1.07),
        ( "none",            1.2),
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


# ISO 6336-2:2019, 12.3.2.1.3, Table 6. Evidence: text.
# The last row is the pair of limits in 12.3.2.1.1.
viscosity_grades = _lookup_table(
    "Viscosity at 40 °C by that at 50 °C",
    keys=("nu_50",),
    columns=("grade",),
    interpolate="log-log",
    outside="hold",
    rows=[
        # nu_50  grade [mm^2/s]
        ( 7.5,   10.0),
        ( 10.6,  15.0),
        ( 15.0,  22.0),
        ( 21.0,  32.0),
        ( 30.0,  46.0),
        ( 43.0,  68.0),
        ( 61.0,  100.0),
        ( 89.0,  150.0),
        ( 125.0, 220.0),
        ( 180.0, 320.0),
        ( 300.0, 500.0),
    ],
)


# ISO 6336-2:2019, 11.3, Table 5. Evidence: text.
pitting_curves = _lookup_table(
    "Life factor of the test gears, up to the knee",
    keys=("Z_NT_curve", "N_L"),
    columns=("factor",),
    interpolate="log-log",
    outside="hold",
    rows=[
        # Z_NT_curve N_L           factor
        ( 1.0,       600000.0,     1.6),
        ( 1.0,       10000000.0,   1.3),
        ( 1.0,       1000000000.0, 1.0),
        ( 2.0,       100000.0,     1.6),
        ( 2.0,       50000000.0,   1.0),
        ( 3.0,       100000.0,     1.3),
        ( 3.0,       2000000.0,    1.0),
        ( 4.0,       100000.0,     1.1),
        ( 4.0,       2000000.0,    1.0),
    ],
)


# ISO 6336-2:2019, 5.4.4.3. Evidence: text.
pitting_ranges = _lookup_table(
    "Ends of the limited life range",
    keys=("Z_NT_curve",),
    columns=("static", "knee"),
    rows=[
        # Z_NT_curve  static    knee
        ( 1.0,        600000.0, 1000000000.0),
        ( 2.0,        100000.0, 50000000.0),
        ( (3.0, 4.0), 100000.0, 2000000.0),
    ],
)


# ISO 6336-3:2019, 13.3.2.1, Table 4. Evidence: secondary.
# Linear between the points of one material and constant outside, where the standard is
# silent.
slip_layers = _lookup_table(
    "Slip layer thickness",
    keys=("material_class", "strength"),
    columns=("thickness",),
    interpolate="linear",
    outside="hold",
    rows=[
        # material_class       strength thickness [mm]
        ( "GG",                150.0,   0.3124),
        ( "GG",                300.0,   0.3095),
        ( "St",                300.0,   0.0833),
        ( "St",                400.0,   0.0445),
        ( ("V", "GTS", "GGG"), 500.0,   0.0281),
        ( ("V", "GTS", "GGG"), 600.0,   0.0194),
        ( ("V", "GTS", "GGG"), 800.0,   0.0064),
        ( ("V", "GTS", "GGG"), 1000.0,  0.0014),
    ],
)


# ISO 6336-3:2019, 15.3.3, Table 5. Evidence: secondary.
size_constants = _lookup_table(
    "Size factor for the root",
    keys=("material_class",),
    columns=("intercept", "slope", "least"),
    rows=[
        # material_class                                  intercept slope [1/mm] least
        ( ("St", "V", "GGG", "GTS"),                      1.03,     0.006,       0.85),
        ( ("Eh", "IF", "NT", "NV(nitr)", "NV(nitrocar)"), 1.05,     0.01,        0.8),
        ( ("GG", "GGG(ferr)"),                            1.075,    0.015,       0.7),
    ],
)


# ISO 6336-3:2019, Annex B, Table B.1. Evidence: secondary.
mean_stress_ratios = _lookup_table(
    "Mean stress ratio of gears that are not case hardened",
    keys=("material",),
    columns=("reference", "static"),
    rows=[
        # material                                   reference static
        ( ("NT", "NV(nitr)", "NV(nitrocar)"),        0.3,      0.3),
        ( "IF",                                      0.4,      0.6),
        ( ("St", "V", "V(carbon)"),                  0.3,      0.5),
        ( ("St(cast)", "V(cast)", "V(cast carbon)"), 0.4,      0.6),
    ],
)


# ISO 6336-3:2019, 12.3.3, Table 3. Evidence: secondary.
root_curves = _lookup_table(
    "Life factor of the test gears, up to the knee",
    keys=("material_class", "N_L"),
    columns=("factor",),
    interpolate="log-log",
    outside="hold",
    rows=[
        # material_class                                                                              N_L        factor
        ( ("St", "V", "GGG", "GTS"),                                                                  10000.0,   2.5),
        ( ("Eh", "IF"),                                                                               1000.0,    2.5),
        ( ("GG", "GGG(ferr)", "NT", "NV(nitr)"),                                                      1000.0,    1.6),
        ( "NV(nitrocar)",                                                                             1000.0,    1.1),
        ( ("St", "V", "GGG", "GTS", "Eh", "IF", "GG", "GGG(ferr)", "NT", "NV(nitr)", "NV(nitrocar)"), 3000000.0, 1.0),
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


# ISO/TS 6336-20:2022, 5.5, Formula (20). Evidence: secondary.
lubrication_factors = _lookup_table(
    "Lubrication factor",
    keys=("lubrication",),
    columns=("factor",),
    rows=[
        # lubrication  factor
        ( "spray",     1.2),
        ( "dip",       1.0),
        ( "submerged", 0.2),
    ],
)


# ISO/TS 6336-21:2022, clause unconfirmed. Evidence: secondary.
# The document marks stages 3 to 12. Its fit, Formula (50), gives 730 N m at stage 14 and is
# not used.
scuffing_torques = _lookup_table(
    "Pinion torque of the load stages in the FZG test A/8.3/90",
    keys=("scuffing_stage",),
    columns=("torque",),
    interpolate="linear",
    outside="refuse",
    rows=[
        # scuffing_stage torque [N*m]
        ( 1.0,           3.3),
        ( 2.0,           13.7),
        ( 3.0,           35.3),
        ( 4.0,           60.8),
        ( 5.0,           94.1),
        ( 6.0,           135.3),
        ( 7.0,           183.4),
        ( 8.0,           239.3),
        ( 9.0,           302.0),
        ( 10.0,          372.6),
        ( 11.0,          450.1),
        ( 12.0,          534.5),
        ( 13.0,          626.9),
        ( 14.0,          714.2),
    ],
)


# ISO/TS 6336-22:2018, Annex A. Evidence: recalled.
# The torques are from a public restatement. Of the pressures at A, only that of stage 10 is
# confirmed; the others follow from it by the root of the torque, within 0.7 %.
micropitting_loads = _lookup_table(
    "Load stages of the FZG micropitting test",
    keys=("micropitting_stage",),
    columns=("torque", "pressure"),
    interpolate="linear",
    outside="refuse",
    rows=[
        # micropitting_stage torque [N*m] pressure [N/mm^2]
        ( 5.0,               70.0,        764.0),
        ( 6.0,               98.9,        906.0),
        ( 7.0,               132.5,       1048.0),
        ( 8.0,               171.6,       1191.0),
        ( 9.0,               215.6,       1333.0),
        ( 10.0,              265.1,       1476.0),
    ],
)


# ISO 6336-5:2016, clause unconfirmed. Evidence: interpretation.
# Rounded from the best quality at the greatest hardness. They only serve to question an
# entered limit.
highest_limits = _lookup_table(
    "The highest stress numbers of each material",
    keys=("material",),
    columns=("contact", "bending"),
    rows=[
        # material                                       contact [N/mm^2] bending [N/mm^2]
        ( ("St", "St(cast)"),                            570.0,           230.0),
        ( "GG",                                          525.0,           110.0),
        ( ("GTS", "GGG(perl)", "GGG(bai)", "GGG(ferr)"), 700.0,           250.0),
        ( ("V(carbon)", "V(cast carbon)"),               610.0,           260.0),
        ( "V(cast)",                                     840.0,           310.0),
        ( "V",                                           1120.0,          370.0),
        ( "Eh",                                          1650.0,          525.0),
        ( "IF",                                          1320.0,          400.0),
        ( "NT",                                          1450.0,          470.0),
        ( "NV(nitr)",                                    1220.0,          430.0),
        ( "NV(nitrocar)",                                950.0,           390.0),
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


def rounded_tolerance(value):
    """Rounding of a tolerance [um].

    ISO 1328-1:2013, 5.2.3. Evidence: secondary.
    Ties are not specified; they are rounded up.
    """
    if value > 10.0:
        return round_to(value, 1.0)
    if 5.0 <= value <= 10.0:
        return round_to(value, 0.5)
    if value < 5.0:
        return round_to(value, 0.1)
    return no_case()


def in_class(base, tolerance_class):
    """Tolerance in the gear's class [um].

    ISO 1328-1:2013, 5.2.2. Evidence: secondary.
    """
    return rounded_tolerance(base * sqrt(2.0)**(tolerance_class - 5.0))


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


def flexibility(reciprocal, z_n_1, x_1, x_2):
    """Series for the flexibility of a tooth pair [mm*um/N].

    ISO 6336-1:2019, 9.3, Formula (84), Table 13. Evidence: secondary.
    """
    return 0.04723 + 0.15551 / z_n_1 + 0.25791 * reciprocal - 0.00635 * x_1 - 0.11654 * x_1 / z_n_1 - 0.00193 * x_2 - 0.24188 * x_2 * reciprocal + 0.00529 * x_1**2.0 + 0.00182 * x_2**2.0


def running_in(f, running_in_group, v, sigma_Hlim):
    """Running-in allowance for a pitch or profile deviation [um].

    ISO 6336-1:2019, 8.3.6.2, Formula (77) to (80). Evidence: secondary.
    v [m/s], sigma_Hlim [N/mm^2]
    """
    if running_in_group == "soft" and v <= 5.0:
        return 160.0 * f / sigma_Hlim
    if running_in_group == "soft" and 5.0 < v <= 10.0:
        return min(160.0 * f / sigma_Hlim, 12800.0 / sigma_Hlim)
    if running_in_group == "soft" and v > 10.0:
        return min(160.0 * f / sigma_Hlim, 6400.0 / sigma_Hlim)
    if running_in_group == "iron" and v <= 5.0:
        return 0.275 * f
    if running_in_group == "iron" and 5.0 < v <= 10.0:
        return min(0.275 * f, 22.0)
    if running_in_group == "iron" and v > 10.0:
        return min(0.275 * f, 11.0)
    if running_in_group == "hard":
        return min(0.075 * f, 3.0)
    return no_case()


def outside_resonance(factor):
    """Limits of the dynamic factor outside resonance [1].

    ISO 6336-1:2019, 6.2.6. Evidence: secondary.
    """
    return clamp(factor, 1.0, 2.0)


def in_resonance(factor):
    """Limit of the dynamic factor in and near resonance [1].

    ISO 6336-1:2019, 6.3. Evidence: interpretation.
    The upper limit of 6.2.6 is applied in neither the main resonance nor the intermediate
    range.
    """
    return max(1.0, factor)


def method_c(K_1, K_2, w, s_v, K_3):
    """Dynamic factor by method C [1].

    ISO 6336-1:2019, 6.6.3, Formula (36). Evidence: secondary.
    w [N/mm], s_v [m/s]
    """
    return 1.0 + (K_1 / max(w, 100.0) + K_2) * s_v * K_3


def beam_flexibility(diameter, E, d_in):
    """Flexibility of a round beam [um/(N*mm^3)].

    ISO 6336-1:2019, E.2. Evidence: secondary.
    E [N/mm^2], d_in [mm]
    """
    return 1000.0 * 64.0 / (pi * E * (diameter**4.0 - d_in**4.0))


def overhang(place, s_shaft, b_eff, l_shaft):
    """Distance of a place on the face from the nearer bearing [mm].

    ISO 6336-1:2019, E.2. Evidence: secondary.
    s_shaft [mm], b_eff [mm], l_shaft [mm]
    """
    return fabs(s_shaft + place - b_eff / 2.0) - l_shaft / 2.0


def straddled(from_left, from_right, l_shaft):
    """Bending of a uniform beam between its bearings [mm^3].

    ISO 6336-1:2019, E.2. Evidence: interpretation.
    Plain beam theory.
    l_shaft [mm]
    """
    return from_left * from_right * (l_shaft**2.0 - from_left**2.0 - from_right**2.0) / (6.0 * l_shaft)


def cantilevered(first_reach, second_reach, l_shaft):
    """Bending of a uniform beam outside its bearings [mm^3].

    ISO 6336-1:2019, E.2. Evidence: interpretation.
    Plain beam theory.
    l_shaft [mm]
    """
    return first_reach * second_reach * l_shaft / 3.0 + (first_reach * second_reach / 2.0 - min(first_reach, second_reach)**2.0 / 6.0) * min(first_reach, second_reach)


def shaft_torsion(diameter, T_1):
    """Shear stress of a solid shaft at the nominal torque [N/mm^2].

    ISO 6336-1:2019, clause unconfirmed. Evidence: interpretation.
    Plain mechanics, to find a shaft diameter that was entered wrongly.
    T_1 [N*m]
    """
    return 16000.0 * T_1 / (pi * diameter**3.0)


def stress_ratio(curvature, rho_C_1, rho_C_2, g_T):
    """Contact stress at a point of the path over that at the pitch point [1].

    ISO 6336-2:2019, 6.3, Formula (17), (18). Evidence: text.
    rho_C_1 [mm], rho_C_2 [mm], g_T [mm]
    """
    return sqrt(rho_C_1 * rho_C_2 / (curvature * (g_T - curvature)))


def peak_to_valley(mean):
    """Mean peak-to-valley roughness, from the arithmetic mean [um].

    ISO 6336-2:2019, 12.3.2.3.1. Evidence: text.
    """
    return 6.0 * mean


def long_life(knee, final, N_L):
    """Life factor beyond the knee [1].

    ISO 6336-2:2019, 11.3, Table 5. Evidence: interpretation.
    The curve ends at 1e10 cycles. Beyond that its last value is held.
    """
    return final**(log10(min(N_L, 1e10) / knee) / log10(1e10 / knee))


def at_life(reference, static, share):
    """A factor between its reference and its static value [1].

    ISO/TR 6336-30:2022, 4.2.4. Evidence: text.
    """
    return reference**(1.0 - share) * static**share


def rack_crossing(height, m_n, alpha_n, x_F_2):
    """Height at which a load on the rack's flank crosses the tooth centre line [mm].

    ISO 6336-3:2019, clause unconfirmed. Evidence: interpretation.
    The limit for a wheel of endless radius.
    m_n [mm], alpha_n [rad]
    """
    return height - rack_thickness(height, x_F_2, m_n, alpha_n) / 2.0 * tan(alpha_n)


def stress_correction(arm, notch):
    """Stress correction factor of a smooth fillet [1].

    ISO 6336-3:2019, 7.2, Formula (62). Evidence: secondary.
    """
    return (1.2 + 0.13 * arm) * notch**(1.0 / (1.21 + 2.3 / arm))


def above_tensile(hardness):
    """A stress just above the tensile strength that a Brinell hardness stands for [N/mm^2].

    ISO 6336-3:2019, clause unconfirmed. Evidence: interpretation.
    The tensile strength of steel is about 3.4 times its hardness.
    """
    return 3.6 * hardness


def static_sensitivity(support, Y_S):
    """Static notch sensitivity of a ductile material [1].

    ISO 6336-3:2019, 13.3.2.2, Formula (78), (79). Evidence: secondary.
    """
    return (1.0 + support * (Y_S - 1.0)) / (1.0 + support)


def mean_stress_factor(ratio, R_M):
    """Mean stress factor by Annex B [1].

    ISO 6336-3:2019, Annex B, Formula (B.1). Evidence: secondary.
    """
    return 1.0 / (1.0 - R_M * (1.0 - ratio) / (1.0 + ratio))


def place_of(point, g_B, g_C, g_alpha, g_D):
    """Place of one of the seven points [mm].

    ISO 6336-1 (2019), 10.5.1, Formula (104) to (112). Evidence: secondary.
    g_B [mm], g_C [mm], g_alpha [mm], g_D [mm]
    """
    if point == "A":
        return 0.0
    if point == "AB":
        return g_B / 2.0
    if point == "B":
        return g_B
    if point == "C":
        return clamp(g_C, 0.0, g_alpha)
    if point == "D":
        return g_D
    if point == "DE":
        return g_D + g_B / 2.0
    if point == "E":
        return g_alpha
    return no_case()


def pinion_curvature(place, rho_Nf_1):
    """Transverse radius of curvature of the pinion [mm].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (39) to (43). Evidence: secondary.
    rho_Nf_1 [mm]
    """
    return rho_Nf_1 + place


def wheel_curvature(place, rho_Na_2):
    """Transverse radius of curvature of the wheel [mm].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (39) to (43). Evidence: secondary.
    rho_Na_2 [mm]
    """
    return rho_Na_2 - place


def relative_curvature(place, rho_Nf_1, rho_Na_2, g_T):
    """Transverse radius of relative curvature [mm].

    ISO 6336-1 (2019), 10.1, Formula (95) to (97). Evidence: secondary.
    rho_Nf_1 [mm], rho_Na_2 [mm], g_T [mm]
    """
    return pinion_curvature(place, rho_Nf_1) * wheel_curvature(place, rho_Na_2) / g_T


def from_end(place, g_alpha):
    """Distance from the nearer end of the path [mm].

    ISO/TS 6336-22:2018, clause unconfirmed. Evidence: secondary.
    g_alpha [mm]
    """
    return min(place, g_alpha - place)


def buttressing_at(place, reach, overlap, g_alpha):
    """Buttressing factor at an overlap ratio [1].

    ISO 6336-1 (2019), 10.5.2.4, Formula (129) to (135). Evidence: secondary.
    g_alpha [mm]
    """
    if reach > 0.0:
        return 1.0 + 0.3 * min(overlap, 1.0) * max(0.0, 1.0 - from_end(place, g_alpha) / reach)
    return 1.0


def buttressing(place, reach, g_alpha, epsilon_beta):
    """Buttressing factor of helical teeth [1].

    ISO 6336-1 (2019), 10.5.2.4, Formula (129) to (135). Evidence: secondary.
    g_alpha [mm]
    """
    return buttressing_at(place, reach, epsilon_beta, g_alpha)


def plain_share(place, first, g_B, g_D, g_alpha):
    """Load sharing factor of unmodified spur teeth [1].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (27) to (29). Evidence: secondary.
    g_B [mm], g_D [mm], g_alpha [mm]
    """
    if g_B <= place <= g_D:
        return 1.0
    return first + from_end(place, g_alpha) / (3.0 * g_B)


def spur_share(place, first, adequate_relief_1, adequate_relief_2, g_B, g_D, g_alpha):
    """Load sharing factor of spur teeth [1].

    ISO/TS 6336-4:2019, clause unconfirmed. Evidence: secondary.
    g_B [mm], g_D [mm], g_alpha [mm]
    """
    if not adequate_relief_1 and not adequate_relief_2:  # Formula (27) to (29)
        return plain_share(place, first, g_B, g_D, g_alpha)
    if g_B <= place <= g_D:  # Formula (30) to (42)
        return 1.0
    if adequate_relief_1 and adequate_relief_2:  # Formula (30) to (32)
        return from_end(place, g_alpha) / g_B
    if place < g_B and adequate_relief_2 or place > g_D and adequate_relief_1:  # Formula (33) to (42)
        return min(from_end(place, g_alpha) / g_B, (1.0 + from_end(place, g_alpha) / g_B) / 3.0)
    return max(from_end(place, g_alpha) / g_B, (1.0 + from_end(place, g_alpha) / g_B) / 3.0)


def wide_share(
    place,
    adequate_relief_1,
    adequate_relief_2,
    g_alpha,
    g_but,
    epsilon_alpha,
    X_relief,
    g_B,
    g_D,
):
    """Load sharing factor of wide helical teeth [1].

    ISO/TS 6336-4:2019, clause unconfirmed. Evidence: secondary.
    The same forms are in ISO 6336-1:2019, 10.5.2.7 and 10.5.2.8, Formulae (136) to (145).
    g_alpha [mm], g_but [mm], g_B [mm], g_D [mm]
    """
    if not adequate_relief_1 and not adequate_relief_2:  # Formula (50)
        return buttressing_at(place, g_but, 1.2, g_alpha) / epsilon_alpha
    if adequate_relief_1 and adequate_relief_2:  # Formula (51) to (53)
        return (1.0 / epsilon_alpha + X_relief) * min(1.0, 2.0 * from_end(place, g_alpha) / g_B)
    if place < g_B and adequate_relief_2 or place > g_D and adequate_relief_1:  # Formula (54) to (59)
        return (1.0 / epsilon_alpha + X_relief / 2.0) * min(1.0, 2.0 * from_end(place, g_alpha) / g_B)
    return (1.0 / epsilon_alpha + X_relief / 2.0) * buttressing_at(place, g_but, 1.2, g_alpha)


def load_share(
    place,
    first,
    epsilon_beta,
    adequate_relief_1,
    adequate_relief_2,
    g_B,
    g_D,
    g_alpha,
    g_but,
    epsilon_alpha,
    X_relief,
):
    """Load sharing factor [1].

    ISO/TS 6336-4:2019, clause unconfirmed. Evidence: secondary.
    g_B [mm], g_D [mm], g_alpha [mm], g_but [mm]
    """
    if epsilon_beta <= 0.8:
        return spur_share(place, first, adequate_relief_1, adequate_relief_2, g_B, g_D, g_alpha) * buttressing(place, g_but, g_alpha, epsilon_beta)
    if 0.8 < epsilon_beta < 1.2:  # ISO 6336-1 (2019), 10.5.2.9, Formula (146)
        return spur_share(place, first, adequate_relief_1, adequate_relief_2, g_B, g_D, g_alpha) * buttressing_at(place, g_but, 0.8, g_alpha) * (1.2 - epsilon_beta) / 0.4 + wide_share(place, adequate_relief_1, adequate_relief_2, g_alpha, g_but, epsilon_alpha, X_relief, g_B, g_D) * (epsilon_beta - 0.8) / 0.4
    if epsilon_beta >= 1.2:
        return wide_share(place, adequate_relief_1, adequate_relief_2, g_alpha, g_but, epsilon_alpha, X_relief, g_B, g_D)
    return no_case()


def nominal_pressure(share, radius, E_r, F_t, b_eff, alpha_t):
    """Nominal Hertzian pressure [N/mm^2].

    ISO 6336-1 (2019), 10.3.2.2, Formula (102). Evidence: secondary.
    E_r [N/mm^2], F_t [N], b_eff [mm], alpha_t [rad]
    """
    return sqrt(E_r / (2.0 * pi)) * sqrt(F_t * share / (b_eff * radius * cos(alpha_t)))


def dynamic_pressure(pressure, K_A, K_gamma, K_v, K_Halpha, K_Hbeta):
    """Hertzian pressure with the load factors [N/mm^2].

    ISO 6336-1 (2019), 10.3.2.1, Formula (101). Evidence: secondary.
    """
    return pressure * sqrt(K_A * K_gamma * K_v * K_Halpha * K_Hbeta)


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


def mean_friction(line_load, speed, K_Bgamma, rho_redC, eta_oil, X_R, X_L):
    """Mean coefficient of friction [1].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (1). Evidence: secondary.
    rho_redC [mm], eta_oil [mPa*s]
    """
    return 0.045 * (line_load * K_Bgamma / (speed * rho_redC))**0.2 * eta_oil**-0.05 * X_R * X_L


def relief_factor(share, epsilon_max):
    """Tip relief factor, by the share of the effective relief [1].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (33). Evidence: secondary.
    """
    return 1.0 + (0.06 + 0.18 * share) * epsilon_max + (0.02 + 0.69 * share) * epsilon_max**2.0


def beyond_one_pitch(longer, shorter):
    """Contact ratio term, with one addendum contact ratio of 1 or more [1].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (40) to (45). Evidence: secondary.
    """
    return 0.18 * longer**2.0 + 0.70 * shorter**2.0 + 0.82 * longer - 0.52 * shorter - 0.30 * longer * shorter


def beyond_two_pairs(longer, shorter):
    """Contact ratio term, with a transverse contact ratio of 2 or more [1].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (40) to (45). Evidence: secondary.
    """
    return 0.44 * longer**2.0 + 0.59 * shorter**2.0 + 0.30 * longer - 0.30 * shorter - 0.15 * longer * shorter


def pressure_viscosity(temperature, alpha_38):
    """Pressure-viscosity coefficient at a temperature [m^2/N].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (8). Evidence: secondary.
    alpha_38 [m^2/N]
    """
    return alpha_38 * (1.0 + 516.0 * (1.0 / (temperature + 273.0) - 1.0 / 311.0))


def lang_hardness(depth, HV_core, HV, CHD):
    """Hardness at a depth, after Lang [1].

    ISO/TS 6336-4:2019, 7.4, Formula (75) to (79). Evidence: secondary.
    CHD [mm]
    """
    return HV_core + (HV - HV_core) * 10.0**(-(0.0381 + 0.2662 * depth / CHD) * depth / CHD)


def thomas_hardness(depth, CHD, HV, k_HV, y_HVmax, y_core, HV_core):
    """Hardness at a depth, after Thomas [1].

    ISO/TS 6336-4:2019, 7.4, Formula (80) to (93). Evidence: secondary.
    The two parabolas are rearranged.
    CHD [mm], k_HV [1/mm^2], y_HVmax [mm], y_core [mm]
    """
    if depth < CHD:
        return HV + k_HV * depth * (depth - 2.0 * y_HVmax)
    if depth < y_core:
        return HV_core + (550.0 - HV_core) * ((y_core - depth) / (y_core - CHD))**2.0
    return HV_core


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
def accuracy(g):
    """Accuracy in ISO, DIN or AGMA terms."""
    return g.must_be_given("accuracy")


@given_or_computed
def accuracy_class(g):
    """Nearest class on the scale that ISO, DIN and AGMA's A numbers share [1].

    ISO 1328-1:2013, clause unconfirmed. Evidence: recalled.
    """
    if accuracy_systems["system"](g["accuracy"]) == "AGMA_Q":
        g.case(1)
        accuracy = g["accuracy"]
        return 17.0 - accuracy_numbers["number"](accuracy)
    if accuracy_systems["system"](g["accuracy"]) != "AGMA_Q":
        g.case(2)
        accuracy = g["accuracy"]
        return accuracy_numbers["number"](accuracy)
    return no_case()


@given_or_computed
def tolerance_standard(g):
    """Edition of ISO 1328-1."""
    return g.default("2013")


def tolerance_class(g):
    """Flank tolerance class [1].

    ISO 1328-1:2013, clause unconfirmed. Evidence: secondary.
    """
    if g.is_given:
        tolerance_class = g.entered()
    elif g.given("accuracy") and (accuracy_systems["system"](g["accuracy"]) == "ISO" or accuracy_systems["system"](g["accuracy"]) == "ISO_2013" and g["tolerance_standard"] == "2013" or accuracy_systems["system"](g["accuracy"]) == "ISO_1995" and g["tolerance_standard"] == "1995"):
        g.case(1)
        accuracy_class = g["accuracy_class"]
        tolerance_class = accuracy_class
    elif g.given("accuracy"):
        g.case(2)
        with g.checking():
            g.require(
                lambda: g["accuracy_class"] <= 12.0,
                otherwise="error",
                quantity="tolerance_class",
                message="{accuracy} is coarser than any class of ISO 1328-1.",
                clause="ISO 1328-1:2013, clause unconfirmed",
                limit="accuracy_class <= 12",
                reads=("accuracy_class",),
                jump=("", 0.0, "", ""),
            )
            g.require(
                lambda: accuracy_systems["system"](g["accuracy"]) not in {"ISO_2013", "ISO_1995"},
                otherwise="note",
                quantity="tolerance_class",
                message="{accuracy} is rated with the tolerances of the {tolerance_standard} edition; enter tolerance_standard for those of its own.",
                clause="ISO 1328-1:2013, clause unconfirmed",
                limit="accuracy systems system(accuracy) is not ISO_2013 or ISO_1995",
                reads=("accuracy",),
                jump=("", 0.0, "", ""),
            )
        accuracy_class = g["accuracy_class"]
        tolerance_class = accuracy_class
    else:
        g.case(3)
        return g.must_be_given("tolerance_class")
    with g.checking(tolerance_class):
        g.require(
            lambda: 1.0 <= g["tolerance_class"] <= 11.0,
            when=lambda: g["tolerance_standard"] == "2013",
            otherwise="error",
            quantity="tolerance_class",
            message="This tolerance class does not exist in the 2013 edition.",
            clause="ISO 1328-1:2013, clause unconfirmed",
            limit="1 <= tolerance_class <= 11",
            reads=("tolerance_class",),
            jump=("", 0.0, "", ""),
        )
    return tolerance_class


@given_or_computed
def A_pair(g):
    """Tolerance class of the coarser gear [1].

    ISO 6336-1:2019, 6.5.4. Evidence: interpretation.
    Where a rule depends on the class of the pair, the coarser gear decides.
    """
    tolerance_class_1, tolerance_class_2 = g.read("tolerance_class_1", "tolerance_class_2")
    return max(tolerance_class_1, tolerance_class_2)


@given_or_computed
def d_T(g):
    """Diameter for the tolerances [mm].

    ISO 1328-1:2013, 5.2.1. Evidence: secondary.
    d_T_1 [mm], d [mm]
    """
    if g.member == 2.0 and g.given("rack"):
        g.case(1)
        d_T_1 = g["d_T_1"]
        return d_T_1
    if g["tolerance_standard"] == "2013":
        g.case(2)
        with g.checking():
            g.require(
                lambda: 5.0 <= fabs(g["d"]) <= 15000.0 and 5.0 <= fabs(g["z"]) <= 1000.0 and g["beta"] <= 45.0 * deg,
                otherwise="warning",
                quantity="d_T",
                message="The gear is outside the range of the tolerance formulas, which are applied all the same.",
                clause="ISO 1328-1:2013, 5.2.1",
                limit="5 <= |d| <= 15000 and 5 <= |z| <= 1000 and beta <= 45°",
                reads=("d", "z", "beta"),
                jump=("", 0.0, "", ""),
            )
        d = g["d"]
        return fabs(d)
    if 5.0 <= fabs(g["d"]) <= 10000.0:
        g.case(3)  # ISO 1328-1:1995, clause unconfirmed
        d = g["d"]
        return sqrt(diameter_ranges["low"](fabs(d)) * diameter_ranges["high"](fabs(d)))
    g.case(4)  # ISO 1328-1:1995, clause unconfirmed
    with g.checking():
        g.require(
            lambda: False,
            otherwise="warning",
            quantity="d_T",
            message="The diameter {d} is outside the ranges of the tolerances; the actual size is used.",
            clause="ISO 1328-1:1995, clause unconfirmed",
            limit="false",
            reads=(),
            jump=("", 0.0, "", ""),
        )
    d = g["d"]
    return fabs(d)


@given_or_computed
def m_T(g):
    """Module for the tolerances [mm].

    ISO 1328-1:2013, 5.2.1. Evidence: secondary.
    m_n [mm]
    """
    if g["tolerance_standard"] == "1995" and 0.5 <= g["m_n"] <= 70.0:
        g.case(1)  # ISO 1328-1:1995, clause unconfirmed
        m_n = g["m_n"]
        return sqrt(module_ranges["low"](m_n) * module_ranges["high"](m_n))
    g.case(2)
    with g.checking():
        g.require(
            lambda: 0.5 <= g["m_n"] <= 70.0,
            otherwise="warning",
            quantity="m_T",
            message="The module is outside the range of the tolerance formulas, which are applied all the same.",
            clause="ISO 1328-1:2013, 5.2.1",
            limit="0.5 <= m_n <= 70",
            reads=("m_n",),
            jump=("", 0.0, "", ""),
        )
    m_n = g["m_n"]
    return m_n


@given_or_computed
def b_helix(g):
    """Facewidth of one helix of this gear [mm].

    ISO/TR 6336-30:2022, 4.2.11. Evidence: text.
    b [mm]
    """
    b, helices = g.read("b", "helices")
    return b / helices


@given_or_computed
def b_T(g):
    """Facewidth for the tolerances [mm].

    ISO 1328-1:2013, 5.2.1. Evidence: secondary.
    b_helix [mm]
    """
    if g["tolerance_standard"] == "2013":
        g.case(1)
        with g.checking():
            g.require(
                lambda: 4.0 <= g["b_helix"] <= 1200.0,
                otherwise="warning",
                quantity="b_T",
                message="The facewidth is outside the range of the tolerance formulas, which are applied all the same.",
                clause="ISO 1328-1:2013, 5.2.1",
                limit="4 <= b_helix <= 1200",
                reads=("b_helix",),
                jump=("", 0.0, "", ""),
            )
        b_helix = g["b_helix"]
        return b_helix
    if 4.0 <= g["b_helix"] <= 1000.0:
        g.case(2)  # ISO 1328-1:1995, clause unconfirmed
        b_helix = g["b_helix"]
        return sqrt(facewidth_ranges["low"](b_helix) * facewidth_ranges["high"](b_helix))
    g.case(3)  # ISO 1328-1:1995, clause unconfirmed
    with g.checking():
        g.require(
            lambda: False,
            otherwise="warning",
            quantity="b_T",
            message="The facewidth {b_helix} is outside the ranges of the tolerances; the actual size is used.",
            clause="ISO 1328-1:1995, clause unconfirmed",
            limit="false",
            reads=(),
            jump=("", 0.0, "", ""),
        )
    b_helix = g["b_helix"]
    return b_helix


@given_or_computed
def f_pt_base(g):
    """Single pitch tolerance of class 5, unrounded [um].

    ISO 1328-1:2013, clause unconfirmed. Evidence: secondary.
    d_T [mm], m_T [mm]
    """
    if g["tolerance_standard"] == "2013":
        g.case(1)  # Formula (5)
        d_T, m_T = g.read("d_T", "m_T")
        return 0.001 * d_T + 0.4 * m_T + 5.0
    if g["tolerance_standard"] == "1995":
        g.case(2)  # ISO 1328-1:1995, 6.1
        m_T, d_T = g.read("m_T", "d_T")
        return 0.3 * (m_T + 0.4 * sqrt(d_T)) + 4.0
    return no_case()


@given_or_computed
def f_pt(g):
    """Single pitch deviation [um].

    ISO 1328-1:2013, 5.2.2. Evidence: secondary.
    f_pt_base [um]
    """
    tolerance_class, f_pt_base = g.read("tolerance_class", "f_pt_base")
    return in_class(f_pt_base, tolerance_class)


@given_or_computed
def F_p_base(g):
    """Cumulative pitch tolerance of class 5, unrounded [um].

    ISO 1328-1:2013, clause unconfirmed. Evidence: secondary.
    d_T [mm], m_T [mm]
    """
    if g["tolerance_standard"] == "2013":
        g.case(1)  # Formula (6)
        d_T, m_T = g.read("d_T", "m_T")
        return 0.002 * d_T + 0.55 * sqrt(d_T) + 0.7 * m_T + 12.0
    if g["tolerance_standard"] == "1995":
        g.case(2)  # ISO 1328-1:1995, 6.3
        m_T, d_T = g.read("m_T", "d_T")
        return 0.3 * m_T + 1.25 * sqrt(d_T) + 7.0
    return no_case()


@given_or_computed
def F_p(g):
    """Cumulative pitch deviation [um].

    ISO 1328-1:2013, 5.2.2. Evidence: secondary.
    F_p_base [um]
    """
    tolerance_class, F_p_base = g.read("tolerance_class", "F_p_base")
    return in_class(F_p_base, tolerance_class)


@given_or_computed
def f_Halpha_base(g):
    """Profile slope tolerance of class 5, unrounded [um].

    ISO 1328-1:2013, clause unconfirmed. Evidence: secondary.
    m_T [mm], d_T [mm]
    """
    if g["tolerance_standard"] == "2013":
        g.case(1)  # Formula (7)
        m_T, d_T = g.read("m_T", "d_T")
        return 0.4 * m_T + 0.001 * d_T + 4.0
    if g["tolerance_standard"] == "1995":
        g.case(2)  # ISO 1328-1:1995, B.2.2
        m_T, d_T = g.read("m_T", "d_T")
        return 2.0 * sqrt(m_T) + 0.14 * sqrt(d_T) + 0.5
    return no_case()


@given_or_computed
def f_Halpha(g):
    """Profile slope deviation [um].

    ISO 1328-1:2013, 5.2.2. Evidence: secondary.
    f_Halpha_base [um]
    """
    tolerance_class, f_Halpha_base = g.read("tolerance_class", "f_Halpha_base")
    return in_class(f_Halpha_base, tolerance_class)


@given_or_computed
def f_falpha_base(g):
    """Profile form tolerance of class 5, unrounded [um].

    ISO 1328-1:2013, clause unconfirmed. Evidence: secondary.
    m_T [mm], d_T [mm]
    """
    if g["tolerance_standard"] == "2013":
        g.case(1)  # Formula (8)
        m_T = g["m_T"]
        return 0.55 * m_T + 5.0
    if g["tolerance_standard"] == "1995":
        g.case(2)  # ISO 1328-1:1995, B.2.1
        m_T, d_T = g.read("m_T", "d_T")
        return 2.5 * sqrt(m_T) + 0.17 * sqrt(d_T) + 0.5
    return no_case()


@given_or_computed
def f_falpha(g):
    """Profile form deviation [um].

    ISO 1328-1:2013, 5.2.2. Evidence: secondary.
    f_falpha_base [um]
    """
    tolerance_class, f_falpha_base = g.read("tolerance_class", "f_falpha_base")
    return in_class(f_falpha_base, tolerance_class)


@given_or_computed
def F_alpha_base(g):
    """Total profile tolerance of class 5, unrounded [um].

    ISO 1328-1:2013, clause unconfirmed. Evidence: secondary.
    f_Halpha_base [um], f_falpha_base [um], m_T [mm], d_T [mm]
    """
    if g["tolerance_standard"] == "2013":
        g.case(1)  # Formula (9)
        f_Halpha_base, f_falpha_base = g.read("f_Halpha_base", "f_falpha_base")
        return sqrt(f_Halpha_base**2.0 + f_falpha_base**2.0)
    if g["tolerance_standard"] == "1995":
        g.case(2)  # ISO 1328-1:1995, 6.4
        m_T, d_T = g.read("m_T", "d_T")
        return 3.2 * sqrt(m_T) + 0.22 * sqrt(d_T) + 0.7
    return no_case()


@given_or_computed
def F_alpha(g):
    """Total profile deviation [um].

    ISO 1328-1:2013, 5.2.2. Evidence: secondary.
    F_alpha_base [um]
    """
    tolerance_class, F_alpha_base = g.read("tolerance_class", "F_alpha_base")
    return in_class(F_alpha_base, tolerance_class)


@given_or_computed
def f_Hbeta_base(g):
    """Helix slope tolerance of class 5, unrounded [um].

    ISO 1328-1:2013, clause unconfirmed. Evidence: secondary.
    d_T [mm], b_T [mm]
    """
    if g["tolerance_standard"] == "2013":
        g.case(1)  # Formula (10)
        d_T, b_T = g.read("d_T", "b_T")
        return 0.05 * sqrt(d_T) + 0.35 * sqrt(b_T) + 4.0
    if g["tolerance_standard"] == "1995":
        g.case(2)  # ISO 1328-1:1995, B.2.3
        d_T, b_T = g.read("d_T", "b_T")
        return 0.07 * sqrt(d_T) + 0.45 * sqrt(b_T) + 3.0
    return no_case()


@given_or_computed
def f_Hbeta(g):
    """Helix slope deviation [um].

    ISO 1328-1:2013, 5.2.2. Evidence: secondary.
    f_Hbeta_base [um]
    """
    tolerance_class, f_Hbeta_base = g.read("tolerance_class", "f_Hbeta_base")
    return in_class(f_Hbeta_base, tolerance_class)


@given_or_computed
def f_fbeta_base(g):
    """Helix form tolerance of class 5, unrounded [um].

    ISO 1328-1:2013, clause unconfirmed. Evidence: secondary.
    d_T [mm], b_T [mm], f_Hbeta_base [um]
    """
    if g["tolerance_standard"] == "2013":
        g.case(1)  # Formula (11)
        d_T, b_T = g.read("d_T", "b_T")
        return 0.07 * sqrt(d_T) + 0.45 * sqrt(b_T) + 4.0
    if g["tolerance_standard"] == "1995":
        g.case(2)  # ISO 1328-1:1995, B.2.3
        f_Hbeta_base = g["f_Hbeta_base"]
        return f_Hbeta_base
    return no_case()


@given_or_computed
def f_fbeta(g):
    """Helix form deviation [um].

    ISO 1328-1:2013, 5.2.2. Evidence: secondary.
    f_fbeta_base [um]
    """
    tolerance_class, f_fbeta_base = g.read("tolerance_class", "f_fbeta_base")
    return in_class(f_fbeta_base, tolerance_class)


@given_or_computed
def F_beta_base(g):
    """Total helix tolerance of class 5, unrounded [um].

    ISO 1328-1:2013, clause unconfirmed. Evidence: secondary.
    f_Hbeta_base [um], f_fbeta_base [um], d_T [mm], b_T [mm]
    """
    if g["tolerance_standard"] == "2013":
        g.case(1)  # Formula (12)
        f_Hbeta_base, f_fbeta_base = g.read("f_Hbeta_base", "f_fbeta_base")
        return sqrt(f_Hbeta_base**2.0 + f_fbeta_base**2.0)
    if g["tolerance_standard"] == "1995":
        g.case(2)  # ISO 1328-1:1995, 6.5
        d_T, b_T = g.read("d_T", "b_T")
        return 0.1 * sqrt(d_T) + 0.63 * sqrt(b_T) + 4.2
    return no_case()


@given_or_computed
def F_beta(g):
    """Total helix deviation [um].

    ISO 1328-1:2013, 5.2.2. Evidence: secondary.
    F_beta_base [um]
    """
    tolerance_class, F_beta_base = g.read("tolerance_class", "F_beta_base")
    return in_class(F_beta_base, tolerance_class)


@given_or_computed
def F_r_base(g):
    """Runout tolerance of class 5, unrounded [um].

    ISO 1328-1:2013, clause unconfirmed. Evidence: secondary.
    F_p_base [um]
    """
    if g["tolerance_standard"] == "2013":
        g.case(1)  # Formula (E.1)
        F_p_base = g["F_p_base"]
        return 0.9 * F_p_base
    if g["tolerance_standard"] == "1995":
        g.case(2)  # ISO 1328-2:1997, clause unconfirmed
        F_p_base = g["F_p_base"]
        return 0.8 * F_p_base
    return no_case()


@given_or_computed
def F_r(g):
    """Runout [um].

    ISO 1328-1:2013, 5.2.2. Evidence: secondary.
    F_r_base [um]
    """
    tolerance_class, F_r_base = g.read("tolerance_class", "F_r_base")
    return in_class(F_r_base, tolerance_class)


@given_or_computed
def f_pb_gear(g):
    """Base pitch deviation [um].

    ISO/TR 6336-30:2022, 4.2.1, Formula (1). Evidence: text.
    f_pt [um], alpha_t [rad]
    """
    f_pt, alpha_t = g.read("f_pt", "alpha_t")
    return f_pt * cos(alpha_t)


@given_or_computed
def f_pb(g):
    """Base pitch deviation of the pair [um].

    ISO 6336-1:2019, 6.5.4. Evidence: secondary.
    f_pb_gear_1 [um], f_pb_gear_2 [um]
    """
    f_pb_gear_1, f_pb_gear_2 = g.read("f_pb_gear_1", "f_pb_gear_2")
    return max(f_pb_gear_1, f_pb_gear_2)


@given_or_computed
def f_falpha_max(g):
    """Profile form deviation of the pair [um].

    ISO 6336-1:2019, 6.5.4. Evidence: secondary.
    f_falpha_1 [um], f_falpha_2 [um]
    """
    f_falpha_1, f_falpha_2 = g.read("f_falpha_1", "f_falpha_2")
    return max(f_falpha_1, f_falpha_2)


@given_or_computed
def f_Hbeta5(g):
    """Helix slope tolerance of class 5, the larger of the pair [um].

    ISO/TR 6336-30:2022, 4.2.10. Evidence: secondary.
    The text does not say whose tolerance counts; the larger one reproduces its examples.
    f_Hbeta_base_1 [um], f_Hbeta_base_2 [um]
    """
    f_Hbeta_base_1, f_Hbeta_base_2 = g.read("f_Hbeta_base_1", "f_Hbeta_base_2")
    return rounded_tolerance(max(f_Hbeta_base_1, f_Hbeta_base_2))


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
def peening_credit(g):
    """Raise the bending limit for controlled shot peening."""
    return g.default(False)


@given_or_computed
def k_peen(g):
    """Gain in the bending limit from shot peening [1].

    ISO 6336-5:2016, 6.7.2. Evidence: secondary.
    """
    if not g["peening_credit"]:
        g.case(1)
        return 1.0
    if g["material"] == "Eh" and g["material_quality"] == "MQ":
        g.case(2)
        return 1.10
    if g["material"] == "Eh" and g["material_quality"] == "ME":
        g.case(3)
        return 1.05
    g.case(4)
    with g.checking():
        g.require(
            lambda: False,
            otherwise="note",
            quantity="k_peen",
            message="Only case hardened steel of quality MQ or ME gets a credit for shot peening.",
            clause="ISO 6336-5:2016, 6.7.2",
            limit="false",
            reads=(),
            jump=("", 0.0, "", ""),
        )
    return 1.0


def bounds__k_peen(g):
    return 1.0 <= g["k_peen"] <= 1.1


def HRC_core(g):
    """Core hardness, Rockwell C [1]."""
    if g.is_given:
        HRC_core = g.entered()
    else:
        HRC_core = g.default(25.0)
    with g.checking(HRC_core):
        g.require(
            lambda: g["HRC_core"] <= 50.0,
            when=lambda: g.given("HRC_core"),
            otherwise="warning",
            quantity="HRC_core",
            message="The core is as hard as a hardened case; check that HRC_core is not the surface hardness.",
            clause="ISO 6336-5:2016, clause unconfirmed",
            limit="HRC_core <= 50",
            reads=("HRC_core",),
            jump=("", 0.0, "", ""),
        )
    return HRC_core


@given_or_computed
def high_hardenability(g):
    """At least 28 HRC at a Jominy distance of 12 mm."""
    return g.default(False)


@given_or_computed
def H_surface(g):
    """Surface hardness on the scale of Table 1 [1].

    ISO 6336-5:2016, 5.5, Table 1. Evidence: secondary.
    """
    if g["material_class"] in {"St", "GTS", "GGG", "GGG(ferr)", "GG"}:
        g.case(1)
        HB = g["HB"]
        return HB
    g.case(2)
    HV = g["HV"]
    return HV


@given_or_computed
def hardness_accepted(g):
    """The Rockwell hardness is accepted for case hardened steel.

    ISO 6336-5:2016, clause unconfirmed. Evidence: secondary.
    """
    return g["material"] == "Eh" and (g.given("HRC") or g.given("HRC_stated") and not g.given("HV") and not g.given("HB") or g.given("material_grade") and g["grade_scale"] == "HRC") and 58.0 <= g["HRC"] <= 64.0


def H_Hlim(g):
    """Hardness for the contact limit [1].

    ISO 6336-5:2016, 5.4. Evidence: interpretation.
    Outside the range of Table 1, which needs agreement, the nearest limit is used.
    """
    if g.is_given:
        H_Hlim = g.entered()
    else:
        H_surface, material, material_quality = g.read("H_surface", "material", "material_quality")
        H_Hlim = clamp(H_surface, contact_rows["least"](material, material_quality, H_surface), contact_rows["most"](material, material_quality, H_surface))
    with g.checking(H_Hlim):
        g.require(
            lambda: g["H_Hlim"] == g["H_surface"],
            when=lambda: not g["hardness_accepted"],
            otherwise="warning",
            quantity="H_Hlim",
            message="The hardness is outside the range of Table 1 for contact, which needs agreement; the nearest limit, {H_Hlim}, is used.",
            clause="ISO 6336-5:2016, 5.4",
            limit="H_Hlim = H_surface",
            reads=("H_Hlim", "H_surface"),
            kind="outside",
            jump=("", 0.0, "", ""),
        )
    return H_Hlim


def H_Flim(g):
    """Hardness for the bending limit [1].

    ISO 6336-5:2016, 5.4. Evidence: interpretation.
    Outside the range of Table 1, which needs agreement, the nearest limit is used.
    """
    if g.is_given:
        H_Flim = g.entered()
    else:
        H_surface, material, material_quality = g.read("H_surface", "material", "material_quality")
        H_Flim = clamp(H_surface, bending_rows["least"](material, material_quality, H_surface), bending_rows["most"](material, material_quality, H_surface))
    with g.checking(H_Flim):
        g.require(
            lambda: g["H_Flim"] == g["H_surface"],
            when=lambda: not g["hardness_accepted"],
            otherwise="warning",
            quantity="H_Flim",
            message="The hardness is outside the range of Table 1 for bending, which needs agreement; the nearest limit, {H_Flim}, is used.",
            clause="ISO 6336-5:2016, 5.4",
            limit="H_Flim = H_surface",
            reads=("H_Flim", "H_surface"),
            kind="outside",
            jump=("", 0.0, "", ""),
        )
    return H_Flim


@given_or_computed
def sigma_Hlim(g):
    """Allowable stress number, contact [N/mm^2].

    ISO 6336-5:2016, 5.5, Formula (2), Table 1. Evidence: secondary.
    """
    if not g["has_hardness"] and contact_rows["A"](g["material"], g["material_quality"], 0.0) == 0.0:
        g.case(1)
        material, material_quality = g.read("material", "material_quality")
        return contact_rows["B"](material, material_quality, 0.0)
    g.case(2)
    material, material_quality, H_Hlim = g.read("material", "material_quality", "H_Hlim")
    return contact_rows["A"](material, material_quality, H_Hlim) * H_Hlim + contact_rows["B"](material, material_quality, H_Hlim)


@given_or_computed
def sigma_Flim(g):
    """Nominal stress number, bending [N/mm^2].

    ISO 6336-5:2016, 5.5, Formula (2), Table 1. Evidence: secondary.
    sigma_FE [N/mm^2]
    """
    with g.checking():
        g.require(
            lambda: g["HRC_core"] >= 25.0,
            when=lambda: not g.given("sigma_FE") and g["material"] == "Eh" and g["material_quality"] == "MQ",
            otherwise="warning",
            quantity="sigma_Flim",
            message="The core is too soft for grade MQ; its lowest row is used all the same.",
            clause="ISO 6336-5:2016, 5.5, Formula (2), Table 1",
            limit="HRC_core >= 25",
            reads=("HRC_core",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: not (25.000000025 < g["HRC_core"] < 25.125),
            when=lambda: not g.given("sigma_FE") and g["material"] == "Eh" and g["material_quality"] == "MQ" and 25.0 <= g["HRC_core"] < 30.0 and g["high_hardenability"],
            otherwise="near",
            quantity="sigma_Flim",
            message="where sigma_Flim jumps",
            clause="ISO 6336-5:2016, 5.5, Formula (2), Table 1",
            limit="",
            reads=(),
            jump=("HRC_core", 25.0, "", "above"),
        )
        g.require(
            lambda: not (30.00000003 < g["HRC_core"] < 30.15),
            when=lambda: not g.given("sigma_FE") and g["material"] == "Eh" and g["material_quality"] == "MQ",
            otherwise="near",
            quantity="sigma_Flim",
            message="where sigma_Flim jumps",
            clause="ISO 6336-5:2016, 5.5, Formula (2), Table 1",
            limit="",
            reads=(),
            jump=("HRC_core", 30.0, "", "above"),
        )
    if g.given("sigma_FE"):
        g.case(1)  # ISO 6336-5:2016, 5.3.2, Formula (1)
        sigma_FE, Y_ST = g.read("sigma_FE", "Y_ST")
        return sigma_FE / Y_ST
    if g.given("material_grade") and g["material_grade"] == "41CrAlMo7-10 nitrided" and g["material_quality"] == "ML":
        g.case(2)
        return 250.0
    if g.given("material_grade") and g["material_grade"] == "41CrAlMo7-10 nitrided":
        g.case(3)
        return 340.0
    if g["material"] == "Eh" and g["material_quality"] == "MQ" and g["HRC_core"] >= 30.0:
        g.case(4)
        k_peen = g["k_peen"]
        return 500.0 * k_peen
    if g["material"] == "Eh" and g["material_quality"] == "MQ" and g["HRC_core"] >= 25.0 and g["high_hardenability"]:
        g.case(5)
        k_peen = g["k_peen"]
        return 461.0 * k_peen
    if not g["has_hardness"] and bending_rows["A"](g["material"], g["material_quality"], 0.0) == 0.0:
        g.case(6)
        material, material_quality, k_peen = g.read("material", "material_quality", "k_peen")
        return bending_rows["B"](material, material_quality, 0.0) * k_peen
    g.case(7)
    material, material_quality, H_Flim, k_peen = g.read(
        "material", "material_quality", "H_Flim", "k_peen"
    )
    return (bending_rows["A"](material, material_quality, H_Flim) * H_Flim + bending_rows["B"](material, material_quality, H_Flim)) * k_peen


@given_or_computed
def sigma_FE(g):
    """Allowable stress number, bending [N/mm^2].

    ISO 6336-5:2016, 5.3.2, Formula (1). Evidence: secondary.
    sigma_Flim [N/mm^2]
    """
    Y_ST, sigma_Flim = g.read("Y_ST", "sigma_Flim")
    return Y_ST * sigma_Flim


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
def b_s(g):
    """Web thickness [mm]."""
    return g.must_be_given("b_s")


@given_or_computed
def q_prime(g):
    """Least flexibility of a tooth pair [mm*um/N].

    ISO 6336-1:2019, 9.3, Formula (84), Table 13. Evidence: secondary.
    """
    with g.checking():
        g.require(
            lambda: round_to(g["x_1"] - g["x_2"], 0.001) >= 0.0 and -0.5 <= round_to(g["x_1"] + g["x_2"], 0.001) <= 2.0,
            otherwise="warning",
            quantity="q_prime",
            message="The profile shifts are outside the range of the stiffness series, which is applied all the same.",
            clause="ISO 6336-1:2019, 9.3, Formula (84), Table 13",
            limit="x_1 - x_2 >= 0 and -0.5 <= x_1 + x_2 <= 2",
            reads=("x_1", "x_2"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["beta"] <= 45.0 * deg,
            otherwise="warning",
            quantity="q_prime",
            message="The helix angle is outside the range of the stiffness formulas.",
            clause="ISO 6336-1:2019, 9.3, Formula (84), Table 13",
            limit="beta <= 45°",
            reads=("beta",),
            jump=("", 0.0, "", ""),
        )
    if g.given("rack_2"):
        g.case(1)
        z_n_1, x_1, x_2 = g.read("z_n_1", "x_1", "x_2")
        return flexibility(0.0, z_n_1, x_1, x_2)
    if g["z_2"] > 0.0:
        g.case(2)
        z_n_1, x_1, x_2, z_n_2 = g.read("z_n_1", "x_1", "x_2", "z_n_2")
        return flexibility(1.0 / z_n_2, z_n_1, x_1, x_2)
    if g["z_2"] < 0.0:
        g.case(3)  # ISO 6336-1:2019, 9.3.2.6, Formula (84)
        z_n_1, x_1, x_2 = g.read("z_n_1", "x_1", "x_2")
        return flexibility(0.0, z_n_1, x_1, x_2)
    return no_case()


@given_or_computed
def c_prime_th(g):
    """Theoretical single stiffness [N/(mm*um)].

    ISO 6336-1:2019, 9.3, Formula (83). Evidence: secondary.
    q_prime [mm*um/N]
    """
    q_prime = g["q_prime"]
    return 1.0 / q_prime


@given_or_computed
def C_M(g):
    """Correction factor [1].

    ISO 6336-1:2019, 9.3, Formula (85). Evidence: secondary.
    """
    return 0.8


def bounds__C_M(g):
    return 0.0 < g["C_M"] <= 1.0


@given_or_computed
def C_R_web(g):
    """Gear blank factor of a gear with a web [1].

    ISO 6336-1:2019, 9.3, Formula (87). Evidence: secondary.
    b_s [mm], b [mm], s_R [mm], m_n [mm]
    """
    if not g.given("b_s"):
        return g.does_not_apply()
    b_s, b, s_R, m_n = g.read("b_s", "b", "s_R", "m_n")
    return 1.0 + log(clamp(b_s / b, 0.2, 1.2)) / (5.0 * exp(max(s_R / m_n, 1.0) / 5.0))


def bounds__C_R_web(g):
    return 0.73 < g["C_R_web"] < 1.03


@given_or_computed
def C_R(g):
    """Gear blank factor [1].

    ISO 6336-1:2019, 9.3, Formula (87). Evidence: secondary.
    """
    if g.given("b_s_1") and g.given("b_s_2"):
        g.case(1)
        C_R_web_1, C_R_web_2 = g.read("C_R_web_1", "C_R_web_2")
        return min(C_R_web_1, C_R_web_2)
    if g.given("b_s_1"):
        g.case(2)
        C_R_web_1 = g["C_R_web_1"]
        return C_R_web_1
    if g.given("b_s_2"):
        g.case(3)
        C_R_web_2 = g["C_R_web_2"]
        return C_R_web_2
    g.case(4)  # Formula (86)
    return 1.0


def bounds__C_R(g):
    return 0.73 < g["C_R"] < 1.03


@given_or_computed
def C_B_gear(g):
    """Basic rack factor of one gear [1].

    ISO 6336-1:2019, 9.3, Formula (88). Evidence: secondary.
    h_fP [mm], m_n [mm], alpha_n [rad]
    """
    h_fP, m_n, alpha_n = g.read("h_fP", "m_n", "alpha_n")
    return (1.0 + 0.5 * (1.2 - h_fP / m_n)) * (1.0 - 0.02 * (20.0 - alpha_n / deg))


@given_or_computed
def C_B(g):
    """Basic rack factor [1].

    ISO 6336-1:2019, 9.3, Formula (89). Evidence: secondary.
    """
    with g.checking():
        g.require(
            lambda: 0.9 <= g["h_fP_1"] / g["m_n"] <= 1.8 and 0.9 <= g["h_fP_2"] / g["m_n"] <= 1.8,
            otherwise="warning",
            quantity="C_B",
            message="The dedendum is outside the range of the basic rack factor of the stiffness; its formula is extended.",
            clause="ISO 6336-1:2019, 9.3, Formula (89)",
            limit="0.9 <= h_fP_1/m_n <= 1.8 and 0.9 <= h_fP_2/m_n <= 1.8",
            reads=("h_fP_1", "m_n", "h_fP_2"),
            jump=("", 0.0, "", ""),
        )
    C_B_gear_1, C_B_gear_2 = g.read("C_B_gear_1", "C_B_gear_2")
    return (C_B_gear_1 + C_B_gear_2) / 2.0


def bounds__C_B(g):
    return g["C_B"] > 0.0


@given_or_computed
def C_E(g):
    """Ratio of the pair's modulus to that of steel [1].

    ISO 6336-1:2019, 9.3, Formula (90), (91). Evidence: secondary.
    E_1 [N/mm^2], E_2 [N/mm^2]
    """
    E_1, E_2 = g.read("E_1", "E_2")
    return 2.0 * E_1 * E_2 / (E_1 + E_2) / 206000.0


def bounds__C_E(g):
    return g["C_E"] > 0.0


@given_or_computed
def C_w(g):
    """Loss of stiffness at light load [1].

    ISO 6336-1:2019, 9.3, Formula (92). Evidence: secondary.
    w [N/mm]
    """
    if g["w"] >= 100.0:
        g.case(1)
        return 1.0
    if g["w"] < 100.0:
        g.case(2)
        w = g["w"]
        return (w / 100.0)**0.25
    return no_case()


def bounds__C_w(g):
    return 0.0 < g["C_w"] <= 1.0


@given_or_computed
def c_prime(g):
    """Single stiffness [N/(mm*um)].

    ISO 6336-1:2019, 9.3, Formula (82). Evidence: secondary.
    c_prime_th [N/(mm*um)], beta [rad]
    """
    c_prime_th, C_M, C_R, C_B, beta, C_E, C_w = g.read(
        "c_prime_th", "C_M", "C_R", "C_B", "beta", "C_E", "C_w"
    )
    return c_prime_th * C_M * C_R * C_B * cos(beta) * C_E * C_w


@given_or_computed
def c_gamma_alpha(g):
    """Mesh stiffness, for the dynamic and transverse load factors [N/(mm*um)].

    ISO 6336-1:2019, 9.3.3, Formula (93). Evidence: secondary.
    c_prime [N/(mm*um)]
    """
    c_prime, epsilon_alpha = g.read("c_prime", "epsilon_alpha")
    return c_prime * (0.75 * epsilon_alpha + 0.25)


@given_or_computed
def c_gamma_beta(g):
    """Mesh stiffness, for the face load factors [N/(mm*um)].

    ISO 6336-1:2019, 9.3.3, Formula (94). Evidence: secondary.
    c_gamma_alpha [N/(mm*um)]
    """
    c_gamma_alpha = g["c_gamma_alpha"]
    return 0.85 * c_gamma_alpha


@given_or_computed
def running_in_group(g):
    """Material group for running-in.

    ISO 6336-1:2019, 8.3.6.2. Evidence: secondary.
    """
    material_class = g["material_class"]
    return running_in_groups["group"](material_class)


@given_or_computed
def y_p_gear(g):
    """Running-in allowance for the base pitch, by this gear's material [um].

    ISO 6336-1:2019, 8.3.6.2, Formula (77) to (80). Evidence: secondary.
    It is never taken above the deviation, as the standard says of the helix allowance.
    v [m/s], sigma_Hlim [N/mm^2], f_pb [um]
    """
    with g.checking():
        g.require(
            lambda: not (4.95 < g["v"] < 4.999999995),
            when=lambda: g["running_in_group"] != "hard",
            otherwise="near",
            quantity="y_p_gear",
            message="where y_p_gear jumps",
            clause="ISO 6336-1:2019, 8.3.6.2, Formula (77) to (80)",
            limit="",
            reads=(),
            jump=("v", 5.0, "", "below"),
        )
        g.require(
            lambda: not (9.9 < g["v"] < 9.99999999),
            when=lambda: g["running_in_group"] != "hard",
            otherwise="near",
            quantity="y_p_gear",
            message="where y_p_gear jumps",
            clause="ISO 6336-1:2019, 8.3.6.2, Formula (77) to (80)",
            limit="",
            reads=(),
            jump=("v", 10.0, "", "below"),
        )
    running_in_group, v, sigma_Hlim, f_pb = g.read(
        "running_in_group", "v", "sigma_Hlim", "f_pb"
    )
    return min(running_in(f_pb, running_in_group, v, sigma_Hlim), f_pb)


@given_or_computed
def y_f_gear(g):
    """Running-in allowance for the profile form, by this gear's material [um].

    ISO 6336-1:2019, 8.3.6.2, Formula (77) to (80). Evidence: secondary.
    v [m/s], sigma_Hlim [N/mm^2], f_falpha_max [um]
    """
    with g.checking():
        g.require(
            lambda: not (4.95 < g["v"] < 4.999999995),
            when=lambda: g["running_in_group"] != "hard",
            otherwise="near",
            quantity="y_f_gear",
            message="where y_f_gear jumps",
            clause="ISO 6336-1:2019, 8.3.6.2, Formula (77) to (80)",
            limit="",
            reads=(),
            jump=("v", 5.0, "", "below"),
        )
        g.require(
            lambda: not (9.9 < g["v"] < 9.99999999),
            when=lambda: g["running_in_group"] != "hard",
            otherwise="near",
            quantity="y_f_gear",
            message="where y_f_gear jumps",
            clause="ISO 6336-1:2019, 8.3.6.2, Formula (77) to (80)",
            limit="",
            reads=(),
            jump=("v", 10.0, "", "below"),
        )
    running_in_group, v, sigma_Hlim, f_falpha_max = g.read(
        "running_in_group", "v", "sigma_Hlim", "f_falpha_max"
    )
    return min(running_in(f_falpha_max, running_in_group, v, sigma_Hlim), f_falpha_max)


@given_or_computed
def y_p(g):
    """Running-in allowance for the base pitch [um].

    ISO 6336-1:2019, 8.3.6.2. Evidence: secondary.
    y_p_gear_1 [um], y_p_gear_2 [um]
    """
    y_p_gear_1, y_p_gear_2 = g.read("y_p_gear_1", "y_p_gear_2")
    return (y_p_gear_1 + y_p_gear_2) / 2.0


@given_or_computed
def y_f(g):
    """Running-in allowance for the profile form [um].

    ISO 6336-1:2019, 8.3.6.2. Evidence: secondary.
    y_f_gear_1 [um], y_f_gear_2 [um]
    """
    y_f_gear_1, y_f_gear_2 = g.read("y_f_gear_1", "y_f_gear_2")
    return (y_f_gear_1 + y_f_gear_2) / 2.0


@given_or_computed
def f_pb_eff(g):
    """Effective base pitch deviation [um].

    ISO 6336-1:2019, 6.5.4, Formula (18). Evidence: secondary.
    f_pb [um], y_p [um]
    """
    f_pb, y_p = g.read("f_pb", "y_p")
    return f_pb - y_p


@given_or_computed
def f_falpha_eff(g):
    """Effective profile form deviation [um].

    ISO 6336-1:2019, 6.5.4, Formula (19). Evidence: secondary.
    f_falpha_max [um], y_f [um]
    """
    f_falpha_max, y_f = g.read("f_falpha_max", "y_f")
    return f_falpha_max - y_f


@given_or_computed
def C_ay(g):
    """Tip relief from running-in [um].

    ISO 6336-1:2019, 6.5.4, Table 8. Evidence: secondary.
    sigma_Hlim [N/mm^2]
    """
    sigma_Hlim = g["sigma_Hlim"]
    return (sigma_Hlim / 97.0 - 18.45)**2.0 / 18.0 + 1.5


@given_or_computed
def d_m(g):
    """Mean diameter of the teeth [mm].

    ISO 6336-1:2019, 6.5.9, Formula (31). Evidence: secondary.
    d_a [mm], d_f_nominal [mm]
    """
    d_a, d_f_nominal = g.read("d_a", "d_f_nominal")
    return (d_a + d_f_nominal) / 2.0


@given_or_computed
def m_star(g):
    """Mass per facewidth, referred to the line of action [kg/mm].

    ISO 6336-1:2019, 6.5.9, Formula (30) to (32). Evidence: secondary.
    density [kg/m^3], d_i [mm], d_m [mm], d_b [mm]
    """
    with g.checking():
        g.require(
            lambda: g.given("d_i"),
            when=lambda: g.given("s_R"),
            otherwise="note",
            quantity="m_star",
            message="s_R is entered without d_i, so the mass for K_v is that of a solid disc.",
            clause="ISO 6336-1:2019, 6.5.9, Formula (30) to (32)",
            limit="d_i is given",
            reads=(),
            jump=("", 0.0, "", ""),
        )
    if g.given("d_i"):
        g.case(1)
        density, d_i, d_m, d_b = g.read("density", "d_i", "d_m", "d_b")
        return pi / 8.0 * density * 1e-9 * fabs(1.0 - (d_i / d_m)**4.0) * d_m**4.0 / d_b**2.0
    if g["z"] < 0.0:
        g.case(2)
        density, d_m, d_b = g.read("density", "d_m", "d_b")
        return pi / 8.0 * density * 1e-9 * d_m**4.0 / d_b**2.0
    g.case(3)
    density, d_m, d_b = g.read("density", "d_m", "d_b")
    return pi / 8.0 * density * 1e-9 * d_m**4.0 / d_b**2.0


@given_or_computed
def m_red(g):
    """Reduced mass of the pair per facewidth [kg/mm].

    ISO 6336-1:2019, 6.5.3, Formula (7), (8). Evidence: secondary.
    m_star_1 [kg/mm], m_star_2 [kg/mm]
    """
    if g.given("rack_2"):
        g.case(1)
        m_star_1 = g["m_star_1"]
        return m_star_1
    g.case(2)
    m_star_1, m_star_2 = g.read("m_star_1", "m_star_2")
    return m_star_1 * m_star_2 / (m_star_1 + m_star_2)


@given_or_computed
def n_E1(g):
    """Resonance speed of the pinion [1/min].

    ISO 6336-1:2019, 6.5.3, Formula (6). Evidence: secondary.
    c_gamma_alpha [N/(mm*um)], m_red [kg/mm]
    """
    z_1, c_gamma_alpha, m_red = g.read("z_1", "c_gamma_alpha", "m_red")
    return 30000.0 / (pi * z_1) * sqrt(c_gamma_alpha / m_red)


@given_or_computed
def N(g):
    """Resonance ratio [1].

    ISO 6336-1:2019, 6.5.3, Formula (9). Evidence: secondary.
    n_1 [1/min], n_E1 [1/min]
    """
    n_1, n_E1 = g.read("n_1", "n_E1")
    return n_1 / n_E1


@given_or_computed
def N_S(g):
    """Lower limit of the main resonance range [1].

    ISO 6336-1:2019, 6.5.3, Formula (10) to (12). Evidence: secondary.
    w [N/mm]
    """
    if g["w"] >= 100.0:
        g.case(1)
        return 0.85
    if g["w"] < 100.0:
        g.case(2)
        w = g["w"]
        return 0.5 + 0.35 * sqrt(w / 100.0)
    return no_case()


@given_or_computed
def speed_range(g):
    """Speed range.

    ISO 6336-1:2019, 6.5.3. Evidence: secondary.
    """
    if g["N"] <= g["N_S"]:
        g.case(1)  # ISO 6336-1:2019, 6.5.4
        return "subcritical"
    if g["N_S"] < g["N"] <= 1.15:
        g.case(2)  # ISO 6336-1:2019, 6.5.5
        return "resonance"
    if 1.15 < g["N"] < 1.5:
        g.case(3)  # ISO 6336-1:2019, 6.5.7
        return "intermediate"
    if g["N"] >= 1.5:
        g.case(4)  # ISO 6336-1:2019, 6.5.6
        return "supercritical"
    return no_case()


@given_or_computed
def K_v_method(g):
    """Method for the dynamic factor."""
    return g.default("b")


@given_or_computed
def C_f(g):
    """Root relief [um]."""
    return g.default(0.0)


def C_a(g):
    """Tip relief [um].

    ISO 6336-1:2019, 6.5.4, Table 8. Evidence: secondary.
    C_ay_1 [um], C_ay_2 [um]
    """
    if g.is_given:
        C_a = g.entered()
    else:
        C_ay_1, C_ay_2 = g.read("C_ay_1", "C_ay_2")
        C_a = (C_ay_1 + C_ay_2) / 2.0
    with g.checking(C_a):
        g.require(
            lambda: False,
            when=lambda: g.given("C_a") and g["C_a"] > 0.0 and (g.given("K_v") or g["K_v_method"] != "b" or g["A_pair"] > 5.0 or g["speed_range"] == "supercritical"),
            otherwise="note",
            quantity="C_a",
            message="The tip relief counts in K_v only by method B, up to class 5 and not above resonance.",
            clause="ISO 6336-1:2019, 6.5.4, Table 8",
            limit="false",
            reads=(),
            jump=("", 0.0, "", ""),
        )
    return C_a


@given_or_computed
def B_p(g):
    """Parameter of the pitch deviation [1].

    ISO 6336-1:2019, 6.5.4, Formula (15). Evidence: secondary.
    c_prime [N/(mm*um)], f_pb_eff [um], w [N/mm]
    """
    c_prime, f_pb_eff, w = g.read("c_prime", "f_pb_eff", "w")
    return c_prime * f_pb_eff / w


@given_or_computed
def B_f(g):
    """Parameter of the profile deviation [1].

    ISO 6336-1:2019, 6.5.4, Formula (16). Evidence: secondary.
    c_prime [N/(mm*um)], f_falpha_eff [um], w [N/mm]
    """
    c_prime, f_falpha_eff, w = g.read("c_prime", "f_falpha_eff", "w")
    return c_prime * f_falpha_eff / w


@given_or_computed
def B_k(g):
    """Parameter of the tip relief [1].

    ISO 6336-1:2019, 6.5.4. Evidence: secondary.
    c_prime [N/(mm*um)], C_a_1 [um], C_f_2 [um], C_a_2 [um], C_f_1 [um], w [N/mm]
    """
    if g["A_pair"] <= 5.0:
        g.case(1)  # Formula (17)
        c_prime, C_a_1, C_f_2, C_a_2, C_f_1, w = g.read(
            "c_prime", "C_a_1", "C_f_2", "C_a_2", "C_f_1", "w"
        )
        return fabs(1.0 - c_prime * min(C_a_1 + C_f_2, C_a_2 + C_f_1) / w)
    if g["A_pair"] > 5.0:
        g.case(2)
        return 1.0
    return no_case()


@given_or_computed
def C_v1(g):
    """Weight of the pitch deviation [1].

    ISO 6336-1:2019, 6.5.4, Table 8. Evidence: secondary.
    """
    return 0.32


@given_or_computed
def C_v2(g):
    """Weight of the profile deviation [1].

    ISO 6336-1:2019, 6.5.4, Table 8. Evidence: secondary.
    """
    if g["epsilon_gamma"] <= 2.0:
        g.case(1)
        return 0.34
    if g["epsilon_gamma"] > 2.0:
        g.case(2)
        epsilon_gamma = g["epsilon_gamma"]
        return 0.57 / (epsilon_gamma - 0.3)
    return no_case()


def bounds__C_v2(g):
    return 0.0 < g["C_v2"] <= 0.34


@given_or_computed
def C_v3(g):
    """Weight of the varying mesh stiffness [1].

    ISO 6336-1:2019, 6.5.4, Table 8. Evidence: secondary.
    """
    if g["epsilon_gamma"] <= 2.0:
        g.case(1)
        return 0.23
    if g["epsilon_gamma"] > 2.0:
        g.case(2)
        epsilon_gamma = g["epsilon_gamma"]
        return 0.096 / (epsilon_gamma - 1.56)
    return no_case()


def bounds__C_v3(g):
    return 0.0 < g["C_v3"] <= 0.23


def C_v4(g):
    """Weight of the varying mesh stiffness in resonance [1].

    ISO 6336-1:2019, 6.5.4, Table 8. Evidence: secondary.
    """
    if g.is_given:
        C_v4 = g.entered()
    elif g["epsilon_gamma"] <= 2.0:
        g.case(1)
        C_v4 = 0.90
    elif g["epsilon_gamma"] > 2.0:
        g.case(2)
        epsilon_gamma = g["epsilon_gamma"]
        C_v4 = (0.57 - 0.05 * epsilon_gamma) / (epsilon_gamma - 1.44)
    else:
        return no_case()
    with g.checking(C_v4):
        g.require(
            lambda: g["C_v4"] >= 0.0,
            otherwise="warning",
            quantity="C_v4",
            message="The total contact ratio {epsilon_gamma} is beyond the range of the dynamic factor in resonance.",
            clause="ISO 6336-1:2019, 6.5.4, Table 8",
            limit="C_v4 >= 0",
            reads=("C_v4",),
            jump=("", 0.0, "", ""),
        )
    return C_v4


def bounds__C_v4(g):
    return -0.05 < g["C_v4"] <= 0.9


@given_or_computed
def C_v5(g):
    """Weight of the pitch deviation above resonance [1].

    ISO 6336-1:2019, 6.5.4, Table 8. Evidence: secondary.
    """
    return 0.47


@given_or_computed
def C_v6(g):
    """Weight of the profile deviation above resonance [1].

    ISO 6336-1:2019, 6.5.4, Table 8. Evidence: secondary.
    """
    if g["epsilon_gamma"] <= 2.0:
        g.case(1)
        return 0.47
    if g["epsilon_gamma"] > 2.0:
        g.case(2)
        epsilon_gamma = g["epsilon_gamma"]
        return 0.12 / (epsilon_gamma - 1.74)
    return no_case()


def bounds__C_v6(g):
    return 0.0 < g["C_v6"] <= 0.47


@given_or_computed
def C_v7(g):
    """Share of the load that bends the teeth above resonance [1].

    ISO 6336-1:2019, 6.5.4, Table 8. Evidence: secondary.
    """
    if g["epsilon_gamma"] <= 1.5:
        g.case(1)
        return 0.75
    if 1.5 < g["epsilon_gamma"] <= 2.5:
        g.case(2)
        epsilon_gamma = g["epsilon_gamma"]
        return 0.875 + 0.125 * sin(pi * (epsilon_gamma - 2.0))
    if g["epsilon_gamma"] > 2.5:
        g.case(3)
        return 1.0
    return no_case()


def bounds__C_v7(g):
    return 0.75 <= g["C_v7"] <= 1.0


@given_or_computed
def K(g):
    """Slope of the dynamic factor below resonance [1].

    ISO 6336-1:2019, 6.5.4, Formula (14). Evidence: secondary.
    """
    C_v1, B_p, C_v2, B_f, C_v3, B_k = g.read("C_v1", "B_p", "C_v2", "B_f", "C_v3", "B_k")
    return C_v1 * B_p + C_v2 * B_f + C_v3 * B_k


@given_or_computed
def K_v_res(g):
    """Dynamic factor in the main resonance range [1].

    ISO 6336-1:2019, 6.5.5, Formula (20). Evidence: secondary.
    """
    C_v1, B_p, C_v2, B_f, C_v4, B_k = g.read("C_v1", "B_p", "C_v2", "B_f", "C_v4", "B_k")
    return 1.0 + C_v1 * B_p + C_v2 * B_f + C_v4 * B_k


@given_or_computed
def K_v_super(g):
    """Dynamic factor above resonance, before its limits [1].

    ISO 6336-1:2019, 6.5.6, Formula (21). Evidence: secondary.
    """
    C_v5, B_p, C_v6, B_f, C_v7 = g.read("C_v5", "B_p", "C_v6", "B_f", "C_v7")
    return C_v5 * B_p + C_v6 * B_f + C_v7


@given_or_computed
def s_v(g):
    """Speed parameter [m/s].

    ISO 6336-1:2019, 6.6.3. Evidence: secondary.
    v [m/s]
    """
    if g.given("rack_2"):
        g.case(1)
        v, z_1 = g.read("v", "z_1")
        return v * z_1 / 100.0
    g.case(2)
    v, z_1, u = g.read("v", "z_1", "u")
    return v * z_1 / 100.0 * sqrt(u**2.0 / (1.0 + u**2.0))


@given_or_computed
def K_3(g):
    """Speed factor of method C [1].

    ISO 6336-1:2019, 6.6.3. Evidence: secondary.
    s_v [m/s]
    """
    if g["s_v"] <= 0.2:
        g.case(1)  # Formula (37)
        return 2.0
    if g["s_v"] > 0.2:
        g.case(2)  # Formula (38)
        s_v = g["s_v"]
        return 2.071 - 0.357 * s_v
    return no_case()


@given_or_computed
def K_v_spur(g):
    """Dynamic factor of spur gears by method C [1].

    ISO 6336-1:2019, 6.6.3, Formula (36), Table 11. Evidence: secondary.
    w [N/mm], s_v [m/s]
    """
    w, s_v, K_3, A_pair = g.read("w", "s_v", "K_3", "A_pair")
    return method_c(method_c_constants["spur"](A_pair), 0.0193, w, s_v, K_3)


@given_or_computed
def K_v_helical(g):
    """Dynamic factor of helical gears by method C [1].

    ISO 6336-1:2019, 6.6.3, Formula (36), Table 11. Evidence: secondary.
    w [N/mm], s_v [m/s]
    """
    w, s_v, K_3, A_pair = g.read("w", "s_v", "K_3", "A_pair")
    return method_c(method_c_constants["helical"](A_pair), 0.0087, w, s_v, K_3)


@given_or_computed
def K_v_C(g):
    """Dynamic factor by method C, before its limits [1].

    ISO 6336-1:2019, 6.6.3. Evidence: secondary.
    """
    with g.checking():
        g.require(
            lambda: g["s_v"] < 3.0 or g["s_v"] < 10.0 and g["z_1"] < 50.0 and g["beta"] <= 30.0 * deg,
            otherwise="warning",
            quantity="K_v_C",
            message="The pair is outside the range of method C; use method B.",
            clause="ISO 6336-1:2019, 6.6.1",
            limit="s_v < 3 or (s_v < 10 and z_1 < 50 and beta <= 30°)",
            reads=("s_v", "z_1", "beta"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["speed_range"] == "subcritical",
            otherwise="warning",
            quantity="K_v_C",
            message="Method C holds only below resonance, and the speed range is {speed_range}; use method B.",
            clause="ISO 6336-1:2019, 6.6.1",
            limit="speed_range is subcritical",
            reads=("speed_range",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["material_class_1"] not in {"GTS", "GGG", "GGG(ferr)", "GG"} and not g["has_rim_1"] and g["material_class_2"] not in {"GTS", "GGG", "GGG(ferr)", "GG"} and not g["has_rim_2"],
            when=lambda: g["s_v"] >= 3.0,
            otherwise="note",
            quantity="K_v_C",
            message="At this speed method C is meant for steel gears that are solid or have a heavy rim. For a light rim or cast iron it errs on the safe side.",
            clause="ISO 6336-1:2019, 6.6.1",
            limit="material_class_1 is not GTS, GGG, GGG(ferr) or GG and has_rim_1 is false and material_class_2 is not GTS, GGG, GGG(ferr) or GG and has_rim_2 is false",
            reads=("material_class_1", "has_rim_1", "material_class_2", "has_rim_2"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["A_pair"] >= 3.0,
            otherwise="warning",
            quantity="K_v_C",
            message="Method C has no constants for so fine a class; those of its finest class are used.",
            clause="ISO 6336-1:2019, 6.6.3, Table 11",
            limit="A_pair >= 3",
            reads=("A_pair",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["s_v"] <= 3.0,
            otherwise="warning",
            quantity="K_v_C",
            message="At this speed method C gives less as the speed rises; prefer method B.",
            clause="ISO 6336-1:2019, 6.6.3",
            limit="s_v <= 3",
            reads=("s_v",),
            jump=("", 0.0, "", ""),
        )
    if g["epsilon_beta"] == 0.0:
        g.case(1)
        K_v_spur = g["K_v_spur"]
        return K_v_spur
    if 0.0 < g["epsilon_beta"] < 1.0:
        g.case(2)  # ISO 6336-1:2019, 6.6, Formula (35)
        K_v_spur, epsilon_beta, K_v_helical = g.read("K_v_spur", "epsilon_beta", "K_v_helical")
        return K_v_spur - epsilon_beta * (K_v_spur - K_v_helical)
    if g["epsilon_beta"] >= 1.0:
        g.case(3)
        K_v_helical = g["K_v_helical"]
        return K_v_helical
    return no_case()


@given_or_computed
def K_v(g):
    """Dynamic factor [1].

    ISO 6336-1:2019, 6.5. Evidence: secondary.
    """
    with g.checking():
        g.require(
            lambda: g["w"] >= 50.0,
            otherwise="warning",
            quantity="K_v",
            message="The teeth are so lightly loaded that vibration is a real risk.",
            clause="ISO 6336-1:2019, 6.2.6",
            limit="w >= 50",
            reads=("w",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["w"] >= 100.0,
            when=lambda: g["w"] >= 50.0,
            otherwise="note",
            quantity="K_v",
            message="The teeth are lightly loaded.",
            clause="ISO 6336-1:2019, 6.2.6",
            limit="w >= 100",
            reads=("w",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: not (0.99 * g["N_S"] < g["N"] < 0.999999999 * g["N_S"]),
            otherwise="near",
            quantity="K_v",
            message="where K_v jumps",
            clause="ISO 6336-1:2019, 6.5",
            limit="",
            reads=(),
            jump=("N", 1.0, "N_S", "below"),
        )
        g.require(
            lambda: not (1.5000000015 < g["N"] < 1.515),
            otherwise="near",
            quantity="K_v",
            message="where K_v jumps",
            clause="ISO 6336-1:2019, 6.5",
            limit="",
            reads=(),
            jump=("N", 1.5, "", "above"),
        )
    if g["K_v_method"] == "b" and g["speed_range"] == "subcritical":
        g.case(1)  # ISO 6336-1:2019, 6.5.4, Formula (13)
        with g.checking():
            g.require(
                lambda: g["s_v"] >= 3.0,
                otherwise="note",
                quantity="K_v",
                message="Method B for K_v is not recommended at so low a speed, though ISO/TR 6336-30 uses it there.",
                clause="ISO 6336-1:2019, 6.4.2",
                limit="s_v >= 3",
                reads=("s_v",),
                kind="remark",
                jump=("", 0.0, "", ""),
            )
            g.require(
                lambda: 1.0 + g["N"] * g["K"] <= 2.0,
                otherwise="warning",
                quantity="K_v",
                message="Method B gives a dynamic factor above 2, which calls for an analysis of the dynamics.",
                clause="ISO 6336-1:2019, 6.2.6",
                limit="1 + N*K <= 2",
                reads=("N", "K"),
                jump=("", 0.0, "", ""),
            )
            g.require(
                lambda: g["N"] <= 0.9 * g["N_S"],
                otherwise="note",
                quantity="K_v",
                message="The speed is close below the main resonance range, where K_v jumps.",
                clause="ISO 6336-1:2019, 6.5.3",
                limit="N <= 0.9*N_S",
                reads=("N", "N_S"),
                jump=("", 0.0, "", ""),
            )
        N, K = g.read("N", "K")
        return outside_resonance(1.0 + N * K)
    if g["K_v_method"] == "b" and g["speed_range"] == "resonance":
        g.case(2)  # ISO 6336-1:2019, 6.5.5, Formula (20)
        with g.checking():
            g.require(
                lambda: False,
                otherwise="warning",
                quantity="K_v",
                message="The pair runs in the main resonance range (N = {N}); avoid this speed.",
                clause="ISO 6336-1:2019, 6.5.5, Formula (20)",
                limit="false",
                reads=(),
                jump=("", 0.0, "", ""),
            )
        K_v_res = g["K_v_res"]
        return in_resonance(K_v_res)
    if g["K_v_method"] == "b" and g["speed_range"] == "intermediate":
        g.case(3)  # ISO 6336-1:2019, 6.5.7, Formula (22)
        with g.checking():
            g.require(
                lambda: False,
                otherwise="warning",
                quantity="K_v",
                message="The pair runs in the intermediate range, near resonance (N = {N}); avoid this speed.",
                clause="ISO 6336-1:2019, 6.5.7, Formula (22)",
                limit="false",
                reads=(),
                jump=("", 0.0, "", ""),
            )
        K_v_super, K_v_res, N = g.read("K_v_super", "K_v_res", "N")
        return in_resonance(K_v_super + (K_v_res - K_v_super) * (1.5 - N) / 0.35)
    if g["K_v_method"] == "b" and g["speed_range"] == "supercritical":
        g.case(4)  # ISO 6336-1:2019, 6.5.6, Formula (21)
        K_v_super = g["K_v_super"]
        return outside_resonance(K_v_super)
    if g["K_v_method"] == "c" and g["speed_range"] in {"subcritical", "supercritical"}:
        g.case(5)  # ISO 6336-1:2019, 6.6.3
        K_v_C = g["K_v_C"]
        return outside_resonance(K_v_C)
    if g["K_v_method"] == "c" and g["speed_range"] in {"resonance", "intermediate"}:
        g.case(6)  # ISO 6336-1:2019, 6.6.3
        K_v_C = g["K_v_C"]
        return in_resonance(K_v_C)
    return no_case()


def bounds__K_v(g):
    return g["K_v"] >= 1.0


@given_or_computed
def wheel_bearing_span(g):
    """Bearing span of the wheel shaft [mm]."""
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    return g.must_be_given("wheel_bearing_span")


@given_or_computed
def wheel_d_sh(g):
    """Diameter of the wheel shaft for bending [mm]."""
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    return g.must_be_given("wheel_d_sh")


@given_or_computed
def wheel_offset(g):
    """Distance from mid-span to the middle of the wheel [mm]."""
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    return g.default(0.0)


@given_or_computed
def d_in(g):
    """Bore of the shaft [mm]."""
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    return g.default(0.0)


@given_or_computed
def bearing_stiffness(g):
    """Radial stiffness of each bearing of the shaft [N/um]."""
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    return g.must_be_given("bearing_stiffness")


@given_or_computed
def right_bearing_stiffness(g):
    """Radial stiffness of the right bearing, where it differs [N/um]."""
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    return g.must_be_given("right_bearing_stiffness")


@given_or_computed
def shaft_bends(g):
    """The shaft bends.

    ISO 6336-1:2019, E.2. Evidence: secondary.
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    return g.member == 1.0 or g.given("wheel_bearing_span") or g.given("wheel_d_sh") or g.given("wheel_offset")


@given_or_computed
def l_shaft(g):
    """Bearing span [mm].

    ISO 6336-1:2019, E.2. Evidence: secondary.
    bearing_span [mm], wheel_bearing_span [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e" and g["shaft_bends"]):
        return g.does_not_apply()
    if g.member == 1.0:
        g.case(1)
        bearing_span = g["bearing_span"]
        return bearing_span
    if g.member == 2.0:
        g.case(2)
        wheel_bearing_span = g["wheel_bearing_span"]
        return wheel_bearing_span
    return no_case()


@given_or_computed
def s_shaft(g):
    """Distance from mid-span to the middle of the gear [mm].

    ISO 6336-1:2019, E.2. Evidence: secondary.
    pinion_offset [mm], wheel_offset [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e" and g["shaft_bends"]):
        return g.does_not_apply()
    if g.member == 1.0:
        g.case(1)
        pinion_offset = g["pinion_offset"]
        return pinion_offset
    if g.member == 2.0:
        g.case(2)
        wheel_offset = g["wheel_offset"]
        return wheel_offset
    return no_case()


def d_shaft(g):
    """Diameter of the shaft beside the gear [mm].

    ISO 6336-1:2019, E.2. Evidence: secondary.
    d_sh [mm], wheel_d_sh [mm]
    """
    if g.is_given:
        d_shaft = g.entered()
    else:
        if not (g["K_Hbeta_method"] == "annex_e" and g["shaft_bends"]):
            return g.does_not_apply()
        if g.member == 1.0:
            g.case(1)
            d_sh = g["d_sh"]
            d_shaft = d_sh
        elif g.member == 2.0:
            g.case(2)
            wheel_d_sh = g["wheel_d_sh"]
            d_shaft = wheel_d_sh
        else:
            return no_case()
    with g.checking(d_shaft):
        g.require(
            lambda: g["d_in"] < g["d_shaft"],
            otherwise="error",
            quantity="d_in",
            message="The bore leaves nothing of the shaft.",
            clause="ISO 6336-1:2019, E.2",
            limit="d_in < d_shaft",
            reads=("d_in", "d_shaft"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["d_shaft"] <= g["d_a"],
            when=lambda: g["z"] > 0.0,
            otherwise="warning",
            quantity="d_shaft",
            message="The shaft is thicker than the tip circle of its gear.",
            clause="ISO 6336-1:2019, clause unconfirmed",
            limit="d_shaft <= d_a",
            reads=("d_shaft", "d_a"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: 16000.0 * g["T"] * g["d_shaft"] / (pi * (g["d_shaft"]**4.0 - g["d_in"]**4.0)) <= 600.0,
            when=lambda: g["d_in"] < g["d_shaft"],
            otherwise="warning",
            quantity="d_shaft",
            message="The shaft is too thin to carry the torque.",
            clause="ISO 6336-1:2019, clause unconfirmed",
            limit="its shear stress at the nominal torque is at most 600 N/mm²",
            reads=("T", "d_shaft", "d_in"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["l_shaft"] >= 3.0 * g["d_shaft"],
            otherwise="note",
            quantity="d_shaft",
            message="So short a shaft also deflects in shear, which Annex E leaves out.",
            clause="ISO 6336-1:2019, E.2",
            limit="l_shaft >= 3*d_shaft",
            reads=("l_shaft", "d_shaft"),
            jump=("", 0.0, "", ""),
        )
    return d_shaft


def d_beam(g):
    """Diameter for bending under the teeth [mm].

    ISO 6336-1:2019, E.2. Evidence: secondary.
    d_shaft [mm], d_a [mm], d_f [mm]
    """
    if g.is_given:
        d_beam = g.entered()
    else:
        if not (g["K_Hbeta_method"] == "annex_e" and g["shaft_bends"]):
            return g.does_not_apply()
        if g.member == 1.0 and g.given("pinion_stiffens_shaft") and not g["pinion_stiffens_shaft"]:
            g.case(1)
            d_shaft, d_a, d_f = g.read("d_shaft", "d_a", "d_f")
            d_beam = min(d_shaft, (d_a + d_f) / 2.0)
        elif g["z"] > 0.0:
            g.case(2)
            d_a, d_f = g.read("d_a", "d_f")
            d_beam = (d_a + d_f) / 2.0
        else:
            g.case(3)
            return g.must_be_given("d_beam")
    with g.checking(d_beam):
        g.require(
            lambda: g["d_in"] < g["d_beam"],
            otherwise="error",
            quantity="d_in",
            message="The bore leaves nothing of the gear's body.",
            clause="ISO 6336-1:2019, E.2",
            limit="d_in < d_beam",
            reads=("d_in", "d_beam"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["d_beam"] <= g["d_a"],
            when=lambda: g["z"] > 0.0,
            otherwise="warning",
            quantity="d_beam",
            message="The diameter for bending is larger than the tip circle of its gear.",
            clause="ISO 6336-1:2019, clause unconfirmed",
            limit="d_beam <= d_a",
            reads=("d_beam", "d_a"),
            jump=("", 0.0, "", ""),
        )
    return d_beam


@given_or_computed
def q_shaft(g):
    """Flexibility in bending beside the gear [um/(N*mm^3)].

    ISO 6336-1:2019, E.2. Evidence: secondary.
    The shaft is taken to be of the gear's material.
    E [N/mm^2], d_in [mm], d_shaft [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e" and g["shaft_bends"]):
        return g.does_not_apply()
    E, d_in, d_shaft = g.read("E", "d_in", "d_shaft")
    return beam_flexibility(d_shaft, E, d_in)


@given_or_computed
def q_beam(g):
    """Flexibility in bending under the teeth [um/(N*mm^3)].

    ISO 6336-1:2019, E.2. Evidence: secondary.
    E [N/mm^2], d_in [mm], d_beam [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e" and g["shaft_bends"]):
        return g.does_not_apply()
    E, d_in, d_beam = g.read("E", "d_in", "d_beam")
    return beam_flexibility(d_beam, E, d_in)


@given_or_computed
def is_overhung(g):
    """The gear lies outside its bearings.

    ISO 6336-1:2019, E.2. Evidence: secondary.
    s_shaft [mm], l_shaft [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e" and g["shaft_bends"]):
        return g.does_not_apply()
    with g.checking():
        g.require(
            lambda: fabs(fabs(g["s_shaft"]) - g["l_shaft"] / 2.0) + 1e-6 >= g["b"] / 2.0,
            otherwise="error",
            quantity="s_shaft",
            message="A bearing lies within the face of the gear. Check the bearing span, and the offset, which counts from mid-span to mid-face.",
            clause="ISO 6336-1:2019, clause unconfirmed",
            limit="||s_shaft| - l_shaft/2| >= b/2",
            reads=("s_shaft", "l_shaft", "b"),
            jump=("", 0.0, "", ""),
        )
    return fabs(g["s_shaft"]) > g["l_shaft"] / 2.0


@given_or_computed
def l_left(g):
    """Distance from the left bearing to the left end of the common face [mm].

    ISO 6336-1:2019, E.2. Evidence: secondary.
    l_shaft [mm], s_shaft [mm], b_eff [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e" and g["shaft_bends"]):
        return g.does_not_apply()
    l_shaft, s_shaft, b_eff = g.read("l_shaft", "s_shaft", "b_eff")
    return l_shaft / 2.0 + s_shaft - b_eff / 2.0


@given_or_computed
def l_right(g):
    """Distance from the left end of the common face to the right bearing [mm].

    ISO 6336-1:2019, E.2. Evidence: secondary.
    l_shaft [mm], l_left [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e" and g["shaft_bends"]):
        return g.does_not_apply()
    l_shaft, l_left = g.read("l_shaft", "l_left")
    return l_shaft - l_left


@given_or_computed
def a_left(g):
    """Length of plain shaft from the left bearing to the gear [mm].

    ISO 6336-1:2019, E.2. Evidence: secondary.
    l_shaft [mm], s_shaft [mm], b [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e" and (g["shaft_bends"] and not g["is_overhung"])):
        return g.does_not_apply()
    l_shaft, s_shaft, b = g.read("l_shaft", "s_shaft", "b")
    return l_shaft / 2.0 + s_shaft - b / 2.0


@given_or_computed
def a_right(g):
    """Length of plain shaft from the gear to the right bearing [mm].

    ISO 6336-1:2019, E.2. Evidence: secondary.
    l_shaft [mm], s_shaft [mm], b [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e" and (g["shaft_bends"] and not g["is_overhung"])):
        return g.does_not_apply()
    l_shaft, s_shaft, b = g.read("l_shaft", "s_shaft", "b")
    return l_shaft / 2.0 - s_shaft - b / 2.0


@given_or_computed
def a_overhang(g):
    """Length of plain shaft from the nearer bearing to an overhung gear [mm].

    ISO 6336-1:2019, E.2. Evidence: secondary.
    s_shaft [mm], l_shaft [mm], b [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e" and (g["shaft_bends"] and g["is_overhung"])):
        return g.does_not_apply()
    s_shaft, l_shaft, b = g.read("s_shaft", "l_shaft", "b")
    return fabs(s_shaft) - l_shaft / 2.0 - b / 2.0


def d_twist(g):
    """Diameter for twist [mm].

    ISO 6336-1:2019, E.3. Evidence: secondary.
    d_f [mm], m_n [mm]
    """
    if g.is_given:
        d_twist = g.entered()
    else:
        if not (g["K_Hbeta_method"] == "annex_e"):
            return g.does_not_apply()
        if g["z"] > 0.0:
            g.case(1)
            d_f, m_n = g.read("d_f", "m_n")
            d_twist = d_f + 0.4 * m_n
        else:
            g.case(2)
            return g.must_be_given("d_twist")
    with g.checking(d_twist):
        g.require(
            lambda: g["d_in"] < g["d_twist"],
            otherwise="error",
            quantity="d_in",
            message="The bore leaves nothing of the gear's body.",
            clause="ISO 6336-1:2019, E.3",
            limit="d_in < d_twist",
            reads=("d_in", "d_twist"),
            jump=("", 0.0, "", ""),
        )
    return d_twist


@given_or_computed
def G_shear(g):
    """Shear modulus [N/mm^2].

    ISO 6336-1:2019, E.3. Evidence: secondary.
    E [N/mm^2]
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    E, nu = g.read("E", "nu")
    return E / (2.0 * (1.0 + nu))


@given_or_computed
def q_twist(g):
    """Flexibility in twist of the toothed part [um/(N*mm)].

    ISO 6336-1:2019, E.3, Formula (E.22). Evidence: secondary.
    The lever arm is half of this diameter, as in the annex, and not the base radius.
    d_twist [mm], G_shear [N/mm^2], d_in [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    d_twist, G_shear, d_in = g.read("d_twist", "G_shear", "d_in")
    return 1000.0 * 8.0 * d_twist**2.0 / (G_shear * pi * (d_twist**4.0 - d_in**4.0))


@given_or_computed
def in_train(g):
    """A gear of the pair has another mesh."""
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    return g.default(False)


@given_or_computed
def face_slices(g):
    """Number of slices of the face [1]."""
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    return g.default(100.0)


@given_or_computed
def C_Hbeta(g):
    """Helix slope modification of the pair [um]."""
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    return g.default(0.0)


@given_or_computed
def C_beta(g):
    """Crowning of the pair [um]."""
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    return g.default(0.0)


@given_or_computed
def C_I(g):
    """End relief of the pair [um]."""
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    return g.default(0.0)


@given_or_computed
def L_I(g):
    """Length of the end relief [mm]."""
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    return g.must_be_given("L_I")


@given_or_computed
def F_face(g):
    """Load in the plane of action [N].

    ISO 6336-1:2019, Annex E, Formula (E.2). Evidence: interpretation.
    The copy that was read divides by the sine of the working pressure angle, which gives no
    force in that plane.
    F_t [N], alpha_t [rad]
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    F_t, K_A, K_gamma, K_v, alpha_t = g.read("F_t", "K_A", "K_gamma", "K_v", "alpha_t")
    return F_t * K_A * K_gamma * K_v / cos(alpha_t)


@given_or_computed
def worse_side(g):
    """Side of the torque that gives the higher load.

    ISO 6336-1:2019, E.3. Evidence: interpretation.
    The twists of two gears add up where both take their torque on one side, so only that is
    tried.
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    return g.reduce("maximises", "w_max", along="worse_side")


@given_or_computed
def torque_side(g):
    """End of the face at which the torque enters or leaves the gear.

    ISO 6336-1:2019, E.3. Evidence: interpretation.
    Without it, the worse side is taken. The rim of an internal gear is taken to be rigid.
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    if g["z"] > 0.0:
        g.case(1)
        worse_side = g["worse_side"]
        return worse_side
    if g["z"] <= 0.0:
        g.case(2)
        return "none"
    return no_case()


@given_or_computed
def f_ma_sign(g):
    """Direction of the manufacturing allowance that gives the highest load [1].

    ISO 6336-1:2019, E.3.4.6. Evidence: secondary.
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    return g.reduce("maximises", "w_worst", along="f_ma_sign", between=[-1.0, 1.0], steps=40)


@given_or_computed
def y_face(g):
    """Place on the face, from its left end [mm].

    ISO 6336-1:2019, E.4. Evidence: secondary.
    b_eff [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    b_eff, face_slices = g.read("b_eff", "face_slices")
    return g.reduce(
        "maximises",
        "w_face",
        along="y_face",
        between=[0.0, b_eff],
        slices=face_slices,
    )


@given_or_computed
def y_load(g):
    """Place of a load on the face [mm].

    ISO 6336-1:2019, E.4. Evidence: secondary.
    It runs over all slices. The influences are shown for a load on the slice itself.
    y_face [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    y_face = g["y_face"]
    return y_face


@given_or_computed
def gap_slope(g):
    """Gap from the helix slope modification [um].

    ISO 6336-1:2019, E.3.4.4. Evidence: recalled.
    C_Hbeta [um], y_face [mm], b_eff [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    C_Hbeta, y_face, b_eff = g.read("C_Hbeta", "y_face", "b_eff")
    return g.term(lambda y_face, y_load: C_Hbeta * y_face / b_eff, "y_face", "y_load")


@given_or_computed
def gap_crowning(g):
    """Gap from crowning [um].

    ISO 6336-1:2019, E.3.4.4. Evidence: recalled.
    C_beta [um], y_face [mm], b_eff [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    C_beta, y_face, b_eff = g.read("C_beta", "y_face", "b_eff")
    return g.term(
        lambda y_face, y_load: C_beta * (2.0 * y_face / b_eff - 1.0)**2.0,
        "y_face",
        "y_load",
    )


@given_or_computed
def gap_relief(g):
    """Gap from end relief [um].

    ISO 6336-1:2019, E.3.4.4. Evidence: recalled.
    C_I [um], y_face [mm], b_eff [mm], L_I [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    if g["C_I"] == 0.0:
        g.case(1)
        return 0.0
    if g["C_I"] != 0.0:
        g.case(2)
        with g.checking():
            g.require(
                lambda: g["L_I"] <= g["b_eff"] / 2.0,
                otherwise="error",
                quantity="L_I",
                message="The reliefs of the two ends overlap.",
                clause="ISO 6336-1:2019, E.3.4.4",
                limit="L_I <= b_eff/2",
                reads=("L_I", "b_eff"),
                jump=("", 0.0, "", ""),
            )
            g.require(
                lambda: g["L_I"] >= 2.0 * g["b_eff"] / g["face_slices"],
                otherwise="warning",
                quantity="L_I",
                message="The end relief is shorter than two slices, which is too coarse for it; raise face_slices.",
                clause="ISO 6336-1:2019, E.3.4.4",
                limit="L_I >= 2*b_eff/face_slices",
                reads=("L_I", "b_eff", "face_slices"),
                jump=("", 0.0, "", ""),
            )
        C_I, y_face, b_eff, L_I = g.read("C_I", "y_face", "b_eff", "L_I")
        return g.term(
            lambda y_face, y_load: C_I * max(1.0 - min(y_face, b_eff - y_face) / L_I, 0.0),
            "y_face",
            "y_load",
        )
    return no_case()


@given_or_computed
def gap_allowance(g):
    """Gap from the manufacturing allowance [um].

    ISO 6336-1:2019, E.3.4.5, E.3.4.6. Evidence: interpretation.
    One slope stands for the helix deviations and the misalignment of the shafts, since f_ma
    holds both.
    f_ma [um], y_face [mm], b_eff [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    f_ma_sign, f_ma, y_face, b_eff = g.read("f_ma_sign", "f_ma", "y_face", "b_eff")
    return g.term(lambda y_face, y_load: f_ma_sign * f_ma * y_face / b_eff, "y_face", "y_load")


@given_or_computed
def h_bend(g):
    """Influence of bending, for a shaft as thick as under the teeth [um/N].

    ISO 6336-1:2019, E.2. Evidence: interpretation.
    The annex integrates the beam's equation by the trapezium rule. This is its exact integral.
    q_beam [um/(N*mm^3)], l_shaft [mm], l_left [mm], y_face [mm], y_load [mm], l_right [mm],
    s_shaft [mm], b_eff [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    if not g["shaft_bends"]:
        g.case(1)
        return 0.0
    if g["shaft_bends"] and not g["is_overhung"]:
        g.case(2)
        q_beam, l_shaft, l_left, y_face, y_load, l_right = g.read(
            "q_beam", "l_shaft", "l_left", "y_face", "y_load", "l_right"
        )
        return g.term(
            lambda y_face, y_load: q_beam * straddled(l_left + min(y_face, y_load), l_right - max(y_face, y_load), l_shaft),
            "y_face",
            "y_load",
        )
    if g["shaft_bends"] and g["is_overhung"]:
        g.case(3)
        q_beam, l_shaft, s_shaft, b_eff, y_face, y_load = g.read(
            "q_beam", "l_shaft", "s_shaft", "b_eff", "y_face", "y_load"
        )
        return g.term(
            lambda y_face, y_load: q_beam * cantilevered(overhang(y_face, s_shaft, b_eff, l_shaft), overhang(y_load, s_shaft, b_eff, l_shaft), l_shaft),
            "y_face",
            "y_load",
        )
    return no_case()


@given_or_computed
def h_step(g):
    """Influence of the further bending of the shaft beside the gear [um/N].

    ISO 6336-1:2019, E.2. Evidence: interpretation.
    The annex integrates the beam's equation by the trapezium rule. This is its exact integral.
    q_shaft [um/(N*mm^3)], q_beam [um/(N*mm^3)], a_left [mm], l_right [mm], y_face [mm], y_load
    [mm], a_right [mm], l_left [mm], l_shaft [mm], s_shaft [mm], b_eff [mm], a_overhang [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    if not g["shaft_bends"]:
        g.case(1)
        return 0.0
    if g["shaft_bends"] and not g["is_overhung"]:
        g.case(2)
        q_shaft, q_beam, a_left, l_right, y_face, y_load, a_right, l_left, l_shaft = g.read(
            "q_shaft", "q_beam", "a_left", "l_right", "y_face", "y_load", "a_right", "l_left", "l_shaft"
        )
        return g.term(
            lambda y_face, y_load: (q_shaft - q_beam) * (a_left**3.0 * (l_right - y_face) * (l_right - y_load) + a_right**3.0 * (l_left + y_face) * (l_left + y_load)) / (3.0 * l_shaft**2.0),
            "y_face",
            "y_load",
        )
    if g["shaft_bends"] and g["is_overhung"]:
        g.case(3)
        q_shaft, q_beam, s_shaft, b_eff, l_shaft, y_face, y_load, a_overhang = g.read(
            "q_shaft", "q_beam", "s_shaft", "b_eff", "l_shaft", "y_face", "y_load", "a_overhang"
        )
        return g.term(
            lambda y_face, y_load: (q_shaft - q_beam) * (overhang(y_face, s_shaft, b_eff, l_shaft) * overhang(y_load, s_shaft, b_eff, l_shaft) * (l_shaft / 3.0 + a_overhang) - (overhang(y_face, s_shaft, b_eff, l_shaft) + overhang(y_load, s_shaft, b_eff, l_shaft)) * a_overhang**2.0 / 2.0 + a_overhang**3.0 / 3.0),
            "y_face",
            "y_load",
        )
    return no_case()


@given_or_computed
def h_bearing(g):
    """Influence of the bearings [um/N].

    ISO 6336-1:2019, Annex E. Evidence: interpretation.
    The annex only allows for the bearings. Here they are linear springs without clearance.
    l_right [mm], y_face [mm], y_load [mm], bearing_stiffness [N/um], l_left [mm],
    right_bearing_stiffness [N/um], l_shaft [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    if not g["shaft_bends"] or not (g.given("bearing_stiffness") or g.given("right_bearing_stiffness")):
        g.case(1)
        return 0.0
    if g.given("right_bearing_stiffness"):
        g.case(2)
        l_right, y_face, y_load, bearing_stiffness, l_left, right_bearing_stiffness, l_shaft = g.read(
            "l_right", "y_face", "y_load", "bearing_stiffness", "l_left", "right_bearing_stiffness",
            "l_shaft"
        )
        return g.term(
            lambda y_face, y_load: ((l_right - y_face) * (l_right - y_load) / bearing_stiffness + (l_left + y_face) * (l_left + y_load) / right_bearing_stiffness) / l_shaft**2.0,
            "y_face",
            "y_load",
        )
    g.case(3)
    l_right, y_face, y_load, l_left, bearing_stiffness, l_shaft = g.read(
        "l_right", "y_face", "y_load", "l_left", "bearing_stiffness", "l_shaft"
    )
    return g.term(
        lambda y_face, y_load: ((l_right - y_face) * (l_right - y_load) + (l_left + y_face) * (l_left + y_load)) / (bearing_stiffness * l_shaft**2.0),
        "y_face",
        "y_load",
    )


@given_or_computed
def h_twist(g):
    """Influence of twist [um/N].

    ISO 6336-1:2019, E.3, Formula (E.22). Evidence: secondary.
    The annex's double sum, written for one load. The two differ by the same amount in every
    slice.
    q_twist [um/(N*mm)], y_face [mm], y_load [mm], b_eff [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    if g["torque_side"] == "left":
        g.case(1)
        q_twist, y_face, y_load = g.read("q_twist", "y_face", "y_load")
        return g.term(lambda y_face, y_load: q_twist * min(y_face, y_load), "y_face", "y_load")
    if g["torque_side"] == "right":
        g.case(2)
        q_twist, b_eff, y_face, y_load = g.read("q_twist", "b_eff", "y_face", "y_load")
        return g.term(
            lambda y_face, y_load: q_twist * (b_eff - max(y_face, y_load)),
            "y_face",
            "y_load",
        )
    if g["torque_side"] == "none":
        g.case(3)
        return 0.0
    return no_case()


@given_or_computed
def w_face(g):
    """Load per unit facewidth [N/mm].

    ISO 6336-1:2019, E.4, Formula (E.23) to (E.27). Evidence: secondary.
    The annex repeats gap and load in turn, which fails for wide gears. The same equations are
    solved directly.
    c_gamma_beta [N/(mm*um)], F_face [N], y_face [mm], gap_slope [um], gap_crowning [um],
    gap_relief [um], gap_allowance [um], h_bend_1 [um/N], h_step_1 [um/N], h_bearing_1 [um/N],
    h_twist_1 [um/N], h_bend_2 [um/N], h_step_2 [um/N], h_bearing_2 [um/N], h_twist_2 [um/N]
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    b_eff, face_slices, c_gamma_beta, F_face, y_face, gap_slope, gap_crowning, gap_relief, gap_allowance, h_bend_1, h_step_1, h_bearing_1, h_twist_1, h_bend_2, h_step_2, h_bearing_2, h_twist_2 = g.read(
        "b_eff", "face_slices", "c_gamma_beta", "F_face", "y_face", "gap_slope", "gap_crowning",
        "gap_relief", "gap_allowance", "h_bend_1", "h_step_1", "h_bearing_1", "h_twist_1",
        "h_bend_2", "h_step_2", "h_bearing_2", "h_twist_2"
    )
    return g.distribute(
        F_face,
        along="y_face",
        between=[0.0, b_eff],
        slices=face_slices,
        stiffness=c_gamma_beta,
        gaps=("gap_slope", "gap_crowning", "gap_relief", "gap_allowance"),
        influences=("h_bend_1", "h_step_1", "h_bearing_1", "h_twist_1", "h_bend_2", "h_step_2", "h_bearing_2", "h_twist_2"),
    )


@given_or_computed
def w_max(g):
    """Highest load per unit facewidth [N/mm].

    ISO 6336-1:2019, E.4. Evidence: secondary.
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    b_eff, face_slices = g.read("b_eff", "face_slices")
    return g.reduce(
        "greatest",
        "w_face",
        along="y_face",
        between=[0.0, b_eff],
        slices=face_slices,
    )


@given_or_computed
def w_min(g):
    """Lowest load per unit facewidth [N/mm].

    ISO 6336-1:2019, E.4. Evidence: secondary.
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    b_eff, face_slices = g.read("b_eff", "face_slices")
    return g.reduce("least", "w_face", along="y_face", between=[0.0, b_eff], slices=face_slices)


@given_or_computed
def w_worst(g):
    """Highest load per unit facewidth, for either side of the torque [N/mm].

    ISO 6336-1:2019, E.4. Evidence: secondary.
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    return g.reduce("greatest", "w_max", along="worse_side")


@given_or_computed
def w_aligned(g):
    """Load per unit facewidth without the manufacturing allowance [N/mm].

    ISO 6336-1:2019, E.4. Evidence: secondary.
    y_face [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    worse_side, y_face = g.read("worse_side", "y_face")
    return g.value_of(
        "w_face",
        at={"f_ma_sign": 0.0, "worse_side": worse_side, "y_face": y_face},
    )


@given_or_computed
def w_mean(g):
    """Mean load per unit facewidth [N/mm].

    ISO 6336-1:2019, E.4. Evidence: secondary.
    F_face [N], b_eff [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    F_face, b_eff = g.read("F_face", "b_eff")
    return F_face / b_eff


@given_or_computed
def K_Hbeta_E(g):
    """Face load factor by Annex E [1].

    ISO 6336-1:2019, Annex E, Formula (E.35), (E.36). Evidence: secondary.
    w_face [N/mm], w_mean [N/mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    with g.checking():
        g.require(
            lambda: not g["double_helical"],
            otherwise="error",
            quantity="K_Hbeta_method",
            message="K_Hbeta_method annex_e serves spur and single helical pairs, not double helical gears. Take method C, or enter K_Hbeta.",
            clause="ISO 6336-1:2019, Annex E, Formula (E.35), (E.36)",
            limit="",
            reads=("double_helical",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: not g.given("rack_2"),
            otherwise="error",
            quantity="K_Hbeta_method",
            message="K_Hbeta_method annex_e serves spur and single helical pairs, not a rack. Take method C, or enter K_Hbeta.",
            clause="ISO 6336-1:2019, Annex E, Formula (E.35), (E.36)",
            limit="",
            reads=(),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: not g["in_train"],
            otherwise="error",
            quantity="K_Hbeta_method",
            message="K_Hbeta_method annex_e serves spur and single helical pairs, not a planetary stage, an idler train or another kind with several meshes. Take method C, or enter K_Hbeta.",
            clause="ISO 6336-1:2019, Annex E, Formula (E.35), (E.36)",
            limit="",
            reads=("in_train",),
            jump=("", 0.0, "", ""),
        )
    with g.checking():
        g.require(
            lambda: False,
            otherwise="note",
            quantity="K_Hbeta",
            message="No published example checks K_Hbeta by Annex E; it is tested against closed forms and a second implementation. It has {face_slices} slices, and leaves out other loads on the shafts, a helical gear's thrust, bearing clearance, running-in and the give of gear bodies and housing.",
            clause="ISO 6336-1:2019, Annex E, Formula (E.35), (E.36)",
            limit="false",
            reads=(),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["shaft_bends_2"],
            otherwise="note",
            quantity="wheel_bearing_span",
            message="The wheel's shaft and bearings count as rigid; enter wheel_bearing_span and wheel_d_sh to bend it.",
            clause="ISO 6336-1:2019, Annex E, Formula (E.35), (E.36)",
            limit="",
            reads=("shaft_bends_2",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["w_min"] > 0.0,
            otherwise="note",
            quantity="K_Hbeta",
            message="Only part of the face carries load.",
            clause="ISO 6336-1:2019, Annex E, Formula (E.35), (E.36)",
            limit="",
            reads=("w_min",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["C_Hbeta"] == 0.0,
            otherwise="note",
            quantity="C_Hbeta",
            message="C_Hbeta is taken for whichever flank carries the load. If the torque reverses, a changed helix angle has the opposite slope on the other flank.",
            clause="ISO 6336-1:2019, Annex E, Formula (E.35), (E.36)",
            limit="",
            reads=("C_Hbeta",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["face_slices"] >= 40.0,
            otherwise="warning",
            quantity="face_slices",
            message="So few slices understate a peak at the end of the face.",
            clause="ISO 6336-1:2019, Annex E, Formula (E.35), (E.36)",
            limit="face_slices >= 40",
            reads=("face_slices",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["f_ma_sign"] != 0.0,
            when=lambda: g.given("f_ma_sign"),
            otherwise="warning",
            quantity="f_ma_sign",
            message="f_ma_sign 0 leaves out the manufacturing allowance. Without f_ma_sign, both directions are tried.",
            clause="ISO 6336-1:2019, Annex E, Formula (E.35), (E.36)",
            limit="",
            reads=("f_ma_sign",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["w_face"] >= g["w_max"],
            when=lambda: g.given("y_face"),
            otherwise="warning",
            quantity="y_face",
            message="K_Hbeta is that of the given y_face, which is not the place of the highest load.",
            clause="ISO 6336-1:2019, Annex E, Formula (E.35), (E.36)",
            limit="w_face >= w_max",
            reads=("w_face", "w_max"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: not (g.given("worse_side") or g.given("w_max") or g.given("w_worst")),
            otherwise="error",
            quantity="K_Hbeta",
            message="worse_side, w_max and w_worst steer a search; enter torque_side or K_Hbeta in their place.",
            clause="ISO 6336-1:2019, Annex E, Formula (E.35), (E.36)",
            limit="",
            reads=(),
            jump=("", 0.0, "", ""),
        )
    w_face, w_mean = g.read("w_face", "w_mean")
    return max(w_face / w_mean, 1.0)


@given_or_computed
def f_sh2(g):
    """Misalignment from deflection of the wheel and its shaft [um]."""
    return g.default(0.0)


@given_or_computed
def f_ca(g):
    """Misalignment from deformation of the housing [um]."""
    return g.default(0.0)


@given_or_computed
def delta_be1(g):
    """Displacement of the shaft's first bearing [um]."""
    return g.must_be_given("delta_be1")


@given_or_computed
def delta_be2(g):
    """Displacement of the shaft's second bearing [um]."""
    return g.must_be_given("delta_be2")


@given_or_computed
def has_further_terms(g):
    """A further term of the misalignment is entered.

    ISO 6336-1:2019, 7.5. Evidence: secondary.
    """
    return g.given("f_sh2") or g.given("f_ca") or g.given("f_be") or g.given("f_be_gear_1") or g.given("f_be_gear_2") or g.given("delta_be1_1") or g.given("delta_be2_1") or g.given("delta_be1_2") or g.given("delta_be2_2")


@given_or_computed
def l_be(g):
    """Span of the displaced bearings [mm].

    ISO 6336-1:2019, 7.5.6. Evidence: secondary.
    bearing_span [mm]
    """
    if g.member == 1.0 and g.given("bearing_span"):
        g.case(1)
        bearing_span = g["bearing_span"]
        return bearing_span
    g.case(2)
    return g.must_be_given("l_be")


@given_or_computed
def outside_bearings(g):
    """The gear is overhung.

    ISO 6336-1:2019, 7.5.6. Evidence: secondary.
    """
    return g.member == 1.0 and g["shaft_arrangement"] == "c"


@given_or_computed
def f_be_gear(g):
    """Misalignment from the bearings of this gear's shaft [um].

    ISO 6336-1:2019, 7.5.6. Evidence: secondary.
    The factor b/l was only partly legible in the source; it is the one that the geometry
    demands.
    b_eff [mm], l_be [mm], delta_be1 [um], delta_be2 [um]
    """
    with g.checking():
        g.require(
            lambda: g["l_be"] >= g["b"],
            when=lambda: g.given("delta_be1") and g.given("delta_be2"),
            otherwise="warning",
            quantity="l_be",
            message="The bearing span is less than the facewidth.",
            clause="ISO 6336-1:2019, clause unconfirmed",
            limit="l_be >= b",
            reads=("l_be", "b"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["outside_bearings"] and g["shaft_arrangement"] == "c" or not g["outside_bearings"] and g["shaft_arrangement"] != "c",
            when=lambda: g.member == 1.0 and g.given("delta_be1") and g.given("outside_bearings") and not g.given("f_sh") and not g.given("X_sh") and not g.given("K_prime"),
            otherwise="warning",
            quantity="outside_bearings",
            message="outside_bearings contradicts shaft_arrangement, in which an overhung pinion is c.",
            clause="ISO 6336-1:2019, 7.5.6",
            limit="(outside_bearings is true and shaft_arrangement is c) or (outside_bearings is false and shaft_arrangement is not c)",
            reads=("outside_bearings", "shaft_arrangement"),
            jump=("", 0.0, "", ""),
        )
    if not g.given("delta_be1") and not g.given("delta_be2"):
        g.case(1)
        return 0.0
    if not g["outside_bearings"]:
        g.case(2)  # Formula (69)
        b_eff, l_be, delta_be1, delta_be2 = g.read("b_eff", "l_be", "delta_be1", "delta_be2")
        return b_eff / l_be * fabs(delta_be1 - delta_be2)
    if g["outside_bearings"]:
        g.case(3)  # Formula (70)
        b_eff, l_be, delta_be1, delta_be2 = g.read("b_eff", "l_be", "delta_be1", "delta_be2")
        return b_eff / l_be * (delta_be1 + delta_be2)
    return no_case()


@given_or_computed
def f_be(g):
    """Misalignment from the bearings [um].

    ISO 6336-1:2019, 7.5.6, Formula (68). Evidence: secondary.
    f_be_gear_1 [um], f_be_gear_2 [um]
    """
    f_be_gear_1, f_be_gear_2 = g.read("f_be_gear_1", "f_be_gear_2")
    return f_be_gear_1 + f_be_gear_2


@given_or_computed
def K_Hbeta_method(g):
    """Method for the face load factor."""
    return g.default("c")


@given_or_computed
def helix_modification(g):
    """Helix modification."""
    return g.default("none")


@given_or_computed
def contact_pattern(g):
    """Contact pattern."""
    return g.default("unverified")


@given_or_computed
def bearing_span(g):
    """Bearing span of the pinion shaft [mm]."""
    return g.must_be_given("bearing_span")


@given_or_computed
def d_sh(g):
    """Diameter of the pinion shaft for bending [mm]."""
    return g.must_be_given("d_sh")


@given_or_computed
def pinion_offset(g):
    """Distance from mid-span to the middle of the pinion [mm]."""
    return g.default(0.0)


@given_or_computed
def pinion_stiffens_shaft(g):
    """The pinion body stiffens the shaft."""
    return g.default(True)


@given_or_computed
def power_share(g):
    """Fraction of the shaft's torque that leaves through this mesh [1]."""
    return g.default(1.0)


@given_or_computed
def shaft_arrangement(g):
    """Shaft arrangement, by the sketches of Figure 13.

    ISO 6336-1:2019, 7.5.3.5.2. Evidence: interpretation.
    Without it, the pinion is overhung if its offset says so, and else takes the worse place
    between the bearings.
    pinion_offset [mm], bearing_span [mm]
    """
    if g.given("pinion_offset") and g.given("bearing_span") and fabs(g["pinion_offset"]) > g["bearing_span"] / 2.0:
        g.case(1)
        with g.checking():
            g.require(
                lambda: fabs(g["pinion_offset"]) <= g["bearing_span"] / 2.0,
                otherwise="warning",
                quantity="shaft_arrangement",
                message="The pinion lies outside its bearings, so it is rated as overhung, with shaft_arrangement c.",
                clause="ISO 6336-1:2019, 7.5.3.5.2",
                limit="|pinion_offset| <= bearing_span/2",
                reads=("pinion_offset", "bearing_span"),
                jump=("", 0.0, "", ""),
            )
        return "c"
    g.case(2)
    return g.default("a")


@given_or_computed
def F_m(g):
    """Mean tangential load [N].

    ISO 6336-1:2019, 7.2.2, Formula (39). Evidence: secondary.
    F_t [N]
    """
    F_t, K_A, K_gamma, K_v = g.read("F_t", "K_A", "K_gamma", "K_v")
    return F_t * K_A * K_gamma * K_v


@given_or_computed
def K_prime(g):
    """Constant of the shaft arrangement [1].

    ISO 6336-1:2019, 7.5.3.5.2. Evidence: secondary.
    d_1 [mm], d_sh [mm]
    """
    with g.checking():
        g.require(
            lambda: fabs(g["pinion_offset"]) <= g["bearing_span"] / 2.0,
            when=lambda: g.given("shaft_arrangement") and g["shaft_arrangement"] != "c" and g.given("pinion_offset") and g.given("bearing_span"),
            otherwise="warning",
            quantity="shaft_arrangement",
            message="The pinion lies outside its bearings, but shaft_arrangement is {shaft_arrangement}; an overhung pinion is c.",
            clause="ISO 6336-1:2019, 7.5.3.5.2",
            limit="|pinion_offset| <= bearing_span/2",
            reads=("pinion_offset", "bearing_span"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: fabs(g["pinion_offset"]) > g["bearing_span"] / 2.0,
            when=lambda: g.given("shaft_arrangement") and g["shaft_arrangement"] == "c",
            otherwise="warning",
            quantity="shaft_arrangement",
            message="shaft_arrangement c is an overhung pinion, but pinion_offset puts it between the bearings. The offset counts from mid-span.",
            clause="ISO 6336-1:2019, 7.5.3.5.2",
            limit="|pinion_offset| > bearing_span/2",
            reads=("pinion_offset", "bearing_span"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["d_1"] / g["d_sh"] >= 1.15,
            when=lambda: g.given("pinion_stiffens_shaft"),
            otherwise="note",
            quantity="pinion_stiffens_shaft",
            message="The pinion is too small to stiffen its shaft, so pinion_stiffens_shaft makes no difference.",
            clause="ISO 6336-1:2019, 7.5.3.5.2",
            limit="d_1/d_sh >= 1.15",
            reads=("d_1", "d_sh"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: not (1.15000000115 * g["d_sh"] < g["d_1"] < 1.1615 * g["d_sh"]),
            when=lambda: g["pinion_stiffens_shaft"] and g["pinion_offset"] != 0.0,
            otherwise="near",
            quantity="K_prime",
            message="where K_prime jumps",
            clause="ISO 6336-1:2019, 7.5.3.5.2",
            limit="",
            reads=(),
            jump=("d_1", 1.15, "d_sh", "above"),
        )
    if g["d_1"] / g["d_sh"] >= 1.15 and g["pinion_stiffens_shaft"]:
        g.case(1)
        shaft_arrangement = g["shaft_arrangement"]
        return arrangement_constants["stiffened"](shaft_arrangement)
    g.case(2)
    shaft_arrangement = g["shaft_arrangement"]
    return arrangement_constants["plain"](shaft_arrangement)


@given_or_computed
def X_sh(g):
    """Share of shaft bending [1].

    ISO 6336-1:2019, 7.5.3.5.2, Formula (59), (60). Evidence: secondary.
    bearing_span [mm], pinion_offset [mm], d_1 [mm], d_sh [mm]
    """
    with g.checking():
        g.require(
            lambda: fabs(g["pinion_offset"]) / g["bearing_span"] < 0.3,
            otherwise="warning",
            quantity="X_sh",
            message="The pinion sits too far off centre for this estimate of shaft deflection. Enter f_sh or K_Hbeta from a detailed analysis. For a pair, ISO 6336:2006 and 2019 have one: K_Hbeta_method annex_e.",
            clause="ISO 6336-1:2019, 7.5.3.5.2, Formula (59), (60)",
            limit="|pinion_offset|/bearing_span < 0.3",
            reads=("pinion_offset", "bearing_span"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["bearing_span"] >= g["b_1"],
            otherwise="warning",
            quantity="bearing_span",
            message="The bearing span is less than the facewidth of the pinion.",
            clause="ISO 6336-1:2019, clause unconfirmed",
            limit="bearing_span >= b_1",
            reads=("bearing_span", "b_1"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: fabs(fabs(g["pinion_offset"]) - g["bearing_span"] / 2.0) >= g["b_1"] / 2.0,
            when=lambda: g["bearing_span"] >= g["b_1"],
            otherwise="warning",
            quantity="pinion_offset",
            message="At this offset the pinion lies where a bearing is.",
            clause="ISO 6336-1:2019, clause unconfirmed",
            limit="||pinion_offset| - bearing_span/2| >= b_1/2",
            reads=("pinion_offset", "bearing_span", "b_1"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["d_sh"] <= g["d_a_1"],
            otherwise="warning",
            quantity="d_sh",
            message="The shaft is thicker than the tip circle of its pinion.",
            clause="ISO 6336-1:2019, clause unconfirmed",
            limit="d_sh <= d_a_1",
            reads=("d_sh", "d_a_1"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: shaft_torsion(g["d_sh"], g["T_1"]) <= 600.0,
            otherwise="warning",
            quantity="d_sh",
            message="The shaft is too thin to carry the torque.",
            clause="ISO 6336-1:2019, clause unconfirmed",
            limit="shaft torsion(d_sh) <= 600",
            reads=("T_1", "d_sh"),
            jump=("", 0.0, "", ""),
        )
    K_prime, bearing_span, pinion_offset, d_1, d_sh = g.read(
        "K_prime", "bearing_span", "pinion_offset", "d_1", "d_sh"
    )
    return K_prime * bearing_span * fabs(pinion_offset) / d_1**2.0 * (d_1 / d_sh)**4.0


@given_or_computed
def B_star(g):
    """Share of torsion [1].

    ISO 6336-1:2019, 7.5.3.5.2. Evidence: secondary.
    """
    if not g["double_helical"]:
        g.case(1)
        power_share = g["power_share"]
        return 1.0 + 2.0 * (1.0 - power_share) / power_share
    if g["double_helical"]:
        g.case(2)
        power_share = g["power_share"]
        return 0.5 + (2.0 - power_share) / power_share
    return no_case()


@given_or_computed
def f_sh(g):
    """Misalignment from deflection of pinion and shaft [um].

    ISO 6336-1:2019, 7.5.3.5.2. Evidence: secondary.
    F_m [N], b_eff [mm], d_1 [mm], b_B [mm]
    """
    if not g.given("bearing_span") and not g.given("d_sh") and not g.given("X_sh"):
        g.case(1)
        return g.must_be_given("K_Hbeta", "f_sh", "bearing_span")
    if not g["double_helical"]:
        g.case(2)  # Formula (59)
        F_m, b_eff, B_star, X_sh, d_1 = g.read("F_m", "b_eff", "B_star", "X_sh", "d_1")
        return F_m / b_eff * 0.023 * (fabs(B_star + X_sh - 0.3) + 0.3) * (b_eff / d_1)**2.0
    if g["double_helical"]:
        g.case(3)  # Formula (60)
        F_m, b_eff, B_star, X_sh, b_B, d_1 = g.read("F_m", "b_eff", "B_star", "X_sh", "b_B", "d_1")
        return F_m / b_eff * 0.046 * (fabs(B_star + X_sh - 0.3) + 0.3) * (b_B / d_1)**2.0
    return no_case()


@given_or_computed
def f_sh0(g):
    """Misalignment from deflection, per unit load and helix [um*mm/N].

    ISO/TR 6336-30:2022, clause unconfirmed. Evidence: secondary.
    f_sh [um], F_m [N], b_eff [mm]
    """
    f_sh, F_m, b_eff, helices = g.read("f_sh", "F_m", "b_eff", "helices")
    return f_sh / (F_m / b_eff) / helices


@given_or_computed
def f_ma(g):
    """Misalignment from manufacture [um].

    ISO 6336-1:2019, 7.5.4.4, Formula (64) to (66). Evidence: secondary.
    f_Hbeta_1 [um], f_Hbeta_2 [um]
    """
    f_Hbeta_1, f_Hbeta_2 = g.read("f_Hbeta_1", "f_Hbeta_2")
    return sqrt(f_Hbeta_1**2.0 + f_Hbeta_2**2.0)


@given_or_computed
def B_1(g):
    """Weight of the deflection [1].

    ISO 6336-1:2019, 7.5.3.4, Table 12. Evidence: secondary.
    """
    helix_modification = g["helix_modification"]
    return helix_constants["deflection"](helix_modification)


@given_or_computed
def B_2(g):
    """Weight of the manufacturing misalignment [1].

    ISO 6336-1:2019, 7.5.3.4, Table 12. Evidence: secondary.
    """
    helix_modification = g["helix_modification"]
    return helix_constants["manufacture"](helix_modification)


@given_or_computed
def F_betax_min(g):
    """Least initial misalignment [um].

    ISO 6336-1:2019, 7.5.3.4, Formula (58). Evidence: secondary.
    The helix slope deviation is the larger of the pair.
    F_m [N], b_eff [mm], f_Hbeta_1 [um], f_Hbeta_2 [um]
    """
    F_m, b_eff, f_Hbeta_1, f_Hbeta_2 = g.read("F_m", "b_eff", "f_Hbeta_1", "f_Hbeta_2")
    return max(0.005 * F_m / b_eff, 0.5 * max(f_Hbeta_1, f_Hbeta_2))


@given_or_computed
def F_betax(g):
    """Initial equivalent misalignment [um].

    ISO 6336-1:2019, 7.5.3.4. Evidence: secondary.
    f_sh [um], f_ma [um], F_betax_min [um], f_sh2 [um], f_ca [um], f_be [um], f_Hbeta5 [um]
    """
    if g["contact_pattern"] == "unverified" and not g["has_further_terms"]:
        g.case(1)  # Formula (54)
        B_1, f_sh, B_2, f_ma, F_betax_min = g.read("B_1", "f_sh", "B_2", "f_ma", "F_betax_min")
        return max(1.33 * B_1 * f_sh + B_2 * f_ma, F_betax_min)
    if g["contact_pattern"] == "unverified" and g["has_further_terms"]:
        g.case(2)  # Formula (56)
        with g.checking():
            g.require(
                lambda: g["B_2"] == 1.0,
                otherwise="note",
                quantity="F_betax",
                message="With further terms the whole of f_ma counts, whatever the helix modification.",
                clause="ISO 6336-1:2019, 7.5.3.4, Formula (56)",
                limit="B_2 = 1",
                reads=("B_2",),
                jump=("", 0.0, "", ""),
            )
        B_1, f_sh, f_sh2, f_ca, f_be, f_ma, F_betax_min = g.read(
            "B_1", "f_sh", "f_sh2", "f_ca", "f_be", "f_ma", "F_betax_min"
        )
        return max(fabs(1.33 * B_1 * f_sh + f_sh2 + f_ca + f_be) + f_ma, F_betax_min)
    if g["contact_pattern"] == "favourable":
        g.case(3)  # Formula (55)
        B_1, f_sh, f_Hbeta5, F_betax_min = g.read("B_1", "f_sh", "f_Hbeta5", "F_betax_min")
        return max(fabs(1.33 * B_1 * f_sh - f_Hbeta5), F_betax_min)
    if g["contact_pattern"] == "ideal":
        g.case(4)  # Formula (57)
        F_betax_min = g["F_betax_min"]
        return F_betax_min
    return no_case()


@given_or_computed
def y_beta_gear(g):
    """Running-in allowance for the helix, by this gear's material [um].

    ISO 6336-1:2019, 7.5.3.2, Formula (46) to (53). Evidence: secondary.
    v [m/s], F_betax [um], sigma_Hlim [N/mm^2]
    """
    with g.checking():
        g.require(
            lambda: not (9.9 < g["v"] < 9.99999999),
            when=lambda: g["running_in_group"] != "hard",
            otherwise="near",
            quantity="y_beta_gear",
            message="where y_beta_gear jumps",
            clause="ISO 6336-1:2019, 7.5.3.2, Formula (46) to (53)",
            limit="",
            reads=(),
            jump=("v", 10.0, "", "below"),
        )
    if g["running_in_group"] == "soft" and g["v"] <= 5.0:
        g.case(1)
        F_betax, sigma_Hlim = g.read("F_betax", "sigma_Hlim")
        return min(320.0 * F_betax / sigma_Hlim, F_betax)
    if g["running_in_group"] == "soft" and 5.0 < g["v"] <= 10.0:
        g.case(2)
        F_betax, sigma_Hlim = g.read("F_betax", "sigma_Hlim")
        return min(320.0 * F_betax / sigma_Hlim, 25600.0 / sigma_Hlim, F_betax)
    if g["running_in_group"] == "soft" and g["v"] > 10.0:
        g.case(3)
        F_betax, sigma_Hlim = g.read("F_betax", "sigma_Hlim")
        return min(320.0 * F_betax / sigma_Hlim, 12800.0 / sigma_Hlim, F_betax)
    if g["running_in_group"] == "iron" and g["v"] <= 5.0:
        g.case(4)
        F_betax = g["F_betax"]
        return 0.55 * F_betax
    if g["running_in_group"] == "iron" and 5.0 < g["v"] <= 10.0:
        g.case(5)
        F_betax = g["F_betax"]
        return min(0.55 * F_betax, 45.0)
    if g["running_in_group"] == "iron" and g["v"] > 10.0:
        g.case(6)
        F_betax = g["F_betax"]
        return min(0.55 * F_betax, 22.0)
    if g["running_in_group"] == "hard":
        g.case(7)
        F_betax = g["F_betax"]
        return min(0.15 * F_betax, 6.0)
    return no_case()


@given_or_computed
def y_beta(g):
    """Running-in allowance for the helix [um].

    ISO 6336-1:2019, 7.5.3.2. Evidence: secondary.
    y_beta_gear_1 [um], y_beta_gear_2 [um]
    """
    y_beta_gear_1, y_beta_gear_2 = g.read("y_beta_gear_1", "y_beta_gear_2")
    return (y_beta_gear_1 + y_beta_gear_2) / 2.0


@given_or_computed
def F_betay(g):
    """Effective equivalent misalignment [um].

    ISO 6336-1:2019, 7.5, Formula (45). Evidence: secondary.
    F_betax [um], y_beta [um]
    """
    F_betax, y_beta = g.read("F_betax", "y_beta")
    return F_betax - y_beta


@given_or_computed
def t_beta(g):
    """Misalignment over twice the mean deflection [1].

    ISO 6336-1:2019, 7.5.1, Formula (41) to (44). Evidence: secondary.
    F_betay [um], c_gamma_beta [N/(mm*um)], F_m [N], b_eff [mm]
    """
    F_betay, c_gamma_beta, F_m, b_eff = g.read("F_betay", "c_gamma_beta", "F_m", "b_eff")
    return F_betay * c_gamma_beta / (2.0 * F_m / b_eff)


@given_or_computed
def K_Hbeta(g):
    """Face load factor, flank [1].

    ISO 6336-1:2019, 7.5.1, Formula (41) to (44). Evidence: secondary.
    """
    with g.checking():
        g.require(
            lambda: g["b_eff"] / g["d_1"] <= 1.2,
            when=lambda: g["K_Hbeta_method"] == "c" and g["surface_hardened_1"],
            otherwise="warning",
            quantity="K_Hbeta",
            message="So wide a surface hardened pinion calls for a detailed analysis of the load distribution. Enter K_Hbeta from it. For a pair, ISO 6336:2006 and 2019 have one: K_Hbeta_method annex_e.",
            clause="ISO 6336-1:2019, 7.3.1",
            limit="b_eff/d_1 <= 1.2",
            reads=("b_eff", "d_1"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["b_eff"] / g["d_1"] <= 1.5,
            when=lambda: g["K_Hbeta_method"] == "c" and not g["surface_hardened_1"],
            otherwise="warning",
            quantity="K_Hbeta",
            message="So wide a pinion calls for a detailed analysis of the load distribution. Enter K_Hbeta from it. For a pair, ISO 6336:2006 and 2019 have one: K_Hbeta_method annex_e.",
            clause="ISO 6336-1:2019, 7.3.1",
            limit="b_eff/d_1 <= 1.5",
            reads=("b_eff", "d_1"),
            jump=("", 0.0, "", ""),
        )
    if g["K_Hbeta_method"] == "c" and g["t_beta"] < 1.0:
        g.case(1)
        t_beta = g["t_beta"]
        return 1.0 + t_beta
    if g["K_Hbeta_method"] == "c" and g["t_beta"] >= 1.0:
        g.case(2)
        with g.checking():
            g.require(
                lambda: False,
                otherwise="note",
                quantity="K_Hbeta",
                message="The misalignment is so large that only part of the face carries load.",
                clause="ISO 6336-1:2019, 7.5.1, Formula (41) to (44)",
                limit="false",
                reads=(),
                jump=("", 0.0, "", ""),
            )
        t_beta = g["t_beta"]
        return 2.0 * sqrt(t_beta)
    if g["K_Hbeta_method"] == "annex_e":
        g.case(3)  # ISO 6336-1:2019, Annex E
        K_Hbeta_E = g["K_Hbeta_E"]
        return K_Hbeta_E
    return no_case()


def bounds__K_Hbeta(g):
    return g["K_Hbeta"] >= 1.0


@given_or_computed
def b_over_h(g):
    """Facewidth over tooth depth [1].

    ISO 6336-1:2019, 7.6. Evidence: secondary.
    b_helix_1 [mm], h_1 [mm], b_helix_2 [mm], h_2 [mm]
    """
    b_helix_1, h_1, b_helix_2, h_2 = g.read("b_helix_1", "h_1", "b_helix_2", "h_2")
    return max(3.0, min(b_helix_1 / h_1, b_helix_2 / h_2))


@given_or_computed
def N_F(g):
    """Exponent of the face load factor for the root [1].

    ISO 6336-1:2019, 7.6, Formula (72). Evidence: secondary.
    """
    b_over_h = g["b_over_h"]
    return b_over_h**2.0 / (1.0 + b_over_h + b_over_h**2.0)


def bounds__N_F(g):
    return 0.69 < g["N_F"] < 1.0


@given_or_computed
def K_Fbeta(g):
    """Face load factor, root [1].

    ISO 6336-1:2019, 7.6, Formula (71). Evidence: secondary.
    """
    K_Hbeta, N_F = g.read("K_Hbeta", "N_F")
    return K_Hbeta**N_F


def bounds__K_Fbeta(g):
    return 1.0 <= g["K_Fbeta"] <= g["K_Hbeta"]


def profile_compensates_deflection(g):
    """The profile modification matches the deflection at this load."""
    if g.is_given:
        profile_compensates_deflection = g.entered()
    else:
        profile_compensates_deflection = g.default(False)
    with g.checking(profile_compensates_deflection):
        g.require(
            lambda: g["C_a_1"] + g["C_a_2"] + g["C_f_1"] + g["C_f_2"] > 0.0,
            when=lambda: g["profile_compensates_deflection"] and g.given("C_a_1") and g.given("C_a_2") and g["C_a_1"] + g["C_a_2"] == 0.0,
            otherwise="warning",
            quantity="profile_compensates_deflection",
            message="profile_compensates_deflection is true, but the entered relief is zero.",
            clause="ISO/TR 6336-30:2022, 4.2.2",
            limit="C_a_1 + C_a_2 + C_f_1 + C_f_2 > 0",
            reads=("C_a_1", "C_a_2", "C_f_1", "C_f_2"),
            jump=("", 0.0, "", ""),
        )
    return profile_compensates_deflection


@given_or_computed
def F_tH(g):
    """Determinant tangential load [N].

    ISO 6336-1:2019, 8.3. Evidence: secondary.
    F_t [N]
    """
    F_t, K_A, K_gamma, K_v, K_Hbeta = g.read("F_t", "K_A", "K_gamma", "K_v", "K_Hbeta")
    return F_t * K_A * K_gamma * K_v * K_Hbeta


@given_or_computed
def k_relief(g):
    """Share of the deviation that counts [1].

    ISO/TR 6336-30:2022, 4.2.2. Evidence: text.
    """
    if g["profile_compensates_deflection"]:
        g.case(1)
        return 0.5
    if not g["profile_compensates_deflection"]:
        g.case(2)
        return 1.0
    return no_case()


@given_or_computed
def f_alpha(g):
    """Deviation for the transverse load factors [um].

    ISO/TR 6336-30:2022, 4.2.2. Evidence: text.
    f_pb [um], f_falpha_max [um]
    """
    k_relief, f_pb, f_falpha_max = g.read("k_relief", "f_pb", "f_falpha_max")
    return k_relief * max(f_pb, f_falpha_max)


@given_or_computed
def y_alpha(g):
    """Running-in allowance for the transverse load factors [um].

    ISO/TR 6336-30:2022, 4.2.2. Evidence: text.
    f_pb [um], f_falpha_max [um], y_p [um], y_f [um]
    """
    if g["f_pb"] >= g["f_falpha_max"]:
        g.case(1)
        k_relief, y_p = g.read("k_relief", "y_p")
        return k_relief * y_p
    if g["f_pb"] < g["f_falpha_max"]:
        g.case(2)
        k_relief, y_f = g.read("k_relief", "y_f")
        return k_relief * y_f
    return no_case()


@given_or_computed
def K_alpha(g):
    """Transverse load factor, before its limits [1].

    ISO 6336-1:2019, 8.3.2. Evidence: secondary.
    c_gamma_alpha [N/(mm*um)], f_alpha [um], y_alpha [um], F_tH [N], b_eff [mm]
    """
    if g["epsilon_gamma"] <= 2.0:
        g.case(1)  # Formula (73)
        epsilon_gamma, c_gamma_alpha, f_alpha, y_alpha, F_tH, b_eff = g.read(
            "epsilon_gamma", "c_gamma_alpha", "f_alpha", "y_alpha", "F_tH", "b_eff"
        )
        return epsilon_gamma / 2.0 * (0.9 + 0.4 * c_gamma_alpha * (f_alpha - y_alpha) / (F_tH / b_eff))
    if g["epsilon_gamma"] > 2.0:
        g.case(2)  # Formula (74)
        epsilon_gamma, c_gamma_alpha, f_alpha, y_alpha, F_tH, b_eff = g.read(
            "epsilon_gamma", "c_gamma_alpha", "f_alpha", "y_alpha", "F_tH", "b_eff"
        )
        return 0.9 + 0.4 * sqrt(2.0 * (epsilon_gamma - 1.0) / epsilon_gamma) * c_gamma_alpha * (f_alpha - y_alpha) / (F_tH / b_eff)
    return no_case()


@given_or_computed
def K_Halpha(g):
    """Transverse load factor, flank [1].

    ISO 6336-1:2019, 8.3.4, Formula (75). Evidence: secondary.
    """
    K_alpha, epsilon_gamma, epsilon_alpha, Z_epsilon = g.read(
        "K_alpha", "epsilon_gamma", "epsilon_alpha", "Z_epsilon"
    )
    return clamp(K_alpha, 1.0, epsilon_gamma / (epsilon_alpha * Z_epsilon**2.0))


def bounds__K_Halpha(g):
    return g["K_Halpha"] >= 1.0


@given_or_computed
def K_Falpha(g):
    """Transverse load factor, root [1].

    ISO 6336-1:2019, 8.3.5. Evidence: secondary.
    """
    if g.given("K_Halpha"):
        g.case(1)
        K_Halpha = g["K_Halpha"]
        return K_Halpha
    g.case(2)  # Formula (76)
    K_alpha, epsilon_gamma, epsilon_alpha = g.read("K_alpha", "epsilon_gamma", "epsilon_alpha")
    return clamp(K_alpha, 1.0, epsilon_gamma / (0.25 * epsilon_alpha + 0.75))


def bounds__K_Falpha(g):
    return g["K_Falpha"] >= 1.0


@given_or_computed
def Z_H(g):
    """Zone factor [1].

    ISO 6336-2:2019, 6.2.3, Formula (16). Evidence: text.
    beta_b [rad], alpha_wt [rad], alpha_t [rad]
    """
    beta_b, alpha_wt, alpha_t = g.read("beta_b", "alpha_wt", "alpha_t")
    return sqrt(2.0 * cos(beta_b) * cos(alpha_wt) / (cos(alpha_t)**2.0 * sin(alpha_wt)))


def bounds__Z_H(g):
    return g["Z_H"] > 0.0


@given_or_computed
def Z_E(g):
    """Elasticity factor [(N/mm^2)^0.5].

    ISO 6336-2:2019, 7, Formula (24). Evidence: text.
    E_1 [N/mm^2], E_2 [N/mm^2]
    """
    nu_1, E_1, nu_2, E_2 = g.read("nu_1", "E_1", "nu_2", "E_2")
    return sqrt(1.0 / (pi * ((1.0 - nu_1**2.0) / E_1 + (1.0 - nu_2**2.0) / E_2)))


def bounds__Z_E(g):
    return g["Z_E"] > 0.0


@given_or_computed
def Z_epsilon(g):
    """Contact ratio factor [1].

    ISO 6336-2:2019, 8.2.2. Evidence: text.
    """
    if g["epsilon_beta"] == 0.0:
        g.case(1)  # Formula (29)
        epsilon_alpha = g["epsilon_alpha"]
        return sqrt((4.0 - epsilon_alpha) / 3.0)
    if 0.0 < g["epsilon_beta"] < 1.0:
        g.case(2)  # Formula (30)
        epsilon_alpha, epsilon_beta = g.read("epsilon_alpha", "epsilon_beta")
        return sqrt((4.0 - epsilon_alpha) / 3.0 * (1.0 - epsilon_beta) + epsilon_beta / epsilon_alpha)
    if g["epsilon_beta"] >= 1.0:
        g.case(3)  # Formula (31)
        epsilon_alpha = g["epsilon_alpha"]
        return sqrt(1.0 / epsilon_alpha)
    return no_case()


def bounds__Z_epsilon(g):
    return 0.0 < g["Z_epsilon"] <= 1.0


@given_or_computed
def Z_beta(g):
    """Helix angle factor, contact stress [1].

    ISO 6336-2:2019, 9, Formula (41). Evidence: text.
    beta [rad]
    """
    beta = g["beta"]
    return sqrt(1.0 / cos(beta))


def bounds__Z_beta(g):
    return g["Z_beta"] >= 1.0


@given_or_computed
def flank_modification(g):
    """Flank modification of a helical pair."""
    return g.default("none")


@given_or_computed
def Z_B_method(g):
    """Reading of 6.4, for a transverse contact ratio above 2."""
    return g.default("two_pair_point")


@given_or_computed
def rho_C(g):
    """Radius of curvature at the pitch point [mm].

    ISO 6336-2:2019, 12.3.2.3, Formula (51), (52). Evidence: secondary.
    d_b [mm], alpha_wt [rad]
    """
    d_b, alpha_wt = g.read("d_b", "alpha_wt")
    return d_b / 2.0 * tan(alpha_wt)


@given_or_computed
def f_ZCa(g):
    """Factor for flank modifications [1].

    ISO 6336-2:2019, 6.3, Table 3. Evidence: text.
    """
    with g.checking():
        g.require(
            lambda: g["C_a_1"] + g["C_a_2"] + g["C_f_1"] + g["C_f_2"] > 0.0,
            when=lambda: g["flank_modification"] == "optimised" and g.given("C_a_1") and g.given("C_a_2") and g["C_a_1"] + g["C_a_2"] == 0.0,
            otherwise="warning",
            quantity="flank_modification",
            message="flank_modification is optimised, which needs a profile modification, but the entered relief is zero.",
            clause="ISO 6336-2:2019, 6.3, Table 3",
            limit="C_a_1 + C_a_2 + C_f_1 + C_f_2 > 0",
            reads=("C_a_1", "C_a_2", "C_f_1", "C_f_2"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["helix_modification"] != "none",
            when=lambda: g["flank_modification"] == "optimised" and g.given("helix_modification") and not g.given("K_Hbeta") and not g.given("F_betay") and not g.given("F_betax") and g["K_Hbeta_method"] == "c" and g["contact_pattern"] != "ideal",
            otherwise="warning",
            quantity="flank_modification",
            message="flank_modification is optimised, which needs a helix modification, but helix_modification is none.",
            clause="ISO 6336-2:2019, 6.3, Table 3",
            limit="helix_modification is not none",
            reads=("helix_modification",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["C_a_1"] + g["C_a_2"] + g["C_f_1"] + g["C_f_2"] > 0.0,
            when=lambda: g["flank_modification"] == "experience" and g.given("C_a_1") and g.given("C_a_2") and g["C_a_1"] + g["C_a_2"] == 0.0 and not (g.given("K_Hbeta_method") and g["K_Hbeta_method"] == "annex_e") and not (g.given("helix_modification") and g["helix_modification"] != "none"),
            otherwise="warning",
            quantity="flank_modification",
            message="flank_modification is experience, but the entered relief is zero and no helix modification is entered.",
            clause="ISO 6336-2:2019, 6.3, Table 3",
            limit="C_a_1 + C_a_2 + C_f_1 + C_f_2 > 0",
            reads=("C_a_1", "C_a_2", "C_f_1", "C_f_2"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: False,
            when=lambda: g["flank_modification"] == "optimised" and not (g.given("helix_modification") or g.given("K_Hbeta") or g.given("F_betay") or g.given("F_betax")) and g["K_Hbeta_method"] == "c",
            otherwise="note",
            quantity="flank_modification",
            message="flank_modification is optimised, but K_Hbeta is that of unmodified teeth unless helix_modification is entered.",
            clause="ISO 6336-2:2019, 6.3, Table 3",
            limit="false",
            reads=(),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["C_Hbeta"] != 0.0 or g["C_beta"] > 0.0 or g["C_I"] > 0.0,
            when=lambda: g["flank_modification"] == "optimised" and not g.given("K_Hbeta") and g["K_Hbeta_method"] == "annex_e",
            otherwise="warning",
            quantity="flank_modification",
            message="flank_modification is optimised, which needs a helix modification; enter C_Hbeta, C_beta or C_I.",
            clause="ISO 6336-2:2019, 6.3, Table 3",
            limit="",
            reads=("C_Hbeta", "C_beta", "C_I"),
            jump=("", 0.0, "", ""),
        )
    flank_modification = g["flank_modification"]
    return flank_modification_factors["factor"](flank_modification)


def bounds__f_ZCa(g):
    return 1.0 <= g["f_ZCa"] <= 1.2


@given_or_computed
def M_1(g):
    """Stress ratio at the pinion's inner point of single pair contact [1].

    ISO 6336-2:2019, 6.3. Evidence: text.
    rho_C_1 [mm], rho_Na_1 [mm], p_bt [mm], alpha_wt [rad], d_Na_1 [mm], d_b_1 [mm], d_Na_2
    [mm], d_b_2 [mm], rho_C_2 [mm], g_T [mm]
    """
    with g.checking():
        g.require(
            lambda: not (1.99 < g["epsilon_alpha"] < 1.999999998),
            when=lambda: g["epsilon_beta"] < 1.0,
            otherwise="near",
            quantity="M_1",
            message="where M_1 jumps",
            clause="ISO 6336-2:2019, 6.3",
            limit="",
            reads=(),
            jump=("epsilon_alpha", 2.0, "", "below"),
        )
    if g.given("rack_2") and (g["epsilon_alpha"] <= 2.0 or g["Z_B_method"] == "formula_17"):
        g.case(1)
        rho_C_1, rho_Na_1, p_bt = g.read("rho_C_1", "rho_Na_1", "p_bt")
        return sqrt(rho_C_1 / (rho_Na_1 - p_bt))
    if g.given("rack_2") and g["Z_B_method"] == "two_pair_point":
        g.case(2)
        rho_C_1, rho_Na_1, p_bt = g.read("rho_C_1", "rho_Na_1", "p_bt")
        return sqrt(rho_C_1 / (rho_Na_1 - 2.0 * p_bt))
    if g["epsilon_alpha"] <= 2.0:
        g.case(3)  # Formula (17)
        alpha_wt, d_Na_1, d_b_1, z_1, d_Na_2, d_b_2, epsilon_alpha, z_2 = g.read(
            "alpha_wt", "d_Na_1", "d_b_1", "z_1", "d_Na_2", "d_b_2", "epsilon_alpha", "z_2"
        )
        return tan(alpha_wt) / sqrt((sqrt(d_Na_1**2.0 / d_b_1**2.0 - 1.0) - 2.0 * pi / z_1) * (sqrt(d_Na_2**2.0 / d_b_2**2.0 - 1.0) - (epsilon_alpha - 1.0) * 2.0 * pi / z_2))
    if g["epsilon_alpha"] > 2.0 and g["Z_B_method"] == "formula_17":
        g.case(4)  # Formula (17)
        alpha_wt, d_Na_1, d_b_1, z_1, d_Na_2, d_b_2, epsilon_alpha, z_2 = g.read(
            "alpha_wt", "d_Na_1", "d_b_1", "z_1", "d_Na_2", "d_b_2", "epsilon_alpha", "z_2"
        )
        return tan(alpha_wt) / sqrt((sqrt(d_Na_1**2.0 / d_b_1**2.0 - 1.0) - 2.0 * pi / z_1) * (sqrt(d_Na_2**2.0 / d_b_2**2.0 - 1.0) - (epsilon_alpha - 1.0) * 2.0 * pi / z_2))
    if g["epsilon_alpha"] > 2.0 and g["Z_B_method"] == "two_pair_point":
        g.case(5)  # ISO 6336-2:2019, 6.4
        rho_C_1, rho_C_2, g_T, rho_Na_1, p_bt = g.read(
            "rho_C_1", "rho_C_2", "g_T", "rho_Na_1", "p_bt"
        )
        return stress_ratio(rho_Na_1 - 2.0 * p_bt, rho_C_1, rho_C_2, g_T)
    if g["epsilon_alpha"] > 2.0 and g["Z_B_method"] == "pitch_point":
        g.case(6)  # ISO 6336-2:2019, 6.4
        return 1.0
    return no_case()


@given_or_computed
def M_2(g):
    """Stress ratio at the wheel's inner point of single pair contact [1].

    ISO 6336-2:2019, 6.3. Evidence: text.
    rho_C_1 [mm], rho_Nf_1 [mm], p_bt [mm], alpha_wt [rad], d_Na_2 [mm], d_b_2 [mm], d_Na_1
    [mm], d_b_1 [mm], rho_C_2 [mm], g_T [mm], rho_Na_2 [mm]
    """
    with g.checking():
        g.require(
            lambda: not (1.99 < g["epsilon_alpha"] < 1.999999998),
            when=lambda: g["epsilon_beta"] < 1.0,
            otherwise="near",
            quantity="M_2",
            message="where M_2 jumps",
            clause="ISO 6336-2:2019, 6.3",
            limit="",
            reads=(),
            jump=("epsilon_alpha", 2.0, "", "below"),
        )
    if g.given("rack_2") and (g["epsilon_alpha"] <= 2.0 or g["Z_B_method"] == "formula_17"):
        g.case(1)
        rho_C_1, rho_Nf_1, p_bt = g.read("rho_C_1", "rho_Nf_1", "p_bt")
        return sqrt(rho_C_1 / (rho_Nf_1 + p_bt))
    if g.given("rack_2") and g["Z_B_method"] == "two_pair_point":
        g.case(2)
        rho_C_1, rho_Nf_1, p_bt = g.read("rho_C_1", "rho_Nf_1", "p_bt")
        return sqrt(rho_C_1 / (rho_Nf_1 + 2.0 * p_bt))
    if g["epsilon_alpha"] <= 2.0:
        g.case(3)  # Formula (18)
        alpha_wt, d_Na_2, d_b_2, z_2, d_Na_1, d_b_1, epsilon_alpha, z_1 = g.read(
            "alpha_wt", "d_Na_2", "d_b_2", "z_2", "d_Na_1", "d_b_1", "epsilon_alpha", "z_1"
        )
        return tan(alpha_wt) / sqrt((sqrt(d_Na_2**2.0 / d_b_2**2.0 - 1.0) - 2.0 * pi / z_2) * (sqrt(d_Na_1**2.0 / d_b_1**2.0 - 1.0) - (epsilon_alpha - 1.0) * 2.0 * pi / z_1))
    if g["epsilon_alpha"] > 2.0 and g["Z_B_method"] == "formula_17":
        g.case(4)  # Formula (18)
        alpha_wt, d_Na_2, d_b_2, z_2, d_Na_1, d_b_1, epsilon_alpha, z_1 = g.read(
            "alpha_wt", "d_Na_2", "d_b_2", "z_2", "d_Na_1", "d_b_1", "epsilon_alpha", "z_1"
        )
        return tan(alpha_wt) / sqrt((sqrt(d_Na_2**2.0 / d_b_2**2.0 - 1.0) - 2.0 * pi / z_2) * (sqrt(d_Na_1**2.0 / d_b_1**2.0 - 1.0) - (epsilon_alpha - 1.0) * 2.0 * pi / z_1))
    if g["epsilon_alpha"] > 2.0 and g["Z_B_method"] == "two_pair_point":
        g.case(5)  # ISO 6336-2:2019, 6.4
        rho_C_1, rho_C_2, g_T, rho_Na_2, p_bt = g.read(
            "rho_C_1", "rho_C_2", "g_T", "rho_Na_2", "p_bt"
        )
        return stress_ratio(rho_Na_2 - 2.0 * p_bt, rho_C_1, rho_C_2, g_T)
    if g["epsilon_alpha"] > 2.0 and g["Z_B_method"] == "pitch_point":
        g.case(6)  # ISO 6336-2:2019, 6.4
        return 1.0
    return no_case()


@given_or_computed
def pitch_point_in_path(g):
    """The pitch point lies in the path of contact.

    ISO 6336-2:2019, 6.3. Evidence: text.
    rho_Nf_1 [mm], rho_C_1 [mm], rho_Na_1 [mm]
    """
    return g["rho_Nf_1"] <= g["rho_C_1"] <= g["rho_Na_1"]


@given_or_computed
def M_tip(g):
    """Stress ratio at the tip circle next to the pitch point [1].

    ISO 6336-2:2019, 6.3. Evidence: interpretation.
    The contact factor at the tip is not taken below 1.
    rho_C_1 [mm], rho_Nf_1 [mm], rho_Na_1 [mm], rho_C_2 [mm], g_T [mm]
    """
    if not (not g["pitch_point_in_path"]):
        return g.does_not_apply()
    if g.given("rack_2"):
        g.case(1)
        rho_C_1, rho_Nf_1, rho_Na_1 = g.read("rho_C_1", "rho_Nf_1", "rho_Na_1")
        return max(1.0, sqrt(rho_C_1 / clamp(rho_C_1, rho_Nf_1, rho_Na_1)))
    g.case(2)
    rho_C_1, rho_C_2, g_T, rho_Nf_1, rho_Na_1 = g.read(
        "rho_C_1", "rho_C_2", "g_T", "rho_Nf_1", "rho_Na_1"
    )
    return max(1.0, stress_ratio(clamp(rho_C_1, rho_Nf_1, rho_Na_1), rho_C_1, rho_C_2, g_T))


@given_or_computed
def Z_B(g):
    """Contact factor of the pinion [1].

    ISO 6336-2:2019, 6.3. Evidence: text.
    """
    with g.checking():
        g.require(
            lambda: g["epsilon_alpha"] <= 2.0,
            when=lambda: g["epsilon_beta"] < 1.0,
            otherwise="warning",
            quantity="Z_B",
            message="The standard has no formula for Z_B and Z_D at this contact ratio, and its readings differ by over 30 %. The one chosen by Z_B_method is {Z_B_method}.",
            clause="ISO 6336-2:2019, 6.4",
            limit="epsilon_alpha <= 2",
            reads=("epsilon_alpha",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["epsilon_alpha"] <= 2.0,
            when=lambda: g["epsilon_beta"] >= 1.0,
            otherwise="warning",
            quantity="Z_B",
            message="The standard has no formula for Z_B and Z_D at this contact ratio; the one for full overlap is kept.",
            clause="ISO 6336-2:2019, 6.4",
            limit="epsilon_alpha <= 2",
            reads=("epsilon_alpha",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["pitch_point_in_path"],
            otherwise="note",
            quantity="Z_B",
            message="The pitch point lies outside the path of contact. Below full overlap, the adjacent tip circle takes its place in Z_B and Z_D.",
            clause="ISO 6336-2:2019, 6.3",
            limit="pitch_point_in_path",
            reads=("pitch_point_in_path",),
            jump=("", 0.0, "", ""),
        )
    if g["epsilon_beta"] == 0.0 and g["M_1"] <= 1.0 and g["pitch_point_in_path"]:
        g.case(1)
        return 1.0
    if g["epsilon_beta"] == 0.0 and g["M_1"] > 1.0:
        g.case(2)
        M_1 = g["M_1"]
        return M_1
    if g["epsilon_beta"] >= 1.0:
        g.case(3)  # Formula (19)
        f_ZCa = g["f_ZCa"]
        return sqrt(f_ZCa)
    if 0.0 < g["epsilon_beta"] < 1.0 and g["M_1"] <= 1.0 and g["pitch_point_in_path"]:
        g.case(4)  # Formula (20)
        epsilon_beta, f_ZCa = g.read("epsilon_beta", "f_ZCa")
        return 1.0 + epsilon_beta * (sqrt(f_ZCa) - 1.0)
    if 0.0 < g["epsilon_beta"] < 1.0 and g["M_1"] > 1.0:
        g.case(5)  # Formula (21)
        M_1, epsilon_beta, f_ZCa = g.read("M_1", "epsilon_beta", "f_ZCa")
        return M_1 + epsilon_beta * (sqrt(f_ZCa) - M_1)
    if g["epsilon_beta"] == 0.0 and g["M_1"] <= 1.0 and not g["pitch_point_in_path"]:
        g.case(6)
        M_tip = g["M_tip"]
        return M_tip
    if 0.0 < g["epsilon_beta"] < 1.0 and g["M_1"] <= 1.0 and not g["pitch_point_in_path"]:
        g.case(7)
        M_tip, epsilon_beta, f_ZCa = g.read("M_tip", "epsilon_beta", "f_ZCa")
        return M_tip + epsilon_beta * (sqrt(f_ZCa) - M_tip)
    return no_case()


def bounds__Z_B(g):
    return g["Z_B"] >= 1.0


@given_or_computed
def Z_D(g):
    """Contact factor of the wheel [1].

    ISO 6336-2:2019, 6.3. Evidence: text.
    """
    if not g.given("rack_2") and g["z_2"] < 0.0:
        g.case(1)
        return 1.0
    if g["epsilon_beta"] == 0.0 and g["M_2"] <= 1.0 and g["pitch_point_in_path"]:
        g.case(2)
        return 1.0
    if g["epsilon_beta"] == 0.0 and g["M_2"] > 1.0:
        g.case(3)
        M_2 = g["M_2"]
        return M_2
    if g["epsilon_beta"] >= 1.0:
        g.case(4)  # Formula (19)
        f_ZCa = g["f_ZCa"]
        return sqrt(f_ZCa)
    if 0.0 < g["epsilon_beta"] < 1.0 and g["M_2"] <= 1.0 and g["pitch_point_in_path"]:
        g.case(5)  # Formula (22)
        epsilon_beta, f_ZCa = g.read("epsilon_beta", "f_ZCa")
        return 1.0 + epsilon_beta * (sqrt(f_ZCa) - 1.0)
    if 0.0 < g["epsilon_beta"] < 1.0 and g["M_2"] > 1.0:
        g.case(6)  # Formula (23)
        M_2, epsilon_beta, f_ZCa = g.read("M_2", "epsilon_beta", "f_ZCa")
        return M_2 + epsilon_beta * (sqrt(f_ZCa) - M_2)
    if g["epsilon_beta"] == 0.0 and g["M_2"] <= 1.0 and not g["pitch_point_in_path"]:
        g.case(7)
        M_tip = g["M_tip"]
        return M_tip
    if 0.0 < g["epsilon_beta"] < 1.0 and g["M_2"] <= 1.0 and not g["pitch_point_in_path"]:
        g.case(8)
        M_tip, epsilon_beta, f_ZCa = g.read("M_tip", "epsilon_beta", "f_ZCa")
        return M_tip + epsilon_beta * (sqrt(f_ZCa) - M_tip)
    return no_case()


def bounds__Z_D(g):
    return g["Z_D"] >= 1.0


@given_or_computed
def sigma_H0(g):
    """Nominal contact stress at the pitch point [N/mm^2].

    ISO 6336-2:2019, 5.3, Formula (3). Evidence: text.
    Z_E [(N/mm^2)^0.5], F_t [N], d_1 [mm], b_eff [mm]
    """
    with g.checking():
        g.require(
            lambda: g["beta"] <= 30.0 * deg and g["alpha_n"] <= 25.0 * deg,
            otherwise="warning",
            quantity="sigma_H0",
            message="At this helix or pressure angle the result should be confirmed by experience.",
            clause="ISO 6336-2:2019, Introduction",
            limit="beta <= 30° and alpha_n <= 25°",
            reads=("beta", "alpha_n"),
            kind="outside",
            jump=("", 0.0, "", ""),
        )
    if g.given("rack_2"):
        g.case(1)
        Z_H, Z_E, Z_epsilon, Z_beta, F_t, d_1, b_eff = g.read(
            "Z_H", "Z_E", "Z_epsilon", "Z_beta", "F_t", "d_1", "b_eff"
        )
        return Z_H * Z_E * Z_epsilon * Z_beta * sqrt(F_t / (d_1 * b_eff))
    g.case(2)
    Z_H, Z_E, Z_epsilon, Z_beta, F_t, d_1, b_eff, u = g.read(
        "Z_H", "Z_E", "Z_epsilon", "Z_beta", "F_t", "d_1", "b_eff", "u"
    )
    return Z_H * Z_E * Z_epsilon * Z_beta * sqrt(F_t / (d_1 * b_eff) * (u + 1.0) / u)


@given_or_computed
def sigma_Hw(g):
    """Contact stress at the pitch point [N/mm^2].

    ISO 6336-2:2019, 5.3, Formula (4), (5). Evidence: text.
    sigma_H0 [N/mm^2]
    """
    sigma_H0, K_A, K_gamma, K_v, K_Hbeta, K_Halpha = g.read(
        "sigma_H0", "K_A", "K_gamma", "K_v", "K_Hbeta", "K_Halpha"
    )
    return sigma_H0 * sqrt(K_A * K_gamma * K_v * K_Hbeta * K_Halpha)


@given_or_computed
def sigma_H(g):
    """Contact stress [N/mm^2].

    ISO 6336-2:2019, 5.3. Evidence: text.
    sigma_Hw [N/mm^2]
    """
    if g.member == 1.0:
        g.case(1)  # Formula (4)
        Z_B, sigma_Hw = g.read("Z_B", "sigma_Hw")
        return Z_B * sigma_Hw
    if g.member == 2.0:
        g.case(2)  # Formula (5)
        Z_D, sigma_Hw = g.read("Z_D", "sigma_Hw")
        return Z_D * sigma_Hw
    return no_case()


@given_or_computed
def oil(g):
    """Oil, by its viscosity grade and base."""
    return g.must_be_given("oil")


@given_or_computed
def nu_50(g):
    """Oil viscosity at 50 °C [mm^2/s]."""
    return g.must_be_given("nu_50")


@given_or_computed
def Ra_flank(g):
    """Arithmetic mean roughness of the flank [um]."""
    return g.must_be_given("Ra_flank")


@given_or_computed
def nu_40(g):
    """Oil viscosity at 40 °C [mm^2/s].

    ISO 6336-2:2019, 12.3.2.1.3. Evidence: text.
    nu_50 [mm^2/s]
    """
    if g.given("nu_50"):
        g.case(1)
        with g.checking():
            g.require(
                lambda: 7.5 <= g["nu_50"] <= 300.0,
                otherwise="warning",
                quantity="nu_40",
                message="The viscosity is outside Table 6; enter nu_40.",
                clause="ISO 6336-2:2019, 12.3.2.1.3, Table 6",
                limit="7.5 <= nu_50 <= 300",
                reads=("nu_50",),
                jump=("", 0.0, "", ""),
            )
        nu_50 = g["nu_50"]
        return viscosity_grades["grade"](nu_50)
    if g.given("oil"):
        g.case(2)  # ISO 3448, clause unconfirmed
        oil = g["oil"]
        return oil_grades["at_40"](oil)
    g.case(3)
    return g.must_be_given("nu_40", "nu_50")


@given_or_computed
def Rz_flank(g):
    """Mean peak-to-valley roughness of the flank [um].

    ISO 6336-2:2019, 12.3.2.3.1. Evidence: text.
    Ra_flank [um]
    """
    if g.given("Ra_flank"):
        g.case(1)
        Ra_flank = g["Ra_flank"]
        return peak_to_valley(Ra_flank)
    g.case(2)
    return g.must_be_given("Ra_flank", "Rz_flank")


@given_or_computed
def sigma_Hlim_soft(g):
    """Allowable stress number of the softer material [N/mm^2].

    ISO 6336-2:2019, 12.3.1. Evidence: interpretation.
    The material with the lower allowable stress number is taken as the softer one.
    sigma_Hlim_1 [N/mm^2], sigma_Hlim_2 [N/mm^2]
    """
    sigma_Hlim_1, sigma_Hlim_2 = g.read("sigma_Hlim_1", "sigma_Hlim_2")
    return min(sigma_Hlim_1, sigma_Hlim_2)


@given_or_computed
def C_ZL(g):
    """Constant of the lubricant factor [1].

    ISO 6336-2:2019, 12.3.2.1.3. Evidence: text.
    sigma_Hlim_soft [N/mm^2]
    """
    if 850.0 <= g["sigma_Hlim_soft"] <= 1200.0:
        g.case(1)  # Formula (43)
        sigma_Hlim_soft = g["sigma_Hlim_soft"]
        return sigma_Hlim_soft / 4375.0 + 0.6357
    if g["sigma_Hlim_soft"] < 850.0:
        g.case(2)  # Formula (44)
        return 0.83
    if g["sigma_Hlim_soft"] > 1200.0:
        g.case(3)  # Formula (45)
        return 0.91
    return no_case()


def bounds__C_ZL(g):
    return 0.829 < g["C_ZL"] <= 0.91


@given_or_computed
def Z_L_ref(g):
    """Lubricant factor at the reference stress [1].

    ISO 6336-2:2019, 12.3.2.1.3, Formula (42). Evidence: text.
    nu_50 [mm^2/s], nu_40 [mm^2/s]
    """
    if g.given("nu_50") and not g.given("nu_40"):
        g.case(1)
        with g.checking():
            g.require(
                lambda: g["nu_50"] >= 7.5,
                otherwise="warning",
                quantity="Z_L_ref",
                message="The oil is thinner than the lubricant factor covers.",
                clause="ISO 6336-2:2019, 12.3.2.1.1",
                limit="nu_50 >= 7.5",
                reads=("nu_50",),
                jump=("", 0.0, "", ""),
            )
            g.require(
                lambda: g["nu_50"] >= 15.0,
                when=lambda: g["nu_50"] >= 7.5,
                otherwise="note",
                quantity="Z_L_ref",
                message="The lubricant factor of so thin an oil is not backed by tests.",
                clause="ISO 6336-2:2019, 12.3.2.1.3, Formula (42), Table 6",
                limit="nu_50 >= 15",
                reads=("nu_50",),
                jump=("", 0.0, "", ""),
            )
            g.require(
                lambda: g["nu_50"] <= 300.0,
                when=lambda: g["nu_50"] <= 400.0,
                otherwise="note",
                quantity="Z_L",
                message="The oil is thicker than the figure of the lubricant factor covers; Z_L is held at its last value.",
                clause="ISO 6336-2:2019, 12.3.2.1.1",
                limit="nu_50 <= 300",
                reads=("nu_50",),
                jump=("", 0.0, "", ""),
            )
            g.require(
                lambda: g["nu_50"] <= 400.0,
                otherwise="warning",
                quantity="Z_L",
                message="The oil is far thicker than the figure of the lubricant factor covers; Z_L is held at its last value.",
                clause="ISO 6336-2:2019, 12.3.2.1.1",
                limit="nu_50 <= 400",
                reads=("nu_50",),
                jump=("", 0.0, "", ""),
            )
        C_ZL, nu_50 = g.read("C_ZL", "nu_50")
        return C_ZL + 4.0 * (1.0 - C_ZL) / (1.2 + 80.0 / min(nu_50, 300.0))**2.0
    g.case(2)
    with g.checking():
        g.require(
            lambda: g["nu_40"] >= 10.0,
            otherwise="warning",
            quantity="Z_L_ref",
            message="The oil is thinner than the lubricant factor covers.",
            clause="ISO 6336-2:2019, 12.3.2.1.1",
            limit="nu_40 >= 10",
            reads=("nu_40",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["nu_40"] >= 22.0,
            when=lambda: g["nu_40"] >= 10.0,
            otherwise="note",
            quantity="Z_L_ref",
            message="The lubricant factor of so thin an oil is not backed by tests.",
            clause="ISO 6336-2:2019, 12.3.2.1.3, Formula (42), Table 6",
            limit="nu_40 >= 22",
            reads=("nu_40",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["nu_40"] <= 500.0,
            when=lambda: g["nu_40"] <= 680.0,
            otherwise="note",
            quantity="Z_L",
            message="The oil is thicker than the figure of the lubricant factor covers; Z_L is held at its last value.",
            clause="ISO 6336-2:2019, 12.3.2.1.1",
            limit="nu_40 <= 500",
            reads=("nu_40",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["nu_40"] <= 680.0,
            otherwise="warning",
            quantity="Z_L",
            message="The oil is far thicker than the figure of the lubricant factor covers; Z_L is held at its last value.",
            clause="ISO 6336-2:2019, 12.3.2.1.1",
            limit="nu_40 <= 680",
            reads=("nu_40",),
            jump=("", 0.0, "", ""),
        )
    C_ZL, nu_40 = g.read("C_ZL", "nu_40")
    return C_ZL + 4.0 * (1.0 - C_ZL) / (1.2 + 134.0 / min(nu_40, 500.0))**2.0


def bounds__Z_L_ref(g):
    return 0.829 < g["Z_L_ref"] < 1.15


@given_or_computed
def C_Zv(g):
    """Constant of the velocity factor [1].

    ISO 6336-2:2019, 12.3.2.2.3, Formula (48). Evidence: text.
    """
    C_ZL = g["C_ZL"]
    return C_ZL + 0.02


def bounds__C_Zv(g):
    return 0.849 < g["C_Zv"] <= 0.93


@given_or_computed
def Z_v_ref(g):
    """Velocity factor at the reference stress [1].

    ISO 6336-2:2019, 12.3.2.2.3, Formula (47). Evidence: text.
    v_w [m/s]
    """
    with g.checking():
        g.require(
            lambda: 0.5 <= g["v_w"] <= 60.0,
            otherwise="warning",
            quantity="Z_v",
            message="The pitch line velocity is outside the figure of the velocity factor Z_v; its formula is extended.",
            clause="ISO 6336-2:2019, 12.3.2.2.3, Formula (47)",
            limit="0.5 <= v_w <= 60",
            reads=("v_w",),
            jump=("", 0.0, "", ""),
        )
    C_Zv, v_w = g.read("C_Zv", "v_w")
    return C_Zv + 2.0 * (1.0 - C_Zv) / sqrt(0.8 + 32.0 / v_w)


def bounds__Z_v_ref(g):
    return 0.849 < g["Z_v_ref"] < 1.19


@given_or_computed
def Rz_mean(g):
    """Mean roughness of the pair [um].

    ISO 6336-2:2019, 12.3.2.3.1, Formula (49). Evidence: text.
    Rz_flank_1 [um], Rz_flank_2 [um]
    """
    Rz_flank_1, Rz_flank_2 = g.read("Rz_flank_1", "Rz_flank_2")
    return (Rz_flank_1 + Rz_flank_2) / 2.0


@given_or_computed
def rho_red(g):
    """Radius of relative curvature at the pitch point [mm].

    ISO 6336-2:2019, 12.3.2.3, Formula (51), (52). Evidence: secondary.
    rho_C_1 [mm], rho_C_2 [mm]
    """
    if g.given("rack_2"):
        g.case(1)
        rho_C_1 = g["rho_C_1"]
        return rho_C_1
    g.case(2)
    rho_C_1, rho_C_2 = g.read("rho_C_1", "rho_C_2")
    return rho_C_1 * rho_C_2 / (rho_C_1 + rho_C_2)


@given_or_computed
def Rz_10(g):
    """Mean relative roughness [um].

    ISO 6336-2:2019, 12.3.2.3, Formula (50). Evidence: secondary.
    Rz_mean [um], rho_red [mm]
    """
    Rz_mean, rho_red = g.read("Rz_mean", "rho_red")
    return Rz_mean * (10.0 / rho_red)**(1.0 / 3.0)


@given_or_computed
def C_ZR(g):
    """Exponent of the roughness factor [1].

    ISO 6336-2:2019, 12.3.2.3, Formula (54) to (56). Evidence: secondary.
    sigma_Hlim_soft [N/mm^2]
    """
    if 850.0 <= g["sigma_Hlim_soft"] <= 1200.0:
        g.case(1)
        sigma_Hlim_soft = g["sigma_Hlim_soft"]
        return 0.32 - 0.0002 * sigma_Hlim_soft
    if g["sigma_Hlim_soft"] < 850.0:
        g.case(2)
        return 0.15
    if g["sigma_Hlim_soft"] > 1200.0:
        g.case(3)
        return 0.08
    return no_case()


def bounds__C_ZR(g):
    return 0.08 <= g["C_ZR"] <= 0.15


@given_or_computed
def Z_R_ref(g):
    """Roughness factor at the reference stress [1].

    ISO 6336-2:2019, 12.3.2.3, Formula (53). Evidence: secondary.
    Rz_10 [um]
    """
    with g.checking():
        g.require(
            lambda: 1.0 <= g["Rz_10"] <= 15.0,
            otherwise="warning",
            quantity="Z_R",
            message="The relative roughness is outside the figure of the roughness factor Z_R; its formula is extended.",
            clause="ISO 6336-2:2019, 12.3.2.3, Formula (53)",
            limit="1 <= Rz_10 <= 15",
            reads=("Rz_10",),
            jump=("", 0.0, "", ""),
        )
    Rz_10, C_ZR = g.read("Rz_10", "C_ZR")
    return (3.0 / Rz_10)**C_ZR


def bounds__Z_R_ref(g):
    return g["Z_R_ref"] > 0.0


@given_or_computed
def cast_steel_work_hardens(g):
    """Credit cast steel for work hardening."""
    return g.default(False)


@given_or_computed
def Z_W_pairing(g):
    """Kind of work hardening.

    ISO 6336-2:2019, 13.3. Evidence: secondary.
    """
    if not g["has_hardness"]:
        g.case(1)
        return "none"
    if g["material"] in {"St(cast)", "V(cast)", "V(cast carbon)"} and not g["cast_steel_work_hardens"]:
        g.case(2)  # ISO/TR 6336-30:2022, 4.2.6
        with g.checking():
            g.require(
                lambda: not g["mate(surface_hardened)"],
                otherwise="note",
                quantity="Z_W_pairing",
                message="Cast steel gets no credit for work hardening, unless cast_steel_work_hardens is true.",
                clause="ISO/TR 6336-30:2022, 4.2.6",
                limit="{mate(surface_hardened)} is false",
                reads=("mate(surface_hardened)",),
                jump=("", 0.0, "", ""),
            )
        return "none"
    if g.member == 2.0 and g["material_class"] in {"St", "V"} and g["mate(surface_hardened)"]:
        g.case(3)  # ISO 6336-2:2019, 13.3.1
        return "hard_mate"
    if g["material_class"] in {"St", "V"} and g["mate(surface_hardened)"]:
        g.case(4)  # ISO 6336-2:2019, 13.3.1
        return "hard_mate"
    if g.member == 2.0 and g["material_class"] in {"St", "V"} and g["mate(material_class)"] in {"St", "V"} and g["mate(has_hardness)"]:
        g.case(5)  # ISO 6336-2:2019, 13.3.2
        return "both_through_hardened"
    if g.member == 2.0 and g["material_class"] in {"GGG", "GGG(ferr)"} and g["mate(surface_hardened)"]:
        g.case(6)  # ISO 6336-2:2019, 13.3.3
        return "ductile_iron"
    g.case(7)
    return "none"


def Rz_H(g):
    """Equivalent roughness [um].

    ISO 6336-2:2019, 13.3.1, Formula (58). Evidence: secondary.
    Rz_flank [um], rho_red [mm], nu_40 [mm^2/s], v_w [m/s]
    """
    if g.is_given:
        Rz_H = g.entered()
    else:
        if not (g["Z_W_pairing"] == "hard_mate"):
            return g.does_not_apply()
        mate_Rz_flank, rho_red, Rz_flank, nu_40, v_w = g.read(
            "mate(Rz_flank)", "rho_red", "Rz_flank", "nu_40", "v_w"
        )
        Rz_H = clamp(mate_Rz_flank * (10.0 / rho_red)**0.33 * (mate_Rz_flank / Rz_flank)**0.66 / (nu_40 * v_w / 1500.0)**0.33, 3.0, 16.0)
    with g.checking(Rz_H):
        g.require(
            lambda: g["Rz_H"] < 16.0,
            otherwise="note",
            quantity="Rz_H",
            message="The hard mate is so rough that it may wear this gear, which the standard leaves out.",
            clause="ISO 6336-2:2019, 13.3.1, Formula (58)",
            limit="Rz_H < 16",
            reads=("Rz_H",),
            jump=("", 0.0, "", ""),
        )
    return Rz_H


@given_or_computed
def HB_W(g):
    """Hardness for work hardening [1].

    ISO 6336-2:2019, 13.3.1, Formula (59) to (64). Evidence: secondary.
    """
    if not (g["Z_W_pairing"] == "hard_mate"):
        return g.does_not_apply()
    HB = g["HB"]
    return clamp(HB, 130.0, 470.0)


@given_or_computed
def A_W(g):
    """Gain per unit of gear ratio [1].

    ISO 6336-2:2019, 13.3.2, Formula (65) to (68). Evidence: secondary.
    """
    if not (g["Z_W_pairing_2"] == "both_through_hardened"):
        return g.does_not_apply()
    if g["HB_1"] / g["HB_2"] < 1.2:
        g.case(1)
        return 0.0
    if 1.2 <= g["HB_1"] / g["HB_2"] <= 1.7:
        g.case(2)
        HB_1, HB_2 = g.read("HB_1", "HB_2")
        return 0.00898 * HB_1 / HB_2 - 0.00829
    if g["HB_1"] / g["HB_2"] > 1.7:
        g.case(3)
        return 0.00698
    return no_case()


@given_or_computed
def Z_W_ref(g):
    """Work hardening factor at the reference stress [1].

    ISO 6336-2:2019, 13.3. Evidence: secondary.
    Rz_H [um]
    """
    if g.given("Z_W"):
        g.case(1)
        Z_W = g["Z_W"]
        return Z_W
    if g["Z_W_pairing"] == "hard_mate":
        g.case(2)  # ISO 6336-2:2019, 13.3.1, Formula (59) to (61)
        HB_W, Rz_H = g.read("HB_W", "Rz_H")
        return max(1.0, (1.2 - (HB_W - 130.0) / 1700.0) * (3.0 / Rz_H)**0.15)
    if g["Z_W_pairing"] == "both_through_hardened" and g.given("rack_2"):
        g.case(3)  # ISO 6336-2:2019, 13.3.2
        A_W = g["A_W"]
        return 1.0 + A_W * (20.0 - 1.0)
    if g["Z_W_pairing"] == "both_through_hardened":
        g.case(4)  # ISO 6336-2:2019, 13.3.2, Formula (65) to (68)
        A_W, u = g.read("A_W", "u")
        return 1.0 + A_W * (min(fabs(u), 20.0) - 1.0)
    if g["Z_W_pairing"] == "ductile_iron" and g["HB"] < 162.0:
        g.case(5)  # ISO 6336-2:2019, 13.3.3, Formula (69) to (71)
        return 1.2
    if g["Z_W_pairing"] == "ductile_iron" and g["HB"] <= 344.0:
        g.case(6)  # ISO 6336-2:2019, 13.3.3, Formula (69) to (71)
        HB = g["HB"]
        return 1.2 - (1.87 * HB - 303.6) / 1700.0
    g.case(7)
    return 1.0


def bounds__Z_W_ref(g):
    return g["Z_W_ref"] >= 1.0


@given_or_computed
def Z_W_static(g):
    """Work hardening factor at the static stress [1].

    ISO 6336-2:2019, 13.3. Evidence: secondary.
    """
    if not g.given("Z_W") and g["Z_W_pairing"] == "hard_mate":
        g.case(1)  # ISO 6336-2:2019, 13.3.1, Formula (62) to (64)
        HB_W = g["HB_W"]
        return 1.05 - (HB_W - 130.0) / 6800.0
    g.case(2)
    return 1.0


def bounds__Z_W_static(g):
    return g["Z_W_static"] >= 1.0


@given_or_computed
def Z_X_ref(g):
    """Size factor at the reference stress [1].

    ISO 6336-2:2019, 14. Evidence: secondary.
    """
    if g.given("Z_X"):
        g.case(1)
        Z_X = g["Z_X"]
        return Z_X
    g.case(2)
    return 1.0


def bounds__Z_X_ref(g):
    return 0.0 < g["Z_X_ref"] <= 1.0


@given_or_computed
def limited_pitting(g):
    """Some pitting is accepted."""
    return g.default(False)


@given_or_computed
def Z_NT_1e10(g):
    """Life factor for pitting at 1e10 cycles [1]."""
    return g.default(0.85)


@given_or_computed
def Z_NT_curve(g):
    """Curve of Figure 6 [1].

    ISO 6336-2:2019, 11.3, Table 5. Evidence: text.
    """
    if g["material_class"] in {"St", "V", "GGG", "GTS", "Eh", "IF"} and g["limited_pitting"]:
        g.case(1)
        return 1.0
    if g["material_class"] in {"St", "V", "GGG", "GTS", "Eh", "IF"} and not g["limited_pitting"]:
        g.case(2)
        return 2.0
    if g["material_class"] in {"GG", "GGG(ferr)", "NT", "NV(nitr)"}:
        g.case(3)
        return 3.0
    if g["material_class"] == "NV(nitrocar)":
        g.case(4)
        return 4.0
    return no_case()


@given_or_computed
def N_H_static(g):
    """Load cycles at the end of the static range, pitting [1].

    ISO 6336-2:2019, 5.4.4.3. Evidence: text.
    """
    Z_NT_curve = g["Z_NT_curve"]
    return pitting_ranges["static"](Z_NT_curve)


@given_or_computed
def N_H_knee(g):
    """Load cycles at the knee, pitting [1].

    ISO 6336-2:2019, 5.4.4.3. Evidence: text.
    """
    Z_NT_curve = g["Z_NT_curve"]
    return pitting_ranges["knee"](Z_NT_curve)


@given_or_computed
def pitting_regime(g):
    """Life range, pitting.

    ISO 6336-2:2019, 5.4.4.3. Evidence: text.
    """
    if g["N_L"] <= g["N_H_static"]:
        g.case(1)
        return "static"
    if g["N_H_static"] < g["N_L"] <= g["N_H_knee"]:
        g.case(2)
        return "limited"
    if g["N_L"] > g["N_H_knee"]:
        g.case(3)
        return "long"
    return no_case()


@given_or_computed
def Z_NT(g):
    """Life factor of the test gears, pitting [1].

    ISO 6336-2:2019, 11.3, Table 5. Evidence: text.
    """
    if g["pitting_regime"] != "long":
        g.case(1)
        Z_NT_curve, N_L = g.read("Z_NT_curve", "N_L")
        return pitting_curves["factor"](Z_NT_curve, N_L)
    if g["pitting_regime"] == "long" and g["N_L"] <= 1e10:
        g.case(2)
        N_L, N_H_knee, Z_NT_1e10 = g.read("N_L", "N_H_knee", "Z_NT_1e10")
        return long_life(N_H_knee, Z_NT_1e10, N_L)
    if g["pitting_regime"] == "long" and g["N_L"] > 1e10:
        g.case(3)
        with g.checking():
            g.require(
                lambda: g["N_L"] <= 1e10,
                otherwise="note",
                quantity="Z_NT",
                message="The life curves end before this number of cycles; Z_NT and Y_NT are held at their last value.",
                clause="ISO 6336-2:2019, 11.3, Table 5",
                limit="N_L <= 1e10",
                reads=("N_L",),
                jump=("", 0.0, "", ""),
            )
        Z_NT_1e10 = g["Z_NT_1e10"]
        return Z_NT_1e10
    return no_case()


def bounds__Z_NT(g):
    return 0.85 <= g["Z_NT"] <= 1.6


@given_or_computed
def Z_NT_static(g):
    """Life factor of the test gears at the static stress, pitting [1].

    ISO 6336-2:2019, 11.3, Table 5. Evidence: text.
    """
    Z_NT_curve, N_H_static = g.read("Z_NT_curve", "N_H_static")
    return pitting_curves["factor"](Z_NT_curve, N_H_static)


def bounds__Z_NT_static(g):
    return 1.0 <= g["Z_NT_static"] <= 1.6


@given_or_computed
def exp_H(g):
    """Exponent of the limited life line, pitting [1].

    ISO 6336-2:2019, 5.4.4.3. Evidence: text.
    sigma_HG_static [N/mm^2], sigma_HG_ref [N/mm^2]
    """
    if not (g["pitting_regime"] == "limited"):
        return g.does_not_apply()
    if g["Z_NT_curve"] == 1.0 and g["N_L"] <= 1e7 or g["Z_NT_curve"] == 2.0:
        g.case(1)  # Formula (8)
        sigma_HG_static, sigma_HG_ref = g.read("sigma_HG_static", "sigma_HG_ref")
        return 0.3705 * log10(sigma_HG_static / sigma_HG_ref)
    if g["Z_NT_curve"] == 1.0 and g["N_L"] > 1e7:
        g.case(2)  # Formula (10)
        sigma_HG_static, sigma_HG_ref = g.read("sigma_HG_static", "sigma_HG_ref")
        return 0.2791 * log10(sigma_HG_static / sigma_HG_ref)
    if g["Z_NT_curve"] >= 3.0:
        g.case(3)  # Formula (13), (15)
        sigma_HG_static, sigma_HG_ref = g.read("sigma_HG_static", "sigma_HG_ref")
        return 0.7686 * log10(sigma_HG_static / sigma_HG_ref)
    return no_case()


@given_or_computed
def Z_N(g):
    """Life factor of this gear, pitting [1].

    ISO 6336-2:2019, 5.4.4.3. Evidence: text.
    sigma_HG_static [N/mm^2], sigma_HG_ref [N/mm^2]
    """
    if g.given("Z_NT") or g["pitting_regime"] == "long":
        g.case(1)
        Z_NT = g["Z_NT"]
        return Z_NT
    if g["pitting_regime"] == "static":
        g.case(2)  # ISO 6336-2:2019, 5.4.3
        sigma_HG_static, sigma_HG_ref = g.read("sigma_HG_static", "sigma_HG_ref")
        return sigma_HG_static / sigma_HG_ref
    if g["Z_NT_curve"] == 1.0 and g["N_L"] <= 1e7:
        g.case(3)  # Formula (7)
        N_L, exp_H = g.read("N_L", "exp_H")
        return (3e8 / N_L)**exp_H
    if g["Z_NT_curve"] == 1.0:
        g.case(4)  # Formula (9)
        N_H_knee, N_L, exp_H = g.read("N_H_knee", "N_L", "exp_H")
        return (N_H_knee / N_L)**exp_H
    if g["Z_NT_curve"] == 2.0:
        g.case(5)  # Formula (11)
        N_H_knee, N_L, exp_H = g.read("N_H_knee", "N_L", "exp_H")
        return (N_H_knee / N_L)**exp_H
    if g["Z_NT_curve"] == 3.0:
        g.case(6)  # Formula (12)
        N_H_knee, N_L, exp_H = g.read("N_H_knee", "N_L", "exp_H")
        return (N_H_knee / N_L)**exp_H
    if g["Z_NT_curve"] == 4.0:
        g.case(7)  # Formula (14)
        N_H_knee, N_L, exp_H = g.read("N_H_knee", "N_L", "exp_H")
        return (N_H_knee / N_L)**exp_H
    return no_case()


def bounds__Z_N(g):
    return g["Z_N"] > 0.0


@given_or_computed
def S_Hmin(g):
    """Required safety factor against pitting [1]."""
    return g.default(1.0)


@given_or_computed
def Z_L_gear(g):
    """Lubricant factor of this gear at the reference stress [1].

    ISO 6336-2:2019, 12.3.1. Evidence: text.
    """
    if g.given("Z_L"):
        g.case(1)
        Z_L = g["Z_L"]
        return Z_L
    g.case(2)
    Z_L_ref = g["Z_L_ref"]
    return Z_L_ref


def bounds__Z_L_gear(g):
    return 0.829 < g["Z_L_gear"] < 1.15


@given_or_computed
def Z_v_gear(g):
    """Velocity factor of this gear at the reference stress [1].

    ISO 6336-2:2019, 12.3.1. Evidence: text.
    """
    if g.given("Z_v"):
        g.case(1)
        Z_v = g["Z_v"]
        return Z_v
    g.case(2)
    Z_v_ref = g["Z_v_ref"]
    return Z_v_ref


def bounds__Z_v_gear(g):
    return 0.849 < g["Z_v_gear"] < 1.19


@given_or_computed
def Z_R_gear(g):
    """Roughness factor of this gear at the reference stress [1].

    ISO 6336-2:2019, 12.3.1. Evidence: text.
    """
    if g.given("Z_R"):
        g.case(1)
        Z_R = g["Z_R"]
        return Z_R
    g.case(2)
    Z_R_ref = g["Z_R_ref"]
    return Z_R_ref


def bounds__Z_R_gear(g):
    return g["Z_R_gear"] > 0.0


@given_or_computed
def sigma_HG_ref(g):
    """Pitting stress limit at the reference stress [N/mm^2].

    ISO 6336-2:2019, 5.4.3, Formula (6). Evidence: text.
    sigma_Hlim [N/mm^2]
    """
    sigma_Hlim, Z_L_gear, Z_v_gear, Z_R_gear, Z_W_ref, Z_X_ref = g.read(
        "sigma_Hlim", "Z_L_gear", "Z_v_gear", "Z_R_gear", "Z_W_ref", "Z_X_ref"
    )
    return sigma_Hlim * Z_L_gear * Z_v_gear * Z_R_gear * Z_W_ref * Z_X_ref


@given_or_computed
def sigma_HG_static(g):
    """Pitting stress limit at the static stress [N/mm^2].

    ISO 6336-2:2019, 5.4.3, Formula (6). Evidence: secondary.
    The clauses that make Z_L, Z_v, Z_R and Z_X equal to 1 at the static stress were not read.
    sigma_Hlim [N/mm^2]
    """
    sigma_Hlim, Z_NT_static, Z_W_static = g.read("sigma_Hlim", "Z_NT_static", "Z_W_static")
    return sigma_Hlim * Z_NT_static * Z_W_static


def sigma_HG(g):
    """Pitting stress limit [N/mm^2].

    ISO 6336-2:2019, 5.4.3, Formula (6). Evidence: text.
    sigma_HG_ref [N/mm^2]
    """
    if g.is_given:
        sigma_HG = g.entered()
    else:
        sigma_HG_ref, Z_N = g.read("sigma_HG_ref", "Z_N")
        sigma_HG = sigma_HG_ref * Z_N
    with g.checking(sigma_HG):
        g.require(
            lambda: g["sigma_HG"] <= g["sigma_HG_static"],
            when=lambda: not g.given("sigma_HG") and not g.given("sigma_HG_ref") and g["sigma_HG"] > 1.1 * g["sigma_Hlim"] and g["sigma_HG"] > 1.001 * g["sigma_HG_static"],
            otherwise="warning",
            quantity="sigma_HG",
            message="The pitting stress limit lies above the static one, where the flank yields; check Z_NT and the other factors.",
            clause="ISO 6336-1:2019, 4.1.9",
            limit="sigma_HG <= sigma_HG_static",
            reads=("sigma_HG", "sigma_HG_static"),
            jump=("", 0.0, "", ""),
        )
    return sigma_HG


@given_or_computed
def sigma_HP_ref(g):
    """Permissible contact stress, reference [N/mm^2].

    ISO 6336-2:2019, 5.4.3, Formula (6). Evidence: text.
    sigma_HG_ref [N/mm^2]
    """
    sigma_HG_ref, S_Hmin = g.read("sigma_HG_ref", "S_Hmin")
    return sigma_HG_ref / S_Hmin


@given_or_computed
def sigma_HP_static(g):
    """Permissible contact stress, static [N/mm^2].

    ISO 6336-2:2019, 5.4.3, Formula (6). Evidence: text.
    sigma_HG_static [N/mm^2]
    """
    sigma_HG_static, S_Hmin = g.read("sigma_HG_static", "S_Hmin")
    return sigma_HG_static / S_Hmin


@given_or_computed
def sigma_HP(g):
    """Permissible contact stress [N/mm^2].

    ISO 6336-2:2019, 5.4.3, Formula (6). Evidence: text.
    sigma_HG [N/mm^2]
    """
    sigma_HG, S_Hmin = g.read("sigma_HG", "S_Hmin")
    return sigma_HG / S_Hmin


@given_or_computed
def S_H(g):
    """Safety factor, pitting [1].

    ISO 6336-2:2019, 5.2, Formula (1), (2). Evidence: text.
    sigma_HG [N/mm^2], sigma_H [N/mm^2]
    """
    sigma_HG, sigma_H = g.read("sigma_HG", "sigma_H")
    return sigma_HG / sigma_H


def bounds__S_H(g):
    return g["S_H"] > 0.0


@given_or_computed
def S_H_static(g):
    """Static safety factor of the flank, at the entered load [1].

    ISO 6336-2:2019, 5.2, Formula (1), (2). Evidence: text.
    sigma_HG_static [N/mm^2], sigma_H [N/mm^2]
    """
    sigma_HG_static, sigma_H = g.read("sigma_HG_static", "sigma_H")
    return sigma_HG_static / sigma_H


def bounds__S_H_static(g):
    return g["S_H_static"] > 0.0


@given_or_computed
def t_H(g):
    """Position between the reference and the static stress, pitting [1].

    ISO/TR 6336-30:2022, 4.2.4. Evidence: secondary.
    sigma_HG_static [N/mm^2], sigma_HG_ref [N/mm^2]
    """
    if g.given("Z_NT") or g["pitting_regime"] == "long" or g["sigma_HG_static"] == g["sigma_HG_ref"]:
        g.case(1)
        return 0.0
    g.case(2)
    Z_N, sigma_HG_static, sigma_HG_ref = g.read("Z_N", "sigma_HG_static", "sigma_HG_ref")
    return log10(Z_N) / log10(sigma_HG_static / sigma_HG_ref)


def bounds__t_H(g):
    return 0.0 <= g["t_H"] <= 1.0


@given_or_computed
def Z_L(g):
    """Lubricant factor [1].

    ISO/TR 6336-30:2022, 4.2.4. Evidence: secondary.
    """
    Z_L_gear, t_H = g.read("Z_L_gear", "t_H")
    return at_life(Z_L_gear, 1.0, t_H)


def bounds__Z_L(g):
    return 0.829 < g["Z_L"] < 1.15


@given_or_computed
def Z_v(g):
    """Velocity factor [1].

    ISO/TR 6336-30:2022, 4.2.4. Evidence: secondary.
    """
    Z_v_gear, t_H = g.read("Z_v_gear", "t_H")
    return at_life(Z_v_gear, 1.0, t_H)


def bounds__Z_v(g):
    return 0.849 < g["Z_v"] < 1.19


@given_or_computed
def Z_R(g):
    """Roughness factor [1].

    ISO/TR 6336-30:2022, 4.2.4. Evidence: secondary.
    """
    Z_R_gear, t_H = g.read("Z_R_gear", "t_H")
    return at_life(Z_R_gear, 1.0, t_H)


def bounds__Z_R(g):
    return g["Z_R"] > 0.0


@given_or_computed
def Z_W(g):
    """Work hardening factor [1].

    ISO/TR 6336-30:2022, 4.2.4. Evidence: text.
    """
    Z_W_ref, Z_W_static, t_H = g.read("Z_W_ref", "Z_W_static", "t_H")
    return at_life(Z_W_ref, Z_W_static, t_H)


def bounds__Z_W(g):
    return g["Z_W"] >= 1.0


@given_or_computed
def Z_X(g):
    """Size factor, pitting [1].

    ISO/TR 6336-30:2022, 4.2.4. Evidence: secondary.
    """
    Z_X_ref, t_H = g.read("Z_X_ref", "t_H")
    return at_life(Z_X_ref, 1.0, t_H)


def bounds__Z_X(g):
    return 0.0 < g["Z_X"] <= 1.0


@given_or_computed
def root_shift(g):
    """Profile shift for the root form."""
    return g.default("generating")


@given_or_computed
def z_n(g):
    """Virtual number of teeth [1].

    ISO 6336-3:2019, 6.2.2, Formula (16). Evidence: secondary.
    beta_b [rad], beta [rad]
    """
    z, beta_b, beta = g.read("z", "beta_b", "beta")
    return z / (cos(beta_b)**2.0 * cos(beta))


def epsilon_alphan(g):
    """Virtual contact ratio [1].

    ISO 6336-3:2019, 6.2.2, Formula (15) to (25). Evidence: secondary.
    beta_b [rad]
    """
    if g.is_given:
        epsilon_alphan = g.entered()
    else:
        epsilon_alpha, beta_b = g.read("epsilon_alpha", "beta_b")
        epsilon_alphan = epsilon_alpha / cos(beta_b)**2.0
    with g.checking(epsilon_alphan):
        g.require(
            lambda: g["epsilon_alphan"] < 2.5,
            otherwise="warning",
            quantity="epsilon_alphan",
            message="Teeth with so high a virtual contact ratio are outside the scope of the rating.",
            clause="ISO 6336-2:2019, 1",
            limit="epsilon_alphan < 2.5",
            reads=("epsilon_alphan",),
            kind="outside",
            jump=("", 0.0, "", ""),
        )
    return epsilon_alphan


@given_or_computed
def x_root(g):
    """Profile shift coefficient that the root form stands for [1].

    ISO 6336-3:2019, 6.1. Evidence: secondary.
    """
    if g["root_shift"] == "generating":
        g.case(1)
        x_E = g["x_E"]
        return x_E
    if g["root_shift"] == "nominal":
        g.case(2)
        x = g["x"]
        return x
    if g["root_shift"] == "roughing":
        g.case(3)
        x_EV = g["x_EV"]
        return x_EV
    return no_case()


@given_or_computed
def x_F(g):
    """Profile shift coefficient in the form factor [1].

    ISO 6336-3:2019, 6.1. Evidence: secondary.
    """
    if g["root_shift"] != "roughing":
        g.case(1)
        x_root = g["x_root"]
        return x_root
    if g["root_shift"] == "roughing":
        g.case(2)
        with g.checking():
            g.require(
                lambda: False,
                otherwise="warning",
                quantity="x_F",
                message="root_shift is roughing, which credits stock in the fillet and is not to ISO 6336.",
                clause="ISO 6336-3:2019, 6.1",
                limit="false",
                reads=(),
                jump=("", 0.0, "", ""),
            )
        x_E = g["x_E"]
        return x_E
    return no_case()


@given_or_computed
def s_prF(g):
    """Residual undercut in the form factor [mm].

    ISO 6336-3:2019, 6.2.3. Evidence: secondary.
    s_pr [mm], pr [mm], q_max [mm]
    """
    if g["root_shift"] != "roughing":
        g.case(1)
        s_pr = g["s_pr"]
        return s_pr
    if g["root_shift"] == "roughing":
        g.case(2)
        pr, q_max = g.read("pr", "q_max")
        return pr - q_max
    return no_case()


@given_or_computed
def d_n(g):
    """Virtual reference diameter [mm].

    ISO 6336-3:2019, 6.2.2, Formula (15) to (25). Evidence: secondary.
    m_n [mm]
    """
    m_n, z_n = g.read("m_n", "z_n")
    return m_n * z_n


@given_or_computed
def d_bn(g):
    """Virtual base diameter [mm].

    ISO 6336-3:2019, 6.2.2, Formula (15) to (25). Evidence: secondary.
    d_n [mm], alpha_n [rad]
    """
    d_n, alpha_n = g.read("d_n", "alpha_n")
    return d_n * cos(alpha_n)


@given_or_computed
def d_an(g):
    """Virtual tip diameter [mm].

    ISO 6336-3:2019, 6.2.2, Formula (21). Evidence: secondary.
    d_n [mm], d_Na [mm], d [mm]
    """
    d_n, d_Na, d = g.read("d_n", "d_Na", "d")
    return d_n + d_Na - d


@given_or_computed
def rho_en(g):
    """Radius of curvature at the load point [mm].

    ISO 6336-3:2019, 6.2.2, Formula (15) to (25). Evidence: secondary.
    d_an [mm], d_bn [mm], m_n [mm], alpha_n [rad]
    """
    d_an, d_bn, m_n, alpha_n, epsilon_alphan = g.read(
        "d_an", "d_bn", "m_n", "alpha_n", "epsilon_alphan"
    )
    return curvature_at(d_an, d_bn) - pi * m_n * cos(alpha_n) * (epsilon_alphan - 1.0)


@given_or_computed
def d_en(g):
    """Diameter through the load point [mm].

    ISO 6336-3:2019, 6.2.2, Formula (15) to (25). Evidence: secondary.
    rho_en [mm], d_bn [mm]
    """
    rho_en, d_bn = g.read("rho_en", "d_bn")
    return diameter_at(rho_en, d_bn)


@given_or_computed
def alpha_en(g):
    """Pressure angle at the load point [rad].

    ISO 6336-3:2019, 6.2.2, Formula (15) to (25). Evidence: secondary.
    d_bn [mm], d_en [mm]
    """
    d_bn, d_en = g.read("d_bn", "d_en")
    return acos(d_bn / d_en)


@given_or_computed
def gamma_e(g):
    """Half angle of the tooth at the load point [rad].

    ISO 6336-3:2019, 6.2.2, Formula (15) to (25). Evidence: secondary.
    alpha_n [rad], alpha_en [rad]
    """
    x_F, alpha_n, z_n, alpha_en = g.read("x_F", "alpha_n", "z_n", "alpha_en")
    return (pi / 2.0 + 2.0 * x_F * tan(alpha_n)) / z_n + inv(alpha_n) - inv(alpha_en)


@given_or_computed
def alpha_Fen(g):
    """Direction of the load [rad].

    ISO 6336-3:2019, 6.2.2, Formula (15) to (25). Evidence: secondary.
    alpha_n [rad], alpha_en [rad], gamma_e [rad]
    """
    if g.given("rack"):
        g.case(1)
        alpha_n = g["alpha_n"]
        return alpha_n
    g.case(2)
    alpha_en, gamma_e = g.read("alpha_en", "gamma_e")
    return alpha_en - gamma_e


@given_or_computed
def y_e(g):
    """Radius at which the load crosses the tooth centre line [mm].

    ISO 6336-3:2019, 6.2.2. Evidence: secondary.
    d_bn [mm], alpha_Fen [rad]
    """
    d_bn, alpha_Fen = g.read("d_bn", "alpha_Fen")
    return d_bn / (2.0 * cos(alpha_Fen))


@given_or_computed
def h_Na_rack(g):
    """Height of the rack's active tip [mm].

    ISO 6336-3:2019, 6.2.2. Evidence: interpretation.
    The limit for a wheel of endless radius.
    m_n [mm], d_1 [mm], alpha_t [rad], rho_Nf_1 [mm]
    """
    if not g.given("rack_2"):
        return g.does_not_apply()
    sum_x, m_n, d_1, alpha_t, rho_Nf_1 = g.read("sum_x", "m_n", "d_1", "alpha_t", "rho_Nf_1")
    return rack_height(rho_Nf_1, sum_x, m_n, d_1, alpha_t)


@given_or_computed
def h_en_rack(g):
    """Height of the rack's load point [mm].

    ISO 6336-3:2019, 6.2.2. Evidence: interpretation.
    The limit for a wheel of endless radius.
    h_Na_rack [mm], m_n [mm], alpha_n [rad]
    """
    if not g.given("rack_2"):
        return g.does_not_apply()
    h_Na_rack, m_n, alpha_n, epsilon_alphan = g.read(
        "h_Na_rack", "m_n", "alpha_n", "epsilon_alphan"
    )
    return h_Na_rack - pi * m_n * cos(alpha_n) * sin(alpha_n) * (epsilon_alphan - 1.0)


@given_or_computed
def E_aux(g):
    """Auxiliary length E [mm].

    ISO 6336-3:2019, 6.2.3, Formula (26) to (32). Evidence: secondary.
    m_n [mm], h_fP [mm], alpha_n [rad], s_prF [mm], rho_fP [mm]
    """
    if not (not g["shaper_cut"]):
        return g.does_not_apply()
    m_n, h_fP, alpha_n, s_prF, rho_fP = g.read("m_n", "h_fP", "alpha_n", "s_prF", "rho_fP")
    return tip_land(s_prF, rho_fP, m_n, h_fP, alpha_n)


@given_or_computed
def G_aux(g):
    """Auxiliary value G [1].

    ISO 6336-3:2019, 6.2.3, Formula (26) to (32). Evidence: secondary.
    rho_fP [mm], m_n [mm], h_fP [mm]
    """
    if not (not g["shaper_cut"]):
        return g.does_not_apply()
    rho_fP, m_n, h_fP, x_F = g.read("rho_fP", "m_n", "h_fP", "x_F")
    return rho_fP / m_n - h_fP / m_n + x_F


@given_or_computed
def H_aux(g):
    """Auxiliary value H [1].

    ISO 6336-3:2019, 6.2.3, Formula (26) to (32). Evidence: secondary.
    E_aux [mm], m_n [mm]
    """
    if not (not g["shaper_cut"]):
        return g.does_not_apply()
    z_n, E_aux, m_n = g.read("z_n", "E_aux", "m_n")
    return 2.0 / z_n * (pi / 2.0 - E_aux / m_n) - pi / 3.0


@given_or_computed
def theta(g):
    """Auxiliary angle of the critical section [rad].

    ISO 6336-3:2019, 6.2.3, Formula (29). Evidence: secondary.
    The bracket ends where a second root, which is not on the fillet, could begin.
    """
    if not (not g["shaper_cut"]):
        return g.does_not_apply()
    G_aux, z_n, H_aux = g.read("G_aux", "z_n", "H_aux")
    return solve(
        lambda theta: theta - (2.0 * G_aux / z_n * tan(theta) - H_aux),
        between=(0.0, acos(sqrt(max(0.0, 2.0 * G_aux / z_n)))),
        slope=lambda theta: -(2.0 * G_aux * (tan(theta)**2.0 + 1.0) / z_n) + 1.0,
        start=-H_aux,
    )


@given_or_computed
def theta_T(g):
    """Angle of the tangent at the critical section [rad].

    ISO 6336-3:2019, 6.2.4. Evidence: secondary.
    """
    if not g["shaper_cut"]:
        return g.does_not_apply()
    if g["z"] > 0.0:
        g.case(1)
        return pi / 6.0
    if g["z"] < 0.0:
        g.case(2)  # ISO 6336-3:2019, 6.2.5
        return pi / 3.0
    return no_case()


@given_or_computed
def z_0v(g):
    """Virtual number of teeth of the cutter [1].

    ISO 6336-3:2019, 6.2.4, Formula (33) to (61). Evidence: secondary.
    beta_b [rad], beta [rad]
    """
    if not g["shaper_cut"]:
        return g.does_not_apply()
    z_0, beta_b, beta = g.read("z_0", "beta_b", "beta")
    return z_0 / (cos(beta_b)**2.0 * cos(beta))


@given_or_computed
def alpha_w0n(g):
    """Pressure angle between the virtual cutter and gear [rad].

    ISO 6336-3:2019, 6.2.4, Formula (34) to (36). Evidence: secondary.
    alpha_n [rad]
    """
    if not g["shaper_cut"]:
        return g.does_not_apply()
    with g.checking():
        g.require(
            lambda: inv(g["alpha_n"]) + 2.0 * (g["x_0"] + g["x_F"]) * tan(g["alpha_n"]) / (g["z_0v"] + g["z_n"]) > 0.0,
            otherwise="error",
            quantity="alpha_w0n",
            message="This shaper cutter cannot generate the gear; check z_0, x_0 and the profile shift.",
            clause="ISO 6336-3:2019, 6.2.4, Formula (34) to (36)",
            limit="inv(alpha_n) + 2*(x_0 + x_F)*tan(alpha_n)/(z_0v + z_n) > 0",
            reads=("alpha_n", "x_0", "x_F", "z_0v", "z_n"),
            jump=("", 0.0, "", ""),
        )
    alpha_n, x_0, x_F, z_0v, z_n = g.read("alpha_n", "x_0", "x_F", "z_0v", "z_n")
    return solve(
        lambda alpha_w0n: inv(alpha_w0n) - (inv(alpha_n) + 2.0 * (x_0 + x_F) * tan(alpha_n) / (z_0v + z_n)),
        between=(0.0, 89.0 * deg),
        slope=lambda alpha_w0n: tan(alpha_w0n)**2.0,
        start=alpha_n,
    )


@given_or_computed
def r_w(g):
    """Generating pitch radius of the gear [mm].

    ISO 6336-3:2019, 6.2.4, Formula (37) to (39). Evidence: secondary.
    m_n [mm], alpha_n [rad], alpha_w0n [rad]
    """
    if not g["shaper_cut"]:
        return g.does_not_apply()
    m_n, z_n, alpha_n, alpha_w0n = g.read("m_n", "z_n", "alpha_n", "alpha_w0n")
    return m_n * z_n * cos(alpha_n) / (2.0 * cos(alpha_w0n))


@given_or_computed
def r_w0(g):
    """Generating pitch radius of the cutter [mm].

    ISO 6336-3:2019, 6.2.4, Formula (37) to (39). Evidence: secondary.
    r_w [mm]
    """
    if not g["shaper_cut"]:
        return g.does_not_apply()
    r_w, z_0v, z_n = g.read("r_w", "z_0v", "z_n")
    return r_w * z_0v / z_n


@given_or_computed
def r_b0(g):
    """Base radius of the virtual cutter [mm].

    ISO 6336-3:2019, 6.2.4, Formula (40). Evidence: secondary.
    m_n [mm], alpha_n [rad]
    """
    if not g["shaper_cut"]:
        return g.does_not_apply()
    m_n, z_0v, alpha_n = g.read("m_n", "z_0v", "alpha_n")
    return m_n * z_0v * cos(alpha_n) / 2.0


@given_or_computed
def r_M(g):
    """Radius of the centre of the cutter's tip rounding [mm].

    ISO 6336-3:2019, 6.2.4, Formula (41), (42). Evidence: secondary.
    m_n [mm], rho_a0 [mm]
    """
    if not g["shaper_cut"]:
        return g.does_not_apply()
    m_n, z_0v, h_aP0_star, x_0, rho_a0 = g.read("m_n", "z_0v", "h_aP0_star", "x_0", "rho_a0")
    return m_n * z_0v / 2.0 + (h_aP0_star + x_0) * m_n - rho_a0


@given_or_computed
def Delta_M(g):
    """Angle of that centre from the middle of the cutter tooth [rad].

    ISO 6336-3:2019, 6.2.4, Formula (43), (44). Evidence: secondary.
    The term for the residual undercut is an own derivation, which no published example uses.
    alpha_n [rad], rho_a0 [mm], s_prF [mm], r_b0 [mm], r_M [mm]
    """
    if not g["shaper_cut"]:
        return g.does_not_apply()
    with g.checking():
        g.require(
            lambda: g["r_M"] >= g["r_b0"],
            otherwise="error",
            quantity="Delta_M",
            message="The shaper cutter's tip rounding lies inside its base circle; check z_0 and x_0.",
            clause="ISO 6336-3:2019, 6.2.4, Formula (43), (44)",
            limit="r_M >= r_b0",
            reads=("r_M", "r_b0"),
            jump=("", 0.0, "", ""),
        )
    x_0, alpha_n, z_0v, rho_a0, s_prF, r_b0, r_M = g.read(
        "x_0", "alpha_n", "z_0v", "rho_a0", "s_prF", "r_b0", "r_M"
    )
    return (pi / 2.0 + 2.0 * x_0 * tan(alpha_n)) / z_0v - (rho_a0 - s_prF) / r_b0 + inv(alpha_n) - inv(acos(r_b0 / r_M))


@given_or_computed
def psi_0(g):
    """First estimate of the angle of the normal [rad].

    ISO 6336-3:2019, 6.2.4, Formula (46). Evidence: secondary.
    theta_T [rad]
    """
    if not g["shaper_cut"]:
        return g.does_not_apply()
    z_n, theta_T = g.read("z_n", "theta_T")
    return pi / z_n + theta_T


@given_or_computed
def psi(g):
    """Angle of the normal at the critical section [rad].

    ISO 6336-3:2019, 6.2.4, Formula (47) to (51). Evidence: secondary.
    r_w0 [mm], r_M [mm], Delta_M [rad], psi_0 [rad]
    """
    if not g["shaper_cut"]:
        return g.does_not_apply()
    r_w0, r_M, Delta_M, psi_0, z_n, z_0v = g.read(
        "r_w0", "r_M", "Delta_M", "psi_0", "z_n", "z_0v"
    )
    return solve(
        lambda psi: psi - acos(r_w0 / r_M * cos(psi)) + Delta_M + (psi - psi_0) * z_n / z_0v - 0.0,
        between=(acos(min(1.0, r_M / r_w0)) + 1e-6, pi / 2.0),
        slope=lambda psi: 1.0 + z_n / z_0v - r_w0 * sin(psi) / (r_M * sqrt(1.0 - r_w0**2.0 * cos(psi)**2.0 / r_M**2.0)),
        start=psi_0,
    )


@given_or_computed
def K_M(g):
    """Distance from the pitch point to the centre of the tip rounding [mm].

    ISO 6336-3:2019, 6.2.4, Formula (52) to (56). Evidence: secondary.
    r_M [mm], r_w0 [mm], psi [rad]
    """
    if not g["shaper_cut"]:
        return g.does_not_apply()
    r_M, r_w0, psi = g.read("r_M", "r_w0", "psi")
    return sqrt(r_M**2.0 - r_w0**2.0 * cos(psi)**2.0) - r_w0 * sin(psi)


@given_or_computed
def X_root(g):
    """Half the chord of the critical section [mm].

    ISO 6336-3:2019, 6.2.4, Formula (57). Evidence: secondary.
    r_w [mm], psi [rad], theta_T [rad], K_M [mm], rho_a0 [mm]
    """
    if not g["shaper_cut"]:
        return g.does_not_apply()
    r_w, psi, theta_T, K_M, rho_a0 = g.read("r_w", "psi", "theta_T", "K_M", "rho_a0")
    return r_w * sin(psi - theta_T) - (K_M + rho_a0) * cos(theta_T)


@given_or_computed
def Y_root(g):
    """Distance of the critical section from the axis [mm].

    ISO 6336-3:2019, 6.2.4, Formula (58). Evidence: secondary.
    r_w [mm], psi [rad], theta_T [rad], K_M [mm], rho_a0 [mm]
    """
    if not g["shaper_cut"]:
        return g.does_not_apply()
    r_w, psi, theta_T, K_M, rho_a0 = g.read("r_w", "psi", "theta_T", "K_M", "rho_a0")
    return r_w * cos(psi - theta_T) - (K_M + rho_a0) * sin(theta_T)


@given_or_computed
def t_g(g):
    """Depth of a grinding notch [mm]."""
    return g.must_be_given("t_g")


@given_or_computed
def rho_g(g):
    """Radius of a grinding notch [mm]."""
    return g.must_be_given("rho_g")


@given_or_computed
def s_Fn_star(g):
    """Root chord at the critical section, in modules [1].

    ISO 6336-3:2019, 6.2.3. Evidence: secondary.
    E_aux [mm], rho_fP [mm], m_n [mm], theta [rad], X_root [mm]
    """
    if g.given("rack"):
        g.case(1)
        E_aux, rho_fP, m_n = g.read("E_aux", "rho_fP", "m_n")
        return pi - (2.0 * E_aux + sqrt(3.0) * rho_fP) / m_n
    if not g["shaper_cut"]:
        g.case(2)  # Formula (26) to (32)
        z_n, theta, G_aux, rho_fP, m_n = g.read("z_n", "theta", "G_aux", "rho_fP", "m_n")
        return z_n * sin(pi / 3.0 - theta) + sqrt(3.0) * (G_aux / cos(theta) - rho_fP / m_n)
    if g["shaper_cut"]:
        g.case(3)  # ISO 6336-3:2019, 6.2.4, Formula (59) to (61)
        X_root, m_n = g.read("X_root", "m_n")
        return 2.0 * X_root / m_n
    return no_case()


@given_or_computed
def rho_F_star(g):
    """Fillet radius at the critical section, in modules [1].

    ISO 6336-3:2019, 6.2.3. Evidence: secondary.
    rho_fP [mm], m_n [mm], theta [rad], rho_a0 [mm], K_M [mm], r_w [mm], r_w0 [mm], psi [rad]
    """
    if g.given("rack"):
        g.case(1)
        rho_fP, m_n = g.read("rho_fP", "m_n")
        return rho_fP / m_n
    if not g["shaper_cut"]:
        g.case(2)  # Formula (26) to (32)
        rho_fP, m_n, G_aux, theta, z_n = g.read("rho_fP", "m_n", "G_aux", "theta", "z_n")
        return rho_fP / m_n + 2.0 * G_aux**2.0 / (cos(theta) * (z_n * cos(theta)**2.0 - 2.0 * G_aux))
    if g["shaper_cut"]:
        g.case(3)  # ISO 6336-3:2019, 6.2.4, Formula (59) to (61)
        rho_a0, K_M, r_w, r_w0, psi, m_n = g.read("rho_a0", "K_M", "r_w", "r_w0", "psi", "m_n")
        return (rho_a0 + K_M**2.0 / (K_M + r_w * r_w0 * sin(psi) / (r_w + r_w0))) / m_n
    return no_case()


@given_or_computed
def h_Fe_star(g):
    """Bending arm, in modules [1].

    ISO 6336-3:2019, 6.2.3. Evidence: secondary.
    m_n [mm], alpha_n [rad], h_en_rack [mm], rho_fP [mm], y_e [mm], theta [rad], Y_root [mm]
    """
    if g.given("rack"):
        g.case(1)
        m_n, alpha_n, x_F_2, h_en_rack, rho_fP, G_aux = g.read(
            "m_n", "alpha_n", "x_F_2", "h_en_rack", "rho_fP", "G_aux"
        )
        return (rack_crossing(h_en_rack, m_n, alpha_n, x_F_2) + rho_fP / 2.0) / m_n - G_aux
    if not g["shaper_cut"]:
        g.case(2)  # Formula (26) to (32)
        y_e, m_n, z_n, theta, G_aux, rho_fP = g.read(
            "y_e", "m_n", "z_n", "theta", "G_aux", "rho_fP"
        )
        return y_e / m_n - (z_n * cos(pi / 3.0 - theta) + G_aux / cos(theta) - rho_fP / m_n) / 2.0
    if g["shaper_cut"]:
        g.case(3)  # ISO 6336-3:2019, 6.2.4, Formula (59) to (61)
        y_e, Y_root, m_n = g.read("y_e", "Y_root", "m_n")
        return (y_e - Y_root) / m_n
    return no_case()


def s_Fn(g):
    """Root chord at the critical section [mm].

    ISO 6336-3:2019, 6.2. Evidence: secondary.
    m_n [mm]
    """
    if g.is_given:
        s_Fn = g.entered()
    else:
        s_Fn_star, m_n = g.read("s_Fn_star", "m_n")
        s_Fn = s_Fn_star * m_n
    with g.checking(s_Fn):
        g.require(
            lambda: g["s_Fn"] > 0.0,
            otherwise="error",
            quantity="s_Fn",
            message="The tool leaves no tooth at the critical section; check z, x and the tool.",
            clause="ISO 6336-3:2019, 6.2",
            limit="s_Fn > 0",
            reads=("s_Fn",),
            jump=("", 0.0, "", ""),
        )
    return s_Fn


def rho_F(g):
    """Fillet radius at the critical section [mm].

    ISO 6336-3:2019, 6.2. Evidence: secondary.
    m_n [mm]
    """
    if g.is_given:
        rho_F = g.entered()
    else:
        rho_F_star, m_n = g.read("rho_F_star", "m_n")
        rho_F = rho_F_star * m_n
    with g.checking(rho_F):
        g.require(
            lambda: g["rho_F"] > 0.0,
            otherwise="error",
            quantity="rho_F",
            message="The fillet has no radius; check x and the tool's tip radius.",
            clause="ISO 6336-3:2019, 6.2",
            limit="rho_F > 0",
            reads=("rho_F",),
            jump=("", 0.0, "", ""),
        )
    return rho_F


def h_Fe(g):
    """Bending arm [mm].

    ISO 6336-3:2019, 6.2. Evidence: secondary.
    m_n [mm]
    """
    if g.is_given:
        h_Fe = g.entered()
    else:
        h_Fe_star, m_n = g.read("h_Fe_star", "m_n")
        h_Fe = h_Fe_star * m_n
    with g.checking(h_Fe):
        g.require(
            lambda: g["h_Fe"] > 0.0,
            otherwise="error",
            quantity="h_Fe",
            message="The load acts below the critical section, where the method does not hold.",
            clause="ISO 6336-3:2019, 6.2",
            limit="h_Fe > 0",
            reads=("h_Fe",),
            jump=("", 0.0, "", ""),
        )
    return h_Fe


@given_or_computed
def f_epsilon(g):
    """Load distribution influence factor [1].

    ISO 6336-3:2019, 6.2.1. Evidence: secondary.
    """
    with g.checking():
        g.require(
            lambda: not (2.000000002 < g["epsilon_alphan"] < 2.02),
            when=lambda: g["epsilon_beta"] < 1.0,
            otherwise="near",
            quantity="f_epsilon",
            message="where f_epsilon jumps",
            clause="ISO 6336-3:2019, 6.2.1",
            limit="",
            reads=(),
            jump=("epsilon_alphan", 2.0, "", "above"),
        )
    if g["epsilon_beta"] == 0.0 and g["epsilon_alphan"] < 2.0:
        g.case(1)  # Formula (10)
        return 1.0
    if g["epsilon_beta"] == 0.0 and g["epsilon_alphan"] >= 2.0:
        g.case(2)  # Formula (11)
        return 0.7
    if 0.0 < g["epsilon_beta"] < 1.0 and g["epsilon_alphan"] < 2.0:
        g.case(3)  # Formula (12)
        epsilon_beta, epsilon_alphan = g.read("epsilon_beta", "epsilon_alphan")
        return sqrt(1.0 - epsilon_beta + epsilon_beta / epsilon_alphan)
    if 0.0 < g["epsilon_beta"] < 1.0 and g["epsilon_alphan"] >= 2.0:
        g.case(4)  # Formula (13)
        epsilon_beta, epsilon_alphan = g.read("epsilon_beta", "epsilon_alphan")
        return sqrt((1.0 - epsilon_beta) / 2.0 + epsilon_beta / epsilon_alphan)
    if g["epsilon_beta"] >= 1.0:
        g.case(5)  # Formula (14)
        epsilon_alphan = g["epsilon_alphan"]
        return epsilon_alphan**-0.5
    return no_case()


def bounds__f_epsilon(g):
    return 0.0 < g["f_epsilon"] <= 1.0


@given_or_computed
def Y_F(g):
    """Form factor [1].

    ISO 6336-3:2019, 6.2.1, Formula (9). Evidence: secondary.
    h_Fe [mm], m_n [mm], alpha_Fen [rad], s_Fn [mm], alpha_n [rad]
    """
    h_Fe, m_n, alpha_Fen, s_Fn, alpha_n, f_epsilon = g.read(
        "h_Fe", "m_n", "alpha_Fen", "s_Fn", "alpha_n", "f_epsilon"
    )
    return 6.0 * (h_Fe / m_n) * cos(alpha_Fen) / ((s_Fn / m_n)**2.0 * cos(alpha_n)) * f_epsilon


def bounds__Y_F(g):
    return g["Y_F"] > 0.0


@given_or_computed
def L(g):
    """Root chord over bending arm [1].

    ISO 6336-3:2019, 7.2, Formula (62) to (64). Evidence: secondary.
    s_Fn [mm], h_Fe [mm]
    """
    s_Fn, h_Fe = g.read("s_Fn", "h_Fe")
    return s_Fn / h_Fe


@given_or_computed
def q_s(g):
    """Notch parameter [1].

    ISO 6336-3:2019, 7.2, Formula (62) to (64). Evidence: secondary.
    s_Fn [mm], rho_F [mm]
    """
    s_Fn, rho_F = g.read("s_Fn", "rho_F")
    return s_Fn / (2.0 * rho_F)


@given_or_computed
def Y_S(g):
    """Stress correction factor [1].

    ISO 6336-3:2019, 7.2. Evidence: secondary.
    t_g [mm], rho_g [mm]
    """
    with g.checking():
        g.require(
            lambda: 1.0 <= g["q_s"] < 8.0,
            otherwise="warning",
            quantity="q_s",
            message="The notch parameter is outside the range of the stress correction factor.",
            clause="ISO 6336-3:2019, 7.2",
            limit="1 <= q_s < 8",
            reads=("q_s",),
            jump=("", 0.0, "", ""),
        )
    if g.given("t_g") or g.given("rho_g"):
        g.case(1)  # ISO 6336-3:2019, 7.3, Formula (65)
        with g.checking():
            g.require(
                lambda: sqrt(g["t_g"] / g["rho_g"]) < 2.0,
                otherwise="error",
                quantity="Y_S",
                message="The grinding notch is too sharp for the formula.",
                clause="ISO 6336-3:2019, 7.3, Formula (65)",
                limit="sqrt(t_g/rho_g) < 2",
                reads=("t_g", "rho_g"),
                jump=("", 0.0, "", ""),
            )
        L, q_s, t_g, rho_g = g.read("L", "q_s", "t_g", "rho_g")
        return 1.3 * stress_correction(L, q_s) / (1.3 - 0.6 * sqrt(t_g / rho_g))
    g.case(2)  # Formula (62)
    L, q_s = g.read("L", "q_s")
    return stress_correction(L, q_s)


def bounds__Y_S(g):
    return g["Y_S"] > 0.0


@given_or_computed
def beta_F(g):
    """Helix angle for the root [rad].

    ISO 6336-3:2019, 8.3. Evidence: secondary.
    beta [rad]
    """
    beta = g["beta"]
    return min(beta, 30.0 * deg)


@given_or_computed
def Y_beta(g):
    """Helix angle factor, root stress [1].

    ISO 6336-3:2019, 8.3, Formula (66), (67). Evidence: secondary.
    beta_F [rad]
    """
    with g.checking():
        g.require(
            lambda: g["beta"] <= 25.0 * deg,
            otherwise="warning",
            quantity="Y_beta",
            message="At this helix angle Y_beta should be confirmed by experience.",
            clause="ISO 6336-3:2019, 8.3, Formula (66), (67)",
            limit="beta <= 25°",
            reads=("beta",),
            jump=("", 0.0, "", ""),
        )
    epsilon_beta, beta_F = g.read("epsilon_beta", "beta_F")
    return (1.0 - min(epsilon_beta, 1.0) * beta_F / (120.0 * deg)) / cos(beta_F)**3.0


def bounds__Y_beta(g):
    return g["Y_beta"] >= 0.75


@given_or_computed
def Y_B(g):
    """Rim thickness factor [1].

    ISO 6336-3:2019, 9.3, Formula (68) to (71). Evidence: secondary.
    s_R [mm], h [mm], m_n [mm]
    """
    if not g["has_rim"]:
        g.case(1)
        return 1.0
    if g["has_rim"] and (g.given("rack") or g["z"] > 0.0) and g["s_R"] / g["h"] >= 1.2:
        g.case(2)
        return 1.0
    if g["has_rim"] and (g.given("rack") or g["z"] > 0.0) and g["s_R"] / g["h"] < 1.2:
        g.case(3)
        with g.checking():
            g.require(
                lambda: g["s_R"] > 0.5 * g["h"],
                otherwise="error",
                quantity="s_R",
                message="The rim is below the least rim thickness that the method covers.",
                clause="ISO 6336-3:2019, 9.3, Formula (68) to (71)",
                limit="s_R > 0.5*h",
                reads=("s_R", "h"),
                jump=("", 0.0, "", ""),
            )
        h, s_R = g.read("h", "s_R")
        return 1.6 * log(2.242 * h / s_R)
    if g["has_rim"] and not g.given("rack") and g["z"] < 0.0 and g["s_R"] / g["m_n"] >= 3.5:
        g.case(4)
        return 1.0
    if g["has_rim"] and not g.given("rack") and g["z"] < 0.0 and g["s_R"] / g["m_n"] < 3.5:
        g.case(5)
        with g.checking():
            g.require(
                lambda: g["s_R"] > 1.75 * g["m_n"],
                otherwise="error",
                quantity="s_R",
                message="The rim is below the least rim thickness that the method covers.",
                clause="ISO 6336-3:2019, 9.3, Formula (68) to (71)",
                limit="s_R > 1.75*m_n",
                reads=("s_R", "m_n"),
                jump=("", 0.0, "", ""),
            )
        m_n, s_R = g.read("m_n", "s_R")
        return 1.15 * log(8.324 * m_n / s_R)
    return no_case()


def bounds__Y_B(g):
    return g["Y_B"] > 0.996


@given_or_computed
def Y_DT(g):
    """Deep tooth factor [1].

    ISO 6336-3:2019, 10, Formula (72) to (74). Evidence: secondary.
    """
    if not g["profile_compensates_deflection"] or g["epsilon_alphan"] <= 2.05 or g["A_pair"] > 4.0:
        g.case(1)
        return 1.0
    if g["epsilon_alphan"] <= 2.5:
        g.case(2)
        epsilon_alphan = g["epsilon_alphan"]
        return 2.366 - 0.666 * epsilon_alphan
    if g["epsilon_alphan"] > 2.5:
        g.case(3)
        return 0.7
    return no_case()


def bounds__Y_DT(g):
    return 0.7 <= g["Y_DT"] < 1.001


@given_or_computed
def b_F(g):
    """Facewidth for the root stress [mm].

    ISO 6336-3:2019, 5.3.3. Evidence: secondary.
    The wider gear counts one module beyond its mate at each end of each helix.
    b [mm], b_eff [mm], m_n [mm]
    """
    b, b_eff, m_n, helices = g.read("b", "b_eff", "m_n", "helices")
    return min(b, b_eff + 2.0 * m_n * helices)


@given_or_computed
def sigma_F0(g):
    """Nominal tooth root stress [N/mm^2].

    ISO 6336-3:2019, 5.3.3, Formula (3), (4). Evidence: secondary.
    F_t [N], b_F [mm], m_n [mm]
    """
    F_t, b_F, m_n, Y_F, Y_S, Y_beta, Y_B, Y_DT = g.read(
        "F_t", "b_F", "m_n", "Y_F", "Y_S", "Y_beta", "Y_B", "Y_DT"
    )
    return F_t / (b_F * m_n) * Y_F * Y_S * Y_beta * Y_B * Y_DT


@given_or_computed
def sigma_F(g):
    """Tooth root stress [N/mm^2].

    ISO 6336-3:2019, 5.3.3, Formula (3), (4). Evidence: secondary.
    sigma_F0 [N/mm^2]
    """
    sigma_F0, K_A, K_gamma, K_v, K_Fbeta, K_Falpha = g.read(
        "sigma_F0", "K_A", "K_gamma", "K_v", "K_Fbeta", "K_Falpha"
    )
    return sigma_F0 * K_A * K_gamma * K_v * K_Fbeta * K_Falpha


@given_or_computed
def Ra_root(g):
    """Arithmetic mean roughness of the fillet [um]."""
    return g.must_be_given("Ra_root")


@given_or_computed
def Rz_root(g):
    """Mean peak-to-valley roughness of the fillet [um].

    ISO/TR 6336-30:2022, 4.2.7. Evidence: text.
    Ra_root [um]
    """
    if g.given("Ra_root"):
        g.case(1)
        Ra_root = g["Ra_root"]
        return peak_to_valley(Ra_root)
    g.case(2)
    return g.must_be_given("Ra_root", "Rz_root")


@given_or_computed
def rho_prime(g):
    """Slip layer thickness [mm].

    ISO 6336-3:2019, 13.3.2.1, Table 4. Evidence: secondary.
    tensile_strength [N/mm^2], yield_strength [N/mm^2]
    """
    with g.checking():
        g.require(
            lambda: 200.0 <= g["yield_strength"] <= 550.0,
            when=lambda: g["material_class"] == "St",
            otherwise="warning",
            quantity="rho_prime",
            message="The yield strength is far outside the table of the slip layer, which has 300 to 400 N/mm²; its nearest end is used.",
            clause="ISO 6336-3:2019, 13.3.2.1, Table 4",
            limit="200 <= yield_strength <= 550",
            reads=("yield_strength",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: 250.0 <= g["yield_strength"] <= 1200.0,
            when=lambda: g["material_class"] in {"V", "GTS", "GGG"},
            otherwise="warning",
            quantity="rho_prime",
            message="The yield strength is far outside the table of the slip layer, which has 500 to 1000 N/mm²; its nearest end is used.",
            clause="ISO 6336-3:2019, 13.3.2.1, Table 4",
            limit="250 <= yield_strength <= 1200",
            reads=("yield_strength",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: 100.0 <= g["tensile_strength"] <= 400.0,
            when=lambda: g["material_class"] == "GG",
            otherwise="warning",
            quantity="rho_prime",
            message="The tensile strength is far outside the table of the slip layer, which has 150 to 300 N/mm²; its nearest end is used.",
            clause="ISO 6336-3:2019, 13.3.2.1, Table 4",
            limit="100 <= tensile_strength <= 400",
            reads=("tensile_strength",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["yield_strength"] <= above_tensile(g["HB"]),
            when=lambda: g["material_class"] in {"St", "V", "GTS", "GGG"} and g["has_hardness"] and not g.given("sigma_Hlim"),
            otherwise="warning",
            quantity="yield_strength",
            message="The yield strength contradicts the hardness; it is above the tensile strength of so soft a material.",
            clause="ISO 6336-3:2019, clause unconfirmed",
            limit="yield_strength <= above tensile(HB)",
            reads=("yield_strength", "HB"),
            jump=("", 0.0, "", ""),
        )
    if g["material_class"] == "GG":
        g.case(1)
        material_class, tensile_strength = g.read("material_class", "tensile_strength")
        return slip_layers["thickness"](material_class, tensile_strength)
    if g["material_class"] == "GGG(ferr)":
        g.case(2)
        return 0.3095
    if g["material_class"] in {"NT", "NV(nitr)", "NV(nitrocar)"}:
        g.case(3)
        return 0.1005
    if g["material_class"] in {"St", "V", "GTS", "GGG"}:
        g.case(4)
        material_class, yield_strength = g.read("material_class", "yield_strength")
        return slip_layers["thickness"](material_class, yield_strength)
    if g["material_class"] in {"Eh", "IF"}:
        g.case(5)
        return 0.0030
    return no_case()


@given_or_computed
def chi_star(g):
    """Relative stress gradient [1/mm].

    ISO 6336-3:2019, 13.3.2.1, Formula (75) to (77). Evidence: secondary.
    """
    with g.checking():
        g.require(
            lambda: 1.0 <= g["q_s"] < 8.0,
            when=lambda: g.given("Y_S"),
            otherwise="warning",
            quantity="q_s",
            message="The notch parameter is outside the range of the notch sensitivity factor.",
            clause="ISO 6336-3:2019, 13.3.2.1, Formula (75) to (77)",
            limit="1 <= q_s < 8",
            reads=("q_s",),
            jump=("", 0.0, "", ""),
        )
    q_s = g["q_s"]
    return (1.0 + 2.0 * q_s) / 5.0


@given_or_computed
def Y_deltarelT_ref(g):
    """Relative notch sensitivity factor at the reference stress [1].

    ISO 6336-3:2019, 13.3.2.1, Formula (75) to (77). Evidence: secondary.
    rho_prime [mm], chi_star [1/mm]
    """
    if g.given("Y_deltarelT"):
        g.case(1)
        Y_deltarelT = g["Y_deltarelT"]
        return Y_deltarelT
    g.case(2)
    rho_prime, chi_star = g.read("rho_prime", "chi_star")
    return (1.0 + sqrt(rho_prime * chi_star)) / (1.0 + sqrt(1.2 * rho_prime))


def bounds__Y_deltarelT_ref(g):
    return g["Y_deltarelT_ref"] > 0.0


@given_or_computed
def Y_deltarelT_static(g):
    """Relative notch sensitivity factor at the static stress [1].

    ISO 6336-3:2019, 13.3.2.2. Evidence: secondary.
    yield_strength [N/mm^2]
    """
    with g.checking():
        g.require(
            lambda: 1.2 <= g["Y_S"] <= 4.5,
            when=lambda: g["material_class"] not in {"GG", "GGG(ferr)"},
            otherwise="warning",
            quantity="Y_deltarelT_static",
            message="The stress correction factor is outside the range of the static notch sensitivity; its formula is extended.",
            clause="ISO 6336-3:2019, 13.3.2.2",
            limit="1.2 <= Y_S <= 4.5",
            reads=("Y_S",),
            jump=("", 0.0, "", ""),
        )
    if g["material_class"] == "St":
        g.case(1)  # Formula (78)
        Y_S, yield_strength = g.read("Y_S", "yield_strength")
        return static_sensitivity(0.93 * (200.0 / yield_strength)**0.25, Y_S)
    if g["material_class"] in {"V", "GGG"}:
        g.case(2)  # Formula (79)
        Y_S, yield_strength = g.read("Y_S", "yield_strength")
        return static_sensitivity(0.82 * (300.0 / yield_strength)**0.25, Y_S)
    if g["material_class"] in {"Eh", "IF"}:
        g.case(3)  # Formula (80)
        Y_S = g["Y_S"]
        return 0.44 * Y_S + 0.12
    if g["material_class"] in {"NT", "NV(nitr)", "NV(nitrocar)"}:
        g.case(4)  # Formula (81)
        Y_S = g["Y_S"]
        return 0.20 * Y_S + 0.60
    if g["material_class"] == "GTS":
        g.case(5)  # Formula (82)
        Y_S = g["Y_S"]
        return 0.075 * Y_S + 0.85
    if g["material_class"] in {"GG", "GGG(ferr)"}:
        g.case(6)  # Formula (83)
        return 1.0
    return no_case()


def bounds__Y_deltarelT_static(g):
    return g["Y_deltarelT_static"] > 0.0


@given_or_computed
def Y_RrelT_ref(g):
    """Relative surface factor at the reference stress [1].

    ISO 6336-3:2019, 14.3.2, Formula (84) to (90). Evidence: secondary.
    Rz_root [um]
    """
    with g.checking():
        g.require(
            lambda: g["Rz_root"] <= 40.0,
            when=lambda: not g.given("Y_RrelT"),
            otherwise="warning",
            quantity="Y_RrelT_ref",
            message="The fillet is rougher than the surface factor covers; its formula is extended.",
            clause="ISO 6336-3:2019, 14.3.2, Formula (84) to (90)",
            limit="Rz_root <= 40",
            reads=("Rz_root",),
            jump=("", 0.0, "", ""),
        )
    if g.given("Y_RrelT"):
        g.case(1)
        Y_RrelT = g["Y_RrelT"]
        return Y_RrelT
    if g["material_class"] in {"V", "GGG", "GTS", "Eh", "IF"} and g["Rz_root"] < 1.0:
        g.case(2)
        return 1.12
    if g["material_class"] in {"V", "GGG", "GTS", "Eh", "IF"}:
        g.case(3)
        Rz_root = g["Rz_root"]
        return 1.674 - 0.529 * (Rz_root + 1.0)**0.1
    if g["material_class"] == "St" and g["Rz_root"] < 1.0:
        g.case(4)
        return 1.07
    if g["material_class"] == "St":
        g.case(5)
        Rz_root = g["Rz_root"]
        return 5.306 - 4.203 * (Rz_root + 1.0)**0.01
    if g["Rz_root"] < 1.0:
        g.case(6)
        return 1.025
    g.case(7)
    Rz_root = g["Rz_root"]
    return 4.299 - 3.259 * (Rz_root + 1.0)**0.005


def bounds__Y_RrelT_ref(g):
    return 0.0 < g["Y_RrelT_ref"] <= 1.12


@given_or_computed
def Y_X_ref(g):
    """Size factor for the root at the reference stress [1].

    ISO 6336-3:2019, 15.3.3, Table 5. Evidence: secondary.
    m_n [mm]
    """
    if g.given("Y_X"):
        g.case(1)
        Y_X = g["Y_X"]
        return Y_X
    g.case(2)
    material_class, m_n = g.read("material_class", "m_n")
    return clamp(size_constants["intercept"](material_class) - size_constants["slope"](material_class) * m_n, size_constants["least"](material_class), 1.0)


def bounds__Y_X_ref(g):
    return 0.7 <= g["Y_X_ref"] < 1.0001


@given_or_computed
def root_loading(g):
    """Loading of the root."""
    return g.default("pulsating")


@given_or_computed
def Y_M_method(g):
    """Method for the mean stress factor."""
    return g.default("constant")


@given_or_computed
def reverse_load_ratio(g):
    """Lower over higher flank load [1]."""
    return g.default(1.0)


@given_or_computed
def shot_peened(g):
    """The root is shot peened."""
    return g.default(False)


@given_or_computed
def R_M(g):
    """Stress ratio [1].

    ISO 6336-3:2019, Annex B, Formula (B.2). Evidence: secondary.
    """
    if not (g["root_loading"] == "alternating" and g["Y_M_method"] == "annex_b"):
        return g.does_not_apply()
    with g.checking():
        g.require(
            lambda: g["material_class"] not in {"GTS", "GGG", "GGG(ferr)", "GG"},
            otherwise="error",
            quantity="R_M",
            message="Annex B has no mean stress ratio for cast iron; set Y_M_method to constant, or enter Y_M.",
            clause="ISO 6336-3:2019, Annex B, Formula (B.2)",
            limit="material_class is not GTS, GGG, GGG(ferr) or GG",
            reads=("material_class",),
            jump=("", 0.0, "", ""),
        )
    reverse_load_ratio = g["reverse_load_ratio"]
    return -1.2 * reverse_load_ratio


@given_or_computed
def M_ref(g):
    """Mean stress ratio at the reference stress [1].

    ISO 6336-3:2019, Annex B, Table B.1. Evidence: secondary.
    """
    if not (g["root_loading"] == "alternating" and g["Y_M_method"] == "annex_b"):
        return g.does_not_apply()
    if g["material"] == "Eh" and not (g["shot_peened"] or g["peening_credit"]):
        g.case(1)
        Y_S = g["Y_S"]
        return 0.8 - 0.15 * Y_S
    if g["material"] == "Eh" and (g["shot_peened"] or g["peening_credit"]):
        g.case(2)
        return 0.4
    if g["material"] != "Eh":
        g.case(3)
        material = g["material"]
        return mean_stress_ratios["reference"](material)
    return no_case()


@given_or_computed
def M_static(g):
    """Mean stress ratio at the static stress [1].

    ISO 6336-3:2019, Annex B, Table B.1. Evidence: secondary.
    """
    if not (g["root_loading"] == "alternating" and g["Y_M_method"] == "annex_b"):
        return g.does_not_apply()
    if g["material"] == "Eh" and not (g["shot_peened"] or g["peening_credit"]):
        g.case(1)
        return 0.7
    if g["material"] == "Eh" and (g["shot_peened"] or g["peening_credit"]):
        g.case(2)
        return 0.6
    if g["material"] != "Eh":
        g.case(3)
        material = g["material"]
        return mean_stress_ratios["static"](material)
    return no_case()


@given_or_computed
def Y_M_ref(g):
    """Mean stress factor at the reference stress [1].

    ISO 6336-3:2019, Annex B. Evidence: secondary.
    """
    if g.given("Y_M"):
        g.case(1)
        Y_M = g["Y_M"]
        return Y_M
    if g["root_loading"] == "pulsating":
        g.case(2)
        return 1.0
    if g["Y_M_method"] == "constant":
        g.case(3)  # ISO 6336-5:2016, 5.3.3
        return 0.7
    if g["Y_M_method"] == "annex_b":
        g.case(4)  # Formula (B.1)
        R_M, M_ref = g.read("R_M", "M_ref")
        return mean_stress_factor(M_ref, R_M)
    return no_case()


def bounds__Y_M_ref(g):
    return 0.0 < g["Y_M_ref"] <= 1.0


@given_or_computed
def Y_M_static(g):
    """Mean stress factor at the static stress [1].

    ISO 6336-3:2019, Annex B. Evidence: secondary.
    """
    if g.given("Y_M") or g["root_loading"] == "pulsating":
        g.case(1)
        Y_M_ref = g["Y_M_ref"]
        return Y_M_ref
    if g["Y_M_method"] == "constant":
        g.case(2)  # ISO 6336-5:2016, 5.3.3
        Y_M_ref = g["Y_M_ref"]
        return Y_M_ref
    if g["Y_M_method"] == "annex_b":
        g.case(3)  # Formula (B.1)
        R_M, M_static = g.read("R_M", "M_static")
        return mean_stress_factor(M_static, R_M)
    return no_case()


def bounds__Y_M_static(g):
    return 0.0 < g["Y_M_static"] <= 1.0


@given_or_computed
def Y_NT_1e10(g):
    """Life factor for the root at 1e10 cycles [1]."""
    return g.default(0.85)


@given_or_computed
def N_F_static(g):
    """Load cycles at the end of the static range, root [1].

    ISO 6336-3:2019, 5.4.4.3. Evidence: secondary.
    """
    if g["material_class"] in {"St", "V", "GGG", "GTS"}:
        g.case(1)
        return 1e4
    g.case(2)
    return 1e3


@given_or_computed
def N_F_knee(g):
    """Load cycles at the knee, root [1].

    ISO 6336-3:2019, 5.4.4.3. Evidence: secondary.
    """
    return 3e6


@given_or_computed
def root_regime(g):
    """Life range, root.

    ISO 6336-3:2019, 5.4.4.3. Evidence: secondary.
    """
    if g["N_L"] <= g["N_F_static"]:
        g.case(1)
        return "static"
    if g["N_F_static"] < g["N_L"] <= g["N_F_knee"]:
        g.case(2)
        return "limited"
    if g["N_L"] > g["N_F_knee"]:
        g.case(3)
        return "long"
    return no_case()


@given_or_computed
def Y_NT(g):
    """Life factor of the test gears, root [1].

    ISO 6336-3:2019, 12.3.3, Table 3. Evidence: secondary.
    """
    if g["root_regime"] != "long":
        g.case(1)
        material_class, N_L = g.read("material_class", "N_L")
        return root_curves["factor"](material_class, N_L)
    if g["root_regime"] == "long" and g["N_L"] <= 1e10:
        g.case(2)
        N_L, N_F_knee, Y_NT_1e10 = g.read("N_L", "N_F_knee", "Y_NT_1e10")
        return long_life(N_F_knee, Y_NT_1e10, N_L)
    if g["root_regime"] == "long" and g["N_L"] > 1e10:
        g.case(3)
        Y_NT_1e10 = g["Y_NT_1e10"]
        return Y_NT_1e10
    return no_case()


def bounds__Y_NT(g):
    return 0.85 <= g["Y_NT"] <= 2.5


@given_or_computed
def Y_NT_static(g):
    """Life factor of the test gears at the static stress, root [1].

    ISO 6336-3:2019, 12.3.3, Table 3. Evidence: secondary.
    """
    material_class, N_F_static = g.read("material_class", "N_F_static")
    return root_curves["factor"](material_class, N_F_static)


def bounds__Y_NT_static(g):
    return 1.0 <= g["Y_NT_static"] <= 2.5


@given_or_computed
def exp_F(g):
    """Exponent of the limited life line, root [1].

    ISO 6336-3:2019, 5.4.4.3. Evidence: secondary.
    sigma_FG_static [N/mm^2], sigma_FG_ref [N/mm^2]
    """
    if not (g["root_regime"] == "limited"):
        return g.does_not_apply()
    if g["material_class"] in {"St", "V", "GGG", "GTS"}:
        g.case(1)  # Formula (7)
        sigma_FG_static, sigma_FG_ref = g.read("sigma_FG_static", "sigma_FG_ref")
        return 0.4037 * log10(sigma_FG_static / sigma_FG_ref)
    g.case(2)  # Formula (8)
    sigma_FG_static, sigma_FG_ref = g.read("sigma_FG_static", "sigma_FG_ref")
    return 0.2876 * log10(sigma_FG_static / sigma_FG_ref)


@given_or_computed
def Y_N(g):
    """Life factor of this gear, root [1].

    ISO 6336-3:2019, 5.4.4.3. Evidence: secondary.
    sigma_FG_static [N/mm^2], sigma_FG_ref [N/mm^2]
    """
    if g.given("Y_NT") or g["root_regime"] == "long":
        g.case(1)
        Y_NT = g["Y_NT"]
        return Y_NT
    if g["root_regime"] == "static":
        g.case(2)
        sigma_FG_static, sigma_FG_ref = g.read("sigma_FG_static", "sigma_FG_ref")
        return sigma_FG_static / sigma_FG_ref
    if g["root_regime"] == "limited":
        g.case(3)  # Formula (6)
        N_F_knee, N_L, exp_F = g.read("N_F_knee", "N_L", "exp_F")
        return (N_F_knee / N_L)**exp_F
    return no_case()


def bounds__Y_N(g):
    return g["Y_N"] > 0.0


@given_or_computed
def S_Fmin(g):
    """Required safety factor against tooth breakage [1]."""
    return g.default(1.0)


@given_or_computed
def Y_ST(g):
    """Stress correction factor of the test gears [1].

    ISO 6336-3:2019, 7.4. Evidence: secondary.
    """
    return 2.0


@given_or_computed
def sigma_FG_ref(g):
    """Root stress limit at the reference stress [N/mm^2].

    ISO 6336-3:2019, 5.4, Formula (5). Evidence: secondary.
    sigma_Flim [N/mm^2]
    """
    sigma_Flim, Y_ST, Y_deltarelT_ref, Y_RrelT_ref, Y_X_ref, Y_M_ref = g.read(
        "sigma_Flim", "Y_ST", "Y_deltarelT_ref", "Y_RrelT_ref", "Y_X_ref", "Y_M_ref"
    )
    return sigma_Flim * Y_ST * Y_deltarelT_ref * Y_RrelT_ref * Y_X_ref * Y_M_ref


@given_or_computed
def sigma_FG_static(g):
    """Root stress limit at the static stress [N/mm^2].

    ISO 6336-3:2019, 5.4, Formula (5). Evidence: secondary.
    sigma_Flim [N/mm^2]
    """
    sigma_Flim, Y_ST, Y_NT_static, Y_deltarelT_static, Y_M_static = g.read(
        "sigma_Flim", "Y_ST", "Y_NT_static", "Y_deltarelT_static", "Y_M_static"
    )
    return sigma_Flim * Y_ST * Y_NT_static * Y_deltarelT_static * Y_M_static


def sigma_FG(g):
    """Root stress limit [N/mm^2].

    ISO 6336-3:2019, 5.4, Formula (5). Evidence: secondary.
    sigma_FG_ref [N/mm^2]
    """
    if g.is_given:
        sigma_FG = g.entered()
    else:
        sigma_FG_ref, Y_N = g.read("sigma_FG_ref", "Y_N")
        sigma_FG = sigma_FG_ref * Y_N
    with g.checking(sigma_FG):
        g.require(
            lambda: g["sigma_FG"] <= g["sigma_FG_static"],
            when=lambda: not g.given("sigma_FG") and not g.given("sigma_FG_ref") and g["sigma_FG"] > g["sigma_Flim"] * g["Y_ST"] * g["Y_M_ref"] and g["sigma_FG"] > 1.001 * g["sigma_FG_static"],
            otherwise="warning",
            quantity="sigma_FG",
            message="The root stress limit lies above the static one, where the root yields; check Y_NT and the other factors.",
            clause="ISO 6336-1:2019, 4.1.9",
            limit="sigma_FG <= sigma_FG_static",
            reads=("sigma_FG", "sigma_FG_static"),
            jump=("", 0.0, "", ""),
        )
    return sigma_FG


@given_or_computed
def sigma_FP_ref(g):
    """Permissible root stress, reference [N/mm^2].

    ISO 6336-3:2019, 5.4, Formula (5). Evidence: secondary.
    sigma_FG_ref [N/mm^2]
    """
    sigma_FG_ref, S_Fmin = g.read("sigma_FG_ref", "S_Fmin")
    return sigma_FG_ref / S_Fmin


@given_or_computed
def sigma_FP_static(g):
    """Permissible root stress, static [N/mm^2].

    ISO 6336-3:2019, 5.4, Formula (5). Evidence: secondary.
    sigma_FG_static [N/mm^2]
    """
    sigma_FG_static, S_Fmin = g.read("sigma_FG_static", "S_Fmin")
    return sigma_FG_static / S_Fmin


@given_or_computed
def sigma_FP(g):
    """Permissible root stress [N/mm^2].

    ISO 6336-3:2019, 5.4, Formula (5). Evidence: secondary.
    sigma_FG [N/mm^2]
    """
    sigma_FG, S_Fmin = g.read("sigma_FG", "S_Fmin")
    return sigma_FG / S_Fmin


@given_or_computed
def S_F(g):
    """Safety factor, breakage [1].

    ISO 6336-3:2019, 5.2, Formula (1), (2). Evidence: secondary.
    sigma_FG [N/mm^2], sigma_F [N/mm^2]
    """
    sigma_FG, sigma_F = g.read("sigma_FG", "sigma_F")
    return sigma_FG / sigma_F


def bounds__S_F(g):
    return g["S_F"] > 0.0


@given_or_computed
def S_F_static(g):
    """Static safety factor of the root, at the entered load [1].

    ISO 6336-3:2019, 5.2, Formula (1), (2). Evidence: secondary.
    sigma_FG_static [N/mm^2], sigma_F [N/mm^2]
    """
    sigma_FG_static, sigma_F = g.read("sigma_FG_static", "sigma_F")
    return sigma_FG_static / sigma_F


def bounds__S_F_static(g):
    return g["S_F_static"] > 0.0


@given_or_computed
def t_F(g):
    """Position between the reference and the static stress, root [1].

    ISO 6336-3:2019, 5.4.4.3. Evidence: interpretation.
    The factors of the root are shown interpolated in the way that ISO/TR 6336-30 shows those of
    the flank.
    sigma_FG_static [N/mm^2], sigma_FG_ref [N/mm^2]
    """
    if g.given("Y_NT") or g["root_regime"] == "long" or g["sigma_FG_static"] == g["sigma_FG_ref"]:
        g.case(1)
        return 0.0
    g.case(2)
    Y_N, sigma_FG_static, sigma_FG_ref = g.read("Y_N", "sigma_FG_static", "sigma_FG_ref")
    return log10(Y_N) / log10(sigma_FG_static / sigma_FG_ref)


def bounds__t_F(g):
    return 0.0 <= g["t_F"] < 1.0001


@given_or_computed
def Y_deltarelT(g):
    """Relative notch sensitivity factor [1].

    ISO 6336-3:2019, 5.4.4.3. Evidence: secondary.
    """
    Y_deltarelT_ref, Y_deltarelT_static, t_F = g.read(
        "Y_deltarelT_ref", "Y_deltarelT_static", "t_F"
    )
    return at_life(Y_deltarelT_ref, Y_deltarelT_static, t_F)


def bounds__Y_deltarelT(g):
    return g["Y_deltarelT"] > 0.0


@given_or_computed
def Y_RrelT(g):
    """Relative surface factor [1].

    ISO 6336-3:2019, 5.4.4.3. Evidence: secondary.
    """
    Y_RrelT_ref, t_F = g.read("Y_RrelT_ref", "t_F")
    return at_life(Y_RrelT_ref, 1.0, t_F)


def bounds__Y_RrelT(g):
    return 0.0 < g["Y_RrelT"] <= 1.12


@given_or_computed
def Y_X(g):
    """Size factor, root [1].

    ISO 6336-3:2019, 5.4.4.3. Evidence: secondary.
    """
    Y_X_ref, t_F = g.read("Y_X_ref", "t_F")
    return at_life(Y_X_ref, 1.0, t_F)


def bounds__Y_X(g):
    return 0.7 <= g["Y_X"] < 1.0001


@given_or_computed
def Y_M(g):
    """Mean stress factor [1].

    ISO 6336-3:2019, 5.4.4.3. Evidence: secondary.
    """
    Y_M_ref, Y_M_static, t_F = g.read("Y_M_ref", "Y_M_static", "t_F")
    return at_life(Y_M_ref, Y_M_static, t_F)


def bounds__Y_M(g):
    return 0.0 < g["Y_M"] <= 1.0


@given_or_computed
def T_peak(g):
    """Peak torque [N*m]."""
    return g.must_be_given("T_peak")


@given_or_computed
def S_Hmin_peak(g):
    """Required safety factor of the flank at the peak torque [1]."""
    return g.default(1.0)


@given_or_computed
def S_Fmin_peak(g):
    """Required safety factor of the root at the peak torque [1]."""
    return g.default(1.0)


def T_peak_pinion(g):
    """Peak torque of the pinion [N*m].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    T_peak [N*m]
    """
    if g.is_given:
        T_peak_pinion = g.entered()
    elif g.given("T_2") and not g.given("T_1"):
        g.case(1)
        T_peak, u = g.read("T_peak", "u")
        T_peak_pinion = T_peak / fabs(u)
    else:
        g.case(2)
        T_peak = g["T_peak"]
        T_peak_pinion = T_peak
    with g.checking(T_peak_pinion):
        g.require(
            lambda: g["T_peak_pinion"] >= 0.995 * g["K_A"] * g["T_1"],
            otherwise="warning",
            quantity="T_peak",
            message="The peak torque is below the load that is rated for fatigue; check T_peak and K_A.",
            clause="ISO 6336-1:2019, 4.2.4",
            limit="T_peak_pinion >= K_A*T_1",
            reads=("T_peak_pinion", "K_A", "T_1"),
            jump=("", 0.0, "", ""),
        )
    return T_peak_pinion


@given_or_computed
def T_peak_wheel(g):
    """Peak torque of the wheel [N*m].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    T_peak_pinion [N*m]
    """
    T_peak_pinion, u = g.read("T_peak_pinion", "u")
    return T_peak_pinion * fabs(u)


@given_or_computed
def F_t_peak(g):
    """Tangential load at the peak torque [N].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    T_peak_pinion [N*m], d_1 [mm]
    """
    with g.checking():
        g.require(
            lambda: not (g.given("w") or g.given("F_m") or g.given("F_tH") or g.given("sigma_H0") or g.given("sigma_Hw") or g.given("sigma_H_1") or g.given("sigma_H_2") or g.given("sigma_F0_1") or g.given("sigma_F0_2") or g.given("sigma_F_1") or g.given("sigma_F_2")),
            otherwise="error",
            quantity="T_peak",
            message="A given stress, w, F_m or F_tH would not rise with the torque; take it away, or T_peak.",
            clause="ISO 6336-1:2019, 4.2.4",
            limit="not (w is given or F_m is given or F_tH is given or sigma_H0 is given or sigma_Hw is given or sigma_H_1 is given or sigma_H_2 is given or sigma_F0_1 is given or sigma_F0_2 is given or sigma_F_1 is given or sigma_F_2 is given)",
            reads=(),
            jump=("", 0.0, "", ""),
        )
    T_peak_pinion, d_1 = g.read("T_peak_pinion", "d_1")
    return 2000.0 * T_peak_pinion / d_1


@given_or_computed
def K_A_peak(g):
    """Application factor at the peak torque [1].

    ISO 6336-1:2019, 5.3.2. Evidence: interpretation.
    The peak torque holds the whole overload, so it takes no application factor.
    """
    return 1.0


def bounds__K_A_peak(g):
    return g["K_A_peak"] >= 1.0


@given_or_computed
def K_v_peak(g):
    """Dynamic factor at the peak torque [1].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    F_t_peak [N]
    """
    with g.checking():
        g.require(
            lambda: not g.given("K_v"),
            otherwise="note",
            quantity="K_v_peak",
            message="The given K_v also serves at the peak torque; enter K_v_peak for another value.",
            clause="ISO 6336-1:2019, 4.2.4",
            limit="K_v is not given",
            reads=(),
            jump=("", 0.0, "", ""),
        )
    F_t_peak, K_A_peak = g.read("F_t_peak", "K_A_peak")
    return g.value_of("K_v", at={"F_t": F_t_peak, "K_A": K_A_peak})


def bounds__K_v_peak(g):
    return g["K_v_peak"] >= 1.0


@given_or_computed
def K_Hbeta_peak(g):
    """Face load factor at the peak torque, flank [1].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    F_t_peak [N]
    """
    with g.checking():
        g.require(
            lambda: not g.given("K_Hbeta"),
            otherwise="note",
            quantity="K_Hbeta_peak",
            message="The given K_Hbeta also serves at the peak torque; enter K_Hbeta_peak for another value.",
            clause="ISO 6336-1:2019, 4.2.4",
            limit="K_Hbeta is not given",
            reads=(),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g.given("K_Hbeta") or not (g.given("f_sh") or g.given("F_betax") or g.given("F_betay")),
            when=lambda: not g.given("K_Hbeta") and g["K_Hbeta_method"] == "c",
            otherwise="warning",
            quantity="K_Hbeta_peak",
            message="The entered misalignment is kept at the peak torque, though a deflection grows with the load; enter K_Hbeta_peak.",
            clause="ISO 6336-1:2019, 4.2.4",
            limit="K_Hbeta is given or not (f_sh is given or F_betax is given or F_betay is given)",
            reads=(),
            jump=("", 0.0, "", ""),
        )
    K_v_peak, F_t_peak, K_A_peak = g.read("K_v_peak", "F_t_peak", "K_A_peak")
    return g.value_of("K_Hbeta", at={"K_v": K_v_peak, "F_t": F_t_peak, "K_A": K_A_peak})


def bounds__K_Hbeta_peak(g):
    return g["K_Hbeta_peak"] >= 1.0


@given_or_computed
def K_Fbeta_peak(g):
    """Face load factor at the peak torque, root [1].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    F_t_peak [N]
    """
    K_v_peak, K_Hbeta_peak, F_t_peak, K_A_peak = g.read(
        "K_v_peak", "K_Hbeta_peak", "F_t_peak", "K_A_peak"
    )
    return g.value_of(
        "K_Fbeta",
        at={"K_v": K_v_peak, "K_Hbeta": K_Hbeta_peak, "F_t": F_t_peak, "K_A": K_A_peak},
    )


def bounds__K_Fbeta_peak(g):
    return g["K_Fbeta_peak"] >= 1.0


@given_or_computed
def K_Halpha_peak(g):
    """Transverse load factor at the peak torque, flank [1].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    F_t_peak [N]
    """
    K_v_peak, K_Hbeta_peak, F_t_peak, K_A_peak = g.read(
        "K_v_peak", "K_Hbeta_peak", "F_t_peak", "K_A_peak"
    )
    return g.value_of(
        "K_Halpha",
        at={"K_v": K_v_peak, "K_Hbeta": K_Hbeta_peak, "F_t": F_t_peak, "K_A": K_A_peak},
    )


def bounds__K_Halpha_peak(g):
    return g["K_Halpha_peak"] >= 1.0


@given_or_computed
def K_Falpha_peak(g):
    """Transverse load factor at the peak torque, root [1].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    F_t_peak [N]
    """
    K_v_peak, K_Hbeta_peak, F_t_peak, K_A_peak = g.read(
        "K_v_peak", "K_Hbeta_peak", "F_t_peak", "K_A_peak"
    )
    return g.value_of(
        "K_Falpha",
        at={"K_v": K_v_peak, "K_Hbeta": K_Hbeta_peak, "F_t": F_t_peak, "K_A": K_A_peak},
    )


def bounds__K_Falpha_peak(g):
    return g["K_Falpha_peak"] >= 1.0


@given_or_computed
def sigma_H_peak(g):
    """Contact stress at the peak torque [N/mm^2].

    ISO 6336-2:2019, 5.3, Formula (4), (5). Evidence: secondary.
    F_t_peak [N]
    """
    K_Halpha_peak, K_v_peak, K_Hbeta_peak, F_t_peak, K_A_peak = g.read(
        "K_Halpha_peak", "K_v_peak", "K_Hbeta_peak", "F_t_peak", "K_A_peak"
    )
    return g.value_of(
        "sigma_H",
        at={"K_Halpha": K_Halpha_peak, "K_v": K_v_peak, "K_Hbeta": K_Hbeta_peak, "F_t": F_t_peak, "K_A": K_A_peak},
    )


@given_or_computed
def sigma_F_peak(g):
    """Root stress at the peak torque [N/mm^2].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    F_t_peak [N]
    """
    K_v_peak, K_Fbeta_peak, K_Falpha_peak, F_t_peak, K_A_peak = g.read(
        "K_v_peak", "K_Fbeta_peak", "K_Falpha_peak", "F_t_peak", "K_A_peak"
    )
    return g.value_of(
        "sigma_F",
        at={"K_v": K_v_peak, "K_Fbeta": K_Fbeta_peak, "K_Falpha": K_Falpha_peak, "F_t": F_t_peak, "K_A": K_A_peak},
    )


@given_or_computed
def S_H_Tpeak(g):
    """Static safety factor of the flank at the peak torque [1].

    ISO 6336-6:2019, C.3. Evidence: secondary.
    sigma_HG_static [N/mm^2], sigma_H_peak [N/mm^2]
    """
    sigma_HG_static, sigma_H_peak = g.read("sigma_HG_static", "sigma_H_peak")
    return sigma_HG_static / sigma_H_peak


def bounds__S_H_Tpeak(g):
    return g["S_H_Tpeak"] > 0.0


@given_or_computed
def S_F_Tpeak(g):
    """Static safety factor of the root at the peak torque [1].

    ISO 6336-6:2019, C.3. Evidence: secondary.
    sigma_FG_static [N/mm^2], sigma_F_peak [N/mm^2]
    """
    sigma_FG_static, sigma_F_peak = g.read("sigma_FG_static", "sigma_F_peak")
    return sigma_FG_static / sigma_F_peak


def bounds__S_F_Tpeak(g):
    return g["S_F_Tpeak"] > 0.0


@given_or_computed
def S_H_peak(g):
    """Least static safety factor, flank [1].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    """
    S_H_Tpeak = g["S_H_Tpeak"]
    return S_H_Tpeak


def bounds__S_H_peak(g):
    return g["S_H_peak"] > 0.0


@given_or_computed
def S_F_peak(g):
    """Least static safety factor, root [1].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    """
    S_F_Tpeak = g["S_F_Tpeak"]
    return S_F_Tpeak


def bounds__S_F_peak(g):
    return g["S_F_peak"] > 0.0


@given_or_computed
def CHD(g):
    """Case hardening depth [mm]."""
    if not (g["material"] == "Eh"):
        return g.does_not_apply()
    return g.must_be_given("CHD")


@given_or_computed
def CHD_Hopt(g):
    """Best case depth for the flank [mm].

    ISO 6336-5:2016, 5.6.2. Evidence: secondary.
    The two lines of Figure 17, which meet at a module of 10 mm.
    m_n [mm]
    """
    if not (g["material"] == "Eh"):
        return g.does_not_apply()
    if g["m_n"] <= 10.0:
        g.case(1)
        m_n = g["m_n"]
        return 0.15 * m_n
    if g["m_n"] > 10.0:
        g.case(2)
        m_n = g["m_n"]
        return 0.083 * m_n + 0.67
    return no_case()


@given_or_computed
def CHD_Fopt(g):
    """Least of the best case depths for the root [mm].

    ISO 6336-5:2016, 5.6.2, Formula (3). Evidence: secondary.
    The range reaches to twice this depth.
    m_n [mm]
    """
    if not (g["material"] == "Eh"):
        return g.does_not_apply()
    m_n = g["m_n"]
    return 0.1 * m_n


@given_or_computed
def U_CHD(g):
    """Constant of the hardening process [N/mm^2].

    ISO 6336-5:2016, 5.6.2, Formula (4). Evidence: secondary.
    """
    if not (g["material"] == "Eh"):
        return g.does_not_apply()
    if g["material_quality"] != "ML":
        g.case(1)
        return 66000.0
    if g["material_quality"] == "ML":
        g.case(2)
        return 44000.0
    return no_case()


@given_or_computed
def CHD_c(g):
    """Least case depth against case crushing [mm].

    ISO 6336-5:2016, 5.6.2, Formula (4). Evidence: secondary.
    sigma_H [N/mm^2], d_w_1 [mm], alpha_wt [rad], U_CHD [N/mm^2], beta_b [rad]
    """
    if not (g["material"] == "Eh"):
        return g.does_not_apply()
    with g.checking():
        g.require(
            lambda: g["sigma_H"] <= 1400.0,
            otherwise="note",
            quantity="CHD_c",
            message="The depth against case crushing is not validated at so high a contact stress.",
            clause="ISO 6336-5:2016, 5.6.2, Formula (4)",
            limit="sigma_H <= 1400",
            reads=("sigma_H",),
            jump=("", 0.0, "", ""),
        )
    if g.given("rack_2"):
        g.case(1)
        sigma_H, d_w_1, alpha_wt, U_CHD, beta_b = g.read(
            "sigma_H", "d_w_1", "alpha_wt", "U_CHD", "beta_b"
        )
        return sigma_H * d_w_1 * sin(alpha_wt) / (U_CHD * cos(beta_b))
    g.case(2)
    sigma_H, d_w_1, alpha_wt, U_CHD, beta_b, z_2, z_1 = g.read(
        "sigma_H", "d_w_1", "alpha_wt", "U_CHD", "beta_b", "z_2", "z_1"
    )
    return sigma_H * d_w_1 * sin(alpha_wt) / (U_CHD * cos(beta_b)) * z_2 / (z_1 + z_2)


@given_or_computed
def CHD_max(g):
    """Greatest case depth [mm].

    ISO 6336-5:2016, 5.6.2. Evidence: secondary.
    m_n [mm]
    """
    if not (g["material"] == "Eh"):
        return g.does_not_apply()
    m_n = g["m_n"]
    return min(0.4 * m_n, 6.0)


@given_or_computed
def CHD_rec(g):
    """Recommended case depth [mm].

    ISO 6336-5:2016, 5.6.2. Evidence: interpretation.
    The clause has one depth for each kind of damage, and at least 0.3 mm. The greatest of them
    is taken. Only that against case crushing may pass the upper limit.
    CHD_Hopt [mm], CHD_Fopt [mm], CHD_max [mm], CHD_c [mm]
    """
    if not (g["material"] == "Eh"):
        return g.does_not_apply()
    CHD_Hopt, CHD_Fopt, CHD_max, CHD_c = g.read("CHD_Hopt", "CHD_Fopt", "CHD_max", "CHD_c")
    return max(min(max(CHD_Hopt, CHD_Fopt, 0.3), CHD_max), CHD_c)


@given_or_computed
def accurate_high_speed(g):
    """Accurate gears at high speed."""
    return g.default(False)


@given_or_computed
def f_Hbeta_max(g):
    """Helix slope deviation of the pair [um].

    ISO 6336-1:2019, Annex B. Evidence: interpretation.
    The annex names one helix slope deviation; the larger of the pair is taken.
    f_Hbeta_1 [um], f_Hbeta_2 [um]
    """
    f_Hbeta_1, f_Hbeta_2 = g.read("f_Hbeta_1", "f_Hbeta_2")
    return max(f_Hbeta_1, f_Hbeta_2)


@given_or_computed
def C_beta_est(g):
    """Crowning, before its limits [um].

    ISO 6336-1:2019, Annex B. Evidence: secondary.
    f_Hbeta_max [um], f_sh [um]
    """
    if not (g["K_Hbeta_method"] == "c"):
        return g.does_not_apply()
    if g["helix_modification"] in {"correction", "correction_and_crowning"}:
        g.case(1)  # Formula (B.3)
        f_Hbeta_max = g["f_Hbeta_max"]
        return f_Hbeta_max
    g.case(2)  # Formula (B.1), (B.2)
    f_sh, f_Hbeta_max = g.read("f_sh", "f_Hbeta_max")
    return 0.5 * (f_sh + 1.5 * f_Hbeta_max)


@given_or_computed
def C_beta_rec(g):
    """Recommended crowning [um].

    ISO 6336-1:2019, Annex B. Evidence: secondary.
    C_beta_est [um]
    """
    with g.checking():
        g.require(
            lambda: g["t_beta"] <= 1.0 or g["helix_modification"] != "none",
            otherwise="note",
            quantity="C_beta_rec",
            message="The rule assumes that the teeth would bear over the whole face without crowning, and these do not.",
            clause="ISO 6336-1:2019, Annex B",
            limit="t_beta <= 1 or helix_modification is not none",
            reads=("t_beta", "helix_modification"),
            jump=("", 0.0, "", ""),
        )
    if not g["accurate_high_speed"]:
        g.case(1)
        with g.checking():
            g.require(
                lambda: g["C_beta_est"] <= 40.0,
                otherwise="note",
                quantity="C_beta_rec",
                message="The misalignment calls for more crowning than the annex recommends.",
                clause="ISO 6336-1:2019, Annex B",
                limit="C_beta_est <= 40",
                reads=("C_beta_est",),
                jump=("", 0.0, "", ""),
            )
        C_beta_est = g["C_beta_est"]
        return clamp(C_beta_est, 10.0, 40.0)
    if g["accurate_high_speed"]:
        g.case(2)
        with g.checking():
            g.require(
                lambda: 0.65 * g["C_beta_est"] <= 25.0,
                otherwise="note",
                quantity="C_beta_rec",
                message="The misalignment calls for more crowning than the annex recommends.",
                clause="ISO 6336-1:2019, Annex B",
                limit="0.65*C_beta_est <= 25",
                reads=("C_beta_est",),
                jump=("", 0.0, "", ""),
            )
        C_beta_est = g["C_beta_est"]
        return clamp(0.65 * C_beta_est, 10.0, 25.0)
    return no_case()


@given_or_computed
def C_I_rec(g):
    """Recommended end relief [um].

    ISO 6336-1:2019, Annex B. Evidence: secondary.
    f_sh [um], f_Hbeta_max [um]
    """
    if not (g["K_Hbeta_method"] == "c"):
        return g.does_not_apply()
    if not g["surface_hardened_1"] and not g["surface_hardened_2"]:
        g.case(1)  # Formula (B.4)
        f_sh, f_Hbeta_max = g.read("f_sh", "f_Hbeta_max")
        return f_sh + 1.5 * f_Hbeta_max
    if g["surface_hardened_1"] and g["surface_hardened_2"]:
        g.case(2)  # Formula (B.5)
        f_sh, f_Hbeta_max = g.read("f_sh", "f_Hbeta_max")
        return 0.5 * (f_sh + 1.5 * f_Hbeta_max)
    if (g["surface_hardened_1"] or g["surface_hardened_2"]) and not (g["surface_hardened_1"] and g["surface_hardened_2"]):
        g.case(3)  # Formula (B.4)
        f_sh, f_Hbeta_max = g.read("f_sh", "f_Hbeta_max")
        return f_sh + 1.5 * f_Hbeta_max
    return no_case()


@given_or_computed
def L_I_rec(g):
    """Length of the end relief [mm].

    ISO 6336-1:2019, Annex B. Evidence: secondary.
    For steady load and high speed. Under varying load at low or medium speed, Formula (B.6)
    leaves 50 to 70 % of the face unrelieved.
    b_B [mm], m_n [mm]
    """
    b_B, m_n = g.read("b_B", "m_n")
    return min(0.1 * b_B, m_n)


@given_or_computed
def delta_bth(g):
    """Mean deflection of the teeth [um].

    ISO 6336-1:2019, Annex B, Formula (B.7). Evidence: secondary.
    F_m [N], b_eff [mm], c_gamma_beta [N/(mm*um)]
    """
    F_m, b_eff, c_gamma_beta = g.read("F_m", "b_eff", "c_gamma_beta")
    return F_m / (b_eff * c_gamma_beta)


@given_or_computed
def C_I_low(g):
    """Least end relief by the deflection of the teeth [um].

    ISO 6336-1:2019, Annex B. Evidence: secondary.
    delta_bth [um]
    """
    if g["accurate_high_speed"]:
        g.case(1)  # Formula (B.8)
        delta_bth = g["delta_bth"]
        return 2.0 * delta_bth
    if not g["accurate_high_speed"]:
        g.case(2)  # Formula (B.10)
        delta_bth = g["delta_bth"]
        return 3.0 * delta_bth
    return no_case()


@given_or_computed
def C_I_high(g):
    """Greatest end relief by the deflection of the teeth [um].

    ISO 6336-1:2019, Annex B. Evidence: secondary.
    delta_bth [um]
    """
    if g["accurate_high_speed"]:
        g.case(1)  # Formula (B.8)
        delta_bth = g["delta_bth"]
        return 3.0 * delta_bth
    if not g["accurate_high_speed"]:
        g.case(2)  # Formula (B.10)
        delta_bth = g["delta_bth"]
        return 4.0 * delta_bth
    return no_case()


@given_or_computed
def scuffing_integral(g):
    """Rate scuffing by the integral temperature."""
    return g.default(False)


@given_or_computed
def scuffing_flash(g):
    """Rate scuffing by the flash temperature."""
    return g.default(False)


@given_or_computed
def micropitting(g):
    """Rate micropitting."""
    return g.default(False)


@given_or_computed
def flank_fracture(g):
    """Rate tooth flank fracture."""
    return g.default(False)


def adequate_relief(g):
    """The tip relief is adequate for this load.

    ISO/TS 6336-22:2018, clause unconfirmed. Evidence: interpretation.
    A profile modification that matches the deflection is taken as adequate relief on both
    gears.
    """
    if g.is_given:
        adequate_relief = g.entered()
    else:
        if not (g["scuffing_integral"] or g["scuffing_flash"] or g["micropitting"] or g["flank_fracture"]):
            return g.does_not_apply()
        adequate_relief = g["profile_compensates_deflection"]
    with g.checking(adequate_relief):
        g.require(
            lambda: g["C_a"] + g["mate(C_f)"] > 0.0,
            when=lambda: g.given("adequate_relief") and g["adequate_relief"] and g.given("C_a"),
            otherwise="warning",
            quantity="adequate_relief",
            message="adequate_relief is true, but the entered relief is zero.",
            clause="ISO/TS 6336-22:2018, clause unconfirmed",
            limit="{C_a} + {mate(C_f)} > 0",
            reads=("C_a", "mate(C_f)"),
            jump=("", 0.0, "", ""),
        )
    return adequate_relief


@given_or_computed
def epsilon_a(g):
    """Addendum contact ratio [1].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (31), (32). Evidence: secondary.
    rho_Na [mm], rho_C [mm], p_bt [mm]
    """
    if not (g["scuffing_integral"] or g["scuffing_flash"] or g["micropitting"] or g["flank_fracture"]):
        return g.does_not_apply()
    rho_Na, rho_C, p_bt = g.read("rho_Na", "rho_C", "p_bt")
    return (rho_Na - rho_C) / p_bt


@given_or_computed
def g_B(g):
    """Place where single pair contact begins [mm].

    ISO 6336-1 (2019), 10.5.1, Formula (104) to (112). Evidence: secondary.
    g_alpha [mm], p_bt [mm]
    """
    if not (g["scuffing_integral"] or g["scuffing_flash"] or g["micropitting"] or g["flank_fracture"]):
        return g.does_not_apply()
    g_alpha, p_bt = g.read("g_alpha", "p_bt")
    return g_alpha - p_bt


@given_or_computed
def g_C(g):
    """Place of the pitch point [mm].

    ISO 6336-1 (2019), 10.5.1, Formula (104) to (112). Evidence: secondary.
    p_bt [mm]
    """
    if not (g["scuffing_integral"] or g["scuffing_flash"] or g["micropitting"] or g["flank_fracture"]):
        return g.does_not_apply()
    epsilon_a_2, p_bt = g.read("epsilon_a_2", "p_bt")
    return epsilon_a_2 * p_bt


@given_or_computed
def g_D(g):
    """Place where single pair contact ends [mm].

    ISO 6336-1 (2019), 10.5.1, Formula (104) to (112). Evidence: secondary.
    p_bt [mm]
    """
    if not (g["scuffing_integral"] or g["scuffing_flash"] or g["micropitting"] or g["flank_fracture"]):
        return g.does_not_apply()
    p_bt = g["p_bt"]
    return p_bt


@given_or_computed
def g_but(g):
    """Reach of the buttressing [mm].

    ISO 6336-1 (2019), 10.5.2.4, Formula (129) to (135). Evidence: secondary.
    beta_b [rad]
    """
    if not (g["scuffing_integral"] or g["scuffing_flash"] or g["micropitting"] or g["flank_fracture"]):
        return g.does_not_apply()
    beta_b = g["beta_b"]
    return 0.2 * sin(beta_b)


@given_or_computed
def A_share(g):
    """Tolerance class for the load sharing [1].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (44) to (46). Evidence: secondary.
    """
    if not (g["scuffing_integral"] or g["scuffing_flash"] or g["micropitting"] or g["flank_fracture"]):
        return g.does_not_apply()
    A_pair = g["A_pair"]
    return clamp(A_pair, 7.0, 11.0)


@given_or_computed
def X_end(g):
    """Share of unmodified spur teeth at the ends of the path [1].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (27) to (29). Evidence: secondary.
    """
    if not (g["scuffing_integral"] or g["scuffing_flash"] or g["micropitting"] or g["flank_fracture"]):
        return g.does_not_apply()
    A_share = g["A_share"]
    return (A_share - 3.0) / 12.0


@given_or_computed
def X_relief(g):
    """Share that relief moves to the middle of the path [1].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (51) to (53). Evidence: secondary.
    """
    if not (g["scuffing_integral"] or g["scuffing_flash"] or g["micropitting"] or g["flank_fracture"]):
        return g.does_not_apply()
    epsilon_alpha = g["epsilon_alpha"]
    return (epsilon_alpha - 1.0) / (epsilon_alpha * (epsilon_alpha + 1.0))


@given_or_computed
def E_r(g):
    """Reduced modulus of elasticity [N/mm^2].

    ISO 6336-1 (2019), 10.2, Formula (98). Evidence: secondary.
    E_1 [N/mm^2], E_2 [N/mm^2]
    """
    if not (g["scuffing_integral"] or g["scuffing_flash"] or g["micropitting"] or g["flank_fracture"]):
        return g.does_not_apply()
    nu_1, E_1, nu_2, E_2 = g.read("nu_1", "E_1", "nu_2", "E_2")
    return 2.0 / ((1.0 - nu_1**2.0) / E_1 + (1.0 - nu_2**2.0) / E_2)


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
def lubrication(g):
    """Lubrication."""
    if not (g["scuffing_integral"] or g["scuffing_flash"] or g["micropitting"]):
        return g.does_not_apply()
    return g.must_be_given("lubrication")


@given_or_computed
def steel_pair(g):
    """Both gears are of steel.

    ISO/TS 6336-21:2022, clause unconfirmed. Evidence: interpretation.
    The thermal constants are those of steel, so cast iron needs its own.
    """
    if not (g["scuffing_integral"] or g["scuffing_flash"] or g["micropitting"]):
        return g.does_not_apply()
    return g["material_class_1"] not in {"GTS", "GGG", "GGG(ferr)", "GG"} and g["material_class_2"] not in {"GTS", "GGG", "GGG(ferr)", "GG"}


@given_or_computed
def B_M(g):
    """Thermal contact coefficient [N/(mm*s^0.5*K)].

    ISO/TS 6336-21:2022, clause unconfirmed. Evidence: secondary.
    """
    if not (g["scuffing_integral"] or g["scuffing_flash"] or g["micropitting"]):
        return g.does_not_apply()
    if g["steel_pair"]:
        g.case(1)
        return sqrt(50.0 * 3.8)
    g.case(2)
    return g.must_be_given("B_M")


@given_or_computed
def epsilon_max(g):
    """Greater addendum contact ratio [1].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (33). Evidence: secondary.
    """
    if not (g["scuffing_integral"] or g["scuffing_flash"] or g["micropitting"]):
        return g.does_not_apply()
    epsilon_a_1, epsilon_a_2 = g.read("epsilon_a_1", "epsilon_a_2")
    return max(epsilon_a_1, epsilon_a_2)


@given_or_computed
def K_Bgamma(g):
    """Helical load factor [1].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (5). Evidence: secondary.
    """
    if not (g["scuffing_integral"] or g["scuffing_flash"] or g["micropitting"]):
        return g.does_not_apply()
    if g["epsilon_gamma"] <= 2.0:
        g.case(1)
        return 1.0
    if 2.0 < g["epsilon_gamma"] < 3.5:
        g.case(2)
        epsilon_gamma = g["epsilon_gamma"]
        return 1.0 + 0.2 * sqrt((epsilon_gamma - 2.0) * (5.0 - epsilon_gamma))
    if g["epsilon_gamma"] >= 3.5:
        g.case(3)
        return 1.3
    return no_case()


def bounds__K_Bgamma(g):
    return 1.0 <= g["K_Bgamma"] <= 1.3


@given_or_computed
def v_SigmaC(g):
    """Sum of the tangential speeds at the pitch point [m/s].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (2). Evidence: secondary.
    v [m/s], alpha_wt [rad], alpha_t [rad]
    """
    if not (g["scuffing_integral"] or g["scuffing_flash"] or g["micropitting"]):
        return g.does_not_apply()
    v, alpha_wt, alpha_t = g.read("v", "alpha_wt", "alpha_t")
    return 2.0 * v * tan(alpha_wt) * cos(alpha_t)


@given_or_computed
def X_S(g):
    """Lubrication factor [1].

    ISO/TS 6336-20:2022, 5.5, Formula (20). Evidence: secondary.
    """
    if not (g["scuffing_integral"] or g["scuffing_flash"] or g["micropitting"]):
        return g.does_not_apply()
    lubrication = g["lubrication"]
    return lubrication_factors["factor"](lubrication)


def bounds__X_S(g):
    return g["X_S"] > 0.0


@given_or_computed
def driving(g):
    """Driving gear."""
    if not (g["scuffing_integral"] or g["scuffing_flash"]):
        return g.does_not_apply()
    return g.must_be_given("driving")


@given_or_computed
def run_in(g):
    """The flanks are fully run in."""
    if not (g["scuffing_integral"] or g["scuffing_flash"]):
        return g.does_not_apply()
    return g.default(False)


@given_or_computed
def scuffing_stage(g):
    """Failure load stage in the FZG test A/8.3/90 [1]."""
    if not (g["scuffing_integral"] or g["scuffing_flash"]):
        return g.does_not_apply()
    return g.must_be_given("scuffing_stage")


@given_or_computed
def like_materials(g):
    """One thermal flash factor serves both gears.

    ISO/TS 6336-20:2022, clause unconfirmed. Evidence: interpretation.
    The formula for gears with unlike elastic constants was not seen.
    E_1 [N/mm^2], E_2 [N/mm^2]
    """
    if not (g["scuffing_integral"] or g["scuffing_flash"]):
        return g.does_not_apply()
    return g.given("X_M") or g["E_1"] == g["E_2"] and g["nu_1"] == g["nu_2"]


@given_or_computed
def X_M(g):
    """Thermal flash factor [K*mm*s^0.5/(N^0.75*m^0.5)].

    ISO/TS 6336-20:2022, clause unconfirmed. Evidence: secondary.
    E_1 [N/mm^2], B_M [N/(mm*s^0.5*K)]
    """
    if not ((g["scuffing_integral"] or g["scuffing_flash"]) and g["like_materials"]):
        return g.does_not_apply()
    E_1, nu_1, B_M = g.read("E_1", "nu_1", "B_M")
    return sqrt(1000.0) * (E_1 / (1.0 - nu_1**2.0))**0.25 / B_M


def bounds__X_M(g):
    return g["X_M"] > 0.0


@given_or_computed
def w_Bt(g):
    """Specific load for scuffing [N/mm].

    ISO/TS 6336-20:2022, 5.3, Formula (11) to (13). Evidence: secondary.
    The mesh load factor stands for the multiple path factor. That Part 21 has it too is
    recalled.
    F_t [N], b_eff [mm]
    """
    if not (g["scuffing_integral"] or g["scuffing_flash"]):
        return g.does_not_apply()
    K_A, K_gamma, K_v, K_Hbeta, K_Halpha, F_t, b_eff = g.read(
        "K_A", "K_gamma", "K_v", "K_Hbeta", "K_Halpha", "F_t", "b_eff"
    )
    return K_A * K_gamma * K_v * K_Hbeta * K_Halpha * F_t / b_eff


@given_or_computed
def n_p(g):
    """Number of gears that mate with the pinion [1].

    ISO/TS 6336-20:2022, 5.5. Evidence: interpretation.
    Each loaded contact of the pinion in one turn is taken as one mating gear.
    """
    if not (g["scuffing_integral"] or g["scuffing_flash"]):
        return g.does_not_apply()
    N_M_1 = g["N_M_1"]
    return max(1.0, N_M_1)


@given_or_computed
def X_mp(g):
    """Multiple mating factor [1].

    ISO/TS 6336-20:2022, 5.5, Formula (20) to (22). Evidence: secondary.
    """
    if not (g["scuffing_integral"] or g["scuffing_flash"]):
        return g.does_not_apply()
    n_p = g["n_p"]
    return (1.0 + n_p) / 2.0


def bounds__X_mp(g):
    return g["X_mp"] >= 1.0


@given_or_computed
def X_W(g):
    """Structural factor [1].

    ISO/TS 6336-20:2022, 10.2, Table 3. Evidence: secondary.
    """
    if not (g["scuffing_integral"] or g["scuffing_flash"]):
        return g.does_not_apply()
    if g["material_class"] in {"V", "Eh"}:
        g.case(1)
        return 1.00
    if g["material_class"] in {"NT", "NV(nitr)", "NV(nitrocar)"}:
        g.case(2)
        return 1.50
    g.case(3)
    return g.must_be_given("X_W")


def bounds__X_W(g):
    return g["X_W"] > 0.0


@given_or_computed
def X_W_pair(g):
    """Structural factor of the pair [1].

    ISO/TS 6336-20:2022, clause unconfirmed. Evidence: interpretation.
    Of two materials, the one that scuffs first decides.
    """
    if not (g["scuffing_integral"] or g["scuffing_flash"]):
        return g.does_not_apply()
    X_W_1, X_W_2 = g.read("X_W_1", "X_W_2")
    return min(X_W_1, X_W_2)


@given_or_computed
def integral_in_scope(g):
    """The integral temperature method covers this pair.

    ISO/TS 6336-21:2022, clause unconfirmed. Evidence: secondary.
    v [m/s]
    """
    if not g["scuffing_integral"]:
        return g.does_not_apply()
    with g.checking():
        g.require(
            lambda: g["z_2"] > 0.0,
            otherwise="warning",
            quantity="integral_in_scope",
            message="Scuffing by the integral temperature is not rated, as only its formulas for external pairs are known.",
            clause="ISO/TS 6336-21:2022, clause unconfirmed",
            limit="z_2 > 0",
            reads=("z_2",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["epsilon_alpha"] <= 2.5,
            otherwise="warning",
            quantity="integral_in_scope",
            message="Scuffing by the integral temperature is not rated at this contact ratio.",
            clause="ISO/TS 6336-21:2022, clause unconfirmed",
            limit="epsilon_alpha <= 2.5",
            reads=("epsilon_alpha",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["v"] >= 1.0,
            otherwise="warning",
            quantity="integral_in_scope",
            message="Scuffing by the integral temperature is not rated at this speed.",
            clause="ISO/TS 6336-21:2022, clause unconfirmed",
            limit="v >= 1",
            reads=("v",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: min(g["epsilon_a_1"], g["epsilon_a_2"]) > 0.0,
            otherwise="warning",
            quantity="integral_in_scope",
            message="Scuffing by the integral temperature is not rated with the pitch point beyond the path of contact.",
            clause="ISO/TS 6336-21:2022, clause unconfirmed",
            limit="min(epsilon_a_1, epsilon_a_2) > 0",
            reads=("epsilon_a_1", "epsilon_a_2"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["like_materials"],
            otherwise="warning",
            quantity="integral_in_scope",
            message="Scuffing by the integral temperature is not rated for unlike materials, unless X_M is given.",
            clause="ISO/TS 6336-21:2022, clause unconfirmed",
            limit="like_materials",
            reads=("like_materials",),
            jump=("", 0.0, "", ""),
        )
    return g["z_2"] > 0.0 and g["epsilon_alpha"] <= 2.5 and g["v"] >= 1.0 and min(g["epsilon_a_1"], g["epsilon_a_2"]) > 0.0 and g["like_materials"]


@given_or_computed
def scuffing_test(g):
    """FZG scuffing test of the oil."""
    if not g["integral_in_scope"]:
        return g.does_not_apply()
    return g.default("A/8.3/90")


@given_or_computed
def S_intSmin(g):
    """Required safety against scuffing, integral temperature [1]."""
    if not g["integral_in_scope"]:
        return g.does_not_apply()
    return g.must_be_given("S_intSmin")


@given_or_computed
def mu_mC(g):
    """Mean coefficient of friction [1].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (1). Evidence: secondary.
    Here alone, the load counts with at least 150 N/mm and the speed with at most 50 m/s.
    rho_redC [mm], eta_oil [mPa*s], w_Bt [N/mm], v_SigmaC [m/s], v [m/s]
    """
    if not g["integral_in_scope"]:
        return g.does_not_apply()
    K_Bgamma, rho_redC, eta_oil, X_R, X_L, w_Bt, v_SigmaC, v = g.read(
        "K_Bgamma", "rho_redC", "eta_oil", "X_R", "X_L", "w_Bt", "v_SigmaC", "v"
    )
    return mean_friction(max(w_Bt, 150.0), v_SigmaC * min(v, 50.0) / v, K_Bgamma, rho_redC, eta_oil, X_R, X_L)


@given_or_computed
def phi_E(g):
    """Degree of running-in [1].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (9). Evidence: secondary.
    """
    if not g["integral_in_scope"]:
        return g.does_not_apply()
    if g["run_in"]:
        g.case(1)
        return 1.0
    if not g["run_in"]:
        g.case(2)
        return 0.0
    return no_case()


@given_or_computed
def X_E_int(g):
    """Running-in factor [1].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (9). Evidence: secondary.
    Ra [um], rho_redC [mm]
    """
    if not g["integral_in_scope"]:
        return g.does_not_apply()
    phi_E, Ra, rho_redC = g.read("phi_E", "Ra", "rho_redC")
    return 1.0 + (1.0 - phi_E) * 30.0 * Ra / rho_redC


def bounds__X_E_int(g):
    return g["X_E_int"] >= 1.0


@given_or_computed
def X_alphabeta(g):
    """Pressure angle factor [1].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (14). Evidence: secondary.
    alpha_wt [rad], alpha_n [rad], beta [rad], alpha_t [rad]
    """
    if not g["integral_in_scope"]:
        return g.does_not_apply()
    alpha_wt, alpha_n, beta, alpha_t = g.read("alpha_wt", "alpha_n", "beta", "alpha_t")
    return 1.22 * (sin(alpha_wt) * cos(alpha_n) * cos(beta))**0.25 / sqrt(cos(alpha_wt) * cos(alpha_t))


def bounds__X_alphabeta(g):
    return g["X_alphabeta"] > 0.0


@given_or_computed
def X_BE(g):
    """Geometry factor at the pinion's tip [1].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (23) to (25). Evidence: secondary.
    rho_Na_1 [mm], rho_Nf_2 [mm]
    """
    if not g["integral_in_scope"]:
        return g.does_not_apply()
    u, rho_Na_1, rho_Nf_2 = g.read("u", "rho_Na_1", "rho_Nf_2")
    return 0.51 * sqrt(u + 1.0) * (sqrt(rho_Na_1) - sqrt(rho_Nf_2 / u)) / (rho_Na_1 * rho_Nf_2)**0.25


@given_or_computed
def r_approach(g):
    """Approach over recess [1].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (26) to (30). Evidence: secondary.
    """
    if not g["integral_in_scope"]:
        return g.does_not_apply()
    if g["driving"] == "pinion":
        g.case(1)
        epsilon_a_2, epsilon_a_1 = g.read("epsilon_a_2", "epsilon_a_1")
        return epsilon_a_2 / epsilon_a_1
    if g["driving"] == "wheel":
        g.case(2)
        epsilon_a_1, epsilon_a_2 = g.read("epsilon_a_1", "epsilon_a_2")
        return epsilon_a_1 / epsilon_a_2
    return no_case()


@given_or_computed
def X_Q(g):
    """Approach factor [1].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (26) to (30). Evidence: secondary.
    """
    if not g["integral_in_scope"]:
        return g.does_not_apply()
    if g["r_approach"] <= 1.5:
        g.case(1)
        return 1.0
    if 1.5 < g["r_approach"] < 3.0:
        g.case(2)
        r_approach = g["r_approach"]
        return 1.4 - 4.0 * r_approach / 15.0
    if g["r_approach"] >= 3.0:
        g.case(3)
        return 0.6
    return no_case()


def bounds__X_Q(g):
    return 0.6 <= g["X_Q"] <= 1.0


@given_or_computed
def C_eff(g):
    """Effective tip relief [um].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (38), (39). Evidence: secondary.
    The specific load holds the mesh load factor.
    beta [rad], w [N/mm], c_prime [N/(mm*um)], c_gamma_alpha [N/(mm*um)]
    """
    if not g["integral_in_scope"]:
        return g.does_not_apply()
    if g["beta"] == 0.0:
        g.case(1)
        w, c_prime = g.read("w", "c_prime")
        return w / c_prime
    if g["beta"] != 0.0:
        g.case(2)
        w, c_gamma_alpha = g.read("w", "c_gamma_alpha")
        return w / c_gamma_alpha
    return no_case()


@given_or_computed
def C_a_int(g):
    """Tip relief that counts [um].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (34) to (37). Evidence: secondary.
    C_a_1 [um], C_eff [um], C_a_2 [um]
    """
    if not g["integral_in_scope"]:
        return g.does_not_apply()
    if g["driving"] == "pinion" and g["epsilon_a_1"] > 1.5 * g["epsilon_a_2"]:
        g.case(1)
        C_a_1, C_eff = g.read("C_a_1", "C_eff")
        return min(C_a_1, C_eff)
    if g["driving"] == "wheel" and g["epsilon_a_1"] > g["epsilon_a_2"] / 1.5:
        g.case(2)
        C_a_1, C_eff = g.read("C_a_1", "C_eff")
        return min(C_a_1, C_eff)
    g.case(3)
    C_a_2, C_eff = g.read("C_a_2", "C_eff")
    return min(C_a_2, C_eff)


@given_or_computed
def X_Ca(g):
    """Tip relief factor [1].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (33). Evidence: secondary.
    C_a_int [um], C_eff [um]
    """
    if not g["integral_in_scope"]:
        return g.does_not_apply()
    if g["A_pair"] <= 6.0:
        g.case(1)
        epsilon_max, C_a_int, C_eff = g.read("epsilon_max", "C_a_int", "C_eff")
        return relief_factor(C_a_int / C_eff, epsilon_max)
    if g["A_pair"] > 6.0:
        g.case(2)
        return 1.0
    return no_case()


def bounds__X_Ca(g):
    return g["X_Ca"] >= 1.0


@given_or_computed
def Q_epsilon(g):
    """Contact ratio term [1].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (40) to (45). Evidence: secondary.
    """
    if not g["integral_in_scope"]:
        return g.does_not_apply()
    if g["epsilon_alpha"] >= 2.0 and g["epsilon_a_1"] >= g["epsilon_a_2"]:
        g.case(1)
        epsilon_a_1, epsilon_a_2 = g.read("epsilon_a_1", "epsilon_a_2")
        return beyond_two_pairs(epsilon_a_1, epsilon_a_2)
    if g["epsilon_alpha"] >= 2.0:
        g.case(2)
        epsilon_a_2, epsilon_a_1 = g.read("epsilon_a_2", "epsilon_a_1")
        return beyond_two_pairs(epsilon_a_2, epsilon_a_1)
    if g["epsilon_a_1"] >= 1.0:
        g.case(3)
        epsilon_a_1, epsilon_a_2 = g.read("epsilon_a_1", "epsilon_a_2")
        return beyond_one_pitch(epsilon_a_1, epsilon_a_2)
    if g["epsilon_a_2"] >= 1.0:
        g.case(4)
        epsilon_a_2, epsilon_a_1 = g.read("epsilon_a_2", "epsilon_a_1")
        return beyond_one_pitch(epsilon_a_2, epsilon_a_1)
    g.case(5)
    epsilon_a_1, epsilon_a_2, epsilon_alpha = g.read(
        "epsilon_a_1", "epsilon_a_2", "epsilon_alpha"
    )
    return 0.70 * (epsilon_a_1**2.0 + epsilon_a_2**2.0) - 0.22 * epsilon_alpha + 0.52 - 0.60 * epsilon_a_1 * epsilon_a_2


@given_or_computed
def X_epsilon(g):
    """Contact ratio factor [1].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (40) to (45). Evidence: secondary.
    """
    if not g["integral_in_scope"]:
        return g.does_not_apply()
    Q_epsilon, epsilon_alpha, epsilon_a_1 = g.read("Q_epsilon", "epsilon_alpha", "epsilon_a_1")
    return Q_epsilon / (2.0 * epsilon_alpha * epsilon_a_1)


def bounds__X_epsilon(g):
    return g["X_epsilon"] > 0.0


@given_or_computed
def theta_flaE(g):
    """Flash temperature at the pinion's tip, without load sharing [K].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (19), (20). Evidence: secondary.
    X_M [K*mm*s^0.5/(N^0.75*m^0.5)], w_Bt [N/mm], v [m/s], a [mm]
    """
    if not g["integral_in_scope"]:
        return g.does_not_apply()
    mu_mC, X_M, X_BE, X_alphabeta, K_Bgamma, w_Bt, v, a, X_E_int, X_Q, X_Ca = g.read(
        "mu_mC", "X_M", "X_BE", "X_alphabeta", "K_Bgamma", "w_Bt", "v", "a", "X_E_int", "X_Q",
        "X_Ca"
    )
    return mu_mC * X_M * X_BE * X_alphabeta * (K_Bgamma * w_Bt)**0.75 * v**0.5 / a**0.25 * X_E_int / (X_Q * X_Ca)


@given_or_computed
def theta_flaint(g):
    """Mean flash temperature [K].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (19), (20). Evidence: secondary.
    theta_flaE [K]
    """
    if not g["integral_in_scope"]:
        return g.does_not_apply()
    theta_flaE, X_epsilon = g.read("theta_flaE", "X_epsilon")
    return theta_flaE * X_epsilon


@given_or_computed
def theta_M_int(g):
    """Bulk temperature [degC].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (21). Evidence: secondary.
    theta_oil [degC], theta_flaint [K]
    """
    if not g["integral_in_scope"]:
        return g.does_not_apply()
    with g.checking():
        g.require(
            lambda: g["v"] <= 80.0,
            otherwise="warning",
            quantity="theta_M_int",
            message="The bulk temperature leaves out churning and windage, which count at this speed.",
            clause="ISO/TS 6336-21:2022, clause unconfirmed, Formula (21)",
            limit="v <= 80",
            reads=("v",),
            jump=("", 0.0, "", ""),
        )
    theta_oil, X_mp, X_S, theta_flaint = g.read("theta_oil", "X_mp", "X_S", "theta_flaint")
    return theta_oil + 0.7 * X_mp * X_S * theta_flaint


@given_or_computed
def theta_int(g):
    """Integral temperature [degC].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (18). Evidence: secondary.
    theta_M_int [degC], theta_flaint [K]
    """
    if not g["integral_in_scope"]:
        return g.does_not_apply()
    theta_M_int, theta_flaint = g.read("theta_M_int", "theta_flaint")
    return theta_M_int + 1.5 * theta_flaint


@given_or_computed
def T_1T(g):
    """Failure torque in the scuffing test [N*m].

    ISO/TS 6336-21:2022, clause unconfirmed. Evidence: secondary.
    """
    if not g["integral_in_scope"]:
        return g.does_not_apply()
    with g.checking():
        g.require(
            lambda: 3.0 <= g["scuffing_stage"] <= 12.0,
            when=lambda: g["scuffing_test"] == "A/8.3/90",
            otherwise="warning",
            quantity="scuffing_stage",
            message="The load stage is outside the figure of the limit theta_intS; its line is extended.",
            clause="ISO/TS 6336-21:2022, clause unconfirmed",
            limit="3 <= scuffing_stage <= 12",
            reads=("scuffing_stage",),
            jump=("", 0.0, "", ""),
        )
    if g["scuffing_test"] == "A/8.3/90":
        g.case(1)
        scuffing_stage = g["scuffing_stage"]
        return scuffing_torques["torque"](scuffing_stage)
    if g["scuffing_test"] == "L-42":
        g.case(2)
        return g.must_be_given("T_1T")
    return no_case()


@given_or_computed
def theta_MT(g):
    """Bulk temperature in the test [degC].

    ISO/TS 6336-21:2022, clause unconfirmed. Evidence: secondary.
    T_1T [N*m]
    """
    if not g["integral_in_scope"]:
        return g.does_not_apply()
    if g["scuffing_test"] == "A/8.3/90":
        g.case(1)  # Formula (48)
        T_1T, X_L = g.read("T_1T", "X_L")
        return 80.0 + 0.23 * T_1T * X_L
    if g["scuffing_test"] == "L-42":
        g.case(2)  # Formula (52)
        T_1T, X_L = g.read("T_1T", "X_L")
        return 110.0 + 0.02 * T_1T * X_L
    return no_case()


@given_or_computed
def theta_flaintT(g):
    """Mean flash temperature in the test [K].

    ISO/TS 6336-21:2022, clause unconfirmed. Evidence: secondary.
    T_1T [N*m], nu_40 [mm^2/s]
    """
    if not g["integral_in_scope"]:
        return g.does_not_apply()
    if g["scuffing_test"] == "A/8.3/90":
        g.case(1)  # Formula (49)
        T_1T, nu_40, X_L = g.read("T_1T", "nu_40", "X_L")
        return 0.2 * T_1T * (100.0 / nu_40)**0.02 * X_L
    if g["scuffing_test"] == "L-42":
        g.case(2)  # Formula (53)
        T_1T, nu_40, X_L = g.read("T_1T", "nu_40", "X_L")
        return 0.48 * T_1T * (100.0 / nu_40)**0.02 * X_L
    return no_case()


@given_or_computed
def theta_intS(g):
    """Scuffing integral temperature [degC].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (47). Evidence: secondary.
    theta_MT [degC], theta_flaintT [K]
    """
    if not g["integral_in_scope"]:
        return g.does_not_apply()
    theta_MT, X_W_pair, theta_flaintT = g.read("theta_MT", "X_W_pair", "theta_flaintT")
    return theta_MT + 1.5 * X_W_pair * theta_flaintT


@given_or_computed
def S_intS(g):
    """Safety factor, integral method [1].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (15). Evidence: secondary.
    A ratio of temperatures in °C.
    theta_intS [degC], theta_int [degC]
    """
    if not g["integral_in_scope"]:
        return g.does_not_apply()
    theta_intS, theta_int = g.read("theta_intS", "theta_int")
    return theta_intS / theta_int


def bounds__S_intS(g):
    return g["S_intS"] > 0.0


@given_or_computed
def S_Sl(g):
    """Safety factor on load [1].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (16). Evidence: secondary.
    theta_intS [degC], theta_oil [degC], theta_int [degC]
    """
    if not g["integral_in_scope"]:
        return g.does_not_apply()
    theta_intS, theta_oil, theta_int = g.read("theta_intS", "theta_oil", "theta_int")
    return (theta_intS - theta_oil) / (theta_int - theta_oil)


@given_or_computed
def unmodified(g):
    """The profile is unmodified.

    ISO/TS 6336-20:2022, 9.2. Evidence: interpretation.
    A tip relief up to that from running-in, rounded up to a whole µm, counts as none.
    C_f [um], C_a [um], C_ay [um]
    """
    if not g["scuffing_flash"]:
        return g.does_not_apply()
    return not g["adequate_relief"] and g["C_f"] == 0.0 and not (g.given("C_a") and g["C_a"] > ceiling(g["C_ay"]))


@given_or_computed
def flash_in_scope(g):
    """The flash temperature method covers this pair.

    ISO/TS 6336-20:2022, clause unconfirmed. Evidence: interpretation.
    The load sharing of a transverse contact ratio above 2 was not seen.
    """
    if not g["scuffing_flash"]:
        return g.does_not_apply()
    with g.checking():
        g.require(
            lambda: g["z_2"] > 0.0,
            otherwise="warning",
            quantity="flash_in_scope",
            message="Scuffing by the flash temperature is not rated, as only its formulas for external pairs are known.",
            clause="ISO/TS 6336-20:2022, clause unconfirmed",
            limit="z_2 > 0",
            reads=("z_2",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["epsilon_alpha"] <= 2.0,
            otherwise="warning",
            quantity="flash_in_scope",
            message="Scuffing by the flash temperature is not rated at this contact ratio.",
            clause="ISO/TS 6336-20:2022, clause unconfirmed",
            limit="epsilon_alpha <= 2",
            reads=("epsilon_alpha",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["adequate_relief_1"] or g["adequate_relief_2"] or g["unmodified_1"] and g["unmodified_2"],
            otherwise="note",
            quantity="flash_in_scope",
            message="The entered relief counts in the load sharing only where adequate_relief is true.",
            clause="ISO/TS 6336-20:2022, clause unconfirmed",
            limit="adequate_relief_1 is true or adequate_relief_2 is true or (unmodified_1 is true and unmodified_2 is true)",
            reads=("adequate_relief_1", "adequate_relief_2", "unmodified_1", "unmodified_2"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["like_materials"],
            otherwise="warning",
            quantity="flash_in_scope",
            message="Scuffing by the flash temperature is not rated for unlike materials, unless X_M is given.",
            clause="ISO/TS 6336-20:2022, clause unconfirmed",
            limit="like_materials",
            reads=("like_materials",),
            jump=("", 0.0, "", ""),
        )
    return g["z_2"] > 0.0 and g["epsilon_alpha"] <= 2.0 and g["like_materials"]


@given_or_computed
def S_Bmin(g):
    """Required safety against scuffing, flash temperature [1]."""
    if not g["flash_in_scope"]:
        return g.does_not_apply()
    return g.must_be_given("S_Bmin")


@given_or_computed
def Gamma_A(g):
    """Parameter of the line of action at the pinion's root [1].

    ISO/TS 6336-20:2022, 7, Formula (27) to (33). Evidence: secondary.
    rho_Nf_1 [mm], rho_C_1 [mm]
    """
    if not g["flash_in_scope"]:
        return g.does_not_apply()
    rho_Nf_1, rho_C_1 = g.read("rho_Nf_1", "rho_C_1")
    return rho_Nf_1 / rho_C_1 - 1.0


@given_or_computed
def Gamma_E(g):
    """Parameter of the line of action at the pinion's tip [1].

    ISO/TS 6336-20:2022, 7, Formula (27) to (33). Evidence: secondary.
    rho_Na_1 [mm], rho_C_1 [mm]
    """
    if not g["flash_in_scope"]:
        return g.does_not_apply()
    rho_Na_1, rho_C_1 = g.read("rho_Na_1", "rho_C_1")
    return rho_Na_1 / rho_C_1 - 1.0


@given_or_computed
def X_L_fl(g):
    """Lubricant factor, with the viscosity [1].

    ISO/TS 6336-20:2022, 6.4, Formula (25). Evidence: secondary.
    eta_oil [mPa*s]
    """
    if not g["flash_in_scope"]:
        return g.does_not_apply()
    X_L, eta_oil = g.read("X_L", "eta_oil")
    return X_L * eta_oil**-0.05


@given_or_computed
def X_R_fl(g):
    """Roughness factor [1].

    ISO/TS 6336-20:2022, 6.4, Formula (26). Evidence: secondary.
    Ra [um]
    """
    if not g["flash_in_scope"]:
        return g.does_not_apply()
    if not g["run_in"]:
        g.case(1)
        Ra = g["Ra"]
        return Ra**0.25
    if g["run_in"]:
        g.case(2)
        Ra = g["Ra"]
        return (0.6 * Ra)**0.25
    return no_case()


@given_or_computed
def v_gSigmaC(g):
    """Sum of the tangential speeds at the pitch point, for the friction [m/s].

    ISO/TS 6336-20:2022, 6.4, Formula (24). Evidence: secondary.
    v_w [m/s], alpha_wt [rad]
    """
    if not g["flash_in_scope"]:
        return g.does_not_apply()
    v_w, alpha_wt = g.read("v_w", "alpha_wt")
    return 2.0 * min(v_w, 50.0) * sin(alpha_wt)


@given_or_computed
def mu_m_fl(g):
    """Mean coefficient of friction, method C [1].

    ISO/TS 6336-20:2022, 6.4, Formula (23). Evidence: secondary.
    w_Bt [N/mm], v_gSigmaC [m/s], rho_red [mm]
    """
    if not g["flash_in_scope"]:
        return g.does_not_apply()
    w_Bt, v_gSigmaC, rho_red, X_L_fl, X_R_fl = g.read(
        "w_Bt", "v_gSigmaC", "rho_red", "X_L_fl", "X_R_fl"
    )
    return 0.060 * (w_Bt / (v_gSigmaC * rho_red))**0.2 * X_L_fl * X_R_fl


@given_or_computed
def C_eff_fl(g):
    """Optimal tip relief [um].

    ISO/TS 6336-20:2022, Annex B, Formula (B.1). Evidence: secondary.
    w [N/mm], alpha_t [rad], c_gamma_alpha [N/(mm*um)]
    """
    if not g["flash_in_scope"]:
        return g.does_not_apply()
    w, alpha_t, c_gamma_alpha = g.read("w", "alpha_t", "c_gamma_alpha")
    return w / (cos(alpha_t) * c_gamma_alpha)


@given_or_computed
def g_but_fl(g):
    """Reach of the buttressing [mm].

    ISO/TS 6336-20:2022, clause unconfirmed. Evidence: secondary.
    g_but [mm]
    """
    if not g["flash_in_scope"]:
        return g.does_not_apply()
    g_but = g["g_but"]
    return g_but


def g_fl(g):
    """Place on the path [mm].

    ISO/TS 6336-20:2022, 5.1, Formula (2). Evidence: secondary.
    g_alpha [mm], g_but_fl [mm], g_B [mm], g_C [mm], g_D [mm]
    """
    if g.is_given:
        g_fl = g.entered()
    else:
        if not g["flash_in_scope"]:
            return g.does_not_apply()
        g_alpha, g_but_fl, g_B, g_C, g_D = g.read("g_alpha", "g_but_fl", "g_B", "g_C", "g_D")
        g_fl = g.reduce(
            "maximises",
            "theta_fl",
            along="g_fl",
            between=[0.0, g_alpha],
            through=[g_but_fl, g_B / 2.0, g_B, g_C, g_D, g_D + g_B / 2.0, g_alpha - g_but_fl],
            steps=40,
        )
    with g.checking(g_fl):
        g.require(
            lambda: g["g_fl"] <= g["g_alpha"],
            otherwise="error",
            quantity="g_fl",
            message="This place is beyond the path of contact.",
            clause="ISO/TS 6336-20:2022, 5.1, Formula (2)",
            limit="g_fl <= g_alpha",
            reads=("g_fl", "g_alpha"),
            jump=("", 0.0, "", ""),
        )
    return g_fl


@given_or_computed
def Gamma_y(g):
    """Parameter of the line of action at this place [1].

    ISO/TS 6336-20:2022, 5.2, Formula (6) to (8). Evidence: secondary.
    g_fl [mm], rho_C_1 [mm]
    """
    if not g["flash_in_scope"]:
        return g.does_not_apply()
    Gamma_A, g_fl, rho_C_1 = g.read("Gamma_A", "g_fl", "rho_C_1")
    return Gamma_A + g_fl / rho_C_1


@given_or_computed
def rho_rely(g):
    """Radius of relative curvature at this place [mm].

    ISO/TS 6336-20:2022, 5.2, Formula (6) to (8). Evidence: secondary.
    rho_Nf_1 [mm], rho_Na_2 [mm], g_T [mm], g_fl [mm]
    """
    if not g["flash_in_scope"]:
        return g.does_not_apply()
    rho_Nf_1, rho_Na_2, g_T, g_fl = g.read("rho_Nf_1", "rho_Na_2", "g_T", "g_fl")
    return relative_curvature(g_fl, rho_Nf_1, rho_Na_2, g_T)


@given_or_computed
def X_J(g):
    """Approach factor [1].

    ISO/TS 6336-20:2022, 8, Formula (34) to (37). Evidence: secondary.
    C_eff_fl [um], C_a_2 [um], C_a_1 [um]
    """
    if not g["flash_in_scope"]:
        return g.does_not_apply()
    if g["driving"] == "pinion" and g["Gamma_y"] < 0.0:
        g.case(1)
        C_eff_fl, C_a_2, Gamma_y, Gamma_E, Gamma_A = g.read(
            "C_eff_fl", "C_a_2", "Gamma_y", "Gamma_E", "Gamma_A"
        )
        return max(1.0, 1.0 + (C_eff_fl - C_a_2) / 50.0 * (-Gamma_y / (Gamma_E - Gamma_A))**3.0)
    if g["driving"] == "wheel" and g["Gamma_y"] > 0.0:
        g.case(2)
        C_eff_fl, C_a_1, Gamma_y, Gamma_E, Gamma_A = g.read(
            "C_eff_fl", "C_a_1", "Gamma_y", "Gamma_E", "Gamma_A"
        )
        return max(1.0, 1.0 + (C_eff_fl - C_a_1) / 50.0 * (Gamma_y / (Gamma_E - Gamma_A))**3.0)
    g.case(3)
    return 1.0


def bounds__X_J(g):
    return g["X_J"] >= 1.0


@given_or_computed
def X_Gamma(g):
    """Load sharing factor [1].

    ISO/TS 6336-20:2022, 9. Evidence: secondary.
    This part's clauses for helical and relieved teeth were not seen. The forms are those of
    Part 4 and of ISO 6336-1:2019, 10.5.2, which reproduce reports of KISSsoft 2026.
    g_B [mm], g_D [mm], g_alpha [mm], g_but [mm], g_fl [mm]
    """
    if not g["flash_in_scope"]:
        return g.does_not_apply()
    epsilon_beta, adequate_relief_1, adequate_relief_2, g_B, g_D, g_alpha, g_but, epsilon_alpha, X_relief, g_fl, X_end = g.read(
        "epsilon_beta", "adequate_relief_1", "adequate_relief_2", "g_B", "g_D", "g_alpha", "g_but",
        "epsilon_alpha", "X_relief", "g_fl", "X_end"
    )
    return load_share(g_fl, X_end, epsilon_beta, adequate_relief_1, adequate_relief_2, g_B, g_D, g_alpha, g_but, epsilon_alpha, X_relief)


def bounds__X_Gamma(g):
    return g["X_Gamma"] >= 0.0


@given_or_computed
def theta_fl(g):
    """Flash temperature [K].

    ISO/TS 6336-20:2022, 5.2, Formula (5). Evidence: secondary.
    X_M [K*mm*s^0.5/(N^0.75*m^0.5)], w_Bt [N/mm], n_1 [1/min], rho_Nf_1 [mm], g_fl [mm],
    rho_Na_2 [mm], rho_rely [mm]
    """
    if not g["flash_in_scope"]:
        return g.does_not_apply()
    mu_m_fl, X_M, X_J, X_Gamma, w_Bt, n_1, rho_Nf_1, g_fl, rho_Na_2, u, rho_rely = g.read(
        "mu_m_fl", "X_M", "X_J", "X_Gamma", "w_Bt", "n_1", "rho_Nf_1", "g_fl", "rho_Na_2", "u",
        "rho_rely"
    )
    return 2.52 * mu_m_fl * X_M / 50.0 * X_J * (X_Gamma * w_Bt)**0.75 * sqrt(n_1 / 60.0) * fabs(sqrt(pinion_curvature(g_fl, rho_Nf_1)) - sqrt(wheel_curvature(g_fl, rho_Na_2) / u)) / rho_rely**0.25


@given_or_computed
def theta_flm(g):
    """Mean flash temperature along the path [K].

    ISO/TS 6336-20:2022, 5.5, Formula (22). Evidence: secondary.
    """
    if not g["flash_in_scope"]:
        return g.does_not_apply()
    g_alpha, g_but_fl, g_B, g_C, g_D = g.read("g_alpha", "g_but_fl", "g_B", "g_C", "g_D")
    return g.reduce(
        "mean",
        "theta_fl",
        along="g_fl",
        between=[0.0, g_alpha],
        through=[g_but_fl, g_B / 2.0, g_B, g_C, g_D, g_D + g_B / 2.0, g_alpha - g_but_fl],
        steps=40,
    )


@given_or_computed
def theta_M_fl(g):
    """Bulk temperature [degC].

    ISO/TS 6336-20:2022, 5.5, Formula (20). Evidence: secondary.
    theta_oil [degC], theta_flm [K]
    """
    if not g["flash_in_scope"]:
        return g.does_not_apply()
    with g.checking():
        g.require(
            lambda: 1.0 <= g["v"] <= 80.0,
            otherwise="warning",
            quantity="theta_M_fl",
            message="The pitch line velocity is outside the range of the estimates of friction and bulk temperature.",
            clause="ISO/TS 6336-20:2022, 5.5, Formula (20)",
            limit="1 <= v <= 80",
            reads=("v",),
            jump=("", 0.0, "", ""),
        )
    theta_oil, X_S, X_mp, theta_flm = g.read("theta_oil", "X_S", "X_mp", "theta_flm")
    return theta_oil + 0.47 * X_S * X_mp * theta_flm


@given_or_computed
def theta_B(g):
    """Contact temperature [degC].

    ISO/TS 6336-20:2022, 5.1, Formula (2). Evidence: secondary.
    theta_M_fl [degC], theta_fl [K]
    """
    if not g["flash_in_scope"]:
        return g.does_not_apply()
    theta_M_fl, theta_fl = g.read("theta_M_fl", "theta_fl")
    return theta_M_fl + theta_fl


@given_or_computed
def theta_S(g):
    """Scuffing temperature [degC].

    ISO/TS 6336-20:2022, 10.4, Formula (77). Evidence: secondary.
    """
    if not g["flash_in_scope"]:
        return g.does_not_apply()
    with g.checking():
        g.require(
            lambda: 3.0 <= g["scuffing_stage"] <= 12.0,
            otherwise="warning",
            quantity="scuffing_stage",
            message="The load stage is outside the range of the limit theta_S; its formula is extended.",
            clause="ISO/TS 6336-20:2022, 10.4, Formula (77)",
            limit="3 <= scuffing_stage <= 12",
            reads=("scuffing_stage",),
            jump=("", 0.0, "", ""),
        )
    X_W_pair, X_L_fl, scuffing_stage = g.read("X_W_pair", "X_L_fl", "scuffing_stage")
    return 80.0 + (0.85 + 1.4 * X_W_pair) * X_L_fl * scuffing_stage**2.0


@given_or_computed
def S_B(g):
    """Safety factor, flash method [1].

    ISO/TS 6336-20:2022, 10.5, Formula (78). Evidence: secondary.
    theta_S [degC], theta_oil [degC], theta_B [degC]
    """
    if not g["flash_in_scope"]:
        return g.does_not_apply()
    with g.checking():
        g.require(
            lambda: g["beta"] == 0.0 and not g["adequate_relief_1"] and not g["adequate_relief_2"],
            otherwise="warning",
            quantity="S_B",
            message="S_B is not validated for helical or relieved teeth; one published spur pair confirms it. KISSsoft differs by a few per cent, as its peaks follow Formula (5) with the curvature of the pitch point.",
            clause="ISO/TS 6336-20:2022, 10.5, Formula (78)",
            limit="beta = 0 and adequate_relief_1 is false and adequate_relief_2 is false",
            reads=("beta", "adequate_relief_1", "adequate_relief_2"),
            jump=("", 0.0, "", ""),
        )
    theta_S, theta_oil, theta_B = g.read("theta_S", "theta_oil", "theta_B")
    return (theta_S - theta_oil) / (theta_B - theta_oil)


@given_or_computed
def micropitting_in_scope(g):
    """Method B for micropitting covers this pair.

    ISO/TS 6336-22:2018, clause unconfirmed. Evidence: secondary.
    """
    if not g["micropitting"]:
        return g.does_not_apply()
    with g.checking():
        g.require(
            lambda: g["z_2"] > 0.0,
            otherwise="warning",
            quantity="micropitting_in_scope",
            message="Micropitting is not rated, as the method covers external pairs only.",
            clause="ISO/TS 6336-22:2018, clause unconfirmed",
            limit="z_2 > 0",
            reads=("z_2",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["epsilon_alpha"] <= 2.0,
            otherwise="warning",
            quantity="micropitting_in_scope",
            message="Micropitting is not rated at this contact ratio.",
            clause="ISO/TS 6336-22:2018, clause unconfirmed",
            limit="epsilon_alpha <= 2",
            reads=("epsilon_alpha",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["v"] > 2.0,
            when=lambda: g["z_2"] > 0.0 and g["epsilon_alpha"] <= 2.0,
            otherwise="warning",
            quantity="micropitting_in_scope",
            message="The micropitting method is not confirmed at so low a pitch line velocity.",
            clause="ISO/TS 6336-22:2018, 1",
            limit="v > 2",
            reads=("v",),
            kind="outside",
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["beta"] <= 25.0 * deg,
            when=lambda: g["z_2"] > 0.0 and g["epsilon_alpha"] <= 2.0,
            otherwise="warning",
            quantity="micropitting_in_scope",
            message="The micropitting method is not confirmed at this helix angle.",
            clause="ISO/TS 6336-22:2018, 1",
            limit="beta <= 25°",
            reads=("beta",),
            kind="outside",
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: 3.0 <= g["m_n"] <= 11.0 and 8.0 <= g["v"] <= 60.0,
            when=lambda: g["z_2"] > 0.0 and g["epsilon_alpha"] <= 2.0,
            otherwise="note",
            quantity="micropitting_in_scope",
            message="The micropitting method was developed on gears of other modules or speeds, and needs reference data that suit this pair.",
            clause="ISO/TS 6336-22:2018, 1",
            limit="3 <= m_n <= 11 and 8 <= v <= 60",
            reads=("m_n", "v"),
            jump=("", 0.0, "", ""),
        )
    return g["z_2"] > 0.0 and g["epsilon_alpha"] <= 2.0


@given_or_computed
def eta_38(g):
    """Dynamic viscosity at 38 °C [Pa*s].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (16). Evidence: secondary.
    rho_15 [kg/m^3]
    """
    if not g["micropitting_in_scope"]:
        return g.does_not_apply()
    A_nu, B_nu, rho_15 = g.read("A_nu", "B_nu", "rho_15")
    return dynamic_viscosity(38.0, A_nu, B_nu, rho_15)


@given_or_computed
def alpha_38(g):
    """Pressure-viscosity coefficient at 38 °C [m^2/N].

    ISO/TS 6336-22:2018, clause unconfirmed. Evidence: secondary.
    eta_38 [Pa*s]
    """
    if not g["micropitting_in_scope"]:
        return g.does_not_apply()
    if g["oil_type"] == "mineral":
        g.case(1)  # Formula (9)
        eta_38 = g["eta_38"]
        return 2.657e-8 * eta_38**0.1348
    if g["oil_type"] == "PAO":
        g.case(2)  # Formula (10)
        eta_38 = g["eta_38"]
        return 1.466e-8 * eta_38**0.0507
    if g["oil_type"] in {"PAG", "PAG_water_soluble"}:
        g.case(3)  # Formula (11)
        eta_38 = g["eta_38"]
        return 1.392e-8 * eta_38**0.1572
    g.case(4)
    return g.must_be_given("alpha_38")


@given_or_computed
def B_M_SI(g):
    """Thermal contact coefficient, for the film [N/(m*s^0.5*K)].

    ISO/TS 6336-22:2018, clause unconfirmed. Evidence: secondary.
    B_M [N/(mm*s^0.5*K)]
    """
    if not g["micropitting_in_scope"]:
        return g.does_not_apply()
    if g["steel_pair"] and not g.given("B_M"):
        g.case(1)
        return sqrt(7800.0 * 440.0 * 45.0)
    g.case(2)
    B_M = g["B_M"]
    return 1000.0 * B_M


@given_or_computed
def mu_m(g):
    """Mean coefficient of friction [1].

    ISO/TR 15144-1:2014, clause unconfirmed. Evidence: secondary.
    rho_redC [mm], eta_oil [mPa*s], F_t [N], b_eff [mm], alpha_t [rad], v_SigmaC [m/s]
    """
    if not g["micropitting_in_scope"]:
        return g.does_not_apply()
    K_Bgamma, rho_redC, eta_oil, X_R, X_L, K_A, K_v, K_Halpha, K_Hbeta, F_t, b_eff, alpha_t, v_SigmaC = g.read(
        "K_Bgamma", "rho_redC", "eta_oil", "X_R", "X_L", "K_A", "K_v", "K_Halpha", "K_Hbeta", "F_t",
        "b_eff", "alpha_t", "v_SigmaC"
    )
    return mean_friction(K_A * K_v * K_Halpha * K_Hbeta * F_t / (b_eff * cos(alpha_t)), v_SigmaC, K_Bgamma, rho_redC, eta_oil, X_R, X_L)


@given_or_computed
def H_loss(g):
    """Load losses factor [1].

    ISO/TR 15144-1:2014, clause unconfirmed. Evidence: secondary.
    beta_b [rad]
    """
    if not g["micropitting_in_scope"]:
        return g.does_not_apply()
    with g.checking():
        g.require(
            lambda: min(g["epsilon_a_1"], g["epsilon_a_2"]) >= 0.0,
            otherwise="warning",
            quantity="H_loss",
            message="The losses are uncertain with the pitch point beyond the path of contact.",
            clause="ISO/TR 15144-1:2014, clause unconfirmed",
            limit="min(epsilon_a_1, epsilon_a_2) >= 0",
            reads=("epsilon_a_1", "epsilon_a_2"),
            jump=("", 0.0, "", ""),
        )
    if g["epsilon_alpha"] < 2.0:
        g.case(1)
        epsilon_a_1, epsilon_a_2, epsilon_alpha, z_1, z_2, beta_b = g.read(
            "epsilon_a_1", "epsilon_a_2", "epsilon_alpha", "z_1", "z_2", "beta_b"
        )
        return (epsilon_a_1**2.0 + epsilon_a_2**2.0 + 1.0 - epsilon_alpha) * (1.0 / z_1 + 1.0 / z_2) * pi / cos(beta_b)
    if g["epsilon_alpha"] >= 2.0:
        g.case(2)
        epsilon_alpha, z_1, z_2, beta_b = g.read("epsilon_alpha", "z_1", "z_2", "beta_b")
        return epsilon_alpha / 2.0 * (1.0 / z_1 + 1.0 / z_2) * pi / cos(beta_b)
    return no_case()


@given_or_computed
def X_Ca_film(g):
    """Tip relief factor [1].

    ISO/TR 15144-1:2014, clause unconfirmed. Evidence: secondary.
    """
    if not g["micropitting_in_scope"]:
        return g.does_not_apply()
    if g["adequate_relief_1"] and g["adequate_relief_2"] and g["A_pair"] <= 6.0:
        g.case(1)
        epsilon_max = g["epsilon_max"]
        return relief_factor(1.0, epsilon_max)
    g.case(2)
    return 1.0


def bounds__X_Ca_film(g):
    return g["X_Ca_film"] >= 1.0


@given_or_computed
def theta_M(g):
    """Bulk temperature [degC].

    ISO/TR 15144-1:2014, clause unconfirmed. Evidence: secondary.
    theta_oil [degC], P [kW], a [mm], b_eff [mm]
    """
    if not g["micropitting_in_scope"]:
        return g.does_not_apply()
    with g.checking():
        g.require(
            lambda: g["v"] <= 80.0,
            otherwise="warning",
            quantity="theta_M",
            message="The bulk temperature leaves out churning and windage, which count at this speed.",
            clause="ISO/TR 15144-1:2014, clause unconfirmed",
            limit="v <= 80",
            reads=("v",),
            jump=("", 0.0, "", ""),
        )
    theta_oil, P, mu_m, H_loss, a, b_eff, X_S, X_Ca_film = g.read(
        "theta_oil", "P", "mu_m", "H_loss", "a", "b_eff", "X_S", "X_Ca_film"
    )
    return theta_oil + 7400.0 * (P * mu_m * H_loss / (a * b_eff))**0.72 * X_S / (1.2 * X_Ca_film)


@given_or_computed
def eta_M(g):
    """Dynamic viscosity at the bulk temperature [Pa*s].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (16). Evidence: secondary.
    rho_15 [kg/m^3], theta_M [degC]
    """
    if not g["micropitting_in_scope"]:
        return g.does_not_apply()
    with g.checking():
        g.require(
            lambda: pressure_viscosity(g["theta_M"], g["alpha_38"]) > 0.0,
            otherwise="error",
            quantity="eta_M",
            message="At a bulk temperature of {theta_M} the oil's formulas give no film.",
            clause="ISO/TS 6336-22:2018, clause unconfirmed, Formula (16)",
            limit="the pressure-viscosity coefficient at theta_M is above 0",
            reads=("alpha_38", "theta_M"),
            jump=("", 0.0, "", ""),
        )
    A_nu, B_nu, rho_15, theta_M = g.read("A_nu", "B_nu", "rho_15", "theta_M")
    return dynamic_viscosity(theta_M, A_nu, B_nu, rho_15)


@given_or_computed
def alpha_M(g):
    """Pressure-viscosity coefficient at the bulk temperature [m^2/N].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (8). Evidence: secondary.
    alpha_38 [m^2/N], theta_M [degC]
    """
    if not g["micropitting_in_scope"]:
        return g.does_not_apply()
    alpha_38, theta_M = g.read("alpha_38", "theta_M")
    return pressure_viscosity(theta_M, alpha_38)


@given_or_computed
def G_M(g):
    """Material parameter [1].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (5). Evidence: secondary.
    alpha_M [m^2/N], E_r [N/mm^2]
    """
    if not g["micropitting_in_scope"]:
        return g.does_not_apply()
    alpha_M, E_r = g.read("alpha_M", "E_r")
    return 1e6 * alpha_M * E_r


@given_or_computed
def point_Y(g):
    """Point of the thinnest film.

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (1). Evidence: secondary.
    """
    if not g["micropitting_in_scope"]:
        return g.does_not_apply()
    return g.reduce("minimises", "lambda_GF", along="point_Y")


def g_Y(g):
    """Place on the path [mm].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (32) to (38). Evidence: secondary.
    g_B [mm], g_C [mm], g_alpha [mm], g_D [mm]
    """
    if g.is_given:
        g_Y = g.entered()
    else:
        if not g["micropitting_in_scope"]:
            return g.does_not_apply()
        g_B, g_C, g_alpha, g_D, point_Y = g.read("g_B", "g_C", "g_alpha", "g_D", "point_Y")
        g_Y = place_of(point_Y, g_B, g_C, g_alpha, g_D)
    with g.checking(g_Y):
        g.require(
            lambda: g["g_Y"] <= g["g_alpha"],
            otherwise="error",
            quantity="g_Y",
            message="This place is beyond the path of contact.",
            clause="ISO/TS 6336-22:2018, clause unconfirmed, Formula (32) to (38)",
            limit="g_Y <= g_alpha",
            reads=("g_Y", "g_alpha"),
            jump=("", 0.0, "", ""),
        )
    return g_Y


@given_or_computed
def rho_Y(g):
    """Transverse radius of curvature at this point [mm].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (39) to (43). Evidence: secondary.
    rho_Nf_1 [mm], g_Y [mm], rho_Na_2 [mm]
    """
    if not g["micropitting_in_scope"]:
        return g.does_not_apply()
    if g.member == 1.0:
        g.case(1)
        rho_Nf_1, g_Y = g.read("rho_Nf_1", "g_Y")
        return pinion_curvature(g_Y, rho_Nf_1)
    if g.member != 1.0:
        g.case(2)
        rho_Na_2, g_Y = g.read("rho_Na_2", "g_Y")
        return wheel_curvature(g_Y, rho_Na_2)
    return no_case()


@given_or_computed
def d_Y(g):
    """Diameter at this point [mm].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (39) to (43). Evidence: secondary.
    rho_Y [mm], d_b [mm]
    """
    if not g["micropitting_in_scope"]:
        return g.does_not_apply()
    rho_Y, d_b = g.read("rho_Y", "d_b")
    return diameter_at(rho_Y, d_b)


@given_or_computed
def rho_nY(g):
    """Normal radius of relative curvature at this point [mm].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (39) to (43). Evidence: secondary.
    rho_Nf_1 [mm], rho_Na_2 [mm], g_T [mm], g_Y [mm], beta_b [rad]
    """
    if not g["micropitting_in_scope"]:
        return g.does_not_apply()
    rho_Nf_1, rho_Na_2, g_T, g_Y, beta_b = g.read(
        "rho_Nf_1", "rho_Na_2", "g_T", "g_Y", "beta_b"
    )
    return relative_curvature(g_Y, rho_Nf_1, rho_Na_2, g_T) / cos(beta_b)


@given_or_computed
def v_r(g):
    """Tangential speed of the flank [m/s].

    ISO 6336-1 (2019), 10.6, Formula (147) to (149). Evidence: secondary.
    n [1/min], rho_Y [mm]
    """
    if not g["micropitting_in_scope"]:
        return g.does_not_apply()
    n, rho_Y = g.read("n", "rho_Y")
    return pi * n * rho_Y / 30000.0


@given_or_computed
def X_Y(g):
    """Load sharing factor [1].

    ISO/TS 6336-22:2018, clause unconfirmed. Evidence: secondary.
    beta [rad], g_B [mm], g_D [mm], g_alpha [mm], g_Y [mm], g_but [mm]
    """
    if not g["micropitting_in_scope"]:
        return g.does_not_apply()
    if g["beta"] == 0.0 and g["adequate_relief_1"] == g["adequate_relief_2"]:
        g.case(1)  # Formula (44) to (49)
        adequate_relief_1, adequate_relief_2, g_B, g_D, g_alpha, g_Y, A_share = g.read(
            "adequate_relief_1", "adequate_relief_2", "g_B", "g_D", "g_alpha", "g_Y", "A_share"
        )
        return spur_share(g_Y, (A_share - 2.0) / 15.0, adequate_relief_1, adequate_relief_2, g_B, g_D, g_alpha)
    g.case(2)
    epsilon_beta, adequate_relief_1, adequate_relief_2, g_B, g_D, g_alpha, g_but, epsilon_alpha, X_relief, g_Y, A_share = g.read(
        "epsilon_beta", "adequate_relief_1", "adequate_relief_2", "g_B", "g_D", "g_alpha", "g_but",
        "epsilon_alpha", "X_relief", "g_Y", "A_share"
    )
    return load_share(g_Y, (A_share - 2.0) / 15.0, epsilon_beta, adequate_relief_1, adequate_relief_2, g_B, g_D, g_alpha, g_but, epsilon_alpha, X_relief)


def bounds__X_Y(g):
    return g["X_Y"] >= 0.0


@given_or_computed
def p_HY(g):
    """Nominal Hertzian pressure [N/mm^2].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (25). Evidence: secondary.
    E_r [N/mm^2], F_t [N], b_eff [mm], alpha_t [rad], rho_nY [mm]
    """
    if not g["micropitting_in_scope"]:
        return g.does_not_apply()
    E_r, F_t, b_eff, alpha_t, X_Y, rho_nY = g.read(
        "E_r", "F_t", "b_eff", "alpha_t", "X_Y", "rho_nY"
    )
    return nominal_pressure(X_Y, rho_nY, E_r, F_t, b_eff, alpha_t)


@given_or_computed
def p_dynY(g):
    """Hertzian pressure with the load factors [N/mm^2].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (24). Evidence: secondary.
    p_HY [N/mm^2]
    """
    if not g["micropitting_in_scope"]:
        return g.does_not_apply()
    K_A, K_gamma, K_v, K_Halpha, K_Hbeta, p_HY = g.read(
        "K_A", "K_gamma", "K_v", "K_Halpha", "K_Hbeta", "p_HY"
    )
    return dynamic_pressure(p_HY, K_A, K_gamma, K_v, K_Halpha, K_Hbeta)


@given_or_computed
def theta_flY(g):
    """Flash temperature [K].

    ISO/TR 15144-1:2014, clause unconfirmed. Evidence: secondary.
    p_dynY [N/mm^2], v_r_1 [m/s], v_r_2 [m/s], B_M_SI_1 [N/(m*s^0.5*K)], B_M_SI_2
    [N/(m*s^0.5*K)], rho_nY [mm], E_r [N/mm^2]
    """
    if not g["micropitting_in_scope"]:
        return g.does_not_apply()
    mu_m, p_dynY, v_r_1, v_r_2, B_M_SI_1, B_M_SI_2, rho_nY, E_r = g.read(
        "mu_m", "p_dynY", "v_r_1", "v_r_2", "B_M_SI_1", "B_M_SI_2", "rho_nY", "E_r"
    )
    return sqrt(pi) / 2.0 * mu_m * 1e6 * p_dynY * fabs(v_r_1 - v_r_2) / (B_M_SI_1 * sqrt(v_r_1) + B_M_SI_2 * sqrt(v_r_2)) * sqrt(8.0 * rho_nY * p_dynY / (1000.0 * E_r))


@given_or_computed
def theta_BY(g):
    """Contact temperature [degC].

    ISO/TR 15144-1:2014, clause unconfirmed. Evidence: secondary.
    theta_M [degC], theta_flY [K]
    """
    if not g["micropitting_in_scope"]:
        return g.does_not_apply()
    theta_M, theta_flY = g.read("theta_M", "theta_flY")
    return theta_M + theta_flY


@given_or_computed
def U_Y(g):
    """Velocity parameter [1].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (12). Evidence: secondary.
    eta_M [Pa*s], v_r_1 [m/s], v_r_2 [m/s], E_r [N/mm^2], rho_nY [mm]
    """
    if not g["micropitting_in_scope"]:
        return g.does_not_apply()
    eta_M, v_r_1, v_r_2, E_r, rho_nY = g.read("eta_M", "v_r_1", "v_r_2", "E_r", "rho_nY")
    return eta_M * (v_r_1 + v_r_2) / (2000.0 * E_r * rho_nY)


@given_or_computed
def W_Y(g):
    """Load parameter [1].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (22). Evidence: secondary.
    A point that carries no load is passed over.
    p_dynY [N/mm^2], E_r [N/mm^2]
    """
    if not (g["micropitting_in_scope"] and g["p_dynY"] > 0.0):
        return g.does_not_apply()
    p_dynY, E_r = g.read("p_dynY", "E_r")
    return 2.0 * pi * p_dynY**2.0 / E_r**2.0


@given_or_computed
def S_GF(g):
    """Sliding parameter [1].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (27). Evidence: secondary.
    alpha_38 [m^2/N], theta_BY [degC], rho_15 [kg/m^3], alpha_M [m^2/N], eta_M [Pa*s]
    """
    if not g["micropitting_in_scope"]:
        return g.does_not_apply()
    with g.checking():
        g.require(
            lambda: pressure_viscosity(g["theta_BY"], g["alpha_38"]) > 0.0,
            otherwise="error",
            quantity="S_GF",
            message="At a contact temperature of {theta_BY} the oil's formulas give no film.",
            clause="ISO/TS 6336-22:2018, clause unconfirmed, Formula (27)",
            limit="the pressure-viscosity coefficient at theta_BY is above 0",
            reads=("alpha_38", "theta_BY"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["theta_BY"] <= 140.0,
            otherwise="warning",
            quantity="S_GF",
            message="The viscosity in the contact is extrapolated, and should be confirmed by measurement.",
            clause="ISO/TS 6336-22:2018, clause unconfirmed, Formula (27)",
            limit="theta_BY <= 140",
            reads=("theta_BY",),
            jump=("", 0.0, "", ""),
        )
    alpha_38, theta_BY, A_nu, B_nu, rho_15, alpha_M, eta_M = g.read(
        "alpha_38", "theta_BY", "A_nu", "B_nu", "rho_15", "alpha_M", "eta_M"
    )
    return pressure_viscosity(theta_BY, alpha_38) * dynamic_viscosity(theta_BY, A_nu, B_nu, rho_15) / (alpha_M * eta_M)


@given_or_computed
def h_Y(g):
    """Film thickness [um].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (4). Evidence: secondary.
    rho_nY [mm]
    """
    if not g["micropitting_in_scope"]:
        return g.does_not_apply()
    rho_nY, G_M, U_Y, W_Y, S_GF = g.read("rho_nY", "G_M", "U_Y", "W_Y", "S_GF")
    return 1600.0 * rho_nY * G_M**0.6 * U_Y**0.7 * W_Y**-0.13 * S_GF**0.22


@given_or_computed
def lambda_GF(g):
    """Specific film thickness [1].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (2). Evidence: secondary.
    h_Y [um], Ra [um]
    """
    if not g["micropitting_in_scope"]:
        return g.does_not_apply()
    h_Y, Ra = g.read("h_Y", "Ra")
    return h_Y / Ra


@given_or_computed
def micropitting_stage(g):
    """Failure load stage in the FZG micropitting test [1]."""
    if not g["micropitting_in_scope"]:
        return g.does_not_apply()
    return g.must_be_given("micropitting_stage")


@given_or_computed
def theta_oil_test(g):
    """Oil temperature of the micropitting test [degC]."""
    if not g["micropitting_in_scope"]:
        return g.does_not_apply()
    return g.must_be_given("theta_oil_test")


@given_or_computed
def S_lambdamin(g):
    """Required safety against micropitting [1]."""
    if not g["micropitting_in_scope"]:
        return g.does_not_apply()
    return g.must_be_given("S_lambdamin")


@given_or_computed
def T_GFT(g):
    """Pinion torque in the test [N*m].

    ISO/TS 6336-22:2018, Annex A. Evidence: secondary.
    """
    if not g["micropitting_in_scope"]:
        return g.does_not_apply()
    micropitting_stage = g["micropitting_stage"]
    return micropitting_loads["torque"](micropitting_stage)


@given_or_computed
def K_v_GFT(g):
    """Dynamic factor in the test [1].

    ISO/TS 6336-22:2018, Annex A. Evidence: recalled.
    """
    if not g["micropitting_in_scope"]:
        return g.does_not_apply()
    return 1.05


@given_or_computed
def p_GFT(g):
    """Hertzian pressure at A in the test [N/mm^2].

    ISO/TS 6336-22:2018, Annex A. Evidence: recalled.
    """
    if not g["micropitting_in_scope"]:
        return g.does_not_apply()
    micropitting_stage, K_v_GFT = g.read("micropitting_stage", "K_v_GFT")
    return micropitting_loads["pressure"](micropitting_stage) * sqrt(K_v_GFT)


@given_or_computed
def lambda_GFT(g):
    """Specific film thickness in the test [1].

    ISO/TS 6336-22:2018, Annex A. Evidence: recalled.
    T_GFT [N*m], theta_oil_test [degC], nu_40 [mm^2/s], nu_100 [mm^2/s], rho_15 [kg/m^3],
    alpha_38 [m^2/N], p_GFT [N/mm^2]
    """
    if not g["micropitting_in_scope"]:
        return g.does_not_apply()
    T_GFT, K_v_GFT, theta_oil_test, nu_40, nu_100, rho_15, alpha_38, X_L, p_GFT = g.read(
        "T_GFT", "K_v_GFT", "theta_oil_test", "nu_40", "nu_100", "rho_15", "alpha_38", "X_L",
        "p_GFT"
    )
    return g.value_of(
        "lambda_GF",
        at={"micropitting": True, "z_1": 16.0, "z_2": 24.0, "m_n": 4.5, "x_1": 0.1817, "x_2": 0.1715, "a": 91.5, "b": 14.0, "d_a_1": 82.45, "d_a_2": 118.35, "material": "Eh", "Ra": 0.5, "n_1": 2250.0, "T_1": T_GFT, "K_v": K_v_GFT, "K_Hbeta": 1.10, "K_Halpha": 1.0, "lubrication": "spray", "theta_oil": theta_oil_test, "nu_40": nu_40, "nu_100": nu_100, "rho_15": rho_15, "alpha_38": alpha_38, "X_L": X_L, "point_Y": "A", "p_dynY": p_GFT},
        alone=True,
    )


@given_or_computed
def theta_M_GFT(g):
    """Bulk temperature in the test [degC].

    ISO/TS 6336-22:2018, Annex A. Evidence: recalled.
    T_GFT [N*m], theta_oil_test [degC], nu_40 [mm^2/s], nu_100 [mm^2/s], rho_15 [kg/m^3],
    alpha_38 [m^2/N], p_GFT [N/mm^2]
    """
    if not g["micropitting_in_scope"]:
        return g.does_not_apply()
    T_GFT, K_v_GFT, theta_oil_test, nu_40, nu_100, rho_15, alpha_38, X_L, p_GFT = g.read(
        "T_GFT", "K_v_GFT", "theta_oil_test", "nu_40", "nu_100", "rho_15", "alpha_38", "X_L",
        "p_GFT"
    )
    return g.value_of(
        "theta_M",
        at={"micropitting": True, "z_1": 16.0, "z_2": 24.0, "m_n": 4.5, "x_1": 0.1817, "x_2": 0.1715, "a": 91.5, "b": 14.0, "d_a_1": 82.45, "d_a_2": 118.35, "material": "Eh", "Ra": 0.5, "n_1": 2250.0, "T_1": T_GFT, "K_v": K_v_GFT, "K_Hbeta": 1.10, "K_Halpha": 1.0, "lubrication": "spray", "theta_oil": theta_oil_test, "nu_40": nu_40, "nu_100": nu_100, "rho_15": rho_15, "alpha_38": alpha_38, "X_L": X_L, "point_Y": "A", "p_dynY": p_GFT},
        alone=True,
    )


@given_or_computed
def theta_B_GFT(g):
    """Contact temperature in the test [degC].

    ISO/TS 6336-22:2018, Annex A. Evidence: recalled.
    T_GFT [N*m], theta_oil_test [degC], nu_40 [mm^2/s], nu_100 [mm^2/s], rho_15 [kg/m^3],
    alpha_38 [m^2/N], p_GFT [N/mm^2]
    """
    if not g["micropitting_in_scope"]:
        return g.does_not_apply()
    T_GFT, K_v_GFT, theta_oil_test, nu_40, nu_100, rho_15, alpha_38, X_L, p_GFT = g.read(
        "T_GFT", "K_v_GFT", "theta_oil_test", "nu_40", "nu_100", "rho_15", "alpha_38", "X_L",
        "p_GFT"
    )
    return g.value_of(
        "theta_BY",
        at={"micropitting": True, "z_1": 16.0, "z_2": 24.0, "m_n": 4.5, "x_1": 0.1817, "x_2": 0.1715, "a": 91.5, "b": 14.0, "d_a_1": 82.45, "d_a_2": 118.35, "material": "Eh", "Ra": 0.5, "n_1": 2250.0, "T_1": T_GFT, "K_v": K_v_GFT, "K_Hbeta": 1.10, "K_Halpha": 1.0, "lubrication": "spray", "theta_oil": theta_oil_test, "nu_40": nu_40, "nu_100": nu_100, "rho_15": rho_15, "alpha_38": alpha_38, "X_L": X_L, "point_Y": "A", "p_dynY": p_GFT},
        alone=True,
    )


@given_or_computed
def h_GFT(g):
    """Film thickness in the test [um].

    ISO/TS 6336-22:2018, Annex A. Evidence: recalled.
    T_GFT [N*m], theta_oil_test [degC], nu_40 [mm^2/s], nu_100 [mm^2/s], rho_15 [kg/m^3],
    alpha_38 [m^2/N], p_GFT [N/mm^2]
    """
    if not g["micropitting_in_scope"]:
        return g.does_not_apply()
    T_GFT, K_v_GFT, theta_oil_test, nu_40, nu_100, rho_15, alpha_38, X_L, p_GFT = g.read(
        "T_GFT", "K_v_GFT", "theta_oil_test", "nu_40", "nu_100", "rho_15", "alpha_38", "X_L",
        "p_GFT"
    )
    return g.value_of(
        "h_Y",
        at={"micropitting": True, "z_1": 16.0, "z_2": 24.0, "m_n": 4.5, "x_1": 0.1817, "x_2": 0.1715, "a": 91.5, "b": 14.0, "d_a_1": 82.45, "d_a_2": 118.35, "material": "Eh", "Ra": 0.5, "n_1": 2250.0, "T_1": T_GFT, "K_v": K_v_GFT, "K_Hbeta": 1.10, "K_Halpha": 1.0, "lubrication": "spray", "theta_oil": theta_oil_test, "nu_40": nu_40, "nu_100": nu_100, "rho_15": rho_15, "alpha_38": alpha_38, "X_L": X_L, "point_Y": "A", "p_dynY": p_GFT},
        alone=True,
    )


@given_or_computed
def W_W(g):
    """Material factor [1].

    ISO/TS 6336-22:2018, Annex A. Evidence: secondary.
    """
    if not g["micropitting_in_scope"]:
        return g.does_not_apply()
    with g.checking():
        g.require(
            lambda: not (850.00000085 < g["HV"] < 858.5),
            when=lambda: g["material_class"] in {"NT", "NV(nitr)"} and g["has_hardness"],
            otherwise="near",
            quantity="W_W",
            message="where W_W jumps",
            clause="ISO/TS 6336-22:2018, Annex A",
            limit="",
            reads=(),
            jump=("HV", 850.0, "", "above"),
        )
    if g["material_class"] == "Eh":
        g.case(1)
        return 1.0
    if g["material_class"] in {"NT", "NV(nitr)"} and not g["has_hardness"]:
        g.case(2)
        with g.checking():
            g.require(
                lambda: False,
                otherwise="warning",
                quantity="W_W",
                message="The factor of nitrided flanks holds above 850 HV; enter their hardness, or W_W.",
                clause="ISO/TS 6336-22:2018, Annex A",
                limit="false",
                reads=(),
                jump=("", 0.0, "", ""),
            )
        return 1.5
    if g["material_class"] in {"NT", "NV(nitr)"} and g["HV"] > 850.0:
        g.case(3)
        return 1.5
    if g["material_class"] in {"NT", "NV(nitr)"}:
        g.case(4)
        with g.checking():
            g.require(
                lambda: g["HV"] > 850.0,
                otherwise="warning",
                quantity="W_W",
                message="There is no material factor for so soft a nitrided flank; that of case hardened steel is used.",
                clause="ISO/TS 6336-22:2018, Annex A",
                limit="HV > 850",
                reads=("HV",),
                jump=("", 0.0, "", ""),
            )
        return 1.0
    if g["material_class"] == "IF":
        g.case(5)
        return 0.65
    if g["material_class"] == "V":
        g.case(6)
        return 0.5
    g.case(7)
    return g.must_be_given("W_W")


def bounds__W_W(g):
    return g["W_W"] > 0.0


@given_or_computed
def W_W_pair(g):
    """Material factor of the pair [1].

    ISO/TS 6336-22:2018, Annex A. Evidence: interpretation.
    Of two materials, the one that needs the thicker film decides.
    """
    if not g["micropitting_in_scope"]:
        return g.does_not_apply()
    W_W_1, W_W_2 = g.read("W_W_1", "W_W_2")
    return max(W_W_1, W_W_2)


@given_or_computed
def lambda_GFP(g):
    """Permissible specific film thickness [1].

    ISO/TS 6336-22:2018, Annex A, Formula (A.1). Evidence: secondary.
    """
    if not g["micropitting_in_scope"]:
        return g.does_not_apply()
    W_W_pair, lambda_GFT = g.read("W_W_pair", "lambda_GFT")
    return 1.4 * W_W_pair * lambda_GFT


@given_or_computed
def S_lambda(g):
    """Safety factor, micropitting [1].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (1). Evidence: secondary.
    """
    if not g["micropitting_in_scope"]:
        return g.does_not_apply()
    lambda_GF, lambda_GFP = g.read("lambda_GF", "lambda_GFP")
    return lambda_GF / lambda_GFP


def bounds__S_lambda(g):
    return g["S_lambda"] >= 0.0


@given_or_computed
def A_FF_limit(g):
    """Permitted material exposure [1]."""
    if not g["flank_fracture"]:
        return g.does_not_apply()
    return g.must_be_given("A_FF_limit")


@given_or_computed
def R_m_core(g):
    """Tensile strength of the core [N/mm^2]."""
    if not g["flank_fracture"]:
        return g.does_not_apply()
    return g.must_be_given("R_m_core")


@given_or_computed
def fracture_in_scope(g):
    """Method B for flank fracture covers this gear.

    ISO/TS 6336-4:2019, 1. Evidence: secondary.
    R_m_core [N/mm^2]
    """
    if not g["flank_fracture"]:
        return g.does_not_apply()
    with g.checking():
        g.require(
            lambda: g["z_2"] > 0.0,
            otherwise="warning",
            quantity="fracture_in_scope",
            message="Flank fracture is not rated, as the method covers external pairs only.",
            clause="ISO/TS 6336-4:2019, 1",
            limit="z_2 > 0",
            reads=("z_2",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["epsilon_alpha"] <= 2.0,
            otherwise="warning",
            quantity="fracture_in_scope",
            message="Flank fracture is not rated at this contact ratio.",
            clause="ISO/TS 6336-4:2019, clause unconfirmed",
            limit="epsilon_alpha <= 2",
            reads=("epsilon_alpha",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["material"] == "Eh",
            otherwise="warning",
            quantity="fracture_in_scope",
            message="Flank fracture is not rated, as the method covers case hardened gears only.",
            clause="ISO/TS 6336-4:2019, 1",
            limit="material is Eh",
            reads=("material",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["R_m_core"] >= 800.0,
            otherwise="warning",
            quantity="fracture_in_scope",
            message="Flank fracture is not rated, as the material factor has no formula for this core.",
            clause="ISO/TS 6336-4:2019, clause unconfirmed, Formula (73), (74)",
            limit="R_m_core >= 800",
            reads=("R_m_core",),
            jump=("", 0.0, "", ""),
        )
    return g["z_2"] > 0.0 and g["epsilon_alpha"] <= 2.0 and g["material"] == "Eh" and g["R_m_core"] >= 800.0


@given_or_computed
def hardness_profile(g):
    """Course of the hardness over depth."""
    if not g["fracture_in_scope"]:
        return g.does_not_apply()
    return g.default("Lang")


@given_or_computed
def y_HVmax(g):
    """Depth of the greatest hardness [mm]."""
    if not g["fracture_in_scope"]:
        return g.does_not_apply()
    return g.default(0.0)


def HV_core(g):
    """Core hardness, Vickers [1].

    ISO 18265, clause unconfirmed. Evidence: secondary.
    """
    if g.is_given:
        HV_core = g.entered()
    else:
        if not g["fracture_in_scope"]:
            return g.does_not_apply()
        if g.given("HRC_core"):
            g.case(1)
            HRC_core = g["HRC_core"]
            HV_core = rockwell_to_vickers["vickers"](HRC_core)
        else:
            g.case(2)
            return g.must_be_given("HV_core", "HRC_core")
    with g.checking(HV_core):
        g.require(
            lambda: g["HV_core"] < 550.0 < g["HV"],
            otherwise="error",
            quantity="HV_core",
            message="The hardening depth is that at 550 HV, so the surface must be harder and the core softer.",
            clause="ISO/TS 6336-4:2019, 7.4",
            limit="HV_core < 550 < HV",
            reads=("HV_core", "HV"),
            jump=("", 0.0, "", ""),
        )
    return HV_core


@given_or_computed
def k_HV(g):
    """Curvature of the hardness in the case [1/mm^2].

    ISO/TS 6336-4:2019, 7.4, Formula (80) to (93). Evidence: secondary.
    CHD [mm], y_HVmax [mm]
    """
    if not (g["fracture_in_scope"] and g["hardness_profile"] == "Thomas"):
        return g.does_not_apply()
    with g.checking():
        g.require(
            lambda: g["y_HVmax"] < g["CHD"] / 2.0,
            otherwise="error",
            quantity="k_HV",
            message="No profile of this form has its peak so deep.",
            clause="ISO/TS 6336-4:2019, 7.4, Formula (80) to (93)",
            limit="y_HVmax < CHD/2",
            reads=("y_HVmax", "CHD"),
            jump=("", 0.0, "", ""),
        )
    HV, CHD, y_HVmax = g.read("HV", "CHD", "y_HVmax")
    return (550.0 - HV) / (CHD**2.0 - 2.0 * y_HVmax * CHD)


@given_or_computed
def y_core(g):
    """Depth at which the core hardness is reached [mm].

    ISO/TS 6336-4:2019, 7.4, Formula (80) to (93). Evidence: secondary.
    CHD [mm], k_HV [1/mm^2], y_HVmax [mm]
    """
    if not g["fracture_in_scope"]:
        return g.does_not_apply()
    CHD, HV_core, k_HV, y_HVmax = g.read("CHD", "HV_core", "k_HV", "y_HVmax")
    return CHD + (HV_core - 550.0) / (k_HV * (CHD - y_HVmax))


@given_or_computed
def HV_peak(g):
    """Greatest hardness [1].

    ISO/TS 6336-4:2019, 7.4. Evidence: secondary.
    CHD [mm], k_HV [1/mm^2], y_HVmax [mm], y_core [mm]
    """
    if not g["fracture_in_scope"]:
        return g.does_not_apply()
    if g["hardness_profile"] == "Lang":
        g.case(1)
        with g.checking():
            g.require(
                lambda: fabs(lang_hardness(g["CHD"], g["HV_core"], g["HV"], g["CHD"]) / 550.0 - 1.0) <= 0.05,
                otherwise="warning",
                quantity="HV_peak",
                message="With these hardnesses Lang's profile misses 550 HV at the hardening depth; prefer Thomas.",
                clause="ISO/TS 6336-4:2019, 7.4",
                limit="Lang's hardness at CHD is within 5 % of 550 HV",
                reads=("HV_core", "HV", "CHD"),
                jump=("", 0.0, "", ""),
            )
        HV = g["HV"]
        return HV
    if g["hardness_profile"] == "Thomas":
        g.case(2)
        CHD, HV, k_HV, y_HVmax, y_core, HV_core = g.read(
            "CHD", "HV", "k_HV", "y_HVmax", "y_core", "HV_core"
        )
        return thomas_hardness(y_HVmax, CHD, HV, k_HV, y_HVmax, y_core, HV_core)
    return no_case()


@given_or_computed
def sigma_RSmax(g):
    """Greatest compressive residual stress [N/mm^2].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (70). Evidence: secondary.
    Formulae (63) and (64) have their extreme 300 HV above the core.
    """
    if not g["fracture_in_scope"]:
        return g.does_not_apply()
    HV_peak, HV_core = g.read("HV_peak", "HV_core")
    return 1.25 * min(HV_peak - HV_core, 300.0)


@given_or_computed
def d_BD(g):
    """Diameter midway between B and D [mm].

    ISO/TS 6336-4:2019, clause unconfirmed. Evidence: secondary.
    rho_Nf [mm], g_B [mm], d_b [mm], g_D [mm]
    """
    if not g["fracture_in_scope"]:
        return g.does_not_apply()
    rho_Nf, g_B, d_b, g_D = g.read("rho_Nf", "g_B", "d_b", "g_D")
    return (diameter_at(rho_Nf + g_B, d_b) + diameter_at(rho_Nf + g_D, d_b)) / 2.0


@given_or_computed
def s_tBD(g):
    """Transverse chordal thickness there, nominal [mm].

    ISO/TS 6336-4:2019, clause unconfirmed. Evidence: secondary.
    d_BD [mm], alpha_n [rad], alpha_t [rad], d_b [mm]
    """
    if not g["fracture_in_scope"]:
        return g.does_not_apply()
    d_BD, x, alpha_n, z, alpha_t, d_b = g.read("d_BD", "x", "alpha_n", "z", "alpha_t", "d_b")
    return d_BD * sin((pi / 2.0 + 2.0 * x * tan(alpha_n)) / z + inv(alpha_t) - inv(acos(d_b / d_BD)))


@given_or_computed
def K_800(g):
    """Material factor at a tensile strength of 800 N/mm² [1].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (73). Evidence: secondary.
    s_tBD [mm]
    """
    if not g["fracture_in_scope"]:
        return g.does_not_apply()
    s_tBD = g["s_tBD"]
    return 0.70 + 0.01 * (40.0 - clamp(s_tBD, 10.0, 40.0))


@given_or_computed
def K_900(g):
    """Material factor from a tensile strength of 900 N/mm² [1].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (74). Evidence: secondary.
    s_tBD [mm]
    """
    if not g["fracture_in_scope"]:
        return g.does_not_apply()
    s_tBD = g["s_tBD"]
    return 0.90 + 0.0077 * (40.0 - clamp(s_tBD, 10.0, 40.0))


@given_or_computed
def K_material(g):
    """Material factor [1].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (73), (74). Evidence: secondary.
    R_m_core [N/mm^2]
    """
    if not g["fracture_in_scope"]:
        return g.does_not_apply()
    with g.checking():
        g.require(
            lambda: g["material_quality"] != "ML",
            otherwise="warning",
            quantity="K_material",
            message="The strength below the flank is that of quality MQ.",
            clause="ISO/TS 6336-4:2019, clause unconfirmed, Formula (73), (74)",
            limit="material_quality is not ML",
            reads=("material_quality",),
            jump=("", 0.0, "", ""),
        )
    if g["R_m_core"] < 900.0:
        g.case(1)
        K_800, K_900, R_m_core = g.read("K_800", "K_900", "R_m_core")
        return K_800 + (K_900 - K_800) * (R_m_core - 800.0) / 100.0
    if g["R_m_core"] >= 900.0:
        g.case(2)
        K_900 = g["K_900"]
        return K_900
    return no_case()


def bounds__K_material(g):
    return g["K_material"] > 0.0


@given_or_computed
def point_FF(g):
    """Point of the greatest exposure.

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (1), (2). Evidence: secondary.
    """
    if not g["fracture_in_scope"]:
        return g.does_not_apply()
    return g.reduce("maximises", "A_FF", along="point_FF")


def g_FF(g):
    """Place of this point [mm].

    ISO/TS 6336-4:2019, clause unconfirmed. Evidence: secondary.
    g_B [mm], g_C [mm], g_alpha [mm], g_D [mm]
    """
    if g.is_given:
        g_FF = g.entered()
    else:
        if not g["fracture_in_scope"]:
            return g.does_not_apply()
        g_B, g_C, g_alpha, g_D, point_FF = g.read("g_B", "g_C", "g_alpha", "g_D", "point_FF")
        g_FF = place_of(point_FF, g_B, g_C, g_alpha, g_D)
    with g.checking(g_FF):
        g.require(
            lambda: g["g_FF"] <= g["g_alpha"],
            otherwise="error",
            quantity="g_FF",
            message="This place is beyond the path of contact.",
            clause="ISO/TS 6336-4:2019, clause unconfirmed",
            limit="g_FF <= g_alpha",
            reads=("g_FF", "g_alpha"),
            jump=("", 0.0, "", ""),
        )
    return g_FF


def rho_FF(g):
    """Normal radius of relative curvature at this point [mm].

    ISO/TS 6336-4:2019, clause unconfirmed. Evidence: secondary.
    rho_Nf_1 [mm], rho_Na_2 [mm], g_T [mm], g_FF [mm], beta_b [rad]
    """
    if g.is_given:
        rho_FF = g.entered()
    else:
        if not g["fracture_in_scope"]:
            return g.does_not_apply()
        rho_Nf_1, rho_Na_2, g_T, g_FF, beta_b = g.read(
            "rho_Nf_1", "rho_Na_2", "g_T", "g_FF", "beta_b"
        )
        rho_FF = relative_curvature(g_FF, rho_Nf_1, rho_Na_2, g_T) / cos(beta_b)
    with g.checking(rho_FF):
        g.require(
            lambda: 5.0 <= g["rho_FF"] <= 150.0,
            otherwise="warning",
            quantity="rho_FF",
            message="The curvature is outside the range for which the method was validated.",
            clause="ISO/TS 6336-4:2019, 1",
            limit="5 <= rho_FF <= 150",
            reads=("rho_FF",),
            kind="outside",
            jump=("", 0.0, "", ""),
        )
    return rho_FF


@given_or_computed
def X_CP(g):
    """Load sharing factor [1].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (27) to (60). Evidence: secondary.
    g_B [mm], g_D [mm], g_alpha [mm], g_but [mm], g_FF [mm]
    """
    if not g["fracture_in_scope"]:
        return g.does_not_apply()
    epsilon_beta, adequate_relief_1, adequate_relief_2, g_B, g_D, g_alpha, g_but, epsilon_alpha, X_relief, g_FF, X_end = g.read(
        "epsilon_beta", "adequate_relief_1", "adequate_relief_2", "g_B", "g_D", "g_alpha", "g_but",
        "epsilon_alpha", "X_relief", "g_FF", "X_end"
    )
    return load_share(g_FF, X_end, epsilon_beta, adequate_relief_1, adequate_relief_2, g_B, g_D, g_alpha, g_but, epsilon_alpha, X_relief)


def p_HFF(g):
    """Nominal Hertzian pressure [N/mm^2].

    ISO/TS 6336-4:2019, clause unconfirmed. Evidence: secondary.
    E_r [N/mm^2], F_t [N], b_eff [mm], alpha_t [rad], rho_FF [mm]
    """
    if g.is_given:
        p_HFF = g.entered()
    else:
        if not g["fracture_in_scope"]:
            return g.does_not_apply()
        E_r, F_t, b_eff, alpha_t, X_CP, rho_FF = g.read(
            "E_r", "F_t", "b_eff", "alpha_t", "X_CP", "rho_FF"
        )
        p_HFF = nominal_pressure(X_CP, rho_FF, E_r, F_t, b_eff, alpha_t)
    with g.checking(p_HFF):
        g.require(
            lambda: 500.0 <= g["p_HFF"] <= 3000.0,
            otherwise="warning",
            quantity="p_HFF",
            message="The pressure is outside the range for which the method was validated.",
            clause="ISO/TS 6336-4:2019, 1",
            limit="500 <= p_HFF <= 3000",
            reads=("p_HFF",),
            kind="outside",
            jump=("", 0.0, "", ""),
        )
    return p_HFF


@given_or_computed
def p_dynFF(g):
    """Hertzian pressure with the load factors [N/mm^2].

    ISO/TS 6336-4:2019, clause unconfirmed. Evidence: secondary.
    p_HFF [N/mm^2]
    """
    if not g["fracture_in_scope"]:
        return g.does_not_apply()
    K_A, K_gamma, K_v, K_Halpha, K_Hbeta, p_HFF = g.read(
        "K_A", "K_gamma", "K_v", "K_Halpha", "K_Hbeta", "p_HFF"
    )
    return dynamic_pressure(p_HFF, K_A, K_gamma, K_v, K_Halpha, K_Hbeta)


@given_or_computed
def b_H(g):
    """Half width of the contact [mm].

    ISO 6336-1 (2019), 10.4, Formula (103). Evidence: secondary.
    A point that carries no load is passed over.
    rho_FF [mm], p_dynFF [N/mm^2], E_r [N/mm^2]
    """
    if not (g["fracture_in_scope"] and g["p_dynFF"] > 0.0):
        return g.does_not_apply()
    rho_FF, p_dynFF, E_r = g.read("rho_FF", "p_dynFF", "E_r")
    return 4.0 * rho_FF * p_dynFF / E_r


@given_or_computed
def y_end(g):
    """Depth to which the search goes [mm].

    ISO/TS 6336-4:2019, clause unconfirmed. Evidence: interpretation.
    The search ends at the middle of the tooth, since the term of Formula (67) grows with depth
    without limit.
    b_H [mm], s_tBD [mm]
    """
    if not g["fracture_in_scope"]:
        return g.does_not_apply()
    b_H, s_tBD = g.read("b_H", "s_tBD")
    return max(2.0 * b_H, s_tBD / 2.0)


def y_FF(g):
    """Depth below the flank [mm].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (1), (2). Evidence: secondary.
    b_H [mm], y_end [mm], CHD [mm]
    """
    if g.is_given:
        y_FF = g.entered()
    else:
        if not g["fracture_in_scope"]:
            return g.does_not_apply()
        b_H, y_end, CHD = g.read("b_H", "y_end", "CHD")
        y_FF = g.reduce(
            "maximises",
            "A_FF",
            along="y_FF",
            between=[b_H, y_end],
            through=[CHD / 2.0, CHD, 1.5 * CHD, 2.0 * CHD, 2.5 * CHD, 3.0 * CHD, 4.0 * CHD],
            steps=24,
        )
    with g.checking(y_FF):
        g.require(
            lambda: g["y_FF"] < g["y_end"],
            when=lambda: not g.given("y_FF"),
            otherwise="warning",
            quantity="y_FF",
            message="The exposure is greatest where the search ends. It rises there by the term of Formula (67), which no published case checks.",
            clause="ISO/TS 6336-4:2019, clause unconfirmed, Formula (1), (2)",
            limit="y_FF < y_end",
            reads=("y_FF", "y_end"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["y_FF"] > 1.001 * g["b_H"],
            when=lambda: not g.given("y_FF"),
            otherwise="note",
            quantity="y_FF",
            message="The exposure is greatest at the depth b_H, where the search starts. It may be higher nearer the surface, which the method leaves out and some programs include.",
            clause="ISO/TS 6336-4:2019, clause unconfirmed, Formula (1), (2)",
            limit="y_FF > b_H",
            reads=("y_FF", "b_H"),
            jump=("", 0.0, "", ""),
        )
    return y_FF


@given_or_computed
def HV_y(g):
    """Hardness at this depth [1].

    ISO/TS 6336-4:2019, 7.4. Evidence: secondary.
    CHD [mm], y_FF [mm], k_HV [1/mm^2], y_HVmax [mm], y_core [mm]
    """
    if not g["fracture_in_scope"]:
        return g.does_not_apply()
    if g["hardness_profile"] == "Lang":
        g.case(1)  # Formula (75) to (79)
        HV_core, HV, CHD, y_FF = g.read("HV_core", "HV", "CHD", "y_FF")
        return lang_hardness(y_FF, HV_core, HV, CHD)
    if g["hardness_profile"] == "Thomas":
        g.case(2)  # Formula (80) to (93)
        CHD, HV, k_HV, y_HVmax, y_core, HV_core, y_FF = g.read(
            "CHD", "HV", "k_HV", "y_HVmax", "y_core", "HV_core", "y_FF"
        )
        return thomas_hardness(y_FF, CHD, HV, k_HV, y_HVmax, y_core, HV_core)
    return no_case()


@given_or_computed
def sigma_RS(g):
    """Residual stress at this depth [N/mm^2].

    ISO/TS 6336-4:2019, 6.3. Evidence: secondary.
    Tension in the core and shot peening are left out.
    """
    if not g["fracture_in_scope"]:
        return g.does_not_apply()
    if g["HV_y"] - g["HV_core"] <= 300.0:
        g.case(1)  # Formula (63)
        HV_y, HV_core = g.read("HV_y", "HV_core")
        return -1.25 * (HV_y - HV_core)
    if g["HV_y"] - g["HV_core"] > 300.0:
        g.case(2)  # Formula (64)
        HV_y, HV_core = g.read("HV_y", "HV_core")
        return 0.2857 * (HV_y - HV_core) - 460.0
    return no_case()


@given_or_computed
def tau_L(g):
    """Equivalent shear stress from the load [N/mm^2].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (7), (A.1). Evidence: secondary.
    p_dynFF [N/mm^2], y_FF [mm], b_H [mm]
    """
    if not g["fracture_in_scope"]:
        return g.does_not_apply()
    p_dynFF, y_FF, b_H = g.read("p_dynFF", "y_FF", "b_H")
    return p_dynFF * (0.149 + y_FF / b_H * (1.0 - y_FF / b_H / sqrt(1.0 + (y_FF / b_H)**2.0))) / (0.4 * y_FF / b_H + 1.54)


@given_or_computed
def tau_RS(g):
    """Equivalent shear stress from the residual stress [N/mm^2].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (61). Evidence: secondary.
    sigma_RS [N/mm^2]
    """
    if not g["fracture_in_scope"]:
        return g.does_not_apply()
    sigma_RS = g["sigma_RS"]
    return sqrt(2.0 / 15.0) * fabs(sigma_RS)


@given_or_computed
def K_p(g):
    """Pressure factor [1].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (68). Evidence: secondary.
    p_dynFF [N/mm^2], sigma_RSmax [N/mm^2]
    """
    if not g["fracture_in_scope"]:
        return g.does_not_apply()
    p_dynFF, sigma_RSmax = g.read("p_dynFF", "sigma_RSmax")
    return 1.98 * tanh(0.07 * (p_dynFF / sigma_RSmax)**2.385) - 0.98


@given_or_computed
def K_CHD(g):
    """Hardening depth factor [1].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (69). Evidence: secondary.
    CHD [mm]
    """
    if not g["fracture_in_scope"]:
        return g.does_not_apply()
    with g.checking():
        g.require(
            lambda: 0.3 <= g["CHD"] <= 4.5,
            otherwise="warning",
            quantity="CHD",
            message="The hardening depth is outside the range for which the method was validated.",
            clause="ISO/TS 6336-4:2019, 1",
            limit="0.3 <= CHD <= 4.5",
            reads=("CHD",),
            kind="outside",
            jump=("", 0.0, "", ""),
        )
    CHD = g["CHD"]
    return 11.25 * exp(-5.151 * CHD) + 0.115 * exp(-1.834 * CHD)


@given_or_computed
def K_1FF(g):
    """First adjustment factor [1].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (66). Evidence: secondary.
    y_FF [mm]
    """
    if not g["fracture_in_scope"]:
        return g.does_not_apply()
    K_p, K_CHD, y_FF = g.read("K_p", "K_CHD", "y_FF")
    return K_p + (1.0 - K_p) * tanh(K_CHD * y_FF**4.58)


@given_or_computed
def K_2FF(g):
    """Second adjustment term [N/mm^2].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (67). Evidence: secondary.
    It is next to nothing in the published case, which therefore does not check it. It matters
    below a radius of 20 mm.
    rho_FF [mm], CHD [mm], y_FF [mm], sigma_RSmax [N/mm^2], p_dynFF [N/mm^2]
    """
    if not g["fracture_in_scope"]:
        return g.does_not_apply()
    rho_FF, CHD, y_FF, sigma_RSmax, p_dynFF = g.read(
        "rho_FF", "CHD", "y_FF", "sigma_RSmax", "p_dynFF"
    )
    return (1.0 - tanh(0.1 * (rho_FF - 10.0))) * CHD**2.0 / 16.0 * y_FF * sigma_RSmax / 10.0 * (1.0 + tanh(4.0 - p_dynFF / 5000.0))


@given_or_computed
def Delta_tau(g):
    """Influence of the residual stress on the equivalent stress [N/mm^2].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (65). Evidence: secondary.
    sigma_RS [N/mm^2], y_FF [mm], K_2FF [N/mm^2]
    """
    if not g["fracture_in_scope"]:
        return g.does_not_apply()
    K_1FF, sigma_RS, y_FF, K_2FF = g.read("K_1FF", "sigma_RS", "y_FF", "K_2FF")
    return 0.32 * K_1FF * fabs(sigma_RS) * tanh(9.0 * y_FF**1.1) - K_2FF


@given_or_computed
def tau_eff(g):
    """Equivalent shear stress [N/mm^2].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (6). Evidence: secondary.
    tau_L [N/mm^2], Delta_tau [N/mm^2], tau_RS [N/mm^2]
    """
    if not g["fracture_in_scope"]:
        return g.does_not_apply()
    tau_L, Delta_tau, tau_RS = g.read("tau_L", "Delta_tau", "tau_RS")
    return max(0.0, tau_L - Delta_tau - tau_RS)


@given_or_computed
def tau_per(g):
    """Shear strength at this depth [N/mm^2].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (71), (72). Evidence: secondary.
    """
    if not g["fracture_in_scope"]:
        return g.does_not_apply()
    K_material, HV_y = g.read("K_material", "HV_y")
    return 0.4 * K_material * HV_y


@given_or_computed
def A_FF(g):
    """Material exposure [1].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (4). Evidence: secondary.
    tau_eff [N/mm^2], tau_per [N/mm^2]
    """
    if not g["fracture_in_scope"]:
        return g.does_not_apply()
    tau_eff, tau_per = g.read("tau_eff", "tau_per")
    return tau_eff / tau_per + 0.04


@given_or_computed
def A_FF_max(g):
    """Greatest material exposure [1].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (1), (2). Evidence: secondary.
    """
    if not g["fracture_in_scope"]:
        return g.does_not_apply()
    A_FF = g["A_FF"]
    return A_FF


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


def check__working_pressure_angle_in_scope(g):
    with g.checking():
        g.require(
            lambda: 15.0 * deg <= g["alpha_wn"] <= 25.0 * deg,
            when=lambda: not (14.99 * deg < g["alpha_wn"] < 25.01 * deg),
            otherwise="warning",
            quantity="alpha_wn",
            message="The methods are not validated at this working pressure angle; confirm the result by experience.",
            clause="ISO 6336-1:2019, 1",
            limit="15° <= alpha_wn <= 25°",
            reads=("alpha_wn",),
            kind="outside",
            jump=("", 0.0, "", ""),
        )


def check__wear_is_not_rated(g):
    with g.checking():
        g.require(
            lambda: g["v"] >= 1.0,
            when=lambda: not (g.given("K_v") and g.given("N_L_1")),
            otherwise="note",
            quantity="v",
            message="At so low a pitch line velocity, wear often limits the load, which the standard leaves out.",
            clause="ISO 6336-1:2019, 1",
            limit="v >= 1",
            reads=("v",),
            jump=("", 0.0, "", ""),
        )


def check__further_terms_at_peak(g):
    with g.checking():
        g.require(
            lambda: not g["has_further_terms"],
            when=lambda: g.given("T_peak") and not (g.given("K_Hbeta") or g.given("K_Hbeta_peak")) and g["K_Hbeta_method"] == "c",
            otherwise="warning",
            quantity="K_Hbeta_peak",
            message="The misalignment from the wheel's shaft, the housing and the bearings is kept at the peak torque, though a deflection grows with the load; enter K_Hbeta_peak.",
            clause="ISO 6336-1:2019, 7.5",
            limit="has_further_terms is false",
            reads=("has_further_terms",),
            jump=("", 0.0, "", ""),
        )


def check__peak_is_asked_for(g):
    with g.checking():
        g.require(
            lambda: not (g.given("T_peak_pinion") or g.given("T_peak_wheel") or g.given("F_t_peak")),
            when=lambda: not g.given("T_peak"),
            otherwise="warning",
            quantity="T_peak",
            message="A peak load is entered under the name of a result, and is not rated. Enter it as T_peak.",
            clause="ISO 6336-1:2019, 4.2.4",
            limit="not (T_peak_pinion is given or T_peak_wheel is given or F_t_peak is given)",
            reads=(),
            jump=("", 0.0, "", ""),
        )


def check__case_is_deep_enough(g):
    with g.checking():
        g.require(
            lambda: g["CHD"] >= 0.995 * g["CHD_rec"],
            when=lambda: g.given("CHD") and g["material"] == "Eh",
            otherwise="warning",
            quantity="CHD",
            message="The case is thinner than recommended, so the stress limits may not be reached.",
            clause="ISO 6336-5:2016, 5.6.2",
            limit="CHD >= CHD_rec",
            reads=("CHD", "CHD_rec"),
            jump=("", 0.0, "", ""),
        )


def check__case_is_not_too_deep(g):
    with g.checking():
        g.require(
            lambda: g["CHD"] <= g["CHD_max"],
            when=lambda: g.given("CHD") and g["material"] == "Eh",
            otherwise="warning",
            quantity="CHD",
            message="The case is deeper than recommended for this module.",
            clause="ISO 6336-5:2016, 5.6.2",
            limit="CHD <= CHD_max",
            reads=("CHD", "CHD_max"),
            jump=("", 0.0, "", ""),
        )


def check__modes_need_a_wheel(g):
    with g.checking():
        g.require(
            lambda: not (g["scuffing_integral"] or g["scuffing_flash"] or g["micropitting"] or g["flank_fracture"]),
            when=lambda: g.given("rack_2"),
            otherwise="error",
            quantity="z",
            message="Scuffing, micropitting and flank fracture are not rated for a rack; ask for none of them.",
            clause="ISO/TS 6336-4, -20, -21 and -22, clause unconfirmed",
            limit="",
            reads=("scuffing_integral", "scuffing_flash", "micropitting", "flank_fracture"),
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


def if_given__arrangement_against_offset(g):
    with g.checking():
        g.require(
            lambda: g["entered"] == "c" and g["is_overhung_1"] or g["entered"] != "c" and not g["is_overhung_1"],
            when=lambda: g["K_Hbeta_method"] == "annex_e" and not g.given("K_Hbeta") and g["entered"] in {"a", "b", "c"},
            otherwise="warning",
            quantity="",
            message="Annex E goes by pinion_offset alone, which counts from mid-span. It rates the pinion as overhung only if that is more than half of bearing_span.",
            clause="",
            limit="(entered is c and is_overhung_1 is true) or (entered is not c and is_overhung_1 is false)",
            reads=("entered", "is_overhung_1"),
            jump=("", 0.0, "", ""),
        )


def if_given__arrangement_with_second_gear(g):
    with g.checking():
        g.require(
            lambda: g["entered"] in {"a", "b", "c"},
            when=lambda: g["K_Hbeta_method"] == "annex_e" and not g.given("K_Hbeta"),
            otherwise="warning",
            quantity="",
            message="That shaft carries another gear, whose load is left out of Annex E here. Add the slope that it causes to C_Hbeta, and leave out shaft_arrangement.",
            clause="",
            limit="entered is a, b or c",
            reads=("entered",),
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


def if_given__flank_roughness(g):
    with g.checking():
        g.require(
            lambda: 3.75 * g["Ra_flank"] <= g["entered"] <= 10.5 * g["Ra_flank"],
            when=lambda: g.given("Ra_flank"),
            otherwise="warning",
            quantity="",
            message="It contradicts Ra_flank = {Ra_flank}; Rz is about 4 to 10 times Ra.",
            clause="",
            limit="3.75*Ra_flank <= entered <= 10.5*Ra_flank",
            reads=("Ra_flank", "entered"),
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


def if_given__contact_limit(g):
    with g.checking():
        g.require(
            lambda: g["entered"] <= 1850.0 and g["entered"] <= 1.15 * highest_limits["contact"](g["material"]) and g["entered"] <= 1.3 * g["own"],
            otherwise="warning",
            quantity="",
            message="That is far above what the standard gives for such a material, so it needs tests behind it.",
            clause="",
            limit="entered <= 1850 and entered <= 1.15*highest limits contact(material) and entered <= 1.3*own",
            reads=("entered", "material", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__bending_limit(g):
    with g.checking():
        g.require(
            lambda: g["entered"] <= 700.0 and g["entered"] <= 1.35 * highest_limits["bending"](g["material"]) and g["entered"] <= 1.42 * g["own"],
            otherwise="warning",
            quantity="",
            message="That is far above what the standard gives for such a material, so it needs tests behind it. A data sheet may quote sigma_FE, which is twice sigma_Flim.",
            clause="",
            limit="entered <= 700 and entered <= 1.35*highest limits bending(material) and entered <= 1.42*own",
            reads=("entered", "material", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__unnotched_bending_limit(g):
    with g.checking():
        g.require(
            lambda: g["entered"] <= 1400.0 and g["entered"] <= 2.7 * highest_limits["bending"](g["material"]) and g["entered"] <= 1.42 * g["own"],
            when=lambda: not g.given("sigma_Flim"),
            otherwise="warning",
            quantity="",
            message="That is far above what the standard gives for such a material, so it needs tests behind it.",
            clause="",
            limit="entered <= 1400 and entered <= 2.7*highest limits bending(material) and entered <= 1.42*own",
            reads=("entered", "material", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__stress_number_far_lower(g):
    with g.checking():
        g.require(
            lambda: g["entered"] >= 0.4 * g["own"],
            otherwise="warning",
            quantity="",
            message="That is on the safe side, but so far that it may be a slip.",
            clause="",
            limit="entered >= 0.4*own",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__both_bending_limits(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["own"]) <= 0.01 * g["own"],
            when=lambda: g.given("sigma_Flim"),
            otherwise="warning",
            quantity="",
            message="It contradicts sigma_Flim = {sigma_Flim}; enter one of them.",
            clause="",
            limit="|entered - own| <= 0.01*own",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__root_roughness(g):
    with g.checking():
        g.require(
            lambda: 3.75 * g["Ra_root"] <= g["entered"] <= 10.5 * g["Ra_root"],
            when=lambda: g.given("Ra_root"),
            otherwise="warning",
            quantity="",
            message="It contradicts Ra_root = {Ra_root}; Rz is about 4 to 10 times Ra.",
            clause="",
            limit="3.75*Ra_root <= entered <= 10.5*Ra_root",
            reads=("Ra_root", "entered"),
            jump=("", 0.0, "", ""),
        )


def if_given__viscosities_agree(g):
    with g.checking():
        g.require(
            lambda: 0.75 * g["own"] <= g["entered"] <= 1.15 * g["own"],
            when=lambda: g.given("nu_50") and 7.5 <= g["nu_50"] <= 300.0,
            otherwise="warning",
            quantity="",
            message="It contradicts nu_50 = {nu_50}, and the rating takes nu_40.",
            clause="",
            limit="0.75*own <= entered <= 1.15*own",
            reads=("own", "entered"),
            jump=("", 0.0, "", ""),
        )


def if_given__bearing_misalignment(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["own"]) <= 0.05 * fabs(g["own"]) + 0.5,
            when=lambda: g.given("delta_be1_1") or g.given("delta_be2_1") or g.given("delta_be1_2") or g.given("delta_be2_2"),
            otherwise="warning",
            quantity="",
            message="It contradicts the displacements of the bearings, and the rating takes f_be.",
            clause="",
            limit="|entered - own| <= 0.05*|own| + 0.5",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__beyond_failure(g):
    with g.checking():
        g.require(
            lambda: g["entered"] <= 1.0,
            otherwise="warning",
            quantity="",
            message="A limit above one passes gears that are expected to fail.",
            clause="",
            limit="entered <= 1",
            reads=("entered",),
            jump=("", 0.0, "", ""),
        )


def if_given__hides_resonance(g):
    with g.checking():
        g.require(
            lambda: g["speed_range"] != "resonance",
            otherwise="warning",
            quantity="",
            message="The pair runs in its main resonance range (N = {N}); avoid this speed.",
            clause="",
            limit="speed_range is not resonance",
            reads=("speed_range",),
            jump=("", 0.0, "", ""),
        )


def if_given__hides_wide_pinion(g):
    with g.checking():
        g.require(
            lambda: g["b_eff"] / g["d_1"] <= 2.0 or g["entered"] >= 1.5,
            otherwise="warning",
            quantity="",
            message="That is little for a face of {b_eff} on a pinion of {d_1}; it needs a detailed analysis.",
            clause="",
            limit="b_eff/d_1 <= 2 or entered >= 1.5",
            reads=("b_eff", "d_1", "entered"),
            jump=("", 0.0, "", ""),
        )


def if_given__hides_thin_rim(g):
    with g.checking():
        g.require(
            lambda: (g.given("rack") or g["z"] > 0.0) and g["s_R"] > 0.5 * g["h"] or not g.given("rack") and g["z"] < 0.0 and g["s_R"] > 1.75 * g["m_n"],
            when=lambda: g.given("s_R") or g.given("rack") and g.given("H_rack"),
            otherwise="warning",
            quantity="",
            message="The rim, {s_R}, is thinner than the standard covers.",
            clause="",
            limit="((rack is given or z > 0) and s_R > 0.5*h) or (rack is not given and z < 0 and s_R > 1.75*m_n)",
            reads=("z", "s_R", "h", "m_n"),
            kind="outside",
            jump=("", 0.0, "", ""),
        )


def if_given__hides_soft_flank(g):
    with g.checking():
        g.require(
            lambda: g["HV"] >= 440.0,
            when=lambda: g["has_hardness"] and g["material"] in {"Eh", "IF", "NT", "NV(nitr)"},
            otherwise="warning",
            quantity="",
            message="The flank, at {HV} HV, is too soft for a surface hardened gear.",
            clause="",
            limit="HV >= 440",
            reads=("HV",),
            jump=("", 0.0, "", ""),
        )


def if_given__viscosity_fits_oil(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["own"]) <= 0.11 * g["own"],
            when=lambda: g.given("oil"),
            otherwise="warning",
            quantity="",
            message="It lies outside the oil's grade, and the rating takes nu_40.",
            clause="",
            limit="|entered - own| <= 0.11*own",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__class_fits_accuracy(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["own"]) <= 1.0,
            when=lambda: g.given("accuracy"),
            otherwise="warning",
            quantity="",
            message="It contradicts the accuracy, {accuracy}, and the rating takes the entered class.",
            clause="",
            limit="|entered - own| <= 1",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )
