"""Reads inputs, quantities, functions and checks from their YAML blocks."""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from gearspec._compiler.language.fields import Block, scalar
from gearspec._compiler.language.parse import Grammar, parse_in, parse_optional
from gearspec._compiler.language.read_along import ALONG_KEYS, FORMS, read_along, refuse_stray_keys
from gearspec._compiler.language.read_choices import WATCH_KEYS, read_ordinary, read_watch
from gearspec._compiler.language.symbols import implied_symbol, name_fault
from gearspec._model.entries import (
    EVIDENCE,
    UNCONFIRMED,
    UNSTATED,
    Case,
    Check,
    Citation,
    Entry,
    Function,
    Jump,
    Place,
    Range,
    Solve,
    Spellings,
)
from gearspec._model.expression import REFERENCES, Expression, Value
from gearspec._model.reading.strict_yaml import Text
from gearspec._model.suggest import listed

CITATION_KEYS = ("document", "clause", "formula", "table", "evidence", "note")
_VALUE_KEYS = ("is", "solve", "between", "start", "scan", *ALONG_KEYS)
_BRANCH_KEYS = ("cases", "alternatives")
_UNIT_KEYS = ("unit", "empirical", "scaled")
_CASE_KEYS = (*CITATION_KEYS, *_VALUE_KEYS, "when", "needs", "valid", "announce")
CHECK_KEYS = (*CITATION_KEYS, "require", "when", "otherwise", "message", "limit", "quantity")
INPUT_KEYS = (
    *CITATION_KEYS,
    *("title", "symbol", "unit", "per", "type", "words", "range", "default", "announce"),
    *("help", "also_called", "unlabelled", "read_as", "valid", "ordinary"),
    *("words_of", "spellings", "ignored", "allowed", "also_takes", "takes_span"),
)
QUANTITY_KEYS = (
    *(key for key in INPUT_KEYS if key != "default"),
    *(*_VALUE_KEYS, *_BRANCH_KEYS, *_UNIT_KEYS),
    *("input", "applies", "bounds", "jumps", "rises_with", "falls_with"),
)
FUNCTION_KEYS = (*CITATION_KEYS, *_BRANCH_KEYS, *_UNIT_KEYS, "title", "symbol", "of", "is", "jumps")
MOST_SCAN_STEPS = 1000
# By the word after `otherwise`: the level of the finding, and its kind.
_OUTCOMES = {
    "refuse": ("error", ""),
    "fail": ("warning", "fail"),
    "outside": ("warning", "outside"),
    "warn": ("warning", ""),
    "note": ("note", ""),
    "remark": ("note", "remark"),
}


class FileContext(NamedTuple):
    """What the entries of one file share."""

    grammar: Grammar
    topic: str
    citation: Citation
    # A shipped spec must state its units and its evidence.
    shipped: bool


def read_citation(block: Block, outer: Citation) -> Citation:
    """The block's citation. What it leaves out comes from `outer`, that of its quantity or file."""
    if "clause" in block or "document" in block:
        outer = outer._replace(clause="", formula="", table="")
    if "evidence" in block:
        outer = outer._replace(note="")
    clause = block.text("clause", outer.clause)
    citation = Citation(
        block.text("document", outer.document),
        "" if clause == UNCONFIRMED else clause,
        block.text("formula", outer.formula),
        block.text("table", outer.table),
        block.choice("evidence", EVIDENCE, outer.evidence),
        block.text("note", outer.note),
    )
    if citation.evidence == "interpretation" and not citation.note:
        raise block.fault(None, "an interpretation needs a note that gives the reason.")
    return citation


def required_citation(block: Block, context: FileContext) -> Citation:
    citation = read_citation(block, context.citation)
    is_stated = {
        "clause": "clause" in block,
        "document": bool(citation.document),
        "evidence": not context.shipped or citation.evidence != UNSTATED,
    }
    if missing := [key for key, stated in is_stated.items() if not stated]:
        raise block.fault(None, f"missing citation: add {listed(missing, 'and')}.")
    return citation


