"""Claim the linear algebra's memory while a lack of it can still be reported."""

import mmap
import os
import sys

_BYTES = 150_000_000
"""For numpy's libraries and OpenBLAS's buffer, and less than any check takes."""
_SCIPY_BYTES = 140_000_000


def claim_workspace() -> None:
    """OpenBLAS ends the process with exit 1 if it finds no room for its buffer at first use."""
    if "numpy" in sys.modules:
        return
    # Each further thread takes a buffer, and the matrices are too small to gain from it.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    _require(_BYTES)
    import numpy as np

    np.linalg.solve(np.eye(2), np.ones(2))


def claim_coupling_workspace() -> None:
    """Coupled walls use scipy, whose own OpenBLAS retries for ever if it loads with no room."""
    if "scipy.linalg" not in sys.modules:
        _require(_SCIPY_BYTES)
        from scipy.linalg import solveh_banded

        solveh_banded([[0.0, 0.0, 1.0], [0.0, 1.0, 1.0], [4.0, 4.0, 4.0]], [1.0, 1.0, 1.0])


def _require(size: int) -> None:
    try:
        mmap.mmap(-1, size).close()
    except OSError:
        raise MemoryError from None
