"""A whole design: remedies for what fails, then real values for what the case leaves out."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from shearwise.engine.trace import Trace

from ..cases.case import Case
from ..cases.reader import read_case
from ..cases.source import CaseSource
from .detailing import by_growth_alone, detail, with_bars
from .fills import fills_of
from .parts import independent_parts
from .planner import Plan, plan
from .profiling import profile_rules, profile_step
from .rewriting import adopt, rewritten
from .story import Step, steps_of, writes_of
from .trials import COST, cost_of

UNSAVED = "<design>"
_MOST_ROUNDS = 5


@dataclass(frozen=True)
class Story:
    source: CaseSource
    """The designed case, not yet saved."""
    steps: list[Step]
    plans: list[Plan]
    cost_before: float | None
    original: CaseSource


def cost_notices(story: Story, trace: Trace) -> list[str]:
    """Without a cost the search still runs, but nothing says that its design is a cheap one."""
    if COST not in trace.quantities:
        cause = 'No pack in use defines a cost. Include the part "design" for the shared one.'
    elif cost_of(trace) is None and story.plans:
        cause = f"The cost could not be found; `shearwise why CASE {COST}` says what it lacks."
    else:
        return []
    return [f"Designs were compared by their number of steps, and not by cost. {cause}"]


def design_case(
    original: Case, trace: Trace, target: Path | None, on_trial: Callable[[], None]
) -> Story:
    """Bars that are written in can fail a further check or call for hoops, so it goes in rounds."""
    folder = target.parent if target else original.source.folder
    case = read_case(CaseSource(UNSAVED, adopt(original, target), folder))
    steps: list[Step] = []
    plans: list[Plan] = []

    def apply(new: list[Step]) -> Case:
        steps.extend(new)
        return rewritten(case, writes_of(new))

    for rule in profile_rules(case, trace):
        if reprofiled := profile_step(case, case.run_trial(), rule, on_trial):
            case = apply([reprofiled])
    given_up: set[str] = set()
    for _ in range(_MOST_ROUNDS * (1 + bool(case.imported))):
        parts = independent_parts(case, given_up)
        found = [plan(part, part.run_trial(), on_trial) for part in parts]
        found = [one for one in found if not one.trials.start.passes]
        stuck = [one for one in found if not one.best.passes]
        taken = [one for one in found if one.best.passes or case.imported]
        plans += taken
        before, earlier = case, len(steps)
        case = apply([step for one in taken for step in steps_of(one)])
        if case.imported:
            # Of many sections, one that cannot pass is not searched again in every round.
            given_up |= {subject.id for one in stuck for subject in one.trials.case.subjects}
            case, filled = with_bars(case, on_trial)
        elif not case.group_sizes:
            fills = fills_of(case)
            case, filled = rewritten(case, fills.writes), fills.steps
        else:
            # A building that cannot pass gets no bars: they would only hide what stops it.
            case, filled = (case, []) if stuck else detail(case, on_trial)
            if simpler := by_growth_alone(before, steps[earlier:], case, filled, on_trial):
                case, filled = simpler
                del steps[earlier:], plans[len(plans) - len(taken) :]
        steps += filled
        # An imported storey that changes can raise the forces of the others of its wall.
        if not (filled or (case.imported and found)):
            plans += stuck
            case = apply([step for one in stuck for step in steps_of(one)])
            break
    return Story(case.source, steps, plans, cost_of(trace), original.source)
