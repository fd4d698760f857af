"""Forces, drift and thickness over the height, and the spectrum."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import cycle

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from shearwise.engine.trace import Firing

from ..results.numbers import figures
from ..results.verdict import badness
from .figures import (
    BLUE,
    DASHES,
    INK,
    RED,
    Drawing,
    Source,
    argument,
    drawing,
    label,
)

_Curves = dict[str, tuple[str, Sequence[str]]]
"""By its name in the legend: the quantity, and its subjects from the bottom up."""
_MOST_CURVES = 4
_DRIFTS = ("design_drift_ratio", "effective_drift_ratio")
_COLOURS = (BLUE, "#c26a00", INK, "#2e7d5b")


def height_charts(source: Source, worst: Mapping[str, Firing]) -> Iterator[Drawing]:
    walls = _storeys_of_walls(source, worst)
    directions = source.of_kind("direction")
    for direction in directions:
        storeys = [storey.id for storey in source.of_kind("storey", direction.id)]
        own = {n: s for n, s in walls.items() if direction.id in source.trace.around(s[0])}
        is_both = source.value(storeys[0], "governing_load") is not None
        drift = next((n for n in _DRIFTS if source.value(storeys[0], n) is not None), "drift_ratio")
        alike = _alike_in_thickness(source, own)
        panels = {
            "Shear": _by_load(storeys, "storey_shear", "seismic_storey_shear", is_both=is_both),
            "Moment": _by_load(storeys, "storey_moment", "seismic_storey_moment", is_both=is_both),
            "Drift ratio": _by_load(
                storeys, "drift_ratio" if is_both else drift, drift, is_both=is_both
            ),
            "Thickness": _thicknesses(alike[:_MOST_CURVES], own),
        }
        meaning = source.trace.quantities[drift].meaning
        caption = f"The storeys' totals, before load factors. Drift: {meaning}."
        if len(alike) > _MOST_CURVES:
            caption += " The thickness is that of the walls nearest to their limits alone."
        yield from _chart(
            source, panels, "storey_height", f"Over the height, {direction.label}", caption
        )
    tall = [] if directions else [(name, stack) for name, stack in walls.items() if len(stack) > 1]
    for name, stack in tall[:2]:
        panels = {
            "Shear": {"given": ("shear_demand", stack), "design": ("design_shear", stack)},
            "Moment": {"given": ("moment_demand", stack), "design": ("envelope_moment", stack)},
            "Thickness": {"": ("thickness", stack)},
        }
        caption = "The greatest of each storey's combinations."
        yield from _chart(source, panels, "section_level", f"Over the height, wall {name}", caption)


def _storeys_of_walls(source: Source, worst: Mapping[str, Firing]) -> dict[str, list[str]]:
    """From the worst wall. A coupled wall is shown by its first pier."""
    order = sorted(worst, key=lambda member: badness(worst[member]), reverse=True)
    found: dict[str, list[str]] = {member: [] for member in order}
    for section in source.of_kind("section"):
        if "/pier:2/" not in section.id:
            found.setdefault(section.id.partition("/")[0], []).append(section.id)
    return {member.partition(":")[2]: own for member, own in found.items() if own}


def _by_load(storeys: list[str], general: str, seismic: str, *, is_both: bool) -> _Curves:
    if is_both:
        return {"wind": (general, storeys), "earthquake": (seismic, storeys)}
    return {"": (general, storeys)}


def _alike_in_thickness(source: Source, walls: dict[str, list[str]]) -> list[list[str]]:
    alike: dict[tuple[float, ...], list[str]] = {}
    for name, sections in walls.items():
        alike.setdefault(tuple(source.value(one, "thickness") for one in sections), []).append(name)
    return list(alike.values())


def _thicknesses(alike: list[list[str]], walls: dict[str, list[str]]) -> _Curves:
    curves: _Curves = {}
    for names in alike:
        legend = label(names[0]) + (f" and {len(names) - 1} more" if names[1:] else "")
        curves[legend + " " * len(curves)] = "thickness", walls[names[0]]
    return curves


def _chart(
    source: Source, panels: dict[str, _Curves], level: str, title: str, caption: str
) -> Iterator[Drawing]:
    """`level` names each subject's level, or the height of its storey."""

    def is_known(name: str, subjects: Sequence[str]) -> bool:
        return all(source.value(s, n) is not None for s in subjects for n in (name, level))

    known = {title: {k: c for k, c in own.items() if is_known(*c)} for title, own in panels.items()}
    known = {title: curves for title, curves in known.items() if curves}
    if not known:
        return
    figure = Figure(figsize=(1.85 * len(known), 3.1), layout="constrained")
    row = figure.subplots(1, len(known), sharey=True, squeeze=False)[0]
    row[0].set_ylabel(f"Level, {source.unit(level)[0]}")
    for axes, (heading, curves) in zip(row, known.items(), strict=True):
        _panel(axes, source, heading, curves, level)
    yield drawing(figure, title, caption)


