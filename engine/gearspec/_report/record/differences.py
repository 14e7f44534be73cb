"""Compares what a report states with a new rating of its case."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from itertools import zip_longest
from typing import Any, NamedTuple

from gearspec._report.record.digests import formula_digest
from gearspec._report.record.making import input_record
from gearspec._report.record.opening import HtmlReport, PdfReport
from gearspec._runtime.calculation import Calculation

# Relative. Machines differ in the last bits of a sine or a power, and searches magnify that.
TOLERANCE = 1e-9
# What stands for zero after a subtraction.
_ROUNDING_OF_ZERO = 1e-12
_MOST_PAGES_SHOWN = 5


class Difference(NamedTuple):
    """`kind` is "attachment", "case", "input", "formula", "result" or "printed"."""

    kind: str
    name: str
    # None where that side has no such thing.
    in_report: Any = None
    now: Any = None


def input_differences(stated: Mapping[str, Any], rated: Calculation) -> Iterator[Difference]:
    now = input_record(rated)
    for group, prefix in (("given", ""), ("spectrum", "spectrum: ")):
        for name in {**stated[group], **now[group]}:
            before, after = stated[group].get(name), now[group].get(name)
            if before != after:
                yield Difference("input", prefix + name, before, after)


def formula_differences(
    stated: Mapping[str, Mapping[str, str]], rated: Calculation
) -> Iterator[Difference]:
    for spec_name, digests in stated.items():
        specs = [spec for spec in rated.standard.made_from if spec.name == spec_name]
        if not specs:
            yield Difference("formula", f"all of {spec_name}", spec_name)
            continue
        for name, before in digests.items():
            found = [each for spec in specs if (each := formula_digest(spec, name))]
            if before not in found:
                yield Difference(
                    "formula", f"{name} of {spec_name}", before, next(iter(found), None)
                )


class ResultComparison:
    """Walks a rating's JSON. Another version of gearspec may have added keys to it."""

    def __init__(self, stated: Any, now: Any, allow_new_keys: bool) -> None:
        self.numbers = 0
        self._allow_new_keys = allow_new_keys
        self.differences = list(self._compare("", stated, now))

    def _compare(self, path: str, stated: Any, now: Any) -> Iterator[Difference]:
        if isinstance(stated, dict) and isinstance(now, dict):
            for key in stated if self._allow_new_keys else {**stated, **now}:
                yield from self._compare(f"{path}.{key}", stated.get(key), now.get(key))
        elif isinstance(stated, list) and isinstance(now, list):
            if len(stated) != len(now):
                yield from _unshared(path[1:], stated, now)
                return
            for position, pair in enumerate(zip(stated, now, strict=True)):
                label = pair[0].get("quantity") if isinstance(pair[0], dict) else None
                yield from self._compare(f"{path}[{label or position + 1}]", *pair)
        elif {type(stated), type(now)} <= {int, float}:
            self.numbers += 1
            if not _is_close(stated, now):
                yield Difference("result", path[1:], stated, now)
        elif stated != now or type(stated) is not type(now):
            yield Difference("result", path[1:], stated, now)


def _is_close(stated: float, now: float) -> bool:
    try:
        return math.isclose(stated, now, rel_tol=TOLERANCE, abs_tol=_ROUNDING_OF_ZERO)
    except OverflowError:
        return False


def _unshared(name: str, stated: list[Any], now: list[Any]) -> Iterator[Difference]:
    """Yield the items that only one of two lists has. A finding counts by its message."""
    before, after = (
        Counter(str(x.get("message", x) if isinstance(x, dict) else x) for x in items)
        for items in (stated, now)
    )
    yield from (Difference("result", name, item, None) for item in before - after)
    yield from (Difference("result", name, None, item) for item in after - before)


def html_differences(report: HtmlReport, fresh: HtmlReport) -> Iterator[Difference]:
    yield from _line_differences("the text", report.lines, fresh.lines)


def pdf_differences(report: PdfReport, fresh: PdfReport) -> Iterator[Difference]:
    """Compare the text page by page, and stop after the first few pages that differ."""
    if report.page_count != fresh.page_count:
        yield Difference("printed", "the number of pages", report.page_count, fresh.page_count)
    differing = 0
    for page in range(min(report.page_count, fresh.page_count)):
        if differing < _MOST_PAGES_SHOWN and report.drawing(page) != fresh.drawing(page):
            found = list(
                _line_differences(f"page {page + 1}", report.lines(page), fresh.lines(page))
            )
            differing += bool(found)
            yield from found


def _line_differences(place: str, printed: list[str], fresh: list[str]) -> Iterator[Difference]:
    """Yield the lines that only one side has or, if there are none, the first that has moved."""
    only_printed, only_fresh = Counter(printed) - Counter(fresh), Counter(fresh) - Counter(printed)
    pairs = list(zip_longest(only_printed, only_fresh))
    moved = [pair for pair in zip_longest(printed, fresh) if pair[0] != pair[1]]
    yield from (Difference("printed", place, *pair) for pair in pairs or moved[:1])
