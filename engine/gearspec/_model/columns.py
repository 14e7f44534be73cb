"""The arrays that hold a spectrum's bins: NumPy's, or plain lists where NumPy is missing.

Code that takes `np` from here may use only what `plain_columns` also has.
"""

from typing import TYPE_CHECKING

__all__ = ["HAS_NUMPY", "np"]

if TYPE_CHECKING:
    import numpy as np
else:
    try:
        import numpy as np
    except ImportError:
        from gearspec._model import plain_columns as np

HAS_NUMPY = np.__name__ == "numpy"
