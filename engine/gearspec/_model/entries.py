"""The entries of a spec, as read and checked. docs/spec-language.md describes each field."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from gearspec._model.expression import Expression, Value

EVIDENCE = ("text", "secondary", "recalled", "interpretation")
# A user's own standard need not mark its evidence.
UNSTATED = "unstated"
UNCONFIRMED = "unconfirmed"
DEGREES = "deg"
# Starts the name of the check that warns of a misspelt name in a user's spec.
NEAR_MISS = "near_miss__"


class Place(NamedTuple):
    file: str = ""
    line: int = 0

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


class Citation(NamedTuple):
    """An empty clause means that the number could not be confirmed."""

    document: str = ""
    clause: str = ""
    formula: str = ""
    table: str = ""
    evidence: str = UNSTATED
    note: str = ""

    def __str__(self) -> str:
        parts = [self.document, self.clause or ("clause unconfirmed" if self.document else "")]
        if self.formula:
            parts.append(
                f"Formula {self.numbers}" if self.numbers else "formula number unconfirmed"
            )
        if self.table:
            parts.append(f"Table {self.table}")
        return ", ".join(filter(None, parts))

    @property
    def numbers(self) -> str:
        """The formula numbers as printed: "(16)", "(41) to (44)", "(15), (18)"."""
        spans = [
            span.split(" to ") for span in self.formula.split(", ") if span not in ("", UNCONFIRMED)
        ]
        return ", ".join(" to ".join(f"({number})" for number in span) for span in spans)


class Range(NamedTuple):
    """In the unit that people read, so degrees for an angle."""

    low: float
    high: float
    low_excluded: bool = False

    def __str__(self) -> str:
        if self.low_excluded:
            return f"above {self.low:g}, up to {self.high:g}"
        return f"{self.low:g} to {self.high:g}"

    def holds(self, value: float) -> bool:
        return (self.low < value if self.low_excluded else self.low <= value) and value <= self.high


class Check(NamedTuple):
    """A validity condition. `{name}` in the message stands for that quantity's value."""

    require: Expression
    level: str
    message: str
    citation: Citation
    place: Place
    when: Expression | None = None
    # Those of the message's placeholders, in order.
    shown: tuple[Expression, ...] = ()
    # The quantity that a finding names.
    quantity: str = ""
    per_member: bool = False
    # What more it means: "fail", "outside" (the standard's scope) or "remark" (a routine note).
    kind: str = ""
    # The condition in the spec's own words, to show in place of `require`; "" to show none.
    limit: str | None = None


# What a rule for given values may read: the value, what the formula gives, and the `bounds`.
GIVEN_NAMES = ("entered", "own", "within_bounds")
# Every entry; the computed numbers that no rule names; the computed words and flags likewise.
GIVEN_GROUPS = ("all", "others", "other_words", "built_on_inherited")


class GivenRule(NamedTuple):
    """A condition on values that a case gives."""

    name: str
    # Entries, topics or GIVEN_GROUPS.
    names: tuple[str, ...]
    check: Check
    place: Place


class Solve(NamedTuple):
    """`left == right` in the quantity itself, with the root between two values."""

    left: Expression
    right: Expression
    between: tuple[Expression, Expression]
    start: Expression | None = None
    # Steps in which to look for the first change of sign; 0 if the ends bracket one root.
    scan: int = 0
    # The derivative of left - right, or None where it has no closed form.
    slope: Expression | None = None


SEARCHES = ("maximises", "minimises", "raises")
AGGREGATES = ("sum", "mean", "greatest", "least")
ORDERED = ("running_sum", "previous")


class System(NamedTuple):
    """Equations that share a load among the slices of an axis, with one-sided contact."""

    # The load for each unit of length and of deflection.
    stiffness: Expression
    # The quantities that open the contact at a place, whatever the load.
    gaps: tuple[str, ...] = ()
    # Those that say how far a place yields to a unit load at `source`.
    influences: tuple[str, ...] = ()
    source: str = ""

    def places(self, axis: str) -> tuple[str, str]:
        """The names of the place that yields, and of the place of the load."""
        return axis, self.source or axis


class Along(NamedTuple):
    """A value for which `target` is worked out again, at other values of an axis or of `at`."""

    # One of the three groups above, "value_of", or "distributes", whose target is the total load.
    kind: str
    target: str
    # In a search, the quantity itself.
    axis: str = ""
    between: tuple[Expression, ...] = ()
    # Places that a scan must not miss, such as those of jumps.
    through: tuple[Expression, ...] = ()
    steps: int = 0
    level: Expression | None = None
    # The quantity by which the places are ordered, from its greatest value down.
    by: str = ""
    at: tuple[tuple[str, Expression], ...] = ()
    # Nothing of the case is given there but `at`.
    alone: bool = False
    # The target belongs to this part, which is rated to another standard.
    part: str = ""
    # Its places are the middles of this many equal slices.
    slices: Expression | None = None
    system: System | None = None


class Case(NamedTuple):
    """One branch: a value, an equation, a search, or the inputs that would allow one."""

    citation: Citation
    place: Place
    when: Expression | None = None
    value: Expression | None = None
    solve: Solve | None = None
    needs: tuple[str, ...] = ()
    valid: tuple[Check, ...] = ()
    along: Along | None = None
    # Its value is an assumption, to be shown with the result.
    announce: bool = False


