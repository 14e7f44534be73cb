"""Copies definitions out of the engine's own source, with all that they use."""

import ast
import builtins
from collections.abc import Iterable, Iterator
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple


class _Module(NamedTuple):
    # By name: the top-level statement that defines it, with its source.
    definitions: dict[str, tuple[ast.stmt, str]]
    # By name: the module that it is imported from; empty for a whole module.
    imports: dict[str, str]


@cache
def _module(name: str) -> _Module:
    found = find_spec(name)
    assert found
    text = Path(found.origin or "").read_text(encoding="utf-8")
    module, lines, end = _Module({}, {}), text.splitlines(), 0
    for statement in ast.parse(text).body:
        # It takes the comment and the decorators above it along.
        source, end = (
            "\n".join(lines[end : statement.end_lineno]).strip(),
            statement.end_lineno or 0,
        )
        if isinstance(statement, ast.Import | ast.ImportFrom):
            origin = getattr(statement, "module", "")
            module.imports.update((alias.name, origin) for alias in statement.names)
        elif isinstance(statement, ast.FunctionDef | ast.ClassDef):
            module.definitions[statement.name] = statement, source
        elif isinstance(statement, ast.Assign) and isinstance(statement.targets[0], ast.Name):
            module.definitions[statement.targets[0].id] = statement, source
    return module


def _names(node: ast.AST, is_annotation: bool = False) -> Iterator[tuple[str, bool]]:
    """Each name in a statement, and whether it stands in an annotation."""
    if is_annotation and isinstance(node, ast.Constant) and str(node.value).isidentifier():
        yield str(node.value), True
    if isinstance(node, ast.Name):
        yield node.id, is_annotation
    for field, value in ast.iter_fields(node):
        for child in value if isinstance(value, list) else [value]:
            if isinstance(child, ast.AST):
                yield from _names(child, is_annotation or field in ("annotation", "returns"))


class Bundle:
    """The definitions of the `first` module take the place of any others of the same names."""

    def __init__(self, first: str) -> None:
        self._first = first
        # By name, each after those that it uses: its source.
        self._definitions: dict[str, str] = {}
        self._homes: dict[str, str] = {}
        self._imports: dict[str, str] = {}
        self._annotations: set[str] = set()

    @property
    def names(self) -> set[str]:
        return {*self._homes, *self._imports, *self._annotations}

    def add(self, module: str, names: Iterable[str]) -> None:
        for name in names:
            home = self._first if name in _module(self._first).definitions else module
            definitions, imports = _module(home)
            if name in definitions:
                self._copy(home, name)
            elif imports.get(name, "").startswith("gearspec"):
                self.add(imports[name], [name])
            elif name in imports:
                self._imports[name] = imports[name]

    def _copy(self, module: str, name: str) -> None:
        if name in self._homes:
            assert self._homes[name] == module, f"{module} and {self._homes[name]} define {name}"
            return
        self._homes[name] = module
        statement, source = _module(module).definitions[name]
        imports = _module(module).imports
        for used, is_annotation in _names(statement):
            is_own = not hasattr(builtins, used) and imports.get(used, "gearspec")[:8] == "gearspec"
            if is_annotation and is_own:
                self._annotations.add(used)
            else:
                self.add(module, [used])
        self._definitions[name] = source

    def import_lines(self) -> list[str]:
        lines = [f"import {name}" for name in sorted(self._imports) if not self._imports[name]]
        for module in sorted(set(self._imports.values()) - {""}):
            names = sorted(name for name, origin in self._imports.items() if origin == module)
            lines.append(f"from {module} import {', '.join(names)}")
        return lines

    def annotation_line(self) -> str:
        """Defines the types that only annotations name."""
        return " = ".join((*sorted(self._annotations - self._homes.keys()), "Any"))

    def take_source(self) -> str:
        """That of the definitions added since the last call."""
        sources, self._definitions = self._definitions.values(), {}
        return "\n\n\n".join(sources)
