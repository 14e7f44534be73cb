"""A user's standard that is not about gears, with markup wherever a text can stand."""

from support import write

HOSTILE = r"Stage_1 & 50% #2 <script>alert(1)</script> \input{x} $x$"

_SPEC = """
standard: Beam 1
notice: For <b>teaching</b> only.
results: [{quantity: sigma, maximum: strength, mode: bending}]
inputs:
  F: {title: 'HOSTILE', symbol: '\\input{x}<script>$#', unit: N, range: [0, 1e6]}
  l: {title: Span, symbol: '\\bar{l}_{\\max}', unit: mm}
  W: {title: Section modulus, unit: mm^3, default: 2000}
  strength: {title: Strength, unit: N/mm^2, default: 235}
  support: {title: Support, words: [simple, 'a"b_$<script>'], default: 'a"b_$<script>'}
  fatigue: {title: Rate for fatigue, default: false}
functions:
  lever:
    title: Lever
    clause: "2"
    of: [span]
    cases:
      - {when: support == 'simple', is: span/4}
      - {when: otherwise, is: span/8, evidence: interpretation, note: Both ends count as clamped.}
quantities:
  M: {title: Moment, unit: N*mm, clause: "3", formula: "1", is: F*lever(l)}
  sigma: {title: Stress, unit: N/mm^2, clause: "4", formula: "2", is: M/W, bounds: sigma >= 0}
plots:
  stress: {title: 'HOSTILE', quantity: sigma, over: F, span: [0, 2*F], point: sigma, of_case: true}
  asked: {title: Fatigue, quantity: M, over: F, span: [0, 9], when: fatigue, of_case: true}
  moment: {title: Moment over span, quantity: M, over: l, span: [1, 9], with: {F: 8}}
"""


def beam_case(folder):
    write(folder / "beam.yaml", _SPEC.replace("HOSTILE", HOSTILE))
    case = f"title: '{HOSTILE}'\nstandard: beam.yaml\ninputs: {{F: 1000, l: 2000}}\n"
    return write(folder / "beam-case.yaml", case)
