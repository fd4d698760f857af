"""The answer of `size`, as text and as JSON."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

from shearwise.engine.packs.schema import SizingSpec
from shearwise.engine.trace import Trace
from shearwise.results.numbers import Display
from shearwise.sizing.least import Sized
from shearwise.views.text import table, wrapped


def sizing_lines(
    trace: Trace, spec: SizingSpec, found: Sequence[Sized], *, replaces_given: bool
) -> Iterator[str]:
    if not found:
        yield f"  No {spec.find} could be found, for lack of the inputs named below."
        return
    display = Display(trace)

    def cell(one: Sized, value: float | None) -> str:
        if value is None or value == math.inf:
            return (
                "-"
                if value is None
                else f"none up to {display.quantity(spec.result, one.bounds[1])}"
            )
        return (
            f"{'at most ' if value <= one.bounds[0] else ''}{display.quantity(spec.result, value)}"
        )

    rows = [[f"least {spec.find} for", *(trace.subjects[one.subject].label for one in found)]]
    for name, checks in spec.least_for.items():
        title = ", ".join(trace.rules[check].title for check in checks)
        marks = ("  governs" if one.governing in checks else "" for one in found)
        rows.append(
            [
                title,
                *(
                    cell(one, one.least.get(name)) + mark
                    for one, mark in zip(found, marks, strict=True)
                ),
            ]
        )
    listed = {check for checks in spec.least_for.values() for check in checks}
    for rule in dict.fromkeys(one.governing for one in found if one.governing not in {"", *listed}):
        cells = (
            f"{cell(one, one.overall)}  governs" if one.governing == rule else "" for one in found
        )
        rows.append([trace.rules[rule].title, *cells])
    chosen = (display.quantity(spec.result, one.chosen) for one in found)
    rows.append(
        [
            "Result",
            *(
                f"{text}{', fails' if one.overall == math.inf else ''}"
                for one, text in zip(found, chosen, strict=True)
            ),
        ]
    )
    yield from table(rows)
    note = f"Each least value gives one {spec.find} to all the walls being sized."
    note += (
        " The result is raised in buildable steps until it passes as a whole, and is checked below."
    )
    if replaces_given:
        note += f" The case gives every {spec.find}, so all were sized anew."
    yield from ("", *wrapped(note, "  "))


def sizing_rows(spec: SizingSpec, found: Sequence[Sized]) -> list[dict[str, Any]]:
    return [
        {"subject": one.subject, "name": spec.find, "value": one.chosen, "governing": one.governing}
        for one in found
    ]


def report_lines(trace: Trace, spec: SizingSpec) -> Iterator[str]:
    """What the rules derived, for each subject that has any of it."""
    display = Display(trace)
    for subject in (s for s in trace.subjects.values() if s.kind == spec.subject_kind):
        facts = filter(None, (trace.fact(subject.id, name) for name in spec.report))
        rows = [(trace.quantities[f.name].meaning, display.fact(f), f.name) for f in facts]
        yield from (f"  {subject.label}", *table(rows, "    "))
