"""A rule's notice, with the places at which the rule fired."""

from collections.abc import Mapping, Sequence

import numpy as np

from shearwise.engine.trace import Firing, Trace

_PLACEHOLDER = "{where}"
_MOST_PLACES = 12
_MOST_MEMBERS = 4


def notice_text(trace: Trace, series: Mapping[str, Sequence[str]], firings: list[Firing]) -> str:
    """`series` has the quantities that name each series' members."""
    rule = firings[0].rule
    if _PLACEHOLDER not in rule.notice:
        return rule.notice
    # Each owner comes up once before any comes twice, so one tall wall cannot hide the others.
    by_owner: dict[str, list[Firing]] = {}
    for firing in firings:
        by_owner.setdefault(firing.subject.partition("/")[0], []).append(firing)
    places = [
        _place(trace, series, own[0]) + (f" and {len(own) - 1} more places in it" * (len(own) > 1))
        for own in list(by_owner.values())[:_MOST_PLACES]
    ]
    if len(by_owner) > _MOST_PLACES:
        places.append(f"and {len(by_owner) - _MOST_PLACES} more, where {rule.id} fired")
    return rule.notice.replace(_PLACEHOLDER, "; ".join(places))


def _place(trace: Trace, series: Mapping[str, Sequence[str]], firing: Firing) -> str:
    label = trace.subjects[firing.subject].label or firing.subject
    members = _flagged_members(trace, series, firing)
    if len(members) > _MOST_MEMBERS:
        members[_MOST_MEMBERS:] = [f"and {len(members) - _MOST_MEMBERS} more"]
    return f"{label} ({', '.join(members)})" if members else label


def _flagged_members(
    trace: Trace, series: Mapping[str, Sequence[str]], firing: Firing
) -> list[str]:
    """Where the rule derives a flag for each member of a series, those for which it is true."""
    for name in firing.rule.gives:
        kind = trace.quantities[name].type
        flags = trace.fact(firing.subject, name)
        if flags and kind.series and kind.kind == "flag":
            namings = (trace.fact(firing.subject, naming) for naming in series[kind.series])
            names = next((np.atleast_1d(fact.value) for fact in namings if fact), None)
            return [
                f"{kind.series} {n + 1}" if names is None else str(names[n])
                for n in np.flatnonzero(flags.value)
            ]
    return []
