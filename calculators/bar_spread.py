"""How evenly placed bars cover a section. Lengths in m, areas in m2."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from .dimensions import Areas, Array, Length, Lengths, Number
from .shapes import Bars, Shape

_SLACK = 1e-9
_HEAVIER = 1.05
_MUCH_CLOSER = 0.7


def widest_gap(places: Array, start: float, end: float) -> float:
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
        widest_gap(places, 0.0, length), float(density.min()) if len(density) else 0.0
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
            gaps.append(widest_gap(x[inside], edge_distance, depth - edge_distance))
            if flange:
                gaps += (
                    widest_gap(y, low + edge_distance, high - edge_distance)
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
    most: Number
    """The rows at the end that has more."""
    held_gap: Length
    """The widest gap between the rows that the legs hold, if these are placed at their best."""


def rows_near_ends(
    position: Lengths, length: Length, reach: Length, legs: Number = 0.0, only: Number = 0.0
) -> Rows:
    """The fewest rows of bars within `reach` of an end, and the widest gap there.

    `only` is -1 for the start alone, and 1 for the end alone.
    """
    places = np.unique(np.round(position, 6))
    both = (places, 1), (length - places[::-1], -1)
    ends = [x[x <= reach + _SLACK] for x, other in both if only != other]
    return Rows(
        min(map(len, ends)),
        max(widest_gap(x, 0.0, reach) for x in ends),
        max(map(len, ends)),
        max(widest_held_gap(x, int(legs)) for x in ends),
    )


def widest_held_gap(rows: Array, legs: int) -> float:
    """The first and the last row are held. With no count of legs, all are."""
    if len(rows) < 2 or not 2 <= legs < len(rows):
        return float(np.diff(rows).max(initial=0.0))

    def suffices(gap: float) -> bool:
        held = 0
        for _ in range(legs - 1):
            held = int(np.searchsorted(rows, rows[held] + gap + _SLACK)) - 1
        return held == len(rows) - 1

    gaps = np.unique(np.abs(rows[:, None] - rows)).tolist()
    return float(gaps[bisect_left(gaps, True, key=suffices)])


@dataclass(frozen=True)
class BoundarySteel:
    ratio: Number


def boundary_steel(shape: Shape, bars: Bars) -> BoundarySteel:
    """The steel ratio of the heavier end: of its flange, its gathered bars or its even bars.

    Gathered bars are heavier, or much closer, than those in the middle of the wall. They stand for
    the concrete from the end to as far past the last of them as the first lies from the end.
    """
    places, which = np.unique(np.round(bars.bar_x, 6), return_inverse=True)
    steel = np.bincount(which, bars.bar_area).astype(float)
    ends = (
        (places, steel, shape.start_depth, shape.start_width),
        (shape.length - places[::-1], steel[::-1], shape.end_depth, shape.end_width),
    )
    return BoundarySteel(
        max(
            float(area[x <= depth].sum()) / (depth * width)
            if depth
            else _end_density(x, area, shape.length) / shape.thickness
            for x, area, depth, width in ends
        )
    )


def _end_density(x: Array, area: Array, length: float) -> float:
    if len(x) < 3:
        return float(area[0] / (2 * x[0]))
    gaps = np.diff(x)
    middle = int(np.clip(np.abs(x - length / 2).argmin(), 1, len(x) - 2))
    is_close = gaps[:middle] < _MUCH_CLOSER * gaps[middle - 1 : middle + 1].max()
    is_gathered = area[:middle] > _HEAVIER * area[middle]
    is_gathered |= is_close | np.concatenate(([False], is_close[:-1]))
    even = float(area[0] / gaps[:2].max())
    if not is_gathered[:2].any():
        return even
    first = int(is_gathered.argmax())
    last = first + int(np.append(is_gathered[first:], False).argmin())
    return max(even, float(area[:last].sum() / (x[0] + x[last - 1])))
