"""Type checking: infers the kind and unit of an expression, and raises where they clash."""

from collections.abc import Collection
from typing import NamedTuple

from gearspec._compiler.language.unit_algebra import ONE, Unit, parse_unit
from gearspec._model.builtins import BUILTINS
from gearspec._model.entries import DEGREES, Entry
from gearspec._model.expression import Expression, children
from gearspec._model.source import SpecText
from gearspec._model.standard import Standard
from gearspec._model.suggest import did_you_mean

_NOUNS = {"number": "a number", "word": "a word", "flag": "a condition"}


class InferenceError(Exception):
    pass


class Inferred(NamedTuple):
    # "number", "word", "flag", or "any" for a function's argument.
    kind: str
    # None if it is not known.
    unit: Unit | None = None
    # A constant takes the unit of what it is added to or compared with.
    constant: float | None = None
    words: frozenset[str] = frozenset()
    is_angle: bool = False


FLAG = Inferred("flag")
UNKNOWN_NUMBER = Inferred("number")


def declared(entry: Entry) -> Inferred:
    if entry.kind in ("word", "flag"):
        return Inferred(entry.kind, words=frozenset(entry.words))
    return number_in(entry.unit)


def number_in(unit: str | None) -> Inferred:
    try:
        return Inferred("number", parse_unit(unit) if unit else None, is_angle=unit == DEGREES)
    except ValueError:
        raise InferenceError(f"unknown unit {unit}.") from None


