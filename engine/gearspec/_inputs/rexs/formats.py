"""Parses the XML and the JSON form of a REXS model."""

import json
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element

from gearspec._inputs.cases.values import as_written
from gearspec._inputs.rexs.model import Attribute, Component, LoadCase, Model, Relation, shown_id
from gearspec._model.reading.archives import parse_xml
from gearspec._model.reading.text import ReadError, decode, marked_encoding

# In JSON, an attribute's value stands under the name of its type.
_VALUE_KEY = re.compile(
    "(array_of_)?(floating_point|integer|boolean|string|enum|reference_component|file_reference)"
)


def parse_model(content: bytes, name: str) -> Model:
    """Raises ReadError, whose message starts with `name`."""
    parser = _Parser()
    try:
        text = _decoded(content, name, parser.problems).lstrip()
        if text.startswith("<"):
            model = parser.from_xml(parse_xml(text, name))
        elif text.startswith("{"):
            model = parser.from_json(json.loads(text, object_pairs_hook=_json_object)["model"])
        elif text:
            start = as_written(text.partition("\n")[0])
            raise ValueError(f"it starts with {start}, not as XML, JSON or a zip archive does")
        else:
            raise ValueError("the file is empty")
    except json.JSONDecodeError as error:
        is_trailing = re.match(r",\s*[]}]", error.doc[error.doc.rfind(",", 0, error.pos + 1) :])
        reason = "remove the comma before the closing bracket" if is_trailing else error.msg
        raise ReadError(f"{name}:{error.lineno}: not valid JSON: {reason}.") from None
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError) as error:
        reasons = {ValueError: str(error), KeyError: f"the key {error} is missing"}
        reason = reasons.get(type(error), "it has another structure")
        raise ReadError(f"{name}: this is no REXS model: {reason}.") from None
    model.problems += parser.problems
    return model


def _decoded(content: bytes, name: str, problems: list[str]) -> str:
    if not marked_encoding(content):
        # One damaged byte must not turn every other character, such as a unit's °, into two.
        text = content.decode("utf-8", errors="replace")
        damaged = text.count("\ufffd") - content.count("\ufffd".encode())
        if 0 < damaged <= len(re.findall("[^\0-\x7f\ufffd]", text)):
            line = text.count("\n", 0, text.index("\ufffd")) + 1
            problems.append(f"{as_written(Path(name).name)} is not valid UTF-8 in line {line}.")
            return text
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


def _json_object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """Refuse a key that is repeated with another value, of which `json` would keep the last."""
    found: dict[str, Any] = {}
    for key, value in pairs:
        if found.setdefault(key, value) is not value and found[key] != value:
            raise ValueError(f"one object has the key {as_written(key)} twice")
    return found


class _Parser:
    def __init__(self) -> None:
        self.problems: list[str] = []

    def from_xml(self, root: Element) -> Model:
        if root.tag != "model":
            raise ValueError(f"its root element is {as_written(root.tag)}, not model")

        def components(elements: Iterable[Element]) -> Iterator[Component]:
            for element in elements:
                attributes = (
                    (each.get("id"), _xml_value(each), each.get("unit"))
                    for each in element.findall("attribute")
                )
                yield self._component(element.attrib, attributes)

        return Model(
            root.get("version", ""),
            components(root.findall("components/component")),
            (
                _relation(element.attrib, (ref.attrib for ref in element.findall("ref")))
                for element in root.findall("relations/relation")
            ),
            (
                self._load_case(element.get("id"), components(element.findall("component")))
                for element in root.findall("load_spectrum/load_case")
            ),
            self._load_case("", components(root.findall("load_spectrum/accumulation/component"))),
        )

    def from_json(self, model: dict[str, Any]) -> Model:
        def components(parent: dict[str, Any]) -> Iterator[Component]:
            for item in parent.get("components") or []:
                attributes = (
                    (each.get("id"), _json_value(each), each.get("unit"))
                    for each in item.get("attributes") or []
                )
                yield self._component(item, attributes)

        spectrum = model.get("load_spectrum") or {}
        return Model(
            _text(model.get("version")),
            components(model),
            (_relation(item, item.get("refs") or []) for item in model.get("relations") or []),
            (
                self._load_case(item.get("id"), components(item))
                for item in spectrum.get("load_cases") or []
            ),
            self._load_case("", components(spectrum.get("accumulation") or {})),
        )

    def _component(
        self, fields: dict[str, Any], attributes: Iterable[tuple[Any, Any, Any]]
    ) -> Component:
        kind, name = _text(fields.get("type")).lower(), _text(fields.get("name"))
        component = Component(_text(fields["id"]), kind, name, {})
        for attribute_id, raw, unit in attributes:
            if isinstance(raw, dict):
                raw = [raw]  # A coded array, which no input needs decoded.
            if value := tuple(map(_text, raw)) if isinstance(raw, list) else _text(raw):
                self._add(component, _text(attribute_id), Attribute(value, _text(unit)))
        return component

    def _add(self, component: Component, attribute_id: str, attribute: Attribute) -> None:
        first = component.attributes.setdefault(attribute_id, attribute)
        if first != attribute:
            self.problems.append(
                f"{component.label}: {shown_id(attribute_id)} is stated twice, as "
                f"{as_written(first.value)} and {as_written(attribute.value)}. The first is taken."
            )

    def _load_case(self, case_id: Any, components: Iterable[Component]) -> LoadCase:
        merged: dict[str, Component] = {}
        for component in components:
            first = merged.setdefault(component.id, component._replace(attributes={}))
            for attribute_id, attribute in component.attributes.items():
                self._add(first, attribute_id, attribute)
        changes = {key: component.attributes for key, component in merged.items()}
        return LoadCase(as_written(_text(case_id)), changes)


def _xml_value(attribute: Element) -> Any:
    if not len(attribute):
        return attribute.text
    return [cell.text for cell in attribute.iter("c")] or [each.text for each in attribute]


def _json_value(attribute: dict[str, Any]) -> Any:
    keys = [key for key in attribute if _VALUE_KEY.match(key)] or [
        key for key in attribute if key not in ("id", "unit", "origin")
    ]
    return next((attribute[key] for key in keys if attribute[key] is not None), None)


def _text(value: Any) -> str:
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return "" if value is None or isinstance(value, dict | list) else str(value).strip()


def _relation(fields: dict[str, Any], refs: Iterable[dict[str, Any]]) -> Relation:
    order = _text(fields.get("order"))
    roles = {_text(ref.get("role")): _text(ref.get("id")) for ref in refs}
    return Relation(_text(fields.get("type")), float(order) if order.isdecimal() else 0, roles)
