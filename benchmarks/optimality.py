"""`design` beside an exhaustive search, on random small grids of unequal walls.

Run: python benchmarks/optimality.py [SEEDS]. The usual sixteen take some minutes.
"""

import itertools
import math
import random
import sys
from multiprocessing import Pool
from typing import Any

from timing import report

from shearwise.cases.reader import read_case
from shearwise.cases.source import open_source
from shearwise.designing.planner import plan
from shearwise.designing.trials import design_of


def random_case(seed: int) -> dict[str, Any]:
    rng = random.Random(seed)
    sizes = [(rng.randint(1, 3), rng.randint(4, 9) / 2, rng.choice([200, 250])) for _ in "AB"]
    walls = [
        {"id": name, "direction": "x", "count": n, "length": f"{x} m", "thickness": f"{t} mm"}
        for name, (n, x, t) in zip("AB", sizes, strict=True)
    ]
    walls.append({"id": "Y", "direction": "y", "count": 5, "length": "6 m", "thickness": "250 mm"})
    plan_size = {"x": "20 m", "y": f"{rng.choice([15, 20, 25])} m"}
    by_wall = dict(zip("AB", sizes, strict=True))
    return {
        "format": 1,
        "codes": ["ersoy"],
        "materials": {"concrete": rng.choice(["C20", "C25", "C30"]), "steel": "S420"},
        "building": {
            "system": rng.choice(["walls", "wall-frame"]),
            "storeys": [{"count": rng.randint(4, 6), "height": "3 m", "plan": plan_size}],
        },
        "seismic": {"zone": rng.choice([1, 1, 2]), "soil": rng.choice(["Z1", "Z3"])},
        "walls": walls,
        "design": {
            "length_step": "500 mm",
            "max_count": {name: n + 2 for name, (n, _, _) in by_wall.items()},
            "max_length": {name: f"{x + 2} m" for name, (_, x, _) in by_wall.items()},
            "max_thickness": {name: f"{t + 100} mm" for name, (_, _, t) in by_wall.items()},
            "locks": {"Y": "all"},
        },
    }


def cost_over_optimum(seed: int) -> tuple[float, int] | None:
    """With the number of trials; None if the case passes as it is, or if no design does."""
    case = read_case(open_source(random_case(seed), (), None))
    found = plan(case, case.run(), lambda: None)
    trials, spent = found.trials, len(found.trials.done)
    if trials.start.passes:
        return None
    free = {n: range(len(move.rungs)) for n, move in enumerate(trials.moves) if not move.obstacle}
    grid = (dict(zip(free, levels, strict=True)) for levels in itertools.product(*free.values()))
    costs = [trial.cost for levels in grid if (trial := trials.run(design_of(levels))).passes]
    if not costs:
        return None
    return (found.best.cost / min(costs) if found.best.passes else math.inf), spent


def main(seeds: int) -> None:
    with Pool() as pool:
        results = pool.map(cost_over_optimum, range(seeds), chunksize=1)
    ratios, spent = zip(*filter(None, results), strict=True)
    detail = (
        f"{sum(ratio == 1 for ratio in ratios)} of {len(ratios)} at the optimum;"
        f" {sum(spent) / len(spent):.0f} trials on average, of 2,025 designs"
    )
    report("worst cost over the optimum", max(ratios), "<=", 1.02, detail)


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 16)
