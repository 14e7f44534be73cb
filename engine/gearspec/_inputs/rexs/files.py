"""Reads a model from a file or a zip archive, with the components that it takes from other files.

A reference is followed only inside the model's own folder or archive, and never over a network.
"""

import os
import posixpath
import re
from collections.abc import Callable
from pathlib import Path

from gearspec._inputs.cases.values import as_written
from gearspec._inputs.rexs.formats import parse_model
from gearspec._inputs.rexs.model import Component, Model, Relation
from gearspec._model.errors import InputError
from gearspec._model.reading.archives import open_archive, read_entry
from gearspec._model.reading.text import ReadError, read_bytes

MOST_BYTES = 50_000_000
MOST_REFERENCE_DEPTH = 8
MOST_BORROWED_PARTS = 100_000
# The attributes of a component that stands for one in another file.
SOURCE, SOURCE_ID = "data_source", "referenced_component_id"

_MODEL_FILE = re.compile(r"(?i)(?<!/)\.rexs(j|\.xml|\.json)?$")
# A component in one of these roles owns the others of the relation, and brings them along.
_OWNER_ROLES = {
    "assembly": "assembly",
    "ordered_assembly": "assembly",
    "reference": "origin",
    "ordered_reference": "origin",
    "flank": "gear",
    "manufacturing_step": "workpiece",
}


def read_model(path: Path) -> Model:
    try:
        content = read_bytes(path, str(path), MOST_BYTES)
        if content.startswith(b"PK"):
            return _from_archive(path)
        library = _Library(_folder_reader(path.parent, MOST_BYTES - len(content)))
        return library.completed(parse_model(content, str(path)), path.name)
    except ReadError as error:
        raise InputError(str(error)) from None


def _folder_reader(folder: Path, most_bytes: int) -> Callable[[str], bytes]:
    root = Path(os.path.realpath(folder))

    def read(name: str) -> bytes:
        nonlocal most_bytes
        target = Path(os.path.realpath(root / name))
        if not target.is_relative_to(root):
            raise ReadError("it is a link that leaves the model's folder.")
        if not os.path.isfile(target):
            raise ReadError("the model's folder has no such file.")
        content = read_bytes(target, as_written(name), most_bytes)
        most_bytes -= len(content)
        return content

    return read


def _from_archive(path: Path) -> Model:
    """The first model that has a stage. The archive's other models may be its libraries."""
    with open_archive(path, MOST_BYTES) as archive:
        members = {_normalised(name): name for name in archive.namelist()}

        def read(name: str) -> bytes:
            if name not in members:
                raise ReadError("the archive has no such file.")
            return read_entry(archive, members[name])

        names = [n for n in members if _MODEL_FILE.search(n) and not n.startswith("__MACOSX")]
        if not names:
            reason = "the archive holds no .rexs or .rexsj file"
            raise ReadError(f"{path}: this is no REXS model: {reason}.")
        main = next((name for name in names[:-1] if _has_stage(read(name))), None)
        if main is None:
            main = names[-1] if _has_stage(read(names[-1])) else names[0]
        library = _Library(read)
        model = library.completed(parse_model(read(main), f"{path}/{as_written(main)}"), main)
    model.problems += (
        f"The archive also holds {as_written(name)}, which is not read."
        for name in names
        if name != main and name not in library.models
    )
    return model


def _has_stage(content: bytes) -> bool:
    try:
        return any(relation.type == "stage" for relation in parse_model(content, "").relations)
    except ReadError:
        return False


def _normalised(name: str) -> str:
    return posixpath.normpath(name.replace("\\", "/"))


class _Library:
    """Fills in the components that refer to other files. Names are relative to one root."""

    def __init__(self, read: Callable[[str], bytes]) -> None:
        self._read = read
        # By name: each file that was referred to, or why it could not be read.
        self.models: dict[str, Model | str] = {}
        self._components: list[Component] = []
        self._relations: list[Relation] = []
        self._problems: list[str] = []
        self._incomplete: set[str] = set()
        self._borrowed = 0

    def completed(self, model: Model, name: str) -> Model:
        for component in model.components.values():
            self._add(component, name, 0)
        try:
            whole = Model(
                model.version,
                self._components,
                [*model.relations, *self._relations],
                model.load_cases,
                model.accumulation,
            )
        except ValueError as error:
            raise ReadError(f"{as_written(name)}: {error}.") from None
        whole.problems, whole.incomplete = model.problems + self._problems, self._incomplete
        return whole

    def _add(self, component: Component, file: str, depth: int) -> None:
        """Add a component. Its own attributes override those that it takes from another file."""
        if SOURCE not in component.attributes:
            self._components.append(component)
            return
        references = (SOURCE, SOURCE_ID)
        own = {key: value for key, value in component.attributes.items() if key not in references}
        try:
            name, source, original = self._find(component, file, depth)
        except ReadError as error:
            self._problems.append(
                f"{component.label}: {SOURCE} {as_written(component.text(SOURCE))} with "
                f"{SOURCE_ID} {as_written(component.text(SOURCE_ID))} is not read: {error}"
            )
            self._incomplete.add(component.id)
            self._components.append(component._replace(attributes=own))
            return
        merged = component._replace(
            name=component.name or original.name, attributes=original.attributes | own
        )
        self._add(merged, name, depth + 1)
        self._add_parts(source, original, component.id, name, depth + 1)

    def _find(self, component: Component, file: str, depth: int) -> tuple[str, Model, Component]:
        """The file's name, its model, and the component in it that this one stands for."""
        written = component.text(SOURCE).replace("\\", "/")
        name = _normalised(posixpath.join(posixpath.dirname(file), written))
        if re.match(r"/|[A-Za-z][\w+.-]*:", written) or name.split("/")[0] == ".." or "\0" in name:
            raise ReadError(
                "only a relative path inside the model's folder or archive is followed."
            )
        if depth >= MOST_REFERENCE_DEPTH:
            raise ReadError(f"the references form a loop, or a chain of over {depth} files.")
        if name not in self.models:
            try:
                self.models[name] = parsed = parse_model(self._read(name), as_written(name))
                self._problems += parsed.problems
            except ReadError as error:
                self.models[name] = str(error)
        source = self.models[name]
        if isinstance(source, str):
            raise ReadError(source)
        original = source.components.get(component.text(SOURCE_ID))
        if original is None or original.type != component.type:
            raise ReadError(f"the file has no {as_written(component.type)} with that id.")
        return name, source, original

    def _add_parts(
        self, source: Model, original: Component, new_id: str, file: str, depth: int
    ) -> None:
        """Copy what the original owns, such as a gear's flanks and material, under new ids."""
        ids, owners = {original.id: new_id}, [original]
        for owner in owners:  # The list grows as parts are found.
            for kind, role in _OWNER_ROLES.items():
                for relation in source.relations_of(kind, role, owner):
                    self._borrowed += 1
                    if self._borrowed > MOST_BORROWED_PARTS:
                        raise InputError(
                            f"The model takes over {MOST_BORROWED_PARTS:,} parts from other files."
                        )
                    for part in relation.roles.values():
                        if part not in ids:
                            ids[part] = f"{new_id}{'/' * depth}{part}"
                            if part in source.components:
                                owners.append(source.components[part])
                    roles = {key: ids[part] for key, part in relation.roles.items()}
                    self._relations.append(relation._replace(roles=roles))
        for part_of_owner in owners[1:]:
            self._add(part_of_owner._replace(id=ids[part_of_owner.id]), file, depth)
