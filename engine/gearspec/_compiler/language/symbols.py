"""Names that a spec may declare, and the LaTeX symbol that a name implies."""

import keyword
import re

from gearspec._model.builtins import BUILTINS, CONSTANTS

_NAME = re.compile(r"[A-Za-z](_?[A-Za-z0-9])*")
_RESERVED = {
    *BUILTINS,
    *CONSTANTS,
    *(builtin.python_name for builtin in BUILTINS.values()),
    *("mate", "given", "true", "false", "otherwise", "abs", "ln", "ceil", "solve", "no_case"),
}
_LOWER_GREEK = (
    "alpha beta gamma delta epsilon zeta theta eta iota kappa lambda mu nu xi pi rho sigma tau "
    "phi chi psi omega"
)
_UPPER_GREEK = "Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
_GREEK = re.compile(f"({'|'.join(f'{_LOWER_GREEK} {_UPPER_GREEK}'.split())})")
_IN_WORDS = "alpha|beta|gamma|delta|epsilon|lambda|theta|sigma|Sigma"
_MARKS = {"star": "^{*}", "prime": "'"}


def name_fault(name: str) -> str:
    """Why a name cannot be declared; empty if it can."""
    if not _NAME.fullmatch(name) or len(name) > 64:
        return "a name is ASCII letters, digits and single underscores, and starts with a letter"
    if keyword.iskeyword(name) or name in _RESERVED or name.startswith(("mate_", "given_")):
        return "this name is reserved; choose another, for instance by adding a subscript"
    return ""


def implied_symbol(name: str) -> str:
    r"""`K_Hbeta` as K_{\mathrm{H}\beta}, and `h_fP_star` as h^{*}_{\mathrm{fP}}."""
    base, *parts = name.split("_")
    if len(base) > 2 and not _GREEK.fullmatch(base):
        return r"\text{" + name.replace("_", " ") + "}"
    mark = next((_MARKS[part] for part in parts if part in _MARKS), "")
    subscript = ",".join(_subscript(part) for part in parts if part not in _MARKS)
    letter = _letter(base) if len(base) != 2 or _GREEK.fullmatch(base) else rf"\mathit{{{base}}}"
    return letter + mark + (f"_{{{subscript}}}" if subscript else "")


def _letter(name: str) -> str:
    if not _GREEK.fullmatch(name):
        return name
    return r"\varepsilon" if name == "epsilon" else f"\\{name}"


def _subscript(part: str) -> str:
    # Short Greek names count only on their own: "minus" holds no nu.
    pieces = [part] if _GREEK.fullmatch(part) else re.split(f"({_IN_WORDS})", part)
    return "".join(
        _letter(piece) if _GREEK.fullmatch(piece) else rf"\mathrm{{{piece}}}"
        for piece in pieces
        if piece
    )
