"""Checks each entry against the whole standard: its names, kinds and units."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from gearspec._compiler.language.claims import check_claim
from gearspec._compiler.language.fields import Faults, fault
from gearspec._compiler.language.given_rules import check_given_rule
from gearspec._compiler.language.infer import (
    FLAG,
    UNKNOWN_NUMBER,
    Inference,
    InferenceError,
    Inferred,
    declared,
    number_in,
)
from gearspec._compiler.language.plots import check_plot
from gearspec._model.builtins import STEPPED
from gearspec._model.design_space import Draw, Property
from gearspec._model.entries import (
    SEARCHES,
    Along,
    Case,
    Check,
    Entry,
    Function,
    GivenRule,
    Place,
    System,
    Watch,
    all_checks,
    check_trees,
)
from gearspec._model.expression import Expression, walk
from gearspec._model.header import Header
from gearspec._model.plots import Plot
from gearspec._model.standard import Standard
from gearspec._model.suggest import did_you_mean


class EntryChecker:
    def __init__(self, standard: Standard, shipped: bool) -> None:
        self.standard, self.shipped = standard, shipped
        self.faults = Faults()

    @contextmanager
    def _reporting(self, place: Place, owner: str) -> Iterator[None]:
        """Collect an error of the `with` block as a fault at this place."""
        with self.faults.collecting():
            try:
                yield
            except InferenceError as error:
                raise fault(place, f"{owner}: {error}") from error
            except ArithmeticError as error:
                raise fault(place, f"{owner}: its units or constants overflow.") from error

    def run(self, entries: list[Entry], place: Place) -> None:
        """Check these entries, and all that is not an entry. `place` is the standard's file."""
        standard = self.standard
        self._declarations()
        self.faults.raise_any()
        for function in standard.functions.values():
            self._formula(function, function.arguments)
        for entry in entries:
            self._entry(entry)
        for name, check in standard.checks.items():
            self._check(check, name)
        for plot in standard.plots.values():
            with self._reporting(plot.place, plot.name):
                check_plot(plot, standard)
        for claim in standard.header.designs + standard.header.properties:
            with self._reporting(claim.place, claim.name):
                check_claim(claim, standard)
        for rule in standard.header.given_rules:
            with self._reporting(rule.place, rule.name):
                check_given_rule(rule, standard, not rule.place.file.startswith("spec/"))
        for key, names in self._header_names(standard.header).items():
            self._require_names(filter(None, names), place, key)
        self.faults.raise_any()

    def accepts(self, item: object) -> bool:
        """Whether one entry, function, check, plot, claim or rule is free of faults."""
        if isinstance(item, Entry):
            self._entry(item)
        elif isinstance(item, Function):
            self._formula(item, item.arguments)
        elif isinstance(item, Check):
            self._check(item, "")
        with self._reporting(Place(), ""):
            if isinstance(item, Plot):
                check_plot(item, self.standard)
            elif isinstance(item, Draw | Property):
                check_claim(item, self.standard)
            elif isinstance(item, GivenRule):
                check_given_rule(item, self.standard, is_own=False)
        return not self.faults.found

    def _header_names(self, header: Header) -> dict[str, Iterable[str]]:
        results = ((r.quantity, r.minimum, r.maximum, r.asked_by) for r in header.results)
        # A user's draft may remove a quantity that these lists of its parent name.
        lists = (*header.summary, *header.equivalents, *header.design_data) if self.shipped else ()
        return {
            "results": (name for names in results for name in names),
            "parts": (name for part in header.parts for _, name in part.given),
            "takes": (name for part in header.parts for name, _ in part.takes),
            "shafts": (name for shaft in header.shafts for name in (*shaft[1:4], shaft.size)),
            # A name with a dot belongs to a part, whose standard depends on the case.
            "summary and equivalents": (n for _, names in lists for n in names if "." not in n),
            "load, power, life": (*header.load, header.power, header.life),
        }

    def _declarations(self) -> None:
        standard = self.standard
        taken = {
            node: entry.name for node, (entry, member) in standard.nodes.items() if member
        } | dict.fromkeys(standard.tables, "a table")
        for entry in standard.entries.values():
            with self._reporting(entry.place, entry.name):
                declared(entry)
                for node in standard.nodes_of(entry.name) if entry.per_member else ():
                    if node in standard.entries:
                        raise InferenceError(f"{node} is also declared on its own.")
                if entry.name in standard.functions or entry.name in standard.tables:
                    raise InferenceError("a function or table has the same name.")
        for function in standard.functions.values():
            with self._reporting(function.place, function.name):
                number_in(function.unit)
                if function.name in taken:
                    raise InferenceError(f"the name is taken by {taken[function.name]}.")
                for argument in function.arguments:
                    if standard.nodes_of(argument) or argument in standard.functions:
                        raise InferenceError(f"its argument {argument} hides another entry.")
        for table in standard.tables.values():
            with self._reporting(table.place, table.name):
                for _, unit in table.columns:
                    number_in(unit)

    def _inference(self, rule: str = "exact", arguments: Iterable[str] = ()) -> Inference:
        if rule == "exact" and not self.shipped:
            rule = "lenient"
        return Inference(self.standard, rule, tuple(arguments))

    def _require_names(self, names: Iterable[str], place: Place, owner: str) -> None:
        for name in names:
            with self._reporting(place, owner):
                self._inference().infer(("name", name))

    def _entry(self, entry: Entry) -> None:
        self._formula(entry, ())
        with self._reporting(entry.place, entry.name):
            for condition in filter(None, (entry.applies, entry.bounds)):
                self._inference(_condition_rule(entry)).expect(condition, FLAG)
            if entry.read_as:
                self._inference().expect(entry.read_as, declared(entry))
            for value, when in entry.ordinary:
                self._inference().expect(value, declared(entry))
                self._inference().expect(when or ("flag", True), FLAG)
        self._require_names((*entry.rises_with, *entry.falls_with), entry.place, entry.name)
        for check in all_checks(entry):
            self._check(check, entry.name)

    def _formula(self, item: Entry | Function, arguments: tuple[str, ...]) -> None:
        values = self._inference(item.units, arguments)
        conditions = self._inference(_condition_rule(item), arguments)
        wanted = declared(item) if isinstance(item, Entry) else number_in(item.unit)
        for case in item.cases:
            self._require_names(case.needs, case.place, item.name)
            with self._reporting(case.place, item.name):
                if case.when:
                    conditions.expect(case.when, FLAG)
                if case.value:
                    values.expect(case.value, wanted)
                if case.solve:
                    values.expect(("compare", ("==",), case.solve.left, case.solve.right), FLAG)
                    for end in filter(None, (*case.solve.between, case.solve.start)):
                        values.expect(end, wanted)
                if case.along:
                    self._along(case.along, values, wanted)
                _check_own_name(item.name, case)
        for jump in item.jumps:
            with self._reporting(jump.place, item.name):
                conditions.expect(jump.at, FLAG)
                if jump.watch:
                    self._watch(jump.watch)
                sources = (*self.standard.tables, *self.standard.functions, *STEPPED)
                if jump.inside and jump.inside not in sources:
                    hint = did_you_mean(jump.inside, sources)
                    raise InferenceError(f"{jump.inside} is no table, function or rounding.{hint}")
            if item.topic.startswith("own/"):
                # An inherited jump may name a quantity that an edition has removed.
                self._require_names(jump.shows_in, jump.place, item.name)

    def _watch(self, watch: Watch) -> None:
        """Its names are quantities, since a function's argument cannot be given."""
        inference = self._inference()
        inference.expect(watch.when or ("flag", True), FLAG)
        for name in filter(None, (watch.driver, watch.reference)):
            inference.expect(name, UNKNOWN_NUMBER)
        if self.standard.entry_of(watch.driver[1]).kind != "number":
            raise InferenceError(
                f"{watch.driver[1]} is a whole number, so it is never just beside."
            )

    def _along(self, along: Along, values: Inference, wanted: Inferred) -> None:
        standard, target = self.standard, ("name", along.target)
        if along.part:
            if along.part not in {part.name for part in standard.header.parts}:
                raise InferenceError(f"unknown part {along.part}.")
            for _, tree in along.at:
                values.infer(tree)
            return
        if along.system:
            self._system(along, along.system, values, wanted)
            return
        if along.slices:
            values.expect(along.slices, number_in("1"))
            if standard.entry_of(along.axis).kind != "number":
                raise InferenceError("only an axis of real numbers has slices.")
        for name, tree in along.at:
            values.expect(tree, values.infer(("name", name)))
        for tree in (*along.between, *along.through):
            values.expect(tree, wanted)
        if along.level:
            values.expect(along.level, values.infer(target))
        values.expect(target, UNKNOWN_NUMBER if along.kind in SEARCHES else wanted)
        for name in filter(None, (along.axis, along.by)):
            values.infer(("name", name))
        if along.axis:
            axis = standard.entry_of(along.axis)
            if not axis.words and not any(case.along and case.along.between for case in axis.cases):
                raise InferenceError(
                    f"the axis {axis.name} needs `words`, or `between` in its search."
                )

    def _system(self, along: Along, system: System, values: Inference, wanted: Inferred) -> None:
        total, axis = ("name", along.target), ("name", along.axis)
        if wanted.kind != "number":
            raise InferenceError("a system gives a number.")
        values.expect(("/", total, axis), wanted)
        values.expect(system.stiffness, UNKNOWN_NUMBER)
        deflections: list[Expression] = [("name", name) for name in system.gaps]
        deflections += (("*", ("name", name), total) for name in system.influences)
        for deflection in deflections:
            values.expect(("*", system.stiffness, deflection), wanted)
        if system.source:
            values.expect(("name", system.source), values.infer(axis))
        names = (along.target, along.axis, system.source, *system.gaps, *system.influences)
        for name in filter(None, names):
            if "." in name or names.count(name) > 1:
                raise InferenceError(f"{name} may stand only once, and be no name of a part.")
        if not any(c.along and c.along.slices for c in self.standard.entry_of(along.axis).cases):
            raise InferenceError(f"the axis {along.axis} needs `slices` in its search.")
        for name in (*system.gaps, *system.influences):
            if self._places_of_term(name) != system.places(along.axis):
                raise InferenceError(f"{name} is also a term of a system with other places.")

    def _places_of_term(self, name: str) -> tuple[str, str]:
        return self.standard.system_terms()[self.standard.entry_of(name).name]

    def _check(self, check: Check, owner: str) -> None:
        self._require_names(filter(None, (check.quantity,)), check.place, owner)
        with self._reporting(check.place, owner):
            for tree in check_trees(check):
                self._inference().expect(tree, FLAG)
            for reference in check.shown:
                self._inference().infer(reference)


def _condition_rule(item: Entry | Function) -> str:
    return "empirical" if item.units == "empirical" else "exact"


def _check_own_name(name: str, case: Case) -> None:
    """A `solve` equation must contain its own quantity, and no other formula may."""

    def mentions(*trees: Expression | None) -> bool:
        return any(("name", name) in walk(tree) for tree in trees if tree)

    solve = case.solve
    if mentions(case.when, case.value, *((*solve.between, solve.start) if solve else ())):
        raise InferenceError(f"cycle: {name} -> {name}. For an implicit equation use `solve`.")
    if solve and not mentions(solve.left, solve.right):
        raise InferenceError(f"the equation does not hold its unknown, {name}.")
