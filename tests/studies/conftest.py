import pytest

from support import write

# strength / load falls steadily, but for a dip from 40 to 60, and the standard ends at 500.
BEAM = """\
standard: Beam
inputs:
  load: {title: Load, unit: N, range: [above 0, 1e6]}
  hours: {title: Life, unit: h, range: [above 0, 1e8], default: 1000}
  strength: {title: Strength, unit: N, range: [1, 1e4], default: 100}
  dip: {title: Dip, unit: "1", range: [0.1, 1], default: 1}
  bolts: {title: Bolts, unit: "1", type: integer, range: [1, 40], default: 1}
  S_min: {title: Least safety, unit: "1", default: 1}
quantities:
  K:
    title: Factor
    clause: "1"
    cases:
      - {when: 40 < load < 60, is: dip}
      - {when: load <= 40 or load >= 60, is: 1}
    jumps: [{at: load == 40, note: The dip begins.}, {at: load == 60, note: The dip ends.}]
  S:
    title: Safety
    clause: "2"
    empirical: true
    is: bolts*K*strength/load*clamp(1000/hours, 0.5, 2)
    valid: [{require: load <= 500, otherwise: refuse, message: Too heavy.}]
results: [{quantity: S, minimum: S_min, mode: bending}]
load: [load]
life: hours
"""


@pytest.fixture(scope="session")
def beam(tmp_path_factory):
    """A user's own standard whose answers can be worked out by hand."""
    return write(tmp_path_factory.mktemp("beam") / "beam.yaml", BEAM)


@pytest.fixture
def beam_case(beam, tmp_path):
    """S = 100 N / load, at a load of 25 N."""
    return write(tmp_path / "beam-case.yaml", f"standard: {beam}\ninputs: {{load: 25}}\n")
