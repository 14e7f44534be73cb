"""Imports a model: puts its stages and loads together as the text of a case file."""

import json
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from gearspec._compiler.standards import find_standard
from gearspec._inputs.cases.values import as_written
from gearspec._inputs.rexs.attributes import Attributes
from gearspec._inputs.rexs.files import read_model
from gearspec._inputs.rexs.lines import FILL_IN, Item, Line, collapsed, stage_lines
from gearspec._inputs.rexs.load_cases import Duty
from gearspec._inputs.rexs.mapping import attribute_map
from gearspec._inputs.rexs.power_flow import Train
from gearspec._inputs.rexs.rules import Evaluate, Rules
from gearspec._inputs.rexs.stage_inputs import StageInputs, StageRoles
from gearspec._inputs.rexs.stages import Stage, find_stages
from gearspec._model.errors import InputError
from gearspec._model.units import unit_text


class Gap(NamedTuple):
    """An input that the model lacks."""

    # The stage's number; 0 for an input of the whole case.
    stage: int
    name: str
    # Whether the case is refused without it.
    needed: bool
    description: str


class Imported(NamedTuple):
    text: str
    stages: list[Stage]
    load_cases: int
    gaps: list[Gap]
    # The texts of the `# Check` lines.
    checks: list[str]


def import_model(path: Path, evaluate: Evaluate) -> Imported:
    """`evaluate` is `gearspec.evaluate`, which works out the conversions of spec/rexs/."""
    model = read_model(path)
    attributes = Attributes(model, Rules(evaluate))
    stages = find_stages(model, attributes)
    if not stages:
        raise InputError([f"{path}: no cylindrical or planetary stage.", *attributes.checks])
    return _CaseWriter(Train(stages, attributes)).write(path)


