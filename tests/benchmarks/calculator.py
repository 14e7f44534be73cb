"""Times the calculator's keystrokes in Chromium, both ways, and prints the table of docs/speed.md.

A script, not a test. Run it with tests/ on PYTHONPATH.
"""

import argparse
import os
import statistics
import time
from pathlib import Path
from tempfile import TemporaryDirectory

import gearspec
from support.calculator import TEMPLATES, Calculator, chromium, serving
from support.static_site import static_page

# By example: its title in the table, and the field that is typed in.
CASES = {
    "pair": ("A pair", "L_h"),
    "planetary": ("A planetary stage", "L_h"),
    "gearbox": ("A gearbox of two stages", "L_h"),
    "spectrum": ("A pair under three bins", "b_1"),
}
# Milliseconds from the input event to the painted verdict, and to the last figure.
KEYSTROKE = """async ([name, text]) => {
  const until = (selector) => new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (document.querySelector(selector)) resolve(observer.disconnect());
    });
    observer.observe(document.body, { attributes: true, subtree: true });
  });
  const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const field = document.querySelector(`[name="${name}"]`);
  field.focus();
  field.value = text;
  const start = performance.now();
  const rated = until("#results[data-state=current]");
  const rested = until("body:not(:has([aria-busy]))");
  field.dispatchEvent(new Event("input"));
  await rated.then(painted);
  const verdict = performance.now() - start;
  await rested.then(painted);
  return [verdict, performance.now() - start];
}"""


def row(calculator, example, rounds):
    (title, name), path = CASES[example], TEMPLATES / f"{example}.yaml"
    calculator.open(path)
    calculator.rest()
    first, measured = float(calculator.field(name).input_value()), []
    for number in range(1, rounds + 2):
        value = first + number / 100
        verdict, figures = calculator.page.evaluate(KEYSTROKE, [name, str(value)])
        start = time.perf_counter()
        assert gearspec.rate(path, **{name: value}).verdict
        bare = 1000 * (time.perf_counter() - start)
        measured.append((verdict, figures, verdict / bare))
    verdict, figures, ratio = map(statistics.median, zip(*measured[1:], strict=True))
    return title, f"{verdict:.0f} ms", f"{ratio:.1f}× as long", f"{figures:,.0f} ms"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=15)
    options = parser.parse_args()
    load = os.getloadavg()[0]
    print("| Case | Run by | To the verdict | Against `gearspec.rate` | To the last figure |")
    print("|---|---|---|---|---|")
    with TemporaryDirectory() as folder, chromium() as browser:
        starts = []
        for name, place in (("`serve`", serving()), ("Pyodide", static_page(Path(folder)))):
            with place as address:
                start = time.perf_counter()
                calculator = Calculator(browser, address)
                starts.append(f"{time.perf_counter() - start:.1f} s with {name}")
                for example in CASES:
                    title, *figures = row(calculator, example, options.rounds)
                    print(f"| {' | '.join((title, name, *figures))} |", flush=True)
                calculator.page.context.close()
        print(f"\nFrom opening the page to its last figure: {', '.join(starts)}.")
        print(f"{os.cpu_count()} cores, load {load:.1f} at the start; Chromium {browser.version}.")


if __name__ == "__main__":
    main()
