"""Refuse packs that would not compile in 2 GB of memory."""

import re
from collections.abc import Sequence

from ..problems import Location, refusal
from .pack_file import Pack

MAX_TERMS = 2_000_000
"""A compiled name, number or sign takes about 900 bytes."""
_TERMS_A_RULE = 20
_FORMULAS = {"when", "check", "derive", "cases", "terms", "calculate", "propose"}
_TERM = re.compile(r"[\w.]+|[-+*/^<>]")


def refuse_bulk(packs: Sequence[Pack]) -> None:
    terms = 0
    for pack in (pack for pack in packs if not pack.source.is_installed):
        for rule in pack.spec.rules:
            formulas = rule.model_dump_json(include=_FORMULAS, exclude_defaults=True)
            terms += _TERMS_A_RULE + len(_TERM.findall(formulas))
        if terms > MAX_TERMS:
            message = f"its rules hold over {MAX_TERMS:,} terms, too many for memory. Split it."
            raise refusal(Location(pack.source.label), "", message)
