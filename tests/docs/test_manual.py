"""Runs the code blocks of every page under docs/, in order, in a folder of the page's own.

- `sh`: each line that starts with `gearspec` runs, and must not be refused. A closing comment
  `# exits N` asks for that status, and `# not run` skips a slow command.
- `python`: runs; the blocks of one page share their names.
- Any other block whose first line is `# name.ext` is saved under that name, without that line.
- Every other block, such as `text`, is only shown.

The folder has a copy of spec/examples/. Where a block names `case.yaml` before any has made it,
that is the case which `gearspec init` writes.
"""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from support import EXAMPLES, ROOT

_BLOCK = re.compile(r"^```(\w*)\n(.*?)^```$", re.DOTALL | re.MULTILINE)
_PAGES = {
    path.relative_to(ROOT / "docs").as_posix(): _BLOCK.findall(path.read_text(encoding="utf-8"))
    for path in sorted((ROOT / "docs").rglob("*.md"))
    if ROOT / "docs" / "reference" not in path.parents
}
_WITH_CODE = [page for page, blocks in _PAGES.items() if {"sh", "python"} & dict(blocks).keys()]


@pytest.mark.parametrize("page", _WITH_CODE)
def test_its_commands_and_snippets_run(cli, page):
    shutil.copytree(EXAMPLES, Path("spec", "examples"))
    names = {}

    def provide_case(text):
        if "case.yaml" in text and "gearspec init" not in text and not Path("case.yaml").exists():
            cli("init")

    for language, text in _PAGES[page]:
        if language == "python":
            provide_case(text)
            exec(compile(text, page, "exec"), names)
        elif language == "sh":
            for line in text.replace("\\\n", " ").splitlines():
                if line.startswith("gearspec ") and "# not run" not in line:
                    provide_case(line)
                    done = cli(*shlex.split(line, comments=True)[1:])
                    asked = re.search(r"# exits (\d+)", line)
                    assert done.status in ([int(asked[1])] if asked else [0, 1]), (line, done.err)
        elif saved := re.match(r"# ([\w-]+\.\w+)\n", text):
            Path(saved[1]).write_text(text[saved.end() :], encoding="utf-8")
