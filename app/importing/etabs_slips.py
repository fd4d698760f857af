"""Find the forces in an ETABS table that statics or their neighbours contradict.

A sound export has forces near zero everywhere, at points of inflection and under gravity. So a
force is doubted only where the other end, the other cases or the other storeys speak against it.
"""

from collections.abc import Iterator
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from shearwise.calculators.dimensions import Array
from shearwise.engine.problems import refusal
from shearwise.importing.etabs_cases import Sorted
from shearwise.importing.etabs_tables import COLUMNS, ForceTable
from shearwise.importing.records import Imported

Marks: TypeAlias = NDArray[np.bool_]
_FAR = 200.0
"""A slip of a thousand still shows by this much beside forces that differ fivefold."""
_LEVERS = (0.05, 200.0)
"""In m. The change of moment over the shear is about a member's height or span."""
_SLIGHT = 5000.0
"""In N. A floor's load may add as much between the ends of a member."""
_MATTERS = 0.02
"""Under this share of a section's greatest, a force is noise."""


class Rows:
    """The rows that are checked, each with its section, its case and the row at its other end."""

    def __init__(self, forces: ForceTable, sections: Sorted) -> None:
        self._forces, self._keys = forces, list(COLUMNS[forces.kind])
        numbers: dict[tuple[object, ...], int] = {}
        ends: dict[tuple[int, str], list[int]] = {}
        found: list[tuple[int, ...]] = []

        def number(*key: object) -> int:
            return numbers.setdefault(key, len(numbers))

        for n, (section, cases) in enumerate(sections):
            for case in cases:
                group, end = number(n, case.name, case.step), case.end.lower()
                own = (n, group, number(n, end), number(section.member, case.name, case.step))
                marks = (case.is_envelope, case.is_unsigned, end == "top")
                for row, extreme in zip(case.rows, case.extremes, strict=True):
                    ends.setdefault((group, extreme), []).append(len(found))
                    found.append((row, *own, *marks))
        table = np.array(found, dtype=int).reshape(-1, 8).T
        self._rows, self._section, self._case, self._end, self._stack = table[:5]
        self._is_envelope, self._is_unsigned, self._is_top = table[5:].astype(bool)
        self._other = np.arange(len(found))
        pairs = np.array([two for two in ends.values() if len(two) == 2], dtype=int).reshape(-1, 2)
        pairs = pairs[self._end[pairs[:, 0]] != self._end[pairs[:, 1]]]
        self._other[pairs] = pairs[:, ::-1]
        self._is_paired = self._other != np.arange(len(found))

    def _signed(self, key: str) -> Array:
        return np.asarray(self._forces.values[self._rows, self._keys.index(key)])

    def _size(self, key: str) -> Array:
        return np.abs(self._signed(key))

    def _peak(self, key: str) -> Array:
        """Among the rows of the same case."""
        return _greatest(self._size(key), self._case)

    def _change(self, key: str) -> Array:
        return np.abs(self._signed(key) - self._signed(key)[self._other])

    def _matters(self, force: Array, key: str, share: float = _MATTERS) -> Marks:
        return force > np.maximum(share * _greatest(self._size(key), self._section), 1.0)

    def refuse_implausible_moments(self) -> None:
        """An envelope may have the same moment at both ends, so there only its size tells."""
        change, shear = (one[self._is_paired] for one in (self._change("M"), self._peak("V")))
        most = np.where(
            self._is_envelope[self._is_paired], 2 * self._peak("M")[self._is_paired], change
        )
        if not (shear.any() and most.any()):
            return
        short, long = most.sum() / shear.sum(), change.sum() / shear.sum()
        if short < _LEVERS[0] or long > _LEVERS[1]:
            message = (
                f"the units are not plausible: the moments and shears imply members"
                f" {short if short < _LEVERS[0] else long:.2g} m long. Check the row of units, or"
                ' state them under "import.units".'
            )
            raise refusal(self._forces.table.at(), "M3", message)

    def note_slips(self, imported: Imported) -> None:
        is_zero = ~np.any([self._peak(key) for key in self._keys], axis=0) & ~self._is_unsigned
        label = self._forces.table.sheet.label
        if is_zero.any():
            places = self._forces.places(self._rows[is_zero].tolist())
            imported.tell(f"In {label}, every force of a combination is zero: {places}.")
        doubts: dict[str, Marks] = {}
        for keys, marks in self._doubts():
            names = " or ".join(COLUMNS[self._forces.kind][key][0] for key in keys)
            doubts[names] = doubts.get(names, False) | (marks & ~is_zero)
        for names, marks in doubts.items():
            if marks.any():
                imported.tell(
                    f"In {label}, {names} is zero or hundreds of times off beside the other forces."
                    f" Check its value and unit: {self._forces.places(self._rows[marks].tolist())}."
                )

    def _doubts(self) -> Iterator[tuple[tuple[str, ...], Marks]]:
        for key in self._keys:
            yield (key,), self._towers_over_all(key)
        for moment, shear in (("M", "V"), ("M_weak", "V_weak")):
            if moment in self._keys:
                yield (moment, shear), self._has_no_lever(moment, shear)
                yield (shear,), self._fades_at_one_end(shear)
        yield ("M",), self._breaks_equilibrium()
        yield ("M", "V"), _is_far(self._peak("M"), self._stack) & self._is_far_from_storeys("V")
        if "P" in self._keys:
            is_far = _is_far(self._peak("P"), 2 * self._section + self._is_unsigned)
            is_far |= self._is_far_from_storeys("P") | self._fades_at_one_end("P")
            yield ("P",), is_far & ~self._is_unsigned

    def _towers_over_all(self, key: str) -> Marks:
        size = self._size(key)
        is_greatest = size == _greatest(size, self._section)
        second = _greatest(np.where(is_greatest, 0, size), self._section)
        # An earthquake's shear may dwarf gravity's, but then it does so at both ends.
        is_alone = self._is_paired & (size > _FAR * size[self._other])
        is_top_free = self._is_top[self._other] & (key not in ("V", "V_weak"))
        has_peers = np.bincount(self._section)[self._section] > 4
        return np.asarray(
            is_alone & (size > _FAR * second) & (second > 1) & (has_peers | ~is_top_free)
        )

    def _has_no_lever(self, moment: str, shear: str) -> Marks:
        force, change = self._peak(shear), self._change(moment)
        is_short = (self._peak(moment) < _LEVERS[0] * force) & self._matters(force, shear)
        is_long = (change > _LEVERS[1] * force) & self._matters(change, moment, 5 * _MATTERS)
        return np.asarray((is_short & (self._is_paired | ~self._is_top)) | is_long)

    def _fades_at_one_end(self, key: str) -> Marks:
        """Axial load and shear are much the same at both ends, but for weight at the roof."""
        size = self._size(key)
        others = _median(size, self._end, upper=True) if key == "P" else np.inf
        least = np.minimum(size[self._other], np.where(self._is_top, others, np.inf))
        # The lesser extreme of an envelope passes through zero as the gravity share changes.
        governs = ~self._is_envelope | (size[self._other] >= self._peak(key))
        matters = self._matters(size[self._other], key) & (size[self._other] > _SLIGHT)
        return np.asarray((2.5 * _FAR * size < least) & governs & matters)

    def _breaks_equilibrium(self) -> Marks:
        """A moment may vanish at one end, if the shear accounts for that as in the other cases."""
        size, moment, shear = self._size("M"), self._signed("M"), self._signed("V")
        shear = (shear + shear[self._other]) / 2
        tells = self._is_paired & ~self._is_envelope & self._matters(np.abs(shear), "V")
        lever = (moment - moment[self._other]) / np.where(tells, shear, 1.0)
        groups = 2 * self._end + tells
        is_odd = np.zeros(len(size), dtype=bool)
        for usual in (_median(lever, groups, upper=upper) for upper in (False, True)):
            is_odd |= np.abs(lever - usual) > 0.3 * np.abs(usual)
        is_lost = _FAR * size < np.minimum(size[self._other], _median(size, self._end, upper=True))
        is_governing = self._matters(size[self._other], "M", 0.5) & ~self._is_top
        return np.asarray(is_lost & np.where(self._is_envelope, is_governing, tells & is_odd))

    def _is_far_from_storeys(self, key: str) -> Marks:
        peak = self._peak(key)
        usual = _median(_greatest(self._size(key), self._section), self._stack, upper=True)
        return _is_far(peak, self._stack) & (_greatest(peak, self._stack) > 5 * _MATTERS * usual)


def _greatest(values: Array, groups: NDArray[Any]) -> Array:
    """For each value, the greatest of its group."""
    found = np.zeros(groups.max(initial=0) + 1)
    np.maximum.at(found, groups, values)
    return np.asarray(found[groups])


def _median(values: Array, groups: NDArray[Any], *, upper: bool) -> Array:
    """For each value, the upper or the lower median of its group."""
    counts = np.bincount(groups)
    middles = np.cumsum(counts) - counts + (counts - 1 + upper) // 2
    return np.asarray(values[np.lexsort((values, groups))][middles[groups]])


def _is_far(values: Array, groups: NDArray[Any]) -> Marks:
    low, high = (_median(values, groups, upper=upper) for upper in (False, True))
    return (_FAR * values < high) | ((values > _FAR * low) & (low > 0))
