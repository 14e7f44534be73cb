"""What sort of case a text describes. The form needs only that, so a faulty case has one too."""

from gearspec._inputs.cases.case import Case, read_case
from gearspec._web.case_text.tree import Tree, own_key


def outline_of(tree: Tree) -> Case:
    """The standard, the kind, the stages' kinds and the spectrum of a case, without its inputs."""
    outline = _only(tree, "standard", "kind", "stages", "spectrum")
    if isinstance(stages := outline.get("stages"), list):
        outline["stages"] = [_only(stage, "kind", "title") for stage in stages]
    return read_case({**outline, "inputs": {}})


def _only(block: Tree, *keys: str) -> dict[str, Tree]:
    return {key: block.get(own_key(block, key)) for key in keys} if isinstance(block, dict) else {}
