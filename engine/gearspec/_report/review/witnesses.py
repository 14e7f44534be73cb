"""The witness of each change in a review: in words, as JSON and as a case file."""

import json
from collections.abc import Iterator
from typing import Any

from gearspec._model.units import value_text, with_unit
from gearspec._report.document.model import Block, Listing, Paragraph
from gearspec._report.review.extremes import case_text, input_lines, listing_text
from gearspec._studies.review.review import Review, merged_names
from gearspec._studies.review.witnesses import Witness

MOST_ARGUMENTS = 6
MOST_RESULTS = 4


def witness_blocks(review: Review, witness: Witness, with_case: bool) -> Iterator[Block]:
    names = merged_names(review.versions)
    # Enough digits to tell the two values apart.
    digits = 4 if witness.size > 0.002 else 7 if witness.size > 2e-6 else 11
    old, new = (
        value if isinstance(value, str) else with_unit(names.entry_of(witness.node), value, digits)
        for value in witness.values
    )
    arguments = [
        f"{node} = {with_unit(names.entry_of(node), value, 7)}"
        for node, value in witness.arguments.items()
    ]
    more = ", …" if len(arguments) > MOST_ARGUMENTS else ""
    where = f" at {', '.join(arguments[:MOST_ARGUMENTS])}{more}" if arguments else ""
    yield Paragraph(f"Example: {witness.node}{where}. Old: {old}; new: {new}. {_effect(witness)}")
    if with_case and witness.case:
        yield Listing(listing_text(list(input_lines(names, witness.case))))


def _effect(witness: Witness) -> str:
    if not witness.case:
        return "No whole case was found that leads there."
    if not witness.results:
        return "A whole case leads there, but no result of it moves with this quantity."
    if any(None in result for result in witness.results):
        age = "old" if witness.results[0][1] is None else "new"
        return f"A whole case that leads there is refused by the {age} version only."
    moves = (
        f"{node} from {value_text(old)} to {value_text(new)}"
        for node, old, new in witness.results[:MOST_RESULTS]
    )
    return f"In a whole case that leads there, the revision takes {', '.join(moves)}."


def witness_json(witness: Witness) -> dict[str, Any]:
    return {
        "quantity": witness.node,
        "values": list(witness.values),
        "arguments": witness.arguments,
        "inputs": witness.case,
        "results": {node: [old, new] for node, old, new in witness.results},
    }


def witness_cases(review: Review) -> Iterator[tuple[str, str]]:
    """Yield the name of each changed entry that has a whole case, and the text of its file."""
    standard = json.dumps(review.versions[1].origin, ensure_ascii=False)
    for name, witness in review.differences.witnesses.items():
        if witness.case:
            lines = list(input_lines(merged_names(review.versions), witness.case))
            yield name, case_text(f"Where {witness.node} differs", standard, lines)
