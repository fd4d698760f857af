"""The sizes of a core, of its legs, and of the zones at their ends and junctions. Lengths in m.

Zones run leg by leg, and along each from its start. One at an end is measured from the outer face.
"""

from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

import numpy as np

from .contacts import TOUCH, Legs
from .dimensions import Area, Areas, Array, Length, Lengths, Number, Numbers, SecondMoments
from .junctions import Joined, joined
from .outlines import axes_at

_SQUARE = 0.9999


@dataclass(frozen=True)
class CoreOutline:
    area: Area
    centroid_x: Length
    centroid_y: Length
    principal_angle: Number
    least_radius: Length
    leg_area: Areas
    """Of the concrete that is the leg's own."""
    leg_length: Lengths
    run: Lengths
    """With the legs that carry on in its line."""
    depth: Lengths
    """Of the whole core, along the leg."""
    inertia: SecondMoments
    """Of the whole core, for bending in the leg's plane."""
    offset_x: Lengths
    """Of the leg from the centroid, along the principal axes."""
    offset_y: Lengths
    width: Lengths
    """By zone: the length of it that the cross walls take up."""
    shared: Lengths
    """The part of that which is another leg's concrete."""
    room: Lengths
    """Its length if it reaches half way to the next."""
    setback: Lengths
    """How far the core reaches past its end."""
    ends_run: Numbers
    """1 where the straight wall ends."""
    is_mitred: Numbers
    """1 where a cross wall is not square to the leg."""


def core_outline(legs: Legs) -> CoreOutline:
    """The union of the legs' outlines, with each junction counted once."""
    return _outline(joined(legs))


@lru_cache(maxsize=64)
def _outline(core: Joined) -> CoreOutline:
    legs, outline, places = core.legs, core.outline, core.places
    centres = np.array([piece.centroid.coords[0] for piece in core.pieces]) - outline.centroid
    offset_x, offset_y = axes_at(outline.principal_angle) @ centres.T
    clear = [_clear(core, leg) for leg in range(core.count)]
    # A zone between the ends is centred, so it grows both ways.
    beside = np.concatenate([[own[0] / 2, *map(min, pairwise(own)), own[-1] / 2] for own in clear])
    crossed = np.array([2 * place.half for place in places])
    room = crossed + beside
    shared = room - [
        np.diff(core.own_parts(*zone)).sum() for zone in zip(places, room, strict=True)
    ]
    reach = outline.corners @ legs.along.T
    tips = [legs.points(p.leg, p.station + p.side * p.half) @ legs.along[p.leg] for p in places]
    return CoreOutline(
        outline.area,
        float(outline.centroid[0]),
        float(outline.centroid[1]),
        outline.principal_angle,
        float(np.sqrt(np.linalg.eigvalsh(outline.inertia)[0] / outline.area)),
        np.array([piece.area for piece in core.pieces]),
        core.overall,
        core.runs,
        np.ptp(reach, axis=0),
        np.einsum("li,ij,lj->l", legs.along, outline.inertia, legs.along),
        offset_x,
        offset_y,
        np.maximum(crossed, shared).round(9),
        shared.round(9),
        room,
        np.array(
            [(p.side * (reach[:, p.leg] - tip)).max() for p, tip in zip(places, tips, strict=True)]
        ),
        np.array([float(bool(place.side) and not core.runs_on(place)) for place in places]),
        np.array([float(any(sine < _SQUARE for _, sine in core.crossings(p))) for p in places]),
    )


def _clear(core: Joined, leg: int) -> list[float]:
    """From each place along the leg to the next, between the faces of the cross walls."""
    pairs = pairwise(core.places_of(leg))
    return [max(two.station - two.half - one.station - one.half, 0.0) for one, two in pairs]


@dataclass(frozen=True)
class Bracing:
    """By leg."""

    unbraced: Lengths
    """The longest stretch without a brace."""
    held_ends: Numbers


def leg_bracing(legs: Legs, least_proportion: Number) -> Bracing:
    """A cross wall braces a leg if it spans so many of its own thicknesses square to that leg."""
    core, found = joined(legs), []
    proportion = (core.runs + TOUCH) / legs.thickness
    for leg in range(core.count):
        places = core.places_of(leg)
        is_held = [
            any(proportion[other] * sine >= least_proportion for other, sine in core.crossings(p))
            for p in places
        ]
        faces = [
            (p.station - p.half, p.station + p.half) if held else (p.station + p.side * p.half,) * 2
            for p, held in zip(places, is_held, strict=True)
            if held or p.side
        ]
        longest = max(two[0] - one[1] for one, two in pairwise(faces))
        runs_on = any(core.runs_on(p) for p, held in zip(places, is_held, strict=True) if not held)
        found.append((core.runs[leg] if runs_on else longest, is_held[0] + is_held[-1]))
    return Bracing(*np.array(found).T)


@dataclass(frozen=True)
class Cover:
    length: Lengths
    """By zone; 0 for one that no band reaches."""


def band_cover(legs: Legs, band: Lengths) -> Cover:
    """The length that each zone needs, so that together they cover the bands.

    A zone's `band` lies square to its leg, so deep from the core's extreme fibre on its side.
    """
    core = joined(legs)
    asked = [(place, depth) for place, depth in zip(core.places, band, strict=True) if depth > 0]
    if not asked:
        return Cover(np.zeros(len(band)))
    towards = np.array([place.side * legs.along[place.leg] for place, _ in asked])
    level = (core.outline.corners @ towards.T).max(axis=0) - [depth for _, depth in asked]
    return Cover(np.concatenate([_covered(core, n, towards, level) for n in range(core.count)]))


def _covered(core: Joined, leg: int, towards: Array, level: Array) -> Array:
    legs, places = core.legs, core.places_of(leg)
    face = legs.thickness[leg] / 2 * np.abs(towards @ legs.left[leg])
    station, half = np.array([(place.station, place.half) for place in places]).T

    def excess(stations: Array) -> Array:
        return np.asarray(legs.points(leg, stations) @ towards.T + face - level - TOUCH)

    before, after = excess(station - half), excess(station + half)
    first, last, clear = after[:-1], before[1:], np.array(_clear(core, leg))
    span = np.maximum(np.abs(first - last), TOUCH)
    shares = [
        np.where(other > 0, 1.0, own / span) * (own > 0)
        for own, other in ((first, last), (last, first))
    ]
    onward, back = (share.max(axis=1) for share in shares)
    # Where two zones would overlap, each takes its part.
    scale = clear / np.maximum(onward + back, 1.0)
    reach = np.maximum(np.append(onward * scale, 0.0), np.append(0.0, back * scale))
    is_reached = (np.maximum(before, after) > 0).any(axis=1)
    return np.asarray(is_reached * (2 * half + reach * [1 if p.side else 2 for p in places]))
