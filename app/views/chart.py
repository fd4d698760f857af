"""Draw the pre-dimensioning chart."""

import io
import math

from shearwise.engine.packs.schema import SizingSpec
from shearwise.engine.reading.units import parse_unit
from shearwise.engine.trace import Trace

from ..results.numbers import Display
from ..sizing.chart import COUNTS, Point
from .text import inert

_MARKERS = "osD^vPX*"


def chart_image(
    points: list[Point], spec: SizingSpec, trace: Trace, title: str, kind: str
) -> bytes:
    # Imported here, since matplotlib takes longer to load than a check takes to run.
    import matplotlib
    from matplotlib.figure import Figure

    names, display = [spec.find, *spec.chart], Display(trace)
    area_unit = "ft2" if display.system == "us" else "m2"
    figure = Figure(figsize=(11, 4 * math.ceil(len(names) / 2)), layout="constrained")
    figure.suptitle(inert(title), parse_math=False)
    for position, name in enumerate(names, 1):
        quantity = trace.quantities[name]
        unit = display.unit(quantity.type, quantity)
        axes = figure.add_subplot(math.ceil(len(names) / 2), 2, position)
        for count, marker in zip(COUNTS, _MARKERS, strict=True):
            line = [point for point in points if point.count == count]
            values = [p.length if position == 1 else p.figures.get(name, math.nan) for p in line]
            axes.plot(
                [point.area / parse_unit(area_unit).factor for point in line],
                [value / parse_unit(unit).factor for value in values],
                marker=marker,
                markersize=4,
                label=str(count),
            )
        axes.set_title(inert(quantity.meaning), fontsize=10, parse_math=False)
        axes.set_xlabel(f"floor area ({area_unit})")
        axes.set_ylabel(f"{name} ({unit})" if unit else name)
        axes.set_ylim(0, axes.get_ylim()[1] * 1.05)
        axes.grid(alpha=0.3)
    figure.legend(
        *axes.get_legend_handles_labels(), title="walls\neach way", loc="outside right center"
    )
    stream = io.BytesIO()
    with matplotlib.rc_context({"svg.hashsalt": "shearwise"}):
        figure.savefig(
            stream, format=kind, dpi=120, metadata={"Date": None} if kind == "svg" else {}
        )
    return stream.getvalue()
