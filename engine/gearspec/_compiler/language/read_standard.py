"""Reads a standard's file and the files that it includes, on top of the standard it extends."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from gearspec._compiler.language.change_rows import change_rows
from gearspec._compiler.language.citations import Sections, remap_citations
from gearspec._compiler.language.claims import prune_claims, read_draw, read_property
from gearspec._compiler.language.fields import Block, Faults
from gearspec._compiler.language.given_rules import (
    GIVEN_RULE_KEYS,
    prune_given_rules,
    read_given_rule,
)
from gearspec._compiler.language.inherited import with_inherited
from gearspec._compiler.language.own_names import is_first_format, standing_alone, with_remarks
from gearspec._compiler.language.parse import Grammar, parse_in
from gearspec._compiler.language.plots import PLOT_KEYS, prune_plots, read_plot
from gearspec._compiler.language.read_choices import prune_ordinary
from gearspec._compiler.language.read_entries import (
    CHECK_KEYS,
    FUNCTION_KEYS,
    INPUT_KEYS,
    QUANTITY_KEYS,
    EntryReader,
    FileContext,
    read_citation,
    required_citation,
)
from gearspec._compiler.language.read_header import HEADER_KEYS, read_header
from gearspec._compiler.language.read_parts import with_part_entries
from gearspec._compiler.language.read_report import read_report
from gearspec._compiler.language.read_search import read_search
from gearspec._compiler.language.read_tables import TABLE_KEYS, read_table
from gearspec._compiler.language.symbols import name_fault
from gearspec._compiler.released.names import release_of
from gearspec._compiler.released.set_apart import declarations, set_apart, with_free_arguments
from gearspec._model.entries import Citation, Entry, Place, Topic
from gearspec._model.errors import SpecError
from gearspec._model.header import Header
from gearspec._model.reading import strict_yaml
from gearspec._model.standard import SpecFile, Standard
from gearspec._model.suggest import did_you_mean

# Tables come first, since the parser must know them.
_SECTIONS = {
    "tables": TABLE_KEYS,
    "functions": FUNCTION_KEYS,
    "inputs": INPUT_KEYS,
    "quantities": QUANTITY_KEYS,
    "checks": CHECK_KEYS,
    "plots": PLOT_KEYS,
    "if_given": GIVEN_RULE_KEYS,
}
# These name entries, so they are read last.
_CLAIMS = ("jumps", "designs", "properties")
_FILE_KEYS = (*_SECTIONS, *_CLAIMS, "title", "about", "document", "evidence", "applies", "report")
_STANDARD_KEYS = (
    *_FILE_KEYS,
    *HEADER_KEYS,
    "include",
    "remove",
    "citations",
    "format",
    "own_names",
    "search",
)
_EMPTY = Standard(Header(""), {}, {}, {}, {}, {}, {})

# Finds the standard that `extends` names, given the folder of the file that names it.
FindParent = Callable[[str, Path], Standard]


def read_standard(
    path: Path, find_parent: FindParent, shipped_root: Path | None, texts: tuple[SpecFile, ...] = ()
) -> tuple[Standard, Standard]:
    """The unchecked standard and its parent. `shipped_root` is spec/, for a shipped one.

    `texts` take the place of all its files, the one with `standard:` first.
    """
    reader = _StandardReader(shipped_root)
    main, others = _parsed(texts) if texts else reader.files(path)
    parent = _EMPTY
    if "extends" in main:
        try:
            parent = find_parent(main.text("extends"), Path(main.file).parent)
        except LookupError as error:
            raise main.fault(main.raw("extends"), str(error)) from error
    declared = [] if shipped_root else list(declarations((*others, main)))
    parent, moved = set_apart(parent, standing_alone(main, declared)) if declared else (parent, {})
    standard = reader.standard(main, others, parent)

    def cite(entry: Entry) -> Any:
        return remap_citations({"": {"": entry}}, main.block("citations"))[""][""]

    standard = with_inherited(standard, parent, cite)
    if not shipped_root:
        standard = with_free_arguments(standard, parent)
        standard = with_remarks(standard, parent, main, declared, moved)
        own = (path, *(Path(block.file) for block in (main, *others)))
        standard.files = (*parent.files, *(str(file if texts else file.resolve()) for file in own))
    return standard, parent


def _parsed(texts: tuple[SpecFile, ...]) -> tuple[Block, list[Block]]:
    try:
        main, *others = (Block(strict_yaml.parse(x, name), name, name, None) for name, x in texts)
    except strict_yaml.ReadError as error:
        raise SpecError(str(error)) from error
    main.require("standard")
    return main, others


class _StandardReader:
    def __init__(self, shipped_root: Path | None) -> None:
        self.root = shipped_root
        self.faults = Faults()
        self.declared: dict[tuple[str, str], Place] = {}

    def _open(self, path: Path) -> Block:
        name = path.relative_to(self.root.parent).as_posix() if self.root else str(path)
        try:
            return Block(strict_yaml.load(path, name), name, path.name, None)
        except strict_yaml.ReadError as error:
            raise SpecError(str(error)) from error

    def files(self, path: Path) -> tuple[Block, list[Block]]:
        """The file that has `standard:`, and the others in reading order."""
        if path.is_dir():
            found = [self._open(file) for file in _spec_files(path)]
            mains = [block for block in found if "standard" in block]
            if len(mains) != 1:
                raise SpecError(f"{path}: exactly one file of the folder must have `standard:`.")
            main = mains[0]
            if "include" not in main:
                return main, [block for block in found if block is not main]
        else:
            main = self._open(path)
            main.require("standard")
        others = []
        for item in main.items("include"):
            target = (self.root or Path(main.file).parent) / main.as_text(item, "include")
            if not target.exists():
                raise main.fault(item, f"the included {item} does not exist.")
            for file in _spec_files(target) if target.is_dir() else [target]:
                with self.faults.collecting():
                    others.append(self._open(file))
        self.faults.raise_any()
        return main, others

    def standard(self, main: Block, others: list[Block], parent: Standard) -> Standard:
        header = read_header(main, parent.header)
        found: Sections = {
            "tables": dict(parent.tables),
            "functions": dict(parent.functions),
            "entries": dict(parent.entries),
            "checks": dict(parent.checks),
            "plots": dict(parent.plots),
            "if_given": {rule.name: rule for rule in parent.header.given_rules},
            "designs": {draw.name: draw for draw in parent.header.designs},
            "properties": {claim.name: claim for claim in parent.header.properties},
        }
        _remove(main, found, {} if self.root else release_of(parent))
        found = remap_citations({**found, "topics": dict(parent.topics)}, main.block("citations"))
        topics = found.pop("topics")
        grammar = Grammar(header.member_name, found["tables"], tuple(p.name for p in header.parts))
        files = []
        for block in (*others, main):
            with self.faults.collecting():
                keys = _STANDARD_KEYS if block is main else _FILE_KEYS
                file = Block(block.fields, block.file, block.owner, keys)
                outer = Citation("" if self.root else main.text("document", header.name))
                context = FileContext(
                    grammar, self._topic_name(file), read_citation(file, outer), bool(self.root)
                )
                title = file.text("title", header.name)
                topics[context.topic] = Topic(
                    context.topic, title, context.citation.document, file.text("about")
                )
                files.append((file, context))
        for sections in (("tables",), tuple(_SECTIONS)[1:], _CLAIMS):
            read = self._read_claims if sections is _CLAIMS else self._read_section
            for file, context in files:
                for section in (key for key in file.fields if key in sections):
                    with self.faults.collecting():
                        read(file.block(section), context, found)
            self.faults.raise_any()
        for file, context in files:
            _add_file_condition(file, context.grammar, found["entries"])
        header = with_part_entries(header, main, files[-1][1], found["entries"], found["checks"])
        header = _prune_header(header, main, found["entries"], parent)
        prune_ordinary(found["entries"], parent)
        found["plots"] = prune_plots(found["plots"], found["entries"], parent)
        kept = {*found["entries"], *found["functions"], *found["tables"]}
        header = header._replace(
            search=read_search(main, parent.header.search, found["entries"]),
            designs=prune_claims(found.pop("designs"), found["entries"], parent),
            properties=prune_claims(found.pop("properties"), found["entries"], parent),
            given_rules=prune_given_rules(found.pop("if_given"), kept, parent),
        )
        in_use = {getattr(item, "topic", "") for items in found.values() for item in items.values()}
        topics = {name: topic for name, topic in topics.items() if name in in_use}
        report = read_report((*others, main), Standard(header, topics, **found), parent, grammar)
        return Standard(header._replace(report=report), topics, **found)

    def _topic_name(self, file: Block) -> str:
        path = Path(file.file).with_suffix("")
        return "/".join(path.parts[1:]) if self.root else f"own/{path.name}"

    def _read_section(self, section: Block, context: FileContext, found: Sections) -> None:
        kind, reader = section.owner, EntryReader(context, found["entries"])
        for key in section.fields:
            with self.faults.collecting():
                name, block = str(key), section.named(key, _SECTIONS[kind])
                self._declare(block, kind, context.grammar)
                if kind == "tables" and "change_rows" in block:
                    found[kind][name] = change_rows(block, context, found[kind].get(name))
                elif kind == "tables":
                    found[kind][name] = read_table(block, context)
                elif kind == "functions":
                    found[kind][name] = reader.function(block)
                elif kind == "checks":
                    block.require("quantity")
                    found[kind][name] = reader.check(block, required_citation(block, context), "")
                elif kind == "if_given":
                    found[kind][name] = read_given_rule(block, context)
                elif kind == "plots":
                    found[kind][name] = read_plot(block, context.grammar)
                else:
                    entries = found["entries"]
                    entries[name] = reader.entry(block, kind == "inputs", entries.get(name))

    def _read_claims(self, section: Block, context: FileContext, found: Sections) -> None:
        kind = section.owner
        for key in section.fields:
            with self.faults.collecting():
                if kind != "jumps":
                    read = read_draw if kind == "designs" else read_property
                    found[kind][str(key)] = read(section, key, context.grammar)
                    continue
                items = found["functions" if key in found["functions"] else "entries"]
                if key not in items:
                    raise section.fault(key, f"unknown name {key}.{did_you_mean(key, items)}")
                added = EntryReader(context).jumps(section, key)
                items[key] = items[key]._replace(jumps=(*items[key].jumps, *added))

    def _declare(self, block: Block, kind: str, grammar: Grammar) -> None:
        name = block.owner
        reserved = "this name is reserved" if name == grammar.member_name else ""
        if reason := name_fault(name) or reserved:
            raise block.fault(None, f"{reason}.")
        key = (kind if kind in ("checks", "plots", "if_given") else "", name)
        if key in self.declared:
            raise block.fault(None, f"defined twice; first at {self.declared[key]}.")
        self.declared[key] = block.place


def _spec_files(folder: Path) -> list[Path]:
    return sorted(file for file in folder.iterdir() if file.suffix.lower() in (".yaml", ".yml"))


def _add_file_condition(file: Block, grammar: Grammar, entries: dict[str, Entry]) -> None:
    """Put the file's `applies` in front of the `applies` of each of its entries."""
    if "applies" not in file:
        return
    condition = parse_in(file, file.raw("applies"), grammar)
    for name in map(str, (*file.block("inputs").fields, *file.block("quantities").fields)):
        own = entries[name].applies
        entries[name] = entries[name]._replace(
            applies=("and", condition, own) if own else condition
        )


