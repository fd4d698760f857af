"""The text of `check`: the verdict, each check at its worst, and what the reader must know."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from shearwise.engine.trace import UNDECIDED, Fact, Firing, Gap, Status, Trace

from ..cases.case import Case
from ..results.caveats import Caveats, Override
from ..results.gaps import gap_text
from ..results.numbers import Display, ratio_phrase, ratio_text
from ..results.places import by_owner
from ..results.verdict import outcomes, verdict_of, worst
from ..results.working import Working
from .accounts import account_texts
from .citations import citations_text
from .command_lines import command_line
from .text import table, wrapped

STATUS_WORDS = {
    Status.PASS: "pass",
    Status.FAIL: "FAIL",
    Status.NOT_CHECKED: "NOT CHECKED",
    Status.ERROR: "ERROR",
}
_MOST_GAPS = 6


def headline(case: Case, trace: Trace) -> str:
    codes = ", with ".join([", ".join(case.codes), *map(str, case.rulebook.copies)])
    return f"{verdict_of(trace).upper()}  {case.name}  [{codes}]"


def check_table(trace: Trace) -> list[str]:
    display = Display(trace)
    rows = [check_cells(trace, display, firings) for firings in outcomes(trace).values()]
    if not rows:
        return ["  No check applies to this case, so nothing has been shown to pass."]
    return table([("", "ratio", "check", "worst at", ""), *rows])


def check_cells(trace: Trace, display: Display, firings: list[Firing]) -> tuple[str, ...]:
    firing = worst(firings)
    place = trace.subjects[firing.subject].label
    alike = sum(other.status is firing.status for other in firings) - 1
    if alike and firing.status is not Status.PASS:
        place += f" (+{alike})"
    governing = None if firing.status in UNDECIDED else firing.governing
    numbers = Working(trace, display, firing).comparison(governing) if governing else ""
    if governing and not governing.holds:
        clause = firing.rule.clauses[governing.position]
        said = clause.label or f"{clause.formula.text} is false"
        numbers = said if governing.left is None else _negated(numbers)
        if clause.label and governing.left is not None and governing.ratio in (None, math.inf):
            numbers = f"{clause.label}: {numbers}"
        if clause.source:
            numbers += f" ({clause.source})"
    if governing and governing.member_name:
        place += f", {governing.member_name}"
    return STATUS_WORDS[firing.status], ratio_text(firing.ratio), firing.rule.title, place, numbers


def _negated(comparison: str) -> str:
    opposites = {" <= ": " > ", " >= ": " < ", " < ": " >= ", " > ": " <= "}
    sign = next(sign for sign in opposites if sign in comparison)
    return comparison.replace(sign, opposites[sign], 1)


def missing_texts(trace: Trace, most: int | None = None) -> list[str]:
    by_cause: dict[tuple[str, str], list[Gap]] = {}
    gaps = (gap for firings in outcomes(trace).values() for f in firings for gap in f.gaps)
    for gap in dict.fromkeys(gaps):
        by_cause.setdefault((gap.name, gap.error), []).append(gap)
    texts = [
        gap_text(trace, alike[0]) + (f" (+{len(alike) - 1})" if len(alike) > 1 else "")
        for alike in by_cause.values()
    ]
    if most and len(texts) > most:
        texts[most:] = [f"and {len(texts) - most} more, which --json lists"]
    return [text[0].upper() + text[1:] for text in texts]


def figure_lines(case: Case, trace: Trace) -> Iterator[str]:
    """Each pack's headline quantities."""
    display = Display(trace)
    for pack in reversed(case.rulebook.knowledge.packs):
        figures = [_figure(trace, display, name) for name in pack.spec.summary]
        if any(figures):
            yield from wrapped("; ".join(filter(None, figures)) + ".", "  ")


