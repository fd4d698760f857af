"""Where the vertical bars of a core stand. Lengths in m, areas in m2.

A leg's bars lie in its own concrete, so those of a junction's block belong to one leg.
"""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from .bar_spread import widest_gap, widest_held_gap
from .contacts import Legs
from .dimensions import ZERO, Areas, Array, Indices, Lengths, Numbers
from .junctions import Joined, joined

_SLACK = 1e-6


@dataclass(frozen=True)
class Cage:
    """The first four are by leg, and the others by zone."""

    edge_distance: Lengths
    curtains: Numbers
    web_spacing: Lengths
    web_bar_area: Areas
    zone_length: Lengths
    zone_bars: Numbers
    """0 where the web's mesh runs through."""
    zone_bar_area: Areas

    @property
    def sizes(self) -> Array:
        return np.concatenate([self.web_bar_area, self.zone_bar_area])


@dataclass(frozen=True, eq=False)
class Placed:
    """By bar."""

    points: Array
    leg: Indices
    group: Indices
    """Its leg's web, or else its zone, counted on from the legs."""
    weight: Array
    """Under 1 where an odd count is shared among pairs."""

    def areas(self, sizes: Array) -> Array:
        return np.asarray(sizes[self.group] * self.weight)


def placed(core: Joined, cage: Cage) -> Placed:
    """The places do not depend on the bars' sizes, so many trials share them."""
    arrays = cage.edge_distance, cage.curtains, cage.web_spacing, cage.zone_length, cage.zone_bars
    return _placed(core, *(tuple(one.tolist()) for one in arrays))


@lru_cache(maxsize=256)
def _placed(core: Joined, *layout: tuple[float, ...]) -> Placed:
    edge, curtains, spacing, lengths, counts = layout
    found: list[tuple[int, int, Array, int, float]] = []
    for leg in range(core.count):
        taken, pairs = [], int(min(curtains[leg], 2))
        for zone, place in enumerate(core.places):
            parts = core.own_parts(place, lengths[zone]) if place.leg == leg else ()
            if counts[zone] and len(parts):
                rows = _zone_rows(np.asarray(parts), math.ceil(counts[zone] / pairs), edge[leg])
                found.append(
                    (leg, core.count + zone, rows, pairs, counts[zone] / len(rows) / pairs)
                )
                taken.append((rows[0], rows[-1]))
        web = [_web_rows(a, b, taken, edge[leg], spacing[leg]) for a, b in core.stretches[leg]]
        found.append((leg, leg, np.concatenate(web), int(curtains[leg]), 1.0))
    points = []
    for leg, _, rows, across, _ in found:
        reach = max(core.legs.thickness[leg] / 2 - edge[leg], 0.0) * (across > 1)
        offsets = np.tile(np.linspace(-reach, reach, across), len(rows))
        points.append(core.legs.points(leg, np.repeat(rows, across), offsets))
    sizes = [len(own) for own in points]
    legs, groups, weights = (np.repeat([one[n] for one in found], sizes) for n in (0, 1, 4))
    return Placed(np.vstack(points), legs, groups, weights)


def _zone_rows(parts: Array, count: int, edge: float) -> Array:
    """Evenly over the parts, as if they lay end to end."""
    inner = np.maximum(np.diff(parts).ravel() - 2 * edge, 0.0)
    along = np.linspace(0, inner.sum(), count) if count > 1 else inner.sum(keepdims=True) / 2
    part = np.minimum(np.searchsorted(np.cumsum(inner), along - _SLACK), len(parts) - 1)
    return np.asarray(parts.mean(axis=1)[part] + along - (np.cumsum(inner) - inner / 2)[part])


def _web_rows(
    start: float, end: float, taken: list[tuple[float, float]], edge: float, spacing: float
) -> Array:
    """The fewest rows that keep the spacing, between the zones' own rows."""
    rows, low, has_row = [np.zeros(0)], start + edge, False
    for first, last in [*(t for t in taken if t[1] > start and t[0] < end), (end - edge, math.inf)]:
        if first > low + _SLACK:
            line = np.linspace(low, first, math.ceil((first - low) / spacing - _SLACK) + 1)
            rows.append(line[has_row : len(line) - math.isfinite(last)])
        low, has_row = max(low, last), True
    return np.concatenate(rows)


@dataclass(frozen=True)
class CoreSteel:
    steel: Areas
    """By leg."""


def core_steel(legs: Legs, cage: Cage) -> CoreSteel:
    """Placing each bar: in pairs over each zone, and at the web's spacing between them."""
    bars = placed(joined(legs), cage)
    return CoreSteel(
        np.bincount(bars.leg, bars.areas(cage.sizes), len(legs.thickness)).astype(float)
    )


@dataclass(frozen=True)
class ZoneBars:
    """By zone."""

    own_steel: Areas
    steel: Areas
    """With the other legs' bars in the junction."""
    rows: Numbers
    largest_gap: Lengths
    closest: Lengths
    """Between the leg's own rows."""
    held_gap: Lengths
    """The widest between the rows that the hoops' legs hold, if these are placed at their best."""
    smallest: Areas
    """Of one bar."""


def bars_in_zones(legs: Legs, cage: Cage, reach: Lengths, hoop_legs: Numbers = ZERO) -> ZoneBars:
    """Counting the bars within a length at each zone."""
    core = joined(legs)
    bars, held = placed(core, cage), np.broadcast_to(hoop_legs, reach.shape)
    return ZoneBars(
        *_counted(core, bars, *(tuple(one.tolist()) for one in (cage.sizes, reach, held)))
    )


@lru_cache(maxsize=64)
def _counted(core: Joined, bars: Placed, *given: tuple[float, ...]) -> Array:
    legs, sizes, found = core.legs, np.array(given[0]), []
    area = bars.areas(sizes)
    for place, length, held in zip(core.places, *given[1:], strict=True):
        leg, (start, end) = place.leg, place.stretch(length)
        station = legs.station(leg, bars.points)
        offset = np.abs((bars.points - legs.rows[leg, :2]) @ legs.left[leg])
        inside = offset < legs.thickness[leg] / 2 - _SLACK
        inside &= (station >= start - _SLACK) & (station <= end + _SLACK)
        is_own = inside & (bars.leg == leg)
        parts = core.own_parts(place, length)
        # Measured over the leg's own concrete. The junction's is for its owner's bars to cover.
        rows = np.unique(station[is_own].round(6))
        along = (np.clip(rows[:, None], *parts.T) - parts[:, 0]).sum(axis=1)
        others = min(len(np.unique(station[inside & ~is_own].round(6))), 2)
        found.append(
            [
                area[is_own].sum(),
                area[inside].sum(),
                len(rows) + others,
                widest_gap(along, 0.0, np.diff(parts).sum()),
                np.diff(rows).min(initial=legs.length[leg]),
                widest_held_gap(along, max(int(held) - others, 2) if held else 0),
                sizes[bars.group[inside]].min() if inside.any() else 0.0,
            ]
        )
    return np.array(found).T
