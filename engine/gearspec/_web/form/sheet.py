"""Ties the fields of the form to the keys of one block of inputs."""

from typing import Any, NamedTuple

from gearspec._compiler.kinds.composite import drive_names
from gearspec._inputs.cases.names import UnknownNameError, input_name
from gearspec._model.standard import Standard
from gearspec._web.case_text.editing import REMOVED
from gearspec._web.case_text.tree import Route, Tree, typed_value
from gearspec._web.case_text.writing import field_text
from gearspec._web.form.rows import Group, groups_of, row_json


class _Place(NamedTuple):
    """Where a field's value is written: under a key, perhaps as one of several members' values."""

    key: str
    position: int = 0
    members: int = 1


class Sheet:
    """The inputs of the case, or those of one of its stages."""

    def __init__(
        self, standard: Standard, route: Route, block: Tree, stage: str = "", shared: bool = False
    ) -> None:
        """`stage` is the name of the stage. A `shared` sheet holds the inputs of all stages."""
        self.standard, self.route, self.stage = standard, route, stage
        self.prefix = f"{stage}." if stage else ""
        self._block: dict[str, Tree] = block if isinstance(block, dict) else {}
        self._is_shared = shared
        self._listed = {name for group in groups_of(standard) for name in group.names}
        self._places: dict[str, _Place] = {}
        # What the block gives beyond the listed inputs: names of entries, and keys as they stand.
        self.further: dict[str, None] = {}
        self.raw_keys: list[str] = []
        for key, value in self._block.items():
            self._bind(key, value)

    def fields_of(self, name: str) -> list[str]:
        """One for each member. Stages differ in their members, so they share a single field."""
        nodes = self.standard.nodes_of(name)
        is_one = self._is_shared and drive_names(self.standard).isdisjoint(nodes)
        is_split = self.standard.entries[name].per_member and not is_one
        members = {self.standard.nodes[node].entry.name for node in nodes}
        return nodes if is_split and members == {name} else [name]

    def _bind(self, key: str, value: Tree) -> None:
        try:
            name = input_name(self.standard, key, value, self._block)
        except UnknownNameError:
            name = ""
        entry = self.standard.entry_of(name).name if name else ""
        fields = self.fields_of(entry) if entry else []
        given = fields if name == entry else [field for field in fields if field == name]
        if not given:
            self.raw_keys.append(key)
            self._places[key] = _Place(key)
            return
        if entry not in self._listed:
            self.further[entry] = None
        for position, field in enumerate(given):
            if field not in self._places or self._value(field) is None:
                self._places[field] = _Place(key, position, len(given))

    def _items(self, place: _Place) -> list[Tree]:
        value = self._block[place.key]
        if place.members == 1:
            return [value]
        items = value if isinstance(value, list) else [value]
        # A list of another length is refused, and its next edit gives it the right one.
        return items * place.members if len(items) == 1 else (items + [None] * place.members)

    def _value(self, field: str) -> Tree:
        place = self._places[field]
        return self._items(place)[place.position]

    def entered(self) -> dict[str, str]:
        """By the name of each field that holds something: its text."""
        texts = {self.prefix + field: field_text(self._value(field)) for field in self._places}
        return {field: text for field, text in texts.items() if text}

    def field_names(self) -> list[str]:
        fields = (f for name in (*self._listed, *self.further) for f in self.fields_of(name))
        return [self.prefix + field for field in (*fields, *self.raw_keys)]

    def misfits(self) -> dict[str, str]:
        """By each field whose list has the wrong length: what an edit does to that list."""
        found = {}
        for field, (key, _, members) in self._places.items():
            count = len(value) if isinstance(value := self._block[key], list) else 1
            if members > 1 and count not in (1, members):
                is_long = count > members
                found[field] = f"Keep the first {members}" if is_long else "Leave the rest empty"
        return found

    def change(self, field: str, text: str) -> tuple[Route, Tree]:
        """The value to write, and where, so that a field holds this text and no other changes."""
        place = self._places.get(field, _Place(field))
        if place.members == 1:
            return [*self.route, place.key], typed_value(text) if text.strip() else REMOVED
        items = self._items(place)[: place.members]
        items[place.position] = typed_value(text)
        if all(item is None for item in items):
            return [*self.route, place.key], REMOVED
        is_alike = all(item == items[0] for item in items) and isinstance(items[0], str)
        was_list = isinstance(self._block[place.key], list)
        return [*self.route, place.key], items[0] if is_alike and not was_list else items

    def unlisted(self) -> dict[str, str]:
        """By name, the title of each quantity that has no row, though it may be given too."""
        entries = self.standard.entries
        names = (n for n in entries if n not in self._listed and n not in self.further)
        return {name: entries[name].title for name in names if "." not in name}

    def groups_json(self) -> list[dict[str, Any]]:
        groups = [
            {
                "title": group.title,
                "is_open": self._opens(group),
                "rows": list(map(self._row, group.names)),
            }
            for group in groups_of(self.standard)
        ]
        rows = [*map(self._row, self.further), *map(self._raw_row, self.raw_keys)]
        return [*groups, {"title": "Other names in this case", "is_open": False, "rows": rows}]

    def _opens(self, group: Group) -> bool:
        """Of what all stages share, a group opens only if the case gives some of it there."""
        fields = (field for name in group.names for field in self.fields_of(name))
        return group.is_open and not (self._is_shared and self._places.keys().isdisjoint(fields))

    def _row(self, name: str) -> dict[str, Any]:
        fields = self.fields_of(name)
        labels = [self.standard.whose(field) if field != name else "" for field in fields]
        named = zip(fields, labels, strict=True)
        return row_json(self.standard, name, (self._field(*each) for each in named))

    def _raw_row(self, key: str) -> dict[str, Any]:
        return {"name": key, "title": key, "fields": [self._field(key, "")]}

    def _field(self, field: str, member: str) -> dict[str, str]:
        return {"name": self.prefix + field, "field": field, "member": member}
