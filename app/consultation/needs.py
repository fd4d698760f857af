"""What the rules still need to know about a case, and which rule needs it."""

from collections.abc import Iterator
from dataclasses import dataclass

from shearwise.cases.case import Case
from shearwise.cases.settings import KeyPath
from shearwise.engine.model import Quantity, RuleText
from shearwise.engine.trace import Firing, Gap, Status, Trace
from shearwise.results.numbers import Display
from shearwise.results.verdict import outcomes


@dataclass(frozen=True)
class Need:
    path: KeyPath
    quantity: Quantity
    place: str
    """The wall, beam or storeys that it is asked for; empty for the whole case."""
    reason: str
    usual: str = ""
    """What the rules assume if it is not given."""


def needs_of(case: Case, trace: Trace) -> Iterator[Need]:
    """First the facts that undecided checks lack, then those that a rule assumes with a notice."""
    askers = {
        gap: firing
        for firings in reversed(outcomes(trace).values())
        for firing in firings
        for gap in firing.gaps
    }
    order = {name: position for position, name in enumerate(trace.quantities)}
    found = [
        _missing(case, trace, gap, check) for gap, check in askers.items() if _is_input(trace, gap)
    ]
    yield from sorted(found, key=lambda need: (_block_order(need.path), order[need.quantity.name]))
    for firing in trace.all_firings():
        rule = firing.rule
        quantity = trace.quantities[rule.gives[0]] if rule.gives else None
        is_assumed = quantity and quantity.input and firing.status is Status.DERIVED and rule.notice
        if quantity and is_assumed and ".reinforcement." not in str(quantity.input):
            usual = Display(trace).fact(trace.facts[firing.subject][quantity.name])
            reason = f"Without it, {_cite(rule)} assumes {usual}. {rule.why}"
            path, place = _path(case, trace, quantity, firing.subject)
            yield Need(path, quantity, place, reason, usual)


def _is_input(trace: Trace, gap: Gap) -> bool:
    return not gap.error and trace.quantities[gap.name].input is not None


def _block_order(path: KeyPath) -> tuple[int, int]:
    blocks = {"materials": 0, "building": 1, "walls": 3, "beams": 4}
    return blocks.get(str(path[0]), 2), next((step for step in path if isinstance(step, int)), -1)


def _missing(case: Case, trace: Trace, gap: Gap, check: Firing) -> Need:
    readers = {rule.text.id for rule in case.rulebook.knowledge.rules if gap.name in rule.reads}
    waiting = [f.rule for f in trace.all_firings() if f.rule.id in readers and gap in f.gaps]
    reader = min(waiting, key=lambda rule: rule.severity == "input", default=check.rule)
    reason = f"{_cite(reader)} needs it. {reader.why}"
    if reader is not check.rule:
        reason += f" Without it, {_cite(check.rule)} cannot be checked."
    quantity = trace.quantities[gap.name]
    path, place = _path(case, trace, quantity, gap.subject)
    return Need(path, quantity, place, reason)


def _cite(rule: RuleText) -> str:
    return f'"{rule.title}" ({rule.id}; {rule.source})'


def _path(case: Case, trace: Trace, quantity: Quantity, subject: str) -> tuple[KeyPath, str]:
    """Where the case gives this quantity for this subject, and what to call that place."""
    block, *rest = str(quantity.input).split(".")
    member = subject.partition("/")[0]
    if block in ("walls", "beams") and member in case.members:
        inner = ["lintel"] if block == "beams" and member.startswith("wall:") else []
        return (*case.members[member], *inner, *rest), trace.subjects[member].label
    if rest[:1] == ["storeys"] and (group := trace.fact(subject, "group_number")):
        numbers = [
            int(float(facts["storey_number"].value))
            for facts in trace.facts.values()
            if "group_number" in facts and facts["group_number"].value == group.value
        ]
        place = f"storeys {numbers[0]} to {numbers[-1]}" if numbers[1:] else f"storey {numbers[0]}"
        return (block, "storeys", int(float(group.value)) - 1, *rest[1:]), place
    return (block, *rest), ""
