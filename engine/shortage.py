"""Tell exhausted memory from other errors."""

import errno

# The loader's words for a library that found no room, on Linux and on Windows.
_NO_ROOM = ("failed to map segment", "allocate memory", "paging file is too small")
_MOST_CAUSES = 10


def is_lack_of_memory(fault: BaseException | None) -> bool:
    """Libraries wrap the first error in their own, so its causes count too."""
    for _ in range(_MOST_CAUSES):
        if fault is None:
            break
        if isinstance(fault, MemoryError) or getattr(fault, "errno", None) == errno.ENOMEM:
            return True
        if isinstance(fault, ImportError | OSError) and any(w in str(fault) for w in _NO_ROOM):
            return True
        fault = fault.__cause__ or fault.__context__
    return False
