"""The calculators that rules may call, by the names that packs use."""

from collections.abc import Callable
from typing import Any

from shearwise.calculators import (
    bar_choice,
    bar_spread,
    bars,
    cantilever,
    geometry,
    interaction,
    least_steel,
    optimal_thickness,
    section,
    shapes,
    spectrum,
    stress,
    wall_system,
    wind,
)

CALCULATORS: dict[str, Callable[..., Any]] = {
    "plateau-spectrum": spectrum.plateau_spectrum,
    "stack-storeys": geometry.stack_storeys,
    "find-setbacks": geometry.find_setbacks,
    "largest-gap": geometry.largest_gap,
    "triangular-forces": cantilever.triangular_forces,
    "share-by-stiffness": cantilever.share_by_stiffness,
    "flexural-deflection": cantilever.flexural_deflection,
    "principal-stresses": stress.principal_stresses,
    "layered-strength": section.layered_strength,
    "zoned-strength": section.zoned_strength,
    "required-end-steel": section.required_end_steel,
    "wall-outline": shapes.wall_outline,
    "spaced-bars": bars.spaced_bars,
    "layered-bars": bars.layered_bars,
    "plate-bars": bars.plate_bars,
    "bar-distribution": bar_spread.bar_distribution,
    "end-spread": bar_spread.end_spread,
    "rows-near-ends": bar_spread.rows_near_ends,
    "bending-strength": interaction.bending_strength,
    "biaxial-strength": interaction.biaxial_strength,
    "least-plate-steel": least_steel.least_plate_steel,
    "least-biaxial-steel": least_steel.least_biaxial_steel,
    "least-rise": geometry.least_rise,
    "banded-forces": wind.banded_forces,
    "analyse-walls": wall_system.analyse_walls,
    "optimal-thickness": optimal_thickness.optimal_thickness,
    "optimal-inertia": optimal_thickness.optimal_inertia,
    "lightest-mesh": bar_choice.lightest_mesh,
    "lightest-uniform-bars": bar_choice.lightest_uniform_bars,
    "lightest-end-bars": bar_choice.lightest_end_bars,
}
