"""The form of a whole case: a sheet of inputs for it and for each stage, and its settings."""

from functools import cached_property
from typing import Any

from gearspec._compiler.kinds.composite import Composite
from gearspec._compiler.standards import NO_CASE_KINDS, kind_names
from gearspec._runtime.calculate import bind
from gearspec._web.case_text.tree import Route, Tree, spelt_route, value_at
from gearspec._web.case_text.writing import field_text
from gearspec._web.form.sheet import Sheet
from gearspec._web.outline import outline_of
from gearspec._web.request import within_limits


class Form:
    """Raises InputError if the case's standard or kind is not known."""

    def __init__(self, tree: Tree) -> None:
        self.tree, self.outline = tree, within_limits(outline_of(tree))
        self.standard = standard = bind(self.outline).standard
        stages = standard.stages if isinstance(standard, Composite) else {}
        first = next(iter(stages.values()), standard)
        self.sheets = [Sheet(first, *self._block(["inputs"]), shared=bool(stages))]
        self.sheets += (
            Sheet(stage, *self._block(["stages", position, "inputs"]), stage=name)
            for position, (name, stage) in enumerate(stages.items())
        )

    def _block(self, wanted: Route) -> tuple[Route, Tree]:
        route = spelt_route(self.tree, wanted)
        return route, value_at(self.tree, route)

    def layout(self) -> list[dict[str, Any]]:
        return [
            {
                "stage": sheet.stage,
                "title": self._title(sheet),
                "route": sheet.route[:-1],
                "unlisted": sheet.unlisted(),
                "settings": self._settings(sheet),
                "groups": sheet.groups_json(),
            }
            for sheet in self.sheets
        ]

    def _title(self, sheet: Sheet) -> str:
        whole = "All stages" if self.outline.stages else "Inputs"
        return sheet.stage.replace("_", " ").capitalize() or whole

    def _settings(self, sheet: Sheet) -> list[dict[str, Any]]:
        """The keys that stand beside `inputs`, each with the words that it takes."""
        kinds = [name for name in kind_names() if name not in ("spectrum", *NO_CASE_KINDS)]
        words: dict[str, list[str]] = {"title": []}
        if sheet.stage or not self.outline.stages:
            words["kind"] = ["pair", *kinds]
        if sheet.stage:
            shafts = [shaft.name for shaft in sheet.standard.header.shafts]
            words |= {"input": shafts, "output": shafts}
        return [
            {
                "name": f"{sheet.stage or 'case'}:{key}",
                "title": key.capitalize(),
                "route": [*sheet.route[:-1], key],
                "words": [(word, "") for word in allowed],
                "default": "pair" if key == "kind" else "",
            }
            for key, allowed in words.items()
        ]

    def entered(self) -> dict[str, str]:
        """By the name of each field that holds something: its text."""
        settings = (setting for sheet in self.sheets for setting in self._settings(sheet))
        texts = {each["name"]: field_text(self._block(each["route"])[1]) for each in settings}
        for sheet in self.sheets:
            texts |= sheet.entered()
        return texts

    def fields_about(self, nodes: tuple[str, ...]) -> list[str]:
        """The fields that give these nodes of the case; if none does, those that could."""
        entered, found = self.entered(), []
        for node in nodes:
            own = next((s for s in self.sheets[1:] if node.startswith(s.prefix)), self.sheets[0])
            inner = node.removeprefix(own.prefix)
            fields = [
                sheet.prefix + field
                for sheet in (own, self.sheets[0])
                for field in (inner, *_wider_names(sheet, inner))
            ]
            found += [field for field in fields if entered.get(field)][:1] or [
                own.prefix + field for field in (inner, *_wider_names(own, inner))
            ]
        return [field for field in dict.fromkeys(found) if field in self._field_names]

    @cached_property
    def _field_names(self) -> set[str]:
        return {field for sheet in self.sheets for field in sheet.field_names()}

    def remedy(self, fields: list[str]) -> dict[str, Any] | None:
        """A label and an edit, if these fields share a list of the wrong length.

        A change of kind leaves such lists, and no field shows what is too much in them.
        """
        for position, sheet in enumerate(self.sheets):
            for field, label in sheet.misfits().items():
                if (name := sheet.prefix + field) in fields:
                    text = sheet.entered().get(name, "")
                    edit = {"sheet": position, "field": field, "text": text}
                    return {"label": label, "edit": edit}
        return None


def _wider_names(sheet: Sheet, node: str) -> list[str]:
    """The names that give a node too: without its part, as b_1, and without its member, as b."""
    plain = node.rpartition(".")[2]
    known = sheet.standard.nodes.get(node) or sheet.standard.nodes.get(plain)
    return [plain, known.entry.name.rpartition(".")[2]] if known else []
