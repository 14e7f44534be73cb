"""The outcome of some rows: their values, and messages that are put into words only when read."""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from gearspec._compiler.plans.array_program import word_codes
from gearspec._compiler.plans.specialise import CheckSite
from gearspec._model.standard import Standard

SEPARATOR = " | "
_MISSING = re.compile(r"[\w.]+ is missing \(|One of these is missing: ")


def missing_in(refusal: str) -> list[str]:
    """The parts of a row's refusal that ask for an input."""
    return [part for part in refusal.split(SEPARATOR) if _MISSING.match(part)]


class Refusal(NamedTuple):
    """Rows refused for one cause: a finished message, or a check with its values by row."""

    rows: Any
    cause: str | CheckSite
    values: Sequence[Any] = ()


class Outcomes:
    def __init__(self, size: int, outputs: Sequence[str]) -> None:
        self.size = size
        # In the units that people read, with words as their codes and NaN for no value.
        self.values = {node: np.full(size, np.nan) for node in outputs}
        self.passed = np.zeros(size, bool)
        self.refusals: list[Refusal] = []
        # (rows, their mask or True, the check or a finished message)
        self.warnings: list[tuple[Any, Any, CheckSite | str]] = []

    def refused(self) -> Any:
        mask = np.zeros(self.size, bool)
        for refusal in self.refusals:
            mask[refusal.rows] = True
        return mask

    def named(self, standard: Standard, name: str) -> Any:
        """An output or a message. Words and flags come as objects, with None for no value."""
        if name == "passed":
            return self.passed
        if name == "verdict" and name not in self.values:
            return self.verdicts()
        if name not in self.values:
            return self.error_texts(standard) if name == "error" else self.warning_texts(standard)
        values, kind = self.values[name], standard.nodes[name].entry.kind
        if kind not in ("word", "flag"):
            return values
        choices = [*(word_codes(standard) if kind == "word" else (False, True)), None]
        return np.array(choices, object)[np.nan_to_num(values, nan=-1).astype(int)]

    def verdicts(self) -> Any:
        """One word for each row; None if it was refused."""
        is_warned = np.zeros(self.size, bool)
        for rows, mask, *_ in self.warnings:
            is_warned[rows] |= mask
        words = np.array(["failed", "passed", "passed_with_warnings", None], object)
        return words[np.where(self.refused(), 3, self.passed * (1 + is_warned))]

    def error_texts(self, standard: Standard) -> Any:
        """One text for each row; empty if it was rated."""
        texts = np.full(self.size, "", object)
        words = list(word_codes(standard))
        for rows, cause, values in reversed(self.refusals):
            if isinstance(cause, str):
                texts[rows] = cause
                continue
            entries = cause.message.entries if cause.message else {}
            columns = [
                [words[int(code)] for code in column]
                if entries[node].kind == "word"
                else column.tolist()
                for node, column in zip(cause.nodes, values, strict=True)
            ]
            each = list(zip(*columns, strict=True)) if columns else [()]
            # In a grid, many rows are refused for the very same values.
            worded = {shown: cause.text(shown) for shown in set(each)}
            texts[rows] = np.array([worded[shown] for shown in each], object)
        return texts

    def warning_masks(self, standard: Standard) -> dict[str, Any]:
        """The rows by text, which gives the limit but not a row's values, so rows share it."""
        masks: dict[str, Any] = {}
        for rows, mask, cause in self.warnings:
            if not isinstance(cause, str):
                cause = cause.text()
            if cause not in masks:
                masks[cause] = np.zeros(self.size, bool)
            masks[cause][rows] |= mask
        return masks

    def warning_texts(self, standard: Standard) -> Any:
        """One text for each row."""
        masks = self.warning_masks(standard)
        texts, codes, rated = [""], np.zeros(self.size, np.intp), ~self.refused()
        for text in sorted(masks):
            rows = np.flatnonzero(masks[text] & rated)
            before = codes[rows]
            renumbered = np.zeros(len(texts), np.intp)
            for code in np.flatnonzero(np.bincount(before)):
                renumbered[code] = len(texts)
                texts.append(f"{texts[code]}{SEPARATOR}{text}" if code else text)
            codes[rows] = renumbered[before]
        return np.array(texts, object)[codes]
