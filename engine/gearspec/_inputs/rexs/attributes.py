"""Reads attribute values, and keeps account of them: what does not reach the case is reported."""

from collections.abc import Iterator
from typing import NamedTuple

from gearspec._inputs.cases.values import BadValueError, as_written, read_number
from gearspec._inputs.rexs.mapping import Source, attribute_map, harmless
from gearspec._inputs.rexs.model import Attribute, Component, LoadCase, Model, shown_id
from gearspec._inputs.rexs.rules import Rules

# The units of REXS that a case spells differently, or that are no units.
_UNITS = {"mum": "um", "C": "degC", "none": "", "HV": "", "HB": "", "HRC": ""}


class Stated(NamedTuple):
    """One attribute of one component."""

    component: Component
    id: str

    @property
    def attribute(self) -> Attribute:
        return self.component.attributes[self.id]

    @property
    def shown(self) -> str:
        """The value with its unit, for a message."""
        value, unit = self.attribute
        text = as_written(value).removesuffix(".0")
        return text if unit in ("", "none") else f"{text} {as_written(unit)}"


class Attributes:
    def __init__(self, model: Model, rules: Rules) -> None:
        self.model, self.rules = model, rules
        # The texts of the `# Check` lines, as keys to hold each once and in order.
        self.checks: dict[str, None] = dict.fromkeys(model.problems)
        # The value is part of the key, so a load case that repeats the model's value needs no
        # entry of its own, and one that changes it does.
        self._accounted: set[tuple[str, str, Attribute]] = set()

    def check(self, component: Component | None, message: str) -> None:
        """Add a `# Check` line."""
        self.checks[f"{component.label}: {message}" if component else message] = None

    def mark_read(self, stated: Stated) -> None:
        """Record that the case holds this value, agrees with it, or names it in a check."""
        self._accounted.add((stated.component.id, stated.id, stated.attribute))

    def leave_out(self, stated: Stated, reason: str) -> None:
        self.check(stated.component, f"{stated.id} {stated.shown} is left out: {reason}")
        self.mark_read(stated)

    def find(self, component: Component, source: Source) -> list[Stated]:
        """The component's attributes with these ids, arrays aside."""
        return [Stated(component, each) for each in source.ids if component.text(each)]

    def number(self, stated: Stated, name: str, default_unit: str = "") -> float | None:
        """The value in the unit of the entry `name`, whatever its sign and size."""
        text, unit = stated.component.text(stated.id), stated.attribute.unit
        # A share whose unit is "none" is a fraction; any other quantity keeps the unit of REXS.
        if not unit or (unit == "none" and default_unit != "%"):
            unit = default_unit
        try:
            return read_number(self.rules.standard.entries[name], text, _UNITS.get(unit, unit))
        except BadValueError as error:
            self.leave_out(stated, f"it {error}")
            return None

    def train_numbers(self, component: Component, what: str) -> list[tuple[Stated, float]]:
        """A speed, torque or the like, by its key under `train` in attributes.yaml."""
        source = attribute_map().train[what]
        found = self.find(component, source)
        numbers = [(each, self.number(each, source.read_as, source.unit)) for each in found]
        return [(each, number) for each, number in numbers if number is not None]

    def train_number(self, component: Component, what: str, mark: bool = False) -> float | None:
        """The first of `train_numbers`."""
        for stated, number in self.train_numbers(component, what):
            if mark:
                self.mark_read(stated)
            return number
        return None

    def report_unread(self, load_cases: list[LoadCase]) -> None:
        """Add a check for all that is neither read nor harmless. Call it last.

        A value of the model that all of `load_cases` replace is not in force, so it is not named.
        """
        model = self.model
        harmless_parts = {key for key, c in model.components.items() if self._is_harmless(c)}
        # By message: the components that it holds for.
        labels: dict[str, list[str]] = {}
        for component in model.components.values():
            is_harmless = component.id in harmless_parts
            unread = ", ".join(
                shown_id(each)
                for each in sorted(self._unread(component, is_harmless))
                if not _is_replaced(component, each, load_cases)
            )
            if not is_harmless and component.type not in attribute_map().types:
                message = f"the type {shown_id(component.type)} is unknown to the import"
                message += f"; not read: {unread}." if unread else "."
                labels.setdefault(message, []).append(component.label)
            elif unread:
                labels.setdefault(f"not read: {unread}.", []).append(component.label)
        for message, named in labels.items():
            self.check(None, f"{'; '.join(named)}: {message}")
        for where, cases in (
            ("load cases", model.load_cases),
            ("accumulation", [model.accumulation]),
        ):
            self._report_changes(where, cases, harmless_parts)
        for relation in model.relations:
            for role, part in relation.roles.items():
                if part not in model.components:
                    self.check(
                        None,
                        f"A {as_written(relation.type)} relation has component {as_written(part)} "
                        f"as its {as_written(role)}, but the model has no such component.",
                    )

    def _report_changes(self, where: str, cases: list[LoadCase], harmless_parts: set[str]) -> None:
        unread: dict[str, dict[str, None]] = {}
        for case in cases:
            for key, changes in case.changes.items():
                found = self._unread(Component(key, "", "", changes), key in harmless_parts)
                unread.setdefault(key, {}).update(dict.fromkeys(map(shown_id, found)))
        for key, ids in unread.items():
            if ids:
                component = self.model.components.get(key, Component(key, "unknown part", "", {}))
                self.check(component, f"not read from the {where}: {', '.join(ids)}.")

    def _unread(self, component: Component, in_harmless_part: bool) -> Iterator[str]:
        for key, attribute in component.attributes.items():
            if not (
                (component.id, key, attribute) in self._accounted
                or key in attribute_map().switches
                or harmless().covers(key, attribute, in_harmless_part)
            ):
                yield key

    def _is_harmless(self, component: Component) -> bool:
        """Whether it is a bearing or the like, or a material or oil that only such parts use."""
        if harmless().types.match(component.type):
            return True
        users = self.model.related("reference", "referenced", component, "origin")
        others = ("shaft",) if component.type == "lubricant" else ("shaft", "gear_casing")
        return (
            component.type in ("material", "sn_curve", "lubricant")
            and bool(users)
            and all(user.type in others or harmless().types.match(user.type) for user in users)
        )


def _is_replaced(component: Component, attribute_id: str, load_cases: list[LoadCase]) -> bool:
    train = attribute_map().train
    # Torque and power are two ways to state one load.
    load_ids = {*train["torque"].ids, *train["power"].ids}
    ids = load_ids if attribute_id in load_ids else {attribute_id}
    return bool(load_cases) and all(
        not ids.isdisjoint(case.changes.get(component.id, ())) for case in load_cases
    )
