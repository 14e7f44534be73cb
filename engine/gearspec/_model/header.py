"""What a standard says about the whole: its results, parts, shafts and report."""

from typing import Any, NamedTuple

from gearspec._model.design_space import Draw, Property
from gearspec._model.entries import GivenRule
from gearspec._model.expression import Expression
from gearspec._model.search import Search


class Result(NamedTuple):
    """A quantity that decides the verdict. Without a limit it is only reported."""

    quantity: str
    mode: str
    minimum: str = ""
    maximum: str = ""
    # The flag, or the number, that asks for this mode; empty if it is always rated.
    asked_by: str = ""
    # The power of result / limit that gives the reserve on load, by which modes are ranked.
    load_exponent: float = 1.0
    # A second name that must ask for it as well.
    and_by: str = ""

    def is_met(self, value: Any, limit: Any) -> Any:
        """Whether a value, or each of an array, is on the right side of its limit."""
        return value >= limit if self.minimum else value <= limit


class ReportLayout(NamedTuple):
    """What a report shows before its working."""

    # The names that say what was rated.
    first_page: tuple[str, ...] = ()
    # (heading, names).
    report_tables: tuple[tuple[str, tuple[str, ...]], ...] = ()
    # The rows that are left out unless the rating read them.
    if_used: tuple[str, ...] = ()
    # (entry, function or table; the condition under which its interpretation matters).
    acts_when: tuple[tuple[str, Expression], ...] = ()
    # (name, one of its words, what that stands for).
    in_words: tuple[tuple[str, str, str], ...] = ()


class Part(NamedTuple):
    """One use of the case's standard, such as a mesh of a planetary stage."""

    name: str
    title: str
    # The labels of the composite's members that are its own, in its order.
    members: tuple[str, ...] = ()
    reversed_when: Expression | None = None
    # (name in the part, name in the composite), unless the case itself gives it.
    given: tuple[tuple[str, str], ...] = ()
    # Those of `given` that a standard may lack, and those whose own formula is kept as NAME_own.
    optional: tuple[str, ...] = ()
    keeps: tuple[str, ...] = ()
    # What the case may not give to it.
    withholds: tuple[str, ...] = ()
    # (name in the composite, name in the part), if the standard has the latter.
    takes: tuple[tuple[str, str], ...] = ()


class Shaft(NamedTuple):
    name: str
    torque: str
    speed: str
    # The input that names this shaft when it stands still.
    held_by: str = ""
    # Its torque while the input that the header names as `peak` acts.
    peak: str = ""
    # The size of the gear on it, by which one gear is recognised in two stages.
    size: str = ""
    # Power enters here unless the case says otherwise, whichever shaft is the faster.
    drives: bool = False

    @property
    def roles(self) -> dict[str, str]:
        """Its nodes, under the names that the gearbox's spec has for them."""
        named = {"torque": self.torque, "speed": self.speed, "peak": self.peak, "size": self.size}
        return {role: node for role, node in named.items() if node}


class RowAxis(NamedTuple):
    """An axis whose places are the rows of a case's spectrum."""

    name: str
    # The spec that reads each row, and those of its quantities that become inputs here.
    read_by: str = ""
    takes: tuple[str, ...] = ()
    # Said of a result that has no aggregate of its own, so that its worst row counts.
    worst_row: str = ""
    # The part that has the rows with a load that do not count; its name is a column of `read_by`.
    apart: str = ""
    # The topics, or folders of them, whose values no row should change.
    constant: tuple[str, ...] = ()


class Band(NamedTuple):
    """How far a computed value may lie from an expected one."""

    absolute: float
    relative: float


class Header(NamedTuple):
    """What a standard's own file says about the whole."""

    name: str
    title: str = ""
    extends: str = ""
    aliases: tuple[str, ...] = ()
    # Shown with every result, such as "an estimate in the standard's form".
    notice: str = ""
    # What `per:` calls a member, and the label of each.
    member_name: str = ""
    members: tuple[str, ...] = ()
    results: tuple[Result, ...] = ()
    # (heading, names) of the one-screen summary.
    summary: tuple[tuple[str, tuple[str, ...]], ...] = ()
    # (role, names): the factors that play the same part in standards of different families.
    equivalents: tuple[tuple[str, tuple[str, ...]], ...] = ()
    # (heading, names) of the design data, which no result needs.
    design_data: tuple[tuple[str, tuple[str, ...]], ...] = ()
    # (heading, names): the inputs that the calculator's form shows first.
    form: tuple[tuple[str, tuple[str, ...]], ...] = ()
    report: ReportLayout = ReportLayout()
    # The quantity that is the power lost.
    loss: str = ""
    # How far a straight output moves in one turn of the fast shaft.
    travel: str = ""
    # The inputs that can state the speed, besides those of the shafts.
    speeds: tuple[str, ...] = ()
    # The inputs that state the load, of which a case gives one; the power; the required life.
    load: tuple[str, ...] = ()
    power: str = ""
    life: str = ""
    # The input that states a peak load, on the shaft whose torque is given.
    peak: str = ""
    # The flag that is true wherever the standard rates a part of a kind, unless the kind gives it.
    part_flag: str = ""
    agreement: Band | None = None
    # The commented case that `init` writes, relative to spec/.
    template: str = ""
    # The files of its drawings to scale, relative to spec/. Only a drawing reads them.
    drawings: tuple[str, ...] = ()
    # Of a user's spec: its names that no newer shipped formula may take for its own.
    own_names: tuple[str, ...] = ()
    # (name, its name here): the shipped items that gave way to those.
    set_apart: tuple[tuple[str, str], ...] = ()
    # (name, the entry with its oldest formula): the quantities that use `inherited()`.
    inherits: tuple[tuple[str, str], ...] = ()
    # Used where a case names no standard.
    is_default: bool = False
    # Only there to be extended, so it is not listed.
    is_base: bool = False
    # The `kind` of case that it serves, or "spectrum".
    kind: str = ""
    # How random designs are drawn, and what must hold for them.
    designs: tuple[Draw, ...] = ()
    properties: tuple[Property, ...] = ()
    # Of a stage or a spectrum: what it has rated by the case's standard.
    parts: tuple[Part, ...] = ()
    # Where power enters and leaves, from the fastest shaft to the slowest.
    shafts: tuple[Shaft, ...] = ()
    row_axis: RowAxis | None = None
    # Of a sizing spec.
    search: Search | None = None
    given_rules: tuple[GivenRule, ...] = ()
