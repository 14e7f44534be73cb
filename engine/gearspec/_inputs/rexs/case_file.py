"""Puts stages and loads together as the text of a case file."""

import json
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from gearspec._compiler.standards import find_standard
from gearspec._inputs.cases.values import as_written
from gearspec._inputs.rexs.attributes import Attributes
from gearspec._inputs.rexs.loads import BASE, Link, Load, Train
from gearspec._inputs.rexs.model import LoadCase, read_model
from gearspec._inputs.rexs.stage_inputs import FILL_IN, Item, Line, stage_lines
from gearspec._inputs.rexs.train import find_stages
from gearspec._model.errors import InputError
from gearspec._model.standard import Standard
from gearspec._model.units import unit_text

# Where every stage has the same line for one of these, it is written once.
_SHARED = (
    *("A_sn_lower", "h_fP_star", "rho_fP_star", "tolerance_class", "Ra_flank", "Ra_root"),
    *("material", "material_quality", "HV", "HRC_core", "E", "nu", "density", "nu_40", "K_A"),
)
_HOURS = ("operating_time", "load_duration")
_SHARES = ("operating_time_fraction", "load_duration_fraction")


class Gap(NamedTuple):
    # The stage's number; 0 for an input of the whole case.
    stage: int
    name: str
    # Whether the case is refused without it.
    needed: bool
    description: str


class Imported(NamedTuple):
    text: str
    links: list[Link]
    load_cases: int
    gaps: list[Gap]
    doubts: list[str]


def import_model(path: Path) -> Imported:
    model = read_model(path)
    attributes = Attributes(find_standard(None))
    stages = find_stages(model, attributes)
    if not stages:
        raise InputError([f"{path}: no cylindrical or planetary stage.", *attributes.doubts])
    return _CaseFile(path, Train(model, stages, attributes)).imported()


