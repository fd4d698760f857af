"""The speed of a whole `design` beside a whole `check`. Run: python benchmarks/design.py"""

import tempfile
from pathlib import Path

from timing import CASES, best_seconds, report, shearwise


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        for name, target, repeats in (("ersoy-short-walls", 5, 5), ("unequal-walls", 30, 2)):
            case = CASES / f"{name}.yaml"
            design, check = best_seconds(
                shearwise("design", case, "-o", Path(folder) / "new.yaml"),
                shearwise("check", case),
                repeats=repeats,
            )
            detail = f"{design:.2f} s, {check:.2f} s"
            report(f"design over check, {name}", design / check, "<=", target, detail)


if __name__ == "__main__":
    main()
