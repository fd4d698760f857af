"""The lightest walls beside scipy's SLSQP. Run: python benchmarks/thickness.py

One hundred storeys each have their own thickness. Both methods start from the same walls, use the
same analysis, and stop at the unrounded optimum. SLSQP's weight and constraint are scaled to
about 1, and it keeps its default tolerance. It runs twice: with the constraint's gradient by
finite differences, which is its default, and with the exact one from virtual work.
"""

import numpy as np
from scipy.optimize import minimize
from timing import best_seconds, report

from shearwise.calculators.dimensions import Array
from shearwise.calculators.optimal_thickness import Segments, lightest_thickness, optimal_thickness
from shearwise.calculators.wall_system import Loading, System, Walls
from shearwise.calculators.wind import banded_forces

STOREYS, HEIGHT, LENGTH, COUNT, MODULUS = 100, 3.0, 30.0, 4, 35e9
START, LEAST, MOST = 0.6, 0.2, 2.0
LIMIT = STOREYS * HEIGHT / 500

ONES, NONE = np.ones(STOREYS), np.zeros(0)
FORCES = banded_forces(
    HEIGHT * ONES, 45 * ONES, np.array([30.0, 90, 180, 300]), np.array([1.5e3, 2e3, 2.5e3, 3e3])
)
WALLS = Walls(
    MODULUS * START * LENGTH**3 / 12 * ONES,
    MODULUS * START * LENGTH * ONES,
    LENGTH * ONES,
    COUNT * ONES,
    0 * ONES,
    NONE,
    NONE,
    0 * ONES,
)
SEGMENTS = Segments(START * ONES, np.cumsum(ONES), LEAST * ONES, MOST * ONES, NONE)


def loading() -> Loading:
    """A fresh one for each run, since it caches its moments."""
    return Loading(HEIGHT * ONES, FORCES.moment, FORCES.shear, FORCES.head_shear)


def ours() -> Array:
    return lightest_thickness(loading(), WALLS, SEGMENTS, LIMIT)


def slsqp(*, exact_gradient: bool) -> Array:
    load = loading()
    limit = {"type": "ineq", "fun": lambda t: 1 - System(load, WALLS, t / START).roof() / LIMIT}
    if exact_gradient:
        limit["jac"] = lambda t: System(load, WALLS, t / START).work()[0] / t / LIMIT
    found = minimize(
        lambda t: t.mean() / START,
        START * ONES,
        jac=lambda _: ONES / STOREYS / START,
        method="SLSQP",
        bounds=[(LEAST, MOST)] * STOREYS,
        constraints=limit,
        options={"maxiter": 1000},
    )
    if not found.success:
        raise SystemExit(f"SLSQP failed: {found.message}")
    return found.x


def main() -> None:
    best = ours()
    if System(loading(), WALLS, best / START).roof() > LIMIT * (1 + 1e-6):
        raise SystemExit("The optimum misses the deflection limit.")
    own, buildable, plain, helped = best_seconds(
        ours,
        lambda: optimal_thickness(loading(), WALLS, SEGMENTS, LIMIT, 0.05),
        lambda: slsqp(exact_gradient=False),
        lambda: slsqp(exact_gradient=True),
    )
    for what, seconds, exact in (
        ("finite differences", plain, False),
        ("exact gradients", helped, True),
    ):
        detail = f"{seconds * 1e3:.0f} ms, {own * 1e3:.2f} ms"
        report(f"SLSQP with {what} over ours", seconds / own, ">=", 20, detail)
        gap = 100 * (slsqp(exact_gradient=exact).sum() / best.sum() - 1)
        report("difference in weight, %", abs(gap), "<=", 0.1, f"SLSQP's is {gap:+.4f} %")
    print(f"       ours with rounding to a buildable profile: {buildable * 1e3:.1f} ms")


if __name__ == "__main__":
    main()
