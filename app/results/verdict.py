"""The verdict of a case, and the worst place for each check."""

import math
from collections.abc import Iterable
from typing import Literal, TypeAlias

from shearwise.engine.model import Severity
from shearwise.engine.trace import IDLE, UNDECIDED, Firing, Status, Trace

Verdict: TypeAlias = Literal["pass", "fail", "incomplete"]
EXIT_CODES: dict[Verdict, int] = {"pass": 0, "fail": 1, "incomplete": 3}

_BADNESS = {
    Status.FAIL: 5,
    Status.ERROR: 4,
    Status.NOT_CHECKED: 3,
    Status.PASS: 2,
    Status.DERIVED: 2,
    Status.PROPOSED: 2,
    Status.REFUSED: 2,
    Status.OVERRIDDEN: 1,
}


def outcomes(trace: Trace, severity: Severity = "required") -> dict[str, list[Firing]]:
    """For each check that applies anywhere, its outcomes there.

    A rule on the input that could not be decided counts as required, unless a required check
    already lacks the same facts.
    """
    found = _outcomes(trace, severity)
    if severity == "required":
        named = {gap.name for firings in found.values() for f in firings for gap in f.gaps}
        for name, firings in _outcomes(trace, "input").items():
            if undecided := [f for f in firings if any(gap.name not in named for gap in f.gaps)]:
                found[name] = undecided
    return found


def _outcomes(trace: Trace, severity: Severity) -> dict[str, list[Firing]]:
    found: dict[str, list[Firing]] = {
        name: []
        for name, rule in trace.rules.items()
        if rule.kind == "check" and rule.severity == severity
    }
    for firings in trace.firings.values():
        for name in found.keys() & firings.keys():
            if firings[name].status not in IDLE:
                found[name].append(firings[name])
    return {name: firings for name, firings in found.items() if firings}


def verdict_of(trace: Trace) -> Verdict:
    statuses = {firing.status for firings in outcomes(trace).values() for firing in firings}
    if Status.FAIL in statuses:
        return "fail"
    return "incomplete" if not statuses or statuses & UNDECIDED else "pass"


def badness(firing: Firing) -> tuple[int, float]:
    # Rounded, so that of two equal walls the first is named, whatever the last bit says.
    ratio = firing.ratio or 0.0
    return _BADNESS.get(firing.status, 0), round(ratio, 9) if math.isfinite(ratio) else ratio


def worst(firings: Iterable[Firing]) -> Firing:
    return max(firings, key=badness)
