"""Reads the `search` of a sizing spec, on top of the one that it extends."""

from collections.abc import Collection

from gearspec._compiler.language.fields import Block
from gearspec._model.search import Front, Links, Search, Variable
from gearspec._model.suggest import did_you_mean

_VARIABLE_KEYS = ("when", "series", "from", "to", "step", "message", "before")


def read_search(main: Block, parent: Search | None, names: Collection[str]) -> Search | None:
    """`names` are the spec's entries, which are all that the search may list or read."""
    if "search" not in main:
        return parent
    block, old = main.block("search", Search._fields), parent or Search()
    search = Search(
        block.text("serves", old.serves),
        _variables(block.block("variables"), old.variables),
        _links(block.block("from_case"), old.from_case),
        _links(block.block("from_rating"), old.from_rating),
        _links(block.block("if_rating_uses"), old.if_rating_uses),
        _links(block.block("design"), old.design),
        _links(block.block("assumes"), old.assumes),
        (*old.excludes, *block.texts("excludes")),
        block.text("least", old.least),
        _front(block.block("front", Front._fields)) if "front" in block else old.front,
        _groups(block) or old.differ_in,
        block.texts("shows") or old.shows,
        block.texts("figures") or old.figures,
        _links(block.block("starts_from"), old.starts_from),
    )
    for name in _own_names(search):
        if name not in names:
            raise block.fault(None, f"unknown name {name}.{did_you_mean(name, names)}")
    for key in ("serves", "variables", "design", "least", "differ_in"):
        if not getattr(search, key):
            block.require(key)
    return search


def _own_names(search: Search) -> list[str]:
    return [
        *(n for v in search.variables for n in (v.name, v.when, v.low, v.high, v.step) if n),
        *(name for name, _ in (*search.from_case, *search.from_rating, *search.if_rating_uses)),
        *(name for _, names in (*search.design, *search.assumes) for name in names),
        *(name for key, names in search.starts_from for name in (key, *names)),
        *(name for group in search.differ_in for name in group),
        *(*search.front.least, *search.front.greatest, *search.figures),
    ]


def _variables(section: Block, inherited: tuple[Variable, ...]) -> tuple[Variable, ...]:
    """One of an inherited name keeps its place, and the keys that are not written again."""
    found = list(inherited)
    for key in section.fields:
        block, order = section.named(key, _VARIABLE_KEYS), [each.name for each in found]
        old = found.pop(order.index(key)) if key in order else Variable(str(key))
        series = sorted({block.as_number(item, "series") for item in block.items("series")})
        variable = Variable(
            old.name,
            block.text("when", old.when),
            tuple(series) or old.series,
            block.text("from", old.low),
            block.text("to", old.high),
            block.text("step", old.step),
            block.text("message", old.message),
        )
        others = [each.name for each in found]
        if "before" in block:
            place = others.index(block.choice("before", others, ""))
        else:
            place = order.index(key) if key in order else len(found)
        found.insert(place, variable)
    return tuple(found)


def _links(block: Block, inherited: Links) -> Links:
    """Null takes an inherited one away."""
    links = dict(inherited)
    for key, value in block.fields.items():
        if getattr(value, "is_null", False):
            links.pop(key, None)
        else:
            links[str(key)] = block.texts(key) or (block.text(key),)
    return tuple(links.items())


def _front(block: Block) -> Front:
    block.require("least")
    front = Front(block.texts("least"), block.texts("greatest"))
    if not front.least or len((*front.least, *front.greatest)) < 2:
        raise block.fault(None, "name two figures or more, with the size first under least.")
    if "within" in block and block.number("within") < 1:
        raise block.fault(block.raw("within"), "within must be 1 or more.")
    return front._replace(within=block.number("within")) if "within" in block else front


def _groups(block: Block) -> tuple[tuple[str, ...], ...]:
    groups = block.items("differ_in")
    if not all(isinstance(group, list) and group for group in groups):
        raise block.fault(None, "differ_in is a list of lists, such as [[m_n, z_1]].")
    return tuple(tuple(str(block.as_text(x, "differ_in")) for x in group) for group in groups)
