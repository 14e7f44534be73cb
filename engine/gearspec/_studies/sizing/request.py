"""Reads a sizing case: the `sizing:` block, and the inputs that all candidates share."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any, NamedTuple

from gearspec._compiler.standards import StandardName, find_standard, sizing_rules
from gearspec._inputs.cases.case import Case
from gearspec._inputs.cases.inputs import Inputs, located, place_of, repeated
from gearspec._inputs.cases.names import fitting_names
from gearspec._inputs.cases.values import BadValueError, as_written, is_null, read_value
from gearspec._model.errors import InputError
from gearspec._model.expression import Value
from gearspec._model.files import no_file_remark
from gearspec._model.search import Search
from gearspec._model.standard import Standard
from gearspec._model.suggest import did_you_mean, listed
from gearspec._runtime.calculate import bind, graph_of, new_run
from gearspec._runtime.evaluation import Evaluation
from gearspec._studies.sizing.stated import Stated, read_stated

# The input of a sizing spec that takes the least reserve on load of a candidate's results.
RESERVE = "reserve"
_OPTIONS = ("least", "rules")


class Written(NamedTuple):
    """One key of the `sizing:` block."""

    key: Any
    raw: Any
    place: str


class Request(NamedTuple):
    # Without its `sizing:`.
    case: Case
    # What all candidates share.
    inputs: Inputs
    # The sizing spec, the values of its inputs, and what the case states for its variables.
    spec: Standard
    settings: dict[str, Value]
    stated: dict[str, Stated]
    least: str
    # The variables that stand under `inputs:`.
    fixed_by_inputs: list[str]

    @property
    def search(self) -> Search:
        return _search_of(self.spec)


def _search_of(spec: Standard) -> Search:
    assert spec.header.search
    return spec.header.search


def read_request(case: Case, standard: StandardName) -> Request:
    """Raises InputError with every fault."""
    block = [Written(k, raw, place_of(k, case.file)) for k, raw in (case.sizing or {}).items()]
    block += _overrides(case, lambda key: key == "rules")
    spec = _find_spec(case, block)
    block += _overrides(case, lambda key: key != "rules" and bool(key_name(spec, key)))
    overrides = tuple(
        (origin, {key: raw for key, raw in values.items() if not key_name(spec, key)})
        for origin, values in case.overrides
    )
    reader = _Reader(case._replace(sizing=None, overrides=overrides), standard, spec)
    reader.read(block, len(case.sizing or {}))
    return reader.request()


def rules_for(case: Case) -> Standard:
    """The sizing spec that a case names, or else that of its kind."""
    return _find_spec(case, [Written(key, raw, "") for key, raw in (case.sizing or {}).items()])


def laid_out(search: Search, standard: Standard) -> set[str]:
    """The entries that describe one design, by their names without a part."""
    designed = (name for name, _ in search.design if standard.nodes_of(name))
    return {*search.excludes, *(entry_name(standard, name) for name in designed)}


def entry_name(standard: Standard, name: str) -> str:
    return _plain(standard.entry_of(name).name)


def _overrides(case: Case, is_wanted: Callable[[Any], bool]) -> Iterator[Written]:
    for origin, values in case.overrides:
        yield from (Written(key, raw, origin) for key, raw in values.items() if is_wanted(key))


def _find_spec(case: Case, block: list[Written]) -> Standard:
    kind = case.kind or "pair"
    named = [each for each in block if str(each.key).casefold() == "rules"]
    if not named or is_null(named[-1].raw):
        if not sizing_rules(f"{kind} sizing"):
            advice = "Size one pair or one planetary stage, or name `rules` of your own."
            raise InputError(located(case.file, f"no rules size `kind: {kind}`. {advice}"))
        return find_standard(f"{kind} sizing")
    _, path, place = named[-1]
    try:
        spec = find_standard(str(path), case.path.parent if case.path else None)
    except InputError:
        text = f"rules: there is no file {as_written(path)}.{no_file_remark()}"
        raise InputError(located(place, text)) from None
    if not spec.header.search:
        advice = "Sizing rules start with `extends: Pair sizing`."
        raise InputError(located(place, f"rules: {spec.name} has no `search`. {advice}"))
    if (serves := spec.header.search.serves) != kind:
        raise InputError(located(place, f"rules: {spec.name} is for `kind: {serves}`, not {kind}."))
    return spec


def sizing_keys(spec: Standard) -> list[str]:
    """What a `sizing:` block may hold: the variables, the spec's free inputs, and options."""
    search = _search_of(spec)
    variables = [each.name for each in search.variables]
    filled = {RESERVE, *dict(search.from_case), *dict(search.from_rating)}
    filled |= {f"{name}_{end}" for name in variables for end in ("from", "to")}
    inputs = (name for name, entry in spec.entries.items() if entry.is_input and name not in filled)
    return list(dict.fromkeys((*variables, *inputs, *_OPTIONS)))


