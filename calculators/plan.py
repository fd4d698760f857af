"""Where walls stand in plan, and the floor that each carries. Lengths in m."""

from dataclasses import dataclass

import numpy as np

from .dimensions import NONE, Array, Length, Lengths, Number, Numbers

_CELLS = 96
_TIE = 1e-6


@dataclass(frozen=True)
class Places:
    x: Lengths
    y: Lengths


def first_places(
    x: Length, y: Length, count: Number, more_x: Lengths = NONE, more_y: Lengths = NONE
) -> Places:
    """The wall's own place, then its candidates in order."""
    if count > len(more_x) + 1:
        raise ValueError("the group has more walls than places")
    return Places(np.append(x, more_x)[: int(count)], np.append(y, more_y)[: int(count)])


@dataclass(frozen=True)
class Footprints:
    """By wall or group, but `x` and `y` for every wall of every group."""

    axis: Numbers
    count: Numbers
    length: Lengths
    x: Lengths
    y: Lengths

    def groups(self) -> Array:
        return np.repeat(np.arange(len(self.count)), self.count.astype(int))


@dataclass(frozen=True)
class Overlap:
    length: Lengths


def wall_overlap(footprints: Footprints, thickness: Lengths) -> Overlap:
    """A search for the longest stretch that a wall shares with a parallel one."""
    group = footprints.groups().astype(int)
    axis, half, width = footprints.axis[group], footprints.length[group] / 2, thickness[group]
    along, across = (np.where(axis == n, footprints.x, footprints.y) for n in (0, 1))
    meets = np.abs(across[:, None] - across) < (width[:, None] + width) / 2 - _TIE
    meets &= (axis[:, None] == axis) & ~np.eye(len(axis), dtype=bool)
    shared = np.minimum.outer(along + half, along + half) - np.maximum.outer(
        along - half, along - half
    )
    longest = np.zeros(len(thickness))
    np.maximum.at(longest, group, np.where(meets, shared, 0.0).max(axis=1, initial=0.0))
    return Overlap(longest)


@dataclass(frozen=True)
class Tributary:
    share: Numbers
    """By section: the share of its floor that the most loaded wall of its group carries."""
    evenness: Numbers
    """By wall: the load of the group's least loaded wall over that."""


def tributary_shares(
    footprints: Footprints,
    storeys: Numbers,
    piers: Numbers,
    corner_x: Lengths,
    corner_y: Lengths,
    size_x: Lengths,
    size_y: Lengths,
) -> Tributary:
    """Giving each part of the floor to its nearest wall."""
    group = footprints.groups().astype(int)
    known: dict[tuple[float, ...], Array] = {}
    shares = np.zeros((len(size_x), len(group)))
    for floor, plan in enumerate(zip(corner_x, corner_y, size_x, size_y, strict=True)):
        standing = storeys[group] > floor
        key = (*plan, standing.sum())
        if key not in known and standing.any():
            known[key] = _nearest(footprints, standing, *plan)
        shares[floor] = known.get(key, 0.0)
    by_section, evenness = [np.zeros(0)], []
    for n, (count, pier_count) in enumerate(zip(storeys, piers, strict=True)):
        own = shares[: int(count), group == n]
        most = own.max(axis=1)
        by_section.append(np.tile(most, int(pier_count)))
        evenness.append(own.sum(axis=0).min() / most.sum() if most.any() else 1.0)
    return Tributary(np.concatenate(by_section), np.array(evenness))


def _nearest(
    footprints: Footprints, standing: Array, left: float, front: float, width: float, depth: float
) -> Array:
    group, cells = footprints.groups().astype(int), (np.arange(_CELLS) + 0.5) / _CELLS
    dx, dy = (
        np.maximum(np.abs(points - centre[:, None]) - half[group, None], 0.0)
        for points, centre, half in (
            (left + width * cells, footprints.x, footprints.length / 2 * (footprints.axis == 0)),
            (front + depth * cells, footprints.y, footprints.length / 2 * (footprints.axis == 1)),
        )
    )
    distance = np.where(standing[:, None, None], dx[:, :, None] ** 2 + dy[:, None] ** 2, np.inf)
    nearest = distance <= distance.min(axis=0) + _TIE
    return np.asarray((nearest / nearest.sum(axis=0)).mean(axis=(1, 2)))
