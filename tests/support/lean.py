"""Runs commands without the libraries that a browser lacks: python lean.py < COMMANDS.json"""

import io
import json
import sys
from contextlib import redirect_stderr, redirect_stdout

BLOCKED = ("numpy", "sympy", "mpmath", "matplotlib", "jinja2")


def outcome(words):
    """The status of a command, what it prints, and its errors."""
    from gearspec._cli.main import main

    with redirect_stdout(io.StringIO()) as out, redirect_stderr(io.StringIO()) as err:
        status = main(words)
    return [status, out.getvalue(), err.getvalue()]


if __name__ == "__main__":
    sys.modules.update(dict.fromkeys(BLOCKED))
    print(json.dumps({name: outcome(words) for name, words in json.load(sys.stdin).items()}))