class EntryReader:
    def __init__(self, context: FileContext, earlier: Mapping[str, Entry] = {}) -> None:
        self.context, self.grammar, self.earlier = context, context.grammar, earlier

    def entry(self, block: Block, is_input: bool, replaced: Entry | None) -> Entry:
        name, context = block.owner, self.context
        base = replaced or Entry(
            name, "", implied_symbol(name), None, context.topic, Citation(), block.place
        )
        if not replaced:
            block.require("title")
        if not is_input:
            citation = required_citation(block, context)
        else:
            citation = read_citation(block, context.citation) if "clause" in block else Citation()
        if own_words := block.texts("words") or self._table_words(block):
            base = base._replace(spellings=(), allowed="", also_takes=())
        words = own_words or base.words
        default = scalar(block.raw("default")) if "default" in block else None
        implied_kind = "word" if words else "flag" if isinstance(default, bool) else base.kind
        entry = base._replace(
            title=block.text("title", base.title),
            symbol=block.text("symbol", base.symbol),
            unit=block.text("unit") if "unit" in block else base.unit,
            citation=citation,
            place=block.place,
            kind=block.choice("type", ("number", "integer", "flag"), implied_kind),
            per_member=self._per_member(block, base.per_member),
            words=words,
            range=self._range(block) if "range" in block else base.range,
            default=block.text("default") if words and "default" in block else default,
            is_input=is_input or block.flag("input", base.is_input),
            announce=block.flag("announce", base.announce),
            help=block.text("help", base.help),
            read_as=parse_optional(block, "read_as", self.grammar) or base.read_as,
            applies=parse_optional(block, "applies", self.grammar),
            also_called=block.texts("also_called") if "also_called" in block else base.also_called,
            unlabelled=block.choice("unlabelled", ("all", "first"), base.unlabelled),
            spellings=_spellings(block) or base.spellings,
            allowed=block.text("allowed", base.allowed),
            also_takes=self._also_takes(block, words) or base.also_takes,
            takes_span=block.flag("takes_span", base.takes_span),
            cases=() if is_input else self._cases(block, citation),
            ordered="alternatives" in block,
            units=self._unit_rule(block, "exact" if context.shipped else base.units),
            valid=self._checks(block, citation if citation.document else context.citation),
            bounds=parse_optional(block, "bounds", self.grammar),
            jumps=self.jumps(block),
            rises_with=block.texts("rises_with"),
            falls_with=block.texts("falls_with"),
        )
        if entry.also_takes and not words:
            entry = entry._replace(applies=_unless_worded(entry))
        if context.shipped and entry.kind in ("number", "integer"):
            block.require(*(key for key in ("unit", "range") if getattr(entry, key) is None))
        if entry.default is not None and not _is_allowed(entry, entry.default):
            raise block.fault(block.raw("default"), "the default is not one of its allowed values.")
        if "ordinary" in block:
            entry = entry._replace(ordinary=read_ordinary(block, entry, self.grammar))
        return entry

    def _table_words(self, block: Block) -> tuple[str, ...]:
        """The words in the first key of the table that `words_of` names."""
        if "words_of" not in block:
            return ()
        if not (table := self.grammar.tables.get(block.text("words_of"))):
            raise block.fault(block.raw("words_of"), f"unknown table {block.text('words_of')}.")
        cells = (row[0] if isinstance(row[0], tuple) else row[:1] for row in table.rows)
        words = tuple(dict.fromkeys(word for cell in cells for word in cell))
        if not all(isinstance(word, str) for word in words):
            raise block.fault(block.raw("words_of"), "the table's first key must be words.")
        return tuple(map(str, words))

    def _also_takes(self, block: Block, words: tuple[str, ...]) -> tuple[Entry, ...]:
        """Only what reading a value needs is kept of each."""
        taken = []
        for name in block.texts("also_takes"):
            kinds = ("word", "number", "integer") if words else ("word",)
            if name not in self.earlier or self.earlier[name].kind not in kinds:
                reason = "an input of words may take words or numbers that stand before it"
                reason += ", and a number only words"
                raise block.fault(None, f"cannot also take {name}: {reason}.")
            plain = self.earlier[name]._replace(citation=Citation(), help="", also_takes=())
            taken.append(plain._replace(cases=(), valid=()))
        return tuple(taken)

    def function(self, block: Block) -> Function:
        block.require("title", "of")
        citation = required_citation(block, self.context)
        arguments = block.texts("of")
        for argument in arguments:
            repeated = "it is repeated" if arguments.count(argument) > 1 else ""
            if reason := name_fault(argument) or repeated:
                raise block.fault(None, f"argument {argument}: {reason}.")
        cases = self._cases(block, citation)
        if any(case.value is None or case.valid for case in cases):
            raise block.fault(None, "the cases of a function hold only `when` and `is`.")
        return Function(
            block.owner,
            block.text("title"),
            block.text("symbol", implied_symbol(block.owner) if len(cases) > 1 else ""),
            block.text("unit") if "unit" in block else None,
            self.context.topic,
            citation,
            block.place,
            arguments,
            cases,
            "alternatives" in block,
            self._unit_rule(block, "exact"),
            self.jumps(block),
        )

    def check(self, block: Block, citation: Citation, quantity: str) -> Check:
        block.require("require", "otherwise", "message")
        message = block.text("message")
        shown = []
        for placeholder in re.findall(r"\{([^{}]*)\}", message):
            text = Text(placeholder)
            text.line = block.raw("message").line
            shown.append(parse_in(block, text, self.grammar))
            if shown[-1][0] not in REFERENCES:
                raise block.fault(text, "only a name may stand between { and } in a message.")
        level, kind = _OUTCOMES[block.choice("otherwise", _OUTCOMES, "")]
        return Check(
            parse_in(block, block.raw("require"), self.grammar),
            level,
            message,
            citation,
            block.place,
            parse_optional(block, "when", self.grammar),
            tuple(shown),
            block.text("quantity", quantity),
            kind=kind,
            limit=_limit(block),
        )

    def _checks(self, block: Block, citation: Citation) -> tuple[Check, ...]:
        return tuple(
            self.check(item, read_citation(item, citation), block.owner)
            for item in block.blocks("valid", CHECK_KEYS)
        )

    def _cases(self, block: Block, citation: Citation) -> tuple[Case, ...]:
        form = _one_of(block, ("is", "solve", *_BRANCH_KEYS), FORMS)
        if form not in _BRANCH_KEYS:
            return (self._case(block, citation, None, ()),)
        refuse_stray_keys(block, form)
        items = block.blocks(form, _CASE_KEYS)
        if not items:
            raise block.fault(None, f"{form} is empty.")
        cases = []
        for item in items:
            otherwise = item.raw("when") == "otherwise"
            if otherwise and item is not items[-1]:
                raise item.fault(None, "`when: otherwise` must be the last case.")
            own = read_citation(item, citation)
            when = None if otherwise else parse_optional(item, "when", self.grammar)
            cases.append(self._case(item, own, when, self._checks(item, own)))
        return tuple(cases)

    def _case(
        self, block: Block, citation: Citation, when: Expression | None, valid: tuple[Check, ...]
    ) -> Case:
        form = _one_of(block, ("is", "solve", "needs"), FORMS)
        refuse_stray_keys(block, form)
        place = Place(block.file, block.fields[form].line)
        solve = self._solve(block) if form == "solve" else None
        value = parse_optional(block, "is", self.grammar)
        along = read_along(block, form, self.grammar) if form in FORMS else None
        case = Case(citation, place, when, value, solve, block.texts("needs"), valid, along)
        # Beside a lone formula, the key is its quantity's.
        return case._replace(announce="when" in block and block.flag("announce"))

    def _solve(self, block: Block) -> Solve:
        equation = parse_in(block, block.raw("solve"), self.grammar)
        if equation[:2] != ("compare", ("==",)):
            raise block.fault(block.raw("solve"), "solve takes one equation, written with ==.")
        first, last = (parse_in(block, end, self.grammar) for end in block.pair("between"))
        scan = block.number("scan") if "scan" in block else 0
        if not 0 <= scan <= MOST_SCAN_STEPS:
            raise block.fault(block.raw("scan"), f"scan is at most {MOST_SCAN_STEPS} steps.")
        start = parse_optional(block, "start", self.grammar)
        return Solve(equation[2], equation[3], (first, last), start, int(scan))

    def jumps(self, block: Block, key: str = "jumps") -> tuple[Jump, ...]:
        jumps = []
        for item in block.blocks(key, ("at", "in", "note", "shows_in", *WATCH_KEYS)):
            if "in" not in item:
                item.require("at")
            at = parse_optional(item, "at", self.grammar) or ("flag", True)
            jump = Jump(at, item.text("note"), item.place, item.text("in"), item.texts("shows_in"))
            jumps.append(jump._replace(watch=read_watch(item, at, self.grammar)))
        return tuple(jumps)

    def _per_member(self, block: Block, inherited: bool) -> bool:
        member = self.grammar.member_name
        if "per" in block and not member:
            raise block.fault(block.raw("per"), "`per` needs `members` in the standard's file.")
        return block.choice("per", (member, "whole"), "") == member if "per" in block else inherited

    @staticmethod
    def _range(block: Block) -> Range:
        first, last = block.pair("range")
        low = Text(first.removeprefix("above").strip())
        low.line = first.line
        found = Range(block.as_number(low, "range"), block.as_number(last, "range"), low != first)
        if found.low > found.high:
            raise block.fault(first, "the range must go from low to high.")
        return found

    @staticmethod
    def _unit_rule(block: Block, inherited: str) -> str:
        return next((key for key in ("empirical", "scaled") if block.flag(key)), inherited)