def _panel(axes: Axes, source: Source, heading: str, curves: _Curves, level: str) -> None:
    unit, factor = source.unit(next(iter(curves.values()))[0])
    greatest = 0.0
    for (legend, (name, subjects)), dashes, colour in zip(
        curves.items(), cycle(DASHES), cycle(_COLOURS)
    ):
        feet, values = (np.array([source.value(s, n) for s in subjects]) for n in (level, name))
        feet = np.cumsum(feet) - feet if level == "storey_height" else feet
        top = feet[-1] + source.value(
            subjects[-1], "storey_height", "unsupported_height", otherwise=0.0
        )
        edges = np.append(feet, top) / source.unit(level)[1]
        greatest = max(greatest, float(np.abs(values).max()) / factor)
        if name.endswith("storey_moment"):
            axes.plot(np.append(values, 0) / factor, edges, dashes, color=colour, label=legend)
        else:
            steps = np.repeat(values, 2) / factor, np.repeat(edges, 2)[1:-1]
            axes.plot(*steps, dashes, color=colour, label=legend)
    name, subjects = list(curves.values())[-1]
    limit = min(source.limits(subjects[0], name).values(), default=np.inf) / factor
    is_near = "drift" in name and limit < 3 * greatest
    if is_near:
        axes.axvline(limit, color=RED, lw=1, ls="-.", label="limit")
    axes.set(
        title=f"{heading}\nup to {figures(greatest)} {unit}",
        xlim=(0, 1.12 * max(greatest, limit if is_near else 0) or 1),
    )
    axes.set_ylim(bottom=0)
    axes.locator_params("x", nbins=3)
    axes.grid(visible=True)
    if any(curves) or is_near:
        axes.legend(loc="upper center", bbox_to_anchor=(0.5, -0.08))


def spectrum_chart(source: Source) -> Iterator[Drawing]:
    names = ("spectrum_coefficient", "spectral_acceleration")
    calls = {
        one.id: call for one in source.of_kind("direction") if (call := source.call(one.id, *names))
    }
    calls = {at: call for at, call in calls.items() if call.rule.calculator == "plateau-spectrum"}
    if not calls:
        return
    first = next(iter(calls.values()))
    marked = {at: float(argument(call, "period")) for at, call in calls.items()}
    corners = [argument(first, name) for name in ("plateau_start", "plateau_end")]
    periods = np.sort([*np.linspace(0, max(3, 1.4 * max(marked.values())), 150), *corners])
    quantity = source.trace.quantities[first.rule.gives[0]]
    figure = Figure(figsize=(7.4, 2.5), layout="constrained")
    axes = figure.add_subplot(xlabel="Period, s", ylabel=quantity.symbol)
    axes.plot(periods, source.again(first, period=periods).coefficient, color=BLUE)
    for (at, period), marker in zip(marked.items(), "ox", strict=False):
        value = source.value(at, quantity.name)
        text = f"{at.partition(':')[2]}: T = {period:.3g} s, {quantity.symbol} = {value:.3g}"
        axes.plot([period] * 2, [0, value], ":", color=RED, lw=0.8)
        axes.plot(period, value, marker, color=RED, mfc="none", ms=8, label=text)
    axes.set(xlim=(0, periods[-1]), ylim=(0, None))
    axes.grid(visible=True)
    axes.legend()
    caption = f"{quantity.meaning} ({first.rule.source}). The marked periods set the base shear."
    yield drawing(figure, "Spectrum", caption)
