"""The calculators that rules may call, by the names that packs use."""

from collections.abc import Callable
from typing import Any

from shearwise.calculators import cantilever, geometry, section, spectrum, stress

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
}
