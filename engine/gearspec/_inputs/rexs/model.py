"""A REXS model in memory: components with attributes, relations between them, and load cases."""

from collections.abc import Iterable
from typing import NamedTuple

from gearspec._inputs.cases.values import as_written


class Attribute(NamedTuple):
    # Text, or a tuple of texts for an array.
    value: str | tuple[str, ...]
    unit: str


class Component(NamedTuple):
    id: str
    type: str
    name: str
    attributes: dict[str, Attribute]

    @property
    def label(self) -> str:
        return as_written(self.name or f"{self.type} {self.id}")

    def text(self, *ids: str) -> str:
        """The value of the first of these attributes that is not an array; empty if none is."""
        values = (self.attributes[each].value for each in ids if each in self.attributes)
        return next((value for value in values if isinstance(value, str)), "")

    def is_true(self, attribute: str) -> bool:
        return self.text(attribute).lower() in ("true", "1")


class Relation(NamedTuple):
    type: str
    order: float
    # Component ids by role.
    roles: dict[str, str]


class LoadCase(NamedTuple):
    id: str
    # By component id: the attributes that replace the model's.
    changes: dict[str, dict[str, Attribute]]

    def applied_to(self, component: Component) -> Component:
        """The component as it is in this load case."""
        changes = self.changes.get(component.id)
        return (
            component._replace(attributes=component.attributes | changes) if changes else component
        )

    def only_changes(self, component: Component) -> Component:
        """The component with just the attributes that this load case states."""
        return component._replace(attributes=self.changes.get(component.id, {}))


NO_LOAD_CASE = LoadCase("", {})


class Model:
    def __init__(
        self,
        version: str,
        components: Iterable[Component],
        relations: Iterable[Relation],
        load_cases: Iterable[LoadCase],
        accumulation: LoadCase = NO_LOAD_CASE,
    ) -> None:
        self.version = version
        self.components: dict[str, Component] = {}
        for component in components:
            if self.components.setdefault(component.id, component) is not component:
                raise ValueError(f"two components have the id {as_written(component.id)}")
        self.load_cases = list(load_cases)
        # Values for the load spectrum as a whole, usually results.
        self.accumulation = accumulation
        # What went wrong while reading, for the case's `# Check` lines.
        self.problems: list[str] = []
        # The ids of components whose data are in a file that could not be read.
        self.incomplete: set[str] = set()
        self.relations = sorted(relations, key=lambda relation: relation.order)
        self._by_role: dict[tuple[str, str, str], list[Relation]] = {}
        for relation in self.relations:
            for role, each in relation.roles.items():
                self._by_role.setdefault((relation.type, role, each), []).append(relation)

    def of_type(self, *types: str) -> list[Component]:
        return [component for component in self.components.values() if component.type in types]

    def relations_of(self, kind: str, role: str, component: Component) -> list[Relation]:
        return self._by_role.get((kind, role, component.id), [])

    def related(self, kind: str, role: str, component: Component, *others: str) -> list[Component]:
        """The components in the roles `others` of each relation where this one has `role`."""
        ids = (r.roles.get(o) for r in self.relations_of(kind, role, component) for o in others)
        return [self.components[each] for each in ids if each in self.components]

    def referenced(self, origins: Iterable[Component], kind: str) -> list[Component]:
        """The components of one type that these refer to, such as a gear's material."""
        found = (self.related("reference", "origin", each, "referenced") for each in origins)
        return [component for each in found for component in each if component.type == kind]


def shown_id(attribute_id: str) -> str:
    """An id for a message, on one line. Ids are longer than `as_written` allows."""
    return "".join(
        as_written(attribute_id[at : at + 60]) for at in (0, 60, 120) if attribute_id[at:]
    )
