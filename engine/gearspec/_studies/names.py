"""Resolves the names that are typed in a study's options."""

from gearspec._inputs.cases.names import UnknownNameError, match_name
from gearspec._model.entries import Entry
from gearspec._model.errors import InputError
from gearspec._model.standard import Standard
from gearspec._verify.switches import is_numeric


def known_name(standard: Standard, typed: object, option: str, noun: str) -> str:
    try:
        return match_name(standard, typed, noun=noun)
    except UnknownNameError as error:
        raise InputError(f"{option}: {error}") from None


def numeric_name(standard: Standard, name: str, option: str) -> Entry:
    entry = standard.entry_of(name)
    if not is_numeric(entry):
        raise InputError(f"{option}: {name} ({entry.title}) is not a number.")
    return entry
