"""Reads a REXS model from XML, JSON or a zip archive of either."""

import json
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element

from gearspec._inputs.cases.values import as_written
from gearspec._model.errors import InputError
from gearspec._model.reading.archives import open_archive, parse_xml, read_entry
from gearspec._model.reading.text import ReadError, decode, marked_encoding, read_bytes

MOST_BYTES = 50_000_000

_MEMBER = re.compile(r"(?i)(?<!/)\.rexs(j|\.xml|\.json)?$")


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
        """Of the first of these attributes that has a single value."""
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
    # By component id: the attributes that differ from the model's.
    changes: dict[str, dict[str, Attribute]]

    def of(self, component: Component) -> Component:
        changes = self.changes.get(component.id)
        return (
            component._replace(attributes=component.attributes | changes) if changes else component
        )


class Model:
    def __init__(
        self,
        version: str,
        components: Iterable[Component],
        relations: Iterable[Relation],
        load_cases: Iterable[LoadCase],
    ) -> None:
        self.version = as_written(version) if version else "of unknown version"
        self.components: dict[str, Component] = {}
        for component in components:
            if self.components.setdefault(component.id, component) is not component:
                raise ValueError(f"two components have the id {as_written(component.id)}")
        self.load_cases = list(load_cases)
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
        found = (self.related("reference", "origin", each, "referenced") for each in origins)
        return [component for each in found for component in each if component.type == kind]


def read_model(path: Path) -> Model:
    try:
        content, name = read_bytes(path, str(path), MOST_BYTES), str(path)
        if content.startswith(b"PK"):
            content, name = _unpacked(path)
        text = _decoded(content, name).lstrip()
        if text.startswith("<"):
            return _from_xml(parse_xml(text, name))
        if text.startswith("{"):
            return _from_json(json.loads(text)["model"])
        raise ValueError("it is neither XML, JSON nor a zip archive")
    except ReadError as error:
        raise InputError(str(error)) from None
    except json.JSONDecodeError as error:
        raise InputError(f"{path}:{error.lineno}: not valid JSON: {error.msg}.") from None
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError) as error:
        reasons = {ValueError: str(error), KeyError: f"the key {error} is missing"}
        reason = reasons.get(type(error), "its structure is another")
        raise InputError(f"{path}: this is no REXS model: {reason}.") from None


def _unpacked(path: Path) -> tuple[bytes, str]:
    with open_archive(path, MOST_BYTES) as archive:
        for member in archive.namelist():
            if _MEMBER.search(member) and not member.startswith("__MACOSX"):
                return read_entry(archive, member), f"{path}/{as_written(member)}"
    raise ValueError("the archive holds no .rexs or .rexsj file")


def _decoded(content: bytes, name: str) -> str:
    declared = re.match(rb"""\s*<\?xml[^>]*encoding=["']([\w-]+)""", content[:200])
    if declared and not marked_encoding(content):
        # Editors change the encoding and leave the declaration, so valid UTF-8 comes first.
        for encoding in ("utf-8", declared[1].decode()):
            try:
                if not encoding.lower().startswith(("utf-16", "utf-32")):
                    return content.decode(encoding)
            except (UnicodeError, LookupError):
                continue
    return decode(content, name)


def _from_xml(root: Element) -> Model:
    if root.tag != "model":
        raise ValueError(f"its root element is {as_written(root.tag)}, not model")

    def components(parents: Iterable[Element]) -> Iterator[Component]:
        for element in (each for parent in parents for each in parent.findall("component")):
            attributes = (
                (
                    each.get("id"),
                    [cell.text for cell in each.iter("c")] if len(each) else each.text,
                    each.get("unit"),
                )
                for each in element.findall("attribute")
            )
            yield _component(element.attrib, attributes)

    return Model(
        root.get("version", ""),
        components(root.findall("components")),
        (
            _relation(element.attrib, (ref.attrib for ref in element.findall("ref")))
            for element in root.findall("relations/relation")
        ),
        (
            _load_case(element.attrib, components([element]))
            for element in root.findall("load_spectrum/load_case")
        ),
    )


def _from_json(model: dict[str, Any]) -> Model:
    def components(parent: dict[str, Any]) -> Iterator[Component]:
        for item in parent.get("components") or []:
            attributes = (
                (each.get("id"), _json_value(each), each.get("unit"))
                for each in item.get("attributes") or []
            )
            yield _component(item, attributes)

    return Model(
        _text(model.get("version")),
        components(model),
        (_relation(item, item.get("refs") or []) for item in model.get("relations") or []),
        (
            _load_case(item, components(item))
            for item in (model.get("load_spectrum") or {}).get("load_cases") or []
        ),
    )


def _json_value(attribute: dict[str, Any]) -> Any:
    """It stands under the name of its type."""
    values = (v for key, v in attribute.items() if key not in ("id", "unit", "origin"))
    return next((value for value in values if value is not None), None)


def _text(value: Any) -> str:
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return "" if value is None or isinstance(value, dict | list) else str(value).strip()


def _component(fields: dict[str, Any], attributes: Iterable[tuple[Any, Any, Any]]) -> Component:
    found = {}
    for name, raw, unit in attributes:
        value = tuple(map(_text, raw)) if isinstance(raw, list) else _text(raw)
        if value:
            found[_text(name)] = Attribute(value, _text(unit))
    kind, name = _text(fields.get("type")).lower(), _text(fields.get("name"))
    return Component(_text(fields["id"]), kind, name, found)


def _relation(fields: dict[str, Any], refs: Iterable[dict[str, Any]]) -> Relation:
    order = _text(fields.get("order"))
    roles = {_text(ref.get("role")): _text(ref.get("id")) for ref in refs}
    return Relation(_text(fields.get("type")), float(order) if order.isdecimal() else 0, roles)


def _load_case(fields: dict[str, Any], components: Iterable[Component]) -> LoadCase:
    changes = {component.id: component.attributes for component in components}
    return LoadCase(as_written(_text(fields.get("id"))), changes)