def _spellings(block: Block) -> Spellings:
    terms = block.block("spellings")
    found = tuple((str(term), terms.texts(term)) for term in terms.fields)
    return (*found, ("", block.texts("ignored"))) if "ignored" in block else found


def _one_of(block: Block, keys: tuple[str, ...], unlisted: tuple[str, ...]) -> str:
    """The one key that the block has. The error message names only `keys`."""
    present = [key for key in (*keys, *unlisted) if key in block]
    if len(present) != 1:
        raise block.fault(None, f"write exactly one of {listed(keys)}.")
    return present[0]


def _unless_worded(entry: Entry) -> Expression:
    """Where a number applies: not where a word stands in its place."""
    tests: list[Expression] = [("not", ("given", ("name", x.name))) for x in entry.also_takes]
    tests += filter(None, [entry.applies])
    return ("and", *tests) if tests[1:] else tests[0]


def _is_allowed(entry: Entry, value: Value) -> bool:
    if entry.kind == "word":
        return value in entry.words
    expected: Any = bool if entry.kind == "flag" else float
    return isinstance(value, expected) and (not entry.range or entry.range.holds(float(value)))


def _limit(block: Block) -> str | None:
    if "limit" not in block:
        return None
    limit = block.text("limit").strip().removesuffix(".")
    if "{" in limit or "}" in limit:
        raise block.fault(block.raw("limit"), "a limit takes no { }; its values follow it.")
    return "" if limit == "none" else limit
