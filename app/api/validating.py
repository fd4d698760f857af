"""`validate`: predictions beside laboratory tests."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from ..cases.source import PathLike
from ..validation.comparison import compare
from ..validation.specimens import read_specimens
from ..version import __version__
from ..views import json_output
from ..views.text import page
from ..views.validation import validation_lines


class Validation:
    def __init__(self, found: dict[str, Any]) -> None:
        self._found = found

    def to_dict(self) -> dict[str, Any]:
        return {"format": json_output.FORMAT, "version": __version__, **self._found}

    def to_json(self) -> str:
        return json_output.dumps(self.to_dict())

    def __str__(self) -> str:
        return page(validation_lines(self._found))


def validate(table: PathLike, *, on_trial: Callable[[], None] = lambda: None) -> Validation:
    """Compare the ACI 318-19 pack with a table of wall tests in the layout of Tan (2022)."""
    return Validation(compare(read_specimens(Path(table)), on_trial))
