"""The speed of inference and of a whole `check`. Run: python benchmarks/check.py"""

from collections.abc import Callable

import yaml
from timing import CASES, best_seconds, python, report, shearwise

from shearwise.cases.reader import read_case
from shearwise.cases.source import open_source
from shearwise.engine.inference.engine import Engine, Matching

PAPER = CASES / "ersoy-5.1a.yaml"
STOREYS = 10


def inference(sections: int, matching: Matching) -> Callable[[], object]:
    """A run of a warm engine on a building of unequal walls, calculators included."""
    case = yaml.safe_load(PAPER.read_text())
    walls = sections // STOREYS
    case["building"]["storeys"][0] |= {
        "count": STOREYS,
        "plan": {"x": "30 m", "y": f"{2 * walls} m"},
    }
    case["walls"] = [
        {
            "id": f"W{n}",
            "direction": "xy"[n % 2],
            "length": f"{6 + n / walls} m",
            "thickness": "30 cm",
        }
        for n in range(walls)
    ]
    read = read_case(open_source(case, (), None))
    engine = Engine(read.rulebook.knowledge, matching)
    engine.run(read.subjects, read.facts)
    return lambda: engine.run(read.subjects, read.facts)


def main() -> None:
    # First, while this process is small: a child's peak memory starts from its parent's.
    check = shearwise("check", PAPER)
    report("peak memory of check, MB", check(), "<=", 200)
    whole, imports = best_seconds(check, python("-c", "import numpy, scipy.optimize, yaml, click"))
    report("check over the imports", whole / imports, "<=", 2, f"{whole:.2f} s, {imports:.2f} s")

    small, large = best_seconds(inference(100, "indexed"), inference(1000, "indexed"), repeats=3)
    growth = large / 10 / small
    report("time per section, 1,000 over 100", growth, "<=", 1.5, f"{small:.2f} s, {large:.2f} s")
    (stock,) = best_seconds(inference(100, "stock"), repeats=1)
    report("stock over indexed matcher, 100 sections", stock / small, ">=", 10, f"{stock:.1f} s")


if __name__ == "__main__":
    main()