class Watch(NamedTuple):
    """The band beside a jump in which a design draws a warning."""

    # The jump is where this name equals the factor, times the reference if there is one.
    driver: Expression
    factor: float
    reference: Expression | None
    # The band's width as a share of that value; negative if it lies below.
    band: float
    when: Expression | None = None


class Choice(NamedTuple):
    """A value that is as ordinary as an input's default."""

    value: Expression
    when: Expression | None = None


class Jump(NamedTuple):
    """A declared discontinuity. Without a condition, `at` is `true`."""

    at: Expression
    note: str
    place: Place
    # The table, function or rounding whose steps are meant.
    inside: str = ""
    # Later quantities under whose names the jump is known.
    shows_in: tuple[str, ...] = ()
    watch: Watch | None = None


# (term, its other spellings). Those of the empty term say nothing, and are passed over.
Spellings = tuple[tuple[str, tuple[str, ...]], ...]


class Entry(NamedTuple):
    """An input or a computed quantity. Either can be given; one without cases must be."""

    name: str
    title: str
    symbol: str
    # None where a user's standard leaves it open.
    unit: str | None
    topic: str
    citation: Citation
    place: Place
    # "number", "integer", "word" or "flag".
    kind: str = "number"
    per_member: bool = False
    words: tuple[str, ...] = ()
    range: Range | None = None
    default: Value | None = None
    # Listed among the inputs: people often enter it, even if it has a formula.
    is_input: bool = False
    # Its default matters enough to be shown with the result.
    announce: bool = False
    # Why a user would enter it, or where to find its value.
    help: str = ""
    # Its everyday names, such as "torque".
    also_called: tuple[str, ...] = ()
    # Whose value an everyday name without a member's label gives: "all", "first", or "" if unclear.
    unlabelled: str = ""
    spellings: Spellings = ()
    # What a refusal says is allowed, in place of a long list of words.
    allowed: str = ""
    # The inputs that a text for this one may give: words in its place, numbers after it.
    also_takes: tuple["Entry", ...] = ()
    # A span such as 58-62 is read as its lower end.
    takes_span: bool = False
    read_as: Expression | None = None
    applies: Expression | None = None
    cases: tuple[Case, ...] = ()
    # Alternatives: the first case that applies wins, so they may overlap.
    ordered: bool = False
    # "exact", "scaled" (holds conversion factors) or "empirical".
    units: str = "exact"
    valid: tuple[Check, ...] = ()
    bounds: Expression | None = None
    jumps: tuple[Jump, ...] = ()
    rises_with: tuple[str, ...] = ()
    falls_with: tuple[str, ...] = ()
    ordinary: tuple[Choice, ...] = ()


class Function(NamedTuple):
    """A named formula with arguments. It may also read quantities, as the caller sees them."""

    name: str
    title: str
    # Without one, the formula is written out wherever it is printed.
    symbol: str
    unit: str | None
    topic: str
    citation: Citation
    place: Place
    arguments: tuple[str, ...]
    cases: tuple[Case, ...]
    ordered: bool = False
    units: str = "exact"
    jumps: tuple[Jump, ...] = ()


class Table(NamedTuple):
    """Each row holds its keys, then its columns. A key cell may list several words."""

    name: str
    title: str
    topic: str
    citation: Citation
    place: Place
    keys: tuple[str, ...]
    # (name, unit); the unit is None for a column of words.
    columns: tuple[tuple[str, str | None], ...]
    rows: tuple[tuple[Value | tuple[Value, ...], ...], ...]
    # Along the last key: "" (exact match), "linear", "log-log" or "up-to" (bands by upper limit).
    interpolate: str = ""
    # Beyond the last key's ends: "refuse" or "hold".
    outside: str = "refuse"


class Topic(NamedTuple):
    """One spec file: a clause or subject, and a section of reports and of the reference."""

    name: str
    title: str
    document: str
    about: str = ""


def value_trees(case: Case) -> tuple[Expression, ...]:
    """The trees that give a case its value."""
    if case.solve:
        left, right, between, start, *_ = case.solve
        return (left, right, *between, *([start] if start else []))
    if along := case.along:
        trees = [*along.between, *along.through, *filter(None, (along.level, along.slices))]
        if system := along.system:
            names = (along.target, along.axis, *system.gaps, *system.influences)
            trees += (system.stiffness, *(("name", name) for name in names))
        return (*trees, *(tree for _, tree in along.at))
    return (case.value,) if case.value else ()


def formula_trees(cases: Iterable[Case]) -> Iterator[Expression]:
    for case in cases:
        if case.when:
            yield case.when
        yield from value_trees(case)


def check_trees(check: Check) -> tuple[Expression, ...]:
    return (check.when, check.require) if check.when else (check.require,)


def all_checks(entry: Entry) -> tuple[Check, ...]:
    return (*entry.valid, *(check for case in entry.cases for check in case.valid))


def entry_trees(entry: Entry) -> list[Expression]:
    """Every expression that its rule may evaluate."""
    checks = (tree for check in all_checks(entry) for tree in (*check_trees(check), *check.shown))
    return [*formula_trees(entry.cases), *checks, *filter(None, (entry.applies, entry.read_as))]
