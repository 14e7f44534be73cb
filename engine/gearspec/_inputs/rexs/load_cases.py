"""Decides what is rated: the load cases as a spectrum, or else the highest of them."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from gearspec._inputs.rexs.lines import FILL_IN, Item, collapsed
from gearspec._inputs.rexs.mapping import InputRule, attribute_map
from gearspec._inputs.rexs.model import LoadCase
from gearspec._inputs.rexs.power_flow import Load, Train
from gearspec._inputs.rexs.stage_inputs import StageInputs, StageRoles


class StageLoad(NamedTuple):
    """One stage in one load case."""

    case: LoadCase
    load: Load
    # The inputs that may differ between load cases, such as K_A: a value for each slot.
    factors: dict[str, tuple[Item, ...]]


class Bin(NamedTuple):
    case: LoadCase
    values: dict[str, Item | tuple[Item, ...]]


class Duty:
    """The loads of all stages in all load cases, with their durations."""

    def __init__(self, train: Train, roles: list[StageRoles]) -> None:
        self._train, self._attributes = train, train.attributes
        self._units = train.model.of_type("gear_unit")[:1]
        self._rules = [rule for rule in attribute_map().inputs.values() if "varies" in rule.flags]
        self._known_factors: dict[object, dict[str, tuple[Item, ...]]] = {}
        # By stage, then by load case.
        self.loads: list[list[StageLoad]] = [[] for _ in roles]
        for case in train.cases:
            loads = train.loads(case)
            train.mark_loads_read(case, loads)
            for found, stage_roles, load in zip(self.loads, roles, loads, strict=True):
                found.append(StageLoad(case, load, self._factors(stage_roles, case)))
        # What the bins of a spectrum hold: "hours" or "share". Empty without a spectrum.
        self.duration = self._kind_of_duration()
        # By stage: the load case whose values stand under `inputs`.
        self.rated = [each[0] if self.duration else self._highest(each) for each in self.loads]
        if len(train.cases) > 1 and not self.duration:
            self._report_unrated()

    def varying_names(self, stage: int) -> list[str]:
        """The factors of a stage that differ between the load cases."""
        names = (rule.name for rule in self._rules)
        return [name for name in names if len({e.factors[name] for e in self.loads[stage]}) > 1]

    def life(self) -> float | None:
        """The hours that stand under `inputs`: those of the load cases together, or the model's."""
        if not self._units:
            return None
        if not self.duration and None not in self._durations("hours"):
            return sum(hours or 0 for hours in self._durations("hours", mark=True))
        return self._attributes.train_number(self._units[0], "hours", mark=True)

    def bins(self) -> Iterator[Bin]:
        durations = self._durations(self.duration, mark=True)
        total = sum(duration or 0 for duration in durations)
        if self.duration == "share" and None not in durations and abs(total - 1) > 1e-3:
            self._attributes.check(self._units[0], f"the time shares add up to {total:.1%}.")
        # The flanks that carry the load for longer count as the working flanks.
        timed = list(zip(durations, self.loads[0], strict=True))
        forwards = sum(time or 0 for time, each in timed if (each.load.torque or 0) > 0)
        backwards = sum(time or 0 for time, each in timed if (each.load.torque or 0) < 0)
        sign = 1 if forwards >= backwards else -1
        torque_name, speed_name = self._train.stages[0].load_names
        varying = [self.varying_names(stage) for stage in range(len(self.loads))]
        for at, (time, (case, load, _)) in enumerate(timed):
            values: dict[str, Item | tuple[Item, ...]] = {
                torque_name: sign * (load.torque or 0),
                speed_name: abs(load.speed or 0),
                "L_h" if self.duration == "hours" else "share": FILL_IN if time is None else time,
            }
            if not (load.torque and load.speed) or time == 0:
                message = f"load case {case.id} has no torque, speed or time."
                self._attributes.check(self._units[0], message)
            for stage, names in enumerate(varying):
                prefix = f"stage_{stage + 1}." if len(varying) > 1 else ""
                for name in names:
                    values[prefix + name] = self._in_bin(name, self.loads[stage][at])
            yield Bin(case, values)

    def _factors(self, roles: StageRoles, case: LoadCase) -> dict[str, tuple[Item, ...]]:
        """Read once for all the load cases that leave a stage's meshes alike."""
        parts = (part for mesh in roles.of_meshes for role in mesh.values() for part in role)
        key = tuple((part.id, *case.changes.get(part.id, {}).items()) for part in parts)
        if key not in self._known_factors:
            inputs = StageInputs(roles, self._rules, case, self._attributes)
            self._known_factors[key] = {rule.name: inputs.values(rule.name) for rule in self._rules}
        return self._known_factors[key]

    def _in_bin(self, name: str, load: StageLoad) -> Item | tuple[Item, ...]:
        """Every bin needs the factor, since some have it."""
        stand_in: Item = FILL_IN
        if None in load.factors[name] and "default_in_bins" in attribute_map().inputs[name].flags:
            stand_in = self._attributes.rules.work_out(name, {}).value
        return collapsed(tuple(stand_in if v is None else v for v in load.factors[name]))

    def _durations(self, kind: str, mark: bool = False) -> list[float | None]:
        """What each load case states. A duration of the model itself is that of all together."""
        units = (case.only_changes(self._units[0]) for case in self._train.cases)
        found = (self._attributes.train_number(unit, kind, mark) for unit in units)
        return list(found)

    def _kind_of_duration(self) -> str:
        if not self._units or len(self._train.cases) < 2:
            return ""
        lacking = {kind: self._durations(kind).count(None) for kind in ("hours", "share")}
        kind = min(lacking, key=lambda each: lacking[each])
        if lacking[kind] == len(self._train.cases):
            return ""
        if not self._train.is_chain or any(None in each.load for each in self.loads[0]):
            message = "its load cases make no spectrum: not each gives every stage's load."
            self._attributes.check(self._units[0], message)
            return ""
        return kind

    def _highest(self, loads: list[StageLoad]) -> StageLoad:
        """The load case with the highest torque times load factors; of equals, the fastest."""

        def factor(load: StageLoad, rule: InputRule) -> float:
            return max(float(value or 1) for value in load.factors[rule.name])

        def severity(each: StageLoad) -> tuple[float, float, float]:
            product = math.prod(factor(each, r) for r in self._rules if "load_factor" in r.flags)
            return abs(each.load.torque or 0) * product, product, abs(each.load.speed or 0)

        return max(loads, key=severity)

    def _report_unrated(self) -> None:
        count = len(self._train.cases)
        rated = " and ".join(dict.fromkeys(each.case.id for each in self.rated))
        message = (
            f"Of {count} load cases only the one with the highest torque times load factors is "
            f"rated: {rated}. The others stand as comments. To rate them all, enter them with "
            "their hours as a spectrum."
        )
        torques = [[each.load.torque for each in loads] for loads in self.loads]
        if any(None in each for each in torques):
            message += " Some give no torque, and one of those may be higher."
        if any(min(t or 0 for t in each) < 0 < max(t or 0 for t in each) for each in torques):
            message += " The torque reverses between them: check root_loading."
        self._attributes.check(None, message)
