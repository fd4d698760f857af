"""Claim the linear algebra's memory while a lack of it can still be reported."""

import mmap
import os
import sys

_BYTES = 150_000_000
"""For numpy's libraries and OpenBLAS's buffer, and less than any check takes."""


def claim_workspace() -> None:
    """OpenBLAS ends the process with exit 1 if it finds no room for its buffer at first use."""
    if "numpy" in sys.modules:
        return
    # Each further thread takes a buffer, and the matrices are too small to gain from it.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    try:
        mmap.mmap(-1, _BYTES).close()
    except OSError:
        raise MemoryError from None
    import numpy as np

    np.linalg.solve(np.eye(2), np.ones(2))
