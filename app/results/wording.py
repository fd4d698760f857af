"""The lines of working for one fact or one outcome, without what it rests on."""

from dataclasses import dataclass

from shearwise.engine.trace import UNDECIDED, Fact, Firing, Stated, Status, Trace

from .numbers import Display
from .working import Working, symbol_of


@dataclass(frozen=True)
class Wording:
    trace: Trace
    display: Display

    def statement(self, fact: Fact, origin: Stated, member: int | None = None) -> str:
        if origin.kind == "table":
            return f"from the table {fact.name}"
        shown = self.display.fact(fact, member)
        text = f"{symbol_of(self.trace, fact.name)} = {shown}"
        if origin.kind == "default":
            return f"{text}, by default"
        if origin.kind == "parameter":
            old = self.trace.parameters[fact.name].replaces
            return f"{text}, overriding {old.text} at {origin.location}" if old else text
        plain_number = origin.text.rstrip("0").rstrip(".") == shown
        return (
            text
            if origin.text in ("", shown) or plain_number
            else f"{text}, given as {origin.text}"
        )

    def derivation(self, fact: Fact, firing: Firing, member: int | None = None) -> list[str]:
        """Of a series, `member` works one entry alone."""
        rule = firing.rule
        symbol, shown = symbol_of(self.trace, fact.name), self.display.fact(fact, member)
        if rule.formula:
            working = Working(self.trace, self.display, firing)
            notes = working.notes(rule.formula, member)
            return [working.equation(symbol, rule.formula, shown, member), *notes]
        return [f"{symbol} = {shown}, by {rule.method[0].lower()}{rule.method[1:]}"]

    def arguments(self, firing: Firing) -> list[str]:
        """Those of a calculator that are worked out in the call."""
        if not firing.rule.arguments:
            return []
        working = Working(self.trace, self.display, firing)
        lines = []
        for name, formula in firing.rule.arguments:
            text = formula.text
            is_name = text in self.trace.quantities or text in self.trace.parameters
            if (formula.terms or not is_name) and not text.startswith("each("):
                result = working.term(firing.terms[text], formula.type, text)
                lines.append(f"with {working.equation(name, formula, result)}")
                lines += working.notes(formula) if formula.terms else []
        return list(dict.fromkeys(lines))

    def outcome(self, firing: Firing) -> list[str]:
        rule, working = firing.rule, Working(self.trace, self.display, firing)
        if rule.disabled:
            return [f"It is disabled at {rule.conditions[0].location}: {rule.disabled}"]
        if firing.false_condition is not None:
            condition = working.condition(rule.conditions[firing.false_condition], holds=False)
            return [f"It did not fire, because {condition}"]
        if firing.status is Status.OVERRIDDEN:
            return [f"It did not fire, because {firing.overridden_by} overrides it"]
        if firing.status is Status.GIVEN:
            return [f"It did not fire, because the case gives {rule.gives[0]}"]
        lines = []
        for result in firing.clauses:
            lines.append(working.clause(result))
            formula = rule.clauses[result.position].formula
            lines += working.notes(formula, result.member)
        if firing.status in UNDECIDED:
            lines.append("It could not be decided, for lack of what follows")
        elif firing.status is Status.NOT_APPLICABLE:
            lines += [
                f"It did not fire, because {working.condition(clause.when, holds=False)}"
                for clause in rule.clauses
                if clause.when
            ]
        return lines + _proposal_lines(self.trace, self.display, firing)


def _proposal_lines(trace: Trace, display: Display, firing: Firing) -> list[str]:
    change, proposal = firing.rule.change, firing.proposal
    if change is None or firing.status in UNDECIDED:
        return []
    if firing.status is Status.REFUSED:
        return [f"It bars the remedy {change.action}"]
    if change.fills:
        return [f"A design writes in: {', '.join(name for name, _ in change.fills)}"]
    if change.profile:
        return [f"A design sets {change.quantity} to {change.profile.value}"]
    if proposal is None:
        return [f"It did not fire, because none of these failed: {', '.join(change.answers)}"]
    how = f"to {', '.join(change.through)}"
    if proposal.step is not None and proposal.limit is not None:
        step, limit = (
            display.quantity(change.quantity, x) for x in (proposal.step, proposal.limit)
        )
        how = f"in steps of {step}, as far as {limit}"
    answered = ", ".join(dict.fromkeys(failure.rule.id for failure in proposal.answers))
    return [f"{change.action}: change {change.quantity} {how}", f"It answers {answered}"]
