"""The order of a design: each remedy alone, then all together, and last the last resorts."""

from collections.abc import Callable
from dataclasses import dataclass

from shearwise.engine.inference.engine import collector_paused
from shearwise.engine.trace import Trace

from ..cases.case import Case
from ..results.moves import Move
from .search import Region, Search
from .trials import Design, Trial, Trials, design_of

_TRIALS_ALONE = 10
_TRIALS_TOGETHER = 30
_MOST_TRIALS = 90
_SUBJECT_RUNS = 3000


@dataclass(frozen=True)
class Plan:
    trials: Trials
    best: Trial
    """The cheapest passing design found, or else the nearest to passing."""
    alternatives: dict[str, Trial]
    """The best design by each remedy alone."""
    waypoints: tuple[Design, ...] = ()
    """Designs that the story must pass through: just before and just after a last resort."""


def _is_ordinary(move: Move) -> bool:
    return not move.change.last_resort


def plan(case: Case, trace: Trace, on_trial: Callable[[], None]) -> Plan:
    trials = Trials(case, trace, on_trial)
    if trials.start.passes:
        return Plan(trials, trials.start, {})
    with collector_paused():
        actions = dict.fromkeys(
            m.change.action for m in trials.moves if _is_ordinary(m) and not m.obstacle
        )
        regions = {action: _alone(action) for action in actions} if len(actions) > 1 else {}
        for region in regions.values():
            search = Search(trials, region)
            search.climb_evenly()
            search.run(_TRIALS_ALONE)
        best = _thorough(trials, Region(_is_ordinary))
        # The joint search can come upon a better design of one remedy.
        alternatives = {action: Search(trials, region).best() for action, region in regions.items()}
        ordinary = Plan(trials, best, alternatives)
        return ordinary if best.passes else _with_last_resort(ordinary)


def _thorough(trials: Trials, region: Region) -> Trial:
    """A small case is quick to run, so it gets more trials."""
    budget = min(max(_TRIALS_TOGETHER, _SUBJECT_RUNS // len(trials.case.subjects)), _MOST_TRIALS)
    search = Search(trials, region)
    search.run(budget, patience=2)
    return search.trim()


def _alone(action: str) -> Region:
    return Region(lambda move: move.change.action == action and _is_ordinary(move))


def _with_last_resort(ordinary: Plan) -> Plan:
    """A last resort starts from the cheapest design on which its rule fires."""
    trials, plans = ordinary.trials, [ordinary]
    tried = sorted(trials.done.values(), key=lambda trial: (bool(trial.design), trial.objective))
    for number, move in enumerate(list(trials.moves)):
        if _is_ordinary(move) or move.obstacle:
            continue
        place = (move.firing.rule.id, move.firing.subject)
        before = next((trial.design for trial in tried if place in trial.proposed), None)
        for level in range(1, len(move.rungs)) if before is not None else ():
            after = design_of({**dict(before or ()), number: level})
            best = trials.run(after)
            if not best.passes:
                best = _thorough(trials, Region(_is_ordinary, after))
            plans.append(Plan(trials, best, ordinary.alternatives, (before or (), after)))
            if best.passes:
                break
    passing = [one for one in plans if one.best.passes]
    return min(passing, key=lambda one: one.best.rank) if passing else ordinary
