"""Takes the picture of the calculator that README.md and the home page show."""

import io
import sys
from pathlib import Path

from PIL import Image

ROOT = Path(__file__).resolve().parents[1]
SIZE = {"width": 1540, "height": 920}
# The symbols that are opened in turn, from the safety factor.
TRAIL = ("sigma_H_1", "sigma_Hw", "sigma_H0")
COLOURS = 128


def main() -> None:
    sys.path.insert(0, str(ROOT / "tests"))
    from support.calculator import Calculator, chromium, serving

    with serving() as address, chromium() as browser:
        calculator = Calculator(browser, address)
        page = calculator.page
        page.set_viewport_size(SIZE)
        page.click("[data-quantity=S_H_1]")
        for node in TRAIL:
            page.press(f"#working math [data-node={node}]", "Enter")
        page.wait_for_selector(f"#trail:has-text('{TRAIL[-1]}')")
        calculator.rest()
        page.mouse.move(0, 0)
        taken = Image.open(io.BytesIO(page.screenshot(animations="disabled"))).convert("RGB")
    few = taken.quantize(COLOURS, Image.Quantize.MAXCOVERAGE, kmeans=2, dither=Image.Dither.NONE)
    few.save(ROOT / "docs" / "calculator.png", optimize=True)


if __name__ == "__main__":
    main()
