"""Evaluates a case that has parts: the meshes of a stage, or the stages of a gearbox."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property, partial

from gearspec._inputs.cases.case import Stage
from gearspec._inputs.cases.inputs import Inputs
from gearspec._model.entries import Along, Part, Shaft
from gearspec._model.errors import InputError
from gearspec._model.expression import Value
from gearspec._model.standard import Standard, node_name
from gearspec._model.suggest import listed
from gearspec._runtime.evaluation import Evaluation, Step
from gearspec._runtime.findings import Problem, UnavailableError
from gearspec._runtime.stages.bound import Bindings, BoundEvaluation
from gearspec._runtime.stages.whole import Route, Whole, part_standard

# Makes the evaluation of a pair from its path among the parts, its inputs and its bindings.
LeafMaker = Callable[[tuple[str, ...], Inputs, Bindings], BoundEvaluation]


def plain_leaf(_: tuple[str, ...], inputs: Inputs, bindings: Bindings) -> BoundEvaluation:
    return BoundEvaluation(inputs, bindings)


class Run:
    """One part as it is being evaluated."""

    evaluation: BoundEvaluation

    def __init__(self, name: str, title: str, members: Sequence[int] = ()) -> None:
        self.name, self.title = name, title
        # The whole's numbers of its members, in its own order; none if it keeps its own numbers.
        self.members = members
        # Its nodes that the whole has read.
        self.taken: dict[str, None] = {}
        # Problems of the whole, which a binding has carried into it.
        self.outer_problems: set[Problem] = set()

    def local(self, route: Route) -> str:
        return node_name(route.name, route.member and self.members.index(route.member) + 1)

    def in_whole(self, node: str, whole: Whole) -> str | None:
        """The shortest name of one of its nodes; None if the whole has none."""
        entry, member = self.evaluation.standard.nodes[node]
        if self.members:
            node = node_name(entry.name, member and self.members[member - 1])
            if node in whole.forwards:
                return node
        return f"{self.name}.{node}" if f"{self.name}.{node}" in whole.nodes else None

    def outward(self, problems: Iterable[Problem], whole: Whole) -> Iterator[Problem]:
        for problem in problems:
            if problem in self.outer_problems:
                yield problem
                continue
            nodes = tuple(filter(None, (self.in_whole(node, whole) for node in problem.nodes)))
            yield Problem(problem.kind, nodes, problem.message and self.said(problem.message))

    def said(self, message: str) -> str:
        labels = self.evaluation.standard.header.members
        has_numbers = self.members and any(f"_{n} " in message for n in range(1, len(labels) + 1))
        key = ", ".join(f"{n} = {label}" for n, label in enumerate(labels, 1))
        return f"{self.title}{f' ({key})' * bool(has_numbers)}: {message}"


class WholeEvaluation(BoundEvaluation):
    standard: Whole

    def __init__(
        self,
        inputs: Inputs,
        bindings: Bindings,
        stages: Sequence[Stage] = (),
        make_leaf: LeafMaker = plain_leaf,
        path: tuple[str, ...] = (),
    ) -> None:
        super().__init__(inputs, bindings)
        self._stages, self._make_leaf, self._path = stages, make_leaf, path
        # Its own nodes that parts have read, or would have if they had no spectrum.
        self.passed: dict[str, None] = {}

    @cached_property
    def runs(self) -> dict[str, Run]:
        found = (
            self._stage_runs() if self._stages else map(self._part_run, self.standard.header.parts)
        )
        return {run.name: run for run in found}

    def leaves(self) -> Iterator[tuple[tuple[str, ...], Run]]:
        for run in self.runs.values():
            if isinstance(run.evaluation, WholeEvaluation):
                yield from run.evaluation.leaves()
            else:
                yield (*self._path, run.name), run

    def _forwarded(self, run: Run, standard: Standard) -> Inputs:
        inputs = Inputs(standard)
        # A value for one part overrides one for all.
        for node in sorted((*self.inputs.given, *self.inputs.problems), key=lambda n: n.count(".")):
            for route in self.standard.forwards.get(node, ()):
                if route.part == run.name:
                    local = run.local(route)
                    inputs.places[local] = self.inputs.places.get(node, "")
                    if node in self.inputs.given:
                        inputs.given[local] = self.inputs.given[node]
                    else:
                        inputs.problems[local] = self.inputs.problems[node]
        return inputs

    def _part_run(self, part: Part) -> Run:
        whole = self.standard
        members = [whole.header.members.index(label) + 1 for label in part.members]
        try:
            if part.reversed_when and self.interpreted(part.reversed_when, 0, []):
                members.reverse()
        except UnavailableError:
            pass  # The same problem stops the part, which reports it.
        run = Run(part.name, part.title, members)
        labels = tuple(whole.header.members[member - 1] for member in members)
        inputs = self._forwarded(run, part_standard(whole.base, labels, part.keeps))
        bindings: Bindings = {}
        for name, source in part.given:
            if _restates_given(name, inputs):
                continue
            for local in inputs.standard.nodes_of(name):
                member = inputs.standard.nodes[local].member
                node = whole.resolve(("name", source), member and members[member - 1])
                if (
                    local not in inputs.given
                    and local not in inputs.problems
                    and self._applies(node)
                ):
                    bindings[local] = partial(self._passed, run, node)
        run.evaluation = self._make_leaf((*self._path, part.name), inputs, bindings)
        run.evaluation.supplied |= dict.fromkeys(bindings, "passed on by the stage")
        return run

    def _applies(self, node: str) -> bool:
        entry, member = self.standard.nodes[node]
        try:
            return not entry.applies or bool(self.interpreted(entry.applies, member, []))
        except UnavailableError:
            return True

    def _passed(self, run: Run, node: str) -> Value:
        self.passed[node] = None
        try:
            return self.shown(node)
        except UnavailableError as error:
            run.outer_problems.update(error.problems)
            raise

    def _stage_runs(self) -> Iterator[Run]:
        driver: tuple[Run, Shaft] | None = None
        slows = True
        for (name, standard), stage in zip(self.standard.stages.items(), self._stages, strict=True):
            run = Run(name, name.replace("_", " ").capitalize())
            inputs = self._forwarded(run, standard)
            entry, exit_ = _ends(run.title, stage, inputs, slows if driver else None)
            slows = standard.header.shafts.index(entry) < standard.header.shafts.index(exit_)
            bindings: Bindings = {}
            written = inputs.given.keys() | inputs.problems.keys()
            shafts = standard.header.shafts
            if driver and written.isdisjoint((*standard.header.load, *(s.torque for s in shafts))):
                bindings[entry.torque] = partial(self._driven, run, driver[0], driver[1].torque)
            if driver and written.isdisjoint(shaft.speed for shaft in shafts):
                bindings[entry.speed] = partial(self._driven, run, driver[0], driver[1].speed)
            path = (*self._path, name)
            if isinstance(standard, Whole):
                run.evaluation = WholeEvaluation(inputs, bindings, (), self._make_leaf, path)
            else:
                run.evaluation = self._make_leaf(path, inputs, bindings)
            run.evaluation.supplied |= dict.fromkeys(bindings, "passed on by the stage before")
            driver = (run, exit_)
            yield run

    def _driven(self, run: Run, driver: Run, node: str) -> Value:
        try:
            return self._taken(driver, node, driver.evaluation.shown)
        except UnavailableError as error:
            run.outer_problems.update(error.problems)
            raise

    def _taken(self, run: Run, node: str, read: Callable[[str], Value]) -> Value:
        if node not in run.evaluation.standard.nodes:
            message = f"{self.standard.name} has no {node}, which this kind of case needs."
            raise UnavailableError([Problem("refused", (), message)])
        try:
            return read(node)
        except UnavailableError as error:
            raise UnavailableError(run.outward(error.problems, self.standard)) from None
        finally:
            run.taken[node] = None

    def from_part(self, along: Along, member: int, at: Mapping[str, Value]) -> Value:
        run = self.runs[along.part]
        evaluation = run.evaluation.elsewhere(at, []) if at else run.evaluation
        return self._taken(run, self._local(run, along.target, member), evaluation.value)

    def _local(self, run: Run, target: str, member: int) -> str:
        """The spec numbers members as the whole does."""
        entries = run.evaluation.standard.entries
        name, _, number = target.rpartition("_")
        if target in entries:
            return run.local(Route(run.name, target, member * entries[target].per_member))
        return run.local(Route(run.name, name, int(number))) if number.isdigit() else target

    def _work_out(self, node: str, step: Step) -> Value:
        routes = self.standard.sources.get(node)
        if not routes:
            return super()._work_out(node, step)
        step.origin = "given" if node in self.inputs.given else "part"
        values = []
        for route in routes:
            run = self.runs[route.part]
            try:
                values.append(run.evaluation.value(run.local(route)))
            except UnavailableError as error:
                raise UnavailableError(run.outward(error.problems, self.standard)) from None
        if len(set(values)) > 1:
            names = listed(f"{route.part}.{node}" for route in routes)
            raise UnavailableError(
                [Problem("absent", (node,), f"{node} differs by part: see {names}.")]
            )
        return values[0]

    def locate(self, name: str) -> list[tuple[str, Evaluation, str]]:
        places: dict[str, list[str]] = {}
        for node in self.standard.nodes_of(name):
            for route in self.standard.sources.get(node, ()):
                places.setdefault(route.part, []).append(self.runs[route.part].local(route))
        found = []
        for part, nodes in places.items():
            run = self.runs[part]
            for local in run.evaluation.standard.folded(nodes):
                inner = run.evaluation.locate(local)
                found += [(", ".join(filter(None, (run.title, t))), e, n) for t, e, n in inner]
        return found or super().locate(name)


def _restates_given(name: str, inputs: Inputs) -> bool:
    """Whether the part's own formula for it is the `value_of` something that the case gives."""
    entry = inputs.standard.entries.get(name)
    walks = (case.along for case in entry.cases) if entry else ()
    return any(x and x.kind == "value_of" and x.target in inputs.given for x in walks)


def _ends(title: str, stage: Stage, inputs: Inputs, slows: bool | None) -> tuple[Shaft, Shaft]:
    """Where power enters and leaves. `slows` says what the stage before does, if there is one."""
    standard = inputs.standard

    def is_held(shaft: Shaft) -> bool:
        default = shaft.held_by and standard.entry_of(shaft.held_by).default
        return inputs.given.get(shaft.held_by, default) == shaft.name

    turning = {shaft.name: shaft for shaft in standard.header.shafts if not is_held(shaft)}
    if len(turning) != 2:
        raise InputError(f"{standard.name} names no shafts, so it cannot rate a gearbox.")
    for key, name in (("input", stage.input), ("output", stage.output)):
        if name and (name not in turning or stage.input == stage.output):
            raise InputError(
                f"{stage.place}{title}: {key}: {name} is not allowed. Power enters at "
                f"{listed(turning)}, and leaves at the other."
            )
    fast, slow = turning.values()
    if stage.input or stage.output:
        slows = stage.input == fast.name or stage.output == slow.name
    elif slows is None:
        slows = fast.speed in inputs.given or slow.speed not in inputs.given
    return (fast, slow) if slows else (slow, fast)
