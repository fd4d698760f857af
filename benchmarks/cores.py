"""Two coupled cores of 40 storeys, beside OpenSees shells. Run: python benchmarks/cores.py"""

import sys
import tempfile
from pathlib import Path
from unittest import mock

import numpy as np
from timing import CASES, best_seconds, report, shearwise

from shearwise import check
from shearwise.calculators import core_response, floor_model, junctions
from shearwise.calculators.lateral_response import modal_response
from shearwise.calculators.modes import natural_modes

sys.path.append(str(CASES.parent / "tests"))
from support import shells
from support.frames import opensees

STOREYS = 40
MODES = 24
"""Enough for 95 % of the mass. Ours combines all 120."""
MESH = 1.0
"""Metres. A coarse mesh, which favours OpenSees."""


def main() -> None:
    walls = shells.core("coupled channels", (9, 9), (14, 10), 0.6)
    building = shells.Building(walls, STOREYS, plan=(32, 28))
    with tempfile.TemporaryDirectory() as folder:
        joined, separate = Path(folder) / "joined.yaml", Path(folder) / "separate.yaml"
        joined.write_text(building.text(), encoding="utf-8")
        separate.write_text(building.text(separate=True), encoding="utf-8")
        report("peak memory of check, MB", shearwise("check", joined)(), "<=", 1000)
        one, other = best_seconds(*(shearwise("check", p) for p in (joined, separate)), repeats=3)
        report("check over separate walls", one / other, "<=", 2, f"{one:.1f} s, {other:.1f} s")
        with mock.patch.object(core_response, "model_of", wraps=floor_model.model_of) as seen:
            period = check(joined).value("period_1")
    model, force = seen.call_args.args, np.ones(2 * STOREYS)

    def ours() -> None:
        floor_model._latest.clear()
        junctions._joined.cache_clear()
        acceleration = np.tile(0.1 / natural_modes(*model).period, 2)
        for analysis in (modal_response, core_response.modal_core_forces):
            analysis(*model, acceleration, 0.05, force, force)

    periods = []

    def theirs() -> None:
        """The modes and one static case; it recovers no modal forces."""
        mesh = shells.Shells(opensees(), building, MESH)
        periods.extend(mesh.periods(MODES))
        mesh.base_forces(0, force[:STOREYS])

    (own,), (other,) = best_seconds(ours), best_seconds(theirs, repeats=1)
    report("OpenSees over ours", other / own, ">=", 100, f"{own:.3f} s, {other:.1f} s")
    report("difference in the first period, %", 100 * abs(period / periods[0] - 1), "<=", 5)


if __name__ == "__main__":
    main()
