"""The shape of piecewise values, of terms and of named formulas."""

from typing import Annotated

from pydantic import Field

from .blocks import Block, OneOrMore, ShortForm, or_just

_MOST_CASES = 30


class CaseSpec(Block):
    """Either `when` with `then`, or `otherwise`."""

    label: str
    when: str | None = None
    then: str | None = None
    otherwise: str | None = None
    source: str = ""


Cases = Annotated[list[CaseSpec], Field(max_length=_MOST_CASES)]


class TermSpec(Block):
    """Either a `formula` or `cases`."""

    formula: str = ""
    cases: Cases = []
    symbol: str = ""
    meaning: str = ""
    source: str = ""

    @property
    def sources(self) -> list[str]:
        return list(filter(None, (self.source, *(case.source for case in self.cases))))


Terms = dict[str, Annotated[TermSpec, or_just("formula"), ShortForm()]]


class FormulaSpec(TermSpec):
    arguments: OneOrMore[str] = Field(default=[], alias="of")