def key_name(spec: Standard, typed: Any) -> str:
    """The key that a typed name means; empty if there is none."""
    keys, text = sizing_keys(spec), as_written(typed)
    if text.casefold() in _OPTIONS:
        return text.casefold()
    called = (n for n in keys if n in spec.entries and text in spec.entries[n].also_called)
    fitting = [name for name in (*fitting_names(spec, text), *called) if name in keys]
    return fitting[0] if len(fitting) == 1 else ""


def _plain(name: str) -> str:
    """Without the name of its part."""
    return name.rpartition(".")[2]


class _Reader:
    def __init__(self, case: Case, standard: StandardName, spec: Standard) -> None:
        self.case, self.spec, self.search = case, spec, _search_of(spec)
        self.inputs = bind(case, standard)
        self.standard = self.inputs.standard
        self.problems = list(dict.fromkeys(self.inputs.problems.values()))
        self.settings: dict[str, Value] = {}
        self.stated: dict[str, Stated] = {}
        self.least = self.search.least
        self.from_inputs: set[str] = set()

    def read(self, block: list[Written], own_count: int) -> None:
        """The first `own_count` are the case's own; the others override them and the inputs."""
        chosen: dict[str, Written] = {}
        overridden = set()
        for position, each in enumerate(block):
            if not (name := key_name(self.spec, each.key)):
                self.problems.append(located(each.place, self._unknown(as_written(each.key))))
            elif position >= own_count:
                chosen[name] = each
                overridden.add(name)
            elif chosen.setdefault(name, each) is not each:
                self.problems.append(located(each.place, repeated(each.key, chosen[name].key)))
        for name in sizing_keys(self.spec):
            if (moved := self._take_from_inputs(name)) and name not in overridden:
                if name in chosen and not is_null(chosen[name].raw):
                    text = f"{name} stands under both `inputs:` and `sizing:`. Keep one."
                    self.problems.append(located(moved.place, text))
                else:
                    chosen[name] = moved
                    self.from_inputs.add(name)
        for name, each in chosen.items():
            if not is_null(each.raw):
                self._read_key(name, each)
        self._refuse_what_designs_set()
        self._refuse_given_results()
        self._require({name for name, each in chosen.items() if not is_null(each.raw)})

    def _unknown(self, text: str) -> str:
        keys = sizing_keys(self.spec)
        if self.standard.nodes_of(text):
            return f"sizing: {text} cannot be varied. An input stands under `inputs:`."
        hint = did_you_mean(text, keys) or f" Allowed: {', '.join(keys)}."
        return f"sizing: unknown key {text}.{hint}"

    def _take_from_inputs(self, name: str) -> Written | None:
        """An input that the search varies fixes that variable."""
        given = self.inputs.given
        nodes = [node for node in self.standard.nodes_of(name) if node in given]
        if not nodes or name in _OPTIONS:
            return None
        place, values = self.inputs.places[nodes[0]], {given.pop(node) for node in nodes}
        if len(values) > 1:
            text = f"{name} has unlike values, but a sizing gives all gears and meshes the same."
            advice = f"Enter one; or, to try several, list them under `sizing:` as {name}."
            self.problems.append(located(place, f"{text} {advice}"))
        return Written(name, min(values), place)

    def _read_key(self, name: str, written: Written) -> None:
        key, raw, place = written
        try:
            if name == "least":
                if not isinstance(raw, str):
                    raise BadValueError(f"{as_written(raw)} is no expression; write one as text.")
                self.least = str(raw)
            elif any(name == each.name for each in self.search.variables):
                self.stated[name] = read_stated(self.spec.entries[name], raw)
            elif name != "rules":
                self.settings[name] = self._value(name, raw)
        except BadValueError as error:
            self.problems.append(located(place, f"{as_written(key)}: {error}"))

    def _value(self, name: str, raw: Any) -> Value:
        try:
            return read_value(self.spec.entries[name], raw)
        except BadValueError as error:
            raise BadValueError(f"{as_written(raw)} {error}") from None

    def _refuse_what_designs_set(self) -> None:
        standard = self.standard
        if lacking := [name for name, _ in self.search.design if not standard.nodes_of(name)]:
            raise InputError(f"{standard.name} cannot size this: it has no {listed(lacking)}.")
        variables = listed((each.name for each in self.search.variables), "and")
        self._refuse_given(
            laid_out(self.search, standard),
            "is not for a sizing, which lays out the gears itself. "
            f"Leave it out; `sizing:` can fix {variables}.",
        )

    def _refuse_given_results(self) -> None:
        """Every candidate would pass with it, however weak."""
        limits = {
            _plain(each.quantity): _plain(each.minimum or each.maximum)
            for each in self.standard.header.results
        }
        for name, limit in limits.items():
            if limit:
                advice = f"To require a value, enter {limit}."
                self._refuse_given({name}, f"is worked out for each candidate. {advice}")

    def _refuse_given(self, barred: set[str], why: str) -> None:
        nodes = [node for node in self.inputs.given if entry_name(self.standard, node) in barred]
        for name, its in self.standard.folded(nodes).items():
            place = self.inputs.places.get(its[0], self.case.file)
            self.problems.append(located(place, f"{name} {why}"))

    def _require(self, named: set[str]) -> None:
        variables = {each.name for each in self.search.variables}
        for name in sizing_keys(self.spec):
            entry = self.spec.entries.get(name)
            is_required = entry and entry.default is None and not entry.cases
            if entry and is_required and name not in (*named, *variables):
                text = f"{name} is missing under `sizing:` ({entry.title}). {entry.help}".strip()
                self.problems.append(located(self.case.file, text))

    def request(self) -> Request:
        if self.problems:
            raise InputError(self.problems)
        for name, stated in self.stated.items():
            ends = {f"{name}_from": stated.low, f"{name}_to": stated.high}
            self.settings |= {
                n: x for n, x in ends.items() if n in self.spec.entries and x is not None
            }
        self.settings |= self._from_case()
        fixed = [name for name in self.stated if name in self.from_inputs]
        return Request(
            self.case, self.inputs, self.spec, self.settings, self.stated, self.least, fixed
        )

    def _from_case(self) -> dict[str, Value]:
        """The values that the sizing spec reads from the case, as far as it has them."""
        run = new_run(graph_of(self.case, self.inputs), self.inputs.given)
        evaluation, found = Evaluation(run, run.graph.root, self.inputs), {}
        for name, (source, *_) in self.search.from_case:
            nodes = self.standard.nodes_of(source)[:1]
            if nodes and not evaluation.problems(nodes):
                # A word of a user's own standard may be one that the sizing spec does not know.
                with suppress(BadValueError):
                    found[name] = read_value(self.spec.entries[name], evaluation.shown(nodes[0]))
        return found
