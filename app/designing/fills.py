"""Values that a rule chooses for inputs that the case leaves out, such as real bars."""

from collections.abc import Iterator
from typing import Any

from shearwise.cases.case import Case
from shearwise.designing.story import Edit, Step, key_of
from shearwise.engine.trace import Firing, Status, Trace
from shearwise.results.moves import plain_text


def fill_steps(case: Case, trace: Trace) -> Iterator[Step]:
    for firing in trace.all_firings():
        change = firing.rule.change
        is_fill = change is not None and change.fills and firing.status is Status.PROPOSED
        if change and is_fill and case.permissions.allows(change):
            edits = tuple(_edits(case, trace, firing))
            if edits:
                yield Step(firing.rule, change.action, edits)


def _edits(case: Case, trace: Trace, firing: Firing) -> Iterator[Edit]:
    member = firing.subject.partition("/")[0]
    # One key cannot hold the differing values of a wall's storeys.
    if f"{member}/storey:2" in trace.subjects:
        return
    for name, formula in firing.rule.change.fills if firing.rule.change else ():
        quantity = trace.quantities[name]
        block, *key = str(quantity.input).split(".")
        path = (*case.members[member], *key) if member in case.members else (block, *key)
        if (firing.subject, name) not in case.entries and not case.permissions.locks_key(
            member, str(quantity.input)
        ):
            value: Any = firing.terms[formula.text]
            text = plain_text(trace, quantity, value)
            yield Edit(key_of(case, path), firing.subject, name, None, value, "", text, path)
