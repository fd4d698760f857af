"""The shape of what a part requires of the code that includes it."""

from typing import Any, Self

from pydantic import Field, model_validator

from .blocks import Block, OneOrMore
from .tables import Mode


class _Provision(Block):
    """It has a `default`, or else an `example` that only shows its type."""

    meaning: str
    default: Any = None
    example: Any = None

    @model_validator(mode="after")
    def _has_one_value(self) -> Self:
        if (self.default is None) == (self.example is None):
            raise ValueError('it needs either a "default" or an "example"')
        return self


class RequiredParameterSpec(_Provision):
    default: str | None = None
    example: str | None = None
    range: tuple[str, str] | None = None


class RequiredTableSpec(_Provision):
    default: dict[str, Any] | None = None
    example: dict[str, Any] | None = None
    keys: OneOrMore[Mode] = ["exact"]
    columns: list[str] = []


class RequiredQuantitySpec(Block):
    """Without `for`, it speaks of a quantity that is declared elsewhere."""

    subject_kind: str = Field(default="", alias="for")
    meaning: str = ""
    symbol: str = ""
    dimension: str = "number"
    per: str | None = None
    show: OneOrMore[str] = []
    default: str | None = None
    """A formula, for the codes that have no rule to give it."""
    optional: bool = False
    """A code may leave it out. What rests on it is then not checked."""


class RequiresSpec(Block):
    parameters: dict[str, RequiredParameterSpec] = {}
    tables: dict[str, RequiredTableSpec] = {}
    quantities: dict[str, RequiredQuantitySpec] = {}
    checks: dict[str, str] = {}
    """Quantities that a required check must read, each with what that check is for."""

    @property
    def names(self) -> set[str]:
        return {*self.parameters, *self.tables, *self.quantities}
