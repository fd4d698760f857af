"""Linting and testing all shipped packs, beside one `check`.

Run: python benchmarks/workbench.py
"""

from timing import CASES, best_seconds, report, shearwise

if __name__ == "__main__":
    check, lint, test = best_seconds(
        shearwise("check", CASES / "ersoy-5.1a.yaml"),
        shearwise("rules", "lint"),
        shearwise("rules", "test"),
    )
    detail = f"{lint:.2f} s and {test:.2f} s, against {check:.2f} s"
    report("lint and test over one check", (lint + test) / check, "<=", 5, detail)
