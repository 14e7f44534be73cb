"""The two exceptions of the public interface."""

from collections.abc import Iterable


class _Refusal(Exception):
    """Carries every problem that was found, so that one run names them all."""

    def __init__(self, problems: str | Iterable[str]) -> None:
        self.problems = (problems,) if isinstance(problems, str) else tuple(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(self.problems)


class InputError(_Refusal, ValueError):
    """The input is missing, impossible or outside the standard. `problems` lists each cause."""

    __module__ = "gearspec"


class SpecError(_Refusal):
    """A spec is faulty. `problems` lists each fault with its file and line."""

    __module__ = "gearspec"
