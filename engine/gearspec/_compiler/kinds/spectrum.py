"""Merges the spectrum's formulas into the selected standard."""

from gearspec._model.entries import formula_trees
from gearspec._model.errors import InputError
from gearspec._model.expression import REFERENCES
from gearspec._model.header import ReportLayout
from gearspec._model.standard import Standard


def with_spectrum(base: Standard, overlay: Standard) -> Standard:
    return base.remembered("with spectrum", lambda: _merged(base, overlay))


def _merged(base: Standard, overlay: Standard) -> Standard:
    parent = overlay.parent or overlay
    sections = {}
    for section in ("topics", "entries", "functions", "tables", "checks", "plots"):
        inherited = getattr(parent, section)
        own = {n: item for n, item in getattr(overlay, section).items() if inherited.get(n) != item}
        sections[section] = own
    # The damage sums of a result stand with the spectrum, not where its single-load formula stood.
    topics = {
        entry.place.file: entry.topic
        for n, entry in sections["entries"].items()
        if n not in parent.entries
    }
    entries = {n: e._replace(topic=topics[e.place.file]) for n, e in sections["entries"].items()}
    kept = {name: entry for name, entry in base.entries.items() if name not in entries}
    covered = {name for _, names in overlay.header.summary for name in names}
    modes = {result.quantity for result in base.header.results} - covered
    added = (r for r in overlay.header.results if r.quantity not in parent.entries)
    header = base.header._replace(
        results=(*base.header.results, *added),
        summary=(*overlay.header.summary, *(s for s in base.header.summary if modes & set(s[1]))),
        report=_layout(base.header.report, overlay.header.report, parent.header.report),
        parts=overlay.header.parts,
        row_axis=overlay.header.row_axis,
        notice=f"{base.header.notice} {overlay.header.notice}".strip(),
        title=f"{base.header.title}, under a spectrum to {overlay.name}",
    )
    merged = {section: {**getattr(base, section), **own} for section, own in sections.items()}
    standard = Standard(header, **{**merged, "entries": {**kept, **entries}})
    names = [*entries, *sections["functions"], *(f"check__{name}" for name in sections["checks"])]
    names += (f"bounds__{name}" for name, entry in entries.items() if entry.bounds)
    standard.code = {**base.code, **{name: overlay.code[name] for name in names}}
    standard.origin, standard.files, standard.parent = base.origin, base.files, base.parent
    standard.base, standard.made_from = base, (base, overlay)
    if lacking := _lacking(standard, list(entries)):
        raise InputError(
            f"spectrum: {base.name} cannot rate one; it has no {', '.join(sorted(lacking))}."
        )
    return standard


def _layout(base: ReportLayout, overlay: ReportLayout, parent: ReportLayout) -> ReportLayout:
    """Make to the base's layout the changes that the overlay makes to its parent's."""
    dropped = set(parent.first_page) - set(overlay.first_page)
    added = (name for name in overlay.first_page if name not in parent.first_page)
    tables, place = list(base.report_tables), 0
    for table in overlay.report_tables:
        if table[0] in (headings := [heading for heading, _ in tables]):
            place = headings.index(table[0]) + 1
        elif table[0] not in dict(parent.report_tables):
            tables.insert(place, table)
            place += 1
    return ReportLayout(
        (*(name for name in base.first_page if name not in dropped), *added),
        tuple(tables),
        (*base.if_used, *(name for name in overlay.if_used if name not in parent.if_used)),
        (*base.acts_when, *(pair for pair in overlay.acts_when if pair not in parent.acts_when)),
        base.in_words,
    )


def _lacking(standard: Standard, names: list[str]) -> set[str]:
    read = set()
    for cases in (standard.entries[name].cases for name in names):
        leaves = (leaf for tree in formula_trees(cases) for leaf in standard.leaves(tree))
        read |= {leaf[1] for leaf in leaves if leaf[0] in REFERENCES}
        read |= {case.along.target for case in cases if case.along}
    return {name for name in read if not standard.nodes_of(name)}
