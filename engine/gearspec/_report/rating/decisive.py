"""Words the defaults that decide a pass."""

from gearspec._model.units import with_unit
from gearspec._report.wording import limit_text, margin_text, mode_text, settings_text, short_name
from gearspec._runtime.calculation import Calculation
from gearspec._runtime.verdict import governing


def decisive_texts(calculation: Calculation) -> list[str]:
    """One sentence for each: what was assumed, the other choice, and how the case then fails."""
    texts = []
    for name, (choice, failed) in calculation.decisive.items():
        entry = calculation.standard.entry_of(name)
        other = " / ".join(dict.fromkeys(with_unit(entry, value) for value in choice.values()))
        weakest = governing(failed.margins)
        if weakest and not weakest.passed:
            value = f"{short_name(weakest.result.quantity)} = {margin_text(weakest)}"
            outcome = f"{mode_text(weakest)} fails: {value} ({limit_text(weakest)})."
        else:
            outcome = f"it fails: {next(each for each in failed.met() if each.fails).message}"
        assumed = settings_text(calculation, calculation.standard.nodes_of(name))
        texts.append(f"{assumed} is assumed. With {other}, {outcome}")
    return texts
