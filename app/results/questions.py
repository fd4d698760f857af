"""Answer `why`: find what a question names, and the place that it most likely means."""

import numpy as np

from shearwise.engine.problems import Location, quote, refusal, suggest
from shearwise.engine.trace import UNDECIDED, Fact, Gap, Status, Trace

from .steps import Explainer, Step
from .verdict import badness, outcomes, verdict_of, worst


def answer(trace: Trace, question: str | None, at: str | None) -> Step:
    explainer = Explainer(trace)
    places = _places(trace, at)
    if question is None:
        return _verdict(explainer, places, at)
    name = _resolve(trace, question)
    if name in trace.rules:
        return _rule(explainer, name, places, at)
    return _quantity(explainer, name, places, at)


def find_subject(trace: Trace, at: str) -> str:
    """Takes `wall:P1/storey:1`, or in short `P1`, `P1/1` or `x`."""
    name, _, storey = at.strip().partition("/")
    suffix = f"/{'' if ':' in storey else 'storey:'}{storey}" if storey else ""
    for candidate in (
        at,
        *(f"{kind}{name}{suffix}" for kind in ("", "wall:", "direction:", "beam:")),
    ):
        if candidate in trace.subjects:
            return candidate
    cure = suggest(at, trace.subjects, 'Write it like "wall:P1/storey:1" or "direction:x".')
    raise refusal(Location("--at"), "", f"the case has no subject {quote(at)}. {cure}")


def _places(trace: Trace, at: str | None) -> list[str]:
    """The subject that was asked about, those inside it, and those around it."""
    if at is None:
        return list(trace.subjects)
    subject = find_subject(trace, at)
    inside = [other for other in trace.subjects if subject in trace.around(other)]
    return list(dict.fromkeys(outer for each in inside for outer in trace.around(each)))


def _resolve(trace: Trace, question: str) -> str:
    names = [*trace.rules, *trace.quantities, *trace.parameters]
    if question in names:
        return question
    by_symbol = [name for name, quantity in trace.quantities.items() if quantity.symbol == question]
    wanted = question.strip().lower().replace(" ", "-").replace("_", "-")
    spelt = {name: name.lower().replace("_", "-") for name in names}
    whole = [name for name in names if spelt[name] == wanted]
    by_tail = [name for name in names if spelt[name].endswith(f".{wanted}")]
    checks = [name for name in by_tail if name in trace.rules and trace.rules[name].kind == "check"]
    for matches in (by_symbol, whole, checks, by_tail):
        if len(matches) == 1:
            return matches[0]
    cure = suggest(
        question, by_symbol or by_tail or names, "`shearwise why CASE` lists the checks."
    )
    raise refusal(Location("why"), "", f"no rule or quantity is called {quote(question)}. {cure}")


def _verdict(explainer: Explainer, places: list[str], at: str | None) -> Step:
    trace, wanted = explainer.trace, set(places)
    verdict = verdict_of(trace)
    here = [[f for f in firings if f.subject in wanted] for firings in outcomes(trace).values()]
    governing = sorted((worst(firings) for firings in here if firings), key=badness, reverse=True)
    open_checks = [firing for firing in governing if firing.status is not Status.PASS]
    failing = sum(firing.status is Status.FAIL for firing in governing)
    undecided = sum(firing.status in UNDECIDED for firing in governing)
    counts = {
        "fail": failing,
        "could not be decided": undecided,
        "pass": len(governing) - len(open_checks),
    }
    tally = ", ".join(f"{count} {what}" for what, count in counts.items() if count)
    where = f" at {trace.subjects[find_subject(trace, at)].label}" if at else ""
    line = (
        f"Of the {len(governing)} checks that apply{where}, {tally}."
        if tally
        else "No check applies."
    )
    root = next(iter(trace.subjects))
    step = Step("verdict", root, [line], value=verdict, status=verdict)
    step.because = [explainer.firing(firing) for firing in open_checks or governing]
    return step


def _rule(explainer: Explainer, name: str, places: list[str], at: str | None) -> Step:
    trace = explainer.trace
    firings = [trace.firings[place][name] for place in places if name in trace.firings[place]]
    if not firings:
        rule = trace.rules[name]
        line = f"It did not fire, because {at or 'the case'} has no {rule.subject_kind}"
        status = Status.NOT_APPLICABLE.value
        return Step(
            name, places[0], [line], status=status, title=rule.title, rule=name, source=rule.source
        )
    firing = worst(firings)
    step = explainer.firing(firing)
    if firing.status is Status.DERIVED:
        given = [fact for fact in trace.all_facts() if fact.origin is firing]
        step.because = [explainer.fact(fact) for fact in given if fact.subject in places]
    return step


def _quantity(explainer: Explainer, name: str, places: list[str], at: str | None) -> Step:
    trace = explainer.trace
    facts = [trace.facts[place][name] for place in places if name in trace.facts[place]]
    if facts:
        step = explainer.fact(max(facts, key=_size))
        step.elsewhere = _listing(explainer, facts) if len(facts) > 1 else []
        return step
    kind = trace.quantities[name].subject_kind
    holder = next((place for place in places if trace.subjects[place].kind == kind), places[0])
    step = explainer.gap(Gap(holder, name))
    producers = [
        firing
        for place in trace.around(holder)
        for firing in trace.firings[place].values()
        if name in firing.rule.gives
    ]
    step.because = [explainer.firing(firing) for firing in producers]
    return step


def _listing(explainer: Explainer, facts: list[Fact]) -> list[str]:
    """A line for each wall or direction, with its storeys from the bottom up."""
    rows: dict[str, list[str]] = {}
    for fact in facts:
        label = explainer.trace.subjects[fact.subject].label
        owner, is_storey, _ = label.partition("storey ")
        heading = f"{owner}by storey" if is_storey else label
        rows.setdefault(heading, []).append(explainer.display.fact(fact))
    return [
        f"{heading}: {', '.join(values)}"
        if len(set(values)) > 1
        else f"{heading.replace('by storey', 'every storey')}: {values[0]}"
        for heading, values in rows.items()
    ]


def _size(fact: Fact) -> float:
    values = np.asarray(fact.value)
    return float(f"{np.abs(values).max(initial=0):.9g}") if values.dtype.kind == "f" else 0.0
