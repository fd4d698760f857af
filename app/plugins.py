"""Packs and calculators that other installed packages offer through entry points."""

from collections.abc import Collection
from importlib import metadata
from importlib.util import find_spec
from pathlib import Path

from shearwise.engine.packs.calculators import Calculator
from shearwise.engine.packs.pack_file import PackSource
from shearwise.engine.problems import Location, refusal


def installed_packs() -> dict[str, PackSource]:
    """Each entry point names a package, which holds the pack as `NAME.yaml`. No code is run."""
    found = {}
    for point in metadata.entry_points(group="shearwise.packs"):
        top, *inner = point.module.split(".")
        spec, file = find_spec(top), f"{point.name}.yaml"
        for folder in (spec and spec.submodule_search_locations) or ():
            found[point.name] = PackSource(
                Path(folder, *inner, file), "/".join([top, *inner, file]), is_installed=True
            )
    return found


def installed_calculators(names: Collection[str]) -> dict[str, Calculator]:
    points = metadata.entry_points(group="shearwise.calculators") if names else []
    return {point.name: _load(point) for point in points if point.name in names}


def _load(point: metadata.EntryPoint) -> Calculator:
    try:
        return Calculator.of(point.load())
    except Exception as fault:  # Another package's import can raise anything.
        message = f"the calculator cannot be loaded: {fault!r}. Repair or remove its package."
        raise refusal(Location(point.value), point.name, message) from None
