"""Check and design reinforced-concrete shear walls, and explain every verdict.

The names listed in `__all__` are the public interface. Every submodule is internal.
"""

from shearwise.api import Check, Explanation, Result, check
from shearwise.engine.problems import InputError
from shearwise.version import __version__

__all__ = ["Check", "Explanation", "InputError", "Result", "__version__", "check"]