class _CaseFile:
    def __init__(self, path: Path, train: Train) -> None:
        self.path, self.train, self.attributes = path, train, train.attributes
        self.standard: Standard = train.attributes.standard
        self.units = train.model.of_type("gear_unit")[:1]
        self.gaps: list[Gap] = []
        self.spectrum = self._spectrum()

    def imported(self) -> Imported:
        train = self.train
        in_mesh = Counter(gear.id for link in train.links for gear in link.stage.gears)
        idlers = {gear for gear, count in in_mesh.items() if count == 2 and train.is_chain}
        blocks = [stage_lines(train.model, k, idlers, self.attributes) for k in train.links]
        if not train.is_chain:
            self.attributes.doubts[
                "The power does not take one known path through all stages, so each has its own "
                "load. Check N_M and root_loading of any gear with several mates."
            ] = None
        body = list(self._single(blocks[0]) if len(blocks) == 1 else self._gearbox(blocks))
        doubts = list(self.attributes.doubts)
        head = [
            f"# Imported from {as_written(self.path.name)}, REXS {train.model.version}.",
            '# "FILL IN" marks what the model lacks and the rating needs. A line that is commented',
            "# out is not in the model either: a default is taken unless you enter it.",
            *(f"# Check: {doubt}" for doubt in doubts),
            f"title: {_yaml(as_written(self.path.stem))}",
            f"standard: {self.standard.name}",
        ]
        text = "\n".join([*head, *body, *self.spectrum]) + "\n"
        return Imported(text, train.links, len(train.cases), self.gaps, doubts)

    def _single(self, lines: list[Line]) -> Iterator[str]:
        link = self.train.links[0]
        yield from ["kind: planetary"] * bool(link.stage.planets)
        yield from ("", f"inputs:  # {_gear_names(link)}")
        yield from self._lines([*lines, *self._whole_lines()], 0, "  ")
        yield from self._load(link, 0, "  ")

    def _gearbox(self, blocks: list[list[Line]]) -> Iterator[str]:
        shared = [
            line
            for line in blocks[0]
            if line.name in _SHARED
            and not isinstance(line.value, tuple)
            and all(line in block for block in blocks)
        ]
        yield from ("kind: gearbox", "", "inputs:  # for every stage that has no value of its own")
        yield from self._lines([*shared, *self._whole_lines()], 0, "  ")
        yield from ("", "stages:")
        for number, (link, block) in enumerate(zip(self.train.links, blocks, strict=True), 1):
            yield f"  - title: {_yaml(link.stage.component.label)}"
            yield f"    kind: {link.stage.kind}"
            if self.train.is_chain:
                yield from (f"    input: {link.input}", f"    output: {link.output}")
            yield f"    inputs:  # {_gear_names(link)}"
            yield from self._lines([line for line in block if line not in shared], number, " " * 6)
            if number == 1 or not self.train.is_chain:
                yield from self._load(link, number, " " * 6)

    def _whole_lines(self) -> list[Line]:
        limits = [Line(name, None, "default") for name in ("S_Hmin", "S_Fmin")]
        if self.spectrum and self._durations(_HOURS, "L_h"):
            return limits
        cases = [BASE] if self.spectrum else [*self.train.cases[:1], BASE]
        units = [case.of(unit) for case in cases for unit in self.units]
        hours = self.attributes.number("L_h", units, *_HOURS)
        return [Line("L_h", hours, "" if hours else "needed"), *limits]

    def _load(self, link: Link, number: int, indent: str) -> Iterator[str]:
        if self.spectrum:
            return
        first, *others = self.train.cases or [BASE]
        # After the first stage, null would take the load of the stage before.
        blank = FILL_IN if number > 1 else None
        titles = (f"Torque of the {link.loaded}, N m", f"Speed of the {link.loaded}, 1/min")
        hint = f"load case {first.id}" * bool(others)
        lines = [
            Line(name, abs(value) if value else blank, "" if value else "needed", title, hint)
            for name, value, title in zip(
                link.names, self.train.load(link, first), titles, strict=True
            )
        ]
        yield from self._lines(lines, number, indent)
        for case in others:
            yield f"{indent}# Load case {case.id}, in place of the two lines above:"
            for name, value in zip(link.names, self.train.load(link, case), strict=True):
                yield f"{indent}# {name}: {_yaml(value and abs(value))}"

    def _durations(self, ids: tuple[str, ...], like: str) -> list[float]:
        """One for each load case, or none. A duration of the model itself is that of all cases."""
        if not self.units:
            return []
        unit, entry = self.units[0], self.standard.entries[like]
        own = (unit._replace(attributes=case.changes.get(unit.id, {})) for case in self.train.cases)
        found = [self.attributes.signed(entry, c, *ids, unit="%" * (ids == _SHARES)) for c in own]
        return [] if None in found else [each or 0.0 for each in found]

    def _spectrum(self) -> list[str]:
        train, link = self.train, self.train.links[0]
        hours = self._durations(_HOURS, "L_h")
        durations = hours or self._durations(_SHARES, "power_share")
        if len(durations) < 2:
            return []
        loads = [train.load(link, case) for case in train.cases]
        if not train.is_chain or any(None in load for load in loads):
            self.attributes.doubt(
                self.units[0], "its load cases make no spectrum: not each gives every stage's load."
            )
            return []
        if not hours and abs(sum(durations) - 1) > 1e-3:
            self.attributes.doubt(self.units[0], f"the time shares add up to {sum(durations):.1%}.")
        # The flanks that carry the load for longer count as the working flanks.
        lean = sum(t for t, k in zip(durations, loads, strict=True) if (k.torque or 0) > 0)
        sign = 1 if lean >= sum(durations) / 2 else -1
        bins = [
            self._bin(case, load, sign, "L_h" if hours else "share", duration)
            for case, load, duration in zip(train.cases, loads, durations, strict=True)
        ]
        heading = f"spectrum:  # torque (N m) and speed (1/min) of the first {link.loaded}"
        return ["", heading, *bins]

    def _bin(self, case: LoadCase, load: Load, sign: int, key: str, duration: float) -> str:
        torque, speed = self.train.links[0].names
        values = {torque: sign * (load.torque or 0), speed: abs(load.speed or 0), key: duration}
        line = f"- {{{', '.join(f'{n}: {_yaml(v)}' for n, v in values.items())}}}"
        if all(values.values()) and duration > 0:
            return f"  {line}  # load case {case.id}"
        message = f"load case {case.id} is commented out: it has no torque, speed or time."
        self.attributes.doubt(self.units[0], message)
        return f"  # {line}  # load case {case.id}"

    def _lines(self, lines: list[Line], number: int, indent: str) -> Iterator[str]:
        for line in lines:
            description = "; ".join(filter(None, (line.title or self._title(line), line.hint)))
            if line.gap:
                self.gaps.append(Gap(number, line.name, line.gap == "needed", description))
            items = line.value if isinstance(line.value, tuple) else (line.value,)
            text = ", ".join(map(_yaml, items))
            start = f"{line.name}: [{text}]" if len(items) > 1 else f"{line.name}: {text}"
            if line.gap == "default" and set(items) == {None}:
                start = f"# {start}"
            yield f"{indent + start:<34}  # {'FILL IN: ' * (line.gap == 'needed')}{description}"

    def _title(self, line: Line) -> str:
        entry = self.standard.entries[line.name]
        title = ", ".join(filter(None, (entry.title, unit_text(entry.unit))))
        # That of K_gamma depends on the number of planets.
        if line.gap == "default" and entry.default is not None and line.name != "K_gamma":
            return f"{title}; default {_yaml(entry.default)}"
        return title


def _gear_names(link: Link) -> str:
    names = zip(link.stage.labels, link.stage.gears, strict=True)
    return "; ".join(f"{label}: {gear.label}" for label, gear in names)


def _yaml(value: Item) -> str:
    if value is None:
        return "null"
    if not isinstance(value, str):
        return f"{value + 0.0:.12g}"
    is_plain = re.fullmatch(r"[A-Za-z][\w ()-]*[\w)]|[A-Z]", value) and value.lower() != "null"
    return value if is_plain else json.dumps(value, ensure_ascii=False)