def _figure(trace: Trace, display: Display, name: str) -> str:
    facts = [held[name] for held in trace.facts.values() if name in held]
    shown = [display.fact(fact) for fact in facts]
    title = name.replace("_", " ")
    if not any(size_of(fact) for fact in facts):
        return ""
    if len(set(shown)) == 1:
        return f"{title} {shown[0]}"
    if trace.quantities[name].subject_kind == "direction":
        by_axis = (f"{display.fact(f)} in {f.subject.rpartition(':')[2]}" for f in facts)
        return f"{title} {', '.join(by_axis)}"
    if isinstance(facts[0].value, str):
        return f"{title}: {_by_place(trace, facts)}"
    return f"{title} up to {display.fact(max(facts, key=size_of))}"


def _by_place(trace: Trace, facts: list[Fact]) -> str:
    """The places of the rarer words, with storeys as ranges, and then the commonest word."""
    usual = Counter(str(fact.value) for fact in facts).most_common(1)[0][0]
    places: dict[str, list[str]] = {}
    for fact in (fact for fact in facts if fact.value != usual):
        places.setdefault(str(fact.value), []).append(trace.subjects[fact.subject].label)
    parts = [f"{word} at {', '.join(by_owner(labels))}" for word, labels in places.items()]
    return ", ".join([*parts, f"elsewhere {usual}"])


def size_of(fact: Fact) -> float:
    return abs(fact.value) if isinstance(fact.value, float) else 1.0


def unmet_advice(trace: Trace) -> list[str]:
    advice = [worst(firings) for firings in outcomes(trace, "advice").values()]
    return [
        f"{firing.rule.title}: not met, {ratio_phrase(firing.ratio)} ({firing.rule.id})"
        if firing.ratio
        else f"{firing.rule.title}: not met. {firing.rule.why}"
        for firing in advice
        if firing.status is Status.FAIL
    ]


def caveat_lines(trace: Trace, caveats: Caveats) -> Iterator[str]:
    yield from _labelled("Advice", unmet_advice(trace))
    yield from _labelled("Assumed", list(caveats.notices))
    yield from _labelled("Overridden", [override_text(override) for override in caveats.overrides])
    if sources := sorted(set(caveats.unconfirmed.values())):
        yield from _labelled("Unconfirmed", [citations_text(sources)])
    if caveats.not_covered:
        limits = list(dict.fromkeys(limit.text for limit in caveats.not_covered))
        if any(limit.clauses for limit in caveats.not_covered):
            limits.append("The report and `shearwise rules clauses` give the clauses")
        yield from _labelled("Not covered", [". ".join(limits) + "."])


def override_text(override: Override) -> str:
    what = {
        "parameter": f"{override.name} = {override.value}, was {override.was}",
        "pack": f"pack {override.name}, by an edited copy",
        "table": f"table {override.name}",
        "rule": f"rule {override.name}, by {override.value}",
        "disabled": f"rule {override.name} is disabled",
    }[override.kind]
    return f"{what} ({override.location}){override.reason and ': '}{override.reason}"


def _labelled(label: str, items: list[str]) -> Iterator[str]:
    for position, item in enumerate(items):
        yield from wrapped(item, f"  {'' if position else label:<13}")


def summary_lines(
    case: Case, trace: Trace, caveats: Caveats, remedies: list[str], preamble: list[str]
) -> Iterator[str]:
    yield headline(case, trace)
    for block in (preamble, check_table(trace), list(figure_lines(case, trace))):
        if block:
            yield from ("", *block)
    yield ""
    yield from _labelled("Missing", missing_texts(trace, _MOST_GAPS))
    yield from _labelled("Imported", account_texts(case.imported) if case.imported else [])
    yield from _labelled("To pass", remedies)
    yield from caveat_lines(trace, caveats)


def next_lines(case: Case, commands: Iterable[Sequence[str]]) -> Iterator[str]:
    """Never wrapped, so that they can be pasted."""
    for position, words in enumerate(commands if case.source.path else ()):
        yield f"  {'' if position else 'Next':<13}{command_line(case, *words)}"
