"""A standard so small that its studies and reports take no time."""

ROD = """\
standard: Rod
inputs:
  load: {title: Load, unit: N, range: [1, 1000]}
  S_min: {title: Least safety, range: [1, 9], default: 1}
quantities:
  S: {title: Safety, clause: "1", empirical: true, is: 100/load}
results:
  - {quantity: S, minimum: S_min, mode: breaking}
load: [load]
"""