class Inference:
    """`rule` is an entry's unit rule, or "lenient": there any constant factor may carry a unit."""

    def __init__(self, standard: Standard, rule: str, arguments: Collection[str] = ()) -> None:
        self.standard, self.rule, self.arguments = standard, rule, arguments
        self.text = SpecText(standard.header.member_name)

    def expect(self, tree: Expression, wanted: Inferred) -> None:
        found = self._of_kind(tree, wanted.kind)
        if wanted.kind == "number" and found.constant is None:
            self._common([found, wanted], tree, "is in {}, but the declared unit is {}")
        self._check_words(found.words, wanted.words)

    def _of_kind(self, tree: Expression, kind: str) -> Inferred:
        found = self.infer(tree)
        if "any" not in (found.kind, kind) and found.kind != kind:
            raise InferenceError(
                f"`{self.text(tree)}` is {_NOUNS[found.kind]}, not {_NOUNS[kind]}."
            )
        return found

    def infer(self, tree: Expression) -> Inferred:
        match tree:
            case ("number", value, _):
                return Inferred("number", ONE, value)
            case ("constant", _):
                return Inferred("number", ONE)
            case ("member",):
                return Inferred("number", ONE)
            case ("word", word):
                return Inferred("word", words=frozenset({word}))
            case ("flag", _):
                return FLAG
            case ("name" | "mate", _):
                return self._reference(tree)
            case ("given", reference):
                if self._reference(reference).kind == "any":
                    raise InferenceError(
                        "given() cannot test an argument of a function, or a part."
                    )
                return FLAG
            case ("not" | "and" | "or", *operands):
                for operand in operands:
                    self._of_kind(operand, "flag")
                return FLAG
            case ("in", words, operand):
                self._check_words(frozenset(words), self._of_kind(operand, "word").words)
                return FLAG
            case ("compare", signs, *operands):
                self._compare(tree, signs, operands)
                return FLAG
            case ("apply", name, *arguments):
                return self._apply(name, arguments)
            case ("table", name, column, *keys):
                return self._table(name, column, keys)
        return self._arithmetic(tree, [self._of_kind(part, "number") for part in children(tree)])

    def _reference(self, tree: Expression) -> Inferred:
        name, standard = tree[1], self.standard
        # What kind of value a part has depends on the standard that a case names.
        if tree[0] == "name" and (name in self.arguments or "." in name):
            return Inferred("any")
        if not standard.nodes_of(name):
            raise InferenceError(f"unknown name {name}.{did_you_mean(name, standard.entries)}")
        if tree[0] == "mate" and len(standard.nodes_of(name)) != 2:
            raise InferenceError(f"mate({name}) needs a quantity that each of two members has.")
        return declared(standard.entry_of(name))

    def _compare(self, tree: Expression, signs: tuple[str, ...], sides: list[Expression]) -> None:
        kinds = {self.infer(side).kind for side in sides} - {"any"}
        kind = min(kinds) if kinds and set(signs) <= {"==", "!="} else "number"
        found = [self._of_kind(side, kind) for side in sides]
        if kind == "number":
            self._common(found, tree, "compares {} with {}")
        written = [side[1] for side in sides if side[0] == "word"]
        for side, inferred in zip(sides, found, strict=True):
            if side[0] != "word":
                self._check_words(frozenset(written), inferred.words)

    @staticmethod
    def _check_words(used: frozenset[str], allowed: frozenset[str]) -> None:
        for word in sorted(used - allowed) if allowed else ():
            hint = did_you_mean(word, allowed) or f" Allowed: {', '.join(sorted(allowed))}."
            raise InferenceError(f"unknown word '{word}'.{hint}")

    def _apply(self, name: str, arguments: list[Expression]) -> Inferred:
        function = self.standard.functions.get(name)
        if function is None:
            known = (*self.standard.functions, *self.standard.tables, *BUILTINS)
            raise InferenceError(f"unknown function {name}.{did_you_mean(name, known)}")
        if len(arguments) != len(function.arguments):
            raise InferenceError(f"{name}() takes {', '.join(function.arguments)}.")
        for argument in arguments:
            self.infer(argument)
        return number_in(function.unit)

    def _table(self, name: str, column: str, keys: list[Expression]) -> Inferred:
        table = self.standard.tables.get(name)
        if table is None:
            raise InferenceError(f"unknown table {name}.{did_you_mean(name, self.standard.tables)}")
        units = dict(table.columns)
        if column not in units:
            raise InferenceError(f"{name} has no column {column}.{did_you_mean(column, units)}")
        if len(keys) != len(table.keys):
            raise InferenceError(f"{name}() takes {', '.join(table.keys)}.")
        for position, key in enumerate(keys):
            cells = [row[position] for row in table.rows]
            found = self.infer(key)
            if isinstance(cells[0], float):
                self._of_kind(key, "number")
            elif key[0] != "word":
                each = (w for cell in cells for w in (cell if isinstance(cell, tuple) else (cell,)))
                self._check_words(frozenset(w for w in each if isinstance(w, str)), found.words)
        if units[column] is not None:
            return number_in(units[column])
        position = len(keys) + list(units).index(column)
        return Inferred("word", words=frozenset(str(row[position]) for row in table.rows))

    def _arithmetic(self, tree: Expression, operands: list[Inferred]) -> Inferred:
        tag, first = tree[0], operands[0]
        rule = BUILTINS[tree[1]].unit_rule if tag == "call" else ""
        if tag == "negative":
            return first._replace(constant=first.constant and -first.constant)
        if tag in ("+", "-") or rule == "same":
            return self._common(operands, tree, "mixes {} with {}")
        if rule in ("plain", "any"):
            if rule == "plain":
                self._common([first, number_in("1")], tree, "takes {} where it needs {}")
            return number_in("1")
        if rule == "root":
            return self._power(first, 0.5, tree)
        second = operands[1]
        if tag == "**":
            self._common([second, number_in("1")], tree, "has an exponent in {}, not in {}")
            return self._power(first, second.constant, tree)
        power = 1 if tag == "*" else -1
        if first.constant is not None and second.constant:
            return Inferred("number", ONE, first.constant * second.constant**power)
        has_constant = first.constant is not None or second.constant is not None
        if first.unit is None or second.unit is None or (has_constant and self.rule == "lenient"):
            return UNKNOWN_NUMBER
        return Inferred("number", first.unit.times(second.unit, power))

    def _power(self, base: Inferred, exponent: float | None, tree: Expression) -> Inferred:
        if base.unit is None:
            return UNKNOWN_NUMBER
        if exponent is None or abs(exponent) > 20:
            self._common([base, number_in("1")], tree, "has a base in {} where it needs {}")
            return number_in("1")
        return Inferred("number", ONE.times(base.unit, exponent))

    def _common(self, parts: list[Inferred], tree: Expression, complaint: str) -> Inferred:
        if any(part.is_angle for part in parts) and any(part.constant for part in parts):
            raise InferenceError(
                f"`{self.text(tree)}` sets an angle against a bare number; angles are radians "
                "here, so write degrees as in 30*deg."
            )
        varying = [part for part in parts if part.constant is None]
        if not varying:
            return number_in("1")
        units = [part.unit for part in varying if part.unit is not None]
        if self.rule == "empirical" or not units:
            return UNKNOWN_NUMBER
        for unit in units[1:]:
            if unit.dimensions != units[0].dimensions:
                advice = "If the formula is empirical, say `empirical: true`."
            elif self.rule != "scaled" and not unit.same_scale(units[0]):
                advice = "If its constants convert units, say `scaled: true`."
            else:
                continue
            detail = complaint.format(units[0], unit)
            raise InferenceError(f"unit mismatch: `{self.text(tree)}` {detail}. {advice}")
        return Inferred("number", units[0], is_angle=any(part.is_angle for part in parts))
