"""The shape of what a pack adds to another's quantity or table."""

from typing import Any

from .blocks import Block, OneOrMore


class ExtensionSpec(Block):
    source: str
    choices: OneOrMore[str] = []
    range: tuple[str, str] | None = None
    rows: dict[str, Any] = {}
    confirmed: bool = True
