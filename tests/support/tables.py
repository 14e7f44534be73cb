"""Reads a whole table file into lists."""

from gearspec._compiler.standards import find_standard
from gearspec._inputs.tables.files import open_table
from gearspec._inputs.tables.headings import ColumnOptions

ISO = find_standard(None)


def plain(array):
    return [
        (None if cell != cell else round(cell, 12)) if isinstance(cell, float) else cell
        for cell in array.tolist()
    ]


class Read:
    def __init__(self, path, size=1000, sheet=None, **options):
        self.table = open_table(path, ISO, ColumnOptions(**options), sheet)
        self.blocks = blocks = list(self.table.blocks(size))
        self.rows = [row for block in blocks for row in block.rows.tolist()]
        self.inputs = {n: [c for b in blocks for c in plain(b.inputs[n])] for n in blocks[0].inputs}
        self.errors = {int(b.rows[at]): text for b in blocks for at, text in b.errors.items()}
        self.notes = " ".join(self.table.notes)
        self.warnings = [*self.table.warnings, *(text for b in blocks for text in b.warnings)]
        self.original = {h: list(cells) for h, cells in blocks[0].original.items()}
