"""Place vertical bars in a section. Lengths in m, areas in m2."""

import math
from dataclasses import dataclass

import numpy as np

from .dimensions import Area, Areas, Array, Length, Lengths, Number, Numbers
from .shapes import Bars, Shape

_SLACK = 1e-9
_FLANGE_PITCH = 0.15
"""Close enough for points to stand for steel smeared over a flange."""


@dataclass(frozen=True)
class Placing:
    edge_distance: Length
    """From an end or a face to the centre of the nearest bar."""
    curtains: Number


def _in_curtains(shape: Shape, x: Array, area: Array, placing: Placing) -> Bars:
    """A single curtain lies mid-way; more are spread evenly between the faces."""
    low, high = shape.faces(x)
    curtains = int(placing.curtains)
    reach = np.maximum((high - low) / 2 - placing.edge_distance, 0.0)
    across = np.linspace(-1, 1, curtains) if curtains > 1 else np.zeros(1)
    y = ((low + high) / 2)[:, None] + reach[:, None] * across
    return Bars(np.repeat(x, curtains), y.ravel(), np.repeat(area / curtains, curtains))


def _joined(*groups: Bars) -> Bars:
    return Bars(
        *(np.concatenate(parts) for parts in zip(*(vars(g).values() for g in groups), strict=True))
    )


def _span(shape: Shape, placing: Placing) -> tuple[float, float]:
    if not 0 < placing.edge_distance < shape.length / 2:
        raise ValueError("the edge distance leaves no room for bars")
    return placing.edge_distance, shape.length - placing.edge_distance


def plate_bars(shape: Shape, placing: Placing, steel: Area, strips: Number) -> Bars:
    """A plate of equal strips between the edge distances, each acting at its middle."""
    start, end = _span(shape, placing)
    count = int(strips)
    if not 1 <= count <= 10_000:
        raise ValueError("the number of strips must be from 1 to 10000")
    x = start + (end - start) * (np.arange(count) + 0.5) / count
    return _in_curtains(shape, x, np.full(count, steel / count), placing)


def layered_bars(
    shape: Shape,
    placing: Placing,
    position: Lengths,
    area: Areas,
    offset: Lengths,
    has_offset: Numbers,
) -> Bars:
    """The layers as given; one without an offset is shared among the curtains, or over a flange."""
    fixed = has_offset > 0
    low, high = shape.faces(position)
    outside = (
        (position <= 0) | (position >= shape.length) | fixed & ((offset <= low) | (offset >= high))
    )
    if outside.any():
        raise ValueError("a bar lies outside the section")
    in_flange = high - low > shape.thickness + _SLACK
    web, flange = ~fixed & ~in_flange, ~fixed & in_flange
    across = Placing(placing.edge_distance, math.ceil((high - low).max() / _FLANGE_PITCH) + 1)
    return _joined(
        _in_curtains(shape, position[web], area[web], placing),
        _in_curtains(shape, position[flange], area[flange], across),
        Bars(position[fixed], offset[fixed], area[fixed]),
    )


def spaced_bars(
    shape: Shape,
    placing: Placing,
    web_bar_area: Area,
    spacing: Length,
    end_steel: Area = 0.0,
    end_bars: Number = 0.0,
    end_length: Length = 0.0,
) -> Bars:
    """As many evenly spread bars as whole spacings fit, between any bars gathered at the ends.

    End bars lie in two rows over `end_length`, or around the edge of a flange. Without them, the
    web's mesh runs round each flange.
    """
    start, end = _span(shape, placing)
    groups = []
    if end_bars:
        zones = [
            _end_zone(shape, placing, end_steel, int(end_bars), end_length, far=far)
            for far in (False, True)
        ]
        start, end = zones[0].bar_x.max(), zones[1].bar_x.min()
        if start >= end:
            raise ValueError("the end zones overlap")
        groups += zones
    else:
        if shape.start_depth:
            groups.append(_flange_mesh(shape.rectangles[0], placing, web_bar_area, spacing))
            start = groups[-1].bar_x.max()
        if shape.end_depth:
            groups.append(_flange_mesh(shape.rectangles[-1], placing, web_bar_area, spacing))
            end = groups[-1].bar_x.min()
    x = np.linspace(start, end, max(math.floor((end - start) / spacing + _SLACK), 1) + 1)
    x = x[bool(end_bars or shape.start_depth) : len(x) - bool(end_bars or shape.end_depth)]
    web = _in_curtains(shape, x, np.full(len(x), web_bar_area * placing.curtains), placing)
    return _joined(web, *groups)


def _flange_mesh(box: Array, placing: Placing, bar_area: float, spacing: float) -> Bars:
    """A bar in each corner and enough between them; a single curtain runs down the middle."""

    def line(low: float, high: float) -> Array:
        reach = max((high - low) / 2 - placing.edge_distance, 0.0)
        count = math.ceil(2 * reach / spacing - _SLACK) + 1
        return np.asarray((low + high) / 2 + np.linspace(-reach, reach, count))

    along = line(*box[:2]) if placing.curtains > 1 else box[:2].mean(keepdims=True)
    x, y = np.meshgrid(along, line(*box[2:]))
    on_edge = np.ones(x.shape, dtype=bool)
    on_edge[1:-1, 1:-1] = False
    return Bars(x[on_edge], y[on_edge], np.full(on_edge.sum(), bar_area))


def _end_zone(
    shape: Shape, placing: Placing, steel: float, count: int, length: float, *, far: bool
) -> Bars:
    edge = placing.edge_distance
    depth = shape.end_depth if far else shape.start_depth
    if depth:
        _, _, low, high = shape.rectangles[-1 if far else 0]
        x, y = _around(max(depth - 2 * edge, 0.0), max(high - low - 2 * edge, 0.0), count)
        bars = Bars(x + depth / 2, y + (low + high) / 2, np.full(count, steel / count))
    else:
        in_pairs = Placing(edge, min(placing.curtains, 2))
        rows = math.ceil(count / in_pairs.curtains)
        x = (
            np.linspace(edge, max(length - edge, edge), rows)
            if rows > 1
            else np.array([max(length / 2, edge)])
        )
        bars = _in_curtains(
            Shape(shape.length, shape.thickness), x, np.full(rows, steel / rows), in_pairs
        )
    return Bars(shape.length - bars.bar_x, bars.bar_y, bars.bar_area) if far else bars


def _around(depth: float, width: float, count: int) -> tuple[Array, Array]:
    """Points evenly spread round a rectangle centred on the origin, symmetric about the x axis."""
    if count == 1:
        return np.zeros(1), np.zeros(1)
    stops = np.cumsum([0, width / 2, depth, width, depth, width / 2])
    along = stops[-1] * (np.arange(count) + 0.5) / count
    x = np.interp(along, stops, np.array([-1, -1, 1, 1, -1, -1]) * depth / 2)
    return x, np.interp(along, stops, np.array([0, 1, 1, -1, -1, 0]) * width / 2)
