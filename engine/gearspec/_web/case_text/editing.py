"""Changes one value in the text of a case, and leaves every other character as it is."""

import re
from contextlib import suppress
from typing import NamedTuple

import yaml

from gearspec._model.errors import InputError
from gearspec._model.reading.strict_yaml import tidy
from gearspec._web.case_text.spans import Span, spans
from gearspec._web.case_text.tree import Route, Tree, has, read_tree, value_at
from gearspec._web.case_text.writing import entry, flow, lines

# The value that takes a key or an item away.
REMOVED = object()


class CaseText(NamedTuple):
    text: str
    tree: Tree
    # An edit could not be made in place, so the text was written anew without its comments.
    is_rewritten: bool = False

    @classmethod
    def of(cls, text: str) -> "CaseText":
        tree = read_tree(text)
        if not isinstance(tree, dict):
            raise InputError("A case is a block of keys, `inputs:` among them.")
        return cls(text, tree)

    def with_value(self, route: Route, value: Tree) -> "CaseText":
        """Set, add or remove a value. The new text is read back, and must give the wanted data."""
        if value is not REMOVED:
            # The loader has its own spelling for some characters, such as a non-breaking space.
            (value,) = read_tree(flow([value]))
        wanted = _changed(self.tree, route, value)
        if wanted == self.tree:
            return self
        for text in dict.fromkeys((self.text, tidy(self.text))):
            with suppress(InputError, yaml.YAMLError):
                spliced = _Splicer(text).spliced(route, wanted, value is REMOVED)
                if (tree := read_tree(spliced)) == wanted:
                    return self._replace(text=spliced, tree=tree)
        return CaseText.of("\n".join(lines(wanted) or ["{}"]) + "\n")._replace(is_rewritten=True)


def _changed(tree: Tree, route: Route, value: Tree) -> Tree:
    """A copy with the value at the end of the route. A missing block on the way is made."""
    step, *rest = route
    if value is REMOVED and not has(tree, step):
        return tree
    if tree is None:
        tree = [] if isinstance(step, int) else {}
    is_next_item = isinstance(tree, list) and step == len(tree)
    if not (has(tree, step) or is_next_item or (isinstance(tree, dict) and isinstance(step, str))):
        raise InputError(f"The case has no place for {step}. Change it in the case file.")
    copy: Tree = [*tree, None] if is_next_item else tree.copy()
    if rest:
        copy[step] = _changed(value_at(tree, [step]), rest, value)
    elif value is REMOVED:
        del copy[step]
    else:
        copy[step] = value
    return copy


class _Splicer:
    def __init__(self, text: str) -> None:
        self.text, self.is_json = text, bool(re.match(r'\s*\{\s*"', text))

    def spliced(self, route: Route, wanted: Tree, is_removal: bool) -> str:
        """Rewrite the innermost value on the route that the text spells out."""
        span = spans(self.text)
        for position, step in enumerate(route):
            if step not in span.children:
                if not span.children or not has(wanted, step):
                    break
                return self._added(span, step, wanted[step])
            if is_removal and position == len(route) - 1:
                if len(span.children) == 1:
                    break
                return self._removed(span, step)
            span, wanted = span.children[step][1], wanted[step]
        return self._replaced(span, wanted)

    def _replaced(self, span: Span, value: Tree) -> str:
        before, after = self.text[: span.start], self.text[span.end :]
        written = flow(value, self.is_json)
        if span.start == span.end and not before.endswith(" "):
            written = f" {written}"
        # A comment keeps its column while there is room.
        if gap := re.match(r" {2,}(?=#)", after):
            room = span.end - span.start + gap.end()
            written, after = f"{written}  ".ljust(room), after[gap.end() :]
        return before + written + after

    def _added(self, parent: Span, step: str | int, value: Tree) -> str:
        text, (start, last) = self.text, list(parent.children.values())[-1]
        if parent.in_brackets:
            is_key = isinstance(step, str)
            new = entry(str(step), value, self.is_json) if is_key else flow(value, self.is_json)
            lead = text[self._line_start(start) : start]
            gap = " " if lead.strip() else f"\n{lead}"
            return f"{text[: last.end]},{gap}{new}{text[last.end :]}"
        if isinstance(step, int):
            start = text.rfind("-", 0, start)
        indent, end = " " * (start - self._line_start(start)), self._line_end(last.end)
        added = lines([value] if isinstance(step, int) else {step: value})
        return text[:end] + "".join(f"\n{indent}{line}" for line in added) + text[end:]

    def _removed(self, parent: Span, step: str | int) -> str:
        text, children = self.text, list(parent.children.values())
        position = list(parent.children).index(step)
        start, value = children[position]
        is_last = position == len(children) - 1
        if parent.in_brackets:
            # The comma on one side goes with it, but not a comment that stands there.
            first = children[-2][1].end if is_last else start
            last = value.end if is_last else children[position + 1][0]
            between = text[first:start] + text[value.end : last]
            return (
                text[:first] + (between.replace(",", "", 1) if "#" in between else "") + text[last:]
            )
        if isinstance(step, int):
            start = text.rfind("-", 0, start)
        line_start = self._line_start(start)
        if not is_last and text[line_start:start].strip():
            return text[:start] + text[children[position + 1][0] :]
        return text[:line_start] + text[self._line_end(value.end) + 1 :]

    def _line_start(self, offset: int) -> int:
        return self.text.rfind("\n", 0, offset) + 1

    def _line_end(self, offset: int) -> int:
        """A text of several lines ends after its line break, and any other value before it."""
        found = self.text.find("\n", offset - 1)
        return len(self.text) if found < 0 else found
