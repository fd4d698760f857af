"""The story of a design, as text and as JSON."""

from collections.abc import Iterator, Sequence
from typing import Any

from shearwise.designing.planner import Plan
from shearwise.designing.story import Edit, Step, edits_between, obstacles, rejected
from shearwise.designing.trials import Failure, Trial
from shearwise.engine.trace import Trace
from shearwise.results.numbers import figures, ratio_text
from shearwise.views.json_output import strict
from shearwise.views.text import wrapped

_MOST_EDITS = 6
_MOST_REJECTED = 4


def design_lines(plan: Plan, steps: Sequence[Step], trace: Trace) -> Iterator[str]:
    start, best = plan.trials.start, plan.best
    if start.passes:
        yield "  No check fails, so the design is left as it is."
        return
    if not best.passes:
        yield from _dead_end(plan, trace)
    for number, step in enumerate(steps, 1):
        yield from _step_lines(number, step, trace)
    if best.design and start.cost and best.cost:
        change = best.cost / start.cost - 1
        yield f"  Cost {figures(best.cost)}, from {figures(start.cost)} ({change:+.1%})."
    if plan.alternatives:
        yield from ("", "  By one remedy alone:")
        for action, trial in plan.alternatives.items():
            text = _trial_text(plan, trial, trace)
            if not trial.passes:
                text = f"none found; the nearest fails {_failure_text(trial.failures[0], trace)}"
            yield from wrapped(f"{action}: {text}", "    ", "      ")
    if losers := rejected(plan):
        yield from ("", f"  Tried and rejected: {len(losers)} designs. The closest:")
        for trial in losers[:_MOST_REJECTED]:
            yield from wrapped(_trial_text(plan, trial, trace), "    ", "      ")


def _dead_end(plan: Plan, trace: Trace) -> Iterator[str]:
    yield f"  No passing design was found within the bounds, in {len(plan.trials.done)} trials."
    for failure in plan.best.failures:
        yield from wrapped(_failure_text(failure, trace), "  Still fails  ")
    for position, text in enumerate(obstacles(plan, trace)):
        yield from wrapped(text, f"  {'' if position else 'Stopped by':<13}")
    if plan.best.design:
        yield from ("", "  The nearest design:")


def _step_lines(number: int, step: Step, trace: Trace) -> Iterator[str]:
    rule = step.rule
    title = f"LAST RESORT: {rule.title.upper()}" if step.last_resort else rule.title
    yield from wrapped(f"{title}: {_edits_text(step.edits, len(step.edits))}", f"  {number}. ")
    cause = _failure_text(step.prompted_by, trace)
    lines = [
        f"because of {cause}" if step.still_failing else f"lowers the cost; first raised by {cause}"
    ]
    lines += [
        f"{trace.rules[shift.rule].title}: {ratio_text(shift.before)} -> "
        + (ratio_text(shift.after) if shift.applies_after else "no longer applies")
        for shift in step.shifts
        if shift.fails or step.last_resort
    ]
    for line in (*lines, f"{rule.why} ({rule.id}; {rule.source})"):
        yield from wrapped(line, "     ", "       ")


def _failure_text(failure: Failure, trace: Trace) -> str:
    ratio = f", ratio {ratio_text(failure.ratio)}" if failure.ratio else ""
    return f"{trace.rules[failure.rule].title} at {trace.subjects[failure.subject].label}{ratio}"


def _edits_text(edits: Sequence[Edit], most: int) -> str:
    shown = [
        f"{e.key.removeprefix('walls.')} {e.before_text} -> {e.after_text}" for e in edits[:most]
    ]
    return ", ".join(shown) + (f" and {len(edits) - most} more" if len(edits) > most else "")


def _trial_text(plan: Plan, trial: Trial, trace: Trace) -> str:
    changes = _edits_text(edits_between(plan.trials, (), trial.design), _MOST_EDITS) or "no change"
    if not trial.passes:
        return f"{changes}; fails {_failure_text(trial.failures[0], trace)}"
    if trial.cost and plan.best.cost:
        extra = (
            f" ({trial.cost / plan.best.cost - 1:+.1%})"
            if trial is not plan.best
            else ", as chosen"
        )
        return f"{changes}; passes at cost {figures(trial.cost)}{extra}"
    return f"{changes}; passes"


def design_fields(plan: Plan, steps: Sequence[Step], trace: Trace) -> dict[str, Any]:
    return {
        "cost": {"before": plan.trials.start.cost, "after": plan.best.cost},
        "steps": [_step_row(step) for step in steps],
        "alternatives": [
            {"action": action, **_trial_row(plan, trial)}
            for action, trial in plan.alternatives.items()
        ],
        "rejected": [_trial_row(plan, trial) for trial in rejected(plan)],
        "stopped_by": [] if plan.best.passes else obstacles(plan, trace),
    }


def _step_row(step: Step) -> dict[str, Any]:
    return {
        "action": step.action,
        "rule": step.rule.id,
        "last_resort": step.last_resort,
        "changes": _edit_rows(step.edits),
        "prompted_by": _failure_row(step.prompted_by),
        "ratios": [
            {"rule": shift.rule, "before": strict(shift.before), "after": strict(shift.after)}
            for shift in step.shifts
        ],
        "why": step.rule.why,
    }


def _trial_row(plan: Plan, trial: Trial) -> dict[str, Any]:
    return {
        "passes": trial.passes,
        "cost": trial.cost,
        "changes": _edit_rows(edits_between(plan.trials, (), trial.design)),
        "failures": [_failure_row(failure) for failure in trial.failures],
    }


def _edit_rows(edits: Sequence[Edit]) -> list[dict[str, Any]]:
    return [
        {
            "key": e.key,
            "subject": e.subject,
            "name": e.name,
            "before": e.before,
            "after": e.after,
            "text": e.after_text,
        }
        for e in edits
    ]


def _failure_row(failure: Failure) -> dict[str, Any]:
    return {"rule": failure.rule, "subject": failure.subject, "ratio": strict(failure.ratio)}