class _CaseWriter:
    def __init__(self, train: Train) -> None:
        self.train, self.attributes = train, train.attributes
        self.standard = find_standard(None)
        self.roles = [StageRoles.find(driven.stage, self.attributes) for driven in train.stages]
        self.duty = Duty(train, self.roles)
        self.gaps: list[Gap] = []

    def write(self, path: Path) -> Imported:
        train = self.train
        blocks = [self._stage_block(at) for at in range(len(train.stages))]
        if not train.is_chain:
            self.attributes.check(
                None,
                "The power does not take one known path through all stages, so each has its own "
                "load. Check N_M and root_loading of any gear with several mates.",
            )
        body = list(self._one_stage(blocks[0]) if len(blocks) == 1 else self._gearbox(blocks))
        body += self._spectrum()
        self.attributes.report_unread(train.load_cases)
        checks = list(self.attributes.checks)
        version = as_written(train.model.version or "of unknown version")
        head = [
            f"# Imported from {as_written(path.name)}, REXS {version}.",
            '# "FILL IN" marks what the model lacks and the rating needs. A line that is commented',
            "# out is not in the model either: a default is taken unless you enter it.",
            *(f"# Check: {check}" for check in checks),
            f"title: {_yaml(as_written(path.stem))}",
            f"standard: {self.standard.name}",
        ]
        stages = [driven.stage for driven in train.stages]
        text = "\n".join([*head, *body]) + "\n"
        return Imported(text, stages, len(train.load_cases), self.gaps, checks)

    def _stage_block(self, at: int) -> list[Line]:
        """A stage's lines, without its load and the factors that stand in a spectrum's bins."""
        train = self.train
        meshed = Counter(alike[0].id for driven in train.stages for alike in driven.stage.gears)
        idlers = {gear for gear, count in meshed.items() if count == 2 and train.is_chain}
        rules = attribute_map().inputs.values()
        inputs = StageInputs(self.roles[at], rules, self.duty.rated[at].case, self.attributes)
        in_bins = self.duty.varying_names(at) if self.duty.duration else []
        lines = stage_lines(train.stages[at], inputs, idlers, train.model)
        return [line for line in lines if line.name not in in_bins]

    def _one_stage(self, lines: list[Line]) -> Iterator[str]:
        stage = self.train.stages[0].stage
        if stage.planets:
            yield "kind: planetary"
        yield from ("", f"inputs:  # {_gear_names(stage)}")
        yield from self._formatted([*lines, *self._life_and_limits()], 0, "  ")
        yield from self._load(0, 0, "  ")

    def _gearbox(self, blocks: list[list[Line]]) -> Iterator[str]:
        shareable = {
            name for name, rule in attribute_map().inputs.items() if "shared" in rule.flags
        }
        shared = [
            line
            for line in blocks[0]
            if line.name in shareable
            and not isinstance(line.value, tuple)
            and all(line in block for block in blocks)
        ]
        yield from ("kind: gearbox", "", "inputs:  # for every stage that has no value of its own")
        yield from self._formatted([*shared, *self._life_and_limits()], 0, "  ")
        yield from ("", "stages:")
        for at, (driven, block) in enumerate(zip(self.train.stages, blocks, strict=True)):
            yield f"  - title: {_yaml(driven.stage.component.label)}"
            yield f"    kind: {driven.stage.kind}"
            if self.train.is_chain:
                yield from (f"    input: {driven.input}", f"    output: {driven.output}")
            yield f"    inputs:  # {_gear_names(driven.stage)}"
            own = [line for line in block if line not in shared]
            yield from self._formatted(own, at + 1, " " * 6)
            yield from self._load(at, at + 1, " " * 6)

    def _life_and_limits(self) -> list[Line]:
        limits = [Line(name, None, "default") for name in ("S_Hmin", "S_Fmin")]
        if self.duty.duration == "hours":
            return limits
        hours = self.duty.life()
        if hours is not None and hours < 0:
            self.attributes.check(None, f"The operating_time of {hours:g} h is left out.")
            hours = None
        return [Line("L_h", hours or None, "" if hours else "needed"), *limits]

    def _load(self, at: int, number: int, indent: str) -> Iterator[str]:
        """A stage's torque and speed, unless it takes them from the stage before or from bins."""
        if self.duty.duration:
            return
        driven, rated = self.train.stages[at], self.duty.rated[at]
        others = [each for each in self.duty.loads[at] if each is not rated]
        varying = self.duty.varying_names(at)
        is_passed_on = at and self.train.is_chain and rated.case is self.duty.rated[at - 1].case
        if not is_passed_on:
            member = driven.loaded_member
            titles = (f"Torque of the {member}, N m", f"Speed of the {member}, 1/min")
            # After the first stage, null would take the load of the stage before.
            blank = FILL_IN if at else None
            hint = f"load case {rated.case.id}" if others else ""
            lines = [
                Line(name, abs(value) if value else blank, "" if value else "needed", title, hint)
                for name, value, title in zip(driven.load_names, rated.load, titles, strict=True)
            ]
            yield from self._formatted(lines, number, indent)
        elif not varying:
            return
        for case, load, factors in others:
            yield f"{indent}# Load case {case.id}, in place of the values above:"
            for name, value in zip(driven.load_names, load, strict=True):
                yield f"{indent}# {name}: {_yaml(value and abs(value))}"
            yield from (f"{indent}# {name}: {_yaml(collapsed(factors[name]))}" for name in varying)

    def _spectrum(self) -> Iterator[str]:
        if not self.duty.duration:
            return
        member = self.train.stages[0].loaded_member
        yield from ("", f"spectrum:  # torque (N m) and speed (1/min) of the first {member}")
        for case, values in self.duty.bins():
            lacking = [name for name, value in values.items() if FILL_IN in _items(value)]
            self.gaps += (Gap(0, name, True, f"In load case {case.id}") for name in lacking)
            text = ", ".join(f"{name}: {_yaml(value)}" for name, value in values.items())
            yield f"  - {{{text}}}  # {'FILL IN: ' if lacking else ''}load case {case.id}"

    def _formatted(self, lines: list[Line], number: int, indent: str) -> Iterator[str]:
        """The lines as text with comments. Their gaps are recorded under the stage's number."""
        for line in lines:
            description = "; ".join(filter(None, (line.title or self._title(line), line.hint)))
            if line.gap:
                self.gaps.append(Gap(number, line.name, line.gap == "needed", description))
            start = f"{line.name}: {_yaml(line.value)}"
            if line.gap == "default" and set(_items(line.value)) == {None}:
                start = f"# {start}"
            mark = "FILL IN: " if line.gap == "needed" else ""
            yield f"{indent + start:<34}  # {mark}{description}"

    def _title(self, line: Line) -> str:
        entry = self.standard.entries[line.name]
        title = ", ".join(filter(None, (entry.title, unit_text(entry.unit))))
        rule = attribute_map().inputs.get(line.name)
        if line.gap == "default" and entry.default is not None and not (rule and rule.note):
            return f"{title}; default {_yaml(entry.default)}"
        if not entry.is_input and not line.gap:
            return f"{title}; replaces the calculation"
        return title


def _gear_names(stage: Stage) -> str:
    names = zip(stage.labels, stage.gears, strict=True)
    return "; ".join(f"{label}: {alike[0].label}" for label, alike in names)


def _items(value: Item | tuple[Item, ...]) -> tuple[Item, ...]:
    return value if isinstance(value, tuple) else (value,)


def _yaml(value: Item | tuple[Item, ...]) -> str:
    if isinstance(value, tuple):
        return f"[{', '.join(map(_yaml, value))}]"
    if value is None or isinstance(value, bool):
        return json.dumps(value)
    if not isinstance(value, str):
        return f"{value + 0.0:.12g}"
    is_plain = re.fullmatch(r"[A-Za-z][\w ()-]*[\w)]|[A-Z]", value) and value.lower() != "null"
    return value if is_plain else json.dumps(value, ensure_ascii=False)