def _remove(main: Block, found: Sections, released: Sections) -> None:
    """An item that has moved to another file still goes with the one that it was released in."""

    def topic(section: str, key: str, item: Any) -> str:
        was, now = released.get(section, {}).get(key), _topic_of(item)
        is_shipped = hasattr(item, "topic") and not now.startswith("own/")
        return str(was.topic) if was and is_shipped and is_first_format(main) else now

    for item in main.items("remove"):
        name = str(main.as_text(item, "remove"))
        matches = [(items, name) for items in found.values() if name in items] or [
            (items, key)
            for section, items in found.items()
            for key, each in items.items()
            if f"{topic(section, key, each)}/".startswith(
                f"{name.removesuffix('.yaml').rstrip('/')}/"
            )
        ]
        if not matches:
            known = (other for items in found.values() for other in items)
            raise main.fault(
                item, f"cannot remove {name}: not inherited.{did_you_mean(name, known)}"
            )
        for items, key in matches:
            del items[key]


def _topic_of(item: Any) -> str:
    """The item's topic. Checks, plots and claims have none, so their file stands for it."""
    file: str = item.place.file
    return getattr(item, "topic", "") or file.removeprefix("spec/").removesuffix(".yaml")


def _prune_header(
    header: Header, main: Block, entries: dict[str, Entry], parent: Standard
) -> Header:
    """Drop the inherited results and summary lines whose quantity was removed."""

    def stays(name: str) -> bool:
        return not parent.nodes_of(name) or parent.entry_of(name).name in entries

    if "results" not in main:
        header = header._replace(results=tuple(r for r in header.results if stays(r.quantity)))
    if "summary" not in main:
        sections = ((heading, tuple(filter(stays, names))) for heading, names in header.summary)
        header = header._replace(summary=tuple(each for each in sections if each[1]))
    return header
