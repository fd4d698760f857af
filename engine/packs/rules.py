"""Rules in their runnable form."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from ..expressions.compiler import Expression
from ..model import Quantity, RuleText
from ..problems import Location
from ..values import Single
from .calculators import Calculator
from .schema import ExampleSpec


@dataclass(frozen=True)
class Requirement:
    test: Expression
    when: Expression | None
    compare: Callable[[Any, Any], Any] | None
    member_names: Quantity | None
    yes_or_no: bool
    """When it holds it has no ratio, so that 2 curtains of 2 do not read as a check at 1.00."""


@dataclass(frozen=True)
class Check:
    requirements: tuple[Requirement, ...]


@dataclass(frozen=True)
class Derive:
    quantity: Quantity
    value: Expression


@dataclass(frozen=True)
class Calculate:
    calculator: Calculator
    arguments: Mapping[str, Expression]
    results: Mapping[str, Quantity]


@dataclass(frozen=True)
class Propose:
    answers: tuple[str, ...]
    step: Expression | None
    limit: Expression | None
    through: tuple[Single, ...]
    fills: tuple[Expression, ...] = ()


@dataclass(eq=False)
class Rule:
    text: RuleText
    conditions: tuple[Expression, ...]
    body: Check | Derive | Calculate | Propose
    gives: tuple[Quantity, ...]
    reads: frozenset[str]
    verdicts: frozenset[str]
    needs: tuple[Quantity, ...]
    """The facts without which it cannot fire."""
    examples: tuple[tuple[ExampleSpec, Location], ...]
    exemptions: int = 0
    """How many of its conditions, the first, come from other packs."""
    looks: frozenset[str] = frozenset()
    """The ways, down or up, in which it reads along its subject's stack."""
    overriders: tuple[str, ...] = field(default=())
    """The rules that take its place, directly or not. Set when the rules are ordered."""
