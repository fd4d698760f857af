"""How evenly placed bars cover a section. Lengths in m, areas in m2."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from shearwise.calculators.dimensions import Areas, Array, Length, Lengths, Number
from shearwise.calculators.shapes import Bars, Shape

_SLACK = 1e-9


def _widest_gap(places: Array, start: float, end: float) -> float:
    return float(np.diff(np.sort(np.concatenate(([start, end], places)))).max())


@dataclass(frozen=True)
class Distribution:
    largest_gap: Length
    least_density: Length
    """Steel area per length."""


def bar_distribution(position: Lengths, area: Areas, length: Length) -> Distribution:
    """The layers' gaps, and each inner layer's steel over half the gaps beside it.

    The stretch from an end to its first layer counts as a gap too.
    """
    places, which = np.unique(np.round(position, 9), return_inverse=True)
    steel = np.bincount(which, area)
    density = steel[1:-1] / ((places[2:] - places[:-2]) / 2)
    return Distribution(
        _widest_gap(places, 0.0, length), float(density.min()) if len(density) else 0.0
    )


@dataclass(frozen=True)
class EndSpread:
    largest_gap: Length
    least_ratio: Number


def end_spread(shape: Shape, bars: Bars, edge_distance: Length, zone: Length) -> EndSpread:
    """The gaps and the steel ratio in each flange, and within `zone` of an end that has none."""
    ends = (
        (bars.bar_x, shape.start_depth, shape.rectangles[0]),
        (shape.length - bars.bar_x, shape.end_depth, shape.rectangles[-1]),
    )
    gaps, ratios = [], []
    for x, flange, (_, _, low, high) in ends:
        if depth := flange or zone:
            inside = x <= depth + _SLACK
            ratios.append(float(bars.bar_area[inside].sum() / (depth * (high - low))))
            gaps.append(_widest_gap(x[inside], edge_distance, depth - edge_distance))
            if flange:
                gaps += (
                    _widest_gap(y, low + edge_distance, high - edge_distance)
                    for y in _faces(x[inside] - depth / 2, bars.bar_y[inside])
                )
    return EndSpread(max(gaps), min(ratios))


def _faces(from_middle: Array, y: Array) -> Iterator[Array]:
    """The bars of each face of a flange that has any; one half way serves both."""
    faces = (y[from_middle <= _SLACK], y[from_middle >= -_SLACK])
    return (face for face in faces if len(face) or not len(y))


@dataclass(frozen=True)
class Rows:
    count: Number
    largest_gap: Length


def rows_near_ends(position: Lengths, length: Length, reach: Length) -> Rows:
    """The fewest rows of bars within `reach` of an end, and the widest gap there."""
    places = np.unique(np.round(position, 6))
    ends = [x[x <= reach + _SLACK] for x in (places, length - places)]
    return Rows(min(map(len, ends)), max(_widest_gap(x, 0.0, reach) for x in ends))
