"""Fits the spec of a kind or of the spectrum to a user's own standard."""

from gearspec._compiler.standards import find_standard, index
from gearspec._model.standard import Standard


def fitted_to(base: Standard, spec: Standard) -> Standard:
    """`spec`, with its newer names out of the way of the names that `base` has for its own."""
    if spec.files or not base.files:
        return spec
    from gearspec._compiler.released.fitting import fitted  # loads the spec language

    default = find_standard(index().DEFAULT)
    return base.remembered(("fitted", spec), lambda: fitted(spec, base, default))
