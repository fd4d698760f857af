"""The checks as a report shows them: worked at their worst, by member, and all in a list."""

from dataclasses import dataclass
from typing import Any

from shearwise.engine.trace import Fact, Firing, Status, Trace

from ..results.numbers import Display, ratio_text
from ..results.steps import guard_names
from ..results.verdict import badness, outcomes, worst
from ..views.json_output import check_firings
from ..views.summary import check_cells, size_of
from ..views.text import inert
from .packing import MOST_ALIKE, Explanations, by_name, citation


@dataclass(frozen=True)
class Value:
    """A line that opens into its explanation."""

    node: int
    name: str
    line: str
    note: str
    opens: bool
    is_one_of_many: bool


@dataclass(frozen=True)
class Calculation:
    firing: Firing
    ratio: str
    place: str
    numbers: str
    source: str
    lines: list[str]
    values: list[Value]


def value_of(fact: Fact, explanations: Explanations, place: str, member: int | None) -> Value:
    note = "; ".join(filter(None, (place, citation(fact.origin))))
    line, opens = (
        explanations.lines(fact, member)[0],
        isinstance(fact.origin, Firing) or member is not None,
    )
    return Value(explanations.numbers[fact], fact.name, line, note, opens, member is not None)


def calculations(
    trace: Trace, display: Display, explanations: Explanations, groups: list[list[Firing]]
) -> list[Calculation]:
    """From the worst."""
    found = []
    for firings in sorted(groups, key=lambda firings: badness(worst(firings)), reverse=True):
        firing = worst(firings)
        _, ratio, _, place, numbers = check_cells(trace, display, firings)
        guards, values = guard_names(firing), []
        for alike in by_name(fact for fact in firing.inputs if fact.name not in guards):
            for fact in alike if len(alike) <= MOST_ALIKE else [max(alike, key=size_of)]:
                at = trace.subjects[fact.subject].label if len(alike) > 1 else ""
                at += f", the greatest of {len(alike)}" * (len(alike) > MOST_ALIKE)
                values.append(value_of(fact, explanations, at, _member(trace, firing, fact)))
        lines = explanations.lines(firing)
        found.append(Calculation(firing, ratio, place, numbers, citation(firing), lines, values))
    return found


def _member(trace: Trace, firing: Firing, fact: Fact) -> int | None:
    """A value for each combination is worked for the one that governs."""
    governing, quantity = firing.governing, trace.quantities.get(fact.name)
    if not (governing and quantity and fact.subject == firing.subject):
        return None
    slots = firing.rule.clauses[governing.position].formula.slots
    is_alike = {slot.type.series for slot in slots} - {None, ""} == {quantity.type.series}
    return governing.member if is_alike else None


def member_of(subject: str) -> str:
    """The wall or beam that a subject lies in, if any."""
    owner = subject.partition("/")[0]
    return owner if owner.startswith(("wall:", "beam:")) else ""


def core_of(trace: Trace, subject: str) -> str:
    """The core that a subject is or lies in, if any."""
    return next((one for one in trace.around(subject) if trace.subjects[one].kind == "core"), "")


def worst_by_member(trace: Trace) -> dict[str, Firing]:
    """What a core's checks find counts for each of its legs."""
    legs: dict[str, list[str]] = {}
    for section in (one for one in trace.subjects.values() if one.kind == "section"):
        if core := core_of(trace, section.id):
            legs.setdefault(core, []).append(member_of(section.id))
    by_member: dict[str, list[Firing]] = {member_of(subject): [] for subject in trace.subjects}
    for firing in (firing for firings in outcomes(trace).values() for firing in firings):
        for member in legs.get(firing.subject.partition("/at:")[0]) or [member_of(firing.subject)]:
            by_member[member].append(firing)
    return {member: worst(own) for member, own in by_member.items() if member and own}


def status_of(firing: Firing) -> str:
    """Advice that is not met fails no design, so it must not read as a failure."""
    is_unmet = firing.rule.severity == "advice" and firing.status is not Status.PASS
    return "advice" if is_unmet else firing.status.value


def check_list(trace: Trace, explanations: Explanations) -> dict[str, Any]:
    """For the page's script, which filters and shows them."""
    firings = sorted(
        check_firings(trace), key=lambda f: (f.rule.severity != "advice", badness(f)), reverse=True
    )
    titles = {rule: n for n, rule in enumerate(dict.fromkeys(f.rule.id for f in firings))}
    return {
        "titles": [inert(trace.rules[rule].title) for rule in titles],
        "places": [list(map(inert, _place(trace, subject))) for subject in explanations.subjects],
        "checks": [
            [
                status_of(firing),
                ratio_text(firing.ratio),
                titles[firing.rule.id],
                explanations.subjects[firing.subject],
                inert(firing.governing.member_name) if firing.governing else "",
                explanations.numbers[firing],
            ]
            for firing in firings
        ],
    }


def _place(trace: Trace, subject: str) -> tuple[str, str, str]:
    """Its label, its member and its storey."""
    kind, _, name = subject.rpartition("/")[2].partition(":")
    member = member_of(subject).replace(":", " ", 1)
    return trace.subjects[subject].label, member, name * (kind in ("storey", "lintel", "floor"))
