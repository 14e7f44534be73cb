"""Orders operations into blocks: each runs once, as early as it is certain to be needed."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from gearspec._compiler.plans.operations import Operation, Operations, bare

# These have no code of their own.
_SILENT = ("constant", "then", "unknown")


class Block(NamedTuple):
    statements: list["Statement"]
    results: tuple[Operation, ...]

    def all_statements(self) -> Iterator["Statement"]:
        for statement in self.statements:
            yield statement
            for block in statement.blocks:
                yield from block.all_statements()


class Statement(NamedTuple):
    """An "if" has two blocks, a "solve" its residual's and its slope's, an "optional" one.

    "same" copies its operand: it is an "if" whose condition the blocks around it have settled.
    """

    operation: Operation
    tag: str
    operands: tuple[Operation, ...]
    blocks: tuple[Block, ...] = ()


class Scheduler:
    """Knows what has been run on the way to one place in the program."""

    def __init__(self, operations: Operations) -> None:
        self.operations = operations
        self.done = 0
        self.settled: dict[Operation, bool] = {}

    def inner(self, settled: dict[Operation, bool] | None = None) -> "Scheduler":
        scope = Scheduler(self.operations)
        scope.done, scope.settled = self.done, {**self.settled, **(settled or {})}
        return scope

    def block(self, *results: Operation) -> Block:
        statements: list[Statement] = []
        for result in results:
            self._run(result, statements)
        return Block(statements, tuple(map(bare, results)))

    def _run(self, goal: Operation, statements: list[Statement]) -> None:
        for operation in self.operations.among(goal.certain & ~self.done):
            if self.done >> operation.index & 1:
                continue
            if operation.tag not in _SILENT:
                statements.append(self._statement(operation, statements))
            self.done |= 1 << operation.index

    def _statement(self, operation: Operation, statements: list[Statement]) -> Statement:
        operands = tuple(map(bare, operation.args))
        if operation.tag == "stop":
            return Statement(operation, "stop", ())
        if operation.tag == "optional":
            return Statement(operation, "optional", (), (self.inner().block(*operation.args),))
        if operation.tag == "solve":
            _, residual, slope, *_ = operation.args
            bodies = (self.inner().block(residual), self.inner().block(slope))
            return Statement(operation, "solve", operands[3:], bodies)
        if operation.tag != "if":
            return Statement(operation, operation.tag, operands)
        condition, first, second = operation.args
        if condition in self.settled:
            taken = first if self.settled[condition] else second
            self._run(taken, statements)
            return Statement(operation, "same", (bare(taken),))
        blocks = (
            self.inner({condition: True}).block(first),
            self.inner({condition: False}).block(second),
        )
        if "stop" in (first.tag, second.tag):
            self.settled[condition] = second.tag == "stop"
        return Statement(operation, "if", (condition,), blocks)


def used_once(*blocks: Block) -> set[Operation]:
    """The operations that one statement of their own block reads, and nothing else does."""
    everywhere: Counter[Operation] = Counter()
    beside: Counter[Operation] = Counter()
    written: Counter[Operation] = Counter()

    def count(block: Block) -> None:
        own = {statement.operation for statement in block.statements}
        written.update(own)
        reads = [*block.results, *(x for each in block.statements for x in each.operands)]
        everywhere.update(reads)
        beside.update(operand for operand in reads if operand in own)
        for statement in block.statements:
            for inner in statement.blocks:
                count(inner)

    for block in blocks:
        count(block)
    return {x for x, times in written.items() if everywhere[x] == beside[x] == times == 1}


def free_operands(block: Block) -> list[Operation]:
    """What a block reads from around it."""
    statements = list(block.all_statements())
    inner = [block, *(each for statement in statements for each in statement.blocks)]
    read = [
        *(x for each in statements for x in each.operands),
        *(x for b in inner for x in b.results),
    ]
    own = {statement.operation for statement in statements}
    return [x for x in dict.fromkeys(read) if x not in own and x.tag not in ("constant", "unknown")]


def variable_name(operation: Operation) -> str:
    """Spec names never start with an underscore, so these cannot collide with one."""
    if operation.tag in ("given", "unknown"):
        return f"{_identifier(operation.head)}__{operation.tag}"
    return _identifier(operation.label) or f"_{operation.index}"


def given_name(name: str) -> str:
    return f"{_identifier(name)}__given"


def _identifier(node: str) -> str:
    return node.replace("/", "___").replace(".", "__")
