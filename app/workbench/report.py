"""What every tool returns."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ..views import json_output
from ..views.text import page


@dataclass(frozen=True)
class Report:
    fields: Mapping[str, Any]
    lines: Sequence[str]
    exit_code: int = 0

    def to_json(self) -> str:
        return json_output.dumps({"format": json_output.FORMAT, **self.fields})

    def __str__(self) -> str:
        return page(self.lines)


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"
