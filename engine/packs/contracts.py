"""Hold a set of packs to what its parts require, and say what is missing."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from ..problems import Location, Problem, UnreadableError, suggest
from ..values import ValueType
from .contract_schema import RequiredParameterSpec, RequiredQuantitySpec, RequiredTableSpec
from .literals import infer
from .pack_file import Pack
from .schema import ParameterSpec
from .vocabulary import Vocabulary


class Lack(Problem):
    """Something that a part requires is missing."""


@dataclass(frozen=True)
class Need:
    """One entry of a part's `requires`."""

    part: Pack
    section: str
    name: str
    spec: RequiredParameterSpec | RequiredTableSpec | RequiredQuantitySpec

    @property
    def location(self) -> Location:
        return self.part.at("requires", self.section, self.name)

    @property
    def is_essential(self) -> bool:
        is_optional = isinstance(self.spec, RequiredQuantitySpec) and self.spec.optional
        return self.spec.default is None and not is_optional

    @property
    def stops_loading(self) -> bool:
        """Packs have long run on the first release's parts with a quantity left unknown."""
        is_old = self.part.source.is_installed and not self.part.source.gives_way
        return self.is_essential and not (is_old and self.section == "quantities")

    def lack(self, packs: Sequence[Pack], vocabulary: Vocabulary) -> Problem:
        spec = self.spec
        if isinstance(spec, RequiredParameterSpec):
            about = f"{spec.meaning}, such as {spec.example}"
            cure = 'Declare it under "parameters", with its value and source.'
        elif isinstance(spec, RequiredTableSpec):
            columns = f", in the columns {', '.join(spec.columns)}" if spec.columns else ""
            about, cure = spec.meaning + columns, 'Declare it under "tables", with its source.'
        elif quantity := vocabulary.quantities.get(self.name):
            about = f"{spec.meaning or quantity.meaning} ({quantity.type})"
            cure = f'Derive it in a rule with "for: {quantity.subject_kind}"'
            is_plain = not (quantity.type.series or quantity.input)
            cure += ', or state a constant under "parameters".' if is_plain else "."
        else:
            cure = suggest(self.name, vocabulary.quantities, 'Give its "for" and "meaning".')
            return Problem(self.location, self.name, f"no pack declares it. {cure}")
        message = f'the part "{self.part.spec.pack}" requires it: {about}. {cure}'
        return Lack(door(self.part, packs), self.name, message)


def needs_of(packs: Iterable[Pack]) -> Iterator[Need]:
    for pack in packs:
        for section in ("parameters", "tables", "quantities"):
            for name, spec in getattr(pack.spec.requires, section).items():
                yield Need(pack, section, name, spec)


def door(part: Pack, packs: Sequence[Pack]) -> Location:
    """A lack belongs to the whole of the first outside pack that brings the part in."""
    askers = [pack for pack in packs if part.spec.pack in pack.includes]
    asker = min(askers, key=lambda pack: pack.source.is_installed, default=None)
    return asker.at("pack") if asker else part.at("requires")


def mismatches(packs: Sequence[Pack]) -> Iterator[Problem]:
    """What the packs declare in a form other than the one that a part requires."""
    for need in needs_of(packs):
        for pack in packs:
            given = getattr(pack.spec, need.section).get(need.name)
            if given and (wanted := _misfit(need, pack)):
                message = f'the part "{need.part.spec.pack}" requires {wanted}. Match it.'
                yield Problem(pack.at(need.section, need.name), need.name, message)


def _misfit(need: Need, pack: Pack) -> str:
    spec = need.spec
    if isinstance(spec, RequiredParameterSpec):
        value = spec.default or spec.example or ""
        wanted, given = _type(value), _type(pack.spec.parameters[need.name].value)
        fits = not (wanted and given) or wanted.agrees_with(given)
        if fits and spec.range and _is_outside(pack.spec.parameters[need.name], spec.range):
            return f"a value from {spec.range[0]} to {spec.range[1]}"
        return "" if fits else f"{wanted}, such as {value}"
    if isinstance(spec, RequiredTableSpec):
        table = pack.spec.tables[need.name]
        if len(table.keys) != len(spec.keys):
            return f"keys: [{', '.join(spec.keys)}]"
        lacks_columns = table.columns and set(table.columns) != set(spec.columns)
        return f"the columns {', '.join(spec.columns)}" if spec.columns and lacks_columns else ""
    quantity = pack.spec.quantities[need.name]
    if not spec.subject_kind or (quantity.dimension, quantity.per) == (spec.dimension, spec.per):
        return ""
    return f'"dimension: {spec.dimension}"' + (f' and "per: {spec.per}"' if spec.per else "")


def _is_outside(stated: ParameterSpec, ends: tuple[str, str]) -> bool:
    """A parameter with a range of its own is meant as it is."""
    try:
        low, value, high = (float(infer(text)[0]) for text in (ends[0], stated.value, ends[1]))
    except (UnreadableError, ValueError):
        return False
    return not stated.range and not low <= value <= high


def _type(text: str) -> ValueType | None:
    """A value that cannot be read is reported where it is declared."""
    try:
        return infer(text)[1]
    except UnreadableError:
        return None
