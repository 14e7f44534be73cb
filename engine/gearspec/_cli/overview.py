"""The list of commands in `gearspec --help`, grouped by the job that they do."""

import shutil
import textwrap
from collections.abc import Mapping

_JOBS = {
    "Rate gears": ("rate", "serve", "init", "explain", "import", "verify"),
    "Study a design": ("size", "capacity", "solve", "sensitivity", "compare"),
    "Rate many designs": ("batch", "sweep"),
    "Work with standards": ("standards", "validate", "check", "review", "export"),
    "Develop gearspec": ("build", "docs"),
}
_WIDEST = 100


def commands_by_job(summaries: Mapping[str, str]) -> str:
    """Lay out each command with its summary. One that no job lists comes last."""
    listed = {word for words in _JOBS.values() for word in words}
    jobs = {**_JOBS, "Other": tuple(word for word in summaries if word not in listed)}
    indent = max(map(len, summaries)) + 6
    width = max(min(shutil.get_terminal_size().columns - 2, _WIDEST), 2 * indent)

    def line(word: str) -> str:
        name = f"    {word}".ljust(indent)
        return textwrap.fill(
            summaries[word], width, initial_indent=name, subsequent_indent=" " * indent
        )

    groups = {job: [line(w) for w in words if w in summaries] for job, words in jobs.items()}
    return "\n\n".join("\n".join((f"{job}:", *lines)) for job, lines in groups.items() if lines)
