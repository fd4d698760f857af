"""Explanations as records, built from the trace alone."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from shearwise.engine.expressions.syntax import DOTTED_NAME, NAME
from shearwise.engine.model import Formula, RuleText
from shearwise.engine.problems import Location
from shearwise.engine.trace import IDLE, Fact, Firing, Gap, Stated, Status, Trace
from shearwise.engine.values import Value

from .gaps import gap_text
from .numbers import Display
from .wording import Wording


@dataclass(eq=False)
class Step:
    """A value or an outcome, with the steps it rests on. Shared steps are the same object."""

    name: str
    subject: str
    lines: list[str]
    """The working, as it is read."""
    value: Value | None = None
    unit: str = ""
    status: str = ""
    ratio: float | None = None
    title: str = ""
    place: str = ""
    rule: str = ""
    source: str = ""
    confirmed: bool = True
    why: str = ""
    location: Location | None = None
    because: list["Step"] = field(default_factory=list)
    guards: list["Step"] = field(default_factory=list)
    """Those of `because` that only decided whether the rule applies."""
    shows_inputs: bool = True
    """False where the working does not spell out the values it rests on."""
    elsewhere: list[str] = field(default_factory=list)
    """The same quantity at the other places that the question covers."""


class Explainer:
    def __init__(self, trace: Trace) -> None:
        self.trace = trace
        self.display = Display(trace)
        self._wording = Wording(trace, self.display)
        self._steps: dict[tuple[str, str, Value | None], Step] = {}

    def fact(self, fact: Fact) -> Step:
        """The step for a fact. A list of work stands in for recursion, as chains can be long."""
        pending: list[tuple[Step, Firing]] = []
        return self._filled(self._fact_step(fact, pending), pending)

    def firing(self, firing: Firing) -> Step:
        step = self._rule_step(
            firing.rule.id, firing.subject, firing.rule, self._wording.outcome(firing)
        )
        step.status = step.value = firing.status.value
        step.ratio = firing.ratio
        self._filled(step, [(step, firing)])
        step.because += [self.gap(gap) for gap in firing.gaps]
        if firing.status is Status.OVERRIDDEN:
            step.because.append(
                self.firing(self.trace.firings[firing.subject][firing.overridden_by])
            )
        return step

    def gap(self, gap: Gap) -> Step:
        text = gap_text(self.trace, gap)
        step = Step(gap.name, gap.subject, [text[0].upper() + text[1:]])
        step.status = "error" if gap.error else "missing"
        return step

    def _filled(self, step: Step, pending: list[tuple[Step, Firing]]) -> Step:
        while pending:
            parent, firing = pending.pop()
            inputs = dict.fromkeys(self._fact_step(fact, pending) for fact in firing.inputs)
            guards = guard_names(firing)
            parent.guards = [inner for inner in inputs if inner.name in guards]
            parent.because = [inner for inner in inputs if inner.name not in guards] + parent.guards
            parent.shows_inputs = not firing.rule.calculator
        return step

    def _rule_step(self, name: str, subject: str, rule: RuleText, lines: list[str]) -> Step:
        return Step(
            name,
            subject,
            lines,
            title=rule.title,
            place=self.trace.subjects[subject].label,
            rule=rule.id,
            source=rule.source,
            confirmed=rule.confirmed,
            why=rule.why,
            location=rule.location,
        )

    def _fact_step(self, fact: Fact, pending: list[tuple[Step, Firing]]) -> Step:
        origin, trace = fact.origin, self.trace
        is_cell = isinstance(origin, Stated) and origin.kind == "table"
        key = (fact.subject, fact.name, str(fact.value) if is_cell else None)
        if key in self._steps:
            return self._steps[key]
        if isinstance(origin, Firing):
            lines = self._wording.derivation(fact, origin) + self._wording.arguments(origin)
            step = self._rule_step(fact.name, fact.subject, origin.rule, lines)
            pending.append((step, origin))
        else:
            step = Step(
                fact.name,
                fact.subject,
                [self._wording.statement(fact, origin)],
                place=trace.subjects[fact.subject].label,
                source=origin.source or str(origin.location),
                confirmed=origin.confirmed,
                location=origin.location,
            )
        declared = trace.quantities.get(fact.name) or trace.parameters.get(fact.name)
        step.value = fact.value
        step.status = origin.kind if isinstance(origin, Stated) else origin.status.value
        if declared:
            step.unit, step.title = declared.type.dimension.si_unit, declared.meaning
        self._steps[key] = step
        return step


def guard_names(firing: Firing) -> set[str]:
    """The names that a fired rule read only in its conditions."""
    rule = firing.rule
    if firing.status in IDLE:
        return set()
    conditions = [*rule.conditions, *(clause.when for clause in rule.clauses)]
    working = [rule.formula, *(c.formula for c in rule.clauses), *(f for _, f in rule.arguments)]
    return _words(conditions) - _words(working)


def _words(formulas: Iterable[Formula | None]) -> set[str]:
    texts = (part.text for formula in formulas if formula for part in formula.parts())
    return {word for text in texts for word in re.findall(f"{DOTTED_NAME}|{NAME}", text)}
