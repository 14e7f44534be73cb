"""Reads what a standard's own file says about the whole standard."""

from gearspec._compiler.language.fields import Block
from gearspec._compiler.language.parse import Grammar, parse_optional
from gearspec._compiler.language.symbols import name_fault
from gearspec._model.files import spec_folder
from gearspec._model.header import Band, Header, Part, Result, RowAxis, Shaft

HEADER_KEYS = (
    *("standard", "extends", "aliases", "default", "base", "kind", "notice"),
    *("members", "results", "summary", "agreement", "template", "drawings"),
    *("equivalents", "load", "power", "life", "peak", "parts", "shafts", "rows"),
    *("design_data", "loss", "travel", "speeds", "part_flag", "form"),
)
_PART_KEYS = Part._fields[1:]
MOST_MEMBERS = 32
_RESULT_KEYS = ("quantity", "mode", "minimum", "maximum", "asked_by", "load_exponent")


def read_header(main: Block, parent: Header) -> Header:
    header = parent._replace(
        name=main.text("standard"),
        title=main.text("title"),
        extends=parent.name,
        aliases=main.texts("aliases"),
        notice=main.text("notice", parent.notice),
        template=main.text("template", parent.template),
        load=main.texts("load") or parent.load,
        power=main.text("power", parent.power),
        loss=main.text("loss", parent.loss),
        travel=main.text("travel", parent.travel),
        speeds=main.texts("speeds") or parent.speeds,
        life=main.text("life", parent.life),
        peak=main.text("peak", parent.peak),
        part_flag=main.text("part_flag", parent.part_flag),
        is_default=main.flag("default"),
        is_base=main.flag("base"),
        kind=main.text("kind"),
    )
    if "drawings" in main:
        header = header._replace(drawings=_drawings(main))
    if "members" in main:
        members = main.block("members", ("name", "labels"))
        members.require("name", "labels")
        if reason := name_fault(members.text("name")):
            raise members.fault(None, f"{reason}.")
        if len(members.items("labels")) > MOST_MEMBERS:
            raise members.fault(None, f"more than the limit of {MOST_MEMBERS} labels.")
        header = header._replace(member_name=members.text("name"), members=members.texts("labels"))
    if "results" in main:
        header = header._replace(results=tuple(map(_result, main.blocks("results", _RESULT_KEYS))))
    if "summary" in main:
        header = header._replace(summary=_lists(main.block("summary")))
    if "design_data" in main:
        header = header._replace(design_data=_lists(main.block("design_data")))
    if "form" in main:
        header = header._replace(form=_lists(main.block("form")))
    if "equivalents" in main:
        header = header._replace(equivalents=_lists(main.block("equivalents")))
    if "parts" in main:
        parts, grammar = main.block("parts"), Grammar(header.member_name, {})
        found = (_part(parts.named(name, _PART_KEYS), header, grammar) for name in parts.fields)
        header = header._replace(parts=tuple(found))
    if "shafts" in main:
        header = header._replace(shafts=tuple(map(_shaft, main.blocks("shafts", Shaft._fields))))
    if "rows" in main:
        rows = main.block("rows", ("axis", "read_by", "takes", "worst_row", "apart", "constant"))
        axis = RowAxis(
            str(rows.raw("axis")),
            rows.text("read_by"),
            rows.texts("takes"),
            rows.text("worst_row"),
            rows.text("apart"),
            rows.texts("constant"),
        )
        header = header._replace(row_axis=axis)
    if "agreement" in main:
        band = main.block("agreement", ("absolute", "relative"))
        header = header._replace(agreement=Band(band.number("absolute"), band.number("relative")))
    return header


def _part(block: Block, header: Header, grammar: Grammar) -> Part:
    if reason := name_fault(block.owner):
        raise block.fault(None, f"{reason}.")
    if unknown := set(block.texts("members")) - set(header.members):
        raise block.fault(None, f"unknown member {min(unknown)}.")
    given, takes = block.block("given"), block.block("takes")
    return Part(
        block.owner,
        block.text("title", block.owner.replace("_", " ").capitalize()),
        block.texts("members"),
        parse_optional(block, "reversed_when", grammar),
        tuple((str(name), given.text(name)) for name in given.fields),
        block.texts("optional"),
        block.texts("keeps"),
        block.texts("withholds"),
        tuple((str(name), takes.text(name)) for name in takes.fields),
    )


def _shaft(block: Block) -> Shaft:
    block.require("name", "torque", "speed")
    name, torque, speed, held_by, peak, size = map(block.text, Shaft._fields[:-1])
    return Shaft(name, torque, speed, held_by, peak, size, block.flag("drives"))


def _lists(block: Block) -> tuple[tuple[str, tuple[str, ...]], ...]:
    return tuple((str(heading), block.texts(heading)) for heading in block.fields)


def _result(block: Block) -> Result:
    block.require("quantity", "mode")
    quantity, mode, minimum, maximum, asked_by = map(block.text, _RESULT_KEYS[:-1])
    exponent = block.number("load_exponent") if "load_exponent" in block else 1.0
    return Result(quantity, mode, minimum, maximum, asked_by, exponent)


def _drawings(main: Block) -> tuple[str, ...]:
    shipped = sorted(f"drawing/{file.name}" for file in (spec_folder() / "drawing").glob("*.yaml"))
    for name in main.items("drawings"):
        if name not in shipped:
            raise main.fault(name, f"drawings takes only these files: {', '.join(shipped)}.")
    return main.texts("drawings")
